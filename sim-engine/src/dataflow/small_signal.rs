//! The part of data-flow modules in AC and noise analysis (IEEE 1666.1, 8.2.3).
//!
//! A module's small-signal code is linear, so running it once with no input and once for each input
//! measures it. The equations see each data-flow signal as one more source. What remains is a small
//! dense system in the modules' outputs, which is empty in a design with no modules.

use amsel_analog::{Complex64, Failure, Host, ObservedId, SmallSignal, SourceId};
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

/// How each observed quantity responds at one frequency while the modules' outputs are held at zero.
#[derive(Default)]
pub(crate) struct Equations {
    /// To each noise source, or in AC analysis to all sources together.
    direct: Vec<Vec<Complex64>>,
    /// To each injection.
    gains: Vec<Vec<Complex64>>,
}

/// The modules at each frequency of a sweep, and how they are tied to the equations and the probes.
#[derive(Default)]
pub(crate) struct System {
    /// The unknowns, in ascending order.
    outputs: Vec<PortId>,
    observed: Vec<ObservedId>,
    probes: Vec<Column>,
    /// The source that stands for an output in the equations.
    injections: Vec<(usize, SourceId)>,
    noise_sources: Vec<SourceId>,
    is_noise: bool,
    responses: Vec<Response>,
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
    /// Whether a module adds a signal of its own at any frequency.
    pub(crate) fn has_source(&self) -> bool {
        self.responses.iter().any(|response| match self.is_noise {
            true => !response.noises.is_empty(),
            false => response.sources.iter().any(|&(_, value)| value != Complex64::ZERO),
        })
    }

    pub(crate) fn equations(
        &self,
        linearised: &mut SmallSignal,
        host: &mut dyn Host,
        frequency: f64,
    ) -> Result<Equations, Failure> {
        // One solution serves all quantities, where gains take one each.
        if !self.is_noise && self.injections.is_empty() {
            let phasors = linearised.ac(host, frequency)?;
            let direct = self.observed.iter().map(|id| vec![phasors[id.index()]]).collect();
            return Ok(Equations { direct, gains: vec![Vec::new(); self.observed.len()] });
        }
        let all = linearised.gains(host, frequency, &self.observed)?;
        let direct = |quantity| match self.is_noise {
            true => self.noise_sources.iter().map(|&source| all.noise(quantity, source)).collect(),
            false => vec![all.response(quantity)],
        };
        let gains = |quantity| self.injections.iter().map(|it| all.gain(quantity, it.1)).collect();
        let (direct, gains) = (0..self.observed.len()).map(|it| (direct(it), gains(it))).unzip();
        Ok(Equations { direct, gains })
    }

    /// For each probe, its response to each source: to all together in AC analysis. `None` if a
    /// loop has a gain of one at the frequency of that index.
    pub(crate) fn solve(&self, index: usize, equations: &Equations) -> Option<Vec<Vec<Complex64>>> {
        let response = &self.responses[index];
        let size = self.outputs.len();
        let own = self.noise_sources.len();
        let count = if self.is_noise { own + response.noises.len() } else { 1 };
        let direct = |quantity: usize, excitation: usize| {
            equations.direct[quantity].get(excitation).copied().unwrap_or_default()
        };
        let injected =
            |quantity: usize| self.injections.iter().map(|it| it.0).zip(&equations.gains[quantity]);
        let mut matrix = DMatrix::<Complex64>::identity(size, size);
        let mut values = DMatrix::<Complex64>::zeros(size, count);
        for &(row, column, gain) in &response.gains {
            match column {
                Column::Output(column) => matrix[(row, column)] -= gain,
                Column::Quantity(quantity) => {
                    for (column, through) in injected(quantity) {
                        matrix[(row, column)] -= gain * through;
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
                let parts = injected(quantity).map(|(row, gain)| gain * values[(row, excitation)]);
                direct(quantity, excitation) + parts.sum::<Complex64>()
            }
            Column::Zero => Complex64::ZERO,
        };
        Some(self.probes.iter().map(|&it| (0..count).map(|e| value(it, e)).collect()).collect())
    }
}

impl Machine<'_> {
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

    /// Runs the modules' small-signal code at each frequency.
    pub(crate) fn linearise_modules(
        &mut self,
        frequencies: &[f64],
        is_noise: bool,
        probes: &[Address],
    ) -> Result<System, Halt> {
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
        system.responses = frequencies.iter().map(measure).collect::<Result<_, _>>()?;
        Ok(system)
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
