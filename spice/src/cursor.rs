//! Reads the words and the punctuation of one card.

use crate::{Fault, FaultKind, Span, cards::is_blank, fault::Result};

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Word {
    pub(crate) text: String,
    pub(crate) span: Span,
}

impl std::fmt::Display for Word {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.text.fmt(f)
    }
}

/// A copy serves to look ahead. It always rests on something other than white space.
#[derive(Clone, Copy)]
pub(crate) struct Cursor<'a> {
    rest: &'a str,
    pub(crate) card: Span,
    /// Where the last thing that was taken ends.
    taken_to: usize,
}

fn ends_word(character: char) -> bool {
    is_blank(character) || ",()={}'\"".contains(character)
}

impl<'a> Cursor<'a> {
    pub(crate) fn new(text: &'a str, card: Span) -> Cursor<'a> {
        let rest = text[card.start..card.end].trim_start_matches(is_blank);
        Cursor { rest, card, taken_to: card.start }
    }

    pub(crate) fn rest(&self) -> &'a str {
        self.rest
    }

    pub(crate) fn is_done(&self) -> bool {
        self.rest.is_empty()
    }

    /// Whether white space lies between the last thing taken and the next.
    pub(crate) fn follows_space(&self) -> bool {
        self.taken_to < self.card.end - self.rest.len()
    }

    fn span_of(&self, length: usize) -> Span {
        let start = self.card.end - self.rest.len();
        Span { start, end: start + length, ..self.card }
    }

    /// Where the next thing starts.
    pub(crate) fn position(&self) -> Span {
        self.span_of(0)
    }

    /// The next word or mark; at the end, the whole card.
    pub(crate) fn here(&self) -> Span {
        match self.rest.chars().next() {
            Some(first) => self.span_of(self.peek().len().max(first.len_utf8())),
            None => self.card,
        }
    }

    /// From `first` to the end of what has been taken.
    pub(crate) fn since(&self, first: Span) -> Span {
        Span { end: self.taken_to.max(first.start), ..first }
    }

    pub(crate) fn take(&mut self, length: usize) -> Word {
        let word = Word { text: self.rest[..length].to_owned(), span: self.span_of(length) };
        self.taken_to = word.span.end;
        self.rest = self.rest[length..].trim_start_matches(is_blank);
        word
    }

    pub(crate) fn eat(&mut self, text: &str) -> bool {
        let is_there = self.rest.starts_with(text);
        if is_there {
            self.take(text.len());
        }
        is_there
    }

    pub(crate) fn expect(&mut self, text: &str) -> Result<()> {
        if self.eat(text) { Ok(()) } else { Err(self.expected(&format!("`{text}`"))) }
    }

    /// Between the fields of a card, commas and brackets count as spaces.
    pub(crate) fn skip_separators(&mut self) {
        while self.eat(",") || self.eat("(") || self.eat(")") {}
    }

    /// Empty if no word is next.
    pub(crate) fn peek(&self) -> &'a str {
        &self.rest[..self.rest.find(ends_word).unwrap_or(self.rest.len())]
    }

    pub(crate) fn eat_word(&mut self, word: &str) -> bool {
        self.rest.starts_with(word) && self.peek() == word && self.eat(word)
    }

    pub(crate) fn word(&mut self, what: &str) -> Result<Word> {
        self.skip_separators();
        match self.peek().len() {
            0 => Err(self.expected(what)),
            length => Ok(self.take(length)),
        }
    }

    pub(crate) fn is_at_assignment(&self) -> bool {
        let word = self.peek();
        !word.is_empty() && self.rest[word.len()..].trim_start_matches(is_blank).starts_with('=')
    }

    /// The words up to the parameters of a subcircuit, and the keyword that may announce those.
    pub(crate) fn words_before_parameters(&mut self) -> Result<Vec<Word>> {
        let mut words = Vec::new();
        loop {
            self.skip_separators();
            if self.eat("params:") || self.eat("param:") {
                return Ok(words);
            }
            if let Some(it) = ["optional:", "text:"].iter().find(|it| self.rest.starts_with(*it)) {
                let message = format!("`{it}` is not supported");
                return Err(self.here().fault(FaultKind::Unsupported, message));
            }
            if self.is_done() || self.is_at_assignment() {
                return Ok(words);
            }
            words.push(self.word("a node")?);
        }
    }

    /// The place of a file's name, without its quotes.
    pub(crate) fn file_name(&mut self) -> Result<Span> {
        let Some(quote) = self.rest.chars().next().filter(|it| matches!(it, '"' | '\'')) else {
            return match self.rest.find(is_blank).unwrap_or(self.rest.len()) {
                0 => Err(self.expected("the name of a file")),
                length => Ok(self.take(length).span),
            };
        };
        let unclosed = || self.here().fault(FaultKind::Syntax, "this quote is never closed");
        let length = self.rest[1..].find(quote).ok_or_else(unclosed)?;
        let span = self.take(length + 2).span;
        Ok(Span { start: span.start + 1, end: span.end - 1, ..span })
    }

    /// Whether another field follows.
    pub(crate) fn has_more(&mut self) -> bool {
        self.skip_separators();
        !self.is_done()
    }

    pub(crate) fn finish(&mut self) -> Result<()> {
        if self.has_more() { Err(self.expected("the end of the line")) } else { Ok(()) }
    }

    pub(crate) fn expected(&self, what: &str) -> Fault {
        let span = self.here();
        let message = match self.is_done() {
            true => format!("expected {what} before the end of the line"),
            false => {
                format!("expected {what}, found `{:.40}`", &self.rest[..span.end - span.start])
            }
        };
        span.fault(FaultKind::Syntax, message)
    }
}
