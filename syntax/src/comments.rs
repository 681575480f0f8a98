//! The comments that belong to a node. They are its neighbours, never its children.

use crate::{SyntaxKind, SyntaxNode, SyntaxToken};

/// The comments directly above a node, first to last. A blank line ends the run, and a comment
/// that follows code on its line belongs to that code.
pub fn comments_above(node: &SyntaxNode) -> Vec<SyntaxToken> {
    let mut comments = Vec::new();
    let mut on_own_lines = 0;
    let mut previous = node.first_token().and_then(|token| token.prev_token());
    while let Some(token) = previous {
        let breaks = match token.kind() {
            SyntaxKind::Whitespace => line_breaks(token.text()),
            kind if kind.is_comment() => {
                comments.push(token.clone());
                0
            }
            _ => {
                comments.truncate(on_own_lines);
                break;
            }
        };
        if breaks > 0 {
            on_own_lines = comments.len();
        }
        if breaks > 1 {
            break;
        }
        previous = token.prev_token();
    }
    comments.reverse();
    comments
}

/// The comment that follows a node, and the `;` or `,` after it, on the same line.
pub fn trailing_comment(node: &SyntaxNode) -> Option<SyntaxToken> {
    let mut following =
        std::iter::successors(node.last_token()?.next_token(), |it| it.next_token());
    let next = following.find(|token| match token.kind() {
        SyntaxKind::Whitespace => line_breaks(token.text()) > 0,
        kind => !matches!(kind, SyntaxKind::Semicolon | SyntaxKind::Comma),
    });
    next.filter(|token| token.kind().is_comment())
}

/// A comment's text without its delimiters.
pub fn comment_text(comment: &SyntaxToken) -> &str {
    let text = comment.text();
    match text.strip_prefix("/*") {
        Some(inner) => inner.strip_suffix("*/").unwrap_or(inner),
        None => text.strip_prefix("--").unwrap_or(text),
    }
}

fn line_breaks(text: &str) -> usize {
    text.matches(['\n', '\r']).count() - text.matches("\r\n").count()
}
