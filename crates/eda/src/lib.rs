//! Drivers for Yosys, OpenSTA, Verilator and Icarus, and Liberty libraries.
//!
//! Synthesis has three steps on plain data, so that each block can be cached or sent elsewhere:
//! [`elaborate`], [`map_block`] for each distinct block, and [`implement`].
//! Units are ps, fF, fJ, nW and µm² unless a name says otherwise.

mod error;
mod fpga;
mod library;
mod process;
mod program;
mod results;
mod steps;
mod verify;

pub use error::Error;
pub use fpga::{FpgaFamily, FpgaUsage, synthesize_fpga};
pub use library::{Library, LibrarySource};
pub use process::cancel;
pub use program::{Program, Tool};
pub use results::{Area, Frame, Implementation, InstanceArea, PathStep, Power, Timing, Traffic};
pub use steps::*;
pub use verify::{Verdict, find_simulator, lint, verify};

/// Text files by relative path. Those that end in `.v` are the Verilog sources.
pub type Files = std::collections::BTreeMap<String, String>;

/// The hash of this crate's sources, for cache keys.
pub const SOURCE_HASH: &str = env!("SOURCE_HASH");
