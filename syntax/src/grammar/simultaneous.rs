//! The simultaneous statements and `break` of IEEE 1076.1.

use super::assignments::Flow;
use super::concurrent::{Place, statements};
use super::declarations::declarations_and_begin;
use super::expressions::{condition, expression, simple_expression};
use super::names::{name_list, object_name};
use super::regions::Region;
use super::sequential::{self, alternatives, close_case, later_branches, when_clause};
use super::{separated, subtypes};
use crate::SyntaxKind::{self, *};
use crate::parser::{Awaits, Header, Marker, Parser};

/// From the `==` to the semicolon.
pub(super) fn right_side(p: &mut Parser) -> SyntaxKind {
    p.bump_as(EqEq);
    simple_expression(p);
    subtypes::tolerance_aspect(p);
    SimpleSimultaneous
}

/// From the `use` of the first branch on.
pub(super) fn if_statement(p: &mut Parser, header: Header, first_branch: Marker) -> SyntaxKind {
    p.expect(UseKw);
    p.open(header, &[UseKw], Awaits::Branch);
    statements(p, Place::Simultaneous);
    p.complete(first_branch, SimultaneousBranch);
    later_branches(p, SimultaneousBranch, |p, has_condition| {
        if has_condition {
            condition(p);
            p.expect(UseKw);
        }
        statements(p, Place::Simultaneous);
    });
    p.close_item();
    SimultaneousIf
}

/// From the `use` on.
pub(super) fn case_statement(p: &mut Parser, header: Header, is_matching: bool) -> SyntaxKind {
    p.expect(UseKw);
    p.open(header, &[CaseKw], Awaits::Alternative);
    alternatives(p, SimultaneousAlternative, |p, _| statements(p, Place::Simultaneous));
    close_case(p, is_matching);
    SimultaneousCase
}

/// Whether the word `procedural` here is the keyword. A name would be followed by a delimiter, an
/// operator or a map.
pub(super) fn at_procedural(p: &Parser) -> bool {
    let next = p.nth(1);
    next == Identifier || next.is_reserved() && !matches!(next, GenericKw | PortKw | ModKw | RemKw)
}

pub(super) fn procedural(p: &mut Parser, header: Header) -> SyntaxKind {
    p.bump_as(ProceduralKw);
    p.eat(IsKw);
    p.open(header, &[ProceduralKw], Awaits::Begin);
    declarations_and_begin(p, Region::Procedural);
    p.awaits(Awaits::End);
    sequential::statements(p);
    p.close_item();
    SimultaneousProcedural
}

/// Whether the word `break` here is the keyword.
pub(super) fn at_break(p: &Parser) -> bool {
    match p.nth(1) {
        Semicolon => !p.is_procedure(BreakKw),
        next => matches!(next, Identifier | LessLess | ForKw | OnKw | WhenKw | EndKw),
    }
}

/// Up to the semicolon.
pub(super) fn break_statement(p: &mut Parser, flow: Flow) -> SyntaxKind {
    p.bump_as(BreakKw);
    if p.at_identifier() || matches!(p.current(), LessLess | ForKw) {
        separated(p, |p| _ = p.node(BreakElement, break_element));
    }
    if p.at(OnKw) {
        if flow == Flow::Sequential {
            p.reject_here("only a concurrent `break` has a sensitivity list");
        }
        p.bump();
        name_list(p);
    }
    when_clause(p);
    BreakStatement
}

fn break_element(p: &mut Parser) {
    if p.at(ForKw) {
        p.node(BreakSelector, |p| {
            p.bump();
            object_name(p);
            p.expect(UseKw);
        });
    }
    object_name(p);
    p.expect(Arrow);
    expression(p);
}
