//! A small document model, so that each section is written once for every output format.
//!
//! Text is plain: each format escapes it, and a user's names stay text.

mod formats;

pub(crate) use formats::markdown;

/// A part of a document.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(tag = "kind", content = "content", rename_all = "snake_case")]
pub(crate) enum Block {
    Title(String),
    Heading(String),
    Paragraph(String),
    /// A paragraph that the reader must not miss.
    Warning(String),
    List(Vec<String>),
    Table(Table),
    /// Blocks that stay closed until the reader opens the summary.
    Folded(String, Vec<Block>),
    /// A file beside the document, with its description.
    Image(&'static str, &'static str),
}

/// Rows of cells under a header.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize)]
pub(crate) struct Table {
    header: Vec<String>,
    rows: Vec<Vec<String>>,
    /// The leading columns that hold words, set flush left; the others hold numbers.
    text_columns: usize,
}

impl Table {
    pub(crate) fn new<Row: Into<Vec<String>>>(
        text_columns: usize,
        header: impl IntoIterator<Item = impl Into<String>>,
        rows: impl IntoIterator<Item = Row>,
    ) -> Self {
        Self {
            header: header.into_iter().map(Into::into).collect(),
            rows: rows.into_iter().map(Into::into).collect(),
            text_columns,
        }
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.rows.is_empty()
    }
}
