//! Declarations of types, subtypes, natures and subnatures.

use super::declarations::declarations;
use super::expressions::{expression_or_range, primary, starts_expression};
use super::names::{at_reserved_name, declared_name, declared_names, type_mark};
use super::regions::Region;
use super::subtypes::{finish_discrete_range, range_constraint, subtype_indication};
use super::{Found, items, parenthesized};
use crate::SyntaxKind::{self, *};
use crate::parser::{Awaits, Header, Parser};

pub(super) fn type_declaration(p: &mut Parser, region: Region) -> SyntaxKind {
    let header = header(p, TypeKw);
    if p.eat(Semicolon) {
        return TypeDeclaration;
    }
    p.expect(IsKw);
    let mut is_closed = true;
    match p.word() {
        LParen => _ = p.node(EnumerationDefinition, enumeration),
        RangeKw => {
            let range = range_constraint(p);
            if p.at(UnitsKw) {
                p.wrap(range, PhysicalDefinition, |p| is_closed = physical_units(p, header));
            } else {
                p.wrap(range, RangeDefinition, |_| {});
            }
        }
        ArrayKw => _ = p.node(ArrayDefinition, array),
        RecordKw => _ = p.node(RecordDefinition, |p| is_closed = record(p, header)),
        AccessKw => {
            p.node(AccessDefinition, |p| {
                p.bump();
                subtype_indication(p);
            });
        }
        FileKw => {
            p.node(FileDefinition, |p| {
                p.bump();
                p.expect(OfKw);
                type_mark(p);
            });
        }
        ProtectedKw => is_closed = protected(p, header, region),
        _ => p.expected("a type definition, such as `(`, `range`, `array` or `record`"),
    }
    if is_closed {
        p.end_item();
    }
    TypeDeclaration
}

/// The keyword and the name.
fn header(p: &mut Parser, keyword: SyntaxKind) -> Header {
    let first = p.position();
    p.bump_as(keyword);
    Header { first, name: declared_name(p) }
}

/// `subtype` or `subnature`, the name, and what it stands for.
pub(super) fn subtype_declaration(p: &mut Parser, keyword: SyntaxKind) -> SyntaxKind {
    header(p, keyword);
    p.expect(IsKw);
    subtype_indication(p);
    p.end_item();
    if keyword == SubtypeKw { SubtypeDeclaration } else { SubnatureDeclaration }
}

pub(super) fn nature_declaration(p: &mut Parser) -> SyntaxKind {
    let header = header(p, NatureKw);
    p.expect(IsKw);
    let mut is_closed = true;
    match p.current() {
        ArrayKw => p.node(ArrayDefinition, array),
        RecordKw => p.node(RecordDefinition, |p| is_closed = record(p, header)),
        _ => p.node(ScalarNatureDefinition, |p| {
            type_mark(p);
            p.expect(AcrossKw);
            type_mark(p);
            p.expect(ThroughKw);
            if p.at(Semicolon) {
                p.expected("the reference terminal's name and `reference`");
            }
            declared_name(p);
            p.expect(ReferenceKw);
        }),
    };
    if is_closed {
        p.end_item();
    }
    NatureDeclaration
}

fn enumeration(p: &mut Parser) {
    parenthesized(
        p,
        |kind| matches!(kind, Identifier | CharacterLiteral),
        |p| {
            if p.at(CharacterLiteral) {
                p.node(DeclaredName, Parser::bump);
            } else {
                declared_name(p);
            }
        },
    );
}

fn physical_units(p: &mut Parser, header: Header) -> bool {
    p.bump();
    p.open(header, &[UnitsKw], Awaits::End);
    let mut is_primary = true;
    items(p, "a unit", |p| {
        if !p.at(Identifier) {
            return Found::Nothing;
        }
        p.node(PhysicalUnit, |p| {
            declared_name(p);
            if !std::mem::take(&mut is_primary) && p.expect(Eq) {
                secondary_unit_value(p);
            }
            p.end_item();
        });
        Found::Item
    });
    if is_primary {
        p.expected("the primary unit");
    }
    p.close()
}

fn secondary_unit_value(p: &mut Parser) {
    let Some(value) = primary(p) else { return };
    match (value.kind, p.token(value.first()).kind) {
        (PhysicalLiteral, IntegerLiteral) | (SimpleName | SelectedName, _) => {}
        (Literal, IntegerLiteral) => p.expected("a unit"),
        _ => p.reject_from(
            value.first(),
            "a unit must be a whole multiple of another, as in `1000 ps`",
        ),
    }
}

fn array(p: &mut Parser) {
    p.bump();
    let mut first_is_unbounded = None;
    parenthesized(p, starts_expression, |p| {
        let Some(index) = expression_or_range(p) else { return };
        let is_unbounded = index.is_name() && p.at(RangeKw);
        if is_unbounded {
            if index.kind == CallName {
                p.reject_from(index.first(), "expected a type mark before `range <>`");
            }
            p.wrap(index, UnboundedIndex, |p| {
                p.bump();
                p.expect(Box);
            });
        } else {
            finish_discrete_range(p, index);
        }
        let differs = *first_is_unbounded.get_or_insert(is_unbounded) != is_unbounded;
        if differs && matches!(p.current(), Comma | RParen) {
            p.reject_from(index.first(), "either all indexes of an array have `range <>`, or none");
        }
    });
    p.expect(OfKw);
    subtype_indication(p);
}

fn record(p: &mut Parser, header: Header) -> bool {
    p.bump();
    p.open(header, &[RecordKw], Awaits::End);
    let first = p.position();
    items(p, "an element of the record", |p| {
        if !p.at(Identifier) && !at_reserved_name(p) {
            return Found::Nothing;
        }
        p.node(ElementDeclaration, |p| {
            declared_names(p);
            p.expect(Colon);
            subtype_indication(p);
            p.end_item();
        });
        Found::Item
    });
    if p.position() == first && p.at(EndKw) {
        p.expected("an element of the record");
    }
    p.close()
}

fn protected(p: &mut Parser, header: Header, region: Region) -> bool {
    p.needs_2008("a protected type");
    let start = p.start();
    p.bump_as(ProtectedKw);
    let is_body = p.eat(BodyKw);
    if is_body && matches!(region, Region::Package { .. }) {
        p.reject_from(start.first, "a protected body belongs in the package body");
    }
    p.open(header, if is_body { &[ProtectedKw, BodyKw] } else { &[ProtectedKw] }, Awaits::End);
    declarations(p, if is_body { Region::ProtectedBody } else { Region::Protected });
    let is_closed = p.close();
    p.complete(start, if is_body { ProtectedBody } else { ProtectedDefinition });
    is_closed
}
