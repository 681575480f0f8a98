//! Runs the tapes: the residuals, their Jacobian and the watched expressions at one point. A point
//! is the unknowns followed by the derivatives of the states.

use std::ops::Range;

use amsel_numerics::newton::Terrain;
use amsel_numerics::vector::{all_finite, differ, greater};

use crate::native::Routine;
use crate::system::{CallSpace, Kind, UNLIMITED};
use crate::{Host, NativeCode, System};

/// Beyond this argument, no gain makes much of the slope of `tanh`.
const FLAT: f64 = 12.0;

#[derive(Debug)]
pub(super) struct Evaluator {
    pub(super) slots: Vec<f64>,
    /// The residuals, then the states.
    pub(super) values: Vec<f64>,
    /// The entries of the Jacobian's blocks, and of `D·Q` on the pattern of `G`.
    pub(super) g: Vec<f64>,
    pub(super) d: Vec<f64>,
    pub(super) q: Vec<f64>,
    pub(super) storage: Vec<f64>,
    /// Counts the times that those were computed.
    pub(super) revision: u64,
    /// Whether the switches keep the values that they had at the last solution.
    pub(super) is_frozen: bool,
    /// Whether Newton's method has crossed a switch since [`rewind`](Self::rewind).
    pub(super) has_switched: bool,
    is_jacobian_stale: bool,
    linearised: Regime,
    settled: Regime,
    /// At the last solution.
    divisors: Vec<f64>,
    /// The arguments of the limiters at the last linearisation.
    limiters: Vec<f64>,
    space: CallSpace,
    bounds: Vec<f64>,
    native_residual: Routine,
    native_jacobian: Routine,
}

/// The values of the switches, and the arguments of the exponentials.
#[derive(Debug)]
struct Regime {
    switches: Vec<f64>,
    exponents: Vec<f64>,
}

impl Regime {
    /// Each run of its switches: among the slots, and in `switches`.
    fn runs<'a>(&self, system: &'a System) -> impl Iterator<Item = [Range<usize>; 2]> + use<'a> {
        let count = self.switches.len();
        system.program.switch_runs.iter().take_while(move |[_, own]| own.start < count).cloned()
    }

    fn has_other_switches(&self, system: &System, slots: &[f64]) -> bool {
        self.runs(system).any(|[run, own]| differ(&slots[run], &self.switches[own]))
    }

    fn save_switches(&mut self, system: &System, slots: &[f64]) {
        self.runs(system).for_each(|[run, own]| self.switches[own].copy_from_slice(&slots[run]));
    }
}

impl Evaluator {
    pub(super) fn new(system: &System, native: NativeCode) -> Self {
        let (jacobian, program) = (&system.jacobian, &system.program);
        let regime = |switches: usize| Regime {
            switches: vec![0.0; switches],
            exponents: vec![0.0; program.limits.len()],
        };
        Self {
            slots: system.initial_slots(),
            values: vec![0.0; system.values.len()],
            g: vec![0.0; jacobian.g.entries.len()],
            d: vec![0.0; jacobian.d.entries.len()],
            q: vec![0.0; jacobian.q.entries.len()],
            storage: vec![0.0; jacobian.g.entries.len()],
            revision: 0,
            is_frozen: false,
            has_switched: false,
            is_jacobian_stale: true,
            linearised: regime(program.residual_switches),
            settled: regime(program.switches.len()),
            divisors: vec![0.0; program.divisors.len()],
            limiters: Vec::new(),
            space: CallSpace::default(),
            bounds: vec![0.0; system.values.len()],
            native_residual: Routine::new(system.residual_source(), native),
            native_jacobian: Routine::new(system.jacobian_source(), native),
        }
    }

    pub(super) fn is_native(&self) -> bool {
        self.native_residual.is_compiled()
    }

    /// Recomputes what depends on the inputs alone.
    pub(super) fn refresh(&mut self, system: &System, host: &mut dyn Host) {
        system.program.fixed.run(&mut self.slots, false, host, &mut self.space);
        self.slots[system.program.layout.time] = f64::NAN;
        self.is_jacobian_stale = true;
    }

    /// As [`refresh`](Self::refresh), for inputs that no equation reads.
    pub(super) fn refresh_levels(&mut self, system: &System, host: &mut dyn Host) {
        system.program.fixed.run(&mut self.slots, false, host, &mut self.space);
    }

    pub(super) fn set_time(&mut self, system: &System, host: &mut dyn Host, time: f64) {
        if std::mem::replace(&mut self.slots[system.program.layout.time], time) != time {
            system.program.clock.run(&mut self.slots, false, host, &mut self.space);
        }
    }

    /// Computes [`values`](Self::values), at the time last set.
    pub(super) fn evaluate(
        &mut self,
        system: &System,
        host: &mut dyn Host,
        point: &[f64],
    ) -> Terrain {
        let program = &system.program;
        self.load(system, point);
        for ([limit, _], &exponent) in program.limits.iter().zip(&self.linearised.exponents) {
            self.slots[limit.index()] = exponent;
        }
        let (slots, values) = (&mut self.slots, &mut self.values);
        if self.is_frozen || !self.native_residual.run(system.residual_source(), slots, values) {
            program.residual.run(slots, self.is_frozen, host, &mut self.space);
            system.values.evaluate(slots, values);
        }

        let mut shift = 0.0;
        for ([limit, argument], &last) in program.limits.iter().zip(&self.linearised.exponents) {
            let exponent = self.slots[limit.index()];
            if exponent < self.slots[argument.index()] {
                return Terrain::Limited;
            }
            let matters =
                (greater(exponent, last) > -10.0) & (exponent < UNLIMITED || last < UNLIMITED);
            shift = greater(if matters { (exponent - last).abs() } else { 0.0 }, shift);
        }
        // With a high gain, a limiter swings far on a correction that is within the tolerance.
        for (argument, last) in program.limiters.iter().zip(&self.limiters) {
            let swing = (self.slots[argument.index()].clamp(-FLAT, FLAT) - last).abs();
            shift = greater(if swing >= 0.5 { swing } else { 0.0 }, shift);
        }
        if self.linearised.has_other_switches(system, &self.slots) {
            self.has_switched = true;
            return Terrain::Switched;
        }
        match shift {
            0.5.. => Terrain::Steep,
            0.1.. => Terrain::Curved,
            _ => Terrain::Familiar,
        }
    }

    fn load(&mut self, system: &System, point: &[f64]) {
        self.slots[..point.len()].copy_from_slice(point);
        if self.is_frozen {
            for (slot, &value) in system.program.switches.iter().zip(&self.settled.switches) {
                self.slots[slot.index()] = value;
            }
        }
    }

    /// Computes the Jacobian at the point last evaluated, unless it cannot have changed.
    pub(super) fn differentiate(&mut self, system: &System, host: &mut dyn Host) {
        let (jacobian, program) = (&system.jacobian, &system.program);
        self.linearised.save_switches(system, &self.slots);
        for (exponent, [limit, _]) in self.linearised.exponents.iter_mut().zip(&program.limits) {
            *exponent = self.slots[limit.index()];
        }
        self.limiters.clear();
        self.limiters
            .extend(program.limiters.iter().map(|it| self.slots[it.index()].clamp(-FLAT, FLAT)));
        let is_stale = std::mem::take(&mut self.is_jacobian_stale);
        if !is_stale && !jacobian.moves {
            return;
        }
        self.revision += 1;
        if self.is_frozen
            || !self.native_jacobian.run(system.jacobian_source(), &mut self.slots, &mut self.g)
        {
            program.jacobian.run(&mut self.slots, false, host, &mut self.space);
            jacobian.g.entries.evaluate(&self.slots, &mut self.g);
        }
        make_finite(&mut self.g);
        if is_stale || jacobian.storage_moves {
            jacobian.d.entries.evaluate(&self.slots, &mut self.d);
            jacobian.q.entries.evaluate(&self.slots, &mut self.q);
            make_finite(&mut self.d);
            make_finite(&mut self.q);
            self.storage.fill(0.0);
            for &[entry, left, right] in &jacobian.products {
                self.storage[entry as usize] += self.d[left as usize] * self.q[right as usize];
            }
        }
    }

    /// Fills the channels of the derivatives and the watched expressions. Returns whether every
    /// output among them is finite.
    pub(super) fn watch(
        &mut self,
        system: &System,
        host: &mut dyn Host,
        point: &[f64],
        channels: &mut [f64],
    ) -> bool {
        if !system.program.watch.is_empty() || !system.channels.watched.is_empty() {
            self.load(system, point);
            system.program.watch.run(&mut self.slots, self.is_frozen, host, &mut self.space);
        }
        self.collect(system, point, channels)
    }

    /// As [`watch`](Self::watch), but with the switches as they were last evaluated.
    pub(super) fn watch_nearby(
        &mut self,
        system: &System,
        host: &mut dyn Host,
        point: &[f64],
        channels: &mut [f64],
    ) {
        self.slots[..point.len()].copy_from_slice(point);
        system.program.watch.run(&mut self.slots, true, host, &mut self.space);
        self.collect(system, point, channels);
    }

    fn collect(&self, system: &System, point: &[f64], channels: &mut [f64]) -> bool {
        for &(state, channel) in &system.channels.derivatives {
            channels[channel] = point[system.size() + state.index()];
        }
        let mut is_finite = true;
        for watched in &system.channels.watched {
            let value = self.slots[watched.slot.index()];
            is_finite &= value.is_finite() || !watched.is_output;
            channels[watched.channel] = if value.is_finite() { value } else { 0.0 };
        }
        is_finite
    }

    /// Takes the point last evaluated and watched as a solution.
    pub(super) fn settle(&mut self, system: &System) {
        self.settled.save_switches(system, &self.slots);
        self.settled.exponents.copy_from_slice(&self.linearised.exponents);
        for (value, slot) in self.divisors.iter_mut().zip(&system.program.divisors) {
            *value = self.slots[slot.index()];
        }
    }

    /// The slots of the divisors that have changed sign since the last solution.
    pub(super) fn crossed_divisors(&self, system: &System) -> impl Iterator<Item = usize> {
        let divisors = system.program.divisors.iter().map(|slot| slot.index()).zip(&self.divisors);
        divisors.filter(|&(slot, old)| self.slots[slot] * old < 0.0).map(|(slot, _)| slot)
    }

    /// Sets the value that a switch has while they are frozen.
    pub(super) fn freeze_at(&mut self, switch: usize, value: f64) {
        self.settled.switches[switch] = value;
    }

    /// The value of a switch at the last solution, and another, if its operands as last evaluated
    /// give it one.
    pub(super) fn pending_flip(&self, system: &System, switch: usize) -> Option<[f64; 2]> {
        let relation = &system.program.relations[switch];
        let [a, b] = relation.operands.map(|slot| self.slots[slot.index()]);
        let value = match relation.kind {
            Kind::Binary(operator) => operator.apply(a, b),
            Kind::Unary(function) => function.apply(a),
            _ => return None,
        };
        Some([self.settled.switches[switch], value]).filter(|[old, new]| old != new)
    }

    /// Forgets where a failed iteration had taken the exponentials.
    pub(super) fn rewind(&mut self) {
        self.linearised.exponents.copy_from_slice(&self.settled.exponents);
        self.has_switched = false;
    }

    /// Has the exponentials rise from zero again.
    pub(super) fn reset_limits(&mut self) {
        self.settled.exponents.fill(0.0);
    }

    /// Has the next evaluations use the true exponentials, until a linearisation or a rewind.
    pub(super) fn lift_limits(&mut self) {
        self.linearised.exponents.fill(f64::INFINITY);
    }

    /// The switches of the residuals, as last evaluated.
    pub(super) fn switches(&self, system: &System) -> Vec<f64> {
        let switches = &system.program.switches[..system.program.residual_switches];
        switches.iter().map(|slot| self.slots[slot.index()]).collect()
    }

    /// Whether a switch differs from the last solution.
    pub(super) fn has_flipped(&self, system: &System) -> bool {
        self.settled.has_other_switches(system, &self.slots)
    }

    /// Whether a value has passed two bounds since the last solution, skipping what lies between.
    pub(super) fn has_skipped_window(&self, system: &System) -> bool {
        let switches = &system.program.switches;
        let has_flipped =
            |&&at: &&usize| self.slots[switches[at].index()] != self.settled.switches[at];
        system.program.windows.iter().any(|set| set.iter().filter(has_flipped).count() > 1)
    }

    /// Whether `residual`, at the point last evaluated, is no more than rounding error.
    pub(super) fn is_rounding(&mut self, system: &System, point: &[f64], residual: &[f64]) -> bool {
        let mut bounds = std::mem::take(&mut self.bounds);
        self.rounding(system, point, &mut bounds);
        self.bounds = bounds;
        self.bounds.iter().zip(residual).all(|(&bound, residual)| residual.abs() <= bound)
    }

    /// How much of each of the last [`values`](Self::values) may be rounding error.
    pub(super) fn rounding(&self, system: &System, point: &[f64], bounds: &mut [f64]) {
        system.values.magnitudes(&self.slots, bounds);
        let (jacobian, size) = (&system.jacobian, system.size());
        let blocks = [
            (&jacobian.g, &self.g, 0, 0),
            (&jacobian.d, &self.d, 0, size),
            (&jacobian.q, &self.q, size, 0),
        ];
        for (block, entries, first_row, first_column) in blocks {
            for row in 0..block.pattern.height() {
                for entry in block.pattern.entries(row) {
                    let value = point[first_column + block.pattern.column(entry)];
                    // A value that should be zero has the rounding errors of its neighbours.
                    bounds[first_row + row] += entries[entry].abs() * (value.abs() + 1e-4);
                }
            }
        }
        bounds.iter_mut().for_each(|bound| *bound *= 32.0 * f64::EPSILON);
    }
}

/// An infinite slope, as of a square root at zero, becomes a steep one that leads off the spot.
fn make_finite(entries: &mut [f64]) {
    if !all_finite(entries) {
        for entry in entries.iter_mut().filter(|entry| !entry.is_finite()) {
            *entry = if entry.is_nan() { 0.0 } else { 1e6f64.copysign(*entry) };
        }
    }
}
