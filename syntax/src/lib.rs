//! Lossless syntax trees for VHDL and VHDL-AMS.
//!
//! [`parse`] never fails and loses no byte. No node but the root starts or ends with white space
//! or a comment, and none is empty, so an edit in one design unit leaves the others' green nodes
//! equal. [`ast`] gives the grammar of each node.

pub mod ast;
mod comments;
mod designator;
mod diagnostic;
mod format;
mod grammar;
mod input;
mod keywords;
mod kind;
mod lexer;
pub mod literal;
mod parser;
mod radix;
mod tree;

pub use rowan::{GreenNode, TextRange, TextSize};

pub use crate::comments::{comment_text, comments_above, trailing_comment};
pub use crate::designator::{designator, fold_case};
pub use crate::diagnostic::{Diagnostic, DiagnosticKind, Fix};
pub use crate::format::{FormatError, Indentation, format, format_within};
pub use crate::kind::SyntaxKind;

use crate::ast::AstNode;

/// How deep brackets, name suffixes, statements and declarations may nest, all counted together.
/// It bounds the depth of every tree, so that code which walks one may recurse.
pub const NESTING_LIMIT: u32 = 500;

/// The revision of VHDL. IEEE 1076.1 and the extensions are accepted with either.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Revision {
    Vhdl1993,
    #[default]
    Vhdl2008,
}

/// Ties rowan's trees to [`SyntaxKind`].
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Vhdl {}

impl rowan::Language for Vhdl {
    type Kind = SyntaxKind;

    fn kind_from_raw(raw: rowan::SyntaxKind) -> SyntaxKind {
        raw.into()
    }

    fn kind_to_raw(kind: SyntaxKind) -> rowan::SyntaxKind {
        kind.into()
    }
}

pub type SyntaxNode = rowan::SyntaxNode<Vhdl>;
pub type SyntaxToken = rowan::SyntaxToken<Vhdl>;
pub type SyntaxElement = rowan::SyntaxElement<Vhdl>;

/// A text's tree and diagnostics.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Parse {
    green: GreenNode,
    diagnostics: Vec<Diagnostic>,
}

impl Parse {
    pub fn syntax(&self) -> SyntaxNode {
        SyntaxNode::new_root(self.green.clone())
    }

    pub fn tree(&self) -> ast::SourceFile {
        ast::SourceFile::cast(self.syntax()).expect("the root is a source file")
    }

    /// In the order of the text.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }
}

/// Parses the text of one file, which must be shorter than 4 GiB.
pub fn parse(text: &str, revision: Revision) -> Parse {
    parse_within(text, revision, NESTING_LIMIT)
}

/// Like [`parse`], with another [`NESTING_LIMIT`]. A higher one needs a large stack.
pub fn parse_within(text: &str, revision: Revision, nesting_limit: u32) -> Parse {
    let lexed = lexer::lex(text, revision);
    let input = input::Input::new(text, &lexed.lexemes);
    let mut parser = parser::Parser::new(&input, revision, nesting_limit);
    grammar::source_file(&mut parser);
    let (events, diagnostics) = parser.finish(lexed.diagnostics);
    Parse { green: tree::build(text, &lexed.lexemes, events), diagnostics }
}
