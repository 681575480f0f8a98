//! The cursor that the grammar drives: it looks at tokens and records events.
//!
//! The submodules add errors and skipping, the matching of `end`, a second look at faulty units,
//! the bound on nesting, and the keywords that serve as names.

mod constructs;
mod errors;
mod guesses;
mod nesting;
mod reserved_names;

use rowan::TextRange;

pub(crate) use self::constructs::{Awaits, Header};
pub(crate) use self::guesses::Guess;
use crate::SyntaxKind::{self, *};
use crate::input::{Input, Token, TokenId};
use crate::tree::Event;
use crate::{Diagnostic, Revision};

pub(crate) struct Parser<'a> {
    input: &'a Input<'a>,
    revision: Revision,
    nesting_limit: u32,
    events: Vec<Event>,
    diagnostics: Vec<Diagnostic>,
    /// The text that is PSL, to which VHDL's lexical rules do not apply.
    opaque: Vec<TextRange>,
    constructs: Vec<constructs::Construct>,
    guesses: guesses::Guesses,
    state: State,
}

/// What going back to an earlier token must restore.
#[derive(Clone, Copy, Default)]
struct State {
    position: TokenId,
    /// The first token of the declaration or statement at hand.
    item: TokenId,
    /// The bracket that closes the outermost group at hand, or a token already passed.
    group_end: TokenId,
    /// Whether errors are taken to follow from the last one.
    is_recovering: bool,
    /// Where the parser stood at the last error.
    last_error: Option<TokenId>,
    /// How many items have been skipped without a message of their own.
    unexplained: usize,
    depth: u32,
    /// The greatest depth within the name at hand, which each suffix pushes one level down.
    deepest: u32,
    names: reserved_names::NamesSeen,
}

/// A node that has been started. One that is dropped leaves no trace.
#[derive(Clone, Copy)]
pub(crate) struct Marker {
    event: u32,
    pub(crate) first: TokenId,
}

/// A finished node, which may yet become the first child of another.
#[derive(Clone, Copy)]
pub(crate) struct Node {
    start: Marker,
    pub(crate) kind: SyntaxKind,
}

impl Node {
    pub(crate) fn first(self) -> TokenId {
        self.start.first
    }

    pub(crate) fn is_name(self) -> bool {
        matches!(self.kind, SimpleName | SelectedName | CallName | AttributeName | ExternalName)
    }
}

impl<'a> Parser<'a> {
    pub(crate) fn new(input: &'a Input<'a>, revision: Revision, nesting_limit: u32) -> Self {
        Self {
            input,
            revision,
            nesting_limit,
            events: Vec::with_capacity(input.len() * 3),
            diagnostics: Vec::new(),
            opaque: Vec::new(),
            constructs: Vec::new(),
            guesses: guesses::Guesses::default(),
            state: State::default(),
        }
    }

    /// Gives the events, and all diagnostics in the order of the text.
    pub(crate) fn finish(mut self, lexical: Vec<Diagnostic>) -> (Vec<Event>, Vec<Diagnostic>) {
        self.drop_needless_hints();
        self.diagnostics.extend(lexical.into_iter().filter(|diagnostic| {
            let next = self.opaque.partition_point(|it| it.end() <= diagnostic.range.start());
            !self.opaque.get(next).is_some_and(|it| it.contains_range(diagnostic.range))
        }));
        self.diagnostics.sort_by_key(|diagnostic| diagnostic.range.start());
        (self.events, self.diagnostics)
    }

    pub(crate) fn is_2008(&self) -> bool {
        self.revision >= Revision::Vhdl2008
    }

    pub(crate) fn input(&self) -> &'a Input<'a> {
        self.input
    }

    pub(crate) fn position(&self) -> TokenId {
        self.state.position
    }

    pub(crate) fn token(&self, id: TokenId) -> &'a Token {
        self.input.token(id)
    }

    pub(crate) fn text(&self, id: TokenId) -> &'a str {
        &self.input.text[self.token(id).range]
    }

    pub(crate) fn peek(&self, ahead: u32) -> &'a Token {
        self.token(self.position().plus(ahead))
    }

    pub(crate) fn nth(&self, ahead: u32) -> SyntaxKind {
        self.peek(ahead).kind
    }

    pub(crate) fn current(&self) -> SyntaxKind {
        self.nth(0)
    }

    /// Like [`Self::current`], but an identifier that spells a contextual keyword gives that.
    pub(crate) fn word(&self) -> SyntaxKind {
        self.peek(0).word
    }

    /// Whether the token here is of this kind, or spells this contextual keyword.
    pub(crate) fn at(&self, kind: SyntaxKind) -> bool {
        let token = self.peek(0);
        token.kind == kind || token.word == kind
    }

    /// The token after the bracket that closes the one at `id`.
    pub(crate) fn after_group(&self, id: TokenId) -> Option<TokenId> {
        self.token(id).partner.map(|partner| partner.plus(1))
    }

    /// The text from `first` to the last token taken.
    pub(crate) fn range_from(&self, first: TokenId) -> TextRange {
        self.token(first).range.cover(self.token(self.position().previous().max(first)).range)
    }

    pub(crate) fn bump(&mut self) {
        self.bump_as(self.current());
    }

    pub(crate) fn bump_as(&mut self, kind: SyntaxKind) {
        if self.current() != Eof {
            self.events.push(Event::Token(kind));
            self.state.position = self.position().plus(1);
        }
    }

    /// Takes the token here if it is [`Self::at`] this kind.
    pub(crate) fn eat(&mut self, kind: SyntaxKind) -> bool {
        let is_here = self.at(kind);
        if is_here {
            self.bump_as(kind);
        }
        is_here
    }

    /// Takes the tokens before `end` as text that is not VHDL.
    pub(crate) fn bump_opaque(&mut self, end: TokenId) {
        let first = self.position();
        while self.position() < end && !self.at(Eof) {
            self.bump();
        }
        self.opaque.push(self.range_from(first));
    }

    pub(crate) fn start(&mut self) -> Marker {
        let event = self.events.len() as u32;
        self.events.push(Event::Nothing);
        Marker { event, first: self.position() }
    }

    pub(crate) fn complete(&mut self, start: Marker, kind: SyntaxKind) -> Node {
        self.events[start.event as usize] = Event::Start { kind, parent: 0 };
        self.events.push(Event::Finish);
        Node { start, kind }
    }

    /// Starts a node whose first child is `node`.
    pub(crate) fn precede(&mut self, node: Node) -> Marker {
        let outer = Marker { first: node.first(), ..self.start() };
        let parent = outer.event - node.start.event;
        self.events[node.start.event as usize] = Event::Start { kind: node.kind, parent };
        outer
    }

    /// Makes a node of what `content` takes.
    pub(crate) fn node(&mut self, kind: SyntaxKind, content: impl FnOnce(&mut Self)) -> Node {
        let start = self.start();
        content(self);
        self.complete(start, kind)
    }

    /// Makes a node of `first` and what `rest` takes.
    pub(crate) fn wrap(
        &mut self,
        first: Node,
        kind: SyntaxKind,
        rest: impl FnOnce(&mut Self),
    ) -> Node {
        let start = self.precede(first);
        rest(self);
        self.complete(start, kind)
    }
}
