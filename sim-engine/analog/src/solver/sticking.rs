//! Comparisons whose two sides are driven together from either way, as by dry friction.
//!
//! Such a *contact* takes a value between false and true, which blends the two branches, and each
//! step finds the blend that keeps the two sides equal (Filippov). At false or true it lets go.

use amsel_numerics::newton::Setback;

use super::Solver;
use crate::graph::Binary;
use crate::system::Kind;
use crate::{Failure, Host};

/// The change of a blend by which its effect is measured, and the most that needs no second look.
const NUDGE: f64 = 1e-2;
const SETTLED: f64 = 1e-3;
const MOST_ROUNDS: usize = 8;
const MOST_SWEEPS: usize = 1000;

#[derive(Clone, Copy, Debug)]
pub(super) struct Contact {
    /// The position of a switch that compares for order, or rounds.
    switch: usize,
    blend: f64,
    /// The blend at the start of the last step, and at its end.
    course: [f64; 2],
    /// Of one that rounds: its operand at the edge, and its value below that.
    edge: Option<[f64; 2]>,
}

impl Solver {
    /// Makes contacts of the switches that differ from the last solution, as last evaluated.
    pub(super) fn add_contacts(&mut self) {
        let relations = &self.system.program.relations;
        for (switch, relation) in relations.iter().enumerate() {
            let Some([old, new]) = self.evaluator.pending_flip(&self.system, switch) else {
                continue;
            };
            let is_stair = matches!(relation.kind, Kind::Unary(_)) && (new - old).abs() == 1.0;
            if (relation.is_order || is_stair) && !self.is_in_contact(switch) {
                let operand = self.evaluator.slots[relation.operands[0].index()];
                let edge = is_stair.then(|| [0.5 * (2.0 * operand).round(), old.min(new)]);
                self.switching.contacts.push(Contact {
                    switch,
                    blend: 0.5,
                    course: [0.5; 2],
                    edge,
                });
            }
        }
    }

    fn is_in_contact(&self, switch: usize) -> bool {
        let relations = &self.system.program.relations;
        let mut contacts = self.switching.contacts.iter();
        contacts.any(|contact| relations[contact.switch].likeness(&relations[switch]).is_some())
    }

    /// Whether a switch other than the contacts has flipped, on the interpolant.
    pub(super) fn has_flipped_while_stuck(&mut self, host: &mut dyn Host, time: f64) -> bool {
        self.evaluate_frozen_within_step(host, time);
        self.other_flips().next().is_some()
    }

    /// The switches other than the contacts that would flip as last evaluated, with their new values.
    fn other_flips(&self) -> impl Iterator<Item = (usize, f64)> {
        (0..self.system.program.relations.len()).filter_map(|switch| {
            let [_, new] = self.evaluator.pending_flip(&self.system, switch)?;
            (!self.is_in_contact(switch)).then_some((switch, new))
        })
    }

    /// Takes note of the blends of a step just accepted.
    pub(super) fn note_blends(&mut self) {
        let is_first = self.start == self.restarted_at;
        for contact in &mut self.switching.contacts {
            contact.course =
                [if is_first { contact.blend } else { contact.course[1] }, contact.blend];
        }
    }

    /// Has `solve` make a restart with the blends as they are at `time`. Returns whether that holds,
    /// which it does not if a gap has opened.
    pub(super) fn solve_stuck(
        &mut self,
        host: &mut dyn Host,
        time: f64,
        solve: impl Fn(&mut Self, &mut dyn Host) -> Result<(), Failure>,
    ) -> bool {
        if self.degree > 0 {
            let part = (time - self.start) / (self.history.time(0) - self.start);
            for Contact { blend, course: [first, last], .. } in &mut self.switching.contacts {
                *blend = *first + part.clamp(0.0, 1.0) * (*last - *first);
            }
        }
        self.impose_blends();
        self.evaluator.is_frozen = true;
        for _ in 0..MOST_ROUNDS {
            if solve(self, host).is_err() {
                break;
            }
            self.evaluate_states(host);
            self.evaluator.watch(&self.system, host, &self.point, &mut self.next);
            if self.switching.contacts.iter().any(|contact| self.has_opened(contact)) {
                break;
            }
            let flips: Vec<_> = self.other_flips().collect();
            if flips.is_empty() {
                return true;
            }
            flips.into_iter().for_each(|(switch, value)| self.evaluator.freeze_at(switch, value));
            self.interpolate_point(time);
        }
        self.evaluator.is_frozen = false;
        self.interpolate_point(time);
        false
    }

    /// The two values that a contact holds together, as last evaluated: that of its false side first.
    fn sides(&self, contact: &Contact) -> [f64; 2] {
        let operands = self.system.program.relations[contact.switch].operands;
        let [less, more] = operands.map(|slot| self.evaluator.slots[slot.index()]);
        [contact.edge.map_or(less, |[edge, _]| edge), more]
    }

    fn has_opened(&self, contact: &Contact) -> bool {
        let [less, more] = self.sides(contact);
        (more - less).abs() > 1e-9 * (more.abs() + less.abs()) + 1e-12
    }

    /// Drops the contacts that have let go.
    pub(super) fn release_contacts(&mut self) {
        // A load that rises from nothing needs no blend at first, but will.
        let mut contacts = std::mem::take(&mut self.switching.contacts);
        contacts.retain(|it| (0.0 < it.blend && it.blend < 1.0) || !self.has_opened(it));
        self.switching.contacts = contacts;
    }

    /// Drops all contacts, each at the nearer of false and true.
    pub(super) fn abandon_contacts(&mut self) {
        self.switching.contacts.iter_mut().for_each(|it| it.blend = it.blend.round());
        self.impose_blends();
        self.switching.contacts.clear();
    }

    /// As [`correct`](Self::correct), with the blends among the unknowns.
    pub(super) fn correct_stuck(
        &mut self,
        host: &mut dyn Host,
        end: f64,
        degree: usize,
    ) -> Result<(), Setback> {
        for _ in 0..MOST_ROUNDS {
            let (mut solution, gaps) = self.try_blends(host, end, degree)?;
            let mut effects = Vec::new();
            for at in 0..gaps.len() {
                let blend = self.switching.contacts[at].blend;
                let nudge = if blend < 0.5 { NUDGE } else { -NUDGE };
                self.switching.contacts[at].blend += nudge;
                let nudged = self.try_blends(host, end, degree);
                self.switching.contacts[at].blend = blend;
                let slopes = |new: Vec<f64>, old: &[f64]| -> Vec<f64> {
                    new.iter().zip(old).map(|(new, old)| (new - old) / nudge).collect()
                };
                let (moved, other_gaps) = nudged?;
                effects.push((slopes(moved, &solution), slopes(other_gaps, &gaps)));
            }
            let old: Vec<_> = self.switching.contacts.iter().map(|it| it.blend).collect();
            let changes = close_gaps(&old, gaps, |at| &effects[at].1);
            for (contact, change) in self.switching.contacts.iter_mut().zip(&changes) {
                contact.blend = (contact.blend + change).clamp(0.0, 1.0);
            }
            if changes.iter().all(|change| change.abs() <= SETTLED) {
                for (change, (slopes, _)) in changes.iter().zip(&effects) {
                    solution.iter_mut().zip(slopes).for_each(|(it, slope)| *it += change * slope);
                }
                self.trial = solution;
                self.impose_blends();
                self.evaluator.evaluate(&self.system, host, &self.trial);
                return self.fill_channels(host);
            }
        }
        Err(Setback::Diverged)
    }

    /// The solution for the present blends, and for each contact how far it is on its true side.
    fn try_blends(
        &mut self,
        host: &mut dyn Host,
        end: f64,
        degree: usize,
    ) -> Result<(Vec<f64>, Vec<f64>), Setback> {
        self.impose_blends();
        self.correct(host, end, degree)?;
        self.evaluator.evaluate(&self.system, host, &self.trial);
        let gaps =
            self.switching.contacts.iter().map(|it| self.sides(it)).map(|[less, more]| more - less);
        Ok((self.trial.clone(), gaps.collect()))
    }

    fn impose_blends(&mut self) {
        let relations = &self.system.program.relations;
        for &Contact { switch, blend, edge, .. } in &self.switching.contacts {
            for (other, relation) in relations.iter().enumerate() {
                let value = match relations[switch].likeness(relation) {
                    None => continue,
                    Some(_) if relation.kind == Kind::Binary(Binary::Equal) => 0.0,
                    Some(true) => blend + edge.map_or(0.0, |[_, below]| below),
                    Some(false) => 1.0 - blend,
                };
                self.evaluator.freeze_at(other, value);
            }
        }
    }
}

/// The changes of the blends after which each gap is closed, or else agrees with its blend of zero
/// or one. `slopes` gives the effect of one blend on all gaps (projected Gauss-Seidel).
fn close_gaps<'a>(
    blends: &[f64],
    mut gaps: Vec<f64>,
    slopes: impl Fn(usize) -> &'a Vec<f64>,
) -> Vec<f64> {
    let mut changes = vec![0.0; blends.len()];
    for _ in 0..MOST_SWEEPS {
        let mut has_moved = false;
        for (at, (change, blend)) in changes.iter_mut().zip(blends).enumerate() {
            let (own, gap) = (slopes(at)[at], gaps[at]);
            let wanted = if own < 0.0 || gap == 0.0 {
                gap / own.abs().max(f64::MIN_POSITIVE)
            } else {
                gap.signum()
            };
            let new = (*change + wanted).clamp(-blend, 1.0 - blend);
            let step = new - std::mem::replace(change, new);
            gaps.iter_mut().zip(slopes(at)).for_each(|(gap, slope)| *gap += step * slope);
            has_moved |= step.abs() > 1e-12 * new.abs() + 1e-18;
        }
        if !has_moved {
            break;
        }
    }
    changes
}
