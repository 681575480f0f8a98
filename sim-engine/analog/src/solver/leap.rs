//! What to do when no step is short enough: at a jump, a fold, or the edge of a function's domain.

use amsel_numerics::Estimates;
use amsel_numerics::newton::Setback;

use super::Solver;
use super::timeline::{Moment, resolution};
use crate::{Failure, Host};

/// So many leaps in a row, with no ordinary step between, mean that the solution has ended.
const MAX_LEAPS: u32 = 30;
/// There is no shorter step to fall back on, so Newton's method gets its time.
const MAX_ITERATIONS: usize = 100;
const MAX_MOVES: usize = 100_000;

impl Solver {
    /// Gets past something that no step can resolve, by one unchecked step or else by a restart.
    pub(super) fn leap(
        &mut self,
        host: &mut dyn Host,
        limit: f64,
        last: Result<Estimates, Setback>,
    ) -> Result<(), Failure> {
        let start = self.history.time(0);
        self.pacing.leaps += 1;
        (self.pacing.first_length, self.pacing.stumbles) = (None, 0);
        if self.pacing.leaps > MAX_LEAPS {
            return Err(self.blame_step(host, start, last.ok().map(|estimates| estimates.worst)));
        }
        if self.pacing.leaps == 6 {
            // A terminal between two blocking diodes may be drifting with every solution.
            self.start_leaking();
        }
        // Time is far finer near zero than anything in the model, so later leaps go by the whole run.
        let leaps = self.pacing.leaps as i32;
        let [near, far] = [(start, leaps), (self.span(), leaps - 16)]
            .map(|(time, power)| 8.0 * resolution(time) * 4f64.powi(power.min(8)));
        let length = if leaps > 8 { near.max(far) } else { near };
        let end = (start + length).min(limit).min(self.timeline.next_breakpoint);
        self.origin.copy_from_slice(self.history.differences(0));
        if matches!(last, Err(Setback::NotFinite)) {
            // As of a tank that has run dry: the value that belongs at zero may be just beyond it.
            for (channel, value) in self.origin.iter_mut().enumerate() {
                if value.abs() <= self.tolerances.of(channel, 0.0) {
                    *value = 0.0;
                }
            }
        }
        self.history.reset(start, &self.origin);
        self.degree = 0;
        self.evaluator.is_frozen = false;
        self.switching.reset();
        // The steps that failed are no measure for the restart that follows.
        self.control.length = 0.0;
        match self.correct_within(host, end, 0, MAX_ITERATIONS) {
            Ok(()) => {
                self.commit(start, end, 0, 1);
                self.is_restart_due = true;
                Ok(())
            }
            Err(Setback::Cancelled) => Err(Failure::Cancelled),
            Err(Setback::NotFinite) => self.restart_within(host, end),
            Err(_) => {
                self.push_states(start, length * 16f64.powi(self.pacing.leaps as i32));
                self.restart_within(host, end)
            }
        }
    }

    /// After a restart, lets the states jump that would move faster than any step can follow, as
    /// that of a capacitor behind a diode with volts across it.
    pub(super) fn outrun_fastest_states(
        &mut self,
        host: &mut dyn Host,
        time: f64,
    ) -> Result<(), Failure> {
        let (size, shortest) = (self.system.size(), 4.0 * resolution(time));
        let mut has_jumped = false;
        for _ in 0..MAX_LEAPS {
            let is_fast = |&state: &usize| {
                let value = self.evaluator.values[size + state];
                shortest * self.point[size + state].abs() > self.tolerance_of_state(state, value)
            };
            let fast: Vec<_> = (0..self.system.state_count()).filter(is_fast).collect();
            if fast.is_empty() || self.timeline.memories.has_impulse_due() {
                break;
            }
            let solution = self.point.clone();
            self.evaluate_states(host);
            self.hold_states(|solver, state| solver.evaluator.values[size + state]);
            if !has_jumped {
                self.note_impulse(host);
                // Newton's method comes down an exponential far more slowly than it goes up.
                self.point.copy_from_slice(&self.retraction.point);
                self.evaluator.reset_limits();
            }
            self.instant.may_leak = true;
            let outcome = self.solve_short_step(host, Moment::Arriving, time, 100.0 * shortest);
            let has_slowed = |&state: &usize| {
                self.point[size + state].abs() < 0.5 * solution[size + state].abs()
            };
            match outcome {
                Err(Setback::Cancelled) => return Err(Failure::Cancelled),
                Ok(()) if fast.iter().any(has_slowed) => {
                    if !has_jumped
                        && fast.iter().any(|&state| self.system.jacobian.is_curved_in[state])
                    {
                        self.retrace(host, time, solution, 100.0 * shortest)?;
                    }
                    has_jumped = true;
                }
                _ => {
                    self.point = solution;
                    self.prepare_instant(host, Moment::Arriving, time, 0.0);
                    self.evaluator.lift_limits();
                    break;
                }
            }
        }
        if !has_jumped {
            return Ok(());
        }
        self.evaluate_states(host);
        self.hold_states(|solver, state| solver.evaluator.values[size + state]);
        self.hold(host, Moment::Arriving, time)
    }

    /// Does the step of this `length` just taken from `start` again in small moves, since what is
    /// multiplied with a derivative changes on the way. If that fails, the step stays.
    fn retrace(
        &mut self,
        host: &mut dyn Host,
        time: f64,
        start: Vec<f64>,
        mut length: f64,
    ) -> Result<(), Failure> {
        let (size, tolerances) = (self.system.size(), (1e-4 / self.options.reltol).max(10.0));
        self.evaluate_states(host);
        let (goals, end) =
            (self.evaluator.values[size..].to_vec(), std::mem::replace(&mut self.point, start));
        self.evaluator.lift_limits();
        for _ in 0..MAX_MOVES {
            self.evaluate_states(host);
            self.evaluator.differentiate(&self.system, host);
            self.evaluator.settle(&self.system);
            self.hold_states(|solver, state| solver.evaluator.values[size + state]);
            let curved = (0..goals.len()).filter(|&state| self.system.jacobian.is_curved_in[state]);
            let durations = curved.map(|state| {
                tolerances * self.tolerance_of_state(state, goals[state])
                    / self.point[size + state].abs()
            });
            let duration = durations.fold(length, f64::min);
            match self.solve_short_step(host, Moment::Arriving, time, duration) {
                Err(Setback::Cancelled) => return Err(Failure::Cancelled),
                Err(_) => break,
                Ok(()) if duration == length => return Ok(()),
                Ok(()) => length -= duration,
            }
        }
        self.point = end;
        self.evaluator.lift_limits();
        Ok(())
    }

    /// Moves the states at `start` on by `duration`, but none by more than its tolerance. At a fold,
    /// that takes them to where only the other branch has a solution.
    fn push_states(&mut self, start: f64, duration: f64) {
        let channels = self.system.channels.of_state.iter().map(|&channel| channel as usize);
        let states = channels.zip(&self.point[self.system.size()..]);
        let allowed = states.clone().map(|(at, slope)| self.tolerances.of(at, 0.0) / slope.abs());
        let duration = allowed.fold(duration, f64::min);
        states.for_each(|(channel, slope)| self.origin[channel] += duration * slope);
        self.history.reset(start, &self.origin);
    }
}
