//! The libraries `digital`, `lsf` and `eln` as a whole, their examples, and the generics that they
//! reject. `tests/models/libraries` holds each entity against its table or equation.

use std::f64::consts::TAU;
use std::fs::read_to_string;

use super::{models, repository};
use crate::support::{Folder, Table, assert_close};

const LIBRARIES: [&str; 3] = ["digital", "lsf", "eln"];

/// The name and the source of each entity of a library.
fn entities(library: &str) -> Vec<(String, String)> {
    let mut units = models(&format!("libraries/vhdl/{library}"));
    units.retain(|(name, text)| text.contains(&format!("\nentity {name} is\n")));
    units
}

#[test]
fn every_entity_is_tested_and_described() {
    let benches = [models("tests/models/libraries"), models("examples/digital")].concat();
    let mut missing = Vec::new();
    for library in LIBRARIES {
        let manual = read_to_string(repository(&format!("docs/{library}.md"))).unwrap();
        for (name, source) in entities(library) {
            let unit = format!("{library}.{name}");
            let is_tested = benches.iter().any(|(_, text)| {
                let words: Vec<_> = text.split_whitespace().collect();
                words.windows(2).any(|pair| pair == ["entity", &unit])
            });
            let (above, _) = source.split_once(&format!("\nentity {name} is\n")).unwrap();
            let has_comment = above.lines().last().unwrap().starts_with("--");
            let is_listed = manual.contains(&format!("`{name}`"));
            for (is_there, what) in
                [(is_tested, "test"), (has_comment, "comment"), (is_listed, "place in the manual")]
            {
                missing.extend((!is_there).then(|| format!("{unit} has no {what}")));
            }
        }
    }
    assert_eq!(missing, [""; 0]);
}

/// Bundled files get no lints, so they are checked here as a project's own.
#[test]
fn the_sources_draw_no_diagnostic() {
    let folder = Folder::with(&[]);
    // A `break` would make a switch act in mid-handover, between two delta cycles.
    let mut configuration = "[lints]\nmissing-break = \"off\"\n".to_owned();
    for library in LIBRARIES {
        configuration += &format!("[libraries.{library}]\nfiles = [\"{library}\"]\n");
        for (name, text) in models(&format!("libraries/vhdl/{library}")) {
            folder.write(&format!("{library}/{name}.vhd"), text);
        }
    }
    folder.write("amsel.toml", configuration);
    let mut diagnostics = folder.run("check --format json").exits(0).records("diagnostic");
    // The voltage of a current source is there to be probed.
    diagnostics.retain(|it| it["message"] != "quantity `v` is never used");
    assert!(diagnostics.is_empty(), "{diagnostics:#?}");
}

#[test]
fn impossible_generics_stop_the_run_and_say_why() {
    let filter = "port map (x, y); x == 1.0";
    let rom = "port map (addr => \"00\", data_out => open)";
    for (entity, generics, rest, reason) in [
        ("digital.table", "\"10\", (0 => 1 sec)", "", "`x` has 2 values, but `t` has 1"),
        ("digital.table", "\"10\", (2 sec, 1 sec)", "", "must not fall, but number 2"),
        ("digital.clock", "period => 0 sec", "", "`period` must be above zero"),
        ("digital.rom", "contents => \"101\"", rom, "`contents` has 3 bits"),
        ("digital.rom", "file_name => \"absent\"", rom, "cannot open `absent`"),
        ("digital.rom", "file_name => \"wide\"", rom, "wide:2: expected one word of 2 bits"),
        ("digital.rom", "file_name => \"long\"", rom, "long:5: the memory has only 4 words"),
        ("lsf.ltf_nd", "den => (0.0, 0.0)", filter, "`den` needs a coefficient"),
        ("lsf.ltf_zp", "poles => (0 => (-1.0, 1.0))", filter, "`poles` that is not real"),
        ("lsf.ss", "a => (0 => (1.0, 2.0))", filter, "`a` is 1 by 2, but must be 1 by 1"),
        ("eln.c", "value => 0.0", "port map (p, ground)", "`value` must not be zero"),
        ("eln.l", "value => 0.0", "port map (p, ground)", "`value` must not be zero"),
    ] {
        let declarations = match &entity[..3] {
            "lsf" => "quantity x, y : real;",
            "eln" => "terminal p : electrical;",
            _ => "",
        };
        let model = format!(
            "library ieee, digital, lsf, eln;\nuse ieee.electrical_systems.all;\n\
             entity bench is end;\narchitecture a of bench is {declarations} begin\n\
             u : entity {entity} generic map ({generics}) {rest};\nend;\n"
        );
        let files =
            [("bench.vhd", &*model), ("wide", "00\n010\n"), ("long", "00\n01\n10\n11\n00\n")];
        Folder::with(&files)
            .run("sim bench.vhd --stop 3sec")
            .exits(1)
            .says(reason)
            .says(".vhd:5:1");
    }
}

/// Runs an example of library `digital`, with a row every `step`.
fn example(name: &str, step: &str) -> Table {
    let text = read_to_string(repository(&format!("examples/digital/{name}.vhd"))).unwrap();
    let folder = Folder::with(&[("model.vhd", &text)]);
    let run = folder.run(&format!("sim model.vhd --format json -o out.csv --step {step}")).exits(0);
    assert_eq!(run.faults(), [""; 0]);
    folder.csv("out.csv")
}

/// The cells of a column in every `stride`th row, from row `first` on.
fn samples(table: &Table, column: &str, first: usize, stride: usize) -> String {
    table.texts(column).into_iter().skip(first).step_by(stride).collect()
}

#[test]
fn both_sides_of_the_equivalence_agree() {
    let table = example("logic_equivalence", "500ms");
    let [a, b, c, x, y] = ["a", "b", "c", "x", "y"].map(|name| samples(&table, name, 1, 2));
    assert_eq!([a, b, c], ["00111000001110000", "00111110000000000", "00100100001000100"]);
    assert_eq!([x, y], ["00111100000000100"; 2]);
}

#[test]
fn the_half_adder_answers_after_half_a_second() {
    let table = example("adding_two_bits", "250ms");
    assert_eq!(samples(&table, "s", 1, 2), "XXXXX000011111111000");
    assert_eq!(samples(&table, "c", 1, 2), "XXXXX000000000000111");
}

#[test]
fn the_full_adder_adds_every_case() {
    let table = example("adding_three_bits", "500ms");
    assert_eq!(samples(&table, "s", 1, 2), "01101001");
    assert_eq!(samples(&table, "c_out", 1, 2), "00010111");
}

#[test]
fn the_rs_flip_flop_remembers() {
    let table = example("set_and_reset", "500ms");
    assert_eq!(samples(&table, "q", 1, 2), "U110000");
    assert_eq!(samples(&table, "qn", 1, 2), "U001101");
}

#[test]
fn the_jk_flip_flop_changes_when_its_clock_falls() {
    let table = example("master_and_slave", "2500ms");
    assert_eq!(samples(&table, "q", 3, 4), "0111001010");
    assert_eq!(samples(&table, "qn", 3, 4), "1000110101");
    assert_eq!(samples(&table, "q", 1, 4), "0011100101");
}

#[test]
fn the_adder_counts_the_ones_of_the_counter() {
    let table = example("counter_with_adder", "250ms");
    for second in 0..10 {
        let count = (second + 1) % 8;
        let cell = |column| table.texts(column)[4 * second + 3];
        assert_eq!(cell("q"), format!("{count:03b}"));
        assert_eq!([cell("c_out"), cell("s")].concat(), format!("{:02b}", count.count_ones()));
    }
}

#[test]
fn the_tone_counter_follows_its_closed_form() {
    let text = |name| read_to_string(repository(&format!("examples/tone_counter/{name}"))).unwrap();
    let [model, netlist] = ["tone_counter.vhd", "amplifier.cir"].map(text);
    let folder = Folder::with(&[("model.vhd", &model), ("amplifier.cir", &netlist)]);
    let run = folder.run("sim model.vhd --format json -o out.csv --step 40us").exits(0);
    assert_eq!(run.faults(), [""; 0]);
    let table = folder.csv("out.csv");

    // The square law gives 2.45 - sin(wt) + 0.05 cos(2wt), behind 20 kOhm into 4.7 nF.
    let harmonic = |order: f64, phase: f64, time: f64| {
        let ratio = order * TAU * 1e3 * 20e3 * 4.7e-9;
        (order * TAU * 1e3 * time + phase - ratio.atan()).sin() / ratio.hypot(1.0)
    };
    let filtered = |time| 2.45 - harmonic(1.0, 0.0, time) + 0.05 * harmonic(2.0, TAU / 4.0, time);
    let slow = |block: i32| {
        (0..8).map(|n| filtered(f64::from(8 * (block - 1) + n) * 10e-6)).sum::<f64>() / 8.0
    };
    let mut periods = 0;
    for block in 12..125 {
        let middle = (f64::from(block) + 0.5) * 80e-6;
        assert_close(table.at(middle, "filtered"), filtered(middle), 1e-3);
        assert_close(table.at(middle, "slow"), slow(block), 1e-3);
        periods += i32::from(slow(block - 1) > 2.8 && slow(block) < 2.8);
        assert_eq!(table.texts("periods")[2 * block as usize + 1], format!("{periods:04b}"));
    }
    assert_eq!(periods, 9);
}
