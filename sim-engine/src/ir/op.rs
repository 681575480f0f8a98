//! The instructions.

use super::{Binary, Function, FunctionId, ScalarTypeId, Service, Unary, VectorOp, Word};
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
    /// A rare call is not worth compiling.
    Call {
        function: FunctionId,
        operands: Operands,
        is_rare: bool,
    },
    Return {
        operands: Operands,
    },
    Suspend,

    /// An inertial assignment with no delay.
    AssignScalar {
        signal: Reg,
        value: Reg,
        width: Width,
    },
    ScheduleScalar {
        signal: Reg,
        value: Reg,
        delay: Reg,
        rejection: Reg,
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
    /// `rising_edge` or `falling_edge` of a `std_ulogic`.
    Edge {
        to: Reg,
        signal: Reg,
        is_rising: bool,
    },
    Vector {
        op: VectorOp,
        operands: Operands,
    },
    Service {
        service: Service,
        operands: Operands,
    },
}

impl Function {
    /// The registers that an op reads.
    pub(crate) fn inputs(&self, op: Op) -> Vec<Reg> {
        match op {
            Op::Mark { .. } | Op::Jump { .. } | Op::Aside { .. } | Op::Suspend => vec![],
            Op::Move { from: a, .. }
            | Op::Unary { a, .. }
            | Op::Load { address: a, .. }
            | Op::Allocate { size: a, .. }
            | Op::Release { mark: a }
            | Op::CheckDesignated { address: a }
            | Op::JumpIf { condition: a, .. }
            | Op::JumpUnless { condition: a, .. }
            | Op::Switch { value: a, .. }
            | Op::Edge { signal: a, .. } => vec![a],
            Op::Binary { a, b, .. }
            | Op::Store { from: a, address: b, .. }
            | Op::CheckLength { expected: a, actual: b }
            | Op::AssignScalar { signal: a, value: b, .. }
            | Op::Event { signal: a, size: b, .. } => vec![a, b],
            Op::Element { base: a, index: b, stride: c, .. }
            | Op::Copy { to: a, from: b, size: c }
            | Op::Replicate { address: a, size: b, total: c }
            | Op::SameBytes { a, b, size: c, .. }
            | Op::CheckRange { value: a, low: b, high: c, .. }
            | Op::CheckRealRange { value: a, low: b, high: c, .. }
            | Op::Assign { signal: a, from: b, size: c } => vec![a, b, c],
            Op::ScheduleScalar { signal, value, delay, rejection } => {
                vec![signal, value, delay, rejection]
            }
            Op::Position { value, left, step, length, .. } => vec![value, left, step, length],
            Op::Call { operands, .. }
            | Op::Return { operands }
            | Op::Vector { operands, .. }
            | Op::Service { operands, .. } => self.arguments(operands).to_vec(),
        }
    }

    /// The registers that an op writes.
    pub(crate) fn outputs(&self, op: Op) -> Vec<Reg> {
        match op {
            Op::Move { to, .. }
            | Op::Unary { to, .. }
            | Op::Binary { to, .. }
            | Op::Position { to, .. }
            | Op::Element { to, .. }
            | Op::Load { to, .. }
            | Op::SameBytes { to, .. }
            | Op::Allocate { to, .. }
            | Op::Mark { to }
            | Op::Event { to, .. }
            | Op::Edge { to, .. } => vec![to],
            Op::Call { operands, .. }
            | Op::Vector { operands, .. }
            | Op::Service { operands, .. } => self.results(operands).to_vec(),
            _ => vec![],
        }
    }

    /// The ops that may follow the one at `position`.
    pub(crate) fn successors(&self, position: usize) -> Vec<usize> {
        match self.ops[position] {
            Op::Return { .. } => vec![],
            Op::Jump { target } => vec![target as usize],
            Op::JumpIf { target, .. } | Op::JumpUnless { target, .. } => {
                vec![position + 1, target as usize]
            }
            Op::Switch { table, .. } => {
                let switch = &self.switches[table as usize];
                switch
                    .cases
                    .iter()
                    .map(|case| case.2)
                    .chain([switch.otherwise])
                    .map(|target| target as usize)
                    .collect()
            }
            _ => vec![position + 1],
        }
    }
}
