//! Smooth transients: accuracy, convergence and the size of the reduced system.

use std::f64::consts::TAU;

use amsel_analog::*;

use crate::bench::{Bench, near};
use crate::expression::*;

#[test]
fn rc_step() {
    let (supply, tap) = (terminal(), terminal());
    let (level, voltage) = input(0.0);
    let drawn = source(supply, GROUND, voltage).observe();
    resistor(supply, tap, 2e3);
    capacitor(tap, GROUND, 0.5e-6);
    let vc = tap.observe();
    let mut bench = Bench::new(5e-3, 1e-4, &[]);
    assert_eq!(bench.solver.statistics().matrix_size, 1);
    bench.set(1e-3, level, 5.0);
    assert_eq!(bench.read(vc), 0.0);
    near(bench.read(drawn), -2.5e-3, 1e-15);
    near(bench.error(vc, |t| 5.0 * (1.0 - (1.0 - t / 1e-3).exp())), 0.0, 2e-3);
    assert!(bench.steps() < 120);
}

fn ring_error(reltol: f64) -> f64 {
    let (top, middle) = (terminal(), terminal());
    capacitor(top, GROUND, 1e-6);
    let il = inductor(top, middle, 1e-3);
    resistor(middle, GROUND, 2.0);
    let (vc, start) = (top.observe(), [top.at(1.0), il.at(0.0)]);
    let (decay, w) = (1e3, (1e9f64 - 1e6).sqrt());
    let exact = |t: f64| (-decay * t).exp() * ((w * t).cos() + decay / w * (w * t).sin());
    Bench::new(2e-3, reltol, &start).error(vc, exact)
}

#[test]
fn rlc_ring_converges_as_the_tolerance_tightens() {
    for reltol in [1e-3, 1e-4, 1e-6, 1e-8, 1e-10] {
        near(ring_error(reltol), 0.0, 10.0 * reltol.powf(5.0 / 6.0));
    }
}

#[test]
fn rectifier() {
    let (mains, anode, load) = (terminal(), terminal(), terminal());
    source(mains, GROUND, 10.0 * sine(1e3));
    resistor(mains, anode, 10.0);
    diode(anode, load);
    resistor(load, GROUND, 1e3);
    capacitor(load, GROUND, 10e-6);
    let vout = load.observe();
    let mut bench = Bench::new(5e-3, 1e-4, &[]);
    // From SciPy's Radau.
    for (time, value) in [(0.25e-3, 6.76756884), (1e-3, 7.30768412), (5e-3, 8.05860288)] {
        near(bench.at(time, vout), value, 5e-3);
    }
    assert!(bench.steps() < 600);
}

#[test]
fn peak_detector_at_ten_kilovolts() {
    let (mains, load) = (terminal(), terminal());
    source(mains, GROUND, 1e4 * sine(50.0));
    let conducted = diode(mains, load).observe();
    capacitor(load, GROUND, 1e-6);
    let peak = load.observe();
    let mut bench = Bench::new(0.1, 1e-4, &[]);
    near(bench.at(2.5e-3, conducted), 1e-2 * TAU * 50.0 * 0.5f64.sqrt(), 0.02);
    near(bench.at(0.1, peak), 1e4 - 0.65, 2.0);
}

/// From the Test Set for IVP Solvers of the University of Bari.
#[test]
fn hires() {
    let y = [(); 8].map(|()| free(0.0));
    let reaction = 280.0 * y[5] * y[7];
    let rates = [
        -1.71 * y[0] + 0.43 * y[1] + 8.32 * y[2] + 0.0007,
        1.71 * y[0] - 8.75 * y[1],
        -10.03 * y[2] + 0.43 * y[3] + 0.035 * y[4],
        8.32 * y[1] + 1.71 * y[2] - 1.12 * y[3],
        -1.745 * y[4] + 0.43 * y[5] + 0.43 * y[6],
        -reaction + 0.69 * y[3] + 1.71 * y[4] - 0.43 * y[5] + 0.69 * y[6],
        reaction - 1.81 * y[6],
        -reaction + 1.81 * y[6],
    ];
    y.iter().zip(rates).for_each(|(y, rate)| equate(y.dot(), rate));
    let values = [1.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0057];
    let start: Vec<_> = y.iter().zip(values).map(|(y, value)| y.at(value)).collect();
    let (first, sixth, stop) = (y[0].observe(), y[5].observe(), 321.8122);
    let options =
        Options { reltol: 1e-8, abstol: Some(1e-12), stop: Some(stop), ..Options::default() };
    let mut bench = Bench::with(options, &start);
    near(bench.at(stop, first), 0.000737131257, 1e-9);
    near(bench.at(stop, sixth), 0.00623896825, 1e-8);
}

/// From the same set.
#[test]
fn transistor_amplifier() {
    let y = [(); 8].map(|()| terminal());
    let junction = |u: X| 1e-6 * ((u / 0.026).apply(Function::Exp) - 1.0);
    let (first, second, r) = (junction(y[1] - y[2]), junction(y[4] - y[5]), 9e3);
    let leaving = [
        (y[0] - 0.1 * sine(100.0)) / 1e3,
        y[1] / r + (y[1] - 6.0) / r + 0.01 * first,
        y[2] / r - first + 2e-6 * y[2].dot(),
        (y[3] - 6.0) / r + 0.99 * first,
        y[4] / r + (y[4] - 6.0) / r + 0.01 * second,
        y[5] / r - second + 4e-6 * y[5].dot(),
        (y[6] - 6.0) / r + 0.99 * second,
        y[7] / r,
    ];
    y.iter().zip(leaving).for_each(|(&y, flow)| _ = current(y, GROUND, flow));
    let mut start = vec![y[2].at(3.0), y[5].at(3.0)];
    for (k, capacitance, voltage) in [(0, 1e-6, -3.0), (3, 3e-6, 3.0), (6, 5e-6, 6.0)] {
        capacitor(y[k], y[k + 1], capacitance);
        start.push((y[k] - y[k + 1]).at(voltage));
    }
    let probes = [0, 3, 6, 7].map(|k| y[k].observe());
    let options =
        Options { reltol: 1e-8, abstol: Some(1e-12), stop: Some(0.2), ..Options::default() };
    let mut bench = Bench::with(options, &start);
    for (probe, value) in
        probes.into_iter().zip([-0.00556214501, 2.92642254, 4.77092763, 1.23699587])
    {
        near(bench.at(0.2, probe), value, 2e-6);
    }
}

#[test]
fn long_ladder_has_one_unknown_per_node() {
    let (level, voltage) = input(0.0);
    let nodes: Vec<_> = (0..=20_000).map(|_| terminal()).collect();
    source(nodes[0], GROUND, voltage);
    for pair in nodes.windows(2) {
        resistor(pair[0], pair[1], 1.0);
        capacitor(pair[1], GROUND, 1e-9);
    }
    let probe = nodes[200].observe();
    let mut bench = Bench::new(1e-5, 1e-4, &[]);
    assert_eq!(bench.solver.statistics().matrix_size, 20_000);
    bench.set(0.0, level, 1.0);
    // Diffusion into a half space: erfc(x / 2√(Dt)) is erfc(1).
    near(bench.at(1e-5, probe), 0.157299207, 2e-4);
}

#[test]
fn mesh_reuses_its_factors() {
    let side = 40;
    let nodes: Vec<_> = (0..side * side).map(|_| terminal()).collect();
    let mut total = GROUND;
    for (k, &node) in nodes.iter().enumerate() {
        capacitor(node, GROUND, 1e-9);
        resistor(node, GROUND, 1e4);
        let neighbours = [(k % side > 0).then(|| k - 1), k.checked_sub(side)];
        neighbours.into_iter().flatten().for_each(|other| _ = resistor(node, nodes[other], 100.0));
        total = total + node;
    }
    current(GROUND, nodes[0], 1e-3 * sine(1e5));
    let total = total.observe();
    let mut bench = Bench::new(5e-5, 1e-4, &[]);
    // The mesh's own currents cancel in the sum, which is a plain RC.
    let w = TAU * 1e5 * 1e-5;
    let exact = |t: f64| {
        let (sin, cos) = (w * t / 1e-5).sin_cos();
        10.0 * (sin - w * cos + w * (-t / 1e-5).exp()) / (1.0 + w * w)
    };
    near(bench.error(total, exact), 0.0, 2e-3);
    assert!(2 * bench.solver.statistics().factorisations < bench.steps());
}

#[test]
fn keeps_its_accuracy_from_picoamps_to_days() {
    for (amplitude, tau) in [(1e-12, 1e-9), (1.0, 1.0), (1e6, 86_400.0)] {
        let x = free(0.0);
        equate(tau * x.dot(), amplitude * sine(1.0 / tau) - x);
        let x = x.observe();
        let exact = |t: f64| {
            let (sin, cos) = (TAU * t / tau).sin_cos();
            amplitude * (sin - TAU * cos + TAU * (-t / tau).exp()) / (1.0 + TAU * TAU)
        };
        near(Bench::new(100.0 * tau, 1e-4, &[]).error(x, exact) / amplitude, 0.0, 2e-3);
    }
}

#[test]
fn resolves_a_source_with_no_state() {
    for periods in [1.0, 50.0, 1000.0] {
        let v = quantity(sine(periods)).observe();
        let mut bench = Bench::new(1.0, 1e-4, &[]);
        near(bench.at(1.0, v), 0.0, 1e-9);
        let wave = |t: f64| (TAU * periods * t).sin();
        for pair in bench.points.windows(2) {
            near(0.5 * (wave(pair[0]) + wave(pair[1])), wave(0.5 * (pair[0] + pair[1])), 0.03);
        }
    }
}

#[test]
fn rounding_noise_does_not_stall() {
    let (top, left, right) = (terminal(), terminal(), terminal());
    source(top, GROUND, 1e3 * sine(50.0) + 3e3);
    for (tap, scale) in [(left, 1.0), (right, 0.7)] {
        resistor(top, tap, 3.0 * scale);
        resistor(tap, GROUND, 11.0 * scale);
    }
    let filtered = free(0.0);
    equate(1e-9 * filtered.dot() + filtered, left - right);
    let filtered = filtered.observe();
    (left - right).threshold();
    let mut bench = Bench::new(0.1, 1e-4, &[]);
    assert_eq!(bench.run(0.1), []);
    near(bench.read(filtered), 0.0, 1e-10);
    assert!(bench.steps() < 1500);
}

#[test]
fn calls_the_host_for_values_and_gradients() {
    struct Cubic;
    impl Host for Cubic {
        fn call(&mut self, _: FunctionId, x: &[f64], gradient: Option<&mut [f64]>) -> Option<f64> {
            if let Some(gradient) = gradient {
                gradient.copy_from_slice(&[3.0 * x[0] * x[0] + x[1], x[0]]);
            }
            Some(x[0].powi(3) + x[1] * x[0])
        }
    }
    let y = free(1.0);
    equate(y.map(|b, y| b.call(FunctionId(0), &[y, Node::ONE])), 10.0 * now());
    let y = y.observe();
    let mut solver = Solver::new(build().unwrap(), Options::default(), &mut Cubic);
    while solver.step(&mut Cubic, 1.0).unwrap() < 1.0 {}
    near(solver.value(&mut Cubic, y, 1.0), 2.0, 1e-5);
}

#[test]
fn lists_the_reduced_system() {
    let (supply, tap) = (terminal(), terminal());
    source(supply, GROUND, input(0.0).1);
    resistor(supply, tap, 2.0);
    capacitor(tap, GROUND, 3.0);
    let listing = build().unwrap().to_string();
    assert!(listing.starts_with("solve for x1\nq0 = x1\n0 = "), "{listing}");
    assert!(listing.contains("x0 = u0  from 1\n") && listing.contains("x4 = (3.0 * q0')  from 3"));
}

#[test]
fn a_fast_resonance_at_rest_does_not_hold_the_step_down() {
    let cases =
        [0.3, 0.02, 1e-3, 1e-5].into_iter().flat_map(|d| [1e-3, 1e-4, 1e-5, 1e-6].map(|r| (d, r)));
    for (damping, reltol) in cases {
        let (x, w) = (free(0.0), TAU * 1e7);
        let drive = 1.0 - (TAU * 100.0 * now()).apply(Function::Cos);
        equate(x.dot().dot() / (w * w) + 2.0 * damping * x.dot() / w + x, drive);
        let x = x.observe();
        let mut bench = Bench::new(30e-3, reltol, &[]);
        near(bench.error(x, |t| 1.0 - (TAU * 100.0 * t).cos()), 0.0, 20.0 * reltol);
        assert!(bench.steps() < 6000);
    }
}

/// The second state is nearly the derivative of the first, so uneven steps make it jitter.
#[test]
fn two_pole_amplifier_takes_long_steps() {
    for reltol in [1e-4, 1e-7] {
        let (out, slow, fast) = (free(0.0), 1.0 / (TAU * 5.0), 1.0 / (TAU * 9e5));
        let minus = 0.5 * (out + 5.0 * sine(100.0));
        equate(slow * fast * out.dot().dot() + (slow + fast) * out.dot() + out, -1e6 * minus);
        let out = out.observe();
        let mut bench = Bench::new(30e-3, reltol, &[]);
        near(bench.error(out, |t| -5.0 * (TAU * 100.0 * t).sin()), 0.0, 1e-3);
        assert!(bench.steps() < 2000);
    }
}

#[test]
fn servo_follows_its_command() {
    for reltol in [1e-4, 1e-7] {
        let [angle, speed, current] = [(); 3].map(|()| free(0.0));
        let error = 4.8 * sine(1.0) - 4.57 * angle;
        let lead = error.map(|b, x| b.ltf(x, &[100.0, 3.18], &[1.0, 8e-6], IMPLICIT).unwrap());
        equate(2.03e-3 * current.dot() + 2.2 * current + 3.43e-3 * speed, lead.clamp(4.8));
        equate(1.68e-7 * speed.dot() + 5.63e-6 * speed, 3.43e-3 * current - 2e-3 * angle);
        equate(angle.dot(), 0.01 * speed);
        let angle = angle.observe();
        let mut bench = Bench::new(2.0, reltol, &[]);
        near(bench.at(1.25, angle), 4.8 / 4.57, 0.01);
        assert!(bench.steps() < 2000);
    }
}

#[test]
fn a_lossless_oscillation_keeps_its_amplitude() {
    let x = free(0.0);
    equate(x.dot().dot(), -TAU * TAU * x);
    let start = [x.at(1.0), x.dot().at(0.0)];
    let [x, speed] = [x, x.dot() / TAU].map(X::observe);
    let mut bench = Bench::new(100.0, 1e-4, &start);
    near(bench.at(100.0, x).hypot(bench.read(speed)), 1.0, 0.03);
}
