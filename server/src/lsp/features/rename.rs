//! Renaming. The inner error is the reason for a refusal, for the user to read.

use std::collections::BTreeMap;

use amsel_analysis::Cancelled;
use tower_lsp::lsp_types::{Position, PrepareRenameResponse, TextEdit, Url, WorkspaceEdit};

use super::View;

pub(in crate::lsp) fn prepare_rename(
    view: &View,
    position: Position,
) -> Result<Result<PrepareRenameResponse, String>, Cancelled> {
    let range = view.snapshot.prepare_rename(view.file, view.offset(position))?;
    Ok(range.map(|range| PrepareRenameResponse::Range(view.range(range))))
}

pub(in crate::lsp) fn rename(
    view: &View,
    position: Position,
    name: &str,
) -> Result<Result<WorkspaceEdit, String>, Cancelled> {
    let edits = view.snapshot.rename(view.file, view.offset(position), name.trim())?;
    Ok(edits.and_then(|edits| {
        let mut changes: BTreeMap<Url, Vec<TextEdit>> = BTreeMap::new();
        for edit in edits {
            let location = view.location(edit.span).ok_or("a file that names it has no URI")?;
            changes.entry(location.uri).or_default().push(TextEdit::new(location.range, edit.text));
        }
        Ok(view.addresses.workspace_edit(changes.into_iter().collect()))
    }))
}
