//! The rate equations: along every edge, as many tokens are consumed in a period as are produced.

use std::collections::VecDeque;

use crate::Graph;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum RateError {
    /// Two paths from one actor reach another at different rates.
    Conflict {
        /// The edges of both paths. The first is the one that does not fit.
        edges: Vec<usize>,
        /// By the other edges, the ends of the first fire in this ratio: its source, its target.
        ratio: (u64, u64),
    },
    /// A period would have more firings than allowed.
    TooManyFirings,
}

fn gcd(a: u128, b: u128) -> u128 {
    if b == 0 { a } else { gcd(b, a % b) }
}

#[derive(Clone, Copy, PartialEq, Eq)]
struct Ratio(u64, u64);

impl Ratio {
    fn times(self, above: u64, below: u64) -> Result<Ratio, RateError> {
        let above = u128::from(self.0) * u128::from(above);
        let below = u128::from(self.1) * u128::from(below);
        let common = gcd(above, below);
        let narrow = |part: u128| (part / common).try_into().or(Err(RateError::TooManyFirings));
        Ok(Ratio(narrow(above)?, narrow(below)?))
    }
}

impl Graph {
    /// How often each actor fires in the shortest period.
    pub fn repetitions(&self, most_firings: u64) -> Result<Vec<u64>, RateError> {
        let (outputs, inputs) = (self.edges_by(|edge| edge.from), self.edges_by(|edge| edge.to));
        let mut ratios = vec![Ratio(1, 1); self.actors.len()];
        // The spanning tree: the edge by which each actor was reached.
        let mut reached_by = vec![None; self.actors.len()];
        let mut waiting: VecDeque<_> = (0..self.actors.len().min(1)).collect();
        while let Some(actor) = waiting.pop_front() {
            for &index in outputs[actor].iter().chain(&inputs[actor]) {
                let edge = self.edges[index];
                let (other, ratio) = match edge.from == actor {
                    true => (edge.to, ratios[actor].times(edge.produced, edge.consumed)?),
                    false => (edge.from, ratios[actor].times(edge.consumed, edge.produced)?),
                };
                if other != 0 && reached_by[other].is_none() {
                    (ratios[other], reached_by[other]) = (ratio, Some(index));
                    waiting.push_back(other);
                } else if ratios[other] != ratio {
                    let Ratio(from, to) =
                        ratios[edge.from].times(ratios[edge.to].1, ratios[edge.to].0)?;
                    let edges = self.loop_through(index, &reached_by);
                    return Err(RateError::Conflict { edges, ratio: (from, to) });
                }
            }
        }

        let mut whole = Ratio(1, 1);
        for ratio in &ratios {
            whole = whole.times(ratio.1, gcd(whole.0.into(), ratio.1.into()) as u64)?;
        }
        let counts = ratios.iter().map(|ratio| Ok(ratio.times(whole.0, 1)?.0));
        let counts = counts.collect::<Result<Vec<_>, _>>()?;
        let firings = counts.iter().fold(0, |sum: u64, &count| sum.saturating_add(count));
        if firings > most_firings { Err(RateError::TooManyFirings) } else { Ok(counts) }
    }

    /// An edge, and the path in the spanning tree between its ends.
    fn loop_through(&self, index: usize, reached_by: &[Option<usize>]) -> Vec<usize> {
        let [mut first, mut second] =
            [self.edges[index].from, self.edges[index].to].map(|mut actor| {
                let mut path = Vec::new();
                while let Some(index) = reached_by[actor] {
                    path.push(index);
                    actor = self.edges[index].from + self.edges[index].to - actor;
                }
                path
            });
        while !first.is_empty() && first.last() == second.last() {
            first.pop();
            second.pop();
        }
        [index].into_iter().chain(first).chain(second.into_iter().rev()).collect()
    }
}
