//! All that a piece of code evaluates, much of which its tree only refers to.

use std::any::Any;

use amsel_analysis::{
    Design,
    hir::{
        Association, Call, Class, DeclId, DeclKind, Expr, ExprKind, Implementation, Item, Prefix,
        RangeKind, Subprogram, TypeId, TypeKind,
    },
};
use derive_visitor::{Drive, Event, Visitor, visitor_enter_fn};
use rustc_hash::FxHashSet;

use super::Lowerer;

pub(super) fn each_expr(node: &impl Drive, visit: impl FnMut(&Expr)) {
    node.drive(&mut visitor_enter_fn(visit));
}

struct Follower<'a, V> {
    design: &'a Design,
    visitor: &'a mut V,
}

impl<V: Visitor> Visitor for Follower<'_, V> {
    fn visit(&mut self, node: &dyn Any, event: Event) {
        let is_entered = matches!(event, Event::Enter);
        self.visitor.visit(node, event);
        if !is_entered {
            return;
        }
        if let Some(&Item::Decl(id)) = node.downcast_ref() {
            self.declaration(id);
        } else if let Some(call) = node.downcast_ref() {
            self.defaults(call);
        } else if let Some(&ExprKind::Allocate { subtype, .. }) = node.downcast_ref() {
            self.constraints(subtype, None);
        } else if let Some(&Prefix::Type(subtype)) = node.downcast_ref() {
            self.constraints(subtype, None);
        } else if let Some(&RangeKind::Subtype(subtype)) = node.downcast_ref() {
            self.constraints(subtype, None);
        }
    }
}

impl<V: Visitor> Follower<'_, V> {
    fn declaration(&mut self, id: DeclId) {
        let decl = self.design.decl(id);
        match &decl.kind {
            DeclKind::Subprogram(subprogram) if !subprogram.generics.is_empty() => return,
            DeclKind::Object(object) => self.constraints(object.ty, None),
            DeclKind::ObjectAlias { ty, .. } => self.constraints(*ty, None),
            DeclKind::Type(ty) => self.constraints(*ty, Some(id)),
            _ => {}
        }
        decl.drive(self);
        if let Some(body) = self.design.body_of_instance(id) {
            self.design.decl(body).drive(self);
        }
    }

    /// Those that are written in place, or in the declaration `owner`.
    fn constraints(&mut self, ty: TypeId, owner: Option<DeclId>) {
        let design = self.design;
        let ty = design.ty(ty);
        if ty.decl.is_some() && ty.decl != owner {
            return;
        }
        ty.drive(self);
        match &ty.kind {
            TypeKind::Subtype(subtype) => self.constraints(subtype.parent, owner),
            TypeKind::Array { element, .. } => self.constraints(*element, None),
            TypeKind::Record { fields } => {
                fields.iter().for_each(|field| self.constraints(field.ty, None))
            }
            _ => {}
        }
    }

    fn defaults(&mut self, call: &Call) {
        let design = self.design;
        let parameters = design.decl(call.callee).subprogram().into_iter();
        for (&id, association) in parameters.flat_map(|it| &it.parameters).zip(&call.arguments) {
            if let (Association::Open, Some(parameter)) = (association, design.decl(id).object()) {
                parameter.value.drive(self);
            }
        }
    }
}

fn reaches_out(subprogram: &Subprogram) -> bool {
    subprogram.result.is_none() || !subprogram.is_pure
}

impl Lowerer<'_> {
    /// Visits code with its declarations, their constraints, and the defaults of its calls.
    pub(super) fn visit_in_full(&self, code: &impl Drive, visitor: &mut impl Visitor) {
        code.drive(&mut Follower { design: self.design, visitor });
    }

    /// The bodies of the procedures and impure functions that code calls, directly or not. Only
    /// through these can it reach signals and quantities that it does not name.
    pub(super) fn bodies_called(&self, code: &impl Drive) -> Vec<Item> {
        self.subprograms_called(code, reaches_out).into_iter().map(Item::Decl).collect()
    }

    /// The bodies outside the standard libraries that code calls, through those that are `wanted`.
    pub(super) fn subprograms_called(
        &self,
        code: &impl Drive,
        wanted: impl Fn(&Subprogram) -> bool,
    ) -> Vec<DeclId> {
        let (mut pending, mut seen, mut bodies) =
            (self.callees(code), FxHashSet::default(), Vec::new());
        while let Some(callee) = pending.pop() {
            let body = self.design.completion(callee).unwrap_or(callee);
            let Some(subprogram) = self.design.decl(body).subprogram() else { continue };
            if wanted(subprogram) && !self.is_bundled(body.unit) && seen.insert(body) {
                pending.extend(self.callees(&Item::Decl(body)));
                if let Implementation::Method { method, .. } = subprogram.implementation {
                    pending.push(method);
                }
                bodies.push(body);
            }
        }
        bodies
    }

    /// What a call runs, also through an alias or a generic that stands for an object's method.
    pub(super) fn body_of(&self, callee: DeclId) -> DeclId {
        let body = self.design.completion(callee).unwrap_or(callee);
        match self.design.decl(body).subprogram().map(|it| &it.implementation) {
            Some(&Implementation::Method { method, .. }) => self.body_of(method),
            _ => body,
        }
    }

    pub(super) fn body_reaching_out(&self, callee: DeclId) -> Option<DeclId> {
        let body = self.body_of(callee);
        let subprogram = self.design.decl(body).subprogram()?;
        (reaches_out(subprogram) && !self.is_bundled(body.unit)).then_some(body)
    }

    fn callees(&self, code: &impl Drive) -> Vec<DeclId> {
        let mut callees = Vec::new();
        self.visit_in_full(code, &mut visitor_enter_fn(|call: &Call| callees.push(call.callee)));
        callees
    }

    /// The static prefixes of the names of this class that are read.
    pub(super) fn names_read(&self, node: &impl Drive, class: Class) -> Vec<Expr> {
        let mut names = Vec::new();
        // A name comes just before its prefixes, which are not read whole.
        let mut prefix = None;
        let note = |expr: &Expr| {
            let is_prefix = prefix.take() == Some(std::ptr::from_ref(expr));
            prefix = expr.prefix().map(std::ptr::from_ref);
            if !is_prefix && self.is_of_class(expr, class) {
                names.extend(self.static_prefix(expr).cloned());
            }
        };
        self.visit_in_full(node, &mut visitor_enter_fn(note));
        names
    }

    /// The signals, quantities and outer variables that code reads, itself or through its calls.
    pub(super) fn names_reached(&self, code: &impl Drive) -> Vec<Expr> {
        let bodies = self.bodies_called(code);
        let of_class =
            |class| [self.names_read(code, class), self.names_read(&bodies, class)].concat();
        [Class::Quantity, Class::Signal, Class::Variable].into_iter().flat_map(of_class).collect()
    }
}
