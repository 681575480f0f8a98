//! Edits that are offered at the cursor, beyond the fixes that diagnostics carry themselves.

mod add_associations;
mod add_break;
mod add_choices;
mod add_through;
mod test_bench;

use amsel_syntax::{SyntaxKind, SyntaxNode, TextRange, TextSize};

use super::{semantics::Semantics, tokens};
use crate::hir::FileId;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Assist {
    pub title: String,
    /// The code of the diagnostic that it mends, if it mends one.
    pub mends: Option<&'static str>,
    /// What to put in place of each range of the file.
    pub edits: Vec<(TextRange, String)>,
}

/// The place for which assists are asked.
struct Cursor<'s, 'a> {
    semantics: &'s Semantics<'a>,
    text: &'a str,
    offset: TextSize,
    /// The nodes around it, from the inside out.
    nodes: Vec<SyntaxNode>,
}

impl Cursor<'_, '_> {
    fn innermost(&self, kinds: &[SyntaxKind]) -> Option<&SyntaxNode> {
        self.nodes.iter().find(|node| kinds.contains(&node.kind()))
    }

    fn indentation(&self, node: &SyntaxNode) -> &str {
        tokens::indentation(self.text, node.text_range().start())
    }

    /// Where a new line can go after a node, which is past a comment on its last line.
    fn line_after(&self, node: &SyntaxNode) -> TextSize {
        amsel_syntax::trailing_comment(node).map_or(node.text_range(), |it| it.text_range()).end()
    }
}

impl Assist {
    fn inserting(title: String, mends: Option<&'static str>, at: TextSize, text: String) -> Assist {
        Assist { title, mends, edits: vec![(TextRange::empty(at), text)] }
    }
}

pub(super) fn assists(semantics: &Semantics, file: FileId, offset: TextSize) -> Vec<Assist> {
    let touching = tokens::touching(&semantics.root(file), offset).into_iter();
    let token =
        touching.max_by_key(|it| (!it.kind().is_trivia(), it.kind() == SyntaxKind::Identifier));
    // In a line's indentation, the line is meant.
    let token = token.and_then(|it| {
        if it.kind() == SyntaxKind::Whitespace { it.next_token() } else { Some(it) }
    });
    let Some(token) = token else { return Vec::new() };
    let (offset, nodes) = (token.text_range().start(), token.parent_ancestors().collect());
    let cursor = Cursor { semantics, text: semantics.text(file), offset, nodes };
    let all = [
        add_associations::assist,
        add_choices::assist,
        add_break::assist,
        add_through::assist,
        test_bench::assist,
    ];
    all.iter().filter_map(|assist| assist(&cursor)).collect()
}
