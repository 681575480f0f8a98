//! What a run tells its caller, while it lasts and at its end.

use std::time::Duration;

use amsel_analysis::{Diagnostic, Span};

use crate::Time;

/// Hears from a design during elaboration and the run.
pub trait Monitor {
    fn report(&mut self, report: Report);

    /// A line that the design wrote to `std.textio.output`, without its line end.
    fn output(&mut self, line: &str);

    /// Called about a hundred times a second at most, even while a process spins. `fraction` is
    /// how much of the run is done, where its end is known. Returning `false` cancels the run.
    fn progress(&mut self, now: Time, fraction: Option<f64>) -> bool;
}

/// A report statement or a failed assertion. One of severity `Failure` ends the run.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Report {
    pub time: Time,
    pub severity: ReportSeverity,
    pub message: String,
    /// The statement, or for one in a bundled package the user's call that led to it.
    pub span: Span,
    /// The instance that holds it, relative to the top, for which it is empty.
    pub instance: String,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum ReportSeverity {
    Note,
    Warning,
    Error,
    Failure,
}

#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Outcome {
    pub status: Status,
    /// Warnings, and the error that ended a failed run. Reports are not repeated here.
    pub diagnostics: Vec<Diagnostic>,
    /// How far the run came.
    pub end: Time,
    /// The stop time, if the engine chose it.
    pub chosen_stop: Option<Time>,
    pub statistics: Statistics,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Status {
    /// It reached its stop time, ran out of events, or called `std.env.stop` or `finish`.
    Done,
    /// By an error in `diagnostics`, a report of severity `failure`, or a status other than 0
    /// given to `stop` or `finish`.
    Failed,
    /// By the monitor or the recorder.
    Cancelled,
}

#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Statistics {
    pub processes: usize,
    /// Those left in the matrix after elimination.
    pub unknowns: usize,
    pub steps: u64,
    pub rejected_steps: u64,
    pub newton_iterations: u64,
    pub factorisations: u64,
    pub restarts: u64,
    /// Simulation cycles, delta cycles included.
    pub cycles: u64,
    pub events: u64,
    pub lowering: Duration,
    pub elaboration: Duration,
    pub simulation: Duration,
}
