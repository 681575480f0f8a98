//! A polynomial in time, in Newton's form.

use crate::MAX_ORDER;

/// `c₀ + c₁(t - t₀) + c₂(t - t₀)(t - t₁) + …`, where `t₀` is the newest point.
#[derive(Clone, Copy, Debug, Default)]
pub struct Polynomial {
    pub(crate) times: [f64; MAX_ORDER],
    pub(crate) coefficients: [f64; MAX_ORDER + 1],
    pub(crate) degree: usize,
}

impl Polynomial {
    pub fn constant(value: f64) -> Self {
        let mut polynomial = Self::default();
        polynomial.coefficients[0] = value;
        polynomial
    }

    pub fn at(&self, time: f64) -> f64 {
        (0..self.degree).rev().fold(self.coefficients[self.degree], |value, j| {
            value * (time - self.times[j]) + self.coefficients[j]
        })
    }

    /// A bound on how far the value strays from that at the newest point, back to `start`.
    pub fn variation(&self, start: f64) -> f64 {
        let reach = |time: f64| (self.times[0] - time).max(time - start);
        let terms = self.coefficients[1..].iter().zip(self.times).take(self.degree);
        terms.rev().fold(0.0, |bound, (c, time)| (bound + c.abs()) * reach(time))
    }
}
