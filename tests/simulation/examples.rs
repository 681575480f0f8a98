//! Each example does what its design equations say.

use std::f64::consts::{PI, TAU};

use super::{models, repository};
use crate::support::{Folder, Table, assert_close};

/// Runs an example as its directive says, with further arguments.
fn run(name: &str, arguments: &str) -> Table {
    let text = std::fs::read_to_string(repository(&format!("examples/{name}.vhd"))).unwrap();
    let folder = Folder::with(&[("model.vhd", &text)]);
    let run = folder.run(&format!("sim model.vhd --format json -o out.csv {arguments}")).exits(0);
    assert_eq!(run.faults(), [""; 0]);
    folder.csv("out.csv")
}

/// The values of a column from one time to another.
fn between(table: &Table, column: &str, from: f64, to: f64) -> Vec<f64> {
    let points = table.numbers("time").into_iter().zip(table.numbers(column));
    points.filter(|(time, _)| (from..=to).contains(time)).map(|(_, value)| value).collect()
}

fn mean(values: &[f64]) -> f64 {
    values.iter().sum::<f64>() / values.len() as f64
}

fn swing(values: &[f64]) -> f64 {
    values.iter().copied().fold(f64::MIN, f64::max)
        - values.iter().copied().fold(f64::MAX, f64::min)
}

/// The times at which a signal takes a value.
fn changes_to(table: &Table, column: &str, value: &str) -> Vec<f64> {
    let (times, cells) = (table.numbers("time"), table.texts(column));
    (1..times.len())
        .filter(|&row| cells[row] == value && cells[row - 1] != value)
        .map(|row| times[row])
        .collect()
}

#[test]
fn the_folder_is_one_clean_project() {
    let examples: Vec<_> =
        models("examples").into_iter().map(|(name, text)| (format!("{name}.vhd"), text)).collect();
    let folder = Folder::with(
        &examples.iter().map(|(name, text)| (name.as_str(), text.as_str())).collect::<Vec<_>>(),
    );
    assert_eq!(folder.run("check --elaborate --format json").exits(0).faults(), [""; 0]);
}

#[test]
fn low_pass_charges_and_discharges() {
    let table = run("low_pass", "--step 500us");
    let decay = |time: f64| (-time / 470e-6).exp();
    assert_close(table.at(2.5e-3, "vc"), 5.0 * (1.0 - decay(0.5e-3)), 2e-3);
    assert_close(table.at(5e-3, "vc"), 5.0 * (1.0 - decay(2e-3)) * decay(1e-3), 2e-3);
}

#[test]
fn thermostat_switches_when_the_exponentials_say() {
    let table = run("thermostat", "--reltol 1e-7");
    let time = |from: f64, to: f64, towards: f64| 1e4 * ((towards - from) / (towards - to)).ln();
    let offs = changes_to(&table, "heating", "false");
    assert_eq!(offs.len(), 11);
    for (cycle, off) in offs.into_iter().enumerate() {
        let period = time(294.0, 292.0, 278.0) + time(292.0, 294.0, 303.0);
        assert_close(off, time(285.0, 294.0, 303.0) + cycle as f64 * period, 5.0);
    }
}

#[test]
fn rc_line_follows_the_sum_of_its_modes() {
    for sections in [2, 20, 200] {
        let table = run("rc_line", &format!("--step 100ns -g sections={sections}"));
        let n = f64::from(sections);
        let mode = |k: i32, time: f64| {
            let angle = f64::from(2 * k - 1) * PI / (2.0 * n + 1.0);
            let rate = 4.0 * (angle / 2.0).sin().powi(2) * n * n / 1e-6;
            2.0 / (2.0 * n + 1.0) / (angle / 2.0).tan() * (n * angle).sin() * (-rate * time).exp()
        };
        for time in [2e-7, 5e-7, 1.5e-6] {
            assert_close(
                table.at(time, "vout"),
                1.0 - (1..=sections).map(|k| mode(k, time - 1e-7)).sum::<f64>(),
                1e-3,
            );
        }
    }
}

#[test]
fn ring_oscillator_slows_down_under_its_load() {
    let rises = changes_to(&run("ring_oscillator", ""), "a", "1");
    let period = |tau: f64| 2.0 * (6e-9 + tau * (2.0 - (-6e-9 / tau).exp()).ln());
    assert_close(rises[9] - rises[8], period(5e-9), 0.01 * period(5e-9));
    assert_close(
        rises[rises.len() - 1] - rises[rises.len() - 2],
        period(30e-9),
        0.01 * period(30e-9),
    );
}

/// The code of a converter with a range of 2 V for the sine that both examples sample.
fn ideal_code(time: f64, levels: f64) -> f64 {
    ((1.0 + 0.9 * (TAU * 470e3 * time).sin()) / 2.0 * levels).floor()
}

#[test]
fn flash_converter_gives_the_ideal_codes() {
    for bits in [3, 5] {
        let table = run("flash_converter", &format!("--step 50ns --reltol 1e-6 -g bits={bits}"));
        for (time, code) in table.numbers("time").into_iter().zip(table.texts("code")).skip(1) {
            assert_eq!(
                f64::from(u8::from_str_radix(code, 2).unwrap()),
                ideal_code(time - 25e-9, f64::from(1 << bits)),
                "at {time}"
            );
        }
    }
}

#[test]
fn semi_flash_converter_gives_the_ideal_codes() {
    let table = run("semi_flash_converter", "--step 50ns --reltol 1e-6");
    // The first sample lies exactly on a threshold.
    for (time, code) in table.numbers("time").into_iter().zip(table.numbers("code")).skip(2) {
        assert_eq!(code, ideal_code(time - 50e-9, 64.0), "at {time}");
    }
}

#[test]
fn buck_converter_regulates_under_both_loads() {
    let table = run("buck_converter", "--step 50ns");
    for (end, load) in [(2.99e-3, 2.2), (5.99e-3, 1.1)] {
        let current = between(&table, "il", end - 50e-6, end);
        assert_close(mean(&between(&table, "vout", end - 50e-6, end)), 3.3, 0.02);
        assert_close(mean(&current), 3.3 / load, 0.02);
        // While the diode conducts, the inductor has the output and the diode's drop across it.
        let drop = 3.3 + 0.3 + 0.02 * 3.3 / load;
        assert_close(swing(&current), drop * (1.0 - drop / 12.3) * 5e-6 / 22e-6, 0.02);
    }
}

#[test]
fn pll_locks_in_frequency_and_phase() {
    let table = run("pll", "--probe vfilter --probe ref --probe feedback");
    assert_close(mean(&between(&table, "vfilter", 110e-6, 120e-6)), (8e6 - 5e6) / 2e6, 2e-3);
    let [reference, feedback] =
        ["ref", "feedback"].map(|clock| *changes_to(&table, clock, "1").last().unwrap());
    assert_close(feedback, reference, 1e-9);
}

#[test]
fn sigma_delta_restores_its_input() {
    let table = run("sigma_delta", "--step 32us");
    // The comb filter delays by half its length, and the modulator by one period.
    let (delay, droop) = (1.5 * 31e-6 + 1e-6, ((PI * 32e-3).sin() / (PI * 32e-3)).powi(3));
    for (time, restored) in table.numbers("time").into_iter().zip(table.numbers("restored")).skip(5)
    {
        assert_close(restored, 0.5 * droop * (TAU * 1e3 * (time - delay)).sin(), 0.01);
    }
}

#[test]
fn the_multiplexer_gives_the_same_logic_under_every_configuration() {
    for (top, is_analog) in
        [("all_digital", [false, false]), ("mixed", [true, false]), ("all_analog", [true, true])]
    {
        let table = run("mixed_nets", &format!("--top {top} --step 25ns"));
        let [first, second, choice, result] =
            ["first", "second", "choice", "result"].map(|name| table.texts(name));
        for row in (1..16).step_by(2) {
            assert_eq!(
                result[row],
                if choice[row] == "1" { second[row] } else { first[row] },
                "{top}, row {row}"
            );
        }
        // Both are high at 25 ns: 5 V where the wire became a terminal, and '1' where a signal.
        for (wire, is_analog) in ["inverted", "upper"].into_iter().zip(is_analog) {
            assert_close(table.at(25e-9, wire), if is_analog { 5.0 } else { 1.0 }, 0.01);
        }
    }
}
