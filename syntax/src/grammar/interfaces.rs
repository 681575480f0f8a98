//! Generic, port and parameter lists, and the maps that go with them.

use super::names::{
    List, association_list, at_reserved_name, declared_name, declared_names, dotted_name, name,
};
use super::regions::Region;
use super::{objects, subprograms};
use crate::Diagnostic;
use crate::SyntaxKind::{self, *};
use crate::ast::{Mode, ObjectClass};
use crate::input::TokenId;
use crate::parser::{Guess, Parser};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Interface {
    Generics,
    Ports,
    ProcedureParameters,
    FunctionParameters,
}

/// The generic and port clauses of an entity, a component or a block. Only a block has maps.
pub(super) fn header(p: &mut Parser, has_maps: bool) {
    clause_and_map(p, GenericKw, has_maps);
    clause_and_map(p, PortKw, has_maps);
}

/// Takes the clause that starts with `keyword`, if it is here.
pub(super) fn clause_and_map(p: &mut Parser, keyword: SyntaxKind, has_map: bool) {
    if !(p.at(keyword) || p.nth(1) == LParen && p.at_misspelt(keyword)) {
        return;
    }
    let outer = p.begin_item();
    let (node, interface) = match keyword {
        GenericKw => (GenericClause, Interface::Generics),
        _ => (PortClause, Interface::Ports),
    };
    p.node(node, |p| {
        p.expect(keyword);
        interface_list(p, interface);
        end_clause(p);
    });
    if has_map && p.at(keyword) && p.nth(1) != LParen {
        p.begin_item();
        map(p, keyword);
        end_clause(p);
    }
    p.resume_item(outer);
}

fn end_clause(p: &mut Parser) {
    if p.at(PortKw) {
        p.expected_token(Semicolon);
    } else {
        p.end_item();
    }
}

/// A generic or port clause where the header is over, or in a region that has none.
pub(super) fn misplaced_clause(p: &mut Parser, region: Region) {
    let keyword = p.current();
    let text = keyword.text().unwrap_or_default();
    // After an error in the header, this may well be the clause that was due.
    if !p.has_error_in_construct() {
        p.reject_here(match region {
            Region::Entity | Region::Block => {
                format!("this `{text}` is out of place: generics come first, then ports, once each")
            }
            _ => format!("a {text} clause is not allowed here, in {}", region.description()),
        });
    }
    if p.nth(1) == MapKw {
        map(p, keyword);
        p.end_item();
    } else {
        clause_and_map(p, keyword, false);
    }
}

/// Takes `generic map (...)` and `port map (...)`, as far as they are here.
pub(super) fn maps(p: &mut Parser) {
    map(p, GenericKw);
    let is_wrongly_ended =
        matches!(p.current(), Semicolon | Comma) && p.nth(1) == PortKw && p.nth(2) == MapKw;
    if is_wrongly_ended {
        let range = p.peek(0).range;
        p.fail(|p| p.unexpected("`port map`").with_fix("Remove it", range, ""));
        p.node(Error, Parser::bump);
    }
    map(p, PortKw);
    if p.at(GenericKw) && p.nth(1) == MapKw {
        p.reject_here("the generic map must come before the port map");
        map(p, GenericKw);
    }
}

/// Takes the map that starts with `keyword`, if it is here.
pub(super) fn map(p: &mut Parser, keyword: SyntaxKind) {
    if !(p.at(keyword) || p.nth(1) == MapKw && p.at_misspelt(keyword)) {
        return;
    }
    let (node, list) =
        if keyword == GenericKw { (GenericMap, List::Generics) } else { (PortMap, List::Ports) };
    p.node(node, |p| {
        p.expect(keyword);
        p.expect(MapKw);
        association_list(p, list);
    });
}

pub(super) fn interface_list(p: &mut Parser, interface: Interface) {
    let start = p.start();
    let is_closed = p.peek(0).partner.is_some();
    p.expect(LParen);
    let outer = p.item();
    p.nested(|p| {
        loop {
            let first = p.position();
            let is_outdented = p.peek(0).starts_line && p.peek(0).indent <= p.token(outer).indent;
            if !is_closed && is_outdented && p.guess(Guess::NextItem) {
                p.expected("the rest of the list and `)`");
                return Some(());
            }
            if starts_element(p) {
                p.begin_item();
                element(p, interface);
            } else {
                if is_closed {
                    p.begin_item();
                }
                p.expected("a name");
            }
            if !separator(p, first, interface, is_closed) {
                return Some(());
            }
        }
    });
    p.resume_item(outer);
    p.complete(start, InterfaceList);
}

fn starts_element(p: &Parser) -> bool {
    at_reserved_name(p)
        || matches!(
            p.current(),
            Identifier
                | ConstantKw
                | SignalKw
                | VariableKw
                | FileKw
                | TypeKw
                | FunctionKw
                | ProcedureKw
                | PureKw
                | ImpureKw
                | PackageKw
        )
}

/// Whether `name :` or `name ,` starts at `id`, perhaps after a class.
fn is_object_at(p: &Parser, id: TokenId) -> bool {
    let is_name_at = |id: TokenId| {
        p.token(id).kind == Identifier && matches!(p.token(id.plus(1)).kind, Colon | Comma)
    };
    is_name_at(id) || ObjectClass::of(p.token(id).word).is_some() && is_name_at(id.plus(1))
}

/// Takes what follows the element that started at `first`. Says whether another element follows.
fn separator(p: &mut Parser, first: TokenId, interface: Interface, is_closed: bool) -> bool {
    let is_clause = matches!(interface, Interface::Generics | Interface::Ports);
    let here = p.position();
    match p.current() {
        RParen => {
            let goes_on =
                p.nth(1) == Semicolon && is_object_at(p, here.plus(2)) || p.nth(1) == RParen;
            if !(goes_on && p.guess(Guess::ListGoesOn)) {
                p.bump();
                return false;
            }
            p.fail(|p| p.unexpected("`;`"));
            p.node(Error, Parser::bump);
            if p.eat(RParen) {
                return false;
            }
            p.bump();
            true
        }
        Semicolon if p.nth(1) == RParen => {
            let range = p.peek(0).range;
            let error = Diagnostic::syntax(range, "the last element of a list has no `;` after it");
            p.reject(error.with_fix("Remove `;`", range, ""));
            p.bump();
            p.bump();
            false
        }
        Semicolon => {
            let next = p.peek(1);
            let is_over =
                matches!(next.kind, EndKw | BeginKw | PortKw | Eof | AttributeKw | SubtypeKw)
                    || !is_closed
                        && (next.kind != Identifier || !is_clause)
                        && next.starts_line
                        && next.indent
                            < p.token(first).indent + u16::from(!p.token(first).starts_line)
                        && p.guess(Guess::NextItem);
            if is_over {
                p.expected_token(RParen);
            } else {
                p.bump();
            }
            !is_over
        }
        Comma if is_object_at(p, here.plus(1)) => {
            p.bump_corrected(Semicolon);
            true
        }
        _ if !is_closed && p.peek(0).starts_line && p.guess(Guess::NextItem) => {
            p.expected_token(RParen);
            false
        }
        _ if here > first && is_object_at(p, here) => {
            p.expected_token(Semicolon);
            true
        }
        IsKw | ReturnKw | PortKw => {
            p.expected_token(RParen);
            false
        }
        _ => {
            p.expected("`;` or `)`");
            p.skip_until(|kind| matches!(kind, RParen | IsKw | ReturnKw | PortKw));
            match p.current() {
                Semicolon | RParen => separator(p, first, interface, is_closed),
                _ => p.position() > first && is_object_at(p, p.position()),
            }
        }
    }
}

fn element(p: &mut Parser, interface: Interface) {
    let start = p.start();
    let keyword = if at_reserved_name(p) { Identifier } else { p.current() };
    if matches!(keyword, TypeKw | PackageKw | FunctionKw | ProcedureKw | PureKw | ImpureKw) {
        if interface == Interface::Generics {
            p.needs_2008("a generic type, subprogram or package");
        } else {
            p.reject_here("only a generic can be a type, a subprogram or a package");
        }
    }
    let kind = match keyword {
        TypeKw => {
            p.bump();
            declared_name(p);
            InterfaceType
        }
        PackageKw => {
            package(p);
            InterfacePackage
        }
        FunctionKw | ProcedureKw | PureKw | ImpureKw => {
            subprograms::specification(p, keyword);
            if p.eat(IsKw) && !p.eat(Box) {
                name(p);
            }
            InterfaceSubprogram
        }
        _ => {
            object(p, interface);
            InterfaceObject
        }
    };
    p.complete(start, kind);
}

fn package(p: &mut Parser) {
    p.bump();
    declared_name(p);
    p.expect(IsKw);
    p.expect(NewKw);
    dotted_name(p);
    if !p.at(GenericKw) {
        p.expected("`generic map`");
    } else if matches!(p.peek(3).word, Box | DefaultKw) && p.nth(4) == RParen {
        p.node(GenericMap, |p| {
            for kind in [GenericKw, MapKw, LParen, p.peek(3).word, RParen] {
                p.expect(kind);
            }
        });
    } else {
        map(p, GenericKw);
    }
}

fn object(p: &mut Parser, interface: Interface) {
    let (admitted, what): (&[SyntaxKind], _) = match interface {
        Interface::Generics => (&[ConstantKw], "a generic"),
        Interface::Ports => (&[SignalKw, QuantityKw, TerminalKw, WireKw], "a port"),
        Interface::ProcedureParameters => {
            (&[VariableKw, ConstantKw, SignalKw, FileKw], "a parameter")
        }
        Interface::FunctionParameters => {
            (&[ConstantKw, SignalKw, FileKw], "a function's parameter")
        }
    };
    let mut class = admitted[0];
    let is_name = at_reserved_name(p)
        || p.at(Identifier) && p.nth(1) != Identifier && !p.nth(1).is_reserved();
    if ObjectClass::of(p.word()).is_some() && !is_name {
        class = p.word();
        if !admitted.contains(&class) {
            p.reject_here(format!("{what} cannot be a {}", class.text().unwrap_or_default()));
        }
        p.bump_as(class);
    } else if let Some(&meant) =
        admitted.iter().find(|&&it| p.nth(1) == Identifier && p.at_misspelt(it))
    {
        class = meant;
        p.bump_corrected(class);
    }
    declared_names(p);
    p.expect(Colon);
    if let Some(mode) = Mode::of(p.current()) {
        if let Some(rule) =
            broken_mode_rule(interface, class, mode).filter(|_| admitted.contains(&class))
        {
            p.reject_here(rule);
        }
        p.bump();
    }
    objects::subtype_of(p, class);
    if p.at(BusKw) {
        if class != SignalKw {
            p.reject_here("only a signal can be a `bus`");
        }
        p.bump();
    }
    objects::initial_value(p, class);
}

pub(super) fn broken_mode_rule(
    interface: Interface,
    class: SyntaxKind,
    mode: Mode,
) -> Option<&'static str> {
    Some(match (interface, class, mode) {
        (_, FileKw, _) => "a file parameter has no mode",
        (_, TerminalKw, _) => "a terminal has no mode",
        (_, WireKw, _) => "a wire has no mode",
        (_, _, Mode::In) | (_, QuantityKw, Mode::Out) => return None,
        (_, QuantityKw, _) => "the mode of a quantity is `in` or `out`",
        (Interface::Generics, ..) => "the only mode of a generic is `in`",
        (Interface::FunctionParameters, ..) => "the only mode of a function's parameter is `in`",
        (_, ConstantKw, _) => "the only mode of a constant is `in`",
        (Interface::ProcedureParameters, _, Mode::Buffer | Mode::Linkage) => {
            "the mode of a parameter is `in`, `out` or `inout`"
        }
        _ => return None,
    })
}
