//! Subprogram declarations, bodies and instantiations.

use super::declarations::{declaration_keyword, declarations_and_begin};
use super::interfaces::{self, Interface, interface_list};
use super::names::{declared_designator, name, signature, type_mark};
use super::regions::Region;
use super::{sequential, subtypes};
use crate::Diagnostic;
use crate::SyntaxKind::{self, *};
use crate::input::TokenId;
use crate::parser::{Awaits, Guess, Header, Parser};

pub(super) fn subprogram(p: &mut Parser, keyword: SyntaxKind) -> SyntaxKind {
    if p.nth(2) == IsKw && p.nth(3) == NewKw {
        return instantiation(p, keyword);
    }
    let first = p.position();
    let name = specification(p, keyword);
    if !p.at(IsKw) && !at_body_without_is(p, first) {
        p.end_item();
        return SubprogramDeclaration;
    }
    p.expect(IsKw);
    let closer: &[_] = if keyword == ProcedureKw { &[ProcedureKw] } else { &[FunctionKw] };
    p.open(Header { first, name }, closer, Awaits::Begin);
    declarations_and_begin(p, Region::Subprogram);
    p.awaits(Awaits::End);
    sequential::statements(p);
    p.close_item();
    SubprogramBody
}

/// After a faulty specification, whether the layout shows a body.
fn at_body_without_is(p: &mut Parser, first: TokenId) -> bool {
    if p.at(Semicolon) {
        return false;
    }
    let is_deeper = p.peek(0).indent > p.token(first).indent;
    if !(p.at(BeginKw) || is_deeper && declaration_keyword(p).is_some()) {
        p.expected("`;` or `is`");
        p.skip_until(|kind| kind == IsKw);
        if p.at(IsKw) {
            return true;
        }
    }
    let seems_body = p.at(BeginKw) && p.peek(0).indent >= p.token(first).indent
        || is_deeper && declaration_keyword(p).is_some();
    seems_body != p.guess(Guess::OtherPart)
}

/// Gives the subprogram's name.
pub(super) fn specification(p: &mut Parser, keyword: SyntaxKind) -> Option<TokenId> {
    let start = p.start();
    p.bump_as(keyword);
    if matches!(keyword, PureKw | ImpureKw) {
        p.expect(FunctionKw);
    }
    let is_function = keyword != ProcedureKw;
    if !is_function && p.at(StringLiteral) {
        p.reject_here("only a function can be named by an operator symbol");
    }
    let name = declared_designator(p);
    if p.at(GenericKw) {
        p.needs_2008("a generic subprogram");
        p.node(GenericClause, |p| {
            p.bump();
            interface_list(p, Interface::Generics);
        });
        interfaces::map(p, GenericKw);
    }
    if p.at(ParameterKw) && p.nth(1) == LParen {
        p.needs_2008("the keyword `parameter`");
        p.bump_as(ParameterKw);
    }
    let lacks_bracket = !p.peek(0).starts_line && (p.nth(1) == Colon || p.nth(2) == Colon);
    if p.at(LParen) || lacks_bracket && !matches!(p.current(), Semicolon | IsKw | ReturnKw) {
        let interface = if is_function {
            Interface::FunctionParameters
        } else {
            Interface::ProcedureParameters
        };
        interface_list(p, interface);
    }
    if is_function || p.at(ReturnKw) {
        if !is_function {
            p.reject_here("a procedure has no return type");
        }
        p.expect(ReturnKw);
        type_mark(p);
        subtypes::dimension_annotation(p);
        if matches!(p.current(), LParen | RangeKw) {
            p.fail(|p| {
                Diagnostic::syntax(p.peek(0).range, "a return type cannot have a constraint")
            });
            p.skip_until(|kind| matches!(kind, IsKw | RParen));
        }
    }
    p.complete(start, SubprogramSpecification);
    name
}

fn instantiation(p: &mut Parser, keyword: SyntaxKind) -> SyntaxKind {
    p.needs_2008("a subprogram instantiation");
    p.bump_as(keyword);
    declared_designator(p);
    p.expect(IsKw);
    p.expect(NewKw);
    name(p);
    signature(p);
    interfaces::map(p, GenericKw);
    p.end_item();
    SubprogramInstantiation
}
