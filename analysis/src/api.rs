//! The database as other crates see it.
#![allow(unused_variables)]

use std::{
    collections::BTreeMap,
    path::{Path, PathBuf},
    sync::Arc,
};

use crate::{
    Design, Diagnostic, Severity, TextRange,
    hir::{FileId, UnitId},
};

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Revision {
    Vhdl1993,
    #[default]
    Vhdl2008,
}

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Settings {
    pub revision: Revision,
    /// The level of each of the [`crate::LINTS`] that is not at its default; `None` silences it.
    pub lints: BTreeMap<String, Option<Severity>>,
    /// Libraries in which only errors are reported.
    pub third_party: Vec<String>,
}

/// The files of a project and all that is known about them. A change cancels the work of every
/// [`Snapshot`] and waits until they are all dropped.
#[derive(Default)]
pub struct Database {}

/// A view of the database for one thread. Cloning is cheap.
#[derive(Clone)]
pub struct Snapshot {}

/// The database is about to change; drop the snapshot.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Cancelled;

/// An entity or a configuration to elaborate.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Top {
    pub unit: UnitId,
    /// In lower case.
    pub name: String,
    pub name_range: TextRange,
    /// From the keyword `entity` or `configuration` to the end of the unit.
    pub range: TextRange,
    pub is_configuration: bool,
    /// In lower case; the default is the last. An entity may have none.
    pub architectures: Vec<String>,
    pub directive: Option<Directive>,
}

/// The `-- amsel:` comment directly above a top.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Directive {
    /// What follows `amsel:`, trimmed.
    pub text: String,
    /// The range of `text`.
    pub range: TextRange,
}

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
        FileId(0)
    }

    pub fn remove_file(&mut self, path: &Path) {}

    pub fn set_settings(&mut self, settings: Settings) {}

    pub fn snapshot(&self) -> Snapshot {
        Snapshot {}
    }
}

impl Snapshot {
    /// The files of the project, in path order.
    pub fn files(&self) -> Vec<FileId> {
        Vec::new()
    }

    pub fn file_id(&self, path: &Path) -> Option<FileId> {
        None
    }

    /// The path as it was given, or for a bundled file one such as `ieee/math_real.vhd`.
    pub fn path(&self, file: FileId) -> PathBuf {
        PathBuf::new()
    }

    /// Empty for a file that was removed.
    pub fn text(&self, file: FileId) -> Arc<str> {
        "".into()
    }

    pub fn is_bundled(&self, file: FileId) -> bool {
        false
    }

    /// Those of syntax and of analysis, in source order.
    pub fn diagnostics(&self, file: FileId) -> Result<Vec<Diagnostic>, Cancelled> {
        Ok(Vec::new())
    }

    /// The diagnostics of each of `files`, in the same order, computed on all cores.
    pub fn diagnostics_of(&self, files: &[FileId]) -> Result<Vec<Vec<Diagnostic>>, Cancelled> {
        Ok(vec![Vec::new(); files.len()])
    }

    /// The configurations of a file, and its entities with no ports whose generics all have
    /// defaults.
    pub fn tops(&self, file: FileId) -> Result<Vec<Top>, Cancelled> {
        Ok(Vec::new())
    }

    /// The first entity or configuration of this name in `files`, preferring one that has the
    /// architecture. It may have ports, and generics with no default.
    pub fn find_top(
        &self,
        name: &str,
        architecture: Option<&str>,
        files: &[FileId],
    ) -> Result<Option<Top>, Cancelled> {
        Ok(None)
    }

    /// Gathers what `top` needs. `generics` are pairs of a name and the text of a value.
    pub fn design(
        &self,
        top: UnitId,
        architecture: Option<&str>,
        generics: &[(String, String)],
    ) -> Result<Design, DesignError> {
        Err(DesignError::Request("designs cannot be gathered yet".to_owned()))
    }
}
