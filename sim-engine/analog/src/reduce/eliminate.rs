//! Removes the unknowns that an equation gives explicitly, where that cannot harm convergence,
//! accuracy or sparsity.

use amsel_numerics::Pattern;
use rustc_hash::FxHashMap;

use super::Incidence;
use crate::builder::model::{Model, TimedSwitch};
use crate::graph::{Graph, LinearForm, Op, Reads, Rewriter, Walker};
use crate::{InputId, Node, Role, UnknownId};

/// A substituted expression may read this many unknowns and derivatives.
const MAX_LEAVES: usize = 12;

/// The value of an eliminated unknown, in terms of those that remain.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Definition {
    pub(crate) equation: usize,
    pub(crate) value: Node,
    /// Whether no equation that remains reads the unknown.
    pub(crate) is_output: bool,
}

#[derive(Debug)]
pub(crate) struct Reduction {
    /// The equation in each row of the matrix, and the unknown in each column.
    pub(crate) rows: Vec<usize>,
    pub(crate) columns: Vec<UnknownId>,
    /// By unknown.
    pub(crate) definitions: Vec<Option<Definition>>,
    /// The unknowns of each equation before the elimination.
    pub(crate) mentions: Pattern,
}

struct Chooser<'a> {
    model: &'a mut Model,
    incidence: &'a Incidence,
    walker: Walker,
    is_in_state: Vec<bool>,
    /// Whether an equation is nonlinear, other than a sum of flows, which never is.
    is_curved: bool,
    is_used: Vec<bool>,
    candidates: Vec<Option<Definition>>,
}

pub(super) fn eliminate(model: &mut Model, incidence: Incidence) -> Reduction {
    let mut is_in_state = vec![false; model.unknowns.len()];
    for entry in 0..incidence.states.entry_count() {
        is_in_state[incidence.states.column(entry)] = true;
    }
    let mut chooser = Chooser {
        is_curved: false,
        is_used: vec![false; model.equations.len()],
        candidates: vec![None; model.unknowns.len()],
        model,
        incidence: &incidence,
        walker: Walker::default(),
        is_in_state,
    };
    chooser.choose_outputs();
    chooser.choose_substitutions();
    let definitions = chooser.substitute();

    let mut is_kept = vec![true; model.equations.len()];
    definitions.iter().flatten().for_each(|definition| is_kept[definition.equation] = false);
    let kept = (0..definitions.len()).filter(|&unknown| definitions[unknown].is_none());
    Reduction {
        rows: (0..is_kept.len()).filter(|&equation| is_kept[equation]).collect(),
        columns: kept.map(UnknownId::new).collect(),
        definitions,
        mentions: incidence.unknowns,
    }
}

impl Chooser<'_> {
    /// The equation as a sum, and the terms of it that are unknowns found in no other term.
    fn explicit_unknowns(&mut self, equation: usize) -> (LinearForm, Vec<(UnknownId, Node, f64)>) {
        let graph = &self.model.graph;
        let form = graph.linear_form(self.model.equations[equation].residual);
        self.is_curved |= !is_linear(graph, &form);
        let terms = form.terms.iter().map(|&(term, _)| term);
        let compound = terms.filter(|&term| !matches!(graph.op(term), Op::Unknown(_)));
        let buried = self.walker.leaves(graph, compound, Reads::UNKNOWN);
        let explicit = form.terms.iter().filter_map(|&(term, coefficient)| {
            let op @ Op::Unknown(id) = graph.op(term) else { return None };
            let is_free =
                self.candidates[id.index()].is_none() && !self.model.unknowns[id.index()].pinned;
            (is_free && coefficient.is_finite() && !buried.contains(&op)).then_some((
                id,
                term,
                coefficient,
            ))
        });
        let explicit = explicit.collect();
        (form, explicit)
    }

    fn define(
        &mut self,
        equation: usize,
        form: &LinearForm,
        (id, term, coefficient): (UnknownId, Node, f64),
        is_output: bool,
    ) {
        let value = self.model.graph.combine(&form.without(term, -coefficient));
        self.candidates[id.index()] = Some(Definition { equation, value, is_output });
        self.is_used[equation] = true;
    }

    /// Peels off unknowns that are in one equation only, such as the current of a supply.
    fn choose_outputs(&mut self) {
        let uses = self.incidence.unknowns.transposed();
        let mut counts: Vec<_> = (0..uses.height()).map(|id| uses.entries(id).len()).collect();
        let mut pending: Vec<_> = (0..counts.len()).filter(|&id| counts[id] == 1).collect();
        while let Some(unknown) = pending.pop() {
            let equation = uses.columns(unknown).find(|&equation| !self.is_used[equation]);
            let Some(equation) = equation.filter(|_| !self.is_in_state[unknown]) else { continue };
            let (form, explicit) = self.explicit_unknowns(equation);
            let Some(&found) = explicit.iter().find(|found| found.0.index() == unknown) else {
                continue;
            };
            self.define(equation, &form, found, true);
            for other in self.incidence.unknowns.columns(equation) {
                counts[other] -= 1;
                if counts[other] == 1 {
                    pending.push(other);
                }
            }
        }
    }

    /// Kirchhoff's sums are left alone: solving them for a potential would be shooting.
    fn choose_substitutions(&mut self) {
        let equations = &self.model.equations;
        let mut open: Vec<_> = (0..equations.len())
            .filter(|&row| !self.is_used[row] && equations[row].balances.is_none())
            .collect();
        open.sort_by_key(|&row| self.incidence.unknowns.entries(row).len());
        for equation in open {
            let (form, explicit) = self.explicit_unknowns(equation);
            let is_linear = is_linear(&self.model.graph, &form);
            let has_derivative = !self.incidence.derivatives.entries(equation).is_empty();
            let is_alone = self.incidence.unknowns.entries(equation).len() == 1 && !has_derivative;
            let ranked = explicit.into_iter().filter_map(|found| {
                let declaration = self.model.unknowns[found.0.index()].declaration;
                let is_in_state = self.is_in_state[found.0.index()];
                // A nonlinear quantity keeps its own start value and test of convergence, unless
                // it is a charge, whose tolerance is best derived from that of its voltage.
                let rank = match declaration.role {
                    Role::Flow => 2,
                    Role::Free if is_linear || is_in_state => 1,
                    Role::Potential if is_linear && !has_derivative => 0,
                    _ => return None,
                };
                let is_fit =
                    (declaration.start == 0.0 || is_alone) && !(is_in_state && has_derivative);
                is_fit.then_some(((rank, !is_in_state, found.2.abs() == 1.0), found))
            });
            if let Some((_, found)) = ranked.max_by_key(|&(rank, _)| rank) {
                self.define(equation, &form, found, false);
            }
        }
    }

    /// The candidates, each after those that it reads. One that closes a cycle is dropped.
    fn order(&mut self) -> Vec<usize> {
        let mentions = &self.incidence.unknowns;
        let mut is_entered = vec![false; self.candidates.len()];
        let mut is_done = is_entered.clone();
        let (mut order, mut path) = (Vec::new(), Vec::new());
        for root in 0..self.candidates.len() {
            let mut entering = Some(root);
            loop {
                if let Some(unknown) = entering.take()
                    && let Some(candidate) = self.candidates[unknown]
                {
                    if !std::mem::replace(&mut is_entered[unknown], true) {
                        path.push((unknown, mentions.entries(candidate.equation)));
                    } else if !is_done[unknown] {
                        self.candidates[unknown] = None;
                    }
                }
                let Some((unknown, untried)) = path.last_mut() else { break };
                entering = untried.map(|entry| mentions.column(entry)).find(|next| next != unknown);
                if entering.is_none() {
                    is_done[*unknown] = true;
                    order.push(*unknown);
                    path.pop();
                }
            }
        }
        order
    }

    /// Rewrites the whole model, and returns the definitions that proved safe.
    fn substitute(mut self) -> Vec<Option<Definition>> {
        let mut graph = std::mem::take(&mut self.model.graph);
        let mut rewriter = Rewriter::default();
        let mut timed =
            TimedSwitches { first_input: self.model.inputs.len(), ..Default::default() };
        let mut hold = |graph: &mut Graph, _, node| timed.hold(graph, node);
        let mut definitions = vec![None; self.candidates.len()];
        let mut is_of_ramp = vec![false; self.model.inputs.len()];
        for input in self.model.ramps.iter().flat_map(|ramp| [ramp.level, ramp.slope, ramp.since]) {
            is_of_ramp[input.index()] = true;
        }
        for unknown in self.order() {
            let Some(candidate) = self.candidates[unknown] else { continue };
            let mut value = rewriter.rewrite(&mut graph, candidate.value, &mut hold);
            // Small-signal analysis changes inputs, but must still find the quiescent values.
            if !self.model.sources.is_empty() && graph.reads(value, Reads::INPUT) {
                continue;
            }
            // In `c(v) * v'dot`, `c` must follow a jump of `v` all along its way.
            if self.is_curved
                && self.is_in_state[unknown]
                && may_jump(&graph, &mut self.walker, &is_of_ramp, value)
            {
                continue;
            }
            if !candidate.is_output {
                let form = graph.linear_form(value);
                if !self.is_safe(&graph, unknown, value, &form) {
                    continue;
                }
                if value != candidate.value {
                    value = graph.combine(&form);
                }
            }
            rewriter.replace(graph.make(Op::Unknown(UnknownId::new(unknown))), value);
            definitions[unknown] = Some(Definition { value, ..candidate });
        }

        let mut is_defining = vec![false; self.model.equations.len()];
        definitions.iter().flatten().for_each(|definition| is_defining[definition.equation] = true);
        let mut rewrite = |root: &mut Node| *root = rewriter.rewrite(&mut graph, *root, &mut hold);
        for (equation, is_defining) in self.model.equations.iter_mut().zip(is_defining) {
            rewrite(&mut equation.origin);
            if !is_defining {
                rewrite(&mut equation.residual);
            }
        }
        self.model.states.iter_mut().for_each(|state| rewrite(&mut state.value));
        self.model.other_roots().for_each(rewrite);
        self.model.graph = graph;
        self.model.inputs.resize(timed.first_input + timed.switches.len(), 0.0);
        self.model.timed_switches = timed.switches;
        definitions
    }

    fn is_safe(&mut self, graph: &Graph, unknown: usize, value: Node, form: &LinearForm) -> bool {
        // A large gain would magnify the error allowed in the unknowns that remain.
        let is_flow = self.model.unknowns[unknown].role() == Role::Flow;
        let is_multiple = form.terms.len() == 1 && form.constant == 0.0;
        let max_gain = match (is_multiple, is_flow) {
            (true, _) => 1e18,
            (false, true) => 1e5,
            (false, false) => 1e3,
        };
        let is_tame = |&(term, gain): &(Node, f64)| {
            !matches!(graph.op(term), Op::Unknown(_)) || (1e-30..=max_gain).contains(&gain.abs())
        };
        !(self.is_in_state[unknown] && graph.reads(value, Reads::DERIVATIVE))
            && form.terms.iter().all(is_tame)
            && self.walker.leaves(graph, [value], Reads::SOLUTION).len() <= MAX_LEAVES
    }
}

/// Whether `value` reads an input that may step, which those of a ramp do not.
fn may_jump(graph: &Graph, walker: &mut Walker, is_of_ramp: &[bool], value: Node) -> bool {
    let inputs = walker.leaves(graph, [value], Reads::INPUT);
    inputs
        .iter()
        .any(|leaf| matches!(leaf, Op::Input(id) if is_of_ramp.get(id.index()) != Some(&true)))
}

fn is_linear(graph: &Graph, form: &LinearForm) -> bool {
    form.terms.iter().all(|&(term, _)| {
        matches!(graph.op(term), Op::Unknown(_) | Op::Derivative(_))
            || !graph.reads(term, Reads::SOLUTION)
    })
}

#[derive(Default)]
struct TimedSwitches {
    first_input: usize,
    switches: Vec<TimedSwitch>,
    held: FxHashMap<Node, Node>,
}

impl TimedSwitches {
    /// The input that stands for `node` if it is a switch that reads only time, else `node`.
    fn hold(&mut self, graph: &mut Graph, node: Node) -> Node {
        let is_timed = graph.op(node).is_switch()
            && graph.reads(node, Reads::TIME)
            && !graph.reads(node, Reads::SOLUTION.or(Reads::VARYING));
        if !is_timed {
            return node;
        }
        *self.held.entry(node).or_insert_with(|| {
            let held = InputId::new(self.first_input + self.switches.len());
            self.switches.push(TimedSwitch { node, held });
            graph.make(Op::Input(held))
        })
    }
}
