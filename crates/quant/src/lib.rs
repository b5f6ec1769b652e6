//! Density evolution, information-bottleneck tables and error-rate prediction.

mod luts;
mod spec;

pub use luts::{Channel, Luts, NodeLuts, Table};
pub use spec::{Bits, Cost, DensityMethod, FixedSpec, IbSpec, Quantizer, Spec, Step};
