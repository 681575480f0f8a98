//! The space between neighbours on a line.

use super::words::{Word, Words};
use crate::SyntaxKind::*;
use crate::SyntaxNode;

pub(super) fn space(words: &mut Words) {
    for index in 1..words.len() {
        let (left, right) = (&words[index - 1], &words[index]);
        if right.starts_line {
            continue;
        }
        let is_kept =
            right.is_frozen || right.written_spaces > 1 && is_table_cell(words, left, right);
        words[index].spaces =
            if is_kept { right.written_spaces } else { usize::from(is_apart(left, right)) };
    }
}

fn is_apart(left: &Word, right: &Word) -> bool {
    let as_written = !right.gap.is_empty();
    let (before, after) = (left.parent_kind(), right.parent_kind());
    match (left.kind(), right.kind()) {
        (_, LineComment) => true,
        (BlockComment, _) | (_, BlockComment) => as_written,
        (_, Comma | Semicolon | RParen | RBracket) | (LParen | LBracket, _) => false,
        (LessLess, _) | (_, GreaterGreater) => as_written,
        (_, Dot) if !matches!(left.kind(), Identifier | Caret | RParen) => after == ExternalPath,
        (Tick | Dot | At, _) | (_, Tick | Dot) => false,
        (Minus | Plus, _) if before == UnaryExpr => false,
        // Both `2**n` and `2 ** n` are usual; the left side decides.
        (_, StarStar) => as_written,
        (StarStar, _) => !left.gap.is_empty(),
        (_, Question | LBracket) => as_written,
        (_, LParen) if before == UnaryExpr => as_written,
        (Identifier | StringLiteral | RParen | RBracket | GreaterGreater | AllKw, LParen) => {
            !right.token.parent().is_some_and(|it| is_suffix(&it))
        }
        _ => true,
    }
}

/// Whether the brackets of this node belong to the name before them.
fn is_suffix(node: &SyntaxNode) -> bool {
    match node.kind() {
        AssociationList | IndexConstraint | RecordConstraint | EntityAspect | PathElement => true,
        InterfaceList => node.prev_sibling().is_some_and(|it| it.kind() == DeclaredName),
        _ => false,
    }
}

/// Authors set aggregates and choices of several lines out as tables, which no rule could improve.
fn is_table_cell(words: &Words, left: &Word, right: &Word) -> bool {
    let ancestors = right.token.parent_ancestors();
    let mut tables = match (left.kind(), right.kind()) {
        (_, LineComment | Comma | Semicolon) => return false,
        (Comma | LParen, _) if left.parent_kind() == Aggregate => {
            ancestors.filter(|it| it.kind() == Aggregate).collect()
        }
        (_, WhenKw | ElseKw | AfterKw) => Vec::from_iter(ancestors.into_iter().find(|it| {
            matches!(
                it.kind(),
                SignalAssignment
                    | SelectedSignalAssignment
                    | VariableAssignment
                    | SelectedVariableAssignment
            )
        })),
        _ => return false,
    };
    tables.pop().is_some_and(|it| words.spans_lines(&it))
}
