//! Numbers with scale factors and units, such as `4.7kOhm` and `10MEG`.

/// The value of the unsigned number that `text` starts with, and its length with its unit.
pub(crate) fn leading(text: &str) -> Option<(f64, usize)> {
    let digits = |from: usize| from + text[from..].bytes().take_while(u8::is_ascii_digit).count();
    let mut end = digits(0);
    if text[end..].starts_with('.') {
        end = digits(end + 1);
    }
    let mantissa = &text[..end];
    let mut exponent = 0;
    if text[end..].starts_with(['e', 'd']) {
        let first_digit = end + 1 + usize::from(text[end + 1..].starts_with(['+', '-']));
        if digits(first_digit) > first_digit {
            exponent = text[end + 1..digits(first_digit)].parse::<i32>().ok()?;
            end = digits(first_digit);
        }
    }
    let rest = &text[end..];
    let unit = &rest[..rest.find(|it: char| !it.is_alphabetic()).unwrap_or(rest.len())];
    let (factor, scale) = match unit.chars().next() {
        _ if unit.starts_with("meg") => (1.0, 6),
        _ if unit.starts_with("mil") => (25.4, -6),
        Some('t') => (1.0, 12),
        Some('g') => (1.0, 9),
        Some('k') => (1.0, 3),
        Some('m') => (1.0, -3),
        Some('u' | 'µ' | 'μ') => (1.0, -6),
        Some('n') => (1.0, -9),
        Some('p') => (1.0, -12),
        Some('f') => (1.0, -15),
        _ => (1.0, 0),
    };
    let value: f64 = format!("{mantissa}e{}", exponent.checked_add(scale)?).parse().ok()?;
    Some((value * factor, end + unit.len()))
}
