//! Finds the top that a command is about, and gathers its design.

use std::path::PathBuf;

use amsel_analysis::{FileId, Top};

use super::console::Console;
use super::{Failure, Input};
use crate::problem::{Problem, Sources};
use crate::project::{self, Project, Scope};
use crate::simulation::{Plan, Refusal, RunArguments, runnable_tops};

const MOST_TOPS_LISTED: usize = 20;

/// What a command does with the design of its top.
type Action<'a> =
    &'a mut dyn FnMut(&Project, &mut Sources, Plan, &mut Console) -> Result<(), Failure>;

pub(super) fn with_plan(
    input: &Input,
    arguments: RunArguments,
    console: &mut Console,
    action: Action,
) -> Result<(), Failure> {
    // One design needs one project, so every path joins the first.
    let mut scope = input.scopes()?.swap_remove(0);
    if !input.paths.is_empty() {
        scope.paths = input.absolute_paths()?;
    }
    with_plan_in(scope, input, arguments, console, action)
}

fn with_plan_in(
    scope: Scope,
    input: &Input,
    arguments: RunArguments,
    console: &mut Console,
    action: Action,
) -> Result<(), Failure> {
    // Taking a large database apart would only delay the exit.
    let project = std::mem::ManuallyDrop::new(Project::load(scope, input.revision));
    let config = &project.survey.config;
    config.problems.iter().for_each(|problem| console.problem(problem));
    if config.problems.iter().any(Problem::is_error) {
        return Err(Failure::Reported);
    }
    let snapshot = project.snapshot();
    let mut sources = Sources::new(&snapshot);
    let (file, top) = find_top(&project, &mut sources, &arguments, console)?;
    let path = snapshot.path(file);
    if let Some(inner) = project.survey.nested_config_of(&path) {
        // The top lies in a project of its own, below the folder that was named.
        let scope = Scope { paths: vec![path], ..Scope::configured(inner.clone()) };
        return with_plan_in(scope, input, arguments, console, action);
    }
    let plan = match Plan::new(&mut sources, file, top, arguments) {
        Ok(plan) => plan,
        Err(Refusal::Usage(why)) => return Err(Failure::Usage(why)),
        Err(Refusal::Cancelled) => return Err(amsel_analysis::Cancelled.into()),
        Err(Refusal::Problems(problems)) => {
            // A file that could not be read may be the one that is missed.
            let unread = project.problems().into_iter().filter(Problem::is_error);
            let advice = input.advice(&project.scope, &problems).filter(|_| !console.is_json());
            unread.chain(problems).for_each(|problem| console.problem(&problem));
            advice.iter().for_each(|advice| console.remark(advice));
            return Err(Failure::Reported);
        }
    };
    action(&project, &mut sources, plan, console)
}

/// Looks through the paths in order. With no name, the first path that has tops must have one.
fn find_top(
    project: &Project,
    sources: &mut Sources,
    arguments: &RunArguments,
    console: &mut Console,
) -> Result<(FileId, Top), Failure> {
    let snapshot = sources.snapshot;
    let ids = |paths: &Vec<PathBuf>| paths.iter().filter_map(|it| snapshot.file_id(it)).collect();
    let groups: Vec<Vec<FileId>> = project.survey.named.iter().map(ids).collect();
    let files = groups.concat();
    if let Some(wanted) = &arguments.top {
        let find = |files| snapshot.find_top(&wanted.name, wanted.architecture.as_deref(), files);
        if let Some(top) = find(&files)? {
            for file in files.chunks(1) {
                if find(file)?.is_some_and(|it| it.unit == top.unit) {
                    return Ok((file[0], top));
                }
            }
        }
    }
    let mut tops = Vec::new();
    for group in &groups {
        for &file in group {
            tops.extend(runnable_tops(snapshot, file)?.into_iter().map(|top| (file, top)));
        }
        if !tops.is_empty() {
            break;
        }
    }
    if arguments.top.is_none() && tops.len() == 1 {
        return Ok(tops.remove(0));
    }
    if tops.is_empty() {
        // The top may be hidden by a file that cannot be read or parsed.
        let mut errors = project.problems();
        errors.extend(
            project::check(sources, &files)?.into_iter().flatten().filter(|it| it.code == "syntax"),
        );
        errors.retain(Problem::is_error);
        errors.iter().for_each(|error| console.problem(error));
        if !errors.is_empty() {
            return Err(Failure::Reported);
        } else if files.is_empty() {
            return Err(Failure::no_files());
        }
    }
    let entry = |(file, top): &(FileId, Top)| {
        format!("\n  {}  ({})", top.name, console.names.of_path(&snapshot.path(*file)))
    };
    let mut list: String = tops.iter().take(MOST_TOPS_LISTED).map(entry).collect();
    if tops.len() > MOST_TOPS_LISTED {
        list += &format!("\n  and {} more", tops.len() - MOST_TOPS_LISTED);
    }
    Err(Failure::Usage(match (&arguments.top, tops.len()) {
        (Some(wanted), 0) => format!("found no entity or configuration `{}`", wanted.name),
        (Some(wanted), _) => {
            format!("found no entity or configuration `{}`; the tops are:{list}", wanted.name)
        }
        (None, 0) => {
            "found no top: an entity with an architecture, no ports, and a default for every \
                      generic. Write a test bench, or name an entity with --top"
                .into()
        }
        (None, several) => format!("found {several} tops; choose one with --top:{list}"),
    }))
}
