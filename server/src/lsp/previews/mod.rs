//! Decides which tops to preview, and keeps each one's last result.

mod elaborations;
mod outcome;
mod prepare;
mod runs;

use std::collections::{BTreeMap, BTreeSet};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use serde::Deserialize;
use serde_json::Value;
use tower_lsp::lsp_types::Url;

use self::elaborations::Elaboration;
pub(super) use self::elaborations::Occasion;
pub(super) use self::outcome::Preview;
use self::prepare::{Frozen, Prepared, Wanted};
use self::runs::Run;
use super::document::path_of;
use super::drift::Drift;
use super::outbox::Message;
use super::server::{Server, describe_panic};
use crate::problem::Place;
use crate::project::Project;
use crate::simulation::arguments::TopName;

/// A top, by its file and its name.
type Key = (PathBuf, String);

#[derive(Default)]
pub(super) struct Previews {
    tops: BTreeMap<Key, Slot>,
    /// The orders whose designs are being gathered, each with what has since been called off.
    gathering: BTreeMap<Order, Vec<Selection>>,
    last_order: Order,
    elaborations: BTreeMap<Key, Elaboration>,
}

/// Counts the saves and commands that ask for previews. A later one overrides an earlier one.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Order(u64);

#[derive(Default)]
struct Slot {
    order: Order,
    run: Option<Run>,
    last: Option<Arc<Preview>>,
    /// The files that the top needed, or that kept it from running, last time.
    needs: BTreeSet<PathBuf>,
    /// What the editor asked for besides the directive's probes.
    more_probes: Vec<String>,
}

/// The tops that a command or a request is about; what is absent does not narrow them.
#[derive(Clone, Default, Deserialize)]
pub(super) struct Selection {
    pub(super) uri: Option<Url>,
    pub(super) top: Option<String>,
}

impl Selection {
    fn includes(&self, (path, top): &Key) -> bool {
        self.uri.as_ref().is_none_or(|uri| path_of(uri) == *path)
            && self.top.as_ref().is_none_or(|it| TopName::parse(it).is_ok_and(|it| it.name == *top))
    }
}

impl Prepared {
    fn key(&self) -> Key {
        (self.subject.name.file.path.clone(), self.subject.top.clone())
    }
}

impl Previews {
    pub(super) fn finished(&self) -> impl Iterator<Item = &Arc<Preview>> {
        self.tops.values().filter_map(|slot| slot.last.as_ref())
    }

    /// The names of the tops of a file that are running.
    pub(super) fn running(&self, path: &Path) -> Vec<String> {
        let running = self.tops.iter().filter(|(key, slot)| key.0 == path && slot.run.is_some());
        running.map(|((_, top), _)| top.clone()).collect()
    }

    pub(super) fn clear(&mut self) {
        self.tops.clear();
        self.gathering.clear();
        self.elaborations.clear();
    }
}

impl Server {
    /// Reruns the previews of the open tops that depend on the file that was `saved`.
    pub(super) fn preview_dependents(&mut self, saved: &Path) {
        for scope in self.workspace.projects.keys().cloned().collect::<Vec<_>>() {
            let project = &self.workspace.projects[&scope];
            let is_config = scope.config_file.as_deref() == Some(saved);
            let is_home = |path: &&PathBuf| {
                self.workspace.home(path).is_some_and(|it| std::ptr::eq(it, project))
            };
            let open = self.workspace.documents.keys().filter(is_home);
            let mut wanted: Vec<_> = open.filter_map(|path| self.wanted(path, None)).collect();
            let is_input = is_config || project.netlists.is_used(saved);
            if wanted.is_empty() || (!is_input && project.snapshot().file_id(saved).is_none()) {
                continue;
            }
            wanted.sort_by_key(|it| it.path != saved);
            let (saved, has_saved) = (saved.to_owned(), wanted[0].path == saved);
            let order = self.gather(project, wanted, move |server, order, prepared| {
                if has_saved {
                    let present: Vec<Key> = prepared.iter().map(Prepared::key).collect();
                    server.forget_where(|key, slot| {
                        key.0 == saved && slot.order < order && !present.contains(key)
                    });
                }
                for prepared in prepared {
                    let slot = server.previews.tops.get(&prepared.key());
                    if is_config
                        || prepared.needs.contains(&saved)
                        || slot.is_some_and(|it| it.needs.contains(&saved))
                    {
                        server.launch(order, prepared);
                    }
                }
            });
            self.await_gathering(order);
        }
    }

    /// Runs `top` now, or with none every top of the file, and tells `answer` whether it could.
    pub(super) fn simulate(
        &mut self,
        uri: Url,
        top: Option<String>,
        more_probes: Option<Vec<String>>,
        answer: impl FnOnce(Result<(), String>) + Send + 'static,
    ) {
        self.catch_up_with_disk();
        let named = match top.as_deref().map(TopName::parse).transpose() {
            Ok(named) => named,
            Err(why) => return answer(Err(why)),
        };
        let missing =
            format!("found no {} in {uri}", top.map_or("top".into(), |it| format!("`{it}`")));
        let path = path_of(&uri);
        let Some((project, wanted)) = self.workspace.home(&path).zip(self.wanted(&path, named))
        else {
            return answer(Err(missing));
        };
        let order = self.gather(project, vec![wanted], move |server, order, prepared| {
            let outcome = if prepared.is_empty() { Err(missing) } else { Ok(()) };
            for prepared in prepared {
                if let Some(probes) = more_probes.clone() {
                    server.previews.tops.entry(prepared.key()).or_default().more_probes = probes;
                }
                server.launch(order, prepared);
            }
            answer(outcome);
        });
        self.await_gathering(order);
    }

    fn wanted(&self, path: &Path, named: Option<TopName>) -> Option<Wanted> {
        let version = self.workspace.documents.get(path).map(|document| document.version);
        let (uri, roots) = (self.workspace.uri_of(path)?, self.workspace.readable_from(path));
        Some(Wanted { path: path.to_owned(), uri, version, named, roots })
    }

    /// Gathers the designs on another thread, and then runs `gathered` on this one.
    fn gather(
        &self,
        project: &Project,
        wanted: Vec<Wanted>,
        gathered: impl FnOnce(&mut Server, Order, Vec<Prepared>) + Send + 'static,
    ) -> Order {
        let order = Order(self.previews.last_order.0 + 1);
        let frozen = Frozen::new(project, self.preferences.preview_budget);
        let (snapshot, mailbox) = (project.snapshot(), self.mailbox.clone());
        self.in_background("gather", move || {
            let prepared = catch_unwind(AssertUnwindSafe(|| frozen.prepare(snapshot, &wanted)))
                .map_err(|panic| describe_panic(&*panic));
            mailbox.post(move |server| {
                match prepared {
                    Ok(prepared) => gathered(server, order, prepared),
                    Err(why) => server.outbox.send(Message::LogError(why)),
                }
                server.previews.gathering.remove(&order);
            });
        });
        order
    }

    fn await_gathering(&mut self, order: Order) {
        self.previews.last_order = order;
        self.previews.gathering.insert(order, Vec::new());
    }

    /// Cancels runs, also those whose designs are still being gathered.
    pub(super) fn stop(&mut self, selection: &Selection) {
        self.previews.gathering.values_mut().for_each(|it| it.push(selection.clone()));
        let keys = self.previews.tops.keys().filter(|key| selection.includes(key));
        for key in keys.cloned().collect::<Vec<_>>() {
            self.cancel(&key);
        }
        self.start_waiting_runs();
    }

    /// The last results as notifications, with their locations in the texts as they are now.
    pub(super) fn last_previews(&self, selection: &Selection) -> Vec<Value> {
        let addresses = self.addresses();
        let mut drifts = BTreeMap::new();
        let mut locate = |place: &Place| match self.workspace.documents.get(&place.file.path) {
            Some(document) => {
                let drift = drifts.entry(&document.source.path);
                let drift = drift.or_insert_with(|| Drift::to(document.source.clone()));
                addresses.location(&drift.follow(place)?)
            }
            None => addresses.location(place),
        };
        let slots = self.previews.tops.iter().filter(|(key, _)| selection.includes(key));
        slots.filter_map(|(_, slot)| Some(slot.last.as_ref()?.notification(&mut locate))).collect()
    }

    pub(super) fn show_last_previews(&self, selection: &Selection) {
        for mut preview in self.last_previews(selection) {
            let parts = ["top", "summary", "message"].map(|key| preview[key].as_str());
            let text = parts.into_iter().flatten().collect::<Vec<_>>().join(": ");
            preview["replayed"] = true.into();
            self.outbox.send(Message::Preview(preview));
            self.outbox.send(Message::Show(text));
        }
    }

    /// Drops the previews of a document that was closed.
    pub(super) fn forget_previews(&mut self, uri: &Url) {
        let selection = Selection { uri: Some(uri.clone()), top: None };
        self.stop(&selection);
        self.forget_where(|key, _| selection.includes(key));
    }

    fn forget_where(&mut self, is_gone: impl Fn(&Key, &Slot) -> bool) {
        let gone = self.previews.tops.iter().filter(|(key, slot)| is_gone(key, slot));
        for key in gone.map(|(key, _)| key.clone()).collect::<Vec<_>>() {
            self.cancel(&key);
            self.replace_preview(&key, None);
            self.previews.tops.remove(&key);
        }
        self.start_waiting_runs();
    }
}
