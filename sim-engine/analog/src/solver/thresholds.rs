//! Thresholds: which side each is on, and when it crosses.

use amsel_numerics::roots::first_positive;

use super::{Phase, Solver};
use crate::{Host, InputId, ThresholdId};

#[derive(Clone, Copy, Debug, Default)]
struct Threshold {
    is_above: bool,
    /// How far it may lie on the other side without flipping. A crossing is found on the
    /// interpolant, and solving afresh there can undo it by as much as the tolerance.
    excused: f64,
    /// The most that the coming restart may excuse.
    band: f64,
}

#[derive(Debug)]
pub(super) struct Thresholds {
    all: Vec<Threshold>,
    /// The next crossing of each threshold that has one in the last step.
    crossings: Vec<(f64, ThresholdId)>,
    flipped: Vec<ThresholdId>,
    /// Those that have crossed since the last step with a length.
    crossed: Vec<ThresholdId>,
    /// How far the caller has come.
    pub(super) passed: f64,
}

impl Thresholds {
    pub(super) fn new(is_above: &[bool]) -> Self {
        Self {
            all: is_above
                .iter()
                .map(|&is_above| Threshold { is_above, ..Default::default() })
                .collect(),
            crossings: Vec::new(),
            flipped: Vec::new(),
            crossed: Vec::new(),
            passed: 0.0,
        }
    }

    pub(super) fn has_just_crossed(&self) -> bool {
        !self.crossed.is_empty()
    }

    fn ids(&self) -> impl Iterator<Item = ThresholdId> + use<> {
        (0..self.all.len()).map(ThresholdId::new)
    }

    fn flip(&mut self, id: ThresholdId) {
        let threshold = &mut self.all[id.index()];
        *threshold = Threshold { is_above: !threshold.is_above, ..Threshold::default() };
    }
}

impl Solver {
    /// The earliest time in the last step, not yet passed, at which a threshold has just crossed.
    pub fn next_crossing(&self) -> Option<f64> {
        self.thresholds.crossings.iter().map(|&(time, _)| time).reduce(f64::min)
    }

    /// Moves the thresholds on to `time`, which may be rounded up as for a restart, and sets
    /// [`flipped`](Self::flipped).
    pub fn pass_to(&mut self, host: &mut dyn Host, time: f64) {
        self.thresholds.flipped.clear();
        self.thresholds.passed = self.thresholds.passed.max(time);
        // The caller's time has been through its own clock and back.
        let reach = time + 4.0 * f64::EPSILON * time;
        let mut position = 0;
        while let Some(&(mut crossing, id)) = self.thresholds.crossings.get(position) {
            let was_above = self.is_above(id);
            while crossing <= reach {
                self.thresholds.flip(id);
                self.thresholds.passed = self.thresholds.passed.max(crossing);
                let next = self.first_crossing(host, id, crossing).filter(|&next| next > crossing);
                crossing = next.unwrap_or(f64::INFINITY);
            }
            if self.is_above(id) != was_above {
                self.thresholds.flipped.push(id);
                self.thresholds.crossed.push(id);
            }
            self.thresholds.crossings[position].0 = crossing;
            position += 1;
        }
        self.thresholds.crossings.retain(|(crossing, _)| crossing.is_finite());
    }

    /// Does the work of a restart at `time`, but keeps the last step, if the new inputs only move
    /// the levels of thresholds. Returns whether that is so.
    pub fn move_levels(&mut self, host: &mut dyn Host, time: f64) -> bool {
        let is_level = |input: &InputId| self.system.is_level[input.index()];
        if self.phase != Phase::Running
            || self.has_failed_restart
            || !self.changed_inputs.iter().all(is_level)
        {
            return false;
        }
        let time = self.within_step(time);
        self.apply_inputs();
        self.evaluator.refresh_levels(&self.system, host);
        self.thresholds.crossings.clear();
        self.thresholds.flipped.clear();
        self.thresholds.passed = self.thresholds.passed.max(time);
        for id in self.thresholds.ids() {
            if self.trespass(host, id, time) > self.margin(id) {
                self.thresholds.flip(id);
                self.thresholds.flipped.push(id);
            }
            if let Some(crossing) = self.first_crossing(host, id, time) {
                self.thresholds.crossings.push((crossing, id));
            }
        }
        true
    }

    /// The thresholds that the last quiescent solution, restart, `move_levels` or `pass_to` changed.
    pub fn flipped(&self) -> &[ThresholdId] {
        &self.thresholds.flipped
    }

    pub fn is_above(&self, threshold: ThresholdId) -> bool {
        self.thresholds.all[threshold.index()].is_above
    }

    /// How far the threshold is on the side that would flip it.
    fn trespass(&mut self, host: &mut dyn Host, id: ThresholdId, time: f64) -> f64 {
        let [a, b] = self.system.channels.thresholds[id.index()].clone();
        let excess = self.output(host, &a, time) - self.output(host, &b, time);
        if self.is_above(id) { -excess } else { excess }
    }

    /// The sum of a `measure` of each channel that the threshold reads.
    fn weighted(&self, id: ThresholdId, measure: impl Fn(usize) -> f64) -> f64 {
        let channels = &self.system.channels;
        let terms = channels.thresholds[id.index()].iter().flat_map(|side| channels.terms(side));
        terms.map(|(channel, weight)| weight.abs() * measure(channel)).sum()
    }

    /// The trespass that does not count, since it may be rounding error or is excused.
    fn margin(&self, id: ThresholdId) -> f64 {
        let size = self.weighted(id, |channel| self.tolerances.envelope[channel]);
        let floor = self.weighted(id, |channel| self.tolerances.scale(channel));
        64.0 * f64::EPSILON * size + f64::EPSILON * floor + self.thresholds.all[id.index()].excused
    }

    fn first_crossing(&mut self, host: &mut dyn Host, id: ThresholdId, from: f64) -> Option<f64> {
        let (channels, end) = (&self.system.channels, self.time);
        let [a, b] = &channels.thresholds[id.index()];
        let terms = channels.terms(a).chain(channels.terms(b).map(|(channel, w)| (channel, -w)));
        let shape = self.history.polynomial(self.degree, terms);
        let offset =
            |side: &crate::system::Output| self.evaluator.slots[self.system.slot(side.offset)];
        let newest = shape.at(self.history.time(0)) + offset(a) - offset(b);
        let trespass = if self.is_above(id) { -newest } else { newest };
        // A function of time is evaluated exactly, and may differ a little from its channel.
        let doubt = if a.is_timed || b.is_timed { 2.0 } else { 1.01 };
        if trespass + doubt * shape.variation(from) < -self.margin(id) || from > end {
            return None;
        }
        let margin = self.margin(id);
        first_positive(from, end, |time| self.trespass(host, id, time) - margin)
    }

    /// Looks for crossings in the step just taken.
    pub(super) fn find_crossings(&mut self, host: &mut dyn Host) {
        self.thresholds.crossings.clear();
        if self.time > self.start {
            self.thresholds.crossed.clear();
        }
        let from =
            if self.time > self.start { self.start.max(self.thresholds.passed) } else { self.time };
        for id in self.thresholds.ids() {
            if self.thresholds.all[id.index()].excused > 0.0 {
                let [first, last] = [from, self.time].map(|time| self.trespass(host, id, time));
                // What is not on its way back has jumped, not slipped.
                if first < 0.0 || (self.time > from && last >= first) {
                    self.thresholds.all[id.index()].excused = 0.0;
                }
            }
            if let Some(crossing) = self.first_crossing(host, id, from) {
                self.thresholds.crossings.push((crossing, id));
            }
        }
    }

    /// Before a restart at `time`, notes which thresholds have only just crossed.
    pub(super) fn note_near_thresholds(&mut self, host: &mut dyn Host, time: f64) {
        for position in 0..self.thresholds.crossed.len() {
            let id = self.thresholds.crossed[position];
            let band = 2.0 * self.weighted(id, |channel| self.tolerances.of(channel, 0.0));
            let is_near = self.trespass(host, id, time).abs() <= band;
            self.thresholds.all[id.index()].band = if is_near { band } else { 0.0 };
        }
    }

    /// After a restart, keeps the state of those if they have slipped back by a hair.
    pub(super) fn excuse_near_thresholds(&mut self, host: &mut dyn Host) {
        for position in 0..self.thresholds.crossed.len() {
            let id = self.thresholds.crossed[position];
            let trespass = self.trespass(host, id, self.time);
            let threshold = &mut self.thresholds.all[id.index()];
            if trespass <= std::mem::take(&mut threshold.band) {
                threshold.excused = threshold.excused.max(1.001 * trespass);
            }
        }
    }

    /// Flips these thresholds, and leaves the others for a later solution at the same time.
    pub(super) fn flip_only(&mut self, ids: Vec<ThresholdId>) {
        self.thresholds.crossings.clear();
        self.thresholds.passed = self.time;
        ids.iter().for_each(|&id| self.thresholds.flip(id));
        self.thresholds.flipped = ids;
    }

    /// Has these thresholds, and no others, cross at the present time.
    pub(super) fn cross_only(&mut self, ids: Vec<ThresholdId>) {
        self.thresholds.crossings = ids.into_iter().map(|id| (self.time, id)).collect();
    }

    /// The thresholds that the channels take to the other side during a jump, and beyond the values
    /// before and after it.
    pub(super) fn crossed_by_impulse(&self, during: &[f64]) -> Vec<ThresholdId> {
        let channels = &self.system.channels;
        let is_crossed = |&id: &ThresholdId| {
            let [a, b] = channels.thresholds[id.index()].each_ref().map(|side| {
                let offset = self.evaluator.slots[self.system.slot(side.offset)];
                channels.terms(side).fold(offset, |sum, (at, weight)| sum + weight * during[at])
            });
            let [before, peak, after] = [&self.predicted, during, &self.next]
                .map(|it| self.weighted(id, |at| it[at].abs()));
            let trespass = if self.is_above(id) { b - a } else { a - b };
            trespass > 0.0 && peak > 1e3 * before && peak > 1.5 * after
        };
        self.thresholds.ids().filter(|_| !during.is_empty()).filter(is_crossed).collect()
    }

    /// Flips the thresholds that a new solution has put on the other side.
    pub(super) fn reconcile_thresholds(&mut self, host: &mut dyn Host) {
        self.excuse_near_thresholds(host);
        self.thresholds.crossings.clear();
        self.thresholds.flipped.clear();
        self.thresholds.passed = self.time;
        for id in self.thresholds.ids() {
            if self.trespass(host, id, self.time) > self.margin(id) {
                self.thresholds.flip(id);
                self.thresholds.flipped.push(id);
            }
        }
    }
}
