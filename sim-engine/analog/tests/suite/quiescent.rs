//! Quiescent points that are hard to find, open or absent.

use amsel_analog::*;

use crate::bench::{Bench, near};
use crate::expression::*;

#[test]
fn cmos_chain() {
    for (stages, level) in [(5, 0.0), (100, 5.0), (100, 2.4), (1000, 0.0)] {
        let supply = terminal();
        source(supply, GROUND, 5.0);
        let nodes: Vec<_> = (0..=stages).map(|_| terminal()).collect();
        source(nodes[0], GROUND, level);
        nodes.windows(2).for_each(|pair| inverter(pair[0], pair[1], supply));
        let last = nodes[stages].observe();
        let is_high = (level > 2.5) == (stages % 2 == 0);
        near(Bench::at_rest().read(last), if is_high { 5.0 } else { 0.0 }, 1e-6);
    }
}

#[test]
fn a_latch_keeps_its_state_between_solutions() {
    let [supply, set, q, not_q] = [(); 4].map(|()| terminal());
    let (setting, level) = input(5.0);
    source(supply, GROUND, 5.0);
    source(set, GROUND, level);
    inverter(q, not_q, supply);
    inverter(not_q, q, supply);
    (0..4).for_each(|_| mosfet(not_q, set, GROUND, 1.0));
    let q = q.observe();
    let mut bench = Bench::at_rest();
    bench.solver.set_input(setting, 0.0);
    assert_eq!(bench.solver.solve_quiescent(&mut NoHost, &[]), Ok(Quiescence::Found));
    near(bench.read(q), 5.0, 1e-6);
}

#[test]
fn cascaded_followers_with_limiters() {
    let limiters: [fn(X) -> X; 2] =
        [|x| x.clamp(15.0), |x| 15.0 * (x / 15.0).apply(Function::Tanh)];
    for limiter in limiters {
        let mut signal = X::from(0.4);
        for _ in 0..5 {
            let (minus, out) = (terminal(), terminal());
            resistor(out, minus, 1e4);
            resistor(minus, GROUND, 1e4);
            source(out, GROUND, limiter(1e6 * (signal - minus)));
            signal = out;
        }
        let out = signal.observe();
        near(Bench::at_rest().read(out), 12.8, 2e-4);
    }
}

#[test]
fn diodes_driven_hard_and_softly() {
    for drive in [1e-12, 1e-3, 1e3] {
        let (top, middle) = (terminal(), terminal());
        current(GROUND, top, drive);
        diode(top, middle);
        diode(middle, GROUND);
        let top = top.observe();
        near(Bench::at_rest().read(top), 2.0 * THERMAL_VOLTAGE * (drive / 1e-14).ln_1p(), 1e-8);
    }
}

#[test]
fn starts_where_functions_have_no_slope_or_no_value() {
    let [a, b, c, d, flow] = [(); 5].map(|()| free(0.0));
    equate(a * a, 4.0);
    equate(b.apply(Function::Log), 1.0);
    equate(c * c * c + c, 130.0);
    equate(d * d * d + d, 2.0 * (c - 4.0).apply(Function::Sqrt));
    equate(flow * flow.map(Builder::abs), 0.0);
    let probes = [a, b, d, flow].map(X::observe);
    let mut bench = Bench::at_rest();
    for (probe, value) in probes.into_iter().zip([2.0, 1f64.exp(), 1.0, 0.0]) {
        near(bench.read(probe), value, 1e-7);
    }
}

#[test]
fn a_pendulum_hangs_at_the_nearest_rest() {
    let angle = free(-std::f64::consts::FRAC_PI_2);
    equate(angle.dot().dot(), -angle.apply(Function::Sin) - angle.dot());
    let angle = angle.observe();
    near(Bench::at_rest().read(angle), 0.0, 1e-9);
}

#[test]
fn what_is_left_open_keeps_its_start_value() {
    let (x, y) = (free(3.0), free(0.0));
    equate(x.dot(), input(0.0).1);
    equate(y.dot() + y, 2.0 * x);
    let y = y.observe();
    near(Bench::at_rest().read(y), 6.0, 1e-6);
}

#[test]
fn with_no_rest_the_start_values_are_used() {
    let (h, v) = (free(10.0), free(2.0));
    equate(h.dot(), v);
    equate(v.dot(), -9.8);
    let (top, bottom) = (terminal(), terminal());
    capacitor(top, bottom, 1.0);
    current(GROUND, top, 1.0);
    resistor(bottom, GROUND, 1.0);
    let across = top - bottom;
    with(|b| b.start_value(across.0, 4.0));
    let (h, across) = (h.observe(), across.observe());
    let mut bench = Bench::unsolved(Options { stop: Some(1.0), ..Options::default() });
    assert_eq!(bench.read(h), 10.0);
    assert_eq!(bench.solver.solve_quiescent(&mut NoHost, &[]), Ok(Quiescence::StartValues));
    near(bench.at(1.0, h), 7.1, 2e-3);
    near(bench.read(across), 5.0, 1e-6);
}

#[test]
fn nan_in_the_branch_not_taken_does_no_harm() {
    let x = free(-1.0);
    equate(x.exceeds(0.0).select(x.apply(Function::Log) / 0.0, x * x * x), -8.0);
    let x = x.observe();
    near(Bench::at_rest().read(x), -2.0, 1e-8);
}
