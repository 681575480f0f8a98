//! What subprograms may touch and call, and where a process may suspend.

use crate::lower::*;

/// What a call of a subprogram of this unit does beyond its parameters.
#[derive(Default)]
pub(in crate::lower) struct Effects {
    /// The earliest declared of the outer signals, variables and files that it uses.
    outer_object: Option<DeclId>,
    waits: bool,
}

impl Analyser<'_> {
    /// Declarations are numbered in order, so those of an open subprogram come after it.
    pub(in crate::lower) fn is_outside(&self, id: DeclId, subprogram: DeclId) -> bool {
        id.unit != self.id || id.index < subprogram.index
    }

    pub(in crate::lower) fn check_purity(&mut self, name: &Expr) {
        if self.context.subprogram.is_some()
            && let Some((id, object)) = self.object_of(name)
            && object.class != Class::Constant
        {
            self.use_object(id, name.loc.range(self), None);
        }
    }

    fn use_object(&mut self, object: DeclId, at: TextRange, through: Option<DeclId>) {
        let Some(subprogram) = self.context.subprogram.filter(|&it| self.is_outside(object, it))
        else {
            return;
        };
        let order = |id: DeclId| (id.unit == subprogram.unit, id);
        let earliest = &mut self.effects.entry(subprogram).or_default().outer_object;
        *earliest = earliest.iter().copied().chain([object]).min_by_key(|&id| order(id));
        let Some(function) = self.context.pure_function.filter(|&it| self.is_outside(object, it))
        else {
            return;
        };
        let (function, object) = (self.describe(function), self.describe(object));
        let message = match through {
            Some(callee) => format!(
                "pure {function} cannot call {}, which uses {object}",
                self.describe(callee)
            ),
            None => format!("pure {function} cannot use {object}, which is declared outside it"),
        };
        self.pedantic("impure", at, message).help("declare the function `impure`");
    }

    /// Takes the signals that the body of a subprogram has read, and gives the outer ones.
    pub(in crate::lower) fn take_outer_reads(
        &mut self,
        subprogram: DeclId,
        mark: usize,
    ) -> Vec<Expr> {
        let mut signals = self.signals_read_since(mark);
        self.reads.truncate(mark);
        signals.retain(|signal| {
            self.object_of(signal).is_none_or(|(id, _)| self.is_outside(id, subprogram))
        });
        signals
    }

    pub(in crate::lower) fn check_call(&mut self, callee: DeclId, at: TextRange) {
        let Some(subprogram) = self.decl(callee).subprogram() else { return };
        if matches!(self.decl(callee).name.as_str(), "rising_edge" | "falling_edge") {
            self.lints.has_edge = true;
        }
        if !subprogram.generics.is_empty()
            && !self.scopes.iter().any(|scope| scope.belongs_to(callee))
        {
            self.uninstantiated(callee, at);
        }
        if self.is_frequency(callee)
            && !self.context.in_source_aspect
            && self.context.subprogram.is_none()
        {
            self.error(
                "misplaced",
                at,
                "`frequency` can only be called in the declaration of a source quantity",
            );
        }
        if let Some(function) = self.context.pure_function
            && subprogram.result.is_some()
            && !subprogram.is_pure
        {
            let message = format!(
                "pure {} cannot call impure {}",
                self.describe(function),
                self.describe(callee)
            );
            self.pedantic("impure", at, message).help("declare the calling function `impure`");
        }
        let written = subprogram.instance.as_ref().map_or(callee, |instance| instance.generic);
        let Some(effects) = self.effects.get(&written) else { return };
        let (object, waits) = (effects.outer_object, effects.waits);
        if let Some(object) = object.filter(|_| subprogram.result.is_none()) {
            self.use_object(object, at, Some(callee));
        }
        if waits {
            self.check_suspension(at, &format!("{}, which waits,", self.describe(callee)));
        }
    }

    pub(in crate::lower) fn check_wait(&mut self, at: TextRange) {
        self.check_suspension(at, "`wait`");
    }

    fn check_suspension(&mut self, at: TextRange, what: &str) {
        let Context { subprogram, has_sensitivity_list, procedural, .. } = self.context;
        let mut enclosing =
            std::iter::successors(subprogram, |&id| self.decl(id).parent).map(|id| self.decl(id));
        let place =
            if enclosing.clone().any(|it| it.subprogram().is_some_and(|it| it.result.is_some())) {
                "a function"
            } else if enclosing.any(|it| matches!(it.kind, DeclKind::ProtectedBody { .. })) {
                "a protected type"
            } else if has_sensitivity_list {
                "a process with a sensitivity list"
            } else if procedural.is_some() {
                "a simultaneous procedural statement"
            } else {
                if let Some(subprogram) = subprogram {
                    self.effects.entry(subprogram).or_default().waits = true;
                }
                return;
            };
        self.error("misplaced", at, format!("{what} cannot be used in {place}"));
    }

    pub(in crate::lower) fn check_break(&mut self, at: TextRange) {
        let in_function =
            self.context.subprogram.and_then(|it| self.decl(it).subprogram()?.result).is_some();
        if in_function || self.context.procedural.is_some() {
            self.error("misplaced", at, "`break` must be in a process or a procedure");
        }
    }
}
