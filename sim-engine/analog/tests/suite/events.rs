//! Thresholds, breaks and restarts.

use std::f64::consts::TAU;

use amsel_analog::*;

use crate::bench::{Bench, near};
use crate::expression::*;

#[test]
fn ball_with_drag() {
    let (h, v) = (free(1.0), free(0.0));
    equate(h.dot(), v);
    equate(v.dot(), -9.8 - 0.1 * v * v.map(Builder::abs));
    let (floor, height, speed, bounce) = (h.threshold(), h.observe(), v.observe(), v.at(0.0));
    let mut bench = Bench::new(3.0, 1e-6, &[h.at(1.0), bounce]);
    // From SciPy's Radau.
    for (time, expected) in [(0.3, 0.565334196), (1.7, 0.706391023), (3.0, 0.510957778)] {
        while !bench.run(time).is_empty() {
            assert_eq!(bench.solver.is_above(floor), bench.read(height) > 0.0);
            if !bench.solver.is_above(floor) {
                let value = -bench.read(speed);
                bench.restart(&[Break { value, ..bounce }]);
                assert_eq!(bench.solver.flipped(), []);
            }
        }
        near(bench.read(height), expected, 1e-4);
    }
}

#[test]
fn ever_shorter_bounces_are_all_found() {
    let (h, v) = (free(1.0), free(0.0));
    equate(h.dot(), v);
    equate(v.dot(), -9.8);
    let (floor, speed, bounce) = (h.threshold(), v.observe(), v.at(0.0));
    let mut bench = Bench::new(4.0, 1e-4, &[h.at(1.0), bounce]);
    let mut bounces = 0;
    while bounces < 35 && !bench.run(4.0).is_empty() {
        if !bench.solver.is_above(floor) {
            bounces += 1;
            let value = -0.7 * bench.read(speed);
            bench.restart(&[Break { value, ..bounce }]);
        }
    }
    assert_eq!(bounces, 35);
    near(bench.now, (2.0f64 / 9.8).sqrt() * 1.7 / 0.3, 2e-3);
}

#[test]
fn the_differential_unknowns_may_change() {
    let (s, v) = (free(0.0), free(0.0));
    let [(pinned, is_pinned), (height, s0), (speed, v0)] = [1.0, 30.0, 0.0].map(input);
    let flying = vec![equation(s.dot(), v), equation(v.dot(), -9.81)];
    equate_if(is_pinned, vec![equation(v, v0), equation(s, s0)], flying);
    let (floor, s, v) = (s.threshold(), s.observe(), v.observe());
    let mut bench = Bench::new(10.0, 1e-4, &[]);
    bench.set(0.0, pinned, 0.0);
    near(bench.at(2.0, s), 10.38, 5e-3);
    assert_eq!(bench.run(4.0), [floor]);
    let rebound = -0.7 * bench.read(v);
    bench.solver.set_input(speed, rebound);
    bench.solver.set_input(height, 0.0);
    bench.set(bench.now, pinned, 1.0);
    assert!(!bench.solver.is_above(floor));
    bench.set(bench.now + 1e-6, pinned, 0.0);
    near(bench.at(4.0, s), 14.50, 0.02);
    assert!(bench.solver.is_above(floor));
}

#[test]
fn relaxation_oscillator() {
    let (drive, tap) = (terminal(), terminal());
    let (level, voltage) = input(3.0);
    source(drive, GROUND, voltage);
    resistor(drive, tap, 1e3);
    capacitor(tap, GROUND, 100e-9);
    let (low, high) = ((tap - 1.0).threshold(), (tap - 2.0).threshold());
    let v = tap.observe();
    let mut bench = Bench::new(2e-3, 1e-6, &[tap.at(0.0)]);
    let mut falls = 0;
    while let [flipped] = bench.run(2e-3)[..] {
        if bench.solver.is_above(flipped) == (flipped == high) {
            falls += u32::from(flipped == high);
            bench.set(bench.now, level, if flipped == low { 3.0 } else { 0.0 });
        }
    }
    assert_eq!(falls, 14);
    near(bench.read(v), 1.34013986, 1e-3);
}

#[test]
fn brief_double_crossings_cost_no_restart() {
    let (x, v) = (free(0.0), free(0.0));
    equate(x.dot(), TAU * v);
    equate(v.dot(), -TAU * x);
    let sources = [(x - 0.9995).threshold(), (sine(1.0) - 0.999_999).threshold()];
    let mut bench = Bench::new(5.0, 1e-6, &[x.at(0.0), v.at(1.0)]);
    let mut counts = [0; 2];
    while let [flipped] = bench.run(5.0)[..] {
        counts[usize::from(flipped == sources[1])] += 1;
    }
    assert_eq!(counts, [10, 10]);
    assert_eq!(bench.solver.statistics().restarts, 1);
}

#[test]
fn a_restart_at_an_algebraic_crossing_does_not_undo_it() {
    let y = free(0.0);
    let (other, unrelated) = input(0.0);
    equate(y * y * y + y, 3.0 * sine(1.0));
    quantity(unrelated).observe();
    let (above, value) = ((y - 0.3).threshold(), y.observe());
    let mut bench = Bench::new(20.0, 1e-3, &[]);
    let mut crossings = 0.0;
    while !bench.run(20.0).is_empty() {
        crossings += 1.0;
        assert_eq!(bench.solver.is_above(above), bench.read(value) > 0.3);
        bench.set(bench.now, other, crossings);
        assert_eq!(bench.solver.flipped(), []);
    }
    assert_eq!(crossings, 40.0);
}

#[test]
fn equality_keeps_the_state_and_a_jump_flips_it() {
    let (level, value) = input(1.0);
    let above = quantity(value).threshold();
    let mut bench = Bench::new(1.0, 1e-4, &[]);
    for (time, value, is_above) in [(0.1, 0.0, true), (0.2, -1.0, false), (0.3, 0.0, false)] {
        bench.set(time, level, value);
        assert_eq!(bench.solver.is_above(above), is_above);
    }
}

#[test]
fn a_selector_frees_one_derivative_to_fix_another_quantity() {
    let (x, y) = (free(0.0), free(0.0));
    equate(x.dot(), -x);
    equate(y, 2.0 * x + 1.0);
    let element = with(|b| b.breakable(x.0, y.0));
    let x = x.observe();
    let mut bench = Bench::new(1.0, 1e-6, &[Break { element, value: 7.0 }]);
    near(bench.at(0.5, x), 3.0 * (-0.5f64).exp(), 1e-4);
    bench.restart(&[Break { element, value: -1.0 }]);
    near(bench.read(x), -1.0, 1e-12);
}

#[test]
fn ideal_switch_shares_charge() {
    let (left, right) = (terminal(), terminal());
    capacitor(left, GROUND, 1e-6);
    capacitor(GROUND, right, 3e-6);
    let (control, is_closed) = input(0.0);
    let (v, i) = branch(left, right);
    equate_if(is_closed, vec![equation(v, 0.0)], vec![equation(i, 0.0)]);
    let probes = [left, right].map(X::observe);
    let mut bench = Bench::new(1e-3, 1e-4, &[left.at(8.0), right.at(0.0)]);
    bench.set(0.3e-3, control, 1.0);
    probes.into_iter().for_each(|probe| near(bench.read(probe), 2.0, 1e-9));
    bench.set(0.6e-3, control, 0.0);
    probes.into_iter().for_each(|probe| near(bench.at(1e-3, probe), 2.0, 1e-9));
}

#[test]
fn buck_converter_averages_its_duty_cycle() {
    let [supply, switched, out] = [(); 3].map(|()| terminal());
    let (control, is_on) = input(0.0);
    source(supply, GROUND, 12.0);
    resistor(supply, switched, is_on.select(1e-3, 1e9));
    diode(GROUND, switched);
    inductor(switched, out, 1e-3);
    capacitor(out, GROUND, 10e-6);
    resistor(out, GROUND, 5.0);
    let out = out.observe();
    let mut bench = Bench::new(4e-3, 1e-4, &[]);
    for edge in 0..800 {
        bench.set(f64::from(edge) * 5e-6, control, f64::from(1 - edge % 2));
    }
    // Half of the supply, less half of the diode's drop at 1.1 A.
    near(bench.at(4e-3, out), 6.0 - 0.5 * THERMAL_VOLTAGE * 1.116e14f64.ln(), 5e-3);
    assert!(bench.steps() < 800 * 12);
}

#[test]
fn an_input_that_nothing_reads_needs_no_restart() {
    let [(read, value), (unread, _)] = [0.0; 2].map(input);
    quantity(value).observe();
    let mut bench = Bench::new(1.0, 1e-4, &[]);
    assert!(!bench.solver.set_input(unread, 1.0) && !bench.solver.set_input(read, 0.0));
    assert!(bench.solver.set_input(read, 1.0));
}
