//! Fits equations that take turns into the fixed number of rows that a system has for them.

use super::exclusion::exclude;
use super::partners::{Clues, Partners};
use super::{Builder, Conditional, Equation};
use crate::Node;

impl Builder {
    /// At most `count` equations. Whenever just that many of `candidates` apply, they are those.
    pub fn pack(&mut self, candidates: &[Conditional], count: usize) -> Vec<Equation> {
        let rows = match candidates.len() > count {
            true => self.merge_exclusive(candidates),
            false => candidates.to_vec(),
        };
        let Some(spare @ 1..) = rows.len().checked_sub(count) else {
            return rows.iter().map(|row| row.equation).collect();
        };
        let mut so_far = Node::ZERO;
        let running_counts = Vec::from_iter(rows.iter().map(|row| {
            so_far = self.add(so_far, row.applies);
            so_far
        }));
        // Each place takes the first row with which enough of them apply.
        let fill = |place: usize| {
            let wanted = self.constant((place + 1) as f64);
            let mut chosen = vec![rows[place + spare]];
            for index in (place..place + spare).rev() {
                let shortfall = self.sub(wanted, running_counts[index]);
                chosen = self.choose(shortfall, chosen, vec![rows[index]]);
            }
            chosen[0].equation
        };
        (0..count).map(fill).collect()
    }

    /// Lets equations share rows if they plainly never apply together.
    fn merge_exclusive(&mut self, candidates: &[Conditional]) -> Vec<Conditional> {
        let (mut rows, mut partners) = (Vec::<Conditional>::new(), Partners::default());
        for &next in candidates {
            let clues = Clues::of(&self.model.graph, next);
            let excludes = |row: usize| exclude(&self.model.graph, next.applies, rows[row].applies);
            let partner = partners.find(&clues, excludes);
            partners.note(&clues, partner.unwrap_or(rows.len()));
            match partner {
                Some(row) => rows[row] = self.choose(next.applies, vec![next], vec![rows[row]])[0],
                None => rows.push(next),
            }
        }
        rows
    }
}
