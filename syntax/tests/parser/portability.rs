//! Text that we accept and other tools may not.

use amsel_syntax::Revision::{Vhdl1993, Vhdl2008};
use amsel_syntax::{DiagnosticKind, ast};

use crate::fixture::{Place, all, apply_fixes, check_table, parse_legal, unmarked};

const RESERVED_BY_2008: &str = "\
entity e is
  port («force», «default», «release» : in bit; «context» : out bit);
end;
architecture a of e is
begin
  process begin
    «context» <= «force»(1);
    «context» <= «release»;
  end process;
end;";

#[test]
fn a_number_that_touches_its_unit() {
    check_table(Place::Expression, Vhdl2008, &[("«10»ms + «1.5e3»us", "space")]);
    let text = Place::Expression.around("10ms");
    let parse = parse_legal(&text);
    assert_eq!(parse.diagnostics()[0].kind, DiagnosticKind::Portability);
    assert_eq!(all::<ast::PhysicalLiteral>(&parse).len(), 1);
    assert_eq!(apply_fixes(&text, &parse), Place::Expression.around("10 ms"));
}

#[test]
fn words_of_2008_are_names_with_a_warning_and_a_fix() {
    check_table(Place::File, Vhdl2008, &[(RESERVED_BY_2008, "reserved word in VHDL-2008")]);
    let text = unmarked(RESERVED_BY_2008);
    let parse = parse_legal(&text);
    assert!(parse.diagnostics().iter().all(|it| it.kind == DiagnosticKind::Portability));
    assert_eq!(all::<ast::SignalAssignment>(&parse).len(), 2);
    assert_eq!(parse_legal(&apply_fixes(&text, &parse)).diagnostics(), []);
}

#[test]
fn words_of_2008_are_plain_names_in_1993() {
    check_table(Place::File, Vhdl1993, &[(&unmarked(RESERVED_BY_2008), "")]);
}

#[test]
fn the_standard_subtype_force_is_not_reported() {
    let text = "subtype force is real;\nquantity f : force := force(x) + work.p.force'left;";
    check_table(Place::Declarations, Vhdl2008, &[(text, "")]);
}

#[test]
fn words_of_ams_get_a_hint_only_in_an_analog_model() {
    let analog = "constant «limit» : real := 1.0;\nquantity q : real := limit;";
    check_table(
        Place::Declarations,
        Vhdl2008,
        &[("constant limit : real;", ""), (analog, "VHDL-AMS")],
    );
    let parse = parse_legal(&Place::Declarations.around(&unmarked(analog)));
    assert_eq!(parse.diagnostics()[0].kind, DiagnosticKind::PortabilityHint);
}

#[test]
fn force_and_release_are_keywords_unless_they_are_names() {
    let parse = parse_legal(
        &Place::Sequential
            .around("s <= force (a);\ns <= force -1;\ns <= force '(';\ns <= release;"),
    );
    assert_eq!(
        (all::<ast::ForceAssignment>(&parse).len(), all::<ast::ReleaseAssignment>(&parse).len()),
        (3, 1)
    );
    let parse = parse_legal(&Place::Sequential.around("s <= force - 1;\ns <= force after t;"));
    assert_eq!(all::<ast::SignalAssignment>(&parse).len(), 2);
}

#[test]
fn break_alone_calls_a_procedure_of_that_name() {
    let parse = parse_legal("architecture a of e is procedure break; begin break; end;");
    assert_eq!(all::<ast::ProcedureCall>(&parse).len(), 1);
}
