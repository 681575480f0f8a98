//! Completion. An item's documentation is looked up only when the editor shows it.

use std::path::PathBuf;

use amsel_analysis::ide::{Completion, SymbolKind, TextSize};
use amsel_analysis::{Cancelled, TextRange};
use serde::{Deserialize, Serialize};
use serde_json::json;
use tower_lsp::lsp_types::{
    CompletionItem, CompletionItemKind, CompletionItemLabelDetails, CompletionResponse,
    Documentation, InsertTextFormat, InsertTextMode, Position, Url,
};

use super::{View, hover};
use crate::lsp::abilities::Abilities;

/// The `data` of an item: the document that was completed, and the declaration.
#[derive(Serialize, Deserialize)]
pub(in crate::lsp) struct Resolvable(pub(in crate::lsp) Url, PathBuf, u32);

pub(in crate::lsp) fn completion(
    view: &View,
    position: Position,
) -> Result<Option<CompletionResponse>, Cancelled> {
    let Some(found) = view.snapshot.completions(view.file, view.offset(position))? else {
        return Ok(None);
    };
    let item = |(index, item): (usize, Completion)| {
        let is_snippet = item.snippet.is_some() && view.abilities.takes_snippets;
        let text = match &item.snippet {
            Some(snippet) if is_snippet => snippet.clone(),
            Some(snippet) => without_tab_stops(snippet),
            None => item.label.clone(),
        };
        let declaration =
            item.declaration.map(|it| (view.snapshot.path(it.file), it.range.start().into()));
        let detail = Some(item.detail).filter(|it| !it.is_empty());
        CompletionItem {
            kind: Some(
                item.kind.map_or(CompletionItemKind::KEYWORD, |it| kind(it, view.abilities)),
            ),
            label_details: (view.abilities.takes_label_details)
                .then(|| CompletionItemLabelDetails { detail: None, description: detail.clone() }),
            additional_text_edits: item
                .clause
                .map(|(at, text)| vec![view.text_edit(TextRange::empty(at), &text)]),
            detail,
            sort_text: Some(format!("{index:05}")),
            filter_text: item.label.strip_suffix(" =>").map(Into::into),
            text_edit: Some(view.text_edit(found.range, &text).into()),
            insert_text_format: is_snippet.then_some(InsertTextFormat::SNIPPET),
            insert_text_mode: text.contains('\n').then_some(InsertTextMode::ADJUST_INDENTATION),
            data: (declaration.filter(|(path, _)| path.to_str().is_some()))
                .map(|(path, offset)| json!(Resolvable(view.uri.clone(), path, offset))),
            label: item.label,
            ..Default::default()
        }
    };
    Ok(Some(CompletionResponse::Array(found.items.into_iter().enumerate().map(item).collect())))
}

pub(in crate::lsp) fn resolve_completion(
    view: &View,
    Resolvable(_, path, offset): &Resolvable,
) -> Result<Option<Documentation>, Cancelled> {
    let Some(file) = view.snapshot.file_id(path).or_else(|| view.snapshot.bundled_file(path))
    else {
        return Ok(None);
    };
    let found = view.snapshot.hover(file, TextSize::new(*offset))?;
    Ok(found.map(|it| {
        Documentation::MarkupContent(hover::render(&it, view.abilities.markdown.in_completions))
    }))
}

fn without_tab_stops(snippet: &str) -> String {
    let (mut text, mut characters) = (String::new(), snippet.chars());
    while let Some(character) = characters.next() {
        match character {
            '\\' => text.extend(characters.next()),
            '$' => drop(characters.find(|it| *it == ':')),
            '}' => {}
            _ => text.push(character),
        }
    }
    text
}

fn kind(kind: SymbolKind, abilities: Abilities) -> CompletionItemKind {
    use SymbolKind::*;
    let has_few = !abilities.knows_all_completion_kinds;
    match kind {
        Type | Nature | Dimension if has_few => CompletionItemKind::CLASS,
        EnumLiteral | Constant | Signal if has_few => CompletionItemKind::VARIABLE,
        Library | Package | Context => CompletionItemKind::MODULE,
        Entity | Architecture | Configuration => CompletionItemKind::CLASS,
        Component => CompletionItemKind::INTERFACE,
        Type | Nature | Dimension => CompletionItemKind::STRUCT,
        EnumLiteral => CompletionItemKind::ENUM_MEMBER,
        Unit => CompletionItemKind::UNIT,
        Field => CompletionItemKind::FIELD,
        Function | Procedure => CompletionItemKind::FUNCTION,
        Attribute | Group => CompletionItemKind::PROPERTY,
        Constant => CompletionItemKind::CONSTANT,
        Variable | File => CompletionItemKind::VARIABLE,
        Signal => CompletionItemKind::EVENT,
        Quantity => CompletionItemKind::VALUE,
        Terminal | Wire => CompletionItemKind::REFERENCE,
        Process | Instance | Block | Generate | Label => CompletionItemKind::TEXT,
    }
}
