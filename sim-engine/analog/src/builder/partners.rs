//! Finds the row that an equation may take turns with, however far apart the two are written.
//!
//! Partners have parts in common: the unknown that they define, or what their conditions compare.
//! The search is bounded, since its only gain is a sparser matrix.

use rustc_hash::FxHashMap;

use super::Conditional;
use crate::Node;
use crate::graph::Graph;

const MOST_PARTS: usize = 32;
const MOST_CLUES: usize = 4;
const MOST_TRIES: usize = 32;

/// The parts of an equation that its partner may have too.
pub(super) struct Clues {
    condition: Node,
    in_residual: Vec<Node>,
    in_condition: Vec<Node>,
}

impl Clues {
    pub(super) fn of(graph: &Graph, row: Conditional) -> Self {
        let mut in_residual = outer_parts(graph, row.equation.residual);
        in_residual.retain(|&part| graph.as_constant(part).is_none());
        Self { condition: row.applies, in_residual, in_condition: outer_parts(graph, row.applies) }
    }
}

fn outer_parts(graph: &Graph, whole: Node) -> Vec<Node> {
    let (mut parts, mut next) = (vec![whole], 0);
    while next < parts.len() && parts.len() < MOST_PARTS {
        for part in graph.op(parts[next]).operands() {
            if part != Node::ZERO && part != Node::ONE && !parts.contains(&part) {
                parts.push(part);
            }
        }
        next += 1;
    }
    parts
}

#[derive(Default)]
pub(super) struct Partners {
    /// The rows that have each part, oldest first.
    rows: FxHashMap<Node, Vec<usize>>,
    /// How many of a part's rows are of no use to a condition. A row only comes to apply more often.
    passed: FxHashMap<(Node, Node), usize>,
}

impl Partners {
    pub(super) fn note(&mut self, clues: &Clues, row: usize) {
        for &part in clues.in_residual.iter().chain(&clues.in_condition) {
            let rows = self.rows.entry(part).or_default();
            rows.extend((rows.last() != Some(&row)).then_some(row));
        }
    }

    /// A row that `excludes` the equation. The rarest parts tell most, so they are tried first.
    pub(super) fn find(
        &mut self,
        clues: &Clues,
        excludes: impl Fn(usize) -> bool,
    ) -> Option<usize> {
        let rarest = |parts: &[Node]| {
            let mut known =
                Vec::from_iter(parts.iter().filter_map(|part| self.rows.get_key_value(part)));
            known.sort_by_key(|(_, rows)| rows.len());
            known.truncate(MOST_CLUES);
            known
        };
        let mut leads = [rarest(&clues.in_residual), rarest(&clues.in_condition)].concat();
        leads.sort_by_key(|(_, rows)| rows.len());
        leads.into_iter().find_map(|(&part, rows)| {
            let passed = self.passed.entry((part, clues.condition)).or_default();
            let untried = &rows[*passed..];
            let (oldest, rest) = untried.split_at(untried.len().min(MOST_TRIES));
            let newest = rest.iter().rev().take(MOST_TRIES);
            let mut tried = oldest.iter().inspect(|_| *passed += 1).chain(newest);
            tried.find(|&&row| excludes(row)).copied()
        })
    }
}
