//! A factorisation with little fill, written out as flat lists to be replayed on new values.
//!
//! Pivots that do not depend on each other form a level, so their divisions overlap.

use super::substitution::{Substitution, rank};
use super::{GROWTH_LIMIT, Lu, Scalar};

/// `cells[target] -= cells[lower] · cells[upper] / pivot`, for the pivot in this column.
#[derive(Clone, Copy, Debug, Default)]
struct Update {
    target: u32,
    lower: u32,
    upper: u32,
    column: u32,
}

#[derive(Debug)]
pub(super) struct Replay<T> {
    /// The entries of the factors by their link, the pivots by their column, and a spare.
    cells: Vec<T>,
    /// The cell of each entry of the matrix.
    places: Vec<u32>,
    pivots: Vec<u32>,
    updates: Vec<Update>,
    /// Where each level ends in both.
    levels: Vec<(u32, u32)>,
}

impl<T: Scalar> Replay<T> {
    pub(super) fn new(lu: &Lu<T>) -> Self {
        let Lu { rows, lower, upper, substitution, .. } = lu;
        let (of_lower, of_upper) = (&substitution.of_lower, &substitution.of_upper);
        let (size, links) = (rows.len(), substitution.weights.len());
        let mut level_of = vec![0; size];
        let mut places = vec![0; lu.places.len()];
        // The cells of one row, by position.
        let mut cell_at = vec![(links + size) as u32; size + 1];
        let (mut updates, mut update_levels) = (Vec::new(), Vec::new());
        for (position, row) in rows.iter().enumerate() {
            row.lower().for_each(|at| cell_at[lower[at].column as usize] = of_lower[at]);
            row.upper().for_each(|at| cell_at[upper[at].column as usize] = of_upper[at]);
            cell_at[position] = links as u32 + row.pivot_column;
            for entry in lu.pattern.entries(row.source as usize) {
                places[entry] = cell_at[lu.places[entry] as usize];
            }
            for at in row.inner as usize..row.lower_end as usize {
                let above = lower[at].column as usize;
                level_of[position] = level_of[position].max(level_of[above] + 1);
                updates.extend(rows[above].upper().map(|entry| Update {
                    target: cell_at[upper[entry].column as usize],
                    lower: of_lower[at],
                    upper: of_upper[entry],
                    column: rows[above].pivot_column,
                }));
                update_levels.resize(updates.len(), level_of[above]);
            }
            for later in row.upper().map(|at| upper[at].column as usize) {
                level_of[later] = level_of[later].max(level_of[position] + 1);
            }
        }

        let (pivots, pivot_ends) = sorted(&level_of, rows.iter().map(|row| row.pivot_column));
        let (updates, mut update_ends) = sorted(&update_levels, updates);
        update_ends.resize(pivot_ends.len(), updates.len() as u32);
        let levels = pivot_ends.into_iter().zip(update_ends).collect();
        let cells = vec![T::default(); links + size + 1];
        let mut used =
            updates.iter().flat_map(|update| [update.target, update.lower, update.upper]);
        let is_cell = |cell: u32| (cell as usize) < cells.len();
        assert!(used.all(is_cell) && places.iter().copied().all(is_cell));
        let mut columns = pivots.iter().copied().chain(updates.iter().map(|update| update.column));
        assert!(columns.all(|column| (column as usize) < size));
        Self { cells, places, pivots, updates, levels }
    }

    /// Factors `values` into `factors`. Gives the loss, unless a pivot has become too small.
    pub(super) fn run(
        &mut self,
        values: &[T],
        cancellation: f64,
        factors: &mut Substitution<T>,
    ) -> Option<f64> {
        let (cells, inverses) = (self.cells.as_mut_slice(), factors.inverses.as_mut_slice());
        let links = factors.weights.len();
        assert_eq!(cells.len(), links + inverses.len() + 1);
        assert_eq!(inverses.len(), self.pivots.len());
        cells.fill(T::default());
        for (&place, &value) in self.places.iter().zip(values) {
            // SAFETY: `new` has checked the places.
            unsafe { *cells.get_unchecked_mut(place as usize) = value }
        }
        // Until its pivot is known, each holds the entry from which that is reduced.
        inverses.copy_from_slice(&cells[links..links + inverses.len()]);

        let (mut loss, mut start) = (1.0, (0, 0));
        for &end in &self.levels {
            for &column in &self.pivots[start.0 as usize..end.0 as usize] {
                let column = column as usize;
                // SAFETY: `new` has checked the columns, and the lengths are checked above.
                let (pivot, inverse) = unsafe {
                    (*cells.get_unchecked(links + column), inverses.get_unchecked_mut(column))
                };
                let original = std::mem::replace(inverse, pivot.reciprocal()).size();
                let is_sound = pivot.size() > cancellation * original + f64::MIN_POSITIVE;
                if !is_sound {
                    return None;
                }
                if original > loss * pivot.size() {
                    loss = original / pivot.size();
                }
            }
            for update in &self.updates[start.1 as usize..end.1 as usize] {
                // SAFETY: likewise for the updates.
                unsafe {
                    let inverse = *inverses.get_unchecked(update.column as usize);
                    let scaled = *cells.get_unchecked(update.upper as usize) * inverse;
                    let term = *cells.get_unchecked(update.lower as usize) * scaled;
                    *cells.get_unchecked_mut(update.target as usize) -= term;
                }
            }
            start = end;
        }

        // Only the upper factor has a limit, but all weights at once are quicker to look through.
        let is_modest = factors.scale(cells) <= GROWTH_LIMIT
            || (factors.of_upper.iter())
                .all(|&link| factors.weights[link as usize].size() <= GROWTH_LIMIT);
        is_modest.then_some(loss)
    }
}

/// The items in the order of their levels, and where each level ends.
fn sorted<I: Copy + Default>(
    levels: &[u32],
    items: impl IntoIterator<Item = I>,
) -> (Vec<I>, Vec<u32>) {
    let (places, ends) = rank(levels);
    let mut sorted = vec![I::default(); levels.len()];
    places.into_iter().zip(items).for_each(|(place, item)| sorted[place as usize] = item);
    (sorted, ends)
}
