//! The update phase of a cycle: from due transactions to driving values, effective values and
//! implicit signals (IEEE 1076-2008, 14.7.3 and 14.7.4).

use std::{cmp::Reverse, mem};

use super::{
    DerivationId, DriverId, Event, Kernel, SegmentId,
    segment::{Dirty, Follower, Outlet, Rule},
};
use crate::{
    ir::{ImplicitSignal, Width, Word},
    machine::{Halt, Machine, Memory, Trap},
};

/// A port's own driving value comes before its conversion, and the greater is taken first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Stage {
    Conversion(DerivationId),
    Driving,
}

impl Kernel {
    #[inline(always)]
    fn mature(&mut self, memory: &mut Memory, id: DriverId) -> Result<(), Trap> {
        let driver = &mut self.drivers[id];
        let segment = driver.segment;
        let Some(waveform) = &mut driver.waveform else {
            let assigned = mem::take(&mut driver.assigned);
            return self.source_is_active(memory, segment, assigned);
        };
        let whole = self.segments[segment].whole();
        let value = waveform.pop_front().and_then(|transaction| transaction.value);
        driver.is_connected = value.is_some();
        if let Some(value) = value {
            memory.store(driver.value, Width::of_size(whole.size()), value)?;
        }
        self.source_is_active(memory, segment, whole)
    }

    #[inline(always)]
    fn source_is_active(
        &mut self,
        memory: &mut Memory,
        id: SegmentId,
        bytes: Dirty,
    ) -> Result<(), Trap> {
        if self.segments[id].is_computed {
            self.mark_stale(id, bytes);
            Ok(())
        } else {
            self.driving_is_known(memory, id, bytes)
        }
    }

    fn mark_stale(&mut self, id: SegmentId, bytes: Dirty) {
        let id = self.resolution_leader(id);
        if self.segments[id].stale.include(bytes) {
            self.pending_driving.push((id, Stage::Driving));
        }
    }

    pub(super) fn driving_is_known(
        &mut self,
        memory: &mut Memory,
        id: SegmentId,
        bytes: Dirty,
    ) -> Result<(), Trap> {
        let segment = &self.segments[id];
        let outlet = segment.outlet;
        if segment.feed == segment.driving {
            self.update_effective(memory, id, bytes)?;
        }
        match outlet {
            Outlet::None => Ok(()),
            Outlet::Actual(actual) => self.source_is_active(memory, actual, bytes),
            Outlet::Conversion(conversion) => {
                let derivation = &mut self.derivations[conversion];
                if !mem::replace(&mut derivation.is_pending, true)
                    && let (port, _) = derivation.operands[0]
                    && let Some(first) = self.segment_at(port)
                {
                    self.pending_driving.push((first, Stage::Conversion(conversion)));
                }
                Ok(())
            }
        }
    }

    fn update_effective(
        &mut self,
        memory: &mut Memory,
        id: SegmentId,
        bytes: Dirty,
    ) -> Result<(), Trap> {
        let segment = &mut self.segments[id];
        (segment.active_cycle, segment.active_time) = (self.cycle, self.now);
        let has_event = if let 1 | 8 = segment.size {
            let width = Width::of_size(segment.size);
            let old = memory.load(segment.start, width)?;
            let new = match segment.forces.as_ref().and_then(|forces| forces.effective) {
                Some(forced) => forced,
                None => memory.load(segment.feed, width)?,
            };
            memory.store(segment.start, width, new)?;
            // Zero and minus zero are one real, but 8 bytes may also be a vector or an integer.
            let has_event = new != old && !(segment.is_real && (new | old) << 1 == 0);
            if has_event {
                segment.last_value = old;
            }
            has_event
        } else {
            let (to, from) =
                (segment.start + Word::from(bytes.from), segment.feed + Word::from(bytes.from));
            let has_event = !memory.equal(to, from, bytes.size())?;
            if has_event {
                memory.copy(to, from, bytes.size())?;
            }
            has_event
        };
        if has_event {
            (segment.event_cycle, segment.event_time) = (self.cycle, self.now);
            self.events += 1;
            let value = memory.load(segment.start, Width::Byte)?;
            self.wake_those_waiting_on(id, value);
        }
        for index in 0..self.segments[id].followers.len() {
            match self.segments[id].followers[index] {
                Follower::Port(port) => self.update_effective(memory, port, bytes)?,
                Follower::Derivation(derivation) => self.mark_pending(derivation),
                Follower::Input(input) if has_event => self.touched_inputs.push(input),
                Follower::Input(_) => {}
            }
        }
        Ok(())
    }

    fn mark_pending(&mut self, id: DerivationId) {
        if !mem::replace(&mut self.derivations[id].is_pending, true) {
            self.pending_derivations.push(Reverse(id));
        }
    }

    /// For a scalar with no source.
    fn set(&mut self, memory: &mut Memory, id: SegmentId, value: Word) -> Result<(), Trap> {
        let segment = &self.segments[id];
        memory.store(segment.driving, Width::of_size(segment.size), value)?;
        self.driving_is_known(memory, id, segment.whole())
    }

    fn force(
        &mut self,
        memory: &mut Memory,
        id: SegmentId,
        is_driving: bool,
        value: Option<Word>,
    ) -> Result<(), Trap> {
        let segment = &mut self.segments[id];
        let (whole, has_source) = (segment.whole(), segment.source_count() > 0);
        let forces = segment.forces.get_or_insert_default();
        if is_driving {
            let width = Width::of_size(segment.size);
            match (value, forces.default.take()) {
                _ if has_source => {}
                (Some(_), None) => forces.default = Some(memory.load(segment.driving, width)?),
                (None, Some(default)) => memory.store(segment.driving, width, default)?,
                (_, default) => forces.default = default,
            }
            forces.driving = value;
            self.source_is_active(memory, id, whole)
        } else {
            forces.effective = value;
            self.update_effective(memory, id, whole)
        }
    }

    fn apply_due_events(&mut self, memory: &mut Memory) -> Result<(), Trap> {
        let events = self.queue.take(self.now);
        for &event in &events {
            if !self.is_live(event, self.now) {
                continue;
            }
            match event {
                Event::Transaction(driver) => self.mature(memory, driver)?,
                Event::Timeout(process, _) => {
                    self.processes[process].has_timed_out = true;
                    self.wake(process);
                }
                Event::Expiry(derivation) => self.mark_pending(derivation),
                Event::Alarm => {}
                Event::Set(segment, value) => self.set(memory, segment, value)?,
                Event::Force { segment, is_driving, value } => {
                    self.force(memory, segment, is_driving, Some(value))?
                }
                Event::Release { segment, is_driving } => {
                    self.force(memory, segment, is_driving, None)?
                }
            }
        }
        self.queue.recycle(events);
        Ok(())
    }

    /// The new value of `'stable`, `'quiet` or `'transaction`, if it is active.
    fn implicit_value(&mut self, memory: &Memory, id: DerivationId) -> Result<Option<Word>, Trap> {
        let derivation = &self.derivations[id];
        let Rule::Implicit { signal, delay } = derivation.rule else { return Ok(None) };
        let (prefix, size) = derivation.operands[0];
        let is_disturbed = match signal {
            ImplicitSignal::Transaction => {
                return Ok(Some(memory.load(derivation.target.0, Width::Byte)? ^ 1));
            }
            ImplicitSignal::Stable => self.has_event(prefix, size),
            ImplicitSignal::Quiet => self.is_active(prefix, size),
        };
        let expiry = &mut self.derivations[id].expiry;
        if is_disturbed {
            let time = self.now.saturating_add(delay);
            *expiry = Some(time);
            self.queue.push(self.now, time, Event::Expiry(id));
            return Ok(Some(0));
        }
        Ok(expiry.take_if(|time| *time == self.now).map(|_| 1))
    }
}

impl Machine<'_> {
    pub(super) fn update_signals(&mut self) -> Result<(), Halt> {
        self.propagate().map_err(|trap| self.halt_at_top(trap))
    }

    fn propagate(&mut self) -> Result<(), Trap> {
        self.kernel.apply_due_events(&mut self.memory)?;
        while let Some((id, stage)) = self.kernel.pending_driving.pop() {
            match stage {
                Stage::Driving => {
                    let stale = mem::take(&mut self.kernel.segments[id].stale);
                    for (id, bytes) in self.compute_driving(id, stale)? {
                        self.kernel.driving_is_known(&mut self.memory, id, bytes)?;
                    }
                }
                Stage::Conversion(conversion) => {
                    self.convert(conversion)?;
                    let (actual, size) = self.kernel.derivations[conversion].target;
                    for id in self.kernel.segments_in(actual, size) {
                        self.kernel.source_is_active(
                            &mut self.memory,
                            id,
                            self.kernel.segments[id].whole(),
                        )?;
                    }
                }
            }
        }
        while let Some(Reverse(id)) = self.kernel.pending_derivations.pop() {
            self.derive(id)?;
        }
        Ok(())
    }

    fn derive(&mut self, id: DerivationId) -> Result<(), Trap> {
        self.kernel.derivations[id].is_pending = false;
        let (target, size) = self.kernel.derivations[id].target;
        let value = match self.kernel.derivations[id].rule {
            Rule::Implicit { .. } => self.kernel.implicit_value(&self.memory, id)?,
            Rule::Guard { function, frame } => Some(self.call(function, &[frame])?),
            Rule::Conversion { .. } => {
                self.convert(id)?;
                for id in self.kernel.segments_in(target, size) {
                    self.kernel.update_effective(
                        &mut self.memory,
                        id,
                        self.kernel.segments[id].whole(),
                    )?;
                }
                None
            }
        };
        match value.zip(self.kernel.segment_at(target)) {
            Some((value, segment)) => self.kernel.set(&mut self.memory, segment, value),
            None => Ok(()),
        }
    }

    /// Brings the result of a port's conversion up to date.
    pub(super) fn convert(&mut self, id: DerivationId) -> Result<(), Trap> {
        let derivation = &mut self.kernel.derivations[id];
        derivation.is_pending = false;
        let Rule::Conversion { function, frame, flows_out } = derivation.rule else {
            return Ok(());
        };
        let ((operand, size), argument, result) =
            (derivation.operands[0], derivation.argument, derivation.result);
        if flows_out {
            for id in self.kernel.segments_in(operand, size) {
                let segment = &self.kernel.segments[id];
                self.memory.copy(
                    argument + segment.start - operand,
                    segment.driving,
                    segment.size,
                )?;
            }
        }
        self.call(function, &[frame, if flows_out { argument } else { operand }, result])?;
        Ok(())
    }
}
