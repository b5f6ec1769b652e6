//! A workspace in a temporary folder.

use std::{
    collections::BTreeMap,
    fs,
    path::{Path, PathBuf},
    process::{Command, Output},
};

use tempfile::TempDir;

pub(crate) const DESIGN: &str = r#"
[code]
n = 16
k = 8
construction = "5g"

[quantizer]
kind = "fixed"
bits = 4
step = 0.25

[hardware]
frequency_mhz = 100
technology = "osu018"

[simulation]
ebn0_db = [2.0, 4.0]
"#;

pub(crate) struct Project(TempDir);

impl Project {
    pub(crate) fn new(files: &[(&str, &str)]) -> Self {
        let project = Self(TempDir::with_prefix("my $work's ").unwrap());
        project.write("workspace.toml", "");
        files.iter().for_each(|(name, text)| project.write(name, text));
        project
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub(crate) fn write(&self, name: &str, text: &str) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), text).unwrap();
    }

    pub(crate) fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    pub(crate) fn records(&self, name: &str) -> Vec<BTreeMap<String, String>> {
        csv::Reader::from_path(self.path(name)).unwrap().deserialize().map(Result::unwrap).collect()
    }

    /// The content of every file below a folder.
    pub(crate) fn files(&self, folder: &str) -> BTreeMap<PathBuf, Vec<u8>> {
        let mut files = BTreeMap::new();
        let mut folders = vec![PathBuf::new()];
        while let Some(below) = folders.pop() {
            for entry in
                fs::read_dir(self.path(folder).join(&below)).into_iter().flatten().flatten()
            {
                let name = below.join(entry.file_name());
                if entry.path().is_dir() {
                    folders.push(name);
                } else if let Ok(content) = fs::read(entry.path()) {
                    files.insert(name, content);
                }
            }
        }
        files
    }

    /// `polarsmith` with the words of `line`.
    pub(crate) fn command(&self, line: &str) -> Command {
        self.program(Path::new(env!("CARGO_BIN_EXE_polarsmith")), line)
    }

    /// Standard output of a command that must succeed.
    pub(crate) fn run(&self, line: &str) -> String {
        expect(0, self.command(line).output().unwrap()).0
    }

    /// Standard error of a command that must end with `status`.
    pub(crate) fn fail(&self, status: i32, line: &str) -> String {
        expect(status, self.command(line).output().unwrap()).1
    }

    pub(crate) fn git(&self, line: &str) {
        let line = format!("-c user.name=test -c user.email=test@example.com {line}");
        expect(0, self.program(Path::new("git"), &line).output().unwrap());
    }

    fn program(&self, program: &Path, line: &str) -> Command {
        let mut command = Command::new(program);
        command.args(line.split(' ')).current_dir(self.path("")).env("NO_COLOR", "1");
        // Inside a git hook these would point at the repository under test.
        command
            .env_remove("GIT_DIR")
            .env_remove("GIT_INDEX_FILE")
            .env("GIT_CONFIG_GLOBAL", "/dev/null");
        command
    }
}

/// Standard output, and standard error with its line wrapping undone.
pub(crate) fn expect(status: i32, output: Output) -> (String, String) {
    let [stdout, stderr] =
        [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    assert_eq!(output.status.code(), Some(status), "{stdout}\n{stderr}");
    (stdout, stderr.replace('│', "").split_whitespace().collect::<Vec<_>>().join(" "))
}
