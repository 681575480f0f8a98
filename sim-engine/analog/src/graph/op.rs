//! The operations of the expression graph, and their values.

use super::Node;
use crate::ids::{FunctionId, InputId, SourceId, StateId, UnknownId, VaryingId};

/// A function of one real.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Function {
    Sqrt,
    Cbrt,
    Exp,
    /// The natural logarithm.
    Log,
    Log2,
    Log10,
    Sin,
    Cos,
    Tan,
    Asin,
    Acos,
    Atan,
    Sinh,
    Cosh,
    Tanh,
    Asinh,
    Acosh,
    Atanh,
    Floor,
    Ceil,
    /// To the nearest integer, halves away from zero.
    Round,
    Trunc,
}

impl Function {
    #[inline]
    pub(crate) fn apply(self, x: f64) -> f64 {
        match self {
            Self::Sqrt => x.sqrt(),
            Self::Cbrt => x.cbrt(),
            Self::Exp => x.exp(),
            Self::Log => x.ln(),
            Self::Log2 => x.log2(),
            Self::Log10 => x.log10(),
            Self::Sin => x.sin(),
            Self::Cos => x.cos(),
            Self::Tan => x.tan(),
            Self::Asin => x.asin(),
            Self::Acos => x.acos(),
            Self::Atan => x.atan(),
            Self::Sinh => x.sinh(),
            Self::Cosh => x.cosh(),
            Self::Tanh => x.tanh(),
            Self::Asinh => x.asinh(),
            Self::Acosh => x.acosh(),
            Self::Atanh => x.atanh(),
            Self::Floor => x.floor(),
            Self::Ceil => x.ceil(),
            Self::Round => x.round(),
            Self::Trunc => x.trunc(),
        }
    }

    pub(crate) fn is_staircase(self) -> bool {
        matches!(self, Self::Floor | Self::Ceil | Self::Round | Self::Trunc)
    }
}

/// A relation between two reals.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Comparison {
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Equal,
    NotEqual,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Binary {
    Add,
    Sub,
    Mul,
    Div,
    Pow,
    Atan2,
    /// A product in which zero wins over infinity and NaN, for the chain rule.
    Chain,
    Less,
    LessOrEqual,
    Equal,
}

impl Binary {
    #[inline]
    pub(crate) fn apply(self, a: f64, b: f64) -> f64 {
        match self {
            Self::Add => a + b,
            Self::Sub => a - b,
            Self::Mul => a * b,
            Self::Div => a / b,
            Self::Pow => a.powf(b),
            Self::Atan2 => a.atan2(b),
            Self::Chain if a == 0.0 || b == 0.0 => 0.0,
            Self::Chain => a * b,
            Self::Less => f64::from(a < b),
            Self::LessOrEqual => f64::from(a <= b),
            Self::Equal => f64::from(a == b),
        }
    }

    pub(crate) fn is_comparison(self) -> bool {
        matches!(self, Self::Less | Self::LessOrEqual | Self::Equal)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Op {
    /// The bits of an `f64`.
    Constant(u64),
    Unknown(UnknownId),
    /// The derivative of a state in time.
    Derivative(StateId),
    Input(InputId),
    Varying(VaryingId),
    Time,
    Frequency,
    /// Zero, but a variable in small-signal analysis.
    Source(SourceId),
    Unary(Function, Node),
    Binary(Binary, Node, Node),
    Select(Node, Node, Node),
    /// The point at which an exponential is linearised: its argument, except that Newton's method
    /// lets it rise only slowly above the second operand. Its derivative counts as zero.
    Limit(Node, Node),
    /// A list of arguments: those before, then the last. A constant stands for the empty list.
    Arguments(Node, Node),
    Call(FunctionId, Node),
    /// The derivative of a call by its argument at a position.
    Partial(Node, u32),
}

impl Op {
    pub(crate) fn operands(self) -> impl Iterator<Item = Node> + Clone {
        let none = Node::ZERO;
        let (nodes, count) = match self {
            Self::Unary(_, a) | Self::Call(_, a) | Self::Partial(a, _) => ([a, none, none], 1),
            Self::Binary(_, a, b) | Self::Limit(a, b) | Self::Arguments(a, b) => ([a, b, none], 2),
            Self::Select(a, b, c) => ([a, b, c], 3),
            _ => ([none; 3], 0),
        };
        nodes.into_iter().take(count)
    }

    pub(crate) fn map(self, mut new: impl FnMut(Node) -> Node) -> Self {
        match self {
            Self::Unary(function, a) => Self::Unary(function, new(a)),
            Self::Binary(operator, a, b) => Self::Binary(operator, new(a), new(b)),
            Self::Select(a, b, c) => Self::Select(new(a), new(b), new(c)),
            Self::Limit(a, b) => Self::Limit(new(a), new(b)),
            Self::Arguments(a, b) => Self::Arguments(new(a), new(b)),
            Self::Call(function, a) => Self::Call(function, new(a)),
            Self::Partial(a, position) => Self::Partial(new(a), position),
            leaf => leaf,
        }
    }

    /// Whether the value is piecewise constant in the operands, so that it jumps.
    pub(crate) fn is_switch(self) -> bool {
        match self {
            Self::Unary(function, _) => function.is_staircase(),
            Self::Binary(operator, ..) => operator.is_comparison(),
            _ => false,
        }
    }
}
