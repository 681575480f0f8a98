//! Runs the functions of equations on numbers, where the solver cannot do without the interpreter.

use amsel_analog::{FunctionId, Host};

use super::plan::Emitter;
use crate::{
    ir::{Width, Word, word},
    machine::{Address, Halt, Machine},
};

/// Something about the values that a function emits. It takes time, frequency, and then its `arguments`.
pub(super) struct HostFunction {
    pub(super) emitter: Emitter,
    pub(super) arguments: Vec<Argument>,
    pub(super) outcome: Outcome,
}

#[derive(Clone, Copy)]
pub(super) enum Outcome {
    /// One of a fixed number.
    Value {
        index: usize,
        count: usize,
    },
    /// One of a number that varies, or else zero.
    ValueIfAny(usize),
    Count,
}

impl Outcome {
    fn of(self, emitted: &[f64]) -> Option<f64> {
        match self {
            Self::Value { index, count } => (emitted.len() == count).then(|| emitted[index]),
            Self::ValueIfAny(index) => Some(emitted.get(index).copied().unwrap_or(0.0)),
            Self::Count => Some(emitted.len() as f64),
        }
    }
}

#[derive(Clone, Copy)]
pub(super) struct Argument {
    pub(super) address: Address,
    pub(super) width: Width,
    pub(super) is_real: bool,
    pub(super) is_continuous: bool,
}

const TIME: usize = 0;
const FREQUENCY: usize = 1;
const FIRST_ARGUMENT: usize = 2;

/// Newton iterations between two looks at the clock.
const POLL_INTERVAL: u32 = 8;

pub(super) struct MachineHost<'m, 'a> {
    machine: &'m mut Machine<'a>,
    functions: &'m [HostFunction],
    polls: u32,
    /// Why the solver was told to stop.
    pub(super) halt: Option<Halt>,
}

impl<'m, 'a> MachineHost<'m, 'a> {
    pub(super) fn new(machine: &'m mut Machine<'a>, functions: &'m [HostFunction]) -> Self {
        Self { machine, functions, polls: 0, halt: None }
    }

    fn evaluate(&mut self, function: &HostFunction, values: &[f64]) -> Option<f64> {
        let machine = &mut *self.machine;
        let mut saved = Vec::with_capacity(function.arguments.len());
        for (argument, &value) in function.arguments.iter().zip(&values[FIRST_ARGUMENT..]) {
            saved.push(machine.memory.load(argument.address, argument.width).ok()?);
            let value = if argument.is_real { word(value) } else { value as Word };
            machine.memory.store(argument.address, argument.width, value).ok()?;
        }
        machine.analog.trial_frequency = values[FREQUENCY];
        let result = machine
            .run_muted(&function.emitter, values[TIME])
            .map(|emitted| function.outcome.of(emitted));
        machine.analog.trial_frequency = 0.0;
        for (argument, value) in function.arguments.iter().zip(saved).rev() {
            machine.memory.store(argument.address, argument.width, value).ok()?;
        }
        match result {
            // An error at a trial point only means that the solution lies elsewhere.
            Err(Halt::Fault(fault)) if fault.code != "limit-exceeded" => None,
            Err(Halt::Failed) => None,
            Err(halt) => self.halt.replace(halt).and(None),
            Ok(value) => value,
        }
    }
}

impl Host for MachineHost<'_, '_> {
    fn call(
        &mut self,
        id: FunctionId,
        values: &[f64],
        gradient: Option<&mut [f64]>,
    ) -> Option<f64> {
        let function = self.functions.get(id.0 as usize).filter(|_| self.halt.is_none())?;
        let value = self.evaluate(function, values)?;
        let mut shifted = values.to_vec();
        for (index, slope) in gradient.into_iter().flatten().enumerate() {
            if index != TIME
                && (index == FREQUENCY || !function.arguments[index - FIRST_ARGUMENT].is_continuous)
            {
                continue;
            }
            // A central difference, or a one-sided one at the edge of the function's domain.
            let step = f64::EPSILON.cbrt()
                * values[index].abs().max(if index == TIME { 1e-9 } else { 1e-3 });
            let [above, below] = [step, -step].map(|step| {
                shifted[index] = values[index] + step;
                self.evaluate(function, &shifted).map_or((0.0, value), |value| (step, value))
            });
            shifted[index] = values[index];
            *slope =
                if above.0 == below.0 { 0.0 } else { (above.1 - below.1) / (above.0 - below.0) };
        }
        Some(value)
    }

    fn is_cancelled(&mut self) -> bool {
        self.polls += 1;
        if self.polls.is_multiple_of(POLL_INTERVAL)
            && let Err(trap) = self.machine.poll(self.machine.kernel.now)
        {
            self.halt = Some(self.machine.halt_at_top(trap));
        }
        self.halt.is_some()
    }
}

impl Machine<'_> {
    /// What a function emits at `time`, with its quantities as memory holds them.
    pub(super) fn run_emitter(&mut self, emitter: &Emitter, time: f64) -> Result<&[f64], Halt> {
        let region = std::mem::replace(&mut self.region, emitter.site.region);
        let (mark, stand_ins) = (self.arena.mark(), self.kernel.stand_in_mark());
        self.analog.emitted.clear();
        self.analog.trial_time = Some(time);
        let result = self.call(emitter.function, &[emitter.frame]);
        self.analog.trial_time = None;
        self.arena.release(mark);
        self.kernel.release_stand_ins(stand_ins);
        self.region = region;
        result.map(|_| &self.analog.emitted[..])
    }

    pub(super) fn run_muted(&mut self, emitter: &Emitter, time: f64) -> Result<&[f64], Halt> {
        let was_muted = std::mem::replace(&mut self.is_muted, true);
        let result = self.run_emitter(emitter, time).map(drop);
        self.is_muted = was_muted;
        result.map(|()| &self.analog.emitted[..])
    }
}
