//! The mixed-signal simulation cycle: start-up, and the event kernel and the analog solver in
//! lock-step.
//!
//! The solver steps ahead freely. Events inside its step are then run against the interpolant,
//! and only one that the equations read, or a break, cuts the step back and restarts there.

mod backdating;
mod chatter;
mod frequency;
mod horizon;
mod rows;

use amsel_analysis::{Diagnostic, Severity};
use chatter::Chatter;
use horizon::Horizon;
use rows::Rows;

use crate::{
    Analysis, Probe, Recorder, Stop, Time,
    hierarchy::list_names,
    ir::Word,
    machine::{Halt, Machine},
    time::Ticks,
};

/// The positions of `domain_type`.
const TIME_DOMAIN: Word = 1;
const FREQUENCY_DOMAIN: Word = 2;

/// How often the digital side may overturn the quiescent point before the search ends, and
/// how often it may come back to the same signals.
const MOST_QUIESCENT_SOLUTIONS: usize = 200;
const MOST_REPEATS: usize = 4;
const MOST_RESTARTS_AT_ONE_TIME: u32 = 1_000;

pub(crate) struct Run<'r, 'a> {
    machine: &'r mut Machine<'a>,
    rows: Rows<'r>,
    chatter: Chatter,
    /// Present while the run is looking for its own stop time.
    horizon: Option<Horizon>,
    /// The last event made the solver restart, so the next is likely to as well.
    expects_restart: bool,
    /// The cycles and restarts at the present time.
    deltas: u32,
    restarts: u32,
    pub(crate) end: Time,
    pub(crate) chosen_stop: Option<Time>,
}

impl<'r, 'a> Run<'r, 'a> {
    /// The machine must already be coupled to its solver.
    pub(crate) fn new(
        machine: &'r mut Machine<'a>,
        probes: &'r [Probe],
        recorder: &'r mut dyn Recorder,
    ) -> Self {
        let is_open_ended = match machine.options.stop {
            Stop::At(_) => false,
            Stop::WhenIdle => machine.analog.coupling.is_some(),
            Stop::Chosen => true,
        };
        Self {
            rows: Rows::new(machine, probes, recorder),
            machine,
            chatter: Chatter::default(),
            horizon: is_open_ended.then(Horizon::default),
            expects_restart: false,
            deltas: 0,
            restarts: 0,
            end: Time::ZERO,
            chosen_stop: None,
        }
    }

    pub(crate) fn execute(&mut self) -> Result<(), Halt> {
        let started = self.find_quiescent_point();
        let result = match &self.machine.options.analysis {
            Analysis::Transient => started.and_then(|()| self.transient()),
            Analysis::OperatingPoint => {
                return started.and_then(|()| self.rows.write_now(self.machine));
            }
            Analysis::Ac(frequencies) => {
                return started.and_then(|()| self.sweep(frequencies, false));
            }
            Analysis::Noise(frequencies) => {
                return started.and_then(|()| self.sweep(frequencies, true));
            }
        };
        let warning = self.machine.unresolved_jump();
        self.machine.diagnostics.extend(warning);
        if result.is_err() {
            self.end = self.end.max(self.machine.now());
            self.rows.write_last(self.machine, self.end);
        } else {
            self.await_late_samples();
        }
        result.and(self.rows.flush(self.machine))
    }

    /// Runs on past the stop time, unrecorded, until the samples before it are known.
    fn await_late_samples(&mut self) {
        let Some(known) = self.machine.dataflow.late.known_at() else { return };
        let (end, warnings) = (self.end, self.machine.diagnostics.len());
        self.rows.close();
        self.machine.is_muted = true;
        // What goes wrong after the stop time is no fault of this run.
        self.advance_to(Some(self.machine.program.tick.time(known))).ok();
        self.machine.diagnostics.truncate(warnings);
        self.end = end;
    }

    /// Alternates delta cycles and solutions until neither changes the other.
    fn find_quiescent_point(&mut self) -> Result<(), Halt> {
        self.machine.initialise()?;
        self.machine.pass_inputs();
        let mut solution = self.machine.solve_quiescent();
        let (mut solutions, mut tried) = (1, vec![self.machine.fingerprint_inputs()]);
        while self.machine.kernel.has_delta() && !matches!(solution, Err(Halt::Cancelled)) {
            let repeats = tried.iter().filter(|&inputs| Some(inputs) == tried.last()).count();
            if solutions == MOST_QUIESCENT_SOLUTIONS || repeats == MOST_REPEATS {
                self.warn_of_start("the analog and digital parts keep changing each other; the run starts where they are", "a ring oscillator needs a delay, or an initial condition such as `break q => 0.0;`");
                return solution.map(drop);
            }
            self.delta_cycle()?;
            // A failure may be that of a passing state, so only the last solution counts.
            if self.needs_solution() {
                solution = self.machine.solve_quiescent();
                solutions += 1;
                tried.push(self.machine.fingerprint_inputs());
                tried.dedup();
            }
        }
        if !solution? {
            self.warn_of_start(
                "the run starts from the declared initial values",
                "give the quantities that drift an initial condition, such as `break q => 0.0;`",
            );
        }
        self.machine.check_equations(0.0)
    }

    fn warn_of_start(&mut self, consequence: &str, help: &str) {
        self.warn(
            "no-quiescent-point",
            format!("there is no quiescent point: {consequence}"),
            help,
        );
    }

    fn warn(&mut self, code: &'static str, message: String, help: &str) {
        let error =
            Diagnostic::error(code, self.machine.design.span(self.machine.top_site()), message);
        self.machine.diagnostics.push(Diagnostic {
            severity: Severity::Warning,
            help: Some(help.into()),
            ..error
        });
    }

    /// A break takes effect in the next cycle. A change with no break waits for the last delta.
    fn needs_solution(&self) -> bool {
        let coupling = self.machine.analog.coupling.as_ref();
        coupling.is_some_and(|coupling| {
            coupling.has_break || coupling.has_new_inputs && !self.machine.kernel.has_delta()
        })
    }

    fn delta_cycle(&mut self) -> Result<(), Halt> {
        self.deltas += 1;
        if self.deltas > self.machine.options.limits.delta_cycles {
            return Err(self.delta_limit().into());
        }
        self.machine.cycle(self.machine.kernel.now)?;
        self.machine.pass_inputs();
        Ok(())
    }

    fn delta_limit(&self) -> Diagnostic {
        let machine = &*self.machine;
        let signals = machine.kernel.changing_signals();
        let first = signals.first().map(|&(address, size)| {
            (machine.describe(address, size).site, machine.hierarchy.root())
        });
        let (site, region) = first
            .or_else(|| machine.spinning_process())
            .unwrap_or((machine.top_site(), machine.hierarchy.root()));
        let culprit = match signals.len() {
            0 => "a process keeps resuming".to_owned(),
            count => {
                let names = list_names(
                    signals.iter().map(|&(address, size)| machine.describe(address, size).name),
                );
                format!("{names} {} changing", if count == 1 { "keeps" } else { "keep" })
            }
        };
        let message = format!(
            "time stands still: after {} delta cycles {culprit}",
            machine.options.limits.delta_cycles
        );
        Diagnostic {
            help: Some("a loop of signals needs a delay, such as `after 1 ns`; if it does end, raise `delta-cycles` under `[limits]` in amsel.toml".into()),
            ..machine.diagnostic("delta-limit", site, region, &message)
        }
    }

    fn enter_domain(&mut self, domain: Word) {
        self.machine.kernel.set_next(self.machine.kernel.domain, domain);
        self.machine.leave_quiescent_domain();
    }

    fn transient(&mut self) -> Result<(), Halt> {
        self.enter_domain(TIME_DOMAIN);
        self.machine.begin_sampling();
        self.instant(0)?;
        loop {
            let stop = match (&self.horizon, self.machine.options.stop) {
                (Some(horizon), _) => Some(horizon.time()),
                (None, Stop::At(stop)) => Some(stop),
                (None, _) => None,
            };
            self.advance_to(stop)?;
            self.end = stop.unwrap_or(self.machine.now());
            if self.horizon.as_mut().is_none_or(|horizon| {
                self.chatter.has_warned() || horizon.is_far_enough(self.machine)
            }) {
                self.chosen_stop = stop.filter(|_| self.horizon.is_some());
                return self.rows.finish(self.machine, self.end);
            }
        }
    }

    /// Runs everything up to and including `stop`, or with none until nothing is scheduled.
    fn advance_to(&mut self, stop: Option<Time>) -> Result<(), Halt> {
        let tick = self.machine.program.tick;
        let (last_tick, last_second) =
            stop.map_or((Ticks::MAX, f64::INFINITY), |stop| (tick.count(stop), stop.seconds()));
        loop {
            let event = self.machine.kernel.next_time().filter(|&time| time <= last_tick);
            let Some(coupling) = &self.machine.analog.coupling else {
                match event {
                    Some(time) => self.instant(time)?,
                    None => return Ok(()),
                }
                continue;
            };
            let solved = coupling.solver.time();
            let is_done = solved >= last_second;
            let crossing = coupling
                .solver
                .next_crossing()
                .map(|time| tick.at_or_after(time).clamp(self.machine.kernel.now, last_tick));
            let due = event.filter(|&time| is_done || tick.seconds(time) <= solved);
            match crossing.into_iter().chain(due).min() {
                Some(time) => {
                    if crossing == Some(time) {
                        let exact = coupling.solver.next_crossing().unwrap_or(0.0);
                        self.machine.pass_crossings(tick.seconds(time).max(exact))?;
                    }
                    self.instant(time)?;
                }
                None => {
                    self.solution_point(solved)?;
                    if is_done {
                        return Ok(());
                    }
                    let limit = event
                        .filter(|_| self.expects_restart)
                        .map_or(last_second, |time| tick.seconds(time));
                    self.machine.with_solver(|solver, host| solver.step(host, limit))?;
                }
            }
        }
    }

    /// Takes note of the end of a step, once no event can cut it back.
    fn solution_point(&mut self, time: f64) -> Result<(), Halt> {
        let machine = &mut *self.machine;
        let reached = machine.program.tick.at_or_after(time);
        self.end = machine.program.tick.time(reached);
        machine.check_equations(time)?;
        if let Some(horizon) = &mut self.horizon {
            horizon.note(time, self.rows.analog_values(machine, time)?);
        }
        self.rows.write_step(machine, time)?;
        machine.poll(reached).map_err(|trap| {
            // The kernel's clock stands at its last event.
            machine.kernel.now = machine.kernel.now.max(reached);
            machine.halt_at_top(trap)
        })
    }

    /// Runs all cycles at one time.
    fn instant(&mut self, time: Ticks) -> Result<(), Halt> {
        self.rows.write_grid_before(self.machine, time)?;
        if time > self.machine.kernel.now {
            (self.deltas, self.restarts) = (0, 0);
        }
        self.machine.kernel.now = time;
        let mut has_reacted = false;
        loop {
            self.delta_cycle()?;
            has_reacted |= self.needs_solution();
            if self.needs_solution() && !self.machine.move_levels()? {
                self.restart()?;
            }
            if !self.machine.kernel.has_delta() && !self.settled_modules_act()? {
                break;
            }
        }
        if self.machine.kernel.has_postponed() {
            self.machine.run_postponed_processes()?;
            self.machine.pass_inputs();
            if self.needs_solution() {
                return self.instant(time);
            }
        }
        self.expects_restart = self.restarts > 0 && time > 0;
        self.chatter.inspect(self.machine, has_reacted || self.restarts > 0)?;
        if let Some(horizon) = &mut self.horizon {
            horizon.note(0.0, &[]);
        }
        self.rows.write_instant(self.machine, self.restarts > 0)
    }

    /// Runs the data-flow modules that read quantities. Tells whether they call for another cycle.
    fn settled_modules_act(&mut self) -> Result<bool, Halt> {
        while self.machine.run_settled_clusters()? {
            self.machine.pass_inputs();
            if self.machine.kernel.has_delta() || self.needs_solution() {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn restart(&mut self) -> Result<(), Halt> {
        if self.restarts == 0 {
            self.rows.write_before_jump(self.machine)?;
        }
        self.restarts += 1;
        if self.restarts > MOST_RESTARTS_AT_ONE_TIME
            && let Some(diagnostic) = chatter::standstill(self.machine)
        {
            return Err(diagnostic.into());
        }
        match self.machine.restart() {
            // The signals may be passing through a state that has no solution.
            Err(Halt::Fault(fault))
                if fault.code != "limit-exceeded" && self.machine.kernel.has_delta() =>
            {
                Ok(())
            }
            result => result,
        }
    }
}
