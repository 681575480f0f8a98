//! The worldline semantics, made executable. It shares no code and no method with the engine.
//!
//! A worldline gives the state at every time, past and projected. A send rewrites a signal's part
//! of it from some time on, and a break a quantity's from the next delta. Between such points the
//! quantities follow their equations, here by small Runge-Kutta steps.

use super::language::{Condition, Expr, Program, START, Statement, VARIABLES};

/// In seconds. Events at whole seconds never fall on a sample but the first.
pub(super) const STOP: f64 = 20.5;
pub(super) const SAMPLE_STEP: f64 = 0.73;

/// Times are whole femtoseconds, so that two delays from one crossing can end together.
type Femtoseconds = i64;
const SECOND: Femtoseconds = 1_000_000_000_000_000;
const MESH: Femtoseconds = SECOND / 500;
/// A decision closer than this, in seconds or in value, could go either way numerically.
const MARGIN: f64 = 1e-3;

#[derive(Default)]
pub(super) struct Trace {
    pub(super) waveforms: Vec<(String, Vec<f64>)>,
    pub(super) is_delicate: bool,
    /// How many waits a quantity ended.
    pub(super) crossings: u32,
}

struct World<'p> {
    program: &'p Program,
    now: Femtoseconds,
    signals: Vec<f64>,
    /// For each signal, the later points of its worldline. One at `now` is in the next delta.
    projected: Vec<Vec<(Femtoseconds, f64)>>,
    quantities: Vec<f64>,
    breaks: Vec<(usize, f64)>,
    trace: Trace,
}

struct Process<'p> {
    body: &'p [Statement],
    variables: [f64; VARIABLES],
    /// What is left to do, the next statement last.
    continuation: Vec<&'p Statement>,
    /// The signal waited on, its value then, and the condition.
    wait: Option<(usize, f64, &'p Condition)>,
}

fn seconds(time: Femtoseconds) -> f64 {
    time as f64 / SECOND as f64
}

impl<'p> World<'p> {
    fn value(&self, expr: &Expr, variables: &[f64], quantities: &[f64]) -> f64 {
        match expr {
            Expr::Constant(value) => *value,
            Expr::Variable(index) => variables[*index],
            Expr::Signal(index) => self.signals[*index],
            Expr::Quantity(index) => quantities[*index],
            Expr::Sum(a, b) => {
                self.value(a, variables, quantities) + self.value(b, variables, quantities)
            }
            Expr::Product(a, b) => {
                self.value(a, variables, quantities) * self.value(b, variables, quantities)
            }
        }
    }

    fn holds(&mut self, condition: &Condition, variables: &[f64]) -> bool {
        match condition {
            Condition::False => false,
            Condition::Less(a, b) => {
                let [a, b] = [a, b].map(|side| self.value(side, variables, &self.quantities));
                self.trace.is_delicate |= (a - b).abs() < MARGIN;
                a < b
            }
            Condition::Side { quantity, level, is_above } => {
                (self.quantities[*quantity] > *level) == *is_above
            }
            Condition::And(a, b) => self.holds(a, variables) && self.holds(b, variables),
        }
    }

    /// Runs a process up to its next wait, if the one that it is in has ended.
    fn resume(&mut self, process: &mut Process<'p>) -> bool {
        if process.wait.is_some_and(|(on, held, until)| {
            self.signals[on] == held && !self.holds(until, &process.variables)
        }) {
            return false;
        }
        loop {
            let Some(statement) = process.continuation.pop() else {
                process.continuation.extend(process.body.iter().rev());
                continue;
            };
            let value = |expr| self.value(expr, &process.variables, &self.quantities);
            match statement {
                Statement::Assign(variable, expr) => process.variables[*variable] = value(expr),
                Statement::Send { signal, value: expr, delay } => {
                    let point = (self.now + Femtoseconds::from(*delay) * SECOND, value(expr));
                    self.projected[*signal].retain(|(time, _)| *time < point.0);
                    self.projected[*signal].push(point);
                }
                Statement::Break(quantity, expr) => self.breaks.push((*quantity, value(expr))),
                Statement::If(condition, then, otherwise) => {
                    let taken =
                        if self.holds(condition, &process.variables) { then } else { otherwise };
                    process.continuation.extend(taken.iter().rev());
                }
                Statement::While(condition, body) if self.holds(condition, &process.variables) => {
                    process.continuation.extend([statement].into_iter().chain(body.iter().rev()));
                }
                Statement::While(..) => {}
                Statement::Wait { on, until } => {
                    process.wait = Some((*on, self.signals[*on], until));
                    return true;
                }
            }
        }
    }

    /// Runs the deltas of the present time.
    fn settle(&mut self, processes: &mut [Process<'p>]) {
        loop {
            for (signal, projected) in self.signals.iter_mut().zip(&mut self.projected) {
                if projected.first().is_some_and(|(time, _)| *time == self.now) {
                    *signal = projected.remove(0).1;
                }
            }
            for (quantity, value) in self.breaks.drain(..) {
                self.quantities[quantity] = value;
            }
            if processes
                .iter_mut()
                .map(|process| self.resume(process))
                .filter(|has_run| *has_run)
                .count()
                == 0
            {
                return;
            }
        }
    }

    fn slopes(&self, quantities: &[f64]) -> Vec<f64> {
        self.program
            .quantities
            .iter()
            .map(|quantity| self.value(&quantity.derivative, &[], quantities))
            .collect()
    }

    /// The quantities a short time ahead.
    fn relaxed(&self, ahead: Femtoseconds) -> Vec<f64> {
        let moved = |slopes: &[f64], part: f64| -> Vec<f64> {
            self.quantities
                .iter()
                .zip(slopes)
                .map(|(value, slope)| value + part * seconds(ahead) * slope)
                .collect()
        };
        let k1 = self.slopes(&self.quantities);
        let k2 = self.slopes(&moved(&k1, 0.5));
        let k3 = self.slopes(&moved(&k2, 0.5));
        let k4 = self.slopes(&moved(&k3, 1.0));
        moved(
            &(0..k1.len())
                .map(|i| (k1[i] + 2.0 * k2[i] + 2.0 * k3[i] + k4[i]) / 6.0)
                .collect::<Vec<_>>(),
            1.0,
        )
    }

    /// Moves on to `limit`, or to just past an earlier crossing of one of the levels.
    fn advance(&mut self, limit: Femtoseconds, levels: &[(usize, f64)]) -> bool {
        let has_crossed = |world: &Self, ahead| {
            let later = world.relaxed(ahead);
            levels.iter().any(|&(quantity, level)| {
                (later[quantity] > level) != (world.quantities[quantity] > level)
            })
        };
        let (mut before, mut ahead) = (0, limit - self.now);
        let is_crossing = has_crossed(self, ahead);
        while is_crossing && ahead - before > 1 {
            let middle = before.midpoint(ahead);
            if has_crossed(self, middle) { ahead = middle } else { before = middle }
        }
        (self.quantities, self.now) = (self.relaxed(ahead), self.now + ahead);
        let slopes = self.slopes(&self.quantities);
        let grazes = |&(quantity, level): &(usize, f64)| {
            (self.quantities[quantity] - level).abs() < MARGIN && slopes[quantity].abs() < 0.05
        };
        self.trace.is_delicate |= levels.iter().any(grazes);
        is_crossing
    }

    fn sample(&mut self) {
        for ((_, waveform), value) in
            self.trace.waveforms.iter_mut().zip(self.signals.iter().chain(&self.quantities))
        {
            waveform.push(*value);
        }
    }
}

pub(super) fn run(program: &Program) -> Trace {
    let names = (0..program.signals)
        .map(|index| format!("g{index}"))
        .chain((0..program.quantities.len()).map(|index| format!("q{index}")));
    let mut world = World {
        program,
        now: 0,
        signals: vec![0.0; program.signals],
        projected: vec![Vec::new(); program.signals],
        quantities: program.quantities.iter().map(|quantity| quantity.initial).collect(),
        breaks: Vec::new(),
        trace: Trace {
            waveforms: names.map(|name| (name, Vec::new())).collect(),
            ..Trace::default()
        },
    };
    let start =
        |body| Process { body, variables: [0.0; VARIABLES], continuation: Vec::new(), wait: None };
    let mut processes: Vec<_> = program.processes.iter().map(|body| start(body)).collect();
    let (first, step) = (
        Femtoseconds::from(START) * SECOND,
        (SAMPLE_STEP * 1e3).round() as Femtoseconds * (SECOND / 1000),
    );
    let (mut next_sample, mut last_point) = (0, 0);
    while seconds(next_sample) <= STOP {
        let levels: Vec<_> = processes
            .iter()
            .filter_map(|process| process.wait)
            .flat_map(|(.., until)| until.levels())
            .collect();
        let events = world.projected.iter().filter_map(|projected| Some(projected.first()?.0));
        let event =
            events.chain((world.now < first).then_some(first)).min().unwrap_or(Femtoseconds::MAX);
        let is_crossing = world.advance(event.min(next_sample).min(world.now + MESH), &levels);
        world.trace.crossings += u32::from(is_crossing);
        if is_crossing || world.now == event {
            world.settle(&mut processes);
        }
        if is_crossing || world.now == event || world.now == next_sample {
            world.trace.is_delicate |= world.now > 0 && seconds(world.now - last_point) < MARGIN;
            last_point = world.now;
        }
        if world.now == next_sample {
            world.sample();
            next_sample += step;
        }
    }
    world.trace
}
