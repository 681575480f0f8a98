//! The values of constants, for showing. Analysis computes only what legality depends on; a model's
//! constants also call `math_real`.

use super::semantics::Semantics;
use crate::{fold::Fold, hir::*};

/// A chain of constants that each use the one before twice must not take for ever.
const MOST_STEPS: u32 = 10_000;

impl Semantics<'_> {
    pub(super) fn evaluate(&self, expr: &Expr) -> Option<Scalar> {
        let mut steps = MOST_STEPS;
        self.evaluate_within(expr, &mut steps)
    }

    fn evaluate_within(&self, expr: &Expr, steps: &mut u32) -> Option<Scalar> {
        *steps = steps.checked_sub(1)?;
        if let Some(value) = self.fold(expr) {
            return Some(value);
        }
        let mut literal = |operand: &Expr| {
            let kind = ExprKind::Literal(self.evaluate_within(operand, steps)?);
            Some(Expr { kind, ty: operand.ty, loc: operand.loc, staticness: Staticness::Local })
        };
        let kind = match &expr.kind {
            ExprKind::Object(id) => {
                let object = self.decl(*id).object()?;
                (object.class == Class::Constant && object.role == Role::Declared).then_some(())?;
                literal(object.value.as_ref()?)?.kind
            }
            ExprKind::Qualified(operand) => literal(operand)?.kind,
            ExprKind::Convert(operand) => ExprKind::Convert(Box::new(literal(operand)?)),
            ExprKind::Call(Call { callee, object: None, arguments }) => {
                let operands = arguments.iter().map(|it| literal(it.value()?));
                let operands: Vec<Expr> = operands.collect::<Option<_>>()?;
                if crate::bundled::file(callee.unit.file).is_some_and(|it| it.unit == "math_real") {
                    return math_real(self.decl(*callee).name, &operands)
                        .filter(|it| it.is_finite())
                        .map(Scalar::Real);
                }
                let arguments = operands.into_iter().map(Association::of).collect();
                ExprKind::Call(Call { callee: *callee, object: None, arguments })
            }
            _ => return None,
        };
        self.fold(&Expr { kind, ty: expr.ty, loc: expr.loc, staticness: Staticness::Local })
    }
}

fn math_real(function: Name, operands: &[Expr]) -> Option<f64> {
    let real = |operand: &Expr| match operand.kind {
        ExprKind::Literal(Scalar::Real(value)) => Some(value),
        ExprKind::Literal(Scalar::Integer(value)) => Some(value as f64),
        _ => None,
    };
    let operands: Vec<f64> = operands.iter().map(real).collect::<Option<_>>()?;
    Some(match (function.as_str(), &operands[..]) {
        ("sqrt", [x]) => x.sqrt(),
        ("cbrt", [x]) => x.cbrt(),
        ("exp", [x]) => x.exp(),
        ("log", [x]) => x.ln(),
        ("log", [x, base]) => x.log(*base),
        ("log2", [x]) => x.log2(),
        ("log10", [x]) => x.log10(),
        ("sin", [x]) => x.sin(),
        ("cos", [x]) => x.cos(),
        ("tan", [x]) => x.tan(),
        ("arcsin", [x]) => x.asin(),
        ("arccos", [x]) => x.acos(),
        ("arctan", [x]) => x.atan(),
        ("arctan", [y, x]) => y.atan2(*x),
        ("sinh", [x]) => x.sinh(),
        ("cosh", [x]) => x.cosh(),
        ("tanh", [x]) => x.tanh(),
        ("ceil", [x]) => x.ceil(),
        ("floor", [x]) => x.floor(),
        ("round", [x]) => x.round(),
        ("trunc", [x]) => x.trunc(),
        ("realmax", [x, y]) => x.max(*y),
        ("realmin", [x, y]) => x.min(*y),
        ("\"**\"", [x, y]) => x.powf(*y),
        _ => return None,
    })
}
