//! Everyday models that are numerically awkward.

use std::f64::consts::TAU;

use amsel_analog::*;

use crate::bench::{Bench, near};
use crate::expression::*;

#[test]
fn an_oscillator_keeps_its_phase_as_that_grows() {
    let phase = free(0.0);
    equate(phase.dot(), TAU * 1e3 * (1.0 + 0.2 * sine(5.0)));
    let (start, wave) = ([phase.at(0.0)], quantity(phase.apply(Function::Sin)).observe());
    let exact = |t: f64| (TAU * 1e3 * t + 40.0 * (1.0 - (TAU * 5.0 * t).cos())).sin();
    near(Bench::new(5.0, 1e-4, &start).error(wave, exact), 0.0, 0.01);
}

#[test]
fn a_sharp_function_of_a_large_state_is_resolved() {
    let x = free(0.0);
    equate(x.dot(), 1.0);
    let offset = 30.0 * (x - 1e4 - 0.5);
    let (start, bump) = ([x.at(1e4)], quantity(1.0 / (1.0 + offset * offset)).observe());
    let exact = |t: f64| 1.0 / (1.0 + (30.0 * (t - 0.5)).powi(2));
    near(Bench::new(1.0, 1e-4, &start).error(bump, exact), 0.0, 1e-3);
}

#[test]
fn a_tank_runs_dry() {
    let level = free(1.0);
    equate(level.dot(), -2.0 * level.apply(Function::Sqrt));
    let (start, level) = ([level.at(1.0)], level.observe());
    let mut bench = Bench::new(3.0, 1e-4, &start);
    near(bench.error(level, |t| (1.0 - t).max(0.0).powi(2)), 0.0, 1e-3);
    assert!(bench.steps() < 2000);
}

#[test]
fn two_tanks_level_out_through_an_orifice() {
    let (a, b) = (terminal(), terminal());
    capacitor(a, GROUND, 1.0);
    capacitor(b, GROUND, 1.0);
    let drop = a - b;
    current(a, b, drop.map(Builder::sign) * drop.map(Builder::abs).apply(Function::Sqrt));
    let (start, level) = ([a.at(2.0), b.at(1.0)], a.observe());
    let mut bench = Bench::new(3.0, 1e-4, &start);
    near(bench.error(level, |t| 1.5 + 0.5 * (1.0 - t).max(0.0).powi(2)), 0.0, 2e-3);
    assert!(bench.steps() < 50_000);
}

#[test]
fn flow_reverses_through_a_square_law() {
    let flow = free(0.0);
    equate(flow * flow.map(Builder::abs), sine(1.0));
    let flow = flow.observe();
    let exact = |t: f64| (TAU * t).sin().abs().sqrt().copysign((TAU * t).sin());
    let mut bench = Bench::new(2.9, 1e-4, &[]);
    near(bench.error(flow, exact), 0.0, 2e-3);
    assert!(bench.steps() < 5000);
}

#[test]
fn bridge_rectifier_on_a_floating_source() {
    let [a, b, inner, out] = [(); 4].map(|()| terminal());
    source(inner, b, 325.0 * sine(50.0));
    resistor(inner, a, 0.1);
    for end in [a, b] {
        diode(end, out);
        diode(GROUND, end);
    }
    capacitor(out, GROUND, 1e-3);
    resistor(out, GROUND, 1e3);
    let out = out.observe();
    let mut bench = Bench::new(0.1, 1e-4, &[]);
    // Near the peak less two drops, and then discharging for a quarter of a period.
    near(bench.at(0.1, out), 323.0 * (-0.0048f64).exp(), 0.5);
    assert!(bench.steps() < 5000);
}

#[test]
fn ideal_diodes_in_a_bridge() {
    let [a, b, inner, out] = [(); 4].map(|()| terminal());
    source(inner, b, 10.0 * sine(50.0));
    resistor(inner, a, 1.0);
    for (anode, cathode) in [(a, out), (b, out), (GROUND, a), (GROUND, b)] {
        let (v, i) = branch(anode, cathode);
        equate_if((v + i).exceeds(0.0), vec![equation(v, 0.0)], vec![equation(i, 0.0)]);
    }
    resistor(out, GROUND, 9.0);
    let out = out.observe();
    let mut bench = Bench::new(0.1, 1e-4, &[]);
    near(bench.error(out, |t| 9.0 * (TAU * 50.0 * t).sin().abs()), 0.0, 0.01);
    assert!(bench.steps() < 5000);
}

#[test]
fn perfectly_coupled_windings() {
    let [supply, primary, secondary] = [(); 3].map(|()| terminal());
    let (level, voltage) = input(0.0);
    source(supply, GROUND, voltage);
    resistor(supply, primary, 1.0);
    resistor(secondary, GROUND, 4.0);
    let [(v1, i1), (v2, i2)] = [primary, secondary].map(|end| branch(end, GROUND));
    equate(v1, 1e-3 * i1.dot() + 2e-3 * i2.dot());
    equate(v2, 2e-3 * i1.dot() + 4e-3 * i2.dot());
    let out = v2.observe();
    let mut bench = Bench::new(10e-3, 1e-5, &[]);
    bench.set(1e-3, level, 1.0);
    near(bench.read(out), 1.0, 1e-4);
    near(bench.error(out, |t| ((1e-3 - t) / 2e-3).exp()), 0.0, 1e-3);
}

#[test]
fn two_differentiators_with_ideal_amplifiers() {
    let mut signal = terminal();
    source(signal, GROUND, 1.0 - (TAU * now()).apply(Function::Cos));
    for _ in 0..2 {
        let (minus, out) = (terminal(), terminal());
        capacitor(signal, minus, 1e-6 / TAU);
        resistor(minus, out, 1e6);
        branch(out, GROUND);
        equate(minus, 0.0);
        signal = out;
    }
    let out = signal.observe();
    near(Bench::new(2.0, 1e-5, &[]).error(out, |t| (TAU * t).cos()), 0.0, 2e-3);
}

#[test]
fn astable_multivibrator() {
    let supply = terminal();
    source(supply, GROUND, 9.0);
    let [bases, collectors] = [(); 2].map(|()| [terminal(), terminal()]);
    for side in 0..2 {
        let (base, collector) = (bases[side], collectors[side]);
        resistor(supply, collector, 1e3);
        resistor(supply, base, 47e3);
        capacitor(collector, bases[1 - side], 1e-6);
        let (forward, reverse) = (diode(base, GROUND), diode(base, collector));
        current(collector, base, 0.995 * forward);
        current(GROUND, base, 0.5 * reverse);
    }
    let high = (collectors[0] - 4.5).threshold();
    let start = [(collectors[0] - bases[1]).at(4.0), (collectors[1] - bases[0]).at(8.0)];
    let mut bench = Bench::new(0.5, 1e-4, &start);
    let mut rises = Vec::new();
    while !bench.run(0.5).is_empty() {
        rises.extend(bench.solver.is_above(high).then_some(bench.now));
    }
    // Each base rises from 0.7 - 8.9 V towards 9 V until it reaches 0.6 V.
    near(rises[5] - rises[4], 2.0 * 47e-3 * (17.2f64 / 8.4).ln(), 1e-3);
}

#[test]
fn van_der_pol_relaxation() {
    let (x, mu) = (free(0.0), 1e3);
    equate(x.dot().dot(), mu * (1.0 - x * x) * x.dot() - x);
    let (start, positive) = ([x.at(2.0), x.dot().at(0.0)], x.threshold());
    let mut bench = Bench::new(3e3, 1e-5, &start);
    let times = [(); 3].map(|()| {
        assert_eq!(bench.run(3e3), [positive]);
        bench.now
    });
    // Dorodnitsyn's expansion of the period.
    near(times[2] - times[0], (3.0 - 2.0 * 2f64.ln()) * mu + 7.014 / mu.cbrt(), 1.0);
}

/// From the Test Set for IVP Solvers of the University of Bari.
#[test]
fn robertson_over_eleven_decades() {
    let [a, b, c] = [1.0, 0.0, 0.0].map(free);
    equate(a.dot(), -0.04 * a + 1e4 * b * c);
    equate(b.dot(), 0.04 * a - 1e4 * b * c - 3e7 * b * b);
    equate(a + b + c, 1.0);
    let (start, a) = ([a.at(1.0), b.at(0.0)], a.observe());
    near(Bench::new(1e11, 1e-5, &start).at(1e11, a) / 2.083_340_149_701e-8, 1.0, 0.02);
}

#[test]
fn a_junction_charge_of_femtocoulombs() {
    let (node, charge) = (terminal(), free(0.0));
    equate(charge, 1e-15 * (node + node * node * node));
    current(node, GROUND, charge.dot());
    current(GROUND, node, 1e-14 * TAU * 1e6 * (TAU * 1e6 * now()).apply(Function::Cos));
    let (start, v) = ([charge.at(0.0)], node.observe());
    near(Bench::new(10e-6, 1e-4, &start).at(9.25e-6, v), 2.0, 5e-3);
}

#[test]
fn a_fast_edge_late_in_a_long_run() {
    let (supply, tap) = (terminal(), terminal());
    let (level, target) = input(0.0);
    source(supply, GROUND, target.map(|b, x| b.ramp(x, 1e-9, 1e-9).unwrap()));
    resistor(supply, tap, 1.0);
    capacitor(tap, GROUND, 1e-12);
    let tap = tap.observe();
    let mut bench = Bench::new(1e6, 1e-4, &[]);
    for (time, value) in [(1e2, 1.0), (1e3, 0.0), (1e4, 2.0), (1e5, 3.0)] {
        bench.set(time, level, value);
        near(bench.at(time + 1e-3, tap), value, 1e-4);
    }
}

#[test]
fn a_diode_far_above_the_reference_is_solved_in_full() {
    // The tolerance of the potentials is many thermal voltages.
    let [rail, drive, anode] = [(); 3].map(|()| terminal());
    source(rail, GROUND, 3e3);
    source(drive, rail, 10.0 + 5.0 * sine(50.0));
    resistor(drive, anode, 1e3);
    diode(anode, rail);
    let drop = (anode - rail).observe();
    let mut bench = Bench::new(0.1, 1e-3, &[]);
    let exact = |t: f64| {
        let drive = 10.0 + 5.0 * (TAU * 50.0 * t).sin();
        (0..5).fold(0.7, |v, _| THERMAL_VOLTAGE * ((drive - v) / 1e3 / 1e-14).ln())
    };
    near(bench.error(drop, exact), 0.0, 5e-3);
}
