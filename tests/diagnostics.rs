//! Runs the example of each entry in `docs/diagnostics.md`, and `amsel explain`.

use crate::support::{Folder, MANUAL_OF_CODES};

/// Only an editor meets it; `server/previews.rs` provokes it.
const WITHOUT_EXAMPLE: &str = "preview-failed";

fn entries() -> impl Iterator<Item = (&'static str, &'static str)> {
    MANUAL_OF_CODES.split("\n### `").skip(1).map(|entry| entry.split_once('`').unwrap())
}

/// The language and the text of each fenced block.
fn blocks(entry: &str) -> Vec<(&str, &str)> {
    entry.split("```").skip(1).step_by(2).map(|block| block.split_once('\n').unwrap()).collect()
}

/// The name in the comment that is the block's first line, if it has one.
fn file_name(block: &str) -> &str {
    match block.lines().next().unwrap().split_whitespace().collect::<Vec<_>>()[..] {
        ["--" | "#" | "*", name] if name.contains('.') => name,
        _ => "example.vhd",
    }
}

/// Each line that a comment marks, as `file:line severity code`.
fn marks(code: &str, block: &str) -> Vec<String> {
    let mut marks = Vec::new();
    for (number, line) in (1..).zip(block.lines()) {
        for severity in ["error", "warning", "info", "hint"] {
            if ["--", "#", ";"].iter().any(|sign| line.contains(&format!("  {sign} {severity}"))) {
                marks.push(format!("{}:{number} {severity} {code}", file_name(block)));
            }
        }
    }
    marks
}

/// What is wrong with an example made of files.
fn fault_of_files(code: &str, blocks: &[(&str, &str)]) -> Option<String> {
    let folder = Folder::with(&[]);
    blocks.iter().for_each(|(_, block)| folder.write(file_name(block), block));
    let mut marked: Vec<_> = blocks.iter().flat_map(|(_, block)| marks(code, block)).collect();
    let is_run = code != "bad-directive" && blocks.iter().any(|it| it.1.contains("-- amsel: sim"));
    let run =
        folder.run(if is_run { "sim --format json" } else { "check --elaborate --format json" });
    let mut found = run.records("diagnostic");
    found.retain(|it| it["severity"] != "hint" || it["code"] == code);
    let brief = |it: &serde_json::Value| {
        let [file, severity, code] =
            ["file", "severity", "code"].map(|key| it[key].as_str().unwrap());
        format!("{file}:{} {severity} {code}", it["line"])
    };
    let mut found: Vec<_> = found.iter().map(brief).collect();
    found.sort();
    found.dedup();
    marked.sort();
    (marked.is_empty() || found != marked).then(|| {
        format!("{code}: marked {marked:?}, found {found:?}\n{}{}", run.stdout, run.stderr)
    })
}

fn fault_of_script(code: &str, script: &str) -> Option<String> {
    let run = cfg!(unix).then(|| Folder::with(&[]).shell(script))?;
    (!run.stdout.contains(&format!("[{code}]"))).then(|| format!("{code}: {run:?}"))
}

#[test]
fn every_example_gives_its_code_on_the_marked_line_and_no_other() {
    let faults =
        entries().filter(|(code, _)| *code != WITHOUT_EXAMPLE).filter_map(|(code, entry)| {
            match &blocks(entry)[..] {
                [("sh", script)] => fault_of_script(code, script),
                files => fault_of_files(code, files),
            }
        });
    let faults: Vec<_> = faults.collect();
    assert!(faults.is_empty(), "\n{}", faults.join("\n"));
}

#[test]
fn explain_prints_one_entry_or_lists_them_all() {
    let folder = Folder::with(&[]);
    let run = folder.run("explain wire-view-conflict").exits(0).says("two different views");
    assert!(run.says("\n    entity e is\n").stdout.ends_with("    end architecture;\n"));
    folder.run("explain Dimension_Mismatch").exits(0).says("Dimensions (docs/dimensions.md)");
    folder.run("explain equation-cuont").exits(2).says("did you mean `equation-count`?");
    let list = folder.run("explain").exits(0).stdout;
    let listed: Vec<_> = list.lines().map(|line| line.split(' ').next().unwrap()).collect();
    assert_eq!(listed, entries().map(|(code, _)| code).collect::<Vec<_>>());
}
