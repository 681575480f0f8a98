//! Expressions, aggregates and choices.

use super::names::{self, dotted_name, type_mark};
use super::{bracketed, parenthesized, subtypes};
use crate::Diagnostic;
use crate::SyntaxKind::{self, *};
use crate::input::TokenId;
use crate::parser::{Guess, Node, Parser};

/// How tightly an operator binds, from the loosest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Level {
    Logical,
    Relational,
    Shift,
    Adding,
    Multiplying,
    Power,
    Primary,
}

impl Level {
    fn of(operator: SyntaxKind) -> Option<Self> {
        Some(match operator {
            AndKw | OrKw | NandKw | NorKw | XorKw | XnorKw => Self::Logical,
            Eq | NotEq | Less | LessEq | Greater | GreaterEq | MatchEq | MatchNotEq | MatchLess
            | MatchLessEq | MatchGreater | MatchGreaterEq => Self::Relational,
            SllKw | SrlKw | SlaKw | SraKw | RolKw | RorKw => Self::Shift,
            Plus | Minus | Ampersand => Self::Adding,
            Star | Slash | ModKw | RemKw => Self::Multiplying,
            StarStar => Self::Power,
            _ => return None,
        })
    }

    fn tighter(self) -> Self {
        match self {
            Self::Logical => Self::Relational,
            Self::Relational => Self::Shift,
            Self::Shift => Self::Adding,
            Self::Adding => Self::Multiplying,
            Self::Multiplying => Self::Power,
            Self::Power | Self::Primary => Self::Primary,
        }
    }
}

/// An expression with the level of its outermost operator.
#[derive(Clone, Copy)]
struct Operand {
    node: Node,
    level: Level,
}

pub(super) fn is_operator(kind: SyntaxKind) -> bool {
    Level::of(kind).is_some() || matches!(kind, AbsKw | NotKw)
}

/// Whether a token can start an expression and cannot go on with one.
pub(super) fn starts_operand(kind: SyntaxKind) -> bool {
    matches!(
        kind,
        Identifier
            | IntegerLiteral
            | RealLiteral
            | CharacterLiteral
            | StringLiteral
            | BitStringLiteral
            | NullKw
            | NewKw
            | LessLess
            | AbsKw
            | NotKw
            | Condition
    )
}

pub(super) fn starts_expression(kind: SyntaxKind) -> bool {
    starts_operand(kind) || matches!(kind, LParen | Plus | Minus)
}

pub(super) fn expression(p: &mut Parser) -> Option<Node> {
    operand(p, Level::Logical).map(|it| it.node)
}

/// An expression with no logical, relational or shift operator outside brackets.
pub(super) fn simple_expression(p: &mut Parser) -> Option<Node> {
    operand(p, Level::Adding).map(|it| it.node)
}

/// An expression after `if` or `when`, where `==` is a slip for `=`.
pub(super) fn condition(p: &mut Parser) {
    expression(p);
    while p.at(EqEq) {
        equation_for_comparison(p);
        p.node(Error, Parser::bump);
        p.skip_until(|kind| {
            matches!(kind, ThenKw | UseKw | LoopKw | GenerateKw | ElseKw | ReportKw)
        });
    }
}

#[cold]
fn equation_for_comparison(p: &mut Parser) {
    let message = "`==` states an equation; compare with `=`";
    p.fail(|p| Diagnostic::syntax(p.peek(0).range, message).with_replacement("="));
}

/// Takes `keyword` and the expression after it, if the keyword is here.
pub(super) fn clause(p: &mut Parser, keyword: SyntaxKind) -> bool {
    let is_here = p.eat(keyword);
    if is_here {
        expression(p);
    }
    is_here
}

/// An expression whose operators bind at least as tightly as `loosest`.
fn operand(p: &mut Parser, loosest: Level) -> Option<Operand> {
    let mut left = prefixed(p, loosest)?;
    while let Some(level) = Level::of(p.current()).filter(|&level| level >= loosest) {
        if left.node.kind == UnaryExpr && (level == Level::Power || left.level == Level::Logical) {
            needs_brackets(p, left.node.first());
        }
        let start = p.precede(left.node);
        let first = p.position();
        loop {
            if matches!(
                p.current(),
                MatchEq | MatchNotEq | MatchLess | MatchLessEq | MatchGreater | MatchGreaterEq
            ) {
                p.needs_2008("a matching operator");
            }
            p.bump();
            operand(p, level.tighter());
            if Level::of(p.current()) != Some(level) {
                break;
            }
            let associates = match level {
                Level::Logical => {
                    p.current() == p.token(first).kind && !matches!(p.current(), NandKw | NorKw)
                }
                _ => matches!(level, Level::Adding | Level::Multiplying),
            };
            if !associates {
                needs_brackets(p, first);
            }
        }
        left = Operand { node: p.complete(start, BinaryExpr), level };
    }
    Some(left)
}

/// Reports that the operator here cannot follow the one at `earlier`.
#[cold]
fn needs_brackets(p: &mut Parser, earlier: TokenId) {
    p.fail(|p| {
        let (earlier, later) = (p.text(earlier), p.text(p.position()));
        let message = format!("`{later}` cannot follow `{earlier}` without parentheses");
        Diagnostic::syntax(p.peek(0).range, message)
    });
}

/// A primary, or a unary operator with its operand.
fn prefixed(p: &mut Parser, loosest: Level) -> Option<Operand> {
    let (level, inner) = match p.current() {
        Plus | Minus => (Level::Adding, Level::Multiplying.max(loosest)),
        AbsKw | NotKw => (Level::Power, Level::Primary),
        Condition => {
            p.needs_2008("the operator `??`");
            (Level::Logical, Level::Primary)
        }
        AndKw | OrKw | NandKw | NorKw | XorKw | XnorKw if starts_expression(p.nth(1)) => {
            p.needs_2008("a logical operator with one operand");
            (Level::Power, Level::Primary)
        }
        _ => return primary(p).map(|node| Operand { node, level: Level::Primary }),
    };
    let operator = p.position();
    let node = p.node(UnaryExpr, |p| {
        p.bump();
        p.nested(|p| operand(p, inner));
    });
    if level < loosest {
        let range = p.range_from(operator);
        let (earlier, later) = (p.text(operator.previous()), p.text(operator));
        p.fail(|p| {
            let message = format!("`{later}` cannot follow `{earlier}` without parentheses");
            let bracketed = format!("({})", &p.input().text[range]);
            Diagnostic::syntax(range, message).with_fix("Add parentheses", range, &bracketed)
        });
    }
    Some(Operand { node, level })
}

pub(super) fn primary(p: &mut Parser) -> Option<Node> {
    match p.current() {
        Identifier if at_prefixed_unit(p) => Some(p.node(PhysicalLiteral, unit)),
        Identifier if p.at_identifier() => name_or_qualified(p),
        LessLess => name_or_qualified(p),
        StringLiteral if matches!(p.nth(1), LParen | LBracket | Dot | Tick) => name_or_qualified(p),
        CharacterLiteral if matches!(p.nth(1), LBracket | Tick) => name_or_qualified(p),
        IntegerLiteral | RealLiteral => {
            let start = p.start();
            p.bump();
            let has_unit = p.at_identifier() && !at_keyword_after_number(p);
            if has_unit {
                unit(p);
            }
            Some(p.complete(start, if has_unit { PhysicalLiteral } else { Literal }))
        }
        CharacterLiteral | StringLiteral | BitStringLiteral | NullKw => {
            Some(p.node(Literal, Parser::bump))
        }
        LParen => Some(parenthesis_or_aggregate(p)),
        NewKw => Some(p.node(Allocator, |p| _ = p.nested(allocator))),
        _ => {
            p.expected("an expression");
            None
        }
    }
}

/// Whether the identifier after a number goes on with the enclosing rule, and so is no unit.
fn at_keyword_after_number(p: &mut Parser) -> bool {
    let is_keyword = matches!(p.word(), AcrossKw | ThroughKw | ToleranceKw);
    is_keyword && (starts_operand(p.nth(1)) || !p.is_name(p.word()))
        || p.nth(1) == Arrow && p.guess(Guess::NextItem)
}

fn at_prefixed_unit(p: &Parser) -> bool {
    const PREFIXES: [&str; 25] = [
        "quecto", "ronto", "yocto", "zepto", "atto", "femto", "pico", "nano", "micro", "milli",
        "centi", "deci", "deca", "deka", "hecto", "kilo", "mega", "giga", "tera", "peta", "exa",
        "zetta", "yotta", "ronna", "quetta",
    ];
    let next = p.peek(1);
    next.word == Identifier && !next.starts_line && {
        let text = p.text(p.position());
        PREFIXES.iter().any(|prefix| prefix.eq_ignore_ascii_case(text))
    }
}

/// `[UnitPrefix] Name [** exponent]`
fn unit(p: &mut Parser) {
    if at_prefixed_unit(p) {
        p.node(UnitPrefix, Parser::bump);
    }
    dotted_name(p);
    if p.eat(StarStar) {
        p.nested(|p| operand(p, Level::Primary));
    }
}

fn name_or_qualified(p: &mut Parser) -> Option<Node> {
    let name = names::name(p)?;
    Some(if p.at(Tick) { qualified(p, name) } else { name })
}

fn qualified(p: &mut Parser, mark: Node) -> Node {
    if mark.kind == CallName {
        p.reject_from(mark.first(), "a qualified expression needs a type mark, with no constraint");
    }
    p.wrap(mark, QualifiedExpr, |p| {
        p.bump();
        parenthesis_or_aggregate(p);
    })
}

fn allocator(p: &mut Parser) -> Option<Node> {
    p.bump();
    if p.at(LParen) {
        return subtypes::subtype_indication(p);
    }
    let mark = type_mark(p)?;
    Some(if p.at(Tick) { qualified(p, mark) } else { subtypes::after_first_name(p, mark) })
}

fn parenthesis_or_aggregate(p: &mut Parser) -> Node {
    let start = p.start();
    let mut is_aggregate = false;
    let mut follows_named = false;
    let mut others = None;
    parenthesized(
        p,
        |kind| starts_expression(kind) || kind == OthersKw,
        |p| {
            let element = p.start();
            if let Some(others) = others.take() {
                p.reject_token(others, "`others` must be the last choice");
            }
            let first = choice_or_expression(p);
            let is_named = matches!(p.current(), Arrow | Bar)
                || first
                    .is_some_and(|it| matches!(it.node.kind, Others | Range | SubtypeIndication));
            if is_named {
                others = more_choices(p, first);
                p.expect(Arrow);
                expression(p);
            } else if follows_named && matches!(p.current(), Comma | RParen) {
                p.reject_from(element.first, "a positional element cannot follow a named one");
            }
            follows_named = is_named;
            is_aggregate |= is_named || p.at(Comma);
            if is_aggregate {
                p.complete(element, ElementAssociation);
            } else if !p.at(RParen) {
                stray_in_parentheses(p, start.first);
            }
        },
    );
    p.complete(start, if is_aggregate { Aggregate } else { ParenExpr })
}

/// After the only element so far, an operator is as likely to be missing as a comma.
#[cold]
fn stray_in_parentheses(p: &mut Parser, opening: TokenId) {
    let Some(partner) = p.token(opening).partner else { return };
    if p.at(EqEq) {
        equation_for_comparison(p);
    }
    p.expected("an operator, `,` or `)`");
    p.skip_to(partner);
}

/// An expression, a range or a subtype with a range constraint.
pub(super) fn expression_or_range(p: &mut Parser) -> Option<Node> {
    range_or_operand(p).map(|it| it.node)
}

fn range_or_operand(p: &mut Parser) -> Option<Operand> {
    let left = operand(p, Level::Logical)?;
    let node = match p.current() {
        ToKw | DowntoKw => {
            check_simple(p, left, "a bound of a range");
            p.wrap(left.node, Range, |p| {
                p.bump();
                simple_expression(p);
            })
        }
        RangeKw if left.node.is_name() && p.nth(1) != Box => {
            subtypes::after_first_name(p, left.node)
        }
        _ => return Some(left),
    };
    Some(Operand { node, level: Level::Primary })
}

fn check_simple(p: &mut Parser, operand: Operand, what: &str) {
    if operand.level < Level::Adding {
        p.reject_from(
            operand.node.first(),
            format!("this expression needs parentheses to be {what}"),
        );
    }
}

fn choice_or_expression(p: &mut Parser) -> Option<Operand> {
    if p.at(OthersKw) {
        return Some(Operand { node: p.node(Others, Parser::bump), level: Level::Primary });
    }
    range_or_operand(p)
}

/// Takes the choices of an alternative. `others` holds the place of an earlier `others`, which
/// should have been the last, and is set to that of one among these.
pub(super) fn choices(p: &mut Parser, others: &mut Option<TokenId>) {
    if let Some(others) = others.take() {
        p.reject_token(others, "`others` must be the last choice");
    }
    let first = choice_or_expression(p);
    *others = more_choices(p, first);
}

/// Takes the choices after the first. Gives the place of a lone `others`.
fn more_choices(p: &mut Parser, first: Option<Operand>) -> Option<TokenId> {
    let start = match first {
        Some(first) => p.precede(first.node),
        None => p.start(),
    };
    let (mut choice, mut others) = (first, None);
    loop {
        if let Some(choice) = choice {
            check_simple(p, choice, "a choice");
            match choice.node.kind {
                Others if p.at(Bar) || choice.node.first() != start.first => {
                    p.reject_token(
                        choice.node.first(),
                        "`others` must be the only choice of its alternative",
                    );
                }
                Others => others = Some(start.first),
                _ => {}
            }
        }
        if !p.eat(Bar) {
            break;
        }
        choice = choice_or_expression(p);
    }
    p.complete(start, Choices);
    others
}

/// `( Expr )` as part of another rule.
pub(super) fn bracketed_expression(p: &mut Parser) {
    bracketed(p, |p| _ = expression(p));
}
