//! Gathers what the previews of some files' tops need, away from the server's thread.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use amsel_analysis::{Cancelled, Database, FileId, Revision, Settings, Snapshot, Top};
use amsel_sim::Time;
use rustc_hash::FxHashMap;
use tower_lsp::lsp_types::Url;

use super::outcome::Subject;
use crate::plot::Sweep;
use crate::preview::{self, Budget, Request};
use crate::problem::{Place, Problem, Source, Sources};
use crate::project::{Limits, Project};
use crate::simulation::arguments::TopName;
use crate::simulation::{Accuracy, Plan, Refusal, RunArguments, runnable_tops, time};

/// A top with all that its run needs, or with the reason why it cannot run.
pub(super) struct Prepared {
    pub(super) subject: Subject,
    pub(super) needs: BTreeSet<PathBuf>,
    pub(super) launch: Result<(Request, Vec<Arc<Source>>), String>,
}

/// A file whose tops are wanted.
pub(super) struct Wanted {
    pub(super) path: PathBuf,
    pub(super) uri: Url,
    pub(super) version: Option<i32>,
    /// All its tops if absent.
    pub(super) named: Option<TopName>,
    /// The folders in which they may read.
    pub(super) roots: Vec<PathBuf>,
}

/// A project as it was when previews were asked for. It holds up no edit.
pub(super) struct Frozen {
    /// Each file's text and libraries.
    files: FxHashMap<PathBuf, (Arc<str>, Vec<String>)>,
    netlists: amsel_analysis::NetlistReader,
    settings: Settings,
    accuracy: Accuracy,
    limits: Limits,
    budget: Budget,
}

impl Frozen {
    pub(super) fn new(project: &Project, budget: Budget) -> Frozen {
        let snapshot = project.snapshot();
        let file = |file| {
            let path = snapshot.path(file);
            let libraries = project.survey.files.get(&path).map(|it| it.libraries.clone());
            (path, (snapshot.text(file), libraries.unwrap_or_default()))
        };
        Frozen {
            files: snapshot.files().into_iter().map(file).collect(),
            netlists: project.netlists.reader(),
            settings: project.settings(),
            accuracy: project.survey.config.accuracy,
            limits: project.survey.config.limits,
            budget,
        }
    }

    /// The project's own `snapshot` has usually done the analysis already. If an edit takes it
    /// away, the work is done again on the frozen texts, so that what runs is what was saved.
    pub(super) fn prepare(&self, snapshot: Snapshot, wanted: &[Wanted]) -> Vec<Prepared> {
        let all = |snapshot: Snapshot| -> Result<Vec<Vec<Prepared>>, Cancelled> {
            wanted.iter().map(|wanted| self.prepare_file(&snapshot, wanted)).collect()
        };
        let prepared = all(snapshot).or_else(|Cancelled| {
            let mut database = Database::new();
            database.set_settings(self.settings.clone());
            database.set_netlist_reader(self.netlists.clone());
            for (path, (text, libraries)) in &self.files {
                database.set_file(path, text.clone(), libraries);
            }
            all(database.snapshot())
        });
        prepared.into_iter().flatten().flatten().collect()
    }

    pub(super) fn prepare_file(
        &self,
        snapshot: &Snapshot,
        Wanted { path, uri, version, named, roots }: &Wanted,
    ) -> Result<Vec<Prepared>, Cancelled> {
        let mut sources = Sources::new(snapshot);
        let Some(file) = snapshot.file_id(path) else { return Ok(Vec::new()) };
        let tops = match named {
            Some(it) => {
                Vec::from_iter(snapshot.find_top(&it.name, it.architecture.as_deref(), &[file])?)
            }
            None => runnable_tops(snapshot, file)?,
        };
        let prepare = |top: Top| {
            let name = Place { file: sources.file(file), range: top.name_range.into() };
            let mut subject = Subject {
                uri: uri.clone(),
                version: *version,
                top: top.name.clone(),
                name,
                sweep: Sweep::Transient,
            };
            let mut needs = BTreeSet::from([path.to_owned()]);
            let overrides = named.clone().map(RunArguments::for_top).unwrap_or_default();
            let launch = match Plan::new(&mut sources, file, top, overrides) {
                Ok(plan) => {
                    subject.sweep = plan.arguments.sweep();
                    let (request, files) = self.request(&mut sources, file, &plan, roots);
                    needs.extend(files.iter().map(|source| source.path.clone()));
                    Ok((request, files))
                }
                Err(Refusal::Problems(errors)) => {
                    needs.extend(errors.iter().map(|error| error.place.file.path.clone()));
                    Err(errors.first().map(locate).unwrap_or_default())
                }
                Err(Refusal::Usage(why)) => Err(why),
                Err(Refusal::Cancelled) => return Err(Cancelled),
            };
            Ok(Prepared { subject, needs, launch })
        };
        tops.into_iter().map(prepare).collect()
    }

    fn request(
        &self,
        sources: &mut Sources,
        top_file: FileId,
        plan: &Plan,
        roots: &[PathBuf],
    ) -> (Request, Vec<Arc<Source>>) {
        let mut others = plan.design.files();
        others.retain(|it| *it != top_file && !sources.snapshot.is_bundled(*it));
        let ids = [top_file].into_iter().chain(others);
        let needed: Vec<Arc<Source>> = ids.map(|file| sources.file(file)).collect();
        let text_of = |path: &Path| path.to_string_lossy().into_owned();
        let file = |source: &Arc<Source>| preview::File {
            path: text_of(&source.path),
            text: source.text.clone(),
            is_netlist: sources.snapshot.file_id(&source.path).is_none(),
            libraries: self.files.get(&source.path).map(|it| it.1.clone()).unwrap_or_default(),
        };
        // An empty file keeps the libraries known that the design names but takes nothing from.
        let libraries: BTreeSet<&String> = self.files.values().flat_map(|it| &it.1).collect();
        let placeholder = preview::File {
            path: text_of(&plan.source.path.join("libraries")),
            text: "".into(),
            is_netlist: false,
            libraries: libraries.into_iter().cloned().collect(),
        };
        let Accuracy { reltol, abstol, max_step } = self.accuracy;
        let request = Request {
            files: needed.iter().map(file).chain([placeholder]).collect(),
            is_vhdl_1993: self.settings.revision == Revision::Vhdl1993,
            top: plan.top.name.clone(),
            architecture: plan.arguments.architecture().map(str::to_owned),
            simulates: true,
            more_probes: Vec::new(),
            accuracy: (reltol, abstol, max_step.map(Time::femtoseconds)),
            limits: self.limits,
            roots: roots.iter().map(|root| text_of(root)).collect(),
            budget: Budget {
                time: plan.arguments.timeout.map_or(self.budget.time, time::wall_clock),
                ..self.budget
            },
        };
        (request, needed)
    }
}

/// A problem's message with its file and line, for where it is not shown in place.
fn locate(problem: &Problem) -> String {
    let Place { file, range } = &problem.place;
    let name = file.path.file_name().unwrap_or_default().display();
    format!("{name}:{}: {}", file.position(range.start, None).0 + 1, problem.message)
}
