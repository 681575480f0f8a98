//! States that move faster than time can be resolved.

use amsel_numerics::newton::Setback;

use super::Solver;
use super::timeline::{Moment, resolution};
use crate::{Failure, Host};

const MAX_ROUNDS: u32 = 30;
const MAX_MOVES: usize = 100_000;

impl Solver {
    /// After a restart, lets the states jump that would move faster than any step can follow, as
    /// that of a capacitor behind a diode with volts across it.
    pub(super) fn outrun_fastest_states(
        &mut self,
        host: &mut dyn Host,
        time: f64,
    ) -> Result<(), Failure> {
        let (size, shortest) = (self.system.size(), 4.0 * resolution(time));
        let mut has_jumped = false;
        for _ in 0..MAX_ROUNDS {
            let is_fast = |&state: &usize| {
                let value = self.evaluator.values[size + state];
                shortest * self.point[size + state].abs() > self.tolerance_of_state(state, value)
            };
            let fast: Vec<_> = (0..self.system.state_count()).filter(is_fast).collect();
            if fast.is_empty() || self.timeline.memories.has_impulse_due() {
                break;
            }
            let solution = self.point.clone();
            self.hold_present_states(host);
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
        self.hold_present_states(host);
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
            self.hold_present_states(host);
            self.evaluator.differentiate(&self.system, host);
            self.evaluator.settle(&self.system);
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
}
