//! Starts and cancels the runs of previews, and announces their results.

use std::collections::BTreeSet;
use std::sync::Arc;

use serde_json::json;
use tower_lsp::lsp_types::{ProgressToken, WorkDoneProgressBegin};

use super::outcome::{Preview, Subject};
use super::prepare::Prepared;
use super::{Key, Order};
use crate::lsp::outbox::Message;
use crate::lsp::progress::Progress;
use crate::lsp::server::Server;
use crate::preview::{Process, Reply, Request};
use crate::problem::Source;

const MOST_RUNNING: usize = 8;

pub(super) struct Run {
    subject: Subject,
    /// In the order of the request's files.
    sources: Vec<Arc<Source>>,
    waiting: Option<Request>,
    process: Option<Process>,
    /// It ends with the run.
    progress: Progress,
}

impl Server {
    pub(super) fn launch(&mut self, order: Order, prepared: Prepared) {
        let key = prepared.key();
        let Prepared { subject, needs, launch } = prepared;
        let called_off = self.previews.gathering.get(&order);
        if called_off.is_none_or(|selections| selections.iter().any(|it| it.includes(&key)))
            || self.previews.tops.get(&key).is_some_and(|slot| slot.order > order)
        {
            return;
        }
        self.cancel(&key);
        self.outbox
            .send(Message::PreviewStarted(json!({ "uri": subject.uri, "top": subject.top })));
        let progress = self.progress(WorkDoneProgressBegin {
            title: format!("Previewing {}", subject.top),
            cancellable: Some(true),
            ..Default::default()
        });
        let slot = self.previews.tops.entry(key.clone()).or_default();
        slot.order = order;
        match launch {
            Ok((request, sources)) => {
                let waiting = Some(Request { more_probes: slot.more_probes.clone(), ..request });
                slot.needs = needs;
                slot.run = Some(Run { subject, sources, waiting, process: None, progress });
                self.refresh_lenses();
            }
            Err(why) => {
                // An error hides what else the top needs, so what it needed before still counts.
                slot.needs.extend(needs);
                let reply = Reply { failure: Some(why), ..Reply::default() };
                self.conclude(&key, Preview::new(subject, &[], reply));
            }
        }
        self.start_waiting_runs();
    }

    pub(super) fn start_waiting_runs(&mut self) {
        let runs = || self.previews.tops.values().filter_map(|slot| slot.run.as_ref());
        let free = MOST_RUNNING.saturating_sub(runs().filter(|run| run.process.is_some()).count());
        let runs = (self.previews.tops.iter_mut())
            .filter_map(|(key, slot)| Some((key, slot.order, slot.run.as_mut()?)));
        for (key, order, run) in runs.filter(|(.., run)| run.waiting.is_some()).take(free) {
            let Some(request) = run.waiting.take() else { continue };
            let (mailbox, key) = (self.mailbox.clone(), key.clone());
            let finished =
                move |reply| mailbox.post(move |server| server.finished(&key, order, reply));
            match Process::start(request, finished.clone()) {
                Ok(process) => run.process = Some(process),
                Err(error) => {
                    let why = format!("cannot start the simulator: {error}");
                    finished(Some(Reply::aborted("preview-failed", why, &run.subject.name)));
                }
            }
        }
    }

    fn finished(&mut self, key: &Key, order: Order, reply: Option<Reply>) {
        let slot = self.previews.tops.get_mut(key).filter(|slot| slot.order == order);
        let Some(run) = slot.and_then(|slot| slot.run.take()) else { return };
        let reply = reply.or_else(|| {
            let (code, why) = run.process?.cause_of_death();
            Some(Reply::aborted(code, why, &run.subject.name))
        });
        self.conclude(key, Preview::new(run.subject, &run.sources, reply.unwrap_or_default()));
        self.start_waiting_runs();
    }

    fn conclude(&mut self, key: &Key, preview: Preview) {
        let addresses = self.addresses();
        self.outbox.send(Message::Preview(preview.notification(|it| addresses.location(it))));
        self.previews.elaborations.remove(key);
        self.replace_preview(key, Some(Arc::new(preview)));
    }

    pub(super) fn replace_preview(&mut self, key: &Key, preview: Option<Arc<Preview>>) {
        let Some(slot) = self.previews.tops.get_mut(key) else { return };
        let before = std::mem::replace(&mut slot.last, preview.clone());
        let problems = before.iter().chain(&preview).flat_map(|preview| &preview.problems);
        for path in problems.map(|problem| &problem.place.file.path).collect::<BTreeSet<_>>() {
            self.publish(path);
        }
        self.refresh_hints();
        self.refresh_lenses();
    }

    pub(super) fn cancel(&mut self, key: &Key) {
        if let Some(run) = self.previews.tops.get_mut(key).and_then(|slot| slot.run.take()) {
            self.outbox
                .send(Message::Preview(Preview::cancelled(run.subject).notification(|_| None)));
            self.refresh_lenses();
        }
    }

    /// Stops the run whose progress the user has cancelled.
    pub(in crate::lsp) fn cancel_progress(&mut self, token: &ProgressToken) {
        let shows = |run: &Run| run.progress.token == *token;
        let found =
            self.previews.tops.iter().find(|(_, slot)| slot.run.as_ref().is_some_and(shows));
        if let Some(key) = found.map(|(key, _)| key.clone()) {
            self.cancel(&key);
            self.start_waiting_runs();
        }
    }
}
