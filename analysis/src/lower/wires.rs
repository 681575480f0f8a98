//! Wires: their shapes, their views, and their association with ports.

use super::{
    attributes::Brackets,
    calls::{Argument, Given},
    interfaces::mode_of,
    names::Named,
    operands::{Form, Operand},
    *,
};
use crate::shapes::Indices;

impl<'a> Analyser<'a> {
    /// The type or nature in `t'shape`.
    pub(super) fn shape_indication(&mut self, node: &ast::SubtypeIndication) -> Option<TypeId> {
        // The parser reports any other kind of name.
        let ast::Name::AttributeName(attribute) = node.type_mark()? else { return None };
        let prefix = attribute.prefix()?;
        match self.name(&prefix) {
            Named::Type(ty) => Some(ty),
            other => {
                self.expected("a type or a nature", &other, prefix.span());
                None
            }
        }
    }

    fn is_wire(&self, operand: &Operand<'a>) -> bool {
        matches!(&operand.form, Form::Typed(name, _) if self.class_of(name) == Some(Class::Wire))
    }

    /// An operand for a place where a wire needs a view.
    pub(super) fn without_wire(&mut self, operand: Operand<'a>) -> Operand<'a> {
        let (Form::Typed(wire, _), true) = (&operand.form, self.is_wire(&operand)) else {
            return operand;
        };
        let name = self.object_of(wire).map_or("w", |(id, _)| self.decl(id).spelling.as_str());
        self.error("wire-without-view", operand.range, format!("wire `{name}` can only be used through a view"))
            .help(format!("write `{name}'signal(bit, in)`, `{name}'quantity(real, in)` or `{name}'terminal(electrical)`, as suits"));
        Operand::error(operand.range)
    }

    /// The associations of a port map, whose actuals may be wires.
    pub(super) fn port_arguments(&mut self, map: Option<ast::PortMap>) -> Vec<Argument<'a>> {
        let nodes = source::associations(map.and_then(|map| map.list()));
        let arguments = nodes.map(|node| match node.actual() {
            Some(ast::Actual::Expr(ast::Expr::Name(name))) if !node.is_inertial() => {
                let actual = match self.name(&name) {
                    Named::Value(operand) => Given::Value(operand),
                    named => self.given_name(named, name.span()),
                };
                Argument::with(&node, actual)
            }
            _ => self.argument(&node),
        });
        arguments.collect()
    }

    /// Whether an association is for [`Self::wire_actual`].
    pub(super) fn involves_wire(&self, formal: &Object, actual: &Operand<'a>) -> bool {
        formal.class == Class::Wire || self.is_wire(actual)
    }

    /// The actual of a wire port, or a wire as the actual of another port. `ty` is that of the
    /// formal or of its part.
    pub(super) fn wire_actual(
        &mut self,
        port: DeclId,
        formal: &Object,
        ty: TypeId,
        operand: Operand<'a>,
    ) -> Expr {
        let (at, is_name) = (operand.range, !operand.is_parenthesised);
        let actual = self.resolve_alone(operand);
        if self.is_error(actual.ty) || self.is_error(ty) {
            return self.error_expr(at);
        }
        let class = self.class_of(&actual).filter(|_| is_name);
        if !matches!(class, Some(Class::Wire | Class::Signal | Class::Quantity | Class::Terminal)) {
            let message =
                format!("{} needs a wire, a signal, a quantity or a terminal", self.describe(port));
            self.error_about("wrong-class", at, port, message);
            return self.error_expr(at);
        }
        self.require_static_name(&actual, &format!("the actual of {}", self.describe(port)));
        if let Some(mismatch) = self.shape_mismatch(actual.ty, ty, Indices::SameLengths) {
            let message = format!(
                "{} and {} differ in shape: {mismatch}",
                self.describe_name(&actual),
                self.describe(port)
            );
            self.error_about("shape-mismatch", at, port, message);
        }
        if formal.class == Class::Wire {
            return actual;
        } else if formal.mode() == Some(Mode::Linkage) {
            self.error_about("wrong-mode", at, port, "a wire has no view of mode `linkage`");
        }
        self.implied_view(actual, port, ty)
    }

    /// `w'signal(t, mode)`, `w'quantity(t, mode)` or `w'terminal(n)`.
    pub(super) fn view(
        &mut self,
        prefix: Operand<'a>,
        class: Class,
        brackets: &mut Brackets,
        at: TextRange,
    ) -> Option<Named<'a>> {
        let (list, at) = brackets.take().unwrap_or((None, at));
        let wire = self.resolve_alone(prefix);
        let noun = class_noun(class);
        self.require_class(&wire, Class::Wire, &format!("`'{noun}`")).then_some(())?;
        self.require_static_name(&wire, "the wire of a view");
        let actuals: Vec<_> = source::associations(list)
            .map(|it| it.actual().filter(|_| it.formal().is_none()))
            .collect();
        let (mark, mode) = match (&actuals[..], class) {
            ([Some(ast::Actual::Expr(ast::Expr::Name(mark)))], Class::Terminal) => (mark, None),
            (
                [Some(ast::Actual::Expr(ast::Expr::Name(mark))), Some(ast::Actual::ViewMode(mode))],
                Class::Signal | Class::Quantity,
            ) => (mark, Some(mode_of(mode.mode()?))),
            _ => {
                let needed =
                    if class == Class::Terminal { "a nature" } else { "a type and a mode" };
                self.error(
                    "invalid-attribute",
                    at,
                    format!("`'{noun}` needs {needed} in brackets"),
                );
                return None;
            }
        };
        let kind = self.wire_kind(class, mode, mark, at)?;
        let indices = if matches!(wire.kind, ExprKind::Slice { .. }) {
            Indices::SameLengths
        } else {
            Indices::SameBounds
        };
        if let Some(mismatch) = self.shape_mismatch(wire.ty, kind.ty, indices) {
            self.error(
                "shape-mismatch",
                at,
                format!("this view lacks the shape of {}: {mismatch}", self.describe_name(&wire)),
            );
            return None;
        }
        self.check_one_view(&wire, kind, at);
        let ty = self.with_bounds_of(kind.ty, &wire, at);
        if class == Class::Quantity && mode == Some(Mode::Out) {
            self.equations.driving_views.push((wire.clone(), ty, !self.context.in_generate));
        }
        let view = self.expr(
            ExprKind::View(Box::new(View { wire, class, mode, formal: None })),
            ty,
            at,
            Staticness::Dynamic,
        );
        Some(Named::Value(self.typed(view, at)))
    }

    /// A view whose array type has no bounds takes those of its wire, where their types agree.
    fn with_bounds_of(&mut self, ty: TypeId, wire: &Expr, at: TextRange) -> TypeId {
        let mut pairs = self.index_types(ty).iter().zip(self.index_types(wire.ty));
        if !self.is_array(ty)
            || self.index_constraint(ty).is_some()
            || !pairs.all(|(&a, &b)| self.same_type(a, b))
        {
            return ty;
        }
        let indices = Some(self.ranges_of(wire, at));
        self.constrained(ty, Constraint::Array { indices, element: None }, at)
    }

    /// Checks that a class, a mode and a mark go together.
    pub(super) fn wire_kind(
        &mut self,
        class: Class,
        mode: Option<Mode>,
        mark: &ast::Name,
        at: TextRange,
    ) -> Option<WireKind> {
        let ty = self.mark(mark, class == Class::Terminal);
        let is_allowed = |mode| {
            matches!(mode, Mode::In | Mode::Out)
                || (class == Class::Signal && mode != Mode::Linkage)
        };
        if let Some(mode) = mode.filter(|&mode| !is_allowed(mode)) {
            self.error(
                "wrong-mode",
                at,
                format!(
                    "a wire cannot be a {} of mode `{}`",
                    class_noun(class),
                    mode_keyword(mode)
                ),
            );
            return None;
        }
        (self.suits_class(ty, class, mark.span()) && !self.is_error(ty)).then_some(WireKind {
            class,
            mode,
            ty,
        })
    }

    /// Such as "a signal of `bit` and mode `in`".
    pub(super) fn describe_kind(&self, WireKind { class, mode, ty }: WireKind) -> String {
        let mode =
            mode.map(|mode| format!(" and mode `{}`", mode_keyword(mode))).unwrap_or_default();
        format!("a {} of `{}`{mode}", class_noun(class), self.type_name(ty))
    }
}
