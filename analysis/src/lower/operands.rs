//! Overload resolution, in two passes that each visit an expression once. On the way up an
//! [`Operand`] gathers the types that it could have; on the way down its context picks one.

use super::{
    calls::{Overloaded, Reading},
    names::Named,
    suffixes::Suffix,
    *,
};

/// An expression whose type may still depend on its context.
pub(super) struct Operand<'a> {
    pub(super) form: Form<'a>,
    pub(super) range: TextRange,
    pub(super) is_parenthesised: bool,
}

pub(super) enum Form<'a> {
    Error,
    /// With its base type.
    Typed(Expr, TypeId),
    Null,
    String(String),
    Aggregate(ast::Aggregate),
    Allocator {
        subtype: TypeId,
        value: Option<Box<Expr>>,
    },
    Call(Box<Overloaded<'a>>),
    Suffixed(Box<Suffixed<'a>>),
}

/// A field, an element or a slice of a call that has several readings.
pub(super) struct Suffixed<'a> {
    prefix: Operand<'a>,
    suffix: Suffix<'a>,
    /// The type of the prefix, and the resulting type with its cost.
    readings: Vec<(TypeId, (TypeId, Cost))>,
}

/// How far-fetched a reading is: mostly, the number of implicit conversions that it needs.
pub(super) type Cost = u32;

/// A base type that a context asks for, with what literals need to know about it.
#[derive(Clone, Copy)]
pub(super) struct Target {
    pub(super) base: TypeId,
    shape: Shape,
}

#[derive(Clone, Copy, PartialEq)]
enum Shape {
    /// With the universal type that converts to it.
    Numeric(TypeId),
    String,
    Composite,
    Access,
    Other,
}

impl<'a> Operand<'a> {
    pub(super) fn new(form: Form<'a>, range: TextRange) -> Operand<'a> {
        Operand { form, range, is_parenthesised: false }
    }

    pub(super) fn error(range: TextRange) -> Operand<'a> {
        Operand::new(Form::Error, range)
    }

    pub(super) fn is_error(&self) -> bool {
        matches!(self.form, Form::Error)
    }

    /// The base types that it can have without a context, each with its cost.
    pub(super) fn types(&self) -> impl Iterator<Item = (TypeId, Cost)> {
        let (typed, calls, suffixed): (_, &[Reading<'a>], &[_]) = match &self.form {
            Form::Typed(_, base) => (Some((*base, 0)), &[], &[]),
            Form::Call(call) => (None, &call.readings, &[]),
            Form::Suffixed(suffixed) => (None, &[], &suffixed.readings),
            _ => (None, &[], &[]),
        };
        let calls = calls.iter().map(|reading| (reading.ty, reading.cost));
        typed.into_iter().chain(calls).chain(suffixed.iter().map(|(_, reading)| *reading))
    }

    /// The base type that it is read as for `target`: that one, or the universal type that converts.
    pub(super) fn base_for(&self, target: Target) -> TypeId {
        match target.shape {
            Shape::Numeric(universal) if self.cost_as(target.base).is_none() => universal,
            _ => target.base,
        }
    }

    fn cost_as(&self, base: TypeId) -> Option<Cost> {
        // This runs for each operand against each of hundreds of overloads.
        match &self.form {
            Form::Typed(_, own) => (*own == base).then_some(0),
            Form::Call(call) => {
                call.readings.iter().filter(|it| it.ty == base).map(|it| it.cost).min()
            }
            _ => self.types().filter(|(ty, _)| *ty == base).map(|(_, cost)| cost).min(),
        }
    }
}

/// The distinct types among the cheapest readings.
pub(super) fn cheapest(readings: impl Iterator<Item = (TypeId, Cost)>) -> Vec<TypeId> {
    let mut readings: Vec<_> = readings.collect();
    readings.sort_by_key(|&(ty, cost)| (cost, ty));
    readings.dedup();
    let least = readings.first().map(|(_, cost)| *cost);
    readings.into_iter().take_while(|(_, cost)| Some(*cost) == least).map(|(ty, _)| ty).collect()
}

impl<'a> Analyser<'a> {
    pub(super) fn expr(
        &mut self,
        kind: ExprKind,
        ty: TypeId,
        range: TextRange,
        staticness: Staticness,
    ) -> Expr {
        Expr { kind, ty, loc: self.loc(range), staticness }
    }

    pub(super) fn error_expr(&mut self, range: TextRange) -> Expr {
        self.first_hole.get_or_insert(range);
        self.expr(ExprKind::Error, TypeId::ERROR, range, Staticness::Local)
    }

    pub(super) fn typed(&self, expr: Expr, range: TextRange) -> Operand<'a> {
        match self.base(expr.ty) {
            TypeId::ERROR => Operand::error(range),
            base => Operand::new(Form::Typed(expr, base), range),
        }
    }

    pub(super) fn target(&self, ty: TypeId) -> Target {
        let base = self.base(ty);
        let shape = match &self.ty(base).kind {
            TypeKind::Integer { .. } => Shape::Numeric(TypeId::UNIVERSAL_INTEGER),
            TypeKind::Floating => Shape::Numeric(TypeId::UNIVERSAL_REAL),
            TypeKind::Array { .. } if self.is_string_type(base) => Shape::String,
            TypeKind::Array { .. } | TypeKind::Record { .. } => Shape::Composite,
            TypeKind::Access(_) => Shape::Access,
            _ => Shape::Other,
        };
        Target { base, shape }
    }

    /// The cost of the best reading of `operand` as a value of the target type, if there is one.
    pub(super) fn cost(&self, operand: &Operand<'a>, target: Target) -> Option<Cost> {
        let fits = match &operand.form {
            _ if target.base == TypeId::ERROR => true,
            Form::Error => true,
            Form::Null => target.shape == Shape::Access,
            Form::String(_) => target.shape == Shape::String,
            Form::Aggregate(_) => matches!(target.shape, Shape::String | Shape::Composite),
            Form::Allocator { subtype, .. } => {
                self.designated(target.base).is_some_and(|it| self.same_type(it, *subtype))
            }
            Form::Typed(..) | Form::Call(_) | Form::Suffixed(_) => {
                return operand.cost_as(target.base).or_else(|| match target.shape {
                    Shape::Numeric(universal) => {
                        Some(operand.cost_as(universal)?.saturating_add(1))
                    }
                    _ => None,
                });
            }
        };
        fits.then_some(0)
    }

    /// What a name means where a value is needed.
    pub(super) fn operand_of(&mut self, named: Named<'a>, range: TextRange) -> Operand<'a> {
        match named {
            Named::Value(operand) => operand,
            Named::Overloads(overloads) => self.function_call(overloads, Vec::new(), range),
            Named::Decl(id) if matches!(self.decl(id).kind, DeclKind::PhysicalUnit { .. }) => {
                self.physical_value(id, Scalar::Integer(1), range)
            }
            other => {
                self.expected("a value", &other, range);
                Operand::error(range)
            }
        }
    }

    pub(super) fn suffixed(
        &mut self,
        prefix: Operand<'a>,
        suffix: Suffix<'a>,
        range: TextRange,
    ) -> Operand<'a> {
        let mut readings = Vec::new();
        if !matches!(prefix.form, Form::Typed(..)) {
            readings.extend(prefix.types().filter_map(|(ty, cost)| {
                Some((ty, (self.base(self.suffix_type(ty, &suffix)?), cost)))
            }));
        }
        let prefix = match readings[..] {
            [] => self.resolve_alone(prefix),
            [(ty, _)] => self.resolve(prefix, ty),
            _ => {
                return Operand::new(
                    Form::Suffixed(Box::new(Suffixed { prefix, suffix, readings })),
                    range,
                );
            }
        };
        let expr = self.apply_suffix(prefix, suffix, range);
        self.typed(expr, range)
    }

    /// Settles an operand as an expression of the subtype `ty`, without counting it as read.
    pub(super) fn resolve(&mut self, operand: Operand<'a>, ty: TypeId) -> Expr {
        let (target, range) = (self.target(ty), operand.range);
        if target.base == TypeId::ERROR {
            return self.error_expr(range);
        }
        if self.cost(&operand, target).is_none() {
            self.mismatch(&operand, ty);
            return self.error_expr(range);
        }
        let base = operand.base_for(target);
        let expr = match operand.form {
            Form::Error => return self.error_expr(range),
            Form::Typed(expr, _) => expr,
            Form::Null => return self.expr(ExprKind::Null, ty, range, Staticness::Local),
            Form::String(text) => return self.string_literal(&text, ty, range),
            Form::Aggregate(node) => return self.aggregate(&node, ty),
            Form::Allocator { subtype, value } => {
                return self.expr(
                    ExprKind::Allocate { subtype, value },
                    ty,
                    range,
                    Staticness::Dynamic,
                );
            }
            Form::Call(call) => self.resolve_call(*call, base, range),
            Form::Suffixed(suffixed) => {
                let Suffixed { prefix, suffix, readings } = *suffixed;
                let fitting = readings.iter().filter(|(_, (result, _))| *result == base);
                let types = cheapest(fitting.map(|&(prefix, (_, cost))| (prefix, cost)));
                let prefix = self.resolve_among(prefix, &types);
                self.apply_suffix(prefix, suffix, range)
            }
        };
        if base == target.base { expr } else { from_universal(expr, target.base) }
    }

    /// Settles an operand whose context gives no type.
    pub(super) fn resolve_alone(&mut self, operand: Operand<'a>) -> Expr {
        match operand.form {
            Form::Typed(expr, _) => expr,
            _ => {
                let types = cheapest(operand.types());
                self.resolve_among(operand, &types)
            }
        }
    }

    /// Settles an operand as the one type in `types`, or reports that there is not just one.
    pub(super) fn resolve_among(&mut self, operand: Operand<'a>, types: &[TypeId]) -> Expr {
        let message = match types {
            [ty] => return self.resolve(operand, *ty),
            _ if operand.is_error() || types.contains(&TypeId::ERROR) => {
                return self.error_expr(operand.range);
            }
            [] => format!("the type of {} cannot be told here", self.describe_operand(&operand)),
            _ => format!("this could be of type {}", self.alternatives(types.iter().copied())),
        };
        self.error("ambiguous", operand.range, message).help("qualify it, as in `type_name'(...)`");
        self.error_expr(operand.range)
    }

    /// The value of an operand, as a value of the subtype `ty`.
    pub(super) fn value(&mut self, operand: Operand<'a>, ty: TypeId) -> Expr {
        let value = self.value_for_object(operand, ty);
        self.check_others_has_bounds(&value);
        value
    }

    /// Like [`Self::value`], where an object with bounds of its own receives it.
    pub(super) fn value_for_object(&mut self, operand: Operand<'a>, ty: TypeId) -> Expr {
        let value = self.resolve(operand, ty);
        self.check_read(&value);
        value
    }

    /// The value of an operand whose context gives no type. A universal one becomes `integer` or
    /// `real`.
    pub(super) fn value_alone(&mut self, operand: Operand<'a>) -> Expr {
        let types: Vec<_> =
            cheapest(operand.types()).into_iter().map(|ty| self.concrete(ty)).collect();
        let value = self.resolve_among(operand, &types);
        self.check_read(&value);
        value
    }

    pub(super) fn concrete(&self, ty: TypeId) -> TypeId {
        match ty {
            TypeId::UNIVERSAL_INTEGER => self.base(self.std.integer),
            TypeId::UNIVERSAL_REAL => self.base(self.std.real),
            _ => ty,
        }
    }

    /// The value of an operand as the cheapest of its types that `accept` takes.
    pub(super) fn value_where(
        &mut self,
        operand: Operand<'a>,
        what: &str,
        accept: impl Fn(&Self, TypeId) -> bool,
    ) -> Expr {
        let types = cheapest(operand.types().filter(|&(ty, _)| accept(self, ty)));
        if types.is_empty() && operand.types().next().is_some() {
            let message = format!("expected {what}, found {}", self.describe_operand(&operand));
            self.error("type-mismatch", operand.range, message);
            return self.error_expr(operand.range);
        }
        let types: Vec<_> = types.into_iter().map(|ty| self.concrete(ty)).collect();
        let value = self.resolve_among(operand, &types);
        self.check_read(&value);
        value
    }

    /// The cheapest types that both operands can have.
    pub(super) fn common_types(
        &self,
        left: &Operand<'a>,
        right: &Operand<'a>,
        accept: impl Fn(TypeId) -> bool,
    ) -> Vec<TypeId> {
        cheapest(left.types().chain(right.types()).filter(|(ty, _)| accept(*ty)).filter_map(
            |(ty, _)| {
                let target = self.target(ty);
                Some((ty, self.cost(left, target)?.saturating_add(self.cost(right, target)?)))
            },
        ))
    }

    pub(super) fn mismatch(&mut self, operand: &Operand<'a>, ty: TypeId) {
        let (found, name) = (self.describe_operand(operand), self.type_name(ty));
        let is_terminal = operand.types().any(|(ty, _)| self.is_nature(ty));
        let (code, expected) = match (self.is_nature(ty), is_terminal) {
            (true, true) => ("nature-mismatch", format!("a terminal of nature `{name}`")),
            (true, false) => ("wrong-class", format!("a terminal of nature `{name}`")),
            (false, true) => ("wrong-class", format!("`{name}`")),
            (false, false) => ("type-mismatch", format!("`{name}`")),
        };
        let whole = match &operand.form {
            Form::Typed(Expr { kind: ExprKind::Literal(Scalar::Integer(value)), .. }, base)
                if base.is_universal() && self.is_floating(ty) =>
            {
                Some(*value)
            }
            _ => None,
        };
        let finding =
            self.error(code, operand.range, format!("expected {expected}, found {found}"));
        if let Some(value) = whole {
            finding.help(format!("a real literal needs a point: `{value}.0`"));
            finding.fix(format!("Change to `{value}.0`"), operand.range, format!("{value}.0"));
        }
    }

    pub(super) fn describe_operand(&self, operand: &Operand<'a>) -> String {
        match &operand.form {
            Form::Error => "an error".to_owned(),
            Form::Null => "`null`".to_owned(),
            Form::String(_) => "a string literal".to_owned(),
            Form::Aggregate(_) => "an aggregate".to_owned(),
            Form::Allocator { subtype, .. } => format!("a new `{}`", self.type_name(*subtype)),
            Form::Typed(expr, _) if self.is_nature(expr.ty) => {
                format!("a terminal of nature `{}`", self.type_name(expr.ty))
            }
            _ => match cheapest(operand.types())[..] {
                [TypeId::UNIVERSAL_INTEGER] => "an integer".to_owned(),
                [TypeId::UNIVERSAL_REAL] => "a real number".to_owned(),
                ref types => match &operand.form {
                    Form::Typed(expr, _) => format!("`{}`", self.type_name(expr.ty)),
                    _ => self.alternatives(types.iter().copied()),
                },
            },
        }
    }

    fn alternatives(&self, types: impl Iterator<Item = TypeId>) -> String {
        let mut names: Vec<_> = types.map(|ty| self.type_name(ty)).collect();
        names.sort();
        listing(names).replace("` and ", "` or ")
    }
}

fn from_universal(expr: Expr, ty: TypeId) -> Expr {
    match expr.kind {
        ExprKind::Error => expr,
        ExprKind::Literal(_) | ExprKind::Attribute { .. } => Expr { ty, ..expr },
        _ => {
            let (loc, staticness) = (expr.loc, expr.staticness);
            Expr { kind: ExprKind::Convert(Box::new(expr)), ty, loc, staticness }
        }
    }
}
