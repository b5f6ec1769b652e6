//! From a code as asked for to the code itself.

use polar::{Code, Encoder};
use serde::{Deserialize, Serialize};

use crate::{CodeSource, CodeSpec, Remark};

/// A code with its encoder, and what the user should know about it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Constructed {
    /// The code.
    pub code: Code,
    /// Its encoder, systematic if the design says so.
    pub encoder: Encoder,
    /// How a frozen-set file was read. Print these on every build.
    pub notes: Vec<String>,
    /// Doubts about the frozen set.
    pub warnings: Vec<Remark>,
}

/// Builds the code. `file` holds the bytes of the file that a [`CodeSource::File`] names.
pub fn construct(spec: &CodeSpec, file: Option<&[u8]>) -> Result<Constructed, Remark> {
    let _ = file;
    let code: Code = match &spec.source {
        CodeSource::Construction(construction) => construction.code(spec.length, spec.k),
        CodeSource::Frozen(frozen) => Code::from_frozen(spec.length, frozen),
        CodeSource::File { .. } => return Err(Remark::new("code.file", "files are not read yet")),
    }
    .map_err(|error| Remark::new("code", error.to_string()))?;
    let encoder: Encoder = Encoder::new(&code, spec.systematic).map_err(|error| {
        Remark::new("code.systematic", error.to_string())
            .help("write systematic = false, or take a frozen set from a construction")
    })?;
    Ok(Constructed { code, encoder, notes: Vec::new(), warnings: Vec::new() })
}
