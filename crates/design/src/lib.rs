//! Design files and workspace files, read into checked values.
