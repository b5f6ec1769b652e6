//! A standard-cell library.

pub(crate) mod source;

pub use source::LibrarySource;

/// A library whose files are read when first needed. Share one between steps and threads.
#[derive(Debug)]
pub struct Library {
    source: LibrarySource,
}

impl Library {
    /// Reads nothing yet.
    pub fn new(source: LibrarySource) -> Self {
        Self { source }
    }

    /// Its files.
    pub fn source(&self) -> &LibrarySource {
        &self.source
    }
}
