//! A second look at design units that have errors.
//!
//! The first reading follows the grammar alone, so legal text is never judged by its layout. On the
//! way it notes each place where the layout suggests another reading, such as a line that is
//! indented as if the `if` above it had ended. If there were errors, a bounded number of these
//! guesses are tried, and those that explain the text at least as well are kept.

use super::{Parser, State};
use crate::input::TokenId;

/// The most extra readings of one stretch of text.
const MAX_TRIALS: usize = 16;
/// A reading may run far beyond the others, so this bound is what keeps parsing linear.
const MAX_WORK_PER_TOKEN: usize = 64;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Guess {
    /// The item at hand stops short, and the next starts here.
    NextItem,
    /// The innermost construct, at this depth, lacks its `end`.
    MissingEnd(usize),
    /// This `end` or `begin` belongs to no construct.
    Stray,
    /// This `end` closes the innermost construct, whatever it says.
    OwnEnd,
    /// This line is the `end` of the innermost construct, mistyped.
    MistypedEnd,
    /// A faulty item is the head of a construct that reaches to an `end`.
    HeadlessConstruct,
    /// The declarations are over, though no `begin` says so; or they are not, against the layout.
    OtherPart,
    /// The rest of a list follows, though a `)` came before it.
    ListGoesOn,
}

#[derive(Default)]
pub(super) struct Guesses {
    taken: Vec<(TokenId, Guess)>,
    /// Those that the reading at hand passed by, in the order of the text.
    offered: Vec<(TokenId, Guess)>,
    /// The events of all readings so far.
    work: usize,
}

#[derive(Clone, Copy)]
struct Checkpoint {
    state: State,
    events: usize,
    diagnostics: usize,
    opaque: usize,
}

impl Parser<'_> {
    /// Whether this reading takes the guess here.
    pub(crate) fn guess(&mut self, guess: Guess) -> bool {
        let guess = (self.position(), guess);
        let is_taken = self.guesses.taken.contains(&guess);
        if !is_taken && self.guesses.offered.last() != Some(&guess) {
            self.guesses.offered.push(guess);
        }
        is_taken
    }

    /// Runs `read` under the guesses that cost least.
    pub(crate) fn best_reading(&mut self, read: fn(&mut Self)) {
        let start = Checkpoint {
            state: self.state,
            events: self.events.len(),
            diagnostics: self.diagnostics.len(),
            opaque: self.opaque.len(),
        };
        self.guesses.taken.clear();
        let mut least = self.read_from(start, read);
        if least == 0 {
            return;
        }
        let mut tried = Vec::new();
        let mut queue = self.promising_guesses(start, &tried);
        let mut is_best_at_hand = true;
        while tried.len() < MAX_TRIALS
            && self.guesses.work < MAX_WORK_PER_TOKEN * self.input.len()
            && let Some(guess) = queue.pop()
        {
            tried.push(guess);
            self.guesses.taken.push(guess);
            let cost = self.read_from(start, read);
            // The layout is evidence of its own; the other guesses must earn their place.
            let wins_tie =
                matches!(guess.1, Guess::NextItem | Guess::MissingEnd(_) | Guess::MistypedEnd);
            is_best_at_hand = cost < least || cost == least && wins_tie;
            if is_best_at_hand {
                least = cost;
                queue = self.promising_guesses(start, &tried);
            } else {
                self.guesses.taken.pop();
            }
        }
        if !is_best_at_hand {
            self.read_from(start, read);
        }
    }

    /// Gives the reading's cost. Skipped text counts too, or the best would be to skip everything.
    fn read_from(&mut self, start: Checkpoint, read: fn(&mut Self)) -> usize {
        self.state = start.state;
        self.events.truncate(start.events);
        self.diagnostics.truncate(start.diagnostics);
        self.opaque.truncate(start.opaque);
        self.guesses.offered.clear();
        read(self);
        self.guesses.work += self.events.len() - start.events;
        let errors = self.diagnostics[start.diagnostics..].iter().filter(|it| it.kind.is_error());
        2 * errors.count() + self.state.unexplained - start.state.unexplained
    }

    /// The guesses that come shortly before an error, with the one to try first at the end.
    fn promising_guesses(
        &self,
        start: Checkpoint,
        tried: &[(TokenId, Guess)],
    ) -> Vec<(TokenId, Guess)> {
        let offered = &self.guesses.offered;
        let mut queue = Vec::new();
        let errors = self.diagnostics[start.diagnostics..].iter().filter(|it| it.kind.is_error());
        for error in errors.take(MAX_TRIALS) {
            // An error may be reported on the token before the one that raised it.
            let start_of = |id: TokenId| self.token(id.previous()).range.start();
            let end = offered.partition_point(|&(id, _)| start_of(id) <= error.range.start());
            let nearby = end.saturating_sub(MAX_TRIALS / 2)..offered.len().min(end + 2);
            for guess in &offered[nearby] {
                if !tried.contains(guess) && !queue.contains(guess) {
                    queue.push(*guess);
                }
            }
        }
        queue.reverse();
        queue
    }
}
