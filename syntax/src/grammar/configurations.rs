//! Configurations, configuration specifications, bindings and wire configurations.

use super::declarations::{declaration, declaration_keyword};
use super::names::{dotted_name, name, name_list_or_all, simple_name, type_mark};
use super::regions::{Region, describe_declaration};
use super::{Found, bracketed, interfaces, items, psl};
use crate::SyntaxKind::{self, *};
use crate::ast::Mode;
use crate::parser::{Awaits, Header, Parser};

/// What stands between a configuration's `is` and its `end`.
pub(super) fn configuration_body(p: &mut Parser) {
    let mut has_block = false;
    items(p, "`for`", |p| {
        let first = p.position();
        if p.at(ForKw) {
            if std::mem::replace(&mut has_block, true) {
                p.reject_here("a configuration has only one block configuration");
            }
            if configuration_item(p) == ComponentConfiguration {
                p.reject_token(first, "expected `for` and the name of an architecture around this");
            }
            return Found::Item;
        }
        let Some(keyword) = declaration_keyword(p) else { return Found::Nothing };
        let node = declaration(p, keyword, Region::Configuration);
        if has_block || !Region::Configuration.admits(keyword, node) {
            let what = describe_declaration(keyword, node);
            p.reject_token(first, format!("{what} is not allowed here, in a configuration"));
        }
        Found::Item
    });
    if !has_block {
        p.expected("`for` and the name of an architecture");
    }
}

fn open_for(p: &mut Parser) {
    p.open(Header { first: p.position(), name: None }, &[ForKw], Awaits::End);
    p.bump();
}

fn configuration_item(p: &mut Parser) -> SyntaxKind {
    let start = p.start();
    open_for(p);
    let is_component = matches!(p.current(), AllKw | OthersKw) || matches!(p.nth(1), Colon | Comma);
    let kind = if is_component { component_configuration(p) } else { block_configuration(p) };
    p.close_item();
    p.complete(start, kind);
    kind
}

fn block_configuration(p: &mut Parser) -> SyntaxKind {
    name(p);
    let mut has_item = false;
    items(p, "`for` or `end for`", |p| {
        match p.current() {
            ForKw => {
                has_item = true;
                configuration_item(p);
            }
            UseKw => {
                if has_item {
                    p.reject_here("a use clause must come before the block's configurations");
                }
                declaration(p, UseKw, Region::Configuration);
            }
            _ => return Found::Nothing,
        }
        Found::Item
    });
    BlockConfiguration
}

fn component_configuration(p: &mut Parser) -> SyntaxKind {
    component_specification(p);
    if matches!(p.current(), UseKw | GenericKw | PortKw | Semicolon) && !psl::at_unit_binding(p) {
        binding(p);
        p.end_item();
    }
    unit_bindings(p);
    let mut has_block = false;
    items(p, "`end for`", |p| {
        if !p.at(ForKw) {
            return Found::Nothing;
        }
        if std::mem::replace(&mut has_block, true) || matches!(p.nth(2), Colon | Comma) {
            return Found::ListEnd;
        }
        configuration_item(p);
        Found::Item
    });
    ComponentConfiguration
}

fn component_specification(p: &mut Parser) {
    name_list_or_all(p, simple_name);
    p.expect(Colon);
    dotted_name(p);
}

fn unit_bindings(p: &mut Parser) {
    while psl::at_unit_binding(p) {
        p.node(PslDeclaration, |p| _ = psl::declaration(p));
    }
}

fn binding(p: &mut Parser) {
    p.node(BindingIndication, |p| {
        if p.eat(UseKw) {
            match p.current() {
                EntityKw | ConfigurationKw | OpenKw => entity_aspect(p),
                _ => {
                    p.expected("`entity`, `configuration` or `open`");
                    p.skip_until(|kind| matches!(kind, GenericKw | PortKw));
                }
            }
        }
        interfaces::maps(p);
    });
}

/// An entity aspect or an instantiated unit that starts with a keyword.
pub(super) fn entity_aspect(p: &mut Parser) {
    p.node(EntityAspect, |p| {
        let keyword = p.current();
        p.bump();
        if keyword != OpenKw {
            dotted_name(p);
        }
        if keyword == EntityKw && p.at(LParen) {
            bracketed(p, |p| _ = simple_name(p));
        }
    });
}

/// A declarative item that starts with `for`.
pub(super) fn specification(p: &mut Parser) -> SyntaxKind {
    if is_class_at(p, 1) {
        return wire_configuration(p);
    }
    let first = p.position();
    p.bump();
    component_specification(p);
    if !matches!(p.current(), UseKw | GenericKw | PortKw) {
        p.expected_token(UseKw);
    }
    binding(p);
    p.end_item();
    unit_bindings(p);
    if p.at(EndKw) && p.nth(1) == ForKw {
        p.needs_2008("`end for` after a configuration specification");
        p.open(Header { first, name: None }, &[ForKw], Awaits::End);
        p.close_item();
    }
    ConfigurationSpecification
}

fn is_class_at(p: &Parser, ahead: u32) -> bool {
    match p.peek(ahead).word {
        SignalKw => true,
        TerminalKw | QuantityKw => !matches!(p.nth(ahead + 1), Colon | Comma | UseKw),
        _ => false,
    }
}

fn wire_configuration(p: &mut Parser) -> SyntaxKind {
    open_for(p);
    wire_object_specification(p, true);
    items(p, "`for` or `end for`", |p| {
        if !p.at(ForKw) {
            return if declaration_keyword(p).is_some() { Found::ListEnd } else { Found::Nothing };
        }
        p.node(ConversionSpecification, |p| {
            p.bump();
            wire_object_specification(p, false);
            if !matches!(p.current(), UseKw | GenericKw | PortKw) {
                p.expected_token(UseKw);
            }
            binding(p);
            p.end_item();
        });
        Found::Item
    });
    p.close_item();
    WireConfiguration
}

fn wire_object_specification(p: &mut Parser, needs_names: bool) {
    p.node(WireObjectSpecification, |p| {
        if !is_class_at(p, 0) {
            return name_list_or_all(p, simple_name);
        }
        let class = p.word();
        p.bump_as(class);
        if needs_names || matches!(p.nth(1), Colon | Comma) {
            name_list_or_all(p, simple_name);
            p.expect(Colon);
        }
        if let Some(mode) = Mode::of(p.current()) {
            if let Some(rule) =
                interfaces::broken_mode_rule(interfaces::Interface::Ports, class, mode)
            {
                p.reject_here(rule);
            }
            p.bump();
        }
        type_mark(p);
    });
}
