//! Declarations that something later must complete, and conform to.

use crate::lower::*;

impl Analyser<'_> {
    pub(in crate::lower) fn check_incomplete_types(&mut self) {
        let owner = self.owner();
        let (own, outer) = self.incomplete.iter().partition(|&&id| self.decl(id).parent == owner);
        self.incomplete = outer;
        for id in own as Vec<DeclId> {
            let message =
                format!("{} has no full declaration in this declarative part", self.describe(id));
            self.error("missing-body", self.decl(id).loc, message);
        }
    }

    /// Runs at the end of a declarative part that has no body of its own still to come.
    pub(in crate::lower) fn check_completions(&mut self) {
        self.check_incomplete_types();
        if self.id.is_bundled() {
            return;
        }
        let body = self.owner().filter(|&owner| {
            matches!(
                self.decl(owner).kind,
                DeclKind::PackageBody { .. } | DeclKind::ProtectedBody { .. }
            )
        });
        let inherited = self
            .scope()
            .extended
            .as_ref()
            .filter(|_| body.is_some())
            .map(|(_, region)| region.decls());
        let own = self.scope().region.decls();
        for (ids, place) in [(inherited.unwrap_or_default(), body), (own, None)] {
            for id in ids {
                if !self.completed.contains(&id)
                    && self.needs_completion(id)
                    && self.specified(id, Name::new("foreign")).is_none()
                    && !self.was_skipped(self.decl(id).name)
                {
                    let missing = if self.decl(id).object().is_some() { "value" } else { "body" };
                    let message = format!("{} has no {missing}", self.describe(id));
                    match place {
                        Some(body) => {
                            self.error_about("missing-body", self.decl(body).loc, id, message)
                        }
                        None => self.error("missing-body", self.decl(id).loc, message),
                    };
                }
            }
        }
    }

    pub(in crate::lower) fn check_constant_conforms(
        &mut self,
        deferred: DeclId,
        full: &Object,
        word: Word,
    ) {
        if self
            .decl(deferred)
            .object()
            .is_some_and(|first| !self.subtypes_conform(first.ty, full.ty))
        {
            let message = format!("the subtype of `{word}` differs from that in the package");
            self.error_about("conformance", word.range, deferred, message);
        }
    }

    /// Whether two indications could have been written alike.
    fn subtypes_conform(&self, a: TypeId, b: TypeId) -> bool {
        let is_anonymous = |ty| self.ty(ty).decl.is_none();
        a == b
            || self.is_error(a)
            || self.is_error(b)
            || (is_anonymous(a)
                && is_anonymous(b)
                && self.mark_of(a) == self.mark_of(b)
                && self.bounds(a) == self.bounds(b)
                && self.index_bounds(a, 0) == self.index_bounds(b, 0))
    }

    pub(in crate::lower) fn check_subprogram_conforms(
        &mut self,
        earlier: DeclId,
        body: &Subprogram,
        word: Word,
    ) {
        let Some(first) = self.decl(earlier).subprogram() else { return };
        let results_conform =
            first.result.zip(body.result).is_none_or(|(a, b)| self.subtypes_conform(a, b));
        let mut pairs = first.parameters.iter().zip(&body.parameters);
        let difference = match pairs.find_map(|(&a, &b)| Some((self.difference(a, b)?, b))) {
            Some(((what, is_harmless), id)) => (
                format!("the {what} of `{}`", self.decl(id).spelling),
                self.decl(id).loc.range(self),
                is_harmless,
            ),
            None if first.is_pure != body.is_pure => ("the purity".to_owned(), word.range, false),
            None if !results_conform => ("the result subtype".to_owned(), word.range, true),
            None => return,
        };
        let (what, at, is_harmless) = difference;
        let (message, loc) = (
            format!("{what} differs from that in the declaration of `{word}`"),
            self.decl(earlier).loc,
        );
        let finding = if is_harmless {
            self.pedantic("conformance", at, message)
        } else {
            self.error("conformance", at, message)
        };
        finding.related(loc, "the declaration is here");
    }

    /// How two parameters differ, and whether calls mean the same regardless.
    fn difference(&self, a: DeclId, b: DeclId) -> Option<(&'static str, bool)> {
        let (first, second) = (self.decl(a).object()?, self.decl(b).object()?);
        let default = |object: &Object| object.value.as_ref().map(|value| self.fold(value));
        Some(if self.decl(a).name != self.decl(b).name {
            ("name", false)
        } else if first.class != second.class || first.role != second.role {
            ("class or mode", false)
        } else if !self.subtypes_conform(first.ty, second.ty) {
            ("subtype", true)
        } else if default(first) != default(second) {
            ("default value", true)
        } else {
            return None;
        })
    }
}
