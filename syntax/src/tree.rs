//! Builds the green tree from the parser's events, and puts the trivia back between the nodes.

use rowan::{GreenNode, GreenNodeBuilder};

use crate::SyntaxKind;
use crate::lexer::Lexeme;

#[derive(Clone, Copy)]
pub(crate) enum Event {
    /// Opens a node. If `parent` is not zero, the node is the first child of the one whose `Start`
    /// is that many events later.
    Start {
        kind: SyntaxKind,
        parent: u32,
    },
    /// The next token, under the kind that it has in the tree.
    Token(SyntaxKind),
    Finish,
    /// A node that was never completed, or whose `Start` has been used.
    Nothing,
}

pub(crate) fn build(text: &str, lexemes: &[Lexeme], mut events: Vec<Event>) -> GreenNode {
    let mut sink = Sink { text, lexemes, offset: 0, builder: GreenNodeBuilder::new() };
    // A node opens only with its first token. So it cannot start with trivia, nor be empty.
    let mut pending = Vec::new();
    sink.builder.start_node(SyntaxKind::SourceFile.into());
    for index in 0..events.len() {
        match events[index] {
            Event::Start { .. } => {
                let (first, mut next) = (pending.len(), index);
                while let Event::Start { kind, parent } = events[next] {
                    events[next] = Event::Nothing;
                    pending.push(kind);
                    next += parent as usize;
                }
                pending[first..].reverse();
            }
            Event::Token(kind) => {
                sink.trivia();
                pending.drain(..).for_each(|node| sink.builder.start_node(node.into()));
                sink.token(kind);
            }
            Event::Finish if pending.pop().is_none() => sink.builder.finish_node(),
            Event::Finish | Event::Nothing => {}
        }
    }
    sink.trivia();
    sink.builder.finish_node();
    sink.builder.finish()
}

struct Sink<'a> {
    text: &'a str,
    lexemes: &'a [Lexeme],
    offset: usize,
    builder: GreenNodeBuilder<'static>,
}

impl Sink<'_> {
    fn trivia(&mut self) {
        while let Some(lexeme) = self.lexemes.first().filter(|it| it.kind.is_trivia()) {
            self.token(lexeme.kind);
        }
    }

    fn token(&mut self, kind: SyntaxKind) {
        if let Some(lexeme) = self.lexemes.split_off_first() {
            let end = lexeme.end as usize;
            self.builder.token(kind.into(), &self.text[self.offset..end]);
            self.offset = end;
        }
    }
}
