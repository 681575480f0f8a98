//! Collects the unknowns, equations and observers of a system.

mod arithmetic;
mod equations;
mod exclusion;
pub(crate) mod model;
mod operators;
mod packing;
mod partners;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::graph::{Binary, Node, Op};
use crate::ids::StateId;
use crate::{
    BreakId, Failure, InputId, ObservedId, SourceId, System, ThresholdId, ToleranceGroup, UnknownId,
};
pub use equations::{Conditional, Equation};
use model::{Model, Source, Variable};
pub use operators::InvalidArgument;

/// What an unknown stands for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Role {
    #[default]
    Free,
    /// A terminal's across value against the reference. See [`Builder::balance`].
    Potential,
    /// A through quantity.
    Flow,
}

/// The declaration of an unknown.
#[derive(Clone, Copy, Debug, Default)]
pub struct Unknown {
    pub role: Role,
    /// The first guess at the quiescent point, and the initial value if there is no such point.
    pub start: f64,
    /// With none, potentials share one group, flows another, and a free unknown stands alone.
    pub group: Option<ToleranceGroup>,
}

/// Builds a [`System`]. Truth values are 0 and 1, and times are in seconds.
#[derive(Debug, Default)]
pub struct Builder {
    model: Model,
    states: FxHashMap<Node, StateId>,
    /// The result of each operator, by its operand and the bits of its parameters.
    applied: FxHashMap<(operators::Operator, Node, Vec<u64>), Node>,
    breakable: Vec<(Node, Node)>,
    start_values: Vec<(Node, f64)>,
}

impl Builder {
    pub fn new() -> Self {
        Self::default()
    }

    pub fn unknown(&mut self, declaration: Unknown) -> (UnknownId, Node) {
        self.model.add_unknown(Variable::declared(declaration))
    }

    /// Declares the start value of a node that is no unknown of its own, such as an across
    /// quantity.
    pub fn start_value(&mut self, node: Node, value: f64) {
        self.start_values.push((node, value));
    }

    /// A value that [`Solver::set_input`](crate::Solver::set_input) changes.
    pub fn input(&mut self, initial: f64) -> (InputId, Node) {
        self.model.add_input(initial)
    }

    pub fn time(&mut self) -> Node {
        self.model.graph.make(Op::Time)
    }

    /// The frequency in hertz during small-signal analysis, and otherwise zero.
    pub fn frequency(&mut self) -> Node {
        self.model.graph.make(Op::Frequency)
    }

    /// A source for AC analysis, with its phase in radians. It is zero in any other analysis.
    pub fn spectrum(&mut self, magnitude: Node, phase: Node) -> Node {
        self.source(Source::Spectrum { magnitude, phase }).1
    }

    /// A source for noise analysis, with its power per hertz. It is zero in any other analysis.
    pub fn noise(&mut self, power: Node) -> (SourceId, Node) {
        self.source(Source::Noise { power })
    }

    fn source(&mut self, source: Source) -> (SourceId, Node) {
        let id = SourceId::new(self.model.sources.len());
        self.model.sources.push(source);
        (id, self.model.graph.make(Op::Source(id)))
    }

    /// Keeps each step no longer than the value that `limit` has at its start, if positive.
    pub fn limit_step(&mut self, limit: Node) {
        self.model.step_limits.push(limit);
    }

    /// Makes the value of `node` available, and has the steps resolve it.
    pub fn observe(&mut self, node: Node) -> ObservedId {
        self.model.observed.push(node);
        ObservedId::new(self.model.observed.len() - 1)
    }

    /// Has the steps resolve `node` as finely as the unknowns of `group`, which it does not affect.
    /// In a group with no unknowns, such nodes set the scale among themselves.
    pub fn resolve(&mut self, node: Node, group: ToleranceGroup) {
        self.model.resolved.push((node, group));
    }

    /// Tracks whether `excess`, which is `q - e` for `q'above(e)`, is above zero.
    pub fn threshold(&mut self, excess: Node) -> ThresholdId {
        self.model.thresholds.push([excess, Node::ZERO]);
        ThresholdId::new(self.model.thresholds.len() - 1)
    }

    /// Allows `break for selector use quantity => value`. For `break quantity => value`, the two
    /// are the same node. The selector's derivative may be taken before or after this call.
    pub fn breakable(&mut self, selector: Node, quantity: Node) -> BreakId {
        self.breakable.push((selector, quantity));
        BreakId::new(self.breakable.len() - 1)
    }

    /// Checks the structure of the equations, reduces them and compiles them.
    ///
    /// # Errors
    /// [`Failure::Floating`] or [`Failure::Structural`].
    pub fn build(mut self) -> Result<System, Failure> {
        self.resolve_breaks();
        self.resolve_start_values();
        self.split_thresholds();
        System::new(self.model)
    }

    /// Has `q - e` computed from the very values that are reported for `q` and `e`.
    fn split_thresholds(&mut self) {
        let observed: FxHashSet<_> = self.model.observed.iter().collect();
        for sides in &mut self.model.thresholds {
            if let Op::Binary(Binary::Sub, a, b) = self.model.graph.op(sides[0])
                && !observed.contains(&sides[0])
            {
                *sides = [a, b];
            }
        }
    }

    fn resolve_breaks(&mut self) {
        for (selector, quantity) in std::mem::take(&mut self.breakable) {
            let selected = self.find_state(selector).map(|(state, _)| state);
            let target = selected.map(|selected| {
                let (state, scaling) = self.state_of(quantity);
                model::BreakTarget { selected, state, scaling }
            });
            self.model.breaks.push(target);
        }
    }

    fn resolve_start_values(&mut self) {
        for (node, value) in std::mem::take(&mut self.start_values) {
            if let Some((state, scaling)) = self.find_state(node) {
                self.model.states[state.index()].start = Some(scaling.invert(value));
            }
            self.model.guess(node, value);
        }
    }
}
