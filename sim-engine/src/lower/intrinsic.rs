//! Calls of `std_logic_1164` and `numeric_std` that need not run their VHDL bodies.
//!
//! A built-in vector operation takes the common case and declines the rest, for which the body is
//! called after all. So warnings and metavalues are defined in one place, the package.

use amsel_analysis::hir::{
    DeclId, Expr, ExprKind, If, Lookup, Process, Statement, StatementKind, TypeKind,
};

use super::{
    Lowerer,
    builtin::Operand,
    shape::{Bounds, Interval, Shape, Value},
};
use crate::ir::{Binary, DECLINED, Logic, Op, Reg, VectorFunction, VectorOp, Width};

/// The sets `'0' | 'L'` and `'1' | 'H'`, one bit for each position.
const LOW: u16 = 1 << 2 | 1 << 6;
const HIGH: u16 = 1 << 3 | 1 << 7;

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Vector,
    Integer,
    Logic,
    Other,
}

/// How long the result of a vector operation is.
enum Length {
    Scalar,
    Left,
    Right,
    Longer,
    Sum,
    /// As the second operand says.
    Given,
}

fn logic(name: &str) -> Option<Logic> {
    Some(match name {
        "and" => Logic::And,
        "or" => Logic::Or,
        "xor" => Logic::Xor,
        "nand" => Logic::Nand,
        "nor" => Logic::Nor,
        "xnor" => Logic::Xnor,
        "not" => Logic::Not,
        _ => return None,
    })
}

fn numeric(name: &str, kinds: &[Kind]) -> Option<(VectorFunction, Length)> {
    use {Kind::*, VectorFunction as F};
    let are_numbers = matches!(kinds, [Vector, Vector | Integer] | [Integer, Vector]);
    Some(match (name, kinds) {
        ("-", [Vector]) => (F::Negate, Length::Left),
        ("abs", [Vector]) => (F::Abs, Length::Left),
        ("to_integer", [Vector]) => (F::ToInteger, Length::Scalar),
        ("to_unsigned" | "to_signed", [Integer, Integer]) => (F::FromInteger, Length::Given),
        ("resize", [Vector, Integer]) => (F::Resize, Length::Given),
        ("shift_left", [Vector, Integer]) => (F::ShiftLeft, Length::Left),
        ("shift_right", [Vector, Integer]) => (F::ShiftRight, Length::Left),
        ("rotate_left" | "rol", [Vector, Integer]) => (F::RotateLeft, Length::Left),
        ("rotate_right" | "ror", [Vector, Integer]) => (F::RotateRight, Length::Left),
        _ if !are_numbers => return None,
        ("+", _) => (F::Add, Length::Longer),
        ("-", _) => (F::Subtract, Length::Longer),
        ("*", _) => (F::Multiply, Length::Sum),
        ("/", _) => (F::Divide, Length::Left),
        ("rem", _) => (F::Remainder, Length::Right),
        ("mod", _) => (F::Modulo, Length::Right),
        ("=", _) => (F::Equal, Length::Scalar),
        ("/=", _) => (F::NotEqual, Length::Scalar),
        ("<", _) => (F::Less, Length::Scalar),
        ("<=", _) => (F::LessOrEqual, Length::Scalar),
        (">", _) => (F::Greater, Length::Scalar),
        (">=", _) => (F::GreaterOrEqual, Length::Scalar),
        _ => return None,
    })
}

impl Lowerer<'_> {
    fn kind(&self, operand: &Operand) -> Kind {
        let is_logic = |ty| matches!(self.design.base_kind(ty), TypeKind::Enumeration { literals } if literals.len() == 9);
        match self.design.base_kind(operand.ty) {
            TypeKind::Array { element, .. } if is_logic(*element) => Kind::Vector,
            TypeKind::Integer { .. } => Kind::Integer,
            _ if is_logic(operand.ty) => Kind::Logic,
            _ => Kind::Other,
        }
    }

    pub(super) fn intrinsic(&mut self, callee: DeclId, operands: &[Operand]) -> Option<Value> {
        let (package, name) = self.bundled_name(callee).filter(|_| self.uses_intrinsics)?;
        let (name, is_numeric) = (name.trim_matches('"'), package == "numeric_std");
        if !is_numeric && package != "std_logic_1164" {
            return None;
        }
        let kinds: Vec<_> = operands.iter().map(|operand| self.kind(operand)).collect();
        let (first, last) = (operands.first()?.value.word, operands.last()?.value.word);
        let is_signed =
            operands.iter().map(|operand| operand.ty).chain(self.result_type(callee)).any(|ty| {
                self.design.ty(self.design.base(ty)).name.as_str().to_lowercase().rsplit('_').next()
                    == Some("signed")
            });
        let (function, length) = match (name, logic(name), &kinds[..]) {
            (_, Some(logic @ Logic::Not), [Kind::Logic])
            | (_, Some(logic), [Kind::Logic, Kind::Logic]) => {
                return Some(Value::scalar(self.look_up(|a, b| logic.apply(a, b), first, last)));
            }
            ("??", _, [Kind::Logic]) => {
                return Some(Value::scalar(self.look_up(
                    |a, _| (HIGH >> a & 1) as u8,
                    first,
                    last,
                )));
            }
            ("rising_edge" | "falling_edge", _, [Kind::Logic]) => {
                let is_rising = name == "rising_edge";
                return Some(Value::scalar(self.code.produce(|to| Op::Edge {
                    to,
                    signal: first,
                    is_rising,
                })));
            }
            (_, Some(logic @ Logic::Not), [Kind::Vector])
            | (_, Some(logic), [Kind::Vector, Kind::Vector]) => {
                (VectorFunction::Logic(logic), Length::Left)
            }
            ("sll", _, [Kind::Vector, Kind::Integer]) if !is_signed => {
                (VectorFunction::ShiftLeft, Length::Left)
            }
            ("srl", _, [Kind::Vector, Kind::Integer]) if !is_signed => {
                (VectorFunction::ShiftRight, Length::Left)
            }
            _ => numeric(name, &kinds).filter(|_| is_numeric)?,
        };
        let op = VectorOp {
            function,
            is_signed,
            is_integer: [kinds[0], kinds[kinds.len() - 1]].map(|kind| kind == Kind::Integer),
        };
        Some(self.vector_call(callee, operands, op, length, is_numeric))
    }

    fn vector_call(
        &mut self,
        callee: DeclId,
        operands: &[Operand],
        op: VectorOp,
        length: Length,
        descends: bool,
    ) -> Value {
        let [a, b] = [&operands[0].value, &operands[operands.len() - 1].value];
        let (zero, one) = (self.constant(0), self.constant(1));
        // An integer is taken to be as long as the vector beside it.
        let [a_length, b_length] = [[a, b], [b, a]].map(|[own, other]| {
            own.shape.index(0).or(other.shape.index(0)).map_or(one, |bounds| bounds.length)
        });
        let length = match length {
            Length::Scalar => None,
            Length::Left => Some(a_length),
            Length::Right => Some(b_length),
            Length::Longer if a_length == b_length => Some(a_length),
            Length::Longer => Some(self.code.binary(Binary::Maximum, a_length, b_length)),
            Length::Sum => Some(self.code.binary(Binary::Add, a_length, b_length)),
            Length::Given => Some(self.code.freeze(b.word)),
        };
        let to = length.map_or(zero, |length| self.code.allocate(length));
        let outcome =
            self.code.vector(op, [to, length.unwrap_or(zero), a.word, a_length, b.word, b_length]);
        let is_declined = self.code.binary_with(Binary::Equal, outcome, DECLINED);

        let bounds = length.map(|length| match descends {
            true => Interval {
                left: self.code.binary_with(Binary::Subtract, length, 1),
                right: zero,
                step: self.constant(-1),
            },
            false => Interval { left: one, right: length, step: one },
        });
        let bounds = bounds.zip(length).map(|(range, length)| Bounds { range, length });
        let shape = bounds.map_or(Shape::Scalar(Width::Word), |bounds| {
            Shape::vector(bounds, Shape::Scalar(Width::Byte))
        });
        // The body gives the same bounds, unless something is a null array or is returned as it is.
        let may_keep_bounds = op.is_signed
            && op.function == VectorFunction::ShiftRight
            && !(self.code.known(b.word) > Some(0) && self.code.known(a_length) > Some(1));
        let are_sure = !may_keep_bounds
            && [a_length, b_length]
                .into_iter()
                .chain(length)
                .all(|length| self.code.known(length).is_some_and(|known| known > 0));
        let copy = |lowerer: &mut Self, from: Reg| lowerer.code.produce(|to| Op::Move { to, from });
        let word = if length.is_some() { copy(self, to) } else { outcome };
        let result = Value {
            word,
            shape: if are_sure { shape } else { shape.map(&mut |from| copy(self, from)) },
        };
        self.only_if(is_declined, |lowerer| {
            lowerer.code.is_on_rare_path = true;
            let computed = lowerer.call_body(callee, None, operands).pop();
            lowerer.code.is_on_rare_path = false;
            let Some(computed) = computed else { return };
            let [to, from] = [&result, &computed].map(|value| {
                let mut words = vec![value.word];
                if !are_sure {
                    value.shape.without_bounds().list_holes(&value.shape, &mut words);
                }
                words
            });
            to.into_iter().zip(from).for_each(|(to, from)| lowerer.code.assign(to, from));
        });
        result
    }

    /// The signal and the levels at which a process need wake, if it is only `if rising_edge(..)`.
    pub(super) fn clock_of<'p>(&self, process: &'p Process) -> Option<(&'p Expr, u16)> {
        let (
            [clock],
            [Statement { kind: StatementKind::If(If { branches, otherwise: None }), .. }],
        ) = (process.sensitivity.as_deref()?, &process.statements[..])
        else {
            return None;
        };
        let [(Expr { kind: ExprKind::Call(call), .. }, _)] = &branches[..] else { return None };
        let levels = match self.bundled_name(call.callee).filter(|_| self.uses_intrinsics)? {
            ("std_logic_1164", "rising_edge") => HIGH,
            ("std_logic_1164", "falling_edge") => LOW,
            _ => return None,
        };
        (matches!(clock.kind, ExprKind::Object(_))
            && call.arguments.first()?.value()?.kind == clock.kind)
            .then_some((clock, levels))
    }
}
