//! The stretches of a file that an editor can fold away.

use amsel_syntax::{
    SyntaxElement,
    SyntaxKind::*,
    SyntaxNode, SyntaxToken, TextRange,
    ast::{self, AstNode},
};

use super::tokens::{self, Step};

/// Its first line stays in view, and the lines after it up to its last are hidden.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Fold {
    pub range: TextRange,
    pub kind: FoldKind,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum FoldKind {
    Code,
    Comments,
    ContextClause,
}

pub(super) fn folds(root: &SyntaxNode, text: &str) -> Vec<Fold> {
    let mut folds = Vec::new();
    let mut comments: Option<TextRange> = None;
    for element in root.descendants_with_tokens() {
        match element {
            SyntaxElement::Node(node) => folds.extend(of_node(&node)),
            SyntaxElement::Token(token) if token.kind().is_comment() && starts_line(&token) => {
                comments = Some(comments.unwrap_or(token.text_range()).cover(token.text_range()));
            }
            SyntaxElement::Token(token)
                if token.kind() == Whitespace && token.text().matches('\n').count() < 2 => {}
            _ => {
                folds.extend(comments.take().map(|range| Fold { range, kind: FoldKind::Comments }))
            }
        }
    }
    folds.extend(comments.map(|range| Fold { range, kind: FoldKind::Comments }));
    folds.retain(|fold| text[fold.range].contains('\n'));
    folds.sort_by_key(|fold| fold.range.start());
    // An editor keeps one fold for each first line: the outermost.
    folds.dedup_by(|later, earlier| {
        !text[TextRange::new(earlier.range.start(), later.range.start())].contains('\n')
    });
    folds
}

fn starts_line(token: &SyntaxToken) -> bool {
    token.prev_token().is_none_or(|before| {
        before.kind() == Whitespace
            && (before.text().contains('\n') || before.prev_token().is_none())
    })
}

fn of_node(node: &SyntaxNode) -> Option<Fold> {
    let kind = node.kind();
    if kind == DesignUnit {
        let items = node.children().filter(|it| ast::ContextItem::can_cast(it.kind()));
        let range = items.map(|it| it.text_range()).reduce(TextRange::cover)?;
        return Some(Fold { range, kind: FoldKind::ContextClause });
    }
    // Each branch of an `if` folds on its own, and the first starts where the statement does.
    let is_branch = matches!(
        kind,
        IfBranch
            | SimultaneousBranch
            | GenerateBranch
            | CaseAlternative
            | SimultaneousAlternative
            | GenerateAlternative
    );
    let is_foldable = is_branch
        || matches!(
            kind,
            InterfaceList | AssociationList | Aggregate | EnumerationDefinition | Instantiation
        )
        || (tokens::own_token(node, EndKw).is_some()
            && !matches!(kind, IfStatement | SimultaneousIf | IfGenerate));
    is_foldable.then_some(())?;
    // What closes a construct at the start of a line stays in view.
    let closer = match kind {
        _ if is_branch => None,
        Instantiation => None,
        _ => tokens::own_token(node, EndKw).or(node.last_token()),
    };
    let last = closer.filter(starts_line).and_then(|it| it.previous()).or(node.last_token())?;
    let range = TextRange::new(
        node.text_range().start(),
        last.text_range().end().max(node.text_range().start()),
    );
    Some(Fold { range, kind: FoldKind::Code })
}
