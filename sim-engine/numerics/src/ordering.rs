//! The order of elimination: block triangular form, and within each block first the trees and then
//! minimum degree.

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
    let mut own = Pattern::new(block.len());
    for &row in block.iter() {
        own.push_row(graph.columns(row).filter_map(|other| positions[other].checked_sub(start)));
    }
    let (mut neighbours, reverse) = (Pattern::new(block.len()), own.transposed());
    for node in 0..block.len() {
        neighbours.push_row(own.columns(node).chain(reverse.columns(node)).filter(|&n| n != node));
    }

    // Leaves cause no fill. Taken in rounds, the two ends of a chain do not wait for each other.
    let mut degrees: Vec<_> = (0..block.len()).map(|node| neighbours.entries(node).len()).collect();
    let mut order: Vec<_> = (0..block.len()).filter(|&node| degrees[node] == 1).collect();
    let mut next = 0;
    while let Some(&leaf) = order.get(next) {
        next += 1;
        for node in neighbours.columns(leaf) {
            degrees[node] -= 1;
            order.extend((degrees[node] == 1).then_some(node));
        }
    }

    let core: Vec<_> = (0..block.len()).filter(|&node| degrees[node] > 1).collect();
    let mut place_in_core = vec![None; block.len()];
    core.iter().enumerate().for_each(|(place, &node)| place_in_core[node] = Some(place));
    let (mut starts, mut columns) = (vec![0], Vec::new());
    for &node in &core {
        columns.extend(neighbours.columns(node).filter_map(|other| place_in_core[other]));
        starts.push(columns.len());
    }
    let control = amd::Control::default();
    match (!core.is_empty()).then(|| amd::order(core.len(), &starts, &columns, &control)) {
        Some(Ok((places, ..))) => order.extend(places.iter().map(|&place| core[place])),
        _ => order.extend(core),
    }
    let reordered: Vec<_> = order.iter().map(|&position| block[position]).collect();
    block.copy_from_slice(&reordered);
}
