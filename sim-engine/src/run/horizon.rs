//! Chooses a stop time for a design that was given none, by watching it run.
//!
//! The run is extended to 1, 2, 5, 10 ... nanoseconds, and ends at the first of these times by
//! which the model has shown what it does: its waveforms have moved, have settled or repeat, and
//! nothing is scheduled far ahead.

use crate::{Time, machine::Machine};

const NANOSECOND: u128 = 1_000_000;
/// A model that never moves ends at the first of these, and one that never settles at the second.
const IDLE_SECONDS: f64 = 1.0;
const LONGEST_SECONDS: f64 = 1_000.0;
/// How many solution points and event times are enough to see, with and without quantities.
const ANALOG_BUDGET: u64 = 20_000;
const DIGITAL_BUDGET: u64 = 1_000;
/// A waveform has settled when its extremes move by less than this part of its whole range.
const SETTLED: f64 = 0.02;

#[derive(Default)]
pub(super) struct Horizon {
    stage: u32,
    points: u64,
    waveforms: Vec<Extremes>,
}

/// The least and greatest value: since the last stop time, before that, and in all.
#[derive(Clone, Copy)]
struct Extremes {
    recent: (f64, f64),
    earlier: (f64, f64),
    overall: (f64, f64),
    last: f64,
}

impl Horizon {
    pub(super) fn time(&self) -> Time {
        Time::from_femtoseconds(
            NANOSECOND * 10_u128.pow(self.stage / 3) * [1, 2, 5][self.stage as usize % 3],
        )
    }

    pub(super) fn note(&mut self, values: &[f64]) {
        self.points += 1;
        for (index, &value) in values.iter().enumerate() {
            let alone = (value, value);
            if index == self.waveforms.len() {
                self.waveforms.push(Extremes {
                    recent: alone,
                    earlier: alone,
                    overall: alone,
                    last: value,
                });
            }
            let waveform = &mut self.waveforms[index];
            for range in [&mut waveform.recent, &mut waveform.overall] {
                *range = (range.0.min(value), range.1.max(value));
            }
            waveform.last = value;
        }
    }

    /// Whether to stop at the present time. If not, moves on to the next.
    pub(super) fn is_far_enough(&mut self, machine: &Machine) -> bool {
        let seconds = self.time().seconds();
        let scheduled =
            machine.kernel.last_scheduled_time().map(|time| machine.program.tick.seconds(time));
        let is_enough = if machine.analog.coupling.is_none() {
            scheduled.is_none() || self.points > DIGITAL_BUDGET
        } else {
            let range = |waveform: &Extremes| waveform.overall.1 - waveform.overall.0;
            let has_moved = |waveform: &&Extremes| {
                range(waveform)
                    > 1e-9 * waveform.overall.0.abs().max(waveform.overall.1.abs()).max(1e-6)
            };
            let has_settled = |waveform: &Extremes| {
                let drift = (waveform.recent.0 - waveform.earlier.0)
                    .abs()
                    .max((waveform.recent.1 - waveform.earlier.1).abs());
                drift <= SETTLED * range(waveform)
            };
            let mut moving = self.waveforms.iter().filter(has_moved).peekable();
            let is_steady = if moving.peek().is_none() {
                seconds >= IDLE_SECONDS
            } else {
                self.stage > 1 && moving.all(has_settled)
            };
            is_steady && scheduled.is_none_or(|time| time < 1.25 * seconds)
                || self.points > ANALOG_BUDGET
        };
        if is_enough || seconds >= LONGEST_SECONDS {
            return true;
        }
        self.stage += 1;
        for waveform in &mut self.waveforms {
            (waveform.earlier, waveform.recent) = (waveform.recent, (waveform.last, waveform.last));
        }
        false
    }
}
