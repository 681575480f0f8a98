//! The residuals `F(x, d)` and the states `q(x)` as sums, and their exact derivatives:
//! `G = ∂F/∂x`, `D = ∂F/∂d` and `Q = ∂q/∂x`, where `d` is the derivative of `q` in time.

use amsel_numerics::Pattern;

use super::tape::{Allocation, Sums};
use crate::Role;
use crate::builder::model::Model;
use crate::graph::{Binary, Function, Gradients, Graph, Node, Op, Reads, Rewriter};
use crate::reduce::Reduction;

/// The sum that a term belongs to, the term and its coefficient.
type Terms = Vec<(usize, Node, f64)>;

/// A sparse matrix whose entries are sums.
#[derive(Debug)]
pub(crate) struct Block {
    pub(crate) pattern: Pattern,
    pub(crate) entries: Sums,
}

/// The row and the column of each entry of a block. Rows are too short for loops of their own.
#[derive(Debug)]
pub(crate) struct Coordinates(Vec<[u32; 2]>);

impl Coordinates {
    fn new(pattern: &Pattern) -> Self {
        let of_row = |row| pattern.columns(row).map(move |column| [row as u32, column as u32]);
        Self((0..pattern.height()).flat_map(of_row).collect())
    }

    /// Adds to `sums` the product of the block with `vector` and with `factor`.
    #[inline]
    pub(crate) fn add_product(
        &self,
        factor: f64,
        entries: &[f64],
        vector: &[f64],
        sums: &mut [f64],
    ) {
        for (&[row, column], entry) in self.0.iter().zip(entries) {
            sums[row as usize] += factor * (entry * vector[column as usize]);
        }
    }
}

/// Where a conductance from a terminal to the reference would go.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Shunt {
    pub(crate) row: usize,
    pub(crate) column: usize,
    /// Its place in `G`.
    pub(crate) entry: usize,
}

#[derive(Debug)]
pub(crate) struct Jacobian {
    /// Its pattern has room for `D·Q` and the shunts too.
    pub(crate) g: Block,
    pub(crate) d: Block,
    pub(crate) q: Block,
    pub(crate) d_coordinates: Coordinates,
    pub(crate) q_coordinates: Coordinates,
    /// Each term of `D·Q`: its entry in `G`, and its factors' entries in `D` and `Q`.
    pub(crate) products: Vec<[u32; 3]>,
    pub(crate) shunts: Vec<Shunt>,
    /// Whether any entry changes between restarts, and whether one of `D` or `Q` does.
    pub(crate) moves: bool,
    pub(crate) storage_moves: bool,
    /// By state: whether its column of `D` depends on the solution.
    pub(crate) is_curved_in: Vec<bool>,
}

/// The same, while the terms are still nodes.
#[derive(Debug)]
pub(super) struct Symbolic {
    /// The residuals, then the states.
    pub(super) values: Terms,
    /// The patterns and terms of `G`, `D` and `Q`.
    blocks: [(Pattern, Terms); 3],
    shunts: Vec<Shunt>,
}

impl Symbolic {
    pub(super) fn new(model: &mut Model, reduction: &Reduction, column_of: &[usize]) -> Self {
        let shunted = shunted_columns(model, reduction, column_of);
        let residuals = reduction.rows.iter().map(|&row| model.equations[row].residual);
        let mut roots: Vec<_> = residuals.chain(model.states.iter().map(|s| s.value)).collect();
        let graph = &mut model.graph;
        tame_exponentials(graph, &mut roots);

        let is_unknown = |node| matches!(graph.op(node), Op::Unknown(_));
        // A flow is summed on its own, so that it has the same rounding at both of its ends.
        let mut is_flow = vec![false; graph.len()];
        for (variable, definition) in model.unknowns.iter().zip(&reduction.definitions) {
            if let Some(definition) = definition.filter(|_| variable.role() == Role::Flow) {
                is_flow[definition.value.index()] = true;
            }
        }
        let is_difference = |node: Node| match graph.op(node) {
            Op::Binary(Binary::Sub, a, b) if is_unknown(a) && is_unknown(b) => true,
            Op::Binary(Binary::Add, ..) => is_flow[node.index()],
            _ => false,
        };
        let mut values = Terms::new();
        for (sum, &root) in roots.iter().enumerate() {
            let form = graph.linear_form_until(root, is_difference);
            values.push((sum, Node::ONE, form.constant));
            values.extend(form.terms.iter().map(|&(term, factor)| (sum, term, factor)));
        }

        let gradients = Gradients::new(graph, values.iter().map(|term| term.1), Reads::SOLUTION);
        let (size, states) = (reduction.columns.len(), model.states.len());
        let has_signs = graph.nodes().any(|node| under_sign(graph, node).is_some());
        let mut signs = Rewriter::default();
        // Each term as its row, column, node and coefficient.
        let mut scattered: [Vec<(usize, usize, Node, f64)>; 3] = Default::default();
        for &(sum, term, coefficient) in &values {
            for &(leaf, slope) in gradients.of(term) {
                let slope =
                    if has_signs { signs.rewrite(graph, slope, &mut nonzero_sign) } else { slope };
                let (factor, slope) = graph.as_scaled(slope).unwrap_or((1.0, slope));
                let (block, row, column) = match graph.op(leaf) {
                    Op::Unknown(id) if sum < size => (0, sum, column_of[id.index()]),
                    Op::Unknown(id) => (2, sum - size, column_of[id.index()]),
                    Op::Derivative(state) => (1, sum, state.index()),
                    _ => continue,
                };
                scattered[block].push((row, column, slope, coefficient * factor));
            }
        }
        let [g, d, q] = scattered;
        let q = gather(&q, states, size, |_, _| {});
        let d = gather(&d, size, states, |_, _| {});
        let g = gather(&g, size, size, |row, columns| {
            columns.extend(d.0.columns(row).flat_map(|state| q.0.columns(state)));
            columns.extend(shunted[row]);
        });
        let shunts = shunted.iter().enumerate().filter_map(|(row, &column)| {
            Some(Shunt { row, column: column?, entry: g.0.find(row, column?)? })
        });
        Self { values, shunts: shunts.collect(), blocks: [g, d, q] }
    }

    pub(super) fn slopes(&self) -> impl Iterator<Item = Node> + Clone {
        self.blocks.iter().flat_map(|(_, terms)| terms.iter().map(|term| term.1))
    }

    pub(super) fn finish(self, graph: &Graph, allocation: &Allocation) -> (Sums, Jacobian) {
        let moves = self
            .blocks
            .each_ref()
            .map(|(_, terms)| terms.iter().any(|&(_, slope, _)| graph.reads(slope, Reads::MOVING)));
        let (pattern, terms) = &self.blocks[1];
        let mut is_curved_in = vec![false; self.blocks[2].0.height()];
        for &(entry, slope, _) in terms {
            is_curved_in[pattern.column(entry)] |= graph.reads(slope, Reads::SOLUTION);
        }
        let [g, d, q] = self.blocks.map(|(pattern, terms)| Block {
            entries: Sums::new(graph, allocation, pattern.entry_count(), &terms),
            pattern,
        });
        let mut products = Vec::new();
        for row in 0..g.pattern.height() {
            for left in d.pattern.entries(row) {
                for right in q.pattern.entries(d.pattern.column(left)) {
                    let entry = g.pattern.find(row, q.pattern.column(right));
                    products.extend(entry.map(|entry| [entry, left, right].map(|at| at as u32)));
                }
            }
        }
        let count = g.pattern.height() + q.pattern.height();
        let jacobian = Jacobian {
            d_coordinates: Coordinates::new(&d.pattern),
            q_coordinates: Coordinates::new(&q.pattern),
            g,
            d,
            q,
            products,
            shunts: self.shunts,
            moves: moves.contains(&true),
            storage_moves: moves[1] || moves[2],
            is_curved_in,
        };
        (Sums::new(graph, allocation, count, &self.values), jacobian)
    }
}

/// The pattern of terms that are sorted by row, with the columns that `widen` adds to each row.
fn gather(
    scattered: &[(usize, usize, Node, f64)],
    height: usize,
    width: usize,
    widen: impl Fn(usize, &mut Vec<usize>),
) -> (Pattern, Terms) {
    let mut pattern = Pattern::new(width);
    let mut rest = scattered.iter().peekable();
    let mut columns = Vec::new();
    for row in 0..height {
        while let Some(term) = rest.next_if(|term| term.0 == row) {
            columns.push(term.1);
        }
        widen(row, &mut columns);
        pattern.push_row(columns.drain(..));
    }
    let terms = scattered.iter().filter_map(|&(row, column, slope, coefficient)| {
        Some((pattern.find(row, column)?, slope, coefficient))
    });
    let terms = terms.collect();
    (pattern, terms)
}

/// For each row that sums the flows of a terminal, the column that its potential follows.
fn shunted_columns(
    model: &Model,
    reduction: &Reduction,
    column_of: &[usize],
) -> Vec<Option<usize>> {
    let column = |&row: &usize| {
        let potential = model.equations[row].balances?;
        let Some(definition) = reduction.definitions[potential.index()] else {
            return Some(column_of[potential.index()]);
        };
        let form = model.graph.linear_form(definition.value);
        form.terms.iter().find_map(|&(term, factor)| match model.graph.op(term) {
            Op::Unknown(id) if factor == 1.0 => Some(column_of[id.index()]),
            _ => None,
        })
    };
    reduction.rows.iter().map(column).collect()
}

/// Replaces each `exp(a)` of the solution by its tangent at a limited argument `l`, which is
/// `exp(l)·(1 + a - l)`. The two agree once Newton's method has converged.
fn tame_exponentials(graph: &mut Graph, roots: &mut [Node]) {
    let nodes = graph.under(roots.iter().copied(), |node| !graph.reads(node, Reads::SOLUTION));
    if !nodes.iter().any(|&node| matches!(graph.op(node), Op::Unary(Function::Exp, _))) {
        return;
    }
    // The constant factor on the way to a root, such as a saturation current, tells how large an
    // exponential may get before it matters.
    let mut weights = vec![0.0; graph.len()];
    roots.iter().for_each(|root| weights[root.index()] = 1.0);
    for &node in nodes.iter().rev() {
        let weight: f64 = weights[node.index()];
        let mut raise = |operand: Node, to: f64| {
            weights[operand.index()] = to.max(weights[operand.index()]);
        };
        match (graph.summands(node), graph.op(node)) {
            (Some(summands), _) => summands.iter().for_each(|&(a, by)| raise(a, weight * by.abs())),
            (_, op @ (Op::Binary(Binary::Mul, ..) | Op::Select(..))) => {
                op.operands().for_each(|operand| raise(operand, weight));
            }
            (_, op) => op.operands().for_each(|operand| raise(operand, 1.0)),
        }
    }
    let mut tame = |graph: &mut Graph, old: Node, new: Node| match graph.op(new) {
        Op::Unary(Function::Exp, argument) if graph.reads(argument, Reads::SOLUTION) => {
            let harmless =
                graph.constant((1e-3 / weights[old.index()]).ln().clamp(0.0, 70.0).floor());
            let limited = graph.make(Op::Limit(argument, harmless));
            let (value, beyond) =
                (graph.unary(Function::Exp, limited), graph.sub(argument, limited));
            let tangent = graph.add(Node::ONE, beyond);
            graph.mul(value, tangent)
        }
        _ => new,
    };
    let mut rewriter = Rewriter::default();
    for root in roots {
        *root = rewriter.rewrite(graph, *root, &mut tame);
    }
}

/// The `a < 0` of `sign(a)`.
fn under_sign(graph: &Graph, node: Node) -> Option<Node> {
    let Op::Binary(Binary::Sub, positive, negative) = graph.op(node) else { return None };
    let Op::Binary(Binary::Less, a, Node::ZERO) = graph.op(negative) else { return None };
    (graph.op(positive) == Op::Binary(Binary::Less, Node::ZERO, a)).then_some(negative)
}

/// In a slope, `sign(0)` counts as one. Otherwise `sign(a) * sqrt(abs a)` would seem flat at zero.
fn nonzero_sign(graph: &mut Graph, _: Node, node: Node) -> Node {
    let Some(is_negative) = under_sign(graph, node) else { return node };
    let minus_one = graph.constant(-1.0);
    graph.select(is_negative, minus_one, Node::ONE)
}
