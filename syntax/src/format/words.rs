//! A text as a row of tokens and comments, each with the white space before it.

use std::ops::{Deref, DerefMut};

use super::Indentation;
use crate::SyntaxKind::{self, *};
use crate::{SyntaxElement, SyntaxNode, SyntaxToken, TextSize};

pub(super) const TAB_WIDTH: usize = 8;
const MOST_BLANK_LINES: usize = 2;

pub(super) struct Word<'a> {
    pub(super) token: SyntaxToken,
    /// The white space that the author put before it.
    pub(super) gap: &'a str,
    /// The gap must stay as it is.
    pub(super) is_frozen: bool,
    pub(super) starts_line: bool,
    /// The first word of its line.
    pub(super) leader: usize,
    pub(super) written_line: usize,
    pub(super) written_column: usize,
    /// The width of the author's gap, within a line.
    pub(super) written_spaces: usize,
    /// The width of the new gap, within a line.
    pub(super) spaces: usize,
    pub(super) column: usize,
    /// How much of a line's indentation shows nesting, and so may be tabs.
    pub(super) nesting: usize,
}

impl Word<'_> {
    pub(super) fn kind(&self) -> SyntaxKind {
        self.token.kind()
    }

    pub(super) fn is_code(&self) -> bool {
        !self.kind().is_trivia()
    }

    pub(super) fn parent_kind(&self) -> SyntaxKind {
        self.token.parent().map_or(SourceFile, |it| it.kind())
    }

    pub(super) fn width(&self) -> usize {
        self.token.text().chars().count()
    }

    pub(super) fn end_column(&self) -> usize {
        advance(self.column, self.token.text())
    }

    pub(super) fn follows_blank_line(&self) -> bool {
        line_ends(self.gap).nth(1).is_some()
    }
}

pub(super) struct Words<'a> {
    words: Vec<Word<'a>>,
    /// The white space after the last word, and whether it is frozen.
    tail: (&'a str, bool),
    line_end: &'a str,
}

impl<'a> Deref for Words<'a> {
    type Target = [Word<'a>];

    fn deref(&self) -> &Self::Target {
        &self.words
    }
}

impl DerefMut for Words<'_> {
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.words
    }
}

impl<'a> Words<'a> {
    pub(super) fn new(text: &'a str, root: &SyntaxNode) -> Self {
        let mut words: Vec<Word> = Vec::new();
        let (mut end, mut line, mut column, mut is_off) = (0, 0, 0, false);
        let tokens = root.descendants_with_tokens().filter_map(SyntaxElement::into_token);
        for token in tokens.filter(|it| it.kind() != Whitespace) {
            let gap = &text[end..token.text_range().start().into()];
            end = token.text_range().end().into();
            let breaks = line_ends(gap).count();
            let starts_line = breaks > 0 || words.is_empty();
            let written_column = advance(column, gap);
            words.push(Word {
                gap,
                is_frozen: is_off
                    || switch(&token) == Some(true)
                    || holds_marks(gap)
                    || keeps_its_place(&token),
                starts_line,
                leader: words.last().filter(|_| !starts_line).map_or(words.len(), |it| it.leader),
                written_line: line + breaks,
                written_column,
                written_spaces: written_column.saturating_sub(column),
                spaces: 0,
                column: 0,
                nesting: 0,
                token: token.clone(),
            });
            line += breaks + line_ends(token.text()).count();
            column = advance(written_column, token.text());
            is_off = switch(&token).unwrap_or(is_off);
        }
        let tail = (&text[end..], is_off || holds_marks(&text[end..]));
        let mut words =
            Words { words, tail, line_end: line_ends(text.trim_start()).next().unwrap_or("\n") };
        root.descendants()
            .filter(|it| matches!(it.kind(), PslUnit | PslDeclaration | PslDirective))
            .for_each(|psl| words.freeze(&psl));
        words
    }

    /// A node of one line may still move as a whole.
    fn freeze(&mut self, node: &SyntaxNode) {
        let first = self.first_of(node) + usize::from(!self.spans_lines(node));
        let last = self.last_of(node);
        self.words[first..=last].iter_mut().for_each(|word| word.is_frozen = true);
    }

    /// The first word at or after `offset`.
    pub(super) fn at(&self, offset: TextSize) -> usize {
        self.partition_point(|word| word.token.text_range().start() < offset)
    }

    pub(super) fn first_of(&self, node: &SyntaxNode) -> usize {
        self.at(node.text_range().start())
    }

    pub(super) fn last_of(&self, node: &SyntaxNode) -> usize {
        self.at(node.text_range().end()) - 1
    }

    /// The first of the node's own tokens that has one of the kinds.
    pub(super) fn child_of(&self, node: &SyntaxNode, kinds: &[SyntaxKind]) -> Option<usize> {
        let child = node.children_with_tokens().find(|it| kinds.contains(&it.kind()))?;
        Some(self.at(child.text_range().start()))
    }

    pub(super) fn spans_lines(&self, node: &SyntaxNode) -> bool {
        self[self.first_of(node)].written_line != self[self.last_of(node)].written_line
    }

    /// The token after `index`, if it is on the same line.
    pub(super) fn next_on_line(&self, index: usize) -> Option<usize> {
        let rest = (index + 1..self.len()).take_while(|&it| !self[it].starts_line);
        rest.into_iter().find(|&it| self[it].is_code())
    }

    /// The indentation of the line that holds a word.
    pub(super) fn margin(&self, index: usize) -> usize {
        self[self[index].leader].column
    }

    /// Works out the column of a word that does not start a line, or is frozen.
    pub(super) fn follow(&mut self, index: usize) {
        let end = index.checked_sub(1).map_or(0, |it| self[it].end_column());
        let word = &mut self[index];
        word.column = if word.is_frozen { advance(end, word.gap) } else { end + word.spaces };
    }

    pub(super) fn print(&self, indentation: Indentation) -> String {
        let mut text = String::new();
        for word in self.iter() {
            if word.is_frozen {
                text.push_str(word.gap);
            } else if word.starts_line {
                if !text.is_empty() {
                    text.extend(line_ends(word.gap).take(MOST_BLANK_LINES + 1));
                }
                let tabs = match indentation {
                    Indentation::Tab => word.nesting.min(word.column) / TAB_WIDTH,
                    Indentation::Spaces(_) => 0,
                };
                text.extend(std::iter::repeat_n('\t', tabs));
                text.extend(std::iter::repeat_n(' ', word.column - tabs * TAB_WIDTH));
            } else {
                text.extend(std::iter::repeat_n(' ', word.spaces));
            }
            text.push_str(word.token.text());
        }
        match self.tail {
            (tail, true) => text.push_str(tail),
            _ if text.is_empty() => {}
            (tail, false) => text.push_str(line_ends(tail).next().unwrap_or(self.line_end)),
        }
        text
    }
}

/// The column reached by writing `text` from `column`.
fn advance(column: usize, text: &str) -> usize {
    text.chars().fold(column, |column, character| match character {
        '\n' | '\r' => 0,
        '\t' => (column / TAB_WIDTH + 1) * TAB_WIDTH,
        '\u{feff}' => column,
        _ => column + 1,
    })
}

fn line_ends(mut text: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let rest = &text[text.find(['\n', '\r'])?..];
        let (line_end, rest) = rest.split_at(if rest.starts_with("\r\n") { 2 } else { 1 });
        text = rest;
        Some(line_end)
    })
}

/// A page break, an end-of-file mark or a byte order mark.
fn holds_marks(gap: &str) -> bool {
    gap.contains(['\u{c}', '\u{1a}', '\u{feff}'])
}

/// A comment of several lines could move only if its text changed.
fn keeps_its_place(token: &SyntaxToken) -> bool {
    token.kind() == ToolDirective
        || token.kind() == BlockComment && token.text().contains(['\n', '\r'])
}

/// Whether formatting is off after this token, if it is a comment that says.
fn switch(token: &SyntaxToken) -> Option<bool> {
    let text = token.text().strip_prefix("--")?.trim_start().strip_prefix("fmt:")?;
    match text.split_whitespace().next()? {
        "off" => Some(true),
        "on" => Some(false),
        _ => None,
    }
}
