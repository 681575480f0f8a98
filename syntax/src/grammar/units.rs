//! Design units and their context clauses.

use super::concurrent::{self, Place};
use super::declarations::{begin, declarations, declarations_and_begin, used_names};
use super::names::{declared_name, dotted_name, simple_name};
use super::regions::Region;
use super::{configurations, interfaces, psl, separated};
use crate::SyntaxKind::{self, *};
use crate::parser::{Awaits, Header, Parser};

pub(crate) fn source_file(p: &mut Parser) {
    while !p.at(Eof) {
        p.best_reading(stretch);
    }
}

/// The text up to the next place where a design unit starts under any reading.
fn stretch(p: &mut Parser) {
    loop {
        if context_keyword(p).is_some() || unit_keyword(p).is_some() {
            p.node(DesignUnit, design_unit);
        } else {
            skip_to_unit(p);
        }
        if p.at_unit_boundary() {
            break;
        }
    }
}

fn skip_to_unit(p: &mut Parser) {
    if !p.is_recovering() {
        p.begin_item();
    }
    p.skip_between_units(|p| {
        let token = p.peek(0);
        let is_outermost = token.starts_line && token.indent <= p.token(p.item()).indent;
        token.kind == PackageKw || is_outermost && context_keyword(p).is_some()
    });
}

fn context_keyword(p: &Parser) -> Option<SyntaxKind> {
    match p.word() {
        LibraryKw | UseKw => Some(p.word()),
        ContextKw if p.nth(2) != IsKw => Some(ContextKw),
        _ => (p.nth(1) == Identifier && p.at_misspelt(LibraryKw)).then_some(LibraryKw),
    }
}

fn unit_keyword(p: &Parser) -> Option<SyntaxKind> {
    let units = [EntityKw, ArchitectureKw, PackageKw, ConfigurationKw];
    match p.word() {
        ContextKw | VunitKw | VpropKw | VmodeKw => Some(p.word()),
        _ => units.into_iter().find(|&it| p.at(it) || p.nth(1) == Identifier && p.at_misspelt(it)),
    }
}

fn design_unit(p: &mut Parser) {
    context_items(p);
    let Some(keyword) = unit_keyword(p) else {
        if p.at(Eof) {
            p.expected("a design unit");
        }
        return;
    };
    p.begin_item();
    let start = p.start();
    let kind = match keyword {
        EntityKw => entity(p),
        ArchitectureKw => architecture(p),
        PackageKw => package(p, false),
        ConfigurationKw => configuration(p),
        ContextKw => context_declaration(p),
        _ => psl::unit(p),
    };
    p.complete(start, kind);
}

fn context_items(p: &mut Parser) {
    loop {
        let follows_error = p.is_recovering();
        let Some(keyword) = context_keyword(p) else {
            // A faulty line must not part the clauses above it from their unit.
            let next = || p.token(p.input().next_line_not_deeper(p.position())).kind;
            let is_stray_line = unit_keyword(p).is_none()
                && !matches!(p.current(), Eof | EndKw)
                && matches!(next(), LibraryKw | UseKw | EntityKw | ArchitectureKw | PackageKw);
            if !is_stray_line {
                return;
            }
            p.begin_item();
            p.skip_item("`library`, `use` or a design unit", follows_error);
            continue;
        };
        p.begin_item();
        let start = p.start();
        if keyword == ContextKw {
            p.needs_2008("a context reference");
        }
        take_keyword(p, keyword);
        if keyword == LibraryKw {
            separated(p, |p| _ = simple_name(p));
        } else {
            used_names(p);
        }
        p.end_item();
        let kind = match keyword {
            LibraryKw => LibraryClause,
            UseKw => UseClause,
            _ => ContextReference,
        };
        p.complete(start, kind);
    }
}

/// Takes the keyword that the token here spells or misspells.
fn take_keyword(p: &mut Parser, keyword: SyntaxKind) {
    if !p.eat(keyword) {
        p.bump_corrected(keyword);
    }
}

/// The keyword and the name.
fn header(p: &mut Parser, keyword: SyntaxKind) -> Header {
    let first = p.position();
    take_keyword(p, keyword);
    Header { first, name: declared_name(p) }
}

fn entity(p: &mut Parser) -> SyntaxKind {
    let header = header(p, EntityKw);
    p.expect(IsKw);
    p.open(header, &[EntityKw], Awaits::Begin);
    interfaces::header(p, false);
    declarations(p, Region::Entity);
    if !p.at_list_end() || p.at(BeginKw) {
        begin(p);
        p.awaits(Awaits::End);
        concurrent::statements(p, Place::Entity);
    }
    p.close_item();
    EntityDeclaration
}

/// `keyword DeclaredName of Name is`
fn header_with_entity(p: &mut Parser, keyword: SyntaxKind) -> Header {
    let header = header(p, keyword);
    p.expect(OfKw);
    dotted_name(p);
    p.expect(IsKw);
    header
}

fn architecture(p: &mut Parser) -> SyntaxKind {
    let header = header_with_entity(p, ArchitectureKw);
    p.open(header, &[ArchitectureKw], Awaits::Begin);
    declarations_and_begin(p, Region::Architecture);
    p.awaits(Awaits::End);
    concurrent::statements(p, Place::Block);
    p.close_item();
    ArchitectureBody
}

fn configuration(p: &mut Parser) -> SyntaxKind {
    let header = header_with_entity(p, ConfigurationKw);
    p.open(header, &[ConfigurationKw], Awaits::End);
    configurations::configuration_body(p);
    p.close_item();
    ConfigurationDeclaration
}

/// A package declaration, body or instantiation.
pub(super) fn package(p: &mut Parser, is_local: bool) -> SyntaxKind {
    let first = p.position();
    take_keyword(p, PackageKw);
    let is_body = p.eat(BodyKw);
    let header = Header { first, name: declared_name(p) };
    p.expect(IsKw);
    if is_body {
        p.open(header, &[PackageKw, BodyKw], Awaits::End);
        declarations(p, Region::PackageBody { is_local });
        p.close_item();
        return PackageBody;
    }
    if p.at(NewKw) {
        p.needs_2008("a package instantiation");
        p.bump();
        dotted_name(p);
        interfaces::map(p, GenericKw);
        p.end_item();
        return PackageInstantiation;
    }
    p.open(header, &[PackageKw], Awaits::End);
    if p.at(GenericKw) {
        p.needs_2008("a generic package");
    }
    interfaces::clause_and_map(p, GenericKw, true);
    declarations(p, Region::Package { is_local });
    p.close_item();
    PackageDeclaration
}

fn context_declaration(p: &mut Parser) -> SyntaxKind {
    p.needs_2008("a context declaration");
    let header = header(p, ContextKw);
    p.expect(IsKw);
    p.open(header, &[ContextKw], Awaits::End);
    context_items(p);
    p.close_item();
    ContextDeclaration
}
