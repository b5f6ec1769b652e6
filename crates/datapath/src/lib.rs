//! The decoder as a graph of operations, its pipeline schedule and its cost model.

mod architecture;
mod graph;

pub use architecture::{Architecture, Output, Techniques};
pub use graph::{Datapath, Exact, Op, OpId, OpKind};
