//! A real one-node Slurm with munge, with a configuration, key and ports of its own.
//!
//! The daemons listen on the address of the machine's own name, which Debian puts on loopback, and
//! answer only holders of the key. The command line's tests include this file too.

use std::{
    fs,
    net::TcpListener,
    os::unix::fs::PermissionsExt,
    path::PathBuf,
    process::{Child, Command, Stdio},
    time::{Duration, Instant},
};

use tempfile::TempDir;

/// Stops its jobs and daemons when it is dropped.
pub(crate) struct Cluster {
    folder: TempDir,
    daemons: Vec<Child>,
}

impl Cluster {
    /// Starts a node of four CPUs in the partition `short`, which allows ten minutes a job.
    /// `settings` are further lines of `slurm.conf`.
    pub(crate) fn start(settings: &str) -> Self {
        let folder = TempDir::new().unwrap();
        // munged wants its socket's folder open to all.
        fs::set_permissions(folder.path(), fs::Permissions::from_mode(0o755)).unwrap();
        let root = folder.path().display().to_string();
        let mut cluster = Self { folder, daemons: Vec::new() };
        let (host, user) = (cluster.ask("uname", &["-n"]), cluster.ask("id", &["-un"]));
        let node = host.split('.').next().unwrap();
        let listeners = [(); 2].map(|()| TcpListener::bind("127.0.0.1:0").unwrap());
        let [controller_port, node_port] = listeners.map(|port| port.local_addr().unwrap().port());
        let configuration = format!(
            "ClusterName=test\nSlurmctldHost={node}({host})\nSlurmUser={user}\nSlurmdUser={user}\n\
             SlurmctldPort={controller_port}\nSlurmdPort={node_port}\n\
             CommunicationParameters=NoCtldInAddrAny,NoInAddrAny\n\
             AuthType=auth/munge\nAuthInfo=socket={root}/munge.socket\n\
             StateSaveLocation={root}/state\nSlurmdSpoolDir={root}/spool\n\
             SlurmctldPidFile={root}/slurmctld.pid\nSlurmdPidFile={root}/slurmd.pid\n\
             ProctrackType=proctrack/linuxproc\nTaskPlugin=task/none\nMpiDefault=none\n\
             MailProg=/bin/true\nKillWait=1\nReturnToService=2\n\
             SelectType=select/cons_tres\nSelectTypeParameters=CR_CPU\n\
             SchedulerParameters=batch_sched_delay=0,sched_min_interval=0\n\
             SlurmdParameters=config_overrides\n\
             NodeName={node} NodeAddr={host} CPUs=4 RealMemory=2000\n\
             PartitionName=short Nodes={node} Default=YES MaxTime=10\n{settings}\n"
        );
        fs::write(cluster.configuration(), configuration).unwrap();
        fs::write(format!("{root}/cgroup.conf"), "CgroupPlugin=cgroup/v1\n").unwrap();
        cluster.ask("mungekey", &["--create", &format!("--keyfile={root}/munge.key")]);
        let files =
            [("socket", "socket"), ("key-file", "key"), ("pid-file", "pid"), ("seed-file", "seed")];
        let files = files.map(|(option, file)| format!("--{option}={root}/munge.{file}"));
        cluster.spawn("munged", ["--foreground".to_owned()].into_iter().chain(files));
        cluster.wait_until("munged listens", |cluster| cluster.path("munge.socket").exists());
        cluster.spawn("slurmctld", ["-D".to_owned()]);
        cluster
            .wait_until("slurmctld runs", |cluster| cluster.logs().contains("Running as primary"));
        cluster.spawn("slurmd", ["-D".to_owned()]);
        cluster.wait_until("the node is idle", |cluster| {
            cluster.ask("sinfo", &["--noheader", "--format=%T"]) == "idle"
        });
        cluster
    }

    /// The value for `SLURM_CONF`.
    pub(crate) fn configuration(&self) -> PathBuf {
        self.path("slurm.conf")
    }

    /// A line in `format` for each array element in one of `states`.
    pub(crate) fn jobs(&self, states: &str, format: &str) -> Vec<String> {
        let (states, format) = (format!("--states={states}"), format!("--format={format}"));
        let listing = self.ask("squeue", &["--noheader", "--array", &states, &format]);
        listing.lines().map(str::to_owned).collect()
    }

    /// The output of a program that must succeed.
    pub(crate) fn ask(&self, program: &str, arguments: &[&str]) -> String {
        let output = self.command(program).args(arguments).output();
        let output = output.unwrap_or_else(|error| panic!("{program}: {error}; {INSTALL}"));
        assert!(output.status.success(), "{program}: {output:?}\n{}", self.logs());
        String::from_utf8_lossy(&output.stdout).trim().to_owned()
    }

    pub(crate) fn wait_until(&self, what: &str, mut holds: impl FnMut(&Self) -> bool) {
        let start = Instant::now();
        while !holds(self) {
            assert!(start.elapsed() < PATIENCE, "waited in vain until {what}\n{}", self.logs());
            std::thread::sleep(Duration::from_millis(100));
        }
    }

    fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    fn logs(&self) -> String {
        fs::read_to_string(self.path("daemons.log")).unwrap_or_default()
    }

    fn command(&self, program: &str) -> Command {
        let mut command = Command::new(program);
        let path = std::env::var("PATH").unwrap_or_default() + ":/usr/sbin";
        command.env("PATH", path).env("SLURM_CONF", self.configuration()).stdin(Stdio::null());
        command.env_remove("SQUEUE_PARTITION");
        command
    }

    fn spawn(&mut self, program: &str, arguments: impl IntoIterator<Item = String>) {
        let log = fs::File::options().create(true).append(true).open(self.path("daemons.log"));
        let log = log.unwrap();
        let mut command = self.command(program);
        let daemon = command.args(arguments).stdout(log.try_clone().unwrap()).stderr(log).spawn();
        self.daemons.push(daemon.unwrap_or_else(|error| panic!("{program}: {error}; {INSTALL}")));
    }
}

impl Drop for Cluster {
    fn drop(&mut self) {
        if self.daemons.len() == 3 {
            let _ = self.command("scancel").arg("--partition=short").output();
            let start = Instant::now();
            let has_jobs = || {
                let listing = self.command("squeue").arg("--noheader").output();
                listing.is_ok_and(|listing| !listing.stdout.is_empty())
            };
            while has_jobs() && start.elapsed() < PATIENCE {
                std::thread::sleep(Duration::from_millis(100));
            }
        }
        while let Some(mut daemon) = self.daemons.pop() {
            let _ = Command::new("sh").args(["-c", &format!("kill {}", daemon.id())]).status();
            let _ = daemon.wait();
        }
    }
}

const INSTALL: &str = "install the Debian packages slurm-wlm and munge";

const PATIENCE: Duration = Duration::from_secs(120);
