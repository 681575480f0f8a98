//! What the tests share: sources, the places to put a snippet, and the invariants of a tree.

use amsel_syntax::ast::AstNode;
use amsel_syntax::{Diagnostic, Parse, Revision, SyntaxKind, Vhdl, parse};

macro_rules! sources {
    ($($name:literal),*) => { &[$(($name, include_str!(concat!("trees/", $name, ".vhd")))),*] };
}

/// Legal files that hold every construct between them.
pub(crate) const SOURCES: &[(&str, &str)] = sources![
    "analog",
    "concurrent",
    "declarations",
    "extensions",
    "generics",
    "keywords_as_names",
    "opaque",
    "sequential",
    "units"
];

/// Where in a file a snippet stands.
#[derive(Clone, Copy)]
pub(crate) enum Place {
    File,
    EntityHeader,
    Declarations,
    Concurrent,
    Sequential,
    Expression,
}

impl Place {
    pub(crate) fn around(self, snippet: &str) -> String {
        let indented =
            |by: &str| snippet.lines().map(|line| format!("{by}{line}\n")).collect::<String>();
        match self {
            Self::File => snippet.to_owned(),
            Self::EntityHeader => format!("entity e is\n{}end;\n", indented("  ")),
            Self::Declarations => {
                format!("architecture a of e is\n{}begin\nend;\n", indented("  "))
            }
            Self::Concurrent => format!("architecture a of e is\nbegin\n{}end;\n", indented("  ")),
            Self::Sequential => {
                Self::Concurrent.around(&format!("process\nbegin\n{}end process;", indented("  ")))
            }
            Self::Expression => Self::Sequential.around(&format!("v := {snippet};")),
        }
    }
}

/// Parses, and checks what must hold for any text.
#[track_caller]
pub(crate) fn parse_checked(text: &str, revision: Revision) -> Parse {
    let parse = parse(text, revision);
    let root = parse.syntax();
    assert_eq!(root.text(), text);
    for node in root.descendants().skip(1) {
        let edges = [node.first_child_or_token(), node.last_child_or_token()];
        let is_tight =
            edges.iter().all(|edge| edge.as_ref().is_some_and(|it| !it.kind().is_trivia()));
        assert!(is_tight, "{node:?} is empty or has trivia at an end in:\n{text}");
        if node.kind() == SyntaxKind::Error {
            assert!(errors(&parse).count() > 0, "{node:?} has no error in:\n{text}");
        }
    }
    for diagnostic in parse.diagnostics() {
        let ranges = [Some(diagnostic.range), diagnostic.fix.as_ref().map(|fix| fix.range)];
        for range in ranges.into_iter().flatten() {
            assert!(text.get(std::ops::Range::<usize>::from(range)).is_some(), "{diagnostic:?}");
        }
    }
    parse
}

#[track_caller]
pub(crate) fn parse_legal(text: &str) -> Parse {
    let parse = parse_checked(text, Revision::Vhdl2008);
    assert_eq!(errors(&parse).collect::<Vec<_>>(), [] as [&Diagnostic; 0], "in:\n{text}");
    parse
}

pub(crate) fn errors(parse: &Parse) -> impl Iterator<Item = &Diagnostic> {
    parse.diagnostics().iter().filter(|diagnostic| diagnostic.kind.is_error())
}

pub(crate) fn all<N: AstNode<Language = Vhdl>>(parse: &Parse) -> Vec<N> {
    parse.syntax().descendants().filter_map(N::cast).collect()
}

/// The text without its `«` and `»`.
pub(crate) fn unmarked(marked: &str) -> String {
    marked.replace(['«', '»'], "")
}

/// Checks that the diagnostics are exactly at the ranges between `«` and `»`, and that their
/// messages, joined by ` / `, hold `words`. Gives a description of what differs.
pub(crate) fn mismatch(marked: &str, revision: Revision, words: &str) -> Option<String> {
    let mut found = unmarked(marked);
    let parse = parse_checked(&found, revision);
    for diagnostic in parse.diagnostics().iter().rev() {
        found.insert(diagnostic.range.end().into(), '»');
        found.insert(diagnostic.range.start().into(), '«');
    }
    let messages: Vec<_> = parse.diagnostics().iter().map(|it| it.message.as_str()).collect();
    let messages = messages.join(" / ");
    (found != marked || !messages.contains(words))
        .then(|| format!("expected \"{words}\" in\n{marked}but found \"{messages}\" in\n{found}"))
}

/// Runs [`mismatch`] on a table, and shows all its failures at once.
#[track_caller]
pub(crate) fn check_table(place: Place, revision: Revision, cases: &[(&str, &str)]) {
    let check = |&(marked, words): &(&str, &str)| mismatch(&place.around(marked), revision, words);
    let failures: Vec<_> = cases.iter().filter_map(check).collect();
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

pub(crate) fn apply_fixes(text: &str, parse: &Parse) -> String {
    let mut fixed = text.to_owned();
    for fix in parse.diagnostics().iter().rev().filter_map(|it| it.fix.as_ref()) {
        fixed.replace_range(std::ops::Range::<usize>::from(fix.range), &fix.replacement);
    }
    fixed
}
