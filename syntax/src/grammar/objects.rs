//! Declarations of constants, signals, variables, files, quantities, terminals and wires.

use super::expressions::{clause, expression};
use super::names::{declared_names, object_name};
use super::subtypes::{subtype_indication, tolerance_aspect};
use crate::Diagnostic;
use crate::SyntaxKind::{self, *};
use crate::ast::Mode;
use crate::input::TokenId;
use crate::parser::Parser;

/// The rest of the declaration after the keyword `class`, up to its semicolon.
pub(super) fn after_class(p: &mut Parser, class: SyntaxKind) -> SyntaxKind {
    if class == SharedKw {
        p.expect(VariableKw);
    }
    if class == QuantityKw && p.token(after_identifier_list(p)).kind != Colon {
        branch_quantity(p);
        return BranchQuantityDeclaration;
    }
    declared_names(p);
    p.expect(Colon);
    if Mode::of(p.current()).is_some() {
        p.reject_here("only a port or a parameter has a mode");
        p.node(Error, Parser::bump);
    }
    subtype_of(p, class);
    match (class, p.word()) {
        (SignalKw, RegisterKw | BusKw) => p.bump(),
        (FileKw, OpenKw | IsKw) => _ = p.node(FileOpenInformation, file_open_information),
        (QuantityKw, SpectrumKw) => {
            p.node(SpectrumAspect, |p| {
                clause(p, SpectrumKw);
                p.expect(Comma);
                expression(p);
            });
            return ObjectDeclaration;
        }
        (QuantityKw, NoiseKw) => {
            p.node(NoiseAspect, |p| _ = clause(p, NoiseKw));
            return ObjectDeclaration;
        }
        _ => {}
    }
    initial_value(p, class);
    ObjectDeclaration
}

/// The subtype, subnature or shape of an object.
pub(super) fn subtype_of(p: &mut Parser, class: SyntaxKind) {
    let Some(subtype) = subtype_indication(p) else { return };
    let last = p.position().previous();
    let is_shape =
        p.token(last.previous()).kind == Tick && p.text(last).eq_ignore_ascii_case("shape");
    if class == WireKw && !is_shape {
        let message = "a wire needs a shape, such as `real'shape`";
        p.fail(|p| Diagnostic::syntax(p.range_from(subtype.first()), message));
    }
}

/// Takes `:= Expr`, if it is here.
pub(super) fn initial_value(p: &mut Parser, class: SyntaxKind) {
    if matches!(p.current(), Eq | LessEq | EqEq) {
        p.bump_corrected(ColonEq);
        expression(p);
    } else if p.at(ColonEq) {
        if matches!(class, FileKw | TerminalKw | WireKw) {
            p.reject_here(format!("a {} cannot have a value", class.text().unwrap_or_default()));
        }
        clause(p, ColonEq);
    }
}

fn file_open_information(p: &mut Parser) {
    clause(p, OpenKw);
    p.expect(IsKw);
    if matches!(p.current(), InKw | OutKw) {
        let kind = if p.at(InKw) { "read_mode" } else { "write_mode" };
        let range = p.token(p.position().previous()).range.cover(p.peek(0).range);
        let message = format!("this is VHDL-87; later revisions write `open {kind} is`");
        p.reject(Diagnostic::syntax(range, message).with_replacement(&format!("open {kind} is")));
        p.node(Error, Parser::bump);
    }
    expression(p);
}

fn after_identifier_list(p: &Parser) -> TokenId {
    let mut id = p.position().plus(1);
    while p.token(id).kind == Comma && p.token(id.plus(1)).kind == Identifier {
        id = id.plus(2);
    }
    id
}

fn branch_quantity(p: &mut Parser) {
    let is_across = branch_aspect(p, true);
    let has_through =
        matches!(p.peek(1).word, Comma | ToleranceKw | ColonEq | ThroughKw | AcrossKw);
    if is_across && has_through {
        branch_aspect(p, false);
    }
    object_name(p);
    if p.eat(ToKw) {
        object_name(p);
    }
}

/// Says whether it is the across aspect.
fn branch_aspect(p: &mut Parser, is_first: bool) -> bool {
    let start = p.start();
    declared_names(p);
    tolerance_aspect(p);
    clause(p, ColonEq);
    let is_across = is_first && !p.at(ThroughKw) && !p.at_misspelt(ThroughKw);
    if is_across && !p.at(AcrossKw) && !p.at_misspelt(AcrossKw) {
        p.expected("`:`, `across` or `through`");
    }
    p.expect(if is_across { AcrossKw } else { ThroughKw });
    p.complete(start, BranchAspect);
    is_across
}
