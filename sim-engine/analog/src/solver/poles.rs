//! Divisors that change sign on the way to a solution.
//!
//! A weak pole, as in a battery's voltage near empty, shows only close by. A step or an iteration
//! that strides over it goes on along a branch that the solution can never reach.

use amsel_numerics::newton::Setback;
use amsel_numerics::roots::bisect;

use super::Solver;
use super::point::Method;
use crate::Host;

/// A straight line between two points, each at its time.
#[derive(Clone, Copy)]
struct Chord<'a> {
    points: [&'a [f64]; 2],
    times: [f64; 2],
}

impl Solver {
    /// The time halfway to the first pole that the step just solved has passed.
    pub(super) fn find_pole(&mut self, host: &mut dyn Host, start: f64, end: f64) -> Option<f64> {
        let crossed: Vec<_> = self.evaluator.crossed_divisors(&self.system).collect();
        if crossed.is_empty() {
            return None;
        }
        let (from, to) = (self.point.clone(), self.trial.clone());
        let poles = self.poles(host, Chord { points: [&from, &to], times: [start, end] }, &crossed);
        let first = poles.into_iter().map(|(_, fraction)| fraction).reduce(f64::min)?;
        Some(start + 0.5 * first.max(1e-3) * (end - start))
    }

    /// As [`iterate`](Self::iterate) from the instant's guess, but a solution on the guess's side of
    /// every pole is preferred.
    pub(super) fn iterate_within_poles(
        &mut self,
        host: &mut dyn Host,
        method: Method,
    ) -> Result<(), Setback> {
        if self.system.program.divisors.is_empty() {
            return self.iterate(host, method);
        }
        self.evaluate_states(host);
        let divisors = self.system.program.divisors.iter().map(|slot| slot.index());
        let before: Vec<_> = divisors.map(|slot| (slot, self.evaluator.slots[slot])).collect();
        self.iterate(host, method)?;
        let crossed =
            before.into_iter().filter(|&(slot, old)| old * self.evaluator.slots[slot] < 0.0);
        let crossed: Vec<_> = crossed.map(|(slot, _)| slot).collect();
        if crossed.is_empty() {
            return Ok(());
        }
        let (guess, beyond) = (self.instant.guess.clone(), self.point.clone());
        let times = [self.evaluator.slots[self.system.program.layout.time]; 2];
        let poles = self.poles(host, Chord { points: [&guess, &beyond], times }, &crossed);
        if poles.is_empty() {
            return Ok(());
        }
        let walls = poles.into_iter().map(|(slot, _)| (slot, self.evaluator.slots[slot]));
        self.instant.walls = walls.collect();
        self.start_from_guess(&[], 0.0);
        let outcome = self.iterate(host, Method::Damped);
        self.instant.walls.clear();
        if outcome.is_ok() || outcome == Err(Setback::Cancelled) {
            return outcome;
        }
        self.point = beyond;
        self.iterate(host, method)
    }

    /// Those of the `crossed` slots at whose zero a residual has a pole, and how far along that is.
    /// The chord ends at the point last evaluated.
    fn poles(&mut self, host: &mut dyn Host, chord: Chord, crossed: &[usize]) -> Vec<(usize, f64)> {
        let (slots, values) = (self.evaluator.slots.clone(), self.evaluator.values.clone());
        let mut noise = vec![0.0; values.len()];
        self.evaluator.rounding(&self.system, chord.points[1], &mut noise);
        let mut poles = Vec::new();
        for &slot in crossed {
            let zero = bisect(0.0, 1.0, 1e-12, |fraction| {
                self.evaluate_on_chord(host, chord, fraction);
                self.evaluator.slots[slot] * slots[slot] > 0.0
            });
            let [far, middle, near] = [1e-4, 1e-7, 1e-10].map(|distance| {
                self.evaluate_on_chord(host, chord, zero + distance);
                self.evaluator.values.clone()
            });
            // In `sin(x) / x`, or in a branch that is not taken, nothing grows.
            let grows = |row: usize| {
                (near[row] - middle[row]).abs()
                    > 10.0 * (middle[row] - far[row]).abs() + 1e10 * noise[row]
            };
            if (0..noise.len()).any(grows) {
                poles.push((slot, zero));
            }
        }
        (self.evaluator.slots, self.evaluator.values) = (slots, values);
        poles
    }

    fn evaluate_on_chord(&mut self, host: &mut dyn Host, chord: Chord, fraction: f64) {
        let Chord { points: [from, to], times: [start, end] } = chord;
        let point: Vec<_> = from.iter().zip(to).map(|(a, b)| a + fraction * (b - a)).collect();
        self.evaluator.set_time(&self.system, host, start + fraction * (end - start));
        self.evaluator.evaluate(&self.system, host, &point);
    }
}
