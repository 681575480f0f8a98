//! The nodes of the signal network.

use std::{num::NonZeroU16, ops::Range};

use amsel_analysis::hir::Mode;

use super::{DriverId, ProcessId};
use crate::{
    index::{Id, index},
    ir::{FunctionId, ImplicitSignal, Word},
    machine::Address,
    time::Ticks,
};

index!(SegmentId);
index!(DerivationId);

/// A run of scalars of one signal. Its effective value is the memory from `start`.
#[derive(Default)]
pub(super) struct Segment {
    pub(super) start: Address,
    pub(super) size: Word,
    /// It is one floating-point scalar.
    pub(super) is_real: bool,
    pub(super) is_guarded: bool,
    /// That of a port.
    pub(super) mode: Option<Mode>,
    /// Where the driving value is. With one source and nothing to compute, that source's own.
    pub(super) driving: Address,
    /// Where the effective value comes from.
    pub(super) feed: Address,
    /// The driving value must be computed: it is resolved, or can be forced.
    pub(super) is_computed: bool,
    pub(super) outlet: Outlet,
    pub(super) followers: Vec<Follower>,
    /// The processes that every event resumes, or every event to a value in the given set.
    pub(super) listeners: Vec<(ProcessId, Option<NonZeroU16>)>,
    /// Those that only wait now, each with the count of its suspensions.
    pub(super) waiters: Vec<(ProcessId, u32)>,

    pub(super) event_cycle: u64,
    pub(super) active_cycle: u64,
    pub(super) event_time: Ticks,
    pub(super) active_time: Ticks,
    /// Kept only for a segment of one scalar.
    pub(super) last_value: Word,

    /// In the order of their processes.
    pub(super) drivers: Range<u32>,
    /// The driving values of the ports that are its sources.
    pub(super) ports: Vec<Address>,
    /// An index into the kernel's resolvers.
    pub(super) resolver: Option<u32>,
    /// The bytes whose driving value is yet to be computed.
    pub(super) stale: Dirty,
    pub(super) disconnection: Ticks,
    pub(super) forces: Option<Box<Forces>>,
}

/// What the driving value of a port is a source of.
#[derive(Clone, Copy, Default)]
pub(super) enum Outlet {
    #[default]
    None,
    Actual(SegmentId),
    Conversion(DerivationId),
}

/// What depends on the effective value.
#[derive(Clone, Copy)]
pub(super) enum Follower {
    Port(SegmentId),
    Derivation(DerivationId),
    Input(u32),
}

#[derive(Default)]
pub(super) struct Forces {
    pub(super) driving: Option<Word>,
    pub(super) effective: Option<Word>,
    /// The driving value of a signal with no source, while another is forced.
    pub(super) default: Option<Word>,
}

/// Byte offsets within a segment.
#[derive(Clone, Copy, Default)]
pub(super) struct Dirty {
    pub(super) from: u32,
    pub(super) to: u32,
}

/// A signal's value that is a function of other signals.
pub(super) struct Derivation {
    pub(super) rule: Rule,
    pub(super) target: (Address, Word),
    pub(super) operands: Vec<(Address, Word)>,
    /// Where a conversion gathers the driving value of its port, and where it leaves its result.
    pub(super) argument: Address,
    pub(super) result: Address,
    pub(super) is_pending: bool,
    pub(super) expiry: Option<Ticks>,
}

#[derive(Clone, Copy)]
pub(super) enum Rule {
    Implicit { signal: ImplicitSignal, delay: Ticks },
    Guard { function: FunctionId, frame: Address },
    Conversion { function: FunctionId, frame: Address, flows_out: bool },
}

impl Segment {
    pub(super) fn whole(&self) -> Dirty {
        Dirty { from: 0, to: self.size as u32 }
    }

    pub(super) fn drivers(&self) -> impl Iterator<Item = DriverId> + use<> {
        self.drivers.clone().map(|index| DriverId::new(index as usize))
    }

    pub(super) fn source_count(&self) -> usize {
        self.drivers.len() + self.ports.len()
    }
}

impl Dirty {
    pub(super) fn is_empty(self) -> bool {
        self.to == 0
    }

    pub(super) fn size(self) -> Word {
        (self.to - self.from).into()
    }

    /// Grows to cover `other` too, and tells whether it was empty.
    #[inline(always)]
    pub(super) fn include(&mut self, other: Dirty) -> bool {
        let was_empty = self.is_empty();
        self.from = if was_empty { other.from } else { self.from.min(other.from) };
        self.to = self.to.max(other.to);
        was_empty
    }
}
