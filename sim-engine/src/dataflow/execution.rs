//! Works through the schedules as time passes, and applies attribute changes between periods.

use std::mem;

use amsel_schedule::Moment;

use super::{
    Actor, BEFORE_SAMPLING, Cluster, Dataflow, FIRST_CYCLE, LateSample, ModuleId, PortId, Step,
    Subject,
};
use crate::{
    ir::{PortAttribute, Word},
    machine::{Halt, Machine, Trap},
    time::Ticks,
};

impl Cluster {
    /// The time and the phase of its next step.
    fn due(&self) -> (Ticks, u32) {
        let Moment { time, phase } = self.steps[self.next_step].release;
        (self.start.saturating_add(time as Ticks), phase)
    }
}

impl Dataflow {
    /// The queues that hold a port's delayed samples, and where in each they begin.
    pub(super) fn delay_lines(&self, id: PortId) -> Vec<(PortId, usize)> {
        let readers = self.ports[id].readers.iter().map(|&it| (it, self.ports[it].delay as usize));
        readers.chain([(id, 0)]).collect()
    }

    /// Samples are added and removed at the old end. Tells whether anything has changed.
    pub(super) fn change_port(&mut self, id: PortId, attribute: PortAttribute, value: u64) -> bool {
        if attribute == PortAttribute::Rate {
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

    fn pass_samples(&mut self, id: ModuleId) {
        let Self { modules, ports, .. } = self;
        for &input in &modules[id].inputs {
            let port = &mut ports[input];
            port.queue.drain(..port.rate as usize);
        }
        for &output in &modules[id].outputs {
            for index in 0..ports[output].rate as usize {
                let port = &mut ports[output];
                let value = port.written.get(index).copied().flatten().unwrap_or(port.last);
                port.last = value;
                port.queue.push_back(value);
                for reader in 0..port.readers.len() {
                    let reader = ports[output].readers[reader];
                    ports[reader].queue.push_back(value);
                }
            }
            ports[output].written.clear();
        }
    }
}

impl Machine<'_> {
    /// For when every module has run its initialisation.
    pub(crate) fn start_clusters(&mut self) -> Result<(), Halt> {
        for cluster in 0..self.dataflow.clusters.len() {
            self.apply_changes(cluster, true)?;
        }
        self.run_clusters()
    }

    pub(crate) fn begin_sampling(&mut self) {
        self.dataflow.is_sampling = true;
    }

    /// For each simulation cycle.
    #[inline(always)]
    pub(crate) fn run_clusters(&mut self) -> Result<(), Halt> {
        if self.kernel.now < self.dataflow.next_time {
            return Ok(());
        }
        self.run_phase(if self.dataflow.is_sampling { FIRST_CYCLE } else { BEFORE_SAMPLING })
    }

    /// For when signals and equations have settled. Tells whether anything was left to run.
    #[inline(always)]
    pub(crate) fn run_settled_clusters(&mut self) -> Result<bool, Halt> {
        let now = self.kernel.now;
        if now < self.dataflow.next_time {
            return Ok(false);
        }
        match self.dataflow.clusters.iter().map(Cluster::due).min() {
            Some((time, phase)) if time <= now => self.run_phase(phase).map(|()| true),
            _ => Ok(false),
        }
    }

    fn run_phase(&mut self, phase: u32) -> Result<(), Halt> {
        let (now, mut next_time) = (self.kernel.now, Ticks::MAX);
        for index in 0..self.dataflow.clusters.len() {
            let cluster = &mut self.dataflow.clusters[index];
            let (signals, since) = &mut cluster.triggers;
            if *since < self.kernel.cycle
                && signals.iter().any(|&(address, size)| self.kernel.has_event(address, size))
            {
                signals.clear();
                cluster.start = now;
            }
            let mut has_run = false;
            while self.dataflow.clusters[index].due() <= (now, phase) {
                self.take_step(index)?;
                has_run = true;
            }
            let cluster = &self.dataflow.clusters[index];
            let (time, _) = cluster.due();
            if has_run && time > now {
                self.kernel.set_alarm(time);
            }
            next_time = next_time.min(if cluster.triggers.0.is_empty() { time } else { now });
        }
        self.dataflow.next_time = next_time;
        Ok(())
    }

    fn take_step(&mut self, index: usize) -> Result<(), Halt> {
        let cluster = &mut self.dataflow.clusters[index];
        let (Step { actor, stamp, .. }, start) = (cluster.steps[cluster.next_step], cluster.start);
        cluster.next_step += 1;
        cluster.triggers.0.clear();
        let (is_last, stamp) =
            (cluster.next_step == cluster.steps.len(), start.saturating_add(stamp));
        let exchanged = match actor {
            Actor::Module(id) => self.activate(id, stamp).map(Ok)?,
            Actor::Sampler(id) => {
                let port = &mut self.dataflow.ports[id];
                self.memory.load(port.address, port.width).map(|it| port.queue.push_back(it))
            }
            Actor::Publisher(id) => self.publish(id, stamp),
            Actor::Reminder(id, known) => {
                let late = &mut self.dataflow.late;
                late.overdue.push_back((id, stamp, start.saturating_add(known)));
                late.wants_row = true;
                Ok(())
            }
        };
        exchanged.and_then(|()| self.burn_fuel()).map_err(|trap| self.halt_at_top(trap))?;
        if is_last { self.end_period(index) } else { Ok(()) }
    }

    fn publish(&mut self, id: PortId, stamp: Ticks) -> Result<(), Trap> {
        let dataflow = &mut self.dataflow;
        let value: Word = dataflow.ports[id].queue.pop_front().unwrap_or_default();
        let super::Port { address, width, module, .. } = dataflow.ports[id];
        if stamp < self.kernel.now {
            let (root, late) = (dataflow.root(address), &mut dataflow.late);
            let position = late.overdue.iter().position(|overdue| overdue.0 == id);
            position.and_then(|position| late.overdue.remove(position));
            late.arrived.push(LateSample { root, width, stamp, value });
        }
        let process = dataflow.modules[module].process;
        self.kernel.assign_for(process, &mut self.memory, address, width, value)
    }

    fn activate(&mut self, id: ModuleId, time: Ticks) -> Result<(), Halt> {
        let propagated = self.dataflow.timestep(Subject::Module(id));
        let module = &mut self.dataflow.modules[id];
        module.elapsed = module.time.replace(time).map_or(propagated, |last| time - last);
        // It may run past the stop time for the sake of a sample before it.
        let is_muted = self.is_muted || self.stop.is_some_and(|stop| time > stop);
        let was_muted = mem::replace(&mut self.is_muted, is_muted);
        let result = self.resume_module(id);
        self.is_muted = was_muted;
        result.map(|()| self.dataflow.pass_samples(id))
    }

    pub(super) fn resume_module(&mut self, id: ModuleId) -> Result<(), Halt> {
        let super::Module { process, region, .. } = self.dataflow.modules[id];
        let result = match mem::take(&mut self.dataflow.modules[id].is_awaiting) {
            true => {
                self.dataflow.active = Some(id);
                self.resume_process(process)
            }
            false => Ok(()),
        };
        self.dataflow.active = None;
        result?;
        if self.dataflow.modules[id].is_awaiting {
            return Ok(());
        }
        let message = "a data-flow module may wait only in `await_activation`";
        Err(self.diagnostic("run-time-error", self.site_of(process), region, message).into())
    }

    fn end_period(&mut self, index: usize) -> Result<(), Halt> {
        let cluster = &self.dataflow.clusters[index];
        let finest = |cluster: &Cluster| cluster.period / cluster.finest_count as Ticks;
        let (now, regular) = (self.kernel.now, cluster.start.saturating_add(cluster.period));
        let has_new_timestep = self.apply_changes(index, false)?;
        // The last step of a period is always taken at the time of its last sample.
        let cluster = &mut self.dataflow.clusters[index];
        let delay = cluster.requested_delay.take().or(has_new_timestep.then(|| finest(cluster)));
        cluster.start = delay.map_or(regular, |delay| now.saturating_add(delay));
        cluster.next_step = 0;
        cluster.triggers = (mem::take(&mut cluster.requested_events), self.kernel.cycle);
        Ok(())
    }

    /// Tells whether a new timestep was assigned.
    fn apply_changes(&mut self, index: usize, is_initial: bool) -> Result<bool, Halt> {
        let dataflow = &mut self.dataflow;
        let changes = mem::take(&mut dataflow.clusters[index].changes);
        let (mut anchors, mut changer) = (Vec::new(), None);
        for (subject, attribute, value) in changes {
            let has_changed = match (subject, attribute) {
                (Subject::Port(id), PortAttribute::Rate | PortAttribute::Delay) => {
                    dataflow.change_port(id, attribute, value as u64) || is_initial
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
        self.solve(index).map_err(Halt::Fault)?;
        Ok(has_new_timestep)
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
        let help = "put an ordinary signal between them, so that each has its own cluster".into();
        let related = [(Subject::Module(id), "this calls `reject_attribute_changes`".into())];
        Err(self.cluster_fault("tdf-timestep", changer, &message, help, &related).into())
    }
}
