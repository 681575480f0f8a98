//! Sparse LU factorisation for a sequence of matrices with one pattern.
//!
//! The matrix is factored row by row, and each row chooses its pivot column, so the scale of an
//! equation has no effect. Later matrices reuse the pivots for as long as those stay sound.

mod pivoting;
mod replay;
mod substitution;
#[cfg(test)]
mod tests;

use std::ops::{Mul, Range, SubAssign};

use num_complex::Complex64;

use crate::ordering::Ordering;
use crate::{Matching, Pattern};
use replay::Replay;
use substitution::Substitution;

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
/// Pivots that have served so often are likely to go on doing so.
const REUSES_BEFORE_REPLAY: usize = 4;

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
    /// In `lower`: first the entries in earlier blocks, then from `inner` those in its own. Those
    /// and the ones in `upper` are in ascending order.
    lower: u32,
    inner: u32,
    lower_end: u32,
    upper: u32,
    upper_end: u32,
    /// How many rows from this one on each have the columns of the next, and that one's pivot.
    nested: u32,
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
    /// The last order of elimination, with the pairing and the number of dormant entries it is for.
    ordering: Option<(Matching, usize, Ordering)>,
    /// For each entry of the matrix, its place in `work`. Dormant ones go to a spare last place.
    places: Vec<u32>,
    /// All zeros between calls.
    work: Vec<T>,
    /// The same factors in the form for solving. A replay updates only that.
    substitution: Substitution<T>,
    replay: Option<Replay<T>>,
    reuses: usize,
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
            ordering: None,
            places: vec![0; pattern.entry_count()],
            work: vec![T::default(); pattern.height() + 1],
            substitution: Substitution::default(),
            replay: None,
            reuses: 0,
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
            self.substitution = Substitution::default();
        }
        outcome
    }

    /// Factors with the present pivots; false if one of them has become too small.
    fn refactor(&mut self, values: &[T]) -> bool {
        self.reuses += 1;
        // With much fill, the rows are long enough for loops, and a replay would outgrow the cache.
        let is_light = self.operations <= 20_000 || self.relative_cost() <= 4.0;
        if self.reuses == REUSES_BEFORE_REPLAY && is_light {
            self.replay = Some(Replay::new(self));
        }
        if let Some(replay) = &mut self.replay {
            let loss = replay.run(values, self.cancellation, &mut self.substitution);
            return loss.inspect(|&loss| self.loss = loss).is_some();
        }
        let is_sound = self.refactor_rows(values);
        if is_sound {
            self.substitution.load(&self.rows, &self.lower, &self.upper);
        }
        is_sound
    }

    fn refactor_rows(&mut self, values: &[T]) -> bool {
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
            let mut rest = &mut self.lower[row.inner as usize..row.lower_end as usize];
            while let Some(first) = rest.first().map(|entry| entry.column as usize) {
                let above = &self.rows[first..];
                rest = match rest.len().min(above[0].nested as usize + 1) {
                    1 => subtract_rows::<T, 1>(work, rest, above, &self.upper),
                    2 | 3 => subtract_rows::<T, 2>(work, rest, above, &self.upper),
                    _ => subtract_rows::<T, 4>(work, rest, above, &self.upper),
                };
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
        self.substitution.solve(vector);
    }

    /// As [`solve`](Self::solve), for the transposed matrix, without conjugation.
    pub fn solve_transposed(&mut self, vector: &mut [T]) {
        self.substitution.solve_transposed(vector);
    }
}

/// Clears the first `N` entries of `lower` from the row in `work` with the nested rows `above`, in
/// one pass over their common columns. Returns the entries that are left.
#[inline(always)]
fn subtract_rows<'a, T: Scalar, const N: usize>(
    work: &mut [T],
    lower: &'a mut [Entry<T>],
    above: &[Row<T>],
    upper: &[Entry<T>],
) -> &'a mut [Entry<T>] {
    let (cleared, rest) = lower.split_at_mut(N);
    let rows: [_; N] = std::array::from_fn(|at| &upper[above[at].upper()]);
    let mut multiples: [T; N] =
        std::array::from_fn(|at| std::mem::take(&mut work[cleared[at].column as usize]));
    for at in 0..N {
        cleared[at].value = multiples[at];
        for later in at + 1..N {
            let term = multiples[at] * rows[at][later - at - 1].value;
            multiples[later] -= term;
        }
    }
    let common = rows[N - 1];
    let tails: [_; N] = std::array::from_fn(|at| &rows[at][N - 1 - at..][..common.len()]);
    for (index, entry) in common.iter().enumerate() {
        let mut value = work[entry.column as usize];
        (0..N).for_each(|at| value -= multiples[at] * tails[at][index].value);
        work[entry.column as usize] = value;
    }
    rest
}
