//! Design files and workspace files, read into checked values.

mod settings;

pub use settings::{CodeSource, CodeSpec, Design, Fpga, Hardware, SampleFormat, Simulation};
