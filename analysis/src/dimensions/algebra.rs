//! Dimensions as vectors of rational exponents. Every operation gives `None` on overflow.

use std::fmt;

/// A fraction in its lowest terms.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Exponent {
    numerator: i16,
    denominator: i16,
}

impl Exponent {
    pub(crate) const ZERO: Exponent = Exponent::whole(0);
    pub(crate) const ONE: Exponent = Exponent::whole(1);
    pub(crate) const MINUS_ONE: Exponent = Exponent::whole(-1);

    pub(crate) const fn whole(numerator: i16) -> Exponent {
        Exponent { numerator, denominator: 1 }
    }

    pub(crate) fn new(numerator: i64, denominator: i64) -> Option<Exponent> {
        let (mut divisor, mut rest) = (denominator.checked_abs()?, numerator.checked_abs()?);
        while rest != 0 {
            (divisor, rest) = (rest, divisor % rest);
        }
        divisor *= denominator.signum();
        Some(Exponent {
            numerator: numerator.checked_div(divisor)?.try_into().ok()?,
            denominator: (denominator / divisor).try_into().ok()?,
        })
    }

    /// The simple fraction that `value` stands for, as `1.0 / 3.0` does for a third.
    pub(crate) fn of_real(value: f64) -> Option<Exponent> {
        (1..=12).find_map(|denominator| {
            let scaled = value * f64::from(denominator);
            let is_whole = (scaled - scaled.round()).abs() < 1e-9;
            is_whole.then(|| Exponent::new(scaled.round() as i64, denominator.into()))?
        })
    }

    fn parts(self) -> (i64, i64) {
        (self.numerator.into(), self.denominator.into())
    }

    pub(crate) fn plus(self, other: Exponent) -> Option<Exponent> {
        let ((a, b), (c, d)) = (self.parts(), other.parts());
        if c == 0 { Some(self) } else { Exponent::new(a * d + c * b, b * d) }
    }

    pub(crate) fn times(self, other: Exponent) -> Option<Exponent> {
        let ((a, b), (c, d)) = (self.parts(), other.parts());
        if a == 0 { Some(self) } else { Exponent::new(a * c, b * d) }
    }

    pub(crate) fn negated(self) -> Option<Exponent> {
        self.times(Exponent::MINUS_ONE)
    }

    pub(crate) fn reciprocal(self) -> Option<Exponent> {
        let (numerator, denominator) = self.parts();
        Exponent::new(denominator, numerator)
    }

    pub(crate) fn to_real(self) -> f64 {
        f64::from(self.numerator) / f64::from(self.denominator)
    }

    pub(crate) fn is_whole(self) -> bool {
        self.denominator == 1
    }
}

impl fmt::Display for Exponent {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.parts() {
            (whole, 1) => write!(f, "{whole}"),
            (numerator, denominator) => write!(f, "({numerator}/{denominator})"),
        }
    }
}

/// The exponents of metre, kilogram, second, ampere, kelvin, mole and candela.
/// It is displayed in the simplest derived unit.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Dimension(pub(super) [Exponent; 7]);

impl Dimension {
    /// That of a pure number or an angle.
    pub(crate) const ONE: Dimension = Dimension::of(&[]);
    pub(crate) const DURATION: Dimension = Dimension::of(&[0, 0, 1]);
    pub(crate) const FREQUENCY: Dimension = Dimension::of(&[0, 0, -1]);

    /// The exponents that are left out are zero.
    pub(crate) const fn of(leading: &[i16]) -> Dimension {
        let (mut exponents, mut base) = ([Exponent::ZERO; 7], 0);
        while base < leading.len() {
            exponents[base] = Exponent::whole(leading[base]);
            base += 1;
        }
        Dimension(exponents)
    }

    /// `self * other ** exponent`
    pub(crate) fn times_power(mut self, other: Dimension, exponent: Exponent) -> Option<Dimension> {
        for (own, other) in self.0.iter_mut().zip(other.0) {
            *own = own.plus(other.times(exponent)?)?;
        }
        Some(self)
    }

    pub(crate) fn times(self, other: Dimension) -> Option<Dimension> {
        self.times_power(other, Exponent::ONE)
    }

    pub(crate) fn over(self, other: Dimension) -> Option<Dimension> {
        self.times_power(other, Exponent::MINUS_ONE)
    }

    pub(crate) fn power(self, exponent: Exponent) -> Option<Dimension> {
        Dimension::ONE.times_power(self, exponent)
    }

    pub(crate) fn is_power_of_duration(mut self) -> bool {
        self.0[2] = Exponent::ZERO;
        self == Dimension::ONE
    }
}
