//! External names (IEEE 1076-2008, 8.7).
//!
//! The object of one in a subprogram may come later than the subprogram, or in no design that calls
//! it. It is looked up once the hierarchy is complete, and until it is found, at each evaluation.

use amsel_analysis::hir::{
    BreakElement, Class, Expr, ExprKind, ExternalName, Item, Loc, Staticness,
};
use derive_visitor::{Drive, Visitor, visitor_enter_fn};

use super::{
    Lowerer,
    form::Subject,
    scope::Key,
    shape::{Bounds, Place, Shape, Value},
};
use crate::ir::{ElaborationService, Reg, SignalService, TextService, Width, Word};

/// The external names that no implicit object or break needs at once.
#[derive(Visitor, Default)]
#[visitor(Expr, BreakElement)]
struct Awaitable {
    names: Vec<Expr>,
    open_users: usize,
}

impl Awaitable {
    fn enter_expr(&mut self, expr: &Expr) {
        self.open_users += usize::from(expr.is_implicit_object());
        if self.open_users == 0 && matches!(expr.kind, ExprKind::External(_)) {
            self.names.push(expr.clone());
        }
    }

    fn exit_expr(&mut self, expr: &Expr) {
        self.open_users -= usize::from(expr.is_implicit_object());
    }

    fn enter_break_element(&mut self, _: &BreakElement) {
        self.open_users += 1;
    }

    fn exit_break_element(&mut self, _: &BreakElement) {
        self.open_users -= 1;
    }
}

/// The name, if its path is known at elaboration.
pub(super) fn static_external(name: &Expr) -> Option<&ExternalName> {
    let ExprKind::External(external) = &name.kind else { return None };
    let mut indices = external.path.iter().flat_map(|(_, index)| index);
    indices.all(|index| index.staticness > Staticness::Dynamic).then_some(external)
}

/// How many words a lookup gives: the address, and three for each index.
fn words_found(subtype: &Shape) -> usize {
    1 + 3 * subtype.without_bounds().holes()
}

impl Lowerer<'_> {
    pub(super) fn holds_external(&self, code: &impl Drive) -> bool {
        let mut holds = false;
        let note = |it: &Expr| holds |= matches!(it.kind, ExprKind::External(_));
        self.visit_in_full(code, &mut visitor_enter_fn(note));
        holds
    }

    /// Has the objects that a subprogram names made ready once the hierarchy is complete. Gives
    /// the places of those names.
    pub(super) fn await_external_names(&mut self, subprogram: &Item) -> Vec<Loc> {
        let mut found = Awaitable::default();
        if self.survey.has_external_names {
            self.visit_in_full(subprogram, &mut found);
        }
        let places: Vec<_> = found.names.iter().map(|name| name.loc).collect();
        for &place in &places {
            let size = self.constant(Width::Word.size());
            let cell = self.storage(size);
            self.settle_value(Key::Finding(place), &Value::scalar(cell));
        }
        if !places.is_empty() {
            let (function, frame) = self.nested("external names", move |lowerer| {
                lowerer.open_scope(true, true);
                for name in &found.names {
                    lowerer.at(name.loc, |lowerer| {
                        lowerer.with_local_declarations(name, |it| it.prepare_if_found(name))
                    });
                }
            });
            self.code.perform(ElaborationService::Defer(function), &[frame]);
        }
        places
    }

    fn prepare_if_found(&mut self, name: &Expr) {
        let Some(external) = static_external(name).filter(|_| self.can_evaluate(name)) else {
            return;
        };
        // Its own bounds may be known only in a call.
        let name = Expr { ty: self.design.ty(name.ty).base, ..name.clone() };
        let path = self.path_arguments(external);
        let is_found = self.code.request(ElaborationService::HasExternal, &path);
        self.only_if(is_found, |lowerer| {
            lowerer.record_finding(&name, external);
            lowerer.prepare_external(&name, external);
            lowerer.observe(&name);
        });
    }

    fn record_finding(&mut self, name: &Expr, external: &ExternalName) {
        let Some(Place::Register(cell)) = self.place_of(Key::Finding(name.loc)) else { return };
        let subtype = self.shape(name.ty);
        let words = self.ask_hierarchy(name, external, &subtype);
        let size = self.constant(Width::Word.size() * words.len() as Word);
        let finding = self.code.request(ElaborationService::Reserve, &[size]);
        for (index, word) in (0..).zip(words) {
            self.code.store(finding, 8 * index, Width::Word, word);
        }
        self.code.store(cell, 0, Width::Word, finding);
    }

    /// Finds the object. Nothing tells ahead what is done with a signal, so it is fit for anything.
    pub(super) fn prepare_external(&mut self, name: &Expr, external: &ExternalName) -> Place {
        let place = self.find_external(name, external);
        if external.class == Class::Signal {
            let span = self.span(&place);
            self.code.perform(SignalService::Isolate { is_forced: self.survey.has_forces }, &span);
        }
        place
    }

    fn path_arguments(&mut self, external: &ExternalName) -> [Reg; 4] {
        let mut pieces = Vec::new();
        for (position, (label, index)) in external.path.iter().enumerate() {
            pieces.push(self.text(&format!("{}{label}", if position > 0 { "." } else { "" })));
            if let Some(index) = index {
                let (value, ty) = (self.scalar(index), self.scalar_type(index.ty));
                pieces.extend([
                    self.text("("),
                    self.text_service(TextService::Image(ty), &[value]),
                    self.text(")"),
                ]);
            }
        }
        let [path, length] = self.join_strings(&pieces);
        match external.up.zip(self.place_of(Key::Here)) {
            Some((up, Place::Register(region))) => [path, length, self.constant(up.into()), region],
            _ => [path, length, self.constant(-1), self.constant(0)],
        }
    }

    fn ask_hierarchy(&mut self, name: &Expr, external: &ExternalName, subtype: &Shape) -> Vec<Reg> {
        let (path, zero) = (self.path_arguments(external), self.constant(0));
        let subject = Subject::hidden(String::new(), name.loc, external.class, name.ty);
        let declaration =
            self.describe(subject, &subtype.fill_holes(&mut || zero), &mut Vec::new());
        let service = ElaborationService::FindExternal(declaration);
        self.code.request_many(service, &path, words_found(subtype))
    }

    /// As `ask_hierarchy`, but takes the recorded finding if there is one.
    fn recall_finding(
        &mut self,
        name: &Expr,
        external: &ExternalName,
        subtype: &Shape,
    ) -> Vec<Reg> {
        let Some(Place::Register(cell)) = self.place_of(Key::Finding(name.loc)) else {
            return self.ask_hierarchy(name, external, subtype);
        };
        let (finding, zero) = (self.code.load(cell, 0, Width::Word), self.constant(0));
        let words = Vec::from_iter((0..words_found(subtype)).map(|_| self.code.variable(zero)));
        let (recorded, end) = (self.code.label(), self.code.label());
        self.code.jump_if(finding, recorded);
        self.temporarily(|lowerer| {
            for (&word, found) in words.iter().zip(lowerer.ask_hierarchy(name, external, subtype)) {
                lowerer.code.assign(word, found);
            }
        });
        self.code.jump(end);
        self.code.place(recorded);
        for (index, &word) in (0..).zip(&words) {
            let found = self.code.load(finding, 8 * index, Width::Word);
            self.code.assign(word, found);
        }
        self.code.place(end);
        words.into_iter().map(|word| self.code.freeze(word)).collect()
    }

    pub(super) fn find_external(&mut self, name: &Expr, external: &ExternalName) -> Place {
        let (subtype, zero) = (self.shape(name.ty), self.constant(0));
        let results = self.recall_finding(name, external, &subtype);
        let open = subtype.without_bounds();
        let found: Vec<Bounds> = results[1..]
            .chunks_exact(3)
            .map(|index| self.bounds_from(index[0], index[1], index[2]))
            .collect();
        let mut words = found.iter().flat_map(|bounds| {
            [bounds.range.left, bounds.range.right, bounds.range.step, bounds.length]
        });
        let shape = self.conform(&open.fill_holes(&mut || words.next().unwrap_or(zero)), &subtype);
        Place::Memory(results[0], shape)
    }
}
