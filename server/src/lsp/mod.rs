//! The language server.
//!
//! One thread owns all state, in [`server::Server`], and runs the tasks in its mailbox in order.
//! [`protocol`] posts a task for each message as it arrives. Requests are answered from a snapshot
//! on other threads, by the functions in [`features`], and an edit cancels them.

mod abilities;
mod addresses;
mod capabilities;
mod commands;
mod convert;
mod diagnostics;
mod document;
mod drift;
mod features;
mod netlists;
mod outbox;
mod preferences;
mod previews;
mod progress;
mod protocol;
mod requests;
mod server;
mod transport;
mod workspace;

use std::io;

use tower_lsp::LspService;

use self::protocol::Protocol;

/// Notifications wait while this many requests are being answered.
const MOST_REQUESTS_AT_ONCE: usize = 64;

/// Serves one client on standard input and output. Previews end with this process.
pub(crate) fn main() -> io::Result<()> {
    let runtime = tokio::runtime::Builder::new_current_thread().enable_time().build()?;
    let (mailbox, tasks) = server::Mailbox::new();
    let (outbox, messages) = outbox::Outbox::new();
    let for_server = mailbox.clone();
    amsel_analysis::spawn_with_large_stack("server", move || {
        server::Server::new(for_server, outbox).run(&tasks);
    })?;
    let input = transport::Input::open()?;
    runtime.block_on(async {
        let (service, socket) = LspService::build(|client| {
            tokio::spawn(outbox::deliver(messages, client));
            Protocol { mailbox }
        })
        .custom_method("amsel/designHierarchy", Protocol::design_hierarchy)
        .custom_method("amsel/lastPreview", Protocol::last_preview)
        .custom_method("window/workDoneProgress/cancel", Protocol::cancel_progress)
        .finish();
        tower_lsp::Server::new(input, tokio::io::stdout(), socket)
            .concurrency_level(MOST_REQUESTS_AT_ONCE)
            .serve(transport::Gate::before(service))
            .await;
    });
    // A client that has stopped reading must not keep us waiting.
    runtime.shutdown_background();
    Ok(())
}
