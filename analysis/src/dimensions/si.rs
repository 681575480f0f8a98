//! The named units and prefixes of the SI, and the simplest way to write a dimension in them.

use std::fmt;

use super::{Dimension, Exponent};

pub(super) struct NamedUnit {
    pub(super) symbol: &'static str,
    pub(super) name: &'static str,
    pub(super) dimension: Dimension,
    /// How reluctantly a compound unit uses it: `V/m` reads better than `N/C`.
    cost: u32,
}

const fn named(symbol: &'static str, name: &'static str, of: &[i16], cost: u32) -> NamedUnit {
    NamedUnit { symbol, name, dimension: Dimension::of(of), cost }
}

/// In the order of a [`Dimension`]'s exponents.
const BASE: [NamedUnit; 7] = [
    named("m", "meter", &[1], 10),
    named("kg", "kilogram", &[0, 1], 12),
    named("s", "second", &[0, 0, 1], 10),
    named("A", "ampere", &[0, 0, 0, 1], 10),
    named("K", "kelvin", &[0, 0, 0, 0, 1], 10),
    named("mol", "mole", &[0, 0, 0, 0, 0, 1], 10),
    named("cd", "candela", &[0, 0, 0, 0, 0, 0, 1], 10),
];

const VOLT: NamedUnit = named("V", "volt", &[2, 1, -3, -1], 10);

const DERIVED: [NamedUnit; 11] = [
    named("N", "newton", &[1, 1, -2], 11),
    named("W", "watt", &[2, 1, -3], 11),
    named("J", "joule", &[2, 1, -2], 12),
    named("Ohm", "ohm", &[2, 1, -3, -2], 14),
    named("F", "farad", &[-2, -1, 4, 2], 14),
    named("H", "henry", &[2, 1, -2, -2], 14),
    named("Pa", "pascal", &[-1, 1, -2], 13),
    named("C", "coulomb", &[0, 0, 1, 1], 13),
    named("S", "siemens", &[-2, -1, 3, 2], 14),
    named("Wb", "weber", &[2, 1, -2, -1], 14),
    named("T", "tesla", &[0, 1, -2, -1], 14),
];

/// These are shown only by themselves.
const SOLITARY: [NamedUnit; 2] =
    [named("Hz", "hertz", &[0, 0, -1], 0), named("lx", "lux", &[-2, 0, 0, 0, 0, 0, 1], 0)];

/// These are read, but their dimensions are shown in other units.
const SYNONYMS: [NamedUnit; 8] = [
    named("m", "metre", &[1], 0),
    named("rad", "radian", &[], 0),
    named("sr", "steradian", &[], 0),
    named("lm", "lumen", &[0, 0, 0, 0, 0, 0, 1], 0),
    named("Bq", "becquerel", &[0, 0, -1], 0),
    named("Gy", "gray", &[2, 0, -2], 0),
    named("Sv", "sievert", &[2, 0, -2], 0),
    named("kat", "katal", &[0, 0, -1, 0, 0, 1], 0),
];

/// Each prefix's symbol, name and factor.
pub(super) const PREFIXES: [(&str, &str, f64); 26] = [
    ("q", "quecto", 1e-30),
    ("r", "ronto", 1e-27),
    ("y", "yocto", 1e-24),
    ("z", "zepto", 1e-21),
    ("a", "atto", 1e-18),
    ("f", "femto", 1e-15),
    ("p", "pico", 1e-12),
    ("n", "nano", 1e-9),
    ("u", "micro", 1e-6),
    ("\u{b5}", "micro", 1e-6),
    ("m", "milli", 1e-3),
    ("c", "centi", 1e-2),
    ("d", "deci", 1e-1),
    ("da", "deka", 1e1),
    ("da", "deca", 1e1),
    ("h", "hecto", 1e2),
    ("k", "kilo", 1e3),
    ("M", "mega", 1e6),
    ("G", "giga", 1e9),
    ("T", "tera", 1e12),
    ("P", "peta", 1e15),
    ("E", "exa", 1e18),
    ("Z", "zetta", 1e21),
    ("Y", "yotta", 1e24),
    ("R", "ronna", 1e27),
    ("Q", "quetta", 1e30),
];

pub(super) fn coherent_units() -> impl Iterator<Item = &'static NamedUnit> {
    BASE.iter().chain([&VOLT]).chain(&DERIVED).chain(&SOLITARY).chain(&SYNONYMS)
}

/// The size in coherent units, and the dimension, of the SI unit with this full name.
pub(crate) fn unit(name: &str) -> Option<(f64, Dimension)> {
    if name == "gram" {
        return Some((1e-3, BASE[1].dimension));
    }
    coherent_units().find(|unit| unit.name == name).map(|unit| (1.0, unit.dimension))
}

/// The full names of the units.
pub(crate) fn unit_names() -> impl Iterator<Item = &'static str> {
    coherent_units().map(|unit| unit.name).chain(["gram"])
}

/// The full names of the prefixes.
pub(crate) fn prefix_names() -> impl Iterator<Item = &'static str> {
    PREFIXES.iter().map(|(_, name, _)| *name)
}

/// The factor of the SI prefix with this full name.
pub(crate) fn prefix(name: &str) -> Option<f64> {
    PREFIXES.iter().find(|(_, full, _)| *full == name).map(|(_, _, factor)| *factor)
}

type Factor = (&'static NamedUnit, Exponent);

/// The cheapest product of base units, a power of the volt and a power of one other derived unit.
fn simplest(dimension: Dimension) -> Vec<Factor> {
    let exponents = [(1, 1), (-1, 1), (2, 1), (-2, 1), (3, 1), (-3, 1), (1, 2), (-1, 2)]
        .map(|(numerator, denominator)| Exponent::new(numerator, denominator));
    let powers = |units: &'static [NamedUnit]| {
        let each = move |unit| exponents.into_iter().flatten().map(move |it| Some((unit, it)));
        [None].into_iter().chain(units.iter().flat_map(each))
    };
    let pairs = powers(&[VOLT]).flat_map(|volt| powers(&DERIVED).map(move |other| [other, volt]));
    let products = pairs.filter_map(|pair| {
        let mut derived = pair.into_iter().flatten();
        let rest = derived.try_fold(dimension, |rest, (unit, exponent): Factor| {
            rest.times_power(unit.dimension, exponent.negated()?)
        })?;
        // Written in the customary order: `A*s`, `kg*m^2`.
        let base = [3, 1, 0, 2, 4, 5, 6].into_iter().map(move |base| (&BASE[base], rest.0[base]));
        Some(pair.into_iter().flatten().chain(base.filter(|(_, it)| *it != Exponent::ZERO)))
    });
    let cost = |(unit, exponent): Factor| {
        let power = exponent.to_real().abs().ceil() as u32;
        unit.cost + 3 * (power - 1) + if exponent.is_whole() { 0 } else { 8 }
    };
    products.min_by_key(|it| it.clone().map(cost).sum::<u32>()).into_iter().flatten().collect()
}

impl fmt::Display for Dimension {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut shown = BASE.iter().chain([&VOLT]).chain(&DERIVED).chain(&SOLITARY);
        if let Some(unit) = shown.find(|unit| unit.dimension == *self) {
            return f.write_str(unit.symbol);
        }
        let (mut above, mut below) = (Vec::new(), Vec::new());
        for (unit, exponent) in simplest(*self) {
            let (side, exponent) = match exponent.negated() {
                Some(negated) if negated.to_real() > 0.0 => (&mut below, negated),
                _ => (&mut above, exponent),
            };
            side.push(match exponent {
                Exponent::ONE => unit.symbol.to_owned(),
                _ => format!("{}^{exponent}", unit.symbol),
            });
        }
        if above.is_empty() {
            above.push("1".to_owned());
        }
        f.write_str(&above.join("*"))?;
        match &below[..] {
            [] => Ok(()),
            [only] => write!(f, "/{only}"),
            _ => write!(f, "/({})", below.join("*")),
        }
    }
}
