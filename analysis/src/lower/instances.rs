//! The instances of generic packages, subprograms and entities, each of which is a copy.

use super::{names::Named, *};
use crate::{
    generics::{Instance, Original},
    items::UnitKind,
};

impl Original for Analyser<'_> {
    fn original_decl(&self, id: DeclId) -> &Decl {
        self.decl(id)
    }

    fn original_type(&self, id: TypeId) -> &Type {
        self.ty(id)
    }

    fn original_region(&self, owner: DeclId) -> Option<&Region> {
        self.region(owner).map(|region| &**region)
    }

    fn original_attributes(&self, unit: UnitId) -> &[AttributeValue] {
        if unit == self.id {
            &self.attributes
        } else {
            self.unit(unit).map_or(&[], |it| &it.attributes)
        }
    }
}

impl<'a> Analyser<'a> {
    pub(super) fn package_instance(&mut self, node: &ast::PackageInstantiation) -> Option<DeclId> {
        let word = Word::declared(node.name())?;
        Some(self.instantiate_package(word, node.package(), node.generic_map()))
    }

    pub(super) fn generic_package(&mut self, node: &ast::InterfacePackage) -> Option<DeclId> {
        let word = Word::declared(node.name())?;
        Some(self.instantiate_package(word, node.package(), node.generic_map()))
    }

    fn instantiate_package(
        &mut self,
        word: Word,
        name: Option<ast::Name>,
        map: Option<ast::GenericMap>,
    ) -> DeclId {
        let id = self
            .package_copy(word, name, map)
            .unwrap_or_else(|| self.new_decl(word, DeclKind::Error));
        self.make_visible(id);
        id
    }

    fn package_copy(
        &mut self,
        word: Word,
        name: Option<ast::Name>,
        map: Option<ast::GenericMap>,
    ) -> Option<DeclId> {
        let is_generic =
            |kind: &DeclKind| matches!(kind, DeclKind::Package(it) if !it.generics.is_empty());
        let generic = self.wanting(Wanted::kind(UnitKind::Package), |this| {
            this.declaration_named(name, "a package with generics", is_generic)
        })?;
        let DeclKind::Package(original) = &self.decl(generic).kind else { return None };
        // The generics of a formal package are those of its actual.
        let is_formal = map.as_ref().is_some_and(|map| map.is_box() || map.is_default());
        let mut instance = match is_formal {
            true => Instance::of(generic),
            false => self.substitution(generic, &original.generics, map.as_ref(), word.range)?,
        };
        let id = self.copy(&mut instance, word)?;
        let DeclKind::Package(copy) = &self.decl(id).kind else { return None };
        if !is_formal {
            self.give_generics_values(id, &copy.generics, map, word.range);
        }
        let constants = copy.generics.iter().filter(|&&it| self.decl(it).object().is_some());
        let items = constants.map(|&it| Item::Decl(it)).chain(copy.items.iter().cloned()).collect();
        let package = Package { generics: Vec::new(), items, instance: Some(Box::new(instance)) };
        self.complete(id, DeclKind::Package(Box::new(package)));
        Some(id)
    }

    pub(super) fn subprogram_instance(
        &mut self,
        node: &ast::SubprogramInstantiation,
        items: &mut Vec<Item>,
    ) {
        let Some(word) = Word::declared(node.name()) else { return };
        if self.subprogram_copy(node, word, items).is_none() {
            self.regions.skipped.push(word.name);
        }
    }

    fn subprogram_copy(
        &mut self,
        node: &ast::SubprogramInstantiation,
        word: Word,
        items: &mut Vec<Item>,
    ) -> Option<()> {
        let generic = self.uninstantiated_subprogram(node)?;
        let (map, generics) = (node.generic_map(), &self.decl(generic).subprogram()?.generics);
        let mut instance = self.substitution(generic, generics, map.as_ref(), word.range)?;
        let id = self.copy(&mut instance, word)?;
        let copy = self.decl(id).subprogram()?;
        self.give_generics_values(id, &copy.generics, map, word.range);
        let constants =
            copy.generics.iter().copied().filter(|&it| self.decl(it).object().is_some());
        items.extend(constants.chain([id]).map(Item::Decl));
        let subprogram =
            Subprogram { generics: Vec::new(), instance: Some(Box::new(instance)), ..copy.clone() };
        self.complete(id, DeclKind::Subprogram(Box::new(subprogram)));
        self.make_visible(id);
        Some(())
    }

    fn uninstantiated_subprogram(&mut self, node: &ast::SubprogramInstantiation) -> Option<DeclId> {
        let name = node.subprogram()?;
        let (named, at) = (self.name(&name), name.span());
        if named.method_object().is_some() {
            self.unsupported(at, "instances of the methods of an object");
            return None;
        }
        let is_generic = |this: &Self, id: DeclId| {
            let subprogram = this.decl(id).subprogram();
            subprogram.is_some_and(|it| {
                !it.generics.is_empty() && it.result.is_some() == node.is_function()
            })
        };
        let found: Vec<_> = match (named, node.signature()) {
            (Named::Error, _) => return None,
            (named, Some(signature)) => vec![self.by_signature(named, &signature, at)?],
            (Named::Overloads(overloads), None) => {
                overloads.candidates.iter().map(|it| it.decl).collect()
            }
            _ => Vec::new(),
        };
        let found: Vec<_> = found.into_iter().filter(|&id| is_generic(self, id)).collect();
        let kind = if node.is_function() { "function" } else { "procedure" };
        match found[..] {
            [only] => {
                self.refer(at, only);
                return Some(only);
            }
            [] => self.error("wrong-class", at, format!("expected a {kind} with generics")),
            _ => self
                .error("ambiguous", at, format!("several {kind}s have this name"))
                .help("add a signature"),
        };
        None
    }

    /// An entity or a component as one instance sees it: a copy, if it has generics to substitute.
    pub(super) fn specialise(
        &mut self,
        unit: DeclId,
        map: Option<&ast::GenericMap>,
        at: TextRange,
    ) -> Option<(DeclId, Option<Box<Instance>>)> {
        let decl = self.decl(unit);
        let generics = &decl.interface()?.generics;
        if !self.has_non_constant_generics(unit) {
            return Some((unit, None));
        }
        let mut instance = self.substitution(unit, generics, map, at)?;
        let copy =
            self.copy(&mut instance, Word { name: decl.name, spelling: decl.spelling, range: at })?;
        Some((copy, Some(Box::new(instance))))
    }

    /// Appends a copy of the generic construct, named `word`.
    fn copy(&mut self, instance: &mut Instance, word: Word) -> Option<DeclId> {
        let Some(from) = self.region(instance.generic).and_then(|region| region.extent) else {
            self.error(
                "circular-dependency",
                word.range,
                "a construct cannot hold an instance of itself",
            );
            return None;
        };
        let to = from.moved_to(self.id, self.decls.len(), self.types.len());
        let mut copy = instance.copy(self, from, to);
        let root = copy.decls.first_mut()?;
        (root.name, root.spelling, root.loc, root.parent) =
            (word.name, word.spelling, self.loc(word.range), self.owner());
        copy.decls.into_iter().for_each(|decl| self.put_decl(self.next_decl(), decl));
        copy.types.into_iter().for_each(|ty| self.put_type(self.next_type(), ty));
        self.lints.copies.push(to);
        self.regions.owned.extend(copy.regions);
        copy.attributes.into_iter().for_each(|specified| self.specify(specified));
        Some(to.first_decl)
    }
}
