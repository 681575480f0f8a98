//! Groups modules into clusters, and carries order and timesteps across the analog networks
//! and decoupling ports between them.

use amsel_analysis::Diagnostic;
use amsel_schedule::Timing;
use rustc_hash::FxHashSet;

use super::{Cluster, Dataflow, ModuleId, PortId, SETTLED, Subject, ports::Plan};
use crate::{
    analog::Networks,
    hierarchy::list_names,
    machine::{Address, Halt, Machine},
    time::Ticks,
};

/// An output that a network's equations read, or a module that reads one of its quantities.
type Attachment = (Address, Subject);

impl Dataflow {
    fn neighbours(&self, id: ModuleId) -> impl Iterator<Item = ModuleId> {
        let module = &self.modules[id];
        let sources = module.inputs.iter().filter_map(|&port| self.ports[port].source);
        let readers = module.outputs.iter().flat_map(|&port| self.ports[port].readers.clone());
        sources.chain(readers).map(|port| self.ports[port].module)
    }

    fn group_modules(&mut self) {
        let mut placed = FxHashSet::default();
        for first in self.modules.ids() {
            let mut modules = Vec::from_iter(placed.insert(first).then_some(first));
            let mut done = 0;
            while let Some(&id) = modules.get(done) {
                modules.extend(self.neighbours(id).filter(|&other| placed.insert(other)));
                self.modules[id].cluster = self.clusters.len();
                done += 1;
            }
            if !modules.is_empty() {
                modules.sort_unstable();
                self.clusters.push(Cluster { modules, ..Cluster::default() });
            }
        }
    }

    fn attachments(&self, networks: &Networks) -> Vec<Attachment> {
        let mut attachments = Vec::new();
        for (span, member) in &networks.signals {
            for root in self.nets.roots(span.clone()) {
                let ports = self.writers.range(root);
                attachments.extend(ports.map(|(_, id)| (networks.of(*member), Subject::Port(*id))));
            }
        }
        for id in self.modules.ids() {
            let quantities = self.modules[id].quantities.iter();
            attachments.extend(quantities.map(|&it| (networks.of(it), Subject::Module(id))));
        }
        attachments.dedup();
        attachments
    }

    /// What reads the samples of an output as soon as they are settled: a module that reads a
    /// network which they drive, or an input behind a decoupling port.
    fn sinks_of(&self, output: PortId, attachments: &[Attachment]) -> Vec<Subject> {
        let networks = attachments.iter().filter(|it| it.1 == Subject::Port(output));
        let attached =
            networks.flat_map(|(network, _)| attachments.iter().filter(move |it| it.0 == *network));
        let modules = attached.map(|it| it.1).filter(|it| matches!(it, Subject::Module(_)));
        modules
            .chain(self.ports[output].decoupled_readers.iter().copied().map(Subject::Port))
            .collect()
    }

    /// The modules and inputs that the present samples of `first` can reach at once.
    fn downstream(&self, first: Subject, attachments: &[Attachment]) -> FxHashSet<Subject> {
        let (mut reached, mut waiting) = (FxHashSet::default(), vec![first]);
        let is_prompt = |&id: &PortId| self.ports[id].delay == 0 && self.ports[id].ct_delay == 0;
        while let Some(subject) = waiting.pop() {
            let mut next = Vec::new();
            match subject {
                Subject::Port(id) => {
                    next.extend(is_prompt(&id).then_some(Subject::Module(self.ports[id].module)))
                }
                Subject::Module(id) => {
                    for output in self.modules[id].outputs.iter().copied().filter(is_prompt) {
                        next.extend(self.ports[output].readers.iter().copied().map(Subject::Port));
                        next.extend(self.sinks_of(output, attachments));
                    }
                }
            }
            waiting.extend(next.into_iter().filter(|&other| reached.insert(other)));
        }
        reached
    }

    /// A sink waits one more phase for each sink upstream of it.
    fn order_sinks(&mut self, attachments: &[Attachment]) {
        let modules = self.modules.ids().filter(|&id| !self.modules[id].quantities.is_empty());
        let inputs = self.ports.ids().filter(|&id| self.ports[id].decoupled_source.is_some());
        let sinks: Vec<_> = modules.map(Subject::Module).chain(inputs.map(Subject::Port)).collect();
        let reaches: Vec<_> = sinks.iter().map(|&it| self.downstream(it, attachments)).collect();
        for &sink in &sinks {
            let upstream =
                sinks.iter().zip(&reaches).filter(|it| *it.0 != sink && it.1.contains(&sink));
            let phase = SETTLED + upstream.count() as u32;
            match sink {
                Subject::Module(id) => self.modules[id].timing = Timing::Punctual { phase },
                Subject::Port(id) => self.ports[id].phase = phase,
            }
        }
    }

    /// For a cluster with no timestep of its own: the finest of a network that it is attached to,
    /// unless its own maximum is finer.
    fn borrowed_timestep(&self, attachments: &[Attachment]) -> Option<(Subject, Ticks)> {
        let cluster = |subject| &self.clusters[self.cluster_of(subject)];
        let mut lacking = attachments.iter().filter(|it| cluster(it.1).anchors.is_empty());
        lacking.find_map(|&(network, subject)| {
            let is_other = |other| self.cluster_of(other) != self.cluster_of(subject);
            let solved = attachments
                .iter()
                .filter(|it| it.0 == network && cluster(it.1).period > 0 && is_other(it.1));
            let finest = solved.map(|it| self.timestep(it.1)).min()?;
            (finest < self.max_timestep(subject)).then_some((subject, finest))
        })
    }
}

impl Machine<'_> {
    pub(super) fn form_clusters(&mut self, plan: Plan, networks: &Networks) -> Result<(), Halt> {
        let dataflow = &mut self.dataflow;
        let attachments = dataflow.attachments(networks);
        dataflow.group_modules();
        dataflow.order_sinks(&attachments);
        for anchor in plan.anchors {
            let cluster = dataflow.cluster_of(anchor.0);
            dataflow.clusters[cluster].anchors.push(anchor);
        }
        for limit in plan.limits {
            let cluster = dataflow.cluster_of(limit.0);
            dataflow.clusters[cluster].limits.push(limit);
        }

        let clusters = 0..dataflow.clusters.len();
        let mut faults: Vec<_> = clusters.clone().filter_map(|it| self.solve(it).err()).collect();
        while faults.is_empty()
            && let Some(anchor) = self.dataflow.borrowed_timestep(&attachments)
        {
            let cluster = self.dataflow.cluster_of(anchor.0);
            self.dataflow.clusters[cluster].anchors.push(anchor);
            faults.extend(self.solve(cluster).err());
        }
        if faults.is_empty() {
            let lacking = clusters.filter(|&it| self.dataflow.clusters[it].period == 0);
            faults.extend(lacking.map(|cluster| Box::new(self.no_timestep(cluster))));
        }
        let last = faults.pop();
        self.diagnostics.extend(faults.into_iter().map(|fault| *fault));
        last.map_or(Ok(()), |fault| Err(Halt::Fault(fault)))
    }

    pub(super) fn no_timestep(&self, cluster: usize) -> Diagnostic {
        let modules = &self.dataflow.clusters[cluster].modules;
        let names = list_names(modules.iter().map(|&id| self.subject_name(Subject::Module(id))));
        let message = format!("nothing gives a timestep to the cluster of {names}");
        let help = "give one port a timestep: `attribute timestep of PORT : signal is 1 us;`";
        self.cluster_fault("tdf-timestep", Subject::Module(modules[0]), &message, help.into(), &[])
    }
}
