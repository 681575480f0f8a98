//! The declarative regions that are open, and what is declared in them (IEEE 1076-2008, 12.1).

use super::*;
use crate::generics::Extent;

/// A declarative region that is open.
pub(super) struct Scope {
    pub(super) owner: Option<DeclId>,
    pub(super) region: Region,
    /// The first part of the same region: the entity of an architecture, or what a body completes.
    pub(super) extended: Option<(DeclId, Arc<Region>)>,
    /// What has had a specification for `all` or `others`, with a word for the kind of that.
    pub(super) closed: Vec<(DeclId, &'static str)>,
    /// The objects that have a disconnection or step limit specification.
    pub(super) specified: Vec<DeclId>,
    /// The views written in it, by wire.
    pub(super) views: FxHashMap<DeclId, Vec<rules::views::WrittenView>>,
    first_type: TypeId,
}

impl Scope {
    pub(super) fn regions(&self) -> impl Iterator<Item = &Region> {
        std::iter::once(&self.region).chain(self.extended.as_ref().map(|(_, region)| &**region))
    }

    pub(super) fn get(&self, name: Name) -> impl Iterator<Item = DeclId> {
        self.regions().flat_map(move |region| region.get(name)).copied()
    }

    pub(super) fn belongs_to(&self, id: DeclId) -> bool {
        self.owner == Some(id) || self.extended.as_ref().is_some_and(|(first, _)| *first == id)
    }
}

impl<'a> Analyser<'a> {
    /// The innermost declaration that owns a region.
    pub(super) fn owner(&self) -> Option<DeclId> {
        self.scopes.iter().rev().find_map(|scope| scope.owner)
    }

    pub(super) fn scope(&self) -> &Scope {
        self.scopes.last().expect("the context clause opens the first scope")
    }

    pub(super) fn scope_mut(&mut self) -> &mut Scope {
        self.scopes.last_mut().expect("the context clause opens the first scope")
    }

    pub(super) fn open_scope(&mut self, owner: Option<DeclId>) {
        let first_type = self.next_type();
        self.scopes.push(Scope {
            owner,
            region: Region::default(),
            extended: None,
            closed: Vec::new(),
            specified: Vec::new(),
            views: FxHashMap::default(),
            first_type,
        });
    }

    /// Makes the innermost scope continue a region that was closed.
    pub(super) fn extend_scope(&mut self, first: DeclId, region: Arc<Region>) {
        if !region.is_empty() {
            self.meanings.clear();
        }
        self.scope_mut().extended = Some((first, region));
    }

    /// Opens a scope that continues the region of `first`.
    pub(super) fn reopen_scope(&mut self, owner: Option<DeclId>, first: DeclId) {
        self.open_scope(owner);
        self.extend_scope(first, self.region(first).cloned().unwrap_or_default());
    }

    pub(super) fn close_scope(&mut self) -> Region {
        let Scope { owner, mut region, extended, first_type, .. } =
            self.scopes.pop().expect("scopes are closed as they were opened");
        if extended.is_some_and(|(_, first)| !first.is_empty()) || !region.imports.is_empty() {
            self.meanings.clear();
        }
        for name in region.names.keys() {
            self.meanings.remove(name);
        }
        region.extent = owner.map(|first_decl| Extent {
            first_decl,
            decl_count: self.next_decl().index - first_decl.index,
            first_type,
            type_count: self.next_type().index - first_type.index,
        });
        region
    }

    /// Closes a scope that other text can see into, continue or instantiate.
    pub(super) fn close_and_keep_scope(&mut self) {
        let owner = self.scope().owner;
        let region = Arc::new(self.close_scope());
        self.regions.owned.extend(owner.map(|owner| (owner.index, region)));
    }

    pub(super) fn region(&self, owner: DeclId) -> Option<&Arc<Region>> {
        let regions =
            if owner.unit == self.id { &self.regions } else { &self.unit(owner.unit)?.regions };
        regions.owned.get(&owner.index)
    }

    pub(super) fn import(&mut self, import: Import) {
        match import {
            Import::One(name, _) | Import::Missing(name) => drop(self.meanings.remove(&name)),
            _ => self.meanings.clear(),
        }
        self.scope_mut().region.imports.push(import);
    }

    pub(super) fn declare(&mut self, word: Word, kind: DeclKind) -> DeclId {
        let id = self.new_decl(word, kind);
        self.make_visible(id);
        id
    }

    /// Enters a declaration into the innermost region, unless that holds a homograph.
    pub(super) fn make_visible(&mut self, id: DeclId) {
        let decl = self.decl(id);
        let earlier: Vec<_> = self.scope().get(decl.name).collect();
        for other in earlier {
            let (new, old) = (self.signature(id), self.signature(other));
            if let (Some(new), Some(old)) = (new, old) {
                if !new.same_profile(old) || new.has_error() {
                    continue;
                }
                if old.is_implicit && !new.is_implicit {
                    self.hide(decl.name, other);
                    continue;
                }
                if new.is_implicit || new.decl == old.decl {
                    return;
                }
                if self.are_twins(new.decl, old.decl) {
                    self.note_twins(id);
                    continue;
                }
            } else if old.is_some_and(|old| old.is_implicit) {
                self.hide(decl.name, other);
                continue;
            } else if new.is_some_and(|new| new.is_implicit) {
                return;
            }
            // A label is declared ahead of its region's declarations, but written after them.
            let is_late_label = self.decl(other).kind == DeclKind::Label
                && decl.kind != DeclKind::Label
                && other.unit == self.id;
            let (first, second) = if is_late_label { (id, other) } else { (other, id) };
            let (first, second) = (self.decl(first).loc, self.decl(second).loc);
            let message = format!("`{}` is already declared in this region", decl.spelling);
            self.error("duplicate-declaration", second, message)
                .related(first, "first declared here");
            if !is_late_label {
                return;
            }
            self.hide(decl.name, other);
        }
        self.enter(decl.name, id);
    }

    pub(super) fn enter(&mut self, name: Name, id: DeclId) {
        self.meanings.remove(&name);
        self.scope_mut().region.names.entry(name).or_default().push(id);
    }

    fn hide(&mut self, name: Name, id: DeclId) {
        if let Some(ids) = self.scope_mut().region.names.get_mut(&name) {
            ids.retain(|&other| other != id);
        }
    }
}
