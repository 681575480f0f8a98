//! Gives a `case` on an enumeration an alternative for each literal that has none.

use amsel_syntax::{
    SyntaxKind::*,
    SyntaxNode,
    ast::{self, AstNode},
};

use super::{Assist, Cursor};
use crate::{
    classify::Classify,
    hir::{DeclId, DeclKind, Lookup, Scalar},
    ide::{
        names::Denoted,
        semantics::Semantics,
        tokens::{self, Step},
    },
};

/// Nobody wants all of `character` spelt out.
const MOST: usize = 64;

pub(super) fn assist(cursor: &Cursor) -> Option<Assist> {
    let semantics = cursor.semantics;
    let case = cursor.innermost(&[CaseStatement, SimultaneousCase, CaseGenerate])?;
    let ty = semantics.selector_type(case)?;
    let literals = semantics.literals(ty);
    let alternatives =
        Vec::from_iter(case.children().filter(|it| tokens::child(it, Choices).is_some()));
    let choices = |alternative: &SyntaxNode| {
        alternative.children().filter_map(ast::Choices::cast).flat_map(|it| it.iter())
    };
    let covered = Vec::from_iter(
        alternatives.iter().flat_map(choices).filter_map(|it| positions(semantics, literals, &it)),
    );
    let bounds = semantics.range_constraint(ty).and_then(|range| range.folded);
    let missing = (0..).zip(literals).filter(|&(position, _)| {
        bounds.is_none_or(|it| it.contains(Scalar::Enum(position)))
            && !covered.iter().any(|it| it.contains(&position))
    });
    let missing = Vec::from_iter(missing.map(|(_, &literal)| semantics.decl(literal).spelling));
    (1..=MOST).contains(&missing.len()).then_some(())?;

    let is_others = |it: &SyntaxNode| choices(it).any(|it| matches!(it, ast::Choice::Others(_)));
    let has_others = alternatives.iter().any(is_others);
    let indentation = match alternatives.first() {
        Some(first) => cursor.indentation(first).to_owned(),
        None => format!("{}  ", cursor.indentation(case)),
    };
    let at = match alternatives.iter().rfind(|it| !is_others(it)) {
        Some(last) => cursor.line_after(last),
        None => [IsKw, UseKw, GenerateKw]
            .iter()
            .find_map(|&it| tokens::own_token(case, it))?
            .text_range()
            .end(),
    };
    let body = if case.kind() == CaseGenerate { "" } else { " null;" };
    let text =
        missing.iter().map(|literal| format!("\n{indentation}when {literal} =>{body}")).collect();
    let (title, mends) = match has_others {
        true => ("Spell out the choices that `others` covers", None),
        false => ("Add the missing choices", Some("choices")),
    };
    Some(Assist::inserting(title.to_owned(), mends, at, text))
}

fn positions(
    semantics: &Semantics,
    literals: &[DeclId],
    choice: &ast::Choice,
) -> Option<std::ops::RangeInclusive<u32>> {
    let position = |value: &ast::Expr| {
        let last = value.syntax().last_token()?;
        let named = literals.iter().position(|&it| semantics.decl(it).name == last.name());
        named.map(|it| it as u32).or_else(|| {
            match &semantics.decl(semantics.unalias(*semantics.resolve(&last).first()?)).kind {
                DeclKind::EnumLiteral { position, .. } => Some(*position),
                DeclKind::Object(object) => Some(object.folded?.position()? as u32),
                _ => None,
            }
        })
    };
    let (a, b) = match choice {
        ast::Choice::Expr(value) => match semantics.denote(&value.syntax().last_token()?) {
            Some(Denoted::Type(subtype)) => {
                let bounds = semantics.range_constraint(subtype)?.folded?;
                (bounds.left.position()? as u32, bounds.right.position()? as u32)
            }
            _ => (position(value)?, position(value)?),
        },
        _ => {
            let range = choice.syntax().descendants().find_map(ast::Range::cast)?;
            (position(&range.left()?)?, position(&range.right()?)?)
        }
    };
    Some(a.min(b)..=a.max(b))
}
