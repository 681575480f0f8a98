//! The terminal's view of a running design: its reports, a progress bar, and Ctrl-C.

use std::io::{self, IsTerminal};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use amsel_sim::{Monitor, Report, ReportSeverity, Time};
use indicatif::{ProgressBar, ProgressStyle};
use serde_json::json;

use super::console::Console;
use super::{human, interrupt, json};
use crate::plot::number;
use crate::problem::Sources;

/// A shorter run shows no bar.
const PATIENCE: Duration = Duration::from_millis(500);
const BAR_STEPS: f64 = 1000.0;

pub(super) struct Watcher<'a, 'db> {
    console: &'a mut Console,
    sources: &'a mut Sources<'db>,
    /// Reports of severity error or failure.
    pub(super) errors: usize,
    interrupted: Arc<AtomicBool>,
    /// When the bar is due, on a terminal.
    bar_due: Option<Instant>,
    bar: Option<ProgressBar>,
}

impl<'a, 'db> Watcher<'a, 'db> {
    /// From here on, the first Ctrl-C ends the run in good order, and the second at once.
    pub(super) fn new(console: &'a mut Console, sources: &'a mut Sources<'db>) -> Self {
        let interrupted = interrupt::stop_or_quit();
        let bar_due = io::stderr().is_terminal().then(|| Instant::now() + PATIENCE);
        Watcher { console, sources, errors: 0, interrupted, bar_due, bar: None }
    }

    pub(super) fn was_interrupted(&self) -> bool {
        self.interrupted.load(Ordering::Relaxed)
    }

    /// Takes the bar off the screen, to come back when the design has been quiet for a while.
    pub(super) fn hide_bar(&mut self) {
        if let Some(bar) = self.bar.take() {
            bar.finish_and_clear();
            self.bar_due = Some(Instant::now() + PATIENCE);
        }
    }
}

impl Monitor for Watcher<'_, '_> {
    fn report(&mut self, report: Report) {
        self.hide_bar();
        self.errors += usize::from(report.severity >= ReportSeverity::Error);
        let (place, console) = (self.sources.place(report.span), &mut *self.console);
        match console.is_json() {
            true => console.line(json::report(&report, &place, &console.names)),
            false => {
                console.line(human::report(&report, &place, &console.names, console.stdout_colours))
            }
        }
    }

    fn output(&mut self, line: &str) {
        self.hide_bar();
        match self.console.is_json() {
            true => self.console.line(json!({ "kind": "output", "message": line })),
            false => self.console.line(human::inert(line)),
        }
    }

    fn progress(&mut self, now: Time, fraction: Option<f64>) -> bool {
        self.console.flush();
        if self.bar_due.is_some_and(|due| due <= Instant::now()) {
            let bar = self.bar.get_or_insert_with(|| {
                let template = match fraction {
                    Some(_) => "{wide_bar} {percent:>3}%  {msg:>10} ",
                    None => "{spinner} {msg}, with no end in sight: Ctrl-C or --stop ends the run",
                };
                let style = ProgressStyle::with_template(template)
                    .unwrap_or_else(|_| ProgressStyle::default_bar());
                ProgressBar::new(BAR_STEPS as u64).with_style(style)
            });
            bar.set_position((fraction.unwrap_or_default() * BAR_STEPS) as u64);
            bar.set_message(number::with_unit(now.seconds(), "s", 4));
        }
        !self.was_interrupted() && !self.console.is_broken()
    }
}
