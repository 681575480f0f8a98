//! Steps through tokens. Half-typed code has an unreliable tree, but its tokens are as written.

use amsel_syntax::{SyntaxKind, SyntaxKind::*, SyntaxNode, SyntaxToken, TextRange, TextSize};

use crate::{hir::Name, source::Word};

pub(super) trait Step {
    /// The token before, past white space and comments.
    fn previous(&self) -> Option<SyntaxToken>;
    fn next(&self) -> Option<SyntaxToken>;
    fn name(&self) -> Name;
    fn start(&self) -> TextSize;
    fn parent_kind(&self) -> Option<SyntaxKind>;

    fn follows(&self, kind: SyntaxKind) -> bool {
        self.previous().is_some_and(|it| it.kind() == kind)
    }

    fn precedes(&self, kind: SyntaxKind) -> bool {
        self.next().is_some_and(|it| it.kind() == kind)
    }
}

impl Step for SyntaxToken {
    fn previous(&self) -> Option<SyntaxToken> {
        std::iter::successors(self.prev_token(), |it| it.prev_token()).find(is_significant)
    }

    fn next(&self) -> Option<SyntaxToken> {
        std::iter::successors(self.next_token(), |it| it.next_token()).find(is_significant)
    }

    fn name(&self) -> Name {
        Word::of(self).name
    }

    fn start(&self) -> TextSize {
        self.text_range().start()
    }

    fn parent_kind(&self) -> Option<SyntaxKind> {
        self.parent().map(|parent| parent.kind())
    }
}

fn is_significant(token: &SyntaxToken) -> bool {
    !token.kind().is_trivia()
}

/// The tokens that touch `offset`: the one that ends there first.
pub(super) fn touching(root: &SyntaxNode, offset: TextSize) -> Vec<SyntaxToken> {
    // Unlike `token_at_offset`, this searches a node's children by bisection.
    let holding = |at: TextSize| {
        let byte = (at < root.text_range().end()).then(|| TextRange::at(at, 1.into()))?;
        root.covering_element(byte).into_token()
    };
    let mut tokens = Vec::from_iter(
        offset.checked_sub(1.into()).into_iter().chain([offset]).filter_map(holding),
    );
    tokens.dedup();
    tokens
}

/// The name that the cursor is on, or failing that a literal or an operator.
pub(super) fn name_at(root: &SyntaxNode, offset: TextSize) -> Option<SyntaxToken> {
    let rank = |token: &SyntaxToken| match token.kind() {
        Identifier => 2,
        CharacterLiteral | StringLiteral => 1,
        _ => 0,
    };
    let is_operator = |it: &SyntaxToken| matches!(it.parent_kind(), Some(BinaryExpr | UnaryExpr));
    let tokens = touching(root, offset).into_iter().filter(is_significant);
    tokens.filter(|it| rank(it) > 0 || is_operator(it)).max_by_key(rank)
}

/// The last token that ends at or before `offset`.
pub(super) fn before(root: &SyntaxNode, offset: TextSize) -> Option<SyntaxToken> {
    let token = touching(root, offset).into_iter().next()?;
    let is_over = token.text_range().end() <= offset && is_significant(&token);
    if is_over { Some(token) } else { token.previous() }
}

/// A bracket that is still open at some place, with what lies between it and that place.
pub(super) struct Bracket {
    pub(super) open: SyntaxToken,
    /// The tokens of each element so far, without those inside inner brackets.
    pub(super) elements: Vec<Vec<SyntaxToken>>,
}

/// The innermost bracket of the present statement that is open after `last`.
pub(super) fn enclosing_bracket(last: &SyntaxToken) -> Option<Bracket> {
    let (mut elements, mut element, mut depth) = (Vec::new(), Vec::new(), 0);
    for token in std::iter::successors(Some(last.clone()), Step::previous) {
        match (token.kind(), depth) {
            (Semicolon | BeginKw | IsKw | ThenKw | LoopKw | GenerateKw, _) => return None,
            (LParen | Comma, 0) => {
                element.reverse();
                elements.push(std::mem::take(&mut element));
                if token.kind() == LParen {
                    elements.reverse();
                    return Some(Bracket { open: token, elements });
                }
            }
            (LParen, _) => depth -= 1,
            (RParen, _) => depth += 1,
            (_, 0) => element.push(token),
            _ => {}
        }
    }
    None
}

/// The first token of an element that has the form `formal => actual`.
pub(super) fn formal_of(element: &[SyntaxToken]) -> Option<&SyntaxToken> {
    element.first().filter(|_| element.iter().any(|it| it.kind() == Arrow))
}

/// The nodes that text typed after `last` would lie in, from the inside out.
pub(super) fn open_nodes(last: &SyntaxToken) -> impl Iterator<Item = SyntaxNode> + use<> {
    let (ends, end) = (last.kind() == Semicolon, last.text_range().end());
    let is_closed = ends && last.parent().is_some_and(|it| it.text_range().end() == end);
    last.parent_ancestors().skip(is_closed.into())
}

pub(super) fn child(node: &SyntaxNode, kind: SyntaxKind) -> Option<SyntaxNode> {
    node.children().find(|child| child.kind() == kind)
}

pub(super) fn own_token(node: &SyntaxNode, kind: SyntaxKind) -> Option<SyntaxToken> {
    node.children_with_tokens().filter_map(|it| it.into_token()).find(|it| it.kind() == kind)
}

/// The name that a construct declares, or its label.
pub(super) fn name_of(node: &SyntaxNode) -> Option<SyntaxToken> {
    let holder =
        node.first_child().filter(|it| matches!(it.kind(), Label | SubprogramSpecification));
    child(holder.as_ref().unwrap_or(node), DeclaredName)?.first_token()
}

/// The white space that starts the line on which `offset` lies.
pub(super) fn indentation(text: &str, offset: TextSize) -> &str {
    let line = &text[text[..offset.into()].rfind('\n').map_or(0, |at| at + 1)..];
    &line[..line.len() - line.trim_start_matches([' ', '\t']).len()]
}

/// The text of some tokens on one line, without comments.
pub(super) fn on_one_line(tokens: impl IntoIterator<Item = SyntaxToken>) -> String {
    let mut line = String::new();
    for token in tokens {
        match token.kind() {
            kind if kind.is_trivia() && line.ends_with([' ', '(']) => {}
            kind if kind.is_trivia() => line.push(' '),
            RParen => {
                line.truncate(line.trim_end().len());
                line.push(')');
            }
            _ => line.push_str(token.text()),
        }
    }
    line.trim().to_owned()
}

/// All the tokens of a node, with its white space and comments.
pub(super) fn all_of(node: &SyntaxNode) -> impl Iterator<Item = SyntaxToken> + use<> {
    node.descendants_with_tokens().filter_map(|element| element.into_token())
}
