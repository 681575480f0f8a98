//! What a name denotes at a place (IEEE 1076-2008, 12.3 and 12.4).

use std::{cmp::Ordering, rc::Rc};

use super::*;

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
        (!self.yields(id), !id.unit.is_bundled())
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
            || self.dependencies.borrow().values().any(|unit| unit.regions.skipped.contains(&name))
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
