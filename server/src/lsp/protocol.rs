//! The protocol's methods. tower-lsp runs handlers concurrently, so each one posts its task before
//! its first `await`: that is what keeps edits and requests in the order they were sent.

use amsel_analysis::ide::Goal;
use serde::Deserialize;
use serde_json::Value;
use tower_lsp::jsonrpc::{Error, Result};
use tower_lsp::lsp_types::*;
use tower_lsp::{LanguageServer, async_trait};

use super::abilities::Abilities;
use super::capabilities::capabilities;
use super::features::{self, Resolvable, View};
use super::previews::Selection;
use super::requests::refusal;
use super::server::{Mailbox, Server};
use crate::simulation::arguments::TopName;

pub(super) struct Protocol {
    pub(super) mailbox: Mailbox,
}

impl Protocol {
    async fn read_at<T: Send + 'static>(
        &self,
        TextDocumentPositionParams { text_document, position }: TextDocumentPositionParams,
        feature: impl Fn(&View, Position) -> std::result::Result<T, amsel_analysis::Cancelled>
        + Send
        + 'static,
    ) -> Result<Option<T>> {
        self.read(text_document.uri, move |view| feature(view, position)).await
    }

    async fn go_to(
        &self,
        params: GotoDefinitionParams,
        goal: Goal,
    ) -> Result<Option<GotoDefinitionResponse>> {
        self.read_at(params.text_document_position_params, move |view, at| {
            features::go_to(view, at, goal)
        })
        .await
    }

    pub(super) async fn design_hierarchy(
        &self,
        Selection { uri, top }: Selection,
    ) -> Result<Vec<Value>> {
        let top = top.as_deref().map(TopName::parse).transpose().map_err(Error::invalid_params)?;
        self.read_either(uri, move |view, projects| {
            features::design_hierarchy(view, projects, top.as_ref())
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

    async fn hover(&self, params: HoverParams) -> Result<Option<Hover>> {
        Ok(self.read_at(params.text_document_position_params, features::hover).await?.flatten())
    }

    async fn goto_definition(
        &self,
        params: GotoDefinitionParams,
    ) -> Result<Option<GotoDefinitionResponse>> {
        self.go_to(params, Goal::Definition).await
    }

    async fn goto_declaration(
        &self,
        params: GotoDefinitionParams,
    ) -> Result<Option<GotoDefinitionResponse>> {
        self.go_to(params, Goal::Declaration).await
    }

    async fn goto_type_definition(
        &self,
        params: GotoDefinitionParams,
    ) -> Result<Option<GotoDefinitionResponse>> {
        self.go_to(params, Goal::Type).await
    }

    async fn goto_implementation(
        &self,
        params: GotoDefinitionParams,
    ) -> Result<Option<GotoDefinitionResponse>> {
        self.go_to(params, Goal::Implementation).await
    }

    async fn references(&self, params: ReferenceParams) -> Result<Option<Vec<Location>>> {
        let with_declaration = params.context.include_declaration;
        self.read_at(params.text_document_position, move |view, at| {
            features::references(view, at, with_declaration)
        })
        .await
    }

    async fn document_highlight(
        &self,
        params: DocumentHighlightParams,
    ) -> Result<Option<Vec<DocumentHighlight>>> {
        self.read_at(params.text_document_position_params, features::document_highlights).await
    }

    async fn prepare_rename(
        &self,
        params: TextDocumentPositionParams,
    ) -> Result<Option<PrepareRenameResponse>> {
        self.read_at(params, features::prepare_rename).await?.transpose().map_err(refusal)
    }

    async fn rename(&self, params: RenameParams) -> Result<Option<WorkspaceEdit>> {
        let rename = move |view: &View, at| features::rename(view, at, &params.new_name);
        self.read_at(params.text_document_position, rename).await?.transpose().map_err(refusal)
    }

    async fn document_symbol(
        &self,
        params: DocumentSymbolParams,
    ) -> Result<Option<DocumentSymbolResponse>> {
        self.read(params.text_document.uri, features::document_symbols).await
    }

    async fn symbol(
        &self,
        params: WorkspaceSymbolParams,
    ) -> Result<Option<Vec<SymbolInformation>>> {
        self.read_either(None, move |_, projects| {
            features::workspace_symbols(projects, &params.query)
        })
        .await
        .map(Some)
    }

    async fn prepare_call_hierarchy(
        &self,
        params: CallHierarchyPrepareParams,
    ) -> Result<Option<Vec<CallHierarchyItem>>> {
        Ok(self
            .read_at(params.text_document_position_params, features::prepare_call_hierarchy)
            .await?
            .flatten())
    }

    async fn incoming_calls(
        &self,
        params: CallHierarchyIncomingCallsParams,
    ) -> Result<Option<Vec<CallHierarchyIncomingCall>>> {
        let at = params.item.selection_range.start;
        self.read(params.item.uri, move |view| features::incoming_calls(view, at)).await
    }

    async fn outgoing_calls(
        &self,
        params: CallHierarchyOutgoingCallsParams,
    ) -> Result<Option<Vec<CallHierarchyOutgoingCall>>> {
        let at = params.item.selection_range.start;
        self.read(params.item.uri, move |view| features::outgoing_calls(view, at)).await
    }

    async fn folding_range(&self, params: FoldingRangeParams) -> Result<Option<Vec<FoldingRange>>> {
        self.read(params.text_document.uri, features::folding_ranges).await
    }

    async fn selection_range(
        &self,
        params: SelectionRangeParams,
    ) -> Result<Option<Vec<SelectionRange>>> {
        self.read(params.text_document.uri, move |view| {
            features::selection_ranges(view, &params.positions)
        })
        .await
    }

    async fn semantic_tokens_full(
        &self,
        params: SemanticTokensParams,
    ) -> Result<Option<SemanticTokensResult>> {
        self.read(params.text_document.uri, |view| {
            features::semantic_tokens(view, None).map(Into::into)
        })
        .await
    }

    async fn semantic_tokens_range(
        &self,
        params: SemanticTokensRangeParams,
    ) -> Result<Option<SemanticTokensRangeResult>> {
        let range = Some(params.range);
        self.read(params.text_document.uri, move |view| {
            features::semantic_tokens(view, range).map(Into::into)
        })
        .await
    }

    async fn completion(&self, params: CompletionParams) -> Result<Option<CompletionResponse>> {
        Ok(self.read_at(params.text_document_position, features::completion).await?.flatten())
    }

    async fn completion_resolve(&self, mut item: CompletionItem) -> Result<CompletionItem> {
        if let Some(Ok(data)) = item.data.as_ref().map(Resolvable::deserialize) {
            item.documentation = self
                .read(data.0.clone(), move |view| features::resolve_completion(view, &data))
                .await?
                .flatten();
        }
        Ok(item)
    }

    async fn signature_help(&self, params: SignatureHelpParams) -> Result<Option<SignatureHelp>> {
        Ok(self
            .read_at(params.text_document_position_params, features::signature_help)
            .await?
            .flatten())
    }

    async fn formatting(&self, params: DocumentFormattingParams) -> Result<Option<Vec<TextEdit>>> {
        let format = move |view: &View| Ok(features::formatting(view, &params.options, None));
        Ok(self.read(params.text_document.uri, format).await?.flatten())
    }

    async fn range_formatting(
        &self,
        params: DocumentRangeFormattingParams,
    ) -> Result<Option<Vec<TextEdit>>> {
        let format =
            move |view: &View| Ok(features::formatting(view, &params.options, Some(params.range)));
        Ok(self.read(params.text_document.uri, format).await?.flatten())
    }
}
