//! The bundled subprograms that have no VHDL body.

use amsel_analysis::hir::{DeclId, TypeId};

use super::{Lowerer, builtin::Operand, shape::Value};
use crate::ir::{AnalogService, Binary, ElaborationService, Math, Reg, Service, Unary};

fn math_function(name: &str) -> Option<Math> {
    Some(match name {
        "sign" => Math::Sign,
        "ceil" => Math::Ceil,
        "floor" => Math::Floor,
        "round" => Math::Round,
        "trunc" => Math::Trunc,
        "sqrt" => Math::Sqrt,
        "cbrt" => Math::Cbrt,
        "exp" => Math::Exp,
        "log" => Math::Log,
        "log2" => Math::Log2,
        "log10" => Math::Log10,
        "sin" => Math::Sin,
        "cos" => Math::Cos,
        "tan" => Math::Tan,
        "arcsin" => Math::Arcsin,
        "arccos" => Math::Arccos,
        "arctan" => Math::Arctan,
        "sinh" => Math::Sinh,
        "cosh" => Math::Cosh,
        "tanh" => Math::Tanh,
        "arcsinh" => Math::Arcsinh,
        "arccosh" => Math::Arccosh,
        "arctanh" => Math::Arctanh,
        _ => return None,
    })
}

impl Lowerer<'_> {
    /// The package and the name of something declared in `std`, `ieee` or `tdf`.
    pub(super) fn bundled_name(&self, id: DeclId) -> Option<(&'static str, &'static str)> {
        let package = self.design.decl(self.design.unit(id.unit).root).name.as_str();
        self.is_bundled(id.unit).then(|| (package, self.design.decl(id).name.as_str()))
    }

    /// The result of a function, or what a procedure gives back in its scalar variables.
    pub(super) fn call_bodiless(
        &mut self,
        callee: DeclId,
        operands: &[Operand],
        result: Option<TypeId>,
    ) -> Option<Vec<Value>> {
        if let Some(results) = self.dataflow_call(callee, operands) {
            return Some(results);
        }
        let words: Vec<_> = operands.iter().map(|operand| operand.value.word).collect();
        if callee.unit.is_bundled() && self.design.decl(callee).name == "is_transient" {
            return Some(vec![Value::scalar(
                self.code.request(ElaborationService::IsTransient, &[]),
            )]);
        }
        let word = match (self.bundled_name(callee)?, &words[..]) {
            (("math_real", name), _) => self.math(name, operands)?,
            (("standard", "now"), _) if self.is_real(result?) => {
                self.code.request(Service::RealNow, &[])
            }
            (("standard", "now"), _) => self.code.request(Service::Now, &[]),
            (("standard", "frequency"), _) => self.code.request(AnalogService::Frequency, &[]),
            (("standard", operator), _) => self.mixed_operator(operator, operands)?,
            (("env", "resolution_limit"), _) => self.constant(1),
            (("env", "stop" | "finish"), _) => {
                let status = words.first().copied().unwrap_or_else(|| self.constant(0));
                self.code.perform(Service::Finish, &[status]);
                return Some(Vec::new());
            }
            (("textio", "readline"), &[file, line]) => self.read_line(file, line),
            (("textio", "writeline"), &[file, line]) => self.write_line(file, line),
            _ => return None,
        };
        Some(vec![Value::scalar(word)])
    }

    fn math(&mut self, name: &str, operands: &[Operand]) -> Option<Reg> {
        let [first, second] = operands else {
            return Some(
                self.code.unary(Unary::Math(math_function(name)?), operands.first()?.value.word),
            );
        };
        let (mut a, mut b) = (first.value.word, second.value.word);
        if !self.is_real(first.ty) {
            a = self.code.unary(Unary::ToReal, a);
        }
        let op = match name {
            "\"mod\"" => Binary::RealModulo,
            "\"**\"" => Binary::RealPower,
            "realmax" => Binary::RealMaximum,
            "realmin" => Binary::RealMinimum,
            "arctan" => Binary::Arctan2,
            "log" => {
                [a, b] = [a, b].map(|x| self.code.unary(Unary::Math(Math::Log), x));
                Binary::RealDivide
            }
            _ => return None,
        };
        Some(self.code.binary(op, a, b))
    }

    /// An operator on a real and a time, which counts in seconds.
    fn mixed_operator(&mut self, operator: &str, operands: &[Operand]) -> Option<Reg> {
        let op = match operator {
            "\"+\"" => Binary::RealAdd,
            "\"-\"" => Binary::RealSubtract,
            "\"*\"" => Binary::RealMultiply,
            "\"/\"" => Binary::RealDivide,
            _ => return None,
        };
        let [a, b] = [operands.first()?, operands.get(1)?]
            .map(|operand| self.seconds(operand.value.word, operand.ty));
        Some(self.code.binary(op, a, b))
    }
}
