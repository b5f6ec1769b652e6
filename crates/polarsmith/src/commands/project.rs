//! Commands that start a project and help to edit it.

mod completions;
mod init;
mod schema;

use crate::{failure::Failure, output::print};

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
            Self::Schema(args) => print(schema::text(&args)),
            Self::Completions(args) => print(completions::script(&args)),
        }
    }
}
