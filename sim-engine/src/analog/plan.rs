//! What elaboration says about quantities, terminals and equations.

use amsel_analog::ToleranceGroup;
use amsel_analysis::hir::Loc;
use rustc_hash::FxHashSet;

use crate::{
    hierarchy::RegionId,
    ir::{AnalogService, FunctionId, ImplicitQuantity, Width, Word, real, word},
    machine::{Address, Machine, Trap},
};

/// An address and a size in bytes.
pub(super) type Span = (Address, Word);

/// The addresses of the reals in a span.
pub(super) fn reals((address, size): Span) -> impl ExactSizeIterator<Item = Address> + Clone {
    (0..size as usize / 8).map(move |index| address + 8 * index as Word)
}

/// A place in the source, in one instance.
#[derive(Clone, Copy)]
pub(super) struct Site {
    pub(super) loc: Loc,
    pub(super) region: RegionId,
}

#[derive(Default)]
pub(crate) struct Plan {
    /// The storage of process and shared variables, in ascending order.
    pub(crate) variables: Vec<Span>,
    /// Those that belong to no process, the contents of protected objects among them.
    pub(crate) shared_variables: Vec<Span>,
    pub(super) references: Vec<Address>,
    pub(super) fixed: Vec<Span>,
    /// Formal and actual scalars.
    pub(super) joins: Vec<(Address, Address)>,
    pub(super) branches: Vec<Branch>,
    pub(super) tolerances: Vec<(Span, ToleranceGroup)>,
    /// Of the statements that name a tolerance group.
    pub(super) sides: Vec<(Emitter, ToleranceGroup)>,
    tolerance_groups: Vec<Vec<u8>>,
    /// Each may refer to those before it.
    pub(super) definitions: Vec<(Span, Definition)>,
    pub(super) equations: Vec<Emitter>,
    /// The functions of those among them that have an `if` with no `else`.
    pub(super) lacking_else: FxHashSet<FunctionId>,
    pub(super) step_limits: Vec<Emitter>,
    pub(super) thresholds: Vec<(Address, Emitter)>,
    /// Selector and quantity scalars.
    pub(super) breakable: Vec<(Address, Address, Site)>,
    pub(super) observed: Vec<Span>,
}

pub(super) struct Branch {
    pub(super) quantity: Span,
    pub(super) plus: Span,
    pub(super) minus: Span,
    pub(super) is_through: bool,
    pub(super) has_initial_value: bool,
}

pub(super) enum Definition {
    Source {
        emitter: Emitter,
        is_noise: bool,
    },
    Implicit {
        kind: ImplicitQuantity,
        prefix: Address,
        vectors: Vec<Vec<f64>>,
        scalars: Vec<f64>,
        site: Site,
    },
}

/// A function that emits values, in one instance.
#[derive(Clone)]
pub(super) struct Emitter {
    pub(super) function: FunctionId,
    pub(super) frame: Address,
    /// The quantities, signals and outer variables that it reaches.
    pub(super) reads: Vec<Span>,
    pub(super) site: Site,
}

impl Plan {
    fn tolerance_group(&mut self, name: &[u8]) -> ToleranceGroup {
        let groups = &mut self.tolerance_groups;
        let known = groups.iter().position(|group| group.eq_ignore_ascii_case(name));
        let index = known.unwrap_or(groups.len());
        groups.extend(known.is_none().then(|| name.to_vec()));
        ToleranceGroup(index as u32)
    }

    pub(super) fn is_variable(&self, address: Address) -> bool {
        let after = self.variables.partition_point(|&(start, _)| start <= address);
        self.variables[..after].last().is_some_and(|&(start, size)| address < start + size)
    }
}

impl Machine<'_> {
    pub(crate) fn serve_analog(
        &mut self,
        service: AnalogService,
        arguments: &[Word],
        loc: Loc,
    ) -> Result<Word, Trap> {
        let site = Site { loc, region: self.region };
        let span = |index: usize| (arguments[index], arguments[index + 1]);
        let emitter = |function, first: usize| {
            let reads =
                arguments[first + 1..].chunks_exact(2).map(|span| (span[0], span[1])).collect();
            Emitter { function, frame: arguments[first], reads, site }
        };
        let plan = &mut self.analog.plan;
        match service {
            AnalogService::Reference => plan.references.push(arguments[0]),
            AnalogService::Fix => plan.fixed.push(span(0)),
            AnalogService::Join => {
                plan.joins.extend(reals((arguments[0], arguments[2])).zip(reals(span(1))))
            }
            AnalogService::Branch { is_through, has_initial_value } => {
                plan.branches.push(Branch {
                    quantity: span(0),
                    plus: span(2),
                    minus: span(4),
                    is_through,
                    has_initial_value,
                });
            }
            AnalogService::Tolerance => {
                let name = self.memory.bytes(arguments[2], arguments[3])?;
                let group = plan.tolerance_group(name);
                plan.tolerances.push((span(0), group));
            }
            AnalogService::Sides(function) => {
                let group = plan.tolerance_group(self.memory.bytes(arguments[0], arguments[1])?);
                plan.sides.push((emitter(function, 2), group));
            }
            AnalogService::Source { function, is_noise } => {
                plan.definitions.push((
                    span(0),
                    Definition::Source { emitter: emitter(function, 2), is_noise },
                ));
            }
            AnalogService::Implicit(kind) => self.plan_implicit(kind, arguments, site)?,
            AnalogService::Above(function) => {
                let emitter = emitter(function, 1);
                // Until there is a solution, the signal compares the initial values.
                let is_above = matches!(self.run_muted(&emitter, 0.0), Ok(&[quantity, threshold]) if quantity > threshold);
                self.memory.store(arguments[0], Width::Byte, is_above.into())?;
                self.analog.plan.thresholds.push((arguments[0], emitter));
            }
            AnalogService::OwnThreshold { is_listened } => {
                self.own_threshold(loc, arguments[0], arguments[1], is_listened)?
            }
            AnalogService::Aim { is_awaited } => return self.aim(loc, arguments, is_awaited),
            AnalogService::Equations { function, lacks_else } => {
                plan.equations.push(emitter(function, 0));
                plan.lacking_else.extend(lacks_else.then_some(function));
            }
            AnalogService::StepLimit(function) => plan.step_limits.push(emitter(function, 0)),
            AnalogService::Breakable => {
                let pairs = reals((arguments[0], arguments[2])).zip(reals(span(1)));
                plan.breakable.extend(pairs.map(|(selector, quantity)| (selector, quantity, site)));
            }
            AnalogService::Observe => plan.observed.push(span(0)),

            AnalogService::Emit => self.analog.emitted.push(real(arguments[0])),
            AnalogService::Frequency => return Ok(word(self.analog.trial_frequency)),
            AnalogService::Sample => self.sample(span(0))?,
            AnalogService::BreakElement => self.add_break(arguments[0], span(1), arguments[3])?,
            AnalogService::Break => {
                self.analog.coupling.iter_mut().for_each(|coupling| coupling.has_break = true)
            }
        }
        Ok(0)
    }

    fn plan_implicit(
        &mut self,
        kind: ImplicitQuantity,
        arguments: &[Word],
        site: Site,
    ) -> Result<(), Trap> {
        let (quantity, prefix) = ((arguments[0], arguments[1]), arguments[2]);
        let vector_words =
            if let ImplicitQuantity::Ltf | ImplicitQuantity::Ztf = kind { 4 } else { 0 };
        let (vectors, scalars) = arguments[3..].split_at(vector_words);
        let read = |span: &[Word]| {
            reals((span[0], span[1]))
                .map(|address| self.memory.load(address, Width::Word).map(real))
                .collect()
        };
        let vectors = vectors.chunks_exact(2).map(read).collect::<Result<_, _>>()?;
        if !matches!(
            kind,
            ImplicitQuantity::Dot
                | ImplicitQuantity::Integ
                | ImplicitQuantity::Ltf
                | ImplicitQuantity::Contribution
        ) {
            self.memory.copy(quantity.0, prefix, quantity.1)?;
        }
        let scalars = scalars.iter().copied().map(real).collect();
        self.analog
            .plan
            .definitions
            .push((quantity, Definition::Implicit { kind, prefix, vectors, scalars, site }));
        Ok(())
    }
}
