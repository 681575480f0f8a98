//! Concurrent statements, and the choice between them and simultaneous ones.

use super::assignments::{self, Flow, check_target, matching_mark};
use super::declarations::{
    begin_follows, declaration_keyword, declarations_and_begin, misplaced_declaration,
};
use super::expressions::{
    bracketed_expression, condition, expression, simple_expression, starts_expression,
};
use super::names::{dotted_name, name_list};
use super::regions::Region;
use super::sequential::{self, alternatives, label, later_branches, parameter_specification};
use super::{Found, bracketed, configurations, interfaces, items, psl, simultaneous};
use crate::Diagnostic;
use crate::SyntaxKind::{self, *};
use crate::input::TokenId;
use crate::parser::{Awaits, Header, Marker, Parser};

/// Where a list of statements stands.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Place {
    Entity,
    Block,
    /// In a simultaneous `if` or `case`.
    Simultaneous,
}

pub(super) fn statements(p: &mut Parser, place: Place) {
    items(p, "a statement", |p| statement(p, place));
}

/// Whether a concurrent statement starts with this keyword, perhaps for lack of a label.
pub(super) fn starts_statement(kind: SyntaxKind) -> bool {
    matches!(
        kind,
        ProcessKw | PostponedKw | BlockKw | AssertKw | WithKw | IfKw | CaseKw | ForKw | EntityKw
    )
}

fn statement(p: &mut Parser, place: Place) -> Found {
    if sequential::at_misspelt_branch(p) {
        return Found::ListEnd;
    }
    if !psl::at_directive(p) && misplaced_declaration(p, Region::Block) == Found::Item {
        return Found::Item;
    }
    let first = p.current();
    if !(starts_statement(first) || starts_expression(first) || sequential::starts_statement(first))
    {
        return Found::Nothing;
    }
    let start = p.start();
    let header = Header { first: start.first, name: label(p) };
    let keyword = p.position();
    let kind = after_label(p, header, place);
    p.complete(start, kind);
    check_placement(p, kind, header, keyword, place);
    Found::Item
}

fn check_placement(
    p: &mut Parser,
    kind: SyntaxKind,
    header: Header,
    keyword: TokenId,
    place: Place,
) {
    let is_simultaneous = matches!(
        kind,
        SimpleSimultaneous
            | SimultaneousIf
            | SimultaneousCase
            | SimultaneousProcedural
            | NullStatement
    );
    let is_passive =
        matches!(kind, ProcessStatement | AssertStatement | ProcedureCall | PslDirective);
    let may_be_postponed =
        is_passive || matches!(kind, SignalAssignment | SelectedSignalAssignment);
    let message = match kind {
        _ if place == Place::Entity && !is_passive => {
            "the statements of an entity can only be assertions, calls and passive processes"
        }
        _ if place == Place::Simultaneous && !is_simultaneous => {
            "only simultaneous statements can stand in a simultaneous `if` or `case`"
        }
        _ if p.token(keyword).kind == PostponedKw && !may_be_postponed => {
            "this statement cannot be `postponed`"
        }
        _ if header.name.is_some() => return,
        BlockStatement => "a block needs a label",
        Instantiation => "an instance needs a label",
        ForGenerate | IfGenerate | CaseGenerate => "a generate statement needs a label",
        _ => return,
    };
    p.reject_token(keyword, message);
}

pub(super) fn after_label(p: &mut Parser, header: Header, place: Place) -> SyntaxKind {
    let is_postponed = p.eat(PostponedKw);
    if psl::at_directive(p) {
        return psl::directive(p);
    }
    let kind = match p.word() {
        ProcessKw => return process(p, header, is_postponed),
        BlockKw => return block(p, header),
        ForKw => return for_generate(p, header),
        IfKw => return if_statement(p, header, place),
        CaseKw => return case_statement(p, header),
        ProceduralKw if simultaneous::at_procedural(p) => {
            return simultaneous::procedural(p, header);
        }
        Identifier if at_misspelt_process(p) => return process(p, header, is_postponed),
        AssertKw => sequential::assertion(p),
        WithKw => assignments::selected_assignment(p, Flow::Concurrent),
        BreakKw if simultaneous::at_break(p) => simultaneous::break_statement(p, Flow::Concurrent),
        NullKw if p.nth(1) != EqEq => sequential::simple_statement(p),
        EntityKw | ConfigurationKw | ComponentKw => {
            configurations::entity_aspect(p);
            interfaces::maps(p);
            Instantiation
        }
        keyword if sequential::starts_statement(keyword) => {
            let message =
                format!("`{}` can only stand in a process or subprogram", p.text(p.position()));
            p.fail(|p| Diagnostic::syntax(p.peek(0).range, message));
            NullStatement
        }
        _ if at_component_instance(p) => component_instance(p),
        _ => starting_with_expression(p),
    };
    p.end_item();
    kind
}

fn at_misspelt_process(p: &Parser) -> bool {
    let next = p.after_group(p.position().plus(1)).unwrap_or(p.position().plus(1));
    matches!(p.token(next).kind, IsKw | BeginKw | VariableKw) && p.at_misspelt(ProcessKw)
}

fn at_component_instance(p: &Parser) -> bool {
    let mut ahead = 1;
    while p.nth(ahead) == Dot {
        ahead += 2;
    }
    p.at(Identifier) && (matches!(p.nth(ahead), GenericKw | PortKw) || p.nth(ahead + 1) == MapKw)
}

fn component_instance(p: &mut Parser) -> SyntaxKind {
    p.node(EntityAspect, |p| _ = dotted_name(p));
    interfaces::maps(p);
    Instantiation
}

/// An assignment, an equation or a procedure call.
fn starting_with_expression(p: &mut Parser) -> SyntaxKind {
    if !starts_expression(p.current()) {
        p.expected("a statement");
        return NullStatement;
    }
    let Some(left) = simple_expression(p) else { return NullStatement };
    match p.current() {
        LessEq => {
            check_target(p, left);
            assignments::signal_assignment(p, Flow::Concurrent)
        }
        EqEq => simultaneous::right_side(p),
        Eq => {
            let message = "expected `==` for an equation, or `<=` for a signal assignment";
            p.fail(|p| Diagnostic::syntax(p.peek(0).range, message).with_replacement("=="));
            simultaneous::right_side(p)
        }
        ColonEq => {
            let message =
                "`:=` can only stand in a process, subprogram or procedural; use `<=` or `==` here";
            p.fail(|p| Diagnostic::syntax(p.peek(0).range, message));
            NullStatement
        }
        Semicolon if left.is_name() => ProcedureCall,
        _ if left.kind == CallName && p.peek(0).starts_line => ProcedureCall,
        _ => {
            p.expected(if left.is_name() { "`<=`, `==` or `;`" } else { "`==`" });
            NullStatement
        }
    }
}

fn process(p: &mut Parser, header: Header, is_postponed: bool) -> SyntaxKind {
    p.expect(ProcessKw);
    if p.at(LParen) {
        bracketed(p, |p| {
            if p.at(AllKw) {
                p.needs_2008("`process (all)`");
                p.node(NameList, Parser::bump);
            } else {
                name_list(p);
            }
        });
    }
    p.eat(IsKw);
    p.open(header, &[ProcessKw], Awaits::Begin);
    declarations_and_begin(p, Region::Process);
    p.awaits(Awaits::End);
    sequential::statements(p);
    let postponed = |p: &mut Parser| {
        if p.at(PostponedKw) && !is_postponed {
            p.reject_here("this process does not start with `postponed`");
        }
        p.eat(PostponedKw);
    };
    if p.close_with(postponed, |_| {}) {
        p.end_item();
    }
    ProcessStatement
}

fn block(p: &mut Parser, header: Header) -> SyntaxKind {
    p.bump();
    if p.at(LParen) {
        bracketed_expression(p);
    }
    p.eat(IsKw);
    p.open(header, &[BlockKw], Awaits::Begin);
    interfaces::header(p, true);
    declarations_and_begin(p, Region::Block);
    p.awaits(Awaits::End);
    statements(p, Place::Block);
    p.close_item();
    BlockStatement
}

fn for_generate(p: &mut Parser, header: Header) -> SyntaxKind {
    p.bump();
    parameter_specification(p);
    if p.at(LoopKw) {
        return misplaced_sequential(p, header, LoopKw);
    }
    p.expect(GenerateKw);
    p.open(header, &[GenerateKw], Awaits::End);
    generate_body(p, None, Awaits::End);
    p.close_item();
    ForGenerate
}

/// Passes over a sequential `if`, `case` or loop, from the keyword that gives it away.
fn misplaced_sequential(p: &mut Parser, header: Header, closer: SyntaxKind) -> SyntaxKind {
    let wanted = if p.at(LoopKw) { "`generate`" } else { "`generate` or `use`" };
    p.fail(|p| {
        let mut error = p.unexpected(wanted);
        error.message += ", which can only stand in a process or subprogram";
        error
    });
    p.skip_construct(header, closer);
    NullStatement
}

/// `then` is what the statement awaits after the body; `name` is the alternative's label.
fn generate_body(p: &mut Parser, name: Option<TokenId>, then: Awaits) {
    if p.at(BeginKw) || declaration_keyword(p).is_some() && !at_psl_statements(p) {
        p.awaits(Awaits::Begin);
        declarations_and_begin(p, Region::Generate);
    }
    p.awaits(then);
    statements(p, Place::Block);
    let after_end = if p.nth(1) == Identifier { 2 } else { 1 };
    let goes_on = match p.nth(after_end + 1) {
        EndKw => p.nth(after_end + 2) == GenerateKw,
        next => matches!(next, ElsifKw | ElseKw | WhenKw),
    };
    if p.at(EndKw) && p.nth(after_end) == Semicolon && goes_on {
        p.needs_2008("an `end` of its own for the body of a generate statement");
        p.bump();
        p.end_name(name, WhenKw);
        p.end_item();
    }
}

/// Whether the PSL declaration here stands among statements, with no `begin` after it.
fn at_psl_statements(p: &Parser) -> bool {
    psl::at_directive(p) && !begin_follows(p)
}

/// An `if` generate or a simultaneous `if`: the word after the condition tells which.
fn if_statement(p: &mut Parser, header: Header, place: Place) -> SyntaxKind {
    let branch = p.start();
    p.bump();
    let name = alternative_label(p);
    condition(p);
    if p.at(ThenKw) {
        return misplaced_sequential(p, header, IfKw);
    }
    if !p.at(UseKw) && !p.at(GenerateKw) {
        p.expected(if header.name.is_some() { "`generate` or `use`" } else { "`use`" });
        p.skip_until(|kind| matches!(kind, UseKw | GenerateKw));
    }
    if p.at(GenerateKw) || !p.at(UseKw) && header.name.is_some() && place == Place::Block {
        return if_generate(p, header, branch, name);
    }
    if let Some(name) = name {
        p.reject_token(name, "only a branch of a generate statement can have a label");
    }
    simultaneous::if_statement(p, header, branch)
}

fn alternative_label(p: &mut Parser) -> Option<TokenId> {
    if p.nth(1) == Colon {
        p.needs_2008("a label on a branch");
    }
    label(p)
}

fn if_generate(
    p: &mut Parser,
    header: Header,
    first_branch: Marker,
    name: Option<TokenId>,
) -> SyntaxKind {
    p.expect(GenerateKw);
    p.open(header, &[GenerateKw], Awaits::Branch);
    generate_body(p, name, Awaits::Branch);
    p.complete(first_branch, GenerateBranch);
    if matches!(p.current(), ElsifKw | ElseKw) {
        p.needs_2008("a generate statement with several branches");
    }
    later_branches(p, GenerateBranch, |p, has_condition| {
        let name = label(p);
        if has_condition {
            condition(p);
        }
        p.expect(GenerateKw);
        generate_body(p, name, if has_condition { Awaits::Branch } else { Awaits::End });
    });
    p.close_item();
    IfGenerate
}

/// A `case` generate or a simultaneous `case`.
fn case_statement(p: &mut Parser, header: Header) -> SyntaxKind {
    p.bump();
    let is_matching = matching_mark(p);
    expression(p);
    if p.at(IsKw) {
        return misplaced_sequential(p, header, CaseKw);
    }
    if !p.at(GenerateKw) || is_matching {
        return simultaneous::case_statement(p, header, is_matching);
    }
    p.needs_2008("a `case` generate statement");
    p.bump();
    p.open(header, &[GenerateKw], Awaits::Alternative);
    alternatives(p, GenerateAlternative, |p, name| generate_body(p, name, Awaits::Alternative));
    p.close_item();
    CaseGenerate
}
