//! Solves a system: at its quiescent point, through time, and for small signals.
#![allow(unused_variables)]

use crate::{BreakId, Complex64, Failure, Host, InputId, ObservedId, System, ThresholdId};

/// How accurately to solve.
#[derive(Clone, Copy, Debug)]
pub struct Options {
    /// The error allowed in one step, relative to the size of each quantity.
    pub reltol: f64,
    /// The error allowed in a quantity near zero. With none, it follows the model's own scales.
    pub abstol: Option<f64>,
    pub max_step: Option<f64>,
    /// The expected length of the run. It only bounds and seeds the step size.
    pub stop: Option<f64>,
}

impl Default for Options {
    fn default() -> Self {
        Self { reltol: 1e-4, abstol: None, max_step: None, stop: None }
    }
}

/// One element of a break set. Of several with the same selector, the last counts.
#[derive(Clone, Copy, Debug)]
pub struct Break {
    pub element: BreakId,
    pub value: f64,
}

/// What the search for the quiescent point came to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Quiescence {
    Found,
    /// There is none, so the differential quantities have their declared or broken values.
    StartValues,
}

/// The work done so far.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Statistics {
    pub steps: u64,
    pub rejected_steps: u64,
    pub newton_iterations: u64,
    pub factorisations: u64,
    pub restarts: u64,
    /// The rows of the matrix that each step solves.
    pub matrix_size: usize,
    pub matrix_entries: usize,
}

/// The state of one run.
///
/// Settle the start with [`solve_quiescent`](Self::solve_quiescent), and enter the time domain with
/// a [`restart`](Self::restart) at zero. Then repeat: take a [`step`](Self::step), and walk through
/// it with [`next_crossing`](Self::next_crossing) and [`pass_to`](Self::pass_to), reading values on
/// the way; where an input changes or a break occurs, restart, which drops the rest of the step.
#[derive(Debug)]
pub struct Solver {
    system: System,
}

impl Solver {
    /// A solver at time zero, whose values and thresholds are those of the start values.
    pub fn new(system: System, options: Options, host: &mut dyn Host) -> Self {
        Self { system }
    }

    pub fn system(&self) -> &System {
        &self.system
    }

    /// Sets an input for the next quiescent solution, restart or linearisation; the last step
    /// keeps the old value. Returns whether the value is new and the system reads it.
    pub fn set_input(&mut self, input: InputId, value: f64) -> bool {
        false
    }

    /// Solves for the point where every derivative is zero, apart from those that `breaks`
    /// select. It may be repeated; each call needs all the breaks that still apply.
    pub fn solve_quiescent(
        &mut self,
        host: &mut dyn Host,
        breaks: &[Break],
    ) -> Result<Quiescence, Failure> {
        Err(Failure::Cancelled)
    }

    /// Cuts the last step back to `time`, and solves there with the new inputs. Differential
    /// quantities keep their values unless they are broken or forced. `time` may be past the
    /// step's end by a rounding error or a tick of the caller's clock.
    pub fn restart(
        &mut self,
        host: &mut dyn Host,
        time: f64,
        breaks: &[Break],
    ) -> Result<(), Failure> {
        Err(Failure::Cancelled)
    }

    /// Takes one step from the end of the last, no further than `limit`, and returns its end.
    /// Pass every crossing of the last step first.
    ///
    /// Where the system has a discontinuity of its own, such as the corner of a ramp, one step ends
    /// with the values before it, and the next has no length and holds the values after it.
    pub fn step(&mut self, host: &mut dyn Host, limit: f64) -> Result<f64, Failure> {
        Err(Failure::Cancelled)
    }

    /// The end of the last step, or the time of a restart since.
    pub fn time(&self) -> f64 {
        0.0
    }

    /// The earliest time in the last step, not yet passed, at which a threshold has just crossed.
    pub fn next_crossing(&self) -> Option<f64> {
        None
    }

    /// Moves the thresholds on to `time`, which may be rounded up as for a restart, and sets
    /// [`flipped`](Self::flipped).
    pub fn pass_to(&mut self, host: &mut dyn Host, time: f64) {}

    /// The thresholds that the last quiescent solution, restart or `pass_to` changed.
    pub fn flipped(&self) -> &[ThresholdId] {
        &[]
    }

    pub fn is_above(&self, threshold: ThresholdId) -> bool {
        false
    }

    /// One value at a time within the last step.
    pub fn value(&mut self, host: &mut dyn Host, observed: ObservedId, time: f64) -> f64 {
        f64::NAN
    }

    /// All observed values, by [`ObservedId::index`], at a time within the last step.
    pub fn values(&mut self, host: &mut dyn Host, time: f64) -> &[f64] {
        &[]
    }

    /// Linearises at the quiescent solution, with the inputs as they have been set since.
    pub fn small_signal(&mut self, host: &mut dyn Host) -> SmallSignal<'_> {
        SmallSignal { solver: self }
    }

    pub fn statistics(&self) -> Statistics {
        Statistics::default()
    }
}

/// The noise in one observed value at one frequency.
#[derive(Clone, Debug, PartialEq)]
pub struct Noise {
    /// The total, in the value's unit per root hertz.
    pub density: f64,
    /// The power per hertz that each source adds, by [`SourceId::index`](crate::SourceId::index).
    pub shares: Vec<f64>,
}

/// A system linearised at its quiescent point. Frequencies are in hertz.
#[derive(Debug)]
pub struct SmallSignal<'a> {
    solver: &'a mut Solver,
}

impl SmallSignal<'_> {
    /// The response of all observed values to the spectrum sources, by [`ObservedId::index`].
    pub fn ac(&mut self, host: &mut dyn Host, frequency: f64) -> Result<Vec<Complex64>, Failure> {
        Err(Failure::Cancelled)
    }

    /// The noise in each of `outputs`.
    pub fn noise(
        &mut self,
        host: &mut dyn Host,
        frequency: f64,
        outputs: &[ObservedId],
    ) -> Result<Vec<Noise>, Failure> {
        Err(Failure::Cancelled)
    }
}
