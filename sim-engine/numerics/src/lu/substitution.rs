//! Forward and back substitution as one flat list of `x[to] -= weight · x[from]`.
//!
//! The rows of a circuit's factors are too short for loops of their own, and each waits for the one
//! before it. Here links that do not depend on each other stand side by side instead.

use super::{Entry, Row, Scalar};
use crate::vector::{largest, widely};

/// Unknowns are numbered by the matrix's own columns.
#[derive(Clone, Copy, Debug, Default)]
struct Link {
    to: u32,
    from: u32,
}

#[derive(Debug, Default)]
pub(super) struct Substitution<T> {
    /// Every `to` and `from` is an index into `solution`.
    links: Vec<Link>,
    /// Each entry of the factors over the pivot of its row.
    pub(super) weights: Vec<T>,
    /// The link of each entry of the lower factor, and of the upper.
    pub(super) of_lower: Vec<u32>,
    pub(super) of_upper: Vec<u32>,
    /// By column: the row that has its pivot there, and one over that pivot.
    sources: Vec<u32>,
    pub(super) inverses: Vec<T>,
    solution: Vec<T>,
}

impl<T: Scalar> Substitution<T> {
    pub(super) fn new(
        rows: &[Row<T>],
        lower: &[Entry<T>],
        upper: &[Entry<T>],
        block_ends: &[usize],
    ) -> Self {
        let count = lower.len() + upper.len();
        let (mut links, mut times) = (vec![Link::default(); count], vec![0; count]);
        // When each unknown is last written, and last read.
        let (mut written, mut read) = (vec![0u32; rows.len()], vec![0u32; rows.len()]);
        let mut schedule = |at: usize, row: &Row<T>, entry: &Entry<T>| {
            let link =
                Link { to: row.pivot_column, from: rows[entry.column as usize].pivot_column };
            let (to, from) = (link.to as usize, link.from as usize);
            let time = written[from].max(written[to]).max(read[to]);
            (links[at], times[at]) = (link, time);
            (written[to], read[from]) = (time + 1, read[from].max(time + 1));
        };
        let mut start = 0;
        for &end in block_ends {
            for row in &rows[start..end] {
                row.lower().for_each(|at| schedule(at, row, &lower[at]));
            }
            for row in rows[start..end].iter().rev() {
                row.upper().for_each(|at| schedule(lower.len() + at, row, &upper[at]));
            }
            start = end;
        }

        let (mut of_lower, _) = rank(&times);
        let mut sorted = vec![Link::default(); count];
        of_lower.iter().zip(links).for_each(|(&place, link)| sorted[place as usize] = link);
        let mut sources = vec![0; rows.len()];
        rows.iter().for_each(|row| sources[row.pivot_column as usize] = row.source);
        Self {
            links: sorted,
            weights: vec![T::default(); count],
            of_upper: of_lower.split_off(lower.len()),
            of_lower,
            sources,
            inverses: vec![T::default(); rows.len()],
            solution: vec![T::default(); rows.len()],
        }
    }

    /// Takes the values of factors with the pattern that it was made for.
    pub(super) fn load(&mut self, rows: &[Row<T>], lower: &[Entry<T>], upper: &[Entry<T>]) {
        for row in rows {
            self.inverses[row.pivot_column as usize] = row.inverse_pivot;
            for (entry, &link) in lower[row.lower()].iter().zip(&self.of_lower[row.lower()]) {
                self.weights[link as usize] = entry.value * row.inverse_pivot;
            }
        }
        for (entry, &link) in upper.iter().zip(&self.of_upper) {
            self.weights[link as usize] = entry.value;
        }
    }

    /// Takes the entries by their link, once `inverses` is set. Returns the largest weight.
    pub(super) fn scale(&mut self, entries: &[T]) -> f64 {
        let inverses = self.inverses.as_slice();
        for (weight, (link, &entry)) in self.weights.iter_mut().zip(self.links.iter().zip(entries))
        {
            *weight = entry * inverses[link.to as usize];
        }
        widely(
            #[inline(always)]
            || largest(self.weights.iter().map(|weight| weight.size())),
        )
    }

    pub(super) fn solve(&mut self, vector: &mut [T]) {
        let solution = self.solution.as_mut_slice();
        for ((value, &source), &inverse) in
            solution.iter_mut().zip(&self.sources).zip(&self.inverses)
        {
            *value = vector[source as usize] * inverse;
        }
        for (link, &weight) in self.links.iter().zip(&self.weights) {
            // SAFETY: `new` has used both to index vectors as long as `solution`.
            unsafe {
                let term = weight * *solution.get_unchecked(link.from as usize);
                *solution.get_unchecked_mut(link.to as usize) -= term;
            }
        }
        vector[..solution.len()].copy_from_slice(solution);
    }

    pub(super) fn solve_transposed(&mut self, vector: &mut [T]) {
        let solution = self.solution.as_mut_slice();
        solution.copy_from_slice(&vector[..solution.len()]);
        for (link, &weight) in self.links.iter().zip(&self.weights).rev() {
            let term = weight * solution[link.to as usize];
            solution[link.from as usize] -= term;
        }
        for ((&value, &source), &inverse) in solution.iter().zip(&self.sources).zip(&self.inverses)
        {
            vector[source as usize] = value * inverse;
        }
    }
}

/// The place of each key in a stable sort, and where the run of each value ends.
pub(super) fn rank(keys: &[u32]) -> (Vec<u32>, Vec<u32>) {
    let mut next = vec![0u32; keys.iter().max().map_or(0, |&most| most as usize + 1)];
    keys.iter().for_each(|&key| next[key as usize] += 1);
    let mut total = 0;
    next.iter_mut().for_each(|count| total += std::mem::replace(count, total));
    let place = |&key: &u32| {
        next[key as usize] += 1;
        next[key as usize] - 1
    };
    (keys.iter().map(place).collect(), next)
}
