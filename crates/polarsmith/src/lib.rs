//! A cached build pipeline from a design file to polar decoder hardware.

mod commands;
mod failure;

use std::{ffi::OsString, process::ExitCode};

use clap::Parser;

/// Runs the command line; the first argument is the program's name.
pub fn run(arguments: impl IntoIterator<Item = OsString>) -> ExitCode {
    match commands::Cli::parse_from(arguments).command.run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(failure) => failure.print(),
    }
}
