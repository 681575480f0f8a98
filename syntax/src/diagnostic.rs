//! What the lexer and the parser have to say about a text.

use rowan::TextRange;

/// A finding at a range of bytes.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct Diagnostic {
    pub kind: DiagnosticKind,
    pub range: TextRange,
    pub message: String,
    pub fix: Option<Fix>,
}

impl Diagnostic {
    pub(crate) fn syntax(range: TextRange, message: impl Into<String>) -> Self {
        Self { kind: DiagnosticKind::Syntax, range, message: message.into(), fix: None }
    }

    /// `what` is legal only from VHDL-2008 on.
    pub(crate) fn needs_2008(range: TextRange, what: &str) -> Self {
        Self::syntax(range, format!("{what} needs VHDL-2008, but this file is read as VHDL-93"))
    }

    pub(crate) fn of_kind(self, kind: DiagnosticKind) -> Self {
        Self { kind, ..self }
    }

    pub(crate) fn with_fix(self, title: impl Into<String>, range: TextRange, text: &str) -> Self {
        Self { fix: Some(Fix { title: title.into(), range, replacement: text.into() }), ..self }
    }

    /// Adds the fix that puts `text` in place of the diagnostic's own range.
    pub(crate) fn with_replacement(self, text: &str) -> Self {
        let range = self.range;
        self.with_fix(format!("Change to `{text}`"), range, text)
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum DiagnosticKind {
    /// The text is not legal.
    Syntax,
    /// The text nests deeper than [`crate::NESTING_LIMIT`].
    LimitExceeded,
    /// A warning: we accept the text, but a strict tool does not.
    Portability,
    /// A hint: the text is legal VHDL, but VHDL-AMS reserves one of its names.
    PortabilityHint,
}

impl DiagnosticKind {
    pub fn is_error(self) -> bool {
        matches!(self, Self::Syntax | Self::LimitExceeded)
    }

    /// The code that users see.
    pub fn code(self) -> &'static str {
        match self {
            Self::Syntax => "syntax",
            Self::LimitExceeded => "limit-exceeded",
            Self::Portability | Self::PortabilityHint => "portability",
        }
    }
}

/// One replacement that settles a diagnostic.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct Fix {
    pub title: String,
    pub range: TextRange,
    pub replacement: String,
}
