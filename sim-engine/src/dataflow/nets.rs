//! Follows ports outwards to the signals that they stand for.

use std::{collections::BTreeMap, ops::Range};

use crate::{ir::Word, machine::Address};

/// For each formal, its actual and their size.
#[derive(Default)]
pub(super) struct Nets(pub(super) BTreeMap<Address, (Address, Word)>);

impl Nets {
    /// A scalar, and each actual that it is connected to.
    pub(super) fn outwards(&self, address: Address) -> impl Iterator<Item = Address> {
        std::iter::successors(Some(address), |&address| {
            let (formal, (actual, size)) = self.0.range(..=address).next_back()?;
            (address < formal + size).then_some(actual + address - formal)
        })
    }

    pub(super) fn root(&self, address: Address) -> Address {
        self.outwards(address).last().unwrap_or(address)
    }

    /// The roots of all scalars of a span.
    pub(super) fn roots(&self, span: Range<Address>) -> Vec<Range<Address>> {
        let (mut roots, mut waiting) = (Vec::new(), vec![span]);
        while let Some(Range { start, mut end }) = waiting.pop() {
            let overlapping = self.0.range(..end).rev();
            for (&formal, &(actual, size)) in overlapping.take_while(|it| it.0 + it.1.1 > start) {
                let (from, to) = (formal.max(start), (formal + size).min(end));
                roots.push(to..end);
                waiting.push(actual + from - formal..actual + to - formal);
                end = from;
            }
            roots.push(start..end);
        }
        roots.retain(|span| !span.is_empty());
        roots
    }
}
