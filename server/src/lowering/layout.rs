//! Where new text goes in a syntax tree, and how far it is indented there.

use amsel_analysis::{FileId, Span, TextRange};
use amsel_syntax::SyntaxKind::{self, *};
use amsel_syntax::{SyntaxElement, SyntaxNode, SyntaxToken, TextSize};

pub(super) const STEP: &str = "  ";

/// A node, with the file that it is in.
#[derive(Clone, PartialEq)]
pub(super) struct Node {
    pub(super) file: FileId,
    pub(super) syntax: SyntaxNode,
}

impl Node {
    pub(super) fn with(&self, syntax: SyntaxNode) -> Node {
        Node { file: self.file, syntax }
    }

    pub(super) fn kind(&self) -> SyntaxKind {
        self.syntax.kind()
    }

    pub(super) fn span(&self) -> Span {
        Span { file: self.file, range: self.syntax.text_range() }
    }

    pub(super) fn end(&self) -> TextSize {
        self.syntax.text_range().end()
    }

    pub(super) fn holds(&self, span: Span) -> bool {
        holds(self.span(), span)
    }

    pub(super) fn children(&self) -> impl Iterator<Item = Node> + use<> {
        let file = self.file;
        self.syntax.children().map(move |syntax| Node { file, syntax })
    }

    pub(super) fn child(&self, kind: SyntaxKind) -> Option<Node> {
        self.children().find(|it| it.kind() == kind)
    }

    /// Itself first.
    pub(super) fn ancestors(&self) -> impl Iterator<Item = Node> + use<> {
        let file = self.file;
        self.syntax.ancestors().map(move |syntax| Node { file, syntax })
    }

    pub(super) fn tokens(&self) -> impl Iterator<Item = SyntaxToken> + use<> {
        self.syntax.descendants_with_tokens().filter_map(SyntaxElement::into_token)
    }

    pub(super) fn token(&self, kinds: &[SyntaxKind]) -> Option<SyntaxToken> {
        self.syntax.children_with_tokens().find(|it| kinds.contains(&it.kind()))?.into_token()
    }

    /// With the white space before it, so that removing it leaves no empty line.
    pub(super) fn span_with_gap(&self) -> Span {
        let gap = self.syntax.prev_sibling_or_token().filter(|it| it.kind() == Whitespace);
        let range = self.syntax.text_range();
        Span { file: self.file, range: gap.map_or(range, |it| it.text_range().cover(range)) }
    }

    /// A line break, and the indentation of the line on which the node starts.
    pub(super) fn new_line(&self) -> String {
        let mut earlier = std::iter::successors(self.syntax.first_token(), SyntaxToken::prev_token);
        let gap = earlier.find(|it| it.kind() == Whitespace && it.text().contains('\n'));
        format!("\n{}", gap.as_ref().and_then(|it| it.text().rsplit('\n').next()).unwrap_or(""))
    }

    /// Where a line can be added just before the node and the comments above it.
    pub(super) fn before(&self) -> TextSize {
        self.syntax.first_token().map_or(self.end(), |it| line_before(&it))
    }

    /// Where a line can be added just after the node and its comment.
    pub(super) fn after(&self) -> TextSize {
        self.syntax.last_token().map_or(self.end(), |it| line_after(&it))
    }
}

pub(super) fn holds(outer: Span, inner: Span) -> bool {
    outer.file == inner.file && outer.range.contains_range(inner.range)
}

pub(super) fn line_after(token: &SyntaxToken) -> TextSize {
    let mut rest = std::iter::successors(token.next_token(), SyntaxToken::next_token);
    let next = rest.find(|it| it.kind() != Whitespace || it.text().contains('\n'));
    next.filter(|it| it.kind() == LineComment).as_ref().unwrap_or(token).text_range().end()
}

pub(super) fn line_before(token: &SyntaxToken) -> TextSize {
    let mut earlier = std::iter::successors(token.prev_token(), SyntaxToken::prev_token);
    earlier.find(|it| !it.kind().is_trivia()).map_or(TextSize::new(0), |it| line_after(&it))
}

pub(super) fn indented(text: &str) -> String {
    text.replace('\n', &format!("\n{STEP}")).replace(&format!("\n{STEP}\n"), "\n\n")
}

/// The declarations and statements of an architecture, a block or a generate body.
#[derive(Clone)]
pub(super) struct Region {
    pub(super) node: Node,
    /// From the end of its heading to the end of its last statement.
    pub(super) body: Span,
    /// It includes what closes a generate body before `end generate`.
    pub(super) whole: Span,
    pub(super) declarations_end: TextSize,
    pub(super) has_begin: bool,
}

impl Region {
    pub(super) fn new(node: Node) -> Region {
        let own = || node.syntax.children_with_tokens().filter_map(SyntaxElement::into_token);
        let start = node
            .token(&[GenerateKw, Arrow, IsKw])
            .map_or(node.syntax.text_range().start(), |it| line_after(&it));
        let mut ends = own().filter(|it| it.kind() == EndKw).map(|it| line_before(&it));
        let end = ends.next().unwrap_or(node.after());
        let whole_end = match node.kind() {
            GenerateBranch | GenerateAlternative => node.after(),
            _ => ends.last().unwrap_or(end),
        };
        let begin = node.token(&[BeginKw]);
        let span = |end| Span { file: node.file, range: TextRange::new(start, end) };
        Region {
            body: span(end),
            whole: span(whole_end),
            declarations_end: begin.as_ref().map_or(start, line_before),
            has_begin: begin.is_some(),
            node,
        }
    }

    /// A line break, and the indentation of a declaration or statement.
    pub(super) fn new_line(&self) -> String {
        let outer = self.node.new_line();
        let inner = self.node.children().last().map(|it| it.new_line());
        inner.filter(|it| it.len() > outer.len()).unwrap_or(outer + STEP)
    }
}
