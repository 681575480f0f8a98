//! Error estimates of the backward differentiation formulas, and the choice of order and step.

use crate::vector::{largest, widely};
use crate::{History, MAX_ORDER};

/// Each step aims at this fraction of the tolerance, since local errors add up.
const TARGET: f64 = 0.15;
/// How much a step may exceed the last one, by order, without upsetting the formula.
const GROWTH: [f64; MAX_ORDER + 1] = [0.0, 10.0, 4.0, 2.5, 2.0, 1.7];

/// The errors of one step, in units of the tolerance.
#[derive(Clone, Copy, Debug, Default)]
pub struct Estimates {
    pub error: f64,
    /// The channel that has it.
    pub worst: usize,
    /// What the neighbouring orders would have given.
    lower: Option<f64>,
    higher: Option<f64>,
    /// The distance of the solution from the chord between the step's ends.
    sag: f64,
}

impl Estimates {
    /// For a step to `time` by the formula of this `order`, before it is added to `history`.
    /// `excess` is each value less its prediction, and `precision` one over its tolerance.
    pub fn new(
        history: &History,
        time: f64,
        order: usize,
        excess: &[f64],
        precision: &[f64],
    ) -> Self {
        let step = time - history.time(0);
        let distance = |age| time - history.time(age);
        let scale = 1.0 / history.span(time, order + 1);
        // The new difference of order + 1 is `scale · excess`; the others follow from the old ones.
        let combined = |old: usize, factor: f64| {
            let channels = excess.iter().zip(history.differences(old)).zip(precision);
            widely(
                #[inline(always)]
                move || largest(channels.map(|((excess, old), p)| (factor * excess + old) * p)),
            )
        };
        let error_of = |order, difference: f64| difference * history.span(time, order) * step;

        let errors = excess.iter().zip(precision).map(|(excess, p)| (excess * p).abs());
        let most = widely(
            #[inline(always)]
            || largest(errors.clone()),
        );
        let worst = { errors }.position(|error| error == most).unwrap_or(0);
        let curvature = if order == 1 { most * scale } else { combined(2, 0.0) };
        Self {
            error: error_of(order, most * scale),
            worst,
            lower: (order > 1)
                .then(|| error_of(order - 1, combined(order, scale * distance(order)))),
            higher: (order < MAX_ORDER && history.points() > order + 1)
                .then(|| error_of(order + 1, combined(order + 1, -scale) / distance(order + 1))),
            sag: curvature * step * step / 4.0,
        }
    }
}

/// The order and length of the next step.
#[derive(Clone, Copy, Debug)]
pub struct StepControl {
    pub order: usize,
    pub length: f64,
    /// A step is kept as it is unless it can grow by this much, which saves factorisations.
    pub worthwhile_growth: f64,
    /// The steps aim at an error that is so many times smaller than usual, until one is rejected.
    pub strictness: f64,
    /// How far, in units of the tolerance, the solution may sag from a straight line in one step.
    allowed_sag: f64,
    /// The most growth allowed. It is low for a while after a rejection.
    boldness: f64,
    is_first: bool,
    rejections: usize,
    steps_at_order: usize,
    /// The steps in a row that a lower order would have served better.
    votes_to_lower: usize,
    ringing: Ringing,
}

/// Above the second order, the formulas can keep alive a fast oscillation that should die out, and
/// the step then stays at the edge of their stability. A spell at the second order damps it.
#[derive(Clone, Copy, Debug, Default)]
struct Ringing {
    /// The recent steps that were held back although the solution was all but straight.
    symptoms: usize,
    /// The steps left of the spell, and the length at which it ends early.
    spell: usize,
    escape: f64,
}

impl Ringing {
    /// Notes a step, and returns whether the next must be of the second order.
    fn needs_damping(&mut self, taken: f64, is_symptom: bool) -> bool {
        self.symptoms =
            if is_symptom { self.symptoms + 1 } else { self.symptoms.saturating_sub(1) };
        self.spell = if taken > self.escape { 0 } else { self.spell.saturating_sub(1) };
        if self.symptoms >= 16 {
            *self = Self { symptoms: 0, spell: 100, escape: 20.0 * taken };
        }
        self.spell > 0
    }
}

impl StepControl {
    pub fn new(allowed_sag: f64) -> Self {
        Self {
            order: 1,
            length: 0.0,
            worthwhile_growth: 1.0,
            strictness: 1.0,
            allowed_sag,
            boldness: GROWTH[1],
            is_first: true,
            rejections: 0,
            steps_at_order: 0,
            votes_to_lower: 0,
            ringing: Ringing::default(),
        }
    }

    /// Begins again at the first order.
    pub fn restart(&mut self, length: f64) {
        *self = Self { length, ..Self::new(self.allowed_sag) };
    }

    /// Plans the step after an accepted one of length `taken`.
    pub fn accept(&mut self, taken: f64, estimates: &Estimates) {
        self.steps_at_order += 1;
        let mut factor = self.choose_order(taken, estimates);
        factor = factor.min((self.allowed_sag / estimates.sag).sqrt()).max(0.5);
        if self.rejections > 0 {
            factor = factor.min(1.0);
        }
        if (0.9..self.worthwhile_growth).contains(&factor) {
            factor = 1.0;
        }
        self.boldness = (1.25 * self.boldness).min(GROWTH[1]);
        (self.rejections, self.is_first) = (0, false);
        self.length = taken * factor;
    }

    /// Moves to the order that allows the longest step, and returns by how much that may grow.
    fn choose_order(&mut self, taken: f64, estimates: &Estimates) -> f64 {
        let (order, boldness, strictness) = (self.order, self.boldness, self.strictness);
        let growth = |error: f64, order: usize| growth(strictness * error, order);
        let capped = |growth: f64, order: usize| growth.min(GROWTH[order]).min(boldness);
        let own = growth(estimates.error, order);
        let may_rise = self.steps_at_order >= 2 && self.rejections == 0;
        let lower = estimates.lower.filter(|_| order > 2).map_or(0.0, |e| growth(e, order - 1));
        let higher = estimates.higher.filter(|_| may_rise).map_or(0.0, |e| growth(e, order + 1));
        let kept = capped(own, order);
        let is_straight = strictness * estimates.sag < 1.0;
        let is_damping = self.ringing.needs_damping(taken, order > 2 && own < 1.5 && is_straight);
        // One vote is not enough: an order that followed the phase of an oscillation would pump it.
        let favours_lower = order > 2 && capped(lower, order - 1) > kept;
        self.votes_to_lower = if favours_lower { self.votes_to_lower + 1 } else { 0 };

        let (new_order, factor) = match order {
            // The second order is as stable as the first, whose jitter may spoil the estimate.
            1 if may_rise && own < GROWTH[2].min(boldness) => (2, capped(higher.max(own), 2)),
            1 => (1, kept),
            _ if is_damping => (2, kept),
            _ if self.votes_to_lower >= 3 && self.steps_at_order >= 2 => {
                (order - 1, capped(lower, order))
            }
            _ if may_rise && higher > 1.05 * own && capped(higher, order + 1) >= kept => {
                (order + 1, capped(higher, order + 1))
            }
            _ => (order, kept),
        };
        if new_order != order {
            self.set_order(new_order);
        }
        factor
    }

    /// Plans another try at a step of length `tried`, which was too inaccurate or had no solution.
    pub fn reject(&mut self, tried: f64, estimates: Option<&Estimates>) {
        self.rejections += 1;
        self.strictness = 1.0;
        // A first step is only a guess, so its rejection says nothing about growth.
        if !self.is_first {
            self.boldness = 1.6;
        }
        let mut factor = 0.25;
        let mut is_rough = self.rejections >= 2;
        if let Some(estimates) = estimates {
            is_rough |= estimates.lower.is_some_and(|lower| lower < estimates.error);
            let most = if self.rejections == 1 { 0.8 } else { 0.4 };
            let least = if self.order == 1 { 1e-3 } else { 0.1 };
            factor = growth(estimates.error, self.order).clamp(least, most);
        }
        if self.rejections >= 3 {
            self.set_order(1);
        } else if is_rough && self.order > 2 {
            self.set_order(self.order - 1);
        }
        self.length = tried * factor;
    }

    fn set_order(&mut self, order: usize) {
        (self.order, self.steps_at_order) = (order, 0);
    }
}

fn growth(error: f64, order: usize) -> f64 {
    let room = TARGET / error.max(1e-30);
    match order {
        1 => room.sqrt(),
        3 => room.sqrt().sqrt(),
        _ => room.powf(1.0 / (order + 1) as f64),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Integrates y' = -y from 1 over five time constants; gives the error and the step count.
    fn decay(tolerance: f64) -> (f64, usize) {
        let mut history = History::new(1);
        let mut control = StepControl::new(f64::INFINITY);
        history.reset(-1e-9, &[1.0 + 1e-9]);
        history.push(0.0, 0, &[1.0], &[1.0 + 1e-9]);
        control.restart(1e-6);
        let (mut predicted, mut slope, mut steps) = ([0.0], [0.0], 0);
        while history.time(0) < 5.0 {
            let (order, length) = (control.order, control.length);
            let time = history.time(0) + length;
            history.predict(time, order, &mut predicted, &mut slope);
            let leading = history.leading_coefficient(time, order);
            let excess = -(predicted[0] + slope[0]) / (leading + 1.0);
            let estimates = Estimates::new(&history, time, order, &[excess], &[1.0 / tolerance]);
            if estimates.error > 1.0 {
                control.reject(length, Some(&estimates));
            } else {
                history.push(time, order, &[predicted[0] + excess], &predicted);
                control.accept(length, &estimates);
            }
            steps += 1;
        }
        ((history.differences(0)[0] - (-history.time(0)).exp()).abs(), steps)
    }

    #[test]
    fn reaches_a_high_order() {
        let (error, steps) = decay(1e-9);
        assert!(error < 1e-8, "{error}");
        // The third order would need over five hundred.
        assert!(steps < 200, "{steps}");
    }
}
