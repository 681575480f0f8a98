//! What is scheduled, by time.

use std::{collections::BTreeMap, mem};

use super::{DerivationId, DriverId, Kernel, ProcessId, SegmentId};
use crate::{ir::Word, time::Ticks};

/// Nothing is ever removed from the queue: an event that was overtaken is recognised when due.
#[derive(Clone, Copy)]
pub(super) enum Event {
    Transaction(DriverId),
    /// With the count of the process's suspensions when it was set.
    Timeout(ProcessId, u32),
    /// The time of `'stable` or `'quiet` has run out.
    Expiry(DerivationId),
    /// Something outside the kernel needs a cycle.
    Alarm,
    Set(SegmentId, Word),
    Force {
        segment: SegmentId,
        is_driving: bool,
        value: Word,
    },
    Release {
        segment: SegmentId,
        is_driving: bool,
    },
}

/// The number of times whose lists are found without a search.
const RECENT: usize = 16;

#[derive(Default)]
pub(super) struct Queue {
    delta: Vec<Event>,
    /// For each time, an index into `lists`.
    future: BTreeMap<Ticks, usize>,
    lists: Vec<Vec<Event>>,
    /// The lists that no time has. They are kept so that scheduling does not allocate.
    unused: Vec<usize>,
    /// Some entries of `future`, by a hash of the time. A time that has passed is never sought.
    recent: [(Ticks, usize); RECENT],
    /// An emptied list, for the events of the next cycle.
    spare: Vec<Event>,
}

impl Queue {
    #[inline(always)]
    pub(super) fn push_delta(&mut self, event: Event) {
        self.delta.push(event);
    }

    #[inline(always)]
    pub(super) fn push(&mut self, now: Ticks, time: Ticks, event: Event) {
        if time == now {
            return self.delta.push(event);
        }
        let slot = Self::slot(time);
        if self.recent[slot].0 != time {
            self.recent[slot] = (time, self.list_for(time));
        }
        self.lists[self.recent[slot].1].push(event);
    }

    #[inline(always)]
    fn slot(time: Ticks) -> usize {
        ((time as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (64 - RECENT.ilog2())) as usize
    }

    fn list_for(&mut self, time: Ticks) -> usize {
        *self.future.entry(time).or_insert_with(|| {
            self.unused.pop().unwrap_or_else(|| {
                self.lists.push(Vec::new());
                self.lists.len() - 1
            })
        })
    }

    /// Removes the first time. Its list is unused from then on.
    fn pop_first(&mut self) -> Option<&mut Vec<Event>> {
        let (time, list) = self.future.pop_first()?;
        self.recent[Self::slot(time)].0 = 0;
        self.unused.push(list);
        Some(&mut self.lists[list])
    }

    /// The events of the cycle at `now`. Hand the list back to `recycle`.
    pub(super) fn take(&mut self, now: Ticks) -> Vec<Event> {
        let mut events = mem::take(&mut self.spare);
        if self.future.first_key_value().is_some_and(|(&time, _)| time == now)
            && let Some(due) = self.pop_first()
        {
            mem::swap(&mut events, due);
            events.append(&mut self.delta);
        } else {
            mem::swap(&mut events, &mut self.delta);
        }
        events
    }

    pub(super) fn recycle(&mut self, mut events: Vec<Event>) {
        events.clear();
        self.spare = events;
    }
}

impl Kernel {
    pub(crate) fn has_delta(&self) -> bool {
        self.queue.delta.iter().any(|&event| self.is_live(event, self.now))
    }

    pub(super) fn first_delta_timeout(&self) -> Option<ProcessId> {
        self.queue.delta.iter().find_map(|event| match event {
            Event::Timeout(process, _) => Some(*process),
            _ => None,
        })
    }

    pub(crate) fn last_scheduled_time(&self) -> Option<Ticks> {
        self.queue.future.keys().rev().copied().find(|&time| time < Ticks::MAX)
    }

    /// The time of the next event after this instant. `time'high` never comes.
    pub(crate) fn next_time(&mut self) -> Option<Ticks> {
        self.queue.delta.clear();
        loop {
            let (&time, &list) = self.queue.future.first_key_value()?;
            if self.queue.lists[list].iter().any(|&event| self.is_live(event, time)) {
                return Some(time).filter(|&time| time < Ticks::MAX);
            }
            self.queue.pop_first()?.clear();
        }
    }

    #[inline(always)]
    pub(super) fn is_live(&self, event: Event, time: Ticks) -> bool {
        match event {
            Event::Transaction(driver) => self.drivers[driver].is_due(time),
            Event::Timeout(process, suspension) => self.processes[process].suspension == suspension,
            Event::Expiry(derivation) => self.derivations[derivation].expiry == Some(time),
            Event::Alarm | Event::Set(..) | Event::Force { .. } | Event::Release { .. } => true,
        }
    }
}
