//! Turns a branch that only measures into one that conducts.

use amsel_syntax::{
    SyntaxKind::*,
    ast::{self, AstNode},
};

use super::{Assist, Cursor};
use crate::{
    classify::Classify,
    hir::{Lookup, Name},
    ide::tokens::Step,
};

pub(super) fn assist(cursor: &Cursor) -> Option<Assist> {
    let semantics = cursor.semantics;
    let branch = ast::BranchQuantityDeclaration::cast(
        cursor.innermost(&[BranchQuantityDeclaration])?.clone(),
    )?;
    let across = branch.aspects().last().filter(|it| !it.is_through())?;
    let across_name = across.names().next()?.token()?;
    let terminal =
        semantics.value_type(&semantics.denote(&branch.plus()?.syntax().last_token()?)?)?;
    let through = semantics.ty(semantics.simple_nature(terminal)).nature?.through;

    // `v1` and `v_out` suggest `i1` and `i_out`; other natures have no such habit.
    let name = match (semantics.type_name(through).as_str(), across_name.name().as_str()) {
        ("current", name) if name.starts_with(['v', 'u']) => format!("i{}", &name[1..]),
        ("current", name) => format!("i_{name}"),
        (through, name) => format!("{through}_{name}"),
    };
    let unit = branch.syntax().ancestors().find(|it| it.kind() == DesignUnit)?;
    let scope = semantics.scope_after(&unit.last_token()?.previous()?)?;
    let inner = semantics.scope_after(&branch.syntax().parent()?.last_token()?.previous()?)?;
    let is_free = |name: &String| {
        [&scope, &inner].iter().all(|it| it.look_up(Name::new(name)).is_empty())
            && crate::ide::rename::check_spelling(name).is_ok()
    };
    let numbered = (2..100).map(|number| format!("{name}{number}"));
    let name = [name.clone()].into_iter().chain(numbered).find(is_free)?;
    let (title, text) = (format!("Add the through quantity `{name}`"), format!(" {name} through"));
    Some(Assist::inserting(title, None, across.syntax().text_range().end(), text))
}
