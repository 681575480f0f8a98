//! The records of `--format json`. Lines and columns count from 1, and columns count characters.

use std::ops::Range;

use amsel_sim::Report;
use line_index::WideEncoding;
use serde_json::{Value, json};

use super::console::FileNames;
use crate::problem::{Place, Problem, Source, severity_name};
use crate::simulation::transcript;

fn extent(source: &Source, range: &Range<usize>) -> Value {
    let [start, end] =
        [range.start, range.end].map(|at| source.position(at, Some(WideEncoding::Utf32)));
    json!({ "line": start.0 + 1, "column": start.1 + 1, "end_line": end.0 + 1, "end_column": end.1 + 1 })
}

fn place(place: &Place, names: &FileNames) -> Value {
    joined([json!({ "file": names.of(&place.file) }), extent(&place.file, &place.range)])
}

/// One object with the keys of all `parts`, less those that hold nothing.
fn joined<const N: usize>(parts: [Value; N]) -> Value {
    let entries = parts.into_iter().flat_map(|part| match part {
        Value::Object(entries) => entries,
        _ => Default::default(),
    });
    entries
        .filter(|(_, it)| !it.is_null() && it.as_array().is_none_or(|it| !it.is_empty()))
        .collect()
}

pub(super) fn diagnostic(problem: &Problem, names: &FileNames) -> Value {
    let related = problem
        .related
        .iter()
        .map(|(at, why)| joined([place(at, names), json!({ "message": why })]));
    let fixes = problem.fixes.iter().map(|fix| {
        let edit = json!({ "title": fix.title, "replacement": fix.replacement });
        joined([edit, extent(&problem.place.file, &fix.range)])
    });
    let rest = json!({
        "severity": severity_name(problem.severity),
        "code": problem.code,
        "message": problem.message,
        "help": problem.help,
        "related": related.collect::<Value>(),
        "fixes": fixes.collect::<Value>(),
    });
    joined([json!({ "kind": "diagnostic" }), place(&problem.place, names), rest])
}

pub(super) fn report(report: &Report, at: &Place, names: &FileNames) -> Value {
    let record = json!({
        "kind": "report",
        "time": report.time.seconds(),
        "severity": transcript::severity_name(report.severity),
        "message": report.message,
        "instance": report.instance,
    });
    joined([record, place(at, names)])
}
