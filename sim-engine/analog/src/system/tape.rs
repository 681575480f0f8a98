//! Straight-line code over an array of values.
//!
//! Operations are sorted by their depth and kind into batches. So equal equations share one loop,
//! which differs only in the slots that it reads, and results are written in sequence.

use std::ops::Range;

use crate::graph::{Binary, Function, Graph, Node, Op};
use crate::{FunctionId, Host};

/// A place in the array of values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Slot(u32);

impl Slot {
    pub(crate) fn new(index: usize) -> Self {
        Self(index as u32)
    }

    #[inline]
    pub(crate) fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Kind {
    Unary(Function),
    Binary(Binary),
    Select,
    Limit,
    /// One call of the host; the batch's operands are the arguments.
    Call {
        site: Node,
        function: u32,
    },
    /// The partial derivatives of one call, all of which the batch writes.
    Gradient {
        site: Node,
        function: u32,
    },
}

#[derive(Clone, Debug)]
struct Batch {
    kind: Kind,
    is_switch: bool,
    operands: Range<u32>,
    results: Range<u32>,
}

#[derive(Debug, Default)]
pub(crate) struct Tape {
    batches: Vec<Batch>,
    operands: Vec<Slot>,
}

/// Where each node's value is, and what each slot holds at first.
#[derive(Debug, Default)]
pub(crate) struct Allocation {
    pub(crate) slots: Vec<Option<Slot>>,
    pub(crate) initial: Vec<f64>,
}

impl Allocation {
    /// The slot of a leaf, of a constant, or of a node on a tape.
    pub(crate) fn slot(&self, node: Node) -> Slot {
        self.slots[node.index()].expect("every root is scheduled before its slot is used")
    }

    pub(crate) fn reserve(&mut self, count: usize) -> usize {
        self.initial.resize(self.initial.len() + count, 0.0);
        self.initial.len() - count
    }
}

/// Space for the arguments and the gradient of a call.
#[derive(Debug, Default)]
pub(crate) struct CallSpace(Vec<f64>);

impl Tape {
    /// Code for `nodes`, given in ascending order, whose other operands have slots already.
    pub(crate) fn new(graph: &Graph, nodes: &[Node], allocation: &mut Allocation) -> Self {
        let mut depths = vec![0u32; graph.len()];
        let mut schedule = Vec::with_capacity(nodes.len());
        for &node in nodes {
            let op = graph.op(node);
            let depth = 1 + op.operands().map(|a| depths[a.index()]).max().unwrap_or(0);
            depths[node.index()] = depth;
            let kind = match op {
                Op::Unary(function, _) => Kind::Unary(function),
                Op::Binary(operator, ..) => Kind::Binary(operator),
                Op::Select(..) => Kind::Select,
                Op::Limit(..) => Kind::Limit,
                Op::Call(function, _) => Kind::Call { site: node, function: function.0 },
                Op::Partial(site, _) => match graph.op(site) {
                    Op::Call(function, _) => Kind::Gradient { site, function: function.0 },
                    _ => continue,
                },
                _ => continue,
            };
            schedule.push((depth, kind, node));
        }
        schedule.sort_unstable();

        let mut tape = Self::default();
        for batch in schedule.chunk_by(|a, b| (a.0, a.1) == (b.0, b.1)) {
            let (_, kind, first) = batch[0];
            let start = tape.operands.len() as u32;
            let operands = match kind {
                Kind::Call { site, .. } | Kind::Gradient { site, .. } => graph.arguments(site),
                _ => batch.iter().flat_map(|entry| graph.op(entry.2).operands()).collect(),
            };
            tape.operands.extend(operands.iter().map(|&operand| allocation.slot(operand)));
            let is_gradient = matches!(kind, Kind::Gradient { .. });
            let count = if is_gradient { operands.len() } else { batch.len() };
            let results = allocation.reserve(count);
            for (offset, &(.., node)) in batch.iter().enumerate() {
                let offset =
                    if let Op::Partial(_, at) = graph.op(node) { at as usize } else { offset };
                allocation.slots[node.index()] = Some(Slot::new(results + offset));
            }
            tape.batches.push(Batch {
                kind,
                is_switch: graph.op(first).is_switch(),
                operands: start..tape.operands.len() as u32,
                results: results as u32..(results + count) as u32,
            });
        }
        tape
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.batches.is_empty()
    }

    /// About how long a run takes, in operations. Starting a batch is worth several.
    pub(crate) fn cost(&self) -> usize {
        self.operands.len() / 2 + 8 * self.batches.len()
    }

    pub(crate) fn result_count(&self) -> usize {
        self.batches.iter().map(|batch| batch.results.len()).sum()
    }

    pub(crate) fn operands(&self) -> &[Slot] {
        &self.operands
    }

    /// Each operation with its operands and its result, unless one of them calls the host.
    pub(crate) fn operations(&self) -> Option<impl Iterator<Item = (Kind, &[Slot], Slot)>> {
        let calls = |batch: &Batch| matches!(batch.kind, Kind::Call { .. } | Kind::Gradient { .. });
        let operations = self.batches.iter().flat_map(|batch| {
            let all = &self.operands[batch.operands.start as usize..batch.operands.end as usize];
            let each = all.chunks_exact(all.len() / batch.results.len());
            each.zip(batch.results.clone()).map(|(operands, to)| (batch.kind, operands, Slot(to)))
        });
        (!self.batches.iter().any(calls)).then_some(operations)
    }

    /// With `is_frozen`, the switches keep the values that their slots have.
    pub(crate) fn run(
        &self,
        slots: &mut [f64],
        is_frozen: bool,
        host: &mut dyn Host,
        space: &mut CallSpace,
    ) {
        for batch in &self.batches {
            if is_frozen && batch.is_switch {
                continue;
            }
            let operands =
                &self.operands[batch.operands.start as usize..batch.operands.end as usize];
            let (known, rest) = slots.split_at_mut(batch.results.start as usize);
            let results = &mut rest[..batch.results.len()];
            match batch.kind {
                Kind::Binary(Binary::Add) => each(known, operands, results, |_, [a, b]| a + b),
                Kind::Binary(Binary::Sub) => each(known, operands, results, |_, [a, b]| a - b),
                Kind::Binary(Binary::Mul) => each(known, operands, results, |_, [a, b]| a * b),
                Kind::Binary(Binary::Div) => each(known, operands, results, |_, [a, b]| a / b),
                Kind::Binary(Binary::Chain) => {
                    each(known, operands, results, |_, [a, b]| Binary::Chain.apply(a, b));
                }
                Kind::Binary(Binary::Less) => {
                    each(known, operands, results, |_, [a, b]| f64::from(a < b));
                }
                Kind::Binary(other) => {
                    each(known, operands, results, |_, [a, b]| other.apply(a, b))
                }
                Kind::Unary(function) => each(known, operands, results, |_, [a]| function.apply(a)),
                Kind::Select => each(known, operands, results, |_, operands| select(operands)),
                Kind::Limit => each(known, operands, results, limit),
                Kind::Call { function, .. } | Kind::Gradient { function, .. } => {
                    space.0.clear();
                    space.0.extend(operands.iter().map(|slot| known[slot.index()]));
                    let function = FunctionId(function);
                    if let Kind::Call { .. } = batch.kind {
                        results[0] = host.call(function, &space.0, None).unwrap_or(f64::NAN);
                    } else {
                        results.fill(0.0);
                        if host.call(function, &space.0, Some(results)).is_none() {
                            results.fill(f64::NAN);
                        }
                    }
                }
            }
        }
    }
}

/// Sets each result from its old value and its operands.
#[inline(always)]
fn each<const N: usize>(
    known: &[f64],
    operands: &[Slot],
    results: &mut [f64],
    operation: impl Fn(f64, [f64; N]) -> f64,
) {
    for (result, slots) in results.iter_mut().zip(operands.as_chunks::<N>().0) {
        *result = operation(*result, std::array::from_fn(|i| known[slots[i].index()]));
    }
}

/// A condition between false and true, which only a frozen switch can be, blends the branches.
#[inline]
fn select([condition, a, b]: [f64; 3]) -> f64 {
    if 0.0 < condition && condition < 1.0 {
        return b + condition * (a - b);
    }
    if condition != 0.0 { a } else { b }
}

/// Beyond this argument, an exponential is either unused or in a denominator.
pub(crate) const UNLIMITED: f64 = 80.0;
/// An argument may rise by this much in one iteration before it is limited.
pub(crate) const FREE_RISE: f64 = 2.0;

/// Lets an exponential rise only as far as its tangent at the `last` argument had promised.
#[inline]
pub(crate) fn limit(last: f64, [argument, harmless]: [f64; 2]) -> f64 {
    let base = last.max(harmless);
    let rise = argument - base;
    if rise > FREE_RISE && base < UNLIMITED { base + rise.ln_1p() } else { argument }
}

/// Many sums of slots with constant coefficients.
#[derive(Debug, Default)]
pub(crate) struct Sums {
    constants: Vec<f64>,
    /// The index of the sum, the slot and its coefficient.
    terms: Vec<(u32, Slot, f64)>,
}

impl Sums {
    pub(crate) fn new(
        graph: &Graph,
        allocation: &Allocation,
        count: usize,
        terms: &[(usize, Node, f64)],
    ) -> Self {
        let mut sums = Self { constants: vec![0.0; count], terms: Vec::new() };
        for &(sum, node, coefficient) in terms {
            match graph.as_constant(node) {
                Some(value) => sums.constants[sum] += coefficient * value,
                None => sums.terms.push((sum as u32, allocation.slot(node), coefficient)),
            }
        }
        // Taking one term of each sum in turn, no addition waits for the one before it.
        let mut counts = vec![0u32; count];
        sums.terms.sort_by_cached_key(|&(sum, ..)| {
            counts[sum as usize] += 1;
            counts[sum as usize]
        });
        sums
    }

    pub(crate) fn len(&self) -> usize {
        self.constants.len()
    }

    pub(crate) fn constants(&self) -> &[f64] {
        &self.constants
    }

    pub(crate) fn terms(&self) -> &[(u32, Slot, f64)] {
        &self.terms
    }

    pub(crate) fn evaluate(&self, slots: &[f64], sums: &mut [f64]) {
        sums.copy_from_slice(&self.constants);
        for &(sum, slot, coefficient) in &self.terms {
            sums[sum as usize] += coefficient * slots[slot.index()];
        }
    }

    /// The sums of the magnitudes of the terms, which bound the rounding errors.
    pub(crate) fn magnitudes(&self, slots: &[f64], sums: &mut [f64]) {
        sums.iter_mut().zip(&self.constants).for_each(|(sum, constant)| *sum = constant.abs());
        for &(sum, slot, coefficient) in &self.terms {
            sums[sum as usize] += (coefficient * slots[slot.index()]).abs();
        }
    }
}
