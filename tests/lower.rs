//! `amsel lower`. Each model is lowered, and both texts must give the same waveforms.
//!
//! The models in `tests/lower/` are made to be hard to lower. `--@ sim` gives the options of their
//! runs, and `--@ renamed OLD NEW` a column that is expected under another name.

use std::fs;

use crate::simulation::models;
use crate::support::models::{DIVIDER, DIVIDER_BENCH};
use crate::support::{Folder, Table, assert_close, repository};

fn run(folder: &Folder, file: &str, top: &str, options: &str) -> Table {
    folder.run(&format!("sim {file} --top {top} {options} --reltol 1e-6 -o out.csv")).exits(0);
    folder.csv("out.csv")
}

fn differences(original: &Table, lowered: &Table, names: &[&str]) -> Vec<String> {
    let is_close = |(one, other): &(&str, &str)| match (one.parse::<f64>(), other.parse::<f64>()) {
        (Ok(x), Ok(y)) if one.contains(['.', 'e']) => (x - y).abs() <= 1e-3 * x.abs().max(1.0),
        _ => one == other,
    };
    assert_eq!(original.rows.len(), lowered.rows.len());
    let difference = |(old, new): (&String, &&str)| {
        let mut cells = original.texts(old).into_iter().zip(lowered.texts(new)).enumerate();
        let (row, cells) = cells.find(|(_, cells)| !is_close(cells))?;
        Some(format!("`{old}` in row {row}: {cells:?}"))
    };
    original.header.iter().zip(names).filter_map(difference).collect()
}

/// Writes `lowered.vhd` from `model.vhd`, and gives its text.
fn lower(folder: &Folder, options: &str) -> String {
    let lowered = folder.run(&format!("lower model.vhd {options}")).exits(0).stdout;
    let code = Vec::from_iter(lowered.lines().map(|it| it.split("--").next().unwrap())).join("\n");
    let wires = ["wire ", "'shape", "'signal", "'quantity", "'terminal", "connect."];
    for construct in wires.into_iter().chain(["dimension ", "spice.", "foreign"]) {
        assert!(!code.contains(construct), "{construct} remains in\n{lowered}");
    }
    folder.write("lowered.vhd", &lowered);
    let faults = folder.run("check lowered.vhd --elaborate --format json").faults();
    assert!(faults.is_empty(), "{faults:?} in\n{lowered}");
    lowered
}

fn compare(text: &str, top: &str, options: &str) {
    let folder = Folder::with(&[("model.vhd", text)]);
    let lowered = lower(&folder, &format!("--top {top}"));
    let before = run(&folder, "model.vhd", top, options);
    assert!(before.header.len() > 1 && before.rows.len() > 1, "{top} shows nothing");
    let renamed = text.lines().filter_map(|it| it.strip_prefix("--@ renamed ")?.split_once(' '));
    let new_name = |old| renamed.clone().find(|it| it.0 == old).map_or(old, |it| it.1);
    let names = Vec::from_iter(before.header.iter().map(|it| new_name(it.as_str())));
    let probes = String::from_iter(names[1..].iter().map(|it| format!(" --probe {it}")));
    let timing = options.split(" --probe").next().unwrap();
    let after = run(&folder, "lowered.vhd", top, &format!("{timing}{probes}"));
    let differences = differences(&before, &after, &names);
    assert!(differences.is_empty(), "{top}: {differences:#?} in\n{lowered}");
}

fn compare_all(folder: &str) {
    for (name, text) in models(folder) {
        let options = text.lines().find_map(|it| it.strip_prefix("--@ sim ")).unwrap();
        compare(&text, &name, options);
    }
}

#[test]
fn models_with_wires_keep_their_waveforms() {
    compare_all("tests/models/wires");
}

#[test]
fn hard_models_keep_their_waveforms() {
    compare_all("tests/lower");
}

#[test]
fn each_configuration_of_one_schematic_keeps_its_waveforms() {
    let text = fs::read_to_string(repository("examples/mixed_nets.vhd")).unwrap();
    for top in ["all_digital", "all_analog", "mixed"] {
        compare(&text, top, "--step 7ns --probe result --probe upper --probe combine.y");
    }
}

const LEVELS: &str = "\
library ieee;
use ieee.electrical_systems.all;
entity levels is
  generic (offset, gain : real := 1.0; delay : time := 1 ns; bits : bit_vector(1 to 2) := \"00\");
end entity;
architecture plain of levels is
  wire w : real'shape;  -- the only net
  quantity v across i through w'terminal(electrical);
  signal seen : bit_vector(1 to 2);
begin
  v == offset + gain;
  seen <= bits after delay;
end architecture;
";

#[test]
fn generics_become_defaults_and_comments_stay() {
    let folder = Folder::with(&[("levels.vhd", LEVELS)]);
    folder
        .run("lower -g gain=-3 -g delay=2e-6 -g bits=10 -o missing/low.txt")
        .exits(1)
        .says("cannot write");
    folder.run("lower -g gain=-3 -g delay=2e-6 -g bits=10 -o low.txt").exits(0);
    assert!(folder.read("low.txt").contains("\n  terminal w : electrical;  -- the only net\n"));
    let table = run(&folder, "low.txt", "levels", "--stop 3us --step 1us");
    assert_eq!(table.at(0.0, "w"), -2.0);
    assert_eq!(table.texts("seen"), ["00", "00", "10", "10"]);
}

#[test]
fn a_source_is_never_overwritten() {
    let folder = Folder::with(&[("levels.vhd", LEVELS)]);
    folder.run("lower -o levels.vhd").exits(2).says("is a source");
    assert_eq!(folder.read("levels.vhd"), LEVELS);
}

#[cfg(unix)]
#[test]
fn a_full_disk_leaves_the_old_file() {
    let text = format!("{}{LEVELS}", "-- a comment\n".repeat(2000));
    let folder = Folder::with(&[("levels.vhd", &text), ("low.txt", "earlier")]);
    folder.run_capped("ulimit -f 8", "lower -o low.txt").exits(1).says("cannot write `low.txt`");
    assert_eq!(folder.read("low.txt"), "earlier");
    assert_eq!(folder.names(), ["levels.vhd", "low.txt"]);
}

#[test]
fn libraries_and_contexts_are_merged_into_one_library() {
    let package = |value| {
        format!("package figures is constant level : real := {value}; end package figures;")
    };
    let source = "use work.figures.all;
        entity source is port (wire y : real'shape); end;
        architecture plain of source is begin y'quantity(real, out) == level; end;";
    let top = "context common is library own; use own.figures.all; end context;
        library own, vendor; context own.common;
        entity top is end;
        architecture plain of top is
          wire w : real'shape;
          quantity sum : real;
        begin
          u : entity vendor.source port map (w);
          sum == w'quantity(real, in) + level + 100.0 * vendor.figures.level;
        end;";
    let folder = Folder::with(&[
        ("vhdl_ls.toml", "[libraries]\nown.files = ['own/*.vhd']\nvendor.files = ['vendor/*.vhd']"),
        ("own/figures.vhd", &package("10.0")),
        ("own/top.vhd", top),
        ("vendor/figures.vhd", &package("2.0")),
        ("vendor/source.vhd", source),
    ]);
    let elsewhere = Folder::with(&[("top.vhd", &folder.run("lower --top top").exits(0).stdout)]);
    assert_eq!(run(&elsewhere, "top.vhd", "top", "--op").at(0.0, "sum"), 212.0);
}

#[test]
fn what_cannot_be_expressed_is_an_error_at_its_place() {
    let text = "library ieee; use ieee.electrical_systems.all;
entity top is end;
architecture plain of top is
  subtype pair is bit_vector(0 to 1);
  wire w : pair'shape;
  alias both is w'signal(pair, in);
begin
  analog : block
    quantity v across i through w(0)'terminal(electrical);
  begin
    v == 1.0;
  end block;
end;";
    let folder = Folder::with(&[("top.vhd", text), ("low.txt", "earlier")]);
    let faults = folder.run("lower -o low.txt --format json").exits(1).faults();
    assert_eq!(faults, ["top.vhd:6:17 unsupported"]);
    assert_eq!(folder.read("low.txt"), "earlier");
}

#[test]
fn bundled_entities_are_written_out() {
    let text = fs::read_to_string(repository("tests/models/libraries/eln_transient.vhd")).unwrap();
    let options = text.lines().find_map(|it| it.strip_prefix("--@ sim ")).unwrap();
    compare(&text, "eln_transient", options);
}

#[test]
fn what_only_amsel_can_run_is_refused() {
    let text = fs::read_to_string(repository("tests/models/dataflow/multirate.vhd")).unwrap();
    Folder::with(&[("top.vhd", &text)]).run("lower").exits(1).says("timed data flow");
}

#[test]
fn a_contribution_is_refused_where_an_alias_renumbers_it() {
    let text = fs::read_to_string(repository("tests/lower/contributions.vhd")).unwrap();
    let text = text
        .replace("second is both'terminal(pair)(1)", "second : reversed is both'terminal(pair)")
        .replace("second'contribution", "second(4)'contribution");
    Folder::with(&[("top.vhd", &text)]).run("lower").exits(1).says("under other bounds");
}

#[test]
fn subcircuits_are_written_out_with_their_generics_and_inner_nodes() {
    let netlist = DIVIDER.replace("r3 7 bottom 500", "r3 7 out 250\nr4 out bottom 250");
    let folder = Folder::with(&[("model.vhd", DIVIDER_BENCH), ("divider.cir", &netlist)]);
    lower(&folder, "--top bench");
    fs::remove_file(folder.path("divider.cir")).unwrap();
    let probes = "--probe b --probe two.n7 --probe one.out_2 --probe one.r3_i";
    let table = run(&folder, "lowered.vhd", "bench", &format!("--op {probes}"));
    for (probe, value) in [("b", 1.5), ("two.n7", 0.75), ("one.out_2", 0.75), ("one.r3_i", 3e-3)] {
        assert_close(table.at(0.0, probe), value, 1e-9);
    }
}

/// The circuits that are checked against ngspice, which have every kind of element, in each of
/// their analyses.
#[test]
fn every_circuit_keeps_its_results() {
    let circuits =
        fs::read_dir(repository("tests/spice/circuits")).unwrap().map(|it| it.unwrap().path());
    let mut runs = 0;
    for circuit in circuits.filter(|it| it.extension().unwrap() == "cir") {
        let folder = Folder::with(&[("circuit.cir", &fs::read_to_string(&circuit).unwrap())]);
        let reference = fs::read_to_string(circuit.with_extension("ngspice")).unwrap();
        for options in reference.lines().filter(|it| it.starts_with("--")) {
            let options = options.split(" --probe").next().unwrap();
            let model = format!(
                "-- amsel: sim {options}
                entity top is end;
                architecture a of top is
                  attribute foreign of a : architecture is \"spice circuit.cir bench\";
                begin end;"
            );
            folder.write("model.vhd", model);
            folder.run("lower model.vhd -o lowered.vhd").exits(0);
            let [before, after] = ["model", "lowered"].map(|name| {
                folder.run(&format!("sim {name}.vhd --probe * -o out.csv")).exits(0);
                folder.csv("out.csv")
            });
            // The names differ, and the values must not.
            let columns = Vec::from_iter(after.header.iter().map(|it| after.texts(it)));
            let lost = before.header.iter().find(|it| !columns.contains(&before.texts(it)));
            assert_eq!(lost, None, "{}: {options}", circuit.display());
            runs += 1;
        }
    }
    assert!(runs > 18);
}

#[test]
fn a_source_with_two_values_is_settled_with_a_warning() {
    let netlist = DIVIDER.replace("r3 7 bottom 500", "v1 7 0 dc 1 sin(2 1 1k)");
    for (directive, volts) in [("--stop 1ms", 2.0), ("--op", 1.0)] {
        let model = DIVIDER_BENCH.replace("--stop 1ms", directive);
        let folder = Folder::with(&[("model.vhd", &model), ("divider.cir", &netlist)]);
        let warnings = folder.run("lower -o lowered.vhd --format json").exits(0).faults();
        assert_eq!(warnings, ["divider.cir:8:1 portability"]);
        assert_eq!(run(&folder, "lowered.vhd", "bench", "--probe one.n7").at(0.0, "one.n7"), volts);
    }
}

#[test]
fn a_fault_of_a_net_is_reported_as_it_is() {
    let text = "entity top is end; architecture a of top is wire idle : bit'shape; begin end;";
    let faults = Folder::with(&[("top.vhd", text)]).run("lower --format json").exits(1).faults();
    assert_eq!(faults, ["top.vhd:1:50 wire-net-without-view"]);
}
