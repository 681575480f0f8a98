//! Requires dimensions to be equal, and decides whether a conflict is worth a warning.

use super::{calls::Operation, expressions::operands_within, *};
use crate::dimensions::{
    mismatch::{Against, Origin, Side},
    solver::Conflict,
};

type Addend<'db> = (&'db Expr, Term);

impl<'db> Checker<'db> {
    /// The dimension that all of `operands` and the terms of their sums must share.
    pub(super) fn agree(&mut self, operands: impl IntoIterator<Item = &'db Expr>) -> Value {
        self.agree_with_sides(operands.into_iter().collect(), &[])
    }

    /// A constant that is a whole side of an equation is no guard, however small.
    pub(super) fn equate(&mut self, left: &'db Expr, right: &'db Expr) {
        self.agree_with_sides(vec![left, right], &[left.loc, right.loc]);
    }

    fn agree_with_sides(&mut self, mut pending: Vec<&'db Expr>, sides: &[Loc]) -> Value {
        let mut addends = Vec::new();
        let (mut sums, mut guards, mut result) = (Vec::new(), Vec::new(), Value::Any);
        pending.reverse();
        while let Some(expr) = pending.pop() {
            if let Some((Operation::Sum, operands)) = self.operation_of(expr) {
                sums.push(expr.loc);
                pending.extend(operands.into_iter().rev());
            } else if let Some(guard) = self.guard(expr).filter(|_| !sides.contains(&expr.loc)) {
                guards.push(guard);
            } else {
                match self.factor(expr) {
                    Value::Of(term) => addends.push((expr, term)),
                    Value::Number => result = Value::Number,
                    Value::Any => {}
                }
            }
        }
        // The others are compared with the first whose dimension is already known.
        if let Some(known) =
            addends.iter().position(|(_, term)| self.solver.dimension(term).is_some())
        {
            addends[..=known].rotate_right(1);
        }
        let Some((_, common)) = addends.first() else { return result };
        if !self.unify_addends(&addends) {
            return Value::Any;
        }
        self.guards.extend(guards.into_iter().map(|guard| (guard, common.clone())));
        self.values.extend(sums.into_iter().map(|sum| (sum, common.clone())));
        Value::Of(common.clone())
    }

    fn unify_addends(&mut self, addends: &[Addend<'db>]) -> bool {
        let first = &addends[0];
        for (position, addend) in addends.iter().enumerate().skip(1) {
            let Err(conflict) = self.solver.unify(&addend.1, &first.1, self.here()) else {
                continue;
            };
            // The odd one out is to blame.
            let later = &addends[position + 1..];
            let is_first_odd = position == 1
                && !later.is_empty()
                && later.iter().all(|(_, term)| self.solver.are_equal(term, &addend.1));
            let (blamed, other) = if is_first_odd { (first, addend) } else { (addend, first) };
            if self.is_worth_reporting(&conflict, &[blamed.0, other.0]) {
                let against = Against::Expression(self.side(other.0, &other.1));
                let mendable = (addends.len() == 2).then_some(other.0);
                self.report((blamed.0, &blamed.1), &other.1, against, [Some(other.0), mendable]);
            }
            return false;
        }
        true
    }

    /// Requires `expr` to have the dimension that its place, such as "the argument of `exp`", wants.
    pub(super) fn demand(
        &mut self,
        expr: &'db Expr,
        wanted: Value,
        place: impl Fn(&Self) -> String,
    ) {
        self.demand_for(expr, wanted, None, place);
    }

    /// `formal` stands for the origin of `wanted` where that lies in another unit.
    pub(super) fn demand_for(
        &mut self,
        expr: &'db Expr,
        wanted: Value,
        formal: Option<DeclId>,
        place: impl Fn(&Self) -> String,
    ) {
        let (Value::Of(found), Value::Of(wanted)) = (self.value(expr), wanted) else { return };
        if let Err(conflict) = self.solver.unify(&found, &wanted, self.here())
            && self.is_worth_reporting(&conflict, &[expr])
        {
            let cause = self.cause_of(&wanted).or(formal.map(|formal| self.decl(formal).loc));
            let against = Against::Place { name: place(self), unit: self.shown(&wanted), cause };
            self.report((expr, &found), &wanted, against, [None, None]);
        }
    }

    pub(super) fn demand_known(&mut self, expr: &'db Expr, wanted: Dimension, place: &str) {
        self.demand(expr, Value::Of(Term::known(wanted)), |_| place.to_owned());
    }

    fn is_worth_reporting(&mut self, conflict: &Conflict, sides: &[&'db Expr]) -> bool {
        self.conflict_count += 1;
        let relied_on = conflict.basis.alternative;
        if ![relied_on, self.alternative].contains(&Alternative::Always)
            && relied_on != self.alternative
        {
            self.has_modes = true;
            return false;
        }
        let is_about_time = !conflict.basis.is_physical && conflict.ratio.is_power_of_duration();
        if is_about_time && !self.mode.is_strict {
            // A model with time constants means its time to have a dimension.
            let is_parameter = |name: &Expr| {
                name.staticness != Staticness::Dynamic && self.values.contains_key(&name.loc)
            };
            self.has_normalised_time |=
                !sides.iter().flat_map(|side| names_in(side)).any(is_parameter);
            if self.has_normalised_time {
                return false;
            }
        }
        let statement = self.causes.last();
        self.mismatches.last().is_none_or(|last| Some(&last.statement) != statement)
    }

    /// `others` are the expression that `blamed` conflicts with, and that again if mending it
    /// would settle the conflict too.
    fn report(
        &mut self,
        (blamed, found): (&'db Expr, &Term),
        wanted: &Term,
        against: Against,
        [other, mendable]: [Option<&'db Expr>; 2],
    ) {
        let lacking = self.solver.ratio(wanted, found).and_then(|ratio| ratio.dimension());
        let Some(lacking) = lacking else { return };
        let mut repairs = self.repairs(blamed, lacking);
        if let Some((other, excess)) = mendable.zip(lacking.power(Exponent::MINUS_ONE)) {
            repairs.extend(self.repairs(other, excess));
        }
        let names = [blamed].into_iter().chain(other).flat_map(names_in);
        let mismatch = Mismatch {
            statement: self.causes[self.causes.len() - 1],
            blamed: self.side(blamed, found),
            against,
            lacking: self.habits.symbol(lacking),
            origins: names.filter_map(|name| self.origin(name)).collect(),
            repairs,
        };
        self.mismatches.push(mismatch);
    }

    fn side(&mut self, expr: &Expr, term: &Term) -> Side {
        Side { loc: expr.loc, unit: self.shown(term) }
    }

    fn shown(&mut self, term: &Term) -> Option<String> {
        Some(self.habits.symbol(self.solver.dimension(term)?))
    }

    /// The statement that settled the dimension of a term, if that was inferred.
    fn cause_of(&mut self, term: &Term) -> Option<Loc> {
        let CauseId(cause) = self.solver.resolve(term)?.basis.last_cause?;
        Some(self.causes[cause as usize])
    }

    /// Where a name got its dimension, if that was inferred, or is declared for a parameter of the
    /// model: a wrong subtype there is a common slip.
    fn origin(&mut self, name: &Expr) -> Option<Origin> {
        let term = self.values.get(&name.loc)?.clone();
        let unit = self.shown(&term)?;
        let cause = self.cause_of(&term).or_else(|| {
            let (id, object) = self.object_of(name)?;
            let is_parameter = object.class == Class::Constant;
            (is_parameter && !id.unit.is_bundled()).then(|| self.decl(id).loc)
        })?;
        Some(Origin { name: name.loc, unit, cause })
    }
}

/// The names of the objects that an expression computes with, from left to right.
fn names_in(expr: &Expr) -> impl Iterator<Item = &Expr> {
    use ExprKind::{Field, Index, Object};
    operands_within(expr).filter(|it| matches!(it.kind, Object(_) | Field { .. } | Index { .. }))
}
