//! Callers and callees. An item is found again by the start of its name.

use amsel_analysis::ide::{Callable, Calls};
use amsel_analysis::{Cancelled, Span};
use tower_lsp::lsp_types::{
    CallHierarchyIncomingCall, CallHierarchyItem, CallHierarchyOutgoingCall, Position, Range,
};

use super::View;
use super::symbols::symbol_kind;

pub(in crate::lsp) fn prepare_call_hierarchy(
    view: &View,
    position: Position,
) -> Result<Option<Vec<CallHierarchyItem>>, Cancelled> {
    let callable = view.snapshot.callable(view.file, view.offset(position))?;
    Ok(callable.and_then(|it| Some(vec![item(view, it)?])))
}

pub(in crate::lsp) fn incoming_calls(
    view: &View,
    position: Position,
) -> Result<Vec<CallHierarchyIncomingCall>, Cancelled> {
    let calls = view.snapshot.incoming_calls(view.file, view.offset(position))?;
    let convert = |Calls { other, sites }| {
        let from_ranges = ranges(view, sites, other.span);
        Some(CallHierarchyIncomingCall { from: item(view, other)?, from_ranges })
    };
    Ok(calls.into_iter().filter_map(convert).collect())
}

pub(in crate::lsp) fn outgoing_calls(
    view: &View,
    position: Position,
) -> Result<Vec<CallHierarchyOutgoingCall>, Cancelled> {
    let calls = view.snapshot.outgoing_calls(view.file, view.offset(position))?;
    let caller = Span { file: view.file, range: Default::default() };
    let convert = |Calls { other, sites }| {
        Some(CallHierarchyOutgoingCall {
            to: item(view, other)?,
            from_ranges: ranges(view, sites, caller),
        })
    };
    Ok(calls.into_iter().filter_map(convert).collect())
}

/// The protocol has no room for sites in another file than the caller's.
fn ranges(view: &View, sites: Vec<Span>, caller: Span) -> Vec<Range> {
    sites.into_iter().filter(|it| it.file == caller.file).map(|it| view.range_of(it)).collect()
}

fn item(
    view: &View,
    Callable { name, kind, container, span, range }: Callable,
) -> Option<CallHierarchyItem> {
    Some(CallHierarchyItem {
        name,
        kind: symbol_kind(kind, view.abilities),
        detail: Some(container),
        uri: view.uri_of(span.file)?,
        range: view.range_of(Span { range, ..span }),
        selection_range: view.range_of(span),
        tags: None,
        data: None,
    })
}
