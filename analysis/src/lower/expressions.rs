//! Conditions, operators, conversions, qualified expressions and allocators.

use super::{
    calls::{Argument, Given},
    names::{Named, Overloads},
    operands::{Form, Operand},
    *,
};

impl<'a> Analyser<'a> {
    /// The value of an expression as one of the subtype `ty`. A missing one is blamed on `around`.
    pub(super) fn expression(
        &mut self,
        node: Option<ast::Expr>,
        ty: TypeId,
        around: TextRange,
    ) -> Expr {
        let operand = self.operand_or_error(node, around);
        self.value(operand, ty)
    }

    pub(super) fn optional(&mut self, node: Option<ast::Expr>, ty: TypeId) -> Option<Box<Expr>> {
        let operand = self.operand(&node?);
        Some(Box::new(self.value(operand, ty)))
    }

    /// A `boolean`, or in VHDL-2008 whatever `??` turns into one.
    pub(super) fn condition(&mut self, node: Option<ast::Expr>, around: TextRange) -> Expr {
        let mut operand = self.operand_or_error(node, around);
        if !self.is_1993() && self.cost(&operand, self.target(self.std.boolean)).is_none() {
            let word = Word::implied("\"??\"", TextRange::empty(operand.range.start()));
            if let Meaning::Overloads(candidates) = self.look_up(word.name)
                && candidates.iter().any(|it| {
                    matches!(&it.parameters[..], [only] if self.cost(&operand, only.target).is_some())
                })
            {
                let range = operand.range;
                let overloads = Overloads { word, candidates, object: None };
                operand = self.operator_call(overloads, vec![Argument::of(operand)], range);
            }
        }
        self.value(operand, self.std.boolean)
    }

    pub(super) fn optional_condition(&mut self, node: Option<ast::Expr>) -> Option<Box<Expr>> {
        let range = node.as_ref()?.span();
        Some(Box::new(self.condition(node, range)))
    }

    /// A `time` or a `real` in seconds; `preferred` is taken where both fit equally well.
    pub(super) fn duration(&mut self, operand: Operand<'a>, preferred: TypeId) -> Expr {
        let other = if preferred == self.std.time { self.std.real } else { self.std.time };
        let fitting = [preferred, other]
            .into_iter()
            .filter_map(|ty| Some((ty, self.cost(&operand, self.target(ty))?)));
        let ty = fitting.min_by_key(|(_, cost)| *cost).map_or(preferred, |(ty, _)| ty);
        self.value(operand, ty)
    }

    pub(super) fn operand_or_error(
        &mut self,
        node: Option<ast::Expr>,
        around: TextRange,
    ) -> Operand<'a> {
        node.map_or(Operand::error(around), |node| self.operand(&node))
    }

    pub(super) fn name_operand(&mut self, node: &ast::Name) -> Operand<'a> {
        let named = self.name(node);
        let operand = self.operand_of(named, node.span());
        self.without_wire(operand)
    }

    /// What a name denotes as an object or a value, without counting it as read.
    pub(super) fn object_name(&mut self, node: &ast::Name) -> Expr {
        let operand = self.name_operand(node);
        self.resolve_alone(operand)
    }

    pub(super) fn operand(&mut self, node: &ast::Expr) -> Operand<'a> {
        let range = node.span();
        let operand = match node {
            ast::Expr::Name(name) => Some(self.name_operand(name)),
            ast::Expr::Literal(literal) => literal.token().and_then(|token| self.literal(&token)),
            ast::Expr::PhysicalLiteral(literal) => self.physical_literal(literal),
            ast::Expr::BinaryExpr(chain) => Some(self.chain(chain)),
            ast::Expr::UnaryExpr(unary) => unary.operator().map(|operator| {
                let operand = self.operand_or_error(unary.operand(), range);
                self.operator(Word::of(&operator), vec![Argument::of(operand)], range)
            }),
            ast::Expr::ParenExpr(parenthesised) => parenthesised.inner().map(|inner| Operand {
                is_parenthesised: true,
                range,
                ..self.operand(&inner)
            }),
            ast::Expr::Aggregate(aggregate) => {
                Some(Operand::new(Form::Aggregate(aggregate.clone()), range))
            }
            ast::Expr::QualifiedExpr(qualified) => {
                let expr = self.qualified(qualified);
                Some(self.typed(expr, range))
            }
            ast::Expr::Allocator(allocator) => self.allocator(allocator),
        };
        operand.unwrap_or(Operand::error(range))
    }

    fn chain(&mut self, node: &ast::BinaryExpr) -> Operand<'a> {
        let depth = self.context.operator_depth + node.rest().count();
        // Each operator of a chain makes its tree deeper, and the stack must hold every level.
        if depth > self.most_operators {
            let message =
                format!("this expression chains more than {} operators", self.most_operators);
            self.error("limit-exceeded", source::head(node.syntax()), message)
                .help("group its terms in parentheses, or raise `operators` under `[limits]` in amsel.toml");
            return Operand::error(node.span());
        }
        self.within(|context| context.operator_depth = depth, |this| this.operators(node))
    }

    fn operators(&mut self, node: &ast::BinaryExpr) -> Operand<'a> {
        let mut left = self.operand_or_error(node.first(), node.span());
        for (operator, right) in node.rest() {
            let right = self.operand_or_error(right, operator.text_range());
            let range = left.range.cover(right.range);
            let operands = vec![Argument::of(left), Argument::of(right)];
            left = self.operator(Word::of(&operator), operands, range);
        }
        left
    }

    pub(super) fn operator(
        &mut self,
        word: Word,
        operands: Vec<Argument<'a>>,
        range: TextRange,
    ) -> Operand<'a> {
        let candidates = match self.look_up(word.name) {
            Meaning::Overloads(candidates) => candidates,
            _ => [].into(),
        };
        self.operator_call(Overloads { word, candidates, object: None }, operands, range)
    }

    fn qualified(&mut self, node: &ast::QualifiedExpr) -> Expr {
        let ty = self.type_mark(node.type_mark());
        let operand = self.expression(node.operand(), ty, node.span());
        self.check_fits(&operand, ty);
        let staticness = operand.staticness.min(self.ty(ty).staticness.max(Staticness::Global));
        self.expr(ExprKind::Qualified(Box::new(operand)), ty, node.span(), staticness)
    }

    fn allocator(&mut self, node: &ast::Allocator) -> Option<Operand<'a>> {
        let value = node.value().map(|qualified| Box::new(self.qualified(&qualified)));
        let subtype = match &value {
            Some(value) => value.ty,
            None => self.subtype_indication(node.subtype()),
        };
        if value.is_none() {
            self.check_allocated(subtype, &node.subtype()?);
        }
        (!self.is_error(subtype))
            .then(|| Operand::new(Form::Allocator { subtype, value }, node.span()))
    }

    pub(super) fn conversion(
        &mut self,
        ty: TypeId,
        mut arguments: Vec<Argument<'a>>,
        range: TextRange,
    ) -> Option<Operand<'a>> {
        if self.is_nature(ty) || self.is_error(ty) {
            self.expected("a type or a function", &Named::Type(ty), range);
            return None;
        }
        let (Some(Argument { formal: None, actual: Given::Value(operand), .. }), true) =
            (arguments.pop(), arguments.is_empty())
        else {
            let message = format!("a conversion to `{}` takes one value", self.type_name(ty));
            self.error("type-mismatch", range, message);
            return None;
        };
        // The operand must have one type by itself, but `integer(now / period)` is clear enough.
        let convertible = operand.types().filter(|&(from, _)| self.closely_related(from, ty));
        let operand = match super::operands::cheapest(convertible)[..] {
            [from] if !self.is_1993() => self.resolve(operand, from),
            _ => self.resolve_alone(operand),
        };
        self.check_read(&operand);
        if !self.closely_related(operand.ty, ty) {
            let (from, to) = (self.type_name(operand.ty), self.type_name(ty));
            self.error("type-mismatch", range, format!("`{from}` cannot be converted to `{to}`"));
            return None;
        }
        let staticness = self.part_staticness_of(ty, operand.staticness);
        let expr = self.expr(ExprKind::Convert(Box::new(operand)), ty, range, staticness);
        self.check_conversion(&expr);
        Some(self.typed(expr, range))
    }

    fn part_staticness_of(&self, ty: TypeId, operand: Staticness) -> Staticness {
        match self.is_scalar(ty) {
            true => operand.min(self.ty(ty).staticness.max(Staticness::Global)),
            false => operand.min(self.ty(ty).staticness),
        }
    }

    pub(super) fn closely_related(&self, from: TypeId, to: TypeId) -> bool {
        let is_number = |ty| self.is_integer(ty) || self.is_floating(ty);
        if self.same_type(from, to) || (is_number(from) && is_number(to)) {
            return true;
        }
        let (Some(from_element), Some(to_element)) =
            (self.element_type(from), self.element_type(to))
        else {
            return false;
        };
        let (from_indices, to_indices) = (self.index_types(from), self.index_types(to));
        from_indices.len() == to_indices.len()
            && match self.revision {
                Revision::Vhdl2008 => self.closely_related(from_element, to_element),
                Revision::Vhdl1993 => {
                    self.same_type(from_element, to_element)
                        && from_indices
                            .iter()
                            .zip(to_indices)
                            .all(|(&a, &b)| self.closely_related(a, b))
                }
            }
    }
}
