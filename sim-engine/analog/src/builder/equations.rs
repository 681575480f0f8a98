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

/// The branches of a choice have different numbers of equations.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct UnevenBranches;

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
    /// any order, and may be the result of another choice.
    ///
    /// # Errors
    /// If the lists differ in length and `condition` is not constant.
    pub fn choose(
        &mut self,
        condition: Node,
        then: Vec<Equation>,
        otherwise: Vec<Equation>,
    ) -> Result<Vec<Equation>, UnevenBranches> {
        if let Some(value) = self.as_constant(condition) {
            return Ok(if value != 0.0 { then } else { otherwise });
        }
        if then.len() != otherwise.len() {
            return Err(UnevenBranches);
        }
        // Pairing equations that define the same unknown keeps it explicit, and the pivots stable.
        const LOOK_AHEAD: usize = 16;
        let graph = &self.model.graph;
        let mut others: Vec<_> =
            otherwise.iter().rev().map(|&e| (e, graph.linear_form(e.residual))).collect();
        let mut chosen = Vec::with_capacity(then.len());
        let mut unpaired = Vec::new();
        for first in then {
            let form = self.model.graph.linear_form(first.residual);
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
            chosen.push(Equation {
                residual: graph.add(unknown, rest),
                origin: graph.select(condition, first.origin, second.origin),
                balances: None,
            });
        }
        for (first, (second, _)) in unpaired.into_iter().zip(others.into_iter().rev()) {
            chosen.push(Equation {
                residual: self.select(condition, first.residual, second.residual),
                origin: self.select(condition, first.origin, second.origin),
                balances: None,
            });
        }
        Ok(chosen)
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
