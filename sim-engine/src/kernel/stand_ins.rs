//! Signal parameters that are associated in parts.
//!
//! A subprogram takes a signal by address, but such parts lie apart. So it gets a *stand-in*: a
//! temporary with their values. What it does there to a signal is passed on to the parts, and the
//! values are fetched anew when its process resumes.

use amsel_analysis::hir::Loc;

use super::{Kernel, SegmentId, drivers::no_driver};
use crate::{
    ir::{SignalService, Word},
    machine::{Address, Machine, Memory, Trap},
};

/// A span of a stand-in, and the signal that it stands for, which is never another stand-in.
#[derive(Clone, Copy)]
pub(super) struct Piece {
    address: Address,
    size: Word,
    signal: Address,
}

impl Kernel {
    /// The pieces that make up a span of a stand-in.
    fn pieces_in(&self, address: Address, size: Word) -> impl Iterator<Item = Piece> {
        self.stand_ins.iter().filter_map(move |piece| {
            let start = address.max(piece.address);
            let size = (address + size).min(piece.address + piece.size) - start;
            let signal = piece.signal + start - piece.address;
            (size > 0).then_some(Piece { address: start, size, signal })
        })
    }

    #[inline(always)]
    pub(super) fn is_stand_in(&self, address: Address) -> bool {
        !self.stand_ins.is_empty() && !self.is_signal(address)
    }

    #[cold]
    pub(super) fn stood_in_for(&self, address: Address) -> Result<(SegmentId, Address), Trap> {
        let signal = self.pieces_in(address, 1).next().ok_or_else(no_driver)?.signal;
        Ok((self.segment_at(signal).ok_or_else(no_driver)?, signal))
    }

    /// The segments of a span of a signal or a stand-in, each with its address in that span.
    pub(super) fn segments_behind(
        &self,
        address: Address,
        size: Word,
    ) -> impl Iterator<Item = (SegmentId, Address)> {
        let itself = Piece { address, size, signal: address };
        self.pieces_in(address, size).chain([itself]).flat_map(move |piece| {
            let place = move |id| (id, piece.address + self.segments[id].start - piece.signal);
            self.segments_in(piece.signal, piece.size).map(place)
        })
    }

    pub(super) fn stand_in(&mut self, address: Address, size: Word, actual: Address) {
        if self.pieces_in(actual, size).next().is_none() {
            return self.stand_ins.extend((size > 0).then_some(Piece {
                address,
                size,
                signal: actual,
            }));
        }
        let moved = |piece: Piece| Piece { address: address + piece.address - actual, ..piece };
        let pieces = Vec::from_iter(self.pieces_in(actual, size).map(moved));
        self.stand_ins.extend(pieces);
    }

    /// Forgets the last stand-in, which has this span.
    pub(super) fn dismiss_stand_in(&mut self, address: Address, size: Word) {
        let span = address..address + size;
        while self.stand_ins.pop_if(|piece| span.contains(&piece.address)).is_some() {}
    }

    pub(crate) fn stand_in_mark(&self) -> usize {
        self.stand_ins.len()
    }

    /// For code that may have failed before it could dismiss its own.
    pub(crate) fn release_stand_ins(&mut self, mark: usize) {
        self.stand_ins.truncate(mark);
    }

    pub(super) fn refresh_stand_ins(&self, memory: &mut Memory) -> Result<(), Trap> {
        self.stand_ins.iter().try_for_each(|it| memory.copy(it.address, it.signal, it.size))
    }

    #[cold]
    pub(super) fn stand_in_has_event(&self, address: Address, size: Word) -> bool {
        self.pieces_in(address, size).any(|piece| self.has_event(piece.signal, piece.size))
    }

    #[cold]
    pub(super) fn assign_stand_in(
        &mut self,
        memory: &mut Memory,
        address: Address,
        size: Word,
        from: Address,
    ) -> Result<(), Trap> {
        Vec::from_iter(self.pieces_in(address, size)).into_iter().try_for_each(|piece| {
            self.assign(memory, piece.signal, piece.size, from + piece.address - address)
        })
    }
}

impl Machine<'_> {
    /// Serves each piece of a span in turn.
    #[cold]
    pub(super) fn serve_stand_in(
        &mut self,
        service: SignalService,
        arguments: &[Word],
        site: Loc,
    ) -> Result<Word, Trap> {
        use SignalService::*;
        let mut answers = Vec::new();
        for piece in Vec::from_iter(self.kernel.pieces_in(arguments[0], arguments[1])) {
            let mut own = arguments.to_vec();
            (own[0], own[1]) = (piece.signal, piece.size);
            if let Schedule | Force(_) | DrivingValue = service {
                own[2] += piece.address - arguments[0];
            }
            answers.push(self.serve_signal(service, &own, site)?);
        }
        let answers = answers.into_iter();
        Ok(match service {
            LastEvent | LastActive => answers.min().unwrap_or(Word::MAX),
            Driving => answers.min().unwrap_or(1),
            _ => answers.max().unwrap_or(0),
        })
    }
}
