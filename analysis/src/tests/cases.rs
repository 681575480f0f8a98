//! Runs the files in `cases/`. `--~ CODE...` after a line names the diagnostics that start on it,
//! and there must be no others. Hints count only in a file that says `--@ hints`.

use std::{fs, path::Path};

use super::fixture::{Fixture, on_large_stack, split};
use crate::{DesignError, FileId, LINTS, Severity, bundled};

/// The name and the text of each case.
pub(super) fn cases() -> Vec<(String, String)> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("cases");
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let mut cases: Vec<_> = paths
        .map(|path| {
            (path.file_name().unwrap().display().to_string(), fs::read_to_string(&path).unwrap())
        })
        .collect();
    cases.sort();
    cases
}

fn marks(text: &str) -> Vec<(String, String)> {
    let mut marks = Vec::new();
    for (path, _, text) in split(text) {
        for (line, text) in (1..).zip(text.lines()) {
            let codes =
                text.split_once("--~").into_iter().flat_map(|(_, codes)| codes.split_whitespace());
            marks.extend(codes.map(|code| (format!("{}:{line}", path.display()), code.to_owned())));
        }
    }
    marks
}

fn faults(text: &str) -> Vec<String> {
    let (fixture, mut expected, mut faults) = (Fixture::new(text), marks(text), Vec::new());
    let mut diagnostics = fixture.diagnostics();
    diagnostics.retain(|it| it.severity > Severity::Hint || text.contains("--@ hints"));
    let snapshot = fixture.database.snapshot();
    let tops = snapshot.files().into_iter().flat_map(|file| snapshot.tops(file).unwrap());
    for top in tops.filter(|top| top.is_configuration || !top.architectures.is_empty()) {
        match snapshot.design(top.unit, None, &[]) {
            Ok(_) => {}
            Err(DesignError::Diagnostics(errors)) => {
                let new: Vec<_> =
                    errors.into_iter().filter(|it| !diagnostics.contains(it)).collect();
                diagnostics.extend(new);
            }
            Err(other) => faults.push(format!("{}: {other:?}", top.name)),
        }
    }
    for diagnostic in diagnostics {
        let found = (fixture.place(diagnostic.span), diagnostic.code.to_owned());
        match expected.iter().position(|mark| *mark == found) {
            Some(position) => _ = expected.remove(position),
            None => {
                faults.push(format!("{}: unexpected {}: {}", found.0, found.1, diagnostic.message))
            }
        }
    }
    faults.extend(expected.into_iter().map(|(place, code)| format!("{place}: missing {code}")));
    faults
}

#[test]
fn every_case_gives_the_diagnostics_that_it_marks() {
    on_large_stack(|| {
        let report: Vec<_> = cases()
            .iter()
            .flat_map(|(name, text)| {
                faults(text).into_iter().map(move |fault| format!("{name}: {fault}"))
            })
            .collect();
        assert!(report.is_empty(), "\n{}\n", report.join("\n"));
    });
}

#[test]
fn the_bundled_libraries_have_no_errors() {
    on_large_stack(|| {
        let fixture = Fixture::new("");
        let files: Vec<FileId> = bundled::units().map(|(unit, _)| unit.file).collect();
        let diagnostics = fixture.database.snapshot().diagnostics_of(&files).unwrap().concat();
        let errors = diagnostics.iter().filter(|it| it.severity == Severity::Error);
        let errors: Vec<_> = errors.map(|it| (fixture.place(it.span), &it.message)).collect();
        assert!(errors.is_empty(), "{errors:#?}");
    });
}

#[test]
fn the_manual_lists_every_code_and_the_cases_show_every_lint() {
    let manual = include_str!("../../../docs/diagnostics.md");
    let marked: Vec<_> =
        cases().iter().flat_map(|(_, text)| marks(text)).map(|(_, code)| code).collect();
    for code in &marked {
        assert!(manual.contains(&format!("### `{code}`")), "`{code}` is not in the manual");
    }
    for lint in LINTS.iter().filter(|lint| **lint != "dimension-mismatch") {
        assert!(marked.iter().any(|code| code == lint), "no case shows `{lint}`");
    }
}
