//! What the source leaves unsaid: the formal of a positional actual, and an inferred unit.

use amsel_syntax::{
    SyntaxKind::*,
    SyntaxNode, TextRange, TextSize,
    ast::{self, AstNode},
};

use super::{semantics::Semantics, tokens::Step};
use crate::{
    Span, dimensions,
    hir::{FileId, Lookup},
    source::Ranged,
};

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Hint {
    pub offset: TextSize,
    pub label: String,
    /// The declaration of the formal.
    pub declaration: Option<Span>,
}

fn nodes_in(root: SyntaxNode, within: TextRange) -> impl Iterator<Item = SyntaxNode> {
    let mut walk = root.preorder();
    std::iter::from_fn(move || {
        loop {
            match walk.next()? {
                rowan::WalkEvent::Enter(node) if node.text_range().intersect(within).is_some() => {
                    return Some(node);
                }
                rowan::WalkEvent::Enter(_) => walk.skip_subtree(),
                rowan::WalkEvent::Leave(_) => {}
            }
        }
    })
}

/// Each label is text that could stand where it is shown.
pub(super) fn associations(semantics: &Semantics, file: FileId, within: TextRange) -> Vec<Hint> {
    let lists = nodes_in(semantics.root(file), within).filter_map(ast::AssociationList::cast);
    let hints = lists.filter_map(|list| of_list(semantics, &list)).flatten();
    hints.filter(|hint| within.contains_inclusive(hint.offset)).collect()
}

fn of_list(semantics: &Semantics, list: &ast::AssociationList) -> Option<Vec<Hint>> {
    let positional = Vec::from_iter(list.associations().take_while(|it| it.formal().is_none()));
    let open = list.syntax().first_token().filter(|_| !positional.is_empty())?;
    let [only] = &semantics.formals_in(&open)[..] else { return None };
    let is_call = !open.follows(MapKw);
    // `sin(x => ...)` and `maximum(l => ...)` would tell nobody anything.
    let is_telling = |name: &str| {
        !is_call
            || (only.formals.len() > 1 && (name.len() > 1 || !semantics.is_bundled(only.owner)))
    };
    let hints = positional.iter().zip(&only.formals).filter_map(|(actual, &formal)| {
        let decl = semantics.decl(formal);
        let is_said = actual.syntax().last_token()?.name() == decl.name;
        let declaration = Some(semantics.span(formal));
        (!is_said && is_telling(decl.name.as_str()) && semantics.declaring_token(formal).is_some())
            .then(|| Hint {
                offset: actual.span().start(),
                label: format!("{} =>", decl.spelling),
                declaration,
            })
    });
    Some(hints.collect())
}

pub(super) fn units(
    semantics: &Semantics,
    file: FileId,
    within: TextRange,
    is_strict: bool,
) -> Vec<Hint> {
    let names = nodes_in(semantics.root(file), within).filter(|it| it.kind() == DeclaredName);
    let hint = |name: SyntaxNode| {
        let id = semantics.declared_by(&name.first_token()?)?;
        semantics.decl(id).object()?;
        let unit = dimensions::unit_of_object(semantics.db, id, is_strict)?;
        let (offset, label) = (name.text_range().end(), format!("[{}]", unit.symbol));
        (unit.is_inferred && unit.symbol != "1").then_some(Hint {
            offset,
            label,
            declaration: None,
        })
    };
    names.filter_map(hint).collect()
}
