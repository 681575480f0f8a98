//! Forms the system of equations of an elaborated design.

use std::collections::BTreeMap;

use amsel_analog::{
    Builder, Equation, FunctionId as HostFunctionId, Node, Options, Origin, Solver, SourceId,
};
use amsel_analysis::hir::Class;
use rustc_hash::FxHashMap;

use super::{
    aiming::Pool,
    coupling::{Coupling, Input, Threshold},
    failure::Names,
    host::{Argument, HostFunction, MachineHost, Outcome},
    plan::{Definition, Emitter, Plan, Site, Span, reals},
    snapshot::Snapshot,
    symbolic::{self, Emission, Opaque},
    turns::{Gathered, Turns},
};
use crate::{
    Time,
    hierarchy::RegionId,
    ir::{FunctionId, Width, Word, real},
    machine::{Address, Halt, Machine},
};

#[derive(Default)]
pub(super) struct Formation {
    pub(super) builder: Builder,
    /// The expression of each scalar quantity, and the potential of each scalar terminal.
    pub(super) nodes: FxHashMap<Address, Node>,
    pub(super) names: Names,
    pub(super) noise_sources: Vec<SourceId>,
    injections: Vec<(Address, SourceId)>,
    inputs: Vec<Input>,
    input_nodes: FxHashMap<Address, Node>,
    /// For an `'above` that is written more than once, the signal that the equations read.
    twins: FxHashMap<Address, Address>,
    host_functions: Vec<HostFunction>,
    /// The variables that those name.
    host_variables: Vec<Span>,
    /// How many strategies have failed on a function, so that its other instances skip them.
    strategies: FxHashMap<FunctionId, usize>,
    /// The functions with assertions or range checks, which the equations alone would lose.
    checked: Vec<Emitter>,
    /// The equations that are not always in force, by instance.
    pub(super) gathered: BTreeMap<RegionId, Gathered>,
    pub(super) turns: Vec<Turns>,
}

impl Formation {
    pub(super) fn origin(&mut self, site: Site) -> Origin {
        self.names.sites.push(site);
        Origin(self.names.sites.len() as u32 - 1)
    }

    /// The value of a scalar signal or variable.
    pub(super) fn input(
        &mut self,
        machine: &Machine,
        address: Address,
        width: Width,
        is_real: bool,
    ) -> Node {
        let value = match machine.line_of(address) {
            Some(line) => self.line(machine, line),
            None => self.level(machine, address, width, is_real),
        };
        self.with_small_signal(machine, address, value)
    }

    /// A data-flow signal that runs straight from each sample to the next.
    fn line(&mut self, machine: &Machine, coefficients: [Address; 3]) -> Node {
        let [level, slope, since] =
            coefficients.map(|it| self.level(machine, it, Width::Word, true));
        let time = self.builder.time();
        let elapsed = self.builder.sub(time, since);
        let rise = self.builder.mul(slope, elapsed);
        self.builder.add(level, rise)
    }

    /// In the frequency domain, adds the small-signal value of a data-flow signal to `node`.
    pub(super) fn with_small_signal(
        &mut self,
        machine: &Machine,
        signal: Address,
        node: Node,
    ) -> Node {
        if !machine.options.analysis.is_small_signal() || !machine.dataflow.has_phasor(signal) {
            return node;
        }
        let silent = self.builder.constant(0.0);
        let (id, source) = self.builder.noise(silent);
        self.injections.push((signal, id));
        self.builder.add(node, source)
    }

    /// As `input`, with no small signal.
    pub(super) fn level(
        &mut self,
        machine: &Machine,
        address: Address,
        width: Width,
        is_real: bool,
    ) -> Node {
        let address = self.twins.get(&address).copied().unwrap_or(address);
        *self.input_nodes.entry(address).or_insert_with(|| {
            let (id, node) = self
                .builder
                .input(number(machine.memory.load(address, width).unwrap_or(0), is_real));
            self.inputs.push(Input { id, address, width, is_real });
            node
        })
    }

    /// What a function emits, as expressions.
    pub(super) fn values(
        &mut self,
        machine: &mut Machine,
        emitter: &Emitter,
    ) -> Result<Vec<Node>, Halt> {
        match self.execute(machine, emitter, false)? {
            Some(emission) => Ok(emission.values),
            None => self.through_host(machine, emitter),
        }
    }

    /// Lets it show that `q'above(e)` in one statement excludes `not q'above(e)` in another.
    fn find_twins(&mut self, machine: &mut Machine, plan: &Plan) -> Result<(), Halt> {
        let (checks, mut firsts) = (self.checked.len(), FxHashMap::default());
        for (signal, emitter) in &plan.thresholds {
            if let Some(sides) = self.execute(machine, emitter, false)? {
                let start = machine.memory.load(*signal, Width::Byte).ok();
                self.twins.insert(*signal, *firsts.entry((sides.values, start)).or_insert(*signal));
            }
        }
        self.checked.truncate(checks);
        Ok(())
    }

    fn add_equations(
        &mut self,
        machine: &mut Machine,
        emitter: &Emitter,
        lacks_else: bool,
    ) -> Result<(), Halt> {
        let equations = match self.execute(machine, emitter, true)? {
            Some(emission) => self.gather_partial(machine, emitter, emission.equations),
            None if lacks_else => {
                self.gathered_for(machine, emitter).opaque.push(emitter.clone());
                Vec::new()
            }
            None => {
                let (residuals, origin) =
                    (self.through_host(machine, emitter)?, self.origin(emitter.site));
                residuals
                    .into_iter()
                    .map(|residual| self.builder.equation(residual, origin))
                    .collect()
            }
        };
        self.require(emitter.site.region, equations);
        Ok(())
    }

    pub(super) fn require(&mut self, region: RegionId, equations: Vec<Equation>) {
        *self.names.equation_counts.entry(region).or_default() += equations.len();
        equations.into_iter().for_each(|equation| self.builder.require(equation));
    }

    fn execute(
        &mut self,
        machine: &mut Machine,
        emitter: &Emitter,
        as_equations: bool,
    ) -> Result<Option<Emission>, Halt> {
        machine.burn_fuel().map_err(|trap| machine.halt(trap, emitter.site.loc))?;
        let first = self.strategies.get(&emitter.function).copied().unwrap_or(0);
        for (index, &strategy) in symbolic::STRATEGIES.iter().enumerate().skip(first) {
            match symbolic::execute(self, machine, emitter, as_equations, strategy) {
                Ok(emission) => {
                    self.checked.extend(emission.needs_check.then(|| emitter.clone()));
                    return Ok(Some(emission));
                }
                Err(Opaque) => self.strategies.insert(emitter.function, index + 1),
            };
        }
        Ok(None)
    }

    /// For code that cannot be unrolled: the solver has the interpreter run it.
    fn through_host(
        &mut self,
        machine: &mut Machine,
        emitter: &Emitter,
    ) -> Result<Vec<Node>, Halt> {
        let count = machine.run_muted(emitter, 0.0)?.len();
        let outcomes = (0..count).map(|index| Outcome::Value { index, count });
        Ok(self.host_calls(machine, emitter, outcomes))
    }

    pub(super) fn host_calls(
        &mut self,
        machine: &Machine,
        emitter: &Emitter,
        outcomes: impl Iterator<Item = Outcome>,
    ) -> Vec<Node> {
        let mut arguments = Vec::new();
        let mut nodes = vec![self.builder.time(), self.builder.frequency()];
        for &(start, size) in &emitter.reads {
            if machine.analog.plan.is_variable(start) {
                self.host_variables.push((start, size));
                continue;
            }
            for (address, width, is_real) in machine.scalars_in(start, size) {
                let quantity = self.node(address);
                nodes
                    .push(quantity.unwrap_or_else(|| self.input(machine, address, width, is_real)));
                arguments.push(Argument {
                    address,
                    width,
                    is_real,
                    is_continuous: quantity.is_some() || machine.dataflow.has_phasor(address),
                });
            }
        }
        self.checked.push(emitter.clone());
        let call = |outcome| {
            self.host_functions.push(HostFunction {
                emitter: emitter.clone(),
                arguments: arguments.clone(),
                outcome,
            });
            self.builder.call(HostFunctionId(self.host_functions.len() as u32 - 1), &nodes)
        };
        outcomes.map(call).collect()
    }
}

pub(super) fn number(word: Word, is_real: bool) -> f64 {
    if is_real { real(word) } else { word as f64 }
}

impl Machine<'_> {
    /// The address and width of each scalar in a span of one object, and whether it is a real.
    fn scalars_in(&self, start: Address, size: Word) -> Vec<(Address, Width, bool)> {
        let mut scalars = Vec::new();
        if let Some(object) = self.hierarchy.owner_of(start) {
            let is_signal = object.class(&self.program) == Some(Class::Signal);
            object.layout.each_scalar(object.address, &mut |ty, address| {
                if (start..start + size).contains(&address) {
                    scalars.push((
                        address,
                        self.program.scalar_types[ty].width(),
                        !is_signal || self.kernel.is_real(address),
                    ));
                }
            });
        }
        scalars
    }

    /// The scalars of the noise source quantities.
    pub(crate) fn noise_source_addresses(&self) -> impl Iterator<Item = Address> {
        let is_noise = |(_, definition): &&(_, Definition)| {
            matches!(definition, Definition::Source { is_noise: true, .. })
        };
        self.analog.plan.definitions.iter().filter(is_noise).flat_map(|(span, _)| reals(*span))
    }

    /// Couples the design to a solver, if it has an analog part. `probes` are scalars to record.
    pub(crate) fn form_equations(
        &mut self,
        probes: &[Address],
        stop: Option<Time>,
    ) -> Result<(), Halt> {
        let mut plan = std::mem::take(&mut self.analog.plan);
        self.analog.plan.variables = std::mem::take(&mut plan.variables);
        let mut formation = Formation::default();
        formation.declare_quantities(self, &plan)?;
        if plan.equations.iter().filter(|it| plan.lacking_else.contains(&it.function)).count() > 1 {
            formation.find_twins(self, &plan)?;
        }
        for emitter in &plan.equations {
            formation.add_equations(
                self,
                emitter,
                plan.lacking_else.contains(&emitter.function),
            )?;
        }
        formation.add_partial_equations(self);
        let is_digital = formation.names.unknowns.is_empty()
            && plan.equations.is_empty()
            && plan.definitions.is_empty()
            && plan.thresholds.is_empty();
        if !is_digital || !probes.is_empty() {
            self.analog.coupling = Some(Box::new(self.couple(formation, &plan, probes, stop)?));
        }
        Ok(())
    }

    fn couple(
        &mut self,
        mut formation: Formation,
        plan: &Plan,
        probes: &[Address],
        stop: Option<Time>,
    ) -> Result<Coupling, Halt> {
        for emitter in &plan.step_limits {
            for limit in formation.values(self, emitter)? {
                formation.builder.limit_step(limit);
            }
        }
        for (emitter, group) in &plan.sides {
            // The statement's own function makes its checks.
            let checks = formation.checked.len();
            for side in formation.values(self, emitter)? {
                formation.builder.resolve(side, *group);
            }
            formation.checked.truncate(checks);
        }
        let mut thresholds = Vec::new();
        for (signal, emitter) in &plan.thresholds {
            if let [quantity, threshold] = formation.values(self, emitter)?[..] {
                let excess = formation.builder.sub(quantity, threshold);
                let is_above = matches!(self.memory.load(*signal, Width::Byte), Ok(1));
                thresholds.push(Threshold {
                    id: formation.builder.threshold(excess),
                    signal: *signal,
                    is_above,
                    is_idle: false,
                    site: emitter.site,
                });
            }
        }
        for index in self.analog.pools.values().flat_map(Pool::thresholds) {
            thresholds[index].is_idle = true;
        }
        let mut breakable = FxHashMap::default();
        for &(selector, quantity, site) in &plan.breakable {
            if let Some((selector_node, quantity_node)) =
                formation.node(selector).zip(formation.node(quantity))
            {
                let id = formation.builder.breakable(selector_node, quantity_node);
                breakable.insert((selector, quantity), id);
                formation.names.breaks.insert(id, (selector, site));
            }
        }
        let read_by_checks = formation.checked.iter().flat_map(|emitter| &emitter.reads);
        // The frequency domain has no solution points, so the interpreter must count there.
        let counted = formation.turns.iter().filter(|_| self.options.analysis.is_small_signal());
        let wanted: Vec<_> = plan
            .observed
            .iter()
            .chain(read_by_checks)
            .chain(counted.flat_map(Turns::reads))
            .copied()
            .flat_map(reals)
            .chain(probes.iter().copied())
            .collect();
        let mut observed = FxHashMap::default();
        for address in wanted {
            if let Some(node) = formation.node(address) {
                observed.entry(address).or_insert_with(|| formation.builder.observe(node));
            }
        }

        let Formation {
            builder,
            names,
            noise_sources,
            injections,
            inputs,
            host_functions,
            mut host_variables,
            checked,
            turns,
            ..
        } = formation;

        let system = builder.build().map_err(|failure| self.explain(&names, failure))?;
        let defaults = Options::default();
        let options = Options {
            reltol: self.options.reltol.unwrap_or(defaults.reltol),
            abstol: self.options.abstol,
            max_step: self.options.max_step.map(Time::seconds),
            stop: stop.map(Time::seconds),
            native: self.options.native,
        };
        let solver = Solver::new(system, options, &mut MachineHost::new(self, &host_functions));

        if !host_variables.is_empty() {
            host_variables.extend(&plan.shared_variables);
        }
        let mut variables = Vec::new();
        for (index, input) in (0..).zip(&inputs) {
            if self.kernel.is_signal(input.address) {
                self.kernel.watch(input.address, index)
            } else {
                variables.push(index)
            }
        }
        let mut thresholds_by_id: FxHashMap<_, Vec<_>> = FxHashMap::default();
        thresholds.iter().enumerate().for_each(|(index, threshold)| {
            thresholds_by_id.entry(threshold.id).or_default().push(index)
        });
        Ok(Coupling {
            solver,
            host_functions,
            names,
            inputs,
            variables,
            host_variables: Snapshot::of(host_variables, &self.memory),
            thresholds,
            thresholds_by_id,
            observed,
            breakable,
            noise_sources,
            injections,
            has_spectrum: plan.definitions.iter().any(|(_, definition)| {
                matches!(definition, Definition::Source { is_noise: false, .. })
            }),
            checked: checked.into_iter().map(|emitter| (emitter, Default::default())).collect(),
            turns,
            aimed: Vec::new(),
            breaks: Vec::new(),
            has_break: false,
            has_new_inputs: false,
            has_solution: false,
            flipped: Vec::new(),
        })
    }
}
