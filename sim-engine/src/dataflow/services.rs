//! What a module's code asks of its cluster.

use std::ops::Range;

use amsel_analysis::hir::Loc;
use amsel_schedule::{Timing, stamp};

use super::{
    Dataflow, Module, ModuleId, Port, PortId, Subject, attributes::Specification,
    ports::DeclaredPort,
};
use crate::{
    ir::{DataflowAttribute, DataflowService, Word},
    machine::{Address, Machine, Memory, Trap},
    time::Ticks,
};

/// More samples than this in one queue is a slip, and would take all memory.
const MOST_SAMPLES: Word = 1 << 24;

fn checked(attribute: DataflowAttribute, value: Word) -> Result<Word, Trap> {
    match attribute {
        DataflowAttribute::Timestep | DataflowAttribute::MaxTimestep if value <= 0 => {
            Err(Trap::Error("a timestep must be positive".into()))
        }
        DataflowAttribute::Rate | DataflowAttribute::Delay if value > MOST_SAMPLES => {
            Err(Trap::Limit(format!("a rate or a delay may be at most {MOST_SAMPLES}")))
        }
        _ => Ok(value),
    }
}

/// The index of a sample among the `count` that an attribute gives a port.
fn sample_index(port: &Port, n: Word, count: u64, attribute: &str) -> Result<usize, Trap> {
    if (n as u64) < count {
        return Ok(n as usize);
    }
    Err(Trap::Error(format!("`{}` has no sample {n}: its {attribute} is {count}", port.name)))
}

impl Dataflow {
    fn list(&self, module: ModuleId, is_output: bool) -> &[PortId] {
        let module = &self.modules[module];
        if is_output { &module.outputs } else { &module.inputs }
    }

    /// The positions, in that list, of the scalars of a span.
    fn positions(&self, module: ModuleId, is_output: bool, span: &Range<Address>) -> Range<usize> {
        let list = self.list(module, is_output);
        let position = |address| list.partition_point(|&id| self.ports[id].address < address);
        position(span.start)..position(span.end)
    }

    /// The outputs in a span, or if there are none the inputs.
    pub(super) fn ports_in(
        &self,
        module: ModuleId,
        span: &Range<Address>,
    ) -> Result<&[PortId], Trap> {
        let mut lists = [true, false].into_iter().map(|is_output| {
            &self.list(module, is_output)[self.positions(module, is_output, span)]
        });
        lists.find(|ports| !ports.is_empty()).ok_or_else(|| {
            Trap::Error("the module neither reads nor writes samples of this signal".into())
        })
    }

    /// A scalar sample is returned, and a composite one is stored at `into`.
    fn read(
        &self,
        memory: &mut Memory,
        module: ModuleId,
        (span, n): (Range<Address>, Word),
        into: Option<Address>,
    ) -> Result<Word, Trap> {
        for &id in &self.list(module, false)[self.positions(module, false, &span)] {
            let port = &self.ports[id];
            let value = match (self.active, &self.measurement) {
                (Some(_), None) => port.queue[sample_index(port, n, port.rate, "rate")?],
                (Some(_), Some(_)) => memory.load(port.address, port.width)?,
                (None, _) => {
                    let message =
                        format!("`{}` has no samples before `await_activation`", port.name);
                    return Err(Trap::Error(message));
                }
            };
            match into {
                Some(into) => memory.store(into + port.address - span.start, port.width, value)?,
                None => return Ok(value),
            }
        }
        Ok(0)
    }

    fn write(&mut self, id: PortId, n: Word, value: Word) -> Result<(), Trap> {
        let port = &mut self.ports[id];
        let index = sample_index(port, n, port.rate, "rate")?;
        port.written.resize(port.rate as usize, None);
        port.written[index] = Some(value);
        Ok(())
    }

    fn initialize(&mut self, id: PortId, n: Word, value: Word) -> Result<(), Trap> {
        let port = &self.ports[id];
        if self.active.is_some() {
            return Err(Trap::Error("`initialize` must come before `await_activation`".into()));
        }
        if port.delay == 0 {
            return Err(Trap::Error(format!(
                "before `await_activation` only delayed samples can be set, and `{}` has no delay",
                port.name
            )));
        }
        let index = sample_index(port, n, port.delay, "delay")?;
        for (holder, start) in self.delay_lines(id) {
            self.ports[holder].queue[start + index] = value;
        }
        Ok(())
    }

    fn subjects(&self, module: ModuleId, span: &Range<Address>) -> Result<Vec<Subject>, Trap> {
        if span.start == 0 {
            return Ok(vec![Subject::Module(module)]);
        }
        Ok(self.ports_in(module, span)?.iter().copied().map(Subject::Port).collect())
    }

    fn attribute(&self, subject: Subject, attribute: DataflowAttribute) -> Word {
        let module = &self.modules[self.module_of_subject(subject)];
        match (subject, attribute) {
            (Subject::Port(id), DataflowAttribute::Rate) => self.ports[id].rate as Word,
            (Subject::Port(id), DataflowAttribute::Delay) => self.ports[id].delay as Word,
            (_, DataflowAttribute::MaxTimestep) => self.max_timestep(subject),
            (Subject::Port(id), _) if self.ports[id].rate > 1 => self.timestep(subject),
            _ if module.time.is_none() || self.measurement.is_some() => self.timestep(subject),
            _ => module.elapsed,
        }
    }

    fn request_change(&mut self, subject: Subject, attribute: DataflowAttribute, value: Word) {
        // During the initialisation there may be new delayed samples to set.
        if let (Subject::Port(id), DataflowAttribute::Delay, None) =
            (subject, attribute, self.active)
        {
            self.change_port(id, attribute, value as u64);
        }
        let cluster = self.cluster_of(subject);
        self.clusters[cluster].changes.push((subject, attribute, value));
    }
}

impl Machine<'_> {
    pub(crate) fn serve_dataflow(
        &mut self,
        service: DataflowService,
        arguments: &[Word],
        site: Loc,
    ) -> Result<Word, Trap> {
        let argument = |index: usize| arguments.get(index).copied().unwrap_or(0);
        let span = argument(0)..argument(0) + argument(1);
        let (dataflow, process) = (&mut self.dataflow, self.kernel.running_process());
        match service {
            DataflowService::Watch => dataflow.plan.watches.push((process, span)),
            DataflowService::Domain => return Ok(dataflow.domain()),
            DataflowService::Module { has_small_signal } => {
                let Some(process) = process else { return Ok(0) };
                let id = dataflow.modules.push(Module {
                    process,
                    region: self.region,
                    site,
                    inputs: Vec::new(),
                    outputs: Vec::new(),
                    quantities: Vec::new(),
                    timing: Timing::Free,
                    has_small_signal,
                    rejects_changes: false,
                    is_awaiting: false,
                    cluster: 0,
                    count: 0,
                    time: None,
                    elapsed: 0,
                });
                dataflow.module_of.insert(process, id);
            }
            // Zero sets nothing, so that a generic can leave an attribute open.
            DataflowService::Specify(..) if argument(2) == 0 => {}
            DataflowService::Specify(attribute, target) => {
                let (value, region) = (checked(attribute, argument(2))?, self.region);
                let specification = Specification { attribute, value, target, span, site, region };
                dataflow.plan.specifications.push(specification);
            }
            _ => {
                let module = dataflow.active.or_else(|| dataflow.module_of.get(&process?).copied());
                let module = module.ok_or_else(|| {
                    Trap::Error("only the statements of a process that calls `await_activation` can do this".into())
                })?;
                return self.serve_module(service, module, span, &argument, site);
            }
        }
        Ok(0)
    }

    fn serve_module(
        &mut self,
        service: DataflowService,
        module: ModuleId,
        span: Range<Address>,
        argument: &impl Fn(usize) -> Word,
        site: Loc,
    ) -> Result<Word, Trap> {
        let dataflow = &mut self.dataflow;
        match service {
            DataflowService::Port { is_output, is_noisy } => {
                dataflow.plan.ports.push(DeclaredPort { module, span, is_output, is_noisy, site })
            }
            DataflowService::Await => dataflow.modules[module].is_awaiting = true,
            DataflowService::Read { is_scalar } => {
                let into = (!is_scalar).then(|| argument(3));
                return dataflow.read(&mut self.memory, module, (span, argument(2)), into);
            }
            DataflowService::Get(attribute) => {
                return Ok(dataflow.attribute(dataflow.subjects(module, &span)?[0], attribute));
            }
            DataflowService::Stamp => {
                let count = dataflow.count(dataflow.subjects(module, &span)?[0]);
                let Module { cluster, time, .. } = dataflow.modules[module];
                let offset =
                    stamp(dataflow.clusters[cluster].period as u64, argument(2) as u64, count);
                return Ok(time.unwrap_or(0).saturating_add_unsigned(offset));
            }
            DataflowService::Phasor => return dataflow.phasor(span.start),
            DataflowService::Contribute { is_noise } => {
                let port = dataflow.ports_in(module, &span)?[0];
                dataflow.contribute(&self.memory, port, argument(2), is_noise)?;
            }
            // What follows belongs to the time domain.
            _ if dataflow.measurement.is_some() => {}
            DataflowService::Write { is_scalar } | DataflowService::Initialize { is_scalar } => {
                let is_output = !dataflow.positions(module, true, &span).is_empty();
                let is_delayed = dataflow.active.is_none()
                    || matches!(service, DataflowService::Initialize { .. });
                for position in dataflow.positions(module, is_output, &span) {
                    let id = dataflow.list(module, is_output)[position];
                    let Port { address, width, .. } = dataflow.ports[id];
                    let value = match is_scalar {
                        true => argument(3),
                        false => self.memory.load(argument(3) + address - span.start, width)?,
                    };
                    match is_delayed {
                        true => dataflow.initialize(id, argument(2), value)?,
                        false => dataflow.write(id, argument(2), value)?,
                    }
                }
            }
            DataflowService::Set(attribute) => {
                for subject in dataflow.subjects(module, &span)? {
                    dataflow.request_change(subject, attribute, checked(attribute, argument(2))?);
                }
            }
            DataflowService::RequestActivation => {
                if argument(2) <= 0 || dataflow.active.is_none() {
                    let message = "only an activation can request the next, and for a later time";
                    return Err(Trap::Error(message.into()));
                }
                let cluster = &mut dataflow.clusters[dataflow.modules[module].cluster];
                let delay = cluster.requested_delay.get_or_insert(Ticks::MAX);
                *delay = argument(2).min(*delay);
                cluster
                    .requested_events
                    .extend((!span.is_empty()).then(|| (span.start, argument(1))));
            }
            DataflowService::RejectChanges => dataflow.modules[module].rejects_changes = true,
            DataflowService::Watch
            | DataflowService::Domain
            | DataflowService::Module { .. }
            | DataflowService::Specify(..) => {}
        }
        Ok(0)
    }
}
