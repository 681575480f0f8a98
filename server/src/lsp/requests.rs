//! How a request reaches the server's state: in order with the edits, and then on a thread of its
//! own, which an edit or a cancellation brings to an end.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::{Arc, Mutex, PoisonError};

use amsel_analysis::Cancelled;
use amsel_analysis::ide::Interrupter;
use tokio::sync::oneshot;
use tower_lsp::jsonrpc::{Error, ErrorCode, Result};
use tower_lsp::lsp_types::Url;

use super::features::{ProjectView, View};
use super::protocol::Protocol;
use super::server::{Server, describe_panic};

/// A panic on another thread also ends a request's work, and may do so every time.
const MOST_ATTEMPTS: u32 = 16;

type Answer<T> = std::result::Result<T, Cancelled>;

/// LSP's `RequestFailed`, whose message an editor shows to its user.
pub(super) fn refusal(why: String) -> Error {
    Error { message: why.into(), ..Error::new(ErrorCode::ServerError(-32803)) }
}

/// The means to end the work of one request; none once that is over.
type Work = Arc<Mutex<Option<Vec<Interrupter>>>>;

/// tower-lsp drops the future of a request that is cancelled, and this with it.
struct Underway(Work);

impl Drop for Underway {
    fn drop(&mut self) {
        let interrupters = self.0.lock().unwrap_or_else(PoisonError::into_inner).take();
        interrupters.iter().flatten().for_each(Interrupter::interrupt);
    }
}

impl Protocol {
    /// Runs `task`, which must see that `answer` gets used, on the server's thread.
    pub(super) async fn ask<T: Send + 'static>(
        &self,
        task: impl FnOnce(&mut Server, oneshot::Sender<Result<T>>) + Send + 'static,
    ) -> Result<T> {
        let (answer, answered) = oneshot::channel();
        self.mailbox.post(move |server| task(server, answer));
        answered.await.unwrap_or_else(|_| Err(Error::internal_error()))
    }

    /// Answers a request about one file; with nothing if no project has that.
    pub(super) async fn read<T: Send + 'static>(
        &self,
        uri: Url,
        feature: impl Fn(&View) -> Answer<T> + Send + 'static,
    ) -> Result<Option<T>> {
        self.read_either(Some(uri), move |view, _| view.map(&feature).transpose()).await
    }

    /// Answers a request about one file, or with none about all projects.
    pub(super) async fn read_either<T: Send + 'static>(
        &self,
        uri: Option<Url>,
        feature: impl Fn(Option<&View>, &[ProjectView]) -> Answer<T> + Send + 'static,
    ) -> Result<T> {
        let underway = Underway(Arc::new(Mutex::new(Some(Vec::new()))));
        let (work, feature) = (underway.0.clone(), Box::new(feature));
        self.ask(|server, answer| {
            Job { uri, text: None, attempts_left: MOST_ATTEMPTS, feature, work, answer }
                .start(server)
        })
        .await
    }
}

type Feature<T> = Box<dyn Fn(Option<&View>, &[ProjectView]) -> Answer<T> + Send>;

struct Job<T> {
    uri: Option<Url>,
    /// That of the file, when the request came.
    text: Option<Arc<str>>,
    attempts_left: u32,
    feature: Feature<T>,
    work: Work,
    answer: oneshot::Sender<Result<T>>,
}

impl<T: Send + 'static> Job<T> {
    /// Any change ends the work, but only one of the request's own file makes it pointless.
    fn start(mut self, server: &mut Server) {
        let (view, projects) = match &self.uri {
            Some(uri) => (server.view(uri), Vec::new()),
            None => (None, server.project_views()),
        };
        if let Some(View { source, .. }) = &view
            && self.text.replace(source.text.clone()).is_some_and(|then| then != source.text)
        {
            return self.finish(Err(Error::content_modified()));
        }
        let all = view.iter().map(|view| &view.project).chain(&projects);
        match &mut *self.work.lock().unwrap_or_else(PoisonError::into_inner) {
            Some(interrupters) => {
                *interrupters = all.flat_map(|it| it.snapshot.interrupter()).collect()
            }
            None => return,
        }
        let mailbox = server.mailbox.clone();
        server.in_background("request", move || {
            match catch_unwind(AssertUnwindSafe(|| (self.feature)(view.as_ref(), &projects))) {
                Ok(Ok(found)) => self.finish(Ok(found)),
                Ok(Err(Cancelled)) => match self.attempts_left - 1 {
                    0 => self.finish(Err(Error::content_modified())),
                    attempts_left => {
                        mailbox.post(move |server| Job { attempts_left, ..self }.start(server))
                    }
                },
                Err(panic) => self.finish(Err(Error {
                    message: describe_panic(&*panic).into(),
                    ..Error::internal_error()
                })),
            }
        });
    }

    fn finish(self, result: Result<T>) {
        // Nobody waits for the answer to a request that was cancelled.
        self.answer.send(result).ok();
    }
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;
    use std::sync::mpsc::channel;
    use std::time::Duration;

    use tower_lsp::LanguageServer;
    use tower_lsp::lsp_types::{DidOpenTextDocumentParams, TextDocumentItem};

    use super::super::outbox::Outbox;
    use super::super::server::Mailbox;
    use super::*;

    /// No message makes the real server panic or spin, so these tests post such work themselves.
    fn with_open_document(test: impl AsyncFnOnce(Protocol, Url)) {
        let (mailbox, tasks) = Mailbox::new();
        let protocol = Protocol { mailbox: mailbox.clone() };
        let serve = move || Server::new(mailbox, Outbox::new().0).run(&tasks);
        amsel_analysis::spawn_with_large_stack("server", serve).unwrap();
        let uri = Url::parse("untitled:1").unwrap();
        let text_document = TextDocumentItem::new(uri.clone(), "vhdl".into(), 1, "-- one".into());
        tokio::runtime::Builder::new_current_thread().enable_time().build().unwrap().block_on(
            async {
                protocol.did_open(DidOpenTextDocumentParams { text_document }).await;
                test(protocol, uri).await;
            },
        );
    }

    #[test]
    fn a_panic_costs_only_its_own_request() {
        with_open_document(async |protocol, uri| {
            let in_task = protocol.ask::<()>(|_, _| panic!("in a task")).await;
            assert_eq!(in_task.unwrap_err().code, ErrorCode::InternalError);
            let in_feature = protocol.read::<()>(uri.clone(), |_| panic!("in a feature")).await;
            assert!(in_feature.unwrap_err().message.ends_with("in a feature"));
            assert_eq!(protocol.read(uri, |view| Ok(view.source.text.len())).await, Ok(Some(6)));
        });
    }

    #[test]
    fn only_a_change_of_its_own_file_fails_a_request() {
        with_open_document(async |protocol, uri| {
            for is_changed in [false, true] {
                let (mailbox, own, is_first) =
                    (protocol.mailbox.clone(), uri.clone(), Cell::new(true));
                let overtaken = protocol.read(uri.clone(), move |_| {
                    let text = if is_changed { "-- two" } else { "-- one" };
                    let item = TextDocumentItem::new(own.clone(), "vhdl".into(), 2, text.into());
                    mailbox.post(|server| server.open(item));
                    if is_first.replace(false) { Err(Cancelled) } else { Ok(()) }
                });
                assert_eq!(
                    overtaken.await,
                    if is_changed { Err(Error::content_modified()) } else { Ok(Some(())) }
                );
            }
        });
    }

    #[test]
    fn the_work_of_a_request_ends_with_its_cancellation() {
        with_open_document(async |protocol, uri| {
            let ((started, has_started), (resume, is_resumed), (ended, has_ended)) =
                (channel(), channel(), channel());
            let mut request = Box::pin(protocol.read(uri, move |view| {
                started.send(()).unwrap();
                is_resumed.recv().unwrap();
                ended.send(view.snapshot.find_symbols("")).unwrap();
                Ok(())
            }));
            assert!(tokio::time::timeout(Duration::ZERO, &mut request).await.is_err());
            has_started.recv().unwrap();
            drop(request);
            resume.send(()).unwrap();
            assert_eq!(has_ended.recv().unwrap(), Err(Cancelled));
        });
    }
}
