//! Drivers for Yosys, OpenSTA, Verilator and Icarus, and Liberty libraries.
