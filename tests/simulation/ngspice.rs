//! Runs the circuits under `tests/spice/circuits`, at the default tolerances, against the results
//! that `tests/spice/regenerate.py` stored from ngspice. With `--nocapture` it prints each error.

use std::fs;

use super::repository;
use crate::support::{Folder, Table};

const ALLOWED: f64 = 0.005;

const BENCH: &str = "entity bench is end;
architecture netlist of bench is
  attribute foreign of netlist : architecture is \"spice circuit.cir bench\";
begin
end;
";

/// The largest error of one column, and its row. A phasor, a noise or a quiescent value is measured
/// against its own size, and a waveform against its swing.
fn worst_error(column: &str, found: &Table, expected: &Table) -> (f64, usize) {
    let points = |table: &Table| -> Vec<(f64, f64)> {
        let values = table.numbers(column).into_iter();
        let Some(name) = column.strip_prefix("mag") else {
            return values.map(|it| (it, 0.0)).collect();
        };
        let angles = table.numbers(&format!("phase{name}")).into_iter().map(f64::to_radians);
        values.zip(angles).map(|(size, angle)| (size * angle.cos(), size * angle.sin())).collect()
    };
    let values = expected.numbers(column);
    let [lowest, highest] =
        [f64::min, f64::max].map(|it| values.iter().copied().reduce(it).unwrap());
    let is_waveform = expected.header[0] == "time" && values.len() > 1;
    let errors = points(found).into_iter().zip(points(expected)).map(|(found, (re, im))| {
        let scale = if is_waveform { highest - lowest } else { re.hypot(im) };
        (found.0 - re).hypot(found.1 - im) / scale.max(1e-15)
    });
    errors.zip(0..).max_by(|a, b| a.0.total_cmp(&b.0)).unwrap()
}

fn agrees(name: &str) {
    let read = |extension| {
        fs::read_to_string(repository(&format!("tests/spice/circuits/{name}.{extension}"))).unwrap()
    };
    let folder = Folder::with(&[("bench.vhd", BENCH), ("circuit.cir", &read("cir"))]);
    let mut faults = Vec::new();
    for block in read("ngspice").replace('\r', "").split("\n\n") {
        let (options, table) = block.split_once('\n').unwrap();
        let run = folder.run(&format!("sim bench.vhd --format json -o out.csv {options}")).exits(0);
        assert_eq!(run.faults(), [""; 0], "{}", run.stdout);
        let (found, expected) = (folder.csv("out.csv"), Table::parse(table));
        assert_eq!(found.rows.len(), expected.rows.len(), "{options}");
        let analysis = options.split(' ').next().unwrap();
        for column in expected.header[1..].iter().filter(|it| !it.starts_with("phase(")) {
            let (error, row) = worst_error(column, &found, &expected);
            let [found, wanted] = [&found, &expected].map(|it| it.numbers(column)[row]);
            let (percent, x) = (100.0 * error, &expected.rows[row][0]);
            let line = format!(
                "{name} {analysis} {column}: {percent:.4} % at {x}, {found:e} for {wanted:e}"
            );
            println!("{line}");
            faults.extend((error > ALLOWED || error.is_nan()).then_some(line));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

macro_rules! circuits {
    ($($name:ident)*) => {
        $(#[test] fn $name() { agrees(stringify!($name)) })*

        #[test]
        fn every_circuit_is_listed() {
            for entry in fs::read_dir(repository("tests/spice/circuits")).unwrap() {
                let path = entry.unwrap().path();
                assert!([$(stringify!($name)),*].iter().any(|it| path.file_stem().unwrap() == *it), "{path:?}");
            }
        }
    };
}

circuits! {
    passives transformer waveforms controlled behavioural behavioural_passives switches
    diodes zeners bipolar bipolar_details jfets mosfets temperature
    opamp power_mosfet cmos rectifier
    closed_switches smooth_switches smooth_switches_ac tables pspice_parameters
    waveform_defaults ideal_edges device_equivalents
}
