//! What analysis has to say about a piece of source.

use amsel_syntax::{Fix, TextRange};

use crate::hir::{FileId, Loc, Name};

/// A range of bytes in a file.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Span {
    pub file: FileId,
    pub range: TextRange,
}

/// The order is from least to most severe.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Severity {
    Hint,
    Info,
    Warning,
    Error,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Diagnostic {
    /// One of those in `docs/diagnostics.md`.
    pub code: &'static str,
    pub severity: Severity,
    pub span: Span,
    pub message: String,
    pub related: Vec<Related>,
    /// What to do about it.
    pub help: Option<String>,
    /// Edits of its own file, each of which mends it.
    pub fixes: Vec<Fix>,
}

/// Another place that explains a diagnostic.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Related {
    pub span: Span,
    pub message: String,
}

impl Diagnostic {
    pub fn error(code: &'static str, span: Span, message: impl Into<String>) -> Diagnostic {
        Diagnostic {
            code,
            severity: Severity::Error,
            span,
            message: message.into(),
            related: Vec::new(),
            help: None,
            fixes: Vec::new(),
        }
    }
}

/// The codes whose level [`crate::Settings::lints`] can set. None is an error by default.
pub const LINTS: &[&str] = &[
    "dimension-mismatch",
    "missing-break",
    "portability",
    "run-time-error",
    "sensitivity-list",
    "unused",
];

/// A diagnostic whose ranges count from the start of its unit, so that it outlives edits elsewhere.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Finding {
    pub(crate) code: &'static str,
    pub(crate) severity: Severity,
    pub(crate) range: TextRange,
    pub(crate) message: String,
    pub(crate) related: Vec<(Loc, String)>,
    pub(crate) help: Option<String>,
    pub(crate) fixes: Vec<Fix>,
    /// A name that some package not yet used may declare.
    pub(crate) undeclared: Option<Name>,
}

impl Finding {
    pub(crate) fn help(&mut self, help: impl Into<String>) -> &mut Finding {
        self.help = Some(help.into());
        self
    }

    pub(crate) fn related(&mut self, loc: Loc, message: impl Into<String>) -> &mut Finding {
        self.related.push((loc, message.into()));
        self
    }

    pub(crate) fn fix(&mut self, title: String, range: TextRange, replacement: String) {
        self.fixes.push(Fix { title, range, replacement });
    }
}

/// `` `a`, `b` and `c` ``, cut short if there are many.
pub(crate) fn listing(items: impl IntoIterator<Item = impl std::fmt::Display>) -> String {
    const SHOWN: usize = 6;
    let mut items: Vec<_> = items.into_iter().map(|item| format!("`{item}`")).collect();
    if items.len() > SHOWN {
        let more = items.len() - (SHOWN - 1);
        items.truncate(SHOWN - 1);
        items.push(format!("{more} more"));
    }
    match items.pop() {
        Some(last) if items.is_empty() => last,
        Some(last) => format!("{} and {last}", items.join(", ")),
        None => String::new(),
    }
}

/// Such as "1 element" or "3 elements".
pub(crate) fn counted(count: impl std::fmt::Display, noun: &str) -> String {
    let count = count.to_string();
    format!("{count} {noun}{}", if count == "1" { "" } else { "s" })
}

/// The candidate that `name` is most likely a misspelling of.
pub(crate) fn closest(name: Name, candidates: impl IntoIterator<Item = Name>) -> Option<Name> {
    let text = name.as_str();
    let allowed = text.len() / 3;
    let near = candidates
        .into_iter()
        .filter(|other| *other != name && other.as_str().len().abs_diff(text.len()) <= allowed);
    near.map(|other| (strsim::osa_distance(text, other.as_str()), other))
        .filter(|&(distance, _)| distance <= allowed.min(3))
        .min()
        .map(|(_, other)| other)
}
