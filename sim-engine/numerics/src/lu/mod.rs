//! Sparse LU factorisation for a sequence of matrices with one pattern.
//!
//! The matrix is factored row by row, and each row chooses its pivot column, so the scale of an
//! equation has no effect. Later matrices reuse the pivots for as long as those stay sound.

mod pivoting;
#[cfg(test)]
mod tests;

use std::ops::{Mul, Range, SubAssign};

use num_complex::Complex64;

use crate::Pattern;

/// A real or complex entry.
pub trait Scalar: Copy + Default + PartialEq + Mul<Output = Self> + SubAssign {
    /// A norm that is cheap to compute.
    fn size(self) -> f64;
    fn reciprocal(self) -> Self;
}

impl Scalar for f64 {
    #[inline]
    fn size(self) -> f64 {
        self.abs()
    }

    #[inline]
    fn reciprocal(self) -> Self {
        1.0 / self
    }
}

impl Scalar for Complex64 {
    #[inline]
    fn size(self) -> f64 {
        self.l1_norm()
    }

    #[inline]
    fn reciprocal(self) -> Self {
        self.finv()
    }
}

/// The matrix has no inverse. This row depends on others, and leaves this column without a pivot.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Singular {
    pub row: usize,
    pub column: usize,
}

/// An entry may outgrow the reused pivot of its row by this much.
const GROWTH_LIMIT: f64 = 1e6;

#[derive(Clone, Copy, Debug)]
struct Entry<T> {
    column: u32,
    value: T,
}

/// One row of the factors. Its entries follow those of the row before.
#[derive(Clone, Copy, Debug, Default)]
struct Row<T> {
    /// Its index in the matrix, and that of its pivot column.
    source: u32,
    pivot_column: u32,
    /// In `lower`: first the entries in earlier blocks, then from `inner` those in its own.
    lower: u32,
    inner: u32,
    lower_end: u32,
    upper: u32,
    upper_end: u32,
    inverse_pivot: T,
}

impl<T> Row<T> {
    #[inline]
    fn lower(&self) -> Range<usize> {
        self.lower as usize..self.lower_end as usize
    }

    #[inline]
    fn upper(&self) -> Range<usize> {
        self.upper as usize..self.upper_end as usize
    }
}

/// The factors of the last matrix given to [`factor`](Self::factor).
#[derive(Debug)]
pub struct Lu<T> {
    pattern: Pattern,
    /// What is left of a sum counts as zero below this fraction of its largest term.
    cancellation: f64,
    /// Entries that have always been zero, and are left out of the factors.
    dormant: Vec<u32>,
    awakenings: usize,
    /// The factors, in the order of elimination, by which their columns are numbered too. The
    /// upper one has a unit diagonal. With no rows, there are no pivots to reuse.
    rows: Vec<Row<T>>,
    lower: Vec<Entry<T>>,
    upper: Vec<Entry<T>>,
    block_ends: Vec<usize>,
    /// For each entry of the matrix, its place in `work`. Dormant ones go to a spare last place.
    places: Vec<u32>,
    /// All zeros between calls.
    work: Vec<T>,
    solution: Vec<T>,
    operations: usize,
    loss: f64,
}

impl<T: Scalar> Lu<T> {
    /// `pattern` must be square.
    pub fn new(pattern: Pattern) -> Self {
        Self {
            cancellation: 1e-14,
            dormant: (0..pattern.entry_count() as u32).collect(),
            awakenings: 0,
            rows: Vec::new(),
            lower: Vec::new(),
            upper: Vec::new(),
            block_ends: Vec::new(),
            places: vec![0; pattern.entry_count()],
            work: vec![T::default(); pattern.height() + 1],
            solution: vec![T::default(); pattern.height()],
            operations: 0,
            loss: 1.0,
            pattern,
        }
    }

    /// Has a pivot count as zero when it is below `fraction` of the terms that it is summed from.
    pub fn set_cancellation(&mut self, fraction: f64) {
        self.cancellation = fraction;
    }

    pub fn pattern(&self) -> &Pattern {
        &self.pattern
    }

    /// The most by which cancellation has shrunk a pivot, and so its accuracy.
    pub fn loss(&self) -> f64 {
        self.loss
    }

    /// About how many solves one factorisation costs.
    pub fn relative_cost(&self) -> f64 {
        let solve = self.rows.len() + self.lower.len() + self.upper.len();
        1.0 + self.operations as f64 / solve.max(1) as f64
    }

    /// Factors the matrix with these finite entries. While it reuses pivots, it does not allocate.
    pub fn factor(&mut self, values: &[T]) -> Result<(), Singular> {
        let is_dormant = |&entry: &u32| values[entry as usize] == T::default();
        if !self.dormant.iter().all(is_dormant) {
            self.awakenings += 1;
            // Entries that wake one at a time would each cost an analysis.
            let is_patient = self.awakenings <= 3;
            self.dormant.retain(|entry| is_patient && is_dormant(entry));
        } else if self.rows.len() == self.pattern.height() && self.refactor(values) {
            return Ok(());
        }
        let outcome = self.choose_pivots(values);
        if outcome.is_err() {
            self.rows.clear();
        }
        outcome
    }

    /// Factors with the present pivots; false if one of them has become too small.
    fn refactor(&mut self, values: &[T]) -> bool {
        let work = self.work.as_mut_slice();
        self.loss = 1.0;
        for position in 0..self.rows.len() {
            let row = self.rows[position];
            let entries = self.pattern.entries(row.source as usize);
            for (&place, &value) in self.places[entries.clone()].iter().zip(&values[entries]) {
                work[place as usize] = value;
            }
            let original = work[position].size();
            for entry in &mut self.lower[row.lower as usize..row.inner as usize] {
                entry.value = std::mem::take(&mut work[entry.column as usize]);
            }
            for entry in &mut self.lower[row.inner as usize..row.lower_end as usize] {
                let multiple = std::mem::take(&mut work[entry.column as usize]);
                entry.value = multiple;
                for above in &self.upper[self.rows[entry.column as usize].upper()] {
                    work[above.column as usize] -= multiple * above.value;
                }
            }
            let pivot = std::mem::take(&mut work[position]);
            let inverse = pivot.reciprocal();
            let mut is_sound = pivot.size() > self.cancellation * original + f64::MIN_POSITIVE;
            for entry in &mut self.upper[row.upper()] {
                entry.value = std::mem::take(&mut work[entry.column as usize]) * inverse;
                is_sound &= entry.value.size() <= GROWTH_LIMIT;
            }
            if !is_sound {
                return false;
            }
            self.rows[position].inverse_pivot = inverse;
            if original > self.loss * pivot.size() {
                self.loss = original / pivot.size();
            }
        }
        true
    }

    /// Replaces `vector`, the right-hand side, with the solution.
    pub fn solve(&mut self, vector: &mut [T]) {
        let solution = self.solution.as_mut_slice();
        let mut start = 0;
        for &end in &self.block_ends {
            for (row, position) in self.rows[start..end].iter().zip(start..) {
                let mut rest = vector[row.source as usize];
                for entry in &self.lower[row.lower()] {
                    rest -= entry.value * solution[entry.column as usize];
                }
                solution[position] = rest * row.inverse_pivot;
            }
            for position in (start..end - 1).rev() {
                let mut rest = solution[position];
                for entry in &self.upper[self.rows[position].upper()] {
                    rest -= entry.value * solution[entry.column as usize];
                }
                solution[position] = rest;
            }
            start = end;
        }
        for (row, &value) in self.rows.iter().zip(&*solution) {
            vector[row.pivot_column as usize] = value;
        }
    }

    /// As [`solve`](Self::solve), for the transposed matrix, without conjugation.
    pub fn solve_transposed(&mut self, vector: &mut [T]) {
        let solution = self.solution.as_mut_slice();
        for (row, value) in self.rows.iter().zip(&mut *solution) {
            *value = vector[row.pivot_column as usize];
        }
        for (block, &end) in self.block_ends.iter().enumerate().rev() {
            let start = block.checked_sub(1).map_or(0, |before| self.block_ends[before]);
            for position in start..end {
                let value = solution[position];
                for entry in &self.upper[self.rows[position].upper()] {
                    solution[entry.column as usize] -= entry.value * value;
                }
            }
            for position in (start..end).rev() {
                let row = &self.rows[position];
                let value = solution[position] * row.inverse_pivot;
                vector[row.source as usize] = value;
                for entry in &self.lower[row.lower()] {
                    solution[entry.column as usize] -= entry.value * value;
                }
            }
        }
    }
}
