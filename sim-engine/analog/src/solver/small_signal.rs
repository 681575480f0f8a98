//! AC and noise analysis: `(G + jω·D·Q)·X = -(∂F/∂s + jω·D·∂q/∂s)·S` for the sources `S`.

use std::f64::consts::{PI, TAU};

use amsel_numerics::Lu;

use super::Solver;
use crate::builder::model::{Recall, Source};
use crate::graph::{Gradients, Node, Op, Reads};
use crate::{Complex64, Failure, Host, ObservedId, SourceId};

/// How some observed values answer to each source at one frequency. They are known by their
/// positions in the request.
#[derive(Clone, Debug, Default)]
pub struct Gains {
    gains: Vec<Vec<Complex64>>,
    /// For each source, its phasor and its noise per root hertz.
    strengths: Vec<(Complex64, f64)>,
}

impl Gains {
    pub fn gain(&self, output: usize, source: SourceId) -> Complex64 {
        self.gains[output][source.index()]
    }

    /// To all spectrum sources together.
    pub fn response(&self, output: usize) -> Complex64 {
        self.gains[output].iter().zip(&self.strengths).map(|(gain, source)| gain * source.0).sum()
    }

    /// What one source adds, in the output's unit per root hertz.
    pub fn noise(&self, output: usize, source: SourceId) -> Complex64 {
        self.gain(output, source) * self.strengths[source.index()].1
    }
}

/// A system linearised at its quiescent point. Frequencies are in hertz.
#[derive(Debug)]
pub struct SmallSignal<'a> {
    solver: &'a mut Solver,
    lu: Lu<Complex64>,
    entries: Vec<Complex64>,
    /// The derivatives by the sources: a row (or, after those, a state), a source and the slope.
    drives: Vec<(usize, usize, Node)>,
    /// The derivatives of the observed nodes by the unknowns, derivatives and sources.
    observers: Gradients,
    /// Every node whose value is needed, and the values of all nodes.
    roots: Vec<Node>,
    values: Vec<f64>,
    reads_frequency: bool,
}

impl Solver {
    /// Linearises at the quiescent solution, with the inputs as they have been set since.
    pub fn small_signal(&mut self, host: &mut dyn Host) -> SmallSignal<'_> {
        self.apply_inputs();
        let (model, rows) = (&mut self.system.model, &self.system.reduction.rows);
        let residuals = rows.iter().map(|&row| model.equations[row].residual);
        let driven: Vec<_> =
            residuals.chain(model.states.iter().map(|state| state.value)).collect();
        let gradients = Gradients::new(&mut model.graph, driven.iter().copied(), Reads::SOURCE);
        let mut drives = Vec::new();
        for (row, &node) in driven.iter().enumerate() {
            for &(leaf, slope) in gradients.of(node) {
                if let Op::Source(source) = model.graph.op(leaf) {
                    drives.push((row, source.index(), slope));
                }
            }
        }
        let variables = Reads::SOLUTION.or(Reads::SOURCE);
        let observers = Gradients::new(&mut model.graph, model.observed.iter().copied(), variables);

        let slopes =
            model.observed.iter().flat_map(|&node| observers.of(node)).map(|entry| entry.1);
        let strengths = model.sources.iter().flat_map(|source| match *source {
            Source::Spectrum { magnitude, phase } => [magnitude, phase],
            Source::Noise { power } => [power; 2],
        });
        let roots: Vec<_> =
            slopes.chain(strengths).chain(drives.iter().map(|drive| drive.2)).collect();
        let reads_frequency =
            roots.iter().chain(&driven).any(|&n| model.graph.reads(n, Reads::FREQUENCY));
        let mut small_signal = SmallSignal {
            lu: Lu::new(self.system.jacobian.g.pattern.clone()),
            entries: Vec::new(),
            solver: self,
            drives,
            observers,
            roots,
            values: Vec::new(),
            reads_frequency,
        };
        small_signal.linearise(host, 0.0);
        small_signal
    }
}

impl SmallSignal<'_> {
    /// The response of all observed values to the spectrum sources, by [`ObservedId::index`].
    pub fn ac(&mut self, host: &mut dyn Host, frequency: f64) -> Result<Vec<Complex64>, Failure> {
        let s = self.factor(host, frequency)?;
        let Solver { system, evaluator, .. } = &*self.solver;
        let (jacobian, size) = (&system.jacobian, system.size());
        let value = |node: Node| self.values[node.index()];
        let amplitude = |source: usize| match system.model.sources[source] {
            Source::Spectrum { magnitude, phase } => {
                Complex64::from_polar(value(magnitude), value(phase))
            }
            Source::Noise { .. } => Complex64::ZERO,
        };
        let mut driven = vec![Complex64::ZERO; size + system.state_count()];
        for &(row, source, slope) in &self.drives {
            driven[row] += value(slope) * amplitude(source);
        }
        let (right, states) = driven.split_at_mut(size);
        for (row, entry) in right.iter_mut().enumerate() {
            *entry = -*entry - s * product(&jacobian.d.pattern, &evaluator.d, row, states);
        }
        // A step of refinement recovers what the reused pivots may have lost.
        let mut unknowns = right.to_vec();
        self.lu.solve(&mut unknowns);
        for (row, entry) in right.iter_mut().enumerate() {
            *entry -= product(&jacobian.g.pattern, &self.entries, row, &unknowns);
        }
        self.lu.solve(right);
        unknowns.iter_mut().zip(&*right).for_each(|(unknown, correction)| *unknown += correction);
        for (state, entry) in states.iter_mut().enumerate() {
            *entry += product(&jacobian.q.pattern, &evaluator.q, state, &unknowns);
        }

        let response = |&(leaf, slope): &(Node, Node)| {
            value(slope)
                * match system.model.graph.op(leaf) {
                    Op::Unknown(id) => unknowns[system.column_of[id.index()]],
                    Op::Derivative(state) => s * states[state.index()],
                    Op::Source(source) => amplitude(source.index()),
                    _ => Complex64::ZERO,
                }
        };
        let observed = system.model.observed.iter();
        Ok(observed.map(|&node| self.observers.of(node).iter().map(response).sum()).collect())
    }

    /// One transposed solve for each output gives the gain from every source.
    pub fn gains(
        &mut self,
        host: &mut dyn Host,
        frequency: f64,
        outputs: &[ObservedId],
    ) -> Result<Gains, Failure> {
        let s = self.factor(host, frequency)?;
        let gains = outputs.iter().map(|&output| self.gains_to(output, s)).collect();
        let value = |node: Node| self.values[node.index()];
        let strengths = self.solver.system.model.sources.iter().map(|source| match *source {
            Source::Spectrum { magnitude, phase } => {
                (Complex64::from_polar(value(magnitude), value(phase)), 0.0)
            }
            Source::Noise { power } => (Complex64::ZERO, value(power).abs().sqrt()),
        });
        Ok(Gains { gains, strengths: strengths.collect() })
    }

    fn gains_to(&mut self, output: ObservedId, s: Complex64) -> Vec<Complex64> {
        let Solver { system, evaluator, .. } = &*self.solver;
        let (jacobian, size) = (&system.jacobian, system.size());
        let value = |node: Node| self.values[node.index()];
        // How the output answers to each source, and to a unit added to each row and each state.
        let mut gains = vec![Complex64::ZERO; system.model.sources.len()];
        let mut answers = vec![Complex64::ZERO; size + system.state_count()];
        let (rows, states) = answers.split_at_mut(size);
        for &(leaf, slope) in self.observers.of(system.model.observed[output.index()]) {
            match system.model.graph.op(leaf) {
                Op::Unknown(id) => rows[system.column_of[id.index()]] -= value(slope),
                Op::Source(source) => gains[source.index()] += value(slope),
                Op::Derivative(state) => {
                    states[state.index()] += s * value(slope);
                    for entry in jacobian.q.pattern.entries(state.index()) {
                        rows[jacobian.q.pattern.column(entry)] -=
                            s * value(slope) * evaluator.q[entry];
                    }
                }
                _ => {}
            }
        }
        self.lu.solve_transposed(rows);
        for (row, answer) in rows.iter().enumerate() {
            for entry in jacobian.d.pattern.entries(row) {
                states[jacobian.d.pattern.column(entry)] += s * answer * evaluator.d[entry];
            }
        }
        for &(row, source, slope) in &self.drives {
            gains[source] += answers[row] * value(slope);
        }
        gains
    }

    fn linearise(&mut self, host: &mut dyn Host, frequency: f64) {
        let Solver { system, evaluator, point, .. } = &mut *self.solver;
        evaluator.slots[system.program.layout.frequency] = frequency;
        evaluator.refresh(system, host);
        evaluator.set_time(system, host, 0.0);
        evaluator.lift_limits();
        evaluator.evaluate(system, host, point);
        evaluator.differentiate(system, host);
        self.values = self.solver.evaluate(host, self.roots.iter().copied());
    }

    /// Factors the matrix at `frequency`, and returns jω.
    fn factor(&mut self, host: &mut dyn Host, frequency: f64) -> Result<Complex64, Failure> {
        if host.is_cancelled() {
            return Err(Failure::Cancelled);
        }
        if self.reads_frequency {
            self.linearise(host, frequency);
        }
        let Solver { system, evaluator, .. } = &*self.solver;
        let s = Complex64::new(0.0, TAU * frequency);
        self.entries.clear();
        self.entries.extend(evaluator.g.iter().zip(&evaluator.storage).map(|(g, c)| g + s * c));
        for memory in &system.model.memories {
            let row = system.reduction.rows.partition_point(|&row| row < memory.equation);
            let (numerator, denominator) = transfer(&memory.recall, frequency);
            for (unknown, value) in [(memory.output, denominator), (memory.operand, -numerator)] {
                let entry = system.jacobian.g.pattern.find(row, system.column_of[unknown.index()]);
                entry.into_iter().for_each(|entry| self.entries[entry] = value);
            }
        }
        let mut outcome = self.lu.factor(&self.entries);
        if outcome.is_err() {
            system.jacobian.shunts.iter().for_each(|shunt| self.entries[shunt.entry] += 1e-12);
            outcome = self.lu.factor(&self.entries);
        }
        self.solver.statistics.factorisations += 1;
        outcome.map(|()| s).map_err(|at| Failure::Singular {
            time: 0.0,
            part: self.solver.suspects(host, &[at.row], &[at.column], true),
        })
    }
}

impl Drop for SmallSignal<'_> {
    fn drop(&mut self) {
        self.solver.evaluator.slots[self.solver.system.program.layout.frequency] = 0.0;
    }
}

/// One row of a matrix times `vector`.
fn product<T: Copy>(
    pattern: &amsel_numerics::Pattern,
    entries: &[T],
    row: usize,
    vector: &[Complex64],
) -> Complex64
where
    Complex64: std::ops::Mul<T, Output = Complex64>,
{
    pattern.entries(row).map(|entry| vector[pattern.column(entry)] * entries[entry]).sum()
}

/// The numerator and the denominator of an operator's frequency response.
fn transfer(recall: &Recall, frequency: f64) -> (Complex64, Complex64) {
    let delay = |time: f64| Complex64::cis(-TAU * frequency * time);
    match recall {
        Recall::Delay(time) => (delay(*time), Complex64::ONE),
        Recall::Sampled { numerator, denominator, period, .. } => {
            let polynomial = |coefficients: &[f64]| {
                coefficients.iter().rev().fold(Complex64::ZERO, |sum, c| sum * delay(*period) + c)
            };
            let angle = PI * frequency * period;
            let hold = delay(period / 2.0) * if angle == 0.0 { 1.0 } else { angle.sin() / angle };
            (hold * polynomial(numerator), polynomial(denominator))
        }
    }
}
