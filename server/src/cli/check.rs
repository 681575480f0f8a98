//! `amsel check`.

use std::collections::VecDeque;
use std::path::{Path, PathBuf};

use amsel_analysis::{FileId, Severity};
use amsel_sim::Simulation;
use rustc_hash::FxHashSet;

use super::console::Console;
use super::human::count;
use super::{Failure, Input, elaboration};
use crate::problem::{Problem, Sources};
use crate::project::{self, Project, Scope};
use crate::simulation::transcript::Transcript;
use crate::simulation::{Plan, Refusal, RunArguments, runnable_tops};

const MOST_HINTS_UNASKED: usize = 10;

pub(super) fn run(
    input: &Input,
    elaborate: bool,
    all_hints: bool,
    console: &mut Console,
) -> Result<(), Failure> {
    let mut scopes = VecDeque::from(input.scopes()?);
    let mut checked = FxHashSet::default();
    let mut problems = Vec::new();
    while let Some(scope) = scopes.pop_front() {
        let project = Project::load(scope, input.revision);
        let survey = &project.survey;
        scopes.extend(survey.nested.iter().cloned().map(Scope::configured));

        let is_ours = |path: &Path| survey.nested_config_of(path).is_none();
        let named = survey.named.iter().flatten();
        let named: Vec<&PathBuf> =
            named.filter(|it| is_ours(it) && checked.insert((*it).clone())).collect();
        let is_asked_about =
            |path: &Path| !survey.files.contains_key(path) || named.iter().any(|it| *it == path);
        let concerns_us =
            |it: &Problem| is_ours(&it.place.file.path) && is_asked_about(&it.place.file.path);
        problems.extend(project.problems().into_iter().filter(concerns_us));

        let snapshot = project.snapshot();
        let mut sources = Sources::new(&snapshot);
        let files: Vec<FileId> = named.iter().filter_map(|path| snapshot.file_id(path)).collect();
        // Several architectures may share a netlist, and so its faults.
        let mut seen = FxHashSet::default();
        let found = project::check(&mut sources, &files)?.into_iter().flatten();
        problems.extend(found.filter(|problem| seen.insert(identity(problem))));
        if elaborate {
            elaborate_tops(&project, &mut sources, &files, &mut problems)?;
        }
        // Taking a large database apart would only delay the exit.
        std::mem::forget(project);
    }
    if checked.is_empty() && problems.is_empty() {
        return Err(Failure::no_files());
    }
    print(&problems, checked.len(), all_hints, console);
    if let Some(advice) =
        input.advice(&input.scopes()?[0], &problems).filter(|_| !console.is_json())
    {
        console.remark(&advice);
    }
    if problems.iter().any(Problem::is_error) { Err(Failure::Reported) } else { Ok(()) }
}

fn identity(problem: &Problem) -> (PathBuf, std::ops::Range<usize>, String) {
    (problem.place.file.path.clone(), problem.place.range.clone(), problem.message.clone())
}

/// Adds the faults of whole designs that are not among `problems` yet.
fn elaborate_tops(
    project: &Project,
    sources: &mut Sources,
    files: &[FileId],
    problems: &mut Vec<Problem>,
) -> Result<(), Failure> {
    let mut known: FxHashSet<_> = problems.iter().map(identity).collect();
    for &file in files {
        for top in runnable_tops(sources.snapshot, file)? {
            let found = match Plan::new(sources, file, top, RunArguments::default()) {
                Ok(plan) => elaborate(project, sources, &plan),
                Err(Refusal::Problems(errors)) => errors,
                Err(Refusal::Usage(why)) => return Err(Failure::Run(why)),
                Err(Refusal::Cancelled) => return Err(amsel_analysis::Cancelled.into()),
            };
            problems.extend(found.into_iter().filter(|problem| known.insert(identity(problem))));
        }
    }
    Ok(())
}

fn elaborate(project: &Project, sources: &mut Sources, plan: &Plan) -> Vec<Problem> {
    let (options, mut transcript) = (elaboration::options(project, plan), Transcript::default());
    let checked =
        Simulation::elaborate(&plan.design, &options, &mut transcript).map(Simulation::check);
    elaboration::problems(checked, transcript, sources, plan)
}

fn print(problems: &[Problem], files: usize, all_hints: bool, console: &mut Console) {
    if console.is_json() {
        return problems.iter().for_each(|problem| console.problem(problem));
    }
    let of = |severity| problems.iter().filter(move |problem| problem.severity == severity);
    let [hints, warnings, errors] =
        [Severity::Hint, Severity::Warning, Severity::Error].map(|it| of(it).count());
    let shows_hints = all_hints || errors == 0 && hints <= MOST_HINTS_UNASKED;
    if shows_hints && hints > 0 {
        of(Severity::Hint).for_each(|hint| console.problem(hint));
        console.line("");
    }
    // The worst come last, next to the prompt.
    for severity in [Severity::Info, Severity::Warning, Severity::Error] {
        of(severity).for_each(|problem| console.problem(problem));
    }
    let mut totals = vec![if errors == 0 { "no errors".into() } else { count(errors, "error") }];
    totals.extend((warnings > 0).then(|| count(warnings, "warning")));
    let more = if shows_hints { "" } else { " (list with --hints)" };
    totals.extend((hints > 0).then(|| count(hints, "hint") + more));
    console.line(format!("Checked {}: {}", count(files, "file"), totals.join(", ")));
}
