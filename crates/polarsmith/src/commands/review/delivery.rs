//! Handing over what `compare` and `sweep` make.

use std::{
    collections::BTreeMap,
    path::{Path, PathBuf},
};

use crate::{failure::Failure, output};

/// Writes `files` to `folder`, then prints `summary` unless standard output is taken by JSON.
pub(super) fn deliver(
    folder: &Path,
    files: BTreeMap<&str, String>,
    summary: &str,
    is_json: bool,
) -> Result<(), Failure> {
    let files: Vec<(PathBuf, String)> =
        files.into_iter().map(|(name, text)| (folder.join(name), text)).collect();
    output::write(&files)?;
    if is_json { Ok(()) } else { output::print(summary) }
}
