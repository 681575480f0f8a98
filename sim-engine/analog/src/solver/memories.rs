//! The past of delays and samplers, and the coefficients that it gives their equations
//! `kept · output = past + weight · operand`.

use std::collections::VecDeque;

use amsel_numerics::{History, Polynomial};

use super::jump::Jump;
use super::timeline::{Moment, resolution};
use super::tolerances::Tolerances;
use crate::System;
use crate::builder::model::{Memory, Recall};

/// One step of a delay's operand.
#[derive(Clone, Copy, Debug)]
struct Piece {
    end: f64,
    shape: Polynomial,
    /// The longest step that resolves it.
    longest_step: f64,
}

/// A discontinuity on its way through a delay.
#[derive(Clone, Copy, Debug)]
struct Echo {
    time: f64,
    /// The area of its impulse.
    area: f64,
}

/// The solution at a discontinuity.
pub(super) struct Departure<'a> {
    pub(super) time: f64,
    /// Before and after it.
    pub(super) channels: [&'a [f64]; 2],
    pub(super) jump: &'a Jump,
    /// Whether there is more to it than an echo.
    pub(super) is_primary: bool,
}

#[derive(Debug, Default)]
struct Store {
    /// The channels of the operand and the output.
    operand: usize,
    output: usize,
    /// Of a delay: the operand's past and its discontinuities, and the impulse that comes out now.
    pieces: VecDeque<Piece>,
    echoes: VecDeque<Echo>,
    area_due: f64,
    /// The impulses that the last restart let out and took in.
    areas_passed: [f64; 2],
    /// Of a sampler: the operands and outputs, newest first, and when it samples.
    operands: Vec<f64>,
    outputs: Vec<f64>,
    last_sample: Option<f64>,
    next_sample: Option<f64>,
    /// Whether the present restart is at the instant of the last sample, and so may change it.
    is_open: bool,
}

impl Store {
    /// What the earlier samples add to the newest output.
    fn carried(&self, numerator: &[f64], denominator: &[f64]) -> f64 {
        let earlier = |coefficients: &[f64], samples: &[f64]| -> f64 {
            coefficients.iter().zip(samples).skip(1).map(|(c, sample)| c * sample).sum()
        };
        earlier(numerator, &self.operands) - earlier(denominator, &self.outputs)
    }

    /// The position of the first piece that ends after `time`.
    fn position(&self, time: f64) -> usize {
        self.pieces.partition_point(|piece| piece.end <= time)
    }
}

#[derive(Debug)]
pub(super) struct Memories(Vec<Store>);

fn set(system: &System, slots: &mut [f64], memory: &Memory, coefficients: [f64; 3]) {
    for (id, value) in [memory.kept, memory.past, memory.weight].into_iter().zip(coefficients) {
        slots[system.program.layout.varying(id)] = value;
    }
}

impl Memories {
    pub(super) fn new(system: &System) -> Self {
        let stores = system.model.memories.iter().map(|memory| Store {
            operand: system.column_of[memory.operand.index()],
            output: system.column_of[memory.output.index()],
            ..Store::default()
        });
        Self(stores.collect())
    }

    fn each<'a>(&mut self, system: &'a System) -> impl Iterator<Item = (&'a Recall, &mut Store)> {
        system.model.memories.iter().map(|memory| &memory.recall).zip(&mut self.0)
    }

    /// Whether every output would keep its value if its operand did.
    pub(super) fn are_at_rest(
        &self,
        system: &System,
        tolerances: &Tolerances,
        unknowns: &[f64],
    ) -> bool {
        system.model.memories.iter().zip(&self.0).all(|(memory, store)| {
            let (gain, kept): (f64, f64) = match &memory.recall {
                Recall::Delay(_) => (1.0, 1.0),
                Recall::Sampled { numerator, denominator, .. } => {
                    (numerator.iter().sum(), denominator.iter().sum())
                }
            };
            let output = unknowns[store.output];
            (kept * output - gain * unknowns[store.operand]).abs()
                <= tolerances.of(store.output, output)
        })
    }

    /// Fills the past with the quiescent values.
    pub(super) fn begin(&mut self, system: &System, channels: &[f64]) {
        for (recall, store) in self.each(system) {
            let (operand, output) = (channels[store.operand], channels[store.output]);
            match recall {
                Recall::Delay(_) => {
                    let shape = Polynomial::constant(operand);
                    store.pieces = [Piece { end: 0.0, shape, longest_step: f64::INFINITY }].into();
                }
                Recall::Sampled { numerator, denominator, first, .. } => {
                    store.operands = vec![operand; numerator.len().max(1)];
                    store.outputs = vec![output; denominator.len()];
                    store.next_sample = Some(*first);
                }
            }
        }
    }

    /// Ends the past at `time`, and makes room for the samples due. Returns whether any is.
    pub(super) fn arrive(&mut self, system: &System, time: f64) -> bool {
        let after = time + resolution(time);
        let mut is_sampling = false;
        for (recall, store) in self.each(system) {
            store.pieces.back_mut().into_iter().for_each(|piece| piece.end = time);
            while let Some(echo) = store.echoes.pop_front_if(|echo| echo.time <= after) {
                store.area_due += echo.area;
            }
            if let Recall::Sampled { period, first, .. } = recall
                && store.next_sample.is_some_and(|sample| sample <= after)
            {
                is_sampling = true;
                store.operands.rotate_right(1);
                store.outputs.rotate_right(1);
                store.last_sample = Some(time);
                let count = ((after - first) / period).floor() + 1.0;
                store.next_sample = Some((first + count * period).max(after + resolution(time)));
            }
            store.is_open = store.last_sample.is_some_and(|at| time <= at + 4.0 * resolution(at));
        }
        is_sampling
    }

    /// Has the samplers that are due take their operands from `channels`. Returns whether any is.
    pub(super) fn sample_early(&mut self, system: &System, channels: &[f64]) -> bool {
        let mut is_sampling = false;
        for (recall, store) in self.each(system).filter(|(_, store)| store.is_open) {
            if let Recall::Sampled { numerator, denominator, .. } = recall {
                is_sampling = true;
                let present = numerator.first().map_or(0.0, |c| c * channels[store.operand]);
                store.operands[0] = channels[store.operand];
                store.outputs[0] = present + store.carried(numerator, denominator);
                (store.last_sample, store.is_open) = (None, false);
            }
        }
        is_sampling
    }

    /// The column of each operand.
    pub(super) fn operands(&self) -> impl Iterator<Item = usize> {
        self.0.iter().map(|store| store.operand)
    }

    /// Whether a sampler that is due has had an impulse, given the `unknowns` after it.
    pub(super) fn is_sampling_impulse(&self, jump: &Jump, unknowns: &[f64]) -> bool {
        let mut stores = self.0.iter().enumerate();
        stores.any(|(at, it)| it.is_open && jump.impulse(at, unknowns[it.operand].abs()) != 0.0)
    }

    pub(super) fn has_impulse_due(&self) -> bool {
        self.0.iter().any(|store| store.area_due != 0.0)
    }

    /// Adds the impulses that are due to an instant's coefficients, spread over `1 / pace` seconds.
    pub(super) fn release_impulses(&self, system: &System, slots: &mut [f64], pace: f64) {
        for (memory, store) in system.model.memories.iter().zip(&self.0) {
            slots[system.program.layout.varying(memory.past)] += pace * store.area_due;
        }
    }

    pub(super) fn depart(
        &mut self,
        system: &System,
        tolerances: &Tolerances,
        departure: &Departure,
    ) {
        let &Departure { time, channels: [before, after], jump, is_primary } = departure;
        for (at, (recall, store)) in self.each(system).enumerate() {
            let operand = after[store.operand];
            if let Recall::Delay(delay) = recall {
                // Were a mere corner to echo, a loop would pass it round for ever.
                let distance = (operand - before[store.operand]).abs();
                let has_jumped = distance > 0.5 * tolerances.of(store.operand, operand);
                let is_resolved = *delay > 4.0 * resolution(time);
                let area = jump.impulse(at, operand.abs().max(before[store.operand].abs()));
                if (is_primary || has_jumped || area != 0.0) && is_resolved {
                    store.echoes.push_back(Echo { time: time + delay, area });
                }
                store.areas_passed = [std::mem::take(&mut store.area_due), area];
            } else if store.is_open {
                (store.operands[0], store.outputs[0]) = (operand, after[store.output]);
            }
        }
    }

    /// Undoes what the last departure did with impulses.
    pub(super) fn retract_impulses(&mut self) {
        for store in &mut self.0 {
            let [out, taken_in] = std::mem::take(&mut store.areas_passed);
            store.area_due = out;
            store.echoes.back_mut().into_iter().for_each(|echo| echo.area -= taken_in);
        }
    }

    pub(super) fn next_breakpoint(&self) -> f64 {
        let next_echo = |store: &Store| store.echoes.front().map(|echo| echo.time);
        let due = self.0.iter().filter_map(|store| store.next_sample.or(next_echo(store)));
        due.fold(f64::INFINITY, f64::min)
    }

    pub(super) fn prepare_instant(
        &self,
        system: &System,
        slots: &mut [f64],
        moment: Moment,
        time: f64,
    ) {
        let is_at_rest = moment != Moment::Arriving;
        for (memory, store) in system.model.memories.iter().zip(&self.0) {
            let coefficients = match &memory.recall {
                _ if moment == Moment::Blank => [1.0, 0.0, 0.0],
                Recall::Delay(delay) => {
                    let piece =
                        store.pieces.get(store.position(time - delay + 2.0 * resolution(time)));
                    match piece.filter(|_| !is_at_rest) {
                        Some(piece) => [1.0, piece.shape.at(time - delay), 0.0],
                        None => [1.0, 0.0, 1.0],
                    }
                }
                Recall::Sampled { numerator, denominator, .. } if is_at_rest => {
                    let kept: f64 = denominator.iter().sum();

                    let integrates = moment == Moment::Start && kept.abs() < 1e-12;
                    if integrates { [1.0, 0.0, 0.0] } else { [kept, 0.0, numerator.iter().sum()] }
                }
                Recall::Sampled { numerator, denominator, .. } if store.is_open => {
                    let weight = numerator.first().copied().unwrap_or(0.0);
                    [1.0, store.carried(numerator, denominator), weight]
                }
                Recall::Sampled { .. } => [1.0, store.outputs[0], 0.0],
            };
            set(system, slots, memory, coefficients);
        }
    }

    /// Sets the coefficients for a step to `time`, predicted by polynomials of this `degree`.
    pub(super) fn prepare_step(
        &self,
        system: &System,
        slots: &mut [f64],
        history: &History,
        degree: usize,
        time: f64,
    ) {
        for (memory, store) in system.model.memories.iter().zip(&self.0) {
            let Recall::Delay(delay) = memory.recall else {
                set(system, slots, memory, [1.0, store.outputs[0], 0.0]);
                continue;
            };
            let then = time - delay;
            let coefficients = match store.pieces.get(store.position(then - 2.0 * resolution(time)))
            {
                Some(piece) => [1.0, piece.shape.at(then), 0.0],
                // The delay is shorter than the step, so it reads the step's own polynomial.
                None => {
                    let order = degree.max(1);
                    let weight = history.span(then, order) / history.span(time, order);
                    let predicted = |time| history.value(store.operand, time, degree);
                    [1.0, predicted(then) - weight * predicted(time), weight]
                }
            };
            set(system, slots, memory, coefficients);
        }
    }

    /// Shortens a step from `start` so that it does not stride over anything in a delay.
    pub(super) fn limit_step(&self, system: &System, start: f64, mut length: f64) -> f64 {
        for (memory, store) in system.model.memories.iter().zip(&self.0) {
            let Recall::Delay(delay) = memory.recall else { continue };
            let mut distance = 0.0;
            for piece in
                store.pieces.range(store.position(start - delay + 2.0 * resolution(start))..)
            {
                if distance >= length {
                    break;
                }
                length = length.min(piece.longest_step.max(distance));
                distance = piece.end - (start - delay);
            }
        }
        length
    }

    /// Stores the step from `start` that the history has just taken.
    pub(super) fn record(
        &mut self,
        system: &System,
        tolerances: &Tolerances,
        history: &History,
        degree: usize,
        start: f64,
    ) {
        for (recall, store) in self.each(system) {
            let Recall::Delay(delay) = recall else { continue };
            let (end, shape) =
                (history.time(0), history.polynomial(degree, [(store.operand, 1.0)]));
            let is_flat = shape.variation(start) <= 10.0 * tolerances.of(store.operand, 0.0);
            let longest_step = if is_flat { f64::INFINITY } else { 3.0 * (end - start) };
            store.pieces.push_back(Piece { end, shape, longest_step });
            store.pieces.drain(..store.position(start - delay - 4.0 * resolution(start)));
        }
    }
}
