//! The bridge to the analog solver, which knows nothing of VHDL.
//!
//! Elaboration leaves a [`plan::Plan`]. `formation` turns it into a system, running the function
//! of each simultaneous statement on the `symbolic` executor. During the run a [`Coupling`] carries
//! signals to the solver, and values and threshold crossings back.

mod aiming;
mod circuit;
mod coupling;
mod failure;
mod formation;
mod host;
mod networks;
mod plan;
mod quantities;
mod snapshot;
mod solvability;
mod symbolic;
mod turns;
mod violations;

pub(crate) use circuit::Circuit;
pub(crate) use coupling::Coupling;
pub(crate) use networks::Networks;
use rustc_hash::FxHashMap;

#[derive(Default)]
pub(crate) struct Analog {
    pub(crate) plan: plan::Plan,
    /// Absent in a digital design, and while the solver is at work.
    pub(crate) coupling: Option<Box<Coupling>>,
    /// The time for which the function of an equation is being run on numbers.
    pub(crate) trial_time: Option<f64>,
    pub(crate) trial_frequency: f64,
    /// Present while that function is being run for its assertions.
    pub(crate) violations: Option<violations::Violations>,
    /// What that function has emitted.
    emitted: Vec<f64>,
    pools: FxHashMap<aiming::Owner, aiming::Pool>,
}
