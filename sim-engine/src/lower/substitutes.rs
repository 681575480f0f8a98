//! The actuals of an entity's generic types, subprograms and packages. They may use the objects of
//! the instance that declares them, so the entity's code is nested where they are all visible.

use amsel_analysis::{
    Substitutes,
    hir::{DeclId, DeclKind, ExprKind, Implementation, TypeId},
};

use super::{
    Lowerer,
    scope::{Home, Key, ScopeId},
};

impl Lowerer<'_> {
    /// Elaborates them, and gives the outermost scope that sees them all. Instances that agree on
    /// it share their code, which also ends a recursion.
    pub(super) fn scope_of_substitutes(&mut self, substitutes: &Substitutes) -> ScopeId {
        let mut keys: Vec<_> = substitutes.types.iter().map(|&ty| self.substitute(ty)).collect();
        keys.extend(substitutes.decls.iter().map(|&decl| Key::Decl(self.anchor_of(decl))));
        let scopes = keys.into_iter().filter_map(|key| Some(self.home(key)?.0));
        scopes.max().unwrap_or(self.global_scope())
    }

    fn substitute(&mut self, ty: TypeId) -> Key {
        let key = self.design.ty(ty).decl.map_or(Key::Substitute(ty), Key::Decl);
        if key == Key::Substitute(ty) && self.home(key).is_none() {
            self.elaborate_subtype(ty);
            self.settle(key, Home::Declared);
        }
        key
    }

    /// The method of an object is visible where the object is.
    fn anchor_of(&self, decl: DeclId) -> DeclId {
        match &self.design.decl(decl).kind {
            DeclKind::Subprogram(subprogram)
                if let Implementation::Method { object, .. } = &subprogram.implementation
                    && let ExprKind::Object(object) = object.root().kind =>
            {
                object
            }
            _ => decl,
        }
    }
}
