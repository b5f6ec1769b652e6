//! Frozen sets as users keep them in files.
