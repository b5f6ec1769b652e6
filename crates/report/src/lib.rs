//! Reports, comparisons and plots of built decoders.
