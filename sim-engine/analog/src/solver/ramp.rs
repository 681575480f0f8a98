//! Follows a discontinuity as a very short ramp while time stands still, to find where states land.

use amsel_numerics::newton::Setback;

use super::Solver;
use super::point::{Condition, Demand};
use super::timeline::Moment;
use crate::Host;

const FEWEST_PIECES: u32 = 8;
const MOST_PIECES: u32 = 2048;
/// A switch that flips on the ramp is located to this part of it.
const SHORTEST_PIECE: f64 = 3e-5;
const MOST_RETRIES: u32 = 2000;

/// The states at the end of a ramp, then for each memory the area of its operand and of the
/// operand's magnitude.
struct Landing {
    values: Vec<f64>,
    /// The largest that each has been on the way, which sets its rounding error.
    peaks: Vec<f64>,
}

impl Solver {
    /// Replaces the outcome of the last jump by the limit of ramps, or notes that there is none.
    pub(super) fn replace_by_ramp(
        &mut self,
        host: &mut dyn Host,
        time: f64,
        [mut length, shortest]: [f64; 2],
    ) -> Result<(), Setback> {
        self.pass_impulses_through_constraints(host, true);
        let mut outcome = self.find_limit(host, time, length);
        if outcome == Ok(None) && shortest < length {
            // A state may be about as fast as the ramp.
            length = shortest;
            outcome = self.find_limit(host, time, length);
        } else {
            // Rounding may have defeated Newton's method.
            for _ in 0..3 {
                if outcome.as_ref().is_err_and(|setback| *setback != Setback::Cancelled) {
                    length *= 10.0;
                    outcome = self.find_limit(host, time, length);
                }
            }
        }
        self.pass_impulses_through_constraints(host, false);
        self.instant.offset.clear();
        self.instant.may_leak = true;
        match outcome {
            Ok(Some(values)) => {
                let (states, areas) = values.split_at(self.system.state_count());
                self.jump.states.copy_from_slice(states);
                self.jump.areas = areas.iter().copied().step_by(2).collect();
                self.jump.duration = length;
            }
            Err(Setback::Cancelled) => return Err(Setback::Cancelled),
            Ok(None) | Err(_) => self.jump.unresolved = self.jumped_states().collect(),
        }
        Ok(())
    }

    fn pass_impulses_through_constraints(&mut self, host: &mut dyn Host, is_on: bool) {
        if let Some(input) = self.system.model.is_jumping {
            self.evaluator.slots[self.system.program.layout.input(input)] = f64::from(is_on);
            self.evaluator.refresh(&self.system, host);
        }
    }

    /// Follows the ramp in ever more pieces, until the extrapolated results agree (Richardson).
    /// Gives none if they do not, or if they grow as the ramp gets shorter.
    fn find_limit(
        &mut self,
        host: &mut dyn Host,
        time: f64,
        length: f64,
    ) -> Result<Option<Vec<f64>>, Setback> {
        let slower = self.follow_ramp(host, time, 4.0 * length, FEWEST_PIECES)?;
        let mut coarse = self.follow_ramp(host, time, length, FEWEST_PIECES)?;
        let has_grown = |at: usize| {
            let start = match self.jump.held.get(at) {
                Some(&Condition::Held { state, value, .. }) if state.index() == at => value,
                _ => 0.0,
            };
            (coarse.values[at] - start).abs() > 1.3 * (slower.values[at] - start).abs()
        };
        // The second derivative of an impulse drowns the states in its rounding.
        let is_too_sharp = |at: usize| {
            let (peak, tolerance) = (coarse.peaks[at], self.tolerance_of_state(at, 0.0));
            peak > 8.0 * slower.peaks[at] && f64::EPSILON * peak > tolerance.max(1e-9)
        };
        if self.differences(&coarse, &slower.values, 10.0).any(has_grown)
            || (0..self.system.state_count()).any(is_too_sharp)
        {
            return Ok(None);
        }
        // If one piece was as good as these, the way does not matter.
        if self.differences(&coarse, &self.jump.states, 0.1).next().is_none() {
            return Ok(Some(coarse.values));
        }
        let (mut last, mut pieces) = (coarse.values.clone(), FEWEST_PIECES);
        loop {
            pieces *= 2;
            let fine = self.follow_ramp(host, time, length, pieces)?;
            let values = fine.values.iter().zip(&coarse.values).map(|(f, c)| 2.0 * f - c).collect();
            let limit = Landing { values, peaks: fine.peaks.clone() };
            let margin = if pieces < MOST_PIECES { 1.0 } else { 30.0 };
            if self.differences(&limit, &last, margin).next().is_none() {
                return Ok(Some(limit.values));
            } else if pieces == MOST_PIECES {
                return Ok(None);
            }
            (coarse, last) = (fine, limit.values);
        }
    }

    /// The positions at which the values differ by more than `margin` tolerances.
    fn differences(
        &self,
        one: &Landing,
        other: &[f64],
        margin: f64,
    ) -> impl Iterator<Item = usize> {
        (0..other.len()).filter(move |&at| {
            let tolerance = match self.system.is_derivative_read.get(at) {
                Some(true) => self.tolerance_of_state(at, one.values[at]),
                Some(false) => f64::INFINITY,
                None => self.tolerances.reltol * one.peaks[at],
            };
            let rounding = 1e3 * f64::EPSILON * one.peaks[at];
            (one.values[at] - other[at]).abs() > margin * tolerance + rounding
        })
    }

    /// Fades out what the discontinuity has put into the residuals and the states, and then takes
    /// two more steps, in which the impulses end.
    fn follow_ramp(
        &mut self,
        host: &mut dyn Host,
        time: f64,
        length: f64,
        pieces: u32,
    ) -> Result<Landing, Setback> {
        let (size, at) = (self.system.size(), (Moment::Arriving, time));
        self.undo_jump();
        self.prepare_instant(host, Moment::Arriving, time, 1.0 / length);
        self.evaluator.lift_limits();
        self.evaluate_states(host);
        let initial = self.evaluator.values.clone();
        let count = self.system.state_count() + 2 * self.system.model.memories.len();
        let mut landing = Landing { values: vec![0.0; count], peaks: vec![0.0; count] };
        self.land(&mut landing, 0.0);

        let (mut progress, mut stride, mut retries) = (0.0, 1.0, 0);
        while progress < 1.0 {
            let node = ((progress * f64::from(pieces)).floor() + 1.0) / f64::from(pieces);
            let goal = node.min(progress + stride);
            let (part, start) = (goal - progress, self.point.clone());
            let switches = self.evaluator.switches(&self.system);
            self.instant.offset = initial[..size].iter().map(|it| (1.0 - goal) * it).collect();
            self.instant.conditions.clone_from(&self.jump.held);
            for condition in &mut self.instant.conditions {
                if let Condition::Held { state, value, .. } = condition {
                    let gap = initial[size + state.index()] - *value;
                    *value = landing.values[state.index()] - part * gap;
                }
            }
            self.instant.may_leak = true;
            let outcome = self.jolt(host, at, [part * length, 1.0 / length], Demand::States);
            let has_flipped = switches != self.evaluator.switches(&self.system);
            if (outcome.is_ok() && !has_flipped) || part <= SHORTEST_PIECE {
                outcome?;
                self.land(&mut landing, part * length);
                stride = if has_flipped || goal == node { 1.0 } else { stride };
                progress = goal;
                continue;
            }
            (stride, retries) = (0.25 * part, retries + 1);
            if outcome == Err(Setback::Cancelled) || retries > MOST_RETRIES {
                return Err(outcome.err().unwrap_or(Setback::Diverged));
            }
            self.point = start;
            self.evaluate_states(host);
        }
        self.instant.offset.clear();
        for _ in 0..2 {
            self.hold_states(|_, state| landing.values[state]);
            self.jolt(host, at, [length, 0.0], Demand::States)?;
            self.land(&mut landing, length);
        }
        Ok(landing)
    }

    /// Takes in the point last evaluated, after a step of this `length`.
    fn land(&self, landing: &mut Landing, length: f64) {
        let (states, areas) = landing.values.split_at_mut(self.system.state_count());
        states.copy_from_slice(&self.evaluator.values[self.system.size()..]);
        for (areas, column) in areas.chunks_mut(2).zip(self.timeline.memories.operands()) {
            areas[0] += length * self.point[column];
            areas[1] += length * self.point[column].abs();
        }
        for (peak, value) in landing.peaks.iter_mut().zip(&landing.values) {
            *peak = peak.max(value.abs());
        }
    }
}
