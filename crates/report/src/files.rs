//! The machine-readable artifact files: their writers and their readers.

mod code;
mod fer;
mod json;
mod luts;
mod summary;

pub use code::code_json;
pub use fer::{Point, fer_csv};
pub use luts::luts_json;

pub(crate) use code::CodeFile;
pub(crate) use fer::{Status, read_points};
pub(crate) use luts::{LutsFile, NodeTables};

/// Why an artifact file cannot be read.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[allow(missing_docs, reason = "the messages describe the variants")]
pub enum ReadError {
    #[error("{file} is damaged ({cause}); build the design again to restore it")]
    Damaged { file: &'static str, cause: String },
    #[error("{file} has format {format}, which only a newer polarsmith reads")]
    TooNew { file: &'static str, format: u32 },
}

impl ReadError {
    fn damaged(file: &'static str, cause: impl ToString) -> Self {
        Self::Damaged { file, cause: cause.to_string() }
    }
}
