//! What each name of a file is, for colouring.

use amsel_syntax::{SyntaxKind::*, SyntaxToken, TextRange};

use super::{
    SymbolKind, attributes, measures,
    semantics::Semantics,
    tokens::{self, Step},
};
use crate::{
    classify::Classify,
    hir::{Detail, FileId, Lookup, Role},
};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Highlight {
    pub range: TextRange,
    pub kind: SymbolKind,
    pub part: Option<Part>,
    pub is_declaration: bool,
    pub is_bundled: bool,
}

/// The part that an object plays.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Part {
    Port,
    Generic,
    Parameter,
    Across,
    Through,
}

pub(super) fn highlights(semantics: &Semantics, file: FileId, within: TextRange) -> Vec<Highlight> {
    let first = tokens::touching(&semantics.root(file), within.start()).into_iter().next();
    let all = std::iter::successors(first, |it| it.next_token())
        .take_while(|it| it.start() <= within.end());
    all.filter(|it| it.kind() == Identifier).filter_map(|it| highlight(semantics, &it)).collect()
}

fn highlight(semantics: &Semantics, token: &SyntaxToken) -> Option<Highlight> {
    let (range, is_declaration) = (token.text_range(), token.parent_kind() == Some(DeclaredName));
    let Some(&id) = semantics.resolve(token).first() else {
        let kind = match token.parent_kind()? {
            AttributeName => attributes::named(token.name()).map(|_| SymbolKind::Attribute)?,
            _ => measures::named_by(token)?.kind(),
        };
        return Some(Highlight { range, kind, part: None, is_declaration, is_bundled: true });
    };
    let part = semantics.decl(semantics.unalias(id)).object().and_then(|object| {
        match (object.role, &object.detail) {
            (Role::Port(_), _) => Some(Part::Port),
            (Role::Generic, _) => Some(Part::Generic),
            (Role::Parameter(_), _) => Some(Part::Parameter),
            (_, Detail::Across(_)) => Some(Part::Across),
            (_, Detail::Through(_)) => Some(Part::Through),
            _ => None,
        }
    });
    Some(Highlight {
        range,
        kind: semantics.kind(id)?,
        part,
        is_declaration,
        is_bundled: semantics.is_bundled(id),
    })
}
