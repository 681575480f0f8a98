//! The equations of one implicit step, for Newton's method.
//!
//! The derivatives `d` are iterated along with the unknowns, which keeps them accurate in short
//! steps, but they are not in the matrix. With the leading coefficient `α`, the rows
//! `q(x) - q₀ - (d - d₀)/α = 0` are eliminated, and `G + α·D·Q` is left. Only where a step is so
//! short that `G` would drown in that sum, as around a floating capacitor, do those rows stay.

use amsel_numerics::newton::{Problem, Setback, Terrain};
use amsel_numerics::vector::{all_finite, widely};

use super::evaluator::Evaluator;
use super::matrix::{Matrix, leak};
use super::point::{Condition, Instant};
use super::tolerances::Tolerances;
use crate::ids::StateId;
use crate::{Host, System};

/// Above this cost in solves, a few more iterations are cheaper than a factorisation.
const COSTLY: f64 = 8.0;
/// A pivot may shrink by this much through cancellation.
const MAX_LOSS: f64 = 1e9;

#[derive(Debug)]
pub(super) struct Corrector {
    matrix: Matrix,
    /// The matrix with the rows of the states, and the leading coefficient from which it is used.
    wide: Option<Instant>,
    wide_from: f64,
    pub(super) leading: f64,
    /// `q₀` and `d₀`: the predicted value and derivative of each state.
    pub(super) predictions: Vec<[f64; 2]>,
    /// The leading coefficient and the Jacobian's revision that the factors are for.
    factored: (f64, u64),
}

impl Corrector {
    pub(super) fn new(system: &System) -> Self {
        Self {
            matrix: Matrix::new(system.jacobian.g.pattern.clone()),
            wide: None,
            wide_from: f64::INFINITY,
            leading: 0.0,
            predictions: vec![[0.0; 2]; system.state_count()],
            factored: (f64::NAN, 0),
        }
    }

    /// The matrix that was last factored.
    pub(super) fn matrix(&self) -> &Matrix {
        self.wide
            .as_ref()
            .filter(|_| self.factored.0 >= self.wide_from)
            .map_or(&self.matrix, |wide| &wide.matrix)
    }

    /// Gives the terminals their leaks. A matrix can be all but singular without that showing.
    pub(super) fn start_leaking(&mut self) {
        if !std::mem::replace(&mut self.matrix.has_leaked, true) {
            self.factored.0 = f64::NAN;
        }
    }

    pub(super) fn factorisations(&self) -> u64 {
        self.matrix.factorisations + self.wide.as_ref().map_or(0, |wide| wide.matrix.factorisations)
    }

    pub(super) fn is_costly(&self) -> bool {
        self.matrix().lu.relative_cost() > COSTLY
    }

    fn factor(&mut self, system: &System, evaluator: &Evaluator) -> Result<(), Setback> {
        if self.leading < self.wide_from {
            let parts = evaluator.g.iter().zip(&evaluator.storage);
            let (entries, leading) = (self.matrix.entries.iter_mut().zip(parts), self.leading);
            widely(
                #[inline(always)]
                move || entries.for_each(|(entry, (g, storage))| *entry = g + leading * storage),
            );
            let has_states = system.state_count() > 0;
            let may_leak = self.matrix.has_leaked || !has_states;
            let leaks = system.jacobian.shunts.iter().filter(move |_| may_leak);
            let outcome = self
                .matrix
                .factor(leaks.map(|shunt| (shunt.entry, leak(evaluator.g[shunt.entry]))));
            if !has_states || (outcome.is_ok() && self.matrix.lu.loss() <= MAX_LOSS) {
                return outcome;
            }
            self.wide_from = 0.5 * self.leading;
        }
        let wide = self.wide.get_or_insert_with(|| Instant::new(system));
        for (state, condition) in wide.conditions.iter_mut().enumerate() {
            let (state, compliance) = (StateId::new(state), 1.0 / self.leading);
            *condition = Condition::Held { state, value: 0.0, compliance };
        }
        wide.may_leak = true;
        wide.matrix.has_leaked |= self.matrix.has_leaked;
        wide.factor(system, evaluator)?;
        if wide.matrix.has_leaked && !self.matrix.has_leaked {
            // The step's length was not to blame.
            (self.matrix.has_leaked, self.wide_from) = (true, f64::INFINITY);
            return self.factor(system, evaluator);
        }
        Ok(())
    }

    /// The value of a state that has this derivative.
    pub(super) fn state(&self, state: usize, derivative: f64) -> f64 {
        let [value, slope] = self.predictions[state];
        value + (derivative - slope) / self.leading
    }

    /// Multiplies `vector` by the inverse of the whole Jacobian.
    pub(super) fn solve(&mut self, system: &System, evaluator: &Evaluator, vector: &mut [f64]) {
        let (jacobian, leading) = (&system.jacobian, self.factored.0);
        if let Some(wide) = self.wide.as_mut().filter(|_| leading >= self.wide_from) {
            return wide.matrix.lu.solve(vector);
        }
        let (unknowns, states) = vector.split_at_mut(system.size());
        jacobian.d_coordinates.add_product(leading, &evaluator.d, states, unknowns);
        self.matrix.lu.solve(unknowns);
        // The two all but cancel, so they are subtracted before they are scaled.
        jacobian.q_coordinates.add_product(-1.0, &evaluator.q, unknowns, states);
        states.iter_mut().for_each(|value| *value *= -leading);
    }

    fn staleness(&self) -> f64 {
        (self.leading / self.factored.0 - 1.0).abs()
    }
}

pub(super) struct StepProblem<'a> {
    pub(super) system: &'a System,
    pub(super) host: &'a mut dyn Host,
    pub(super) evaluator: &'a mut Evaluator,
    pub(super) tolerances: &'a Tolerances,
    pub(super) corrector: &'a mut Corrector,
    /// The solution at the start of the step.
    pub(super) last: &'a [f64],
    pub(super) is_first_iteration: bool,
}

/// Equal steps give leading coefficients that differ by this much through rounding.
const SAME: f64 = 1e-7;

impl Problem for StepProblem<'_> {
    fn is_linear(&self) -> bool {
        self.system.program.is_linear && self.corrector.staleness() <= SAME
    }

    fn residual(&mut self, point: &[f64], residual: &mut [f64]) -> Result<Terrain, Setback> {
        if self.host.is_cancelled() {
            return Err(Setback::Cancelled);
        }
        let terrain = self.evaluator.evaluate(self.system, self.host, point);
        let (size, inverse) = (self.system.size(), 1.0 / self.corrector.leading);
        let (rows, states) = self.evaluator.values.split_at(size);
        residual[..size].copy_from_slice(rows);
        let states = states.iter().zip(&point[size..]).zip(&self.corrector.predictions);
        for (residual, ((state, derivative), [value, slope])) in
            residual[size..].iter_mut().zip(states)
        {
            *residual = (state - value) - (derivative - slope) * inverse;
        }
        self.corrector.matrix().add_leaks(
            self.system,
            &self.evaluator.g,
            point,
            self.last,
            residual,
        );
        if all_finite(residual) { Ok(terrain) } else { Err(Setback::NotFinite) }
    }

    fn linearise(&mut self) -> Result<(), Setback> {
        let (evaluator, corrector) = (&mut *self.evaluator, &mut *self.corrector);
        evaluator.differentiate(self.system, self.host);
        let may_be_stale = std::mem::take(&mut self.is_first_iteration) && corrector.is_costly();
        let allowed = if may_be_stale { 0.2 } else { SAME };
        if corrector.factored.1 == evaluator.revision && corrector.staleness() <= allowed {
            return Ok(());
        }

        corrector.factored = (f64::NAN, evaluator.revision);
        corrector.factor(self.system, evaluator)?;
        corrector.factored.0 = corrector.leading;
        Ok(())
    }

    fn solve(&mut self, vector: &mut [f64]) {
        self.corrector.solve(self.system, self.evaluator, vector);
    }

    fn norm(&self, point: &[f64], change: &[f64]) -> f64 {
        self.tolerances.norm(&point[..self.system.size()], change)
    }

    fn restrain(&self, point: &[f64], change: &mut [f64]) -> bool {
        self.tolerances.restrain(self.system, point, change)
    }

    fn is_rounding(&mut self, point: &[f64], residual: &[f64]) -> bool {
        self.evaluator.is_rounding(self.system, point, residual)
    }
}
