//! Groups modules into clusters, and carries order and timesteps across the analog networks
//! between them.

use std::collections::BTreeMap;

use amsel_analysis::Diagnostic;
use amsel_schedule::Timing;
use rustc_hash::FxHashSet;

use super::{Cluster, Dataflow, ModuleId, SETTLED, Subject};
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
        let writers: BTreeMap<_, _> = self.writers.iter().collect();
        let mut attachments = Vec::new();
        for (span, member) in &networks.signals {
            for root in self.nets.roots(span.clone()) {
                let ports = writers.range::<&Address, _>(&root.start..&root.end);
                attachments
                    .extend(ports.map(|(_, id)| (networks.of(*member), Subject::Port(**id))));
            }
        }
        for id in self.modules.ids() {
            let quantities = self.modules[id].quantities.iter();
            attachments.extend(quantities.map(|&it| (networks.of(it), Subject::Module(id))));
        }
        attachments.dedup();
        attachments
    }

    /// The modules that the present samples of `first` can reach at once, also through networks.
    fn downstream(&self, first: ModuleId, attachments: &[Attachment]) -> FxHashSet<ModuleId> {
        let (mut reached, mut waiting) = (FxHashSet::default(), vec![first]);
        while let Some(id) = waiting.pop() {
            for &output in self.modules[id].outputs.iter().filter(|&&it| self.ports[it].delay == 0)
            {
                let readers = self.ports[output].readers.iter().map(|&it| &self.ports[it]);
                let mut next: Vec<_> =
                    readers.filter(|port| port.delay == 0).map(|port| port.module).collect();
                for (network, _) in attachments.iter().filter(|it| it.1 == Subject::Port(output)) {
                    next.extend(attachments.iter().filter_map(|attachment| match attachment {
                        (other, Subject::Module(sink)) if other == network => Some(*sink),
                        _ => None,
                    }));
                }
                waiting.extend(next.into_iter().filter(|&other| reached.insert(other)));
            }
        }
        reached
    }

    /// A module that reads quantities waits one more phase for each such module upstream of it.
    fn order_sinks(&mut self, attachments: &[Attachment]) {
        let is_sink = |&id: &ModuleId| !self.modules[id].quantities.is_empty();
        let sinks: Vec<_> = self.modules.ids().filter(is_sink).collect();
        let reaches: Vec<_> = sinks.iter().map(|&id| self.downstream(id, attachments)).collect();
        for &id in &sinks {
            let upstream =
                sinks.iter().zip(&reaches).filter(|it| *it.0 != id && it.1.contains(&id));
            self.modules[id].timing = Timing::Punctual { phase: SETTLED + upstream.count() as u32 };
        }
    }

    fn cluster_of(&self, subject: Subject) -> usize {
        self.modules[self.module_of_subject(subject)].cluster
    }

    /// For a cluster with no timestep of its own: the finest of a network that it is attached to.
    fn borrowed_timestep(&self, attachments: &[Attachment]) -> Option<(Subject, Ticks)> {
        let cluster = |subject| &self.clusters[self.cluster_of(subject)];
        let mut lacking = attachments.iter().filter(|it| cluster(it.1).anchors.is_empty());
        lacking.find_map(|&(network, subject)| {
            let solved =
                attachments.iter().filter(|it| it.0 == network && cluster(it.1).period > 0);
            Some((subject, solved.map(|it| self.timestep(it.1)).min()?))
        })
    }
}

impl Machine<'_> {
    pub(super) fn form_clusters(
        &mut self,
        anchors: Vec<(Subject, Ticks)>,
        networks: &Networks,
    ) -> Result<(), Halt> {
        let dataflow = &mut self.dataflow;
        let attachments = dataflow.attachments(networks);
        dataflow.group_modules();
        dataflow.order_sinks(&attachments);
        for anchor in anchors {
            let cluster = dataflow.cluster_of(anchor.0);
            dataflow.clusters[cluster].anchors.push(anchor);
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
            let lacking = clusters.filter(|&it| self.dataflow.clusters[it].anchors.is_empty());
            faults.extend(lacking.map(|cluster| Box::new(self.no_timestep(cluster))));
        }
        let last = faults.pop();
        self.diagnostics.extend(faults.into_iter().map(|fault| *fault));
        last.map_or(Ok(()), |fault| Err(Halt::Fault(fault)))
    }

    fn no_timestep(&self, cluster: usize) -> Diagnostic {
        let modules = &self.dataflow.clusters[cluster].modules;
        let names = list_names(modules.iter().map(|&id| self.subject_name(Subject::Module(id))));
        let message = format!("nothing gives a timestep to the cluster of {names}");
        let help = "give one port a timestep: `attribute timestep of PORT : signal is 1 us;`";
        self.cluster_fault("tdf-timestep", Subject::Module(modules[0]), &message, help.into(), &[])
    }
}
