//! A blake3 content-addressed cache that any number of processes may share.
//!
//! An entry is one file, named by the hash of everything that went into it. Writes are atomic,
//! reads are checked against the content's hash, and a bad entry is a miss, so there are no locks.

mod digest;
mod entries;
mod key;
mod upkeep;

pub use digest::Digest;
pub use entries::{Store, StoreError};
pub use key::{Address, Key};
pub use upkeep::Usage;
