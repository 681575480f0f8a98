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

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum DiagnosticKind {
    /// The text is not legal.
    Syntax,
    /// The text nests deeper than [`crate::NESTING_LIMIT`].
    LimitExceeded,
    /// A warning: we accept the text, but a strict tool does not.
    Portability,
    /// A hint: the text is legal VHDL but not legal VHDL-AMS, or the other way round.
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
