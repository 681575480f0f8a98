//! Loops over whole vectors, in forms that the compiler turns into SIMD instructions.

/// Runs `work` with the widest registers that the processor has. That changes no result.
///
/// Mark the closure `#[inline(always)]`, or it may be compiled for the narrow ones only.
#[inline(always)]
pub fn widely<T>(work: impl FnOnce() -> T) -> T {
    #[cfg(target_arch = "x86_64")]
    if std::arch::is_x86_feature_detected!("avx2") {
        #[target_feature(enable = "avx2")]
        fn with_avx2<T>(work: impl FnOnce() -> T) -> T {
            work()
        }
        // SAFETY: the processor has the feature.
        return unsafe { with_avx2(work) };
    }
    work()
}

/// The largest magnitude; infinite if there is a NaN.
#[inline(always)]
pub fn largest(values: impl Iterator<Item = f64>) -> f64 {
    // Magnitudes are ordered as their bits are, and a maximum of integers may be taken in any order.
    let most = values.fold(0, |most: i64, value| most.max(value.abs().to_bits() as i64));
    f64::from_bits((most as u64).min(f64::INFINITY.to_bits()))
}

/// As [`f64::max`], without its care for NaN, which costs several instructions.
#[inline(always)]
pub fn greater(a: f64, b: f64) -> f64 {
    if a > b { a } else { b }
}

/// Likewise for [`f64::min`].
#[inline(always)]
pub fn lesser(a: f64, b: f64) -> f64 {
    if a < b { a } else { b }
}

/// Whether there is no NaN and no infinity.
pub fn all_finite(values: &[f64]) -> bool {
    // One more in the exponent carries into the sign just if the exponent is all ones.
    let carry = |value: &f64| value.abs().to_bits() + f64::MIN_POSITIVE.to_bits();
    widely(
        #[inline(always)]
        || values.iter().fold(0, |all, value| all | carry(value)) >> 63 == 0,
    )
}

/// Whether the slices differ in any bit.
#[inline]
pub fn differ(a: &[f64], b: &[f64]) -> bool {
    let differ = |(a, b): (&[f64], &[f64])| {
        a.iter().zip(b).fold(0, |bits, (a, b)| bits | (a.to_bits() ^ b.to_bits())) != 0
    };
    a.chunks(64).zip(b.chunks(64)).any(differ)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_the_odd_value_anywhere() {
        for at in 0..70 {
            let with = |odd| (0..70).map(|k| if k == at { odd } else { 1.0 }).collect::<Vec<_>>();
            assert_eq!(largest(with(-3.0).into_iter()), 3.0);
            assert_eq!(largest(with(f64::NAN).into_iter()), f64::INFINITY);
            assert!(all_finite(&with(f64::MIN)) && !all_finite(&with(f64::NEG_INFINITY)));
            assert!(!all_finite(&with(f64::NAN)));
            assert!(differ(&with(0.0), &with(-0.0)) && !differ(&with(2.0), &with(2.0)));
        }
    }
}
