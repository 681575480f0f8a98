//! The expressions at whose zeros the residuals may have poles.

use crate::graph::{Binary, Function, Graph, Node, Op, Reads};

/// The factors of the divisors among `nodes` that read the solution and may change sign.
pub(super) fn divisors(graph: &Graph, nodes: &[Node]) -> Vec<Node> {
    let is_negative = |node| graph.as_constant(node).is_some_and(|value| value < 0.0);
    let divisors = nodes.iter().filter_map(|&node| match graph.op(node) {
        Op::Binary(Binary::Div, _, divisor) => Some(divisor),
        Op::Binary(Binary::Pow, base, exponent) if is_negative(exponent) => Some(base),
        _ => None,
    });
    let is_product = |node| matches!(graph.op(node), Op::Binary(Binary::Mul | Binary::Pow, ..));
    let (mut pending, mut factors): (Vec<_>, _) = (divisors.collect(), Vec::new());
    let mut is_seen = vec![false; graph.len()];
    while let Some(node) = pending.pop() {
        if !graph.reads(node, Reads::SOLUTION)
            || std::mem::replace(&mut is_seen[node.index()], true)
        {
            continue;
        }
        if is_product(node) {
            pending.extend(graph.op(node).operands());
        } else if !is_never_negative(graph, node, 4) {
            factors.push(node);
        }
    }
    factors
}

/// As far as so many `levels` of operations show.
fn is_never_negative(graph: &Graph, node: Node, levels: u32) -> bool {
    match graph.op(node) {
        Op::Constant(bits) => f64::from_bits(bits) >= 0.0,
        Op::Unary(Function::Sqrt | Function::Exp | Function::Cosh, _) => true,
        Op::Binary(Binary::Mul, a, b) if a == b => true,
        // The part of a tamed exponential's argument that is beyond its limit.
        Op::Binary(Binary::Sub, _, limit) => matches!(graph.op(limit), Op::Limit(..)),
        Op::Binary(Binary::Add | Binary::Mul | Binary::Div, a, b) if levels > 0 => {
            [a, b].into_iter().all(|operand| is_never_negative(graph, operand, levels - 1))
        }
        _ => false,
    }
}
