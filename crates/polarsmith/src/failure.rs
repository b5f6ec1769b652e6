//! Why a command ended early, and the exit status that says so.

use std::process::ExitCode;

/// An error to print, with its kind.
#[derive(Debug)]
pub(crate) enum Failure {
    /// The user's files or arguments are wrong: exit status 2.
    BadInput(miette::Report),
    /// A stage or a check failed: exit status 1.
    Failed(miette::Report),
}

impl Failure {
    /// Prints the error to standard error and gives the exit status.
    pub(crate) fn print(self) -> ExitCode {
        let (report, status): (miette::Report, u8) = match self {
            Self::BadInput(report) => (report, 2),
            Self::Failed(report) => (report, 1),
        };
        eprintln!("{report:?}");
        ExitCode::from(status)
    }
}
