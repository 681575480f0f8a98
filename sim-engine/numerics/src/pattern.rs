//! The positions of the entries of a sparse matrix.

use std::ops::Range;

/// Compressed rows with ascending columns. A matrix is a pattern and one value for each entry.
#[derive(Clone, Debug, Default)]
pub struct Pattern {
    starts: Vec<u32>,
    columns: Vec<u32>,
    width: usize,
}

impl Pattern {
    /// A pattern with no rows yet.
    pub fn new(width: usize) -> Self {
        Self { starts: vec![0], columns: Vec::new(), width }
    }

    /// Appends a row. Its columns may come in any order and may repeat.
    pub fn push_row(&mut self, columns: impl IntoIterator<Item = usize>) {
        let start = self.columns.len();
        self.columns.extend(columns.into_iter().map(|column| column as u32));
        self.columns[start..].sort_unstable();
        let mut end = start;
        for entry in start..self.columns.len() {
            if end == start || self.columns[entry] != self.columns[end - 1] {
                self.columns[end] = self.columns[entry];
                end += 1;
            }
        }
        self.columns.truncate(end);
        self.starts.push(end as u32);
    }

    pub fn height(&self) -> usize {
        self.starts.len().saturating_sub(1)
    }

    pub fn width(&self) -> usize {
        self.width
    }

    pub fn entry_count(&self) -> usize {
        self.columns.len()
    }

    #[inline]
    pub fn entries(&self, row: usize) -> Range<usize> {
        self.starts[row] as usize..self.starts[row + 1] as usize
    }

    #[inline]
    pub fn column(&self, entry: usize) -> usize {
        self.columns[entry] as usize
    }

    pub fn columns(&self, row: usize) -> impl ExactSizeIterator<Item = usize> + Clone {
        self.columns[self.entries(row)].iter().map(|&column| column as usize)
    }

    pub fn find(&self, row: usize, column: usize) -> Option<usize> {
        let entries = self.entries(row);
        let offset = self.columns[entries.clone()].binary_search(&(column as u32)).ok()?;
        Some(entries.start + offset)
    }

    /// The product of one row of the matrix with `vector`.
    #[inline]
    pub fn row_product(&self, row: usize, values: &[f64], vector: &[f64]) -> f64 {
        let entries = self.entries(row);
        let terms = self.columns[entries.clone()].iter().zip(&values[entries]);
        terms.map(|(&column, value)| value * vector[column as usize]).sum()
    }

    /// The entries that `keep` accepts, given their row and their position among all entries.
    pub fn filtered(&self, keep: impl Fn(usize, usize) -> bool) -> Self {
        let mut kept = Self::new(self.width);
        for row in 0..self.height() {
            let entries = self.entries(row).filter(|&entry| keep(row, entry));
            kept.columns.extend(entries.map(|entry| self.columns[entry]));
            kept.starts.push(kept.columns.len() as u32);
        }
        kept
    }

    pub fn transposed(&self) -> Self {
        let mut starts = vec![0u32; self.width + 1];
        for &column in &self.columns {
            starts[column as usize + 1] += 1;
        }
        for column in 0..self.width {
            starts[column + 1] += starts[column];
        }
        let mut next = starts.clone();
        let mut columns = vec![0; self.columns.len()];
        for row in 0..self.height() {
            for column in self.columns(row) {
                columns[next[column] as usize] = row as u32;
                next[column] += 1;
            }
        }
        Self { starts, columns, width: self.height() }
    }
}
