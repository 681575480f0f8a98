//! Ramps, slews, filters, delays and samplers in the time domain.

use std::f64::consts::TAU;

use amsel_analog::*;

use crate::bench::{Bench, near};
use crate::expression::*;

fn slew(x: X, rising: f64, falling: f64) -> X {
    x.map(|b, x| b.slew(x, rising, falling, IMPLICIT).unwrap())
}

fn delayed(x: X, delay: f64) -> X {
    x.map(|b, x| b.delayed(x, delay, IMPLICIT).unwrap())
}

fn zoh(x: X, period: f64) -> X {
    x.map(|b, x| b.zoh(x, period, 0.0, IMPLICIT).unwrap())
}

#[test]
fn ramps_and_slews() {
    let (level, signal) = input(1.0);
    let ramp = signal.map(|b, x| b.ramp(x, 2e-6, 1e-6).unwrap());
    let limited = slew(quantity(signal + 0.0 * now()), 1e6, -8e6);
    let [ramped, slope, slewed, limited] =
        [ramp, ramp.dot(), slew(signal, 4e6, -2e6), limited].map(|x| quantity(x).observe());
    let mut bench = Bench::new(10e-6, 1e-4, &[]);
    near(bench.at(0.5e-6, limited), 1.0, 1e-12);
    bench.set(1e-6, level, 5.0);
    near(bench.at(1.5e-6, slewed), 3.0, 1e-9);
    near(bench.at(2e-6, ramped), 3.0, 1e-9);
    near(bench.read(slope), 2e6, 1.0);
    near(bench.at(3e-6, limited), 3.0, 1e-4);
    near(bench.at(5.5e-6, limited), 5.0, 1e-4);
    bench.set(6e-6, level, 1.0);
    near(bench.at(6.25e-6, limited), 3.0, 1e-4);
    // A ramp that is interrupted takes its whole time from where it has got to.
    bench.set(6.5e-6, level, 7.0);
    near(bench.at(7.5e-6, ramped), 5.0, 1e-9);
    near(bench.at(10e-6, ramped), 7.0, 0.0);
}

#[test]
fn slew_turns_a_fast_sine_into_a_triangle_and_follows_a_slow_one() {
    let fast = slew(100.0 * sine(1.0), 4.0, -4.0).observe();
    let slow = slew(0.5 * sine(1.0), 4.0, -4.0).observe();
    let mut bench = Bench::new(3.0, 1e-5, &[]);
    near(bench.at(0.4, fast), 1.6, 1e-4);
    // It turns where 4t = 100·sin(2πt).
    near(bench.at(0.75, fast), 8.0 * 0.496_836_8 - 3.0, 1e-3);
    near(bench.error(slow, |t| 0.5 * (TAU * t).sin()), 0.0, 1e-4);
}

#[test]
fn slew_inside_a_high_gain_loop() {
    let (level, wanted) = input(0.0);
    let out = free(0.0);
    equate(out, slew(quantity(1e6 * (wanted + 0.01 * sine(1e3) - out)), 1e6, -1e6));
    let out = out.observe();
    let mut bench = Bench::new(2e-3, 1e-4, &[]);
    bench.set(1e-3, level, 5.0);
    near(bench.at(1.002e-3, out), 2.0, 1e-3);
    near(bench.at(1.25e-3, out), 5.01, 1e-3);
    assert!(bench.steps() < 500);
}

#[test]
fn second_order_filter_and_its_delay() {
    let (step, u) = input(0.0);
    let wn = TAU * 1e3;
    let filtered =
        quantity(u).map(|b, x| b.ltf(x, &[wn * wn], &[wn * wn, 0.6 * wn, 1.0], IMPLICIT).unwrap());
    let late = delayed(filtered, 1e-3).observe();
    let mut bench = Bench::new(3e-3, 1e-6, &[]);
    bench.set(0.5e-3, step, 1.0);
    let root = 0.91f64.sqrt();
    let exact = |t: f64| {
        let angle = wn * (t - 1.5e-3).max(0.0);
        1.0 - (-0.3 * angle).exp() * ((root * angle).cos() + 0.3 / root * (root * angle).sin())
    };
    near(bench.error(late, exact), 0.0, 1e-4);
}

#[test]
fn filter_with_a_zero_jumps_and_its_integral_does_not() {
    let (step, u) = input(0.0);
    let high_pass = u.map(|b, x| b.ltf(x, &[0.0, 1e-3], &[1.0, 1e-3], IMPLICIT).unwrap());
    let area = high_pass.map(|b, x| b.integ(x, IMPLICIT));
    let probes = [high_pass, area].map(X::observe);
    let mut bench = Bench::new(5e-3, 1e-6, &[area.at(2e-3)]);
    bench.set(1e-3, step, 1.0);
    near(bench.read(probes[0]), 1.0, 1e-6);
    near(bench.error(probes[1], |t| 3e-3 - 1e-3 * (1.0 - t / 1e-3).exp()), 0.0, 1e-7);
}

#[test]
fn second_derivative_with_both_initial_conditions() {
    let x = free(0.0);
    equate(x.dot().dot(), -TAU * TAU * x);
    let (start, x) = ([x.at(1.0), x.dot().at(TAU)], x.observe());
    let exact = |t: f64| (TAU * t).cos() + (TAU * t).sin();
    near(Bench::new(3.0, 1e-6, &start).error(x, exact), 0.0, 2e-4);
}

#[test]
fn samplers() {
    let slope = quantity(1e3 * now());
    let held = zoh(slope, 400e-6).observe();
    let mixed = slope.map(|b, x| b.ztf(x, &[0.25, 0.75], &[1.0], 400e-6, 0.0, IMPLICIT).unwrap());
    let late = slope.map(|b, x| b.zoh(x, 1e-3, 0.5e-3, IMPLICIT).unwrap());
    let [mixed, late] = [mixed, late].map(X::observe);
    let mut bench = Bench::new(3e-3, 1e-4, &[]);
    near(bench.at(0.4e-3, late), 0.0, 1e-12);
    for (time, expected) in [(1e-3, [0.8, 0.5, 0.5]), (2.3e-3, [2.0, 1.7, 1.5])] {
        for (probe, value) in [held, mixed, late].into_iter().zip(expected) {
            near(bench.at(time, probe), value, 1e-9);
        }
    }
}

#[test]
fn difference_equation_by_delays_equals_ztf() {
    let (step, u) = input(0.0);
    let (period, y) = (0.1 / 3.0, free(0.0));
    equate(y, 0.1 * zoh(quantity(u), period) + 0.9 * delayed(y, period));
    let direct = u.map(|b, x| b.ztf(x, &[0.1], &[1.0, -0.9], period, 0.0, IMPLICIT).unwrap());
    let probes = [y, direct].map(X::observe);
    let mut bench = Bench::new(10.0, 1e-4, &[]);
    bench.set(3.0 * period, step, 1.0);
    for k in 1..250 {
        for probe in probes {
            near(bench.at((f64::from(k) + 2.5) * period, probe), 1.0 - 0.9f64.powi(k), 1e-4);
        }
    }
}

#[test]
fn accumulator_through_a_hold() {
    let (step, u) = input(0.0);
    let y = free(0.0);
    equate(y, u + zoh(y, 1.0));
    let y = y.observe();
    let mut bench = Bench::unsolved(Options { stop: Some(5.0), ..Options::default() });
    bench.set(0.5, step, 1.0);
    near(bench.at(3.5, y), 4.0, 1e-12);
}

#[test]
fn delay_differential_equation() {
    let x = free(0.0);
    equate(x.dot(), -delayed(x, 1.0));
    let (start, x) = ([x.at(1.0)], x.observe());
    // By the method of steps.
    let exact =
        |t: f64| 1.0 - t + (t - 1.0).max(0.0).powi(2) / 2.0 - (t - 2.0).max(0.0).powi(3) / 6.0;
    near(Bench::new(3.0, 1e-6, &start).error(x, exact), 0.0, 2e-5);
}

#[test]
fn a_tiny_delay_does_not_limit_the_step() {
    let late = delayed(quantity(sine(1.0)), 1e-9).observe();
    let mut bench = Bench::new(2.0, 1e-5, &[]);
    near(bench.error(late, |t| (TAU * (t - 1e-9)).sin()), 0.0, 1e-4);
    assert!(bench.steps() < 400);
}

#[test]
fn a_smooth_spike_comes_out_of_a_long_delay() {
    let offset = (now() - 1.0) / 1e-4;
    let late = delayed(1.0 / (1.0 + offset * offset), 5.0);
    let half = (late - 0.5).threshold();
    let mut bench = Bench::new(10.0, 1e-4, &[]);
    assert_eq!(bench.run(10.0), [half]);
    near(bench.now, 6.0 - 1e-4, 1e-7);
}

#[test]
fn step_limit() {
    let limit = X::from(1e-3);
    with(|b| b.limit_step(limit.0));
    let mut bench = Bench::new(1.0, 1e-4, &[]);
    bench.run(1.0);
    assert!(bench.points.windows(2).all(|pair| pair[1] - pair[0] <= 1.000_001e-3));
}
