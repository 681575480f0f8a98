//! Library units: entities, architectures, packages and their bodies.

use super::*;
use crate::{
    items::UnitKind,
    library::{find_primary, unit_names},
};

impl<'a> Analyser<'a> {
    pub(super) fn design_unit(&mut self, node: &ast::DesignUnit) -> Option<DeclId> {
        use ast::LibraryUnit as Unit;
        let unit = node.unit()?;
        let word = Word::declared(unit.name())?;
        self.loc(word.range);
        self.open_scope(None);
        let primary = match &unit {
            Unit::ArchitectureBody(body) => {
                Some(self.primary_unit(Word::last(&body.entity()?)?, UnitKind::Entity))
            }
            Unit::PackageBody(_) => Some(self.primary_unit(word, UnitKind::Package)),
            _ => None,
        };
        match primary {
            Some(Some(primary)) => self.inherit_context(primary),
            Some(None) => {
                self.implicit_context(word.range);
                self.import(Import::Unknown);
            }
            None => self.implicit_context(word.range),
        }
        node.context_items().for_each(|item| self.context_item(&item));
        self.regions.context = Arc::new(self.scope().region.clone());

        // The unit's own name is declared around it, where it may hide that of a library.
        self.open_scope(None);
        let primary = primary.flatten();
        if let Some(primary) = primary {
            self.enter(self.decl(primary).name, primary);
            self.open_scope(None);
        }
        let root = match &unit {
            Unit::EntityDeclaration(entity) => Some(self.entity(entity, word)),
            Unit::ArchitectureBody(body) => Some(self.architecture(body, word, primary)),
            Unit::PackageDeclaration(package) => self.package(package),
            Unit::PackageBody(body) => Some(self.package_body(body, word, primary)),
            Unit::PackageInstantiation(instance) => self.package_instance(instance),
            Unit::ConfigurationDeclaration(node) => Some(self.configuration(node, word)),
            Unit::ContextDeclaration(context) => Some(self.context_declaration(context, word)),
            Unit::PslUnit(_) => None,
        }?;
        self.lint_unit(root);
        Some(root)
    }

    /// The entity of an architecture, or the package of a body.
    fn primary_unit(&mut self, word: Word, kind: UnitKind) -> Option<DeclId> {
        let work = Name::new("work");
        let what = if kind == UnitKind::Entity { "entity" } else { "package" };
        let found = find_primary(self.db, self.id, work, word.name, &Wanted::kind(kind));
        let Some(unit) = found.filter(|&unit| self.may_continue(unit)) else {
            let known = unit_names(self.db, self.id.file, work);
            self.unresolved(word, format!("there is no {what} `{word}` in this library"), known);
            return None;
        };
        let root = self.unit(unit)?.root;
        self.refer(word.range, root);
        match (&self.decl(root).kind, kind) {
            (DeclKind::Entity(_), UnitKind::Entity) => Some(root),
            (DeclKind::Package(package), UnitKind::Package) if package.instance.is_none() => {
                Some(root)
            }
            (DeclKind::Error, _) => None,
            _ => {
                let message = format!(
                    "expected the name of the {what} declaration, found {}",
                    self.describe(root)
                );
                self.error_about("wrong-class", word.range, root, message);
                None
            }
        }
    }

    /// A bundled unit that stands in for a missing one takes no body from the project.
    fn may_continue(&self, primary: UnitId) -> bool {
        primary != self.id && primary.is_bundled() == self.id.is_bundled()
    }

    fn entity(&mut self, node: &ast::EntityDeclaration, word: Word) -> DeclId {
        let id = self.declare(word, DeclKind::Entity(Box::default()));
        self.open_scope(Some(id));
        let interface = self.interface(node.generic_clause(), node.port_clause());
        self.declare_labels(node.statements());
        let items = self.declarations(node.declarations());
        self.check_completions();
        let statements =
            self.within(|it| it.is_passive = true, |this| this.statements(node.statements()));
        self.close_and_keep_scope();
        self.complete(id, DeclKind::Entity(Box::new(Entity { interface, items, statements })));
        id
    }

    pub(super) fn architecture(
        &mut self,
        node: &ast::ArchitectureBody,
        word: Word,
        entity: Option<DeclId>,
    ) -> DeclId {
        let kind = |items, statements| match entity {
            Some(entity) => {
                DeclKind::Architecture(Box::new(Architecture { entity, items, statements }))
            }
            None => DeclKind::Error,
        };
        // A name shared with the entity means both, since they own one region.
        let id = self.declare(word, kind(Vec::new(), Vec::new()));
        match entity {
            Some(entity) => self.reopen_scope(Some(id), entity),
            None => self.open_scope(Some(id)),
        }
        let body = self.body(id, node.declarations(), node.statements());
        self.check_sources();
        if let Some(entity) = entity {
            self.check_equation_count(id, entity, &body, node);
        }
        self.close_and_keep_scope();
        self.complete(id, kind(body.items, body.statements));
        id
    }

    pub(super) fn package(&mut self, node: &ast::PackageDeclaration) -> Option<DeclId> {
        let id = self.declare(Word::declared(node.name())?, DeclKind::Package(Box::default()));
        self.open_scope(Some(id));
        let mut generics = self.generics(node.generic_clause());
        let mut items = Vec::new();
        if let Some(map) = node.generic_map() {
            self.require_constant_generics(&generics, map.span());
            self.give_generics_values(id, &generics, Some(map.clone()), map.span());
            items.extend(generics.drain(..).map(Item::Decl));
        }
        if self.id == UnitId::STANDARD {
            items = self.standard_declarations(node);
        } else {
            items.extend(self.declarations(node.declarations()));
        }
        self.export_ieee_package(id);
        self.check_incomplete_types();
        self.close_and_keep_scope();
        self.complete(id, DeclKind::Package(Box::new(Package { generics, items, instance: None })));
        Some(id)
    }

    /// A package of `ieee_proposed` also exports all of the `ieee` package that it extends.
    fn export_ieee_package(&mut self, package: DeclId) {
        if self.id.is_bundled()
            && self.library == "ieee_proposed"
            && let Some(unit) = crate::bundled::primary("ieee", self.decl(package).name)
            && let Some(unit) = self.unit(unit)
        {
            for id in self.region(unit.root).map(|region| region.decls()).unwrap_or_default() {
                self.enter(self.decl(id).name, id);
            }
        }
    }

    pub(super) fn local_package_body(&mut self, node: &ast::PackageBody) -> Option<DeclId> {
        let word = Word::declared(node.name())?;
        let is_package = |&id: &DeclId| matches!(&self.decl(id).kind, DeclKind::Package(it) if it.instance.is_none());
        let Some(package) = self.scope().get(word.name).find(is_package) else {
            self.unresolved(word, format!("there is no package `{word}` in this region"), []);
            return None;
        };
        self.refer(word.range, package);
        self.mark_completed(package, word);
        Some(self.package_body(node, word, Some(package)))
    }

    fn package_body(
        &mut self,
        node: &ast::PackageBody,
        word: Word,
        package: Option<DeclId>,
    ) -> DeclId {
        let kind = |items| {
            package.map_or(DeclKind::Error, |completes| DeclKind::PackageBody { completes, items })
        };
        let id = self.new_decl(word, kind(Vec::new()));
        match package {
            Some(package) => self.reopen_scope(Some(id), package),
            None => self.open_scope(Some(id)),
        }
        let items = self.declarations(node.declarations());
        self.check_completions();
        self.close_and_keep_scope();
        self.complete(id, kind(items));
        id
    }
}
