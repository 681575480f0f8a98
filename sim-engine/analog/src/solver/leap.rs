//! What to do when no step is short enough: at a jump, a fold, or the edge of a function's domain.

use amsel_numerics::Estimates;
use amsel_numerics::newton::Setback;

use super::Solver;
use super::timeline::resolution;
use crate::{Failure, Host};

/// So many leaps in a row, with no ordinary step between, mean that the solution has ended.
const MAX_LEAPS: u32 = 30;
/// There is no shorter step to fall back on, so Newton's method gets its time.
const MAX_ITERATIONS: usize = 100;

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
