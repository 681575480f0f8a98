//! Searches a product for the one small edit that would give it the dimension that it should have.

use super::{calls::Operation, *};
use crate::dimensions::mismatch::Repair;

impl<'db> Checker<'db> {
    /// The edits that multiply the dimension of `expr` by `lacking`, the likeliest first.
    pub(super) fn repairs(&mut self, expr: &'db Expr, lacking: Dimension) -> Vec<Repair> {
        let mut repairs = Vec::new();
        let mut pending = vec![(expr, Some(lacking))];
        while let Some((expr, lacking)) = pending.pop() {
            let Some(lacking) = lacking else { continue };
            let root = |exponent: Exponent| lacking.power(exponent.reciprocal()?);
            let Some((operation, operands)) = self.operation_of(expr) else {
                repairs.extend(self.calculus_repair(expr, lacking));
                continue;
            };
            match (operation, &operands[..]) {
                (Operation::Product(exponent), &[left, right]) => {
                    if self.would_swap_supply(right, exponent, lacking) {
                        repairs.push(Repair::Swap { left: left.loc, right: right.loc });
                    }
                    pending.extend([(left, Some(lacking)), (right, root(exponent))]);
                }
                (Operation::Sum | Operation::Alike, &[only]) => pending.push((only, Some(lacking))),
                (Operation::Root(exponent), &[only]) => pending.push((only, root(exponent))),
                (Operation::Power, &[base, exponent]) => {
                    pending.push((base, self.exponent(exponent).and_then(root)));
                }
                _ => {}
            }
        }
        repairs.sort_by_key(|repair| matches!(repair, Repair::Add { .. }));
        repairs
    }

    fn would_swap_supply(&mut self, right: &Expr, exponent: Exponent, lacking: Dimension) -> bool {
        let dimension = self.values.get(&right.loc).and_then(|term| self.solver.dimension(term));
        let change = dimension.and_then(|it| it.power(exponent.times(Exponent::whole(-2))?));
        change == Some(lacking)
    }

    fn calculus_repair(&self, expr: &Expr, lacking: Dimension) -> Option<Repair> {
        let (name, opposite) = match lacking {
            Dimension::FREQUENCY => ("dot", Attribute::Integ),
            Dimension::DURATION => ("integ", Attribute::Dot),
            _ => return None,
        };
        match &expr.kind {
            ExprKind::Attribute { attribute, prefix: Prefix::Value(prefix), .. }
                if *attribute == opposite =>
            {
                Some(Repair::Remove { whole: expr.loc, prefix: prefix.loc })
            }
            _ if self.class_of(expr) == Some(Class::Quantity) => {
                let is_static_name = expr.staticness_as_name() != Staticness::Dynamic;
                is_static_name.then_some(Repair::Add { quantity: expr.loc, attribute: name })
            }
            _ => None,
        }
    }
}
