//! The instances, blocks and generate bodies that were elaborated, with the wires and views in each.

use amsel_analysis::{ConfigurationId, Span};
use amsel_sim::{Block, PathStep, Wire};
use rustc_hash::FxHashMap;

use super::layout::holds;
use super::nets::{ViewId, WireId};

#[derive(Default)]
pub(super) struct Hierarchy {
    /// By the span of the label: one for each iteration of a `for` generate, and else one.
    children: FxHashMap<Span, Vec<Hierarchy>>,
    /// The image of the generate parameter.
    pub(super) index: Option<String>,
    /// For an instance that is bound, the configuration in force around its statement.
    pub(super) bound_within: Option<Option<ConfigurationId>>,
    /// By the span of the declared name.
    pub(super) wires: FxHashMap<Span, WireId>,
    /// All but the actuals of wire ports.
    pub(super) views: Vec<ViewId>,
}

impl Hierarchy {
    pub(super) fn new(blocks: &[Block], wires: &[Wire]) -> Hierarchy {
        let mut top = Hierarchy::default();
        let mut known = FxHashMap::default();
        for block in blocks {
            top.at(&block.path, &mut known).bound_within = block.bound_within;
        }
        for (id, wire) in wires.iter().enumerate().map(|(id, wire)| (WireId(id), wire)) {
            top.at(&wire.path, &mut known).wires.insert(wire.declaration, id);
            for (index, view) in wire.views.iter().enumerate().filter(|(_, it)| !it.is_actual) {
                top.at(&view.path, &mut known).views.push(ViewId { wire: id, index });
            }
        }
        top
    }

    /// `known` numbers the regions from 1, by the number of the parent and the step from it. It also
    /// has the place of each among the iterations of its label.
    fn at<'a>(
        &mut self,
        path: &'a [PathStep],
        known: &mut FxHashMap<(usize, &'a PathStep), (usize, usize)>,
    ) -> &mut Hierarchy {
        let mut number = 0;
        path.iter().fold(self, |parent, step| {
            let (iterations, next) =
                (parent.children.entry(step.label).or_default(), known.len() + 1);
            let position;
            (number, position) = *known.entry((number, step)).or_insert_with(|| {
                iterations.push(Hierarchy { index: step.index.clone(), ..Hierarchy::default() });
                (next, iterations.len() - 1)
            });
            &mut iterations[position]
        })
    }

    pub(super) fn below(&self, label: Span) -> &[Hierarchy] {
        self.children.get(&label).map_or(&[], Vec::as_slice)
    }

    pub(super) fn find<'a>(&self, path: impl IntoIterator<Item = &'a PathStep>) -> Option<&Self> {
        path.into_iter().try_fold(self, |parent, step| {
            parent.below(step.label).iter().find(|it| it.index == step.index)
        })
    }

    /// Whether anything here comes from a stretch of text, which tells the branch of a generate.
    pub(super) fn comes_from(&self, text: Span, place_of: impl Fn(ViewId) -> Span) -> bool {
        let labels = self.children.keys().chain(self.wires.keys()).copied();
        labels.chain(self.views.iter().map(|&it| place_of(it))).any(|it| holds(text, it))
    }
}
