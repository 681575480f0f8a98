//! Equations, and the choice between sets of them.

use super::{Builder, Role};
use crate::graph::{Graph, LinearForm, Op};
use crate::{Node, Origin, UnknownId};

/// A residual that is to be zero. It takes effect through [`Builder::require`].
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Equation {
    pub(crate) residual: Node,
    /// Selects among constants the origin of the branch in force.
    pub(crate) origin: Node,
    /// The potential of the terminal whose flows it sums.
    pub(crate) balances: Option<UnknownId>,
}

impl Equation {
    pub(crate) fn new(graph: &mut Graph, residual: Node, origin: Origin) -> Self {
        Self { residual, origin: graph.constant(f64::from(origin.0)), balances: None }
    }
}

/// An equation that not every branch of a choice has.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Conditional {
    /// One while the equation is in force, and otherwise zero.
    pub applies: Node,
    pub equation: Equation,
}

impl From<Equation> for Conditional {
    fn from(equation: Equation) -> Self {
        Self { applies: Node::ONE, equation }
    }
}

impl Builder {
    /// The equation `residual = 0`.
    pub fn equation(&mut self, residual: Node, origin: Origin) -> Equation {
        Equation::new(&mut self.model.graph, residual, origin)
    }

    /// Adds an equation to the system.
    pub fn require(&mut self, equation: Equation) {
        self.model.equations.push(equation);
    }

    /// Adds Kirchhoff's law for the terminal with this potential. `outflow` is the sum of the
    /// through quantities whose plus terminal it is, less those whose minus terminal it is.
    pub fn balance(&mut self, potential: UnknownId, outflow: Node, origin: Origin) {
        let equation = self.equation(outflow, origin);
        self.require(Equation { balances: Some(potential), ..equation });
    }

    /// The equations `then` where `condition` is not zero, else `otherwise`. Each list may be in
    /// any order, and may be the result of another choice. The result is as long as the longer.
    pub fn choose(
        &mut self,
        condition: Node,
        then: Vec<Conditional>,
        otherwise: Vec<Conditional>,
    ) -> Vec<Conditional> {
        if let Some(value) = self.as_constant(condition) {
            return if value != 0.0 { then } else { otherwise };
        }
        // Pairing equations that define the same unknown keeps it explicit, and the pivots stable.
        const LOOK_AHEAD: usize = 16;
        let graph = &self.model.graph;
        let mut others: Vec<_> =
            otherwise.iter().rev().map(|&e| (e, graph.linear_form(e.equation.residual))).collect();
        let mut chosen = Vec::with_capacity(then.len());
        let mut unpaired = Vec::new();
        for first in then {
            let form = self.model.graph.linear_form(first.equation.residual);
            let mut nearby = others.iter().enumerate().rev().take(LOOK_AHEAD);
            let partner = nearby.find_map(|(position, (_, other))| {
                Some((position, self.shared_unknown(&form, other)?))
            });
            let Some((position, (unknown, own, theirs))) = partner else {
                unpaired.push(first);
                continue;
            };
            let (second, other) = others.remove(position);
            let graph = &mut self.model.graph;
            let a = graph.combine(&form.without(unknown, own));
            let b = graph.combine(&other.without(unknown, theirs));
            let rest = graph.select(condition, a, b);
            let residual = graph.add(unknown, rest);
            chosen.push(self.either(condition, [first, second], residual));
        }
        for first in unpaired {
            chosen.push(match others.pop() {
                Some((second, _)) => {
                    let residual =
                        self.select(condition, first.equation.residual, second.equation.residual);
                    self.either(condition, [first, second], residual)
                }
                None => Conditional { applies: self.and(condition, first.applies), ..first },
            });
        }
        for (second, _) in others.into_iter().rev() {
            let applies = self.select(condition, Node::ZERO, second.applies);
            chosen.push(Conditional { applies, ..second });
        }
        chosen
    }

    fn either(&mut self, condition: Node, [a, b]: [Conditional; 2], residual: Node) -> Conditional {
        let origin = self.select(condition, a.equation.origin, b.equation.origin);
        Conditional {
            applies: self.select(condition, a.applies, b.applies),
            equation: Equation { residual, origin, balances: None },
        }
    }

    /// An unknown that is a term of both forms, with its two coefficients. Flows come first.
    fn shared_unknown(&self, a: &LinearForm, b: &LinearForm) -> Option<(Node, f64, f64)> {
        let shared = a.terms.iter().filter_map(|&(term, own)| {
            let Op::Unknown(id) = self.model.graph.op(term) else { return None };
            let theirs = b.coefficient(term)?;
            let is_flow = self.model.unknowns[id.index()].role() == Role::Flow;
            Some(((is_flow, own.abs() == 1.0 && theirs.abs() == 1.0), (term, own, theirs)))
        });
        shared.max_by_key(|&(rank, _)| rank).map(|(_, found)| found)
    }
}
