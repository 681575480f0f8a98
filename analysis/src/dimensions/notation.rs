//! Reads the text of a `symbol` or `unit` attribute, such as `N*m*s/rad` or `kilovolt per meter`.

use super::{Dimension, Exponent, si};

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct WrittenUnit {
    pub(crate) dimension: Dimension,
    /// Its values are not in the coherent SI unit, as with `mm` or `degC`.
    pub(crate) is_scaled: bool,
}

impl WrittenUnit {
    pub(crate) const fn coherent(dimension: Dimension) -> WrittenUnit {
        WrittenUnit { dimension, is_scaled: false }
    }

    fn scaled(self) -> WrittenUnit {
        WrittenUnit { is_scaled: true, ..self }
    }

    fn times_power(self, other: WrittenUnit, exponent: Exponent) -> Option<WrittenUnit> {
        let dimension = self.dimension.times_power(other.dimension, exponent)?;
        Some(WrittenUnit { dimension, is_scaled: self.is_scaled || other.is_scaled })
    }
}

const NUMBER: WrittenUnit = WrittenUnit::coherent(Dimension::ONE);

/// Other spellings of coherent units.
const SPELLINGS: [(&str, &str); 5] =
    [("sec", "s"), ("amp", "A"), ("mho", "S"), ("Nm", "N*m"), ("Vs", "V*s")];

/// Units outside the SI, each with a coherent unit of its dimension.
const CUSTOMARY: [(&[&str], &str); 10] = [
    (&["g", "gram"], "kg"),
    (&["min", "minute", "h", "hour"], "s"),
    (&["deg", "degree", "\u{b0}", "rev", "revolution"], "rad"),
    (&["degC", "\u{b0}C", "celsius", "degF", "\u{b0}F", "fahrenheit"], "K"),
    (&["rpm"], "Hz"),
    (&["L", "l", "liter", "litre"], "m^3"),
    (&["bar", "atm", "psi"], "Pa"),
    (&["eV", "Wh"], "J"),
    (&["Ah"], "C"),
    (&["in", "inch", "ft", "foot", "micron"], "m"),
];

/// `None` for what is not understood, so that a strange unit is never taken for another.
pub(crate) fn parse_unit(text: &str) -> Option<WrittenUnit> {
    const LONGEST: usize = 200;
    let mut reader = Reader { rest: text };
    let unit = (text.len() <= LONGEST).then(|| reader.product())??;
    reader.rest.trim().is_empty().then_some(unit)
}

struct Reader<'t> {
    rest: &'t str,
}

impl<'t> Reader<'t> {
    fn eat(&mut self, text: &str) -> bool {
        self.rest.trim_start().strip_prefix(text).map(|rest| self.rest = rest).is_some()
    }

    fn take_while(&mut self, test: impl Fn(char) -> bool) -> &'t str {
        let (taken, rest) =
            self.rest.split_at(self.rest.find(|c| !test(c)).unwrap_or(self.rest.len()));
        self.rest = rest;
        taken
    }

    fn product(&mut self) -> Option<WrittenUnit> {
        let (mut product, mut has_divided) = (self.power()?, false);
        while !self.rest.trim().is_empty() && !self.rest.trim_start().starts_with(')') {
            let divides = self.eat("/") || self.eat("per ");
            if !divides {
                // People mean different things by `W/m*K`.
                (!has_divided).then_some(())?;
                let _ = ["*", ".", "-", "\u{b7}"].iter().any(|sign| self.eat(sign));
            }
            has_divided |= divides;
            let exponent = if divides { Exponent::MINUS_ONE } else { Exponent::ONE };
            product = product.times_power(self.power()?, exponent)?;
        }
        Some(product)
    }

    fn power(&mut self) -> Option<WrittenUnit> {
        let base = if self.eat("(") {
            self.bracketed()?
        } else if self.eat("sqrt(") {
            NUMBER.times_power(self.bracketed()?, Exponent::new(1, 2)?)?
        } else if self.eat("1") {
            return Some(NUMBER);
        } else {
            self.rest = self.rest.trim_start();
            word(self.take_while(|c| c.is_alphabetic() || c == '\u{b0}'))?
        };
        let is_attached =
            self.rest.trim_start_matches('-').starts_with(|c: char| c.is_ascii_digit());
        let exponent = if is_attached || self.eat("**") || self.eat("^") {
            self.exponent()?
        } else if self.eat("\u{b2}") || self.eat("squared") {
            Exponent::whole(2)
        } else if self.eat("\u{b3}") || self.eat("cubed") {
            Exponent::whole(3)
        } else {
            Exponent::ONE
        };
        NUMBER.times_power(base, exponent)
    }

    fn bracketed(&mut self) -> Option<WrittenUnit> {
        self.product().filter(|_| self.eat(")"))
    }

    fn exponent(&mut self) -> Option<Exponent> {
        if !self.eat("(") {
            return Exponent::of_real(self.number()?);
        }
        let numerator = self.number()?;
        let denominator = if self.eat("/") { self.number()? } else { 1.0 };
        Exponent::of_real(numerator / denominator).filter(|_| self.eat(")"))
    }

    fn number(&mut self) -> Option<f64> {
        let sign = if self.eat("-") { -1.0 } else { 1.0 };
        self.rest = self.rest.trim_start();
        Some(sign * self.take_while(|c| c.is_ascii_digit() || c == '.').parse::<f64>().ok()?)
    }
}

/// A unit with or without a prefix. Symbols keep their letter case; names may be plural.
fn word(text: &str) -> Option<WrittenUnit> {
    let name = text.to_lowercase();
    let singular = name.strip_suffix('s').unwrap_or(&name);
    let names = [&name[..], singular].into_iter().filter(|name| name.len() > 2);
    let plain = unprefixed(text).or_else(|| names.clone().find_map(unprefixed));
    plain.or_else(|| {
        let mut stems = si::PREFIXES.iter().flat_map(|(symbol, full, _)| {
            let of_names = names.clone().flat_map(|name| name.strip_prefix(*full));
            text.strip_prefix(symbol).into_iter().chain(of_names)
        });
        stems.find_map(unprefixed).map(WrittenUnit::scaled)
    })
}

fn unprefixed(text: &str) -> Option<WrittenUnit> {
    if let Some(unit) = si::coherent_units().find(|unit| unit.symbol == text || unit.name == text) {
        return Some(WrittenUnit::coherent(unit.dimension));
    }
    if let Some((_, meaning)) = SPELLINGS.iter().find(|(spelling, _)| *spelling == text) {
        return parse_unit(meaning);
    }
    let (_, coherent) = CUSTOMARY.iter().find(|(spellings, _)| spellings.contains(&text))?;
    parse_unit(coherent).map(WrittenUnit::scaled)
}
