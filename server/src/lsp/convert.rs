//! Our places and problems in the protocol's terms.

use std::ops::Range;

use amsel_analysis::Severity;
use line_index::WideEncoding;
use tower_lsp::lsp_types as lsp;

use crate::problem::{Problem, Source};

pub(super) fn position(
    source: &Source,
    offset: usize,
    wide: Option<WideEncoding>,
) -> lsp::Position {
    let (line, character) = source.position(offset, wide);
    lsp::Position { line, character }
}

pub(super) fn range(
    source: &Source,
    range: &Range<usize>,
    wide: Option<WideEncoding>,
) -> lsp::Range {
    lsp::Range::new(position(source, range.start, wide), position(source, range.end, wide))
}

pub(super) fn diagnostic(
    problem: &Problem,
    wide: Option<WideEncoding>,
    uri_of: impl Fn(&Source) -> Option<lsp::Url>,
) -> lsp::Diagnostic {
    let related = problem.related.iter().filter_map(|(place, message)| {
        let location =
            lsp::Location::new(uri_of(&place.file)?, range(&place.file, &place.range, wide));
        Some(lsp::DiagnosticRelatedInformation { location, message: message.clone() })
    });
    let related: Vec<_> = related.collect();
    lsp::Diagnostic {
        range: range(&problem.place.file, &problem.place.range, wide),
        severity: Some(match problem.severity {
            Severity::Error => lsp::DiagnosticSeverity::ERROR,
            Severity::Warning => lsp::DiagnosticSeverity::WARNING,
            Severity::Info => lsp::DiagnosticSeverity::INFORMATION,
            Severity::Hint => lsp::DiagnosticSeverity::HINT,
        }),
        code: Some(lsp::NumberOrString::String(problem.code.clone())),
        source: Some("amsel".into()),
        message: match &problem.help {
            Some(help) => format!("{}\nhelp: {help}", problem.message),
            None => problem.message.clone(),
        },
        related_information: (!related.is_empty()).then_some(related),
        tags: (problem.code == "unused").then(|| vec![lsp::DiagnosticTag::UNNECESSARY]),
        ..Default::default()
    }
}
