//! The pipeline: its clock, its depth and where its register bits go.

use std::collections::BTreeMap;

use polar::NodeId;
use serde::{Deserialize, Serialize};

/// A scheduled decoder.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Pipeline {
    /// The clock.
    pub frequency_mhz: f64,
    /// Cycles from one frame to the next.
    pub initiation_interval: u32,
    /// Rising edges from a frame to its result.
    pub latency_cycles: u64,
    /// What `out_bits` carries: "codeword" or "info".
    pub output: String,
    /// The order on the ports: "natural" or "bit-reversed".
    pub bit_order: String,
    /// The lossless techniques in use, as the design file names them.
    pub techniques: Vec<String>,
    /// Register bits by purpose, for each cycle from the first.
    pub registers_by_cycle: Vec<BTreeMap<String, u64>>,
    /// Register bits of each node that has any.
    pub registers_by_node: Vec<RegisterBits>,
}

/// The register bits that belong to a node.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct RegisterBits {
    /// The node.
    pub id: NodeId,
    /// Its flip-flops.
    pub bits: u64,
}

impl Pipeline {
    pub(crate) fn register_bits(&self) -> u64 {
        self.registers_by_cycle.iter().flat_map(BTreeMap::values).sum()
    }

    /// The purposes with most bits come first.
    pub(crate) fn registers_by_purpose(&self) -> Vec<(&str, u64)> {
        let mut totals: BTreeMap<&str, u64> = BTreeMap::new();
        for (purpose, bits) in self.registers_by_cycle.iter().flatten() {
            *totals.entry(purpose).or_default() += bits;
        }
        let mut totals: Vec<(&str, u64)> = totals.into_iter().collect();
        totals.sort_by_key(|&(_, bits)| std::cmp::Reverse(bits));
        totals
    }
}
