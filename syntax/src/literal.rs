//! The values of literals, from the text of their tokens.
//!
//! The parser reports every malformed literal, so a caller has only [`LiteralError::TooLarge`]
//! left to report.

/// The longest bit string that is expanded.
const MAX_BIT_STRING_LENGTH: usize = 1 << 24;

/// Why a literal has no value.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum LiteralError {
    /// It breaks a lexical rule, which the message names.
    Malformed(String),
    /// It is legal, but its value does not fit.
    TooLarge,
}

fn malformed<T>(message: impl Into<String>) -> Result<T, LiteralError> {
    Err(LiteralError::Malformed(message.into()))
}

/// The value of an `IntegerLiteral`.
pub fn integer(text: &str) -> Result<i128, LiteralError> {
    let number = Number::split(text)?;
    if number.fraction.is_some() {
        return malformed("an integer has no point");
    }
    let base = i128::from(number.base);
    let mantissa = digit_values(number.whole)
        .try_fold(0i128, |sum, digit| sum.checked_mul(base)?.checked_add(digit.into()));
    let value = match mantissa {
        Some(0) => Some(0),
        _ => u32::try_from(number.exponent)
            .ok()
            .and_then(|exponent| mantissa?.checked_mul(base.checked_pow(exponent)?)),
    };
    value.ok_or(LiteralError::TooLarge)
}

/// The nearest `f64` to a `RealLiteral` or an `IntegerLiteral`.
pub fn real(text: &str) -> Result<f64, LiteralError> {
    let number = Number::split(text)?;
    let fraction = number.fraction.unwrap_or("");
    let value = if number.base == 10 {
        let plain = format!("{}.{fraction}e{}", number.whole, number.exponent);
        plain.replace('_', "").parse().unwrap_or(f64::INFINITY)
    } else {
        let digits: Vec<u32> = digit_values(number.whole).chain(digit_values(fraction)).collect();
        let exponent = number.exponent - digit_values(fraction).count() as i64;
        crate::radix::nearest_real(&digits, number.base, exponent)
    };
    if value.is_finite() { Ok(value) } else { Err(LiteralError::TooLarge) }
}

/// The characters of a `StringLiteral`, with doubled quotes made single.
pub fn string(text: &str) -> String {
    let mut characters = text.chars();
    let quote = characters.next();
    let mut value = String::with_capacity(text.len());
    while let Some(character) = characters.next() {
        if Some(character) == quote && characters.next().is_none() {
            break;
        }
        value.push(character);
    }
    value
}

/// The string that a `BitStringLiteral` stands for (IEEE 1076-2008, 15.8).
pub fn bit_string(text: &str) -> Result<String, LiteralError> {
    let literal = BitString::split(text)?;
    let mut bits = literal.expand()?;
    let Some(length) = literal.length else { return Ok(bits.into_iter().collect()) };
    if length > MAX_BIT_STRING_LENGTH {
        return Err(LiteralError::TooLarge);
    }
    let padding = literal.padding(&bits, length)?;
    bits.drain(..bits.len().saturating_sub(length));
    Ok(std::iter::repeat_n(padding, length - bits.len()).chain(bits).collect())
}

/// Checks the form of an integer or real literal.
pub(crate) fn check_number(text: &str) -> Result<(), LiteralError> {
    Number::split(text).map(drop)
}

/// Checks a bit string, without padding it. Says whether VHDL-93 has its form.
pub(crate) fn check_bit_string(text: &str) -> Result<bool, LiteralError> {
    let literal = BitString::split(text)?;
    let bits = literal.expand()?;
    if let Some(length) = literal.length {
        literal.padding(&bits, length)?;
    }
    Ok(literal.length.is_none()
        && literal.specifier.len() == 1
        && literal.base != 10
        && literal.digits.chars().all(|digit| digit == '_' || digit.is_digit(literal.base)))
}

/// An integer or real literal whose parts are well formed.
struct Number<'a> {
    base: u32,
    whole: &'a str,
    fraction: Option<&'a str>,
    exponent: i64,
}

impl<'a> Number<'a> {
    fn split(text: &'a str) -> Result<Self, LiteralError> {
        let (base, mantissa, exponent) = match text.find(['#', ':']) {
            Some(open) => {
                let mark = &text[open..=open];
                let Some((mantissa, exponent)) = text[open + 1..].split_once(mark) else {
                    return malformed(format!("this based literal lacks its closing `{mark}`"));
                };
                check_digits(&text[..open], 10)?;
                match saturating_decimal(&text[..open]) {
                    base @ 2..=16 => (base as u32, mantissa, exponent),
                    _ => return malformed("the base of a literal must be from 2 to 16"),
                }
            }
            None => {
                let (mantissa, exponent) =
                    text.split_at(text.find(['e', 'E']).unwrap_or(text.len()));
                (10, mantissa, exponent)
            }
        };
        let (whole, fraction) = match mantissa.split_once('.') {
            Some((whole, fraction)) => (whole, Some(fraction)),
            None => (mantissa, None),
        };
        if fraction.is_some_and(|fraction| fraction.is_empty() || whole.is_empty()) {
            return malformed("a real literal needs a digit on each side of the point");
        }
        check_digits(whole, base)?;
        fraction.map_or(Ok(()), |fraction| check_digits(fraction, base))?;

        let Some(signed) = exponent.strip_prefix(['e', 'E']) else {
            return Ok(Self { base, whole, fraction, exponent: 0 });
        };
        let digits = signed.strip_prefix(['+', '-']).unwrap_or(signed);
        check_digits(digits, 10)?;
        let magnitude = saturating_decimal(digits);
        match (signed.starts_with('-'), fraction) {
            (true, None) => malformed(
                "an integer literal cannot have a negative exponent; a real literal needs a point",
            ),
            (true, Some(_)) => Ok(Self { base, whole, fraction, exponent: -magnitude }),
            (false, _) => Ok(Self { base, whole, fraction, exponent: magnitude }),
        }
    }
}

struct BitString<'a> {
    length: Option<usize>,
    specifier: &'a str,
    base: u32,
    digits: &'a str,
}

impl<'a> BitString<'a> {
    fn split(text: &'a str) -> Result<Self, LiteralError> {
        let (head, quoted) = text.split_at(text.find(['"', '%']).unwrap_or(text.len()));
        let Some(digits) = quoted.get(1..).and_then(|rest| rest.strip_suffix(&quoted[..1])) else {
            return malformed("this bit string lacks its closing quote");
        };
        let specifier = head.trim_start_matches(|c: char| c.is_ascii_digit() || c == '_');
        let length = &head[..head.len() - specifier.len()];
        let base = match specifier.chars().last().map(|letter| letter.to_ascii_lowercase()) {
            Some('b') => 2,
            Some('o') => 8,
            Some('d') => 10,
            Some('x') => 16,
            _ => return malformed("a bit string starts with `b`, `o`, `d` or `x`"),
        };
        check_underscores(digits)?;
        check_underscores(length)?;
        let length = (!length.is_empty()).then(|| saturating_decimal(length) as usize);
        Ok(Self { length, specifier, base, digits })
    }

    fn expand(&self) -> Result<Vec<char>, LiteralError> {
        let as_character = |bit: bool| if bit { '1' } else { '0' };
        if self.base == 10 {
            if !self.digits.is_empty() {
                check_digits(self.digits, 10)?;
            }
            let digits: Vec<u32> = digit_values(self.digits).collect();
            let bits = crate::radix::decimal_bits(&digits).ok_or(LiteralError::TooLarge)?;
            return Ok(bits.into_iter().map(as_character).collect());
        }
        let width = self.base.ilog2();
        let mut bits = Vec::with_capacity(self.digits.len() * width as usize);
        for digit in self.digits.chars().filter(|&digit| digit != '_') {
            match digit.to_digit(self.base) {
                Some(value) => {
                    bits.extend((0..width).rev().map(|i| as_character(value >> i & 1 == 1)))
                }
                None if digit.is_ascii_digit() => return not_a_digit(digit, self.base),
                None => bits.extend(std::iter::repeat_n(digit, width as usize)),
            }
        }
        Ok(bits)
    }

    /// The character that extends `bits` to `length`, and that alone may be cut from them.
    fn padding(&self, bits: &[char], length: usize) -> Result<char, LiteralError> {
        let excess = bits.len().saturating_sub(length);
        let padding = match bits.get(excess).or(bits.last()) {
            _ if !self.specifier.starts_with(['s', 'S']) => '0',
            Some(&sign) => sign,
            None if length == 0 => '0',
            None => return malformed("an empty signed bit string has no sign to extend"),
        };
        if bits[..excess].iter().any(|&bit| bit != padding) {
            return malformed(format!("this value does not fit in {length} bits"));
        }
        Ok(padding)
    }
}

fn digit_values(digits: &str) -> impl Iterator<Item = u32> {
    digits.chars().filter_map(|digit| digit.to_digit(16))
}

/// The value of decimal digits, capped far above any exponent or length that has a meaning.
fn saturating_decimal(digits: &str) -> i64 {
    digit_values(digits).fold(0, |sum, digit| (sum * 10 + i64::from(digit)).min(u32::MAX.into()))
}

fn check_digits(digits: &str, base: u32) -> Result<(), LiteralError> {
    if digits.is_empty() {
        return malformed("this literal lacks its digits");
    }
    match digits.chars().find(|&digit| digit != '_' && !digit.is_digit(base)) {
        Some(digit) => not_a_digit(digit, base),
        None => check_underscores(digits),
    }
}

fn check_underscores(digits: &str) -> Result<(), LiteralError> {
    if digits.starts_with('_') || digits.ends_with('_') || digits.contains("__") {
        return malformed("an underscore in a literal must stand between two digits");
    }
    Ok(())
}

fn not_a_digit<T>(digit: char, base: u32) -> Result<T, LiteralError> {
    malformed(format!("`{digit}` is not a digit in base {base}"))
}
