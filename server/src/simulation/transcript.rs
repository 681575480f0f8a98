//! Gathers a run's reports where nobody watches it, so that failed assertions become diagnostics.

use amsel_analysis::{Severity, Span};
use amsel_sim::{Monitor, Report, ReportSeverity, Time};
use rustc_hash::FxHashMap;

use crate::problem::{Problem, Sources};

const MOST_LINES: usize = 200;
const LONGEST_LINE: usize = 1000;

#[derive(Default)]
pub(crate) struct Transcript {
    /// The first lines that the design reported or printed.
    pub(crate) lines: Vec<String>,
    /// For each statement, the first of its worst reports, and how often it has reported.
    complaints: FxHashMap<Span, (Report, u64)>,
}

pub(crate) fn severity_name(severity: ReportSeverity) -> &'static str {
    match severity {
        ReportSeverity::Note => "note",
        ReportSeverity::Warning => "warning",
        ReportSeverity::Error => "error",
        ReportSeverity::Failure => "failure",
    }
}

/// When and where a report was made, as in `at 1.5ms in dut.adc`.
pub(crate) fn circumstances(report: &Report) -> String {
    match report.instance.as_str() {
        "" => format!("at {}", report.time),
        instance => format!("at {} in {instance}", report.time),
    }
}

fn clipped(text: &str) -> &str {
    &text[..text.floor_char_boundary(LONGEST_LINE)]
}

impl Transcript {
    pub(crate) fn problems(&self, sources: &mut Sources) -> Vec<Problem> {
        let mut complaints: Vec<_> = self.complaints.values().collect();
        complaints
            .sort_by_key(|(report, _)| (report.time, report.span.file, report.span.range.start()));
        let problem = |(report, count): &(Report, u64)| {
            let severity = match report.severity {
                ReportSeverity::Warning => Severity::Warning,
                _ => Severity::Error,
            };
            let again = if *count > 1 { format!(", {count} times in all") } else { String::new() };
            let message =
                format!("{} ({}{again})", clipped(&report.message), circumstances(report));
            Problem::new(severity, "assertion", sources.place(report.span), message)
        };
        complaints.into_iter().map(problem).collect()
    }
}

impl Monitor for Transcript {
    fn report(&mut self, report: Report) {
        if self.lines.len() < MOST_LINES {
            let severity = severity_name(report.severity);
            self.output(&format!("{severity} {}: {}", circumstances(&report), report.message));
        }
        if report.severity > ReportSeverity::Note {
            let (worst, count) =
                self.complaints.entry(report.span).or_insert_with(|| (report.clone(), 0));
            *count += 1;
            if report.severity > worst.severity {
                *worst = report;
            }
        }
    }

    fn output(&mut self, line: &str) {
        if self.lines.len() < MOST_LINES {
            self.lines.push(clipped(line).to_owned());
        }
    }

    fn progress(&mut self, _: Time, _: Option<f64>) -> bool {
        true
    }
}
