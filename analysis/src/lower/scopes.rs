//! Scope and visibility (IEEE 1076-2008, clause 12).

use std::{cmp::Ordering, hash::BuildHasher, rc::Rc};

use rustc_hash::FxBuildHasher;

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
    fn regions(&self) -> impl Iterator<Item = &Region> {
        std::iter::once(&self.region).chain(self.extended.as_ref().map(|(_, region)| &**region))
    }

    pub(super) fn get(&self, name: Name) -> impl Iterator<Item = DeclId> {
        self.regions().flat_map(move |region| region.get(name)).copied()
    }

    pub(super) fn belongs_to(&self, id: DeclId) -> bool {
        self.owner == Some(id) || self.extended.as_ref().is_some_and(|(first, _)| *first == id)
    }
}

/// What a designator denotes at some place.
#[derive(Clone)]
pub(super) enum Meaning<'a> {
    Nothing,
    /// It may be declared in something that is missing or in error.
    Unknown,
    /// Possibly an alias.
    One(DeclId),
    Overloads(Rc<[&'a Signature]>),
    /// Use clauses offer several that cannot overload each other.
    Conflict(Vec<DeclId>),
}

/// The profile of a subprogram or an enumeration literal.
pub(super) struct Signature {
    pub(super) decl: DeclId,
    pub(super) parameters: Vec<Parameter>,
    /// A base type.
    pub(super) result: Option<TypeId>,
    pub(super) is_implicit: bool,
    /// A hash of the profile, which spares most comparisons among hundreds of operators.
    key: u64,
}

pub(super) struct Parameter {
    pub(super) name: Name,
    pub(super) target: super::operands::Target,
    pub(super) has_default: bool,
}

impl Signature {
    pub(super) fn types(&self) -> impl Iterator<Item = TypeId> {
        self.parameters.iter().map(|parameter| parameter.target.base)
    }

    pub(super) fn same_profile(&self, other: &Signature) -> bool {
        self.key == other.key && self.result == other.result && self.types().eq(other.types())
    }

    /// An operator of `std.standard` on a `real` and a `time`.
    pub(super) fn is_mixed_operator(&self) -> bool {
        !self.is_implicit && self.decl.unit == UnitId::STANDARD && !self.parameters.is_empty()
    }

    pub(super) fn has_error(&self) -> bool {
        self.types().chain(self.result).any(|ty| ty == TypeId::ERROR)
    }
}

/// The names that IEEE 1076.1 and VHDL-2008 added to `std.standard`, other than implicit ones.
const ADDED_TO_STANDARD: [&str; 11] = [
    "boolean_vector",
    "domain",
    "domain_type",
    "frequency",
    "frequency_domain",
    "integer_vector",
    "now",
    "quiescent_domain",
    "real_vector",
    "time_domain",
    "time_vector",
];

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

    /// The profile of what a declaration denotes, if that can be overloaded.
    pub(super) fn signature(&mut self, id: DeclId) -> Option<&'a Signature> {
        if let Some(&known) = self.signatures.get(&id) {
            return Some(known);
        }
        let decl = self.unalias(id);
        let (parameters, result) = match &self.decl(decl).kind {
            DeclKind::Subprogram(subprogram) => (&subprogram.parameters[..], subprogram.result),
            DeclKind::EnumLiteral { ty, .. } => (&[][..], Some(*ty)),
            _ => return None,
        };
        let parameters = parameters.iter().map(|&parameter| {
            let decl = self.decl(parameter);
            Parameter {
                name: decl.name,
                target: self.target(decl.object().map_or(TypeId::ERROR, |object| object.ty)),
                has_default: decl.object().is_some_and(|object| object.value.is_some()),
            }
        });
        let (parameters, result): (Vec<_>, _) =
            (parameters.collect(), result.map(|ty| self.base(ty)));
        let key = parameters.iter().fold(FxBuildHasher.hash_one(result), |key, it| {
            FxBuildHasher.hash_one((key, it.target.base))
        });
        let signature = &*self.arenas.signatures.alloc(Signature {
            decl,
            parameters,
            result,
            key,
            is_implicit: self.builtin(decl).is_some(),
        });
        self.signatures.insert(id, signature);
        Some(signature)
    }

    pub(super) fn look_up(&mut self, name: Name) -> Meaning<'a> {
        if let Some(meaning) = self.meanings.get(&name) {
            return meaning.clone();
        }
        let meaning = self.search(name);
        self.meanings.insert(name, meaning.clone());
        meaning
    }

    fn search(&mut self, name: Name) -> Meaning<'a> {
        let direct: Vec<_> = self.scopes.iter().rev().flat_map(|scope| scope.get(name)).collect();
        let mut overloads: Vec<&'a Signature> = Vec::new();
        let mut keys = FxHashSet::default();
        for id in direct {
            match self.signature(id) {
                Some(signature) if self.exists_in_revision(signature) => {
                    let hides = |inner: &&Signature| {
                        inner.same_profile(signature) && !self.are_twins(inner.decl, signature.decl)
                    };
                    if keys.insert(signature.key) || !overloads.iter().any(hides) {
                        overloads.push(signature);
                    }
                }
                Some(_) => {}
                None if overloads.is_empty() => return Meaning::One(id),
                None => return Meaning::Overloads(overloads.into()),
            }
        }
        let (mut offered, mut offering) = (Vec::new(), Vec::new());
        let regions = self.scopes.iter().flat_map(Scope::regions);
        for &import in regions.flat_map(|region| &region.imports) {
            match import {
                Import::Package(package) => {
                    let ids = self.region(package).map_or(&[][..], |region| region.get(name));
                    if !ids.is_empty() && !offering.contains(&package) {
                        offering.push(package);
                        offered.extend(ids);
                    }
                }
                Import::One(imported, id) if imported == name => offered.push(id),
                _ => {}
            }
        }
        match self.combine(overloads, offered) {
            Meaning::Nothing => self.search_libraries(name),
            meaning => meaning,
        }
    }

    /// What the declarations `offered` by use clauses add to directly visible `overloads`.
    pub(super) fn combine(
        &mut self,
        mut overloads: Vec<&'a Signature>,
        offered: Vec<DeclId>,
    ) -> Meaning<'a> {
        let direct = overloads.len();
        overloads.reserve(offered.len());
        let mut others: Vec<DeclId> = Vec::new();
        let mut keys: FxHashSet<_> = overloads.iter().map(|signature| signature.key).collect();
        keys.reserve(offered.len());
        for id in offered {
            let Some(signature) = self.signature(id) else {
                if !others.iter().any(|&other| self.unalias(other) == self.unalias(id)) {
                    others.push(id);
                }
                continue;
            };
            if !self.exists_in_revision(signature) {
                continue;
            }
            let may_repeat = !keys.insert(signature.key);
            match may_repeat
                .then(|| overloads.iter().position(|it| it.same_profile(signature)))
                .flatten()
            {
                None => overloads.push(signature),
                // The alias of a type must not hide the explicit operators of the type's package.
                Some(at)
                    if overloads[at].is_implicit
                        && overloads[at].decl.unit != self.id
                        && !signature.is_implicit =>
                {
                    overloads[at] = signature
                }
                Some(at) if at < direct || self.yields(signature.decl) => {}
                Some(at) => match self.rank(signature.decl).cmp(&self.rank(overloads[at].decl)) {
                    Ordering::Greater => overloads[at] = signature,
                    Ordering::Equal if overloads.iter().all(|it| it.decl != signature.decl) => {
                        overloads.push(signature);
                    }
                    _ => {}
                },
            }
        }
        if direct == 0 && !others.is_empty() && others.len() + overloads.len() > 1 {
            others.retain(|&id| !self.yields(id));
            if !others.is_empty() {
                overloads.retain(|signature| !self.yields(signature.decl));
            }
        }
        match (&others[..], &overloads[..]) {
            ([], []) => Meaning::Nothing,
            ([one], []) => Meaning::One(*one),
            _ if direct > 0 || others.is_empty() => Meaning::Overloads(overloads.into()),
            _ => Meaning::Conflict(
                others.into_iter().chain(overloads.iter().map(|it| it.decl)).collect(),
            ),
        }
    }

    /// Whether a potentially visible declaration gives way to a homograph.
    fn yields(&self, id: DeclId) -> bool {
        self.builtin(id).is_some()
            || (id.unit == UnitId::STANDARD
                && ADDED_TO_STANDARD.contains(&self.decl(id).name.as_str()))
    }

    /// The higher of two overloads with one profile wins. A user's beats a bundled one, because
    /// code for VHDL-93 often declares what VHDL-2008 then added to the IEEE packages.
    fn rank(&self, id: DeclId) -> impl Ord + use<> {
        (!self.yields(id), crate::bundled::file(id.unit.file).is_none())
    }

    /// Whether a declaration is, or works on, a type added to `std.standard`.
    pub(super) fn is_on_added_type(&self, signature: &Signature) -> bool {
        let is_added = |ty: TypeId| ADDED_TO_STANDARD.contains(&self.type_name(ty).as_str());
        signature.decl.unit == UnitId::STANDARD
            && signature.types().chain(signature.result).any(is_added)
    }

    fn imports(&self) -> Vec<Import> {
        let regions = self.scopes.iter().flat_map(Scope::regions);
        let mut imports: Vec<Import> = Vec::new();
        for &import in regions.flat_map(|region| &region.imports) {
            if !matches!(import, Import::Package(_)) || !imports.contains(&import) {
                imports.push(import);
            }
        }
        imports
    }

    /// Units come last, so that `use work.all` makes a unit depend only on those it needs.
    fn search_libraries(&mut self, name: Name) -> Meaning<'a> {
        let imports = self.imports();
        let units = imports.iter().find_map(|import| match import {
            Import::Library(library) => self.library_unit(*library, name),
            _ => None,
        });
        if let Some(unit) = units {
            return Meaning::One(unit);
        }
        if imports.contains(&Import::Missing(name)) || self.may_be_lost(name) {
            return Meaning::Unknown;
        }
        Meaning::Nothing
    }

    /// Whether a declaration of `name` may lie in a missing package or in text that did not parse.
    pub(super) fn may_be_lost(&self, name: Name) -> bool {
        self.is_missing_declarations() || self.was_skipped(name)
    }

    pub(super) fn is_missing_declarations(&self) -> bool {
        self.imports().contains(&Import::Unknown)
    }

    pub(super) fn was_skipped(&self, name: Name) -> bool {
        self.regions.skipped.contains(&name)
            || self.foreign.borrow().values().any(|unit| unit.regions.skipped.contains(&name))
    }

    /// The libraries that library clauses have named.
    pub(super) fn visible_libraries(&self) -> Vec<Name> {
        let ids = self.scopes[0].regions().flat_map(Region::decls).map(|id| self.decl(id));
        let libraries = ids.filter(|decl| decl.kind == DeclKind::Library).map(|decl| decl.name);
        let mut libraries: Vec<_> = libraries.filter(|name| *name != "std").collect();
        libraries.sort_by_key(|name| (*name != "work", *name));
        libraries.dedup();
        libraries
    }

    pub(super) fn visible_names(&self) -> Vec<Name> {
        let regions = self.scopes.iter().flat_map(Scope::regions);
        let mut names: Vec<_> = regions.flat_map(|region| region.names.keys()).copied().collect();
        for import in self.imports() {
            match import {
                Import::Package(package) => {
                    names.extend(self.region(package).into_iter().flat_map(|it| it.names.keys()));
                }
                Import::One(name, _) => names.push(name),
                _ => {}
            }
        }
        names
    }

    /// Reports a name that is not among `known`, with the likeliest of them as a fix.
    pub(super) fn unresolved(
        &mut self,
        word: Word,
        message: String,
        known: impl IntoIterator<Item = Name>,
    ) -> &mut Finding {
        let finding = self.error("unresolved-name", word.range, message);
        if let Some(meant) = closest(word.name, known) {
            finding.help(format!("did you mean `{meant}`?"));
            finding.fix(format!("Change to `{meant}`"), word.range, meant.to_string());
        }
        finding
    }
}
