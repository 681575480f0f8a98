//! The event kernel: signals, drivers, processes and the simulation cycle.
//!
//! Signals are kept as *segments*: runs of scalars that are driven, connected and waited on
//! alike. A bus that is only used whole is one segment and costs one copy per update.

mod cuts;
mod drivers;
mod plan;
mod processes;
mod queue;
mod resolution;
mod segment;
mod services;
mod stand_ins;
mod update;
mod wiring;

use std::{cmp::Reverse, collections::BinaryHeap};

use drivers::{Driver, DriverId};
use processes::Process;
pub(crate) use processes::ProcessId;
use queue::{Event, Queue};
use segment::{Derivation, DerivationId, Follower, Segment, SegmentId};

use crate::{
    index::{Id, Table},
    ir::{Width, Word},
    machine::{Address, Halt, Machine, Memory, Trap},
    time::Ticks,
};

#[derive(Default)]
pub(crate) struct Kernel {
    pub(crate) now: Ticks,
    /// Counts from 1 at initialisation.
    pub(crate) cycle: u64,
    pub(crate) events: u64,
    /// The signal `domain`.
    pub(crate) domain: Address,
    /// The analog inputs whose signals have had an event, by the index given to `watch`.
    pub(crate) touched_inputs: Vec<u32>,

    plan: plan::Plan,
    segments: Table<SegmentId, Segment>,
    /// For each byte of memory up to the last signal, one more than its segment's index, or 0.
    segment_of: Vec<u32>,
    drivers: Table<DriverId, Driver>,
    derivations: Table<DerivationId, Derivation>,
    resolvers: Vec<resolution::SharedResolver>,
    /// An assignment that changes no driver need not make a transaction.
    skips_idle_transactions: bool,

    queue: Queue,
    /// Driving values are computed from the leaves up. A port lies above its actual in memory.
    pending_driving: BinaryHeap<(SegmentId, update::Stage)>,
    pending_derivations: BinaryHeap<Reverse<DerivationId>>,

    processes: Table<ProcessId, Process>,
    running: Option<ProcessId>,
    /// Those of the running code, innermost last.
    stand_ins: Vec<stand_ins::Piece>,
    ready: Vec<ProcessId>,
    postponed: Vec<ProcessId>,
    late: Vec<ProcessId>,
    shuffle: Option<u64>,
}

impl Kernel {
    pub(crate) fn new(shuffle: Option<u64>) -> Self {
        Self { shuffle, ..Self::default() }
    }

    pub(crate) fn has_started(&self) -> bool {
        self.cycle > 0
    }

    pub(crate) fn process_count(&self) -> usize {
        self.processes.len()
    }

    #[inline(always)]
    fn segment_at(&self, address: Address) -> Option<SegmentId> {
        Some(SegmentId::new(self.segment_of.get(address as usize)?.checked_sub(1)? as usize))
    }

    /// The segment and the address of a scalar signal, looking through a stand-in.
    #[inline(always)]
    fn segment_behind(&self, address: Address) -> Result<(SegmentId, Address), Trap> {
        match self.segment_at(address) {
            Some(id) => Ok((id, address)),
            None => self.stood_in_for(address),
        }
    }

    /// The segments that overlap a span of one signal.
    #[inline(always)]
    fn segments_in(&self, address: Address, size: Word) -> impl Iterator<Item = SegmentId> + use<> {
        let ends = self.segment_at(address).zip(self.segment_at(address + size - 1));
        let indices =
            ends.filter(|_| size > 0).map_or(0..0, |(first, last)| first.index()..last.index() + 1);
        indices.map(SegmentId::new)
    }

    pub(crate) fn is_signal(&self, address: Address) -> bool {
        self.segment_at(address).is_some()
    }

    pub(crate) fn is_real(&self, address: Address) -> bool {
        self.segment_at(address).is_some_and(|id| self.segments[id].is_real)
    }

    #[inline(always)]
    pub(crate) fn has_event(&self, address: Address, size: Word) -> bool {
        self.segments_in(address, size).any(|id| self.segments[id].event_cycle == self.cycle)
            || self.is_stand_in(address) && self.stand_in_has_event(address, size)
    }

    /// Whether a `std_ulogic` has just gone from low to high, or else from high to low.
    #[inline(always)]
    pub(crate) fn has_edge(&self, memory: &Memory, address: Address, is_rising: bool) -> bool {
        let Ok(segment) = self.segment_behind(address).map(|(id, _)| &self.segments[id]) else {
            return false;
        };
        let is_at = |value: Word, is_high| value & !4 == 2 + Word::from(is_high);
        segment.event_cycle == self.cycle
            && memory.load(address, Width::Byte).is_ok_and(|value| is_at(value, is_rising))
            && is_at(segment.last_value, !is_rising)
    }

    /// Lists `input` in `touched_inputs` on every event at `address`.
    pub(crate) fn watch(&mut self, address: Address, input: u32) {
        if let Some(id) = self.segment_at(address) {
            self.segments[id].followers.push(Follower::Input(input));
        }
    }

    /// Gives a scalar signal that has no source a new value in the next cycle.
    pub(crate) fn set_next(&mut self, address: Address, value: Word) {
        if let Some(id) = self.segment_at(address) {
            self.queue.push_delta(Event::Set(id, value));
        }
    }

    /// Makes a scalar signal seem to have had `value` from the start.
    pub(crate) fn forget_events(&mut self, address: Address, value: Word) {
        if let Some(id) = self.segment_at(address) {
            let segment = &mut self.segments[id];
            (segment.event_cycle, segment.active_cycle, segment.last_value) = (0, 0, value);
        }
    }

    pub(crate) fn running_process(&self) -> Option<ProcessId> {
        self.running
    }

    /// Makes sure that there is a cycle at `time`.
    pub(crate) fn set_alarm(&mut self, time: Ticks) {
        self.queue.push(self.now, time, Event::Alarm);
    }

    /// The spans that had an event in the last cycle.
    pub(crate) fn changing_signals(&self) -> Vec<(Address, Word)> {
        let is_changing = |segment: &&Segment| segment.event_cycle == self.cycle;
        self.segments
            .iter()
            .filter(is_changing)
            .map(|segment| (segment.start, segment.size))
            .collect()
    }
}

impl Machine<'_> {
    /// Gives every signal its initial value and runs every process until it suspends.
    pub(crate) fn initialise(&mut self) -> Result<(), Halt> {
        self.kernel.cycle = 1;
        self.run_all_processes()?;
        self.start_clusters()
    }

    /// One simulation cycle at `time`, which is that of the next event or earlier.
    pub(crate) fn cycle(&mut self, time: Ticks) -> Result<(), Halt> {
        self.kernel.now = time;
        self.kernel.cycle += 1;
        self.burn_fuel().map_err(|trap| self.halt_at_top(trap))?;
        self.update_signals()?;
        self.run_ready_processes()?;
        self.run_clusters()
    }
}
