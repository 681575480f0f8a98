//! Times as users type them, held exactly: `5ms`, `2sec`, `1.5 us`, or seconds as `1e-3`.

use amsel_sim::Time;

const SECOND: u128 = 1_000_000_000_000_000;
/// The units of VHDL's `time`, in femtoseconds.
const UNITS: [(&str, u128); 8] = [
    ("fs", 1),
    ("ps", 1_000),
    ("ns", 1_000_000),
    ("us", 1_000_000_000),
    ("ms", 1_000_000_000_000),
    ("sec", SECOND),
    ("min", 60 * SECOND),
    ("hr", 3600 * SECOND),
];
/// Thirty million years, which leaves room to add and multiply.
const LONGEST: u128 = SECOND * SECOND;

/// The length of the unit that `name` spells, in femtoseconds.
pub(crate) fn unit(name: &str) -> Option<u128> {
    let name = name.to_lowercase();
    let name = match name.as_str() {
        "s" => "sec",
        "h" => "hr",
        "µs" | "μs" => "us",
        name => name,
    };
    UNITS.iter().find(|unit| unit.0 == name).map(|unit| unit.1)
}

pub(crate) fn parse(text: &str) -> Result<Time, String> {
    let text = text.trim().replace('_', "");
    let number = text.trim_end_matches(char::is_alphabetic);
    let (digits, exponent) = decimal(number.trim_end())
        .ok_or("expected a time such as `5ms`, `1.5us`, `2sec`, or seconds as `1e-3`")?;
    let unit = match &text[number.len()..] {
        "" => SECOND,
        name => unit(name).ok_or_else(|| {
            format!("`{name}` is not a unit of time: use fs, ps, ns, us, ms, sec, min or hr")
        })?,
    };
    let power = 10u128.checked_pow(exponent.unsigned_abs());
    let femtoseconds = digits.checked_mul(unit).and_then(|scaled| match power {
        _ if exponent >= 0 => scaled.checked_mul(power?),
        Some(power) => Some(scaled.checked_add(power / 2)? / power),
        None => Some(0),
    });
    match femtoseconds.filter(|it| *it <= LONGEST) {
        Some(femtoseconds) => Ok(Time::from_femtoseconds(femtoseconds)),
        None => Err("this time is too long".into()),
    }
}

pub(crate) fn parse_positive(text: &str) -> Result<Time, String> {
    let time = parse(text)?;
    if time > Time::ZERO { Ok(time) } else { Err("it must be at least 1fs".into()) }
}

/// `time` to six digits, for saying about how far a run came.
pub(crate) fn rounded(time: Time) -> Time {
    let unit = 10u128.pow(time.femtoseconds().max(1).ilog10().saturating_sub(5));
    Time::from_femtoseconds((time.femtoseconds() + unit / 2) / unit * unit)
}

/// `time` as a wait on the wall clock, short enough to add to any instant.
pub(crate) fn wall_clock(time: Time) -> std::time::Duration {
    std::time::Duration::from_secs_f64(time.seconds().min(1e9))
}

/// A decimal number as its leading digits and a power of ten.
fn decimal(text: &str) -> Option<(u128, i32)> {
    const KEPT_DIGITS: usize = 19;
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let all = format!("{whole}{fraction}");
    if all.is_empty() || !all.bytes().all(|it| it.is_ascii_digit()) {
        return None;
    }
    let significant = all.trim_start_matches('0');
    let (kept, dropped) = significant.split_at(significant.len().min(KEPT_DIGITS));
    let shift = i32::try_from(dropped.len()).ok()? - i32::try_from(fraction.len()).ok()?;
    Some((kept.parse().unwrap_or(0), exponent.parse::<i32>().ok()?.checked_add(shift)?))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn times_are_exact() {
        for (text, femtoseconds) in [
            ("5ms", 5_000_000_000_000),
            ("1.5 us", 1_500_000_000),
            ("1e-3", 1_000_000_000_000),
            (".1E+1NS", 1_000_000),
            ("0.1", SECOND / 10),
            ("321_812_200us", 321_812_200_000_000_000),
            ("1000hr", 3_600_000 * SECOND),
            ("0.33333333333333333333333333333333333333333333", 333_333_333_333_333),
            ("0", 0),
        ] {
            let time = Time::from_femtoseconds(femtoseconds);
            assert_eq!(parse(text), Ok(time), "{text}");
            assert_eq!(parse(&time.to_string()), Ok(time));
        }
    }

    #[test]
    fn anything_else_is_refused() {
        for text in
            ["", "ms", "-1ms", "1m", "1,5ms", "1e", "nan", "inf", "1e99", "1e9999999999", "1.2.3"]
        {
            assert!(parse(text).is_err(), "{text}");
        }
    }
}
