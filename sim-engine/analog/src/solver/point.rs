//! The equations at a single instant, for Newton's method. The derivatives are unknowns here, and
//! each comes with a condition: that it is zero, or that a state has a given value.

use amsel_numerics::Pattern;
use amsel_numerics::newton::{Problem, Setback, Terrain};
use amsel_numerics::vector::all_finite;

use super::Solver;
use super::evaluator::Evaluator;
use super::matrix::{Matrix, leak};
use super::tolerances::Tolerances;
use crate::ids::StateId;
use crate::{Host, System};

#[derive(Clone, Copy, Debug)]
pub(super) enum Condition {
    Still,
    /// `state = value + compliance · derivative`. With a compliance, that is a step by the
    /// backward Euler formula, which has a solution even if the state cannot keep its value.
    Held {
        state: StateId,
        value: f64,
        compliance: f64,
    },
}

/// What must converge.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Demand {
    All,
    /// The other unknowns may be impulses.
    States,
    /// The same, even while others are still being held back on their way.
    StatesAlone,
}

#[derive(Debug)]
pub(super) struct Instant {
    pub(super) matrix: Matrix,
    pub(super) conditions: Vec<Condition>,
    /// A conductance from each terminal to its potential in `anchor`.
    pub(super) conductance: f64,
    pub(super) anchor: Vec<f64>,
    /// Subtracted from the residuals, if not empty.
    pub(super) offset: Vec<f64>,
    /// The time over which an error in a derivative must stay within its state's tolerance.
    pub(super) horizon: f64,
    /// Whether a terminal that nothing determines keeps its potential.
    pub(super) may_leak: bool,
    /// Whether it may have an impulse.
    pub(super) may_burst: bool,
    pub(super) demand: Demand,
    /// Where each search begins.
    pub(super) guess: Vec<f64>,
    /// The slots of divisors, each with a value whose sign it must not take.
    pub(super) walls: Vec<(usize, f64)>,
}

impl Instant {
    pub(super) fn new(system: &System) -> Self {
        let (jacobian, size) = (&system.jacobian, system.size());
        let mut pattern = Pattern::new(size + system.state_count());
        for row in 0..size {
            let derivatives = jacobian.d.pattern.columns(row).map(|state| size + state);
            pattern.push_row(jacobian.g.pattern.columns(row).chain(derivatives));
        }
        let mut targets = vec![Vec::new(); system.state_count()];
        for target in system.model.breaks.iter().flatten().filter(|t| t.state != t.selected) {
            targets[target.selected.index()].push(target.state.index());
        }
        for (state, targets) in targets.into_iter().enumerate() {
            let held = targets.into_iter().chain([state]);
            pattern
                .push_row(held.flat_map(|q| jacobian.q.pattern.columns(q)).chain([size + state]));
        }
        Self {
            guess: vec![0.0; pattern.height()],
            matrix: Matrix::new(pattern),
            conditions: vec![Condition::Still; system.state_count()],
            conductance: 0.0,
            anchor: Vec::new(),
            offset: Vec::new(),
            horizon: 1.0,
            may_leak: false,
            may_burst: false,
            demand: Demand::All,
            walls: Vec::new(),
        }
    }

    /// Factors the Jacobian that `evaluator` holds, with the rows of the conditions.
    pub(super) fn factor(&mut self, system: &System, evaluator: &Evaluator) -> Result<(), Setback> {
        let (jacobian, size) = (&system.jacobian, system.size());
        let (pattern, entries) = (self.matrix.lu.pattern(), &mut self.matrix.entries);
        for row in 0..size {
            let (own, stored) = (jacobian.g.pattern.entries(row), jacobian.d.pattern.entries(row));
            let (left, right) = entries[pattern.entries(row)].split_at_mut(own.len());
            left.copy_from_slice(&evaluator.g[own]);
            right.copy_from_slice(&evaluator.d[stored]);
        }
        for (row, condition) in (size..).zip(&self.conditions) {
            let range = pattern.entries(row);
            entries[range.clone()].fill(0.0);
            let Condition::Held { state, compliance, .. } = *condition else {
                entries[range.end - 1] = 1.0;
                continue;
            };
            entries[range.end - 1] = -compliance;
            for entry in jacobian.q.pattern.entries(state.index()) {
                if let Some(place) = pattern.find(row, jacobian.q.pattern.column(entry)) {
                    entries[place] = evaluator.q[entry];
                }
            }
        }
        // The rows before a shunt have their entries of `D` too.
        let shunts = jacobian.shunts.iter().map(|shunt| {
            let entry = shunt.entry + jacobian.d.pattern.entries(shunt.row).start;
            (entry, leak(evaluator.g[shunt.entry]))
        });
        shunts.clone().for_each(|(entry, _)| entries[entry] += self.conductance);
        let may_leak = self.may_leak;
        self.matrix.factor(shunts.filter(move |_| may_leak))
    }

    pub(super) fn set_compliance(&mut self, new: f64) {
        for condition in &mut self.conditions {
            if let Condition::Held { compliance, .. } = condition {
                *compliance = new;
            }
        }
    }
}

/// A way to look for a solution.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Method {
    /// Full steps, at most so many.
    Plain(usize),
    Damped,
}

/// The last correction is below this fraction of the tolerance.
const ACCURACY: f64 = 1e-2;

impl Solver {
    /// Solves the instant's equations, starting from and ending in `self.point`.
    pub(super) fn iterate(&mut self, host: &mut dyn Host, method: Method) -> Result<(), Setback> {
        let mut problem = InstantProblem {
            system: &self.system,
            host,
            evaluator: &mut self.evaluator,
            tolerances: &self.tolerances,
            instant: &mut self.instant,
            patience: if method == Method::Damped { 0 } else { 8 },
        };
        let outcome = match method {
            Method::Plain(most) => {
                self.newton.undamped(&mut problem, &mut self.point, ACCURACY, most)
            }
            Method::Damped => self.newton.damped(&mut problem, &mut self.point, ACCURACY, 150),
        };
        let (matrix, last) = (&self.instant.matrix, &self.instant.guess);
        let has_burst = self.instant.may_leak
            && !self.instant.may_burst
            && matrix.has_burst(&self.system, &self.tolerances, &self.point, last);
        if outcome.is_ok() && has_burst { Err(Setback::Diverged) } else { outcome }
    }

    /// Tries one method after another from `self.point`. Returns why the first one failed.
    pub(super) fn search(&mut self, host: &mut dyn Host) -> Result<(), Setback> {
        self.instant.guess.copy_from_slice(&self.point);
        self.evaluator.rewind();
        let plain = Method::Plain(if self.system.program.is_linear { 10 } else { 100 });
        let first = self.iterate_within_poles(host, plain);
        if first.is_ok() || first == Err(Setback::Cancelled) || self.system.program.is_linear {
            return first;
        }
        // At a fold, as of a Schmitt trigger, the iteration dithers along the way to the other
        // branch. A push in just that direction leaves any other bistable part as it is.
        let sizes = self.point.iter().enumerate().take(self.system.size());
        let sizes: Vec<_> = sizes.map(|(at, x)| x.abs().max(self.tolerances.scale(at))).collect();
        let mut dither: Vec<_> = self.newton.change[..sizes.len()].to_vec();
        let relative = dither.iter().zip(&sizes).map(|(by, size)| by.abs() / size.max(1e-3));
        let largest = relative.fold(f64::MIN_POSITIVE, f64::max);
        dither.iter_mut().for_each(|by| *by = if by.is_finite() { *by / largest } else { 0.0 });
        // Equal or zero values are often just where a function has no slope or no value.
        let mut jitter = vec![0.0; sizes.len()];
        for &column in &self.system.program.nonlinear_columns {
            let value = self.instant.guess[column];
            jitter[column] = scatter(column) * if value == 0.0 { 1.0 } else { 0.1 * value.abs() };
        }
        let has_dithered = first == Err(Setback::Diverged);
        let pushes = [0.1, -0.1, 2.0, -2.0].map(|by| (Method::Plain(40), &dither, by));
        // A root or a logarithm may have no value anywhere near, as of a temperature less 300 K.
        self.start_from_guess(&[], 0.0);
        self.evaluate_states(host);
        let has_no_value = !all_finite(&self.evaluator.values);
        let far = [-1.0, 30.0, -30.0, 1e3, -1e3, 1e6, -1e6].map(|by| (Method::Damped, &jitter, by));
        let attempts = [(Method::Damped, &jitter, 0.0)]
            .into_iter()
            .chain(pushes.into_iter().filter(|_| has_dithered))
            .chain([(plain, &jitter, 0.1), (Method::Damped, &jitter, 1.0)])
            .chain(far.into_iter().filter(|_| has_no_value));
        for (method, direction, distance) in attempts {
            self.start_from_guess(direction, distance);
            if let outcome @ (Ok(()) | Err(Setback::Cancelled)) = self.iterate(host, method) {
                return outcome;
            }
        }
        first
    }

    pub(super) fn start_from_guess(&mut self, direction: &[f64], distance: f64) {
        self.evaluator.rewind();
        self.point.copy_from_slice(&self.instant.guess);
        self.point.iter_mut().zip(direction).for_each(|(value, by)| *value += distance * by);
    }
}

/// A number between a half and one that has no pattern in `index`.
pub(super) fn scatter(index: usize) -> f64 {
    // The fractional part of a multiple of the golden ratio.
    let fraction = (index as u32).wrapping_mul(0x9e37_79b9);
    1.0 - f64::from(fraction) * (0.5 / (1u64 << 32) as f64)
}

struct InstantProblem<'a> {
    system: &'a System,
    host: &'a mut dyn Host,
    evaluator: &'a mut Evaluator,
    tolerances: &'a Tolerances,
    instant: &'a mut Instant,
    /// For so many more iterations, equations that are NaN wait for the others to be solved.
    patience: usize,
}

impl Problem for InstantProblem<'_> {
    fn residual(&mut self, point: &[f64], residual: &mut [f64]) -> Result<Terrain, Setback> {
        if self.host.is_cancelled() {
            return Err(Setback::Cancelled);
        }
        let terrain = self.evaluator.evaluate(self.system, self.host, point);
        let (instant, values, size) = (&*self.instant, &self.evaluator.values, self.system.size());
        if instant.walls.iter().any(|&(slot, beyond)| self.evaluator.slots[slot] * beyond >= 0.0) {
            return Err(Setback::NotFinite);
        }
        residual[..size].copy_from_slice(&values[..size]);
        for (at, condition) in (size..).zip(&instant.conditions) {
            residual[at] = match *condition {
                Condition::Still => point[at],
                Condition::Held { state, value, compliance } => {
                    (values[size + state.index()] - value) - compliance * point[at]
                }
            };
        }
        for shunt in self.system.jacobian.shunts.iter().filter(|_| instant.conductance > 0.0) {
            let drop = point[shunt.column] - instant.anchor[shunt.column];
            residual[shunt.row] += instant.conductance * drop;
        }
        if instant.may_leak {
            instant.matrix.add_leaks(
                self.system,
                &self.evaluator.g,
                point,
                &instant.guess,
                residual,
            );
        }
        residual.iter_mut().zip(&instant.offset).for_each(|(value, offset)| *value -= offset);
        if all_finite(residual) {
            return Ok(terrain);
        }
        self.patience = self.patience.checked_sub(1).ok_or(Setback::NotFinite)?;
        residual.iter_mut().filter(|value| !value.is_finite()).for_each(|value| *value = 0.0);
        Ok(Terrain::Limited)
    }

    fn linearise(&mut self) -> Result<(), Setback> {
        self.evaluator.differentiate(self.system, self.host);
        self.instant.factor(self.system, self.evaluator)
    }

    fn solve(&mut self, vector: &mut [f64]) {
        self.instant.matrix.lu.solve(vector);
    }

    fn norm(&self, point: &[f64], change: &[f64]) -> f64 {
        let (size, instant) = (self.system.size(), &*self.instant);
        let states = self.system.channels.of_state.iter().zip(size..).map(|(&channel, at)| {
            let drift = self.tolerances.of(channel as usize, self.evaluator.values[at]);
            if instant.demand != Demand::All {
                let pattern = &self.system.jacobian.q.pattern;
                let moved = pattern.row_product(at - size, &self.evaluator.q, change).abs();
                moved.max(instant.horizon * change[at].abs()) / drift
            } else {
                change[at].abs()
                    / (drift / instant.horizon + self.tolerances.reltol * point[at].abs())
            }
        });
        let unknowns = if instant.demand == Demand::All { &point[..size] } else { &[] };
        states.fold(self.tolerances.norm(unknowns, change), f64::max)
    }

    fn is_rounding(&mut self, point: &[f64], residual: &[f64]) -> bool {
        self.evaluator.is_rounding(self.system, point, residual)
    }

    fn restrain(&self, point: &[f64], change: &mut [f64]) -> bool {
        self.tolerances.restrain(self.system, point, change)
            && self.instant.demand != Demand::StatesAlone
    }
}
