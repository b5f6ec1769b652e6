//! Printing and writing what these commands make.

use std::{
    collections::BTreeMap,
    fs,
    io::{self, Write},
    path::{Path, PathBuf},
};

use miette::miette;

use crate::failure::Failure;

/// Prints `text`. A reader that has seen enough, such as `head`, is no error.
pub(super) fn print(text: &str) -> Result<(), Failure> {
    match io::stdout().write_all(text.as_bytes()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(Failure::Failed(miette!("cannot write to standard output: {error}")))
        }
        _ => Ok(()),
    }
}

/// Writes `files` to `folder`, then prints `summary` unless standard output is taken by JSON.
pub(super) fn deliver(
    folder: &Path,
    files: &BTreeMap<&str, String>,
    summary: &str,
    is_json: bool,
) -> Result<(), Failure> {
    write_all(folder, files).map_err(|error| {
        Failure::Failed(miette!(
            help = "--out names another folder",
            "cannot write to {}: {error}",
            folder.display()
        ))
    })?;
    if !is_json {
        print(summary)?;
    }
    let names: Vec<&str> = files.keys().copied().collect();
    let _: io::Result<()> =
        writeln!(io::stderr(), "wrote {} in {}", names.join(", "), folder.display());
    Ok(())
}

/// Every file is complete before the first is replaced, so a full disk leaves the old ones.
fn write_all(folder: &Path, files: &BTreeMap<&str, String>) -> io::Result<()> {
    fs::create_dir_all(folder)?;
    let drafts: tempfile::TempDir = tempfile::TempDir::with_prefix_in(".draft", folder)?;
    let draft = |name: &str| -> PathBuf { drafts.path().join(name) };
    files.iter().try_for_each(|(name, text)| fs::write(draft(name), text))?;
    files.keys().try_for_each(|name| fs::rename(draft(name), folder.join(name)))
}
