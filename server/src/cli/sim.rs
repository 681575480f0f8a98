//! `amsel sim`: runs a design, sends its results where they were asked for, and says how it went.

use std::io;
use std::path::PathBuf;
use std::time::{Duration, Instant};

use amsel_analysis::Severity;
use amsel_sim::{Options, Outcome, Recorder, Simulation, Status, UnknownProbe};
use serde_json::json;

use super::console::Console;
use super::human::{count, inert};
use super::top::with_plan;
use super::watcher::Watcher;
use super::{Failure, Input, summary};
use crate::plot::{Figure, Sweep};
use crate::problem::Sources;
use crate::project::text;
use crate::results::{Detail, Fork, Layout, NoiseBudget, Output, Sketch};
use crate::simulation::{Plan, RunArguments, time};

const TERMINAL_DETAIL: Detail = Detail { traces: 32, points: 4000, noise_shares: false };

pub(super) fn run(
    input: &Input,
    arguments: RunArguments,
    console: &mut Console,
) -> Result<(), Failure> {
    let (started, probes_are_users) = (Instant::now(), !arguments.probes.is_empty());
    with_plan(input, arguments, console, &mut |project, sources, plan, console| {
        let sweep = plan.arguments.sweep();
        if !plan.arguments.outputs.iter().all(|output| output.can_hold(sweep)) {
            return Err(Failure::Usage("a .vcd file holds only results over time".into()));
        }
        let options =
            plan.arguments.options(project.survey.config.accuracy, project.survey.config.limits);
        Run { plan, options, probes_are_users, analysis_time: started.elapsed() }
            .perform(sources, console)
    })
}

struct Run {
    plan: Plan,
    options: Options,
    /// Whether the probes come from the command line and not from the directive.
    probes_are_users: bool,
    analysis_time: Duration,
}

/// What is left to print once the files are closed.
#[derive(Default)]
struct Results {
    figure: Option<Figure>,
    noise: Option<(NoiseBudget, Layout)>,
    written: Vec<PathBuf>,
    write_errors: Vec<String>,
}

/// What kept an elaborated design from running.
enum Setback {
    Probe(UnknownProbe),
    Write(String),
}

fn cannot_write(output: &Output, error: &io::Error) -> String {
    format!("cannot write `{}`: {}", output.path.display(), text::describe(error))
}

fn status_name(status: Status) -> &'static str {
    match status {
        Status::Done => "done",
        Status::Failed => "failed",
        Status::Cancelled => "cancelled",
    }
}

impl Run {
    fn perform(&self, sources: &mut Sources, console: &mut Console) -> Result<(), Failure> {
        let Plan { arguments, design, .. } = &self.plan;
        // As JSON, the quiescent point is the only result that is printed without being asked for.
        let shows_figure = arguments.outputs.is_empty()
            && (!console.is_json() || arguments.sweep() == Sweep::QuiescentPoint);
        let mut watcher = Watcher::new(console, sources);
        let ran = match Simulation::elaborate(design, &self.options, &mut watcher) {
            Ok(simulation) => self.record(simulation, shows_figure),
            Err(outcome) => Ok((*outcome, Results::default())),
        };
        watcher.hide_bar();
        let (errors, interrupted) = (watcher.errors, watcher.was_interrupted());

        let (outcome, results) = ran.map_err(|setback| match setback {
            Setback::Write(message) => Failure::Run(message),
            Setback::Probe(unknown) if self.probes_are_users => {
                Failure::Usage(self.plan.describe_unknown_probe(&unknown))
            }
            Setback::Probe(unknown) => {
                console.problem(&self.plan.unknown_probe_problem(&unknown));
                Failure::Reported
            }
        })?;
        if let Some(figure) = &results.figure {
            summary::figure(figure, console);
        }
        if let Some((budget, layout)) = &results.noise {
            summary::noise(budget, layout, console);
        }
        if arguments.stats {
            summary::statistics(&outcome.statistics, self.analysis_time, console);
        }
        for diagnostic in &outcome.diagnostics {
            console.problem(&sources.problem(diagnostic.clone()));
        }
        results.write_errors.iter().for_each(|message| console.error(message));
        let succeeded =
            outcome.status == Status::Done && errors == 0 && results.write_errors.is_empty();
        self.conclude(&outcome, errors, interrupted, console);
        let is_analog = outcome.statistics.steps > 0 || arguments.sweep() != Sweep::Transient;
        if results.figure.is_some() && is_analog && !console.is_json() {
            self.mention_warnings(sources, console)?;
        }
        if !results.written.is_empty() && !console.is_json() {
            let names: Vec<_> =
                results.written.iter().map(|it| console.names.of_path(it)).collect();
            console.remark(&inert(&format!("Wrote {}", names.join(", "))));
        }
        if succeeded { Ok(()) } else { Err(Failure::Reported) }
    }

    /// An equation whose dimensions conflict still gives a plausible plot.
    fn mention_warnings(&self, sources: &Sources, console: &mut Console) -> Result<(), Failure> {
        let mut files = Vec::from_iter(self.plan.design.files());
        files.retain(|&file| !sources.snapshot.is_bundled(file));
        let diagnostics = sources.snapshot.diagnostics_of(&files)?.into_iter().flatten();
        let warnings = diagnostics.filter(|it| it.severity == Severity::Warning).count();
        if warnings > 0 {
            let warnings = count(warnings, "warning");
            console.remark(&format!("note: the design's files have {warnings}; see `amsel check`"));
        }
        Ok(())
    }

    fn record(
        &self,
        simulation: Simulation,
        shows_figure: bool,
    ) -> Result<(Outcome, Results), Setback> {
        let arguments = &self.plan.arguments;
        let sweep = arguments.sweep();
        let mut probes = simulation.probes(&arguments.probes).map_err(Setback::Probe)?;
        if arguments.outputs.is_empty() && !shows_figure && sweep != Sweep::Noise {
            probes.clear();
        }
        let title = self.plan.top.name.clone();
        let layout = Layout { title, sweep, probes, noise_sources: simulation.noise_sources() };

        let open = |output: &Output| {
            output
                .open(&layout, arguments.stop)
                .map_err(|it| Setback::Write(cannot_write(output, &it)))
        };
        let mut files = arguments.outputs.iter().map(open).collect::<Result<Vec<_>, _>>()?;
        let mut sketch = shows_figure.then(|| Sketch::new(&layout, TERMINAL_DETAIL));
        let mut budget = (sweep == Sweep::Noise).then(|| NoiseBudget::new(&layout));
        let mut fork = Fork(files.iter_mut().map(|file| file as &mut dyn Recorder).collect());
        fork.0.extend(sketch.as_mut().map(|sketch| sketch as &mut dyn Recorder));
        fork.0.extend(budget.as_mut().map(|budget| budget as &mut dyn Recorder));
        let outcome = simulation.run(&layout.probes, &mut fork);

        let mut results =
            Results { figure: sketch.map(|sketch| sketch.figure), ..Results::default() };
        for (file, output) in files.into_iter().zip(&arguments.outputs) {
            // A run that computed nothing has nothing to replace earlier results with.
            match file.has_rows.then(|| file.close()) {
                Some(Ok(())) => results.written.push(output.path.clone()),
                Some(Err(error)) => results.write_errors.push(cannot_write(output, &error)),
                None => {}
            }
        }
        Ok((outcome, Results { noise: budget.map(|budget| (budget, layout)), ..results }))
    }

    fn conclude(&self, outcome: &Outcome, errors: usize, interrupted: bool, console: &mut Console) {
        let (name, sweep) = (&self.plan.top.name, self.plan.arguments.sweep());
        if console.is_json() {
            return console.line(json!({
                "kind": "end",
                "top": name,
                "status": status_name(outcome.status),
                "time": outcome.end.seconds(),
                "chosen_stop": outcome.chosen_stop.map(|stop| stop.seconds()),
            }));
        }
        let end =
            if outcome.status == Status::Done { outcome.end } else { time::rounded(outcome.end) };
        let when = |word| {
            if sweep == Sweep::Transient { format!(" {word} {end}") } else { String::new() }
        };
        let mut line = match (outcome.status, sweep) {
            (Status::Cancelled, _) if interrupted => {
                format!("Interrupted {name}{}", when("at"))
            }
            (Status::Cancelled, _) => return,
            (Status::Failed, _) => format!("The run of {name} failed{}", when("at")),
            (Status::Done, Sweep::Transient) => format!("Simulated {name}{}", when("to")),
            (Status::Done, Sweep::QuiescentPoint) => format!("Found the quiescent point of {name}"),
            (Status::Done, Sweep::Ac) => format!("Swept the small-signal response of {name}"),
            (Status::Done, Sweep::Noise) => format!("Swept the noise of {name}"),
        };
        if outcome.status == Status::Done
            && outcome.chosen_stop.is_some()
            && sweep == Sweep::Transient
        {
            line += " (a time chosen from the design: set it with --stop)";
        }
        if errors > 0 {
            line += &format!(", with {} reported", count(errors, "error"));
        }
        console.remark(&inert(&line));
    }
}
