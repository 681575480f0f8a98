//! Bounds the depth of the parser's recursion and of the tree.

use super::Parser;
use crate::SyntaxKind::Error;
use crate::{Diagnostic, DiagnosticKind};

impl Parser<'_> {
    /// Runs `content` one level deeper, or refuses to.
    pub(crate) fn nested<T>(&mut self, content: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        if self.state.depth >= self.nesting_limit {
            self.refuse_nesting();
            return None;
        }
        self.state.depth += 1;
        self.state.deepest = self.state.deepest.max(self.state.depth);
        let result = content(self);
        self.state.depth -= 1;
        result
    }

    /// Runs `content`, which parses a name and calls [`Self::admit_suffix`] for each suffix.
    pub(crate) fn measuring_name<T>(&mut self, content: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.state.deepest, self.state.depth);
        let result = content(self);
        self.state.deepest = self.state.deepest.max(outer);
        result
    }

    pub(crate) fn admit_suffix(&mut self) -> bool {
        let is_admitted = self.state.deepest < self.nesting_limit;
        if is_admitted {
            self.state.deepest += 1;
        } else {
            self.refuse_nesting();
        }
        is_admitted
    }

    /// Gives up the rest of the design unit.
    #[cold]
    fn refuse_nesting(&mut self) {
        self.fail(|p| {
            let message = format!("this is nested more than {} levels deep", p.nesting_limit);
            Diagnostic::syntax(p.peek(0).range, message).of_kind(DiagnosticKind::LimitExceeded)
        });
        self.node(Error, |p| {
            while !p.at_unit_boundary() {
                p.bump();
            }
        });
        self.state.last_error = Some(self.position());
    }
}
