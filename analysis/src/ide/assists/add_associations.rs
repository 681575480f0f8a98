//! Associates the ports of an instance that are left out, and the generics that need a value.

use amsel_syntax::{
    SyntaxKind::*,
    SyntaxNode, TextRange,
    ast::{self, AstNode},
};

use super::{Assist, Cursor};
use crate::{
    classify::Classify,
    default_binding::needs_actual,
    hir::{DeclId, Lookup},
    ide::tokens::{self, Step},
    source::tokens as significant,
};

pub(super) fn assist(cursor: &Cursor) -> Option<Assist> {
    let semantics = cursor.semantics;
    let statement = cursor.innermost(&[Instantiation, ProcedureCall])?;
    let bound = semantics.bound(statement, &Default::default())?;
    let unit = bound.component.or(bound.entity)?;
    let is_needed =
        |id: DeclId| semantics.decl(id).object().is_some_and(|it| needs_actual(semantics, it));
    let scope = semantics.scope_after(&statement.first_token()?)?;
    // One that can be open is connected only if something of its name and type is there.
    let association = |&id: &DeclId| {
        let decl = semantics.decl(id);
        let namesake = scope.find(decl.name.as_str()).and_then(|it| semantics.type_of(it));
        let fits =
            namesake.zip(semantics.type_of(id)).is_some_and(|(a, b)| semantics.same_type(a, b));
        format!(
            "{} => {}",
            decl.spelling,
            if fits || is_needed(id) { decl.spelling.as_str() } else { "open" }
        )
    };

    let (mut edits, mut nouns, mut is_fault) =
        (Vec::<(TextRange, String)>::new(), Vec::new(), false);
    let mut end = statement.children().find(|it| it.kind() != Label)?.text_range().end();
    for (kind, keyword) in [(GenericMap, "generic"), (PortMap, "port")] {
        let map = tokens::child(statement, kind);
        let list = map.as_ref().and_then(|map| tokens::child(map, AssociationList));
        let mut missing = unassociated(
            cursor,
            list.as_ref(),
            semantics.interface_of(unit, kind == PortMap).formals,
        );
        missing.retain(|&id| kind == PortMap || is_needed(id));
        is_fault |= missing.iter().any(|&id| is_needed(id));
        let added = Vec::from_iter(missing.iter().map(association));
        if !added.is_empty() {
            nouns.push(format!("{keyword}s"));
            let (at, text) = match (&map, &list) {
                (_, Some(list)) => extend(cursor, list, &added)?,
                (Some(map), None) => (map.text_range().end(), format!(" ({})", added.join(", "))),
                (None, None) => {
                    let indentation = format!("\n{}  ", cursor.indentation(statement));
                    let lines = added.join(&format!(",{indentation}  "));
                    (
                        end,
                        format!("{indentation}{keyword} map ({indentation}  {lines}{indentation})"),
                    )
                }
            };
            match edits.last_mut().filter(|(range, _)| range.start() == at) {
                Some((_, earlier)) => *earlier += &text,
                None => edits.push((TextRange::empty(at), text)),
            }
        }
        end = map.map_or(end, |map| map.text_range().end());
    }
    let title = format!("Add the missing {}", nouns.join(" and "));
    (!edits.is_empty()).then(|| Assist { title, mends: is_fault.then_some("association"), edits })
}

fn unassociated(cursor: &Cursor, list: Option<&SyntaxNode>, formals: Vec<DeclId>) -> Vec<DeclId> {
    let associations =
        Vec::from_iter(list.iter().flat_map(|it| it.children()).filter_map(ast::Association::cast));
    let positional = associations.iter().take_while(|it| it.formal().is_none()).count();
    let written =
        associations.iter().filter_map(|it| it.formal()).flat_map(|it| significant(it.syntax()));
    let named = Vec::from_iter(written.map(|it| it.name()));
    formals
        .into_iter()
        .skip(positional)
        .filter(|&id| !named.contains(&cursor.semantics.decl(id).name))
        .collect()
}

/// Continues a list in its own layout.
fn extend(
    cursor: &Cursor,
    list: &SyntaxNode,
    added: &[String],
) -> Option<(amsel_syntax::TextSize, String)> {
    let Some(last) = list.children().filter(|it| it.kind() == Association).last() else {
        return Some((list.first_token()?.text_range().end(), added.join(", ")));
    };
    let start = last.text_range().start();
    let line =
        &cursor.text[cursor.text[..start.into()].rfind('\n').map_or(0, |at| at + 1)..start.into()];
    let separator = if line.trim().is_empty() { format!(",\n{line}") } else { ", ".to_owned() };
    let comma = last.last_token()?.next().filter(|it| it.kind() == Comma);
    Some(match comma {
        Some(comma) => {
            (comma.text_range().end(), format!("{}{}", &separator[1..], added.join(&separator)))
        }
        None => (last.text_range().end(), format!("{separator}{}", added.join(&separator))),
    })
}
