//! Verilog, test benches and hand-off scripts for a scheduled decoder.

/// The hash of this crate's sources, for cache keys.
pub const SOURCE_HASH: &str = env!("SOURCE_HASH");
