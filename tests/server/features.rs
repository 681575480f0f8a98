//! The editor's features, tested by the files in `features/`. To add a test, add a case to one:
//!
//! ```text
//! === What the case shows
//! Source, with the cursors $0 to $9. A line `--@ file NAME` starts another file.
//! --- hover $0
//! The answer, as `answers.rs` writes it.
//! ```
//!
//! In an answer, a line `...` stands for any lines, and `! TEXT` says that no line is `TEXT`.

mod answers;

use std::fs;

use self::answers::Session;
use crate::support::repository;

fn fits(expected: &[&str], found: &[&str]) -> bool {
    match expected.split_first() {
        Some((&"...", rest)) => (0..=found.len()).any(|skipped| fits(rest, &found[skipped..])),
        Some((line, rest)) => found.first() == Some(line) && fits(rest, &found[1..]),
        None => found.is_empty(),
    }
}

fn lines(text: &str) -> Vec<&str> {
    text.lines().map(str::trim).filter(|line| !line.is_empty()).collect()
}

fn run(name: &str) {
    let path = repository(&format!("tests/server/features/{name}.txt"));
    let text = format!("\n{}", fs::read_to_string(path).unwrap().replace('\r', ""));
    let mut failures = Vec::new();
    for case in text.split("\n=== ").skip(1) {
        let (title, case) = case.split_once('\n').unwrap();
        let mut parts = case.split("\n--- ");
        let (folder, files) = answers::lay_out(parts.next().unwrap());
        let mut session = Session::new(&folder, files);
        let questions = Vec::from_iter(parts.map(|it| it.split_once('\n').unwrap_or((it, ""))));
        assert!(!questions.is_empty(), "`{title}` asks nothing");
        for (question, expected) in questions {
            let answer = session.answer(question).join("\n");
            let found = lines(&answer);
            let (banned, wanted): (Vec<_>, Vec<_>) =
                lines(expected).into_iter().partition(|it| it.starts_with("! "));
            if !fits(&wanted, &found) || banned.iter().any(|it| found.contains(&&it[2..])) {
                failures.push(format!(
                    "=== {title}\n--- {question}\n{expected}\n--- but found\n{answer:.1500}"
                ));
            }
        }
    }
    assert!(failures.is_empty(), "\n{}\n", failures.join("\n\n"));
}

macro_rules! files {
    ($($name:ident)*) => {$(
        #[test]
        fn $name() {
            run(stringify!($name));
        }
    )*};
}

#[test]
fn every_bundled_entity_is_offered_with_its_generics_and_its_comment() {
    let (folder, files) =
        answers::lay_out("entity top is end;\narchitecture a of top is begin\n$0\nend;");
    let mut session = Session::new(&folder, files);
    let libraries = repository("libraries/vhdl");
    let mut entities = 0;
    for file in walkdir::WalkDir::new(libraries).min_depth(2) {
        let path = file.unwrap().into_path();
        let (text, name) =
            (fs::read_to_string(&path).unwrap(), path.file_stem().unwrap().display());
        if text.contains(&format!("\nentity {name} is")) {
            let library = path.parent().unwrap().file_name().unwrap().display();
            let shown =
                session.answer(&format!("resolve $0 instance of entity {library}.{name}")).concat();
            assert!(
                shown.contains(&format!("entity {name}")) && shown.contains("\n---\n"),
                "{name}: {shown}"
            );
            assert_eq!(
                shown.contains("generic ("),
                text.contains("  generic ("),
                "{name}: {shown}"
            );
            entities += 1;
        }
    }
    assert!(entities > 100);
}

files!(actions completion elaboration hints hover navigation rename structure);
