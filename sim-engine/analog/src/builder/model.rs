//! A system as plain data: what the builder collects and the reduction passes rewrite.

use super::{Equation, Role, Unknown};
use crate::graph::{Graph, Node, Op};
use crate::ids::{InputId, StateId, ToleranceGroup, UnknownId, VaryingId};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Variable {
    pub(crate) declaration: Unknown,
    /// Whether the solver addresses it directly, so that it must not be eliminated.
    pub(crate) pinned: bool,
    /// Unknowns of one operator share a scale; this names the first of them.
    pub(crate) family: Option<UnknownId>,
    /// Whether the caller made it, rather than an operator.
    pub(crate) is_declared: bool,
    /// Whether it only takes up the integrator's error, and so needs no accuracy of its own.
    pub(crate) is_multiplier: bool,
}

impl Variable {
    pub(crate) fn declared(declaration: Unknown) -> Self {
        Self { declaration, pinned: false, family: None, is_declared: true, is_multiplier: false }
    }

    pub(crate) fn internal() -> Self {
        Self { is_declared: false, ..Self::declared(Unknown::default()) }
    }

    pub(crate) fn multiplier() -> Self {
        Self { pinned: true, is_multiplier: true, ..Self::internal() }
    }

    pub(crate) fn role(&self) -> Role {
        self.declaration.role
    }
}

/// An expression of the unknowns, the inputs and time, but of no derivative.
#[derive(Clone, Copy, Debug)]
pub(crate) struct State {
    pub(crate) value: Node,
    /// Its declared start value, if that does not follow from those of the unknowns.
    pub(crate) start: Option<f64>,
    /// Whether a constraint on it has two or more derivatives, so that an impulse in its own
    /// derivative is differentiated.
    pub(crate) is_differentiated_twice: bool,
}

/// The relation `quantity = factor · state + offset`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Scaling {
    pub(crate) factor: f64,
    pub(crate) offset: f64,
}

impl Scaling {
    pub(crate) fn invert(self, quantity: f64) -> f64 {
        (quantity - self.offset) / self.factor
    }
}

/// A break drops the condition on `selected`, and fixes the value of `state` instead.
#[derive(Clone, Copy, Debug)]
pub(crate) struct BreakTarget {
    pub(crate) selected: StateId,
    pub(crate) state: StateId,
    pub(crate) scaling: Scaling,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Source {
    Spectrum { magnitude: Node, phase: Node },
    Noise { power: Node },
}

/// How a ramp gets to a new target, upwards and downwards.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Pace {
    Durations { rise: f64, fall: f64 },
    Slopes { rise: f64, fall: f64 },
}

/// The line `level + slope · (time - since)`, which the solver steers towards `target`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Ramp {
    pub(crate) target: Node,
    pub(crate) pace: Pace,
    pub(crate) level: InputId,
    pub(crate) slope: InputId,
    pub(crate) since: InputId,
}

/// A comparison or rounding of a function of time alone. The equations read `held` instead, which
/// the solver updates at the very instants when `node` changes.
#[derive(Clone, Copy, Debug)]
pub(crate) struct TimedSwitch {
    pub(crate) node: Node,
    pub(crate) held: InputId,
}

#[derive(Clone, Debug)]
pub(crate) enum Recall {
    Delay(f64),
    /// A difference equation in ascending powers of 1/z, with `denominator[0]` equal to one.
    Sampled {
        numerator: Vec<f64>,
        denominator: Vec<f64>,
        period: f64,
        first: f64,
    },
}

/// An operator with a memory. Its equation is `kept · output = past + weight · operand`, and the
/// solver supplies the three coefficients.
#[derive(Clone, Debug)]
pub(crate) struct Memory {
    pub(crate) recall: Recall,
    pub(crate) operand: UnknownId,
    pub(crate) output: UnknownId,
    pub(crate) equation: usize,
    pub(crate) kept: VaryingId,
    pub(crate) past: VaryingId,
    pub(crate) weight: VaryingId,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Model {
    pub(crate) graph: Graph,
    pub(crate) unknowns: Vec<Variable>,
    pub(crate) states: Vec<State>,
    pub(crate) equations: Vec<Equation>,
    /// The initial value of each input.
    pub(crate) inputs: Vec<f64>,
    pub(crate) varying_count: usize,
    /// How much a derivative changes with its state in the formula that is being solved.
    pub(crate) leading_coefficient: Option<VaryingId>,
    /// The input that is one in the time domain, if an equation needs it.
    pub(crate) time_flows: Option<InputId>,
    /// The input that lets the jump of a constraint into the constraint's derivative.
    pub(crate) is_jumping: Option<InputId>,
    pub(crate) timed_switches: Vec<TimedSwitch>,
    pub(crate) sources: Vec<Source>,
    pub(crate) ramps: Vec<Ramp>,
    pub(crate) memories: Vec<Memory>,
    pub(crate) step_limits: Vec<Node>,
    pub(crate) observed: Vec<Node>,
    pub(crate) resolved: Vec<(Node, ToleranceGroup)>,
    /// Each is above zero while its first node exceeds its second.
    pub(crate) thresholds: Vec<[Node; 2]>,
    pub(crate) breaks: Vec<Option<BreakTarget>>,
}

impl Model {
    pub(crate) fn add_unknown(&mut self, variable: Variable) -> (UnknownId, Node) {
        let id = UnknownId::new(self.unknowns.len());
        self.unknowns.push(variable);
        (id, self.graph.make(Op::Unknown(id)))
    }

    pub(crate) fn add_input(&mut self, initial: f64) -> (InputId, Node) {
        let id = InputId::new(self.inputs.len());
        self.inputs.push(initial);
        (id, self.graph.make(Op::Input(id)))
    }

    pub(crate) fn add_varying(&mut self) -> (VaryingId, Node) {
        let id = VaryingId::new(self.varying_count);
        self.varying_count += 1;
        (id, self.graph.make(Op::Varying(id)))
    }

    pub(crate) fn add_state(&mut self, value: Node) -> StateId {
        self.states.push(State { value, start: None, is_differentiated_twice: false });
        StateId::new(self.states.len() - 1)
    }

    /// Every expression that the solver evaluates, apart from the equations and the states.
    pub(crate) fn other_roots(&mut self) -> impl Iterator<Item = &mut Node> {
        let sources = self.sources.iter_mut().flat_map(|source| match source {
            Source::Spectrum { magnitude, phase } => [Some(magnitude), Some(phase)],
            Source::Noise { power } => [Some(power), None],
        });
        (self.observed.iter_mut())
            .chain(self.thresholds.iter_mut().flatten())
            .chain(&mut self.step_limits)
            .chain(self.resolved.iter_mut().map(|(node, _)| node))
            .chain(sources.flatten())
    }

    /// If `node` is linear in the unknowns, moves the start of one that has none so that `node`
    /// starts at `value`.
    pub(crate) fn guess(&mut self, node: Node, value: f64) {
        let form = self.graph.linear_form(node);
        let mut missing = value - form.constant;
        let mut movable = None;
        for &(term, coefficient) in &form.terms {
            let Op::Unknown(id) = self.graph.op(term) else { return };
            let start = self.unknowns[id.index()].declaration.start;
            missing -= coefficient * start;
            if start == 0.0 && (movable.is_none() || coefficient > 0.0) {
                movable = Some((id, coefficient));
            }
        }
        if let Some((id, coefficient)) = movable {
            self.unknowns[id.index()].declaration.start = missing / coefficient;
        }
    }
}
