//! Systems whose states depend on each other or on sources.

use std::f64::consts::TAU;

use amsel_analog::*;

use crate::bench::{Bench, near};
use crate::expression::*;

const W: f64 = TAU * 1e3;

fn raised_cosine() -> X {
    1.0 - (W * now()).apply(Function::Cos)
}

#[test]
fn capacitor_on_a_source_and_inductor_on_a_current() {
    for reltol in [1e-4, 1e-7] {
        let (a, b) = (terminal(), terminal());
        source(a, GROUND, raised_cosine());
        let ic = capacitor(a, GROUND, 1e-6).observe();
        current(GROUND, b, 0.01 * raised_cosine());
        inductor(b, GROUND, 1e-3);
        let vb = b.observe();
        let mut bench = Bench::new(2e-3, reltol, &[]);
        let accuracy = 4.0 * reltol.powf(0.75);
        near(bench.at(0.2e-3, vb) / (1e-5 * W), (W * 0.2e-3).sin(), accuracy);
        near(bench.error(ic, |t| 1e-6 * W * (W * t).sin()) / (1e-6 * W), 0.0, accuracy);
        assert!(bench.steps() < 800);
    }
}

#[test]
fn capacitive_divider_follows_a_step_and_a_ramp() {
    let (top, tap) = (terminal(), terminal());
    let [(step, stepped), (ramp, target)] = [0.0; 2].map(input);
    let drawn = source(top, GROUND, stepped + target.map(|b, x| b.ramp(x, 1e-6, 1e-6).unwrap()));
    capacitor(top, tap, 1e-9);
    capacitor(tap, GROUND, 3e-9);
    capacitor(GROUND, top, 1e-9);
    let (drawn, tap) = (drawn.observe(), tap.observe());
    let mut bench = Bench::new(1e-3, 1e-4, &[]);
    bench.set(1e-4, step, 4.0);
    near(bench.read(tap), 1.0, 1e-9);
    near(bench.read(drawn), 0.0, 1e-9);
    bench.set(2e-4, ramp, 4.0);
    near(bench.read(drawn), -1.75e-9 * 4e6, 1e-6);
    near(bench.at(2.005e-4, drawn), -1.75e-9 * 4e6, 1e-6);
    near(bench.at(1e-3, tap), 2.0, 1e-6);
}

#[test]
fn inductors_in_series_through_a_resistor() {
    let [top, a, b] = [(); 3].map(|()| terminal());
    let (level, voltage) = input(0.0);
    source(top, GROUND, voltage);
    inductor(top, a, 1e-3);
    resistor(a, b, 3.0);
    inductor(b, GROUND, 2e-3);
    let vb = b.observe();
    let mut bench = Bench::new(5e-3, 1e-5, &[]);
    bench.set(1e-3, level, 3.0);
    near(bench.read(vb), 2.0, 1e-5);
    near(bench.error(vb, |t| 2.0 * (1.0 - t / 1e-3).exp()), 0.0, 2e-3);
}

#[test]
fn a_fast_state_survives_a_restart_after_a_long_quiet() {
    let (top, tap) = (terminal(), terminal());
    let (level, voltage) = input(0.0);
    source(top, GROUND, voltage);
    capacitor(top, GROUND, 1e-6);
    resistor(top, tap, 1e3);
    capacitor(tap, GROUND, 1e-12);
    let half = (tap - 0.5).threshold();
    let mut bench = Bench::new(1.0, 1e-4, &[]);
    bench.set(0.5, level, 1.0);
    assert_eq!(bench.run(1.0), [half]);
    near(bench.now - 0.5, 1e-9 * 2f64.ln(), 2e-12);
}

#[test]
fn breaks_may_fix_a_whole_loop_of_capacitors() {
    let (a, b) = (terminal(), terminal());
    for (plus, minus) in [(a, GROUND), (b, GROUND), (a, b)] {
        capacitor(plus, minus, 1e-6);
    }
    resistor(a, GROUND, 1e3);
    resistor(b, GROUND, 1e3);
    let (start, va) = ([a.at(3.0), b.at(1.0), (b - a).at(-2.0)], a.observe());
    let exact = |t: f64| 2.0 * (-t / 1e-3).exp() + (-t / 3e-3).exp();
    near(Bench::new(5e-3, 1e-5, &start).error(va, exact), 0.0, 5e-4);
}

#[test]
fn cartesian_pendulum_keeps_its_length_and_period() {
    let (x, y, u, v, tension) = (free(1.0), free(0.0), free(0.0), free(0.0), free(0.0));
    equate(x.dot(), u);
    equate(y.dot(), v);
    equate(u.dot(), -tension * x);
    equate(v.dot(), -tension * y - 9.81);
    equate(x * x + y * y, 1.0);
    let start = [x.at(1.0), y.at(0.0), u.at(0.0), v.at(0.0)];
    let [x, y, tension] = [x, y, tension].map(X::observe);
    // Four times the complete elliptic integral K(1/√2), over √g.
    let period = 4.0 * 1.854_074_677_301_372 / 9.81f64.sqrt();
    let mut bench = Bench::new(5.0 * period, 1e-7, &start);
    near(bench.at(0.25 * period, tension), 3.0 * 9.81, 1e-3);
    near(bench.at(4.25 * period, x), 0.0, 1e-3);
    near(bench.at(5.0 * period, x).hypot(bench.read(y)), 1.0, 1e-7);
    assert!(bench.steps() < 4000);
}

#[test]
fn prescribed_position_gives_the_force_on_a_mass() {
    let position = terminal();
    source(position, GROUND, raised_cosine());
    let force = current(position, GROUND, 2.0 * position.dot().dot()).observe();
    let mut bench = Bench::new(3e-3, 1e-5, &[]);
    near(bench.error(force, |t| 2.0 * W * W * (W * t).cos()) / (2.0 * W * W), 0.0, 2e-3);
}

#[test]
fn third_derivative_of_a_source() {
    let jerk = quantity(quantity(sine(1.0)).dot().dot().dot()).observe();
    let mut bench = Bench::new(2.0, 1e-6, &[]);
    near(bench.error(jerk, |t| -TAU.powi(3) * (TAU * t).cos()) / TAU.powi(3), 0.0, 1e-3);
}
