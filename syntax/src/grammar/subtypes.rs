//! Subtype and subnature indications, constraints and ranges.

use super::expressions::{expression, expression_or_range, starts_expression};
use super::names::{after_groups, dotted_name, simple_name, type_mark};
use super::{bracketed, parenthesized};
use crate::SyntaxKind::*;
use crate::parser::{Node, Parser};

pub(super) fn subtype_indication(p: &mut Parser) -> Option<Node> {
    if at_resolved_subtype(p) {
        p.needs_2008("resolving the elements of a subtype");
        return Some(p.node(SubtypeIndication, |p| {
            p.node(ResolutionIndication, element_resolution);
            type_mark(p);
            after_type_mark(p);
        }));
    }
    let first = type_mark(p)?;
    Some(after_first_name(p, first))
}

/// Whether `(resolution) type_mark` starts here.
pub(super) fn at_resolved_subtype(p: &Parser) -> bool {
    p.at(LParen) && p.after_group(p.position()).is_some_and(|id| p.token(id).kind == Identifier)
}

/// Goes on after a name that is the type mark, or the resolution function if another follows.
pub(super) fn after_first_name(p: &mut Parser, first: Node) -> Node {
    let is_keyword = match p.word() {
        ToleranceKw | SpectrumKw | NoiseKw => starts_expression(p.nth(1)),
        AcrossKw | ThroughKw => p.nth(1) == Identifier,
        _ => false,
    };
    // A name before `:` or `,` and `:` is being declared, after a missing `;`.
    let is_declared = p.nth(1) == Colon || p.nth(1) == Comma && p.peek(0).starts_line;
    if !is_keyword && !is_declared && p.at_identifier() {
        after_resolution_function(p, first)
    } else {
        p.wrap(first, SubtypeIndication, after_type_mark)
    }
}

pub(super) fn after_resolution_function(p: &mut Parser, function: Node) -> Node {
    let resolution = p.wrap(function, ResolutionIndication, |_| {});
    p.wrap(resolution, SubtypeIndication, |p| {
        type_mark(p);
        after_type_mark(p);
    })
}

fn after_type_mark(p: &mut Parser) {
    constraint(p);
    dimension_annotation(p);
    if p.at(ToleranceKw) {
        let start = p.start();
        p.bump_as(ToleranceKw);
        p.nested(expression);
        let is_of_nature = p.eat(AcrossKw);
        if is_of_nature {
            p.nested(expression);
            p.expect(ThroughKw);
        }
        p.complete(start, if is_of_nature { NatureTolerance } else { ToleranceAspect });
    }
}

/// Takes a dimension in square brackets, if one is here.
pub(super) fn dimension_annotation(p: &mut Parser) {
    if p.at(LBracket) {
        p.node(DimensionAnnotation, |p| bracketed(p, |p| _ = expression(p)));
    }
}

/// Takes `tolerance Expr`, if it is here.
pub(super) fn tolerance_aspect(p: &mut Parser) {
    if p.at(ToleranceKw) && !matches!(p.nth(1), LessEq | EqEq | Colon) {
        p.node(ToleranceAspect, |p| {
            p.bump_as(ToleranceKw);
            expression(p);
        });
    }
}

fn resolution(p: &mut Parser) {
    if p.at(LParen) {
        element_resolution(p);
    } else {
        dotted_name(p);
    }
}

fn element_resolution(p: &mut Parser) {
    if p.nth(1) == Identifier && matches!(p.nth(2), Identifier | LParen) {
        p.node(RecordResolution, |p| {
            parenthesized(
                p,
                |kind| kind == Identifier,
                |p| {
                    p.node(ElementResolution, |p| {
                        simple_name(p);
                        resolution(p);
                    });
                },
            );
        });
    } else {
        p.node(ArrayResolution, |p| bracketed(p, resolution));
    }
}

/// Takes a constraint, if one is here.
fn constraint(p: &mut Parser) {
    match p.current() {
        RangeKw => _ = range_constraint(p),
        LParen if at_record_constraint(p) => {
            p.needs_2008("a record constraint");
            p.node(RecordConstraint, |p| {
                parenthesized(p, |kind| kind == Identifier, element_constraint)
            });
        }
        LParen => _ = p.node(IndexConstraint, index_constraint),
        _ => {}
    }
}

/// No discrete range is a name with brackets at its end, so that form constrains an element.
fn at_record_constraint(p: &Parser) -> bool {
    p.nth(1) == Identifier
        && p.nth(2) == LParen
        && matches!(p.token(after_groups(p, p.position().plus(2))).kind, Comma | RParen)
}

fn element_constraint(p: &mut Parser) {
    p.node(ElementConstraint, |p| {
        simple_name(p);
        if p.at(LParen) {
            constraint(p);
        } else {
            p.expected("a constraint in parentheses");
        }
    });
}

fn index_constraint(p: &mut Parser) {
    if p.nth(1) == OpenKw {
        p.needs_2008("an `open` constraint");
        bracketed(p, |p| p.bump());
    } else {
        parenthesized(p, starts_expression, discrete_range);
    }
    if p.at(LParen) {
        p.needs_2008("a constraint on the elements of an array");
        p.nested(|p| {
            constraint(p);
            Some(())
        });
    }
}

pub(super) fn range_constraint(p: &mut Parser) -> Node {
    p.node(RangeConstraint, |p| {
        p.bump();
        let range = p.nested(expression_or_range);
        match range.map(|range| (range.kind, range.first())) {
            None | Some((Range | AttributeName | CallName, _)) => {}
            Some((SubtypeIndication, first)) => {
                p.reject_from(first, "expected a range, found a subtype")
            }
            Some(_) => p.expected("`to` or `downto`"),
        }
    })
}

pub(super) fn discrete_range(p: &mut Parser) {
    if let Some(range) = expression_or_range(p) {
        finish_discrete_range(p, range);
    }
}

/// Checks that what was parsed as an expression or range is a discrete range.
pub(super) fn finish_discrete_range(p: &mut Parser, range: Node) {
    if !range.is_name() && !matches!(range.kind, Range | SubtypeIndication) {
        p.expected("`to` or `downto`");
    }
}
