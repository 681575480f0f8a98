//! AC and noise analysis of a design with data-flow modules (IEEE 1666.1, 8.2.3).
//!
//! A module's small-signal code is linear, so running it once with no input and once for each input
//! measures it. The equations see each data-flow signal as one more source. What remains is a small
//! dense system in the modules' outputs.

use amsel_analog::{Complex64, Gains, ObservedId, SourceId};
use nalgebra::DMatrix;
use rustc_hash::FxHashMap;

use super::{Dataflow, ModuleId, PortId, Subject};
use crate::{
    ir::{Width, Word, real, word},
    machine::{Address, Halt, Machine, Memory, Trap},
};

/// One run of a module's small-signal code.
#[derive(Default)]
pub(super) struct Measurement {
    is_noise: bool,
    /// The input or quantity that is one, while all others are zero.
    stimulus: Option<Address>,
    outputs: FxHashMap<PortId, Complex64>,
    noises: FxHashMap<PortId, Complex64>,
}

/// A small-signal value that an output depends on, or that is probed.
#[derive(Clone, Copy)]
enum Column {
    /// A position among the unknowns.
    Output(usize),
    /// A position among the observed quantities.
    Quantity(usize),
    Zero,
}

/// What all modules do at one frequency. Each entry begins with the position of an output.
#[derive(Default)]
struct Response {
    gains: Vec<(usize, Column, Complex64)>,
    sources: Vec<(usize, Complex64)>,
    noises: Vec<(usize, Complex64)>,
}

#[derive(Default)]
struct System {
    /// The unknowns, in ascending order.
    outputs: Vec<PortId>,
    observed: Vec<ObservedId>,
    probes: Vec<Column>,
    /// The source that stands for an output in the equations.
    injections: Vec<(usize, SourceId)>,
    noise_sources: Vec<SourceId>,
    is_noise: bool,
}

impl Dataflow {
    pub(super) fn domain(&self) -> Word {
        self.measurement.as_ref().map_or(0, |measurement| 1 + Word::from(measurement.is_noise))
    }

    pub(super) fn phasor(&self, address: Address) -> Result<Word, Trap> {
        let measurement = self.measurement.as_ref().ok_or_else(outside_analysis)?;
        Ok(word(f64::from(measurement.stimulus == Some(address))))
    }

    pub(super) fn contribute(
        &mut self,
        memory: &Memory,
        port: PortId,
        value: Address,
        is_noise: bool,
    ) -> Result<(), Trap> {
        let measurement = self.measurement.as_mut().ok_or_else(outside_analysis)?;
        let part = |offset| memory.load(value + offset, Width::Word).map(real);
        let values = if is_noise { &mut measurement.noises } else { &mut measurement.outputs };
        values.insert(port, Complex64::new(part(0)?, part(Width::Word.size())?));
        Ok(())
    }

    /// The names of the outputs that add noise, in the order of their shares.
    pub(crate) fn noise_sources(&self) -> impl Iterator<Item = String> {
        self.ports.iter().filter(|port| port.is_noisy).map(|port| port.name.to_string())
    }
}

fn outside_analysis() -> Trap {
    Trap::Error("small-signal values exist only while `ac_is_running`".into())
}

impl System {
    /// For each probe, its response to each source: to all together in AC analysis.
    fn solve(&self, response: &Response, analog: &Gains) -> Option<Vec<Vec<Complex64>>> {
        let size = self.outputs.len();
        let own = self.noise_sources.len();
        let count = if self.is_noise { own + response.noises.len() } else { 1 };
        // The response of a quantity while the modules' outputs are held at zero.
        let direct = |quantity: usize, excitation: usize| match self.is_noise {
            false => analog.response(quantity),
            true => (self.noise_sources.get(excitation))
                .map_or(Complex64::ZERO, |&source| analog.noise(quantity, source)),
        };
        let mut matrix = DMatrix::<Complex64>::identity(size, size);
        let mut values = DMatrix::<Complex64>::zeros(size, count);
        for &(row, column, gain) in &response.gains {
            match column {
                Column::Output(column) => matrix[(row, column)] -= gain,
                Column::Quantity(quantity) => {
                    for &(column, source) in &self.injections {
                        matrix[(row, column)] -= gain * analog.gain(quantity, source);
                    }
                    (0..count).for_each(|it| values[(row, it)] += gain * direct(quantity, it));
                }
                Column::Zero => {}
            }
        }
        if self.is_noise {
            for (index, &(row, value)) in response.noises.iter().enumerate() {
                values[(row, own + index)] += value;
            }
        } else {
            response.sources.iter().for_each(|&(row, value)| values[(row, 0)] += value);
        }
        if size > 0 && !matrix.lu().solve_mut(&mut values) {
            return None;
        }

        let value = |probe: Column, excitation| match probe {
            Column::Output(row) => values[(row, excitation)],
            Column::Quantity(quantity) => {
                let injected = |&(row, source): &(usize, SourceId)| {
                    analog.gain(quantity, source) * values[(row, excitation)]
                };
                direct(quantity, excitation)
                    + self.injections.iter().map(injected).sum::<Complex64>()
            }
            Column::Zero => Complex64::ZERO,
        };
        Some(self.probes.iter().map(|&it| (0..count).map(|e| value(it, e)).collect()).collect())
    }
}

impl Machine<'_> {
    pub(crate) fn has_small_signal_modules(&self) -> bool {
        self.dataflow.modules.iter().any(|module| module.has_small_signal)
    }

    /// The modules that pass no small signal on, although they have real inputs and outputs.
    pub(crate) fn modules_without_small_signal(&self) -> Vec<String> {
        let dataflow = &self.dataflow;
        let has_real = |ports: &[PortId]| ports.iter().any(|&id| dataflow.ports[id].is_real);
        let blocks = |&id: &ModuleId| {
            let module = &dataflow.modules[id];
            let has_input = has_real(&module.inputs) || !module.quantities.is_empty();
            !module.has_small_signal && has_input && has_real(&module.outputs)
        };
        let modules = dataflow.modules.ids().filter(blocks);
        modules.map(|id| self.subject_name(Subject::Module(id))).collect()
    }

    /// Hands `record` each frequency with the response of each probe to each source, until it
    /// answers `false`. In AC analysis all sources act as one.
    pub(crate) fn sweep_with_modules(
        &mut self,
        (frequencies, is_noise): (&[f64], bool),
        probes: &[Address],
        record: &mut dyn FnMut(f64, &[Vec<Complex64>]) -> bool,
    ) -> Result<(), Halt> {
        let ports = &self.dataflow.ports;
        let outputs = ports.ids().filter(|&id| ports[id].is_output && ports[id].is_real);
        let has_code = |&id: &PortId| self.dataflow.modules[ports[id].module].has_small_signal;
        let mut system =
            System { outputs: outputs.filter(has_code).collect(), is_noise, ..System::default() };
        system.probes = probes.iter().map(|&address| self.column(&mut system, address)).collect();
        if let Some(coupling) = &self.analog.coupling {
            system.noise_sources.clone_from(&coupling.noise_sources);
            for &(address, source) in &coupling.injections {
                if let Column::Output(row) = self.column(&mut system, address) {
                    system.injections.push((row, source));
                }
            }
        }
        let mut inputs = Vec::new();
        for id in self.dataflow.modules.ids() {
            let module = &self.dataflow.modules[id];
            if module.has_small_signal {
                let signals = module.inputs.iter().map(|&id| ports[id].address);
                let addresses = signals.chain(module.quantities.iter().copied());
                inputs.push((id, addresses.map(|it| (it, self.column(&mut system, it))).collect()));
            }
        }
        let measure = |&frequency| self.measure_modules(&system, &inputs, frequency);
        let responses = frequencies.iter().map(measure).collect::<Result<Vec<_>, _>>()?;

        let mut fault = None;
        let mut solve = |index: usize, analog: &Gains| {
            let (frequency, solution) =
                (frequencies[index], system.solve(&responses[index], analog));
            fault = match solution {
                Some(solution) if record(frequency, &solution) => None,
                Some(_) => Some(None),
                None => Some(Some(frequency)),
            };
            fault.is_none()
        };
        if self.analog.coupling.is_none() {
            (0..frequencies.len()).all(|index| solve(index, &Gains::default()));
        }
        self.with_solver(|solver, host| {
            let mut linearised = solver.small_signal(host);
            for (index, &frequency) in frequencies.iter().enumerate() {
                if !solve(index, &linearised.gains(host, frequency, &system.observed)?) {
                    break;
                }
            }
            Ok(())
        })?;
        let Some(fault) = fault else { return Ok(()) };
        Err(fault.map_or(Halt::Cancelled, |frequency| {
            let message =
                format!("a loop of data-flow modules has a gain of one at {frequency} Hz");
            let root = self.hierarchy.root();
            self.diagnostic("singular-system", self.top_site(), root, &message).into()
        }))
    }

    fn column(&self, system: &mut System, address: Address) -> Column {
        if let Some(writer) = self.dataflow.writers.get(&self.dataflow.root(address)) {
            let row = system.outputs.binary_search(writer);
            return row.map_or(Column::Zero, Column::Output);
        }
        let coupling = self.analog.coupling.as_ref();
        let Some(&id) = coupling.and_then(|coupling| coupling.observed.get(&address)) else {
            return Column::Zero;
        };
        system.observed.push(id);
        Column::Quantity(system.observed.len() - 1)
    }

    fn measure_modules(
        &mut self,
        system: &System,
        inputs: &[(ModuleId, Vec<(Address, Column)>)],
        frequency: f64,
    ) -> Result<Response, Halt> {
        let mut response = Response::default();
        let value = |values: &FxHashMap<PortId, Complex64>, id| {
            values.get(&id).copied().unwrap_or_default()
        };
        for (module, inputs) in inputs {
            let outputs = self.dataflow.modules[*module].outputs.iter();
            let mut rows: Vec<_> = outputs
                .filter_map(|id| Some((system.outputs.binary_search(id).ok()?, *id)))
                .collect();
            rows.sort_unstable();
            let alone = self.measure(*module, frequency, system.is_noise, None)?;
            for &(row, id) in &rows {
                response.sources.push((row, value(&alone.outputs, id)));
                if self.dataflow.ports[id].is_noisy {
                    response.noises.push((row, value(&alone.noises, id)));
                }
            }
            for &(address, column) in inputs {
                let driven = self.measure(*module, frequency, system.is_noise, Some(address))?;
                let gain = |id| value(&driven.outputs, id) - value(&alone.outputs, id);
                response.gains.extend(rows.iter().map(|&(row, id)| (row, column, gain(id))));
            }
        }
        Ok(response)
    }

    fn measure(
        &mut self,
        module: ModuleId,
        frequency: f64,
        is_noise: bool,
        stimulus: Option<Address>,
    ) -> Result<Measurement, Halt> {
        self.dataflow.measurement = Some(Measurement { is_noise, stimulus, ..Default::default() });
        self.analog.trial_frequency = frequency;
        let result = self.resume_module(module);
        self.analog.trial_frequency = 0.0;
        let measurement = self.dataflow.measurement.take().unwrap_or_default();
        result.map(|()| measurement)
    }
}
