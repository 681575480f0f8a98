//! The passes between a model as built and as solved: the structural check, index reduction, and
//! the elimination of explicit unknowns.

mod eliminate;
mod index;
mod structure;

use amsel_numerics::Pattern;

use crate::builder::model::Model;
use crate::graph::{Op, Reads, Walker};
use crate::{Failure, NoHost, Node, Origin};
pub(crate) use eliminate::{Definition, Reduction};

/// Which unknowns and derivatives occur where, in any branch.
#[derive(Debug)]
pub(crate) struct Incidence {
    /// Equations by unknowns.
    pub(crate) unknowns: Pattern,
    /// Equations by the states whose derivatives they read.
    pub(crate) derivatives: Pattern,
    /// States by unknowns.
    pub(crate) states: Pattern,
}

impl Incidence {
    fn new(model: &Model) -> Self {
        let mut incidence = Self {
            unknowns: Pattern::new(model.unknowns.len()),
            derivatives: Pattern::new(model.states.len()),
            states: Pattern::new(model.unknowns.len()),
        };
        let unknown = |op: &Op| if let Op::Unknown(id) = op { Some(id.index()) } else { None };
        let state = |op: &Op| if let Op::Derivative(id) = op { Some(id.index()) } else { None };
        let mut walker = Walker::default();
        for equation in &model.equations {
            let leaves = walker.leaves(&model.graph, [equation.residual], Reads::SOLUTION);
            incidence.unknowns.push_row(leaves.iter().filter_map(unknown));
            incidence.derivatives.push_row(leaves.iter().filter_map(state));
        }
        for state in &model.states {
            let leaves = walker.leaves(&model.graph, [state.value], Reads::UNKNOWN);
            incidence.states.push_row(leaves.iter().filter_map(unknown));
        }
        incidence
    }
}

/// What the observers show before anything is solved.
#[derive(Debug)]
pub(crate) struct Declared {
    pub(crate) observed: Vec<f64>,
    pub(crate) is_above: Vec<bool>,
}

/// Rewrites `model` in terms of the unknowns that must be solved for.
pub(crate) fn reduce(model: &mut Model) -> Result<(Reduction, Declared), Failure> {
    let mut incidence = Incidence::new(model);
    if structure::tie_down_loose_terminals(model, &incidence) {
        incidence = Incidence::new(model);
    }
    structure::check(model, &incidence)?;
    let incidence = index::reduce(model, incidence);
    let declared = evaluate_start_values(model);
    Ok((eliminate::eliminate(model, incidence), declared))
}

/// Gives each state a start value, while the unknowns that have them are still in place.
fn evaluate_start_values(model: &mut Model) -> Declared {
    let evaluate = |model: &Model, roots: &mut dyn Iterator<Item = Node>| {
        model.graph.evaluate(roots, &mut NoHost, |leaf| match leaf {
            Op::Unknown(id) => model.unknowns[id.index()].declaration.start,
            Op::Input(id) => model.inputs[id.index()],
            _ => 0.0,
        })
    };
    let targets = evaluate(model, &mut model.ramps.iter().map(|ramp| ramp.target));
    for ramp in &model.ramps {
        model.inputs[ramp.level.index()] = targets[ramp.target.index()];
    }
    let observers = model.observed.iter().chain(model.thresholds.iter().flatten()).copied();
    let values = evaluate(model, &mut model.states.iter().map(|s| s.value).chain(observers));
    let value = |node: Node| Some(values[node.index()]).filter(|v| v.is_finite()).unwrap_or(0.0);
    for state in &mut model.states {
        state.start.get_or_insert(value(state.value));
    }
    Declared {
        observed: model.observed.iter().map(|&node| value(node)).collect(),
        is_above: model.thresholds.iter().map(|&[a, b]| value(a) > value(b)).collect(),
    }
}

/// The origins of all branches of an equation.
pub(crate) fn origins(model: &Model, equation: usize) -> Vec<Origin> {
    let mut origins = Vec::new();
    let mut pending = vec![model.equations[equation].origin];
    while let Some(node) = pending.pop() {
        match model.graph.op(node) {
            Op::Select(_, a, b) => pending.extend([b, a]),
            _ => origins.extend(model.graph.as_constant(node).map(|origin| Origin(origin as u32))),
        }
    }
    origins
}
