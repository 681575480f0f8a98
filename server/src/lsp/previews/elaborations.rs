//! Elaborates tops without running them, so that a file's wires and data-flow ports have their
//! hints before its first save, and also while the tops that use it are closed.

use std::collections::BTreeSet;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::prepare::{Frozen, Prepared};
use super::{Order, Preview, Previews};
use crate::lsp::outbox::Message;
use crate::lsp::server::{Server, describe_panic};
use crate::preview::{Process, Reply, Request};

const MOST_TOPS: usize = 4;

pub(super) struct Elaboration {
    order: Order,
    needs: BTreeSet<PathBuf>,
    process: Option<Process>,
    last: Option<Arc<Preview>>,
}

#[derive(Clone, Copy, PartialEq)]
pub(in crate::lsp) enum Occasion {
    Opened,
    Saved,
}

impl Previews {
    pub(in crate::lsp) fn elaborated(&self) -> impl Iterator<Item = &Arc<Preview>> {
        self.finished().chain(self.elaborations.values().filter_map(|it| it.last.as_ref()))
    }
}

/// A quick look that spares nearly all files the search for their tops.
fn may_have_insights(text: &str) -> bool {
    let text = text.to_ascii_lowercase();
    ["'shape", "'signal", "'quantity", "'terminal", "dataflow"].iter().any(|it| text.contains(it))
}

impl Server {
    /// Elaborates the first few tops that need `path`, unless previews see to them.
    pub(in crate::lsp) fn elaborate_around(&mut self, path: &Path, occasion: Occasion) {
        let is_needed = self.previews.elaborations.values().any(|it| it.needs.contains(path));
        let document = self.workspace.documents.get(path);
        let is_wanted = (is_needed && occasion == Occasion::Saved)
            || document.is_some_and(|it| may_have_insights(&it.source.text));
        let Some(project) = self.workspace.home(path).filter(|_| is_wanted) else { return };
        let mut files = Vec::from_iter(
            project.survey.files.keys().map(PathBuf::as_path).filter(|it| *it != path),
        );
        files.insert(0, path);
        files.retain(|it| {
            occasion == Occasion::Opened || !self.workspace.documents.contains_key(*it)
        });
        let wanted = Vec::from_iter(files.into_iter().filter_map(|it| self.wanted(it, None)));
        let frozen = Frozen::new(project, self.preferences.preview_budget);
        let (snapshot, mailbox, path) = (project.snapshot(), self.mailbox.clone(), path.to_owned());
        let order = Order(self.previews.last_order.0 + 1);
        self.previews.last_order = order;
        self.in_background("gather", move || {
            // An edit ends the search, and the save after it starts another.
            let all = wanted.iter().map_while(|it| frozen.prepare_file(&snapshot, it).ok());
            let users = all.flatten().filter(|it| it.launch.is_ok() && it.needs.contains(&path));
            let users = catch_unwind(AssertUnwindSafe(|| Vec::from_iter(users.take(MOST_TOPS))));
            let users = users.map_err(|panic| describe_panic(&*panic));
            mailbox.post(move |server| match users {
                Ok(users) => users.into_iter().for_each(|it| server.elaborate(order, it)),
                Err(why) => server.outbox.send(Message::LogError(why)),
            });
        });
    }

    fn elaborate(&mut self, order: Order, prepared: Prepared) {
        let key = prepared.key();
        let Prepared { subject, needs, launch: Ok((request, sources)) } = prepared else { return };
        let elaborations = &mut self.previews.elaborations;
        if self.previews.tops.contains_key(&key)
            || elaborations.get(&key).is_some_and(|it| it.order > order)
        {
            return;
        }
        let last = elaborations.remove(&key).and_then(|it| it.last);
        let (mailbox, own_key) = (self.mailbox.clone(), key.clone());
        let finished = move |reply: Option<Reply>| {
            mailbox.post(move |server| {
                let slot = server.previews.elaborations.get_mut(&own_key);
                if let Some(slot) = slot.filter(|it| it.order == order) {
                    slot.process = None;
                    slot.last = reply.map(|it| Arc::new(Preview::new(subject, &sources, it)));
                    server.refresh_hints();
                }
            });
        };
        // Whatever goes wrong here, a preview will say.
        let process = Process::start(Request { simulates: false, ..request }, finished).ok();
        elaborations.insert(key, Elaboration { order, needs, process, last });
        self.forget_idle_elaborations();
    }

    pub(in crate::lsp) fn forget_idle_elaborations(&mut self) {
        let is_open = |path: &PathBuf| self.workspace.documents.contains_key(path);
        self.previews.elaborations.retain(|_, it| it.needs.iter().any(is_open));
    }
}
