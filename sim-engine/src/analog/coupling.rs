//! The solver as the run sees it: signals go in, values and threshold crossings come out.

use std::hash::BuildHasher;

use amsel_analog::{
    Break, BreakId, Failure, Host, InputId, ObservedId, Quiescence, Solver, SourceId, ThresholdId,
};
use amsel_analysis::Diagnostic;
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::{
    failure::Names,
    formation::number,
    host::{HostFunction, MachineHost},
    plan::{Emitter, Site, Span, reals},
    snapshot::Snapshot,
    turns::Turns,
    violations::Violations,
};
use crate::{
    ir::{Width, real, word},
    machine::{Address, Halt, Machine, Trap},
};

pub(crate) struct Coupling {
    pub(crate) solver: Solver,
    pub(super) host_functions: Vec<HostFunction>,
    pub(super) names: Names,
    pub(super) inputs: Vec<Input>,
    /// The inputs that are variables, whose changes nothing announces.
    pub(super) variables: Vec<u32>,
    pub(super) host_variables: Snapshot,
    pub(super) thresholds: Vec<Threshold>,
    pub(super) thresholds_by_id: FxHashMap<ThresholdId, Vec<usize>>,
    pub(crate) observed: FxHashMap<Address, ObservedId>,
    pub(super) breakable: FxHashMap<(Address, Address), BreakId>,
    pub(crate) noise_sources: Vec<SourceId>,
    /// The source that carries the small-signal value of each data-flow signal.
    pub(crate) injections: Vec<(Address, SourceId)>,
    pub(crate) has_spectrum: bool,
    pub(super) checked: Vec<(Emitter, Violations)>,
    pub(super) turns: Vec<Turns>,

    /// The thresholds whose signals a process has set since the solver last took in inputs.
    pub(super) aimed: Vec<usize>,
    pub(super) breaks: Vec<Break>,
    pub(crate) has_break: bool,
    pub(crate) has_new_inputs: bool,
    /// Before that, quantities have their initial values.
    pub(crate) has_solution: bool,
    /// The thresholds whose signals were set since the run last looked, with their new values.
    pub(crate) flipped: Vec<(usize, bool)>,
}

pub(super) struct Input {
    pub(super) id: InputId,
    pub(super) address: Address,
    pub(super) width: Width,
    pub(super) is_real: bool,
}

pub(super) struct Threshold {
    pub(super) id: ThresholdId,
    pub(super) signal: Address,
    /// The value that the signal has, or will have in the next cycle.
    pub(super) is_above: bool,
    /// It has yet to be aimed, so its signal means nothing.
    pub(super) is_idle: bool,
    pub(super) site: Site,
}

impl Machine<'_> {
    /// Lends out the solver with a host for it. Gives the default in a digital design.
    pub(crate) fn with_solver<T: Default>(
        &mut self,
        work: impl FnOnce(&mut Solver, &mut dyn Host) -> Result<T, Failure>,
    ) -> Result<T, Halt> {
        let Some(mut coupling) = self.analog.coupling.take() else { return Ok(T::default()) };
        let mut host = MachineHost::new(self, &coupling.host_functions);
        let result = work(&mut coupling.solver, &mut host);
        let result = match host.halt {
            Some(halt) => Err(halt),
            None => result.map_err(|failure| self.explain(&coupling.names, failure)),
        };
        self.analog.coupling = Some(coupling);
        result
    }

    /// Hands the solver the signals that have changed.
    pub(crate) fn pass_inputs(&mut self) {
        let Some(coupling) = &mut self.analog.coupling else { return };
        for index in self.kernel.touched_inputs.drain(..).chain(coupling.variables.iter().copied())
        {
            let input = &coupling.inputs[index as usize];
            let value =
                number(self.memory.load(input.address, input.width).unwrap_or(0), input.is_real);
            coupling.has_new_inputs |= coupling.solver.set_input(input.id, value);
        }
        coupling.has_break |= coupling.host_variables.renew(&self.memory);
    }

    /// A hash of all that the equations read of the digital side.
    pub(crate) fn fingerprint_inputs(&self) -> u64 {
        let inputs = self.analog.coupling.iter().flat_map(|coupling| &coupling.inputs);
        let values: Vec<_> =
            inputs.map(|input| self.memory.load(input.address, input.width).ok()).collect();
        FxBuildHasher.hash_one(values)
    }

    /// Schedules an event on each `'above` that the solver has just flipped, or on `all` that
    /// disagree with it.
    fn pass_thresholds(&mut self, all: bool) {
        let Some(coupling) = self.analog.coupling.as_deref_mut() else { return };
        let flipped = coupling
            .solver
            .flipped()
            .iter()
            .filter_map(|id| coupling.thresholds_by_id.get(id))
            .flatten()
            .copied();
        let others =
            coupling.aimed.drain(..).chain(0..if all { coupling.thresholds.len() } else { 0 });
        for index in flipped.chain(others) {
            let threshold = &mut coupling.thresholds[index];
            if !threshold.is_idle && threshold.is_above != coupling.solver.is_above(threshold.id) {
                threshold.is_above ^= true;
                self.kernel.set_next(threshold.signal, threshold.is_above.into());
                coupling.flipped.push((index, threshold.is_above));
            }
        }
    }

    /// Tells whether there is a quiescent point. Initial conditions stay for the next attempt.
    pub(crate) fn solve_quiescent(&mut self) -> Result<bool, Halt> {
        let Some(coupling) = &mut self.analog.coupling else { return Ok(true) };
        (coupling.has_break, coupling.has_new_inputs) = (false, false);
        let breaks = coupling.breaks.clone();
        let is_found = self.with_solver(|solver, host| {
            Ok(solver.solve_quiescent(host, &breaks)? == Quiescence::Found)
        });
        // A wrong count is the plainer cause.
        let is_found = is_found.or_else(|halt| self.check_digital_turns().and(Err(halt)))?;
        self.analog.coupling.iter_mut().for_each(|coupling| coupling.has_solution = true);
        self.pass_thresholds(true);
        Ok(is_found)
    }

    /// Drops the initial conditions, and asks for the restart that begins the time domain.
    pub(crate) fn leave_quiescent_domain(&mut self) {
        if let Some(coupling) = &mut self.analog.coupling {
            coupling.breaks.clear();
            coupling.has_break = true;
        }
    }

    /// Solves anew at the present time. After a failure the request stands, as it does after a jump
    /// that the next delta cycles may yet prevent.
    pub(crate) fn restart(&mut self) -> Result<(), Halt> {
        let Some(coupling) = &mut self.analog.coupling else { return Ok(()) };
        (coupling.has_break, coupling.has_new_inputs) = (false, true);
        let mut breaks = std::mem::take(&mut coupling.breaks);
        let time = self.program.tick.seconds(self.kernel.now);
        let is_passing = self.kernel.has_delta();
        let result = self.check_digital_turns().and_then(|()| {
            self.with_solver(|solver, host| solver.restart_with(host, time, &breaks, is_passing))
        });
        if let Some(coupling) = &mut self.analog.coupling {
            if let Ok(stands) = result {
                breaks.clear();
                coupling.has_new_inputs = !stands;
            }
            coupling.breaks = breaks;
        }
        result.map(|_| self.pass_thresholds(false))
    }

    /// Takes in new inputs without a restart if only thresholds read them, and tells whether it did.
    pub(crate) fn move_levels(&mut self) -> Result<bool, Halt> {
        let time = self.program.tick.seconds(self.kernel.now);
        let has_moved = self.analog.coupling.as_ref().is_some_and(|coupling| !coupling.has_break)
            && self.with_solver(|solver, host| Ok(solver.move_levels(host, time)))?;
        if has_moved {
            self.analog.coupling.iter_mut().for_each(|coupling| coupling.has_new_inputs = false);
            self.pass_thresholds(false);
        }
        Ok(has_moved)
    }

    pub(crate) fn pass_crossings(&mut self, time: f64) -> Result<(), Halt> {
        self.with_solver(|solver, host| {
            solver.pass_to(host, time);
            Ok(())
        })?;
        self.pass_thresholds(false);
        Ok(())
    }

    /// Brings the stored values of quantities up to date.
    pub(super) fn sample(&mut self, span: Span) -> Result<(), Trap> {
        if self.dataflow.is_running_freely() {
            let message = "a data-flow module cannot read a quantity from here yet";
            return Err(Trap::Unsupported(message.into()));
        }
        let time = self.analog.trial_time.unwrap_or(self.program.tick.seconds(self.kernel.now));
        for address in reals(span) {
            let Some(coupling) =
                self.analog.coupling.as_ref().filter(|coupling| coupling.has_solution)
            else {
                break;
            };
            let Some(&id) = coupling.observed.get(&address) else {
                // All that an equation names is observed, so this is a procedural's own copy.
                if self.analog.trial_time.is_some() {
                    continue;
                }
                return Err(Trap::Unsupported("a quantity cannot be read from here yet".into()));
            };
            // The solver may call back into a function, which leaves a time and values of its own.
            let (trial_time, emitted) =
                (self.analog.trial_time, std::mem::take(&mut self.analog.emitted));
            let value = self.with_solver(|solver, host| Ok(solver.value(host, id, time)))?;
            (self.analog.trial_time, self.analog.emitted) = (trial_time, emitted);
            self.memory.store(address, Width::Word, word(value))?;
        }
        Ok(())
    }

    pub(super) fn add_break(
        &mut self,
        selector: Address,
        quantity: Span,
        values: Address,
    ) -> Result<(), Trap> {
        let Some(coupling) = &mut self.analog.coupling else { return Ok(()) };
        for address in reals(quantity) {
            let offset = address - quantity.0;
            let Some(&element) = coupling.breakable.get(&(selector + offset, address)) else {
                return Err(Trap::Unsupported(
                    "a break on this quantity cannot be simulated from here yet".into(),
                ));
            };
            let value = real(self.memory.load(values + offset, Width::Word)?);
            coupling.breaks.push(Break { element, value });
        }
        Ok(())
    }

    /// Counts the equations at a solution point, and runs their assertions and range checks.
    pub(crate) fn check_equations(&mut self, time: f64) -> Result<(), Halt> {
        self.check_turns_at(time)?;
        let Some(coupling) =
            self.analog.coupling.as_mut().filter(|coupling| !coupling.checked.is_empty())
        else {
            return Ok(());
        };
        let mut checked = std::mem::take(&mut coupling.checked);
        let (now, reached) = (self.kernel.now, self.program.tick.at_or_after(time));
        self.kernel.now = reached.max(now);
        for (emitter, violations) in &mut checked {
            violations.start_point();
            self.analog.violations = Some(std::mem::take(violations));
            let result = self.run_emitter(emitter, time).map(drop);
            *violations = self.analog.violations.take().unwrap_or_default();
            result?;
        }
        self.kernel.now = now;
        self.analog
            .coupling
            .iter_mut()
            .for_each(|coupling| coupling.checked = std::mem::take(&mut checked));
        Ok(())
    }

    /// An `event-chatter` error at a threshold. `fault` follows its name.
    pub(crate) fn chatter(&self, threshold: usize, fault: &str) -> Option<Diagnostic> {
        let Threshold { signal, site, .. } = self.analog.coupling.as_ref()?.thresholds[threshold];
        let name = self.describe(signal, 1).name;
        Some(self.diagnostic("event-chatter", site.loc, site.region, &format!("`{name}` {fault}")))
    }
}
