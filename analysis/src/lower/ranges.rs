//! Ranges and discrete ranges.

use super::{
    calls::{Argument, Given},
    names::Named,
    *,
};

impl<'a> Analyser<'a> {
    /// A range of any scalar type, which is `expected` if that is known.
    pub(super) fn range(
        &mut self,
        node: &ast::DiscreteRange,
        expected: Option<TypeId>,
    ) -> Option<Range> {
        let range = match node {
            ast::DiscreteRange::Range(explicit) => return self.explicit_range(explicit, expected),
            ast::DiscreteRange::SubtypeIndication(subtype) => {
                let ty = self.subtype_indication(Some(subtype.clone()));
                self.subtype_range(ty, node.span())?
            }
            ast::DiscreteRange::Name(name) => match self.name(name) {
                Named::Range(range) => range,
                Named::Type(ty) => self.subtype_range(ty, node.span())?,
                other => {
                    self.expected("a range", &other, node.span());
                    return None;
                }
            },
        };
        self.of_type(range, expected)
    }

    pub(super) fn discrete_range(
        &mut self,
        node: Option<ast::DiscreteRange>,
        expected: Option<TypeId>,
    ) -> Option<Range> {
        let node = node?;
        self.discrete_range_from(Given::Unanalysed(node.clone()), expected, node.span())
    }

    pub(super) fn given_range(
        &mut self,
        argument: Argument<'a>,
        expected: Option<TypeId>,
    ) -> Option<Range> {
        self.discrete_range_from(argument.actual, expected, argument.range)
    }

    pub(super) fn discrete_range_from(
        &mut self,
        given: Given<'a>,
        expected: Option<TypeId>,
        at: TextRange,
    ) -> Option<Range> {
        let range = match given {
            Given::Unanalysed(node) => self.range(&node, expected)?,
            Given::Range(range) => self.of_type(*range, expected)?,
            Given::Type(ty) => {
                let range = self.subtype_range(ty, at)?;
                self.of_type(range, expected)?
            }
            Given::Value(operand) => {
                self.expected("a range", &Named::Value(operand), at);
                return None;
            }
            Given::Open => {
                self.error("wrong-class", at, "expected a range, found `open`");
                return None;
            }
        };
        if !self.is_discrete(range.ty) && !self.is_error(range.ty) {
            let message =
                format!("expected a discrete range, found one of `{}`", self.type_name(range.ty));
            self.error("type-mismatch", at, message);
            return None;
        }
        Some(range)
    }

    fn of_type(&mut self, range: Range, expected: Option<TypeId>) -> Option<Range> {
        match expected {
            Some(expected) if !self.same_type(range.ty, expected) => {
                let (expected, found) = (self.type_name(expected), self.type_name(range.ty));
                let message = format!("expected a range of `{expected}`, found one of `{found}`");
                self.error("type-mismatch", range.loc, message);
                None
            }
            _ => Some(range),
        }
    }

    fn subtype_range(&mut self, ty: TypeId, at: TextRange) -> Option<Range> {
        if !self.is_scalar(ty) {
            self.expected("a scalar subtype", &Named::Type(ty), at);
            return None;
        }
        let (staticness, folded) = (self.ty(ty).staticness, self.bounds(ty));
        Some(Range { kind: RangeKind::Subtype(ty), ty, loc: self.loc(at), staticness, folded })
    }

    fn explicit_range(&mut self, node: &ast::Range, expected: Option<TypeId>) -> Option<Range> {
        let at = node.span();
        let (left, right) =
            (self.operand_or_error(node.left(), at), self.operand_or_error(node.right(), at));
        let ty = match expected {
            Some(ty) => self.base(ty),
            None if left.is_error() || right.is_error() => return None,
            None => match self.common_types(&left, &right, |ty| self.is_scalar(ty))[..] {
                [ty] => self.concrete(ty),
                ref types => {
                    let (left, right) =
                        (self.describe_operand(&left), self.describe_operand(&right));
                    let (code, fault) = match types {
                        [] => ("type-mismatch", "are not of one scalar type"),
                        _ => ("ambiguous", "have several types in common"),
                    };
                    self.error(code, at, format!("the bounds, {left} and {right}, {fault}"));
                    return None;
                }
            },
        };
        let (left, right) = (self.value(left, ty), self.value(right, ty));
        Some(self.range_between(left, node, right, ty))
    }

    pub(super) fn range_between(
        &mut self,
        left: Expr,
        node: &ast::Range,
        right: Expr,
        ty: TypeId,
    ) -> Range {
        let direction = if node.is_descending() { Direction::Downto } else { Direction::To };
        let folded = self.fold(&left).zip(self.fold(&right));
        Range {
            ty,
            loc: self.loc(node.span()),
            staticness: left.staticness.min(right.staticness),
            folded: folded.map(|(left, right)| Bounds { left, direction, right }),
            kind: RangeKind::Explicit { left: Box::new(left), direction, right: Box::new(right) },
        }
    }

    /// Declares the parameter of a loop or a generate statement in the innermost scope.
    pub(super) fn parameter(
        &mut self,
        node: &ast::ParameterSpecification,
        role: Role,
    ) -> Option<(DeclId, Range)> {
        let word = Word::declared(node.name())?;
        let range = self.discrete_range(node.range(), None);
        let ty = match &range {
            Some(Range { kind: RangeKind::Subtype(ty), .. }) => *ty,
            Some(range) => {
                self.constrained(self.base(range.ty), Constraint::Range(range.clone()), node.span())
            }
            None => TypeId::ERROR,
        };
        let parameter = self.declare(word, Object::new(Class::Constant, role, ty).into());
        Some((parameter, range?))
    }
}
