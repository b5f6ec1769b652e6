//! The decoder as a graph of operations, its pipeline schedule and its cost model.

mod architecture;
mod graph;

pub use architecture::{Architecture, Output, Techniques};
pub use graph::{Datapath, Exact, Op, OpId, OpKind};

/// The hash of this crate's sources, for cache keys.
pub const SOURCE_HASH: &str = env!("SOURCE_HASH");
