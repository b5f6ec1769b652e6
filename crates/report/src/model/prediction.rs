//! Predicted error rates, and where in the tree they arise.

use polar::{NodeId, NodeKind};
use serde::{Deserialize, Serialize};

/// Pairs of Eb/N0 in dB and FER, by ascending Eb/N0.
pub type Curve = Vec<(f64, f64)>;

/// What density evolution predicts.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Prediction {
    /// The FER that the design is tuned for.
    pub target_fer: f64,
    /// The Eb/N0 that reaches it; `None` if an error floor lies above it.
    pub ebn0_db_at_target_fer: Option<f64>,
    /// The same for the floating-point decoder of the same tree.
    pub float_ebn0_db_at_target_fer: Option<f64>,
    /// The predicted curve.
    pub curve: Curve,
    /// The floating-point decoder's; empty if this is that decoder.
    pub float_curve: Curve,
    /// The tree's nodes by ascending id, at the Eb/N0 of the target.
    pub nodes: Vec<Edge>,
}

/// A node with the edge that feeds it.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Edge {
    /// The node.
    pub id: NodeId,
    /// How it is decoded.
    pub kind: NodeKind,
    /// Width of the edge's symbols; `None` in floating point, and where no symbols flow.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub bits: Option<u8>,
    /// Mutual information of a symbol with its code bit, in bits.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub information: Option<f64>,
    /// The information that quantizing this edge loses, in bits a symbol.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub loss: Option<f64>,
    /// For a leaf, the probability that it makes the frame's first error.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub error_probability: Option<f64>,
}

impl Prediction {
    /// The dB between this decoder and floating point, at the target FER.
    pub(crate) fn loss_db(&self) -> Option<f64> {
        Some(self.ebn0_db_at_target_fer? - self.float_ebn0_db_at_target_fer?)
    }
}
