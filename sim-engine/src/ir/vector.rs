//! The operators of `std_logic_1164` and `numeric_std` that the engine has built in.

use super::Word;

/// The result of an operation that leaves its operands to the VHDL body: metavalues, null arrays,
/// very long vectors, and whatever else calls for a warning.
pub(crate) const DECLINED: Word = Word::MIN;

/// Takes the span of the result, and the spans of two operands. An integer operand stands in the
/// place of an address. It gives a scalar result, or 0, or [`DECLINED`].
#[derive(Clone, Copy, Debug)]
pub(crate) struct VectorOp {
    pub(crate) function: VectorFunction,
    pub(crate) is_signed: bool,
    pub(crate) is_integer: [bool; 2],
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum VectorFunction {
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    Modulo,
    Negate,
    Abs,
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    ToInteger,
    FromInteger,
    Resize,
    ShiftLeft,
    ShiftRight,
    RotateLeft,
    RotateRight,
    Logic(Logic),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Logic {
    And,
    Or,
    Xor,
    Nand,
    Nor,
    Xnor,
    /// It ignores its second operand.
    Not,
}

impl Logic {
    /// The truth tables of IEEE 1164, on the positions of `std_ulogic`.
    #[inline]
    pub(crate) fn apply(self, a: u8, b: u8) -> u8 {
        const U: u8 = 0;
        const ZERO: u8 = 2;
        const ONE: u8 = 3;
        let [a, b] = [a, b]
            .map(|value| [0, 1, 2, 3, 1, 1, 2, 3, 1].get(usize::from(value)).copied().unwrap_or(U));
        let plain = match self {
            Logic::And | Logic::Nand if a == ZERO || b == ZERO => ZERO,
            Logic::Or | Logic::Nor if a == ONE || b == ONE => ONE,
            Logic::Xor | Logic::Xnor if a >= ZERO && b >= ZERO => ZERO + (a ^ b),
            Logic::Not => a,
            _ => a.min(b),
        };
        let is_inverted = matches!(self, Logic::Nand | Logic::Nor | Logic::Xnor | Logic::Not);
        if is_inverted && plain >= ZERO { plain ^ 1 } else { plain }
    }
}
