//! Which scalars are one and the same object, as a port and its actual are.

use rustc_hash::FxHashMap;

use crate::machine::Address;

/// From each formal to its actual.
#[derive(Default)]
pub(crate) struct Joins(FxHashMap<Address, Address>);

impl Joins {
    pub(crate) fn extend(&mut self, pairs: impl IntoIterator<Item = (Address, Address)>) {
        self.0.extend(pairs);
    }

    pub(crate) fn actual(&self, formal: Address) -> Option<Address> {
        self.0.get(&formal).copied()
    }

    /// The scalar, and each actual that it is joined to, outwards.
    pub(crate) fn chain(&self, scalar: Address) -> impl Iterator<Item = Address> {
        std::iter::successors(Some(scalar), |&formal| self.actual(formal))
    }

    pub(crate) fn root(&self, scalar: Address) -> Address {
        self.chain(scalar).last().unwrap_or(scalar)
    }
}
