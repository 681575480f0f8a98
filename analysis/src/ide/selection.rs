//! Ever larger pieces of syntax around the cursor.

use amsel_syntax::{SyntaxKind, SyntaxNode, TextRange, TextSize};

use super::tokens;

/// From the inside out; each holds the one before.
pub(super) fn selections(root: &SyntaxNode, offset: TextSize) -> Vec<TextRange> {
    let touching = tokens::touching(root, offset).into_iter();
    let token =
        touching.max_by_key(|it| (it.kind() != SyntaxKind::Whitespace, it.kind().text().is_none()));
    let Some(token) = token else { return Vec::new() };
    let own = (token.kind() != SyntaxKind::Whitespace).then(|| token.text_range());
    let mut ranges = Vec::from_iter(own);
    for node in token.parent_ancestors() {
        // The inside of brackets comes before the brackets themselves.
        if let Some((open, close)) = node.first_token().zip(node.last_token())
            && (open.kind(), close.kind()) == (SyntaxKind::LParen, SyntaxKind::RParen)
            && open.parent().as_ref() == Some(&node)
        {
            let inside = node.children().map(|it| it.text_range()).reduce(TextRange::cover);
            ranges.extend(inside.filter(|it| it.contains_range(token.text_range())));
        }
        ranges.push(node.text_range());
    }
    ranges.dedup();
    ranges
}
