//! The tapes of a system, split by how often they must run.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::divisors::divisors;
use super::tape::{Allocation, Kind, Slot, Tape};
use crate::builder::model::Model;
use crate::graph::{Binary, Function, Graph, Node, Op, Reads};

/// Where the leaves are among the slots. The unknowns come first, then the derivatives.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Layout {
    inputs: usize,
    varying: usize,
    pub(crate) time: usize,
    pub(crate) frequency: usize,
    zero: usize,
    size: usize,
}

impl Layout {
    /// The slot of a leaf other than a constant.
    pub(crate) fn of(&self, leaf: Op, column_of: &[usize]) -> Option<usize> {
        Some(match leaf {
            // An eliminated unknown is left only in expressions that are never evaluated.
            Op::Unknown(id) => column_of[id.index()].min(self.zero),
            Op::Derivative(state) => self.size + state.index(),
            Op::Input(id) => self.input(id),
            Op::Varying(id) => self.varying(id),
            Op::Time => self.time,
            Op::Frequency => self.frequency,
            Op::Source(_) => self.zero,
            _ => return None,
        })
    }

    pub(crate) fn input(&self, input: crate::InputId) -> usize {
        self.inputs + input.index()
    }

    pub(crate) fn varying(&self, varying: crate::ids::VaryingId) -> usize {
        self.varying + varying.index()
    }
}

/// The expressions that each tape must compute.
pub(super) struct Roots {
    pub(super) residual: Vec<Node>,
    pub(super) jacobian: Vec<Node>,
    pub(super) watch: Vec<Node>,
    /// Others that do not read the solution.
    pub(super) known: Vec<Node>,
}

/// What a switch computes. A function has its one operand twice.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Relation {
    pub(crate) kind: Kind,
    pub(crate) operands: [Slot; 2],
    nodes: [Node; 2],
    /// Whether it compares for order, and does not depend on the step.
    pub(crate) is_order: bool,
}

impl Relation {
    fn new(graph: &Graph, node: Node, allocation: &Allocation) -> Option<Self> {
        let (kind, nodes) = match graph.op(node) {
            op if !op.is_switch() => return None,
            Op::Binary(operator, a, b) => (Kind::Binary(operator), [a, b]),
            Op::Unary(function, a) => (Kind::Unary(function), [a, a]),
            _ => return None,
        };
        let is_order = matches!(kind, Kind::Binary(Binary::Less | Binary::LessOrEqual))
            && !graph.reads(node, Reads::VARYING);
        Some(Self { kind, operands: nodes.map(|node| allocation.slot(node)), nodes, is_order })
    }

    /// If both compare the same two values or round one alike, whether they have them the same way round.
    pub(crate) fn likeness(&self, other: &Self) -> Option<bool> {
        let [a, b] = self.nodes;
        let is_comparable = a != b || self.kind == other.kind;
        (is_comparable && (other.nodes == [a, b] || other.nodes == [b, a]))
            .then_some(other.nodes[0] == a)
    }
}

#[derive(Debug)]
pub(crate) struct Program {
    pub(crate) layout: Layout,
    /// What is constant between restarts.
    pub(crate) fixed: Tape,
    /// What depends on time but not on the solution.
    pub(crate) clock: Tape,
    pub(crate) residual: Tape,
    /// It continues from `residual`.
    pub(crate) jacobian: Tape,
    pub(crate) watch: Tape,
    /// The comparisons and roundings of the solution: those of `residual`, then those of `watch`.
    pub(crate) switches: Vec<Slot>,
    pub(crate) relations: Vec<Relation>,
    pub(crate) residual_switches: usize,
    /// The switches in runs of adjacent slots: those slots, and their positions in `switches`.
    pub(crate) switch_runs: Vec<[Range<usize>; 2]>,
    /// The two sides of each switch that compares for order, and does not depend on the step.
    pub(crate) comparisons: Vec<[Slot; 2]>,
    /// Sets of switches, by position, that compare one value with different bounds.
    pub(crate) windows: Vec<Vec<usize>>,
    /// Each limited argument of an exponential, and the argument itself.
    pub(crate) limits: Vec<[Slot; 2]>,
    /// The arguments of the hyperbolic tangents in `residual`.
    pub(crate) limiters: Vec<Slot>,
    /// What `residual` divides by, if it may change sign.
    pub(crate) divisors: Vec<Slot>,
    pub(crate) step_limits: Vec<Slot>,
    pub(crate) reads_input: Vec<bool>,
    /// The columns of the unknowns in which the equations are not linear.
    pub(crate) nonlinear_columns: Vec<usize>,
    /// Whether the residuals are linear in the unknowns and their derivatives.
    pub(crate) is_linear: bool,
}

impl Program {
    /// `place_watched` is called while the allocation describes the watch tape. Afterwards it
    /// describes the others.
    pub(super) fn new(
        model: &Model,
        column_of: &[usize],
        size: usize,
        roots: &Roots,
        place_watched: impl FnOnce(&Allocation),
    ) -> (Self, Allocation) {
        let graph = &model.graph;
        let mut allocation = Allocation { slots: vec![None; graph.len()], initial: Vec::new() };
        allocation.reserve(size + model.states.len());
        let layout = Layout {
            inputs: allocation.reserve(model.inputs.len()),
            varying: allocation.reserve(model.varying_count),
            time: allocation.reserve(1),
            frequency: allocation.reserve(1),
            zero: allocation.reserve(1),
            size,
        };
        allocation.initial[layout.inputs..layout.varying].copy_from_slice(&model.inputs);

        let all = [&roots.residual, &roots.jacobian, &roots.watch, &roots.known];
        let mut nodes = graph.under(all.into_iter().flatten().copied(), |_| false);
        let mut reads_input = vec![false; model.inputs.len()];
        nodes.retain(|&node| {
            let op = graph.op(node);
            let mut slot = layout.of(op, column_of);
            if let Op::Input(id) = op {
                reads_input[id.index()] = true;
            } else if let Some(value) = graph.as_constant(node) {
                slot = Some(allocation.initial.len());
                allocation.initial.push(value);
            }
            allocation.slots[node.index()] = slot.map(Slot::new);
            slot.is_none()
        });
        let solved = Reads::SOLUTION.or(Reads::VARYING);
        nodes.retain(|&node| !graph.reads(node, solved));
        let (clock, fixed): (Vec<_>, Vec<_>) =
            nodes.into_iter().partition(|&node| graph.reads(node, Reads::TIME));
        let fixed = Tape::new(graph, &fixed, &mut allocation);
        let clock = Tape::new(graph, &clock, &mut allocation);

        let compile = |roots: &[Node], allocation: &mut Allocation| {
            let is_placed = |node: Node| allocation.slots[node.index()].is_some();
            let nodes = graph.under(roots.iter().copied(), is_placed);
            (Tape::new(graph, &nodes, allocation), nodes)
        };
        let switches_in = |nodes: &[Node], allocation: &Allocation| -> Vec<_> {
            let switches = nodes.iter().filter_map(|&node| {
                let relation = Relation::new(graph, node, allocation)?;
                Some((node, allocation.slot(node), relation))
            });
            let mut switches: Vec<_> = switches.collect();
            switches.sort_unstable_by_key(|switch| switch.1.index());
            switches
        };
        let comparisons_in = |nodes: &[Node], allocation: &Allocation| -> Vec<_> {
            let relations = nodes.iter().filter_map(|&node| Relation::new(graph, node, allocation));
            relations.filter(|it| it.is_order).map(|it| it.operands).collect()
        };
        // The watch tape runs at the final solution, so it shares nothing with the last iteration.
        let (watch, watched) = compile(&roots.watch, &mut allocation);
        place_watched(&allocation);
        let watch_switches = switches_in(&watched, &allocation);
        let mut comparisons = comparisons_in(&watched, &allocation);
        let step_limits = model.step_limits.iter().map(|&node| allocation.slot(node)).collect();
        watched.iter().for_each(|node| allocation.slots[node.index()] = None);

        let (residual, computed) = compile(&roots.residual, &mut allocation);
        let (jacobian, _) = compile(&roots.jacobian, &mut allocation);
        let mut switches = switches_in(&computed, &allocation);
        let residual_switches = switches.len();
        comparisons.extend(comparisons_in(&computed, &allocation));
        let limits = computed.iter().filter_map(|&node| match graph.op(node) {
            Op::Limit(argument, _) => Some([allocation.slot(node), allocation.slot(argument)]),
            _ => None,
        });
        let limiters = computed.iter().filter_map(|&node| match graph.op(node) {
            Op::Unary(Function::Tanh, argument) => Some(allocation.slot(argument)),
            _ => None,
        });
        let bent = roots.jacobian.iter().copied().chain(switches.iter().map(|switch| switch.0));
        let bent = graph.under(bent, |node| !graph.reads(node, Reads::SOLUTION));
        let nonlinear_columns = bent.iter().filter_map(|&node| match graph.op(node) {
            Op::Unknown(id) => Some(column_of[id.index()]),
            _ => None,
        });
        switches.extend(watch_switches);
        // The slots of the watch tape come first, so no run goes on from one tape to the other.
        let runs = switches.chunk_by(|a, b| a.1.index() + 1 == b.1.index()).scan(0, |end, run| {
            let (first, start) = (run[0].1.index(), std::mem::replace(end, *end + run.len()));
            Some([first..first + run.len(), start..*end])
        });
        let program = Self {
            switch_runs: runs.collect(),
            layout,
            fixed,
            clock,
            residual,
            jacobian,
            watch,
            windows: windows(graph, switches.iter().map(|switch| switch.0)),
            switches: switches.iter().map(|switch| switch.1).collect(),
            relations: switches.iter().map(|switch| switch.2).collect(),
            residual_switches,
            comparisons,
            divisors: divisors(graph, &computed)
                .iter()
                .map(|&node| allocation.slot(node))
                .collect(),
            limits: limits.collect(),
            limiters: limiters.collect(),
            step_limits,
            reads_input,
            nonlinear_columns: nonlinear_columns.collect(),
            is_linear: bent.is_empty(),
        };
        (program, allocation)
    }
}

fn windows(graph: &Graph, switches: impl Iterator<Item = Node>) -> Vec<Vec<usize>> {
    let mut bounds: FxHashMap<Node, Vec<(Node, usize)>> = FxHashMap::default();
    for (position, node) in switches.enumerate() {
        if let Op::Binary(_, a, b) = graph.op(node) {
            let (value, bound) = if graph.reads(a, Reads::SOLUTION) { (a, b) } else { (b, a) };
            if !graph.reads(bound, Reads::SOLUTION) {
                bounds.entry(value).or_default().push((bound, position));
            }
        }
    }
    let sets = bounds.into_values().filter_map(|mut set| {
        set.sort_unstable();
        set.dedup_by_key(|&mut (bound, _)| bound);
        (set.len() > 1).then(|| set.into_iter().map(|(_, position)| position).collect())
    });
    sets.collect()
}
