//! Solves a system: at its quiescent point, through time, and for small signals.

mod blame;
mod corrector;
mod creep;
mod drift;
mod evaluator;
mod grazing;
mod jump;
mod leap;
mod matrix;
mod memories;
mod outrun;
mod point;
mod poles;
mod pulses;
mod quiescent;
mod ramp;
mod restart;
mod retraction;
mod small_signal;
mod step;
mod sticking;
mod switching;
mod thresholds;
mod timeline;
mod tolerances;

use amsel_numerics::newton::Newton;
use amsel_numerics::{History, StepControl};

use crate::system::Output;
use crate::{BreakId, Host, InputId, NativeCode, ObservedId, System};
use corrector::Corrector;
use creep::Creep;
use drift::Drift;
use evaluator::Evaluator;
use grazing::Grazing;
use jump::Jump;
pub use jump::UnresolvedJump;
use point::Instant;
use pulses::Pulses;
use retraction::Retraction;
pub use small_signal::{Gains, SmallSignal};
use step::Pacing;
use switching::Switching;
use thresholds::Thresholds;
use timeline::{Timeline, resolution};
use tolerances::Tolerances;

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
    pub native: NativeCode,
}

impl Default for Options {
    fn default() -> Self {
        Self { reltol: 1e-4, abstol: None, max_step: None, stop: None, native: NativeCode::WhenHot }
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
    /// Whether machine code has taken over the residuals.
    pub is_native: bool,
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
    options: Options,
    phase: Phase,
    statistics: Statistics,
    /// The caller's latest value of each input, and which of them the equations have yet to see.
    inputs: Vec<f64>,
    changed_inputs: Vec<InputId>,
    /// The breaks of a restart that failed.
    pending_breaks: Vec<Break>,
    /// Whether the last restart has failed or been taken back.
    has_failed_restart: bool,

    evaluator: Evaluator,
    tolerances: Tolerances,
    timeline: Timeline,
    thresholds: Thresholds,
    newton: Newton,
    /// The unknowns and the derivatives at the last solution, and at the step being tried.
    point: Vec<f64>,
    trial: Vec<f64>,

    instant: Instant,
    /// Whether a restart has found that the states cannot all keep their values.
    has_dependent_states: bool,
    jump: Jump,
    retraction: Retraction,

    corrector: Corrector,
    history: History,
    control: StepControl,
    drift: Drift,
    creep: Creep,
    pacing: Pacing,
    switching: Switching,
    grazing: Grazing,
    pulses: Pulses,
    /// The last step, and the degree of the polynomials that interpolate it.
    start: f64,
    time: f64,
    degree: usize,
    is_restart_due: bool,
    /// The time of the last restart, its distance from the one before, and the steps until then.
    restarted_at: f64,
    interval: f64,
    steps_at_restart: u64,
    /// The furthest limit given to a step, which stands in for a missing stop time.
    longest_limit: f64,
    /// Values by channel: at the last restart, and working space for a step.
    origin: Vec<f64>,
    predicted: Vec<f64>,
    slopes: Vec<f64>,
    next: Vec<f64>,
    excess: Vec<f64>,
    observed: Vec<f64>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Phase {
    /// Nothing is solved yet.
    Declared,
    Quiescent,
    Running,
}

/// A straight line between solution points may miss by this fraction of the solution's size.
const PLOT_ACCURACY: f64 = 5e-3;

impl Solver {
    /// A solver at time zero, whose values and thresholds are those of the start values.
    pub fn new(system: System, options: Options, host: &mut dyn Host) -> Self {
        let positive = |value: Option<f64>| value.filter(|value| *value > 0.0 && value.is_finite());
        let options = Options {
            reltol: positive(Some(options.reltol)).unwrap_or(1e-4).clamp(1e-13, 0.1),
            abstol: positive(options.abstol),
            max_step: positive(options.max_step),
            stop: positive(options.stop),
            native: options.native,
        };
        let mut evaluator = Evaluator::new(&system, options.native);
        evaluator.refresh(&system, host);
        let point = quiescent::start_values(&system);
        let [origin, predicted, slopes, next, excess] =
            [(); 5].map(|()| vec![0.0; system.channels.count]);
        Self {
            options,
            phase: Phase::Declared,
            statistics: Statistics::default(),
            inputs: system.model.inputs.clone(),
            changed_inputs: Vec::new(),
            pending_breaks: Vec::new(),
            has_failed_restart: false,
            evaluator,
            tolerances: Tolerances::new(&system, &options),
            timeline: Timeline::new(&system),
            thresholds: Thresholds::new(&system.declared.is_above),
            newton: Newton::new(point.len()),
            trial: point.clone(),
            point,
            instant: Instant::new(&system),
            has_dependent_states: system.model.leading_coefficient.is_some(),
            jump: Jump::default(),
            retraction: Retraction::default(),
            corrector: Corrector::new(&system),
            history: History::new(system.channels.count),
            control: StepControl::new((PLOT_ACCURACY / options.reltol).max(10.0)),
            drift: Drift::new(system.channels.count, options.reltol),
            creep: Creep::new(
                system.channels.of_state.iter().map(|&channel| channel as usize),
                options.reltol,
            ),
            pacing: Pacing::default(),
            switching: Switching::default(),
            grazing: Grazing::default(),
            pulses: Pulses::default(),
            start: 0.0,
            time: 0.0,
            degree: 0,
            is_restart_due: false,
            restarted_at: 0.0,
            interval: 0.0,
            steps_at_restart: 0,
            longest_limit: 0.0,
            origin,
            predicted,
            slopes,
            next,
            excess,
            observed: system.declared.observed.clone(),
            system,
        }
    }

    pub fn system(&self) -> &System {
        &self.system
    }

    /// Sets an input for the next quiescent solution, restart or linearisation; the last step
    /// keeps the old value. Returns whether the value is new and the system reads it.
    pub fn set_input(&mut self, input: InputId, value: f64) -> bool {
        let old = std::mem::replace(&mut self.inputs[input.index()], value);
        if old.to_bits() == value.to_bits() {
            return false;
        }
        if self.system.reads(input) {
            self.changed_inputs.push(input);
        } else {
            self.evaluator.slots[self.system.program.layout.input(input)] = value;
        }
        self.system.reads(input)
    }

    fn apply_inputs(&mut self) {
        for input in self.changed_inputs.drain(..) {
            self.evaluator.slots[self.system.program.layout.input(input)] =
                self.inputs[input.index()];
        }
    }

    /// The end of the last step, or the time of a restart since.
    pub fn time(&self) -> f64 {
        self.time
    }

    /// One value at a time within the last step.
    pub fn value(&mut self, host: &mut dyn Host, observed: ObservedId, time: f64) -> f64 {
        if self.phase == Phase::Declared {
            return self.observed[observed.index()];
        }
        let output = self.system.channels.observed[observed.index()].clone();
        self.output(host, &output, self.within_step(time))
    }

    /// All observed values, by [`ObservedId::index`], at a time within the last step.
    pub fn values(&mut self, host: &mut dyn Host, time: f64) -> &[f64] {
        for index in 0..self.observed.len() {
            self.observed[index] = self.value(host, ObservedId::new(index), time);
        }
        &self.observed
    }

    pub fn statistics(&self) -> Statistics {
        let factored = self.corrector.factorisations() + self.instant.matrix.factorisations;
        Statistics {
            newton_iterations: self.newton.iterations,
            factorisations: self.statistics.factorisations + factored,
            matrix_size: self.system.size(),
            matrix_entries: self.system.jacobian.g.pattern.entry_count(),
            is_native: self.evaluator.is_native(),
            ..self.statistics
        }
    }

    /// Mends the rounding of a caller's time, so that it is never before a crossing just passed.
    fn within_step(&self, time: f64) -> f64 {
        let passed = self.thresholds.passed;
        let is_rounded_down = time < passed && passed - time <= resolution(passed);
        if is_rounded_down { passed } else { time }.max(self.start)
    }

    fn output(&mut self, host: &mut dyn Host, output: &Output, time: f64) -> f64 {
        if output.is_timed {
            self.evaluator.set_time(&self.system, host, time);
            return self.evaluator.slots[self.system.slot(output.node)];
        }
        let terms = self.system.channels.terms(output);
        let value = |channel| self.history.value(channel, time, self.degree);
        let offset = self.evaluator.slots[self.system.slot(output.offset)];
        terms.fold(offset, |sum, (channel, weight)| sum + weight * value(channel))
    }

    /// The length of the run, as far as it is known.
    fn span(&self) -> f64 {
        let unbounded = if self.longest_limit > 0.0 { self.longest_limit } else { 1.0 };
        self.options.stop.unwrap_or(unbounded).max(self.time)
    }
}
