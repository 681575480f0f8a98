//! Reads the SPICE netlists that analysis asks for, and notices when they change.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use amsel_analysis::NetlistReader;

use super::discovery::Stamp;
use super::{Project, text};

/// A netlist may have any name. These are watched, and never taken for VHDL.
pub(crate) const EXTENSIONS: [&str; 12] =
    ["cir", "ckt", "inc", "lib", "mod", "model", "net", "sp", "spi", "spice", "sub", "subckt"];

/// Shared with the threads that analyse.
#[derive(Clone, Default)]
pub(crate) struct Netlists(Arc<Mutex<State>>);

#[derive(Default)]
struct State {
    /// The folders outside which nothing is read, if there is such a bound.
    roots: Option<Vec<PathBuf>>,
    largest_size: u64,
    unsaved: BTreeMap<PathBuf, Arc<str>>,
    /// Each file that was asked for, as it was then.
    stamps: BTreeMap<PathBuf, Stamp>,
}

/// Whether `path`, with its links followed, is below one of `roots`. It need not exist.
fn is_inside(path: &Path, roots: &[PathBuf]) -> bool {
    let real = path.ancestors().find_map(|it| it.canonicalize().ok()).unwrap_or_default();
    roots.iter().filter_map(|root| root.canonicalize().ok()).any(|root| real.starts_with(root))
}

impl Netlists {
    fn state(&self) -> MutexGuard<'_, State> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub(crate) fn reader(&self) -> NetlistReader {
        let netlists = self.clone();
        Arc::new(move |path| netlists.read(path))
    }

    fn read(&self, path: &Path) -> Result<Arc<str>, String> {
        let mut state = self.state();
        state.stamps.insert(path.to_owned(), Stamp::of(path));
        if state.roots.as_ref().is_some_and(|roots| !is_inside(path, roots)) {
            return Err(
                "this file is outside the workspace, where only the command line reads".into()
            );
        } else if let Some(text) = state.unsaved.get(path) {
            return Ok(text.clone());
        }
        let largest_size = state.largest_size;
        drop(state);
        // A pipe or a terminal would keep us waiting.
        if path.metadata().is_ok_and(|it| !it.is_file()) {
            return Err("this is not an ordinary file".into());
        }
        text::read(path, largest_size).map(Arc::from).map_err(|error| error.to_string())
    }

    /// Whether analysis has asked for it.
    pub(crate) fn is_used(&self, path: &Path) -> bool {
        self.state().stamps.contains_key(path)
    }

    pub(crate) fn changed_on_disk(&self) -> Vec<PathBuf> {
        let stamps = self.state().stamps.clone();
        stamps.into_iter().filter(|(path, then)| Stamp::of(path) != *then).map(|it| it.0).collect()
    }
}

impl Project {
    pub(crate) fn is_netlist(&self, path: &Path) -> bool {
        let has_extension =
            |it: &&str| path.extension().is_some_and(|own| own.eq_ignore_ascii_case(it));
        !self.survey.files.contains_key(path)
            && (EXTENSIONS.iter().any(has_extension) || self.netlists.is_used(path))
    }

    /// From now on, netlists are read only inside the project and `folders`.
    pub(crate) fn confine_netlists(&mut self, folders: &[PathBuf]) {
        // A configuration above the workspace does not widen it.
        let mut own = self.scope.roots();
        own.retain(|root| self.scope.shallow || !folders.iter().any(|it| it.starts_with(root)));
        let roots = Some([&own, folders].concat());
        if std::mem::replace(&mut self.netlists.state().roots, roots.clone()) != roots {
            self.reread_all_netlists();
        }
    }

    pub(super) fn limit_netlists(&mut self, bytes: u64) {
        if std::mem::replace(&mut self.netlists.state().largest_size, bytes) != bytes {
            self.reread_all_netlists();
        }
    }

    fn reread_all_netlists(&mut self) {
        let paths = self.netlists.state().stamps.keys().cloned().collect();
        self.reread_netlists(paths);
    }

    /// Returns those of `paths` whose content has changed.
    pub(crate) fn reread_netlists(&mut self, mut paths: Vec<PathBuf>) -> Vec<PathBuf> {
        paths.retain(|path| self.database.reread_netlist(path));
        paths
    }

    /// Takes over the editor's text of a netlist, or goes back to the disk's.
    pub(super) fn refresh_netlist(&mut self, path: &Path) {
        match self.unsaved.get(path) {
            Some(text) => self.netlists.state().unsaved.insert(path.to_owned(), text.clone()),
            None => self.netlists.state().unsaved.remove(path),
        };
        self.database.remove_file(path);
        self.database.reread_netlist(path);
    }
}
