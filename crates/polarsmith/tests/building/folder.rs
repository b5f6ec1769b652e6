//! A scratch workspace with a small design, and what came of a command in it.

use std::{
    collections::BTreeMap,
    fs,
    path::{Path, PathBuf},
    process::{Command, Output},
    time::{Duration, Instant},
};

use serde_json::Value;
use tempfile::TempDir;

pub(crate) const DESIGN: &str = r#"[code]
n = 16
k = 8
construction = "5g"

[quantizer]
kind = "ib"
bits = 3
compute_bits = 4
design_ebn0_db = 3.0

[hardware]
frequency_mhz = 200
technology = "osu018"

[simulation]
ebn0_db = [1.0, 2.0]
min_frame_errors = 20
"#;

pub(crate) struct Folder {
    root: TempDir,
    logs: TempDir,
    has_tools: bool,
}

pub(crate) struct Run {
    pub(crate) status: Option<i32>,
    pub(crate) stdout: String,
    pub(crate) stderr: String,
}

impl Folder {
    /// Holds `a.toml`; commands in it find no outside tool.
    pub(crate) fn new() -> Self {
        let root = TempDir::with_prefix("polar $mith ").unwrap();
        let folder = Self { root, logs: TempDir::new().unwrap(), has_tools: false };
        folder.write("a.toml", DESIGN);
        folder.write("workspace.toml", "");
        folder
    }

    /// The same after one build.
    pub(crate) fn built() -> Self {
        let folder = Self::new();
        folder.build();
        folder
    }

    pub(crate) fn allow_tools(&mut self, has_tools: bool) {
        self.has_tools = has_tools;
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.root.path().join(name)
    }

    pub(crate) fn write(&self, name: &str, text: &str) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), text).unwrap();
    }

    pub(crate) fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap_or_else(|error| panic!("{name}: {error}"))
    }

    pub(crate) fn json(&self, name: &str) -> Value {
        serde_json::from_str(&self.read(name)).unwrap()
    }

    pub(crate) fn edit(&self, name: &str, old: &str, new: &str) {
        let text = self.read(name);
        assert!(text.contains(old), "{name} lacks {old}");
        self.write(name, &text.replacen(old, new, 1));
    }

    pub(crate) fn remove(&self, name: &str) {
        fs::remove_file(self.path(name)).or_else(|_| fs::remove_dir_all(self.path(name))).unwrap();
    }

    /// Every file below `name`, by relative path.
    pub(crate) fn files(&self, name: &str) -> BTreeMap<String, String> {
        fn walk(root: &Path, folder: &Path, files: &mut BTreeMap<String, String>) {
            for path in fs::read_dir(folder).into_iter().flatten().map(|it| it.unwrap().path()) {
                if path.is_dir() {
                    walk(root, &path, files);
                } else if let Ok(text) = fs::read_to_string(&path) {
                    files.insert(path.strip_prefix(root).unwrap().display().to_string(), text);
                }
            }
        }
        let mut files = BTreeMap::new();
        walk(&self.path(name), &self.path(name), &mut files);
        files
    }

    pub(crate) fn program(&self, program: &str) -> Command {
        let mut command = Command::new(program);
        command.current_dir(self.root.path());
        if !self.has_tools {
            command.env_clear().env("PATH", self.path("no tools")).env("HOME", self.path("home"));
        }
        // A failed tool's log stays behind, so it goes where the test cleans up.
        command.env("TMPDIR", self.logs.path());
        command
    }

    pub(crate) fn command(&self, arguments: &[&str]) -> Command {
        let mut command = self.program(env!("CARGO_BIN_EXE_polarsmith"));
        command.args(arguments);
        command
    }

    pub(crate) fn run(&self, arguments: &[&str]) -> Run {
        self.command(arguments).output().unwrap().into()
    }

    /// Builds `a.toml`, which must succeed.
    #[track_caller]
    pub(crate) fn build(&self) -> Run {
        self.run(&["build", "a.toml", "--json"]).expect(0)
    }
}

impl Run {
    #[track_caller]
    pub(crate) fn expect(self, status: i32) -> Self {
        assert_eq!(self.status, Some(status), "{}\n{}", self.stdout, self.stderr);
        self
    }

    #[track_caller]
    pub(crate) fn says(self, text: &str) -> Self {
        let all = format!("{}\n{}", self.stdout, self.stderr);
        assert!(all.contains(text), "`{text}` is not in:\n{all}");
        self
    }

    /// The names of the stages with `status`, joined by spaces; a line for each design.
    pub(crate) fn stages(&self, status: &str) -> String {
        let lines: Vec<_> = self.stdout.lines().map(|line| stages(line, status)).collect();
        lines.join("\n")
    }

    pub(crate) fn built(&self) -> String {
        self.stages("built")
    }
}

impl From<Output> for Run {
    fn from(output: Output) -> Self {
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Self {
            status: output.status.code(),
            stdout: text(output.stdout),
            stderr: text(output.stderr),
        }
    }
}

pub(crate) fn stages(json: &str, status: &str) -> String {
    let design: Value = serde_json::from_str(json).unwrap();
    let stages = design["stages"].as_array().unwrap().iter().filter(|it| it["status"] == status);
    stages.map(|stage| stage["name"].as_str().unwrap()).collect::<Vec<_>>().join(" ")
}

/// Waits for another process; the limit only keeps a broken test from hanging.
#[track_caller]
pub(crate) fn wait_for<T>(mut found: impl FnMut() -> Option<T>) -> T {
    let start = Instant::now();
    loop {
        if let Some(value) = found() {
            return value;
        }
        assert!(start.elapsed() < Duration::from_secs(120), "waited in vain");
        std::thread::sleep(Duration::from_millis(10));
    }
}

/// A process that is killed when the test ends, however it ends.
pub(crate) struct Background(pub(crate) std::process::Child);

impl Background {
    pub(crate) fn start(command: &mut Command) -> Self {
        Self(command.stderr(std::process::Stdio::null()).spawn().unwrap())
    }

    pub(crate) fn signal(&self, signal: i32) {
        // SAFETY: a plain system call, on a child that has not been waited for.
        assert_eq!(unsafe { libc::kill(self.0.id() as i32, signal) }, 0);
    }
}

impl Drop for Background {
    fn drop(&mut self) {
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}
