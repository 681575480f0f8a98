//! Turns what elaboration declared into scalar ports, and joins outputs to inputs.

use std::{collections::BTreeMap, ops::Range, rc::Rc};

use amsel_analysis::hir::{Class, Loc};
use amsel_schedule::Timing;

use super::{FIRST_CYCLE, ModuleId, Port, PortId, SETTLED, Subject, nets::Nets};
use crate::{
    analog::Networks,
    hierarchy::{Hierarchy, Object},
    index::Id,
    ir::{ScalarKind, Word, word},
    kernel::ProcessId,
    machine::{Address, Halt, Machine, Trap},
    time::Ticks,
};

/// More samples than this in one queue is a slip, and would take all memory.
pub(super) const MOST_SAMPLES: Word = 1 << 24;

#[derive(Default)]
pub(super) struct Plan {
    pub(super) ports: Vec<DeclaredPort>,
    pub(super) anchors: Vec<(Subject, Ticks)>,
    pub(super) watches: Vec<(Option<ProcessId>, Range<Address>)>,
}

pub(super) struct DeclaredPort {
    pub(super) module: ModuleId,
    pub(super) span: Range<Address>,
    pub(super) is_output: bool,
    pub(super) is_noisy: bool,
    pub(super) rate: Word,
    pub(super) delay: Word,
    pub(super) timestep: Option<Ticks>,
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
        let mut plan = std::mem::take(&mut self.dataflow.plan);
        if self.dataflow.is_empty() {
            self.dataflow.next_time = Ticks::MAX;
            return Ok(());
        }
        self.dataflow.nets = Nets(self.kernel.port_connections().collect());
        let owners = Owners::new(&self.hierarchy);
        self.create_ports(&mut plan, &owners).map_err(|trap| self.halt_at_top(trap))?;
        self.join_ports();

        let class_at = |address| owners.of(&self.hierarchy, address)?.class(&self.program);
        let networks = self.analog.plan.networks(|at| class_at(at) == Some(Class::Signal));
        let classes: Vec<_> = plan.watches.iter().map(|(_, span)| class_at(span.start)).collect();
        self.note_watches(&plan, &classes, &networks);
        self.form_clusters(plan.anchors, &networks)
    }

    fn create_ports(&mut self, plan: &mut Plan, owners: &Owners) -> Result<(), Trap> {
        let mut known: BTreeMap<_, PortId> = BTreeMap::new();
        // Outputs come first: a signal that a module both reads and writes has its delay once.
        plan.ports.sort_by_key(|port| (port.module, !port.is_output, port.span.start));
        for declared in &plan.ports {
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
                let is_echo = known.contains_key(&(declared.module, true, address));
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
                    rate: declared.rate as u64,
                    delay: if is_echo { 0 } else { declared.delay as u64 },
                    queue: Default::default(),
                    initial: 0,
                    source: None,
                    readers: Vec::new(),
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
                let id = self.dataflow.ports.push(port);
                known.insert(key, id);
                plan.anchors.extend(declared.timestep.map(|step| (Subject::Port(id), step)));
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

    fn join_ports(&mut self) {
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

        for id in dataflow.ports.ids() {
            let root = dataflow.root(dataflow.ports[id].address);
            match writers.get(&root).copied() {
                Some(source) if !dataflow.ports[id].is_output => {
                    dataflow.ports[source].readers.push(id);
                    let Port { initial, delay, .. } = dataflow.ports[source];
                    let port = &mut dataflow.ports[id];
                    (port.source, port.initial) = (Some(source), initial);
                    port.queue.resize((port.delay + delay) as usize, initial);
                }
                writer => {
                    let port = &mut dataflow.ports[id];
                    port.is_watched = port.is_output && writer.is_none();
                    port.queue.resize(port.delay as usize, port.initial);
                }
            }
        }
        dataflow.writers = writers.into_iter().collect();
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

        let writers: BTreeMap<_, _> = dataflow.writers.iter().map(|(&at, &id)| (at, id)).collect();
        let watched = (plan.watches.iter().map(|(_, span)| span.clone()))
            .chain(self.kernel.planned_readers())
            .chain(networks.signals.iter().map(|(span, _)| span.clone()));
        for root in watched.flat_map(|span| dataflow.nets.roots(span)) {
            writers.range(root).for_each(|(_, &id)| dataflow.ports[id].is_watched = true);
        }
    }
}
