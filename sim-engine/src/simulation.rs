//! A design from elaboration to the end of its run.

use std::time::Instant;

use amsel_analysis::{Design, Diagnostic};

use crate::{
    Monitor, NativeCode, Options, Outcome, Probe, ProbeClass, Recorder, SampledPort, Statistics,
    Status, Stop, Time, UnknownProbe, Wire,
    lower::lower,
    machine::{Halt, Machine},
    run::Run,
};

pub struct Simulation<'a> {
    machine: Machine<'a>,
    statistics: Statistics,
}

impl<'a> Simulation<'a> {
    /// Builds the hierarchy and the signal network, and runs nothing yet. The error is the outcome
    /// of a run that failed or was cancelled this early.
    pub fn elaborate(
        design: &'a Design,
        options: &'a Options,
        monitor: &'a mut dyn Monitor,
    ) -> Result<Self, Box<Outcome>> {
        let started = Instant::now();
        let mut machine = Machine::new(
            design,
            options,
            monitor,
            lower(design, stop_time(options), options.native != NativeCode::Never),
            started,
        );
        let lowering = started.elapsed();
        machine.stop = stop_time(options).map(|stop| machine.program.tick.count(stop));
        let result = elaborate(&mut machine);

        let statistics = Statistics {
            lowering,
            elaboration: started.elapsed() - lowering,
            ..Statistics::default()
        };
        let simulation = Self { machine, statistics };
        match result {
            Ok(()) => Ok(simulation),
            Err(halt) => Err(Box::new(simulation.outcome(Err(halt)))),
        }
    }

    /// The faults that a run would find in the structure of the equations.
    pub fn check(mut self) -> Vec<Diagnostic> {
        let result = self.machine.form_equations(&[], None);
        self.outcome(result).diagnostics
    }

    /// The probes that the names select, in their order and each once; with no name, every object
    /// of the top. A composite object gives all its elements. `*` and `?` are wildcards, and
    /// letter case does not matter. In the frequency domain only data-flow signals count.
    pub fn probes(&self, patterns: &[String]) -> Result<Vec<Probe>, UnknownProbe> {
        self.machine.select_probes(patterns)
    }

    /// The hierarchy, parents first.
    pub fn blocks(&self) -> Vec<crate::Block> {
        self.machine.report_blocks()
    }

    /// Every wire and wire port, with what it became.
    pub fn wires(&self) -> Vec<Wire> {
        self.machine.report_wires()
    }

    /// Every port of a data-flow module, with its propagated timestep.
    pub fn sampled_ports(&self) -> Vec<SampledPort> {
        self.machine.sampled_ports()
    }

    /// The names of the noise source quantities, and of the data-flow ports that add noise.
    pub fn noise_sources(&self) -> Vec<String> {
        self.machine
            .noise_source_addresses()
            .map(|address| self.machine.describe(address, 8).name)
            .chain(self.machine.dataflow.noise_sources())
            .collect()
    }

    /// The probes must be those of this simulation.
    pub fn run(mut self, probes: &[Probe], recorder: &mut dyn Recorder) -> Outcome {
        let started = Instant::now();
        let analog: Vec<_> = probes
            .iter()
            .filter(|probe| probe.class != ProbeClass::Signal)
            .map(|probe| probe.address)
            .collect();
        let formed = self.machine.form_equations(&analog, stop_time(self.machine.options));
        self.statistics.elaboration += started.elapsed();
        if formed.is_err() {
            return self.outcome(formed);
        }

        let started = Instant::now();
        let mut run = Run::new(&mut self.machine, probes, recorder);
        let result = run.execute();
        let Run { end, chosen_stop, .. } = run;
        self.statistics.simulation = started.elapsed();
        Outcome { end, chosen_stop, ..self.outcome(result) }
    }

    fn outcome(self, result: Result<(), Halt>) -> Outcome {
        let Self { mut machine, statistics } = self;
        let mut diagnostics = std::mem::take(&mut machine.diagnostics);
        let closed = machine.close_files().map_err(|trap| machine.halt_at_top(trap));
        let status = match (result, closed) {
            (Err(Halt::Fault(fault)), _) | (_, Err(Halt::Fault(fault))) => {
                diagnostics.push(*fault);
                Status::Failed
            }
            (Err(Halt::Failed), _) => Status::Failed,
            (Err(Halt::Cancelled), _) => Status::Cancelled,
            (Ok(()) | Err(Halt::Finished), _) => Status::Done,
        };
        let analog = machine
            .analog
            .coupling
            .as_ref()
            .map(|coupling| coupling.solver.statistics())
            .unwrap_or_default();
        let statistics = Statistics {
            processes: machine.kernel.process_count(),
            unknowns: analog.matrix_size,
            steps: analog.steps,
            rejected_steps: analog.rejected_steps,
            newton_iterations: analog.newton_iterations,
            factorisations: analog.factorisations,
            restarts: analog.restarts,
            cycles: machine.kernel.cycle.saturating_sub(1),
            events: machine.kernel.events,
            ..statistics
        };
        Outcome { status, diagnostics, end: Time::ZERO, chosen_stop: None, statistics }
    }
}

fn elaborate(machine: &mut Machine) -> Result<(), Halt> {
    machine.call(machine.program.entry, &[0])?;
    machine.elaborate_late_processes()?;
    machine.convert_wires()?;
    machine.call_deferred()?;
    machine.elaborate_dataflow()?;
    machine.build_signal_network()
}

fn stop_time(options: &Options) -> Option<Time> {
    if let Stop::At(stop) = options.stop { Some(stop) } else { None }
}
