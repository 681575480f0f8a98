//! The salsa inputs, and the queries that lead from a file's text to the HIR of its units.

use std::{path::Path, sync::Arc};

use amsel_syntax::{GreenNode, Parse, TextRange, ast::AstNode};
use salsa::Durability;

use crate::{
    Limits, Revision,
    bundled::{self, BUNDLED},
    diagnostic::Finding,
    foreign::{Netlists, is_netlist},
    hir::{DeclId, FileId, Name, Unit, UnitId},
    lower,
};

#[salsa::input]
pub(crate) struct Source {
    #[returns(copy)]
    pub(crate) id: FileId,
    pub(crate) path: Arc<Path>,
    /// Empty for a bundled file, whose text is static.
    pub(crate) text: Arc<str>,
    /// `work` alone for a loose file, and none for one that was removed.
    pub(crate) libraries: Vec<Name>,
}

#[salsa::input(singleton)]
pub(crate) struct Project {
    /// Every file id is below it.
    #[returns(copy)]
    pub(crate) file_count: u32,
    #[returns(copy)]
    pub(crate) revision: Revision,
    #[returns(copy)]
    pub(crate) limits: Limits,
}

#[salsa::interned(revisions = usize::MAX)]
struct UnitKey<'db> {
    #[returns(copy)]
    id: UnitId,
}

#[salsa::db]
pub(crate) trait Db: salsa::Database {
    fn source(&self, file: FileId) -> Source;

    fn netlists(&self) -> &Netlists;

    #[cfg(test)]
    fn record_analysis(&self, unit: UnitId);
}

#[salsa::db]
#[derive(Clone)]
pub(crate) struct Store {
    storage: salsa::Storage<Self>,
    /// By file id. It only grows, so queries may read it untracked.
    sources: Arc<Vec<Source>>,
    pub(crate) netlists: Netlists,
    /// The units analysed so far, for the tests of incrementality.
    #[cfg(test)]
    pub(crate) analysed: Arc<std::sync::Mutex<Vec<UnitId>>>,
}

#[salsa::db]
impl salsa::Database for Store {}

#[salsa::db]
impl Db for Store {
    fn source(&self, file: FileId) -> Source {
        match is_netlist(file) {
            true => self.netlists.source(self, file),
            false => self.sources[file.0 as usize],
        }
    }

    fn netlists(&self) -> &Netlists {
        &self.netlists
    }

    #[cfg(test)]
    fn record_analysis(&self, unit: UnitId) {
        self.analysed.lock().unwrap().push(unit);
    }
}

impl Default for Store {
    fn default() -> Store {
        let mut store = Store {
            storage: salsa::Storage::default(),
            sources: Arc::default(),
            netlists: Netlists::default(),
            #[cfg(test)]
            analysed: Arc::default(),
        };
        for file in BUNDLED.iter() {
            let libraries = vec![Name::new(file.library)];
            store.add(Path::new(file.path), "".into(), libraries, Durability::HIGH);
        }
        let _ = Project::builder(store.file_count(), Revision::default(), Limits::default())
            .limits_durability(Durability::HIGH)
            .revision_durability(Durability::HIGH)
            .new(&store);
        store
    }
}

impl Store {
    pub(crate) fn file_count(&self) -> u32 {
        self.sources.len() as u32
    }

    pub(crate) fn add(
        &mut self,
        path: &Path,
        text: Arc<str>,
        libraries: Vec<Name>,
        durability: Durability,
    ) -> FileId {
        let id = FileId(self.file_count());
        let source =
            Source::builder(id, path.into(), text, libraries).durability(durability).new(self);
        Arc::make_mut(&mut self.sources).push(source);
        id
    }
}

pub(crate) fn text(db: &dyn Db, file: FileId) -> &str {
    bundled::file(file).map_or_else(|| &**db.source(file).text(db), |bundled| bundled.text)
}

/// Bundled files are always VHDL-2008.
pub(crate) fn revision(db: &dyn Db, file: FileId) -> Revision {
    bundled::file(file).map_or_else(|| Project::get(db).revision(db), |_| Revision::Vhdl2008)
}

pub(crate) fn limits(db: &dyn Db, file: FileId) -> Limits {
    bundled::file(file).map_or_else(|| Project::get(db).limits(db), |_| Limits::default())
}

#[salsa::tracked(no_eq)]
pub(crate) fn parse(db: &dyn Db, source: Source) -> Parse {
    let file = source.id(db);
    amsel_syntax::parse_within(text(db, file), revision(db, file), limits(db, file).nesting)
}

/// The tree of each unit of a file, and where it lies.
#[salsa::tracked(no_eq)]
pub(crate) fn layout(db: &dyn Db, source: Source) -> Vec<(GreenNode, TextRange)> {
    let units = parse(db, source).tree().units();
    units.map(|unit| (unit.syntax().green().to_owned(), unit.syntax().text_range())).collect()
}

pub(crate) fn unit_range(db: &dyn Db, unit: UnitId) -> TextRange {
    let units = layout(db, db.source(unit.file));
    units.get(unit.index as usize).map(|(_, range)| *range).unwrap_or_default()
}

/// Stays equal while other units of the file are edited.
#[salsa::tracked]
fn unit_tree<'db>(db: &'db dyn Db, key: UnitKey<'db>) -> Option<GreenNode> {
    let unit = key.id(db);
    layout(db, db.source(unit.file)).get(unit.index as usize).map(|(green, _)| green.clone())
}

/// All that analysis learns of one unit. Ranges count from the unit's start.
#[derive(Debug, Default, PartialEq)]
pub(crate) struct Analysis {
    /// Absent if the text is no unit that we know, or if it depends on itself.
    pub(crate) hir: Option<Arc<Unit>>,
    /// The range of each [`crate::hir::Loc`].
    pub(crate) ranges: Vec<TextRange>,
    pub(crate) findings: Vec<Finding>,
    /// The first place where the HIR lacks something, which is always for a fault reported somewhere.
    pub(crate) first_hole: Option<TextRange>,
    /// Each name, with what it denotes.
    pub(crate) references: Vec<(TextRange, DeclId)>,
    pub(crate) is_circular: bool,
}

#[salsa::tracked(cycle_result = circular_analysis)]
fn analyse_unit<'db>(db: &'db dyn Db, key: UnitKey<'db>) -> Analysis {
    #[cfg(test)]
    db.record_analysis(key.id(db));
    match unit_tree(db, key) {
        Some(green) => lower::analyse(db, key.id(db), green),
        None => Analysis::default(),
    }
}

fn circular_analysis<'db>(_: &'db dyn Db, _: salsa::Id, _: UnitKey<'db>) -> Analysis {
    Analysis { is_circular: true, ..Analysis::default() }
}

/// The firewall: other units read only this, so they are analysed again only if it changes.
#[salsa::tracked(cycle_result = circular_hir)]
fn unit_hir<'db>(db: &'db dyn Db, key: UnitKey<'db>) -> Option<Arc<Unit>> {
    analyse_unit(db, key).hir.clone()
}

fn circular_hir<'db>(_: &'db dyn Db, _: salsa::Id, _: UnitKey<'db>) -> Option<Arc<Unit>> {
    None
}

pub(crate) fn analysis(db: &dyn Db, unit: UnitId) -> &Analysis {
    analyse_unit(db, UnitKey::new(db, unit))
}

pub(crate) fn hir(db: &dyn Db, unit: UnitId) -> Option<&Arc<Unit>> {
    unit_hir(db, UnitKey::new(db, unit)).as_ref()
}
