//! Frozen sets as users keep them in files.

use serde::{Deserialize, Serialize};

/// What a file's list means.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Form {
    /// Every index, in order of rising reliability.
    LeastReliableFirst,
    /// Every index, in order of falling reliability.
    MostReliableFirst,
    /// The N − K frozen indices.
    FrozenIndices,
    /// The K information indices.
    InformationIndices,
    /// A flag an index, set for a frozen bit.
    FrozenMask,
    /// A flag an index, set for an information bit.
    InformationMask,
    /// A number an index, larger for a better channel: a rank, a capacity, a mean LLR.
    Reliabilities,
    /// A number an index, smaller for a better channel: an error probability.
    Unreliabilities,
}

/// What the user says about a file; the rest is inferred.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Overrides {
    /// What the list means.
    pub form: Option<Form>,
    /// The first index, 0 or 1.
    pub base: Option<usize>,
    /// Whether each index has its bits in reverse order.
    pub bit_reversed: Option<bool>,
    /// Which of the file's lists or columns to read, from 1.
    pub list: Option<usize>,
}

/// The code as an AFF3CT `.pc` file: the length, the channel, its noise, and every index from the
/// most reliable down. Only the split between information and frozen indices is meaningful.
pub fn to_pc(code: &crate::Code) -> String {
    let indices: Vec<String> = (code.information().iter().rev())
        .chain(code.frozen().iter().rev())
        .map(usize::to_string)
        .collect();
    format!("{}\nawgn\n*\n{}\n", code.n(), indices.join(" "))
}
