//! Puts the architecture that a netlist gives in the place of a foreign one.

use super::gather::Gatherer;
use crate::{Severity, foreign, hir::DeclId};

impl Gatherer<'_> {
    /// The architecture to elaborate where `architecture` is bound, if the design is still sound.
    pub(super) fn implementation(&mut self, architecture: DeclId) -> Option<DeclId> {
        let Some(substitute) = foreign::substitute(self.db, architecture.unit) else {
            return Some(architecture);
        };
        let Some(unit) = &substitute.unit else {
            let diagnostics = foreign::diagnostics(self.db, architecture.unit).into_iter();
            self.errors.extend(diagnostics.filter(|it| it.severity == Severity::Error));
            return None;
        };
        if !self.design.origins.contains_key(&unit.id) {
            unit.dependencies.iter().for_each(|&dependency| _ = self.need(dependency));
            self.design.origins.insert(unit.id, substitute.origins.clone());
            self.design.translations.insert(unit.id, substitute.translation.clone());
            self.design.netlists.extend(&substitute.files);
            self.add(unit.clone());
        }
        self.errors.is_empty().then_some(unit.root)
    }
}
