//! AC and noise analysis, which also exposes the Jacobian.

use std::f64::consts::{PI, TAU};

use amsel_analog::*;

use crate::bench::{Bench, near};
use crate::expression::*;

fn stimulus() -> X {
    X(with(|b| b.spectrum(Node::ONE, Node::ZERO)))
}

fn noise(power: X) -> (SourceId, X) {
    let (id, node) = with(|b| b.noise(power.0));
    (id, X(node))
}

fn response(bench: &mut Bench, frequency: f64) -> Vec<Complex64> {
    bench.solver.small_signal(&mut NoHost).ac(&mut NoHost, frequency).unwrap()
}

#[test]
fn band_pass() {
    let [a, b, c] = [(); 3].map(|()| terminal());
    source(a, GROUND, stimulus());
    capacitor(a, GROUND, 1e-9).observe();
    inductor(a, b, 10e-3);
    capacitor(b, c, 25e-9).observe();
    resistor(c, GROUND, 50.0);
    let mut bench = Bench::at_rest();
    for frequency in [1.0, 1e4, 1e9] {
        let s = Complex64::new(0.0, TAU * frequency);
        let expected = [s * 1e-9, 1.0 / (50.0 + s * 10e-3 + 1.0 / (s * 25e-9))];
        for (actual, expected) in response(&mut bench, frequency).into_iter().zip(expected) {
            near((actual / expected - 1.0).norm(), 0.0, 1e-9);
        }
    }
}

#[test]
fn linearises_at_the_bias_although_the_source_changes_with_the_domain() {
    let anode = terminal();
    let (domain, is_ac) = input(0.0);
    source(anode, GROUND, is_ac.select(stimulus(), 0.6));
    diode(anode, GROUND).observe();
    let mut bench = Bench::at_rest();
    bench.solver.set_input(domain, 1.0);
    let conductance = 1e-14 * (0.6 / THERMAL_VOLTAGE).exp() / THERMAL_VOLTAGE;
    near(response(&mut bench, 1e3)[0].re / conductance, 1.0, 1e-9);
}

#[test]
fn operators_have_their_frequency_responses() {
    let (x, period) = (quantity(stimulus()), 1e-4);
    x.map(|b, x| b.delayed(x, 1e-4, IMPLICIT).unwrap()).observe();
    x.map(|b, x| b.ltf(x, &[3.0, 0.0, 1e-7], &[1.0, 1e-3], IMPLICIT).unwrap()).observe();
    x.map(|b, x| b.slew(x, 1.0, -1.0, IMPLICIT).unwrap()).observe();
    x.map(|b, x| b.integ(x, IMPLICIT)).observe();
    x.dot().dot().dot().observe();
    x.map(|b, x| b.zoh(x, period, 0.0, IMPLICIT).unwrap()).observe();
    x.map(|b, x| b.ztf(x, &[1.0, 2.0], &[4.0, -1.0], period, 0.0, IMPLICIT).unwrap()).observe();
    let s = Complex64::new(0.0, TAU * 1234.0);
    let lag = (-s * period).exp();
    let hold = (1.0 - lag) / (s * period);
    let filter = (3.0 + 1e-7 * s * s) / (1.0 + 1e-3 * s);
    let expected = [
        lag,
        filter,
        Complex64::ONE,
        1.0 / s,
        s * s * s,
        hold,
        hold * (1.0 + 2.0 * lag) / (4.0 - lag),
    ];
    for (actual, expected) in response(&mut Bench::at_rest(), 1234.0).into_iter().zip(expected) {
        near((actual / expected - 1.0).norm(), 0.0, 1e-9);
    }
}

#[test]
fn thermal_noise_adds_in_power() {
    let (node, four_kt) = (terminal(), 4.0 * 1.380649e-23 * 300.0);
    let sources = [3e3, 6e3].map(|resistance| {
        let (id, hiss) = noise(X::from(four_kt / resistance));
        current(node, GROUND, node / resistance + hiss);
        id
    });
    let outputs = [node.observe(), capacitor(node, GROUND, 10e-9).observe()];
    let mut bench = Bench::at_rest();
    let gains = bench.solver.small_signal(&mut NoHost).gains(&mut NoHost, 1e4, &outputs).unwrap();
    let [voltage, current] = [0, 1].map(|output| sources.map(|it| gains.noise(output, it).norm()));
    let expected = (four_kt * 2e3 / (1.0 + (TAU * 1e4 * 2e-5).powi(2))).sqrt();
    near(voltage[0].hypot(voltage[1]) / expected, 1.0, 1e-12);
    near((voltage[0] / voltage[1]).powi(2), 2.0, 1e-12);
    near(current[0].hypot(current[1]) / (expected * TAU * 1e4 * 10e-9), 1.0, 1e-12);
}

#[test]
fn flicker_noise_reads_the_bias_and_the_frequency() {
    let (top, tap) = (terminal(), terminal());
    source(top, GROUND, 2.0);
    let bias = resistor(tap, GROUND, 1e3);
    let (id, flicker) = noise(1e-9 * bias / X(with(Builder::frequency)));
    source(top, tap, flicker);
    let outputs = [capacitor(tap, GROUND, 1e-6).observe()];
    let mut bench = Bench::at_rest();
    let mut linear = bench.solver.small_signal(&mut NoHost);
    for frequency in [1.0, 100.0] {
        let density = linear.gains(&mut NoHost, frequency, &outputs).unwrap().noise(0, id).norm();
        near(density / ((2e-12 / frequency).sqrt() * TAU * frequency * 1e-6), 1.0, 1e-12);
    }
}

#[test]
fn the_jacobian_agrees_with_finite_differences() {
    use Function::*;
    let unary = [
        Sqrt, Cbrt, Exp, Log, Log2, Log10, Sin, Cos, Tan, Asin, Acos, Atan, Sinh, Cosh, Tanh,
        Asinh, Atanh, Floor, Ceil, Round, Trunc,
    ];
    let binary: [fn(&mut Builder, Node, Node) -> Node; 8] = [
        Builder::mul,
        Builder::div,
        Builder::pow,
        Builder::atan2,
        Builder::min,
        Builder::max,
        Builder::modulo,
        Builder::remainder,
    ];
    // The cubes keep every unknown in the matrix, so that the derivatives are those of the tapes.
    let implicit = |value: X| {
        let y = free(0.0);
        equate(y * y * y + y, value);
        y
    };
    let (bias, level) = input(0.0);
    let x = implicit(level + stimulus());
    let other = (x * PI).apply(Cos) + 2.0 * x;
    let mut values: Vec<_> = unary.into_iter().map(|function| x.apply(function)).collect();
    values.extend(binary.map(|operator| other.map(|b, other| operator(b, other, x.0))));
    values.extend([(x + 2.0).apply(Acosh), (x - 1.0).map(Builder::abs)]);
    values.into_iter().for_each(|value| _ = implicit(value).observe());

    let mut bench = Bench::unsolved(Options { reltol: 1e-10, ..Options::default() });
    let [below, above, _] = [0.5 - 1e-5, 0.5 + 1e-5, 0.5].map(|level| {
        bench.solver.set_input(bias, level);
        bench.solver.solve_quiescent(&mut NoHost, &[]).unwrap();
        bench.solver.values(&mut NoHost, 0.0).to_vec()
    });
    for (k, slope) in response(&mut bench, 1.0).into_iter().enumerate() {
        near(slope.re, (above[k] - below[k]) / 2e-5, 1e-6);
    }
}
