//! The messages that we send the editor unasked.

use serde_json::{Value, json};
use tokio::sync::mpsc::{UnboundedReceiver, UnboundedSender, unbounded_channel};
use tower_lsp::Client;
use tower_lsp::lsp_types::notification::{Notification, PublishDiagnostics};
use tower_lsp::lsp_types::{MessageType, PublishDiagnosticsParams, Registration};

use super::progress;
use crate::project::{config, discovery, netlists};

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
    let netlists = netlists::EXTENSIONS.map(|it| format!("**/*.{}", any_case(it)));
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
