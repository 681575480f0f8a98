//! What only elaboration can say about the source: what wires became and through which converters,
//! and the timesteps of data-flow ports.

use std::collections::{BTreeMap, BTreeSet};

use amsel_analysis::hir::{Class, DeclId, Mode, TypeId};
use amsel_analysis::{Design, Span};
use amsel_sim::{SampledPort, Simulation, Wire, WireView};
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::FileIndex;
use crate::problem::Place;

/// A generate statement can make any number of instances that all differ.
const MOST_VARIANTS: usize = 12;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub(crate) enum Topic {
    /// That of a wire, at its declaration.
    Net,
    /// A view of a wire, written or implied.
    View,
    /// That of a data-flow port, at its declaration.
    Timestep,
}

/// What holds for a place in some of its instances.
#[derive(Serialize, Deserialize)]
pub(crate) struct Insight<F = FileIndex> {
    pub(crate) topic: Topic,
    pub(crate) place: Place<F>,
    /// With names in backticks.
    pub(crate) text: String,
    /// The object's name in the first of those instances, and their number.
    pub(crate) instance: String,
    pub(crate) count: usize,
    /// The names in their entities' declarations.
    pub(crate) converters: Vec<Place<F>>,
}

impl<F> Insight<F> {
    pub(crate) fn moved<G>(
        self,
        mut to: impl FnMut(&Place<F>) -> Option<Place<G>>,
    ) -> Option<Insight<G>> {
        let Insight { topic, place, text, instance, count, converters } = self;
        let converters = converters.iter().filter_map(&mut to).collect();
        Some(Insight { topic, place: to(&place)?, text, instance, count, converters })
    }
}

type Found = Insight<amsel_analysis::FileId>;

pub(super) fn gather(design: &Design, simulation: &Simulation) -> Vec<Found> {
    let mut gatherer = Gatherer { design, places: FxHashMap::default() };
    gatherer.add_wires(&simulation.wires());
    simulation.sampled_ports().iter().for_each(|port| gatherer.add_port(port));
    gatherer.places.into_values().flatten().collect()
}

struct Gatherer<'a> {
    design: &'a Design,
    places: FxHashMap<(Span, Topic), Vec<Found>>,
}

impl Gatherer<'_> {
    fn add(&mut self, topic: Topic, span: Span, instance: &str, text: String, entities: &[DeclId]) {
        let place = |span: Span| Place { file: span.file, range: span.range.into() };
        let variants = self.places.entry((span, topic)).or_default();
        if let Some(same) = variants.iter_mut().find(|it| it.text == text) {
            same.count += 1;
        } else if variants.len() < MOST_VARIANTS {
            let converters = entities
                .iter()
                .map(|&it| place(self.design.span(self.design.decl(it).loc)))
                .collect();
            variants.push(Insight {
                topic,
                place: place(span),
                text,
                instance: instance.into(),
                count: 1,
                converters,
            });
        }
    }

    fn add_port(
        &mut self,
        SampledPort { name, declaration, timestep, rate, delay, .. }: &SampledPort,
    ) {
        let rate = (*rate != 1).then(|| format!(", rate {rate}"));
        let delay = (*delay != 0).then(|| format!(", delay {delay}"));
        let text =
            format!("timestep {timestep}{}", String::from_iter(rate.into_iter().chain(delay)));
        self.add(Topic::Timestep, *declaration, name, text, &[]);
    }

    fn add_wires(&mut self, wires: &[Wire]) {
        let mut of_nets: FxHashMap<usize, Vec<DeclId>> = FxHashMap::default();
        for wire in wires {
            for converter in wire.views.iter().flat_map(|view| &view.converters) {
                let first = wire.scalars.get(converter.scalars.start);
                first
                    .into_iter()
                    .for_each(|it| of_nets.entry(it.net).or_default().push(converter.entity));
            }
        }
        let of_nets: FxHashMap<_, _> = of_nets
            .into_iter()
            .map(|(net, all)| (net, tally(all.into_iter().map(|it| (it, 1)))))
            .collect();
        for wire in wires {
            let nets = BTreeSet::from_iter(wire.scalars.iter().map(|it| it.net));
            let converters =
                tally(nets.iter().filter_map(|net| of_nets.get(net)).flatten().copied());
            let text = match converters.is_empty() {
                true => self.became(wire),
                false => format!("{} with {}", self.became(wire), self.listed(&converters)),
            };
            self.add(Topic::Net, wire.declaration, &wire.name, text, &[]);
            wire.views.iter().for_each(|view| self.add_view(wire, view));
        }
    }

    fn add_view(&mut self, wire: &Wire, view: &WireView) {
        let converters = tally(view.converters.iter().map(|it| (it.entity, 1)));
        let verb = match (view.class, view.mode) {
            (Class::Terminal, _) | (_, Mode::Inout) => "joins",
            (_, Mode::In) => "reads",
            _ => "drives",
        };
        let text = match converters.is_empty() {
            true => format!("{verb} its net directly"),
            false => format!("{verb} its net through {}", self.listed(&converters)),
        };
        let entities = Vec::from_iter(converters.iter().map(|it| it.0));
        for &place in &view.places {
            self.add(Topic::View, place, &wire.name, text.clone(), &entities);
        }
    }

    /// Such as ``terminal `electrical` ``, with the first element of each kind if they differ.
    fn became(&self, wire: &Wire) -> String {
        let mut kinds: Vec<(String, &str, usize)> = Vec::new();
        for scalar in &wire.scalars {
            let kind = scalar.became.map_or("unused".into(), |(class, ty)| self.kind(class, ty));
            match kinds.iter_mut().find(|it| it.0 == kind) {
                Some((.., count)) => *count += 1,
                None => kinds.push((kind, &scalar.selector, 1)),
            }
        }
        let part = |(kind, first, count): &(String, &str, usize)| match (kinds.len(), count) {
            (1, _) => kind.clone(),
            (_, 1) => format!("{kind} at `{first}`"),
            _ => format!("{kind} at `{first}` and {} more", count - 1),
        };
        if kinds.is_empty() {
            "unused".into()
        } else {
            Vec::from_iter(kinds.iter().map(part)).join(", ")
        }
    }

    fn kind(&self, class: Class, ty: TypeId) -> String {
        let class = match class {
            Class::Terminal => "terminal",
            Class::Quantity => "quantity",
            _ => "signal",
        };
        format!("{class} `{}`", self.design.ty(ty).name)
    }

    fn listed(&self, converters: &[(DeclId, usize)]) -> String {
        let counted = |&(entity, count): &(DeclId, usize)| match count {
            1 => format!("`{}`", self.design.decl(entity).name),
            _ => format!("{count} × `{}`", self.design.decl(entity).name),
        };
        Vec::from_iter(converters.iter().map(counted)).join(", ")
    }
}

fn tally(counts: impl Iterator<Item = (DeclId, usize)>) -> Vec<(DeclId, usize)> {
    let mut sums = BTreeMap::new();
    counts.for_each(|(entity, count)| *sums.entry(entity).or_default() += count);
    sums.into_iter().collect()
}
