//! What is visible at a place. Analysis knows that only while it passes by, so it is put together
//! again from the constructs around the place.

use std::{rc::Rc, sync::Arc};

use amsel_syntax::{
    SyntaxKind::*,
    SyntaxNode, SyntaxToken, TextSize,
    ast::{self, AstNode},
};
use rustc_hash::{FxHashMap, FxHashSet};

use super::{
    semantics::Semantics,
    tokens::{self, Step},
};
use crate::{
    classify::Classify,
    database::{analysis, unit_range},
    hir::{DeclId, DeclKind, Lookup, Name, UnitId},
    library::{Wanted, find_primary},
    region::{Import, Region},
};

pub(super) struct Scope<'s, 'a> {
    semantics: &'s Semantics<'a>,
    unit: UnitId,
    /// What the unit declares from here on is not yet visible. It counts from the unit's start.
    horizon: TextSize,
    /// The declarative regions from the inside out. One may have two parts, such as an entity and
    /// its architecture.
    levels: Vec<Vec<Arc<Region>>>,
    imports: Vec<Import>,
}

/// How many regions lie between a place and a declaration. What is imported is furthest away.
pub(super) type Distance = usize;

impl<'a> Semantics<'a> {
    /// The scope of text that is typed after `last`.
    pub(super) fn scope_after(&self, last: &SyntaxToken) -> Option<Scope<'_, 'a>> {
        let unit = self.unit_of(last)?;
        let hir = self.unit(unit)?;
        let horizon = last.text_range().end().checked_sub(unit_range(self.db, unit).start())?;
        let mut scope =
            Scope { semantics: self, unit, horizon, levels: Vec::new(), imports: Vec::new() };
        for node in tokens::open_nodes(last) {
            let owners = self.owners_of_region(&node);
            if !owners.is_empty() {
                scope.imports.extend(self.imports_in(&node).iter());
                scope.levels.push(owners.iter().filter_map(|&it| self.region(it)).collect());
            }
            if node.kind() == BlockConfiguration {
                let configured = owners.first().and_then(|it| self.unit(it.unit));
                scope.imports.extend(configured.iter().flat_map(|it| &it.regions.context.imports));
            }
        }
        let mut own = Region::default();
        for id in self.parts_of(hir.root) {
            own.names.entry(self.decl(id).name).or_insert(vec![id]);
        }
        scope.levels.extend([vec![Arc::new(own)], vec![hir.regions.context.clone()]]);
        scope.imports.extend(scope.levels.iter().flatten().flat_map(|region| &region.imports));
        Some(scope)
    }

    /// An owner of a region, and the one whose region it continues.
    pub(super) fn parts_of(&self, owner: DeclId) -> Vec<DeclId> {
        match self.decl(owner).kind {
            DeclKind::Architecture(ref architecture) => vec![owner, architecture.entity],
            DeclKind::PackageBody { completes, .. } | DeclKind::ProtectedBody { completes, .. } => {
                vec![completes, owner]
            }
            _ => vec![owner],
        }
    }

    fn owners_of_region(&self, node: &SyntaxNode) -> Vec<DeclId> {
        let referred = |name: Option<SyntaxToken>| self.referred_by(&name?).first().copied();
        let owner = match node.kind() {
            EntityDeclaration
            | ArchitectureBody
            | PackageDeclaration
            | PackageBody
            | ConfigurationDeclaration
            | ContextDeclaration
            | ComponentDeclaration
            | SubprogramBody
            | SubprogramDeclaration
            | InterfaceSubprogram
            | ProcessStatement
            | BlockStatement
            | ForGenerate
            | IfGenerate
            | CaseGenerate
            | GenerateBranch
            | GenerateAlternative
            | LoopStatement
            | SimultaneousProcedural => self.owner(node),
            ProtectedDefinition | ProtectedBody => node.parent().and_then(|it| self.owner(&it)),
            BlockConfiguration => referred(node.first_child().and_then(|it| it.first_token())),
            BindingIndication => referred(configured_component(node)),
            _ => None,
        };
        let mut owners = owner.map(|owner| self.parts_of(owner)).unwrap_or_default();
        // The body of a generic subprogram shares the generics of its declaration.
        let body = owner.and_then(|it| self.decl(it).subprogram());
        owners.extend(body.filter(|it| !it.generics.is_empty()).and_then(|it| it.completes));
        owners
    }

    fn imports_in(&self, node: &SyntaxNode) -> Rc<[Import]> {
        let import = |name: ast::Name| {
            let last = name.syntax().last_token()?;
            if last.kind() != AllKw {
                let ids = self.referred_by(&last).into_iter();
                return Some(ids.map(|id| Import::One(last.name(), id)).collect());
            }
            let container = self.unalias(*self.referred_by(&last.previous()?.previous()?).first()?);
            Some(vec![match self.decl(container).kind {
                DeclKind::Library => Import::Library(self.decl(container).name),
                _ => Import::Package(container),
            }])
        };
        let read = || {
            let names = node.children().filter_map(ast::UseClause::cast).flat_map(|it| it.names());
            names.filter_map(import).flatten().collect()
        };
        self.imports.borrow_mut().entry(node.clone()).or_insert_with(read).clone()
    }

    pub(super) fn is_overloadable(&self, id: DeclId) -> bool {
        let kind = &self.decl(self.unalias(id)).kind;
        matches!(kind, DeclKind::Subprogram(_) | DeclKind::EnumLiteral { .. })
    }

    pub(super) fn library_unit(&self, from: UnitId, library: Name, name: Name) -> Option<DeclId> {
        Some(self.unit(find_primary(self.db, from, library, name, &Wanted::default())?)?.root)
    }
}

/// The name of the component that a binding indication binds.
pub(super) fn configured_component(binding: &SyntaxNode) -> Option<SyntaxToken> {
    binding.parent()?.children().find_map(ast::Name::cast)?.syntax().last_token()
}

impl Scope<'_, '_> {
    fn is_declared_yet(&self, id: DeclId) -> bool {
        let decl = self.semantics.decl(id);
        if decl.loc.unit != self.unit || matches!(decl.kind, DeclKind::Label | DeclKind::Library) {
            return true;
        }
        let ranges = &analysis(self.semantics.db, self.unit).ranges;
        ranges.get(decl.loc.index as usize).is_none_or(|range| range.start() <= self.horizon)
    }

    fn packages(&self) -> impl Iterator<Item = Arc<Region>> {
        let mut seen = FxHashSet::default();
        self.imports.iter().filter_map(move |import| match import {
            Import::Package(package) if seen.insert(package) => self.semantics.region(*package),
            _ => None,
        })
    }

    /// What `name` denotes here, the nearest first.
    pub(super) fn look_up(&self, name: Name) -> Vec<(Distance, DeclId)> {
        let mut found = Vec::new();
        for (distance, level) in self.levels.iter().enumerate() {
            let here = level.iter().flat_map(|region| region.get(name));
            found.extend(here.filter(|&&id| self.is_declared_yet(id)).map(|&id| (distance, id)));
        }
        let furthest = self.levels.len();
        for package in self.packages() {
            found.extend(package.get(name).iter().map(|&id| (furthest, id)));
        }
        for import in &self.imports {
            let id = match *import {
                Import::One(imported, id) if imported == name => Some(id),
                Import::Library(library) if found.is_empty() => {
                    self.semantics.library_unit(self.unit, library, name)
                }
                _ => None,
            };
            found.extend(id.map(|id| (furthest, id)).filter(|it| !found.contains(it)));
        }
        let overloads = found.iter().take_while(|(_, id)| self.semantics.is_overloadable(*id));
        found.truncate(overloads.count().max(1));
        found
    }

    pub(super) fn find(&self, name: &str) -> Option<DeclId> {
        self.look_up(Name::new(name)).first().map(|&(_, id)| id)
    }

    /// Each visible name with its nearest declaration.
    pub(super) fn names(&self) -> FxHashMap<Name, (Distance, DeclId)> {
        let mut names = FxHashMap::default();
        let imported = Vec::from_iter(self.packages());
        for (distance, level) in self.levels.iter().chain([&imported]).enumerate() {
            for (&name, ids) in level.iter().flat_map(|region| &region.names) {
                let is_imported = distance == self.levels.len();
                if let Some(&id) = ids.iter().find(|&&id| is_imported || self.is_declared_yet(id)) {
                    names.entry(name).or_insert((distance, id));
                }
            }
        }
        for import in &self.imports {
            if let Import::One(name, id) = *import {
                names.entry(name).or_insert((self.levels.len(), id));
            }
        }
        names
    }
}
