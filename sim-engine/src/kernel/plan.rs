//! What elaboration says about drivers, sensitivities and ports.

use std::{num::NonZeroU16, ops::Range};

use amsel_analysis::hir::{Loc, Mode};

use super::{Kernel, ProcessId};
use crate::{ir::Word, machine::Address, time::Ticks};

#[derive(Default)]
pub(super) struct Plan {
    pub(super) drives: Vec<Drive>,
    pub(super) listens: Vec<((ProcessId, Option<NonZeroU16>), Address, Word)>,
    /// With whether the span can be forced.
    pub(super) isolated: Vec<(Address, Word, bool)>,
    pub(super) connections: Vec<Connection>,
    pub(super) disconnections: Vec<(Address, Word, Ticks)>,
}

pub(super) struct Drive {
    pub(super) process: ProcessId,
    pub(super) address: Address,
    pub(super) size: Word,
    pub(super) is_timed: bool,
    pub(super) site: Loc,
}

pub(super) struct Connection {
    pub(super) formal: Address,
    pub(super) actual: Address,
    pub(super) size: Word,
    pub(super) flows_in: bool,
    pub(super) flows_out: bool,
    pub(super) site: Loc,
}

impl Kernel {
    /// Makes `formal` a port of `actual`.
    pub(crate) fn connect(
        &mut self,
        formal: Address,
        actual: Address,
        size: Word,
        mode: Mode,
        site: Loc,
    ) {
        let (flows_in, flows_out) =
            (matches!(mode, Mode::In | Mode::Inout), !matches!(mode, Mode::In | Mode::Linkage));
        self.plan.connections.push(Connection { formal, actual, size, flows_in, flows_out, site });
    }

    /// Each formal with its actual and their size.
    pub(crate) fn port_connections(&self) -> impl Iterator<Item = (Address, (Address, Word))> {
        self.plan
            .connections
            .iter()
            .filter(|it| it.size > 0)
            .map(|it| (it.formal, (it.actual, it.size)))
    }

    pub(crate) fn planned_drivers(&self) -> impl Iterator<Item = (ProcessId, Range<Address>)> {
        self.plan.drives.iter().map(|it| (it.process, it.address..it.address + it.size))
    }

    /// The signals in sensitivity lists, and those that other signals are derived from.
    pub(crate) fn planned_readers(&self) -> impl Iterator<Item = Range<Address>> {
        let listened = self.plan.listens.iter().map(|&(_, address, size)| (address, size));
        let operands = self.derivations.iter().flat_map(|it| it.operands.iter().copied());
        listened.chain(operands).map(|(address, size)| address..address + size)
    }

    /// The signals that a process or a port drives.
    pub(crate) fn spans_with_source(&self) -> Vec<Range<Address>> {
        let ports = self
            .plan
            .connections
            .iter()
            .filter(|port| port.flows_out)
            .map(|port| (port.actual, port.size));
        let spans = self
            .plan
            .drives
            .iter()
            .map(|drive| (drive.address, drive.size))
            .chain(ports)
            .chain(self.derivations.iter().map(|it| it.target));
        spans.map(|(address, size)| address..address + size).collect()
    }
}
