//! Scalar operations on machine words. The constant folder, the interpreter and the symbolic
//! executor all use these, so they cannot disagree.

use std::fmt;

/// An integer, an enumeration position, an address, or the bits of a real.
pub(crate) type Word = i64;

pub(crate) fn real(word: Word) -> f64 {
    f64::from_bits(word as u64)
}

pub(crate) fn word(real: f64) -> Word {
    real.to_bits() as Word
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Binary {
    /// These three are for operands that cannot overflow a word, such as 32-bit integers.
    Add,
    Subtract,
    Multiply,
    CheckedAdd,
    CheckedSubtract,
    CheckedMultiply,
    Divide,
    Modulo,
    Remainder,
    Power,
    Minimum,
    Maximum,
    Equal,
    Less,
    LessOrEqual,
    And,
    Or,
    Xor,
    RealAdd,
    RealSubtract,
    RealMultiply,
    RealDivide,
    RealModulo,
    RealPower,
    RealMinimum,
    RealMaximum,
    RealEqual,
    RealLess,
    RealLessOrEqual,
    /// The angle of the point (right, left).
    Arctan2,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Unary {
    Negate,
    Abs,
    /// Of 0 or 1.
    Not,
    ToReal,
    /// To the nearest integer, halves away from zero.
    ToInteger,
    Math(Math),
}

/// The functions from one real to another.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Math {
    Negate,
    Abs,
    Sign,
    Ceil,
    Floor,
    Round,
    Trunc,
    Sqrt,
    Cbrt,
    Exp,
    Log,
    Log2,
    Log10,
    Sin,
    Cos,
    Tan,
    Arcsin,
    Arccos,
    Arctan,
    Sinh,
    Cosh,
    Tanh,
    Arcsinh,
    Arccosh,
    Arctanh,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ArithmeticError {
    Overflow,
    DivisionByZero,
    NegativeExponent,
    /// A real result that is infinite or not a number.
    NotFinite,
    OutsideDomain,
}

impl fmt::Display for ArithmeticError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Overflow => "the result is too large for its type",
            Self::DivisionByZero => "division by zero",
            Self::NegativeExponent => "an integer cannot be raised to a negative power",
            Self::NotFinite => "the result is not a finite real number",
            Self::OutsideDomain => "the argument is outside the function's domain",
        })
    }
}

fn finite(result: f64) -> Result<Word, ArithmeticError> {
    match result {
        _ if result.is_finite() => Ok(word(result)),
        _ if result.is_nan() => Err(ArithmeticError::OutsideDomain),
        _ => Err(ArithmeticError::NotFinite),
    }
}

impl Binary {
    #[inline(always)]
    pub(crate) fn apply(self, a: Word, b: Word) -> Result<Word, ArithmeticError> {
        use ArithmeticError::{DivisionByZero, NegativeExponent, Overflow};
        match self {
            Self::Add => Ok(a.wrapping_add(b)),
            Self::Subtract => Ok(a.wrapping_sub(b)),
            Self::Multiply => Ok(a.wrapping_mul(b)),
            Self::CheckedAdd => a.checked_add(b).ok_or(Overflow),
            Self::CheckedSubtract => a.checked_sub(b).ok_or(Overflow),
            Self::CheckedMultiply => a.checked_mul(b).ok_or(Overflow),
            Self::Divide | Self::Modulo | Self::Remainder if b == 0 => Err(DivisionByZero),
            Self::Divide => a.checked_div(b).ok_or(Overflow),
            Self::Remainder => Ok(a.wrapping_rem(b)),
            Self::Modulo => {
                let remainder = a.wrapping_rem(b);
                Ok(if remainder != 0 && (remainder ^ b) < 0 { remainder + b } else { remainder })
            }
            Self::Power if b < 0 => Err(NegativeExponent),
            // Beyond 64 only the bases -1, 0 and 1 have a result, and only the parity matters.
            Self::Power => a.checked_pow(b.min(64 + b % 2) as u32).ok_or(Overflow),
            Self::Minimum => Ok(a.min(b)),
            Self::Maximum => Ok(a.max(b)),
            Self::Equal => Ok((a == b).into()),
            Self::Less => Ok((a < b).into()),
            Self::LessOrEqual => Ok((a <= b).into()),
            Self::And => Ok(a & b),
            Self::Or => Ok(a | b),
            Self::Xor => Ok(a ^ b),
            Self::RealAdd => finite(real(a) + real(b)),
            Self::RealSubtract => finite(real(a) - real(b)),
            Self::RealMultiply => finite(real(a) * real(b)),
            Self::RealDivide | Self::RealModulo if real(b) == 0.0 => Err(DivisionByZero),
            Self::RealDivide => finite(real(a) / real(b)),
            Self::RealModulo => {
                let (remainder, b) = (real(a) % real(b), real(b));
                let opposite = remainder != 0.0 && (remainder < 0.0) != (b < 0.0);
                finite(if opposite { remainder + b } else { remainder })
            }
            Self::RealPower => finite(real(a).powf(real(b))),
            Self::RealMinimum => Ok(word(real(a).min(real(b)))),
            Self::RealMaximum => Ok(word(real(a).max(real(b)))),
            Self::RealEqual => Ok((real(a) == real(b)).into()),
            Self::RealLess => Ok((real(a) < real(b)).into()),
            Self::RealLessOrEqual => Ok((real(a) <= real(b)).into()),
            Self::Arctan2 => finite(real(a).atan2(real(b))),
        }
    }

    pub(crate) fn takes_reals(self) -> bool {
        self as u8 >= Self::RealAdd as u8
    }
}

impl Unary {
    #[inline(always)]
    pub(crate) fn apply(self, a: Word) -> Result<Word, ArithmeticError> {
        match self {
            Self::Negate => a.checked_neg().ok_or(ArithmeticError::Overflow),
            Self::Abs => a.checked_abs().ok_or(ArithmeticError::Overflow),
            Self::Not => Ok(a ^ 1),
            Self::ToReal => Ok(word(a as f64)),
            Self::ToInteger => {
                let rounded = real(a).round();
                let fits = (Word::MIN as f64..Word::MAX as f64).contains(&rounded);
                if fits { Ok(rounded as Word) } else { Err(ArithmeticError::Overflow) }
            }
            Self::Math(function) => function.apply(real(a)),
        }
    }
}

impl Math {
    fn apply(self, x: f64) -> Result<Word, ArithmeticError> {
        finite(match self {
            Self::Negate => -x,
            Self::Abs => x.abs(),
            Self::Sign if x == 0.0 => 0.0,
            Self::Sign => x.signum(),
            Self::Ceil => x.ceil(),
            Self::Floor => x.floor(),
            Self::Round => x.round(),
            Self::Trunc => x.trunc(),
            Self::Sqrt => x.sqrt(),
            Self::Cbrt => x.cbrt(),
            Self::Exp => x.exp(),
            Self::Log | Self::Log2 | Self::Log10 if x <= 0.0 => f64::NAN,
            Self::Log => x.ln(),
            Self::Log2 => x.log2(),
            Self::Log10 => x.log10(),
            Self::Sin => x.sin(),
            Self::Cos => x.cos(),
            Self::Tan => x.tan(),
            Self::Arcsin => x.asin(),
            Self::Arccos => x.acos(),
            Self::Arctan => x.atan(),
            Self::Sinh => x.sinh(),
            Self::Cosh => x.cosh(),
            Self::Tanh => x.tanh(),
            Self::Arcsinh => x.asinh(),
            Self::Arccosh => x.acosh(),
            Self::Arctanh => x.atanh(),
        })
    }
}
