//! A reduced and compiled system.

mod channels;
mod divisors;
mod jacobian;
mod listing;
mod phases;
mod program;
mod saturation;
mod scope;
mod strains;
mod tape;

use crate::builder::model::Model;
use crate::graph::{Node, Op, Reads, Walker};
use crate::native::Source;
use crate::reduce::{Declared, Reduction, reduce};
use crate::{Failure, InputId};
pub(crate) use channels::{Channels, Output};
pub(crate) use jacobian::Jacobian;
use jacobian::Symbolic;
pub(crate) use program::Program;
use program::Roots;
use tape::Allocation;
pub(crate) use tape::{CallSpace, FREE_RISE, Kind, Slot, Sums, Tape, UNLIMITED, limit};

/// The equations, ready to solve. It displays as a listing of what is left after reduction.
#[derive(Debug)]
pub struct System {
    pub(crate) model: Model,
    pub(crate) reduction: Reduction,
    pub(crate) declared: Declared,
    /// The column of each unknown; `usize::MAX` for one that is eliminated.
    pub(crate) column_of: Vec<usize>,
    pub(crate) program: Program,
    /// The residuals, then the values of the states.
    pub(crate) values: Sums,
    pub(crate) jacobian: Jacobian,
    pub(crate) channels: Channels,
    /// For each state, whether an equation reads its derivative, and whether anything does.
    pub(crate) is_differential: Vec<bool>,
    pub(crate) is_derivative_read: Vec<bool>,
    /// For each state, whether its derivative is in what stands for an unknown in other equations.
    pub(crate) is_defining: Vec<bool>,
    /// Whether a timed switch could change and change back within one step.
    pub(crate) has_curved_switches: bool,
    /// For each input, whether thresholds alone read it, and only as a level to compare with.
    pub(crate) is_level: Vec<bool>,
    /// By slot: whether anything reads it but the tape that writes it.
    is_shared: Vec<bool>,
    allocation: Allocation,
}

impl System {
    pub(crate) fn new(mut model: Model) -> Result<Self, Failure> {
        let (reduction, declared) = reduce(&mut model)?;
        let size = reduction.columns.len();
        let mut column_of = vec![usize::MAX; model.unknowns.len()];
        reduction
            .columns
            .iter()
            .enumerate()
            .for_each(|(column, id)| column_of[id.index()] = column);

        let scope = scope::Scope::new(&model, &reduction.rows);
        let saturations = saturation::saturations(&mut model.graph, &scope);
        let phases = phases::phases(&mut model.graph, &scope, &saturations);
        let strains = strains::strains(&mut model, &scope);
        let symbolic = Symbolic::new(&mut model, &reduction, &column_of);
        let residual: Vec<_> = symbolic.values.iter().map(|term| term.1).collect();
        let mut channels = Channels::new(&mut model, &column_of, size);
        let has_curved_switches = channels.watch_drives(&model, &residual);
        channels.watch_strains(&strains);
        channels.watch_hidden_motion(&saturations, &phases);
        let watched = channels.watched.iter().map(|watched| watched.node);
        let definitions = reduction.definitions.iter().flatten().map(|definition| definition.value);
        let mut roots = Roots {
            residual,
            jacobian: symbolic.slopes().collect(),
            watch: watched.chain(model.step_limits.iter().copied()).collect(),
            known: (channels.observed.iter().map(|output| output.offset))
                .chain(model.ramps.iter().map(|ramp| ramp.target))
                .chain(model.timed_switches.iter().map(|timed| timed.node))
                .chain(definitions.filter(|&value| !model.graph.reads(value, Reads::SOLUTION)))
                .collect(),
        };
        let mut is_level = vec![true; model.inputs.len()];
        let others = [&roots.residual, &roots.jacobian, &roots.watch, &roots.known];
        let others = others.into_iter().flatten().copied();
        for leaf in Walker::default().leaves(&model.graph, others, Reads::INPUT) {
            if let Op::Input(input) = leaf {
                is_level[input.index()] = false;
            }
        }
        roots.known.extend(channels.thresholds.iter().flatten().map(|side| side.offset));
        let (program, allocation) =
            Program::new(&model, &column_of, size, &roots, |slots| channels.place(slots));

        let derivatives_in = |roots: &[Node], mut is_read: Vec<bool>| {
            let mut walker = Walker::default();
            for leaf in walker.leaves(&model.graph, roots.iter().copied(), Reads::DERIVATIVE) {
                if let Op::Derivative(state) = leaf {
                    is_read[state.index()] = true;
                }
            }
            is_read
        };
        let is_differential = derivatives_in(&roots.residual, vec![false; model.states.len()]);
        let mut is_derivative_read = derivatives_in(&roots.watch, is_differential.clone());
        channels.derivatives.iter().for_each(|(state, _)| is_derivative_read[state.index()] = true);
        let defined = Vec::from_iter(
            reduction.definitions.iter().flatten().filter(|it| !it.is_output).map(|it| it.value),
        );
        let is_defining = derivatives_in(&defined, vec![false; model.states.len()]);
        let (values, jacobian) = symbolic.finish(&model.graph, &allocation);
        let is_shared = shared_slots(&program, &values, &jacobian, allocation.initial.len());
        Ok(Self {
            is_shared,
            model,
            reduction,
            declared,
            column_of,
            program,
            values,
            jacobian,
            channels,
            is_differential,
            is_derivative_read,
            is_defining,
            has_curved_switches,
            is_level,
            allocation,
        })
    }

    /// Whether a change of `input` needs a restart.
    pub fn reads(&self, input: InputId) -> bool {
        self.program.reads_input[input.index()]
    }

    /// The number of unknowns that are solved for.
    pub(crate) fn size(&self) -> usize {
        self.reduction.columns.len()
    }

    pub(crate) fn state_count(&self) -> usize {
        self.model.states.len()
    }

    /// The slot of a root that does not read the solution.
    #[inline]
    pub(crate) fn slot(&self, node: Node) -> usize {
        self.allocation.slot(node).index()
    }

    pub(crate) fn residual_source(&self) -> Source<'_> {
        Source { tape: &self.program.residual, sums: &self.values, is_shared: &self.is_shared }
    }

    /// Its sums are the entries of `G`.
    pub(crate) fn jacobian_source(&self) -> Source<'_> {
        let sums = &self.jacobian.g.entries;
        Source { tape: &self.program.jacobian, sums, is_shared: &self.is_shared }
    }

    pub(crate) fn initial_slots(&self) -> Vec<f64> {
        self.allocation.initial.clone()
    }

    /// The value of a leaf of the graph among `slots`.
    pub(crate) fn leaf(&self, leaf: Op, slots: &[f64]) -> f64 {
        self.program.layout.of(leaf, &self.column_of).map_or(0.0, |slot| slots[slot])
    }
}

fn shared_slots(program: &Program, values: &Sums, jacobian: &Jacobian, count: usize) -> Vec<bool> {
    let sums = [values, &jacobian.g.entries, &jacobian.d.entries, &jacobian.q.entries];
    let terms = sums.into_iter().flat_map(Sums::terms).map(|term| &term.1);
    let regime = program.switches.iter().chain(program.limits.as_flattened());
    let regime = regime.chain(program.comparisons.as_flattened()).chain(&program.limiters);
    let regime = regime.chain(&program.divisors);
    // The Jacobian's own slots are the last.
    let own = count - program.jacobian.result_count();
    let borrowed = program.jacobian.operands().iter().filter(|slot| slot.index() < own);
    let mut is_shared = vec![false; count];
    terms.chain(regime).chain(borrowed).for_each(|slot| is_shared[slot.index()] = true);
    is_shared
}
