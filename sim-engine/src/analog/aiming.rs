//! The thresholds that a process aims at new levels as it runs. See `lower::local_level`.

use amsel_analysis::hir::Loc;
use rustc_hash::FxHashMap;

use crate::{
    ir::{SignalService, Width, Word},
    kernel::ProcessId,
    machine::{Address, Machine, Memory, Trap},
};

/// A process, the place where the attribute is first written, and its quantity.
pub(super) type Owner = (ProcessId, Loc, Address);

/// The thresholds of one owner.
#[derive(Default)]
pub(super) struct Pool {
    slots: Vec<Slot>,
    by_identity: FxHashMap<Vec<u8>, usize>,
    /// The slot to give to the next new level.
    next: usize,
    /// The process is sensitive to all of them.
    is_listened: bool,
}

struct Slot {
    threshold: usize,
    cells: Address,
    /// What tells its level from others: the local parts, or if they read signals, those signals
    /// and the values of the local objects.
    identity: Vec<u8>,
    /// The last runs of the process in which it named the level, and followed its signals.
    named_in: Option<u32>,
    followed_in: Option<u32>,
}

impl Slot {
    /// Each cell with what it should hold. The first tells that the others have been set.
    fn contents(&self, parts: &[Word]) -> impl Iterator<Item = (Address, Word)> {
        (self.cells..).step_by(8).zip([1].into_iter().chain(parts.iter().copied()))
    }

    fn holds(&self, parts: &[Word], memory: &Memory) -> bool {
        self.contents(parts).all(|(cell, value)| memory.load(cell, Width::Word).ok() == Some(value))
    }
}

impl Pool {
    pub(super) fn thresholds(&self) -> impl Iterator<Item = usize> {
        self.slots.iter().map(|slot| slot.threshold)
    }

    /// The slot for a level, unless all are taken by others of this run.
    fn slot_for(
        &mut self,
        identity: Vec<u8>,
        run: u32,
        is_at_level: impl Fn(&Slot) -> bool,
    ) -> Option<&mut Slot> {
        let is_free = |slot: &Slot| !self.is_listened || slot.named_in != Some(run);
        let known = self.by_identity.get(&identity).copied();
        if let Some(index) =
            known.filter(|&it| is_free(&self.slots[it]) || is_at_level(&self.slots[it]))
        {
            return Some(&mut self.slots[index]);
        }
        let mut indices = (self.next..self.slots.len()).chain(0..self.next);
        let index = indices.find(|&index| is_free(&self.slots[index]))?;
        self.next = index + 1;
        let slot = &mut self.slots[index];
        if self.by_identity.get(&slot.identity) == Some(&index) {
            self.by_identity.remove(&slot.identity);
        }
        self.by_identity.insert(identity.clone(), index);
        (slot.identity, slot.followed_in) = (identity, None);
        Some(slot)
    }
}

impl Machine<'_> {
    /// Gives the running process the threshold that was planned last.
    pub(super) fn own_threshold(
        &mut self,
        site: Loc,
        quantity: Address,
        cells: Address,
        is_listened: bool,
    ) -> Result<(), Trap> {
        let Some(process) = self.kernel.running_process() else { return Ok(()) };
        let threshold = self.analog.plan.thresholds.len() - 1;
        let pool = self.analog.pools.entry((process, site, quantity)).or_default();
        let identity = Vec::new();
        pool.slots.push(Slot { threshold, cells, identity, named_in: None, followed_in: None });
        pool.is_listened = is_listened;
        if is_listened {
            let (signal, _) = self.analog.plan.thresholds[threshold];
            self.serve_signal(SignalService::Listen, &[signal, 1], site)?;
        }
        Ok(())
    }

    /// The signal for these values of the local parts. At a new level it takes the value of the
    /// plain comparison with no event, as a signal of its own would have had it all along.
    pub(super) fn aim(
        &mut self,
        site: Loc,
        arguments: &[Word],
        is_awaited: bool,
    ) -> Result<Address, Trap> {
        let (comparison, quantity) = (arguments[0], arguments[1]);
        let (parts, spans) = arguments[4..].split_at(arguments[2] as usize);
        let (signals, locals) = spans.split_at(2 * arguments[3] as usize);
        let process = self.kernel.running_process().filter(|_| self.analog.trial_time.is_none());
        let Some((process, coupling)) = process.zip(self.analog.coupling.as_deref_mut()) else {
            return Ok(comparison);
        };
        let Some(pool) = self.analog.pools.get_mut(&(process, site, quantity)) else {
            let message = "`'above` cannot be simulated yet where a quantity or the time goes \
                           through a subprogram's own array, alias or function";
            return Err(Trap::Unsupported(message.into()));
        };
        let words = if signals.is_empty() { parts } else { signals };
        let mut identity = Vec::from_iter(words.iter().flat_map(|word| word.to_le_bytes()));
        for span in locals.chunks_exact(2) {
            identity.extend(self.memory.bytes(span[0], span[1])?);
        }
        let (run, size) = (self.kernel.runs_of(process), pool.slots.len());
        let follows = is_awaited || pool.is_listened;
        let Some(slot) = pool.slot_for(identity, run, |it| it.holds(parts, &self.memory)) else {
            return Err(Trap::Limit(format!(
                "the process is sensitive to more than {size} levels here; give its loops static bounds, or use a generate"
            )));
        };

        let threshold = &mut coupling.thresholds[slot.threshold];
        if !slot.holds(parts, &self.memory) {
            for (cell, value) in slot.contents(parts) {
                self.memory.store(cell, Width::Word, value)?;
            }
            coupling.has_new_inputs = true;
            // A level that its signals have just moved is no new one, and may make an event.
            if slot.followed_in != Some(run.wrapping_sub(1)) {
                threshold.is_idle = false;
                threshold.is_above = self.memory.load(comparison, Width::Byte)? != 0;
                self.memory.store(threshold.signal, Width::Byte, threshold.is_above.into())?;
                self.kernel.forget_events(threshold.signal, threshold.is_above.into());
                if coupling.aimed.last() != Some(&slot.threshold) {
                    coupling.aimed.push(slot.threshold);
                }
            }
        }
        slot.named_in = Some(run);
        let signal = threshold.signal;
        if follows {
            slot.followed_in = Some(run);
            for span in signals.chunks_exact(2) {
                self.serve_signal(SignalService::Sense, span, site)?;
            }
        }
        Ok(signal)
    }
}
