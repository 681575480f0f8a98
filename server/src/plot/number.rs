//! Numbers for people: a few significant digits, with an SI prefix where the unit takes one.

const PREFIXES: [&str; 11] = ["a", "f", "p", "n", "µ", "m", "", "k", "M", "G", "T"];
const SMALLEST_EXPONENT: i32 = -18;
pub(super) const PREFIXED_SYMBOLS: [&str; 20] = [
    "A", "C", "F", "H", "Hz", "J", "N", "Ohm", "Pa", "S", "T", "V", "W", "Wb", "cd", "lm", "m",
    "rad", "s", "Ω",
];

/// `value` to `digits` significant digits with its unit, as in `4.91 mV`.
pub(crate) fn with_unit(value: f64, unit: &str, digits: usize) -> String {
    let value = rounded(value, digits);
    let scale = Scale::of(value.abs(), unit);
    let number = plain(value / scale.factor, digits);
    let gap = if unit.is_empty() || unit == super::DEGREES { "" } else { " " };
    format!("{number}{gap}{}", scale.unit)
}

/// `value` to `digits` significant digits, with an exponent only where it saves space.
pub(crate) fn plain(value: f64, digits: usize) -> String {
    let value = rounded(value, digits);
    if value == 0.0 {
        "0".into()
    } else if (1e-4..1e7).contains(&value.abs()) {
        value.to_string()
    } else {
        format!("{value:e}")
    }
}

fn rounded(value: f64, digits: usize) -> f64 {
    format!("{value:.*e}", digits.saturating_sub(1)).parse().unwrap_or(value)
}

/// A prefixed unit, and how many of the bare unit it stands for.
pub(crate) struct Scale {
    pub(crate) factor: f64,
    pub(crate) unit: String,
}

impl Scale {
    /// The scale in which `magnitude` has one to three digits before the point.
    pub(crate) fn of(magnitude: f64, unit: &str) -> Scale {
        let exponent = ((magnitude.log10() + 1e-9) / 3.0).floor() * 3.0;
        let index = (exponent - f64::from(SMALLEST_EXPONENT)) / 3.0;
        // Nobody counts in kiloseconds.
        let wanted = takes_prefix(unit) && index >= 0.0 && !(unit == "s" && exponent > 0.0);
        match PREFIXES.get(index as usize).filter(|_| wanted) {
            Some(prefix) => {
                Scale { factor: 10f64.powi(exponent as i32), unit: format!("{prefix}{unit}") }
            }
            None => Scale { factor: 1.0, unit: unit.into() },
        }
    }
}

/// A prefix binds to the first symbol, so `m^3` cannot take one, and `kg` has one already.
fn takes_prefix(unit: &str) -> bool {
    unit.split(['/', '*', ' ', '·']).next().is_some_and(|first| PREFIXED_SYMBOLS.contains(&first))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn prefixes_keep_the_value() {
        for (value, unit, expected) in [
            (4.9084e-3, "V", "4.91 mV"),
            (0.9996, "V", "1 V"),
            (-2.5e4, "Ohm", "-25 kOhm"),
            (-89.94, "°", "-89.9°"),
            (0.0, "A", "0 A"),
            (2e-3, "m^3/s", "0.002 m^3/s"),
            (2e3, "kg", "2000 kg"),
            (7200.0, "s", "7200 s"),
            (1e-30, "A", "1e-30 A"),
            (1.5e-7, "", "1.5e-7"),
            (f64::NAN, "V", "NaN V"),
        ] {
            assert_eq!(with_unit(value, unit, 3), expected);
        }
    }
}
