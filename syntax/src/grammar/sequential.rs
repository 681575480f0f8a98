//! Sequential statements, and the parts that concurrent ones share with them.

use super::assignments::{self, Flow, at_next_alternative, check_target, matching_mark};
use super::declarations::misplaced_declaration;
use super::expressions::{choices, clause, condition, expression, primary, starts_expression};
use super::names::{at_name, declared_name, name_list, simple_name};
use super::regions::Region;
use super::subtypes::discrete_range;
use super::{Found, concurrent, items, simultaneous};
use crate::Diagnostic;
use crate::SyntaxKind::{self, *};
use crate::input::TokenId;
use crate::parser::{Awaits, Header, Parser};

pub(super) fn statements(p: &mut Parser) {
    items(p, "a statement", statement);
}

/// Whether a sequential statement starts with this keyword.
pub(super) fn starts_statement(kind: SyntaxKind) -> bool {
    matches!(
        kind,
        IfKw | CaseKw
            | ForKw
            | WhileKw
            | LoopKw
            | WaitKw
            | AssertKw
            | ReportKw
            | ReturnKw
            | NextKw
            | ExitKw
            | NullKw
            | WithKw
    )
}

/// Takes a label, if one is here.
pub(super) fn label(p: &mut Parser) -> Option<TokenId> {
    let lacks_colon = matches!(p.nth(1), ProcessKw | BlockKw | EntityKw) && !p.peek(1).starts_line;
    if !(p.at(Identifier) && (p.nth(1) == Colon || lacks_colon && p.nth(2) != Semicolon)) {
        return None;
    }
    let name = p.position();
    p.node(Label, |p| {
        p.node(DeclaredName, |p| p.bump_name(true));
        p.expect(Colon);
    });
    Some(name)
}

fn statement(p: &mut Parser) -> Found {
    if at_misspelt_branch(p) {
        return Found::ListEnd;
    }
    if misplaced_declaration(p, Region::Process) == Found::Item {
        return Found::Item;
    }
    if !(starts_statement(p.current())
        || matches!(p.current(), LParen | ProcessKw | BlockKw)
        || at_name(p))
    {
        return Found::Nothing;
    }
    let start = p.start();
    let header = Header { first: start.first, name: label(p) };
    let kind = match p.current() {
        IfKw => if_statement(p, header),
        CaseKw => case_statement(p, header),
        ForKw | WhileKw | LoopKw => loop_statement(p, header),
        ProcessKw | BlockKw => {
            p.reject_here("this concurrent statement cannot stand among sequential ones");
            concurrent::after_label(p, header, concurrent::Place::Block)
        }
        _ => {
            let kind = simple_statement(p);
            p.end_item();
            kind
        }
    };
    p.complete(start, kind);
    Found::Item
}

/// A statement with no `end`, up to its semicolon.
pub(super) fn simple_statement(p: &mut Parser) -> SyntaxKind {
    match p.word() {
        WaitKw => {
            p.bump();
            if p.eat(OnKw) {
                name_list(p);
            }
            if p.eat(UntilKw) {
                condition(p);
            }
            if p.nth(2) != InKw {
                clause(p, ForKw);
            }
            WaitStatement
        }
        AssertKw => assertion(p),
        ReportKw => {
            clause(p, ReportKw);
            clause(p, SeverityKw);
            ReportStatement
        }
        ReturnKw => {
            p.bump();
            if !p.at(Semicolon) && (starts_expression(p.current()) || !p.is_boundary(p.position()))
            {
                expression(p);
            }
            ReturnStatement
        }
        keyword @ (NextKw | ExitKw) => {
            p.bump();
            if p.at_identifier() {
                simple_name(p);
            }
            when_clause(p);
            if keyword == NextKw { NextStatement } else { ExitStatement }
        }
        NullKw => {
            p.bump();
            NullStatement
        }
        WithKw => assignments::selected_assignment(p, Flow::Sequential),
        BreakKw if simultaneous::at_break(p) => simultaneous::break_statement(p, Flow::Sequential),
        _ => assignment_or_call(p),
    }
}

/// Takes `when condition`, if it is here.
pub(super) fn when_clause(p: &mut Parser) {
    if p.at(WhenKw) && !at_next_alternative(p) {
        p.bump();
        condition(p);
    }
}

pub(super) fn assertion(p: &mut Parser) -> SyntaxKind {
    p.bump();
    condition(p);
    clause(p, ReportKw);
    clause(p, SeverityKw);
    AssertStatement
}

fn assignment_or_call(p: &mut Parser) -> SyntaxKind {
    if !p.at(LParen) && !at_name(p) {
        p.expected("a statement");
        return NullStatement;
    }
    let Some(target) = primary(p) else { return NullStatement };
    if matches!(p.current(), LessEq | ColonEq) {
        check_target(p, target);
    }
    match p.current() {
        LessEq => assignments::signal_assignment(p, Flow::Sequential),
        ColonEq => assignments::variable_assignment(p),
        EqEq => {
            let message =
                "an equation cannot stand among sequential statements; assign with `:=` or `<=`";
            p.fail(|p| Diagnostic::syntax(p.peek(0).range, message));
            p.skip_until(|_| false);
            NullStatement
        }
        Semicolon if target.is_name() => ProcedureCall,
        _ if target.is_name() && p.peek(0).starts_line => ProcedureCall,
        _ => {
            p.expected(if target.is_name() { "`:=`, `<=` or `;`" } else { "`:=` or `<=`" });
            NullStatement
        }
    }
}

/// Whether `elseif` or `elif` starts a branch here.
pub(super) fn at_misspelt_branch(p: &Parser) -> bool {
    let is_condition = match p.nth(1) {
        LParen => p
            .after_group(p.position().plus(1))
            .is_some_and(|id| matches!(p.token(id).kind, ThenKw | UseKw)),
        next => matches!(next, Identifier | NotKw),
    };
    is_condition && p.at_misspelt(ElsifKw)
}

/// The branches of an `if` after the first, each in a node of kind `node`. `branch` takes what
/// follows the keyword, and is told whether a condition does.
pub(super) fn later_branches(
    p: &mut Parser,
    node: SyntaxKind,
    mut branch: impl FnMut(&mut Parser, bool),
) {
    while p.at_own(ElsifKw) || at_misspelt_branch(p) {
        p.begin_item();
        p.node(node, |p| {
            if !p.eat(ElsifKw) {
                p.bump_corrected(ElsifKw);
            }
            branch(p, true);
        });
    }
    if p.at_own(ElseKw) {
        p.begin_item();
        p.awaits(Awaits::End);
        p.node(node, |p| {
            p.bump();
            branch(p, false);
        });
    }
}

fn if_statement(p: &mut Parser, header: Header) -> SyntaxKind {
    let branch = |p: &mut Parser, has_condition: bool| {
        if has_condition {
            condition(p);
            p.expect(ThenKw);
        }
        statements(p);
    };
    p.open(header, &[IfKw], Awaits::Branch);
    p.node(IfBranch, |p| {
        p.bump();
        branch(p, true);
    });
    later_branches(p, IfBranch, branch);
    p.close_item();
    IfStatement
}

/// The alternatives of a case, each in a node of kind `node`, with `body` after the arrow.
pub(super) fn alternatives(
    p: &mut Parser,
    node: SyntaxKind,
    mut body: impl FnMut(&mut Parser, Option<TokenId>),
) {
    let mut others = None;
    if !p.at(WhenKw) {
        p.expected("`when`");
        items(p, "`when`", |_| Found::Nothing);
    }
    while p.at_own(WhenKw) {
        p.begin_item();
        p.node(node, |p| {
            p.bump();
            let name = if node == GenerateAlternative { label(p) } else { None };
            choices(p, &mut others);
            p.expect(Arrow);
            body(p, name);
        });
    }
}

fn case_statement(p: &mut Parser, header: Header) -> SyntaxKind {
    p.bump();
    let is_matching = matching_mark(p);
    expression(p);
    p.expect(IsKw);
    p.open(header, &[CaseKw], Awaits::Alternative);
    alternatives(p, CaseAlternative, |p, _| statements(p));
    close_case(p, is_matching);
    CaseStatement
}

pub(super) fn close_case(p: &mut Parser, is_matching: bool) {
    let mark = |p: &mut Parser| {
        if is_matching {
            p.expect(Question);
        } else if p.at(Question) {
            p.reject_here("only `case?` ends with `end case?`");
            p.bump();
        }
    };
    if p.close_with(|_| {}, mark) {
        p.end_item();
    }
}

fn loop_statement(p: &mut Parser, header: Header) -> SyntaxKind {
    if p.eat(WhileKw) {
        condition(p);
    } else if p.eat(ForKw) {
        parameter_specification(p);
    }
    p.expect(LoopKw);
    p.open(header, &[LoopKw], Awaits::End);
    statements(p);
    p.close_item();
    LoopStatement
}

pub(super) fn parameter_specification(p: &mut Parser) {
    p.node(ParameterSpecification, |p| {
        declared_name(p);
        p.expect(InKw);
        discrete_range(p);
    });
}
