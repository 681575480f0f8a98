//! The tokens as the parser sees them: without trivia, but with their layout and with each
//! bracket's partner, so that looking ahead takes constant time.

use std::cell::OnceCell;

use rowan::{TextRange, TextSize};

use crate::SyntaxKind::{self, *};
use crate::lexer::Lexeme;

/// A token's place among the tokens.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct TokenId(u32);

impl TokenId {
    pub(crate) fn plus(self, count: u32) -> Self {
        Self(self.0 + count)
    }

    pub(crate) fn previous(self) -> Self {
        Self(self.0.saturating_sub(1))
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Token {
    pub(crate) kind: SyntaxKind,
    /// The contextual keyword that an identifier spells; otherwise the same as `kind`.
    pub(crate) word: SyntaxKind,
    pub(crate) range: TextRange,
    /// The number of its line, from 1.
    pub(crate) line: u32,
    /// The column of the first token of its line.
    pub(crate) indent: u16,
    pub(crate) starts_line: bool,
    /// The lexeme before it was not closed, which explains whatever is missing here.
    pub(crate) follows_unclosed: bool,
    /// The bracket that closes this opening one.
    pub(crate) partner: Option<TokenId>,
}

pub(crate) struct Input<'a> {
    pub(crate) text: &'a str,
    /// Ends with `Eof`.
    tokens: Vec<Token>,
    next_not_deeper: OnceCell<Vec<TokenId>>,
    next_shallower: OnceCell<Vec<TokenId>>,
}

impl<'a> Input<'a> {
    pub(crate) fn new(text: &'a str, lexemes: &[Lexeme]) -> Self {
        let mut tokens = Vec::with_capacity(lexemes.len() * 2 / 3 + 1);
        let (mut start, mut line, mut indent) = (0, 1, 0u16);
        let (mut starts_line, mut follows_unclosed) = (true, false);
        let end = Lexeme { kind: Eof, word: Eof, end: text.len() as u32, is_unclosed: false };
        for &Lexeme { kind, word, end, is_unclosed } in lexemes.iter().chain([&end]) {
            if kind == Eof {
                (starts_line, indent) = (true, 0);
            }
            if !kind.is_trivia() {
                let range = TextRange::new(TextSize::new(start), TextSize::new(end));
                let partner = None;
                tokens.push(Token {
                    kind,
                    word,
                    range,
                    line,
                    indent,
                    starts_line,
                    follows_unclosed,
                    partner,
                });
                (starts_line, follows_unclosed) = (false, false);
            } else if kind != LineComment {
                let mut previous = 0;
                for &byte in &text.as_bytes()[start as usize..end as usize] {
                    match byte {
                        b'\n' if previous == b'\r' => {}
                        b'\n' | b'\r' => (line, indent, starts_line) = (line + 1, 0, true),
                        b'\t' if starts_line => indent = (indent | 7).saturating_add(1),
                        b' ' | 0xa0 if starts_line => indent = indent.saturating_add(1),
                        _ => {}
                    }
                    previous = byte;
                }
            }
            follows_unclosed |= is_unclosed;
            start = end;
        }
        pair_brackets(&mut tokens);
        Self { text, tokens, next_not_deeper: OnceCell::new(), next_shallower: OnceCell::new() }
    }

    pub(crate) fn len(&self) -> usize {
        self.tokens.len()
    }

    /// Past the end, every token is `Eof`.
    pub(crate) fn token(&self, id: TokenId) -> &Token {
        &self.tokens[self.index(id)]
    }

    fn index(&self, id: TokenId) -> usize {
        (id.0 as usize).min(self.tokens.len() - 1)
    }

    /// The start of the next line that is indented no deeper than the token's line.
    pub(crate) fn next_line_not_deeper(&self, id: TokenId) -> TokenId {
        self.next_not_deeper.get_or_init(|| self.next_lines(|own, next| next <= own))
            [self.index(id)]
    }

    /// The start of the next line that is indented less than the token's line.
    pub(crate) fn next_line_shallower(&self, id: TokenId) -> TokenId {
        self.next_shallower.get_or_init(|| self.next_lines(|own, next| next < own))[self.index(id)]
    }

    fn next_lines(&self, is_wanted: impl Fn(u16, u16) -> bool) -> Vec<TokenId> {
        let mut found = vec![TokenId(self.tokens.len() as u32 - 1); self.tokens.len()];
        let mut waiting: Vec<usize> = Vec::new();
        for (index, token) in self.tokens.iter().enumerate() {
            while let Some(earlier) = waiting.pop_if(|&mut it| {
                token.starts_line && is_wanted(self.tokens[it].indent, token.indent)
            }) {
                found[earlier] = TokenId(index as u32);
            }
            waiting.push(index);
        }
        found
    }
}

fn kind_at(tokens: &[Token], index: usize) -> SyntaxKind {
    tokens.get(index).map_or(Eof, |token| token.kind)
}

/// Only an interface list holds semicolons, so a bracket that is never closed upsets the pairing
/// no further than its own statement.
fn pair_brackets(tokens: &mut [Token]) {
    let mut open: Vec<(usize, bool)> = Vec::new();
    for index in 0..tokens.len() {
        match tokens[index].kind {
            LParen | LBracket => {
                let word = |back| index.checked_sub(back).map_or(Eof, |it: usize| tokens[it].word);
                let is_interface = matches!(word(1), PortKw | GenericKw | ParameterKw)
                    || matches!(word(2), FunctionKw | ProcedureKw);
                open.push((index, is_interface));
            }
            closing @ (RParen | RBracket) => {
                let opening = if closing == RParen { LParen } else { LBracket };
                if let Some((partner, _)) = open.pop_if(|&mut (it, _)| tokens[it].kind == opening) {
                    tokens[partner].partner = Some(TokenId(index as u32));
                }
            }
            // One that is typed for a comma, or after the last association, ends nothing.
            Semicolon
                if kind_at(tokens, index + 1) == RParen
                    || kind_at(tokens, index + 1) == Identifier
                        && kind_at(tokens, index + 2) == Arrow => {}
            Semicolon => while open.pop_if(|&mut (_, is_interface)| !is_interface).is_some() {},
            BeginKw | EndKw | ThenKw | LoopKw | GenerateKw | PortKw => open.clear(),
            _ => {}
        }
    }
}
