//! The matching operators, `?=` and its kin (IEEE 1076-2008, 9.2.3).

use amsel_analysis::hir::{Builtin, Lookup, TypeId, TypeKind};

use super::{Lowerer, shape::Value, statement::ERROR};
use crate::ir::{Binary, Reg, Service, Unary, Width, Word};

/// The positions of `std_ulogic`.
const U: u8 = 0;
const X: u8 = 1;
const ZERO: u8 = 2;
const ONE: u8 = 3;
const DONT_CARE: u8 = 8;
const VALUES: u8 = 9;

fn level(value: u8) -> Option<bool> {
    match value {
        ZERO | 6 => Some(false),
        ONE | 7 => Some(true),
        _ => None,
    }
}

fn compare(builtin: Builtin, a: u8, b: u8) -> u8 {
    let is_equality = matches!(builtin, Builtin::MatchEqual | Builtin::MatchNotEqual);
    let holds = match (level(a), level(b)) {
        _ if a == DONT_CARE || b == DONT_CARE => match is_equality {
            true => builtin == Builtin::MatchEqual,
            false => return X,
        },
        _ if a == U || b == U => return U,
        (Some(a), Some(b)) => match builtin {
            Builtin::MatchEqual => a == b,
            Builtin::MatchNotEqual => a != b,
            Builtin::MatchLess => !a & b,
            Builtin::MatchLessEqual => a <= b,
            Builtin::MatchGreater => a & !b,
            _ => a >= b,
        },
        _ => return X,
    };
    if holds { ONE } else { ZERO }
}

/// `and` or `or`, by the value that decides it, on what `compare` gives.
fn combine(decisive: u8, a: u8, b: u8) -> u8 {
    if a == decisive || b == decisive { decisive } else { a.min(b) }
}

impl Lowerer<'_> {
    fn is_bit(&self, ty: TypeId) -> bool {
        let scalar = self.design.element_type(ty).unwrap_or(ty);
        matches!(self.design.base_kind(scalar), TypeKind::Enumeration { literals } if literals.len() == 2)
    }

    pub(super) fn look_up(&mut self, table: impl Fn(u8, u8) -> u8, a: Reg, b: Reg) -> Reg {
        let table = self.literal(
            (0..VALUES * VALUES).map(|cell| table(cell / VALUES, cell % VALUES)).collect(),
        );
        let columns = self.constant(VALUES.into());
        let row = self.code.element(table, a, columns);
        let cell = self.code.binary(Binary::Add, row, b);
        self.code.load(cell, 0, Width::Byte)
    }

    pub(super) fn matching(
        &mut self,
        builtin: Builtin,
        left: &Value,
        right: &Value,
        ty: TypeId,
    ) -> Reg {
        if let (Some(a), Some(b)) = (left.shape.index(0), right.shape.index(0)) {
            self.check_length(a.length, b.length);
        }
        let (a, b) = (left.word, right.word);
        if self.is_bit(ty) {
            return match builtin {
                Builtin::MatchEqual => self.equal(left, right, ty),
                Builtin::MatchNotEqual => {
                    let is_equal = self.equal(left, right, ty);
                    self.code.unary(Unary::Not, is_equal)
                }
                Builtin::MatchLess | Builtin::MatchLessEqual => {
                    self.scalars_ordered(a, b, ty, builtin == Builtin::MatchLessEqual)
                }
                _ => self.scalars_ordered(b, a, ty, builtin == Builtin::MatchGreaterEqual),
            };
        }
        if left.shape.is_scalar() {
            if !matches!(builtin, Builtin::MatchEqual | Builtin::MatchNotEqual) {
                self.report_dont_care(a, b);
            }
            return self.look_up(|a, b| compare(builtin, a, b), a, b);
        }
        let (identity, decisive) =
            if builtin == Builtin::MatchEqual { (ONE, ZERO) } else { (ZERO, ONE) };
        let identity = self.constant(identity.into());
        let (result, count) = (self.code.variable(identity), self.count(&left.shape));
        self.repeat(count, |lowerer, position, _| {
            let [a, b] = [left, right].map(|array| lowerer.element_value(array, position).word);
            let pair = lowerer.look_up(|a, b| compare(builtin, a, b), a, b);
            let combined = lowerer.look_up(|a, b| combine(decisive, a, b), result, pair);
            lowerer.code.assign(result, combined);
        });
        result
    }

    /// As an assertion does, for an ordering operator.
    fn report_dont_care(&mut self, a: Reg, b: Reg) {
        let end = self.code.label();
        self.code.aside(end);
        let greater = self.code.binary(Binary::Maximum, a, b);
        let is_fine = self.code.binary_with(Binary::Less, greater, DONT_CARE.into());
        self.code.jump_if(is_fine, end);
        let [text, length] = self.text("'-' is an operand of a matching ordering operator");
        let severity = self.constant(ERROR);
        self.code.perform(Service::Report, &[text, length, severity]);
        self.code.place(end);
    }

    /// For the expression of a `case?`, which would match every choice there.
    pub(super) fn refuse_dont_care(&mut self, selector: &Value, ty: TypeId) {
        let refuse = |lowerer: &mut Self, scalar: Reg| {
            let is_fine = lowerer.code.binary_with(Binary::Less, scalar, DONT_CARE.into());
            lowerer.fail_unless(is_fine, "the expression of a matching case must not hold '-'");
        };
        if self.is_bit(ty) {
            return;
        } else if selector.shape.is_scalar() {
            return refuse(self, selector.word);
        }
        let count = self.count(&selector.shape);
        self.repeat(count, |lowerer, position, _| {
            let element = lowerer.element_value(selector, position);
            refuse(lowerer, element.word);
        });
    }

    /// Whether a choice of `case?` is taken.
    pub(super) fn matches(&mut self, selector: &Value, choice: &Value, ty: TypeId) -> Reg {
        let outcome = self.matching(Builtin::MatchEqual, selector, choice, ty);
        self.code.binary_with(
            Binary::Equal,
            outcome,
            if self.is_bit(ty) { 1 } else { Word::from(ONE) },
        )
    }
}
