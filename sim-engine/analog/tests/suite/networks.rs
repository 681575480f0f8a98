//! Seeded random networks, with loops of capacitors, cuts of inductors, diodes and switches. Each
//! must be solved, must account for its energy, and must agree with itself at a tight tolerance.

use amsel_analog::*;

use crate::bench::Bench;
use crate::expression::*;

const STOP: f64 = 2e-3;

struct Dice(u64);

impl Dice {
    fn uniform(&mut self) -> f64 {
        self.0 =
            self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (self.0 >> 11) as f64 / (1u64 << 53) as f64
    }

    fn below(&mut self, count: usize) -> usize {
        (self.uniform() * count as f64) as usize
    }

    fn between(&mut self, low: f64, high: f64) -> f64 {
        low * (high / low).powf(self.uniform())
    }
}

/// The energy stored at some times, and how much of that supplied is missing at the end.
fn run(seed: u64, reltol: f64) -> Result<(Vec<f64>, f64), Failure> {
    let mut dice = Dice(seed.wrapping_mul(0x9e37_79b9_7f4a_7c15));
    let nodes: Vec<_> =
        [GROUND].into_iter().chain((0..3 + dice.below(6)).map(|_| terminal())).collect();
    let [(control, is_closed), (level, target)] = [0.0; 2].map(input);
    let edge = dice.between(1e-9, 1e-4);
    let drive = dice.between(1.0, 100.0)
        * (sine(dice.between(300.0, 3e3)) + target.map(|b, x| b.ramp(x, edge, edge).unwrap()));
    let supplied = -drive * source(nodes[1], GROUND, drive);
    let (mut stored, mut lost) = (GROUND, GROUND);
    for k in 2..2 * nodes.len() + 1 {
        // The first elements span all nodes.
        let plus = if k < nodes.len() { k } else { 1 + dice.below(nodes.len() - 1) };
        let (plus, minus) = (nodes[plus], nodes[dice.below(plus)]);
        let (v, resistance) = (plus - minus, dice.between(1.0, 1e4));
        match dice.below(6) {
            0 | 1 => {
                let capacitance = dice.between(1e-8, 1e-5);
                capacitor(plus, minus, capacitance);
                stored = stored + 0.5 * capacitance * v * v;
            }
            2 => {
                let (middle, inductance) = (terminal(), dice.between(1e-3, 1e-1));
                let i = inductor(plus, middle, inductance);
                lost = lost + (middle - minus) * resistor(middle, minus, 1.0 + 0.1 * resistance);
                stored = stored + 0.5 * inductance * i * i;
            }
            3 => lost = lost + v * resistor(plus, minus, resistance),
            4 => lost = lost + v * resistor(plus, minus, is_closed.select(0.1, 1e7)),
            _ => {
                let middle = terminal();
                diode(middle, minus);
                lost = lost
                    + v * (resistor(plus, middle, 0.01 * resistance) + resistor(plus, minus, 1e7));
            }
        }
    }
    let size = supplied.map(Builder::abs);
    let [balance, turnover] =
        [supplied - lost, size].map(|power| power.map(|b, x| b.integ(x, IMPLICIT)));
    let start = [balance.at(0.0), turnover.at(0.0)];
    let [stored, balance, turnover] = [stored, balance, turnover].map(X::observe);

    let mut bench = Bench::unsolved(Options { stop: Some(STOP), reltol, ..Options::default() });
    bench.solver.solve_quiescent(&mut NoHost, &start)?;
    bench.solver.restart(&mut NoHost, 0.0, &[])?;
    let mut energies = Vec::new();
    for event in 1..=8 {
        bench.try_run(STOP * f64::from(event) / 8.0)?;
        energies.push(bench.read(stored));
        if event < 8 {
            bench
                .solver
                .set_input([control, level][event as usize % 2], f64::from((event + 1) / 2 % 2));
            bench.solver.restart(&mut NoHost, bench.now, &[])?;
        }
    }
    let turnover = bench.read(turnover) + 1e-9;
    let missing = (bench.read(balance) - bench.read(stored)) / turnover;
    Ok((energies.into_iter().map(|energy| energy / turnover).collect(), missing))
}

#[test]
fn random_networks_conserve_energy_and_converge() {
    let mut faults = Vec::new();
    for seed in 0..100 {
        let fault = match (run(seed, 1e-4), run(seed, 1e-7)) {
            (Ok((loose, missing)), Ok((tight, still_missing))) => {
                let gap = loose.iter().zip(tight).map(|(a, b)| (a - b).abs()).fold(0.0, f64::max);
                (missing.abs() > 1e-2 || still_missing.abs() > 1e-4 || gap > 1e-2)
                    .then(|| format!("missing {missing:e} and {still_missing:e}, gap {gap:e}"))
            }
            (loose, tight) => Some(format!("{:?} and {:?}", loose.err(), tight.err())),
        };
        faults.extend(fault.map(|fault| format!("seed {seed}: {fault}")));
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
