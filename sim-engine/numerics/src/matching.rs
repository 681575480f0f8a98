//! Maximum matching of rows to columns, and the over- and under-determined parts that it exposes
//! (the coarse Dulmage-Mendelsohn decomposition).

use crate::Pattern;

const NONE: u32 = u32::MAX;

/// Some rows and columns of a matrix.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Subsystem {
    pub rows: Vec<usize>,
    pub columns: Vec<usize>,
}

/// A pairing of rows with distinct columns.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Matching {
    column_of: Vec<u32>,
    row_of: Vec<u32>,
}

impl Matching {
    /// A matching with as many pairs as the entries of `pattern` allow.
    pub fn maximum(pattern: &Pattern) -> Self {
        let mut matching = Self::empty(pattern);
        matching.extend(pattern);
        matching
    }

    pub(crate) fn empty(pattern: &Pattern) -> Self {
        Self { column_of: vec![NONE; pattern.height()], row_of: vec![NONE; pattern.width()] }
    }

    pub fn column_of(&self, row: usize) -> Option<usize> {
        (self.column_of[row] != NONE).then(|| self.column_of[row] as usize)
    }

    pub fn row_of(&self, column: usize) -> Option<usize> {
        (self.row_of[column] != NONE).then(|| self.row_of[column] as usize)
    }

    pub fn is_perfect(&self) -> bool {
        !self.column_of.contains(&NONE) && !self.row_of.contains(&NONE)
    }

    pub(crate) fn pair(&mut self, row: usize, column: usize) {
        self.column_of[row] = column as u32;
        self.row_of[column] = row as u32;
    }

    /// Adds pairs along augmenting paths until none is left (Pothen and Fan). The searches of one
    /// phase share their marks, so a phase takes linear time.
    pub(crate) fn extend(&mut self, pattern: &Pattern) {
        let mut visited = vec![0u32; pattern.width()];
        // A column never becomes free again, so each row is searched for a free one only once.
        let mut unsearched: Vec<_> = (0..pattern.height()).map(|r| pattern.entries(r)).collect();
        let mut path = Vec::new();
        for phase in 1.. {
            let mut has_grown = false;
            for root in 0..pattern.height() {
                if self.column_of[root] != NONE {
                    continue;
                }
                path.push((root, pattern.entries(root)));
                while let Some((row, untried)) = path.last_mut() {
                    let mut columns = unsearched[*row].by_ref().map(|e| pattern.column(e));
                    if let Some(mut column) = columns.find(|&c| self.row_of[c] == NONE) {
                        while let Some((row, _)) = path.pop() {
                            let freed = self.column_of[row] as usize;
                            self.pair(row, column);
                            column = freed;
                        }
                        has_grown = true;
                        break;
                    }
                    // Alternating the direction avoids the worst cases of a fixed one.
                    let next = if phase % 2 == 1 { untried.next() } else { untried.next_back() };
                    let Some(column) = next.map(|entry| pattern.column(entry)) else {
                        path.pop();
                        continue;
                    };
                    if std::mem::replace(&mut visited[column], phase) != phase {
                        let row = self.row_of[column] as usize;
                        path.push((row, pattern.entries(row)));
                    }
                }
            }
            if !has_grown {
                break;
            }
        }
    }

    /// The rows that outnumber the columns in them, with those columns. Unpaired rows come first.
    pub fn overdetermined(&self, pattern: &Pattern) -> Subsystem {
        let (rows, columns) = alternate(pattern, &self.column_of, &self.row_of);
        Subsystem { rows, columns }
    }

    /// The columns that outnumber the rows that they are in, with those rows. Unpaired columns
    /// come first.
    pub fn underdetermined(&self, pattern: &Pattern) -> Subsystem {
        let (columns, rows) = alternate(&pattern.transposed(), &self.row_of, &self.column_of);
        Subsystem { rows, columns }
    }
}

/// The rows and columns on alternating paths from the unpaired rows.
fn alternate(pattern: &Pattern, column_of: &[u32], row_of: &[u32]) -> (Vec<usize>, Vec<usize>) {
    let mut rows: Vec<_> = (0..column_of.len()).filter(|&row| column_of[row] == NONE).collect();
    let mut columns = Vec::new();
    let mut is_reached = vec![false; row_of.len()];
    let mut next = 0;
    while let Some(&row) = rows.get(next) {
        next += 1;
        for column in pattern.columns(row) {
            if !std::mem::replace(&mut is_reached[column], true) {
                columns.push(column);
                rows.push(row_of[column] as usize);
            }
        }
    }
    (rows, columns)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn pattern(width: usize, rows: &[&[usize]]) -> Pattern {
        let mut pattern = Pattern::new(width);
        rows.iter().for_each(|row| pattern.push_row(row.iter().copied()));
        pattern
    }

    #[test]
    fn undoes_greedy_choices() {
        let matching = Matching::maximum(&pattern(3, &[&[0, 1], &[1, 2], &[0]]));
        let columns: Vec<_> = (0..3).filter_map(|row| matching.column_of(row)).collect();
        assert_eq!(columns, [1, 2, 0]);
    }

    #[test]
    fn leaves_the_square_part_out_of_both_faulty_parts() {
        let pattern = pattern(4, &[&[0], &[0], &[0, 1], &[1, 2, 3]]);
        let matching = Matching::maximum(&pattern);
        let over = Subsystem { rows: vec![1, 0], columns: vec![0] };
        let under = Subsystem { rows: vec![3], columns: vec![3, 2] };
        assert_eq!(matching.overdetermined(&pattern), over);
        assert_eq!(matching.underdetermined(&pattern), under);
    }
}
