//! Works through the schedules as time passes.

use std::{cmp::Reverse, mem};

use amsel_schedule::Moment;

use super::{
    Actor, BEFORE_SAMPLING, Cluster, Cut, Dataflow, FIRST_CYCLE, LateSample, ModuleId, PortId,
    Step, Subject,
};
use crate::{
    ir::{Word, word},
    machine::{Halt, Machine, Trap},
    time::Ticks,
};

impl Cluster {
    pub(super) fn finest_timestep(&self) -> Ticks {
        self.period / self.finest_count as Ticks
    }

    /// The time and the phase of its next step.
    fn step_due(&self) -> (Ticks, u32) {
        let Moment { time, phase } = self.steps[self.next_step].release;
        (self.start.saturating_add(time as Ticks), phase)
    }

    /// Those of its next step or announced sample.
    fn due(&self) -> (Ticks, u32) {
        let sample = self.announced.peek().map(|&Reverse((time, _))| (time, BEFORE_SAMPLING));
        sample.map_or(self.step_due(), |sample| sample.min(self.step_due()))
    }
}

impl Dataflow {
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
        if !self.dataflow.lined.is_empty() {
            self.dataflow.next_time = 0;
        }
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
        let now = self.kernel.now;
        for index in 0..self.dataflow.clusters.len() {
            let cluster = &mut self.dataflow.clusters[index];
            let (signals, since) = &mut cluster.triggers;
            if *since < self.kernel.cycle
                && signals.iter().any(|&(address, size)| self.kernel.has_event(address, size))
            {
                signals.clear();
                cluster.start = now;
            }
            self.publish_announced(index).map_err(|trap| self.halt_at_top(trap))?;
            while self.dataflow.clusters[index].step_due() <= (now, phase) {
                self.take_step(index)?;
            }
        }
        self.aim_lines()?;

        let mut next_time = Ticks::MAX;
        for cluster in &mut self.dataflow.clusters {
            let (time, _) = cluster.due();
            if time > now && mem::replace(&mut cluster.alarm, time) != time {
                self.kernel.set_alarm(time);
            }
            next_time = next_time.min(if cluster.triggers.0.is_empty() { time } else { now });
        }
        self.dataflow.next_time = next_time;
        Ok(())
    }

    pub(super) fn take_step(&mut self, index: usize) -> Result<(), Halt> {
        let cluster = &mut self.dataflow.clusters[index];
        let (Step { actor, stamp, .. }, start) = (cluster.steps[cluster.next_step], cluster.start);
        let (time, _) = cluster.step_due();
        cluster.next_step += 1;
        cluster.triggers.0.clear();
        let (is_last, stamp) =
            (cluster.next_step == cluster.steps.len(), start.saturating_add(stamp));
        let exchanged = match actor {
            Actor::Module(id) => self.activate(id, stamp).map(Ok)?,
            Actor::Sampler(id) => self.sample_signal(id),
            Actor::Publisher(id) => self.hand_over(id, stamp),
            Actor::Reminder(id, known) => {
                let late = &mut self.dataflow.late;
                late.overdue.push_back((id, stamp, start.saturating_add(known)));
                late.wants_row = true;
                Ok(())
            }
        };
        exchanged.and_then(|()| self.burn_fuel()).map_err(|trap| self.halt_at_top(trap))?;
        if is_last { self.end_period(index, time) } else { Ok(()) }
    }

    fn sample_signal(&mut self, id: PortId) -> Result<(), Trap> {
        let ports = &mut self.dataflow.ports;
        let source = ports[id].decoupled_source.map(|source| &ports[source]);
        let line = source.filter(|it| it.cut == Cut::Continuous).and_then(|it| it.line.as_ref());
        let value = match line {
            Some(line) => word(line.value(self.kernel.now)),
            None => self.memory.load(ports[id].address, ports[id].width)?,
        };
        ports[id].queue.push_back(value);
        Ok(())
    }

    /// Publishes an output's next sample, or announces it if its time is yet to come.
    fn hand_over(&mut self, id: PortId, stamp: Ticks) -> Result<(), Trap> {
        let dataflow = &mut self.dataflow;
        let (cluster, port) = (dataflow.cluster_of(Subject::Port(id)), &mut dataflow.ports[id]);
        let value = port.queue.pop_front().unwrap_or_default();
        let time = stamp.saturating_add(port.ct_delay);
        if time > self.kernel.now {
            port.announced.push_back((time, value));
            dataflow.clusters[cluster].announced.push(Reverse((time, id)));
            return Ok(());
        }
        if stamp < self.kernel.now {
            let (address, width) = (port.address, port.width);
            let (root, late) = (dataflow.root(address), &mut dataflow.late);
            let position = late.overdue.iter().position(|overdue| overdue.0 == id);
            position.and_then(|position| late.overdue.remove(position));
            late.arrived.push(LateSample { root, width, stamp, value });
        }
        self.publish(id, value)
    }

    fn publish_announced(&mut self, index: usize) -> Result<(), Trap> {
        while let Some(&Reverse((time, id))) = self.dataflow.clusters[index].announced.peek()
            && time <= self.kernel.now
        {
            self.dataflow.clusters[index].announced.pop();
            let (_, value) = self.dataflow.ports[id].announced.pop_front().unwrap_or_default();
            self.publish(id, value)?;
        }
        Ok(())
    }

    fn publish(&mut self, id: PortId, value: Word) -> Result<(), Trap> {
        self.begin_line(id, value)?;
        let super::Port { address, width, module, .. } = self.dataflow.ports[id];
        let process = self.dataflow.modules[module].process;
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
                self.run_process(process)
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

    /// The last step of a period is always due at the time of its last sample.
    fn end_period(&mut self, index: usize, last_sample: Ticks) -> Result<(), Halt> {
        let cluster = &self.dataflow.clusters[index];
        let regular = cluster.start.saturating_add(cluster.period);
        let has_new_timestep = self.apply_changes(index, false)?;
        let cluster = &mut self.dataflow.clusters[index];
        let longest =
            cluster.longest_period.map_or(Ticks::MAX, |it| it / cluster.finest_count as Ticks);
        let requested = cluster.requested_delay.take().map(|delay| delay.min(longest));
        let delay = requested.or(has_new_timestep.then(|| cluster.finest_timestep()));
        cluster.start = delay.map_or(regular, |delay| last_sample.saturating_add(delay));
        cluster.next_step = 0;
        cluster.triggers = (mem::take(&mut cluster.requested_events), self.kernel.cycle);
        Ok(())
    }
}
