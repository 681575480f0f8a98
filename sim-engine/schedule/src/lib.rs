//! Static schedules for timed synchronous data flow.
//!
//! A [`Graph`] is one connected cluster. [`Graph::repetitions`] solves its rate equations,
//! [`period`] propagates its timesteps, and [`Graph::schedule`] orders the firings of one period.
//! Time is a count of ticks of any length.

mod faults;
mod firings;
mod rates;
mod timesteps;

pub use faults::{Fault, Remedy};
pub use firings::{Firing, Moment};
pub use rates::RateError;
pub use timesteps::{Anchor, period, stamp};

/// Actors and edges are known by their positions.
#[derive(Clone, Debug, Default)]
pub struct Graph {
    pub actors: Vec<Timing>,
    pub edges: Vec<Edge>,
}

/// How an actor's firings are tied to their time stamps.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Timing {
    /// It fires as soon as its tokens are there.
    Free,
    /// It does not fire before its time stamp.
    NotEarly,
    /// It must fire at its time stamp, in this phase or a later one.
    Punctual { phase: u32 },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Edge {
    pub from: usize,
    pub to: usize,
    /// The tokens that each firing puts on the edge and takes from it.
    pub produced: u64,
    pub consumed: u64,
    /// The tokens that it holds at the start of a period.
    pub delay: u64,
    /// Edges with one key can only be given more delay together.
    pub delay_key: usize,
}

impl Graph {
    /// For each actor, the edges at which `end` names it.
    fn edges_by(&self, end: fn(&Edge) -> usize) -> Vec<Vec<usize>> {
        let mut lists = vec![Vec::new(); self.actors.len()];
        self.edges.iter().enumerate().for_each(|(index, edge)| lists[end(edge)].push(index));
        lists
    }
}

#[cfg(test)]
mod tests;
