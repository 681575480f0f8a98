//! The memory of a path: a log of changes to temporaries, over the machine's own memory.
//!
//! Paths share the log, so forking and merging cost nothing until a value is loaded.

use amsel_analog::Node;

use super::{Executor, Interruption, OPAQUE, Symbol};
use crate::{
    ir::{Width, Word},
    machine::Address,
};

/// Above any address of the machine.
pub(super) const FIRST_TEMPORARY: Address = 1 << 50;

/// One more than the index of the last change, or 0 before any.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub(super) struct Version(usize);

#[derive(Clone, Copy)]
pub(super) enum Change {
    Store {
        before: Version,
        address: Address,
        value: Symbol,
    },
    /// The `total` bytes at `to` repeat the `size` bytes at `from`.
    Copy {
        before: Version,
        to: Address,
        from: Address,
        size: Word,
        total: Word,
    },
    Merge {
        condition: Node,
        then: Version,
        otherwise: Version,
    },
}

impl Executor<'_, '_> {
    pub(super) fn allocate(&mut self, size: Word) -> Result<Address, Interruption> {
        self.spend(size as u64 / 64)?;
        self.next_address += size + 1;
        Ok(self.next_address - size)
    }

    /// An equation has no business changing anything but its own temporaries.
    pub(super) fn change(
        &mut self,
        address: Address,
        change: Change,
    ) -> Result<Version, Interruption> {
        if address < FIRST_TEMPORARY {
            return Err(OPAQUE);
        }
        self.changes.push(change);
        Ok(Version(self.changes.len()))
    }

    pub(super) fn merge_memory(
        &mut self,
        condition: Node,
        then: Version,
        otherwise: Version,
    ) -> Version {
        if then == otherwise {
            return then;
        }
        self.changes.push(Change::Merge { condition, then, otherwise });
        Version(self.changes.len())
    }

    pub(super) fn load(
        &mut self,
        mut version: Version,
        mut address: Address,
        width: Width,
    ) -> Result<Symbol, Interruption> {
        while address >= FIRST_TEMPORARY {
            self.spend(1)?;
            let Some(last) = version.0.checked_sub(1) else { return Ok(Symbol::Known(0)) };
            match self.changes[last] {
                Change::Store { address: stored, value, .. } if stored == address => {
                    return Ok(value);
                }
                Change::Store { before, .. } => version = before,
                Change::Copy { before, to, from, size, total } => {
                    if (to..to + total).contains(&address) {
                        address = from + (address - to) % size.max(1);
                    }
                    version = before;
                }
                Change::Merge { condition, then, otherwise } => {
                    if let Some(&value) = self.merged_loads.get(&(version, address)) {
                        return Ok(value);
                    }
                    let (then, otherwise) =
                        (self.load(then, address, width)?, self.load(otherwise, address, width)?);
                    let value = self.choose(condition, then, otherwise);
                    self.merged_loads.insert((version, address), value);
                    return Ok(value);
                }
            }
        }
        if let Some(node) = self.formation.node(address) {
            return Ok(Symbol::Node(node));
        }
        if self.machine.kernel.is_signal(address) || self.machine.analog.plan.is_variable(address) {
            return Ok(Symbol::Changing(address, width));
        }
        self.machine.memory.load(address, width).map(Symbol::Known).map_err(|_| Interruption::Fails)
    }
}
