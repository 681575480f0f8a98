//! Traces a failure from the rows and columns of the matrix back to the caller's equations and
//! unknowns, through those that were eliminated.

use amsel_numerics::dependent_part;
use amsel_numerics::newton::Setback;

use super::Solver;
use crate::graph::{Op, Reads};
use crate::reduce::Definition;
use crate::{Failure, Host, Node, Origin, Part, UnknownId};

/// A longer list of suspects helps nobody.
const MAX_SUSPECTS: usize = 6;

impl Solver {
    /// Explains why the last search at an instant failed.
    pub(super) fn blame_instant(
        &mut self,
        host: &mut dyn Host,
        setback: Setback,
        time: f64,
    ) -> Failure {
        let size = self.system.size();
        match setback {
            Setback::Cancelled => Failure::Cancelled,
            Setback::NotFinite => self.blame_not_finite(host, time),
            Setback::Singular(at) => {
                let matrix = &self.instant.matrix;
                let mut part = dependent_part(matrix.lu.pattern(), &matrix.entries, at);
                part.rows.retain(|&row| row < size);
                part.columns.retain(|&column| column < size);
                let curved = &self.system.program.nonlinear_columns;
                let is_curved = curved.iter().any(|column| part.columns.contains(column));
                let is_unsolved = self.worst_rows().iter().any(|row| part.rows.contains(row));
                let part = self.suspects(host, &part.rows, &part.columns, true);
                // Where a curve has no root, the search ends at its lowest point, with no slope.
                if is_curved && is_unsolved {
                    Failure::NoConvergence { time, part }
                } else {
                    Failure::Singular { time, part }
                }
            }
            Setback::Diverged => {
                let moves = self.newton.change[..size].iter().zip(&self.point).enumerate();
                let columns =
                    worst(moves.map(|(at, (by, &x))| by.abs() / self.tolerances.of(at, x)));
                let part = self.suspects(host, &self.worst_rows(), &columns, false);
                Failure::NoConvergence { time, part }
            }
        }
    }

    /// Explains why no step is short enough; `channel` had the largest error, if any was solved.
    pub(super) fn blame_step(
        &mut self,
        host: &mut dyn Host,
        time: f64,
        channel: Option<usize>,
    ) -> Failure {
        let (system, size) = (&self.system, self.system.size());
        if let Some(part) = channel.and_then(|channel| self.blame_output(host, channel)) {
            return Failure::NoConvergence { time, part };
        }
        let columns = match channel {
            Some(column) if column < size => vec![column],
            _ => {
                let moves = self.newton.change.iter().zip(&self.origin).take(size).enumerate();
                worst(moves.map(|(at, (by, &old))| by.abs() / self.tolerances.of(at, old)))
            }
        };
        let reads_one = |&row: &usize| {
            columns.iter().any(|&column| system.jacobian.g.pattern.find(row, column).is_some())
        };
        let rows: Vec<_> = (0..size).filter(reads_one).take(MAX_SUSPECTS).collect();
        Failure::NoConvergence { time, part: self.suspects(host, &rows, &columns, false) }
    }

    /// The eliminated unknowns that a watched channel is part of, with their equations.
    fn blame_output(&self, host: &mut dyn Host, channel: usize) -> Option<Part> {
        let (system, graph) = (&self.system, &self.system.model.graph);
        let node = system.channels.watched.iter().find(|watched| watched.channel == channel)?.node;
        let definitions = system.reduction.definitions.iter().enumerate();
        let readers = definitions.filter_map(|(unknown, definition)| {
            let Definition { equation, value, .. } = (*definition)?;
            let is_term = || graph.linear_form(value).terms.iter().any(|term| term.0 == node);
            (value == node || is_term()).then_some((equation, unknown))
        });
        let (equations, unknowns): (Vec<_>, _) = readers.take(MAX_SUSPECTS).unzip();
        (!equations.is_empty()).then(|| self.part(host, &equations, unknowns))
    }

    /// Names the equations that read the derivatives of these states.
    pub(super) fn blame_states(&self, host: &mut dyn Host, states: &[usize]) -> Part {
        let jacobian = &self.system.jacobian;
        let reads_one = |&row: &usize| jacobian.d.pattern.columns(row).any(|q| states.contains(&q));
        let rows: Vec<_> = (0..self.system.size()).filter(reads_one).take(MAX_SUSPECTS).collect();
        let columns = states.iter().flat_map(|&state| jacobian.q.pattern.columns(state));
        self.suspects(host, &rows, &Vec::from_iter(columns.take(MAX_SUSPECTS)), false)
    }

    /// Names the equations in which NaN or infinity first arises, at the point last evaluated.
    pub(super) fn blame_not_finite(&mut self, host: &mut dyn Host, time: f64) -> Failure {
        let (model, reduction) = (&self.system.model, &self.system.reduction);
        let kept = reduction.rows.iter().map(|&row| (row, model.equations[row].residual));
        let defining = reduction.definitions.iter().flatten().map(|d| (d.equation, d.value));
        let all: Vec<_> = defining.chain(kept).collect();
        let values = self.evaluate(host, all.iter().map(|&(_, node)| node));
        let is_finite = |node: Node| values[node.index()].is_finite();
        let inherits = |equation: usize| {
            let read =
                reduction.mentions.columns(equation).filter_map(|id| reduction.definitions[id]);
            read.into_iter().any(|read| read.equation != equation && !is_finite(read.value))
        };
        let culprits =
            all.iter().filter(|&&(equation, node)| !is_finite(node) && !inherits(equation));
        let equations: Vec<_> =
            culprits.map(|&(equation, _)| equation).take(MAX_SUSPECTS).collect();
        let unknowns = equations.iter().flat_map(|&equation| reduction.mentions.columns(equation));
        Failure::NotFinite { time, part: self.part(host, &equations, unknowns.collect()) }
    }

    pub(super) fn evaluate(
        &self,
        host: &mut dyn Host,
        roots: impl IntoIterator<Item = Node>,
    ) -> Vec<f64> {
        let leaf = |leaf| self.system.leaf(leaf, &self.evaluator.slots);
        self.system.model.graph.evaluate(roots, host, leaf)
    }

    /// The rows that were furthest from zero at the last evaluation, for the size of their terms.
    fn worst_rows(&self) -> Vec<usize> {
        let mut bounds = vec![0.0; self.evaluator.values.len()];
        self.evaluator.rounding(&self.system, &self.point, &mut bounds);
        let residuals = self.evaluator.values[..self.system.size()].iter().zip(bounds);
        worst(residuals.map(|(value, bound)| value.abs() / (bound + f64::MIN_POSITIVE)))
    }

    /// The equations and unknowns behind rows and columns. The equations substituted into a row
    /// are suspects too: all if `is_dependence`, and otherwise, and first, those that are curved.
    pub(super) fn suspects(
        &self,
        host: &mut dyn Host,
        rows: &[usize],
        columns: &[usize],
        is_dependence: bool,
    ) -> Part {
        let (model, reduction) = (&self.system.model, &self.system.reduction);
        let mut equations: Vec<_> = rows.iter().map(|&row| reduction.rows[row]).collect();
        let mut unknowns: Vec<_> =
            columns.iter().map(|&at| reduction.columns[at].index()).collect();
        let mut is_seen = vec![false; reduction.definitions.len()];
        let mut curved = Vec::new();
        let mut next = 0;
        while let Some(&equation) = equations.get(next) {
            next += 1;
            for unknown in reduction.mentions.columns(equation) {
                let Some(definition) = reduction.definitions[unknown] else { continue };
                if std::mem::replace(&mut is_seen[unknown], true) {
                    continue;
                }
                equations.push(definition.equation);
                let form = model.graph.linear_form(definition.value);
                let terms =
                    form.terms.iter().filter(|term| model.graph.reads(term.0, Reads::SOLUTION));
                let is_leaf =
                    |node| matches!(model.graph.op(node), Op::Unknown(_) | Op::Derivative(_));
                let is_curved = terms.clone().any(|term| !is_leaf(term.0));
                curved.extend(is_curved.then_some(definition.equation));
                if is_curved || (is_dependence && terms.count() > 0) {
                    unknowns.push(unknown);
                }
            }
        }
        if !is_dependence {
            equations.truncate(rows.len());
            let (balances, own): (Vec<_>, _) = equations
                .iter()
                .partition(|&&equation| model.equations[equation].balances.is_some());
            equations = [own, curved, balances].concat();
        }
        self.part(host, &equations, unknowns)
    }

    fn part(&self, host: &mut dyn Host, equations: &[usize], unknowns: Vec<usize>) -> Part {
        let model = &self.system.model;
        let origins = equations.iter().map(|&equation| model.equations[equation].origin);
        let values = self.evaluate(host, origins.clone());
        let declared = unknowns.into_iter().filter(|&id| model.unknowns[id].is_declared);
        Part::new(
            origins.map(|node| Origin(values[node.index()] as u32)),
            declared.map(UnknownId::new),
        )
    }
}

/// The positions of the largest few scores that are above one, the largest first.
fn worst(scores: impl Iterator<Item = f64>) -> Vec<usize> {
    let scores = scores.map(|score| if score.is_nan() { f64::INFINITY } else { score });
    let mut ranked: Vec<_> = scores.enumerate().filter(|&(_, score)| score > 1.0).collect();
    ranked.sort_by(|a, b| b.1.total_cmp(&a.1));
    let cutoff = ranked.first().map_or(0.0, |&(_, score)| 0.01 * score);
    ranked
        .into_iter()
        .take(MAX_SUSPECTS)
        .filter(|entry| entry.1 >= cutoff)
        .map(|entry| entry.0)
        .collect()
}
