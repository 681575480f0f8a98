//! Text that is very deep or very long.

use amsel_syntax::{DiagnosticKind, NESTING_LIMIT, Parse, Revision, ast, parse};

use crate::fixture::Place::{self, *};
use crate::fixture::all;

/// Each nests when its first and last parts are repeated.
const NESTINGS: &[(Place, &str, &str, &str)] = &[
    (Expression, "(", "a", ")"),
    (Expression, "f(a => a or b = c sll d + e * ", "a", " ** 2)"),
    (Expression, "t'(a => ", "a", ")"),
    (Expression, "", "a", ".b"),
    (Expression, "", "a", "(1)"),
    (Expression, "<< signal s : ", "t", " >>'subtype"),
    (Declarations, "procedure p is ", "", "begin end; "),
    (Declarations, "package p is ", "", "end; "),
    (Sequential, "if a then ", "", "end if; "),
    (Sequential, "case a is when b => ", "", "end case; "),
    (Concurrent, "g : if a generate ", "", "end generate; "),
    (Concurrent, "if a use ", "", "end use; "),
];

/// Parses, compares and drops on a stack the size of a spawned thread's default.
fn on_small_stack(text: String, check: impl FnOnce(&Parse) + Send + 'static) {
    let run = move || {
        let first = parse(&text, Revision::Vhdl2008);
        assert!(first == parse(&text, Revision::Vhdl2008));
        assert!(first.syntax().text() == text.as_str());
        check(&first);
    };
    std::thread::Builder::new().stack_size(2 << 20).spawn(run).unwrap().join().unwrap();
}

fn nest(&(place, open, core, close): &(Place, &str, &str, &str), depth: usize) -> String {
    place.around(&format!("{}{core}{}", open.repeat(depth), close.repeat(depth)))
        + "entity z is end;"
}

fn is_refused_once(parse: &Parse) {
    let kinds: Vec<_> = parse.diagnostics().iter().map(|it| it.kind).collect();
    assert_eq!(kinds, [DiagnosticKind::LimitExceeded]);
    assert_eq!(all::<ast::EntityDeclaration>(parse).len(), 1);
}

#[test]
fn deep_nesting_is_accepted() {
    for nesting in NESTINGS {
        let text = nest(nesting, NESTING_LIMIT as usize / 2 - 10);
        on_small_stack(text, |parse| assert_eq!(parse.diagnostics(), []));
    }
}

#[test]
fn nesting_beyond_the_limit_is_refused_and_the_next_unit_is_read() {
    on_small_stack(nest(&NESTINGS[0], 100_000), is_refused_once);
    for nesting in NESTINGS {
        on_small_stack(nest(nesting, 10_000), is_refused_once);
    }
}

#[test]
fn suffixes_add_to_the_depth_of_what_they_follow() {
    let close = format!("){}", ".b".repeat(300));
    on_small_stack(nest(&(Expression, "f(", "a", &close), 300), is_refused_once);
}

#[test]
fn every_way_to_recurse_is_bounded() {
    for (place, head, repeated) in [
        (Expression, "", "- "),
        (Expression, "", "not "),
        (Expression, "", "new t range "),
        (Expression, "", "new t tolerance "),
        (Expression, "", "1.0 m ** "),
        (Expression, "", "a range "),
        (Expression, "", "f[t("),
        (Expression, "", "<< signal a("),
        (Declarations, "subtype s is t", "(0 to 1)"),
        (Declarations, "subtype s is t", "(a"),
        (Declarations, "subtype s is ", "(a "),
        (Declarations, "", "procedure p generic ("),
        (Declarations, "", "type t is protected body "),
        (Sequential, "", "process begin "),
        (File, "configuration c of e is ", "for a "),
    ] {
        let text = place.around(&format!("{head}{}", repeated.repeat(20_000)));
        on_small_stack(text, |parse| assert!(!parse.diagnostics().is_empty()));
    }
}

#[test]
fn long_runs_are_flat() {
    let sum = Expression.around(&format!("a{}", " + a".repeat(50_000)));
    on_small_stack(sum, |parse| {
        assert_eq!(all::<ast::BinaryExpr>(parse)[0].rest().count(), 50_000)
    });
    let chain = Sequential.around(&format!("if a then {}end if;", "elsif a then ".repeat(50_000)));
    on_small_stack(chain, |parse| {
        assert_eq!(all::<ast::IfStatement>(parse)[0].branches().count(), 50_001)
    });
}
