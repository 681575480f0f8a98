//! What can be evaluated at elaboration, ahead of the code that it is written in.

use amsel_analysis::hir::{Class, DeclKind, Expr, ExprKind, Item, Prefix, Role, Staticness};
use derive_visitor::{Drive, visitor_enter_fn};
use rustc_hash::FxHashSet;

use super::{
    Lowerer,
    scope::{Home, Key},
    shape::Place,
};

impl<'d> Lowerer<'d> {
    /// Whether all that an expression names exists by now.
    pub(super) fn can_evaluate(&self, expr: &Expr) -> bool {
        let mut can_evaluate = true;
        let note = |part: &Expr| can_evaluate &= self.exists(part);
        self.visit_in_full(expr, &mut visitor_enter_fn(note));
        can_evaluate
    }

    /// As `can_evaluate`, without the operands.
    pub(super) fn exists(&self, expr: &Expr) -> bool {
        let design = self.design;
        let has_bounds = |ty| {
            design.ty(ty).staticness > Staticness::Dynamic || self.home(Key::Type(ty)).is_some()
        };
        match &expr.kind {
            &ExprKind::Object(id) => {
                design.decl(id).object().is_some_and(|object| object.folded.is_some())
                    || self.home(Key::Decl(design.completion(id).unwrap_or(id))).is_some()
            }
            ExprKind::External(_) => {
                !matches!(self.home(Key::Name(expr.loc)), Some((_, Home::Awaited)))
            }
            ExprKind::Call(call) => {
                let parent = design.decl(call.callee).parent.map(|id| design.decl(id));
                parent.is_none_or(|parent| parent.subprogram().is_none())
                    || self.home(Key::Decl(call.callee)).is_some()
            }
            &ExprKind::Attribute { prefix: Prefix::Type(ty), .. } => has_bounds(ty),
            ExprKind::Convert(_) | ExprKind::Qualified(_) => has_bounds(expr.ty),
            _ => true,
        }
    }

    /// The longest prefix of a name that can be evaluated now and will not change.
    pub(super) fn static_prefix<'e>(&self, name: &'e Expr) -> Option<&'e Expr>
    where
        'd: 'e,
    {
        let mut prefixes =
            std::iter::successors(Some(name.longest_static_prefix()), |name| name.prefix());
        prefixes.find(|prefix| self.can_evaluate(prefix) || self.is_hoisted(prefix)).or_else(|| {
            match name.root().kind {
                ExprKind::Object(id)
                    if let DeclKind::ObjectAlias { target, .. } = &self.design.decl(id).kind =>
                {
                    self.static_prefix(target)
                }
                _ => None,
            }
        })
    }

    /// Runs `body` with the static constants and aliases that `expr` names, although the
    /// subprogram or the procedural that declares them is not running.
    pub(super) fn with_local_declarations<T>(
        &mut self,
        expr: &Expr,
        body: impl FnOnce(&mut Self) -> T,
    ) -> T {
        if self.names_needed(expr).iter().all(|name| self.exists(name)) {
            return body(self);
        }
        let scope = self.scope_under(self.scope);
        self.within(scope, |lowerer| {
            lowerer.declare_ahead(expr);
            body(lowerer)
        })
    }

    /// The expressions in `code`, and in the subtypes that it uses and that are not elaborated yet.
    fn names_needed(&self, code: &impl Drive) -> Vec<Expr> {
        let (mut names, mut seen, mut next) = (Vec::new(), FxHashSet::default(), 0);
        self.visit_in_full(code, &mut visitor_enter_fn(|name: &Expr| names.push(name.clone())));
        while let Some(name) = names.get(next) {
            next += 1;
            let ty = match name.kind {
                ExprKind::Attribute { prefix: Prefix::Type(ty), .. } => ty,
                ExprKind::Convert(_) | ExprKind::Qualified(_) => name.ty,
                ExprKind::Object(_) if !self.exists(name) => name.ty,
                _ => continue,
            };
            if let Some(id) = self.design.ty(ty).decl
                && self.design.ty(ty).staticness > Staticness::Dynamic
                && self.home(Key::Type(ty)).is_none()
                && seen.insert(id)
            {
                let mut note = visitor_enter_fn(|name: &Expr| names.push(name.clone()));
                self.visit_in_full(&Item::Decl(id), &mut note);
            }
        }
        names
    }

    /// Tells whether all that `code` names exists afterwards.
    fn declare_ahead(&mut self, code: &impl Drive) -> bool {
        let mut names = self.names_needed(code);
        // What a subtype names comes after the objects of that subtype, and is needed before them.
        names.reverse();
        for name in &names {
            let ExprKind::Object(id) = name.kind else { continue };
            match &self.design.decl(id).kind {
                _ if self.exists(name) => {}
                DeclKind::Object(object)
                    if (object.class, object.role) == (Class::Constant, Role::Declared)
                        && object.value.iter().all(|it| it.staticness > Staticness::Dynamic)
                        && self.declare_ahead(&Item::Decl(id)) =>
                {
                    self.object(id, object)
                }
                DeclKind::ObjectAlias { ty, target }
                    if target.longest_static_prefix() == &**target
                        && self.declare_ahead(&Item::Decl(id)) =>
                {
                    if let Place::Memory(address, shape) = self.place(target) {
                        let shape = self.aliased_shape(*ty, target, &shape);
                        self.settle_in_memory(Key::Decl(id), address, &shape);
                    }
                }
                _ => {}
            }
        }
        names.iter().all(|name| self.exists(name))
    }
}
