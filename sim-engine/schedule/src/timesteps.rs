//! Timestep propagation. All timesteps of a cluster follow from the length of its period.

/// A timestep that was assigned to something that has `count` of them in a period.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Anchor {
    pub timestep: u64,
    pub count: u64,
}

impl Anchor {
    pub fn period(self) -> u128 {
        u128::from(self.timestep) * u128::from(self.count)
    }

    /// Whether `period` makes the timestep longer by a tick or more.
    pub fn is_exceeded_by(self, period: u128) -> bool {
        period >= self.period() + u128::from(self.count)
    }
}

/// The length of the period, if there is an anchor, or the positions of two that disagree.
/// Timesteps agree if they differ by less than a tick, since a third of a second has no exact count.
pub fn period(anchors: &[Anchor]) -> Result<Option<u128>, [usize; 2]> {
    // The longest timestep has lost least to rounding.
    let Some(best) = (0..anchors.len()).min_by_key(|&index| anchors[index].count) else {
        return Ok(None);
    };
    let period = anchors[best].period();
    let disagrees = |anchor: &Anchor| anchor.period().abs_diff(period) >= anchor.count.into();
    match anchors.iter().position(disagrees) {
        Some(other) => Err([best, other]),
        None => Ok(Some(period)),
    }
}

/// The time, from the start of its period, of one of `count` evenly spaced samples or firings.
pub fn stamp(period: u64, index: u64, count: u64) -> u64 {
    match period.checked_mul(index) {
        Some(product) => product / count,
        None => (u128::from(period) * u128::from(index) / u128::from(count)) as u64,
    }
}
