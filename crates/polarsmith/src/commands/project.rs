//! Commands that start a project and help to edit it.

mod completions;
mod init;
mod schema;

use std::io::{ErrorKind, Write};

use crate::failure::Failure;

#[derive(Debug, clap::Subcommand)]
pub(crate) enum Command {
    /// Write a starter design and a workspace.toml; existing files are kept
    Init(init::Args),
    /// Print the JSON Schema of design files, for editors
    Schema(schema::Args),
    /// Print a shell's completion script
    Completions(completions::Args),
}

impl Command {
    pub(crate) fn run(self) -> Result<(), Failure> {
        match self {
            Self::Init(args) => init::run(&args),
            Self::Schema(args) => print(schema::text(&args).as_bytes()),
            Self::Completions(args) => print(&completions::script(&args)),
        }
    }
}

/// Writes to standard output, whose reader may leave early, as `head` does.
fn print(bytes: &[u8]) -> Result<(), Failure> {
    match std::io::stdout().write_all(bytes) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            Err(Failure::Failed(miette::miette!("cannot write to standard output: {error}")))
        }
        _ => Ok(()),
    }
}
