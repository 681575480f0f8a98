//! The child's end of a preview: analyses the texts it is sent, runs the top, and replies.

use std::io::{self, BufRead, Write};
use std::path::{Path, PathBuf};
use std::process::exit;
use std::sync::Arc;
use std::thread;
use std::time::{Duration, Instant};

use amsel_analysis::{Database, Revision, Settings, Span};
use amsel_sim::{Analysis, FileAccess, Options, Simulation, Status, Stop, Time};

use super::waves::{self, Note, Waves};
use super::{Budget, FileIndex, Origin, Remark, Reply, Request, insights};
use crate::problem::{Place, Problem, Source, Sources};
use crate::simulation::arguments::TopName;
use crate::simulation::transcript::Transcript;
use crate::simulation::{Accuracy, Plan, Refusal, RunArguments};

pub(super) const OUT_OF_TIME: i32 = 3;
pub(super) const OUT_OF_MEMORY: i32 = 4;

/// The engine stops itself on time, with a better message and the results so far.
const GRACE: Duration = Duration::from_secs(2);
const WATCH_INTERVAL: Duration = Duration::from_millis(20);

pub(crate) fn main() -> io::Result<()> {
    let mut line = String::new();
    io::stdin().lock().read_line(&mut line)?;
    if !line.ends_with('\n') {
        // The server has ended already.
        return Ok(());
    }
    let request: Request = serde_json::from_str(&line)?;
    thread::spawn(|| {
        io::copy(&mut io::stdin(), &mut io::sink()).ok();
        exit(1);
    });
    let budget = request.budget;
    thread::spawn(move || watch(budget));
    let reply = serde_json::to_vec(&preview(&request))?;
    io::stdout().write_all(&reply)?;
    io::stdout().flush()
}

fn watch(budget: Budget) {
    let deadline = Instant::now() + budget.time + GRACE;
    while Instant::now() < deadline {
        thread::sleep(WATCH_INTERVAL);
        if memory_stats::memory_stats().is_some_and(|it| it.physical_mem > budget.bytes) {
            exit(OUT_OF_MEMORY);
        }
    }
    exit(OUT_OF_TIME);
}

fn preview(request: &Request) -> Reply {
    // Taking the database apart would only delay the reply.
    let mut database = std::mem::ManuallyDrop::new(Database::new());
    let revision = if request.is_vhdl_1993 { Revision::Vhdl1993 } else { Revision::Vhdl2008 };
    let limits = request.limits.of_analysis();
    database.set_settings(Settings { revision, limits, ..Settings::default() });
    let netlists = request.files.iter().filter(|it| it.is_netlist);
    let netlists: Vec<_> = netlists.map(|it| (PathBuf::from(&it.path), it.text.clone())).collect();
    database.set_netlist_reader(std::sync::Arc::new(move |path| {
        let sent = netlists.iter().find(|(own, _)| own == path);
        sent.map(|(_, text)| text.clone()).ok_or_else(|| "this file is not in the design".into())
    }));
    let add = |file: &super::File| {
        database.set_file(Path::new(&file.path), file.text.clone(), &file.libraries)
    };
    let files: Vec<_> = request.files.iter().filter(|it| !it.is_netlist).map(add).collect();
    let snapshot = database.snapshot();
    let mut sources = Sources::new(&snapshot);

    let failed = |why: String| Reply { failure: Some(why), ..Reply::default() };
    let architecture = request.architecture.clone();
    let Ok(Some(top)) = snapshot.find_top(&request.top, architecture.as_deref(), &files[..1])
    else {
        return failed(format!("found no `{}`", request.top));
    };
    let overrides = RunArguments::for_top(TopName { name: request.top.clone(), architecture });
    match Plan::new(&mut sources, files[0], top, overrides) {
        Ok(plan) => Worker { request, sources, plan, added: Vec::new() }.run(),
        Err(Refusal::Problems(problems)) => {
            failed(problems.first().map(|it| it.message.clone()).unwrap_or_default())
        }
        Err(Refusal::Usage(why)) => failed(why),
        Err(Refusal::Cancelled) => failed("analysis was cancelled".into()),
    }
}

struct Worker<'a> {
    request: &'a Request,
    sources: Sources<'a>,
    plan: Plan,
    /// The files for [`Reply::files`].
    added: Vec<Arc<Source>>,
}

impl Worker<'_> {
    fn options(&self) -> Options {
        let (reltol, abstol, max_step) = self.request.accuracy;
        let accuracy = Accuracy { reltol, abstol, max_step: max_step.map(Time::from_femtoseconds) };
        let mut options = self.plan.arguments.options(accuracy, self.request.limits);
        if options.stop == Stop::WhenIdle {
            options.stop = Stop::Chosen;
        }
        options.files = FileAccess::Sandboxed {
            current: self.plan.source.path.parent().map(Path::to_owned).unwrap_or_default(),
            roots: self.request.roots.iter().map(PathBuf::from).collect(),
        };
        options.limits.timeout = Some(self.request.budget.time);
        options.limits.memory = options.limits.memory.min(self.request.budget.bytes / 2);
        options
    }

    fn run(mut self) -> Reply {
        let options = self.options();
        let mut transcript = Transcript::default();
        let elaborated = Simulation::elaborate(&self.plan.design, &options, &mut transcript);
        let found = Vec::from_iter(
            elaborated.iter().flat_map(|it| insights::gather(&self.plan.design, it)),
        );
        let ran = self.request.simulates.then(|| match elaborated {
            Ok(simulation) => waves::record(&self.plan, self.request, simulation)
                .map(|(outcome, waves)| (outcome, Some(waves))),
            Err(outcome) => Ok((*outcome, None)),
        });
        let mut reply = Reply::default();
        for insight in found {
            reply.insights.extend(insight.moved(|Place { file, range }| {
                let place = Place { file: self.sources.file(*file), range: range.clone() };
                Some(self.indexed(&place))
            }));
        }
        let mut problems = Vec::new();
        let failed = match ran {
            None => false,
            Some(Ok((outcome, waves))) => {
                problems = self.sources.problems(outcome.diagnostics);
                reply.end = outcome.end.femtoseconds();
                reply.chosen_stop = outcome.chosen_stop.map(Time::femtoseconds);
                if let Some(waves) = waves {
                    self.add_waves(waves, &mut reply);
                }
                outcome.status != Status::Done
            }
            Some(Err(unknown)) => {
                problems.push(self.plan.unknown_probe_problem(&unknown));
                true
            }
        };
        problems.extend(transcript.problems(&mut self.sources));
        if failed {
            let error = problems.iter().find(|problem| problem.is_error());
            reply.failure = Some(
                error.map_or("the design stopped with an error".into(), |it| it.message.clone()),
            );
        }
        reply.problems =
            problems.into_iter().filter_map(|problem| self.portable(problem)).collect();
        let files = self.added.iter().map(|it| (it.path.to_string_lossy().into(), it.text.clone()));
        Reply { transcript: transcript.lines, files: files.collect(), ..reply }
    }

    fn add_waves(&mut self, waves: Waves, reply: &mut Reply) {
        let Waves { figure, origins, sparklines, mut quiescent_values } = waves;
        if figure.sweep.is_over_frequency() {
            quiescent_values = self.quiescent_values().unwrap_or_default();
        }
        reply.figure = Some(figure);
        let origin =
            |(span, origin)| Origin { declaration: Some(self.declaration(span)), ..origin };
        reply.origins = origins.into_iter().map(origin).collect();
        reply.sparklines = self.remarks(sparklines);
        reply.quiescent_values = self.remarks(quiescent_values);
    }

    /// A sweep records only small signals, so its quiescent point takes a run of its own.
    fn quiescent_values(&self) -> Option<Vec<Note>> {
        let mut options = self.options();
        options.analysis = Analysis::OperatingPoint;
        let mut transcript = Transcript::default();
        let simulation =
            Simulation::elaborate(&self.plan.design, &options, &mut transcript).ok()?;
        waves::quiescent_values(&self.plan, &self.request.more_probes, simulation)
    }

    fn remarks(&mut self, notes: Vec<Note>) -> Vec<Remark> {
        let remark = |Note { declaration, name, text, brief }| Remark {
            declaration: self.declaration(declaration),
            name,
            text,
            brief,
        };
        notes.into_iter().map(remark).collect()
    }

    fn declaration(&mut self, span: Span) -> Place<FileIndex> {
        let place = self.sources.place(span);
        self.indexed(&place)
    }

    fn indexed(&mut self, Place { file, range }: &Place) -> Place<FileIndex> {
        let sent = self.request.files.iter().position(|it| Path::new(&it.path) == file.path);
        let added = || {
            FileIndex::Added(self.added.iter().position(|it| it.path == file.path).unwrap_or_else(
                || {
                    self.added.push(file.clone());
                    self.added.len() - 1
                },
            ))
        };
        Place { file: sent.map_or_else(added, FileIndex::Sent), range: range.clone() }
    }

    fn portable(&mut self, mut problem: Problem) -> Option<Problem<FileIndex>> {
        // No editor has a bundled file open, so a fault in one is shown on the top.
        if problem.place.file.is_bundled() {
            problem.message += &format!(" (in {})", problem.place.file.path.display());
            let place = std::mem::replace(&mut problem.place, self.plan.name_place());
            problem.related.insert(0, (place, "the fault is here".into()));
        }
        problem.moved(|place| Some(self.indexed(place)))
    }
}
