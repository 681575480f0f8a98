//! The formatter. It changes only white space, and never joins or splits a line.
//!
//! Each pass fills in part of every [`words::Word`]. Where a pass follows the author's layout, it
//! does so only by a test that its own output passes again, which makes formatting idempotent.

mod alignment;
mod comments;
mod indentation;
mod spacing;
mod words;

use crate::{Diagnostic, Revision, SyntaxKind, lexer};

/// One level of indentation.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Indentation {
    Spaces(u8),
    /// Alignment within a level still uses spaces.
    Tab,
}

impl Default for Indentation {
    fn default() -> Self {
        Self::Spaces(2)
    }
}

impl Indentation {
    fn width(self) -> usize {
        match self {
            Self::Spaces(count) => count.max(1).into(),
            Self::Tab => words::TAB_WIDTH,
        }
    }
}

/// Why a text must stay as it is.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum FormatError {
    /// Its syntax errors.
    Syntax(Vec<Diagnostic>),
    /// The new layout would read as other tokens.
    Unfaithful,
}

/// Lays out the text of one file. Comments, letter case and the ending of each line are kept, and
/// so is everything between the comments `-- fmt: off` and `-- fmt: on`.
pub fn format(
    text: &str,
    revision: Revision,
    indentation: Indentation,
) -> Result<String, FormatError> {
    format_within(text, revision, indentation, crate::NESTING_LIMIT)
}

/// Like [`format()`], with the limit of [`crate::parse_within`].
pub fn format_within(
    text: &str,
    revision: Revision,
    indentation: Indentation,
    nesting_limit: u32,
) -> Result<String, FormatError> {
    let parse = crate::parse_within(text, revision, nesting_limit);
    let errors = parse.diagnostics().iter().filter(|it| it.kind.is_error());
    let errors: Vec<Diagnostic> = errors.cloned().collect();
    if !errors.is_empty() {
        return Err(FormatError::Syntax(errors));
    }
    let root = parse.syntax();
    let mut words = words::Words::new(text, &root);
    spacing::space(&mut words);
    alignment::align(&mut words, &root);
    indentation::indent(&mut words, indentation.width());
    comments::place(&mut words, indentation.width());
    let formatted = words.print(indentation);
    let is_faithful = tokens(text, revision).eq(tokens(&formatted, revision));
    if is_faithful { Ok(formatted) } else { Err(FormatError::Unfaithful) }
}

/// Everything but white space.
fn tokens(text: &str, revision: Revision) -> impl Iterator<Item = (SyntaxKind, &str)> {
    let mut end = 0;
    lexer::lex(text, revision).lexemes.into_iter().filter_map(move |lexeme| {
        let start = std::mem::replace(&mut end, lexeme.end as usize);
        (lexeme.kind != SyntaxKind::Whitespace).then(|| (lexeme.kind, &text[start..end]))
    })
}
