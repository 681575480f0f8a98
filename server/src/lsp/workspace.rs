//! The projects that the editor has open: one for each workspace folder, each configuration met
//! on the way, and each file that was opened on its own.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use tower_lsp::lsp_types::Url;

use super::document::Document;
use crate::project::{Project, Scope, config};

#[derive(Default)]
pub(super) struct Workspace {
    pub(super) folders: Vec<PathBuf>,
    pub(super) projects: BTreeMap<Scope, Project>,
    pub(super) documents: BTreeMap<PathBuf, Document>,
    /// The project in which each open document is checked.
    homes: BTreeMap<PathBuf, Scope>,
    /// The project of the last request.
    latest: Option<Scope>,
    /// How long the last look at the disk took.
    pub(super) survey_time: Duration,
}

impl Workspace {
    /// Catches up with the disk, where files and configurations may have come and gone.
    pub(super) fn rescan(&mut self) -> bool {
        let mut changed = false;
        self.survey_time = Duration::ZERO;
        for (scope, project) in &mut self.projects {
            let started = Instant::now();
            let survey = scope.survey();
            self.survey_time += started.elapsed();
            changed |= project.update(survey);
        }
        self.arrange() || changed
    }

    /// Loads the projects that are needed, drops the others, and hands each its open documents.
    /// Returns whether the set of projects changed.
    pub(super) fn arrange(&mut self) -> bool {
        let before: Vec<Scope> = self.projects.keys().cloned().collect();
        let mut needed = BTreeSet::new();
        for scope in self.folders.iter().map(|folder| Scope::around(folder)).collect::<Vec<_>>() {
            let nested = self.load(&scope).survey.nested.clone();
            for scope in nested.into_iter().map(Scope::configured).chain([scope]) {
                self.load(&scope);
                needed.insert(scope);
            }
        }
        self.homes = self
            .documents
            .keys()
            .map(|path| (path.clone(), self.find_home(path, &needed)))
            .collect();
        for scope in self.homes.values().cloned().collect::<Vec<_>>() {
            self.load(&scope);
            needed.insert(scope);
        }
        self.projects.retain(|scope, _| needed.contains(scope));

        let held = self.projects.values().flat_map(|project| project.unsaved().keys());
        for path in held.chain(self.documents.keys()).cloned().collect::<BTreeSet<_>>() {
            self.share(&path);
        }
        !self.projects.keys().eq(&before)
    }

    fn load(&mut self, scope: &Scope) -> &Project {
        let load = || Project::load(scope.clone(), None);
        let project = self.projects.entry(scope.clone()).or_insert_with(load);
        project.confine_netlists(&self.folders);
        project
    }

    fn find_home(&self, path: &Path, of_folders: &BTreeSet<Scope>) -> Scope {
        let folders = self.folders.iter().filter(|folder| path.starts_with(folder));
        let folder = folders.max_by_key(|folder| folder.as_os_str().len());
        let outer = folder.map(|folder| Scope::around(folder));
        if let Some(scope) = outer.as_ref().filter(|scope| scope.config_file.is_some()) {
            return scope.clone();
        }
        // A library may lie outside the folder whose configuration lists it.
        let lists = |scope: &&Scope| {
            scope.config_file.is_some() && self.projects[*scope].survey.files.contains_key(path)
        };
        let listing = of_folders.iter().find(lists).filter(|_| folder.is_none()).cloned();
        listing
            .or_else(|| config::find_above(path).map(Scope::configured))
            .or(outer)
            .unwrap_or_else(|| {
                let paths = Vec::from_iter(path.parent().map(Path::to_owned));
                Scope { config_file: None, paths, shallow: true }
            })
    }

    /// Gives the editor's text of `path`, or with none the disk's, to every project that has it.
    pub(super) fn share(&mut self, path: &Path) {
        let text = self.documents.get(path).map(|document| &document.source.text);
        for (scope, project) in &mut self.projects {
            let belongs =
                self.homes.get(path) == Some(scope) || project.survey.files.contains_key(path);
            let text = text.filter(|_| belongs || project.is_netlist(path));
            if project.unsaved().get(path) != text {
                project.set_unsaved(path, text.cloned());
            }
        }
    }

    /// The one project whose diagnostics are shown for `path`.
    pub(super) fn home(&self, path: &Path) -> Option<&Project> {
        if let Some(scope) = self.homes.get(path) {
            return self.projects.get(scope);
        }
        // The neighbours of a lone file only lend it their declarations.
        self.projects.values().rfind(|project| {
            let survey = &project.survey;
            !project.scope.shallow
                && survey.files.contains_key(path)
                && survey.nested_config_of(path).is_none()
        })
    }

    /// The home of a file that a request is about.
    pub(super) fn visit(&mut self, path: &Path) -> Option<Scope> {
        let lists = |project: &&Project| project.survey.files.contains_key(path);
        let project = self.home(path).or_else(|| self.projects.values().find(lists));
        self.latest = Some(project?.scope.clone());
        self.latest.clone()
    }

    /// The project that a user who looks at a bundled file has come from, or else an empty one.
    pub(super) fn latest_project(&mut self) -> Scope {
        let latest = self
            .latest
            .iter()
            .chain(self.projects.keys())
            .find(|it| self.projects.contains_key(it));
        let scope = latest.cloned().unwrap_or(Scope {
            config_file: None,
            paths: Vec::new(),
            shallow: true,
        });
        self.load(&scope);
        scope
    }

    /// The folders in which a preview of a top in `path` may read. A configuration may lie far
    /// above the workspace, so its folder counts only for a file that was opened on its own.
    pub(super) fn readable_from(&self, path: &Path) -> Vec<PathBuf> {
        match self.folders.iter().any(|folder| path.starts_with(folder)) {
            true => self.folders.clone(),
            false => self.home(path).map(|project| project.scope.roots()).unwrap_or_default(),
        }
    }

    pub(super) fn uri_of(&self, path: &Path) -> Option<Url> {
        match self.documents.get(path) {
            Some(document) => Some(document.uri.clone()),
            None => Url::from_file_path(path).ok(),
        }
    }
}
