//! What is scheduled, by time.

use std::collections::BTreeMap;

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

#[derive(Default)]
pub(super) struct Queue {
    delta: Vec<Event>,
    future: BTreeMap<Ticks, Vec<Event>>,
    /// Emptied lists, kept so that scheduling does not allocate.
    spare: Vec<Vec<Event>>,
}

impl Queue {
    #[inline(always)]
    pub(super) fn push_delta(&mut self, event: Event) {
        self.delta.push(event);
    }

    pub(super) fn push(&mut self, now: Ticks, time: Ticks, event: Event) {
        if time == now {
            self.delta.push(event);
        } else {
            self.future
                .entry(time)
                .or_insert_with(|| self.spare.pop().unwrap_or_default())
                .push(event);
        }
    }

    /// The events of the cycle at `now`. Hand the list back to `recycle`.
    pub(super) fn take(&mut self, now: Ticks) -> Vec<Event> {
        match self.future.first_entry() {
            Some(entry) if *entry.key() == now => {
                let mut events = entry.remove();
                events.append(&mut self.delta);
                events
            }
            _ => std::mem::replace(&mut self.delta, self.spare.pop().unwrap_or_default()),
        }
    }

    pub(super) fn recycle(&mut self, mut events: Vec<Event>) {
        events.clear();
        self.spare.push(events);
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
        let mut times = self.queue.future.iter().rev().filter(|(time, _)| **time < Ticks::MAX);
        times.find(|(_, events)| !events.is_empty()).map(|(time, _)| *time)
    }

    /// The time of the next event after this instant. `time'high` never comes.
    pub(crate) fn next_time(&mut self) -> Option<Ticks> {
        self.queue.delta.clear();
        loop {
            let (&time, events) = self.queue.future.first_key_value()?;
            if events.iter().any(|&event| self.is_live(event, time)) {
                return Some(time).filter(|&time| time < Ticks::MAX);
            }
            let (_, events) = self.queue.future.pop_first()?;
            self.queue.recycle(events);
        }
    }

    #[inline(always)]
    pub(super) fn is_live(&self, event: Event, time: Ticks) -> bool {
        match event {
            Event::Transaction(driver) => self.drivers[driver].is_due(time),
            Event::Timeout(process, suspension) => self.processes[process].suspension == suspension,
            Event::Expiry(derivation) => self.derivations[derivation].expiry == Some(time),
            Event::Set(..) | Event::Force { .. } | Event::Release { .. } => true,
        }
    }
}
