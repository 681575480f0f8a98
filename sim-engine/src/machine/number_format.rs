//! Reals and abstract literals, to and from text.

/// The shortest VHDL real literal that reads back as `value`, such as `1.5` or `2.0e-9`.
pub(super) fn real_image(value: f64) -> String {
    let text = format!("{value:?}");
    match text.split_once('e') {
        Some((mantissa, exponent)) if !mantissa.contains('.') => format!("{mantissa}.0e{exponent}"),
        _ => text,
    }
}

/// Applies a C format such as `%8.3f`, `%e` or `%g`, as `to_string` does.
pub(super) fn c_format(format: &str, value: f64) -> Option<String> {
    let (before, rest) = format.split_once('%')?;
    let (specification, rest) = rest.split_at(rest.find(|c: char| c.is_ascii_alphabetic())?);
    let (conversion, after) = rest.split_at(1);
    let sizes = specification.trim_start_matches(['-', '+', ' ', '0', '#']);
    let has = |flag| specification[..specification.len() - sizes.len()].contains(flag);
    let number = |text: &str| {
        if text.is_empty() { Some(0) } else { text.parse::<u16>().ok().map(usize::from) }
    };
    let (width, precision) = match sizes.split_once('.') {
        Some((width, precision)) => (number(width)?, number(precision)?.min(1000)),
        None => (number(sizes)?, 6),
    };

    let magnitude = value.abs();
    let mut digits = match conversion {
        "f" | "F" => format!("{magnitude:.precision$}"),
        "e" | "E" => scientific(magnitude, precision),
        "g" | "G" => general(magnitude, precision.max(1), has('#')),
        _ => return None,
    };
    if conversion.starts_with(char::is_uppercase) {
        digits.make_ascii_uppercase();
    }
    let sign = match () {
        () if value.is_sign_negative() => "-",
        () if has('+') => "+",
        () if has(' ') => " ",
        () => "",
    };
    let padding = width.saturating_sub(sign.len() + digits.len());
    Some(match () {
        () if has('-') => format!("{before}{sign}{digits}{}{after}", " ".repeat(padding)),
        () if has('0') => format!("{before}{sign}{}{digits}{after}", "0".repeat(padding)),
        () => format!("{before}{}{sign}{digits}{after}", " ".repeat(padding)),
    })
}

fn mantissa_and_exponent(value: f64, precision: usize) -> (String, i32) {
    let text = format!("{value:.precision$e}");
    let (mantissa, exponent) = text.split_once('e').unwrap_or((&text, "0"));
    (mantissa.to_owned(), exponent.parse().unwrap_or(0))
}

fn scientific(value: f64, precision: usize) -> String {
    let (mantissa, exponent) = mantissa_and_exponent(value, precision);
    format!("{mantissa}e{exponent:+03}")
}

fn general(value: f64, digits: usize, keeps_zeros: bool) -> String {
    let trim = |text: String| match text.contains('.') && !keeps_zeros {
        true => text.trim_end_matches('0').trim_end_matches('.').to_owned(),
        false => text,
    };
    match mantissa_and_exponent(value, digits - 1) {
        (_, exponent) if (-4..digits as i32).contains(&exponent) => {
            trim(format!("{value:.*}", (digits as i32 - 1 - exponent) as usize))
        }
        (mantissa, exponent) => format!("{}e{exponent:+03}", trim(mantissa)),
    }
}

pub(super) enum Number {
    Integer(i128),
    Real(f64),
}

/// Reads a decimal or based literal with an optional sign.
pub(super) fn parse_number(text: &str) -> Option<Number> {
    let text = text.replace('_', "").to_ascii_lowercase();
    let (sign, unsigned) = match text.strip_prefix('-') {
        Some(unsigned) => (-1, unsigned),
        None => (1, text.strip_prefix('+').unwrap_or(&text)),
    };
    let (radix, digits, exponent) = match unsigned.split('#').collect::<Vec<_>>()[..] {
        [radix, digits, exponent] => {
            (radix.parse().ok().filter(|radix| (2..=16).contains(radix))?, digits, exponent)
        }
        [decimal] => {
            let (digits, exponent) = decimal.split_at(decimal.find('e').unwrap_or(decimal.len()));
            (10, digits, exponent)
        }
        _ => return None,
    };
    let exponent: i32 =
        if exponent.is_empty() { 0 } else { exponent.strip_prefix('e')?.parse().ok()? };
    let is_digits = |text: &str| !text.is_empty() && text.chars().all(|c| c.is_digit(radix));
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, "0"));
    if !is_digits(whole) || !is_digits(fraction) {
        return None;
    }
    if !digits.contains('.') && exponent >= 0 {
        let scale = i128::from(radix).checked_pow(exponent as u32)?;
        return Some(Number::Integer(
            sign * i128::from_str_radix(whole, radix).ok()?.checked_mul(scale)?,
        ));
    }
    let value: f64 = if radix == 10 {
        format!("{digits}e{exponent}").parse().ok()?
    } else {
        let digits = whole.chars().chain(fraction.chars()).filter_map(|c| c.to_digit(radix));
        let mantissa = digits.fold(0.0, |sum, digit| sum * f64::from(radix) + f64::from(digit));
        mantissa * f64::from(radix).powi(exponent.saturating_sub(fraction.len() as i32))
    };
    value.is_finite().then_some(Number::Real(sign as f64 * value))
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The expected texts are those of C's `printf`.
    #[test]
    fn formats_as_c_does() {
        for (format, value, expected) in [
            ("%f", 3.25, "3.250000"),
            ("%8.2f", -3.25, "   -3.25"),
            ("%-8.1f|", 2.0, "2.0     |"),
            ("%+09.2e", 1234.5, "+1.23e+03"),
            ("%E", 0.0, "0.000000E+00"),
            ("%g", 0.0001, "0.0001"),
            ("%g", 1.5e-5, "1.5e-05"),
            ("%g", 1234567.0, "1.23457e+06"),
            ("%07.2f", -1.5, "-001.50"),
        ] {
            assert_eq!(c_format(format, value).as_deref(), Some(expected), "{format}");
        }
        assert_eq!(c_format("%d", 1.0), None);
    }

    #[test]
    fn reads_based_and_decimal_literals() {
        assert!(matches!(parse_number("16#F_F#"), Some(Number::Integer(255))));
        assert!(matches!(parse_number("-12E2"), Some(Number::Integer(-1200))));
        assert!(matches!(parse_number("2#1.1#e1"), Some(Number::Real(3.0))));
        assert!(matches!(parse_number("+1.5e-3"), Some(Number::Real(1.5e-3))));
        for bad in ["", "1.", "--1", "1e", "17#1#", "2#2#", "inf", "1.0e999"] {
            assert!(parse_number(bad).is_none(), "{bad}");
        }
    }
}
