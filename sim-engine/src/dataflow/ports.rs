//! Turns what elaboration declared into scalar ports, and joins outputs to inputs.

use std::{collections::BTreeMap, ops::Range, rc::Rc};

use amsel_analysis::hir::{Class, Loc};
use amsel_schedule::Timing;

use super::{
    Cut, FIRST_CYCLE, ModuleId, Port, PortId, SETTLED, Subject, attributes::Specification,
    nets::Nets,
};
use crate::{
    analog::Networks,
    hierarchy::{Hierarchy, Object},
    index::Id,
    ir::{ScalarKind, Word, word},
    kernel::ProcessId,
    machine::{Address, Halt, Machine, Trap},
    time::Ticks,
};

#[derive(Default)]
pub(super) struct Plan {
    pub(super) ports: Vec<DeclaredPort>,
    pub(super) specifications: Vec<Specification>,
    /// The timesteps and the maximum timesteps that those give.
    pub(super) anchors: Vec<(Subject, Ticks)>,
    pub(super) limits: Vec<(Subject, Ticks)>,
    pub(super) watches: Vec<(Option<ProcessId>, Range<Address>)>,
}

pub(super) struct DeclaredPort {
    pub(super) module: ModuleId,
    pub(super) span: Range<Address>,
    pub(super) is_output: bool,
    pub(super) is_noisy: bool,
    pub(super) site: Loc,
}

/// The positions of the objects that own storage, in the order of their addresses.
struct Owners(Vec<usize>);

impl Owners {
    fn new(hierarchy: &Hierarchy) -> Self {
        let objects = &hierarchy.objects;
        let owns = |&index: &usize| objects[index].is_owner && objects[index].layout.size > 0;
        let mut owners: Vec<_> = (0..objects.len()).filter(owns).collect();
        owners.sort_by_key(|&index| objects[index].address);
        Self(owners)
    }

    fn of<'h>(&self, hierarchy: &'h Hierarchy, address: Address) -> Option<&'h Object> {
        let after = self.0.partition_point(|&index| hierarchy.objects[index].address <= address);
        Some(&hierarchy.objects[*self.0[..after].last()?]).filter(|it| it.span().contains(&address))
    }
}

impl Machine<'_> {
    /// Forms and schedules the clusters. The signal network must not have been built yet.
    pub(crate) fn elaborate_dataflow(&mut self) -> Result<(), Halt> {
        if self.dataflow.is_empty() && self.dataflow.plan.specifications.is_empty() {
            (self.dataflow.plan, self.dataflow.next_time) = (Plan::default(), Ticks::MAX);
            return Ok(());
        }
        self.dataflow.nets = Nets(self.kernel.port_connections().collect());
        let owners = Owners::new(&self.hierarchy);
        self.connect_ports(&owners).map_err(|trap| self.halt_at_top(trap))?;

        let plan = std::mem::take(&mut self.dataflow.plan);
        let class_at = |address| owners.of(&self.hierarchy, address)?.class(&self.program);
        let networks = self.analog.plan.networks(|at| class_at(at) == Some(Class::Signal));
        let classes: Vec<_> = plan.watches.iter().map(|(_, span)| class_at(span.start)).collect();
        self.note_watches(&plan, &classes, &networks);
        self.form_clusters(plan, &networks)
    }

    fn connect_ports(&mut self, owners: &Owners) -> Result<(), Trap> {
        self.create_ports(owners)?;
        self.find_writers();
        self.apply_attributes()?;
        self.dataflow.ports.ids().try_for_each(|id| self.join_port(id))
    }

    fn create_ports(&mut self, owners: &Owners) -> Result<(), Trap> {
        let mut known: BTreeMap<_, PortId> = BTreeMap::new();
        let mut declared_ports = std::mem::take(&mut self.dataflow.plan.ports);
        declared_ports.sort_by_key(|port| (port.module, !port.is_output, port.span.start));
        for declared in &declared_ports {
            let Some(owner) = owners.of(&self.hierarchy, declared.span.start) else { continue };
            let name: Rc<str> = self.hierarchy.name(&self.program, owner).into();
            let (first_scalar, mut scalars) = (PortId::new(self.dataflow.ports.len()), Vec::new());
            owner.layout.each_scalar(owner.address, &mut |ty, at| scalars.push((ty, at)));
            for (ty, address) in scalars.into_iter().filter(|(_, at)| declared.span.contains(at)) {
                let key = (declared.module, declared.is_output, address);
                if let Some(&id) = known.get(&key) {
                    self.dataflow.ports[id].is_noisy |= declared.is_noisy;
                    continue;
                }
                let ty = &self.program.scalar_types[ty];
                let mut port = Port {
                    module: declared.module,
                    address,
                    width: ty.width(),
                    is_real: matches!(ty.kind, ScalarKind::Real),
                    is_output: declared.is_output,
                    name: name.clone(),
                    site: declared.site,
                    first_scalar,
                    rate: 1,
                    delay: 0,
                    queue: Default::default(),
                    initial: 0,
                    source: None,
                    phase: FIRST_CYCLE,
                    decoupled_source: None,
                    readers: Vec::new(),
                    decoupled_readers: Vec::new(),
                    cut: Cut::None,
                    ct_delay: 0,
                    announced: Default::default(),
                    line: None,
                    written: Vec::new(),
                    last: 0,
                    is_watched: false,
                    is_noisy: declared.is_noisy,
                };
                port.initial = self.initial_sample(&port, &ty.kind)?;
                port.last = port.initial;
                if port.is_output {
                    self.memory.store(address, port.width, port.initial)?;
                }
                known.insert(key, self.dataflow.ports.push(port));
            }
        }
        for ((module, is_output, _), id) in known {
            let module = &mut self.dataflow.modules[module];
            if is_output { module.outputs.push(id) } else { module.inputs.push(id) }
        }
        Ok(())
    }

    /// The innermost initial value that was declared. VHDL's own default, the left end of a
    /// numeric type, would wreck any loop.
    fn initial_sample(&self, port: &Port, kind: &ScalarKind) -> Result<Word, Trap> {
        let is_default = |value: Word| match kind {
            ScalarKind::Real => value == word(f64::MIN),
            ScalarKind::Enumeration(_) => value == 0,
            _ => [i32::MIN.into(), Word::MIN].contains(&value),
        };
        for address in self.dataflow.nets.outwards(port.address) {
            let value = self.memory.load(address, port.width)?;
            if !is_default(value) {
                return Ok(value);
            }
        }
        Ok(0)
    }

    fn find_writers(&mut self) {
        let dataflow = &mut self.dataflow;
        let outputs = dataflow.ports.ids().filter(|&id| dataflow.ports[id].is_output);
        let mut writers: BTreeMap<_, _> =
            outputs.map(|id| (dataflow.root(dataflow.ports[id].address), id)).collect();
        // A resolved signal with another driver is an ordinary signal to its readers.
        let mut shared = Vec::new();
        for (process, span) in self.kernel.planned_drivers() {
            for (&root, &id) in
                dataflow.nets.roots(span).into_iter().flat_map(|it| writers.range(it))
            {
                if dataflow.modules[dataflow.ports[id].module].process != process {
                    shared.push(root);
                }
            }
        }
        for root in shared {
            writers.remove(&root);
        }
        dataflow.writers = writers;
    }

    /// Gives an input its source, and any port its delayed samples.
    fn join_port(&mut self, id: PortId) -> Result<(), Trap> {
        let dataflow = &mut self.dataflow;
        let writer = dataflow.writers.get(&dataflow.root(dataflow.ports[id].address)).copied();
        let mut delayed = dataflow.ports[id].delay;
        if let Some(source) = writer.filter(|_| !dataflow.ports[id].is_output) {
            let Port { initial, delay, cut, .. } = dataflow.ports[source];
            dataflow.ports[id].initial = initial;
            if cut == Cut::None {
                dataflow.ports[source].readers.push(id);
                dataflow.ports[id].source = Some(source);
                delayed += delay;
            } else {
                dataflow.ports[source].decoupled_readers.push(id);
                dataflow.ports[id].decoupled_source = Some(source);
            }
        }
        let port = &mut dataflow.ports[id];
        port.is_watched = port.is_output && writer.is_none();
        port.queue.resize(delayed as usize, port.initial);
        let reader = (port.site, dataflow.modules[port.module].region);
        match port.decoupled_source.filter(|&it| dataflow.ports[it].cut == Cut::Continuous) {
            Some(source) => self.add_line(source, reader),
            None => Ok(()),
        }
    }

    /// Ties to their time stamps the samples that ordinary code reads, and the modules that read
    /// or drive anything but their ports.
    fn note_watches(&mut self, plan: &Plan, classes: &[Option<Class>], networks: &Networks) {
        let dataflow = &mut self.dataflow;
        for ((process, span), &class) in plan.watches.iter().zip(classes) {
            let Some(&id) = process.and_then(|it| dataflow.module_of.get(&it)) else { continue };
            let module = &mut dataflow.modules[id];
            if class == Some(Class::Quantity) {
                module.quantities.extend(span.clone().step_by(8));
                module.quantities.sort_unstable();
                module.quantities.dedup();
            }
            let phase = if module.quantities.is_empty() { FIRST_CYCLE } else { SETTLED };
            module.timing = Timing::Punctual { phase };
        }

        let watched = (plan.watches.iter().map(|(_, span)| span.clone()))
            .chain(self.kernel.planned_readers())
            .chain(networks.signals.iter().map(|(span, _)| span.clone()));
        for root in watched.flat_map(|span| dataflow.nets.roots(span)) {
            dataflow.writers.range(root).for_each(|(_, &id)| dataflow.ports[id].is_watched = true);
        }
    }
}
