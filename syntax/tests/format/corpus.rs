//! Formats whole folders: the project's own VHDL, and those that `AMSEL_FORMAT_CORPUS` lists in
//! the manner of `PATH`.

use std::fs;
use std::path::{Path, PathBuf};

use amsel_syntax::{FormatError, Indentation, Revision, SyntaxKind, format, parse};

fn sources(path: &Path, found: &mut Vec<PathBuf>) {
    let is_vhdl = |it: &str| ["vhd", "vhdl", "vhms", "vhda", "ams"].contains(&&*it.to_lowercase());
    if path.is_dir() {
        fs::read_dir(path).unwrap().for_each(|entry| sources(&entry.unwrap().path(), found));
    } else if path.extension().and_then(|it| it.to_str()).is_some_and(is_vhdl) {
        found.push(path.to_owned());
    }
}

fn tokens(text: &str) -> Vec<(SyntaxKind, String)> {
    let elements = parse(text, Revision::Vhdl2008).syntax().descendants_with_tokens();
    let tokens = elements.filter_map(|it| it.into_token());
    let tokens = tokens.filter(|it| it.kind() != SyntaxKind::Whitespace);
    tokens.map(|it| (it.kind(), it.text().to_owned())).collect()
}

/// The text with about one space in `period` made a line break, and ragged indentation.
fn scattered(text: &str, period: usize) -> String {
    let elements = parse(text, Revision::Vhdl2008).syntax().descendants_with_tokens();
    let piece = |(index, token): (usize, amsel_syntax::SyntaxToken)| {
        let draw = index.wrapping_mul(2_654_435_761) >> 7;
        match token.kind() {
            SyntaxKind::Whitespace if draw % period == 0 => {
                format!("\n{:1$}", "", draw / period % 30)
            }
            _ => token.text().to_owned(),
        }
    };
    elements.filter_map(|it| it.into_token()).enumerate().map(piece).collect()
}

/// Says whether the text parses.
fn check(text: &str, indentation: Indentation) -> Result<bool, String> {
    let once = match format(text, Revision::Vhdl2008, indentation) {
        Err(FormatError::Syntax(_)) => return Ok(false),
        outcome => outcome.map_err(|error| format!("{error:?}"))?,
    };
    if tokens(&once) != tokens(text) {
        return Err("the tokens changed".into());
    }
    let twice = format(&once, Revision::Vhdl2008, indentation).map_err(|it| format!("{it:?}"))?;
    let same = once.lines().zip(twice.lines()).take_while(|(once, twice)| once == twice).count();
    let around = |text: &str| {
        Vec::from_iter(text.lines().take(same + 1).skip(same.saturating_sub(3))).join("\n")
    };
    if once == twice {
        Ok(true)
    } else {
        Err(format!("\n{}\nbecame\n{}", around(&once), around(&twice)))
    }
}

#[test]
fn every_file_keeps_its_tokens_and_settles_at_once() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    let mut folders =
        ["examples", "libraries", "syntax/tests", "tests"].map(|it| root.join(it)).to_vec();
    folders.extend(std::env::var_os("AMSEL_FORMAT_CORPUS").iter().flat_map(std::env::split_paths));
    let mut faults = Vec::new();
    for folder in folders {
        let (mut files, mut formatted) = (Vec::new(), 0);
        sources(&root.join(&folder), &mut files);
        for file in files {
            let text: String = fs::read(&file).unwrap().into_iter().map(char::from).collect();
            let outcomes = [
                check(&text, Indentation::default()),
                check(&text, Indentation::Tab),
                check(&scattered(&text, 5), Indentation::Spaces(4)),
            ];
            formatted += usize::from(outcomes[0] == Ok(true));
            let found = outcomes.into_iter().filter_map(Result::err);
            faults.extend(found.map(|why| format!("{}: {why}", file.display())));
        }
        println!("{}: {formatted} files", folder.display());
        assert!(formatted > 0, "nothing to format in {}", folder.display());
    }
    assert!(faults.is_empty(), "{} faults:\n{}", faults.len(), faults.join("\n"));
}
