//! Verilog, test benches and hand-off scripts for a scheduled decoder.
