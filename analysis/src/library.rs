//! Finds design units by name. One name may be defined many times; the nearest that fits wins.

use std::{cmp::Reverse, collections::BTreeSet, path::Path, sync::Arc};

use rustc_hash::FxHashMap;

use crate::{
    bundled::{self, BUNDLED},
    database::{Db, Project},
    hir::{FileId, Name, UnitId},
    items::{Header, UnitKind, header, headers},
};

#[derive(Debug, Clone, PartialEq)]
struct Definition {
    unit: UnitId,
    header: Header,
    libraries: Vec<Name>,
    path: Arc<Path>,
    /// The positions, among the definitions of this name, of its architectures or bodies.
    secondaries: Vec<usize>,
}

#[salsa::interned]
struct NameKey<'db> {
    #[returns(copy)]
    name: Name,
}

/// What the place that names a unit asks of it.
#[derive(Debug, Clone, Default)]
pub(crate) struct Wanted {
    pub(crate) kind: Option<UnitKind>,
    pub(crate) architecture: Option<Name>,
    pub(crate) formals: Vec<Name>,
    /// No other formal has an actual.
    pub(crate) is_complete: bool,
}

impl Wanted {
    pub(crate) fn kind(kind: UnitKind) -> Wanted {
        Wanted { kind: Some(kind), ..Wanted::default() }
    }
}

/// The files of the project, in the order of their ids, removed ones too.
pub(crate) fn project_files(db: &dyn Db) -> impl Iterator<Item = FileId> + use<> {
    (BUNDLED.len() as u32..Project::get(db).file_count(db)).map(FileId)
}

fn definitions_in(db: &dyn Db, file: FileId) -> impl Iterator<Item = Definition> {
    let source = db.source(file);
    (0..).zip(headers(db, source)).filter_map(move |(index, header)| {
        Some(Definition {
            unit: UnitId { file, index },
            header: header.clone()?,
            libraries: source.libraries(db).clone(),
            path: source.path(db).clone(),
            secondaries: Vec::new(),
        })
    })
}

/// Every unit of the project, under the name of its primary unit.
#[salsa::tracked]
fn index(db: &dyn Db) -> FxHashMap<Name, Vec<Definition>> {
    let mut index = FxHashMap::<_, Vec<_>>::default();
    for definition in project_files(db).flat_map(|file| definitions_in(db, file)) {
        index.entry(definition.header.primary).or_default().push(definition);
    }
    index
}

/// Shields a unit from changes to names that it does not use.
#[salsa::tracked]
fn definitions<'db>(db: &'db dyn Db, key: NameKey<'db>) -> Vec<Definition> {
    let mut all = index(db).get(&key.name(db)).cloned().unwrap_or_default();
    for secondary in 0..all.len() {
        if let Some(primary) = primary_of(&all, &all[secondary]) {
            all[primary].secondaries.push(secondary);
        }
    }
    all
}

#[salsa::tracked]
fn project_libraries(db: &dyn Db) -> BTreeSet<Name> {
    project_files(db).flat_map(|file| db.source(file).libraries(db)).copied().collect()
}

pub(crate) fn is_known(db: &dyn Db, library: Name) -> bool {
    library == "work" || bundled::has_library(library) || project_libraries(db).contains(&library)
}

/// The libraries of the project that the name `library` stands for in `file`.
fn meaning(db: &dyn Db, file: FileId, library: Name) -> Vec<Name> {
    if library == "work" {
        db.source(file).libraries(db).clone()
    } else if is_known(db, library) {
        vec![library]
    } else {
        vec![Name::new("work")]
    }
}

fn share(libraries: &[Name], others: &[Name]) -> bool {
    libraries.iter().any(|library| others.contains(library))
}

/// Orders definitions from near to far.
fn distance<'a>(from: UnitId, path: &Path, to: &'a Definition) -> impl Ord + use<'a> {
    (steps(from, path, to), &to.path, Reverse(to.unit.index))
}

fn steps(from: UnitId, path: &Path, to: &Definition) -> (u8, usize) {
    if to.unit.file == from.file {
        (u8::from(to.unit.index > from.index), to.unit.index.abs_diff(from.index) as usize)
    } else {
        let common = path.iter().zip(to.path.iter()).take_while(|(a, b)| a == b).count();
        (2, path.iter().count() + to.path.iter().count() - 2 * common)
    }
}

/// The primary unit that `library.name` denotes in the unit `from`.
pub(crate) fn find_primary(
    db: &dyn Db,
    from: UnitId,
    library: Name,
    name: Name,
    wanted: &Wanted,
) -> Option<UnitId> {
    if let Some(file) = bundled::file(from.file) {
        return bundled::primary(
            if library == "work" { file.library } else { library.as_str() },
            name,
        );
    }
    let shipped = bundled::primary(library.as_str(), name);
    if shipped.is_some() && (library == "std" || library == "ieee" || from.is_generated()) {
        return shipped;
    }
    // A loose file may supply what a bundled library lacks, such as `ieee.vital_timing`.
    let libraries = match shipped {
        None if bundled::has_library(library) && !project_libraries(db).contains(&library) => {
            vec![Name::new("work")]
        }
        _ => meaning(db, from.file, library),
    };
    let path = db.source(from.file).path(db);
    let all = definitions(db, NameKey::new(db, name));
    let fits = |definition: &Definition| {
        wanted.formals.iter().all(|formal| definition.header.formals.contains(formal))
            && wanted.architecture.is_none_or(|architecture| {
                definition.secondaries.iter().any(|&it| all[it].header.name == architecture)
            })
    };
    let best = all
        .iter()
        .filter(|it| it.header.kind.is_primary() && share(&it.libraries, &libraries))
        .min_by_key(|it| {
            let is_wrong_kind = wanted.kind.is_some_and(|kind| kind != it.header.kind);
            // A unit that names itself through another library means its namesake there.
            let is_itself = it.unit == from && library != "work";
            let lacks_actuals = wanted.is_complete
                && it.header.required.iter().any(|formal| !wanted.formals.contains(formal));
            let nearness = (steps(from, path, it), lacks_actuals, &it.path, Reverse(it.unit.index));
            (is_wrong_kind, is_itself, !fits(it), nearness)
        });
    // Models for hAMSter also name this package in `work`.
    best.map(|it| it.unit).or(shipped).or_else(|| {
        (name == "electromagnetic_system").then(|| bundled::primary("disciplines", name))?
    })
}

/// The position of the nearest entity to an architecture, or of the nearest package to a body.
fn primary_of(all: &[Definition], secondary: &Definition) -> Option<usize> {
    let kind = match secondary.header.kind {
        UnitKind::Architecture => UnitKind::Entity,
        UnitKind::PackageBody => UnitKind::Package,
        _ => return None,
    };
    let rivals = all
        .iter()
        .enumerate()
        .filter(|(_, it)| it.header.kind == kind && share(&it.libraries, &secondary.libraries));
    Some(nearest(rivals, secondary.unit, &secondary.path)?.0)
}

/// Paths are compared only if the file itself has no candidate.
fn nearest<'a, T>(
    candidates: impl Iterator<Item = (T, &'a Definition)> + Clone,
    from: UnitId,
    path: &Path,
) -> Option<(T, &'a Definition)> {
    let beside = candidates.clone().filter(|(_, it)| it.unit.file == from.file);
    let key = |(_, it): &(T, &'a Definition)| distance(from, path, it);
    beside.min_by_key(key).or_else(|| candidates.min_by_key(key))
}

/// The architectures of an entity or the bodies of a package, with their names. The default,
/// which is the last one in the nearest file, comes last.
pub(crate) fn secondary_units(db: &dyn Db, primary: UnitId, name: Name) -> Vec<(Name, UnitId)> {
    if let Some(file) = bundled::file(primary.file) {
        let beside = definitions_in(db, primary.file).skip(1).map(|it| (it.header.name, it.unit));
        return beside.chain(bundled::body(file).map(|body| (name, body))).collect();
    }
    let all = definitions(db, NameKey::new(db, name));
    let Some(definition) = all.iter().find(|it| it.unit == primary) else { return Vec::new() };
    let end_of_file = UnitId { index: u32::MAX, ..primary };
    let mut found: Vec<_> = definition.secondaries.iter().map(|&it| &all[it]).collect();
    found.sort_by_key(|it| Reverse(distance(end_of_file, &definition.path, it)));
    found.into_iter().map(|it| (it.header.name, it.unit)).collect()
}

/// The named architecture of an entity, or its default one.
pub(crate) fn find_architecture(
    db: &dyn Db,
    entity: UnitId,
    entity_name: Name,
    name: Option<Name>,
) -> Option<UnitId> {
    let all = secondary_units(db, entity, entity_name);
    all.into_iter().rfind(|(other, _)| name.is_none_or(|name| name == *other)).map(|(_, unit)| unit)
}

pub(crate) fn find_body(db: &dyn Db, package: UnitId) -> Option<UnitId> {
    secondary_units(db, package, header(db, package)?.name).pop().map(|(_, unit)| unit)
}

/// The names of the primary units of a library, for suggestions.
pub(crate) fn unit_names(db: &dyn Db, from: FileId, library: Name) -> Vec<Name> {
    let shipped = BUNDLED.iter().filter(|file| {
        library == file.library || (library == "ieee_proposed" && file.library == "ieee")
    });
    let mut names: Vec<_> = shipped.map(|file| Name::new(file.unit)).collect();
    let libraries = meaning(db, from, library);
    let own = index(db).values().flatten().filter(|it| share(&it.libraries, &libraries));
    names.extend(own.filter(|it| it.header.kind.is_primary()).map(|it| it.header.name));
    names
}
