//! Exact conversion of digits to binary, for based reals and decimal bit strings.

/// Conversion takes quadratic time, so longer runs of digits are refused or cut.
const MAX_DIGITS: usize = 4096;

/// An unsigned integer of any size; the least significant limb comes first.
struct Natural(Vec<u32>);

impl Natural {
    fn from_digits(digits: &[u32], base: u32) -> Self {
        let mut value = Self(Vec::new());
        digits.iter().for_each(|&digit| value.multiply_add(base, digit));
        value
    }

    fn multiply_add(&mut self, factor: u32, addend: u32) {
        let mut carry = u64::from(addend);
        for limb in &mut self.0 {
            carry += u64::from(*limb) * u64::from(factor);
            *limb = carry as u32;
            carry >>= 32;
        }
        if carry != 0 {
            self.0.push(carry as u32);
        }
    }

    /// Divides, and returns the remainder.
    fn divide(&mut self, divisor: u32) -> u64 {
        self.0.iter_mut().rev().fold(0, |remainder, limb| {
            let dividend = remainder << 32 | u64::from(*limb);
            *limb = (dividend / u64::from(divisor)) as u32;
            dividend % u64::from(divisor)
        })
    }

    /// The bits from the highest one down.
    fn bits(&self) -> Vec<bool> {
        let all =
            self.0.iter().rev().flat_map(|limb| (0..32).rev().map(move |i| limb >> i & 1 == 1));
        all.skip_while(|&bit| !bit).collect()
    }
}

/// The shortest binary form of a decimal number, or `None` if it is too long to convert.
pub(crate) fn decimal_bits(digits: &[u32]) -> Option<Vec<bool>> {
    if digits.len() > MAX_DIGITS {
        return None;
    }
    let bits = Natural::from_digits(digits, 10).bits();
    Some(if bits.is_empty() && !digits.is_empty() { vec![false] } else { bits })
}

/// `digits * base ** exponent`, rounded to nearest with ties to even.
pub(crate) fn nearest_real(digits: &[u32], base: u32, exponent: i64) -> f64 {
    let digits = &digits[digits.iter().take_while(|&&digit| digit == 0).count()..];
    let (digits, cut) = digits.split_at(digits.len().min(MAX_DIGITS));
    let exponent = exponent + cut.len() as i64;
    // Even in base 2, 1,100 places either side of the point leave the range of `f64`.
    match digits.len() as i64 + exponent {
        _ if digits.is_empty() => return 0.0,
        ..-1100 => return 0.0,
        1100.. => return f64::INFINITY,
        _ => {}
    }

    let mut value = Natural::from_digits(digits, base);
    (0..exponent).for_each(|_| value.multiply_add(base, 0));
    // Each division costs at most four bits; two more limbs keep those that rounding needs.
    let divisions = (-exponent).max(0) as usize;
    let fraction_limbs = divisions / 8 + 3;
    value.0.splice(..0, std::iter::repeat_n(0, fraction_limbs));
    let mut inexact = cut.iter().any(|&digit| digit != 0);
    (0..divisions).for_each(|_| inexact |= value.divide(base) != 0);

    let bits = value.bits();
    let top_exponent = bits.len() as i64 - 32 * fraction_limbs as i64 - 1;
    let Ok(precision) = usize::try_from((top_exponent + 1075).min(53)) else { return 0.0 };
    let mantissa = bits[..precision].iter().fold(0u64, |sum, &bit| sum << 1 | u64::from(bit));
    let above_half = inexact || bits[precision + 1..].contains(&true);
    let mantissa = mantissa + u64::from(bits[precision] && (above_half || mantissa & 1 == 1));
    // The mantissa's leading one, or its carry, adds itself to the exponent field.
    match top_exponent {
        1024.. => f64::INFINITY,
        _ => f64::from_bits((((top_exponent + 1022).max(0) as u64) << 52) + mantissa),
    }
}
