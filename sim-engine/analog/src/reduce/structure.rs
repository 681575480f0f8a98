//! Finds what no values can mend: islands with no reference, and equations that cannot be paired
//! with unknowns.

use amsel_numerics::{Matching, Pattern, Subsystem};

use super::{Incidence, origins};
use crate::builder::model::Model;
use crate::graph::Op;
use crate::{Failure, Node, Part, Role, UnknownId};

/// Sets to zero each terminal that has no branch and is in no equation, such as an open port.
/// Returns whether there was one.
pub(super) fn tie_down_loose_terminals(model: &mut Model, incidence: &Incidence) -> bool {
    let is_empty = |residual: Node| residual == Node::ZERO;
    if !model.equations.iter().any(|equation| is_empty(equation.residual)) {
        return false;
    }
    let (equations, states) = (incidence.unknowns.transposed(), incidence.states.transposed());
    let mut has_changed = false;
    for equation in &mut model.equations {
        if let Some(potential) = equation.balances
            && is_empty(equation.residual)
            && equations.entries(potential.index()).is_empty()
            && states.entries(potential.index()).is_empty()
        {
            equation.residual = model.graph.make(Op::Unknown(potential));
            equation.balances = None;
            has_changed = true;
        }
    }
    has_changed
}

pub(super) fn check(model: &Model, incidence: &Incidence) -> Result<(), Failure> {
    if let Some(potentials) = floating_island(model, incidence) {
        return Err(Failure::Floating { potentials });
    }
    // In a time step, a derivative ties its equation to the unknowns of its state.
    let mut pattern = Pattern::new(model.unknowns.len());
    for row in 0..model.equations.len() {
        let states = incidence.derivatives.columns(row);
        let differentiated = states.flat_map(|state| incidence.states.columns(state));
        pattern.push_row(incidence.unknowns.columns(row).chain(differentiated));
    }
    let matching = Matching::maximum(&pattern);
    if matching.is_perfect() {
        return Ok(());
    }
    let unknowns = model.unknowns.iter().filter(|variable| variable.is_declared).count();
    // Each unknown that an operator makes comes with one equation.
    let internal = model.unknowns.len() - unknowns;
    Err(Failure::Structural {
        equations: model.equations.len() - internal,
        unknowns,
        overdetermined: part(model, &matching.overdetermined(&pattern)),
        underdetermined: part(model, &matching.underdetermined(&pattern)),
    })
}

fn part(model: &Model, subsystem: &Subsystem) -> Part {
    let declared = subsystem.columns.iter().filter(|&&id| model.unknowns[id].is_declared);
    Part::new(
        subsystem.rows.iter().flat_map(|&row| origins(model, row)),
        declared.map(|&id| UnknownId::new(id)),
    )
}

/// The first set of terminals that no flow leaves. Their balances add up to nothing.
fn floating_island(model: &Model, incidence: &Incidence) -> Option<Vec<UnknownId>> {
    let balances = incidence.unknowns.filtered(|row, entry| {
        let is_flow = model.unknowns[incidence.unknowns.column(entry)].role() == Role::Flow;
        is_flow && model.equations[row].balances.is_some()
    });
    let ends = balances.transposed();
    let mut is_seen = vec![false; model.equations.len()];
    for (first, equation) in model.equations.iter().enumerate() {
        if equation.balances.is_none() || std::mem::replace(&mut is_seen[first], true) {
            continue;
        }
        let mut island = vec![first];
        let mut is_grounded = false;
        let mut next = 0;
        while let Some(&row) = island.get(next) {
            next += 1;
            is_grounded |= balances.entries(row).len() != incidence.unknowns.entries(row).len();
            for flow in balances.columns(row) {
                is_grounded |= ends.entries(flow).len() != 2;
                let others = ends.columns(flow);
                island.extend(others.filter(|&end| !std::mem::replace(&mut is_seen[end], true)));
            }
        }
        if !is_grounded {
            island.sort_unstable();
            return Some(island.iter().filter_map(|&row| model.equations[row].balances).collect());
        }
    }
    None
}
