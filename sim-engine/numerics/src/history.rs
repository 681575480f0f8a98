//! The recent past of many channels, as divided differences on their common points in time.
//!
//! The polynomial through the last `k + 1` points predicts the next. The backward differentiation
//! formula of order `k` then takes the slope from the polynomial through the new point and the last
//! `k`, which comes to `slope = predicted slope + leading coefficient · (value - predicted value)`.

use crate::vector::widely;
use crate::{MAX_ORDER, Polynomial};

const DEPTH: usize = MAX_ORDER + 2;

#[derive(Debug)]
pub struct History {
    /// The newest first.
    times: [f64; DEPTH],
    differences: [Vec<f64>; DEPTH],
    points: usize,
}

impl History {
    pub fn new(channels: usize) -> Self {
        let differences = std::array::from_fn(|_| vec![0.0; channels]);
        Self { times: [0.0; DEPTH], differences, points: 1 }
    }

    /// Forgets everything but one point.
    pub fn reset(&mut self, time: f64, values: &[f64]) {
        self.times[0] = time;
        self.differences[0].copy_from_slice(values);
        self.points = 1;
    }

    pub fn points(&self) -> usize {
        self.points
    }

    /// The time of the point that is `age` steps old.
    pub fn time(&self, age: usize) -> f64 {
        self.times[age]
    }

    /// The divided differences over the newest `order + 1` points; for order 0, the newest values.
    pub fn differences(&self, order: usize) -> &[f64] {
        &self.differences[order]
    }

    /// The product of the distances from `time` to the newest `count` points.
    pub fn span(&self, time: f64, count: usize) -> f64 {
        self.times[..count].iter().map(|past| time - past).product()
    }

    /// How the slope at `time` changes with the value there, in the formula of this order.
    pub fn leading_coefficient(&self, time: f64, order: usize) -> f64 {
        self.times[..order].iter().map(|past| 1.0 / (time - past)).sum()
    }

    /// The values and slopes at `time` of the polynomials through the newest `degree + 1` points.
    pub fn predict(&self, time: f64, degree: usize, values: &mut [f64], slopes: &mut [f64]) {
        let predict = match degree {
            0 => Self::predict_with::<0>,
            1 => Self::predict_with::<1>,
            2 => Self::predict_with::<2>,
            3 => Self::predict_with::<3>,
            4 => Self::predict_with::<4>,
            _ => Self::predict_with::<MAX_ORDER>,
        };
        predict(self, time, values, slopes);
    }

    fn predict_with<const DEGREE: usize>(&self, time: f64, values: &mut [f64], slopes: &mut [f64]) {
        widely(
            #[inline(always)]
            || {
                let count = values.len();
                let (highest, slopes) = (&self.differences[DEGREE][..count], &mut slopes[..count]);
                let levels: [_; DEGREE] = std::array::from_fn(|j| &self.differences[j][..count]);
                let distances = self.times.map(|past| time - past);
                for channel in 0..count {
                    let (mut value, mut slope) = (highest[channel], 0.0);
                    for j in (0..DEGREE).rev() {
                        slope = slope * distances[j] + value;
                        value = value * distances[j] + levels[j][channel];
                    }
                    (values[channel], slopes[channel]) = (value, slope);
                }
            },
        );
    }

    /// As [`predict`](Self::predict), for the value of one channel.
    #[inline]
    pub fn value(&self, channel: usize, time: f64, degree: usize) -> f64 {
        (0..degree).rev().fold(self.differences[degree][channel], |value, j| {
            value * (time - self.times[j]) + self.differences[j][channel]
        })
    }

    /// The polynomial of a weighted sum of channels.
    pub fn polynomial(
        &self,
        degree: usize,
        channels: impl IntoIterator<Item = (usize, f64)>,
    ) -> Polynomial {
        let mut polynomial = Polynomial { degree, ..Polynomial::default() };
        polynomial.times.copy_from_slice(&self.times[..MAX_ORDER]);
        for (channel, weight) in channels {
            for (sum, level) in polynomial.coefficients[..=degree].iter_mut().zip(&self.differences)
            {
                *sum += weight * level[channel];
            }
        }
        polynomial
    }

    /// Adds a point, for which the polynomials of this `degree` gave `predicted`.
    pub fn push(&mut self, time: f64, degree: usize, values: &[f64], predicted: &[f64]) {
        widely(
            #[inline(always)]
            || self.update_differences(time, degree, values, predicted),
        );
        self.times.copy_within(..DEPTH - 1, 1);
        self.times[0] = time;
        self.points = degree + 2;
    }

    #[inline(always)]
    fn update_differences(&mut self, time: f64, degree: usize, values: &[f64], predicted: &[f64]) {
        let scale = 1.0 / self.span(time, degree + 1);
        let highest = self.differences[degree + 1].iter_mut();
        for ((difference, value), predicted) in highest.zip(values).zip(predicted) {
            *difference = (value - predicted) * scale;
        }
        for j in (1..=degree).rev() {
            let distance = time - self.times[j];
            let (lower, higher) = self.differences.split_at_mut(j + 1);
            for (difference, above) in lower[j].iter_mut().zip(&higher[0]) {
                *difference += distance * above;
            }
        }
        self.differences[0].copy_from_slice(values);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reproduces_a_cubic_and_its_slope_on_uneven_points() {
        let cubic = |t: f64| t * t * t - 2.0 * t + 1.0;
        let mut history = History::new(1);
        history.reset(0.0, &[cubic(0.0)]);
        let (mut value, mut slope) = ([0.0], [0.0]);
        for (degree, time) in [(0, 0.1), (1, 0.4), (2, 0.5), (3, 1.25)] {
            history.predict(time, degree, &mut value, &mut slope);
            history.push(time, degree, &[cubic(time)], &value);
        }
        history.predict(2.0, 3, &mut value, &mut slope);
        assert!((value[0] - 5.0).abs() < 1e-12 && (slope[0] - 10.0).abs() < 1e-12);
        let polynomial = history.polynomial(3, [(0, 1.0)]);
        assert!((polynomial.at(0.8) - cubic(0.8)).abs() < 1e-12);
        assert!(polynomial.variation(0.5) >= cubic(1.25) - cubic(0.8));
    }
}
