//! Libraries and their units, with a library clause for those that the text does not name yet.

use amsel_syntax::{SyntaxKind::*, SyntaxToken};

use super::{List, Rank};
use crate::{
    Span, UnitId,
    bundled::BUNDLED,
    hir::Name,
    ide::{
        SymbolKind,
        semantics::Semantics,
        tokens::{self, Step},
    },
    items::{UnitKind, header},
    library::{Wanted, find_primary, project_files, unit_names},
};

/// Those of the library clauses in the text around `last`, and the two that need none.
fn named_libraries(last: &SyntaxToken) -> Vec<Name> {
    let unit = last.parent_ancestors().find(|it| it.kind() == DesignUnit);
    let clauses = unit.iter().flat_map(|it| it.children()).filter(|it| it.kind() == LibraryClause);
    let named = clauses.flat_map(|it| tokens::all_of(&it)).filter(|it| it.kind() == Identifier);
    named.map(|it| it.name()).chain(["work", "std"].map(Name::new)).collect()
}

impl List<'_, '_> {
    /// The bundled libraries and the project's.
    fn libraries(&self) -> Vec<Name> {
        let db = self.semantics.db;
        let own = project_files(db).flat_map(|file| db.source(file).libraries(db)).copied();
        let mut names = Vec::from_iter(BUNDLED.iter().map(|it| Name::new(it.library)).chain(own));
        names.sort();
        names.dedup();
        names
    }

    pub(super) fn add_libraries(&mut self) {
        for name in self.libraries().into_iter().filter(|it| *it != "std" && *it != "work") {
            self.push(name, Some(SymbolKind::Library), Rank::Near);
        }
    }

    /// A context clause whose unit is not written yet has no scope, so its text is read.
    pub(super) fn add_named_libraries(&mut self, last: &SyntaxToken) {
        for name in named_libraries(last) {
            self.push(name, Some(SymbolKind::Library), Rank::Near);
        }
    }

    /// Those whose names mean nothing yet after `last`.
    pub(super) fn unnamed_libraries(&self, last: &SyntaxToken) -> Vec<Name> {
        let (named, scope) = (named_libraries(last), self.semantics.scope_after(last));
        let mut names = self.libraries();
        names.retain(|&it| {
            !named.contains(&it) && scope.iter().all(|scope| scope.look_up(it).is_empty())
        });
        names
    }

    pub(super) fn add_unnamed_libraries(&mut self, last: &SyntaxToken) {
        for name in self.unnamed_libraries(last) {
            self.push(name, Some(SymbolKind::Library), Rank::Far);
            self.require_library(self.items.len() - 1, last, name);
        }
    }

    /// Gives the items from `first` on a clause that names `library`.
    pub(super) fn require_library(&mut self, first: usize, last: &SyntaxToken, library: Name) {
        let Some(unit) = last.parent_ancestors().find(|it| it.kind() == DesignUnit) else { return };
        let start = unit.text_range().start();
        let head = unit.children().find(|it| it.text_range().start() == start);
        // The comments directly above a unit with no context clause are the unit's.
        let comments = head
            .filter(|it| !matches!(it.kind(), LibraryClause | UseClause))
            .map(|it| amsel_syntax::comments_above(&it));
        let at = comments.iter().flatten().next().map_or(start, Step::start);
        for item in &mut self.items[first..] {
            item.clause = Some((at, format!("library {library};\n")));
        }
    }

    /// The primary units of a library. They are not analysed, since a library may be large.
    pub(super) fn units(
        &self,
        last: &SyntaxToken,
        library: Name,
        kind: Option<UnitKind>,
    ) -> Vec<(Name, UnitId)> {
        let db = self.semantics.db;
        let Some(from) = self.semantics.unit_of(last) else { return Vec::new() };
        let mut names = unit_names(db, from.file, library);
        names.sort();
        names.dedup();
        let found = |name| {
            let unit =
                find_primary(db, from, library, name, &Wanted { kind, ..Wanted::default() })?;
            (kind.is_none() || header(db, unit).map(|it| it.kind) == kind).then_some((name, unit))
        };
        names.into_iter().filter_map(found).collect()
    }

    pub(super) fn add_units(&mut self, last: &SyntaxToken, library: Name, kind: Option<UnitKind>) {
        let symbol = match kind {
            Some(UnitKind::Entity) => SymbolKind::Entity,
            Some(UnitKind::Configuration) => SymbolKind::Configuration,
            Some(UnitKind::Context) => SymbolKind::Context,
            _ => SymbolKind::Package,
        };
        for (name, unit) in self.units(last, library, kind) {
            self.push(name, Some(symbol), Rank::Near).declaration =
                self.semantics.name_of_unit(unit);
        }
    }
}

impl Semantics<'_> {
    /// Where a unit's name is written, found without analysing it.
    pub(super) fn name_of_unit(&self, unit: UnitId) -> Option<Span> {
        let mut units = self.root(unit.file).children().filter(|it| it.kind() == DesignUnit);
        let name =
            units.nth(unit.index as usize)?.children().find_map(|it| tokens::name_of(&it))?;
        self.span_of_token(&name)
    }
}
