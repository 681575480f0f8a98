//! How much error each channel may have.
//!
//! A model may be in picoamps or kilowatts, so what counts as zero follows the largest value seen
//! in the channel's group.

use std::ops::Range;

use amsel_numerics::vector::{greater, largest, lesser, widely};
use rustc_hash::FxHashMap;

use super::Options;
use super::evaluator::Evaluator;
use crate::graph::{Function, Op, Reads};
use crate::{Role, System, ToleranceGroup, UnknownId};

/// No tolerance is smaller, unless the caller asks for it.
const FLOOR: f64 = 1e-15;
/// Values below this fraction of their group's peak need no relative accuracy.
const NEGLIGIBLE: f64 = 1e-2;
/// The part of a channel's recent size that is remembered after a step, through a zero crossing.
const MEMORY: f64 = 0.8;
/// An algebraic value has only the error of interpolation, a fraction of that of integration.
const ALGEBRAIC_IMPORTANCE: f64 = 0.4;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Kinship {
    Named(ToleranceGroup),
    Potentials,
    Flows,
    Family(UnknownId),
}

#[derive(Clone, Copy, Debug)]
struct Channel {
    group: u32,
    /// Its size does not count in its group.
    is_guest: bool,
    /// An error in a state persists, so its tolerance is below this whatever its group's peak.
    cap: f64,
    is_state: bool,
    /// It sets the accuracy of its states, so they cannot excuse it.
    is_strain: bool,
    /// Jitter that shorter steps did not remove.
    noise: f64,
    /// How far the tolerances of the states let it move, at `Tolerances::relaxed_at`.
    relaxation: f64,
}

#[derive(Debug)]
pub(super) struct Tolerances {
    pub(super) reltol: f64,
    abstol: Option<f64>,
    channels: Vec<Channel>,
    group_peaks: Vec<f64>,
    /// The groups whose size no equation has.
    auxiliary: Range<usize>,
    /// The groups and slots of eliminated unknowns that are known, such as supply voltages.
    known: Vec<(u32, usize)>,
    /// The leading coefficient for which the relaxations were found.
    relaxed_at: f64,
    importance: Vec<f64>,
    /// The absolute tolerances, for Newton's method and for the error of a step.
    strict: Vec<f64>,
    absolute: Vec<f64>,
    /// What Newton's method may leave beyond that, since no iteration would remove it.
    slack: Vec<f64>,
    /// However far a phase has run, it is needed to a part of a turn.
    turn: Vec<f64>,
    /// The most size that counts: a turn, or less for a state that creeps.
    most_size: Vec<f64>,
    pub(super) envelope: Vec<f64>,
    peak: Vec<f64>,
    /// Both as they were before the restarts at the present time.
    lasting: [Vec<f64>; 2],
    /// One over the error that the step being judged may have.
    pub(super) precision: Vec<f64>,
}

impl Tolerances {
    pub(super) fn new(system: &System, options: &Options) -> Self {
        let (model, count) = (&system.model, system.channels.count);
        let mut groups = FxHashMap::default();
        let mut group_of = |id: UnknownId| {
            let variable = model.unknowns[id.index()];
            let kinship = match (variable.declaration.group, variable.role()) {
                (Some(group), _) => Kinship::Named(group),
                (None, Role::Potential) => Kinship::Potentials,
                (None, Role::Flow) => Kinship::Flows,
                (None, Role::Free) => Kinship::Family(variable.family.unwrap_or(id)),
            };
            let next = (count + groups.len()) as u32;
            *groups.entry(kinship).or_insert(next)
        };
        let cap = |at_default: f64| (at_default * options.reltol / 1e-4).max(FLOOR);
        let alone = |group| Channel {
            group,
            is_guest: false,
            cap: cap(1e-9),
            is_state: false,
            is_strain: false,
            noise: 0.0,
            relaxation: 0.0,
        };
        let mut channels: Vec<_> = (0..count as u32).map(alone).collect();
        let mut importance = vec![ALGEBRAIC_IMPORTANCE; count];

        for (column, &id) in system.reduction.columns.iter().enumerate() {
            let variable = model.unknowns[id.index()];
            channels[column].group = group_of(id);
            if variable.role() == Role::Potential || variable.family.is_some() {
                channels[column].cap = cap(1e-6);
            }
            if variable.is_multiplier {
                importance[column] = 0.0;
            }
        }
        let ungrouped = system.channels.watched.iter().filter(|watched| watched.group.is_none());
        let watched: FxHashMap<_, _> = ungrouped.map(|it| (it.node, it.channel)).collect();
        let mut known = Vec::new();
        for (unknown, definition) in system.reduction.definitions.iter().enumerate() {
            let Some(value) = definition.map(|definition| definition.value) else { continue };
            if !model.graph.reads(value, Reads::SOLUTION) {
                known.push((group_of(UnknownId::new(unknown)), system.slot(value)));
            } else if let Some(&channel) = watched.get(&value) {
                channels[channel].group = group_of(UnknownId::new(unknown));
            }
        }
        let inhabited = (count + groups.len()) as u32;
        for watched in &system.channels.watched {
            let Some(group) = watched.group else { continue };
            let next = (count + groups.len()) as u32;
            let channel = &mut channels[watched.channel];
            channel.group = *groups.entry(Kinship::Named(group)).or_insert(next);
            channel.is_guest = channel.group < inhabited;
        }
        for (state, &channel) in system.channels.of_state.iter().enumerate() {
            if system.is_derivative_read[state] {
                channels[channel as usize].is_state = true;
                importance[channel as usize] = 1.0;
            }
        }
        for &(channel, position) in &system.channels.strains {
            let like = channels[system.column_of[position.index()]];
            let strain =
                Channel { is_guest: true, is_state: true, is_strain: true, cap: cap(1e-9), ..like };
            (channels[channel], importance[channel]) = (strain, 1.0);
        }
        system.channels.derivatives.iter().for_each(|&(_, channel)| importance[channel] = 0.0);
        importance[system.channels.passive.clone()].fill(0.0);
        let [strict, absolute, slack, envelope, peak, precision] =
            [(); 6].map(|()| vec![0.0; count]);
        let turn = turns(system);
        Self {
            reltol: options.reltol,
            abstol: options.abstol,
            channels,
            group_peaks: vec![0.0; count + groups.len()],
            auxiliary: system.channels.auxiliary.clone(),
            known,
            relaxed_at: f64::INFINITY,
            importance,
            strict,
            absolute,
            slack,
            most_size: turn.clone(),
            turn,
            envelope,
            peak,
            lasting: Default::default(),
            precision,
        }
    }

    /// Notes the values at a solution point.
    pub(super) fn record(&mut self, values: &[f64]) {
        let channels = self.envelope.iter_mut().zip(&mut self.peak).zip(values);
        let record = |((envelope, peak), value): ((&mut f64, &mut f64), &f64)| {
            *envelope = greater(value.abs(), MEMORY * *envelope);
            *peak = greater(value.abs(), *peak);
        };
        widely(
            #[inline(always)]
            move || channels.for_each(record),
        );
    }

    /// Before a restart. If it `replaces` one at the same time, whose solution lasted no time and may
    /// be of any size, that is forgotten.
    pub(super) fn prepare_restart(&mut self, replaces: bool) {
        let [envelope, peak] = &mut self.lasting;
        if replaces && !peak.is_empty() {
            self.envelope.clone_from(envelope);
            self.peak.clone_from(peak);
        } else {
            envelope.clone_from(&self.envelope);
            peak.clone_from(&self.peak);
        }
    }

    /// Forgets the points that were tried on the way to the quiescent one.
    pub(super) fn forget(&mut self) {
        for sizes in [&mut self.envelope, &mut self.peak, &mut self.group_peaks] {
            sizes.fill(0.0);
        }
    }

    /// Recomputes the absolute tolerances, for steps with this leading coefficient.
    pub(super) fn refresh(&mut self, system: &System, evaluator: &Evaluator, leading: f64) {
        let known = self.known.iter().map(|&(group, slot)| (group, evaluator.slots[slot].abs()));
        let members = self.channels.iter().zip(&self.peak).filter(|(channel, _)| !channel.is_guest);
        let seen = members.map(|(channel, &peak)| (channel.group, peak));
        for (group, size) in known.filter(|(_, size)| size.is_finite()).chain(seen) {
            if size > self.group_peaks[group as usize] {
                self.group_peaks[group as usize] = size;
            }
        }
        let still_relaxed = (leading / self.relaxed_at).min(1.0);
        let tolerances = self.strict.iter_mut().zip(&mut self.absolute).zip(&mut self.slack);
        for (channel, ((strict, absolute), slack)) in self.channels.iter_mut().zip(tolerances) {
            let scaled =
                NEGLIGIBLE * self.reltol * self.group_peaks[channel.group as usize] + FLOOR;
            *strict = self.abstol.unwrap_or(lesser(scaled, channel.cap));
            *absolute = if channel.is_state { *strict } else { self.abstol.unwrap_or(scaled) };
            *absolute += channel.noise + still_relaxed * channel.relaxation;
            *slack = 0.1 * still_relaxed * (channel.noise + channel.relaxation);
            channel.noise *= 0.9;
        }
        // A charge or a difference has the tolerance that its unknowns give it.
        let states = &system.jacobian.q.pattern;
        for &(state, channel) in &system.channels.composites {
            let parts = states.entries(state);
            let derived: f64 = parts
                .map(|entry| evaluator.q[entry].abs() * self.strict[states.column(entry)])
                .sum();
            if derived > 0.0 {
                let Channel { noise, relaxation, .. } = self.channels[channel];
                self.absolute[channel] = derived + noise + still_relaxed * relaxation;
                self.strict[channel] = derived;
            }
        }
    }

    pub(super) fn bound_size(&mut self, channel: usize, most: f64) {
        self.most_size[channel] = most.min(self.turn[channel]);
    }

    /// The error allowed in a channel that has this value.
    #[inline]
    pub(super) fn of(&self, channel: usize, value: f64) -> f64 {
        let size = lesser(greater(value.abs(), self.envelope[channel]), self.most_size[channel]);
        self.strict[channel] + self.reltol * size
    }

    /// The size of a change to the unknowns, in units of their tolerances.
    pub(super) fn norm(&self, unknowns: &[f64], change: &[f64]) -> f64 {
        let sizes = unknowns.iter().zip(&self.envelope).zip(&self.most_size);
        let floors = self.strict.iter().zip(&self.slack).zip(&self.importance);
        let reltol = self.reltol;
        let ratios = sizes.zip(floors).zip(change).map(move |((sizes, floors), change)| {
            let (((value, &recent), &most), ((strict, slack), &importance)) = (sizes, floors);
            let size = lesser(greater(value.abs(), recent), most);
            let ratio = change / (strict + reltol * size + slack);
            if importance > 0.0 { ratio } else { 0.0 }
        });
        widely(
            #[inline(always)]
            move || largest(ratios),
        )
    }

    /// Clips a step of Newton's method. Far from where it was taken, a tangent says only which way
    /// to go. Returns whether anything was clipped.
    pub(super) fn restrain(&self, system: &System, point: &[f64], change: &mut [f64]) -> bool {
        let mut is_clipped = false;
        for &column in &system.program.nonlinear_columns {
            if change[column].abs() > 0.9 {
                let reach = 0.9 * point[column].abs().max(self.scale(column)).max(1.0);
                is_clipped |= change[column].abs() > reach;
                change[column] = change[column].clamp(-reach, reach);
            }
        }
        is_clipped
    }

    pub(super) fn is_state(&self, channel: usize) -> bool {
        self.channels.get(channel).is_some_and(|channel| channel.is_state)
    }

    /// The largest value seen in the channel's group.
    pub(super) fn scale(&self, channel: usize) -> f64 {
        self.group_peaks[self.channels[channel].group as usize]
    }

    /// Sets [`precision`](Self::precision) for a step that ends at `values`.
    pub(super) fn weigh(&mut self, values: &[f64]) {
        let sizes = values.iter().zip(&self.envelope).zip(&self.most_size);
        let weights = self.importance.iter().zip(&self.absolute);
        let (channels, reltol) = (self.precision.iter_mut().zip(sizes).zip(weights), self.reltol);
        widely(
            #[inline(always)]
            move || {
                for ((precision, ((value, &recent), &most)), (importance, absolute)) in channels {
                    let size = greater(value.abs(), recent);
                    let beyond = if size > most { 1e-12 * size } else { 0.0 };
                    *precision = importance / (absolute + reltol * lesser(size, most) + beyond);
                }
            },
        );
    }

    /// As [`weigh`](Self::weigh), but only for the states, and relative to their peaks.
    pub(super) fn weigh_coarsely(&mut self) {
        for (channel, precision) in self.precision.iter_mut().enumerate() {
            let tolerance = self.absolute[channel] + self.reltol * self.peak[channel];
            *precision = f64::from(self.channels[channel].is_state) / tolerance;
        }
    }

    /// Asks no channel to be more accurate than the states let it be, given its `movement` when they
    /// are off by their tolerances. The current of a capacitor on a source could not get there by
    /// shorter steps, nor could a fast state that follows the derivative of another.
    pub(super) fn relax(&mut self, leading: f64, movement: &[f64]) {
        self.relaxed_at = leading;
        for (at, movement) in movement.iter().map(|movement| movement.abs()).enumerate() {
            let beyond_own = 0.3 * greater(movement - 2.0 * self.of(at, 0.0), 0.0);
            let channel = &mut self.channels[at];
            let relaxation = if channel.is_state { beyond_own } else { movement };
            channel.relaxation =
                if relaxation.is_finite() && !channel.is_strain { relaxation } else { 0.0 };
        }
    }

    /// Accepts as rounding noise each tiny `excess` over a prediction that did no better than the
    /// `previous` value would have. Returns whether there was one that mattered.
    pub(super) fn tolerate_noise(
        &mut self,
        excess: &[f64],
        values: &[f64],
        previous: &[f64],
    ) -> bool {
        let mut has_changed = false;
        let peaks =
            self.group_peaks.iter().enumerate().filter(|(at, _)| !self.auxiliary.contains(at));
        let largest = peaks.fold(0.0, |largest, (_, &peak)| peak.max(largest));
        for (at, channel) in self.channels.iter_mut().enumerate() {
            let jitter = excess[at].abs();
            // A restart finds the algebraic values of index two to only about this accuracy.
            let inexact = if channel.is_state {
                0.0
            } else {
                1e-4 * self.group_peaks[channel.group as usize]
            };
            let ceiling = channel.cap + 1e-11 * largest + inexact;
            if jitter * self.precision[at] > 0.02
                && jitter >= 0.5 * (values[at] - previous[at]).abs()
                && jitter < ceiling
            {
                channel.noise = channel.noise.max(50.0 * jitter);
                has_changed = true;
            }
        }
        has_changed
    }
}

/// For each channel that is the argument of a sine or a cosine, the change that makes one turn.
fn turns(system: &System) -> Vec<f64> {
    let (model, graph) = (&system.model, &system.model.graph);
    let residuals = system.reduction.rows.iter().map(|&row| model.equations[row].residual);
    let roots = residuals.chain(system.channels.watched.iter().map(|watched| watched.node));
    let mut turns = vec![f64::INFINITY; system.channels.count];
    for node in graph.under(roots, |node| !graph.reads(node, Reads::UNKNOWN)) {
        let Op::Unary(Function::Sin | Function::Cos, angle) = graph.op(node) else { continue };
        for (term, factor) in graph.linear_form(angle).terms {
            if let Op::Unknown(id) = graph.op(term) {
                let turn = &mut turns[system.column_of[id.index()]];
                *turn = turn.min(std::f64::consts::TAU / factor.abs());
            }
        }
    }
    turns
}
