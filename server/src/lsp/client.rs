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
    pub(super) refreshes_hints: bool,
    pub(super) refreshes_lenses: bool,
    pub(super) shows_progress: bool,
    pub(super) watches_files: bool,
}

impl Abilities {
    pub(super) fn of(client: &ClientCapabilities) -> Abilities {
        let encodings = client.general.as_ref().and_then(|it| it.position_encodings.as_ref());
        let client = json!(client);
        let has = |path: &str| client.pointer(path) == Some(&Value::Bool(true));
        Abilities {
            counts_bytes: encodings.is_some_and(|it| it.contains(&PositionEncodingKind::UTF8)),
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
}

impl Default for Preferences {
    fn default() -> Preferences {
        Preferences {
            preview_on_save: true,
            preview_budget: Budget { time: Duration::from_secs(10), bytes: 2 << 30 },
            shows_previews: false,
            hints: Hints { sparklines: true, associations: true, units: true, wires: true },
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
    let configs = config::FILE_NAMES.map(|name| format!("**/{name}"));
    let watchers: Value =
        sources.iter().chain(&configs).map(|it| json!({ "globPattern": it })).collect();
    Registration {
        id: "sources".into(),
        method: "workspace/didChangeWatchedFiles".into(),
        register_options: Some(json!({ "watchers": watchers })),
    }
}
