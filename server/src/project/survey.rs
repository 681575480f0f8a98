//! Decides which files make up a project, and in which libraries, without reading them.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use amsel_analysis::Severity;
use rustc_hash::{FxHashMap, FxHashSet};

use super::config::{self, Config};
use super::discovery::{self, Found, Obstacle, Stamp};
use crate::problem::{Place, Problem};

/// Where a project's files come from. All paths are absolute.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Scope {
    pub(crate) config_file: Option<PathBuf>,
    /// The files and folders that the user named. With none, the whole configured project.
    pub(crate) paths: Vec<PathBuf>,
    /// Whether to stay out of the folders inside `paths`.
    pub(crate) shallow: bool,
}

/// A project as it is on disk.
#[derive(Default)]
pub(crate) struct Survey {
    pub(crate) config: Config,
    pub(crate) files: BTreeMap<PathBuf, Listed>,
    /// The files that the user asked about, each once, for each of the scope's paths in turn.
    pub(crate) named: Vec<Vec<PathBuf>>,
    /// The configuration files inside a folder that has none above it.
    pub(crate) nested: BTreeSet<PathBuf>,
    pub(super) obstacles: Vec<Obstacle>,
}

#[derive(Clone, PartialEq)]
pub(crate) struct Listed {
    /// Empty for a loose file.
    pub(crate) libraries: Vec<String>,
    stamp: Stamp,
}

impl Scope {
    pub(crate) fn configured(config_file: PathBuf) -> Scope {
        Scope { config_file: Some(config_file), paths: Vec::new(), shallow: false }
    }

    /// The project around `folder`.
    pub(crate) fn around(folder: &Path) -> Scope {
        match config::find_above(folder) {
            Some(config_file) => Scope::configured(config_file),
            None => Scope { config_file: None, paths: vec![folder.to_owned()], shallow: false },
        }
    }

    /// One scope for each configuration that `paths` fall under. Paths under none join the first.
    pub(crate) fn of_paths(paths: &[PathBuf]) -> Vec<Scope> {
        let configs: Vec<_> = paths.iter().map(|path| config::find_above(path)).collect();
        let first = configs.iter().flatten().next();
        let mut scopes: Vec<Scope> = Vec::new();
        for (path, config_file) in paths.iter().zip(&configs) {
            let config_file = config_file.as_ref().or(first).cloned();
            match scopes.iter_mut().find(|scope| scope.config_file == config_file) {
                Some(scope) => scope.paths.push(path.clone()),
                None => {
                    scopes.push(Scope { config_file, paths: vec![path.clone()], shallow: false })
                }
            }
        }
        scopes
    }

    /// The folders that hold the project.
    pub(crate) fn roots(&self) -> Vec<PathBuf> {
        let paths = self.config_file.iter().chain(&self.paths);
        let folders =
            paths.filter_map(|it| if it.is_dir() { Some(it.as_path()) } else { it.parent() });
        folders.map(Path::to_owned).collect()
    }

    pub(crate) fn survey(&self) -> Survey {
        let mut surveyor = Surveyor::default();
        let mut config = self.config_file.as_deref().map(Config::read).unwrap_or_default();
        surveyor.add_libraries(&mut config);
        if let Some(root) = self.config_file.as_deref().and_then(Path::parent)
            && !config.only_listed
        {
            surveyor.add_folder(root, usize::MAX, &config);
        }
        let mut named = Vec::new();
        for path in &self.paths {
            let listed = surveyor.survey.files.keys().filter(|file| file.starts_with(path));
            let listed: Vec<PathBuf> = listed.cloned().collect();
            named.push(if !path.is_dir() {
                Vec::from_iter(path.exists().then(|| surveyor.add(path.clone(), None)))
            } else if self
                .config_file
                .as_deref()
                .and_then(Path::parent)
                .is_some_and(|root| path.starts_with(root))
                && !listed.is_empty()
            {
                listed
            } else {
                surveyor.add_folder(path, if self.shallow { 1 } else { usize::MAX }, &config)
            });
        }
        let mut survey = surveyor.survey;
        if self.paths.is_empty() {
            named.push(survey.files.keys().cloned().collect());
        }
        let mut seen = FxHashSet::default();
        named.iter_mut().for_each(|files| files.retain(|file| seen.insert(file.clone())));
        if self.config_file.is_none() {
            let folders = survey.files.keys().flat_map(|file| file.ancestors().skip(1));
            let folders: FxHashSet<&Path> = folders.collect();
            survey.nested = folders.into_iter().filter_map(config::find_in).collect();
        }
        Survey { config, named, ..survey }
    }
}

#[derive(Default)]
struct Surveyor {
    survey: Survey,
    /// The path under which each real file was first met.
    first_paths: FxHashMap<PathBuf, PathBuf>,
}

impl Surveyor {
    /// Returns the path by which the project knows the file, which links may give several.
    fn add(&mut self, path: PathBuf, library: Option<&str>) -> PathBuf {
        let path = match self.survey.files.contains_key(&path) {
            true => path,
            false => {
                let real = path.canonicalize().unwrap_or_else(|_| path.clone());
                self.first_paths.entry(real).or_insert(path).clone()
            }
        };
        let listed = self
            .survey
            .files
            .entry(path.clone())
            .or_insert_with(|| Listed { libraries: Vec::new(), stamp: Stamp::of(&path) });
        if let Some(library) = library.filter(|new| !listed.libraries.iter().any(|it| it == new)) {
            listed.libraries.push(library.to_owned());
        }
        path
    }

    fn add_found(
        &mut self,
        found: Found,
        library: Option<&str>,
        is_excluded: impl Fn(&Path) -> bool,
    ) -> Vec<PathBuf> {
        for obstacle in found.obstacles {
            if !is_excluded(&obstacle.path) && !self.survey.obstacles.contains(&obstacle) {
                self.survey.obstacles.push(obstacle);
            }
        }
        let files = found.files.into_iter().filter(|file| !is_excluded(file));
        files.map(|file| self.add(file, library)).collect()
    }

    fn add_folder(&mut self, folder: &Path, depth: usize, config: &Config) -> Vec<PathBuf> {
        // What a library leaves out is not wanted as a loose file either. A folder that the user
        // names is wanted in any case.
        let patterns =
            config.exclude.iter().chain(config.libraries.iter().flat_map(|it| &it.exclude));
        let patterns: Vec<_> = patterns.filter(|it| !it.covers(folder)).collect();
        let is_excluded = |file: &Path| patterns.iter().any(|it| it.covers(file));
        self.add_found(discovery::sources_in(folder, depth), None, is_excluded)
    }

    fn add_libraries(&mut self, config: &mut Config) {
        for library in &config.libraries {
            let name = Some(library.name.as_str()).filter(|name| *name != "work");
            let is_excluded = |file: &Path| {
                library.exclude.iter().chain(&config.exclude).any(|it| it.covers(file))
            };
            for (pattern, place) in &library.files {
                let found = pattern.search();
                if found.files.is_empty() {
                    let message = format!("no file of library `{}` matches this", library.name);
                    let problem =
                        Problem::new(Severity::Warning, config::CODE, place.clone(), message);
                    config.problems.push(problem);
                }
                self.add_found(found, name, is_excluded);
            }
        }
    }
}

impl Survey {
    /// The configuration of the inner project that `file` belongs to, if it does to one.
    pub(crate) fn nested_config_of(&self, file: &Path) -> Option<&PathBuf> {
        let holds = |config: &&PathBuf| config.parent().is_some_and(|it| file.starts_with(it));
        self.nested.iter().filter(holds).max_by_key(|config| config.as_os_str().len())
    }

    pub(crate) fn is_same_as(&self, other: &Survey) -> bool {
        let text = |survey: &Survey| survey.config.source.as_ref().map(|it| it.text.clone());
        (&self.files, &self.nested, &self.obstacles, text(self))
            == (&other.files, &other.nested, &other.obstacles, text(other))
    }
}

impl Obstacle {
    pub(super) fn problem(&self) -> Problem {
        Problem::new(Severity::Warning, self.code, Place::of_file(&self.path), &self.message)
    }
}
