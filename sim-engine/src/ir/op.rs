//! The instructions.

use super::{Binary, FunctionId, ScalarTypeId, Service, Unary, Word};
use crate::index::index;

index!(Reg);

/// How a scalar is stored: an enumeration of up to 256 values in a byte, any other in a word.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Width {
    Byte,
    Word,
}

impl Width {
    pub(crate) fn size(self) -> Word {
        match self {
            Width::Byte => 1,
            Width::Word => 8,
        }
    }

    pub(crate) fn of_size(size: Word) -> Width {
        if size == 1 { Width::Byte } else { Width::Word }
    }
}

/// A run in [`super::Function::operands`]: the arguments, then the registers for the results.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Operands {
    pub(crate) start: u32,
    pub(crate) arguments: u32,
    pub(crate) results: u32,
}

/// Disjoint inclusive ranges in ascending order, each with its target.
pub(crate) struct Switch {
    pub(crate) cases: Vec<(Word, Word, u32)>,
    pub(crate) otherwise: u32,
}

impl Switch {
    pub(crate) fn target(&self, value: Word) -> u32 {
        let index = self.cases.partition_point(|&(_, high, _)| high < value);
        self.cases.get(index).filter(|case| case.0 <= value).map_or(self.otherwise, |case| case.2)
    }
}

/// Jump targets are op indices. Only a loop jumps backwards.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Op {
    Move {
        to: Reg,
        from: Reg,
    },
    Unary {
        op: Unary,
        to: Reg,
        a: Reg,
    },
    Binary {
        op: Binary,
        to: Reg,
        a: Reg,
        b: Reg,
    },
    /// The distance of `value` from an array's left bound, which must be less than `length`.
    Position {
        to: Reg,
        value: Reg,
        left: Reg,
        step: Reg,
        length: Reg,
    },
    /// `base + index * stride`
    Element {
        to: Reg,
        base: Reg,
        index: Reg,
        stride: Reg,
    },

    Load {
        to: Reg,
        address: Reg,
        offset: u32,
        width: Width,
    },
    Store {
        from: Reg,
        address: Reg,
        offset: u32,
        width: Width,
    },
    Copy {
        to: Reg,
        from: Reg,
        size: Reg,
    },
    /// Repeats the first `size` bytes until they fill `total`.
    Replicate {
        address: Reg,
        size: Reg,
        total: Reg,
    },
    /// Of two runs of scalars that are not reals.
    SameBytes {
        to: Reg,
        a: Reg,
        b: Reg,
        size: Reg,
        width: Width,
    },
    /// Bytes that last until a `Release` or the return.
    Allocate {
        to: Reg,
        size: Reg,
    },
    Mark {
        to: Reg,
    },
    Release {
        mark: Reg,
    },

    CheckRange {
        value: Reg,
        low: Reg,
        high: Reg,
        ty: ScalarTypeId,
    },
    CheckRealRange {
        value: Reg,
        low: Reg,
        high: Reg,
        ty: ScalarTypeId,
    },
    CheckLength {
        expected: Reg,
        actual: Reg,
    },
    CheckDesignated {
        address: Reg,
    },

    Jump {
        target: u32,
    },
    JumpIf {
        condition: Reg,
        target: u32,
    },
    JumpUnless {
        condition: Reg,
        target: u32,
    },
    Switch {
        value: Reg,
        table: u32,
    },
    /// The ops up to `end` only report, so the symbolic executor may pass over them.
    Aside {
        end: u32,
    },
    Call {
        function: FunctionId,
        operands: Operands,
    },
    Return {
        operands: Operands,
    },
    Suspend,
    /// The arguments are the message's address and length, and the severity.
    Report {
        operands: Operands,
    },

    /// An inertial assignment with no delay.
    AssignScalar {
        signal: Reg,
        value: Reg,
        width: Width,
    },
    Assign {
        signal: Reg,
        from: Reg,
        size: Reg,
    },
    Event {
        to: Reg,
        signal: Reg,
        size: Reg,
    },
    Service {
        service: Service,
        operands: Operands,
    },
}
