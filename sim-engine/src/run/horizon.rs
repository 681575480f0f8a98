//! Chooses a stop time for a design that was given none, by watching it run.
//!
//! The run is extended to 1, 2, 5, 10 ... nanoseconds, and ends at the first of these times by
//! which the model has shown what it does: each waveform that moves has come to rest, repeats
//! itself or has swung many times, and nothing is scheduled far ahead.

use crate::{Time, machine::Machine};

const NANOSECOND: u128 = 1_000_000;
/// A model that never moves ends at the first of these, and one that never settles at the second.
const IDLE_SECONDS: f64 = 1.0;
const LONGEST_SECONDS: f64 = 1_000.0;
/// How many solution points and event times are enough to see, with and without quantities.
const ANALOG_BUDGET: u64 = 20_000;
const DIGITAL_BUDGET: u64 = 1_000;
/// As parts of a waveform's whole range: a change that does not count, and a swing that does.
const SLIGHT: f64 = 0.03;
const SWING: f64 = 0.3;
const ENOUGH_SWINGS: u32 = 8;
/// The part of the run over which a waveform must rest.
const TAIL: f64 = 0.4;

#[derive(Default)]
pub(super) struct Horizon {
    stage: u32,
    points: u64,
    waveforms: Vec<Waveform>,
}

#[derive(Clone, Copy)]
struct Extremes {
    least: f64,
    greatest: f64,
}

struct Waveform {
    overall: Extremes,
    /// Since the last stop time, between the two before, and in the tail of the run.
    recent: Extremes,
    earlier: Extremes,
    tail: Extremes,
    /// Since the last swing was counted.
    turn: Extremes,
    is_rising: bool,
    swings: u32,
    last: f64,
}

impl Extremes {
    fn at(value: f64) -> Self {
        Self { least: value, greatest: value }
    }

    fn include(&mut self, value: f64) {
        *self = Self { least: self.least.min(value), greatest: self.greatest.max(value) };
    }

    fn range(self) -> f64 {
        self.greatest - self.least
    }
}

impl Waveform {
    fn new(value: f64) -> Self {
        let alone = Extremes::at(value);
        Self {
            overall: alone,
            recent: alone,
            earlier: alone,
            tail: alone,
            turn: alone,
            is_rising: true,
            swings: 0,
            last: value,
        }
    }

    fn note(&mut self, value: f64, is_in_tail: bool) {
        self.last = value;
        if !is_in_tail {
            self.tail = Extremes::at(value);
        }
        for extremes in [&mut self.overall, &mut self.recent, &mut self.tail, &mut self.turn] {
            extremes.include(value);
        }
        let retreat =
            if self.is_rising { self.turn.greatest - value } else { value - self.turn.least };
        if retreat > SWING * self.overall.range() && self.has_moved() {
            (self.turn, self.is_rising, self.swings) =
                (Extremes::at(value), !self.is_rising, self.swings + 1);
        }
    }

    fn has_moved(&self) -> bool {
        self.overall.range()
            > 1e-9 * self.overall.least.abs().max(self.overall.greatest.abs()).max(1e-6)
    }

    fn has_shown_itself(&self, is_disturbed: bool) -> bool {
        let slight = SLIGHT * self.overall.range();
        let drift = (self.recent.least - self.earlier.least)
            .abs()
            .max((self.recent.greatest - self.earlier.greatest).abs());
        self.swings >= ENOUGH_SWINGS
            || drift <= slight
            || !is_disturbed && self.tail.range() <= slight
    }
}

impl Horizon {
    pub(super) fn time(&self) -> Time {
        Time::from_femtoseconds(
            NANOSECOND * 10_u128.pow(self.stage / 3) * [1, 2, 5][self.stage as usize % 3],
        )
    }

    pub(super) fn note(&mut self, time: f64, values: &[f64]) {
        self.points += 1;
        let is_in_tail = time > (1.0 - TAIL) * self.time().seconds();
        self.waveforms.extend(values.iter().skip(self.waveforms.len()).copied().map(Waveform::new));
        self.waveforms
            .iter_mut()
            .zip(values)
            .for_each(|(waveform, &value)| waveform.note(value, is_in_tail));
    }

    /// Whether to stop at the present time. If not, moves on to the next.
    pub(super) fn is_far_enough(&mut self, machine: &Machine) -> bool {
        let seconds = self.time().seconds();
        let scheduled =
            machine.kernel.last_scheduled_time().map(|time| machine.program.tick.seconds(time));
        let is_enough = if machine.analog.coupling.is_none() {
            scheduled.is_none() || self.points > DIGITAL_BUDGET
        } else {
            let mut moving =
                self.waveforms.iter().filter(|waveform| waveform.has_moved()).peekable();
            let is_shown = match moving.peek() {
                None => seconds >= IDLE_SECONDS,
                Some(_) => moving.all(|waveform| waveform.has_shown_itself(scheduled.is_some())),
            };
            is_shown && scheduled.is_none_or(|time| time < 1.25 * seconds)
                || self.points > ANALOG_BUDGET
        };
        if is_enough || seconds >= LONGEST_SECONDS {
            return true;
        }
        self.stage += 1;
        for waveform in &mut self.waveforms {
            waveform.earlier = std::mem::replace(&mut waveform.recent, Extremes::at(waveform.last));
            waveform.tail = waveform.recent;
        }
        false
    }
}
