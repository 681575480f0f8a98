//! Runs the examples of the README and the manual.
//!
//! The examples of a page share a folder. One whose first line is a comment with only a file name
//! is written under that name. Whole VHDL examples are checked: a line is reported if and only if
//! it has a comment that starts with `warning` or `error`. Those with a directive are simulated.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use crate::support::{Folder, assert_close, repository};

/// A fenced block of a page.
struct Example {
    language: String,
    /// The page's line, from 1, on which the text starts.
    line: usize,
    text: String,
}

impl Example {
    fn given_name(&self) -> Option<&str> {
        let (marker, name) = self.text.lines().next()?.split_once(' ')?;
        let is_name = Path::new(name).extension().is_some() && !name.contains(' ');
        (["--", "*", "#"].contains(&marker) && is_name && !name.ends_with('.')).then_some(name)
    }

    /// Whether it is a sequence of design units with nothing left out.
    fn is_whole_vhdl(&self) -> bool {
        const STARTS: [&str; 7] =
            ["library", "use", "context", "entity", "architecture", "package", "configuration"];
        let code = self.text.lines().filter_map(|line| line.split("--").next()).map(str::trim);
        let code: Vec<&str> = code.filter(|line| !line.is_empty()).collect();
        let (Some(first), Some(last)) = (code.first(), code.last()) else { return false };
        self.language == "vhdl"
            && first.split(' ').next().is_some_and(|word| STARTS.contains(&word))
            && last.starts_with("end")
            && code.iter().all(|line| !line.contains("..."))
    }

    /// The lines, from 1, on which a comment announces a diagnostic of this severity.
    fn announced(&self, severity: &str) -> BTreeSet<u64> {
        let comment = format!("-- {severity}");
        let lines = (1..).zip(self.text.lines());
        lines.filter(|(_, line)| line.contains(&comment)).map(|(number, _)| number).collect()
    }

    /// The names of the entities and configurations that have a directive.
    fn directed_tops(&self) -> Vec<&str> {
        let after_directives = self.text.split("-- amsel: sim").skip(1);
        let headers = after_directives.filter_map(|rest| {
            rest.lines().skip(1).find(|line| !line.trim_start().starts_with("--"))
        });
        headers.filter_map(|header| header.split_whitespace().nth(1)).collect()
    }
}

fn pages() -> Vec<PathBuf> {
    let manual = fs::read_dir(repository("docs")).unwrap().map(|entry| entry.unwrap().path());
    let mut pages: Vec<PathBuf> = manual.chain([repository("README.md")]).collect();
    pages.retain(|path| path.extension().is_some_and(|it| it == "md"));
    pages.sort();
    pages
}

fn examples(page: &Path) -> Vec<Example> {
    let page = fs::read_to_string(page).unwrap();
    let mut lines = (1..).zip(page.lines());
    let mut examples = Vec::new();
    while let Some((number, line)) = lines.next() {
        if let Some(language) = line.trim_start().strip_prefix("```") {
            let inside = lines.by_ref().map(|(_, line)| line).take_while(|it| it.trim() != "```");
            let text = inside.flat_map(|line| [line, "\n"]).collect();
            examples.push(Example { language: language.into(), line: number + 1, text });
        }
    }
    examples
}

/// Writes the example if it is a file, and returns its name.
fn write(folder: &Folder, example: &Example) -> Option<String> {
    let own_name = example.is_whole_vhdl().then(|| format!("line_{}.vhd", example.line));
    let name = example.given_name().map(String::from).or(own_name)?;
    folder.write(&name, &example.text);
    Some(name)
}

/// What is wrong with the example in the file `name`, if anything.
fn fault(folder: &Folder, name: &str, example: &Example) -> Option<String> {
    let diagnostics = folder.run("check --format json").records("diagnostic");
    for severity in ["error", "warning"] {
        let own = diagnostics.iter().filter(|it| it["file"] == name && it["severity"] == severity);
        let lines: BTreeSet<u64> = own.filter_map(|it| it["line"].as_u64()).collect();
        let announced = example.announced(severity);
        if lines != announced {
            let printed = folder.run("check");
            return Some(format!(
                "its {severity}s should be on lines {announced:?}, not {lines:?}\n{}{}",
                printed.stdout, printed.stderr
            ));
        }
    }
    let runs = example.directed_tops().into_iter();
    let failed = runs
        .map(|top| folder.run(&format!("sim {name} . --top {top}")))
        .find(|run| run.code != Some(0))?;
    Some(format!("its run failed\n{}{}", failed.stdout, failed.stderr))
}

#[test]
fn whole_examples_are_right_and_run() {
    let (mut checked, mut simulated, mut faults) = (0, 0, Vec::new());
    // That page is made of faults, and has a test of its own.
    for page in pages().iter().filter(|page| !page.ends_with("diagnostics.md")) {
        let (folder, examples) = (Folder::with(&[]), examples(page));
        let names: Vec<_> = examples.iter().map(|example| write(&folder, example)).collect();
        for (example, name) in examples.iter().zip(names) {
            let Some(name) = name.filter(|_| example.is_whole_vhdl()) else { continue };
            checked += 1;
            simulated += example.directed_tops().len();
            let place = format!("{}:{}", page.display(), example.line);
            faults.extend(fault(&folder, &name, example).map(|why| format!("{place}: {why}")));
        }
    }
    assert!(faults.is_empty(), "\n{}", faults.join("\n"));
    assert!(checked > simulated && simulated >= 2, "{checked} checked, {simulated} simulated");
}

#[test]
fn the_tutorial_can_be_followed() {
    let folder = Folder::with(&[]);
    let page = repository("docs/tutorial.md");
    for example in examples(&page) {
        write(&folder, &example);
        for arguments in example.text.lines().filter_map(|line| line.strip_prefix("amsel ")) {
            folder.run(arguments).exits(0);
        }
    }
    let highest = folder.csv("rc.csv").numbers("vc").into_iter().fold(0.0, f64::max);
    assert_close(highest, 5.0 * (1.0 - f64::exp(-3.0)), 0.005);

    folder.write("rc.vhd", folder.read("rc.vhd").replace("'dot", ""));
    let page = fs::read_to_string(page).unwrap();
    let warning = page.lines().find_map(|line| line.strip_prefix("> ")).unwrap();
    folder.run("check").exits(0).says(warning).says("vc'dot");
}
