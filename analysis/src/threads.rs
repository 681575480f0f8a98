//! Threads with stacks deep enough for the longest expressions.

use std::{io, thread};

/// Only the pages that are touched cost memory.
pub const STACK_SIZE: usize = if cfg!(target_pointer_width = "64") { 1 << 30 } else { 1 << 26 };

/// Starts a thread on which analysis may run. Every call on a [`crate::Snapshot`], and dropping
/// a database or a design, may recurse as deeply as the source nests.
pub fn spawn_with_large_stack<T: Send + 'static>(
    name: &str,
    work: impl FnOnce() -> T + Send + 'static,
) -> io::Result<thread::JoinHandle<T>> {
    thread::Builder::new().name(name.to_owned()).stack_size(STACK_SIZE).spawn(work)
}
