//! Names, signatures and association lists.

use super::expressions::{self, expression, starts_expression};
use super::subtypes::{self, subtype_indication};
use super::{bracketed, parenthesized, separated};
use crate::SyntaxKind::{self, *};
use crate::ast::Mode;
use crate::input::TokenId;
use crate::keywords;
use crate::parser::{Guess, Node, Parser};

/// An identifier that is being declared.
pub(super) fn declared_name(p: &mut Parser) -> Option<TokenId> {
    let name = p.position();
    if p.at_identifier() {
        p.node(DeclaredName, |p| p.bump_name(true));
    } else if at_reserved_name(p) {
        p.reject_here(format!("`{}` is a reserved word, and cannot be a name", p.text(name)));
        p.node(DeclaredName, |p| p.bump_as(Identifier));
    } else {
        p.expected("a name");
        if !p.peek(0).starts_line && matches!(p.nth(1), Colon | IsKw | OfKw) && !p.at(Semicolon) {
            p.skip_to(name.plus(1));
        }
        return None;
    }
    Some(name)
}

/// Whether a reserved word stands where only a name that is being declared could.
pub(super) fn at_reserved_name(p: &Parser) -> bool {
    p.current().is_reserved() && matches!(p.nth(1), Colon | Comma | IsKw | OfKw)
}

/// `DeclaredName {, DeclaredName}`
pub(super) fn declared_names(p: &mut Parser) {
    loop {
        declared_name(p);
        if p.word() == Identifier && matches!(p.nth(1), Colon | Comma) && !p.peek(0).starts_line {
            p.expected_token(Comma);
        } else if !p.eat(Comma) {
            break;
        }
    }
}

/// The name of a function or an alias, which may be an operator symbol.
pub(super) fn declared_designator(p: &mut Parser) -> Option<TokenId> {
    if !p.at(StringLiteral) {
        return declared_name(p);
    }
    let name = p.position();
    check_operator_symbol(p);
    p.node(DeclaredName, Parser::bump);
    Some(name)
}

fn check_operator_symbol(p: &mut Parser) {
    let text = p.text(p.position());
    let symbol = crate::literal::string(text);
    let is_operator = match symbol.as_str() {
        "&" | "*" | "+" | "-" | "/" | "**" | "=" | "/=" | "<" | "<=" | ">" | ">=" => true,
        "??" | "?=" | "?/=" | "?<" | "?<=" | "?>" | "?>=" => {
            p.needs_2008("this operator");
            true
        }
        word => expressions::is_operator(keywords::lookup(word.as_bytes())),
    };
    if !is_operator && !p.peek(1).follows_unclosed {
        p.reject_here(format!("{text} is not an operator symbol"));
    }
}

/// An identifier that refers to something.
pub(super) fn simple_name(p: &mut Parser) -> Option<Node> {
    if p.at_identifier() {
        return Some(p.node(SimpleName, |p| p.bump_name(false)));
    }
    p.expected("a name");
    None
}

/// An identifier, a character literal or an operator symbol.
pub(super) fn designator(p: &mut Parser) -> Option<Node> {
    match p.current() {
        StringLiteral => check_operator_symbol(p),
        CharacterLiteral => {}
        _ => return simple_name(p),
    }
    Some(p.node(SimpleName, Parser::bump))
}

/// Which suffixes a name may have.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Suffixes {
    All,
    /// Brackets only inside, as in `a(1)'subtype`; those at the end are a constraint.
    OfTypeMark,
    Selections,
}

/// Whether a name starts here that is more than a character literal or an operator symbol.
pub(super) fn at_name(p: &mut Parser) -> bool {
    p.at_identifier() || p.at(LessLess) || p.at(StringLiteral) && matches!(p.nth(1), LParen | Dot)
}

pub(super) fn name(p: &mut Parser) -> Option<Node> {
    name_with(p, Suffixes::All)
}

pub(super) fn type_mark(p: &mut Parser) -> Option<Node> {
    if !at_name(p) {
        p.expected("a type");
        return None;
    }
    name_with(p, Suffixes::OfTypeMark)
}

/// A simple or selected name, such as that of a design unit.
pub(super) fn dotted_name(p: &mut Parser) -> Option<Node> {
    if !p.at(Identifier) {
        p.expected("a name");
        return None;
    }
    name_with(p, Suffixes::Selections)
}

fn name_with(p: &mut Parser, suffixes: Suffixes) -> Option<Node> {
    p.measuring_name(|p| {
        let mut name = if p.at(LessLess) { external_name(p) } else { designator(p)? };
        while at_suffix(p, suffixes, name) && p.admit_suffix() {
            name = match p.current() {
                Dot => p.wrap(name, SelectedName, selection),
                LParen => {
                    let is_view = name.kind == AttributeName && is_view_attribute(p);
                    let list = if is_view { List::WireView } else { List::Arguments };
                    p.wrap(name, CallName, |p| association_list(p, list))
                }
                _ => p.wrap(name, AttributeName, attribute),
            };
        }
        Some(name)
    })
}

fn at_suffix(p: &Parser, suffixes: Suffixes, prefix: Node) -> bool {
    match p.current() {
        Dot => true,
        _ if suffixes == Suffixes::Selections => false,
        Tick => p.nth(1) != LParen,
        LBracket => p.after_group(p.position()).is_some_and(|id| p.token(id).kind == Tick),
        LParen if suffixes == Suffixes::All || prefix.kind == CallName => true,
        LParen => {
            let next = after_groups(p, p.position());
            p.token(next).kind == Dot
                || p.token(next).kind == Tick && p.token(next.plus(1)).kind == Identifier
        }
        _ => false,
    }
}

/// The first token after the run of bracketed groups that starts at `id`.
pub(super) fn after_groups(p: &Parser, mut id: TokenId) -> TokenId {
    while let Some(next) = p.after_group(id).filter(|_| p.token(id).kind == LParen) {
        id = next;
    }
    id
}

fn is_view_attribute(p: &Parser) -> bool {
    let attribute = p.text(p.position().previous());
    attribute.eq_ignore_ascii_case("signal") || attribute.eq_ignore_ascii_case("quantity")
}

fn selection(p: &mut Parser) {
    p.bump();
    if p.at(StringLiteral) {
        check_operator_symbol(p);
    }
    if p.at_identifier() || matches!(p.current(), AllKw | CharacterLiteral | StringLiteral) {
        p.bump_name(false);
    } else {
        p.expected("a name");
    }
}

fn attribute(p: &mut Parser) {
    signature(p);
    p.expect(Tick);
    if p.at_identifier() {
        if !p.is_2008() && p.text(p.position()).eq_ignore_ascii_case("subtype") {
            p.needs_2008("the attribute `subtype`");
        }
        p.bump_name(false);
    } else {
        p.expected("the name of an attribute");
    }
}

/// Takes a signature, if one is here.
pub(super) fn signature(p: &mut Parser) {
    if !p.at(LBracket) {
        return;
    }
    p.node(Signature, |p| {
        bracketed(p, |p| {
            if !matches!(p.current(), ReturnKw | RBracket) {
                separated(p, |p| _ = type_mark(p));
            }
            if p.eat(ReturnKw) {
                type_mark(p);
            }
        });
    });
}

fn external_name(p: &mut Parser) -> Node {
    p.needs_2008("an external name");
    p.node(ExternalName, |p| {
        p.bump();
        match p.word() {
            class @ (ConstantKw | SignalKw | VariableKw | QuantityKw | TerminalKw) => {
                p.bump_as(class)
            }
            _ => p.expected("`constant`, `signal` or `variable`"),
        }
        p.nested(|p| {
            p.node(ExternalPath, external_path);
            p.expect(Colon);
            subtype_indication(p)
        });
        p.expect(GreaterGreater);
    })
}

fn external_path(p: &mut Parser) {
    if !p.eat(At) && !p.eat(Dot) {
        while p.eat(Caret) {
            p.expect(Dot);
        }
    }
    while p.at_identifier() {
        p.node(PathElement, |p| {
            p.bump_name(false);
            if p.at(LParen) {
                bracketed(p, |p| _ = expression(p));
            }
        });
        if !p.eat(Dot) {
            return;
        }
    }
    p.expected("a name");
}

/// `Name {, Name}`
pub(super) fn name_list(p: &mut Parser) {
    p.node(NameList, |p| separated(p, |p| _ = object_name(p)));
}

/// A name that starts like that of an object.
pub(super) fn object_name(p: &mut Parser) -> Option<Node> {
    if at_name(p) {
        return name(p);
    }
    p.expected("a name");
    None
}

/// `element {, element} | others | all`
pub(super) fn name_list_or_all(p: &mut Parser, element: fn(&mut Parser) -> Option<Node>) {
    p.node(NameList, |p| {
        if !p.eat(OthersKw) && !p.eat(AllKw) {
            separated(p, |p| _ = element(p));
        }
    });
}

/// What an association list belongs to, which decides what its actuals may be.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum List {
    Arguments,
    WireView,
    Generics,
    Ports,
}

pub(super) fn association_list(p: &mut Parser, list: List) {
    let mut follows_named = false;
    let starts_association = |kind: SyntaxKind| starts_expression(kind) || kind == OpenKw;
    p.node(AssociationList, |p| {
        parenthesized(p, starts_association, |p| {
            let start = p.start();
            let is_named = association(p, list);
            p.complete(start, Association);
            if follows_named && !is_named && matches!(p.current(), Comma | RParen) {
                p.reject_from(start.first, "a positional association cannot follow a named one");
                follows_named = false;
            }
            follows_named |= is_named;
        });
    });
}

/// Says whether the association is named.
fn association(p: &mut Parser, list: List) -> bool {
    let first = match p.current() {
        StringLiteral if matches!(p.nth(1), Arrow | LBracket) => designator(p),
        _ => actual(p, list, false),
    };
    if !(p.at(Arrow) || p.at(LBracket) && list == List::Generics) {
        return false;
    }
    if let Some(formal) = first {
        if !formal.is_name() {
            p.reject_from(formal.first(), "expected the name of a formal before `=>`");
        }
        p.wrap(formal, Formal, signature);
    }
    p.expect(Arrow);
    actual(p, list, true);
    true
}

fn actual(p: &mut Parser, list: List, is_named: bool) -> Option<Node> {
    match p.current() {
        OpenKw => return Some(p.node(Open, Parser::bump)),
        kind if list == List::WireView && Mode::of(kind).is_some() => {
            return Some(p.node(ViewMode, Parser::bump));
        }
        InertialKw if list == List::Ports => {
            p.needs_2008("an `inertial` actual");
            p.bump();
        }
        LParen if list == List::Generics && subtypes::at_resolved_subtype(p) => {
            return subtype_indication(p);
        }
        _ => {}
    }
    let actual = expressions::expression_or_range(p)?;
    let is_resolved_subtype = list == List::Generics
        && is_named
        && matches!(actual.kind, SimpleName | SelectedName)
        && p.at(Identifier)
        && p.nth(1) != Arrow
        && !(p.peek(0).starts_line && p.guess(Guess::NextItem));
    if is_resolved_subtype {
        return Some(subtypes::after_resolution_function(p, actual));
    }
    if actual.kind == Range && matches!(list, List::Generics | List::Ports) {
        p.reject_from(actual.first(), "a range cannot be an actual");
    }
    Some(actual)
}
