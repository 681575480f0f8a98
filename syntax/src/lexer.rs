//! Cuts a text into lexemes, trivia included, and reports those that are malformed.

use rowan::{TextRange, TextSize};

use crate::SyntaxKind::{self, *};
use crate::literal::{self, LiteralError};
use crate::{Diagnostic, DiagnosticKind, Revision, keywords};

#[derive(Clone, Copy)]
pub(crate) struct Lexeme {
    pub(crate) kind: SyntaxKind,
    /// The contextual keyword that an identifier spells; otherwise the same as `kind`.
    pub(crate) word: SyntaxKind,
    pub(crate) end: u32,
    /// It lacks its closing delimiter, so it has swallowed text that was meant to follow it.
    pub(crate) is_unclosed: bool,
}

pub(crate) struct Lexed {
    pub(crate) lexemes: Vec<Lexeme>,
    pub(crate) diagnostics: Vec<Diagnostic>,
}

pub(crate) fn lex(text: &str, revision: Revision) -> Lexed {
    let mut lexer = Lexer {
        text,
        revision,
        start: 0,
        position: 0,
        previous: Lexeme { kind: Eof, word: Eof, end: 0, is_unclosed: false },
        is_unclosed: false,
        diagnostics: Vec::new(),
    };
    let mut lexemes = Vec::with_capacity(text.len() / 4);
    while lexer.position < text.len() {
        lexer.start = lexer.position;
        let word = lexer.lexeme();
        let kind = if word.is_keyword() && !word.is_reserved() { Identifier } else { word };
        let is_unclosed = std::mem::take(&mut lexer.is_unclosed);
        let lexeme = Lexeme { kind, word, end: lexer.position as u32, is_unclosed };
        if !kind.is_trivia() {
            lexer.previous = lexeme;
        }
        lexemes.push(lexeme);
    }
    Lexed { lexemes, diagnostics: lexer.diagnostics }
}

struct Lexer<'a> {
    text: &'a str,
    revision: Revision,
    start: usize,
    position: usize,
    /// The last lexeme that was not trivia.
    previous: Lexeme,
    is_unclosed: bool,
    diagnostics: Vec<Diagnostic>,
}

impl<'a> Lexer<'a> {
    fn lexeme(&mut self) -> SyntaxKind {
        let (kind, length) = match (self.peek(0), self.peek(1)) {
            (b' ' | b'\t'..=b'\r' | 0x1a, _) => return self.whitespace(),
            (b'a'..=b'z' | b'A'..=b'Z' | b'_', _) => return self.word(),
            (b'0'..=b'9', _) => return self.number(),
            (b'.', b'0'..=b'9') if !self.follows_name() => return self.number(),
            (b'-', b'-') => {
                self.skip_line();
                return LineComment;
            }
            (b'/', b'*') => return self.block_comment(),
            (b'`', _) => return self.tool_directive(),
            (b'"', _) => return self.string(),
            (b'%', _) if self.closes_on_this_line() => return self.string(),
            (b'\\', _) => return self.extended_identifier(),
            (b'\'', _) => return self.tick_or_character(),
            (0x80.., _) => return self.beyond_ascii(),
            (b'!', b'=') => {
                self.position += 2;
                let error = Diagnostic::syntax(self.range(), "VHDL writes `/=` for inequality");
                self.diagnostics.push(error.with_replacement("/="));
                return NotEq;
            }
            (b'?', b'/') if self.peek(2) == b'=' => (MatchNotEq, 3),
            (b'?', b'<') if self.peek(2) == b'=' => (MatchLessEq, 3),
            (b'?', b'>') if self.peek(2) == b'=' => (MatchGreaterEq, 3),
            (b'?', b'<') if self.peek(2) != b'<' => (MatchLess, 2),
            (b'?', b'>') => (MatchGreater, 2),
            (b'?', b'=') => (MatchEq, 2),
            (b'?', b'?') => (Condition, 2),
            (b'=', b'>') => (Arrow, 2),
            (b'=', b'=') => (EqEq, 2),
            (b'*', b'*') => (StarStar, 2),
            (b':', b'=') => (ColonEq, 2),
            (b'/', b'=') => (NotEq, 2),
            (b'>', b'=') => (GreaterEq, 2),
            (b'>', b'>') => (GreaterGreater, 2),
            (b'<', b'=') => (LessEq, 2),
            (b'<', b'>') => (Box, 2),
            (b'<', b'<') => (LessLess, 2),
            (byte, _) => (single_delimiter(byte), 1),
        };
        self.position += length;
        kind
    }

    fn peek(&self, ahead: usize) -> u8 {
        self.text.as_bytes().get(self.position + ahead).copied().unwrap_or(0)
    }

    fn rest(&self) -> &'a str {
        &self.text[self.position..]
    }

    fn lexeme_text(&self) -> &'a str {
        &self.text[self.start..self.position]
    }

    fn range(&self) -> TextRange {
        TextRange::new(TextSize::new(self.start as u32), TextSize::new(self.position as u32))
    }

    fn error(&mut self, message: impl Into<String>) {
        self.diagnostics.push(Diagnostic::syntax(self.range(), message));
    }

    fn needs_2008(&mut self, what: &str) {
        if self.revision < Revision::Vhdl2008 {
            self.diagnostics.push(Diagnostic::needs_2008(self.range(), what));
        }
    }

    fn run_length(&self, ahead: usize, belongs: impl Fn(u8) -> bool) -> usize {
        let rest = &self.text.as_bytes()[self.position + ahead..];
        rest.iter().position(|&byte| !belongs(byte)).unwrap_or(rest.len())
    }

    fn skip_while(&mut self, belongs: impl Fn(u8) -> bool) {
        self.position += self.run_length(0, belongs);
    }

    /// Skips the character here if it is outside ASCII and belongs.
    fn skip_wide(&mut self, belongs: impl Fn(char) -> bool) -> bool {
        if self.peek(0).is_ascii() {
            return false;
        }
        let next = self.rest().chars().next().filter(|&character| belongs(character));
        self.position += next.map_or(0, char::len_utf8);
        next.is_some()
    }

    fn skip_line(&mut self) {
        self.skip_while(|byte| !is_line_break(byte));
    }

    fn follows_name(&self) -> bool {
        matches!(
            self.previous.kind,
            Identifier
                | RParen
                | RBracket
                | AllKw
                | StringLiteral
                | CharacterLiteral
                | GreaterGreater
        )
    }

    fn beyond_ascii(&mut self) -> SyntaxKind {
        match self.rest().chars().next() {
            Some(character) if is_wide_space(character) => self.whitespace(),
            Some(character) if character.is_alphabetic() => self.word(),
            _ => {
                self.skip_wide(|_| true);
                Unknown
            }
        }
    }

    fn whitespace(&mut self) -> SyntaxKind {
        loop {
            self.skip_while(|byte| matches!(byte, b' ' | b'\t'..=b'\r' | 0x1a));
            if !self.skip_wide(is_wide_space) {
                return Whitespace;
            }
        }
    }

    fn block_comment(&mut self) -> SyntaxKind {
        self.position += 2;
        if let Some(length) = self.rest().find("*/") {
            self.needs_2008("a `/* */` comment");
            self.position += length + 2;
        } else {
            self.error("this comment lacks its closing `*/`");
            self.is_unclosed = true;
            self.position = self.text.len();
        }
        BlockComment
    }

    /// The lines of an encrypted envelope are not VHDL, so the envelope is one lexeme.
    fn tool_directive(&mut self) -> SyntaxKind {
        let is_protect = |line: &str, keyword: &str| {
            let mut words = line.split([' ', '\t', ',', '`']).filter(|word| !word.is_empty());
            words.next().is_some_and(|word| word.eq_ignore_ascii_case("protect"))
                && words.any(|word| word.eq_ignore_ascii_case(keyword))
        };
        self.position += 1;
        if !self.rest().trim_start_matches([' ', '\t']).starts_with(char::is_alphabetic) {
            return Unknown;
        }
        self.skip_line();
        if is_protect(self.lexeme_text(), "begin_protected") {
            let opening = self.range();
            let mut line = self.start;
            while !is_protect(&self.text[line..self.position], "end_protected") {
                if self.position == self.text.len() {
                    let message = "this protected envelope lacks its `end_protected`";
                    self.diagnostics.push(Diagnostic::syntax(opening, message));
                    self.is_unclosed = true;
                    break;
                }
                self.position += 1;
                line = self.position;
                self.skip_line();
            }
        }
        ToolDirective
    }

    fn word(&mut self) -> SyntaxKind {
        let mut is_latin_1 = true;
        loop {
            self.skip_while(|byte| byte.is_ascii_alphanumeric() || byte == b'_');
            // The Latin-1 letters are those whose UTF-8 starts with 0xC3.
            let lead = self.peek(0);
            if !self.skip_wide(char::is_alphabetic) {
                break;
            }
            is_latin_1 &= lead == 0xc3;
        }
        let word = self.lexeme_text();
        if self.at_bit_string_value(word) {
            return self.bit_string();
        }
        let kind = keywords::lookup(word.as_bytes());
        if kind != Identifier {
            let is_attribute = self.previous.kind == Tick
                && (self.previous.end as usize == self.start && !kind.is_reserved()
                    || matches!(kind, RangeKw | SubtypeKw)
                    || kind == SignalKw && self.rest().trim_start().starts_with('('));
            return if is_attribute { Identifier } else { kind };
        }
        if !is_latin_1 {
            self.error("a name may hold only the letters of Latin-1");
        } else if word.starts_with('_') || word.ends_with('_') {
            self.error("a name cannot start or end with an underscore");
        } else if word.as_bytes().windows(2).any(|pair| pair == b"__") {
            self.error("a name cannot have two underscores in a row");
        }
        Identifier
    }

    fn extended_identifier(&mut self) -> SyntaxKind {
        if !self.closes_on_this_line() {
            self.position += 1;
            return Unknown;
        }
        if self.quoted("extended identifier") && self.lexeme_text().len() == 2 {
            self.error("an extended identifier cannot be empty");
        }
        Identifier
    }

    fn closes_on_this_line(&self) -> bool {
        let quote = self.peek(0);
        self.peek(1 + self.run_length(1, |byte| byte != quote && !is_line_break(byte))) == quote
    }

    /// Skips from a delimiter to its partner; a doubled one stands for itself. Says whether the
    /// lexeme is well formed.
    fn quoted(&mut self, what: &str) -> bool {
        let quote = self.peek(0);
        while self.peek(0) == quote {
            self.position += 1;
            self.skip_while(|byte| byte != quote && !is_line_break(byte));
            if self.peek(0) != quote {
                self.error(format!("this {what} lacks its closing `{}`", char::from(quote)));
                self.is_unclosed = true;
                return false;
            }
            self.position += 1;
        }
        let text = self.lexeme_text();
        if text.bytes().any(|byte| byte.is_ascii_control()) {
            self.error(format!("this {what} holds a tab or another control character"));
        } else if quote == b'%' && text.contains('"') {
            self.error(format!("a {what} between percent signs cannot hold a `\"`"));
        } else {
            return true;
        }
        false
    }

    fn string(&mut self) -> SyntaxKind {
        self.quoted("string");
        StringLiteral
    }

    fn tick_or_character(&mut self) -> SyntaxKind {
        self.position += 1;
        let Some(character) = self.rest().chars().next() else { return Tick };
        let length = character.len_utf8();
        // After a name, `t'('a')` and `x'a'b` have ticks, but `force '1'` has a literal.
        let is_apart = self.previous.end as usize != self.start;
        let is_tick = match self.previous.word {
            ForceKw => character == '(' && !is_apart,
            _ => self.follows_name() && (character == '(' || !is_apart),
        };
        if is_tick || self.peek(length) != b'\'' || matches!(character, '\n' | '\r') {
            return Tick;
        }
        self.position += length + 1;
        if character.is_ascii_control() {
            self.error("a character literal cannot hold a tab or another control character");
        }
        CharacterLiteral
    }

    fn at_bit_string_value(&self, specifier: &str) -> bool {
        let is_base = |letter: &u8| b"box".contains(&letter.to_ascii_lowercase());
        matches!(self.peek(0), b'"' | b'%')
            && match specifier.as_bytes() {
                [base] => is_base(base) || base.eq_ignore_ascii_case(&b'd'),
                [sign, base] => b"us".contains(&sign.to_ascii_lowercase()) && is_base(base),
                _ => false,
            }
    }

    fn bit_string(&mut self) -> SyntaxKind {
        if self.quoted("bit string") {
            match literal::check_bit_string(self.lexeme_text()) {
                Ok(true) => {}
                Err(LiteralError::Malformed(message)) => self.error(message),
                Ok(false) | Err(LiteralError::TooLarge) => self.needs_2008(
                    "a bit string with a length, a sign, base `d` or a digit outside its base",
                ),
            }
        }
        BitStringLiteral
    }

    fn number(&mut self) -> SyntaxKind {
        let is_digit = |byte: u8| byte.is_ascii_digit() || byte == b'_';
        self.skip_while(is_digit);

        let digits_end = self.position;
        self.skip_while(|byte| byte.is_ascii_alphabetic());
        if self.at_bit_string_value(&self.text[digits_end..self.position]) {
            return self.bit_string();
        }
        self.position = digits_end;

        let mark = self.peek(0);
        if mark == b'.' {
            self.position += 1;
            self.skip_while(is_digit);
        } else if mark == b'#' || mark == b':' {
            let length =
                self.run_length(1, |byte| byte.is_ascii_alphanumeric() || b"_.".contains(&byte));
            if length > 0 && self.peek(1 + length) == mark {
                self.position += length + 2;
            } else if mark == b'#' {
                self.position += length + 1;
                self.is_unclosed = true;
            }
        }
        if matches!(self.peek(0), b'e' | b'E') {
            let sign = usize::from(matches!(self.peek(1), b'+' | b'-'));
            if is_digit(self.peek(1 + sign)) {
                self.position += 1 + sign;
                self.skip_while(is_digit);
            }
        }

        let text = self.lexeme_text();
        if let Err(LiteralError::Malformed(message)) = literal::check_number(text) {
            self.error(message);
        } else if self.peek(0).is_ascii_alphabetic() {
            let message = "strict tools want a space between a number and the word after it";
            let range = self.range();
            let warning = Diagnostic::syntax(range, message).of_kind(DiagnosticKind::Portability);
            let gap = TextRange::empty(range.end());
            self.diagnostics.push(warning.with_fix("Insert a space", gap, " "));
        }
        if text.contains('.') { RealLiteral } else { IntegerLiteral }
    }
}

fn single_delimiter(byte: u8) -> SyntaxKind {
    match byte {
        b'&' => Ampersand,
        b'(' => LParen,
        b')' => RParen,
        b'*' => Star,
        b'+' => Plus,
        b',' => Comma,
        b'-' => Minus,
        b'.' => Dot,
        b'/' => Slash,
        b':' => Colon,
        b';' => Semicolon,
        b'<' => Less,
        b'=' => Eq,
        b'>' => Greater,
        b'|' | b'!' => Bar,
        b'[' => LBracket,
        b']' => RBracket,
        b'?' => Question,
        b'@' => At,
        b'^' => Caret,
        b'{' => LBrace,
        b'}' => RBrace,
        _ => Unknown,
    }
}

fn is_line_break(byte: u8) -> bool {
    byte == b'\n' || byte == b'\r'
}

/// A no-break space, a byte order mark or the like.
fn is_wide_space(character: char) -> bool {
    character.is_whitespace() || character == '\u{feff}'
}
