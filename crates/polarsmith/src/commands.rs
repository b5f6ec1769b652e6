//! The subcommands, in groups.

mod building;
mod frames;
mod project;
mod review;
mod tools;
mod tuning;

use crate::failure::Failure;

/// Builds polar decoder hardware from a design file.
#[derive(Debug, clap::Parser)]
#[command(name = "polarsmith", version)]
pub(crate) struct Cli {
    #[command(subcommand)]
    pub(crate) command: Command,
}

#[derive(Debug, clap::Subcommand)]
pub(crate) enum Command {
    #[command(flatten)]
    Building(building::Command),
    #[command(flatten)]
    Project(project::Command),
    #[command(flatten)]
    Frames(frames::Command),
    #[command(flatten)]
    Review(review::Command),
    #[command(flatten)]
    Tools(tools::Command),
    #[command(flatten)]
    Tuning(tuning::Command),
}

impl Command {
    pub(crate) fn run(self) -> Result<(), Failure> {
        match self {
            Self::Building(command) => command.run(),
            Self::Project(command) => command.run(),
            Self::Frames(command) => command.run(),
            Self::Review(command) => command.run(),
            Self::Tools(command) => command.run(),
            Self::Tuning(command) => command.run(),
        }
    }
}
