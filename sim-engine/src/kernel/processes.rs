//! Starting, waking and running processes.

use std::mem;

use amsel_analysis::hir::Loc;

use super::{Kernel, SegmentId, stand_ins::Piece};
use crate::{
    hierarchy::RegionId,
    index::index,
    ir::{FunctionId, Word},
    machine::{Arena, Halt, Machine, Thread, Trap},
};

index!(ProcessId);

pub(super) struct Process {
    /// Absent while it runs.
    thread: Option<Box<Thread>>,
    /// Only a process that has waited inside a procedure needs its own.
    temporaries: Option<Box<Temporaries>>,
    pub(super) region: RegionId,
    /// Changes on every resumption, which makes the process's other time-outs and waits stale.
    pub(super) suspension: u32,
    pub(super) has_timed_out: bool,
    is_postponed: bool,
    is_ready: bool,
}

struct Temporaries {
    arena: Arena,
    stand_ins: Vec<Piece>,
}

impl Temporaries {
    fn exchange(&mut self, arena: &mut Arena, stand_ins: &mut Vec<Piece>) {
        mem::swap(&mut self.arena, arena);
        mem::swap(&mut self.stand_ins, stand_ins);
    }
}

impl Kernel {
    #[inline(always)]
    pub(super) fn wake(&mut self, id: ProcessId) {
        let process = &mut self.processes[id];
        if !process.is_ready {
            process.is_ready = true;
            if process.is_postponed { self.postponed.push(id) } else { self.ready.push(id) }
        }
    }

    #[inline(always)]
    pub(super) fn wake_those_waiting_on(&mut self, id: SegmentId, value: Word) {
        for index in 0..self.segments[id].listeners.len() {
            let (process, values) = self.segments[id].listeners[index];
            if values.is_none_or(|values| values.get() >> (value & 15) & 1 != 0) {
                self.wake(process);
            }
        }
        while let Some((process, suspension)) = self.segments[id].waiters.pop() {
            if self.processes[process].suspension == suspension {
                self.wake(process);
            }
        }
    }

    pub(super) fn sense(&mut self, id: SegmentId, process: ProcessId) {
        let waiters = &mut self.segments[id].waiters;
        if waiters.len() == waiters.capacity() {
            // A signal with no events would otherwise collect stale entries for ever.
            waiters
                .retain(|&(process, suspension)| self.processes[process].suspension == suspension);
            waiters.reserve(waiters.len());
        }
        waiters.push((process, self.processes[process].suspension));
    }

    /// The order of the source, so that reports read naturally, unless a shuffle is asked for.
    fn order(&mut self, processes: &mut [ProcessId]) {
        if !processes.is_sorted() {
            processes.sort_unstable();
        }
        if let Some(state) = &mut self.shuffle {
            for last in (1..processes.len()).rev() {
                *state =
                    state.wrapping_mul(0x5851_f42d_4c95_7f2d).wrapping_add(0x1405_7b7e_f767_814f);
                let mixed = (*state ^ *state >> 29).wrapping_mul(0x9e37_79b9_7f4a_7c15);
                processes.swap(last, (((mixed >> 32) * (last as u64 + 1)) >> 32) as usize);
            }
        }
    }

    /// Goes up by one, and wraps, each time that the process runs.
    pub(crate) fn runs_of(&self, id: ProcessId) -> u32 {
        self.processes[id].suspension
    }

    pub(crate) fn has_postponed(&self) -> bool {
        !self.postponed.is_empty()
    }
}

impl Machine<'_> {
    pub(crate) fn start_process(
        &mut self,
        function: FunctionId,
        arguments: &[Word],
        is_postponed: bool,
        is_late: bool,
    ) -> Result<(), Trap> {
        let mut thread = Box::<Thread>::default();
        thread.start(&self.program, function, arguments, 0);
        let id = self.kernel.processes.push(Process {
            thread: Some(thread),
            temporaries: None,
            region: self.region,
            suspension: 0,
            has_timed_out: false,
            is_postponed,
            is_ready: false,
        });
        if is_late {
            self.kernel.late.push(id)
        } else {
            self.run_process(id)?
        }
        Ok(())
    }

    pub(crate) fn elaborate_late_processes(&mut self) -> Result<(), Halt> {
        mem::take(&mut self.kernel.late).into_iter().try_for_each(|id| self.run_process(id))
    }

    pub(super) fn run_all_processes(&mut self) -> Result<(), Halt> {
        for id in self.kernel.processes.ids() {
            self.kernel.wake(id);
        }
        self.run_ready_processes()?;
        self.run_postponed_processes()
    }

    pub(super) fn run_ready_processes(&mut self) -> Result<(), Halt> {
        let mut ready = mem::take(&mut self.kernel.ready);
        self.run_each(&mut ready)?;
        self.kernel.ready = ready;
        Ok(())
    }

    /// For the end of the last cycle at a time.
    pub(crate) fn run_postponed_processes(&mut self) -> Result<(), Halt> {
        let mut postponed = mem::take(&mut self.kernel.postponed);
        self.kernel.order(&mut postponed);
        for id in postponed {
            self.run_process(id)?;
            if self.kernel.cycle > 1 && self.kernel.has_delta() {
                self.region = self.kernel.processes[id].region;
                let trap = Trap::Error("a postponed process must not cause a delta cycle".into());
                return Err(self.halt(trap, self.site_of(id)));
            }
        }
        Ok(())
    }

    #[inline(always)]
    fn run_each(&mut self, processes: &mut Vec<ProcessId>) -> Result<(), Halt> {
        self.kernel.order(processes);
        processes.drain(..).try_for_each(|id| self.run_process(id))
    }

    #[inline(always)]
    pub(crate) fn run_process(&mut self, id: ProcessId) -> Result<(), Halt> {
        let process = &mut self.kernel.processes[id];
        let Some(mut thread) = process.thread.take() else { return Ok(()) };
        process.is_ready = false;
        process.suspension = process.suspension.wrapping_add(1);
        let outer = mem::replace(&mut self.region, process.region);
        if let Some(own) = &mut process.temporaries {
            own.exchange(&mut self.arena, &mut self.kernel.stand_ins);
            self.kernel
                .refresh_stand_ins(&mut self.memory)
                .map_err(|trap| self.halt_at_top(trap))?;
        }
        let interrupted = self.kernel.running.replace(id);

        let result = self.resume(&mut thread);

        self.kernel.running = interrupted;
        self.region = outer;
        let process = &mut self.kernel.processes[id];
        if process.temporaries.is_some() || thread.is_inside_subprogram() {
            let own = process.temporaries.get_or_insert_with(|| {
                let arena = Arena::roomy(&mut self.memory);
                Box::new(Temporaries { arena, stand_ins: Vec::new() })
            });
            own.exchange(&mut self.arena, &mut self.kernel.stand_ins);
        }
        process.has_timed_out = false;
        process.thread = Some(thread);
        result
    }

    /// Where a suspended process stands.
    pub(crate) fn site_of(&self, id: ProcessId) -> Loc {
        let thread = self.kernel.processes[id].thread.as_ref();
        thread.map_or(self.top_site(), |thread| self.site_in(thread))
    }

    /// A process that a time-out will resume in the next delta cycle.
    pub(crate) fn spinning_process(&self) -> Option<(Loc, RegionId)> {
        let id = self.kernel.first_delta_timeout()?;
        Some((self.site_of(id), self.kernel.processes[id].region))
    }
}
