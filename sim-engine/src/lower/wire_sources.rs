//! Notes what the equations of a design with wires tell of its sources, from which the actuals of
//! wire ports get their modes.

use amsel_analysis::hir::{
    Attribute, Builtin, Class, Detail, Expr, ExprKind, Lookup, Mode, Prefix, Role, Scalar,
    SimultaneousKind,
};
use derive_visitor::{Drive, visitor_enter_fn};

use super::Lowerer;
use crate::ir::WireService;

impl Lowerer<'_> {
    /// The mode of a port or a view, and `In` for any other object that can only be read.
    pub(super) fn own_mode(&self, name: &Expr) -> Option<Mode> {
        let object = match &self.design.aliased_root(name).kind {
            ExprKind::Object(id) => self.design.decl(*id).object()?,
            ExprKind::View(view) => return view.mode,
            ExprKind::Attribute { .. } => return Some(Mode::In),
            _ => return None,
        };
        match (object.role, &object.detail) {
            (Role::Port(mode), _) => Some(mode),
            (Role::Declared, Detail::None | Detail::Guarded(_)) => None,
            _ => Some(Mode::In),
        }
    }

    /// Notes that an `out` port or an equation determines a quantity.
    pub(super) fn note_determined(&mut self, quantity: &Expr, by_port: bool) {
        if self.survey.has_wires
            && self.is_of_class(quantity, Class::Quantity)
            && let Some(prefix) = self.static_prefix(quantity).cloned()
        {
            let span = self.span_of(&prefix);
            self.code.perform(WireService::Determined { by_port }, &span);
        }
    }

    pub(super) fn note_sources(&mut self, statement: &SimultaneousKind) {
        if !self.survey.has_wires {
            return;
        }
        let mut determined = Vec::new();
        statement.drive(&mut visitor_enter_fn(|statement: &SimultaneousKind| match statement {
            SimultaneousKind::Simple { left, .. } => {
                let names = self.explicit_quantities(left);
                if names.iter().all(|name| name.root().kind == names[0].root().kind) {
                    determined.extend(names);
                }
            }
            SimultaneousKind::Procedural { items, statements } => {
                determined.extend(self.assigned_quantities(items, statements))
            }
            _ => {}
        }));
        determined.iter().for_each(|quantity| self.note_determined(quantity, false));

        if let SimultaneousKind::Simple { left, right, .. } = statement
            && self.is_homogeneous(left)
            && self.is_homogeneous(right)
        {
            let names = self.explicit_quantities(statement);
            let spans: Vec<_> = names.iter().flat_map(|name| self.span_of(name)).collect();
            self.code.perform(WireService::Homogeneous, &spans);
        }
    }

    /// With `q` for `q'dot` and its kin.
    fn explicit_quantities(&self, node: &impl Drive) -> Vec<Expr> {
        let mut names = self.names_read(node, Class::Quantity);
        names.retain(|name| !matches!(name.root().kind, ExprKind::Attribute { .. }));
        names
    }

    /// Whether an expression is plainly zero while its quantities are.
    fn is_homogeneous(&self, expr: &Expr) -> bool {
        match &expr.kind {
            ExprKind::Literal(value) => *value == Scalar::Real(0.0),
            ExprKind::Convert(inner) | ExprKind::Qualified(inner) => self.is_homogeneous(inner),
            ExprKind::Attribute { attribute, prefix: Prefix::Value(prefix), .. } => {
                matches!(attribute, Attribute::Dot | Attribute::Integ)
                    && self.is_homogeneous(prefix)
            }
            ExprKind::Call(call) => {
                let mut operands = (call.arguments.iter())
                    .map(|it| it.value().is_some_and(|it| self.is_homogeneous(it)));
                match self.builtin_of(call) {
                    Some(Builtin::Add | Builtin::Subtract) => operands.all(|it| it),
                    Some(Builtin::Multiply) => operands.any(|it| it),
                    Some(Builtin::Divide | Builtin::Negate | Builtin::Identity) => {
                        operands.next() == Some(true)
                    }
                    _ => false,
                }
            }
            _ => self.is_of_class(expr, Class::Quantity),
        }
    }
}
