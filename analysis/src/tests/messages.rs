//! What diagnostics say, where they point, and what their fixes do.

use std::{fmt::Write, path::Path};

use expect_test::{Expect, expect};

use super::fixture::Fixture;
use crate::{Settings, Severity};

fn check(text: &str, expected: Expect) {
    let (fixture, mut shown) = (Fixture::new(text), String::new());
    for diagnostic in fixture.diagnostics().iter().filter(|it| it.severity > Severity::Hint) {
        writeln!(shown, "[{}] {}", fixture.source(diagnostic.span), diagnostic.message).unwrap();
        for related in &diagnostic.related {
            writeln!(shown, "  [{}] {}", fixture.source(related.span), related.message).unwrap();
        }
        diagnostic.help.iter().for_each(|help| writeln!(shown, "  help: {help}").unwrap());
    }
    expected.assert_eq(&shown);
}

/// Checks that the text has one diagnostic above a hint, and none after its first fix.
fn check_fix_mends(text: &str) {
    let mut fixture = Fixture::new(text);
    let serious = |fixture: &Fixture| {
        fixture
            .diagnostics()
            .into_iter()
            .filter(|it| it.severity > Severity::Hint)
            .collect::<Vec<_>>()
    };
    let [diagnostic] = &serious(&fixture)[..] else { panic!("{:#?}", serious(&fixture)) };
    let (fix, mut text) = (&diagnostic.fixes[0], text.to_owned());
    text.replace_range(std::ops::Range::<usize>::from(fix.range), &fix.replacement);
    fixture.database.set_file(Path::new("main.vhd"), text.as_str().into(), &[]);
    assert_eq!(serious(&fixture), [], "{text}");
}

#[test]
fn a_misspelt_name_gets_a_suggestion() {
    let text =
        "package p is constant Gain : real := 2.0; constant twice : real := 2.0 * gian; end;";
    check(
        text,
        expect![[r#"
        [gian] `gian` is not declared
          help: did you mean `gain`?
    "#]],
    );
    check_fix_mends(text);
}

#[test]
fn a_missing_use_clause_is_named() {
    let text = "entity e is port (terminal p : electrical); end;";
    check(
        text,
        expect![[r#"
        [electrical] `electrical` is not declared
          help: `electrical` is in `ieee.electrical_systems`: add `use ieee.electrical_systems.all;`
    "#]],
    );
    check_fix_mends(text);
    check_fix_mends(
        "package p is type speed is range 0 to 9; end; entity e is generic (s : speed); end;",
    );
}

#[test]
fn an_integer_in_place_of_a_real_gets_its_point() {
    check_fix_mends("package p is constant r : real := 1000; end;");
}

#[test]
fn a_sensitivity_list_can_be_completed() {
    check_fix_mends(
        "entity e is port (a, b, c : in bit; y : out bit); end;
         architecture r of e is begin process (a) begin y <= a and b and c; end process; end;",
    );
}

#[test]
fn messages_name_the_objects_involved() {
    check(
        "entity e is port (Clk : in bit); end;
         architecture a of e is
           type state is (idle, load, run, done);
           signal s : state;
           signal n : integer;
         begin
           clk <= '1';
           with s select n <= 1 when idle, 2 when run;
           n <= 3;
         end;",
        expect![[r#"
            [clk] port `Clk` has mode `in`, so it cannot be assigned
              [Clk] `Clk` is declared here
            [s] no alternative covers `load` and `done`
              help: add the missing choices, or `when others`
            [n] signal `n` has several sources, but no resolution function
              [n] another source is here
              help: drive it from one process, or give it a resolved subtype such as `std_logic`
        "#]],
    );
}

#[test]
fn a_wrong_count_of_equations_shows_both_sides_and_the_cause() {
    check(
        "library ieee; use ieee.electrical_systems.all;
         entity e is port (terminal p : electrical); end;
         architecture source of e is quantity v across p; quantity x : real; begin v == x; x == 1.0; end;
         architecture probe of e is quantity v across i through p; begin end;",
        expect![[r#"
            [architecture source of e] architecture `source` has 2 equations for 1 unknown (`x`): the branch of `v` has no through quantity
              [x] `x` is 1 unknown
              [v == x;] this gives 1 equation
              [x == 1.0;] this gives 1 equation
              help: a source needs a through quantity to carry its flow: `quantity v across i through ...`
            [architecture probe of e] architecture `probe` has 0 equations for 1 unknown (`i`): no statement mentions `i`
              [i] `i` is 1 unknown
              help: add an equation, or remove a quantity that is not needed; an ideal probe has no through quantity
        "#]],
    );
}

#[test]
fn the_usual_causes_of_a_wrong_count_have_fixes() {
    for (declarations, statements) in [
        ("quantity v across p;", "v == 5.0;"),
        ("quantity v across p;", "if now < 1.0 use 5.0 == v; else 0.0 == v; end use;"),
        ("quantity vin across p; quantity i across p to m;", "i == 2.0 * vin;"),
        ("quantity v across i through p;", "v == 5.0; i == v / 50.0;"),
        ("quantity v tolerance \"t\" := 1.0 across p; quantity x : real;", "v == x; x == 1.0;"),
        ("quantity x : real;", "x'dot == -x; start : x == (1.0 + 2.0);"),
        ("quantity v across i through p; quantity x : real;", "x == v;"),
        ("quantity v across i, j through p;", "i == v / 50.0;"),
        ("quantity x : real_vector(1 to 3);", ""),
    ] {
        check_fix_mends(&format!(
            "library ieee; use ieee.electrical_systems.all;
             entity e is port (terminal p, m : electrical); end;
             architecture a of e is {declarations} begin {statements} end;"
        ));
    }
}

#[test]
fn an_equation_for_what_is_determined_elsewhere_is_named() {
    let fixture = Fixture::new(
        "entity e is port (quantity x : in real; quantity y : out real); end;
         architecture input of e is begin x == 1.0; y == x; end;
         architecture assigned of e is signal s : real; begin s == x; y == x; end;
         architecture twice of e is begin u : entity work.e(input) port map (x, y); y == x; end;",
    );
    let errors = fixture.diagnostics().into_iter().filter(|it| it.severity == Severity::Error);
    let causes: Vec<_> =
        errors.map(|it| it.message.rsplit(": ").next().unwrap().to_owned()).collect();
    assert_eq!(
        causes,
        [
            "`x` is an `in` port, which is determined outside",
            "`s` is a signal, which no equation can set",
            "`y` is already determined by an `out` port"
        ]
    );
}

#[test]
fn a_shape_mismatch_shows_both_shapes_and_the_first_difference() {
    check(
        "entity e is end;
         architecture a of e is
           type narrow is record tag : bit; data : bit_vector(1 to 2); end record;
           type wide is record tag : real; data : bit_vector(1 to 3); end record;
           wire w : narrow'shape;
         begin
           assert w'signal(wide, in).tag > 0.0;
         end;",
        expect![[r#"
            [w'signal(wide, in)] this view lacks the shape of wire `w`: `narrow` is a record of `tag` and `data`, but `wide` is a record of `tag` and `data`: at `.data`, the lengths differ
        "#]],
    );
}

#[test]
fn settings_change_the_level_of_lints_but_not_of_errors() {
    let mut fixture = Fixture::new(
        "--@ file a.vhd vendor
         entity e is end; architecture a of e is signal spare : bit; begin end;
         package p is constant c : bit := 1; end;",
    );
    let mut levels = |settings: Settings| {
        fixture.database.set_settings(settings);
        fixture.diagnostics().iter().map(|it| it.severity).collect::<Vec<_>>()
    };
    let lint = |code: &str, level| Settings {
        lints: [(code.to_owned(), level)].into(),
        ..Settings::default()
    };
    assert_eq!(levels(Settings::default()), [Severity::Hint, Severity::Error]);
    assert_eq!(
        levels(lint("unused", Some(Severity::Warning))),
        [Severity::Warning, Severity::Error]
    );
    assert_eq!(levels(lint("unused", None)), [Severity::Error]);
    assert_eq!(levels(lint("type-mismatch", None)), [Severity::Hint, Severity::Error]);
    assert_eq!(
        levels(Settings { third_party: vec!["Vendor".to_owned()], ..Settings::default() }),
        [Severity::Error]
    );
}
