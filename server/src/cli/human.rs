//! Diagnostics and reports as people read them, in the manner of rustc.

use std::borrow::Cow;
use std::ops::Range;

use amsel_analysis::Severity;
use amsel_sim::{Report, ReportSeverity};
use annotate_snippets::renderer::{AnsiColor, Style};
use annotate_snippets::{
    Annotation, AnnotationKind, Group, Level, Origin, Patch, Renderer, Snippet,
};
use line_index::WideEncoding;

use super::console::FileNames;
use crate::problem::{Place, Problem, Source};
use crate::simulation::transcript;

/// `text` with no character that a terminal would obey.
pub(super) fn inert(text: &str) -> Cow<'_, str> {
    let is_command = |it: char| it.is_control() && !matches!(it, '\n' | '\t');
    if !text.contains(is_command) {
        return text.into();
    }
    let shown = |it: char| if is_command(it) { it.escape_default().to_string() } else { it.into() };
    text.chars().map(shown).collect::<String>().into()
}

fn painted(text: &str, colour: AnsiColor, colours: bool) -> String {
    let style = if colours { colour.on_default().bold() } else { Style::new() };
    format!("{style}{text}{style:#}")
}

fn location(place: &Place, names: &FileNames) -> String {
    let (line, column) = place.file.position(place.range.start, Some(WideEncoding::Utf32));
    format!("{}:{}:{}", inert(&names.of(&place.file)), line + 1, column + 1)
}

pub(super) fn error(message: &str, colours: bool) -> String {
    format!("{}: {}", painted("error", AnsiColor::BrightRed, colours), inert(message))
}

pub(super) fn report(report: &Report, at: &Place, names: &FileNames, colours: bool) -> String {
    let colour = match report.severity {
        ReportSeverity::Note => AnsiColor::BrightGreen,
        ReportSeverity::Warning => AnsiColor::Yellow,
        ReportSeverity::Error | ReportSeverity::Failure => AnsiColor::BrightRed,
    };
    let severity = painted(transcript::severity_name(report.severity), colour, colours);
    let text = format!("{}: {}", transcript::circumstances(report), report.message);
    format!("{}: {severity} {}", location(at, names), inert(&text))
}

/// The whole lines of a file that hold some ranges. Handing the renderer no more than these keeps
/// many diagnostics in a long file cheap.
struct Excerpt<'a> {
    source: &'a Source,
    lines: Range<usize>,
}

impl<'a> Excerpt<'a> {
    fn around(source: &'a Source, ranges: impl Iterator<Item = &'a Range<usize>>) -> Excerpt<'a> {
        let text = &source.text;
        let (start, end) =
            ranges.fold((usize::MAX, 0), |(start, end), it| (start.min(it.start), end.max(it.end)));
        // The end of the file is shown on its last line.
        let start = text.floor_char_boundary(start.min(text.len().saturating_sub(1)));
        let end = text.floor_char_boundary(end).max(start);
        let start = text[..start].rfind('\n').map_or(0, |at| at + 1);
        let end = text[end..].find('\n').map_or(text.len(), |at| end + at + 1);
        Excerpt { source, lines: start..end }
    }

    fn snippet<T: Clone>(&self) -> Snippet<'a, T> {
        let first_line = self.source.position(self.lines.start, None).0 as usize + 1;
        Snippet::source(&self.source.text[self.lines.clone()]).line_start(first_line)
    }

    fn local(&self, range: &Range<usize>) -> Range<usize> {
        let local = |at: usize| {
            self.source.text.floor_char_boundary(at).clamp(self.lines.start, self.lines.end)
                - self.lines.start
        };
        local(range.start)..local(range.end.max(range.start))
    }
}

/// A hint takes one line; anything else shows its source.
pub(super) fn diagnostic(problem: &Problem, names: &FileNames, colours: bool) -> String {
    let Problem { place, code, message, .. } = problem;
    let level = match problem.severity {
        Severity::Error => Level::ERROR,
        Severity::Warning => Level::WARNING,
        Severity::Info => Level::INFO,
        Severity::Hint => {
            let hint = painted(&format!("hint[{code}]"), AnsiColor::BrightCyan, colours);
            return format!("{}: {hint}: {}", location(place, names), inert(message));
        }
    };
    let mut group = Group::with_title(level.primary_title(inert(message)).id(code));

    let related =
        problem.related.iter().map(|(at, why)| (at, AnnotationKind::Context, Some(inert(why))));
    let marks: Vec<_> =
        [(place, AnnotationKind::Primary, None)].into_iter().chain(related).collect();
    let mut files: Vec<&Source> = Vec::new();
    for (at, ..) in &marks {
        if files.iter().all(|file| file.path != at.file.path) {
            files.push(&at.file);
        }
    }
    for file in files {
        let name = inert(&names.of(file)).into_owned();
        if file.text.is_empty() {
            group = group.element(Origin::path(name));
            continue;
        }
        let marks = marks.iter().filter(|(at, ..)| at.file.path == file.path);
        let excerpt = Excerpt::around(file, marks.clone().map(|(at, ..)| &at.range));
        let marks =
            marks.map(|(at, kind, why)| kind.span(excerpt.local(&at.range)).label(why.clone()));
        group = group.element(excerpt.snippet::<Annotation>().path(name).annotations(marks));
    }
    // A lone fix illustrates the help, and does not repeat it.
    let fix_title = problem.help.as_ref().filter(|_| problem.fixes.len() == 1);
    if let (Some(help), None) = (&problem.help, fix_title) {
        group = group.element(Level::HELP.message(inert(help)));
    }
    let mut groups = vec![group];
    groups.extend(problem.fixes.iter().take(2).map(|fix| {
        let excerpt = Excerpt::around(&place.file, [&fix.range].into_iter());
        let patch = Patch::new(excerpt.local(&fix.range), &fix.replacement);
        Level::HELP
            .secondary_title(inert(fix_title.unwrap_or(&fix.title)))
            .element(excerpt.snippet().patch(patch))
    }));
    let renderer = if colours { Renderer::styled() } else { Renderer::plain() };
    renderer.render(&groups) + "\n"
}

/// `3 errors`, or `1 error`.
pub(super) fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}
