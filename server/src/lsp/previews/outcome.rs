//! What the editor is told of a run, and what it keeps.

use std::sync::Arc;

use amsel_analysis::Severity;
use amsel_sim::Time;
use serde_json::{Value, json};
use tower_lsp::lsp_types::{Location, Url};

use crate::plot::{Figure, Sweep};
use crate::preview::{FileIndex, Insight, Origin, Remark, Reply};
use crate::problem::{Place, Problem, Source};
use crate::simulation::time;

/// What a notification says of a run whatever its outcome.
#[derive(Clone)]
pub(in crate::lsp) struct Subject {
    pub(super) uri: Url,
    pub(super) version: Option<i32>,
    pub(in crate::lsp) top: String,
    pub(in crate::lsp) name: Place,
    pub(super) sweep: Sweep,
}

/// What stays in the editor of a finished run.
pub(in crate::lsp) struct Preview {
    pub(in crate::lsp) subject: Subject,
    status: &'static str,
    /// How the run went, in a few words.
    pub(in crate::lsp) summary: String,
    pub(in crate::lsp) failure: Option<String>,
    pub(in crate::lsp) chosen_stop: Option<Time>,
    pub(in crate::lsp) problems: Vec<Problem>,
    pub(in crate::lsp) sparklines: Vec<Remark<Arc<Source>>>,
    pub(in crate::lsp) quiescent_values: Vec<Remark<Arc<Source>>>,
    pub(in crate::lsp) insights: Vec<Insight<Arc<Source>>>,
    figure: Option<Figure>,
    origins: Vec<(Origin, Option<Place>)>,
    transcript: Vec<String>,
}

impl Preview {
    /// `sources` are the files of the request that `reply` answers.
    pub(super) fn new(subject: Subject, sources: &[Arc<Source>], reply: Reply) -> Preview {
        let added =
            Vec::from_iter(reply.files.iter().map(|(path, text)| Source::new(path, text.clone())));
        let resolve = |place: &Place<FileIndex>| {
            let file = match place.file {
                FileIndex::Sent(index) => sources.get(index)?,
                FileIndex::Added(index) => added.get(index)?,
            };
            Some(Place { file: file.clone(), range: place.range.clone() })
        };
        let remarks = |remarks: Vec<Remark>| {
            let resolved = |Remark { declaration, name, text, brief }| {
                Some(Remark { declaration: resolve(&declaration)?, name, text, brief })
            };
            remarks.into_iter().filter_map(resolved).collect()
        };
        let origin = |origin: Origin| {
            let place = origin.declaration.as_ref().and_then(resolve);
            (origin, place)
        };
        Preview {
            status: if reply.failure.is_some() { "failed" } else { "done" },
            summary: subject.summary(&reply),
            chosen_stop: reply.chosen_stop().filter(|_| subject.sweep == Sweep::Transient),
            problems: reply.problems.iter().filter_map(|problem| problem.moved(resolve)).collect(),
            sparklines: remarks(reply.sparklines),
            quiescent_values: remarks(reply.quiescent_values),
            insights: reply.insights.into_iter().filter_map(|it| it.moved(resolve)).collect(),
            figure: reply.figure,
            origins: reply.origins.into_iter().map(origin).collect(),
            transcript: reply.transcript,
            failure: reply.failure,
            subject,
        }
    }

    pub(super) fn cancelled(subject: Subject) -> Preview {
        let empty = Preview::new(subject, &[], Reply::default());
        Preview { status: "cancelled", summary: "preview cancelled".into(), ..empty }
    }

    pub(super) fn notification(&self, mut locate: impl FnMut(&Place) -> Option<Location>) -> Value {
        let traces = self.figure.iter().flat_map(|figure| &figure.traces);
        let traces = traces.zip(&self.origins).map(|(trace, (origin, place))| {
            let mut json = trace.to_json();
            json["object"] = json!(origin.object);
            json["class"] = json!(origin.class);
            json["part"] = json!(origin.part);
            json["thinned"] = json!(trace.thinned);
            json["location"] = json!(place.as_ref().and_then(&mut locate));
            json
        });
        let Subject { uri, version, top, sweep, .. } = &self.subject;
        let mut json = json!({
            "uri": uri,
            "version": version,
            "top": top,
            "status": self.status,
            "message": self.failure,
            "summary": self.summary,
            "analysis": sweep,
            "x": { "name": sweep.x_name(), "unit": sweep.x_unit() },
            "leftOut": self.figure.as_ref().map_or(0, |figure| figure.left_out),
            "chosenStop": self.chosen_stop.map(Time::seconds),
            "output": self.transcript,
        });
        json["traces"] = traces.collect();
        json
    }
}

impl Reply {
    /// Stands in for the reply of a run that gave none, with a diagnostic on the top's `name`.
    pub(super) fn aborted(code: &str, why: String, name: &Place) -> Reply {
        let place = Place { file: FileIndex::Sent(0), range: name.range.clone() };
        let problems = vec![Problem::new(Severity::Error, code, place, &why)];
        Reply { failure: Some(why), problems, ..Reply::default() }
    }
}

impl Subject {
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
