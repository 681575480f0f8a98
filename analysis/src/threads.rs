//! Threads with stacks deep enough for the longest expressions.

use std::{io, sync::LazyLock, thread};

use rayon::prelude::*;

/// Only the pages that are touched cost memory.
const STACK_SIZE: usize = if cfg!(target_pointer_width = "64") { 1 << 30 } else { 1 << 26 };

/// Starts a thread on which analysis may run. Every call on a [`crate::Snapshot`], and dropping
/// a database or a design, may recurse as deeply as the source nests.
pub fn spawn_with_large_stack<T: Send + 'static>(
    name: &str,
    work: impl FnOnce() -> T + Send + 'static,
) -> io::Result<thread::JoinHandle<T>> {
    thread::Builder::new().name(name.to_owned()).stack_size(STACK_SIZE).spawn(work)
}

/// Absent where the system refuses the threads; the work is then done by the caller.
static POOL: LazyLock<Option<rayon::ThreadPool>> = LazyLock::new(|| {
    let builder = rayon::ThreadPoolBuilder::new().stack_size(STACK_SIZE);
    builder.thread_name(|index| format!("analysis-{index}")).build().ok()
});

/// Maps `items` on all cores, each with its own clone of `state`.
pub(crate) fn map<State: Clone + Send, Item: Sync, Output: Send>(
    state: &State,
    items: &[Item],
    work: impl Fn(&State, &Item) -> Output + Send + Sync,
) -> Vec<Output> {
    match (items.len() > 1).then(|| POOL.as_ref()).flatten() {
        Some(pool) => {
            let state = state.clone();
            pool.install(|| {
                items.par_iter().map_with(state, |state, item| work(state, item)).collect()
            })
        }
        None => items.iter().map(|item| work(state, item)).collect(),
    }
}
