//! The decoder as a graph of operations, its pipeline schedule and its cost model.
//!
//! A [`Datapath`] says what is computed, and the simulator runs it. A [`Pipeline`] lowers it to a
//! [`Circuit`] of [`Block`]s and cuts that into cycles, for the Verilog and the [`Estimate`].

mod architecture;
mod block;
mod builder;
mod circuit;
mod estimate;
mod graph;
mod lower;
mod pipeline;
mod registers;
mod schedule;
mod technology;
mod timing;

pub use architecture::{Architecture, Output, Techniques};
pub use block::{Block, Lookup, Port, Role};
pub use circuit::{Bus, Circuit, Content, Signal, SignalId, Slice, Unit};
pub use estimate::Estimate;
pub use graph::{Datapath, Exact, Op, OpId, OpKind};
pub use pipeline::{Pipeline, Unreachable};
pub use registers::{DelayLine, Style};
pub use technology::{BlockCost, Buffer, FlipFlop, Technology, TechnologyError};

/// The hash of this crate's sources, for cache keys.
pub const SOURCE_HASH: &str = env!("SOURCE_HASH");
