//! Symbolic differentiation: the sparse gradient of each node, as more nodes.

use std::f64::consts::{LN_2, LN_10};
use std::ops::Range;

use super::{Binary, Function, Graph, Node, Op, Reads};

/// The gradients of some nodes by all leaves of some kinds.
#[derive(Debug)]
pub(crate) struct Gradients {
    ranges: Vec<Range<u32>>,
    /// Pairs of a leaf and the derivative by it.
    entries: Vec<(Node, Node)>,
}

impl Gradients {
    pub(crate) fn new(
        graph: &mut Graph,
        roots: impl IntoIterator<Item = Node>,
        kinds: Reads,
    ) -> Self {
        let is_flat = |node| {
            let op = graph.op(node);
            !graph.reads(node, kinds) || op.is_switch() || matches!(op, Op::Limit(..))
        };
        let nodes = graph.under(roots, is_flat);
        let mut gradients = Self { ranges: vec![0..0; graph.len()], entries: Vec::new() };
        let mut entries = Vec::new();
        for node in nodes {
            gradients.differentiate(graph, node, &mut entries);
            let start = gradients.entries.len() as u32;
            gradients.entries.extend(entries.drain(..).filter(|entry| entry.1 != Node::ZERO));
            gradients.ranges[node.index()] = start..gradients.entries.len() as u32;
        }
        gradients
    }

    /// Each leaf on which `node` depends, in ascending order, and the derivative by it.
    pub(crate) fn of(&self, node: Node) -> &[(Node, Node)] {
        let range = &self.ranges[node.index()];
        &self.entries[range.start as usize..range.end as usize]
    }

    fn differentiate(&self, graph: &mut Graph, node: Node, entries: &mut Vec<(Node, Node)>) {
        match graph.op(node) {
            Op::Unary(function, a) => {
                let slope = slope(graph, function, a, node);
                for &(leaf, da) in self.of(a) {
                    entries.push((leaf, graph.binary(Binary::Chain, slope, da)));
                }
            }
            Op::Binary(operator, a, b) => merge(self.of(a), self.of(b), entries, |da, db| {
                binary_rule(graph, operator, [a, b, node], da, db)
            }),
            Op::Select(condition, a, b) => {
                merge(self.of(a), self.of(b), entries, |da, db| graph.select(condition, da, db));
            }
            Op::Call(..) => {
                for (argument, position) in graph.arguments(node).into_iter().zip(0..) {
                    let partial = graph.make(Op::Partial(node, position));
                    let so_far = std::mem::take(entries);
                    merge(&so_far, self.of(argument), entries, |sum, inner| {
                        let term = graph.binary(Binary::Chain, partial, inner);
                        graph.add(sum, term)
                    });
                }
            }
            // A host has no second derivatives. Only Newton's rate of convergence could use them.
            Op::Partial(..) | Op::Arguments(..) => {}
            _ => entries.push((node, Node::ONE)),
        }
    }
}

/// Combines two gradients leaf by leaf; a missing derivative is zero.
fn merge(
    mut left: &[(Node, Node)],
    mut right: &[(Node, Node)],
    entries: &mut Vec<(Node, Node)>,
    mut combine: impl FnMut(Node, Node) -> Node,
) {
    while let Some(leaf) = left.first().into_iter().chain(right.first()).map(|e| e.0).min() {
        let take = |list: &mut &[(Node, Node)]| match **list {
            [(first, derivative), ..] if first == leaf => {
                *list = &list[1..];
                derivative
            }
            _ => Node::ZERO,
        };
        entries.push((leaf, combine(take(&mut left), take(&mut right))));
    }
}

fn binary_rule(
    graph: &mut Graph,
    operator: Binary,
    [a, b, result]: [Node; 3],
    da: Node,
    db: Node,
) -> Node {
    match operator {
        Binary::Add => graph.add(da, db),
        Binary::Sub => graph.sub(da, db),
        Binary::Mul | Binary::Chain => {
            let left = graph.binary(Binary::Chain, da, b);
            let right = graph.binary(Binary::Chain, a, db);
            graph.add(left, right)
        }
        Binary::Div => {
            let through_b = graph.binary(Binary::Chain, result, db);
            let numerator = graph.sub(da, through_b);
            graph.div(numerator, b)
        }
        Binary::Pow => {
            let lowered = graph.sub(b, Node::ONE);
            let power = graph.binary(Binary::Pow, a, lowered);
            let by_base = graph.binary(Binary::Chain, b, power);
            let logarithm = graph.unary(Function::Log, a);
            let by_exponent = graph.binary(Binary::Chain, result, logarithm);
            let left = graph.binary(Binary::Chain, by_base, da);
            let right = graph.binary(Binary::Chain, by_exponent, db);
            graph.add(left, right)
        }
        Binary::Atan2 => {
            let (left, right) = (graph.mul(b, da), graph.mul(a, db));
            let (aa, bb) = (graph.mul(a, a), graph.mul(b, b));
            let (numerator, denominator) = (graph.sub(left, right), graph.add(aa, bb));
            graph.div(numerator, denominator)
        }
        Binary::Less | Binary::LessOrEqual | Binary::Equal => Node::ZERO,
    }
}

/// The derivative of `result`, which is `function(a)`, by `a`.
fn slope(graph: &mut Graph, function: Function, a: Node, result: Node) -> Node {
    let over = |graph: &mut Graph, numerator: f64, denominator: Node| {
        let numerator = graph.constant(numerator);
        graph.div(numerator, denominator)
    };
    // `offset + sign · x²`
    let quadratic = |graph: &mut Graph, offset: f64, sign: f64, x: Node| {
        let square = graph.mul(x, x);
        let (offset, square) = (graph.constant(offset), graph.scale(sign, square));
        graph.add(offset, square)
    };
    let over_root = |graph: &mut Graph, numerator: f64, offset: f64, sign: f64| {
        let radicand = quadratic(graph, offset, sign, a);
        let root = graph.unary(Function::Sqrt, radicand);
        over(graph, numerator, root)
    };
    match function {
        Function::Sqrt => over(graph, 0.5, result),
        Function::Cbrt => {
            let denominator = quadratic(graph, 0.0, 3.0, result);
            over(graph, 1.0, denominator)
        }
        Function::Exp => result,
        Function::Log => over(graph, 1.0, a),
        Function::Log2 => over(graph, 1.0 / LN_2, a),
        Function::Log10 => over(graph, 1.0 / LN_10, a),
        Function::Sin => graph.unary(Function::Cos, a),
        Function::Cos => {
            let sine = graph.unary(Function::Sin, a);
            graph.scale(-1.0, sine)
        }
        Function::Tan => quadratic(graph, 1.0, 1.0, result),
        Function::Asin => over_root(graph, 1.0, 1.0, -1.0),
        Function::Acos => over_root(graph, -1.0, 1.0, -1.0),
        Function::Atan | Function::Atanh => {
            let sign = if function == Function::Atan { 1.0 } else { -1.0 };
            let denominator = quadratic(graph, 1.0, sign, a);
            over(graph, 1.0, denominator)
        }
        Function::Sinh => graph.unary(Function::Cosh, a),
        Function::Cosh => graph.unary(Function::Sinh, a),
        Function::Tanh => quadratic(graph, 1.0, -1.0, result),
        Function::Asinh => over_root(graph, 1.0, 1.0, 1.0),
        Function::Acosh => over_root(graph, 1.0, -1.0, 1.0),
        Function::Floor | Function::Ceil | Function::Round | Function::Trunc => Node::ZERO,
    }
}
