//! Declarative parts, and the declarations and specifications that have no module of their own.

use super::expressions::{clause, expression, starts_expression};
use super::names::{
    declared_designator, declared_name, designator, dotted_name, name, name_list_or_all,
    object_name, signature, simple_name, type_mark,
};
use super::regions::{Region, describe_declaration};
use super::subtypes::subtype_indication;
use super::{
    Found, concurrent, configurations, interfaces, items, objects, parenthesized, psl, separated,
    sequential, subprograms, types, units,
};
use crate::Diagnostic;
use crate::SyntaxKind::{self, *};
use crate::parser::{Awaits, Guess, Header, Parser};

pub(super) fn declarations(p: &mut Parser, region: Region) {
    let what =
        if region.has_statements() { "a declaration or `begin`" } else { "a declaration or `end`" };
    items(p, what, |p| {
        let Some(keyword) = declaration_keyword(p).or_else(|| misspelt_keyword(p)) else {
            return not_a_declaration(p, region);
        };
        let first = p.position();
        let node = declaration(p, keyword, region);
        if !region.admits(keyword, node) {
            let (what, place) = (describe_declaration(keyword, node), region.description());
            if keyword == VariableKw && region.admits(SharedKw, node) {
                let error = Diagnostic::syntax(
                    p.token(first).range,
                    format!("a variable in {place} must be `shared`"),
                );
                p.reject(error.with_replacement("shared variable"));
            } else {
                p.reject_token(first, format!("{what} is not allowed in {place}"));
            }
        } else if !p.is_2008()
            && keyword == AttributeKw
            && matches!(region, Region::PackageBody { .. })
        {
            p.reject(Diagnostic::needs_2008(
                p.token(first).range,
                "an attribute in a package body",
            ));
        }
        Found::Item
    });
}

/// The declarations of a construct that has statements too, and the `begin` between the two.
pub(super) fn declarations_and_begin(p: &mut Parser, region: Region) {
    declarations(p, region);
    begin(p);
}

pub(super) fn begin(p: &mut Parser) {
    if p.at_own(BeginKw) {
        p.bump();
    } else if p.at_misspelt(BeginKw) {
        p.begin_item();
        p.bump_corrected(BeginKw);
    } else {
        missing_begin(p);
    }
}

#[cold]
fn missing_begin(p: &mut Parser) {
    if p.at_list_end() {
        return p.fail(|p| p.missing_begin());
    }
    let range = p.peek(0).range;
    let error = Diagnostic::syntax(range, "expected `begin` before the first statement");
    p.fail(|_| error.with_fix("Insert `begin`", crate::TextRange::empty(range.start()), "begin "));
}

#[cold]
fn not_a_declaration(p: &mut Parser, region: Region) -> Found {
    if matches!(p.current(), GenericKw | PortKw) {
        interfaces::misplaced_clause(p, region);
        return Found::Item;
    }
    if !region.has_statements() {
        return Found::Nothing;
    }
    let is_statement = starts_expression(p.current())
        || sequential::starts_statement(p.current())
        || concurrent::starts_statement(p.current());
    let may_lack_begin = region != Region::Entity
        || concurrent::starts_statement(p.current())
        || p.nth(2) == ProcessKw;
    let seems_statement_part = may_lack_begin && !begin_follows(p);
    if p.at_misspelt(BeginKw) || is_statement && seems_statement_part != p.guess(Guess::OtherPart) {
        Found::ListEnd
    } else {
        Found::Nothing
    }
}

/// Whether the layout shows a `begin` further down for the part that the token here is in.
pub(super) fn begin_follows(p: &Parser) -> bool {
    let input = p.input();
    let outer = p.token(input.next_line_shallower(p.position()));
    if p.peek(0).indent > 0 {
        return outer.kind == BeginKw;
    }
    let lines =
        std::iter::successors(Some(p.position()), |&id| Some(input.next_line_not_deeper(id)));
    let mut kinds = lines.take(32).map(|id| p.token(id).kind);
    p.nth(1) != Colon
        && kinds.find(|kind| matches!(kind, BeginKw | EndKw | ProcessKw)) == Some(BeginKw)
}

/// The keyword of the declaration that starts here. No statement starts in the same way.
pub(super) fn declaration_keyword(p: &Parser) -> Option<SyntaxKind> {
    let is_declaration = match p.word() {
        ConstantKw | SignalKw | VariableKw | SharedKw | FileKw | TypeKw | SubtypeKw
        | FunctionKw | ProcedureKw | PureKw | ImpureKw | PackageKw | AliasKw | ComponentKw
        | AttributeKw | DisconnectKw | UseKw | GroupKw => true,
        ForKw => p.nth(2) != InKw,
        QuantityKw | TerminalKw | WireKw | NatureKw | SubnatureKw | DimensionKw | UnitKw
        | PropertyKw | SequenceKw | DefaultKw => {
            p.nth(1) == Identifier || p.nth(1).is_reserved() && matches!(p.nth(2), Colon | Comma)
        }
        LimitKw => matches!(p.nth(1), Identifier | AllKw | OthersKw),
        _ => false,
    };
    is_declaration.then(|| p.word())
}

/// The keyword that the identifier here was meant to be, which is then reported.
#[cold]
fn misspelt_keyword(p: &mut Parser) -> Option<SyntaxKind> {
    let keywords = [
        SignalKw,
        ConstantKw,
        VariableKw,
        QuantityKw,
        TerminalKw,
        TypeKw,
        SubtypeKw,
        FunctionKw,
        ProcedureKw,
        ComponentKw,
        AttributeKw,
        AliasKw,
        NatureKw,
    ];
    let keyword = keywords.into_iter().find(|&it| p.nth(1) == Identifier && p.at_misspelt(it))?;
    let text = keyword.text()?;
    p.fail(|p| p.unexpected(&format!("`{text}`")).with_replacement(text));
    Some(keyword)
}

/// Parses the declaration that starts with `keyword`, and gives the kind of its node.
pub(super) fn declaration(p: &mut Parser, keyword: SyntaxKind, region: Region) -> SyntaxKind {
    let start = p.start();
    let kind = match keyword {
        TypeKw => types::type_declaration(p, region),
        SubtypeKw | SubnatureKw => types::subtype_declaration(p, keyword),
        NatureKw => types::nature_declaration(p),
        FunctionKw | ProcedureKw | PureKw | ImpureKw => subprograms::subprogram(p, keyword),
        PackageKw => {
            p.needs_2008("a package inside another unit");
            units::package(p, region.is_local())
        }
        ComponentKw => component(p),
        ForKw => configurations::specification(p),
        PropertyKw | SequenceKw | DefaultKw => psl::declaration(p),
        UseKw if psl::at_unit_binding(p) => psl::declaration(p),
        _ => {
            let kind = simple_declaration(p, keyword);
            p.end_item();
            kind
        }
    };
    p.complete(start, kind);
    kind
}

/// A declaration with no `end`, up to its semicolon.
fn simple_declaration(p: &mut Parser, keyword: SyntaxKind) -> SyntaxKind {
    p.bump_as(keyword);
    match keyword {
        AliasKw => alias(p),
        AttributeKw if p.nth(1) == Colon => {
            declared_name(p);
            p.bump();
            type_mark(p);
            AttributeDeclaration
        }
        AttributeKw => attribute_specification(p),
        DisconnectKw => {
            object_specification(p, AfterKw);
            DisconnectionSpecification
        }
        LimitKw => {
            object_specification(p, WithKw);
            StepLimitSpecification
        }
        UseKw => {
            used_names(p);
            UseClause
        }
        GroupKw => group(p),
        DimensionKw => {
            declared_name(p);
            p.expect(IsKw);
            expression(p);
            DimensionDeclaration
        }
        UnitKw => {
            declared_name(p);
            if !clause(p, DimensionKw) && !clause(p, IsKw) {
                p.expected("`is` or `dimension`");
            }
            UnitDeclaration
        }
        _ => objects::after_class(p, keyword),
    }
}

/// The selected names after `use` or `context`.
pub(super) fn used_names(p: &mut Parser) {
    separated(p, |p| {
        if dotted_name(p).is_some_and(|name| name.kind == SimpleName) {
            p.expected("`.` and a name or `all`");
        }
    });
}

fn alias(p: &mut Parser) -> SyntaxKind {
    if p.at(CharacterLiteral) {
        p.node(DeclaredName, Parser::bump);
    } else {
        declared_designator(p);
    }
    if p.eat(Colon) {
        subtype_indication(p);
    }
    p.expect(IsKw);
    name(p);
    signature(p);
    AliasDeclaration
}

fn component(p: &mut Parser) -> SyntaxKind {
    let first = p.position();
    p.bump_as(ComponentKw);
    let name = declared_name(p);
    p.eat(IsKw);
    p.open(Header { first, name }, &[ComponentKw], Awaits::End);
    interfaces::header(p, false);
    items(p, "`generic`, `port` or `end component`", |p| {
        if matches!(p.current(), GenericKw | PortKw) {
            interfaces::misplaced_clause(p, Region::Entity);
            return Found::Item;
        }
        if declaration_keyword(p).is_some() { Found::ListEnd } else { Found::Nothing }
    });
    p.close_item();
    ComponentDeclaration
}

fn attribute_specification(p: &mut Parser) -> SyntaxKind {
    simple_name(p);
    if !p.at(OfKw) {
        p.expected("`:` or `of`");
    }
    p.expect(OfKw);
    if !p.eat(OthersKw) && !p.eat(AllKw) {
        separated(p, |p| {
            p.node(EntityDesignator, |p| {
                designator(p);
                signature(p);
            });
        });
    }
    p.expect(Colon);
    p.node(EntityClass, entity_class);
    p.expect(IsKw);
    expression(p);
    AttributeSpecification
}

fn entity_class(p: &mut Parser) {
    match p.word() {
        class @ (EntityKw | ArchitectureKw | ConfigurationKw | ProcedureKw | FunctionKw
        | PackageKw | TypeKw | SubtypeKw | ConstantKw | SignalKw | VariableKw
        | ComponentKw | LabelKw | LiteralKw | UnitsKw | GroupKw | FileKw | PropertyKw
        | SequenceKw | NatureKw | SubnatureKw | QuantityKw | TerminalKw | WireKw) => {
            p.bump_as(class)
        }
        _ => p.expected("a class of named things, such as `signal` or `label`"),
    }
}

/// `NameList : Name keyword Expr`
fn object_specification(p: &mut Parser, keyword: SyntaxKind) {
    name_list_or_all(p, object_name);
    p.expect(Colon);
    type_mark(p);
    p.expect(keyword);
    expression(p);
}

fn group(p: &mut Parser) -> SyntaxKind {
    declared_name(p);
    if p.eat(IsKw) {
        parenthesized(p, SyntaxKind::is_reserved, |p| {
            p.node(EntityClass, |p| {
                entity_class(p);
                if p.at(Box) && p.nth(1) == Comma {
                    p.reject_here("only the last class of a group template may have `<>`");
                }
                p.eat(Box);
            });
        });
        return GroupTemplateDeclaration;
    }
    p.expect(Colon);
    dotted_name(p);
    super::bracketed(p, |p| _ = p.node(NameList, |p| separated(p, |p| _ = name(p))));
    GroupDeclaration
}

/// Parses a declaration that stands among statements, if one starts here.
pub(super) fn misplaced_declaration(p: &mut Parser, region: Region) -> Found {
    let Some(keyword) = declaration_keyword(p).filter(|&it| it != ForKw) else {
        return Found::Nothing;
    };
    let first = p.position();
    let node = declaration(p, keyword, region);
    let what = describe_declaration(keyword, node);
    p.reject_token(
        first,
        format!("{what} cannot stand among statements; it belongs before `begin`"),
    );
    Found::Item
}
