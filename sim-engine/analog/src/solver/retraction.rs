//! Jumps that are taken back, since the digital side has not had its last word at that instant.
//!
//! Two switches that change in successive delta cycles leave an inductor open for no time at all,
//! and a diode that waits for its threshold turns on only once the impulse has reached it. Neither
//! may cost the inductor its current.

use super::Solver;
use super::point::Condition;
use crate::{Host, ThresholdId};

/// So often at one instant an impulse may flip thresholds, before its jump stands regardless.
const MOST_FLIPS: u32 = 16;

#[derive(Debug, Default)]
pub(super) struct Retraction {
    /// The point and the conditions that the last restart began with.
    pub(super) point: Vec<f64>,
    held: Vec<Condition>,
    /// The channels during its jump, if it had one and there are thresholds.
    impulse: Vec<f64>,
    /// The states that the next restart takes from before that jump, with their values.
    taken_back: Vec<(usize, f64)>,
    /// The slots of the inputs that have changed since the last solution that stood, with their values in it.
    inputs: Vec<(usize, f64)>,
    /// How often impulses have flipped thresholds since the last step.
    pub(super) flips: u32,
}

impl Solver {
    /// Puts the states whose jump was taken back into `self.predicted`.
    pub(super) fn restore_states(&mut self) {
        for &(state, value) in &self.retraction.taken_back {
            self.predicted[self.system.channels.of_state[state] as usize] = value;
        }
    }

    /// Before new inputs are applied.
    pub(super) fn note_inputs_before(&mut self) {
        if self.retraction.taken_back.is_empty() {
            self.retraction.inputs.clear();
        }
        for &input in &self.changed_inputs {
            let slot = self.system.program.layout.input(input);
            if self.retraction.taken_back.is_empty()
                || self.retraction.inputs.iter().all(|it| it.0 != slot)
            {
                self.retraction.inputs.push((slot, self.evaluator.slots[slot]));
            }
        }
    }

    /// Takes note of the point and the conditions from which a restart is about to be solved.
    pub(super) fn note_departure(&mut self) {
        self.retraction.point.clone_from(&self.point);
        self.jump.areas.clear();
        self.retraction.held.clone_from(&self.instant.conditions);
        self.retraction.impulse.clear();
    }

    /// Takes `self.point` as what the thresholds see during the jump.
    pub(super) fn note_impulse(&mut self, host: &mut dyn Host) {
        if self.system.model.thresholds.is_empty() {
            return;
        }
        let (size, impulse) = (self.system.size(), &mut self.retraction.impulse);
        impulse.clone_from(&self.predicted);
        impulse[..size].copy_from_slice(&self.point[..size]);
        self.evaluator.watch(&self.system, host, &self.point, impulse);
    }

    /// After a restart: takes its jump back if the inputs are `passing`, or if its impulse crosses
    /// thresholds, and then returns those. Another restart is due after that.
    pub(super) fn retract_jump(
        &mut self,
        host: &mut dyn Host,
        is_passing: bool,
    ) -> Option<Vec<ThresholdId>> {
        let earlier = std::mem::take(&mut self.retraction.taken_back);
        let driven = self.driven_states();
        if driven.is_empty() {
            let is_as_before = |&(slot, value): &(usize, f64)| self.evaluator.slots[slot] == value;
            if !earlier.is_empty()
                && self.retraction.flips == 0
                && self.retraction.inputs.iter().all(is_as_before)
            {
                self.doubt_jump(
                    host,
                    self.time,
                    &Vec::from_iter(earlier.iter().map(|it| it.0)),
                    true,
                );
            }
            return None;
        }
        let crossed = match is_passing || self.retraction.flips >= MOST_FLIPS {
            true => Vec::new(),
            false => self.crossed_by_impulse(&self.retraction.impulse),
        };
        if !is_passing && crossed.is_empty() {
            return None;
        }
        self.retraction.flips += u32::from(!is_passing);
        self.retraction.taken_back = driven;
        self.timeline.memories.retract_impulses();
        self.jump.retract(self.time);
        (self.is_restart_due, self.has_failed_restart) = (true, true);
        Some(crossed)
    }

    /// The states that an impulse has moved, with their old values. One whose derivative no
    /// equation reads at present has simply been set.
    fn driven_states(&self) -> Vec<(usize, f64)> {
        let value_of = |state: usize| self.next[self.system.channels.of_state[state] as usize];
        let mut jumped: Vec<_> = self.states_moved(&self.retraction.held, value_of).collect();
        if !jumped.is_empty() {
            let mut is_read = self.system.is_defining.clone();
            for (entry, &slope) in self.evaluator.d.iter().enumerate() {
                is_read[self.system.jacobian.d.pattern.column(entry)] |= slope != 0.0;
            }
            jumped.retain(|&(state, _)| is_read[state]);
        }
        jumped
    }
}
