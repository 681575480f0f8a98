//! The language server.
//!
//! One thread owns all state, in [`server::Server`], and runs the tasks in its mailbox in order.
//! [`protocol`] posts a task for each message as it arrives. Requests are answered from a snapshot
//! on other threads, by the functions in [`features`], and an edit cancels them.

mod addresses;
mod client;
mod commands;
mod convert;
mod diagnostics;
mod document;
mod drift;
mod features;
mod previews;
mod progress;
mod protocol;
mod server;
mod workspace;

use std::io;
use std::task::{Context, Poll};

use tower_lsp::LspService;
use tower_lsp::jsonrpc::Request;
use tower_service::Service;

use self::protocol::Protocol;

/// Notifications wait while this many requests are being answered.
const MOST_REQUESTS_AT_ONCE: usize = 64;

/// Serves one client on standard input and output. Previews end with this process.
pub(crate) fn main() -> io::Result<()> {
    let runtime = tokio::runtime::Builder::new_current_thread().enable_time().build()?;
    let (mailbox, tasks) = server::Mailbox::new();
    let (outbox, messages) = client::Outbox::new();
    let for_server = mailbox.clone();
    amsel_analysis::spawn_with_large_stack("server", move || {
        server::Server::new(for_server, outbox).run(&tasks);
    })?;
    runtime.block_on(async {
        let (service, socket) = LspService::build(|client| {
            tokio::spawn(client::deliver(messages, client));
            Protocol { mailbox }
        })
        .custom_method("amsel/lastPreview", Protocol::last_preview)
        .custom_method("window/workDoneProgress/cancel", Protocol::cancel_progress)
        .finish();
        tower_lsp::Server::new(tokio::io::stdin(), tokio::io::stdout(), socket)
            .concurrency_level(MOST_REQUESTS_AT_ONCE)
            .serve(Lifecycle { service, was_shut_down: false })
            .await;
    });
    // The thread that reads standard input cannot be joined.
    runtime.shutdown_background();
    Ok(())
}

/// Mends two things in tower-lsp: it does not end on `exit` until its input closes, and it refuses
/// `"params": null`, which some clients send with `shutdown`.
struct Lifecycle<S> {
    service: S,
    was_shut_down: bool,
}

impl<S: Service<Request>> Service<Request> for Lifecycle<S> {
    type Response = S::Response;
    type Error = S::Error;
    type Future = S::Future;

    fn poll_ready(&mut self, context: &mut Context) -> Poll<Result<(), S::Error>> {
        self.service.poll_ready(context)
    }

    fn call(&mut self, mut request: Request) -> S::Future {
        match (request.method(), request.id()) {
            ("exit", _) => std::process::exit(if self.was_shut_down { 0 } else { 1 }),
            ("shutdown", Some(id)) => {
                self.was_shut_down = true;
                request = Request::build("shutdown").id(id.clone()).finish();
            }
            _ => {}
        }
        self.service.call(request)
    }
}
