//! Reference and SIMD decoders, and Monte Carlo error-rate simulation.
