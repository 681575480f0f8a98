//! Fits equations that take turns into the fixed number of rows that a system has for them.

use super::{Builder, Conditional, Equation};
use crate::Node;
use crate::graph::{Binary, Op};

/// Bounds the search for equations that exclude each other, whose only gain is a sparser matrix.
const LOOK_BACK: usize = 16;
const DEEPEST_CONDITION: u32 = 12;

impl Builder {
    /// At most `count` equations. Whenever just that many of `candidates` apply, they are those.
    pub fn pack(&mut self, candidates: &[Conditional], count: usize) -> Vec<Equation> {
        let rows = match candidates.len() > count {
            true => self.merge_exclusive(candidates),
            false => candidates.to_vec(),
        };
        let Some(spare @ 1..) = rows.len().checked_sub(count) else {
            return rows.iter().map(|row| row.equation).collect();
        };
        let mut so_far = Node::ZERO;
        let running_counts = Vec::from_iter(rows.iter().map(|row| {
            so_far = self.add(so_far, row.applies);
            so_far
        }));
        // Each place takes the first row with which enough of them apply.
        let fill = |place: usize| {
            let wanted = self.constant((place + 1) as f64);
            let mut chosen = vec![rows[place + spare]];
            for index in (place..place + spare).rev() {
                let shortfall = self.sub(wanted, running_counts[index]);
                chosen = self.choose(shortfall, chosen, vec![rows[index]]);
            }
            chosen[0].equation
        };
        (0..count).map(fill).collect()
    }

    /// Lets equations share rows if they plainly never apply together.
    fn merge_exclusive(&mut self, candidates: &[Conditional]) -> Vec<Conditional> {
        let mut groups: Vec<Vec<Conditional>> = Vec::new();
        for next in candidates.chunk_by(|a, b| a.applies == b.applies) {
            let condition = next[0].applies;
            let excludes = |row: &Conditional| self.exclude(row.applies, condition, 0);
            let mut nearby = groups.iter_mut().rev().take(LOOK_BACK);
            match nearby.find(|group| group.iter().all(excludes)) {
                Some(group) => *group = self.choose(condition, next.to_vec(), group.clone()),
                None => groups.push(next.to_vec()),
            }
        }
        groups.concat()
    }

    /// Whether the form of two truth values shows that they are never both true.
    fn exclude(&self, a: Node, b: Node, depth: u32) -> bool {
        let graph = &self.model.graph;
        if a == Node::ZERO || b == Node::ZERO {
            return true;
        }
        let splits = |whole: Node, other: Node| {
            let Op::Select(condition, then, otherwise) = graph.op(whole) else { return false };
            let excludes = |part| self.exclude(other, part, depth + 2);
            let implies_condition = || match graph.op(other) {
                Op::Select(own, _, Node::ZERO) => own == condition,
                _ => other == condition,
            };
            depth < DEEPEST_CONDITION
                && (excludes(then) || excludes(condition))
                && (excludes(otherwise) || implies_condition())
        };
        match (graph.op(a), graph.op(b)) {
            (
                Op::Binary(Binary::Less, p, q),
                Op::Binary(Binary::Less | Binary::LessOrEqual, r, s),
            )
            | (Op::Binary(Binary::LessOrEqual, p, q), Op::Binary(Binary::Less, r, s)) => {
                (p, q) == (s, r)
            }
            (Op::Binary(Binary::Equal, p, q), Op::Binary(Binary::Equal, r, s)) => {
                let differ =
                    |a, b| a != b && self.as_constant(a).and(self.as_constant(b)).is_some();
                p == r && differ(q, s) || q == s && differ(p, r)
            }
            (Op::Select(..), _) => splits(a, b),
            _ => splits(b, a),
        }
    }
}
