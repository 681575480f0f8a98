//! Signal and variable assignments in all their forms, sequential and concurrent.

use super::expressions::{choices, clause, condition, expression, primary, starts_operand};
use super::separated;
use crate::SyntaxKind::{self, *};
use crate::parser::{Node, Parser};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Flow {
    Sequential,
    Concurrent,
}

pub(super) fn check_target(p: &mut Parser, target: Node) {
    if !target.is_name() && target.kind != Aggregate {
        p.reject_from(target.first(), "only a name or an aggregate can be assigned to");
    }
}

/// From the `<=` to the semicolon.
pub(super) fn signal_assignment(p: &mut Parser, flow: Flow) -> SyntaxKind {
    p.bump_as(LessEq);
    if flow == Flow::Sequential && at_release(p) {
        force_or_release(p);
        return ReleaseAssignment;
    }
    if at_force(p, flow) {
        force(p, flow);
        conditional(p, ConditionalValue, value);
        return ForceAssignment;
    }
    options(p, flow);
    conditional(p, ConditionalWaveform, |p| {
        waveform(p, flow);
        if flow == Flow::Sequential && p.at(WhenKw) && !at_next_alternative(p) {
            p.needs_2008("a conditional assignment in a process or subprogram");
        }
    });
    SignalAssignment
}

/// From the `:=` to the semicolon.
pub(super) fn variable_assignment(p: &mut Parser) -> SyntaxKind {
    p.bump_as(ColonEq);
    conditional(p, ConditionalValue, |p| {
        value(p);
        if p.at(WhenKw) && !at_next_alternative(p) {
            p.needs_2008("a conditional variable assignment");
        }
    });
    VariableAssignment
}

/// From the `with` to the semicolon.
pub(super) fn selected_assignment(p: &mut Parser, flow: Flow) -> SyntaxKind {
    if flow == Flow::Sequential {
        p.needs_2008("a selected assignment in a process or subprogram");
    }
    clause(p, WithKw);
    p.expect(SelectKw);
    matching_mark(p);
    if let Some(target) = primary(p) {
        check_target(p, target);
    }
    if flow == Flow::Sequential && p.eat(ColonEq) {
        selected(p, SelectedValue, value);
        return SelectedVariableAssignment;
    }
    p.expect(LessEq);
    if at_force(p, flow) {
        force(p, flow);
        selected(p, SelectedValue, value);
        return SelectedForceAssignment;
    }
    options(p, flow);
    selected(p, SelectedWaveform, |p| waveform(p, flow));
    SelectedSignalAssignment
}

/// Takes the `?` of a matching case or selected assignment, and says whether it is there.
pub(super) fn matching_mark(p: &mut Parser) -> bool {
    if p.at(Question) {
        p.needs_2008("matching with `?`");
    }
    p.eat(Question)
}

fn at_release(p: &Parser) -> bool {
    p.at(ReleaseKw)
        && (matches!(p.nth(1), InKw | OutKw)
            || p.nth(1) == Semicolon && p.is_2008() && !p.is_name(ReleaseKw))
}

/// `force (a)` and `force -a` could also use a name `force`.
fn at_force(p: &Parser, flow: Flow) -> bool {
    if !p.at(ForceKw) {
        return false;
    }
    let may_be_keyword = flow == Flow::Sequential && p.is_2008() && !p.is_name(ForceKw);
    let touches = |ahead| p.peek(ahead).range.end() == p.peek(ahead + 1).range.start();
    match p.nth(1) {
        InKw | OutKw => true,
        LParen => may_be_keyword || p.nth(2) == OthersKw,
        Plus | Minus => may_be_keyword && !touches(0) && touches(1),
        next => starts_operand(next),
    }
}

fn force(p: &mut Parser, flow: Flow) {
    if flow == Flow::Concurrent {
        p.reject_here("a signal can be forced only in a process or subprogram");
    }
    force_or_release(p);
}

fn force_or_release(p: &mut Parser) {
    p.needs_2008("forcing or releasing a signal");
    p.bump_as(p.word());
    if !p.eat(InKw) {
        p.eat(OutKw);
    }
}

fn options(p: &mut Parser, flow: Flow) {
    if p.at(GuardedKw) && flow == Flow::Sequential {
        p.reject_here("only a concurrent assignment can be `guarded`");
    }
    p.eat(GuardedKw);
    if matches!(p.current(), TransportKw | InertialKw | RejectKw) {
        p.node(DelayMechanism, |p| {
            if clause(p, RejectKw) {
                p.expect(InertialKw);
            } else {
                p.bump();
            }
        });
    }
}

fn value(p: &mut Parser) {
    expression(p);
}

fn waveform(p: &mut Parser, flow: Flow) {
    p.node(Waveform, |p| {
        if p.at(UnaffectedKw) {
            if flow == Flow::Sequential {
                p.needs_2008("`unaffected` in a process or subprogram");
            }
            return p.bump();
        }
        separated(p, |p| {
            p.node(WaveformElement, |p| {
                expression(p);
                clause(p, AfterKw);
            });
        });
    });
}

/// Whether the `when` here starts an alternative of a case, after a missing semicolon.
pub(super) fn at_next_alternative(p: &Parser) -> bool {
    let mut id = p.position().plus(1);
    loop {
        match p.token(id).kind {
            Arrow => return true,
            Semicolon | ElseKw | WhenKw | EndKw | LParen | RParen | Eof
                if p.token(id).partner.is_none() =>
            {
                return false;
            }
            _ => id = p.after_group(id).unwrap_or(id.plus(1)),
        }
    }
}

/// `item [when condition] {else item [when condition]}`, each in a node of kind `node`.
fn conditional(p: &mut Parser, node: SyntaxKind, item: impl Fn(&mut Parser)) {
    loop {
        let start = p.start();
        item(p);
        let has_condition = p.at(WhenKw) && !at_next_alternative(p);
        if has_condition {
            p.bump();
            condition(p);
        }
        p.complete(start, node);
        if !(has_condition && p.eat(ElseKw)) {
            break;
        }
    }
}

/// `item when choices {, item when choices}`, each in a node of kind `node`.
fn selected(p: &mut Parser, node: SyntaxKind, item: impl Fn(&mut Parser)) {
    let mut others = None;
    separated(p, |p| {
        p.node(node, |p| {
            item(p);
            p.expect(WhenKw);
            choices(p, &mut others);
        });
    });
}
