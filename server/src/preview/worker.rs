//! The child's end of a preview: analyses the texts it is sent, runs the top, and replies.

use std::io::{self, BufRead, Write};
use std::path::{Path, PathBuf};
use std::process::exit;
use std::thread;
use std::time::{Duration, Instant};

use amsel_analysis::{Database, Revision, Settings, Span};
use amsel_sim::{
    FileAccess, Options, Outcome, Probe, Simulation, Status, Stop, Time, UnknownProbe,
};
use rustc_hash::FxHashMap;

use super::{Budget, FileIndex, Reply, Request, Sparkline};
use crate::plot::{self, Figure, Sweep};
use crate::problem::{Place, Problem, Sources};
use crate::results::{Detail, Layout, Part, Sketch};
use crate::simulation::arguments::TopName;
use crate::simulation::transcript::Transcript;
use crate::simulation::{Accuracy, Plan, Refusal, RunArguments};

pub(super) const OUT_OF_TIME: i32 = 3;
pub(super) const OUT_OF_MEMORY: i32 = 4;

/// The engine stops itself on time, with a better message and the results so far.
const GRACE: Duration = Duration::from_secs(2);
const WATCH_INTERVAL: Duration = Duration::from_millis(20);
const MOST_PROBES: usize = 128;
const MOST_SPARKLINES: usize = 256;
const SPARKLINES_PER_OBJECT: usize = 4;
const SPARKLINE_WIDTH: usize = 16;
const DETAIL: Detail =
    Detail { traces: 2 * (MOST_PROBES + MOST_SPARKLINES), points: 4000, noise_shares: true };

pub(crate) fn main() -> io::Result<()> {
    let mut line = String::new();
    io::stdin().lock().read_line(&mut line)?;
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
    database.set_settings(Settings { revision, ..Settings::default() });
    let add = |file: &super::File| {
        database.set_file(Path::new(&file.path), file.text.clone(), &file.libraries)
    };
    let files: Vec<_> = request.files.iter().map(add).collect();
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
        Ok(plan) => Worker { request, sources, plan }.run(),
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
}

/// A run's waveforms, with the declarations that get sparklines.
struct Waves {
    figure: Figure,
    sparklines: Vec<(Span, String, String)>,
}

impl Worker<'_> {
    fn options(&self) -> Options {
        let (reltol, abstol, max_step) = self.request.accuracy;
        let accuracy = Accuracy { reltol, abstol, max_step: max_step.map(Time::from_femtoseconds) };
        let mut options = self.plan.arguments.options(accuracy);
        if options.stop == Stop::WhenIdle {
            options.stop = Stop::Chosen;
        }
        options.files = FileAccess::Sandboxed {
            current: self.plan.source.path.parent().map(Path::to_owned).unwrap_or_default(),
            roots: self.request.roots.iter().map(PathBuf::from).collect(),
        };
        options.limits.timeout = Some(self.request.budget.time);
        options.limits.memory = self.request.budget.bytes / 2;
        options
    }

    fn run(mut self) -> Reply {
        let options = self.options();
        let mut transcript = Transcript::default();
        let ran = match Simulation::elaborate(&self.plan.design, &options, &mut transcript) {
            Ok(simulation) => {
                record(&self.plan, simulation).map(|(outcome, waves)| (outcome, Some(waves)))
            }
            Err(outcome) => Ok((*outcome, None)),
        };
        let mut reply = Reply::default();
        let mut problems = Vec::new();
        let failed = match ran {
            Ok((outcome, waves)) => {
                problems = self.sources.problems(outcome.diagnostics);
                reply.end = outcome.end.femtoseconds();
                reply.chosen_stop = outcome.chosen_stop.map(Time::femtoseconds);
                if let Some(Waves { figure, sparklines }) = waves {
                    reply.figure = Some(figure);
                    for (span, name, text) in sparklines {
                        let place = self.sources.place(span);
                        let declaration = self.indexed(&place);
                        reply.sparklines.extend(declaration.map(|declaration| Sparkline {
                            declaration,
                            name,
                            text,
                        }));
                    }
                }
                outcome.status != Status::Done
            }
            Err(unknown) => {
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
        Reply { transcript: transcript.lines, ..reply }
    }

    fn indexed(&self, place: &Place) -> Option<Place<FileIndex>> {
        let index =
            self.request.files.iter().position(|it| Path::new(&it.path) == place.file.path)?;
        Some(Place { file: FileIndex(index), range: place.range.clone() })
    }

    fn portable(&self, mut problem: Problem) -> Option<Problem<FileIndex>> {
        // No editor has a bundled file open, so a fault in one is shown on the top.
        if problem.place.file.is_bundled() {
            problem.message += &format!(" (in {})", problem.place.file.path.display());
            problem.place = self.plan.name_place();
        }
        problem.moved(|place| self.indexed(place))
    }
}

/// Records the directive's probes for the figure, and the top's other objects for their sparklines.
fn record(plan: &Plan, simulation: Simulation) -> Result<(Outcome, Waves), UnknownProbe> {
    let mut probes = simulation.probes(&plan.arguments.probes)?;
    let left_out = probes.len().saturating_sub(MOST_PROBES);
    probes.truncate(MOST_PROBES);
    let asked = probes.len();
    let mut others = simulation.probes(&[])?;
    others.retain(first_few_of_each_object());
    others.retain(|other| !probes.contains(other));
    probes.extend(others.into_iter().take(MOST_SPARKLINES));

    let (title, sweep) = (plan.top.name.clone(), plan.arguments.sweep());
    let layout = Layout { title, sweep, probes, noise_sources: simulation.noise_sources() };
    let mut sketch = Sketch::new(&layout, DETAIL);
    let outcome = simulation.run(&layout.probes, &mut sketch);

    let Sketch { columns, mut figure, .. } = sketch;
    let mut is_among_first = first_few_of_each_object();
    let shown = columns.iter().zip(&figure.traces).filter(|(column, trace)| {
        matches!(column.part, Part::Whole | Part::Magnitude | Part::Noise)
            && !trace.points.is_empty()
            && is_among_first(column.probe)
    });
    let sparklines = shown.map(|(column, trace)| {
        let text = match sweep {
            Sweep::QuiescentPoint => format!("= {}", plot::text::last_value(trace, 4)),
            _ => format!(
                "{} {}",
                plot::text::sparkline(&figure, trace, SPARKLINE_WIDTH),
                plot::text::range(trace)
            ),
        };
        (column.probe.declaration, column.probe.name.clone(), text)
    });
    let sparklines = sparklines.collect();
    figure.traces.truncate(columns.partition_point(|column| column.index < asked));
    figure.left_out = left_out;
    Ok((outcome, Waves { figure, sparklines }))
}

/// A filter that keeps a long array from crowding out the objects after it.
fn first_few_of_each_object() -> impl FnMut(&Probe) -> bool {
    let mut counts: FxHashMap<Span, usize> = FxHashMap::default();
    move |probe| {
        let count = counts.entry(probe.declaration).or_default();
        *count += 1;
        *count <= SPARKLINES_PER_OBJECT
    }
}
