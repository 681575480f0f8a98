//! The grammar, as recursive descent. A function named after a rule takes that rule's tokens and
//! reports what is missing. This module has the lists that all the rules share.

mod assignments;
mod concurrent;
mod configurations;
mod declarations;
mod expressions;
mod interfaces;
mod names;
mod objects;
mod psl;
mod regions;
mod sequential;
mod simultaneous;
mod subprograms;
mod subtypes;
mod types;
mod units;

pub(crate) use self::units::source_file;
use crate::SyntaxKind::{self, *};
use crate::input::TokenId;
use crate::parser::Parser;

/// What the parser of one declaration or statement found.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Found {
    Item,
    /// No item starts like this.
    Nothing,
    /// The list is over.
    ListEnd,
}

/// Parses items up to the end of their list, and skips what is none.
fn items(p: &mut Parser, what: &str, mut item: impl FnMut(&mut Parser) -> Found) {
    let outer = p.item();
    p.nested(|p| {
        while !p.at_list_end() {
            let follows_error = p.is_recovering();
            let first = p.position();
            p.begin_item();
            match item(p) {
                Found::ListEnd => break,
                Found::Item if p.position() > first => {}
                Found::Item | Found::Nothing => p.skip_item(what, follows_error),
            }
        }
        Some(())
    });
    p.resume_item(outer);
}

/// `element {, element}`
fn separated(p: &mut Parser, mut element: impl FnMut(&mut Parser)) {
    element(p);
    while p.eat(Comma) {
        element(p);
    }
}

/// `( element {, element} )`. A token that `starts_element` after an element shows a missing comma.
fn parenthesized(
    p: &mut Parser,
    starts_element: fn(SyntaxKind) -> bool,
    mut element: impl FnMut(&mut Parser),
) {
    let (opening, partner) = (p.position(), p.begin_group());
    p.expect(LParen);
    p.nested(|p| {
        loop {
            let first = p.position();
            element(p);
            if p.at(Semicolon) && partner.is_some() && p.nth(1) != RParen {
                p.bump_corrected(Comma);
                continue;
            }
            if p.eat(Comma) {
                p.begin_element();
                continue;
            }
            if p.eat(RParen) {
                break;
            }
            if partner.is_none_or(|partner| partner <= p.position()) {
                // An earlier error in the list may be why its brackets do not pair.
                if p.has_error_since(opening) {
                    p.stay_silent();
                }
                p.expected_token(RParen);
                break;
            }
            if starts_element(p.current()) && p.position() > first {
                p.expected_token(Comma);
                continue;
            }
            p.expected("`,` or `)`");
            skip_in_group(p, partner?);
            if !p.eat(Comma) {
                p.eat(RParen);
                break;
            }
        }
        Some(())
    });
}

/// Skips to the next comma of the group that `end` closes, or to `end`.
fn skip_in_group(p: &mut Parser, end: TokenId) {
    let mut id = p.position();
    while id < end && p.token(id).kind != Comma {
        id = p.after_group(id).unwrap_or(id.plus(1));
    }
    p.skip_to(id.min(end));
}

/// `( content )`, or the same in square brackets.
fn bracketed(p: &mut Parser, content: impl FnOnce(&mut Parser)) {
    let (closer, partner) = (if p.at(LBracket) { RBracket } else { RParen }, p.begin_group());
    if !p.eat(LBracket) {
        p.expect(LParen);
    }
    p.nested(|p| {
        content(p);
        match partner.filter(|&partner| partner > p.position()) {
            Some(partner) => {
                p.expected(if closer == RParen { "`)`" } else { "`]`" });
                p.skip_to(partner);
                p.bump();
            }
            None if p.eat(closer) => {}
            None => p.expected_token(closer),
        }
        Some(())
    });
}
