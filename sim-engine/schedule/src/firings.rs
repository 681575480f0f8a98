//! Orders the firings of one period, each as early as its tokens and its timing allow.

use std::{cmp::Reverse, collections::BinaryHeap};

use crate::{Fault, Graph, Timing, stamp};

/// A time from the start of the period, and a phase within that time.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Moment {
    pub time: u64,
    pub phase: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Firing {
    pub actor: usize,
    /// The time that it stands for, from the start of the period.
    pub stamp: u64,
    /// When it can be carried out.
    pub release: Moment,
}

impl Firing {
    pub fn is_late(&self) -> bool {
        self.release.time > self.stamp
    }
}

/// A period, played as far as it goes.
pub(crate) struct Play {
    pub(crate) firings: Vec<Firing>,
    pub(crate) fired: Vec<u64>,
    pub(crate) tokens: Vec<u64>,
}

impl Graph {
    /// The firings in the order of their releases. `counts` are the graph's repetitions.
    pub fn schedule(&self, counts: &[u64], period: u64) -> Result<Vec<Firing>, Fault> {
        let play = self.play(counts, period);
        self.fault_in(&play, counts, period).map_or(Ok(play.firings), Err)
    }

    pub(crate) fn play(&self, counts: &[u64], period: u64) -> Play {
        let (outputs, inputs) = (self.edges_by(|edge| edge.from), self.edges_by(|edge| edge.to));
        let mut play = Play {
            firings: Vec::new(),
            fired: vec![0; self.actors.len()],
            tokens: self.edges.iter().map(|edge| edge.delay).collect(),
        };
        let (mut ready, mut is_ready) = (BinaryHeap::new(), vec![false; self.actors.len()]);
        let (mut now, mut candidates) = (Moment::default(), Vec::from_iter(0..self.actors.len()));
        loop {
            for actor in candidates.drain(..) {
                let has_tokens = |&edge: &usize| play.tokens[edge] >= self.edges[edge].consumed;
                if is_ready[actor]
                    || play.fired[actor] == counts[actor]
                    || !inputs[actor].iter().all(has_tokens)
                {
                    continue;
                }
                let time = stamp(period, play.fired[actor], counts[actor]);
                let earliest = match self.actors[actor] {
                    Timing::Free => now,
                    Timing::NotEarly => Moment { time, phase: 0 },
                    Timing::Punctual { phase } => Moment { time, phase },
                };
                is_ready[actor] = true;
                ready.push(Reverse((earliest.max(now), time, actor)));
            }

            let Some(Reverse((release, stamp, actor))) = ready.pop() else { return play };
            (now, is_ready[actor]) = (release, false);
            play.firings.push(Firing { actor, stamp, release });
            play.fired[actor] += 1;
            for &edge in &inputs[actor] {
                play.tokens[edge] -= self.edges[edge].consumed;
            }
            for &edge in &outputs[actor] {
                play.tokens[edge] += self.edges[edge].produced;
                candidates.push(self.edges[edge].to);
            }
            candidates.push(actor);
        }
    }
}
