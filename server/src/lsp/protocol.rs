//! The protocol's methods. tower-lsp runs handlers concurrently, so each one posts its task before
//! its first `await`: that is what keeps edits and requests in the order they were sent.

use std::panic::{AssertUnwindSafe, catch_unwind};

use amsel_analysis::Cancelled;
use serde_json::Value;
use tokio::sync::oneshot;
use tower_lsp::jsonrpc::{Error, ErrorCode, Result};
use tower_lsp::lsp_types::*;
use tower_lsp::{LanguageServer, async_trait};

use super::client::Abilities;
use super::commands;
use super::features::{self, View};
use super::previews::Selection;
use super::server::{Mailbox, Server, describe_panic};

pub(super) struct Protocol {
    pub(super) mailbox: Mailbox,
}

fn internal_error(message: String) -> Error {
    Error { message: message.into(), ..Error::internal_error() }
}

impl Protocol {
    /// Runs `task`, which must see that `answer` gets used, on the server's thread.
    async fn ask<T: Send + 'static>(
        &self,
        task: impl FnOnce(&mut Server, oneshot::Sender<Result<T>>) + Send + 'static,
    ) -> Result<T> {
        let (answer, answered) = oneshot::channel();
        self.mailbox.post(move |server| task(server, answer));
        answered.await.unwrap_or_else(|_| Err(Error::internal_error()))
    }

    /// Answers a request about an open document from a snapshot, on a thread of its own.
    async fn read<T: Send + 'static>(
        &self,
        uri: Url,
        feature: impl FnOnce(&View) -> std::result::Result<T, Cancelled> + Send + 'static,
    ) -> Result<Option<T>> {
        self.ask(move |server, answer| {
            let Some(view) = server.view(&uri) else { return drop(answer.send(Ok(None))) };
            server.in_background("request", move || {
                let result = match catch_unwind(AssertUnwindSafe(|| feature(&view))) {
                    Ok(result) => {
                        result.map(Some).map_err(|Cancelled| Error::new(ErrorCode::ContentModified))
                    }
                    Err(panic) => Err(internal_error(describe_panic(&*panic))),
                };
                answer.send(result).ok();
            });
        })
        .await
    }

    pub(super) async fn last_preview(&self, selection: Selection) -> Result<Vec<Value>> {
        self.ask(move |server, answer| drop(answer.send(Ok(server.last_previews(&selection)))))
            .await
    }

    pub(super) async fn cancel_progress(&self, params: WorkDoneProgressCancelParams) {
        self.mailbox.post(move |server| server.cancel_progress(&params.token));
    }
}

fn capabilities(abilities: Abilities) -> ServerCapabilities {
    let sync = TextDocumentSyncOptions {
        open_close: Some(true),
        change: Some(TextDocumentSyncKind::INCREMENTAL),
        save: Some(SaveOptions { include_text: Some(false) }.into()),
        ..Default::default()
    };
    let everything = FileOperationPattern { glob: "**".into(), ..Default::default() };
    let every_file = Some(FileOperationRegistrationOptions {
        filters: vec![FileOperationFilter { scheme: Some("file".into()), pattern: everything }],
    });
    ServerCapabilities {
        position_encoding: Some(match abilities.counts_bytes {
            true => PositionEncodingKind::UTF8,
            false => PositionEncodingKind::UTF16,
        }),
        text_document_sync: Some(sync.into()),
        code_action_provider: Some(true.into()),
        code_lens_provider: Some(CodeLensOptions { resolve_provider: None }),
        inlay_hint_provider: Some(OneOf::Left(true)),
        execute_command_provider: Some(ExecuteCommandOptions {
            commands: commands::ALL.map(Into::into).into(),
            ..Default::default()
        }),
        workspace: Some(WorkspaceServerCapabilities {
            workspace_folders: Some(WorkspaceFoldersServerCapabilities {
                supported: Some(true),
                change_notifications: Some(OneOf::Left(true)),
            }),
            file_operations: Some(WorkspaceFileOperationsServerCapabilities {
                did_create: every_file.clone(),
                did_rename: every_file.clone(),
                did_delete: every_file,
                ..Default::default()
            }),
        }),
        ..Default::default()
    }
}

#[async_trait]
impl LanguageServer for Protocol {
    async fn initialize(&self, params: InitializeParams) -> Result<InitializeResult> {
        let abilities = Abilities::of(&params.capabilities);
        self.mailbox.post(move |server| server.initialize(abilities, params));
        let version = Some(env!("CARGO_PKG_VERSION").into());
        let server_info = Some(ServerInfo { name: "amsel".into(), version });
        Ok(InitializeResult { capabilities: capabilities(abilities), server_info })
    }

    async fn initialized(&self, _: InitializedParams) {
        self.mailbox.post(Server::start);
    }

    async fn shutdown(&self) -> Result<()> {
        self.ask(|server, answer| {
            server.previews.clear();
            answer.send(Ok(())).ok();
        })
        .await
    }

    async fn did_open(&self, params: DidOpenTextDocumentParams) {
        self.mailbox.post(move |server| server.open(params.text_document));
    }

    async fn did_change(&self, params: DidChangeTextDocumentParams) {
        self.mailbox.post(move |server| server.edit(params));
    }

    async fn did_save(&self, params: DidSaveTextDocumentParams) {
        self.mailbox.post(move |server| server.save(&params.text_document.uri));
    }

    async fn did_close(&self, params: DidCloseTextDocumentParams) {
        self.mailbox.post(move |server| server.close(&params.text_document.uri));
    }

    async fn did_change_configuration(&self, params: DidChangeConfigurationParams) {
        self.mailbox.post(move |server| server.configure(&params.settings));
    }

    async fn did_change_workspace_folders(&self, params: DidChangeWorkspaceFoldersParams) {
        self.mailbox.post(move |server| server.change_folders(&params.event));
    }

    async fn did_change_watched_files(&self, _: DidChangeWatchedFilesParams) {
        self.mailbox.post(Server::disk_changed);
    }

    async fn did_create_files(&self, _: CreateFilesParams) {
        self.mailbox.post(Server::disk_changed);
    }

    async fn did_rename_files(&self, _: RenameFilesParams) {
        self.mailbox.post(Server::disk_changed);
    }

    async fn did_delete_files(&self, _: DeleteFilesParams) {
        self.mailbox.post(Server::disk_changed);
    }

    async fn execute_command(&self, params: ExecuteCommandParams) -> Result<Option<Value>> {
        self.ask(move |server, answer| {
            server.execute(&params.command, &params.arguments, |outcome| {
                answer.send(outcome.map(|()| None).map_err(Error::invalid_params)).ok();
            });
        })
        .await
    }

    async fn code_lens(&self, params: CodeLensParams) -> Result<Option<Vec<CodeLens>>> {
        self.read(params.text_document.uri, features::code_lenses).await
    }

    async fn inlay_hint(&self, params: InlayHintParams) -> Result<Option<Vec<InlayHint>>> {
        self.read(params.text_document.uri, move |view| features::inlay_hints(view, params.range))
            .await
    }

    async fn code_action(&self, params: CodeActionParams) -> Result<Option<CodeActionResponse>> {
        let CodeActionParams { text_document, range, context, .. } = params;
        self.read(text_document.uri, move |view| features::code_actions(view, range, &context))
            .await
    }
}

#[cfg(test)]
mod tests {
    use super::super::client::Outbox;
    use super::*;

    /// No message makes the real server panic, so this posts the panics itself.
    #[test]
    fn a_panic_costs_only_its_own_request() {
        let (mailbox, tasks) = Mailbox::new();
        let protocol = Protocol { mailbox: mailbox.clone() };
        let serve = move || Server::new(mailbox, Outbox::new().0).run(&tasks);
        amsel_analysis::spawn_with_large_stack("server", serve).unwrap();
        let uri = Url::parse("untitled:1").unwrap();
        let text_document = TextDocumentItem::new(uri.clone(), "vhdl".into(), 1, "-- one".into());

        tokio::runtime::Builder::new_current_thread().build().unwrap().block_on(async {
            protocol.did_open(DidOpenTextDocumentParams { text_document }).await;
            let in_task = protocol.ask::<()>(|_, _| panic!("in a task")).await;
            assert_eq!(in_task.unwrap_err().code, ErrorCode::InternalError);
            let in_feature = protocol.read::<()>(uri.clone(), |_| panic!("in a feature")).await;
            assert!(in_feature.unwrap_err().message.ends_with("in a feature"));
            assert_eq!(protocol.read(uri, |view| Ok(view.source.text.len())).await, Ok(Some(6)));
        });
    }
}
