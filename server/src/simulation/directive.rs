//! The `-- amsel: sim ...` comment above a top, which holds its default options.

use std::ops::Range;
use std::sync::Arc;

use amsel_analysis::{Cancelled, FileId, Limits, Severity, Top};
use amsel_syntax::{Revision, SyntaxKind, SyntaxNode, SyntaxToken, comment_text, comments_above};
use clap::Parser;
use clap::error::{ContextKind, ErrorKind};

use super::arguments::{RunArguments, continues_time};
use crate::problem::{Place, Problem, Source, Sources};

const CODE: &str = "bad-directive";
const MARK: &str = "amsel:";

#[derive(Parser)]
#[command(name = "sim", disable_help_flag = true, args_override_self = true)]
struct Grammar {
    #[command(flatten)]
    arguments: RunArguments,
}

/// The options that `top`, in `file`, asks for.
pub(crate) fn arguments(file: &Arc<Source>, top: &Top) -> Result<RunArguments, Box<Problem>> {
    let Some(directive) = &top.directive else { return Ok(RunArguments::default()) };
    let parsed = parse(&directive.text).and_then(|arguments| match &arguments.top {
        Some(named) if named.name != top.name => Err((
            0..directive.text.len(),
            format!("this directive stands above `{}`, not `{}`", top.name, named.name),
        )),
        _ => Ok(arguments),
    });
    let mut arguments = parsed.map_err(|(range, message)| {
        let start = usize::from(directive.range.start());
        let place = Place { file: file.clone(), range: start + range.start..start + range.end };
        Box::new(Problem::new(Severity::Error, CODE, place, message))
    })?;
    if let Some(folder) = file.path.parent() {
        arguments.outputs.iter_mut().for_each(|output| output.path = folder.join(&output.path));
    }
    Ok(arguments)
}

/// Blames the directive of `top` for asking something that the design does not have.
pub(super) fn refusal(file: &Arc<Source>, top: &Top, message: String) -> Problem {
    let range = top.directive.as_ref().map_or(top.name_range, |directive| directive.range);
    Problem::new(Severity::Error, CODE, Place { file: file.clone(), range: range.into() }, message)
}

/// The faults of a file's directives. They are warnings: a comment cannot make a design illegal.
pub(crate) fn check(sources: &mut Sources, file: FileId) -> Result<Vec<Problem>, Cancelled> {
    let source = sources.file(file);
    if !source.text.contains(MARK) {
        return Ok(Vec::new());
    }
    let tops = sources.snapshot.tops(file)?;
    let faults = tops.iter().filter_map(|top| arguments(&source, top).err());
    let mut problems: Vec<_> =
        faults.map(|it| Problem { severity: Severity::Warning, ..*it }).collect();
    if source.text.matches(MARK).count() > tops.iter().filter(|top| top.directive.is_some()).count()
    {
        problems.extend(strays(&source));
    }
    Ok(problems)
}

/// The directives that nothing reads.
fn strays(source: &Arc<Source>) -> Vec<Problem> {
    let tree =
        amsel_syntax::parse_within(&source.text, Revision::default(), Limits::HIGHEST.nesting)
            .syntax();
    let is_directive = |token: &SyntaxToken| {
        let rest =
            token.kind().is_comment().then(|| comment_text(token).trim_start().strip_prefix(MARK));
        rest.flatten().is_some_and(|rest| rest.split_whitespace().next() == Some("sim"))
    };
    let can_run = |node: &SyntaxNode| {
        matches!(node.kind(), SyntaxKind::EntityDeclaration | SyntaxKind::ConfigurationDeclaration)
    };
    let last_above = |node| comments_above(&node).into_iter().rfind(is_directive);
    let read: Vec<SyntaxToken> =
        tree.descendants().filter(can_run).filter_map(last_above).collect();
    let tokens = tree.descendants_with_tokens().filter_map(|it| it.into_token());
    let stray = |token: SyntaxToken| {
        let place = Place { file: source.clone(), range: token.text_range().into() };
        Problem {
            help: Some(
                "put one directive directly above the `entity` line, below its `use` clauses"
                    .into(),
            ),
            ..Problem::new(Severity::Warning, CODE, place, "this directive has no effect here")
        }
    };
    tokens.filter(|token| is_directive(token) && !read.contains(token)).map(stray).collect()
}

#[cfg(fuzzing)]
pub fn fault_in_directive(text: &str) -> Option<Range<usize>> {
    parse(text).err().map(|(range, _)| range)
}

type Fault = (Range<usize>, String);

fn parse(text: &str) -> Result<RunArguments, Fault> {
    let words = split(text)?;
    if words.first().is_none_or(|(verb, _)| verb != "sim") {
        let range = words.first().map_or(0..0, |(_, range)| range.clone());
        return Err((range, "a directive starts with `sim`, as in `sim --stop 5ms`".into()));
    }
    let parsed = Grammar::try_parse_from(words.iter().map(|(word, _)| word));
    parsed.map(|grammar| grammar.arguments).map_err(|error| {
        let context = |kind| error.get(kind).map(ToString::to_string).filter(|it| !it.is_empty());
        let culprit = match error.kind() {
            ErrorKind::ValueValidation => context(ContextKind::InvalidValue),
            _ => context(ContextKind::InvalidArg).map(|it| it.split(' ').take(1).collect()),
        };
        let word = words.iter().rfind(|(word, _)| Some(word) == culprit.as_ref());
        let rendered = error.to_string();
        let mut message = rendered.lines().next().unwrap_or_default().replacen("error: ", "", 1);
        if let Some(similar) = context(ContextKind::SuggestedArg) {
            message += &format!("; did you mean '{similar}'?");
        }
        (word.map_or(0..text.len(), |(_, range)| range.clone()), message.replace('\'', "`"))
    })
}

/// Splits at spaces outside quotes. Unlike in a shell, a backslash is an ordinary character,
/// since it delimits extended identifiers.
fn split(text: &str) -> Result<Vec<(String, Range<usize>)>, Fault> {
    let mut words: Vec<(String, Range<usize>)> = Vec::new();
    let mut characters = text.char_indices().peekable();
    while let Some(&(start, first)) = characters.peek() {
        if first.is_whitespace() {
            characters.next();
            continue;
        }
        let (mut word, mut quote) = (String::new(), None);
        while let Some((_, next)) =
            characters.next_if(|(_, it)| quote.is_some() || !it.is_whitespace())
        {
            match quote {
                None if matches!(next, '"' | '\'') => quote = Some(next),
                Some(open) if next == open => quote = None,
                _ => word.push(next),
            }
        }
        let end = characters.peek().map_or(text.len(), |(at, _)| *at);
        if quote.is_some() {
            return Err((start..end, "this quote is never closed".into()));
        }
        match &mut words[..] {
            [.., (option, _), (value, range)] if continues_time(option, value, &word) => {
                value.push_str(&word);
                range.end = end;
            }
            // A second comment on the line.
            _ if &text[start..end] == "--" => break,
            _ => words.push((word, start..end)),
        }
    }
    Ok(words)
}

#[cfg(test)]
mod tests {
    use amsel_sim::Time;

    use super::*;

    #[test]
    fn words_are_split_as_people_write_them() {
        let arguments =
            parse(r#"sim --stop 1.5 us --probe 'y(*)' -g name='"a b"' --probe \V\ -- why"#)
                .unwrap();
        assert_eq!(arguments.stop, Some(Time::from_femtoseconds(1_500_000_000)));
        assert_eq!(arguments.probes, ["y(*)", r"\V\"]);
        assert_eq!(arguments.generics, [("name".into(), r#""a b""#.into())]);
    }

    #[test]
    fn a_fault_points_at_its_word() {
        for (text, culprit, says) in [
            ("sim --stop 5xs", "5xs", "not a unit of time"),
            ("sim --stp 5ms", "--stp", "did you mean"),
            ("sim --probe v --stop", "--stop", "value is required"),
            ("sim --probe 'v", "'v", "never closed"),
            ("sim --help", "--help", "unexpected"),
            ("run --stop 1ms", "run", "starts with `sim`"),
        ] {
            let (range, message) = parse(text).unwrap_err();
            assert_eq!(&text[range], culprit);
            assert!(message.contains(says), "{message}");
        }
    }
}
