//! What analysis has to say about a piece of source.

pub use amsel_syntax::TextRange;

use crate::hir::FileId;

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
    pub fixes: Vec<Fix>,
}

/// Another place that explains a diagnostic.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Related {
    pub span: Span,
    pub message: String,
}

/// An edit of the diagnostic's own file that mends it.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Fix {
    pub title: String,
    pub range: TextRange,
    pub replacement: String,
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
    "missing-break",
    "portability",
    "reserved-word",
    "run-time-error",
    "sensitivity-list",
    "unbound-component",
    "unused",
];
