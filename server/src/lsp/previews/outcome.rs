//! What the editor is told of a run, and what it keeps.

use std::sync::Arc;

use amsel_analysis::Severity;
use amsel_sim::Time;
use serde_json::{Value, json};
use tower_lsp::lsp_types::Url;

use crate::plot::{Sweep, Trace};
use crate::preview::{self, FileIndex, Reply};
use crate::problem::{Place, Problem, Source};
use crate::simulation::time;

/// What a notification says of a run whatever its outcome.
pub(super) struct Subject {
    pub(super) uri: Url,
    pub(super) version: Option<i32>,
    pub(super) top: String,
    pub(super) name: Place,
    pub(super) sweep: Sweep,
}

/// What stays in the editor of a finished run.
pub(in crate::lsp) struct Preview {
    pub(in crate::lsp) top: String,
    pub(in crate::lsp) name: Place,
    /// How the run went, in a few words.
    pub(in crate::lsp) summary: String,
    pub(in crate::lsp) failure: Option<String>,
    pub(in crate::lsp) chosen_stop: Option<Time>,
    pub(in crate::lsp) problems: Vec<Problem>,
    /// Each with its object's declaration and name.
    pub(in crate::lsp) sparklines: Vec<(Place, String, String)>,
}

impl Preview {
    /// `sources` are the files of the request that `reply` answers.
    pub(super) fn new(subject: &Subject, sources: &[Arc<Source>], reply: Reply) -> Preview {
        let resolve = |place: &Place<FileIndex>| {
            Some(Place { file: sources.get(place.file.0)?.clone(), range: place.range.clone() })
        };
        let sparkline = |it: &preview::Sparkline| {
            Some((resolve(&it.declaration)?, it.name.clone(), it.text.clone()))
        };
        Preview {
            top: subject.top.clone(),
            name: subject.name.clone(),
            summary: subject.summary(&reply),
            chosen_stop: reply.chosen_stop().filter(|_| subject.sweep == Sweep::Transient),
            problems: reply.problems.iter().filter_map(|problem| problem.moved(resolve)).collect(),
            sparklines: reply.sparklines.iter().filter_map(sparkline).collect(),
            failure: reply.failure,
        }
    }
}

impl Reply {
    /// Stands in for the reply of a run that gave none, with a diagnostic on the top's `name`.
    pub(super) fn aborted(code: &str, why: String, name: &Place) -> Reply {
        let place = Place { file: FileIndex(0), range: name.range.clone() };
        let problems = vec![Problem::new(Severity::Error, code, place, &why)];
        Reply { failure: Some(why), problems, ..Reply::default() }
    }
}

impl Subject {
    pub(super) fn notification(&self, status: &str, reply: &Reply) -> Value {
        let traces = reply.figure.iter().flat_map(|figure| &figure.traces);
        json!({
            "uri": self.uri,
            "version": self.version,
            "top": self.top,
            "status": status,
            "analysis": self.sweep,
            "x": { "name": self.sweep.x_name(), "unit": self.sweep.x_unit() },
            "traces": traces.map(Trace::to_json).collect::<Value>(),
            "leftOut": reply.figure.as_ref().map_or(0, |figure| figure.left_out),
            "chosenStop": reply.chosen_stop().map(Time::seconds),
            "message": reply.failure,
            "output": reply.transcript,
        })
    }

    fn summary(&self, reply: &Reply) -> String {
        match (self.sweep, &reply.failure) {
            (Sweep::Transient, Some(_)) if reply.end > 0 => {
                format!("preview failed at {}", time::rounded(reply.end()))
            }
            (_, Some(_)) => "preview failed".into(),
            (Sweep::Transient, None) if reply.chosen_stop.is_some() => {
                format!("previewed to {} (chosen from the design)", reply.end())
            }
            (Sweep::Transient, None) => format!("previewed to {}", reply.end()),
            (Sweep::QuiescentPoint, None) => "previewed at the quiescent point".into(),
            (Sweep::Ac, None) => "previewed: small-signal magnitudes".into(),
            (Sweep::Noise, None) => "previewed: noise densities".into(),
        }
    }
}
