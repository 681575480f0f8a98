//! Shows from the form of two truth values that they are never both true.

use crate::Node;
use crate::graph::{Binary, Graph, Op};

/// Bounds the search, and with it the recursion.
const MOST_STEPS: u32 = 400;

/// A list of values, each with the truth that it must have.
struct Goals<'a> {
    node: Node,
    truth: bool,
    rest: Option<&'a Goals<'a>>,
}

struct Search<'g> {
    graph: &'g Graph,
    assumed: Vec<(Node, bool)>,
    steps: u32,
}

pub(super) fn exclude(graph: &Graph, a: Node, b: Node) -> bool {
    let second = Goals { node: b, truth: true, rest: None };
    let both = Goals { node: a, truth: true, rest: Some(&second) };
    !Search { graph, assumed: Vec::new(), steps: 0 }.may_meet(Some(&both))
}

impl Search<'_> {
    fn may_meet(&mut self, goals: Option<&Goals>) -> bool {
        self.steps += 1;
        let Some(&Goals { node, truth, rest }) = goals.filter(|_| self.steps < MOST_STEPS) else {
            return true;
        };
        if let Some(value) = self.graph.as_constant(node) {
            return (value != 0.0) == truth && self.may_meet(rest);
        }
        if let Some(&(_, known)) = self.assumed.iter().find(|(other, _)| *other == node) {
            return known == truth && self.may_meet(rest);
        }
        if truth && self.assumed.iter().any(|&(other, holds)| holds && self.clash(node, other)) {
            return false;
        }
        self.assumed.push((node, truth));
        let may_meet = match self.graph.op(node) {
            Op::Select(condition, then, otherwise) => {
                [(true, then), (false, otherwise)].into_iter().any(|(is_taken, node)| {
                    let branch = Goals { node, truth, rest };
                    let way = Goals { node: condition, truth: is_taken, rest: Some(&branch) };
                    self.may_meet(Some(&way))
                })
            }
            _ => self.may_meet(rest),
        };
        self.assumed.pop();
        may_meet
    }

    /// Whether two comparisons cannot both hold.
    fn clash(&self, a: Node, b: Node) -> bool {
        let graph = self.graph;
        match (graph.op(a), graph.op(b)) {
            (
                Op::Binary(Binary::Less, p, q),
                Op::Binary(Binary::Less | Binary::LessOrEqual, r, s),
            )
            | (Op::Binary(Binary::LessOrEqual, p, q), Op::Binary(Binary::Less, r, s)) => {
                (p, q) == (s, r)
            }
            (Op::Binary(Binary::Equal, p, q), Op::Binary(Binary::Equal, r, s)) => {
                let differ = |a, b| {
                    graph.as_constant(a).zip(graph.as_constant(b)).is_some_and(|(a, b)| a != b)
                };
                p == r && differ(q, s) || q == s && differ(p, r)
            }
            _ => false,
        }
    }
}
