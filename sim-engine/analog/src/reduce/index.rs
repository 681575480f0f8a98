//! Lowers the index to two, which the integrator can handle.
//!
//! Pantelides' algorithm finds the constraints `g(x) = 0` that would have to be differentiated
//! twice or more. Each stays, and gains its derivative `g_x·w + g_t = 0` on new unknowns `w` that
//! replace `x'`; the two are tied by `x' = w + g_xᵀ·μ`, where `μ` is zero on the exact solution
//! (Gear, Gupta and Leimkuhler). So nothing drifts, and no states have to be chosen.

use amsel_numerics::{Matching, Pattern};
use rustc_hash::FxHashMap;

use super::Incidence;
use crate::builder::model::{Model, Variable};
use crate::graph::{Gradients, Op, Reads, Rewriter};
use crate::ids::StateId;
use crate::{Equation, Node};

/// No physical model has a higher index.
const MAX_DIFFERENTIATIONS: usize = 8;

pub(super) fn reduce(model: &mut Model, mut incidence: Incidence) -> Incidence {
    let mut derived = Vec::new();
    for _ in 0..3 * MAX_DIFFERENTIATIONS {
        let rows = deepest_constraints(model, &incidence);
        let (equations, links): (Vec<_>, Vec<_>) =
            rows.into_iter().partition(|&row| row < model.equations.len());
        let residuals = equations.iter().map(|&row| model.equations[row].residual);
        // The past of a delay or a sampler is no formula, so it is differentiated numerically.
        if equations.is_empty() || residuals.clone().any(|r| model.graph.reads(r, Reads::VARYING)) {
            break;
        }
        let origin = model.equations[equations[0]].origin;
        let mut derivatives: Vec<_> =
            equations.iter().flat_map(|&row| incidence.derivatives.columns(row)).collect();
        derivatives.sort_unstable();
        derivatives.dedup();
        if !links.is_empty() {
            let count = model.equations.len();
            links.into_iter().for_each(|row| name_state(model, row - count, origin));
        } else if !derivatives.is_empty() {
            name_derivatives(model, &derivatives, origin);
        } else {
            derived.extend(differentiate(model, &equations));
        }
        incidence = Incidence::new(model);
    }
    if derived.is_empty() || !can_jump(model, &derived) {
        return incidence;
    }
    admit_jumps(model, &derived);
    Incidence::new(model)
}

/// The derivative of a constraint.
struct Derived {
    constraint: usize,
    row: usize,
    /// `g_x·x'`.
    motion: Node,
}

fn can_jump(model: &Model, derived: &[Derived]) -> bool {
    let graph = &model.graph;
    let constraints = derived.iter().map(|it| model.equations[it.constraint].residual);
    let mut nodes = graph.under(constraints, |_| false).into_iter().map(|node| graph.op(node));
    nodes.any(|op| op.is_switch() || matches!(op, Op::Input(_) | Op::Call(..)))
}

/// While time stands still for a jump, `g_x·x'` is the impulse that `g_t` lacks.
fn admit_jumps(model: &mut Model, derived: &[Derived]) {
    let (input, is_jumping) = model.add_input(0.0);
    model.is_jumping = Some(input);
    for &Derived { row, motion, .. } in derived {
        let impulse = model.graph.mul(is_jumping, motion);
        model.equations[row].residual = model.graph.sub(model.equations[row].residual, impulse);
    }
}

/// The rows to differentiate most often, if that is twice or more. After the equations comes one
/// row for each state, which links it, as a variable of its own, to its unknowns.
fn deepest_constraints(model: &mut Model, incidence: &Incidence) -> Vec<usize> {
    let (unknowns, states) = (model.unknowns.len(), model.states.len());
    let variables = (0..states).map(|state| match model.graph.op(model.states[state].value) {
        Op::Unknown(id) => id.index(),
        _ => unknowns + state,
    });
    let variables: Vec<_> = variables.collect();
    let variable = |state: usize| variables[state];
    // A variable in column 2j is differentiated in column 2j + 1.
    let mut signature = Pattern::new(2 * (unknowns + states));
    for row in 0..model.equations.len() {
        let plain = incidence.unknowns.columns(row).map(|unknown| 2 * unknown);
        let dotted = incidence.derivatives.columns(row).map(|state| 2 * variable(state) + 1);
        signature.push_row(plain.chain(dotted));
    }
    for state in 0..states {
        let linked = incidence.states.columns(state).filter(|_| variable(state) >= unknowns);
        signature.push_row(linked.chain([unknowns + state]).map(|variable| 2 * variable));
    }

    let mut row_order = vec![0; signature.height()];
    let mut variable_order = vec![0; unknowns + states];
    for column in (0..signature.entry_count()).map(|entry| signature.column(entry)) {
        variable_order[column / 2] = variable_order[column / 2].max(column % 2);
    }
    for _ in 0..2 * MAX_DIFFERENTIATIONS {
        let mut highest = Pattern::new(variable_order.len());
        for (row, order) in row_order.iter().enumerate() {
            let columns = signature.columns(row);
            highest.push_row(
                columns.filter(|c| order + c % 2 == variable_order[c / 2]).map(|c| c / 2),
            );
        }
        let stuck = Matching::maximum(&highest).overdetermined(&highest);
        if stuck.rows.is_empty() {
            for (state, &variable) in model.states.iter_mut().zip(&variables) {
                state.is_differentiated_twice |= variable_order[variable] >= 2;
            }
            let deepest = row_order.iter().copied().fold(2, usize::max);
            return (0..row_order.len()).filter(|&row| row_order[row] == deepest).collect();
        }
        stuck.rows.iter().for_each(|&row| row_order[row] += 1);
        stuck.columns.iter().for_each(|&variable| variable_order[variable] += 1);
    }
    Vec::new()
}

fn require(model: &mut Model, left: Node, right: Node, origin: Node) {
    let residual = model.graph.sub(left, right);
    model.equations.push(Equation { residual, origin, balances: None });
}

/// Makes the state an unknown of its own.
fn name_state(model: &mut Model, state: usize, origin: Node) {
    let (_, name) = model.add_unknown(Variable::internal());
    let value = std::mem::replace(&mut model.states[state].value, name);
    require(model, name, value, origin);
    let start = model.graph.evaluate([value], &mut crate::NoHost, |leaf| match leaf {
        Op::Unknown(id) => model.unknowns[id.index()].declaration.start,
        _ => 0.0,
    });
    model.guess(name, Some(start[value.index()]).filter(|v| v.is_finite()).unwrap_or(0.0));
}

fn name_derivatives(model: &mut Model, states: &[usize], origin: Node) {
    let derivatives: Vec<_> = states.iter().map(|&state| StateId::new(state)).collect();
    for (derivative, name) in replace_derivatives(model, &derivatives) {
        require(model, derivative, name, origin);
    }
}

/// Puts a new unknown wherever one of these derivatives is read, and returns each pair.
fn replace_derivatives(model: &mut Model, states: &[StateId]) -> Vec<(Node, Node)> {
    let mut rewriter = Rewriter::default();
    let mut pairs = Vec::new();
    for &state in states {
        let derivative = model.graph.make(Op::Derivative(state));
        let (_, name) = model.add_unknown(Variable::internal());
        rewriter.replace(derivative, name);
        pairs.push((derivative, name));
    }
    let mut graph = std::mem::take(&mut model.graph);
    let mut rewrite = |root: &mut Node| {
        *root = rewriter.rewrite(&mut graph, *root, &mut |_, _, rebuilt| rebuilt);
    };
    model.equations.iter_mut().for_each(|equation| rewrite(&mut equation.residual));
    model.other_roots().for_each(rewrite);
    model.graph = graph;
    pairs
}

fn differentiate(model: &mut Model, rows: &[usize]) -> Vec<Derived> {
    let constraints: Vec<_> = rows.iter().map(|&row| model.equations[row]).collect();
    let residuals = constraints.iter().map(|constraint| constraint.residual);
    let kinds = Reads::UNKNOWN.or(Reads::TIME).or(Reads::SOURCE);
    let gradients = Gradients::new(&mut model.graph, residuals.clone(), kinds);
    let mut leaves: Vec<_> = residuals.flat_map(|g| gradients.of(g)).map(|e| e.0).collect();
    leaves.sort_unstable();
    leaves.dedup();

    let existing: FxHashMap<_, _> = model
        .states
        .iter()
        .enumerate()
        .map(|(id, state)| (state.value, StateId::new(id)))
        .collect();
    let state_of = |model: &mut Model, leaf| {
        existing.get(&leaf).copied().unwrap_or_else(|| model.add_state(leaf))
    };
    let (unknowns, others): (Vec<_>, Vec<_>) =
        leaves.into_iter().partition(|&leaf| model.graph.reads(leaf, Reads::UNKNOWN));
    let states: Vec<_> = unknowns.iter().map(|&leaf| state_of(model, leaf)).collect();
    let pairs = replace_derivatives(model, &states);
    let mut rates: FxHashMap<_, _> = unknowns.iter().zip(&pairs).map(|(&x, p)| (x, p.1)).collect();
    for leaf in others {
        let rate = if model.graph.op(leaf) == Op::Time {
            let input = model.time_flows.unwrap_or_else(|| model.add_input(0.0).0);
            model.time_flows = Some(input);
            Op::Input(input)
        } else {
            Op::Derivative(state_of(model, leaf))
        };
        rates.insert(leaf, model.graph.make(rate));
    }

    let mut corrected = rates.clone();
    let derivatives: FxHashMap<_, _> =
        unknowns.iter().zip(&pairs).map(|(&x, p)| (x, p.0)).collect();
    let mut derived = Vec::new();
    for (constraint, &row) in constraints.iter().zip(rows) {
        let (_, multiplier) = model.add_unknown(Variable::multiplier());
        let (mut terms, mut motions) = (Vec::new(), Vec::new());
        for &(leaf, slope) in gradients.of(constraint.residual) {
            motions.extend(derivatives.get(&leaf).map(|&rate| model.graph.mul(slope, rate)));
            terms.push(model.graph.mul(slope, rates[&leaf]));
            let push = model.graph.mul(slope, multiplier);
            corrected.entry(leaf).and_modify(|rate| *rate = model.graph.add(*rate, push));
        }
        let rate = model.graph.sum(&terms);
        let motion = model.graph.sum(&motions);
        derived.push(Derived { constraint: row, row: model.equations.len(), motion });
        require(model, rate, Node::ZERO, constraint.origin);
    }
    for (unknown, (derivative, _)) in unknowns.iter().zip(pairs) {
        require(model, derivative, corrected[unknown], constraints[0].origin);
    }
    derived
}
