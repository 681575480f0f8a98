//! The operations that type declarations imply: dispatch, and those on scalars.

use amsel_analysis::hir::{Builtin, Call, Expr, ExprKind, Implementation, Lookup, TypeId};

use super::{Lowerer, shape::Value};
use crate::ir::{Binary, Math, Op, Reg, TextService, Unary, Width};

/// An operand with the type of its parameter.
pub(super) struct Operand {
    pub(super) value: Value,
    pub(super) ty: TypeId,
}

impl Lowerer<'_> {
    pub(super) fn builtin_of(&self, call: &Call) -> Option<Builtin> {
        match self.design.decl(call.callee).subprogram()?.implementation {
            Implementation::Builtin(builtin) => Some(builtin),
            _ => None,
        }
    }

    /// The operators that do not simply evaluate their operands first.
    pub(super) fn lazy_builtin(
        &mut self,
        builtin: Builtin,
        call: &Call,
        result: TypeId,
    ) -> Option<Value> {
        let [left, right] = [call.arguments.first()?.value()?, call.arguments.get(1)?.value()?];
        match builtin {
            Builtin::Multiply if self.is_time(result) => {
                let (factor, unit) =
                    if self.is_time(left.ty) { (right, left) } else { (left, right) };
                let count = match &factor.kind {
                    // Models turn seconds into a time by `integer(t * 1.0e15) * 1 fs`, which
                    // needs more than the 32 bits of `integer`.
                    ExprKind::Convert(real)
                        if self.is_real(real.ty) && !self.is_real(factor.ty) =>
                    {
                        self.scalar(real)
                    }
                    _ => return None,
                };
                let (count, unit) = (self.code.unary(Unary::ToInteger, count), self.scalar(unit));
                Some(Value::scalar(self.code.binary(Binary::CheckedMultiply, count, unit)))
            }
            Builtin::Concatenate => {
                let mut parts = Vec::new();
                self.concatenated_parts(call, result, &mut parts);
                Some(self.concatenate(&parts, result))
            }
            Builtin::And | Builtin::Or | Builtin::Nand | Builtin::Nor
                if self.design.element_type(result).is_none() =>
            {
                let first = self.scalar(left);
                let (outcome, end) = (self.code.variable(first), self.code.label());
                match builtin {
                    Builtin::And | Builtin::Nand => self.code.jump_unless(first, end),
                    _ => self.code.jump_if(first, end),
                }
                let second = self.scalar(right);
                self.code.assign(outcome, second);
                self.code.place(end);
                Some(Value::scalar(match builtin {
                    Builtin::Nand | Builtin::Nor => self.code.unary(Unary::Not, outcome),
                    _ => outcome,
                }))
            }
            _ => None,
        }
    }

    /// The operands of a whole chain of `&`, each with whether it is an array.
    fn concatenated_parts(&mut self, call: &Call, result: TypeId, parts: &mut Vec<(Value, bool)>) {
        let design = self.design;
        for ((_, parameter), operand) in
            self.parameters(call.callee).into_iter().zip(&call.arguments)
        {
            let is_array = design.base(parameter.ty) == design.base(result);
            match operand.value() {
                Some(Expr { kind: ExprKind::Call(inner), .. })
                    if is_array && self.builtin_of(inner) == Some(Builtin::Concatenate) =>
                {
                    self.concatenated_parts(inner, result, parts);
                }
                Some(operand) => {
                    let element = design.element_type(design.base(result)).filter(|_| !is_array);
                    let ty = element.unwrap_or(parameter.ty);
                    let shape = self.shape(ty);
                    parts.push((self.value_as(operand, ty, &shape), is_array));
                }
                None => {}
            }
        }
    }

    pub(super) fn builtin(
        &mut self,
        builtin: Builtin,
        operands: &[Operand],
        result: TypeId,
    ) -> Value {
        use Builtin::*;
        let is_scalar = operands.iter().all(|operand| operand.value.shape.is_scalar());
        let word = match (builtin, operands) {
            (ToString | ToOctalString | ToHexString, [operand, format @ ..]) => {
                return self.representation(
                    builtin,
                    operand,
                    format.first().map(|format| &format.value),
                );
            }
            (RisingEdge | FallingEdge, [signal]) => {
                self.edge(signal.value.word, builtin == RisingEdge)
            }
            (Equal | NotEqual, [left, right]) => {
                let is_equal = self.equal(&left.value, &right.value, left.ty);
                if builtin == Equal { is_equal } else { self.code.unary(Unary::Not, is_equal) }
            }
            (Less | LessEqual, [left, right]) => self.ordered(left, right, builtin == LessEqual),
            (Greater | GreaterEqual, [left, right]) => {
                self.ordered(right, left, builtin == GreaterEqual)
            }
            (
                MatchEqual | MatchNotEqual | MatchLess | MatchLessEqual | MatchGreater
                | MatchGreaterEqual,
                [left, right],
            ) => self.matching(builtin, &left.value, &right.value, left.ty),
            _ if !is_scalar => return self.array_operator(builtin, operands, result),
            (Condition | Identity, [operand]) => operand.value.word,
            (Not, [operand]) => self.code.unary(Unary::Not, operand.value.word),
            (And | Or | Nand | Nor | Xor | Xnor, [left, right]) => {
                self.logical(builtin, left.value.word, right.value.word)
            }
            (Minimum | Maximum, [left, right]) => {
                self.extreme(builtin, left.value.word, right.value.word, left.ty)
            }
            _ => {
                let word = self.arithmetic(builtin, operands, result);
                // A remainder, or a quotient by a positive number, is no larger than its operands.
                let is_positive = operands
                    .last()
                    .and_then(|last| self.code.known(last.value.word))
                    .is_some_and(|known| known > 0);
                if !(matches!(builtin, Mod | Rem) || builtin == Divide && is_positive) {
                    self.check(word, None, self.design.base(result));
                }
                word
            }
        };
        Value::scalar(word)
    }

    pub(super) fn logical(&mut self, builtin: Builtin, a: Reg, b: Reg) -> Reg {
        let op = match builtin {
            Builtin::And | Builtin::Nand => Binary::And,
            Builtin::Or | Builtin::Nor => Binary::Or,
            _ => Binary::Xor,
        };
        let result = self.code.binary(op, a, b);
        match builtin {
            Builtin::Nand | Builtin::Nor | Builtin::Xnor => self.code.unary(Unary::Not, result),
            _ => result,
        }
    }

    pub(super) fn extreme(&mut self, builtin: Builtin, a: Reg, b: Reg, ty: TypeId) -> Reg {
        let op = match (builtin, self.is_real(ty)) {
            (Builtin::Minimum, false) => Binary::Minimum,
            (Builtin::Minimum, true) => Binary::RealMinimum,
            (_, false) => Binary::Maximum,
            (_, true) => Binary::RealMaximum,
        };
        self.code.binary(op, a, b)
    }

    fn ordered(&mut self, left: &Operand, right: &Operand, or_equal: bool) -> Reg {
        if !left.value.shape.is_scalar() {
            return self.arrays_ordered(&left.value, &right.value, left.ty, or_equal);
        }
        self.scalars_ordered(left.value.word, right.value.word, left.ty, or_equal)
    }

    pub(super) fn scalars_ordered(&mut self, a: Reg, b: Reg, ty: TypeId, or_equal: bool) -> Reg {
        let op = match (self.is_real(ty), or_equal) {
            (false, false) => Binary::Less,
            (false, true) => Binary::LessOrEqual,
            (true, false) => Binary::RealLess,
            (true, true) => Binary::RealLessOrEqual,
        };
        self.code.binary(op, a, b)
    }

    /// If either operand is a real, so is the operation: `time * real`, `real ** integer`.
    fn arithmetic(&mut self, builtin: Builtin, operands: &[Operand], result: TypeId) -> Reg {
        let in_reals = operands.iter().any(|operand| self.is_real(operand.ty));
        let word = |operand: &Operand| match in_reals && !self.is_real(operand.ty) {
            true => self.code.unary(Unary::ToReal, operand.value.word),
            false => operand.value.word,
        };
        let words: Vec<_> = operands.iter().map(word).collect();
        let unary = |integer, real| if in_reals { Unary::Math(real) } else { integer };
        let binary = |integer, real| if in_reals { real } else { integer };
        let (a, b) = (words[0], words[words.len() - 1]);
        let [add, subtract, multiply] = match operands.iter().all(|it| self.has_32_bits(it.ty)) {
            true => [Binary::Add, Binary::Subtract, Binary::Multiply],
            false => [Binary::CheckedAdd, Binary::CheckedSubtract, Binary::CheckedMultiply],
        };
        let value = match builtin {
            Builtin::Negate => self.code.unary(unary(Unary::Negate, Math::Negate), a),
            Builtin::Abs => self.code.unary(unary(Unary::Abs, Math::Abs), a),
            Builtin::Add => self.code.binary(binary(add, Binary::RealAdd), a, b),
            Builtin::Subtract => self.code.binary(binary(subtract, Binary::RealSubtract), a, b),
            Builtin::Multiply => self.code.binary(binary(multiply, Binary::RealMultiply), a, b),
            Builtin::Divide => self.code.binary(binary(Binary::Divide, Binary::RealDivide), a, b),
            Builtin::Power => self.code.binary(binary(Binary::Power, Binary::RealPower), a, b),
            Builtin::Mod => self.code.binary(Binary::Modulo, a, b),
            Builtin::Rem => self.code.binary(Binary::Remainder, a, b),
            _ => {
                self.unsupported("this operation");
                a
            }
        };
        if in_reals && !self.is_real(result) {
            self.code.unary(Unary::ToInteger, value)
        } else {
            value
        }
    }

    fn edge(&mut self, signal: Reg, is_rising: bool) -> Reg {
        let size = self.constant(1);
        let has_event = self.code.produce(|to| Op::Event { to, signal, size });
        let value = self.code.load(signal, 0, Width::Byte);
        let is_there = self.code.binary_with(Binary::Equal, value, is_rising.into());
        self.code.binary(Binary::And, has_event, is_there)
    }

    /// `format` is the digits or the format of a real, or the unit of a time.
    fn representation(
        &mut self,
        builtin: Builtin,
        operand: &Operand,
        format: Option<&Value>,
    ) -> Value {
        let value = &operand.value;
        let (service, arguments) = match (self.design.element_type(operand.ty), format) {
            (Some(element), _) => {
                let service = match builtin {
                    Builtin::ToHexString => TextService::Digits { bits: 4 },
                    Builtin::ToOctalString => TextService::Digits { bits: 3 },
                    _ => TextService::Characters(self.scalar_type(element)),
                };
                (service, vec![value.word, self.size(&value.shape)])
            }
            (None, None) => (TextService::ToString(self.scalar_type(operand.ty)), vec![value.word]),
            (None, Some(unit)) if self.is_time(operand.ty) => {
                (TextService::TimeIn(self.scalar_type(operand.ty)), vec![value.word, unit.word])
            }
            (None, Some(digits)) if digits.shape.is_scalar() => {
                (TextService::Fixed, vec![value.word, digits.word])
            }
            (None, Some(format)) => {
                (TextService::Formatted, vec![value.word, format.word, self.count(&format.shape)])
            }
        };
        let text = self.text_service(service, &arguments);
        self.string(text)
    }
}
