//! The first factorisation of a matrix, which chooses the pivots and finds the fill.

use std::ops::Range;

use super::{Entry, Lu, Row, Scalar, Singular, Substitution};
use crate::ordering::Ordering;
use crate::{Matching, Pattern};

/// The matched entry stays the pivot if it is at least this fraction of the row's largest.
const THRESHOLD: f64 = 1e-2;
const UNPLACED: u32 = u32::MAX;

/// Scratch space for one row at a time, indexed by the matrix's own columns.
struct Elimination<T> {
    values: Vec<T>,
    /// The largest term that went into each value.
    largest: Vec<f64>,
    /// The position of the row whose pivot is in each column.
    positions: Vec<u32>,
    /// The last position at which each column was reached.
    marks: Vec<u32>,
    /// The columns of the row once filled, each after all that its elimination touches.
    reached: Vec<usize>,
    path: Vec<(usize, Range<usize>)>,
}

impl<T: Scalar> Lu<T> {
    pub(super) fn choose_pivots(&mut self, values: &[T]) -> Result<(), Singular> {
        let size = self.pattern.height();
        let mut is_awake = vec![true; values.len()];
        self.dormant.iter().for_each(|&entry| is_awake[entry as usize] = false);
        let mut matching = heavy_matching(&self.pattern, values)?;
        let (paired, dormant) = (matching.clone(), self.dormant.len());
        let ordering = match self.ordering.take() {
            Some(last) if (&last.0, last.1) == (&paired, dormant) => last.2,
            _ => Ordering::new(&self.pattern.filtered(|_, e| is_awake[e]), &matching),
        };

        self.rows.clear();
        self.lower.clear();
        self.upper.clear();
        (self.operations, self.loss, self.replay, self.reuses) = (0, 1.0, None, 0);
        let mut scratch = Elimination {
            values: vec![T::default(); size],
            largest: vec![0.0; size],
            positions: vec![UNPLACED; size],
            marks: vec![UNPLACED; size],
            reached: Vec::new(),
            path: Vec::new(),
        };
        let mut start = 0;
        for &end in &ordering.block_ends {
            for &source in &ordering.rows[start..end] {
                let lower = self.lower.len() as u32;
                for entry in self.pattern.entries(source).filter(|&entry| is_awake[entry]) {
                    let (column, value) = (self.pattern.column(entry), values[entry]);
                    let position = scratch.positions[column];
                    if (position as usize) < start {
                        self.lower.push(Entry { column: position, value });
                    } else {
                        scratch.values[column] = value;
                        scratch.largest[column] = value.size();
                        self.reach(column, &mut scratch);
                    }
                }
                self.eliminate(source, lower, &mut scratch, &mut matching)?;
            }
            start = end;
        }

        for entry in &mut self.upper {
            entry.column = scratch.positions[entry.column as usize];
        }
        self.find_nested_rows();
        for (entry, place) in self.places.iter_mut().enumerate() {
            let position = scratch.positions[self.pattern.column(entry)];
            *place = if is_awake[entry] { position } else { size as u32 };
        }
        let (rows, lower, upper) = (&self.rows, &self.lower, &self.upper);
        self.substitution = Substitution::new(rows, lower, upper, &ordering.block_ends);
        self.substitution.load(rows, lower, upper);
        self.ordering = Some((paired, dormant, ordering));
        Ok(())
    }

    fn find_nested_rows(&mut self) {
        let mut next = Row::default();
        for (position, row) in self.rows.iter_mut().enumerate().rev() {
            self.lower[row.inner as usize..row.lower_end as usize]
                .sort_unstable_by_key(|entry| entry.column);
            self.upper[row.upper()].sort_unstable_by_key(|entry| entry.column);
            let columns = |row: &Row<T>| self.upper[row.upper()].iter().map(|entry| entry.column);
            if columns(row).eq([position as u32 + 1].into_iter().chain(columns(&next))) {
                row.nested = next.nested + 1;
            }
            next = *row;
        }
    }

    /// Adds `root` to the row's columns, with the fill that its elimination causes.
    fn reach(&self, root: usize, scratch: &mut Elimination<T>) {
        let mark = self.rows.len() as u32;
        let mut entering = Some(root);
        loop {
            if let Some(column) = entering.take()
                && std::mem::replace(&mut scratch.marks[column], mark) != mark
            {
                let pivot_row = self.rows.get(scratch.positions[column] as usize);
                scratch.path.push((column, pivot_row.map_or(0..0, Row::upper)));
            }
            let Some((column, untried)) = scratch.path.last_mut() else { return };
            entering = untried.next().map(|entry| self.upper[entry].column as usize);
            if entering.is_none() {
                scratch.reached.push(*column);
                scratch.path.pop();
            }
        }
    }

    fn eliminate(
        &mut self,
        source: usize,
        lower: u32,
        scratch: &mut Elimination<T>,
        matching: &mut Matching,
    ) -> Result<(), Singular> {
        let Elimination { values, largest, positions, reached, .. } = scratch;
        let inner = self.lower.len() as u32;
        for &column in reached.iter().rev() {
            let Some(pivot_row) = self.rows.get(positions[column] as usize) else { continue };
            let multiple = std::mem::take(&mut values[column]);
            largest[column] = 0.0;
            self.lower.push(Entry { column: positions[column], value: multiple });
            self.operations += pivot_row.upper().len();
            for above in &self.upper[pivot_row.upper()] {
                let (column, term) = (above.column as usize, multiple * above.value);
                values[column] -= term;
                largest[column] = largest[column].max(term.size());
            }
        }
        reached.retain(|&column| positions[column] == UNPLACED);

        let worth = |column: usize| {
            let size = values[column].size();
            let noise = self.cancellation * largest[column] + f64::MIN_POSITIVE;
            if size > noise { size } else { 0.0 }
        };
        let matched = matching.column_of(source).unwrap_or_default();
        let best = reached.iter().copied().max_by(|&a, &b| worth(a).total_cmp(&worth(b)));
        let Some(mut pivot) = best.filter(|&column| worth(column) > 0.0) else {
            return Err(Singular { row: source, column: matched });
        };
        if worth(matched) >= THRESHOLD * worth(pivot) {
            pivot = matched;
        } else if let Some(robbed) = matching.row_of(pivot) {
            matching.pair(robbed, matched);
            matching.pair(source, pivot);
        }

        self.loss = self.loss.max(largest[pivot] / values[pivot].size());
        let inverse_pivot = values[pivot].reciprocal();
        let upper = self.upper.len() as u32;
        for column in reached.drain(..) {
            let value = std::mem::take(&mut values[column]) * inverse_pivot;
            largest[column] = 0.0;
            if column != pivot {
                self.upper.push(Entry { column: column as u32, value });
            }
        }
        positions[pivot] = self.rows.len() as u32;
        self.rows.push(Row {
            source: source as u32,
            pivot_column: pivot as u32,
            lower,
            inner,
            lower_end: self.lower.len() as u32,
            upper,
            upper_end: self.upper.len() as u32,
            nested: 0,
            inverse_pivot,
        });
        Ok(())
    }
}

/// A perfect matching on entries that are not zero, and as far as possible large in their rows.
fn heavy_matching<T: Scalar>(pattern: &Pattern, values: &[T]) -> Result<Matching, Singular> {
    let size = pattern.height();
    let mut matching = Matching::empty(pattern);
    let mut largest = vec![0.0; size];
    for (row, largest) in largest.iter_mut().enumerate() {
        *largest = pattern.entries(row).map(|entry| values[entry].size()).fold(0.0, f64::max);
        let heaviest = pattern.entries(row).filter(|&e| values[e].size() == *largest);
        let free = heaviest.map(|e| pattern.column(e)).find(|&c| matching.row_of(c).is_none());
        if let Some(column) = free.filter(|_| *largest > 0.0) {
            matching.pair(row, column);
        }
    }
    for fraction in [THRESHOLD, 0.0] {
        if !matching.is_perfect() {
            matching.extend(&pattern.filtered(|row, e| values[e].size() > fraction * largest[row]));
        }
    }
    let row = (0..size).find(|&row| matching.column_of(row).is_none());
    let column = (0..size).find(|&column| matching.row_of(column).is_none());
    match row.zip(column) {
        Some((row, column)) => Err(Singular { row, column }),
        None => Ok(matching),
    }
}
