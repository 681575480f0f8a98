//! The branches of a design as a graph, before there are equations.

use rustc_hash::{FxHashMap, FxHashSet};

use super::plan::{Plan, reals};
use crate::{joins::Joins, machine::Address};

#[derive(Default)]
pub(crate) struct Circuit {
    /// For each scalar of a branch quantity, the roots of its terminals in order. A reference is
    /// `None`.
    pub(crate) ends: FxHashMap<Address, [Option<Address>; 2]>,
    /// The through quantities.
    pub(crate) flows: FxHashSet<Address>,
    /// The quantities that have an initial value, or that a break can set.
    pub(crate) started: FxHashSet<Address>,
    joins: Joins,
}

impl Circuit {
    /// The outermost actual of a terminal.
    pub(crate) fn root(&self, terminal: Address) -> Address {
        self.joins.root(terminal)
    }

    /// The terminals that through quantities lead to from these, without crossing a reference.
    pub(crate) fn within_reach(&self, mut pending: Vec<Address>) -> FxHashSet<Address> {
        let mut neighbours: FxHashMap<Address, Vec<Address>> = FxHashMap::default();
        for flow in &self.flows {
            if let [Some(one), Some(other)] = self.ends[flow] {
                neighbours.entry(one).or_default().push(other);
                neighbours.entry(other).or_default().push(one);
            }
        }
        let mut reached = FxHashSet::default();
        while let Some(terminal) = pending.pop() {
            let next = neighbours.remove(&terminal).into_iter().flatten();
            pending.extend(next.filter(|&it| reached.insert(it)));
        }
        reached
    }
}

impl Plan {
    pub(crate) fn join(&mut self, formal: Address, actual: Address) {
        self.joins.push((formal, actual));
    }

    /// Gives each heir, a value of the map, the tolerance group of its key.
    pub(crate) fn share_tolerances(&mut self, heirs: &FxHashMap<Address, Address>) {
        let scalars = self.tolerances.iter().flat_map(|&(span, group)| {
            reals(span).filter_map(move |address| Some(((*heirs.get(&address)?, 8), group)))
        });
        let inherited = Vec::from_iter(scalars);
        self.tolerances.extend(inherited);
    }

    pub(crate) fn circuit(&self) -> Circuit {
        let mut circuit = Circuit::default();
        circuit.joins.extend(self.joins.iter().copied());
        circuit.started.extend(self.breakable.iter().map(|&(_, quantity, _)| quantity));
        for branch in &self.branches {
            for (quantity, plus, minus) in branch.scalars() {
                let mut ends = [Some(plus), minus].map(|end| {
                    end.map(|it| circuit.root(it)).filter(|it| !self.references.contains(it))
                });
                ends.sort();
                circuit.ends.insert(quantity, ends);
                circuit.flows.extend(branch.is_through.then_some(quantity));
                circuit.started.extend(branch.has_initial_value.then_some(quantity));
            }
        }
        circuit
    }
}
