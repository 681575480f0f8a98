//! Decides which tops to preview, starts and cancels their runs, and keeps each one's last result.

mod outcome;
mod prepare;

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use tower_lsp::lsp_types::Url;

pub(super) use self::outcome::Preview;
use self::outcome::Subject;
use self::prepare::Prepared;
use super::client::Message;
use super::document::path_of;
use super::server::Server;
use crate::preview::{Process, Reply, Request};
use crate::problem::Source;
use crate::simulation::arguments::TopName;

const MOST_RUNNING: usize = 8;

/// A top, by its file and its name.
type Key = (PathBuf, String);

#[derive(Default)]
pub(super) struct Previews {
    tops: BTreeMap<Key, Slot>,
    runs_started: u64,
}

#[derive(Default)]
struct Slot {
    run: Option<Run>,
    last: Option<Arc<Preview>>,
    /// The files that the top needed, or that kept it from running, last time.
    needs: BTreeSet<PathBuf>,
}

struct Run {
    number: u64,
    subject: Subject,
    /// In the order of the request's files.
    sources: Vec<Arc<Source>>,
    waiting: Option<Request>,
    process: Option<Process>,
}

impl Previews {
    pub(super) fn finished(&self) -> impl Iterator<Item = &Arc<Preview>> {
        self.tops.values().filter_map(|slot| slot.last.as_ref())
    }

    pub(super) fn clear(&mut self) {
        self.tops.clear();
    }
}

impl Server {
    /// Reruns the previews of the open tops that depend on the file that was `saved`.
    pub(super) fn preview_dependents(&mut self, saved: &Path) {
        let mut open: Vec<PathBuf> = self.workspace.documents.keys().cloned().collect();
        open.sort_by_key(|path| path != saved);
        for path in open {
            let Some(project) = self.workspace.home(&path) else { continue };
            let is_config = project.scope.config_file.as_deref() == Some(saved);
            if !is_config && project.snapshot().file_id(saved).is_none() {
                continue;
            }
            let Ok(prepared) = self.prepare(&path, None) else { continue };
            if path == saved {
                self.forget_previews(
                    &path,
                    &Vec::from_iter(prepared.iter().map(|it| it.subject.top.as_str())),
                );
            }
            for prepared in prepared {
                let slot = self.previews.tops.get(&(path.clone(), prepared.subject.top.clone()));
                if is_config
                    || prepared.needs.contains(saved)
                    || slot.is_some_and(|it| it.needs.contains(saved))
                {
                    self.launch(prepared);
                }
            }
        }
    }

    /// Runs `top` now, or with none every top of the file.
    pub(super) fn simulate(&mut self, uri: &Url, top: Option<&str>) -> Result<(), String> {
        self.catch_up_with_disk();
        let named = top.map(TopName::parse).transpose()?;
        let prepared = self.prepare(&path_of(uri), named).unwrap_or_default();
        if prepared.is_empty() {
            return Err(format!(
                "found no {} in {uri}",
                top.map_or("top".into(), |it| format!("`{it}`"))
            ));
        }
        prepared.into_iter().for_each(|prepared| self.launch(prepared));
        Ok(())
    }

    fn launch(&mut self, Prepared { subject, needs, launch }: Prepared) {
        let key = (subject.name.file.path.clone(), subject.top.clone());
        self.cancel(&key);
        self.previews.runs_started += 1;
        let number = self.previews.runs_started;
        let slot = self.previews.tops.entry(key.clone()).or_default();
        match launch {
            Ok((request, sources)) => {
                slot.needs = needs;
                slot.run =
                    Some(Run { number, subject, sources, waiting: Some(request), process: None });
            }
            Err(why) => {
                // An error hides what else the top needs, so what it needed before still counts.
                slot.needs.extend(needs);
                self.conclude(
                    &key,
                    &subject,
                    &[],
                    Reply { failure: Some(why), ..Reply::default() },
                );
            }
        }
        self.start_waiting_runs();
    }

    fn start_waiting_runs(&mut self) {
        let runs = || self.previews.tops.values().filter_map(|slot| slot.run.as_ref());
        let free = MOST_RUNNING.saturating_sub(runs().filter(|run| run.process.is_some()).count());
        let runs =
            self.previews.tops.iter_mut().filter_map(|(key, slot)| Some((key, slot.run.as_mut()?)));
        for (key, run) in runs.filter(|(_, run)| run.waiting.is_some()).take(free) {
            let Some(request) = run.waiting.take() else { continue };
            let (mailbox, key, number) = (self.mailbox.clone(), key.clone(), run.number);
            let finished =
                move |reply| mailbox.post(move |server| server.finished(&key, number, reply));
            match Process::start(request, finished.clone()) {
                Ok(process) => run.process = Some(process),
                Err(error) => {
                    finished(Some(Reply::aborted(
                        "preview-failed",
                        format!("cannot start the simulator: {error}"),
                        &run.subject.name,
                    )));
                }
            }
        }
    }

    fn finished(&mut self, key: &Key, number: u64, reply: Option<Reply>) {
        let slot = self.previews.tops.get_mut(key);
        let Some(run) = slot.and_then(|slot| slot.run.take_if(|run| run.number == number)) else {
            return;
        };
        let reply = reply.or_else(|| {
            let (code, why) = run.process?.cause_of_death();
            Some(Reply::aborted(code, why, &run.subject.name))
        });
        self.conclude(key, &run.subject, &run.sources, reply.unwrap_or_default());
        self.start_waiting_runs();
    }

    fn conclude(&mut self, key: &Key, subject: &Subject, sources: &[Arc<Source>], reply: Reply) {
        let status = if reply.failure.is_some() { "failed" } else { "done" };
        self.outbox.send(Message::Preview(subject.notification(status, &reply)));
        self.replace_preview(key, Some(Arc::new(Preview::new(subject, sources, reply))));
    }

    fn replace_preview(&mut self, key: &Key, preview: Option<Arc<Preview>>) {
        let Some(slot) = self.previews.tops.get_mut(key) else { return };
        let before = std::mem::replace(&mut slot.last, preview.clone());
        let problems = before.iter().chain(&preview).flat_map(|preview| &preview.problems);
        for path in problems.map(|problem| &problem.place.file.path).collect::<BTreeSet<_>>() {
            self.publish(path);
        }
        if self.abilities.refreshes_hints {
            self.outbox.send(Message::RefreshHints);
        }
    }

    fn cancel(&mut self, key: &Key) {
        if let Some(run) = self.previews.tops.get_mut(key).and_then(|slot| slot.run.take()) {
            self.outbox
                .send(Message::Preview(run.subject.notification("cancelled", &Reply::default())));
        }
    }

    /// Drops the previews of the tops in `path`, but for those named in `keep`.
    pub(super) fn forget_previews(&mut self, path: &Path, keep: &[&str]) {
        let is_gone = |(file, top): &&Key| file == path && !keep.contains(&top.as_str());
        for key in self.previews.tops.keys().filter(is_gone).cloned().collect::<Vec<_>>() {
            self.cancel(&key);
            self.replace_preview(&key, None);
            self.previews.tops.remove(&key);
        }
        self.start_waiting_runs();
    }
}
