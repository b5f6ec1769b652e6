//! Commands that compare designs.

mod compare;
mod delivery;
mod diff;
mod git;
mod sweep;

use crate::failure::Failure;

#[derive(Debug, clap::Subcommand)]
pub(crate) enum Command {
    /// Set designs side by side, with ratios to a baseline
    Compare(compare::Args),
    /// Say in Markdown how artifacts differ from another folder's or a git revision's
    Diff(diff::Args),
    /// Build every combination in a design's sweep table, and find the Pareto front
    Sweep(sweep::Args),
}

impl Command {
    pub(crate) fn run(self) -> Result<(), Failure> {
        match self {
            Self::Compare(args) => compare::run(&args),
            Self::Diff(args) => diff::run(&args),
            Self::Sweep(args) => sweep::run(&args),
        }
    }
}
