//! The editor: what it can do, what its user has set, and the messages that we send it unasked.

use std::time::Duration;

use line_index::WideEncoding;
use serde_json::{Value, json};
use tokio::sync::mpsc::{UnboundedReceiver, UnboundedSender, unbounded_channel};
use tower_lsp::Client;
use tower_lsp::lsp_types::notification::{Notification, PublishDiagnostics};
use tower_lsp::lsp_types::{
    ClientCapabilities, MessageType, PositionEncodingKind, PublishDiagnosticsParams, Registration,
};

use super::commands;
use super::progress;
use crate::preview::Budget;
use crate::project::{config, discovery};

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

#[derive(Clone, Copy)]
pub(super) struct Preferences {
    pub(super) preview_on_save: bool,
    pub(super) preview_budget: Budget,
    /// Whether the client has a command of its own that shows a preview.
    pub(super) shows_previews: bool,
    pub(super) hints: Hints,
}

/// The kinds of inlay hint that the user wants.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Hints {
    pub(super) sparklines: bool,
    pub(super) associations: bool,
    pub(super) units: bool,
    pub(super) wires: bool,
    pub(super) timesteps: bool,
}

impl Default for Preferences {
    fn default() -> Preferences {
        Preferences {
            preview_on_save: true,
            preview_budget: Budget { time: Duration::from_secs(10), bytes: 2 << 30, points: 0 },
            shows_previews: false,
            hints: Hints {
                sparklines: true,
                associations: true,
                units: true,
                wires: true,
                timesteps: true,
            },
        }
    }
}

impl Preferences {
    /// Takes what makes sense from `settings`, which may be wrapped in an `amsel` section.
    pub(super) fn update(&mut self, settings: &Value) {
        let settings = settings.get("amsel").unwrap_or(settings);
        let switches = [
            ("/preview/onSave", &mut self.preview_on_save),
            ("/inlayHints/sparklines", &mut self.hints.sparklines),
            ("/inlayHints/associations", &mut self.hints.associations),
            ("/inlayHints/units", &mut self.hints.units),
            ("/inlayHints/wires", &mut self.hints.wires),
            ("/inlayHints/timesteps", &mut self.hints.timesteps),
        ];
        for (path, switch) in switches {
            *switch = settings.pointer(path).and_then(Value::as_bool).unwrap_or(*switch);
        }
        self.preview_on_save = settings["previewOnSave"].as_bool().unwrap_or(self.preview_on_save);
        if let Some(commands) = settings["clientCommands"].as_array() {
            self.shows_previews = commands.iter().any(|it| it == commands::SHOW_PREVIEW);
        }
        let positive = |key: &str| settings["preview"][key].as_f64().filter(|it| *it > 0.0);
        if let Some(seconds) = positive("seconds") {
            self.preview_budget.time = Duration::from_secs_f64(seconds.min(1e9));
        }
        if let Some(points) = positive("points") {
            self.preview_budget.points = points.min(1e7) as usize;
        }
        if let Some(mebibytes) = positive("mebibytes") {
            self.preview_budget.bytes = (mebibytes * f64::from(1 << 20)) as usize;
        }
    }
}

pub(super) enum Message {
    Diagnostics(PublishDiagnosticsParams),
    PreviewStarted(Value),
    Preview(Value),
    Progress(progress::Display),
    RefreshHints,
    RefreshLenses,
    RefreshTokens,
    Show(String),
    WatchFiles,
    LogError(String),
}

enum PreviewStarted {}

impl Notification for PreviewStarted {
    type Params = Value;
    const METHOD: &str = "amsel/previewStarted";
}

enum PreviewNotification {}

impl Notification for PreviewNotification {
    type Params = Value;
    const METHOD: &str = "amsel/preview";
}

pub(super) struct Outbox(UnboundedSender<Message>);

impl Outbox {
    pub(super) fn new() -> (Outbox, UnboundedReceiver<Message>) {
        let (sender, receiver) = unbounded_channel();
        (Outbox(sender), receiver)
    }

    pub(super) fn send(&self, message: Message) {
        // It fails only when the client is gone.
        self.0.send(message).ok();
    }
}

/// Sends the messages in order. A request that the client never answers holds up nothing.
pub(super) async fn deliver(mut messages: UnboundedReceiver<Message>, client: Client) {
    while let Some(message) = messages.recv().await {
        let client = client.clone();
        match message {
            Message::Diagnostics(params) => {
                client.send_notification::<PublishDiagnostics>(params).await
            }
            Message::Preview(params) => {
                client.send_notification::<PreviewNotification>(params).await
            }
            Message::PreviewStarted(params) => {
                client.send_notification::<PreviewStarted>(params).await
            }
            Message::Progress(display) => drop(tokio::spawn(display.show(client))),
            Message::RefreshLenses => {
                drop(tokio::spawn(async move { client.code_lens_refresh().await }))
            }
            Message::RefreshTokens => {
                drop(tokio::spawn(async move { client.semantic_tokens_refresh().await }))
            }
            Message::Show(text) => client.show_message(MessageType::INFO, text).await,
            Message::LogError(text) => client.log_message(MessageType::ERROR, text).await,
            Message::RefreshHints => {
                drop(tokio::spawn(async move { client.inlay_hint_refresh().await }))
            }
            Message::WatchFiles => {
                drop(tokio::spawn(
                    async move { client.register_capability(vec![file_watch()]).await },
                ));
            }
        }
    }
}

fn file_watch() -> Registration {
    let any_case = |word: &str| -> String {
        word.chars().map(|it| format!("[{it}{}]", it.to_ascii_uppercase())).collect()
    };
    let sources = discovery::EXTENSIONS.map(|extension| format!("**/*.{}", any_case(extension)));
    let netlists = crate::project::netlists::EXTENSIONS.map(|it| format!("**/*.{}", any_case(it)));
    let configs = config::FILE_NAMES.map(|name| format!("**/{name}"));
    let watchers: Value = sources
        .iter()
        .chain(&netlists)
        .chain(&configs)
        .map(|it| json!({ "globPattern": it }))
        .collect();
    Registration {
        id: "sources".into(),
        method: "workspace/didChangeWatchedFiles".into(),
        register_options: Some(json!({ "watchers": watchers })),
    }
}
