//! The contents of a register or of a scalar in memory.
//!
//! Words have no type, so a symbol becomes an expression only when an op says how to read it.

use amsel_analog::Node;

use super::{Executor, Interruption};
use crate::{
    analog::formation::number,
    index::index,
    ir::{Width, Word},
    machine::Address,
};

index!(ChoiceId);

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Symbol {
    Known(Word),
    Node(Node),
    /// The value of a signal or of a process's variable.
    Changing(Address, Width),
    Choice(ChoiceId),
}

#[derive(Clone, Copy)]
pub(super) struct Choice {
    condition: Node,
    then: Symbol,
    otherwise: Symbol,
    /// How many known words it chooses among, if nothing else.
    alternatives: Option<u32>,
}

/// The most alternatives for which an operation is carried out on each.
pub(super) const MOST_ALTERNATIVES: u32 = 4096;

impl Executor<'_, '_> {
    pub(super) fn alternatives(&self, symbol: Symbol) -> Option<u32> {
        match symbol {
            Symbol::Known(_) => Some(1),
            Symbol::Choice(id) => self.choices[id].alternatives,
            _ => None,
        }
    }

    pub(super) fn choose(&mut self, condition: Node, then: Symbol, otherwise: Symbol) -> Symbol {
        if then == otherwise {
            return then;
        }
        let alternatives =
            self.alternatives(then).zip(self.alternatives(otherwise)).map(|(a, b)| a + b);
        let alternatives = alternatives.filter(|&count| count <= MOST_ALTERNATIVES);
        Symbol::Choice(self.choices.push(Choice { condition, then, otherwise, alternatives }))
    }

    pub(super) fn node(&mut self, symbol: Symbol, is_real: bool) -> Node {
        match symbol {
            Symbol::Known(word) => self.formation.builder.constant(number(word, is_real)),
            Symbol::Node(node) => node,
            Symbol::Changing(address, width) => {
                self.formation.input(self.machine, address, width, is_real)
            }
            Symbol::Choice(id) => {
                if let Some(&node) = self.choice_nodes.get(&(id, is_real)) {
                    return node;
                }
                let Choice { condition, then, otherwise, .. } = self.choices[id];
                let (then, otherwise) = (self.node(then, is_real), self.node(otherwise, is_real));
                let node = self.formation.builder.select(condition, then, otherwise);
                self.choice_nodes.insert((id, is_real), node);
                node
            }
        }
    }

    /// Applies `each` to every known word that a symbol may be, and joins the results.
    pub(super) fn distribute<T>(
        &mut self,
        symbol: Symbol,
        each: &mut dyn FnMut(&mut Self, Word) -> Result<T, Interruption>,
        join: fn(&mut Self, Node, T, T) -> T,
    ) -> Result<T, Interruption> {
        self.spend(1)?;
        match symbol {
            Symbol::Known(word) => each(self, word),
            Symbol::Choice(id)
                if let Choice { condition, then, otherwise, alternatives: Some(_) } =
                    self.choices[id] =>
            {
                let (then, otherwise) =
                    (self.distribute(then, each, join)?, self.distribute(otherwise, each, join)?);
                Ok(join(self, condition, then, otherwise))
            }
            _ => Err(super::OPAQUE),
        }
    }
}
