//! The database as other crates see it.

use std::{
    collections::BTreeMap,
    panic::AssertUnwindSafe,
    path::{Path, PathBuf},
    sync::Arc,
};

use amsel_syntax::Revision;
use salsa::{Durability, Setter};

use crate::{
    Design, Diagnostic, Limits, Severity, Top, bundled,
    database::{Db, Project, Store},
    design,
    hir::{FileId, Name, UnitId},
    items, report, threads, tops,
};

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Settings {
    pub revision: Revision,
    /// The level of each of the [`crate::LINTS`] that is not at its default; `None` silences it.
    pub lints: BTreeMap<String, Option<Severity>>,
    /// Libraries in which only errors are reported.
    pub third_party: Vec<String>,
    /// A literal factor has no dimension, instead of whichever its place needs.
    pub strict_dimensions: bool,
    pub limits: Limits,
}

/// The files of a project and all that is known about them. A change cancels the work of every
/// [`Snapshot`] and waits until they are all dropped.
#[derive(Default)]
pub struct Database {
    pub(crate) store: Store,
    /// Every path that was ever set.
    ids: Arc<BTreeMap<PathBuf, FileId>>,
    settings: Arc<Settings>,
}

/// A view of the database for one thread. Cloning is cheap.
#[derive(Clone)]
pub struct Snapshot {
    pub(crate) store: Store,
    ids: Arc<BTreeMap<PathBuf, FileId>>,
    pub(crate) settings: Arc<Settings>,
}

/// The database is about to change; drop the snapshot.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Cancelled;

/// Why there is no [`Design`].
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum DesignError {
    Cancelled,
    /// The errors in the units that the top needs.
    Diagnostics(Vec<Diagnostic>),
    /// The architecture or a generic override that the caller asked for is wrong.
    Request(String),
}

impl Database {
    pub fn new() -> Database {
        Database::default()
    }

    /// Adds or updates a file. With no library it is a loose file; with several, `work` means
    /// all of them. Paths are compared as they are, so make them absolute.
    pub fn set_file(&mut self, path: &Path, text: Arc<str>, libraries: &[String]) -> FileId {
        let mut libraries: Vec<_> = libraries.iter().map(|name| Name::new(name)).collect();
        if libraries.is_empty() {
            libraries.push(Name::new("work"));
        }
        if let Some(&file) = self.ids.get(path) {
            self.update(file, text, libraries);
            return file;
        }
        // This write comes first because it waits for the snapshots, which share the tables.
        let count = self.store.file_count() + 1;
        Project::get(&self.store).set_file_count(&mut self.store).to(count);
        let file = self.store.add(path, text, libraries, Durability::LOW);
        Arc::make_mut(&mut self.ids).insert(path.to_owned(), file);
        file
    }

    pub fn remove_file(&mut self, path: &Path) {
        if let Some(&file) = self.ids.get(path) {
            self.update(file, "".into(), Vec::new());
        }
    }

    fn update(&mut self, file: FileId, text: Arc<str>, libraries: Vec<Name>) {
        let source = self.store.source(file);
        if *source.text(&self.store) != text {
            source.set_text(&mut self.store).to(text);
        }
        if *source.libraries(&self.store) != libraries {
            source.set_libraries(&mut self.store).to(libraries);
        }
    }

    pub fn set_settings(&mut self, settings: Settings) {
        if settings.revision != self.settings.revision {
            Project::get(&self.store).set_revision(&mut self.store).to(settings.revision);
        }
        if settings.limits != self.settings.limits {
            Project::get(&self.store).set_limits(&mut self.store).to(settings.limits.clamped());
        }
        self.settings = Arc::new(settings);
    }

    pub fn snapshot(&self) -> Snapshot {
        Snapshot {
            store: self.store.clone(),
            ids: self.ids.clone(),
            settings: self.settings.clone(),
        }
    }
}

impl Snapshot {
    /// The files of the project, in path order.
    pub fn files(&self) -> Vec<FileId> {
        self.ids.values().copied().filter(|&file| self.is_present(file)).collect()
    }

    pub fn file_id(&self, path: &Path) -> Option<FileId> {
        self.ids.get(path).copied().filter(|&file| self.is_present(file))
    }

    fn is_present(&self, file: FileId) -> bool {
        !self.store.source(file).libraries(&self.store).is_empty()
    }

    /// The path as it was given, or for a bundled file one such as `ieee/math_real.vhd`.
    pub fn path(&self, file: FileId) -> PathBuf {
        self.store.source(file).path(&self.store).to_path_buf()
    }

    /// Empty for a file that was removed.
    pub fn text(&self, file: FileId) -> Arc<str> {
        match bundled::file(file) {
            Some(bundled) => bundled.text.into(),
            None => self.store.source(file).text(&self.store).clone(),
        }
    }

    pub fn is_bundled(&self, file: FileId) -> bool {
        bundled::file(file).is_some()
    }

    /// Those of syntax and of analysis, in source order.
    pub fn diagnostics(&self, file: FileId) -> Result<Vec<Diagnostic>, Cancelled> {
        self.ask(|db| report::file_diagnostics(db, &self.settings, file))
    }

    /// The diagnostics of each of `files`, in the same order, computed on all cores.
    pub fn diagnostics_of(&self, files: &[FileId]) -> Result<Vec<Vec<Diagnostic>>, Cancelled> {
        self.parse_all()?;
        threads::map(self, files, |snapshot, &file| snapshot.diagnostics(file))
            .into_iter()
            .collect()
    }

    /// Looking up any unit reads every file's item tree, which one thread would else build alone.
    fn parse_all(&self) -> Result<(), Cancelled> {
        let parsed = threads::map(self, &self.files(), |snapshot, &file| {
            snapshot.ask(|db| items::headers(db, db.source(file)).len())
        });
        parsed.into_iter().try_for_each(|outcome| outcome.map(drop))
    }

    /// The entities of a file that have no ports and whose generics all have defaults, and its
    /// configurations of such entities.
    pub fn tops(&self, file: FileId) -> Result<Vec<Top>, Cancelled> {
        self.ask(|db| tops::tops(db, file))
    }

    /// The first entity or configuration of this name in `files`, preferring one that has the
    /// architecture. It may have ports, and generics with no default.
    pub fn find_top(
        &self,
        name: &str,
        architecture: Option<&str>,
        files: &[FileId],
    ) -> Result<Option<Top>, Cancelled> {
        self.parse_all()?;
        self.ask(|db| tops::find_top(db, Name::new(name), architecture.map(Name::new), files))
    }

    /// Gathers what `top` needs. `generics` are pairs of a name and the text of a value.
    pub fn design(
        &self,
        top: UnitId,
        architecture: Option<&str>,
        generics: &[(String, String)],
    ) -> Result<Design, DesignError> {
        self.ask(|db| design::gather(db, top, architecture.map(Name::new), generics))
            .unwrap_or(Err(DesignError::Cancelled))
    }

    pub(crate) fn ask<T>(&self, question: impl FnOnce(&dyn Db) -> T) -> Result<T, Cancelled> {
        salsa::Cancelled::catch(AssertUnwindSafe(|| question(&self.store))).map_err(|_| Cancelled)
    }
}
