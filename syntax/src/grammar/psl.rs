//! Finds where PSL starts and ends, so that it can be passed over.

use super::expressions::starts_operand;
use super::names::{after_groups, declared_name};
use crate::SyntaxKind::{self, *};
use crate::parser::Parser;

/// Whether `use vunit name` starts here.
pub(super) fn at_unit_binding(p: &Parser) -> bool {
    p.at(UseKw) && p.peek(1).word == VunitKw && p.nth(2) == Identifier
}

/// Whether a directive starts here, or a declaration, which tools admit among statements too.
pub(super) fn at_directive(p: &Parser) -> bool {
    match p.word() {
        AssertKw => p.is_2008() && has_temporal_operator(p),
        PropertyKw | SequenceKw | DefaultKw => p.nth(1) == Identifier,
        StrongKw => p.peek(1).word == FairnessKw,
        AssumeKw | AssumeGuaranteeKw | CoverKw | RestrictKw | RestrictGuaranteeKw | FairnessKw => {
            match p.nth(1) {
                LParen => {
                    let next = p.token(after_groups(p, p.position().plus(1))).kind;
                    p.is_2008() && !p.is_name(p.word()) && !matches!(next, LessEq | EqEq | Dot)
                }
                next => starts_operand(next) || matches!(next, LBrace | LBracket | NextKw),
            }
        }
        _ => false,
    }
}

/// Whether the assertion here holds something that no VHDL expression can.
fn has_temporal_operator(p: &Parser) -> bool {
    const PREFIX: [&str; 8] = [
        "always",
        "never",
        "forall",
        "next_a",
        "next_e",
        "next_event",
        "next_event_a",
        "next_event_e",
    ];
    const INFIX: [&str; 7] =
        ["abort", "async_abort", "sync_abort", "before", "before_", "until_", "within"];
    let is_among = |id, words: &[&str]| words.iter().any(|it| it.eq_ignore_ascii_case(p.text(id)));
    let mut id = p.position();
    loop {
        let previous = p.token(id).kind;
        id = id.plus(1);
        let next = p.token(id.plus(1)).kind;
        let is_temporal = match p.token(id).kind {
            Semicolon | ReportKw | SeverityKw | AssertKw | EndKw | Eof => return false,
            LBrace | NextKw | UntilKw => true,
            Minus => next == Greater,
            Bar => next == Arrow,
            At => {
                !matches!(previous, ConstantKw | SignalKw | VariableKw | Identifier)
                    || p.token(id.previous().previous()).kind != LessLess
            }
            LBracket => matches!(next, Star | Plus | Eq | Minus),
            Identifier if matches!(previous, Identifier | RParen | CharacterLiteral) => {
                is_among(id, &INFIX)
            }
            Identifier if next == Bar => is_among(id, &["eventually"]),
            Identifier => {
                (starts_operand(next) || matches!(next, LParen | LBracket))
                    && previous != Dot
                    && is_among(id, &PREFIX)
            }
            _ => false,
        };
        if is_temporal {
            return true;
        }
    }
}

pub(super) fn directive(p: &mut Parser) -> SyntaxKind {
    keyword(p);
    rest_of_item(p);
    PslDirective
}

pub(super) fn declaration(p: &mut Parser) -> SyntaxKind {
    if matches!(keyword(p), PropertyKw | SequenceKw) {
        declared_name(p);
    }
    rest_of_item(p);
    PslDeclaration
}

pub(super) fn unit(p: &mut Parser) -> SyntaxKind {
    keyword(p);
    let mut id = p.position();
    let mut depth = 0u32;
    loop {
        match p.token(id).kind {
            LBrace => depth += 1,
            RBrace if depth > 1 => depth -= 1,
            RBrace | ArchitectureKw | Eof => break,
            _ => {}
        }
        id = id.plus(1);
    }
    p.bump_opaque(id);
    p.expect(RBrace);
    PslUnit
}

fn keyword(p: &mut Parser) -> SyntaxKind {
    p.needs_2008("PSL");
    let keyword = p.word();
    p.bump_as(keyword);
    keyword
}

fn rest_of_item(p: &mut Parser) {
    let mut id = p.position();
    let mut depth = 0u32;
    loop {
        match p.token(id).kind {
            LBrace | LParen => depth += 1,
            RBrace | RParen => depth = depth.saturating_sub(1),
            Semicolon if depth == 0 => break,
            Eof | EndKw | BeginKw | ProcessKw | AssertKw => break,
            _ => {}
        }
        id = id.plus(1);
    }
    p.bump_opaque(id);
    p.end_item();
}
