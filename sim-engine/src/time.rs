//! Model time: exact for callers, in ticks of the run's resolution within the kernel.

use std::fmt;

/// A time in femtoseconds. It is wide enough for runs of years.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Time(u128);

const FEMTOSECONDS_PER_SECOND: u128 = 1_000_000_000_000_000;

impl Time {
    pub const ZERO: Time = Time(0);

    pub const fn from_femtoseconds(femtoseconds: u128) -> Time {
        Time(femtoseconds)
    }

    /// The nearest time; zero for what is negative or not a number.
    pub fn from_seconds(seconds: f64) -> Time {
        // Through the shortest decimal form, since 0.3 * 1e15 need not be a round number.
        Time(format!("{seconds}e15").parse::<f64>().map_or(0, |scaled| scaled.round() as u128))
    }

    pub const fn femtoseconds(self) -> u128 {
        self.0
    }

    pub fn seconds(self) -> f64 {
        // Each quotient is of two exact numbers, so a round time gives the nearest real.
        match u64::try_from(self.0) {
            Ok(small) if small < 1 << 53 => small as f64 / 1e15,
            _ if self.0.is_multiple_of(1_000_000) => (self.0 / 1_000_000) as f64 / 1e9,
            _ => self.0 as f64 / 1e15,
        }
    }
}

/// As `--stop` takes it: exact, in the largest unit that leaves a whole part, such as `2.5ms`.
impl fmt::Display for Time {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut scale = FEMTOSECONDS_PER_SECOND;
        for unit in ["sec", "ms", "us", "ns", "ps"] {
            if self.0 >= scale || self.0 == 0 {
                let digits = scale.ilog10() as usize;
                let number = format!("{}.{:0digits$}", self.0 / scale, self.0 % scale);
                return write!(f, "{}{unit}", number.trim_end_matches('0').trim_end_matches('.'));
            }
            scale /= 1000;
        }
        write!(f, "{}fs", self.0)
    }
}

/// A time in the kernel, and a value of type `time`.
pub(crate) type Ticks = i64;

/// The resolution limit: a power of 1,000 femtoseconds. It is 1 fs unless the run or one of the
/// design's own times would not fit in 64 bits of those.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Tick(u128);

impl Tick {
    pub(crate) fn to_hold(longest: Time) -> Tick {
        let mut tick = 1;
        while longest.0 / tick > Ticks::MAX as u128 && tick < FEMTOSECONDS_PER_SECOND {
            tick *= 1000;
        }
        Tick(tick)
    }

    pub(crate) fn femtoseconds(self) -> i128 {
        self.0 as i128
    }

    pub(crate) fn per_second(self) -> f64 {
        (FEMTOSECONDS_PER_SECOND / self.0) as f64
    }

    pub(crate) fn time(self, ticks: Ticks) -> Time {
        Time(ticks.max(0) as u128 * self.0)
    }

    pub(crate) fn seconds(self, ticks: Ticks) -> f64 {
        ticks as f64 / self.per_second()
    }

    /// Rounds down.
    pub(crate) fn count(self, time: Time) -> Ticks {
        Ticks::try_from(time.0 / self.0).unwrap_or(Ticks::MAX)
    }

    /// The first tick that is not before `seconds`.
    pub(crate) fn at_or_after(self, seconds: f64) -> Ticks {
        let mut ticks = (seconds * self.per_second()).ceil() as Ticks;
        while ticks < Ticks::MAX && self.seconds(ticks) < seconds {
            ticks = ticks.saturating_add(1 + (ticks >> 53));
        }
        ticks
    }
}
