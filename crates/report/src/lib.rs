//! Reports, comparisons and plots of built decoders: pure functions from plain data to the text
//! of files, and the readers of those files.

mod artifacts;
mod document;
mod figures;
mod files;
mod model;
mod number;
mod sections;

pub use artifacts::{Artifacts, report_files};
pub use files::{Point, ReadError, Simulated, code_json, fer_csv, luts_json};
pub use model::{
    Cost, Curve, Decoder, Edge, Fpga, Hardware, PathStep, Pipeline, Prediction, RegisterBits,
    Report, Source, Verification,
};

/// The hash of this crate's sources, for cache keys.
pub const SOURCE_HASH: &str = env!("SOURCE_HASH");
