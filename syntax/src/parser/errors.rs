//! Reports errors and skips what cannot be parsed. After an error the parser is silent until the
//! next declaration or statement, so that one mistake gives one message.

use rowan::TextRange;

use super::{Guess, Parser};
use crate::SyntaxKind::{self, *};
use crate::input::TokenId;
use crate::{Diagnostic, keywords};

/// How far ahead an expected token is looked for.
const SEARCH_DISTANCE: u32 = 64;

impl Parser<'_> {
    pub(crate) fn is_recovering(&self) -> bool {
        self.state.is_recovering
    }

    pub(crate) fn has_error_since(&self, id: TokenId) -> bool {
        self.state.last_error > Some(id)
    }

    /// Takes what goes wrong next as following from an earlier error.
    pub(crate) fn stay_silent(&mut self) {
        self.state.is_recovering = true;
    }

    /// Reports text that does not fit the grammar, unless it follows from an earlier error.
    pub(crate) fn fail(&mut self, diagnostic: impl FnOnce(&Self) -> Diagnostic) {
        let position = Some(self.position());
        if !self.is_recovering()
            && self.state.last_error != position
            && !self.peek(0).follows_unclosed
        {
            self.diagnostics.push(diagnostic(self));
        }
        self.state.is_recovering = true;
        self.state.last_error = position;
    }

    /// Reports a broken rule in text whose structure is clear.
    pub(crate) fn reject(&mut self, diagnostic: Diagnostic) {
        if !self.is_recovering() {
            self.diagnostics.push(diagnostic);
        }
    }

    pub(crate) fn reject_token(&mut self, id: TokenId, message: impl Into<String>) {
        self.reject(Diagnostic::syntax(self.token(id).range, message));
    }

    pub(crate) fn reject_here(&mut self, message: impl Into<String>) {
        self.reject_token(self.position(), message);
    }

    /// Rejects the text from `first` to the last token taken.
    pub(crate) fn reject_from(&mut self, first: TokenId, message: impl Into<String>) {
        self.reject(Diagnostic::syntax(self.range_from(first), message));
    }

    /// Under VHDL-93, rejects the token here as the start of `what`.
    pub(crate) fn needs_2008(&mut self, what: &str) {
        if !self.is_2008() {
            self.reject(Diagnostic::needs_2008(self.peek(0).range, what));
        }
    }

    /// Takes the token here as `kind`, which was meant.
    pub(crate) fn bump_corrected(&mut self, kind: SyntaxKind) {
        let text = kind.text().unwrap_or_default();
        self.fail(|p| p.unexpected(&format!("`{text}`")).with_replacement(text));
        self.bump_as(kind);
    }

    /// Whether the token here looks like a slip of the fingers for `keyword`.
    pub(crate) fn at_misspelt(&self, keyword: SyntaxKind) -> bool {
        self.at(Identifier) && keywords::is_misspelling(self.text(self.position()), keyword)
    }

    /// An error at the token here, which is not `what` was expected.
    pub(crate) fn unexpected(&self, what: &str) -> Diagnostic {
        let text = self.text(self.position());
        let found = match self.current() {
            Eof => return self.missing(what),
            StringLiteral | BitStringLiteral => "a string".to_owned(),
            Unknown if text.chars().any(|it| !it.is_ascii_graphic()) => {
                format!("the character U+{:04X}", text.chars().next().map_or(0, u32::from))
            }
            _ => format!("`{}`", abridged(text)),
        };
        Diagnostic::syntax(self.peek(0).range, format!("expected {what}, found {found}"))
    }

    /// An error at the last token taken, after which `what` is missing.
    fn missing(&self, what: &str) -> Diagnostic {
        let previous = self.position().previous();
        let message = format!("expected {what} after `{}`", abridged(self.text(previous)));
        Diagnostic::syntax(self.token(previous).range, message)
    }

    /// What is missing at the end of a line is reported there, not on the next line.
    fn expectation(&self, what: &str) -> Diagnostic {
        let is_next_line = self.peek(0).starts_line && !self.at(Unknown);
        if is_next_line && self.position() > self.state.item {
            self.missing(what)
        } else {
            self.unexpected(what)
        }
    }

    pub(crate) fn expected(&mut self, what: &str) {
        self.fail(|p| p.expectation(what));
    }

    /// Reports that a token is missing, with the fix that inserts it.
    pub(crate) fn expected_token(&mut self, kind: SyntaxKind) {
        self.fail(|p| {
            let text = kind.text().unwrap_or_default();
            let gap = TextRange::empty(p.token(p.position().previous()).range.end());
            let space =
                if matches!(kind, Semicolon | Comma | RParen | RBracket) { "" } else { " " };
            let error = p.expectation(&format!("`{text}`"));
            error.with_fix(format!("Insert `{text}`"), gap, &format!("{space}{text}"))
        });
    }

    /// Takes a keyword or a delimiter. If it is not here, it is looked for in the rest of the item.
    pub(crate) fn expect(&mut self, kind: SyntaxKind) -> bool {
        self.eat(kind) || self.recover_token(kind)
    }

    #[cold]
    fn recover_token(&mut self, kind: SyntaxKind) -> bool {
        if let Some(found) = self.find_ahead(kind) {
            self.fail(|p| p.unexpected(&format!("`{}`", kind.text().unwrap_or_default())));
            self.skip_to(found);
            self.bump_as(kind);
        } else if self.at_misspelt(kind) || is_confusable(self.current(), kind) {
            self.bump_corrected(kind);
        } else {
            self.expected_token(kind);
            return false;
        }
        true
    }

    fn find_ahead(&self, kind: SyntaxKind) -> Option<TokenId> {
        let ends_header = matches!(kind, ThenKw | LoopKw | GenerateKw | IsKw | UseKw | SelectKw);
        let distance = if ends_header || kind == Arrow { SEARCH_DISTANCE } else { 2 };
        let mut id = self.position();
        for _ in 0..distance {
            let token = self.token(id);
            let is_other_line = token.starts_line && !ends_header;
            if token.word == kind && !is_other_line && (ends_header || kind != BeginKw) {
                return Some(id);
            }
            if is_other_line || token.kind == Semicolon || self.is_boundary(id) {
                break;
            }
            id = self.after_group(id).unwrap_or(id.plus(1));
        }
        None
    }

    /// Whether a token surely is no part of the item at hand.
    pub(crate) fn is_boundary(&self, id: TokenId) -> bool {
        let token = self.token(id);
        let is_outdented = token.indent <= self.token(self.state.item).indent;
        match token.kind {
            Eof | BeginKw | EndKw | ElsifKw => true,
            _ if !token.starts_line || id <= self.state.item => false,
            IfKw | CaseKw | WhileKw | WaitKw | AssertKw | ProcessKw | TypeKw | SubtypeKw
            | ComponentKw | AttributeKw | AliasKw | ArchitectureKw | LibraryKw => true,
            RParen | PortKw | GenericKw | IsKw | ThenKw | Semicolon => false,
            _ => is_outdented,
        }
    }

    /// Puts the tokens before `end` in an error node.
    pub(crate) fn skip_to(&mut self, end: TokenId) {
        self.node(Error, |p| {
            while p.position() < end && !p.at(Eof) {
                p.bump();
            }
        });
    }

    /// Skips whole bracketed groups and single tokens, up to a `;`, a token that `is_wanted`, or
    /// the end of the item.
    pub(crate) fn skip_until(&mut self, is_wanted: impl Fn(SyntaxKind) -> bool) {
        let mut id = self.position();
        while !(self.token(id).kind == Semicolon
            || is_wanted(self.token(id).kind)
            || self.is_boundary(id))
        {
            id = self.after_group(id).unwrap_or(id.plus(1));
        }
        self.skip_to(id);
    }

    /// Starts a declaration, a statement or an element of an interface list. Gives the start of
    /// the item that was at hand.
    pub(crate) fn begin_item(&mut self) -> TokenId {
        let previous = self.position().previous();
        // A `;` that came too early is followed by the rest of the same mistake.
        let is_rest = self.state.last_error == Some(previous) && !self.current().is_reserved();
        if self.peek(0).starts_line || self.token(previous).kind == Semicolon && !is_rest {
            self.state.is_recovering = false;
        }
        std::mem::replace(&mut self.state.item, self.state.position)
    }

    /// Notes that the bracket here opens a group, and gives the one that closes it.
    pub(crate) fn begin_group(&mut self) -> Option<TokenId> {
        let partner = self.peek(0).partner;
        self.state.group_end = self.state.group_end.max(partner.unwrap_or_default());
        partner
    }

    /// Starts a later element of a bracketed list. On a line of its own, its errors are its own.
    pub(crate) fn begin_element(&mut self) {
        if self.peek(0).starts_line && self.position() < self.state.group_end {
            self.state.is_recovering = false;
        }
    }

    /// Goes on with an item after those that are nested in it.
    pub(crate) fn resume_item(&mut self, item: TokenId) {
        self.state.item = item;
    }

    pub(crate) fn item(&self) -> TokenId {
        self.state.item
    }

    /// Takes the `;` that ends an item, and skips what stands before it.
    pub(crate) fn end_item(&mut self) {
        if !self.eat(Semicolon) {
            self.recover_item_end();
        }
    }

    #[cold]
    fn recover_item_end(&mut self) {
        if self.peek(0).starts_line || self.is_boundary(self.position()) {
            self.expected_token(Semicolon);
        } else {
            self.expected("`;`");
        }
        if !self.skip_headless_construct() && !self.at_next_item() {
            self.skip_until(|_| false);
            self.eat(Semicolon);
        }
    }

    /// Whether the next item seems to start here, although the layout does not show it.
    fn at_next_item(&mut self) -> bool {
        let is_start = match self.current() {
            SignalKw | ConstantKw | VariableKw | TypeKw | SubtypeKw | IfKw | WaitKw | ElseKw => {
                true
            }
            _ => self.peek(0).starts_line,
        };
        is_start && !self.is_boundary(self.position()) && self.guess(Guess::NextItem)
    }

    /// Skips an item that starts with no token which `what` could start with. A run of such items
    /// is one mistake.
    pub(crate) fn skip_item(&mut self, what: &str, follows_error: bool) {
        self.state.is_recovering |= follows_error;
        self.state.unexplained += usize::from(self.is_recovering());
        self.fail(|p| {
            let message = match p.current() {
                EndKw => "there is nothing for this `end` to close",
                ElseKw | ElsifKw => "this branch has no `if`, or comes after its `else`",
                WhenKw => "this `when` is in no `case`",
                _ => return p.unexpected(what),
            };
            Diagnostic::syntax(p.peek(0).range, message)
        });
        if self.skip_headless_construct() {
            return;
        }
        self.node(Error, |p| {
            let is_empty_item = p.at(Semicolon);
            p.skip_to(p.after_group(p.position()).unwrap_or(p.position().plus(1)));
            if !is_empty_item {
                p.skip_until(|_| false);
                p.eat(Semicolon);
            }
        });
    }

    /// Skips text that is in no design unit, up to a token where `is_start` holds.
    pub(crate) fn skip_between_units(&mut self, is_start: impl Fn(&Self) -> bool) {
        self.state.unexplained += usize::from(self.is_recovering());
        self.fail(|p| p.unexpected("a design unit, such as `entity`, `architecture` or `package`"));
        self.node(Error, |p| {
            loop {
                let is_after_end = p.at(EndKw);
                p.state.unexplained += 2 * usize::from(p.at(Semicolon));
                p.bump();
                if p.at_unit_boundary() || !is_after_end && is_start(p) {
                    break;
                }
            }
        });
    }

    /// If the layout shows that the faulty item has a body and an `end`, skips them too.
    fn skip_headless_construct(&mut self) -> bool {
        let indent = self.token(self.state.item).indent;
        let mut line = self.state.item.max(self.position().previous());
        while self.token(line).indent > indent {
            line = self.input.next_line_shallower(line);
            if self.token(line).kind == Eof {
                return false;
            }
        }
        for _ in 0..SEARCH_DISTANCE {
            if line >= self.position() && line > self.state.item {
                match self.token(line).kind {
                    _ if self.token(line).indent != indent => break,
                    EndKw if self.guess(Guess::HeadlessConstruct) => {
                        self.skip_to(line.plus(1));
                        self.skip_until(|_| false);
                        self.eat(Semicolon);
                        return true;
                    }
                    BeginKw | ElseKw | ElsifKw | WhenKw | ThenKw | IsKw | RParen | PortKw
                    | GenericKw => {}
                    _ => break,
                }
            }
            line = self.input.next_line_not_deeper(line);
        }
        false
    }

    /// Whether an identifier is here that belongs to the item at hand. One that starts a line no
    /// deeper than the item may instead start the next item, after a half-typed line.
    pub(crate) fn at_identifier(&mut self) -> bool {
        let token = self.peek(0);
        let may_start_item = token.starts_line
            && self.position() > self.state.group_end
            && self.is_boundary(self.position());
        token.kind == Identifier && !(may_start_item && self.guess(Guess::NextItem))
    }
}

/// Whether people write `found` where they mean `wanted`.
fn is_confusable(found: SyntaxKind, wanted: SyntaxKind) -> bool {
    matches!(
        (found, wanted),
        (Eq | ColonEq | LessEq | GreaterEq | Colon, Arrow)
            | (Eq | ColonEq, IsKw | LessEq)
            | (ThenKw | LoopKw | GenerateKw | UseKw | IsKw, ThenKw | LoopKw | GenerateKw | UseKw)
    )
}

fn abridged(text: &str) -> String {
    match text.char_indices().nth(40) {
        Some((cut, _)) => format!("{}...", &text[..cut]),
        None => text.to_owned(),
    }
}
