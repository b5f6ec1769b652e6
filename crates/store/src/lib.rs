//! A blake3 content-addressed cache.
