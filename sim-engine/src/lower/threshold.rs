//! `q'above(e)`, whose `q` and `e` the solver evaluates all the time.

use amsel_analysis::hir::{Attribute, Expr, ExprKind, Prefix};

use super::Lowerer;
use crate::ir::{AnalogService, Reg};

/// The quantity and the level, if the name is a threshold.
pub(super) fn operands(name: &Expr) -> Option<[&Expr; 2]> {
    let ExprKind::Attribute { attribute: Attribute::Above, prefix, arguments } = &name.kind else {
        return None;
    };
    let Prefix::Value(quantity) = prefix else { return None };
    Some([quantity, arguments.first()?])
}

impl<'d> Lowerer<'d> {
    pub(super) fn threshold(&mut self, signal: Reg, quantity: &Expr, level: &Expr) {
        self.threshold_with(signal, [quantity, level], &[], Self::scalar);
    }

    /// `evaluate` gives the level, for which it may also read the span `cells`.
    pub(super) fn threshold_with(
        &mut self,
        signal: Reg,
        operands: [&Expr; 2],
        cells: &[Reg],
        evaluate: impl FnOnce(&mut Self, &Expr) -> Reg + 'd,
    ) {
        let [quantity, level] = operands.map(Expr::clone);
        let (mut arguments, read) = (vec![signal], Vec::from(operands.map(Expr::clone)));
        let function = self.analog_function("'above", &read, &mut arguments, move |lowerer| {
            let value = lowerer.scalar(&quantity);
            lowerer.code.perform(AnalogService::Emit, &[value]);
            let level = evaluate(lowerer, &level);
            lowerer.code.perform(AnalogService::Emit, &[level]);
        });
        arguments.extend(cells);
        self.code.perform(AnalogService::Above(function), &arguments);
    }
}
