//! What elaboration has settled about the names of a file, put together over tops and instances.

use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::Arc;

use amsel_analysis::Span;

use super::View;
use crate::lsp::drift::Drift;
use crate::preview::{Insight, Topic};
use crate::problem::{Place, Source};

const MOST_IN_HINT: usize = 3;
const MOST_IN_HOVER: usize = 12;

type Known = Insight<Arc<Source>>;

/// All that is known of one place.
pub(super) struct Findings<'a> {
    pub(super) topic: Topic,
    /// In the text as it is now.
    pub(super) range: Range<usize>,
    /// Those that say the same, each with its top.
    variants: Vec<Vec<(&'a str, &'a Known)>>,
}

pub(super) fn in_file<'a>(view: &'a View, source: &Arc<Source>) -> Vec<Findings<'a>> {
    let mut drift = Drift::to(source.clone());
    let mut places = BTreeMap::new();
    for preview in &view.elaborated {
        for insight in preview.insights.iter().filter(|it| it.place.file.path == source.path) {
            let Some(Place { range, .. }) = drift.follow(&insight.place) else { continue };
            let (topic, known) = (insight.topic, (preview.subject.top.as_str(), insight));
            let Findings { variants, .. } = places
                .entry((range.start, range.end, topic))
                .or_insert(Findings { topic, range, variants: Vec::new() });
            match variants.iter_mut().find(|it| it[0].1.text == insight.text) {
                Some(variant) => variant.push(known),
                None => variants.push(vec![known]),
            }
        }
    }
    places.into_values().collect()
}

pub(super) fn of_declaration(view: &View, name: Span) -> Vec<Findings<'_>> {
    let mut all = in_file(view, &view.source(name.file));
    all.retain(|it| it.topic != Topic::View && it.range == Range::from(name.range));
    all
}

pub(super) fn view_at(view: &View, offset: usize) -> Option<Findings<'_>> {
    let views = in_file(view, &view.source).into_iter().filter(|it| it.topic == Topic::View);
    views
        .filter(|it| (it.range.start..=it.range.end).contains(&offset))
        .min_by_key(|it| it.range.len())
}

impl Findings<'_> {
    /// Each text, with the instances that it holds for unless it holds for all.
    fn texts(&self) -> impl Iterator<Item = String> {
        let mut tops = self.variants.iter().flatten().map(|it| it.0);
        let first = tops.next();
        let has_one_top = tops.all(|top| Some(top) == first);
        self.variants.iter().map(move |variant| {
            let (top, Insight { text, instance, .. }) = variant[0];
            let name = if has_one_top {
                format!("`{instance}`")
            } else {
                format!("`{instance}` of `{top}`")
            };
            match (self.variants.len(), variant.iter().map(|it| it.1.count).sum::<usize>()) {
                (1, _) => text.clone(),
                (_, 1) => format!("{text} (in {name})"),
                (_, count) => format!("{text} (in {name} and {} more)", count - 1),
            }
        })
    }

    /// For a hover.
    pub(super) fn lines(&self) -> Vec<String> {
        let title = match self.topic {
            Topic::Net => "Net",
            Topic::View => "This view",
            Topic::Timestep => "Data flow",
        };
        self.texts().take(MOST_IN_HOVER).map(|text| format!("{title}: {text}")).collect()
    }

    /// For an inlay hint.
    pub(super) fn label(&self) -> String {
        let more = (self.variants.len() > MOST_IN_HINT).then(|| "…".to_owned());
        Vec::from_iter(self.texts().take(MOST_IN_HINT).chain(more)).join("; ").replace('`', "")
    }

    pub(super) fn converters(&self) -> impl Iterator<Item = &Place> {
        self.variants.iter().flatten().flat_map(|it| &it.1.converters)
    }
}
