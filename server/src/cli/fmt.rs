//! `amsel fmt`.

use std::collections::VecDeque;
use std::path::Path;

use amsel_analysis::{Revision, Severity};
use amsel_syntax::{FormatError, Indentation};
use clap::Args;
use rustc_hash::FxHashSet;
use serde_json::json;

use super::console::Console;
use super::human::{count, inert};
use super::saved_file::SavedFile;
use super::{Failure, Input, interrupt};
use crate::problem::{Place, Problem, Source};
use crate::project::{Limits, Scope, text};
use crate::staged;

#[derive(Args)]
pub(super) struct Arguments {
    /// Change nothing; list the files that would change, and fail if there are any
    #[arg(long)]
    check: bool,
    /// Spaces for each level, or `tab`
    #[arg(long, value_name = "N", default_value = "2", value_parser = parse_indentation)]
    indent: Indentation,
}

fn parse_indentation(text: &str) -> Result<Indentation, String> {
    match text.parse() {
        Ok(spaces @ 1..=16) => Ok(Indentation::Spaces(spaces)),
        _ if text == "tab" => Ok(Indentation::Tab),
        _ => Err("expected a number from 1 to 16, or `tab`".into()),
    }
}

pub(super) fn run(
    input: &Input,
    arguments: &Arguments,
    console: &mut Console,
) -> Result<(), Failure> {
    interrupt::quit_tidily();
    let mut scopes = VecDeque::from(input.scopes()?);
    let mut seen = FxHashSet::default();
    let (mut changed, mut failed) = (0, 0);
    while let Some(scope) = scopes.pop_front() {
        let survey = scope.survey();
        scopes.extend(survey.nested.iter().cloned().map(Scope::configured));
        // A broken configuration may be the one that would have kept files out.
        survey.config.problems.iter().for_each(|problem| console.problem(problem));
        if survey.config.problems.iter().any(Problem::is_error) {
            return Err(Failure::Reported);
        }
        let settings = &survey.config.settings;
        for path in survey.named.iter().flatten() {
            let libraries = survey.files.get(path).map_or(&[][..], |it| &it.libraries);
            let is_foreign = libraries.iter().any(|it| settings.third_party.contains(it))
                && !scope.paths.contains(path);
            if is_foreign || survey.nested_config_of(path).is_some() || !seen.insert(path.clone()) {
                continue;
            }
            let revision = input.revision.unwrap_or(settings.revision);
            match format_file(path, revision, survey.config.limits, arguments) {
                Ok(None) => {}
                Ok(Some(line)) => {
                    changed += 1;
                    announce(path, line, arguments.check, console);
                }
                Err(problems) => {
                    failed += 1;
                    problems.iter().for_each(|problem| console.problem(problem));
                }
            }
        }
    }
    if seen.is_empty() {
        return Err(Failure::no_files());
    }
    if !console.is_json() {
        let verb = if arguments.check { "would change" } else { "changed" };
        let left = if failed > 0 { format!(", {failed} left with errors") } else { String::new() };
        console.line(format!("{}: {changed} {verb}{left}", count(seen.len(), "file")));
    }
    if failed > 0 || arguments.check && changed > 0 { Err(Failure::Reported) } else { Ok(()) }
}

fn announce(path: &Path, line: usize, is_check: bool, console: &mut Console) {
    let file = console.names.of_path(path);
    if console.is_json() {
        let kind = if is_check { "unformatted" } else { "formatted" };
        console.record(json!({ "kind": kind, "file": file, "line": line }));
    } else if is_check {
        console.line(format!("{}:{line}: would be formatted", inert(&file)));
    } else {
        console.line(format!("Formatted {}", inert(&file)));
    }
}

/// Gives the first line that differs, if any does.
fn format_file(
    path: &Path,
    revision: Revision,
    limits: Limits,
    arguments: &Arguments,
) -> Result<Option<usize>, Vec<Problem>> {
    let fault = |code, message: String| {
        vec![Problem::new(Severity::Error, code, Place::of_file(path), message)]
    };
    let saved =
        SavedFile::read(path, limits.file_size).map_err(|error| vec![error.problem(path)])?;
    let formatted = match amsel_syntax::format_within(
        &saved.text,
        revision,
        arguments.indent,
        limits.nesting,
    ) {
        Ok(formatted) if formatted == saved.text => return Ok(None),
        Ok(formatted) => formatted,
        Err(FormatError::Syntax(_)) => {
            return Err(syntax_errors(path, saved.text, revision, limits));
        }
        Err(FormatError::Unfaithful) => {
            return Err(fault("unsupported", "formatting would change this file's tokens".into()));
        }
    };
    if !arguments.check {
        staged::replace(path, &saved.encode(&formatted)).map_err(|error| {
            fault("unwritable-file", format!("cannot write this file: {}", text::describe(&error)))
        })?;
    }
    let [old, new] = [saved.text, formatted].map(text::normalize);
    let same = old.bytes().zip(new.bytes()).take_while(|(old, new)| old == new);
    Ok(Some(1 + same.filter(|it| it.0 == b'\n').count()))
}

/// Found again in the text as problems show it, with other line ends.
fn syntax_errors(path: &Path, text: String, revision: Revision, limits: Limits) -> Vec<Problem> {
    let file = Source::new(path, text::normalize(text));
    let parse = amsel_syntax::parse_within(&file.text, revision, limits.nesting);
    let errors = parse.diagnostics().iter().filter(|it| it.kind.is_error());
    errors
        .map(|error| {
            let place = Place { file: file.clone(), range: error.range.into() };
            let code = error.kind.code();
            let help = (code == "limit-exceeded")
                .then(|| "raise `nesting` under `[limits]` in amsel.toml".into());
            Problem { help, ..Problem::new(Severity::Error, code, place, &error.message) }
        })
        .collect()
}
