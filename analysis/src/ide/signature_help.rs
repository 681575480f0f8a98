//! The formals of the call, map or attribute whose brackets the cursor is in.

use std::ops::Range;

use amsel_syntax::{SyntaxKind::*, TextSize};

use super::{
    attributes,
    formals::Formals,
    semantics::Semantics,
    tokens::{self, Bracket, Step},
};
use crate::{
    classify::Classify,
    hir::{FileId, Lookup},
};

/// How far outwards a call is looked for.
const MOST_BRACKETS: usize = 32;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct SignatureHelp {
    pub signatures: Vec<Signature>,
    /// The position of the likeliest overload.
    pub active: usize,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Signature {
    pub label: String,
    pub documentation: String,
    pub parameters: Vec<Parameter>,
    /// The position of the one that the cursor gives a value.
    pub active: Option<usize>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Parameter {
    /// The bytes in the label.
    pub range: Range<usize>,
    pub documentation: String,
}

pub(super) fn signature_help(
    semantics: &Semantics,
    file: FileId,
    offset: TextSize,
) -> Option<SignatureHelp> {
    let innermost = tokens::enclosing_bracket(&tokens::before(&semantics.root(file), offset)?);
    let brackets =
        std::iter::successors(innermost, |it| tokens::enclosing_bracket(&it.open.previous()?));
    brackets
        .take(MOST_BRACKETS)
        .find_map(|bracket| of_attribute(&bracket).or_else(|| of_formals(semantics, &bracket)))
}

impl Signature {
    /// `parameters` are pairs of a text and its documentation.
    fn new(
        head: &str,
        parameters: Vec<(String, String)>,
        separator: &str,
        tail: &str,
    ) -> Signature {
        let mut label = format!("{head}(");
        let place = |(index, (text, documentation)): (usize, (String, String))| {
            label += if index == 0 { "" } else { separator };
            label += &text;
            Parameter { range: label.len() - text.len()..label.len(), documentation }
        };
        let parameters = parameters.into_iter().enumerate().map(place).collect();
        Signature {
            label: format!("{label}){tail}"),
            documentation: String::new(),
            parameters,
            active: None,
        }
    }
}

fn of_attribute(bracket: &Bracket) -> Option<SignatureHelp> {
    let name = bracket.open.previous().filter(|it| it.follows(Tick))?;
    let attribute = attributes::named(name.name()).filter(|it| !it.parameters.is_empty())?;
    let parameters = attribute.parameters.iter().map(|&it| (it.to_owned(), String::new()));
    let signature = Signature {
        documentation: attribute.meaning.into(),
        active: Some(bracket.elements.len() - 1).filter(|&it| it < attribute.parameters.len()),
        ..Signature::new(&format!("'{}", attribute.name), parameters.collect(), ", ", "")
    };
    Some(SignatureHelp { signatures: vec![signature], active: 0 })
}

fn of_formals(semantics: &Semantics, bracket: &Bracket) -> Option<SignatureHelp> {
    let before = bracket.open.previous().filter(|it| it.parent_kind() != Some(DeclaredName))?;
    let meant = semantics.formals_in(&bracket.open);
    let mut all = semantics.parameters_of(semantics.candidates(&before));
    if all.is_empty() {
        all = semantics.formals_in(&bracket.open);
    }
    all.retain(|it| !it.formals.is_empty());
    let signatures =
        Vec::from_iter(all.iter().map(|it| signature(semantics, it, bracket, &before)));
    let rank = |index: &usize| {
        let is_meant = meant.iter().any(|it| it.owner == all[*index].owner);
        (signatures[*index].active.is_none(), misfits(semantics, &all[*index], bracket), !is_meant)
    };
    let active = (0..all.len()).min_by_key(rank)?;
    Some(SignatureHelp { signatures, active })
}

/// The position of the formal that one element of the list is for.
fn position(
    semantics: &Semantics,
    formals: &Formals,
    bracket: &Bracket,
    element: usize,
) -> Option<usize> {
    let names = Vec::from_iter(formals.formals.iter().map(|&id| semantics.decl(id).name));
    let named = |tokens: &Vec<_>| {
        names.iter().position(|it| Some(*it) == tokens::formal_of(tokens).map(Step::name))
    };
    let (earlier, this) = (&bracket.elements[..element], &bracket.elements[element]);
    if tokens::formal_of(this).is_some() {
        return named(this);
    }
    // After named associations, the first formal that has none is likely to come.
    let taken =
        Vec::from_iter(earlier.iter().enumerate().map(|(index, it)| named(it).unwrap_or(index)));
    let typed = this.first().filter(|_| earlier.iter().any(|it| named(it).is_some()));
    let free = || (0..names.len()).filter(|it| !taken.contains(it));
    typed
        .and_then(|typed| free().find(|&it| names[it].as_str().starts_with(typed.name().as_str())))
        .or(free().next())
}

/// How many of the actuals that are plain names have another type than their formals.
fn misfits(semantics: &Semantics, formals: &Formals, bracket: &Bracket) -> usize {
    let misfits = |(index, element): &(usize, &Vec<_>)| {
        let given = semantics.value_type(&semantics.denote(element.last()?)?)?;
        let formal = formals.formals[position(semantics, formals, bracket, *index)?];
        Some(!semantics.same_type(given, semantics.type_of(formal)?))
    };
    bracket.elements.iter().enumerate().filter(|it| misfits(it) == Some(true)).count()
}

fn signature(
    semantics: &Semantics,
    formals: &Formals,
    bracket: &Bracket,
    before: &amsel_syntax::SyntaxToken,
) -> Signature {
    let owner = formals.owner;
    let name = semantics.decl(owner).spelling;
    let (head, result) = match (before.kind(), before.follows(PortKw)) {
        (MapKw, true) => (format!("{name} port "), None),
        (MapKw, false) => (format!("{name} generic "), None),
        _ => (format!("{} {name}", semantics.noun(owner)), semantics.type_of(owner)),
    };
    let tail = result.map(|ty| format!(" return {}", semantics.type_name(ty))).unwrap_or_default();
    let parameters =
        formals.formals.iter().map(|&id| (semantics.formal(id), semantics.documentation(id)));
    Signature {
        documentation: semantics.documentation(owner),
        active: position(semantics, formals, bracket, bracket.elements.len() - 1),
        ..Signature::new(&head, parameters.collect(), "; ", &tail)
    }
}
