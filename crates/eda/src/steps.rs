//! The signatures of the synthesis steps.

use serde::{Deserialize, Serialize};

use crate::{Error, Files, Implementation, Library, Program, Traffic};

/// A design as instances, registers and distinct blocks of logic.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Hierarchy {
    blocks: Vec<Block>,
}

/// Combinational logic without any name, so that its serialized form is its cache key.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Block {}

/// A block as library cells.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct MappedBlock {}

impl Hierarchy {
    /// The distinct blocks.
    pub fn blocks(&self) -> &[Block] {
        &self.blocks
    }
}

/// Reads the Verilog.
pub fn elaborate(_yosys: &Program, _files: &Files, _top: &str) -> Result<Hierarchy, Error> {
    Err(Error::Unsupported("elaboration is not written yet".into()))
}

/// Maps one block.
pub fn map_block(
    _yosys: &Program,
    _library: &Library,
    _block: &Block,
) -> Result<MappedBlock, Error> {
    Err(Error::Unsupported("mapping is not written yet".into()))
}

/// Links the mapped blocks, in the order of [`Hierarchy::blocks`], and measures the netlist.
pub fn implement(
    _sta: &Program,
    _library: &Library,
    _hierarchy: &Hierarchy,
    _mapped: &[MappedBlock],
    _frequency_mhz: f64,
    _traffic: &Traffic,
) -> Result<Implementation, Error> {
    Err(Error::Unsupported("linking is not written yet".into()))
}
