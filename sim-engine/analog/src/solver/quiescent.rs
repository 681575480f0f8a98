//! The quiescent point, and the continuation methods for when Newton's method cannot find it.

use amsel_numerics::newton::Setback;

use super::point::{Condition, Method};
use super::timeline::Moment;
use super::{Break, Phase, Quiescence, Solver};
use crate::ids::StateId;
use crate::{Failure, Host};

/// Whether an attempt succeeded. Only a cancellation ends the search.
fn succeeded(outcome: Result<(), Setback>) -> Result<bool, Failure> {
    match outcome {
        Err(Setback::Cancelled) => Err(Failure::Cancelled),
        _ => Ok(outcome.is_ok()),
    }
}

impl Solver {
    /// Solves for the point where every derivative is zero, apart from those that `breaks`
    /// select. It may be repeated; each call needs all the breaks that still apply.
    pub fn solve_quiescent(
        &mut self,
        host: &mut dyn Host,
        breaks: &[Break],
    ) -> Result<Quiescence, Failure> {
        self.apply_inputs();
        self.timeline.rest(&self.system, &mut self.evaluator, host);
        self.tolerances.refresh(&self.system, &self.evaluator, 0.0);
        let guess = self.point.clone();
        let quiescence = self.start(host, breaks, &guess).inspect_err(|_| self.point = guess)?;
        self.tolerances.forget();
        self.adopt(host, 0.0)?;
        self.tolerances.refresh(&self.system, &self.evaluator, 0.0);
        self.phase = Phase::Quiescent;
        self.reconcile_thresholds(host);
        Ok(quiescence)
    }

    fn start(
        &mut self,
        host: &mut dyn Host,
        breaks: &[Break],
        guess: &[f64],
    ) -> Result<Quiescence, Failure> {
        let moments = [Moment::Quiescent, Moment::Start, Moment::Blank];
        let moments = &moments[..if self.system.model.memories.is_empty() { 1 } else { 3 }];
        for &moment in moments {
            self.instant.conditions.fill(Condition::Still);
            self.apply_breaks(breaks)?;
            (self.instant.may_leak, self.instant.horizon) = (false, self.span());
            self.prepare_instant(host, moment, 0.0, 0.0);
            self.begin_at(guess);
            if self.find_quiescent(host, moment, guess)? {
                let unknowns = &self.point[..self.system.size()];
                let is_at_rest = moment == Moment::Quiescent
                    || self.timeline.memories.are_at_rest(&self.system, &self.tolerances, unknowns);
                return Ok(if is_at_rest { Quiescence::Found } else { Quiescence::StartValues });
            }
        }
        let mut outcome = Ok(());
        for &moment in moments {
            self.point = start_values(&self.system);
            self.hold_states(|solver, q| solver.system.model.states[q].start.unwrap_or(0.0));
            self.apply_breaks(breaks)?;
            outcome = self.hold(host, moment, 0.0);
            if matches!(outcome, Ok(()) | Err(Failure::Cancelled)) {
                break;
            }
        }
        outcome.map(|()| Quiescence::StartValues)
    }

    /// Lets the terminals settle from the guess, as stray capacitance would have them.
    pub(super) fn settle_terminals(&mut self, host: &mut dyn Host) -> bool {
        if self.system.jacobian.shunts.is_empty() || self.system.program.is_linear {
            return false;
        }
        let guess = self.instant.guess.clone();
        self.begin_at(&guess);
        let outcome = self.follow_pseudo_transient(host);
        (self.instant.conductance, self.instant.guess) = (0.0, guess);
        outcome == Ok(true)
    }

    /// Follows the solution from the guess while its residuals fade, as if the inputs that have
    /// just jumped were ramped.
    pub(super) fn fade_residuals(&mut self, host: &mut dyn Host) -> bool {
        if self.system.program.is_linear || !self.instant.offset.is_empty() {
            return false;
        }
        self.start_from_guess(&[], 0.0);
        let outcome = self.step_sources(host);
        self.instant.offset.clear();
        outcome == Ok(true)
    }

    fn find_quiescent(
        &mut self,
        host: &mut dyn Host,
        moment: Moment,
        guess: &[f64],
    ) -> Result<bool, Failure> {
        let outcome = self.search(host);
        if succeeded(outcome)? {
            return Ok(true);
        }
        // Breaks may fix states that depend on each other, such as a loop of capacitors.
        let has_breaks =
            self.instant.conditions.iter().any(|c| matches!(c, Condition::Held { .. }));
        let is_loosened = has_breaks && matches!(outcome, Err(Setback::Singular(_)));
        let mut is_found = false;
        if is_loosened {
            self.instant.set_compliance(1e-12 * self.span());
            self.begin_at(guess);
            is_found = succeeded(self.search(host))?;
        }
        let methods = [Self::follow_pseudo_transient, Self::step_conductance, Self::step_sources];
        let conditions = self.instant.conditions.clone();
        for method in methods {
            if is_found {
                break;
            }
            self.begin_at(guess);
            let outcome = method(self, host);
            self.instant.conditions.clone_from(&conditions);
            self.instant.conductance = 0.0;
            self.instant.offset.clear();
            is_found = outcome?;
        }
        if is_found && is_loosened {
            self.hold_present_states(host);
            self.point[self.system.size()..].fill(0.0);
            self.hold(host, moment, 0.0)?;
        }
        Ok(is_found)
    }

    fn begin_at(&mut self, guess: &[f64]) {
        self.point.copy_from_slice(guess);
        self.instant.anchor = guess.to_vec();
        self.evaluator.rewind();
    }

    /// Lets the system settle from its start values in ever longer implicit steps, with a
    /// nanofarad on every terminal. Whatever the equations leave open keeps its start value.
    fn follow_pseudo_transient(&mut self, host: &mut dyn Host) -> Result<bool, Failure> {
        const CAPACITANCE: f64 = 1e-9;
        let size = self.system.size();
        let exact = self.instant.conditions.clone();
        let is_free = |&state: &usize| {
            matches!(exact[state], Condition::Still) && self.system.is_differential[state]
        };
        let free: Vec<_> = (0..exact.len()).filter(is_free).collect();
        let mut states: Vec<_> =
            self.system.model.states.iter().map(|state| state.start.unwrap_or(0.0)).collect();
        let (mut length, mut calm_steps) = (1e-12, 0);
        let long = self.span().max(1.0);
        // A change may have to ripple through every stage of a chain.
        for step in 0..500 + 20 * size {
            for &state in &free {
                let (id, value) = (StateId::new(state), states[state]);
                self.instant.conditions[state] =
                    Condition::Held { state: id, value, compliance: length };
            }
            self.instant.conductance = CAPACITANCE / length;
            let before = self.newton.iterations;
            let outcome =
                if step == 0 { self.search(host) } else { self.iterate(host, Method::Plain(12)) };
            if !succeeded(outcome)? {
                let is_lost = matches!(outcome, Err(Setback::Singular(_))) && length > long;
                self.point.copy_from_slice(&self.instant.anchor);
                self.evaluator.rewind();
                length /= 8.0;
                if calm_steps > 0 {
                    return Ok(true);
                } else if step == 0 || is_lost || length < 1e-20 {
                    return Ok(false);
                }
                continue;
            }
            self.evaluate_states(host);
            self.evaluator.settle(&self.system);
            states.copy_from_slice(&self.evaluator.values[size..]);
            let moves = self.point.iter().zip(&self.instant.anchor).map(|(new, old)| new - old);
            let moved = self.tolerances.norm(&self.point[..size], &moves.collect::<Vec<_>>());
            self.instant.anchor.copy_from_slice(&self.point);
            calm_steps = if length >= long && moved < 1e-2 { calm_steps + 1 } else { 0 };
            if calm_steps == 2 || length > 1e12 * long {
                self.instant.conditions.clone_from(&exact);
                self.instant.conductance = 0.0;
                if succeeded(self.iterate(host, Method::Plain(20)))? {
                    return Ok(true);
                }
                self.point.copy_from_slice(&self.instant.anchor);
                self.point[size..].iter_mut().zip(&exact).for_each(|(derivative, condition)| {
                    if let Condition::Still = condition {
                        *derivative = 0.0;
                    }
                });
                return Ok(calm_steps == 2);
            }
            length *= if self.newton.iterations - before <= 5 { 8.0 } else { 2.0 };
        }
        Ok(false)
    }

    /// Ties every terminal to its guess by a conductance, which then fades (gmin stepping).
    fn step_conductance(&mut self, host: &mut dyn Host) -> Result<bool, Failure> {
        self.continue_along(host, |solver, progress| {
            let conductance = 10f64.powf(2.0 - 16.0 * progress);
            solver.instant.conductance = if progress < 1.0 { conductance } else { 0.0 };
        })
    }

    /// Solves `F(x) = (1 - λ)·F(guess)`. From a guess of zero, that raises the sources gradually.
    fn step_sources(&mut self, host: &mut dyn Host) -> Result<bool, Failure> {
        self.evaluate_states(host);
        let initial = self.evaluator.values[..self.system.size()].to_vec();
        self.continue_along(host, |solver, progress| {
            solver.instant.offset = initial.iter().map(|value| (1.0 - progress) * value).collect();
        })
    }

    /// Follows a solution while `deform` takes the equations from easy, at 0, to exact, at 1.
    fn continue_along(
        &mut self,
        host: &mut dyn Host,
        deform: impl Fn(&mut Self, f64),
    ) -> Result<bool, Failure> {
        let mut reached = self.point.clone();
        let (mut progress, mut stride) = (0.0, 0.02);
        for _ in 0..500 {
            let goal = f64::min(progress + stride, 1.0);
            deform(self, goal);
            if succeeded(self.iterate(host, Method::Plain(30)))? {
                if goal == 1.0 {
                    return Ok(true);
                }
                self.evaluator.settle(&self.system);
                reached.copy_from_slice(&self.point);
                (progress, stride) = (goal, 2.0 * stride);
            } else {
                self.evaluator.rewind();
                self.point.copy_from_slice(&reached);
                stride = (goal - progress) / 4.0;
                if stride < 1e-6 {
                    break;
                }
            }
        }
        Ok(false)
    }
}

/// The point at which every unknown has its declared value.
pub(super) fn start_values(system: &crate::System) -> Vec<f64> {
    let unknowns = system.reduction.columns.iter();
    let mut point: Vec<_> =
        unknowns.map(|id| system.model.unknowns[id.index()].declaration.start).collect();
    point.resize(system.size() + system.state_count(), 0.0);
    point
}
