//! `amsel lower`.

use std::path::{Path, PathBuf};

use amsel_sim::Simulation;
use clap::Args;
use serde_json::json;

use super::console::Console;
use super::top::with_plan;
use super::{Failure, Input, elaboration, interrupt};
use crate::lowering::{self, Lowered};
use crate::problem::Sources;
use crate::project::{Project, text};
use crate::simulation::arguments::{TopName, parse_generic};
use crate::simulation::transcript::Transcript;
use crate::simulation::{Plan, RunArguments};
use crate::staged;

#[derive(Args)]
pub(super) struct Arguments {
    /// Entity or configuration to write, as NAME or 'NAME(ARCHITECTURE)'
    #[arg(long, value_name = "NAME", value_parser = TopName::parse)]
    top: Option<TopName>,
    /// Set a generic of the top; repeatable
    #[arg(short = 'g', long = "generic", value_name = "NAME=VALUE", value_parser = parse_generic)]
    generics: Vec<(String, String)>,
    /// Write to this file [default: standard output]
    #[arg(short = 'o', long, value_name = "FILE")]
    output: Option<PathBuf>,
}

pub(super) fn run(
    input: &Input,
    arguments: Arguments,
    console: &mut Console,
) -> Result<(), Failure> {
    let Arguments { top, generics, output } = arguments;
    let mut wanted = top.map(RunArguments::for_top).unwrap_or_default();
    wanted.generics = generics;
    with_plan(input, wanted, console, &mut |project, sources, plan, console| {
        let text = lowered(project, sources, &plan, console)?;
        match &output {
            Some(path) => save(path, &text, sources, &plan)?,
            None if console.is_json() => console.record(json!({ "kind": "lowered", "text": text })),
            None => console.line(text.trim_end()),
        }
        Ok(())
    })
}

fn lowered(
    project: &Project,
    sources: &mut Sources,
    plan: &Plan,
    console: &mut Console,
) -> Result<String, Failure> {
    let (options, mut transcript) = (elaboration::options(project, plan), Transcript::default());
    let revision = project.settings().revision;
    let lowered = Simulation::elaborate(&plan.design, &options, &mut transcript)
        .map(|simulation| lowering::lower(sources.snapshot, plan, revision, &simulation, &options));
    let problems = match lowered {
        Ok(Ok(Lowered { text, warning })) => {
            warning.into_iter().for_each(|it| console.problem(&sources.problem(it)));
            return Ok(text);
        }
        Ok(Err(refusal)) => vec![sources.problem(*refusal)],
        Err(outcome) => elaboration::problems(Err(outcome), transcript, sources, plan),
    };
    problems.iter().for_each(|problem| console.problem(problem));
    Err(Failure::Reported)
}

fn save(path: &Path, text: &str, sources: &Sources, plan: &Plan) -> Result<(), Failure> {
    let name = path.display();
    let mut files = plan.design.files().into_iter().filter(|&it| !sources.snapshot.is_bundled(it));
    if let Ok(target) = path.canonicalize()
        && files.any(|it| sources.snapshot.path(it).canonicalize().is_ok_and(|it| it == target))
    {
        return Err(Failure::Usage(format!(
            "`{name}` is a source of this design; choose another file"
        )));
    }
    interrupt::quit_tidily();
    staged::replace(path, text.as_bytes())
        .map_err(|error| Failure::Run(format!("cannot write `{name}`: {}", text::describe(&error))))
}
