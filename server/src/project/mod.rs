//! A project: the files that belong together, kept in an analysis database. The command line
//! loads one once; the language server keeps it up to date with the disk and the editor.

pub(crate) mod config;
pub(crate) mod discovery;
mod limits;
pub(crate) mod netlists;
mod survey;
pub(crate) mod text;

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use amsel_analysis::{Cancelled, Database, FileId, Revision, Settings, Snapshot};

pub(crate) use self::limits::Limits;
pub(crate) use self::survey::{Scope, Survey};
use crate::problem::{Problem, Sources};
use crate::simulation::directive;

pub(crate) struct Project {
    pub(crate) scope: Scope,
    pub(crate) survey: Survey,
    pub(crate) netlists: netlists::Netlists,
    /// Overrides the configuration's.
    revision: Option<Revision>,
    database: Database,
    /// The texts that an editor holds, which count instead of what is on disk.
    unsaved: BTreeMap<PathBuf, Arc<str>>,
    unreadable: BTreeMap<PathBuf, Problem>,
}

impl Project {
    pub(crate) fn load(scope: Scope, revision: Option<Revision>) -> Project {
        let (survey, unsaved, unreadable) = Default::default();
        let (mut database, netlists) = (Database::new(), netlists::Netlists::default());
        database.set_netlist_reader(netlists.reader());
        let mut project =
            Project { scope, survey, netlists, revision, database, unsaved, unreadable };
        project.apply(project.scope.survey());
        project
    }

    /// Catches up with the disk. Returns whether anything had changed.
    pub(crate) fn update(&mut self, survey: Survey) -> bool {
        let changed = !survey.is_same_as(&self.survey);
        if changed {
            self.apply(survey);
        }
        changed
    }

    fn apply(&mut self, survey: Survey) {
        let size = survey.config.limits.file_size;
        let before = std::mem::replace(&mut self.survey, survey);
        let (has_new_limit, before) = (before.config.limits.file_size != size, before.files);
        self.limit_netlists(size);
        self.database.set_settings(self.settings());
        let now = &self.survey.files;
        let gone = before.keys().filter(|path| !now.contains_key(*path));
        let changed =
            now.keys().filter(|path| has_new_limit || before.get(*path) != now.get(*path));
        for path in gone.chain(changed).cloned().collect::<Vec<_>>() {
            self.refresh(&path);
        }
    }

    /// Makes `text` the content of `path`, or with none goes back to what is on disk.
    pub(crate) fn set_unsaved(&mut self, path: &Path, text: Option<Arc<str>>) {
        match text {
            Some(text) => self.unsaved.insert(path.to_owned(), text),
            None => self.unsaved.remove(path),
        };
        self.refresh(path);
    }

    pub(crate) fn unsaved(&self) -> &BTreeMap<PathBuf, Arc<str>> {
        &self.unsaved
    }

    fn refresh(&mut self, path: &Path) {
        self.unreadable.remove(path);
        if self.is_netlist(path) {
            return self.refresh_netlist(path);
        }
        let (listed, size) = (self.survey.files.get(path), self.survey.config.limits.file_size);
        let text = self.unsaved.get(path).cloned().or_else(|| {
            match listed.map(|_| text::read(path, size))? {
                Ok(text) => Some(text.into()),
                Err(error) => {
                    self.unreadable.insert(path.to_owned(), error.problem(path));
                    None
                }
            }
        });
        match text {
            Some(text) => {
                self.database.set_file(path, text, listed.map_or(&[], |it| &it.libraries));
            }
            None => self.database.remove_file(path),
        }
    }

    pub(crate) fn settings(&self) -> Settings {
        let mut settings = self.survey.config.settings.clone();
        settings.revision = self.revision.unwrap_or(settings.revision);
        settings.limits = self.survey.config.limits.of_analysis();
        settings
    }

    pub(crate) fn snapshot(&self) -> Snapshot {
        self.database.snapshot()
    }

    /// What went wrong before analysis: in the configuration, and in finding and reading files.
    pub(crate) fn problems(&self) -> Vec<Problem> {
        let obstacles = self.survey.obstacles.iter().map(|obstacle| obstacle.problem());
        let problems = self.survey.config.problems.iter().chain(self.unreadable.values());
        problems.cloned().chain(obstacles).collect()
    }
}

/// All that is wrong in each of `files`, in source order.
pub(crate) fn check(
    sources: &mut Sources,
    files: &[FileId],
) -> Result<Vec<Vec<Problem>>, Cancelled> {
    let diagnostics = sources.snapshot.diagnostics_of(files)?;
    let complete = |(file, diagnostics): (&FileId, _)| {
        let mut problems = sources.problems(diagnostics);
        problems.extend(directive::check(sources, *file)?);
        problems.sort_by_key(|problem| problem.place.range.start);
        Ok(problems)
    };
    files.iter().zip(diagnostics).map(complete).collect()
}
