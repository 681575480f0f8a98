//! What the editor can do.

use line_index::WideEncoding;
use serde_json::{Value, json};
use tower_lsp::lsp_types::{ClientCapabilities, PositionEncodingKind};

#[derive(Clone, Copy, Default)]
pub(super) struct Abilities {
    pub(super) counts_bytes: bool,
    pub(super) knows_all_completion_kinds: bool,
    pub(super) knows_all_symbol_kinds: bool,
    pub(super) nests_symbols: bool,
    pub(super) prepares_renames: bool,
    pub(super) markdown: Markdown,
    pub(super) takes_label_details: bool,
    pub(super) takes_versioned_edits: bool,
    pub(super) takes_label_offsets: bool,
    pub(super) takes_snippets: bool,
    pub(super) refreshes_tokens: bool,
    pub(super) refreshes_hints: bool,
    pub(super) refreshes_lenses: bool,
    pub(super) shows_progress: bool,
    pub(super) watches_files: bool,
}

/// Where the client shows Markdown.
#[derive(Clone, Copy, Default)]
pub(super) struct Markdown {
    pub(super) in_hovers: bool,
    pub(super) in_completions: bool,
    pub(super) in_signatures: bool,
}

impl Abilities {
    pub(super) fn of(client: &ClientCapabilities) -> Abilities {
        let encodings = client.general.as_ref().and_then(|it| it.position_encodings.as_ref());
        let client = json!(client);
        let has = |path: &str| client.pointer(path) == Some(&Value::Bool(true));
        let list = |path: &str| client.pointer(path).and_then(Value::as_array);
        let shows_markdown = |path| list(path).is_none_or(|it| it.contains(&json!("markdown")));
        Abilities {
            knows_all_completion_kinds: list(
                "/textDocument/completion/completionItemKind/valueSet",
            )
            .is_some(),
            knows_all_symbol_kinds: list("/textDocument/documentSymbol/symbolKind/valueSet")
                .is_some(),
            prepares_renames: has("/textDocument/rename/prepareSupport"),
            markdown: Markdown {
                in_hovers: shows_markdown("/textDocument/hover/contentFormat"),
                in_completions: shows_markdown(
                    "/textDocument/completion/completionItem/documentationFormat",
                ),
                in_signatures: shows_markdown(
                    "/textDocument/signatureHelp/signatureInformation/documentationFormat",
                ),
            },
            takes_label_details: has("/textDocument/completion/completionItem/labelDetailsSupport"),
            takes_versioned_edits: has("/workspace/workspaceEdit/documentChanges"),
            counts_bytes: encodings.is_some_and(|it| it.contains(&PositionEncodingKind::UTF8)),
            nests_symbols: has("/textDocument/documentSymbol/hierarchicalDocumentSymbolSupport"),
            takes_label_offsets: has(
                "/textDocument/signatureHelp/signatureInformation/parameterInformation/labelOffsetSupport",
            ),
            takes_snippets: has("/textDocument/completion/completionItem/snippetSupport"),
            refreshes_tokens: has("/workspace/semanticTokens/refreshSupport"),
            refreshes_hints: has("/workspace/inlayHint/refreshSupport"),
            refreshes_lenses: has("/workspace/codeLens/refreshSupport"),
            shows_progress: has("/window/workDoneProgress"),
            watches_files: has("/workspace/didChangeWatchedFiles/dynamicRegistration"),
        }
    }

    /// What columns count, if not bytes.
    pub(super) fn wide_encoding(self) -> Option<WideEncoding> {
        (!self.counts_bytes).then_some(WideEncoding::Utf16)
    }
}
