//! Keeps the editor's diagnostics current: the edited file first, then the other open files, and
//! the rest of the workspace once those are done and typing pauses.

use std::collections::{BTreeMap, BTreeSet};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use amsel_analysis::{Cancelled, Severity, Snapshot};
use rustc_hash::{FxHashMap, FxHashSet};
use tower_lsp::lsp_types::{Diagnostic, PublishDiagnosticsParams, Url, WorkDoneProgressBegin};

use super::convert;
use super::drift::Drift;
use super::netlists::NetlistProblems;
use super::outbox::Message;
use super::server::{Mailbox, Server, describe_panic};
use crate::problem::{Problem, Sources};
use crate::project::{self, Project};

const TYPING_PAUSE: Duration = Duration::from_millis(300);
/// Enough closed files to keep all cores busy, and few enough for results to trickle in.
const BATCH: usize = 64;

#[derive(Default)]
pub(super) struct Diagnostics {
    /// Whether something has changed since the last checks began.
    is_stale: bool,
    pub(super) workspace_due: Option<Instant>,
    /// Set to call off the checks that are under way.
    called_off: Arc<AtomicBool>,
    /// The documents not checked since they were edited, the latest first.
    edited: Vec<PathBuf>,
    analysed: FxHashMap<PathBuf, Vec<Problem>>,
    /// The faults of configurations, and of files that could not be read.
    of_projects: BTreeMap<PathBuf, Vec<Problem>>,
    of_netlists: NetlistProblems,
    published: FxHashMap<PathBuf, Published>,
}

#[derive(PartialEq)]
struct Published {
    uri: Url,
    version: Option<i32>,
    diagnostics: Vec<Diagnostic>,
}

impl Diagnostics {
    pub(super) fn invalidate(&mut self) {
        self.is_stale = true;
        std::mem::take(&mut self.called_off).store(true, Ordering::Relaxed);
    }

    /// Each check holds the flag that would call it off, until its results are in.
    fn is_checking(&self) -> bool {
        Arc::strong_count(&self.called_off) > 1
    }

    pub(super) fn edited(&mut self, path: &Path) {
        self.edited.retain(|other| other != path);
        self.edited.insert(0, path.to_owned());
        self.invalidate();
    }
}

impl Server {
    pub(super) fn schedule_checks(&mut self) {
        if std::mem::take(&mut self.diagnostics.is_stale) {
            self.diagnostics.workspace_due = Some(Instant::now() + TYPING_PAUSE);
            let documents = &self.workspace.documents;
            self.diagnostics.edited.retain(|path| documents.contains_key(path));
            let edited = &self.diagnostics.edited;
            let others = documents.keys().filter(|path| !edited.contains(path));
            self.check(&edited.iter().chain(others).collect::<Vec<_>>(), 1);
            self.publish_project_problems();
        } else if self.diagnostics.workspace_due.take_if(|due| *due <= Instant::now()).is_some() {
            if self.diagnostics.is_checking() {
                self.diagnostics.workspace_due = Some(Instant::now() + TYPING_PAUSE / 4);
                return;
            }
            let files = self.workspace.projects.values().flat_map(|it| it.survey.files.keys());
            let closed: BTreeSet<_> =
                files.filter(|it| !self.workspace.documents.contains_key(*it)).collect();
            self.check(&Vec::from_iter(closed), BATCH);
            // An edit of one document can change what the names in another are.
            if self.abilities.refreshes_tokens && self.workspace.documents.len() > 1 {
                self.outbox.send(Message::RefreshTokens);
            }
        }
    }

    /// Checks each of `paths` in its home project, `batch` at a time.
    fn check(&self, paths: &[&PathBuf], batch: usize) {
        for project in self.workspace.projects.values() {
            let is_home =
                |path: &Path| self.workspace.home(path).is_some_and(|it| std::ptr::eq(it, project));
            let paths: Vec<PathBuf> =
                paths.iter().filter(|it| is_home(it)).map(|it| (*it).clone()).collect();
            if paths.is_empty() {
                continue;
            }
            let check = Check {
                snapshot: project.snapshot(),
                mailbox: self.mailbox.clone(),
                called_off: self.diagnostics.called_off.clone(),
            };
            let progress = (batch > 1).then(|| {
                let (title, percentage) = ("Indexing".into(), Some(0));
                self.progress(WorkDoneProgressBegin { title, percentage, ..Default::default() })
            });
            self.in_background("check", move || {
                for (index, some) in paths.chunks(batch).enumerate() {
                    progress.iter().for_each(|it| it.files_done(index * batch, paths.len()));
                    if check.run(some).is_err() {
                        break;
                    }
                }
            });
        }
    }

    fn publish_project_problems(&mut self) {
        let mut of_projects: BTreeMap<PathBuf, Vec<Problem>> = BTreeMap::new();
        let projects = self.workspace.projects.values().filter(|it| !it.scope.shallow);
        for problem in projects.flat_map(Project::problems) {
            of_projects.entry(problem.place.file.path.clone()).or_default().push(problem);
        }
        let before = std::mem::replace(&mut self.diagnostics.of_projects, of_projects);
        let is_gone = |path: &PathBuf, _: &mut _| self.workspace.home(path).is_none();
        let mut paths: Vec<PathBuf> =
            self.diagnostics.analysed.extract_if(is_gone).map(|it| it.0).collect();
        paths.extend(self.diagnostics.of_netlists.forget(|it| self.workspace.home(it).is_none()));
        paths.extend(before.into_keys().chain(self.diagnostics.of_projects.keys().cloned()));
        paths.iter().for_each(|path| self.publish(path));
    }

    fn checked(&mut self, path: PathBuf, mut problems: Vec<Problem>) {
        self.diagnostics.edited.retain(|other| *other != path);
        for netlist in self.diagnostics.of_netlists.take_from(&path, &mut problems) {
            self.publish(&netlist);
        }
        if !self.workspace.documents.contains_key(&path) {
            problems.retain(|problem| problem.severity > Severity::Hint);
        }
        match problems.is_empty() {
            true => self.diagnostics.analysed.remove(&path),
            false => self.diagnostics.analysed.insert(path.clone(), problems),
        };
        self.publish(&path);
    }

    /// Sends the diagnostics of `path` if they differ from those that the editor has.
    pub(super) fn publish(&mut self, path: &Path) {
        let addresses = self.addresses();
        let state = &mut self.diagnostics;
        let document = self.workspace.documents.get(path);
        // What we know of an edited document is about its old text; its check will publish.
        if document.is_some() && state.edited.iter().any(|other| other == path) {
            return;
        }
        let Some(uri) = self.workspace.uri_of(path) else {
            if let Some(Published { uri, .. }) = state.published.remove(path) {
                self.outbox.send(Message::Diagnostics(PublishDiagnosticsParams::new(
                    uri,
                    Vec::new(),
                    None,
                )));
            }
            return;
        };
        let mut drift = document.map(|document| Drift::to(document.source.clone()));
        let from_runs = self.previews.finished().flat_map(|preview| &preview.problems);
        let from_runs =
            from_runs.filter(|it| it.place.file.path == path).filter_map(
                |problem| match &mut drift {
                    Some(drift) => problem.moved(|place| drift.follow(place)),
                    None => Some(problem.clone()),
                },
            );
        let from_runs: Vec<Problem> = from_runs.collect();
        let known =
            state.of_projects.get(path).into_iter().chain(state.analysed.get(path)).flatten();
        let mut seen = FxHashSet::default();
        let diagnostics = known
            .chain(state.of_netlists.within(path))
            .chain(&from_runs)
            .filter(|problem| seen.insert((&problem.place.range, &problem.message)))
            .map(|it| {
                convert::diagnostic(it, self.abilities.wide_encoding(), |at| addresses.uri(at))
            })
            .collect();

        let version = document.map(|document| document.version);
        let uri = state
            .published
            .get(path)
            .filter(|_| document.is_none())
            .map_or(uri, |it| it.uri.clone());
        let now = Published { uri, version, diagnostics };
        let is_blank = version.is_none() && now.diagnostics.is_empty();
        let before = state.published.remove(path);
        if before.as_ref().map_or(!is_blank, |before| *before != now) {
            let params =
                PublishDiagnosticsParams::new(now.uri.clone(), now.diagnostics.clone(), version);
            self.outbox.send(Message::Diagnostics(params));
        }
        if !is_blank {
            state.published.insert(path.to_owned(), now);
        }
    }
}

struct Check {
    snapshot: Snapshot,
    mailbox: Mailbox,
    called_off: Arc<AtomicBool>,
}

impl Check {
    fn run(&self, paths: &[PathBuf]) -> Result<(), Cancelled> {
        if self.called_off.load(Ordering::Relaxed) {
            return Err(Cancelled);
        }
        let (readable, unreadable): (Vec<_>, Vec<_>) =
            paths.iter().cloned().partition(|it| self.snapshot.file_id(it).is_some());
        let files: Vec<_> =
            readable.iter().filter_map(|path| self.snapshot.file_id(path)).collect();
        let check = || project::check(&mut Sources::new(&self.snapshot), &files);
        let mut problems = match catch_unwind(AssertUnwindSafe(check)) {
            Ok(problems) => problems?,
            // One file's panic must not cost the others their diagnostics.
            Err(_) if paths.len() > 1 => {
                return paths.chunks(1).try_for_each(|path| self.run(path));
            }
            Err(panic) => {
                let message =
                    format!("{} (checking {})", describe_panic(&*panic), paths[0].display());
                self.mailbox.post(|server| server.outbox.send(Message::LogError(message)));
                Vec::new()
            }
        };
        problems.resize(paths.len(), Vec::new());
        let called_off = self.called_off.clone();
        self.mailbox.post(move |server| {
            if !called_off.load(Ordering::Relaxed) {
                for (path, problems) in readable.into_iter().chain(unreadable).zip(problems) {
                    server.checked(path, problems);
                }
            }
        });
        Ok(())
    }
}
