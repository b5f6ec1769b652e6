//! The memoized queries that join the stages of a build.
