//! The bundled packages give what GHDL's own give. `libraries/conformance/README.md` has the method.

use super::{models, repository};
use crate::support::Folder;

fn transcript(package: &str, bench: &str) -> String {
    let folder = Folder::with(&[("bench.vhd", bench)]);
    let run = folder.run(&format!("sim bench.vhd --top {package}_bench --format json")).exits(0);
    let (mut transcript, mut has_warned) = (String::new(), false);
    for report in run.records("report") {
        if report["severity"] == "note" {
            transcript += &format!(
                "{}{}\n",
                report["message"].as_str().unwrap(),
                if has_warned { " warning" } else { "" }
            );
        }
        has_warned = report["severity"] != "note";
    }
    transcript
}

#[test]
fn every_package_agrees_with_ghdl() {
    let mut differences = String::new();
    for (package, bench) in models("libraries/conformance") {
        let expected =
            std::fs::read_to_string(repository(&format!("libraries/conformance/{package}.txt")))
                .unwrap();
        let found = transcript(&package, &bench);
        assert_eq!(found.lines().count(), expected.lines().count(), "{package}");
        for (found, expected) in
            found.lines().zip(expected.lines()).filter(|(found, expected)| found != expected)
        {
            differences += &format!("\n{package}: {found}, not {expected}");
        }
    }
    assert!(differences.is_empty(), "{differences}");
}
