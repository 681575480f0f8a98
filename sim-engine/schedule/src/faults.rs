//! Says why a graph has no schedule, and finds the smallest delay that gives it one.

use crate::{Firing, Graph, Timing, firings::Play};

/// Each edge that is tried for a remedy costs some plays of the period.
const MOST_TRIED_EDGES: usize = 8;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Fault {
    /// Each actor on a loop waits for the one before it. The edges are in the order of the flow.
    Deadlock { edges: Vec<usize>, remedy: Remedy },
    /// A punctual actor gets its tokens only after its time stamp.
    Late { firing: Firing, remedy: Remedy },
}

/// So much more delay on this edge mends the fault, and no less does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Remedy {
    pub extra_delay: u64,
    pub edge: usize,
}

impl Graph {
    pub(crate) fn fault_in(&self, play: &Play, counts: &[u64], period: u64) -> Option<Fault> {
        if let Some(stuck) = (0..counts.len()).find(|&actor| play.fired[actor] < counts[actor]) {
            let edges = self.starving_loop(stuck, play);
            let remedy = self.unblock(&edges, counts, period);
            return Some(Fault::Deadlock { edges, remedy });
        }
        let is_punctual = |actor: usize| matches!(self.actors[actor], Timing::Punctual { .. });
        let late = play.firings.iter().filter(|it| it.is_late() && is_punctual(it.actor));
        let firing = *late.min_by_key(|firing| firing.release)?;
        Some(Fault::Late { firing, remedy: self.hasten(firing.actor, counts, period)? })
    }

    /// Walks against the flow along edges that lack tokens. Their sources are stuck too, since an
    /// actor that has finished has produced all that the period needs.
    fn starving_loop(&self, mut actor: usize, play: &Play) -> Vec<usize> {
        let inputs = self.edges_by(|edge| edge.to);
        let (mut path, mut position) = (Vec::new(), vec![None; self.actors.len()]);
        while position[actor].is_none() {
            position[actor] = Some(path.len());
            let is_short = |&&edge: &&usize| play.tokens[edge] < self.edges[edge].consumed;
            let Some(&edge) = inputs[actor].iter().find(is_short) else { break };
            path.push(edge);
            actor = self.edges[edge].from;
        }
        path.drain(position[actor].unwrap_or(0)..).rev().collect()
    }

    /// Prefers a delay that frees the whole graph to one that frees only this loop.
    fn unblock(&self, edges: &[usize], counts: &[u64], period: u64) -> Remedy {
        let best_in = |graph: &Graph, tried: &[usize]| {
            let remedy = |&edge| graph.remedy(edge, counts, period, |play| play.fired == counts);
            tried.iter().take(MOST_TRIED_EDGES).filter_map(remedy).min()
        };
        best_in(self, edges).unwrap_or_else(|| {
            let on_loop = edges.iter().map(|&edge| self.edges[edge]).collect();
            let alone = Graph { actors: self.actors.clone(), edges: on_loop };
            let remedy = best_in(&alone, &Vec::from_iter(0..edges.len()));
            let Remedy { extra_delay, edge } = remedy.unwrap_or(Remedy { extra_delay: 1, edge: 0 });
            Remedy { extra_delay, edge: edges[edge] }
        })
    }

    /// The delay for an input that makes `actor` late even when its other inputs are in time.
    fn hasten(&self, actor: usize, counts: &[u64], period: u64) -> Option<Remedy> {
        let is_in_time =
            |play: &Play| !play.firings.iter().any(|it| it.actor == actor && it.is_late());
        self.edges_by(|edge| edge.to)[actor].iter().find_map(|&edge| {
            let mut alone = self.clone();
            for other in &mut alone.edges {
                if other.to == actor && other.delay_key != self.edges[edge].delay_key {
                    other.delay += counts[actor] * other.consumed;
                }
            }
            alone.remedy(edge, counts, period, is_in_time).filter(|it| it.extra_delay > 0)
        })
    }

    fn remedy(
        &self,
        edge: usize,
        counts: &[u64],
        period: u64,
        is_mended: impl Fn(&Play) -> bool,
    ) -> Option<Remedy> {
        let mends = |extra_delay| {
            let mut graph = self.clone();
            let key = self.edges[edge].delay_key;
            let alike = graph.edges.iter_mut().filter(|other| other.delay_key == key);
            alike.for_each(|other| other.delay += extra_delay);
            is_mended(&graph.play(counts, period))
        };
        // With the tokens of a whole period, an edge holds nothing back.
        let (mut low, mut high) = (0, counts[self.edges[edge].to] * self.edges[edge].consumed);
        if !mends(high) {
            return None;
        }
        while low < high {
            let middle = low.midpoint(high);
            if mends(middle) { high = middle } else { low = middle + 1 }
        }
        Some(Remedy { extra_delay: high, edge })
    }
}
