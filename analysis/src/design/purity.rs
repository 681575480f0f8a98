//! Makes calls dynamic where a function is pure only in name, so that the engine does not take
//! their values for constants. Analysis tolerates some such functions, and cannot see into others.

use std::{any::Any, sync::Arc};

use derive_visitor::{Drive, DriveMut, Event, Visitor, VisitorMut};
use rustc_hash::{FxHashMap, FxHashSet};

use super::Design;
use crate::{classify::Classify, hir::*};

impl Design {
    pub(super) fn demote_impure_calls(&mut self) {
        let impure = self.impure_subprograms();
        let is_misdeclared = |id: &DeclId| self.decl(*id).subprogram().is_some_and(|it| it.is_pure);
        let misdeclared: FxHashSet<_> = impure.into_iter().filter(is_misdeclared).collect();
        if misdeclared.is_empty() {
            return;
        }
        for unit in self.units.iter_mut().filter(|unit| !unit.id.is_bundled()) {
            let unit = Arc::make_mut(unit);
            unit.decls.drive_mut(&mut Demotion { functions: &misdeclared, open: Vec::new() });
        }
        for binding in self.bindings.values_mut() {
            binding.maps.drive_mut(&mut Demotion { functions: &misdeclared, open: Vec::new() });
        }
    }

    /// The first declarations of the project's subprograms that depend on more than their parameters.
    fn impure_subprograms(&self) -> FxHashSet<DeclId> {
        let mut callers = FxHashMap::<DeclId, Vec<DeclId>>::default();
        let mut pending = Vec::new();
        for unit in self.units.iter().filter(|unit| !unit.id.is_bundled()) {
            for (index, decl) in (0..).zip(&unit.decls) {
                let Some(Subprogram {
                    implementation: body @ Implementation::Body { .. },
                    completes,
                    ..
                }) = decl.subprogram()
                else {
                    continue;
                };
                let id = DeclId { unit: unit.id, index };
                let mut uses =
                    Uses { design: self, subprogram: id, callees: Vec::new(), is_impure: false };
                body.drive(&mut uses);
                let first = completes.unwrap_or(id);
                uses.callees
                    .into_iter()
                    .for_each(|callee| callers.entry(callee).or_default().push(first));
                pending.extend(uses.is_impure.then_some(first));
            }
        }
        let mut impure = FxHashSet::default();
        while let Some(id) = pending.pop() {
            if impure.insert(id) {
                pending.extend(callers.remove(&id).into_iter().flatten());
            }
        }
        impure
    }

    fn is_within(&self, id: DeclId, subprogram: DeclId) -> bool {
        self.parents(id).any(|it| it == subprogram)
    }
}

/// What the body of one subprogram reaches.
struct Uses<'a> {
    design: &'a Design,
    subprogram: DeclId,
    callees: Vec<DeclId>,
    is_impure: bool,
}

impl Visitor for Uses<'_> {
    fn visit(&mut self, item: &dyn Any, event: Event) {
        let design = self.design;
        if let Event::Exit = event {
            return;
        }
        if let Some(&Item::Decl(id)) = item.downcast_ref() {
            design.decl(id).kind.drive(self);
        } else if let Some(&Call { callee, .. }) = item.downcast_ref() {
            // A nested subprogram is judged as part of this one.
            if !design.is_within(callee, self.subprogram) {
                self.callees.push(callee);
                self.is_impure |= design
                    .decl(callee)
                    .subprogram()
                    .is_some_and(|it| it.result.is_some() && !it.is_pure);
            }
        } else if let Some(name @ Expr { kind: ExprKind::Object(id), .. }) = item.downcast_ref() {
            self.is_impure |= design.class_of(name) != Some(Class::Constant)
                && !design.is_within(*id, self.subprogram);
        }
    }
}

struct Demotion<'a> {
    functions: &'a FxHashSet<DeclId>,
    /// For each expression that has been entered, whether it holds such a call.
    open: Vec<bool>,
}

impl VisitorMut for Demotion<'_> {
    fn visit(&mut self, item: &mut dyn Any, event: Event) {
        let Some(expr) = item.downcast_mut::<Expr>() else { return };
        if let Event::Enter = event {
            self.open.push(
                matches!(&expr.kind, ExprKind::Call(call) if self.functions.contains(&call.callee)),
            );
        } else if self.open.pop() == Some(true) {
            expr.staticness = Staticness::Dynamic;
            if let Some(outer) = self.open.last_mut() {
                *outer = true;
            }
        }
    }
}
