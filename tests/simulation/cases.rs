//! Runs the models under `tests/models`. Each file's top has the file's name, and its comments say
//! what must come of it:
//!
//! ```text
//! --@ sim ARGUMENTS                 the command
//! --@ at X: NAME = VALUE [+- TOL]   a cell of the row at time or frequency X
//! --@ exit N...                     the allowed exit codes, by default 0
//! --@ reports CODE                  a diagnostic has this code
//! --@ says TEXT                     a diagnostic's message contains this
//! --@ prints TEXT                   a report is this
//! --~ CODE                          (after code) a diagnostic with this code covers the line
//! ```
//!
//! Any other error or warning of the run is a fault.

use super::models;
use crate::support::{Folder, Table};

struct Cell<'a> {
    x: f64,
    column: &'a str,
    value: &'a str,
    tolerance: Option<f64>,
}

impl<'a> Cell<'a> {
    fn parse(text: &'a str) -> Self {
        let words: Vec<_> = text.split_whitespace().collect();
        let x = words[0].trim_end_matches(':').parse().unwrap();
        Cell {
            x,
            column: words[1],
            value: words[3],
            tolerance: words.get(5).map(|it| it.parse().unwrap()),
        }
    }

    fn probe(&self) -> &str {
        let inner = ["mag(", "phase(", "noise("]
            .iter()
            .find_map(|wrapper| self.column.strip_prefix(wrapper)?.strip_suffix(')'));
        inner.unwrap_or(self.column)
    }

    fn fault(&self, table: &Table) -> Option<String> {
        let xs = table.numbers(&table.header[0]);
        let Some(row) = xs.iter().rposition(|x| (x - self.x).abs() <= 1e-6 * self.x) else {
            return Some(format!("no row at {}", self.x));
        };
        let found = table.texts(self.column)[row];
        let number = |text: &str| text.parse::<f64>().unwrap();
        let is_right = self.tolerance.map_or(found == self.value, |tolerance| {
            (number(found) - number(self.value)).abs() <= tolerance
        });
        (!is_right).then(|| format!("{} at {} is {found}, not {}", self.column, self.x, self.value))
    }
}

fn faults(name: &str, text: &str, native: &str) -> Vec<String> {
    let given = |word: &'static str| {
        text.lines()
            .filter_map(move |line| Some(line.strip_prefix("--@ ")?.strip_prefix(word)?.trim()))
    };
    let cells: Vec<_> = given("at ").map(Cell::parse).collect();
    let probes: String = cells.iter().map(|cell| format!(" --probe {}", cell.probe())).collect();
    let folder = Folder::with(&[("model.vhd", text)]);
    let run = folder.run(&format!(
        "sim model.vhd --top {name} --native {native} --format json -o out.csv {}{probes}",
        given("sim").next().unwrap()
    ));
    let code = run.code.map_or("none".to_owned(), |code| code.to_string());
    if !given("exit").next().unwrap_or("0").split(' ').any(|allowed| allowed == code) {
        return vec![format!("exit code {code}\n{}{}", run.stdout, run.stderr)];
    }

    let (diagnostics, reports) = (run.records("diagnostic"), run.records("report"));
    let marks: Vec<_> = (1..)
        .zip(text.lines())
        .filter_map(|(number, line)| Some((number, line.split_once("--~ ")?.1)))
        .collect();
    let mut faults = Vec::new();
    let is_marked = |it: &serde_json::Value, &(line, code): &(u64, &str)| {
        it["code"] == code
            && it["line"].as_u64() <= Some(line)
            && Some(line) <= it["end_line"].as_u64()
    };
    for mark @ (line, code) in &marks {
        if !diagnostics.iter().any(|it| is_marked(it, mark)) {
            faults.push(format!("no {code} on line {line}"));
        }
    }
    let says =
        |text: &str| diagnostics.iter().any(|it| it["message"].as_str().unwrap().contains(text));
    faults.extend(
        given("reports")
            .filter(|code| !diagnostics.iter().any(|it| it["code"] == *code))
            .map(|code| format!("no {code}")),
    );
    faults.extend(
        given("says").filter(|text| !says(text)).map(|text| format!("no message says {text:?}")),
    );
    faults.extend(
        given("prints")
            .filter(|text| !reports.iter().any(|it| it["message"] == *text))
            .map(|text| format!("no report {text:?}")),
    );

    let is_serious =
        |it: &&serde_json::Value| it["severity"] == "error" || it["severity"] == "warning";
    let unexpected = diagnostics
        .iter()
        .filter(is_serious)
        .filter(|it| !given("reports").any(|code| it["code"] == code))
        .filter(|it| !marks.iter().any(|mark| is_marked(it, mark)));
    faults.extend(unexpected.map(|it| format!("unexpected {it}")));
    if !cells.is_empty() {
        let table = folder.csv("out.csv");
        faults.extend(cells.iter().filter_map(|cell| cell.fault(&table)));
    }
    if !faults.is_empty() {
        faults.push(run.stdout);
    }
    faults
}

/// The interpreter and native code must each give the stated results.
fn run_all(folder: &str) {
    let run = |(name, text): (String, String)| {
        ["never", "always"]
            .map(|native| (faults(&name, &text, native), format!("{name}, native {native}")))
    };
    let failures =
        models(folder).into_iter().flat_map(run).filter(|(faults, _)| !faults.is_empty());
    let account: String = failures
        .map(|(faults, name)| format!("\n{name}:\n    {}", faults.join("\n    ")))
        .collect();
    assert!(account.is_empty(), "{account}");
}

#[test]
fn analog_and_mixed_models() {
    run_all("tests/models/analog");
}

#[test]
fn digital_models() {
    run_all("tests/models/digital");
}

#[test]
fn models_with_wires() {
    run_all("tests/models/wires");
}

#[test]
fn models_of_the_libraries() {
    run_all("tests/models/libraries");
}

#[test]
fn data_flow_models() {
    run_all("tests/models/dataflow");
}

#[test]
fn faulty_models() {
    run_all("tests/models/faults");
}
