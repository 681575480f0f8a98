//! Conveniences for reading the syntax tree.

use amsel_syntax::{
    SyntaxKind, SyntaxNode, SyntaxToken, TextRange, Vhdl,
    ast::{self, AstNode},
    designator,
};

use crate::hir::Name;

pub(crate) trait Ranged {
    fn span(&self) -> TextRange;
}

impl<N: AstNode<Language = Vhdl>> Ranged for N {
    fn span(&self) -> TextRange {
        self.syntax().text_range()
    }
}

/// One occurrence of a designator.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Word {
    pub(crate) name: Name,
    pub(crate) spelling: Name,
    pub(crate) range: TextRange,
}

impl Word {
    pub(crate) fn of(token: &SyntaxToken) -> Word {
        let folded = designator(token);
        let name = Name::verbatim(&folded);
        let is_same = folded == token.text() || token.kind().text().is_some();
        let spelling = if is_same { name } else { Name::verbatim(token.text()) };
        Word { name, spelling, range: token.text_range() }
    }

    pub(crate) fn declared(name: Option<ast::DeclaredName>) -> Option<Word> {
        Some(Word::of(&name?.token()?))
    }

    pub(crate) fn simple(name: &ast::SimpleName) -> Option<Word> {
        Some(Word::of(&name.token()?))
    }

    /// The last word of a simple or a selected name.
    pub(crate) fn last(name: &ast::Name) -> Option<Word> {
        match name {
            ast::Name::SimpleName(simple) => Word::simple(simple),
            ast::Name::SelectedName(selected) => Some(Word::of(&selected.suffix()?)),
            _ => None,
        }
    }

    /// The word that a name starts with.
    pub(crate) fn first(name: &ast::Name) -> Option<Word> {
        Some(Word::of(&name.syntax().first_token()?))
    }

    /// A name that the language supplies.
    pub(crate) fn implied(text: &str, range: TextRange) -> Word {
        let name = Name::verbatim(text);
        Word { name, spelling: name, range }
    }
}

impl std::fmt::Display for Word {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.spelling.fmt(f)
    }
}

pub(crate) fn words(names: impl Iterator<Item = ast::DeclaredName>) -> Vec<Word> {
    names.filter_map(|name| Word::declared(Some(name))).collect()
}

/// The tokens of a node, without white space and comments.
pub(crate) fn tokens(node: &SyntaxNode) -> impl Iterator<Item = SyntaxToken> + use<> {
    let tokens = node.descendants_with_tokens().filter_map(|element| element.into_token());
    tokens.filter(|token| !token.kind().is_trivia())
}

/// Where to point at a long construct as a whole: its label or first keyword.
pub(crate) fn head(node: &SyntaxNode) -> TextRange {
    node.first_token().map_or(node.text_range(), |token| token.text_range())
}

pub(crate) fn interface_declarations(
    list: Option<ast::InterfaceList>,
) -> impl Iterator<Item = ast::InterfaceDeclaration> {
    list.into_iter().flat_map(|list| list.declarations())
}

pub(crate) fn associations(
    list: Option<ast::AssociationList>,
) -> impl Iterator<Item = ast::Association> {
    list.into_iter().flat_map(|list| list.associations())
}

/// The identifiers in text that the parser skipped, any of which may have been a declaration.
pub(crate) fn skipped_names(unit: &rowan::GreenNodeData, into: &mut Vec<Name>) {
    let is_skipped = unit.kind() == SyntaxKind::Error.into();
    for child in unit.children() {
        match child {
            rowan::NodeOrToken::Node(node) => skipped_names(node, into),
            rowan::NodeOrToken::Token(token) => {
                if is_skipped && token.kind() == SyntaxKind::Identifier.into() {
                    into.push(Name::new(token.text()));
                }
            }
        }
    }
}
