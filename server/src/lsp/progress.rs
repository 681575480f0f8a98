//! Shows the editor work that takes long. What is over in a moment is never announced.

use std::sync::atomic::{AtomicU64, Ordering};
use std::time::Duration;

use tokio::sync::mpsc::{UnboundedReceiver, UnboundedSender, unbounded_channel};
use tower_lsp::Client;
use tower_lsp::lsp_types::notification::Progress as Notification;
use tower_lsp::lsp_types::request::WorkDoneProgressCreate;
use tower_lsp::lsp_types::{
    ProgressParams, ProgressParamsValue, ProgressToken, WorkDoneProgress, WorkDoneProgressBegin,
    WorkDoneProgressCreateParams, WorkDoneProgressReport,
};

const MOMENT: Duration = Duration::from_millis(400);

/// Work under way. Dropping it tells the editor that the work is over.
pub(super) struct Progress {
    pub(super) token: ProgressToken,
    reports: UnboundedSender<WorkDoneProgressReport>,
}

/// The other end of a [`Progress`].
pub(super) struct Display {
    token: ProgressToken,
    begin: WorkDoneProgressBegin,
    reports: UnboundedReceiver<WorkDoneProgressReport>,
}

impl Progress {
    pub(super) fn new(begin: WorkDoneProgressBegin) -> (Progress, Display) {
        static COUNT: AtomicU64 = AtomicU64::new(0);
        let token =
            ProgressToken::String(format!("amsel/{}", COUNT.fetch_add(1, Ordering::Relaxed)));
        let (sender, reports) = unbounded_channel();
        (Progress { token: token.clone(), reports: sender }, Display { token, begin, reports })
    }

    pub(super) fn files_done(&self, done: usize, all: usize) {
        let report = WorkDoneProgressReport {
            message: Some(format!("{done} of {all} files")),
            percentage: Some((done * 100 / all.max(1)) as u32),
            cancellable: None,
        };
        // Nobody listens if the client shows no progress.
        self.reports.send(report).ok();
    }
}

impl Display {
    pub(super) async fn show(self, client: Client) {
        let Display { token, begin, mut reports } = self;
        let until_over = async { while reports.recv().await.is_some() {} };
        if tokio::time::timeout(MOMENT, until_over).await.is_ok() {
            return;
        }
        let create = WorkDoneProgressCreateParams { token: token.clone() };
        if client.send_request::<WorkDoneProgressCreate>(create).await.is_err() {
            return;
        }
        let send = |step| {
            let value = ProgressParamsValue::WorkDone(step);
            client.send_notification::<Notification>(ProgressParams { token: token.clone(), value })
        };
        send(WorkDoneProgress::Begin(begin)).await;
        while let Some(report) = reports.recv().await {
            send(WorkDoneProgress::Report(report)).await;
        }
        send(WorkDoneProgress::End(Default::default())).await;
    }
}
