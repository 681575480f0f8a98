//! The ways of "go to", and the places where a name is used.

use amsel_analysis::Cancelled;
use amsel_analysis::ide::{Goal, Reference, Usage};
use tower_lsp::lsp_types::{
    DocumentHighlight, DocumentHighlightKind, GotoDefinitionResponse, Location, Position,
};

use super::{View, insights};

pub(in crate::lsp) fn go_to(
    view: &View,
    position: Position,
    goal: Goal,
) -> Result<GotoDefinitionResponse, Cancelled> {
    let offset = view.offset(position);
    let spans = view.snapshot.go_to(view.file, offset, goal)?;
    let mut locations = Vec::from_iter(spans.into_iter().filter_map(|it| view.location(it)));
    if matches!(goal, Goal::Definition | Goal::Implementation)
        && let Some(wire_view) = insights::view_at(view, offset.into())
        // A view that a port map implies has no text but the name of its wire.
        && (locations.is_empty() || !view.source.text[wire_view.range.clone()].contains('\''))
    {
        for converter in wire_view.converters().filter_map(|it| view.location_now(it)) {
            locations.extend(Some(converter).filter(|it| !locations.contains(it)));
        }
    }
    Ok(GotoDefinitionResponse::Array(locations))
}

pub(in crate::lsp) fn references(
    view: &View,
    position: Position,
    with_declaration: bool,
) -> Result<Vec<Location>, Cancelled> {
    let mut references = view.snapshot.references(view.file, view.offset(position))?;
    references.retain(|it| with_declaration || it.usage != Usage::Declaration);
    Ok(references.into_iter().filter_map(|it| view.location(it.span)).collect())
}

pub(in crate::lsp) fn document_highlights(
    view: &View,
    position: Position,
) -> Result<Vec<DocumentHighlight>, Cancelled> {
    let highlight = |Reference { span, usage }| DocumentHighlight {
        range: view.range(span.range),
        kind: Some(match usage {
            Usage::Declaration => DocumentHighlightKind::TEXT,
            Usage::Read => DocumentHighlightKind::READ,
            Usage::Write => DocumentHighlightKind::WRITE,
        }),
    };
    Ok(view
        .snapshot
        .references_in_file(view.file, view.offset(position))?
        .into_iter()
        .map(highlight)
        .collect())
}
