//! Conditions on the unknowns, which no break announces.
//!
//! Most are harmless, like the regions of a transistor, and Newton's method simply evaluates them.
//! One that keeps spoiling steps is frozen for a step, located on the interpolant, and restarted
//! at. One that flips straight back, like dry friction, is stuck (see `sticking`). Where that
//! cannot be solved it is sliding, and lags by a short step.

use amsel_numerics::Estimates;
use amsel_numerics::newton::Setback;
use amsel_numerics::roots::bisect;

use super::Solver;
use super::evaluator::Evaluator;
use super::sticking::Contact;
use crate::{Host, System};

/// With more dithering than this, the switches are frozen to see if one is stuck.
const DITHERING: u32 = 100;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Verdict {
    Accept,
    /// Try the same step with the switches treated differently.
    Retry,
    Shorten,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
enum Mode {
    #[default]
    Live,
    Frozen,
    /// Live, since the frozen equations have no solution beyond the flip.
    Thawed,
    /// Frozen, with contacts.
    Stuck,
    Sliding {
        quiet_steps: u32,
        longest: f64,
    },
}

#[derive(Debug, Default)]
pub(super) struct Switching {
    mode: Mode,
    /// The end of the last step that failed, and the failures since a step got past such a time.
    barrier: f64,
    setbacks: u32,
    /// The flips in a row that came at once after a restart.
    rebounds: u32,
    is_located: bool,
    /// Whether the attempt began with a flip that matters, before either of its points.
    has_flipped_early: bool,
    pub(super) contacts: Vec<Contact>,
    /// Whether contacts have had no solution in this run.
    cannot_stick: bool,
    /// Rises with each step that Newton's method ended astride a switch, and otherwise falls.
    dithering: u32,
    /// The located flips in a row that came too soon after the one before for the run ever to end.
    hasty_flips: u32,
    last_flip: f64,
    /// Whether the contacts were made on suspicion, with no rebounds.
    is_trying: bool,
}

impl Switching {
    /// Forgets all but what is stuck.
    pub(super) fn reset(&mut self) {
        let (mode, contacts) = match self.is_stuck() {
            true => (Mode::Stuck, std::mem::take(&mut self.contacts)),
            false => (self.usual_mode(), Vec::new()),
        };
        *self = Self {
            mode,
            contacts,
            barrier: 0.0,
            setbacks: 0,
            rebounds: 0,
            is_located: false,
            has_flipped_early: false,
            ..*self
        };
    }

    fn usual_mode(&self) -> Mode {
        if self.dithering > DITHERING && !self.cannot_stick { Mode::Frozen } else { Mode::Live }
    }

    /// Takes note of an accepted step.
    fn note_dithering(&mut self, has_dithered: bool) {
        self.dithering = match self.dithering + 10 {
            _ if !has_dithered => self.dithering.saturating_sub(1),
            ..=DITHERING => self.dithering + 10,
            _ => DITHERING + 20,
        };
    }

    pub(super) fn is_stuck(&self) -> bool {
        self.mode == Mode::Stuck
    }

    pub(super) fn is_frozen(&self) -> bool {
        self.mode == Mode::Frozen || self.is_stuck() || self.is_sliding()
    }

    pub(super) fn is_sliding(&self) -> bool {
        matches!(self.mode, Mode::Sliding { .. })
    }

    /// Whether the last step was cut short at a flip.
    pub(super) fn take_located(&mut self) -> bool {
        std::mem::take(&mut self.is_located)
    }

    /// Decides on an attempt at a step to `end`.
    pub(super) fn review(
        &mut self,
        system: &System,
        evaluator: &Evaluator,
        end: f64,
        outcome: Result<Estimates, Setback>,
    ) -> Verdict {
        let error = outcome.map_or(f64::INFINITY, |estimates| estimates.error);
        let has_flipped_early = std::mem::take(&mut self.has_flipped_early);
        let has_skipped =
            self.mode == Mode::Live && (has_flipped_early || evaluator.has_skipped_window(system));
        if outcome.is_ok() && (self.is_sliding() || (error <= 1.0 && !has_skipped)) {
            return Verdict::Accept;
        }
        self.setbacks += match error {
            _ if has_skipped || outcome.is_err() => 3,
            100.0.. => 2,
            _ => 1,
        };
        match self.mode {
            Mode::Live => {
                self.barrier = end;
                let has_cycled = outcome.is_err() && evaluator.has_switched;
                if self.setbacks >= 3 && (has_cycled || evaluator.has_flipped(system)) {
                    (self.mode, self.setbacks) = (Mode::Frozen, 0);
                    return Verdict::Retry;
                }
            }
            Mode::Frozen if outcome.is_err() && self.setbacks >= 6 => self.mode = Mode::Thawed,
            _ => {}
        }
        Verdict::Shorten
    }
}

impl Solver {
    /// The two points of a first step agree with each other if both lie past a flip. So the first,
    /// just solved after this `length`, is held against the slopes at the restart.
    pub(super) fn note_early_flip(&mut self, length: f64) {
        let (system, size) = (&self.system, self.system.size());
        let has_turned = |(state, &channel): (usize, &u32)| {
            let turn = (self.trial[size + state] - self.point[size + state]).abs();
            let tolerance = self.tolerance_of_state(state, self.next[channel as usize]);
            system.is_derivative_read[state] && length * turn > tolerance
        };
        self.switching.has_flipped_early =
            self.has_closed_gap() && system.channels.of_state.iter().enumerate().any(has_turned);
    }

    /// After an accepted step, cuts it short at a flip that the step has not taken into account.
    pub(super) fn follow_switches(&mut self, host: &mut dyn Host, estimates: &Estimates) {
        let (start, end) = (self.start, self.time);
        self.note_gaps(end - start);
        self.switching.note_dithering(self.newton.has_dithered);
        self.note_blends();
        if let Mode::Sliding { quiet_steps, longest } = self.switching.mode {
            // A flip after a long calm is no chatter, and must not lag by so long a step.
            let was_calm = quiet_steps >= 4 && end - start > 8.0 * self.shortest_sliding_step();
            if !(was_calm && self.has_flipped_at(host, end)) {
                return self.slide(host, estimates, quiet_steps, longest);
            }
            self.switching.reset();
            self.switching.mode = Mode::Frozen;
        }
        let mut flip = if self.switching.is_stuck() { None } else { self.find_grazing(host) };
        if self.switching.is_frozen() && self.has_flipped_at(host, flip.unwrap_or(end)) {
            let (last, accuracy) = (flip.unwrap_or(end), 1e-10 * (end - start));
            flip = Some(bisect(start, last, accuracy, |time| self.has_flipped_at(host, time)));
        }
        if let Some(flip) = flip {
            // A little beyond, so that rounding cannot bring the restart back to the near side.
            self.time = (flip + 1e-9 * (end - start)).min(end);
            self.is_restart_due = true;
            let is_rebound = start == self.restarted_at && flip - start < 1e-4 * (end - start);
            let rebounds = if is_rebound { self.switching.rebounds + 1 } else { 0 };
            self.switching.reset();
            (self.switching.rebounds, self.switching.is_located) = (rebounds, true);
            self.answer_rebounds(host);
        } else if self.switching.is_stuck() {
            self.release_contacts();
            self.switching.setbacks = 0;
            if self.switching.contacts.is_empty() {
                self.switching.mode = Mode::Live;
            }
        } else if end >= self.switching.barrier {
            (self.switching.mode, self.switching.setbacks) = (self.switching.usual_mode(), 0);
        }
    }

    fn answer_rebounds(&mut self, host: &mut dyn Host) {
        let rebounds = self.switching.rebounds;
        let is_hasty = self.time - self.switching.last_flip < 1e-5 * self.span();
        let hasty_flips = if is_hasty { self.switching.hasty_flips.saturating_add(1) } else { 0 };
        (self.switching.hasty_flips, self.switching.last_flip) = (hasty_flips, self.time);
        // A fast oscillator is no less hasty, so the tries become ever rarer.
        let is_suspect = hasty_flips >= 16 && hasty_flips.is_power_of_two();
        let patience = match self.switching.mode {
            _ if is_suspect => 0,
            Mode::Frozen => 0,
            Mode::Stuck => 1,
            _ => 4,
        };
        if rebounds >= patience && !self.switching.cannot_stick {
            self.evaluate_frozen_within_step(host, self.time);
            let count = self.switching.contacts.len();
            self.add_contacts();
            // Whatever comes of it, the dithering has had its answer.
            self.switching.dithering = self.switching.dithering.min(DITHERING / 2);
            if self.switching.contacts.len() > count {
                (self.switching.mode, self.switching.rebounds) = (Mode::Stuck, 0);
                self.switching.is_trying = patience == 0;
                // The steps were short only for the chatter.
                self.pacing.first_length = None;
                return;
            }
        }
        if rebounds >= 6 {
            self.begin_sliding();
        }
    }

    fn begin_sliding(&mut self) {
        self.abandon_contacts();
        self.switching.mode = Mode::Sliding { quiet_steps: 0, longest: f64::INFINITY };
    }

    /// After a failed attempt, lets the contacts slide if they keep failing or the step can be no
    /// shorter. Returns whether it did.
    pub(super) fn give_up_sticking(&mut self, has_failed: bool, is_hopeless: bool) -> bool {
        let is_lost = is_hopeless || (has_failed && self.switching.setbacks >= 24);
        if !self.switching.is_stuck() || !is_lost {
            return false;
        }
        self.switching.cannot_stick = !self.switching.is_trying || self.switching.dithering > 0;
        self.begin_sliding();
        // What went before was slow, but kept within the tolerance.
        if self.switching.is_trying {
            self.switching.mode = Mode::Live;
        }
        self.control.restart(self.shortest_sliding_step());
        true
    }

    fn has_flipped_at(&mut self, host: &mut dyn Host, time: f64) -> bool {
        if self.switching.is_stuck() {
            return self.has_flipped_while_stuck(host, time);
        }
        self.evaluate_within_step(host, time);
        self.evaluator.has_flipped(&self.system)
    }

    /// Evaluates the switches on the interpolant.
    pub(super) fn evaluate_within_step(&mut self, host: &mut dyn Host, time: f64) {
        self.evaluator.is_frozen = false;
        self.evaluate_interpolant(host, time);
    }

    /// Evaluates their operands, with the switches themselves as at the last solution.
    pub(super) fn evaluate_frozen_within_step(&mut self, host: &mut dyn Host, time: f64) {
        self.evaluator.is_frozen = true;
        self.evaluate_interpolant(host, time);
    }

    fn evaluate_interpolant(&mut self, host: &mut dyn Host, time: f64) {
        self.interpolate_point(time);
        self.evaluator.set_time(&self.system, host, time);
        self.evaluate_states(host);
        self.evaluator.watch(&self.system, host, &self.point, &mut self.predicted);
    }

    /// With nothing yet to measure the chatter against, the run's length must do.
    pub(super) fn shortest_sliding_step(&self) -> f64 {
        1e-3 * self.options.reltol.min(1e-4).sqrt() * self.span()
    }

    /// Plans a first-order step in which the states chatter by no more than their tolerance.
    fn slide(
        &mut self,
        host: &mut dyn Host,
        estimates: &Estimates,
        quiet_steps: u32,
        mut longest: f64,
    ) {
        let taken = self.time - self.start;
        if quiet_steps == 0 {
            // The slope has just jumped, so the error is proportional to the step.
            longest = (taken * 0.5 / estimates.error).min(2.0 * longest);
        }
        let has_flipped = self.has_flipped_at(host, self.time);
        self.evaluator.settle(&self.system);
        let quiet_steps = if has_flipped { 0 } else { quiet_steps + 1 };
        let shortest = self.shortest_sliding_step();
        let length = taken * (0.5 / estimates.error).sqrt().min(2.0);
        self.control.restart(length.min(longest).max(shortest));
        self.switching.mode = Mode::Sliding { quiet_steps, longest };
        if quiet_steps > 200 {
            self.switching.reset();
            self.is_restart_due = true;
        }
    }
}
