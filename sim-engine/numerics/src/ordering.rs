//! The order of elimination: block triangular form, and minimum degree within each block.

use crate::{Matching, Pattern};

/// Rows in an order in which each block reads only the columns paired with it and earlier blocks.
#[derive(Debug, Default)]
pub(crate) struct Ordering {
    pub(crate) rows: Vec<usize>,
    pub(crate) block_ends: Vec<usize>,
}

impl Ordering {
    /// `matching` must be perfect.
    pub(crate) fn new(pattern: &Pattern, matching: &Matching) -> Self {
        let mut graph = Pattern::new(pattern.height());
        for row in 0..pattern.height() {
            graph.push_row(pattern.columns(row).filter_map(|column| matching.row_of(column)));
        }
        let mut ordering = Self::strong_components(&graph);
        let mut positions = vec![0; graph.height()];
        for (position, &row) in ordering.rows.iter().enumerate() {
            positions[row] = position;
        }
        let mut start = 0;
        for &end in &ordering.block_ends {
            if end - start > 2 {
                reduce_fill(&graph, &positions, start, &mut ordering.rows[start..end]);
            }
            start = end;
        }
        ordering
    }

    /// Tarjan's algorithm, with its own stack since paths are as long as the matrix.
    fn strong_components(graph: &Pattern) -> Self {
        const UNSEEN: usize = 0;
        const PLACED: usize = usize::MAX;
        let mut ordering = Self::default();
        // The height on `open` of the lowest row that each one reaches, counted from one.
        let mut low = vec![UNSEEN; graph.height()];
        let mut open = Vec::new();
        let mut path = Vec::new();
        for root in 0..graph.height() {
            let mut entering = (low[root] == UNSEEN).then_some(root);
            loop {
                if let Some(row) = entering.take() {
                    open.push(row);
                    low[row] = open.len();
                    path.push((row, open.len(), graph.entries(row)));
                }
                let Some((row, height, untried)) = path.last_mut() else { break };
                if untried.start < untried.end {
                    let next = graph.column(untried.start);
                    if low[next] == UNSEEN {
                        entering = Some(next);
                    } else {
                        low[*row] = low[*row].min(low[next]);
                        untried.start += 1;
                    }
                    continue;
                }
                if low[*row] == *height {
                    for member in open.drain(*height - 1..) {
                        low[member] = PLACED;
                        ordering.rows.push(member);
                    }
                    ordering.block_ends.push(ordering.rows.len());
                }
                path.pop();
            }
        }
        ordering
    }
}

/// Reorders the block whose first row is at position `start`.
fn reduce_fill(graph: &Pattern, positions: &[usize], start: usize, block: &mut [usize]) {
    let mut starts = vec![0];
    let mut neighbours = Vec::new();
    for &row in block.iter() {
        let first = neighbours.len();
        neighbours.extend(graph.columns(row).filter_map(|r| positions[r].checked_sub(start)));
        neighbours[first..].sort_unstable();
        starts.push(neighbours.len());
    }
    if let Ok((order, ..)) = amd::order(block.len(), &starts, &neighbours, &amd::Control::default())
    {
        let reordered: Vec<_> = order.iter().map(|&position| block[position]).collect();
        block.copy_from_slice(&reordered);
    }
}
