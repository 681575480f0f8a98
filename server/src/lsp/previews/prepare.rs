//! Gathers what the preview of a top needs.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use amsel_analysis::{Cancelled, FileId, Revision, Top};
use amsel_sim::Time;

use super::outcome::Subject;
use crate::lsp::server::Server;
use crate::plot::Sweep;
use crate::preview::{self, Budget, Request};
use crate::problem::{Place, Problem, Source, Sources};
use crate::project::Project;
use crate::simulation::arguments::TopName;
use crate::simulation::{Plan, Refusal, RunArguments, runnable_tops, time};

/// A top with all that its run needs, or with the reason why it cannot run.
pub(super) struct Prepared {
    pub(super) subject: Subject,
    pub(super) needs: BTreeSet<PathBuf>,
    pub(super) launch: Result<(Request, Vec<Arc<Source>>), String>,
}

impl Server {
    /// This holds up the server's thread, so that no edit can come between a save and its run.
    /// The diagnostics have usually done the analysis already.
    pub(super) fn prepare(
        &self,
        path: &Path,
        named: Option<TopName>,
    ) -> Result<Vec<Prepared>, Cancelled> {
        let Some((project, uri)) = self.workspace.home(path).zip(self.workspace.uri_of(path))
        else {
            return Ok(Vec::new());
        };
        let snapshot = project.snapshot();
        let mut sources = Sources::new(&snapshot);
        let Some(file) = snapshot.file_id(path) else { return Ok(Vec::new()) };
        let tops = match &named {
            Some(it) => {
                Vec::from_iter(snapshot.find_top(&it.name, it.architecture.as_deref(), &[file])?)
            }
            None => runnable_tops(&sources, file)?,
        };
        let version = self.workspace.documents.get(path).map(|document| document.version);
        let prepare = |top: Top| {
            let name = Place { file: sources.file(file), range: top.name_range.into() };
            let mut subject = Subject {
                uri: uri.clone(),
                version,
                top: top.name.clone(),
                name,
                sweep: Sweep::Transient,
            };
            let mut needs = BTreeSet::from([path.to_owned()]);
            let overrides = named.clone().map(RunArguments::for_top).unwrap_or_default();
            let launch = match Plan::new(&mut sources, file, top, overrides) {
                Ok(plan) => {
                    subject.sweep = plan.arguments.sweep();
                    let (request, files) = request(
                        project,
                        &mut sources,
                        file,
                        &plan,
                        self.preferences.preview_budget,
                    );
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
}

/// A problem's message with its file and line, for where it is not shown in place.
fn locate(problem: &Problem) -> String {
    let Place { file, range } = &problem.place;
    let name = file.path.file_name().unwrap_or_default().display();
    format!("{name}:{}: {}", file.position(range.start, None).0 + 1, problem.message)
}

fn request(
    project: &Project,
    sources: &mut Sources,
    top_file: FileId,
    plan: &Plan,
    budget: Budget,
) -> (Request, Vec<Arc<Source>>) {
    let others = plan
        .design
        .files()
        .into_iter()
        .filter(|it| *it != top_file && !sources.snapshot.is_bundled(*it));
    let ids: Vec<FileId> = [top_file].into_iter().chain(others).collect();
    let needed: Vec<Arc<Source>> = ids.into_iter().map(|file| sources.file(file)).collect();
    let listed = &project.survey.files;
    let text_of = |path: &Path| path.to_string_lossy().into_owned();
    let file = |source: &Arc<Source>| preview::File {
        path: text_of(&source.path),
        text: source.text.clone(),
        libraries: listed.get(&source.path).map(|it| it.libraries.clone()).unwrap_or_default(),
    };
    // An empty file keeps the libraries known that the design names but takes nothing from.
    let libraries: BTreeSet<&String> = listed.values().flat_map(|it| &it.libraries).collect();
    let placeholder = preview::File {
        path: text_of(&plan.source.path.join("libraries")),
        text: "".into(),
        libraries: libraries.into_iter().cloned().collect(),
    };
    let accuracy = project.survey.config.accuracy;
    let request = Request {
        files: needed.iter().map(file).chain([placeholder]).collect(),
        is_vhdl_1993: project.settings().revision == Revision::Vhdl1993,
        top: plan.top.name.clone(),
        architecture: plan.arguments.architecture().map(str::to_owned),
        accuracy: (accuracy.reltol, accuracy.abstol, accuracy.max_step.map(Time::femtoseconds)),
        roots: project.scope.roots().iter().map(|root| text_of(root)).collect(),
        budget: Budget {
            time: plan.arguments.timeout.map_or(budget.time, time::wall_clock),
            ..budget
        },
    };
    (request, needed)
}
