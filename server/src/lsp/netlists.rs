//! SPICE netlists in the editor. They are checked only as parts of the VHDL files that name them.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use super::server::Server;
use crate::problem::Problem;

/// The problems that lie in netlists, by the VHDL file whose check found them.
#[derive(Default)]
pub(super) struct NetlistProblems(BTreeMap<PathBuf, Vec<Problem>>);

impl NetlistProblems {
    pub(super) fn within(&self, netlist: &Path) -> impl Iterator<Item = &Problem> {
        self.0.values().flatten().filter(move |problem| problem.place.file.path == netlist)
    }

    /// Takes those of the `problems` of `source` that lie elsewhere. Returns the netlists concerned.
    pub(super) fn take_from(
        &mut self,
        source: &Path,
        problems: &mut Vec<Problem>,
    ) -> BTreeSet<PathBuf> {
        let now: Vec<_> = problems.extract_if(.., |it| it.place.file.path != source).collect();
        let before = self.0.remove(source).unwrap_or_default();
        let concerned = before.iter().chain(&now).map(|it| it.place.file.path.clone()).collect();
        if !now.is_empty() {
            self.0.insert(source.to_owned(), now);
        }
        concerned
    }

    /// Drops the problems of the sources that are gone. Returns the netlists concerned.
    pub(super) fn forget(&mut self, is_gone: impl Fn(&Path) -> bool) -> Vec<PathBuf> {
        let dropped = self.0.extract_if(.., |source, _| is_gone(source)).flat_map(|it| it.1);
        dropped.map(|problem| problem.place.file.path.clone()).collect()
    }
}

impl Server {
    pub(super) fn have_netlists_changed(&self) -> bool {
        self.workspace.projects.values().any(|it| !it.netlists.changed_on_disk().is_empty())
    }

    /// Editors report no saves of files in other languages, so a change on disk counts as one.
    pub(super) fn catch_up_with_netlists(&mut self) {
        let projects = self.workspace.projects.values_mut();
        let changed: BTreeSet<_> =
            projects.flat_map(|it| it.reread_netlists(it.netlists.changed_on_disk())).collect();
        for path in changed {
            self.diagnostics.invalidate();
            if self.preferences.preview_on_save {
                self.preview_dependents(&path);
            }
        }
    }
}
