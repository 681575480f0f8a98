//! Applies the changes of attributes that modules ask for, between two periods.

use std::mem;

use super::{Dataflow, ModuleId, PortId, Subject};
use crate::{
    ir::DataflowAttribute,
    machine::{Halt, Machine},
};

impl Dataflow {
    /// The queues that hold a port's delayed samples, and where in each they begin.
    pub(super) fn delay_lines(&self, id: PortId) -> Vec<(PortId, usize)> {
        let readers = self.ports[id].readers.iter().map(|&it| (it, self.ports[it].delay as usize));
        readers.chain([(id, 0)]).collect()
    }

    /// Samples are added and removed at the old end. Tells whether anything has changed.
    pub(super) fn change_port(
        &mut self,
        id: PortId,
        attribute: DataflowAttribute,
        value: u64,
    ) -> bool {
        if attribute == DataflowAttribute::Rate {
            return mem::replace(&mut self.ports[id].rate, value) != value;
        }
        let (old, initial) = (self.ports[id].delay, self.ports[id].initial);
        for (holder, start) in self.delay_lines(id) {
            let queue = &mut self.ports[holder].queue;
            let delayed = queue.split_off(start);
            queue.resize(start + value.saturating_sub(old) as usize, initial);
            queue.extend(delayed.into_iter().skip(old.saturating_sub(value) as usize));
        }
        self.ports[id].delay = value;
        old != value
    }
}

impl Machine<'_> {
    /// Tells whether a new timestep was assigned, or follows from a new maximum.
    pub(super) fn apply_changes(&mut self, index: usize, is_initial: bool) -> Result<bool, Halt> {
        let dataflow = &mut self.dataflow;
        let changes = mem::take(&mut dataflow.clusters[index].changes);
        let (mut anchors, mut changer) = (Vec::new(), None);
        for (subject, attribute, value) in changes {
            let has_changed = match (subject, attribute) {
                (Subject::Port(id), DataflowAttribute::Rate | DataflowAttribute::Delay) => {
                    dataflow.change_port(id, attribute, value as u64) || is_initial
                }
                (_, DataflowAttribute::MaxTimestep) => {
                    let limits = &mut dataflow.clusters[index].limits;
                    let old = limits.extract_if(.., |it| it.0 == subject).map(|it| it.1).min();
                    limits.push((subject, value));
                    old != Some(value)
                }
                _ => {
                    anchors.retain(|&(other, _)| other != subject);
                    anchors.push((subject, value));
                    dataflow.timestep(subject) != value
                }
            };
            changer = changer.or(has_changed.then_some(subject));
        }
        let has_new_timestep = !anchors.is_empty();
        if has_new_timestep {
            dataflow.clusters[index].anchors = anchors;
        }
        let Some(changer) = changer else { return Ok(false) };
        self.refuse_if_rejected(index, changer)?;
        let finest = self.dataflow.clusters[index].finest_timestep();
        self.solve(index).map_err(Halt::Fault)?;
        let cluster = &self.dataflow.clusters[index];
        if cluster.period == 0 {
            return Err(self.no_timestep(index).into());
        }
        Ok(has_new_timestep || cluster.anchors.is_empty() && cluster.finest_timestep() != finest)
    }

    fn refuse_if_rejected(&self, index: usize, changer: Subject) -> Result<(), Halt> {
        let dataflow = &self.dataflow;
        let rejects = |&&id: &&ModuleId| {
            dataflow.modules[id].rejects_changes && id != dataflow.module_of_subject(changer)
        };
        let Some(&id) = dataflow.clusters[index].modules.iter().find(rejects) else {
            return Ok(());
        };
        let [name, other] = [changer, Subject::Module(id)].map(|it| self.subject_name(it));
        let message = format!("the attributes of `{name}` change, but `{other}` rejects changes");
        let help = "give an output between them the attribute `decoupling`, so that each has its own cluster".into();
        let related = [(Subject::Module(id), "this calls `reject_attribute_changes`".into())];
        Err(self.cluster_fault("tdf-timestep", changer, &message, help, &related).into())
    }
}
