//! Elaborates a design without running it, for `amsel check --elaborate` and `amsel lower`.

use std::time::Duration;

use amsel_analysis::{Diagnostic, Severity};
use amsel_sim::{FileAccess, Options, Outcome};

use crate::problem::{Problem, Sources};
use crate::project::Project;
use crate::simulation::Plan;
use crate::simulation::transcript::Transcript;

const TIMEOUT: Duration = Duration::from_secs(60);

pub(super) fn options(project: &Project, plan: &Plan) -> Options {
    let mut options =
        plan.arguments.options(project.survey.config.accuracy, project.survey.config.limits);
    // Elaboration opens the design's files, and a check must not truncate them.
    let current = std::env::current_dir().unwrap_or_default();
    let roots = project.scope.roots().into_iter().chain([current.clone()]).collect();
    options.files = FileAccess::Sandboxed { current, roots };
    options.limits.timeout.get_or_insert(TIMEOUT);
    options
}

pub(super) fn problems(
    checked: Result<Vec<Diagnostic>, Box<Outcome>>,
    transcript: Transcript,
    sources: &mut Sources,
    plan: &Plan,
) -> Vec<Problem> {
    let failed = checked.is_err();
    let mut problems = transcript.problems(sources);
    problems.extend(sources.problems(checked.unwrap_or_else(|outcome| outcome.diagnostics)));
    if failed && !problems.iter().any(Problem::is_error) {
        let message = format!("`{}` stopped itself during elaboration", plan.top.name);
        problems.push(Problem::new(Severity::Error, "assertion", plan.name_place(), message));
    }
    problems
}
