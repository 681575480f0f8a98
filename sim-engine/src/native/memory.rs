//! Reaches the design's memory and its arena from native code.

use std::mem::offset_of;

use cranelift_codegen::ir::{
    InstBuilder, MemFlagsData, Type, Value,
    condcodes::IntCC,
    types::{I8, I16, I32, I64, I64X2},
};

use super::{
    runtime,
    translate::{Body, Translator},
};
use crate::{
    ir::{Op, Word},
    machine::{Arena, Machine, Memory},
};

const ARENA_NEXT: i32 = (offset_of!(Machine, arena) + offset_of!(Arena, next)) as i32;
const ARENA_END: i32 = (offset_of!(Machine, arena) + offset_of!(Arena, end)) as i32;
const ARENA_DEPTH: i32 = (offset_of!(Machine, arena) + offset_of!(Arena, depth)) as i32;

/// For the design's memory, in which nothing is aligned.
pub(super) const MEMORY: MemFlagsData = MemFlagsData::new().with_notrap();

/// Equal pieces, the last of which may overlap, that cover `size` bytes.
fn pieces(size: Word, widest: Type) -> impl Iterator<Item = (Type, i32)> {
    let ty =
        [widest, I64, I32, I16].into_iter().find(|ty| Word::from(ty.bytes()) <= size).unwrap_or(I8);
    let width = Word::from(ty.bytes());
    (0..size).step_by(width as usize).map(move |offset| (ty, offset.min(size - width) as i32))
}

impl Translator<'_, '_> {
    /// Every 32-bit address lies in the pinned memory, so cutting it down is the only check.
    pub(super) fn host_address(&mut self, mut address: Value, mut offset: u32) -> (Value, i32) {
        if offset > Memory::SLACK / 2 {
            let distance = self.constant(std::mem::take(&mut offset).into());
            address = self.builder.ins().iadd(address, distance);
        }
        let narrow = self.builder.ins().ireduce(I32, address);
        let address = self.builder.ins().uextend(I64, narrow);
        (self.builder.ins().iadd(self.base, address), offset as i32)
    }

    /// Everything is loaded first, since the two may overlap.
    pub(super) fn short_copy(&mut self, to: Value, from: Value, size: Word) -> Vec<Value> {
        let [to, from] = [to, from].map(|address| self.host_address(address, 0).0);
        let loaded: Vec<_> = pieces(size, I64X2)
            .map(|(ty, offset)| (self.builder.ins().load(ty, MEMORY, from, offset), offset))
            .collect();
        loaded
            .into_iter()
            .for_each(|(piece, offset)| _ = self.builder.ins().store(MEMORY, piece, to, offset));
        Vec::new()
    }

    pub(super) fn short_comparison(&mut self, a: Value, b: Value, size: Word) -> Value {
        let ends = [a, b].map(|address| self.host_address(address, 0).0);
        let mut is_same = self.builder.ins().iconst(I8, 1);
        for (ty, offset) in pieces(size, I64) {
            let [a, b] = ends.map(|address| self.builder.ins().load(ty, MEMORY, address, offset));
            let is_equal = self.builder.ins().icmp(IntCC::Equal, a, b);
            is_same = self.builder.ins().band(is_same, is_equal);
        }
        self.truth(is_same)[0]
    }

    fn field(&mut self, offset: i32) -> Value {
        self.builder.ins().load(I64, MemFlagsData::trusted(), self.machine, offset)
    }

    pub(super) fn allocate(&mut self, body: &Body, op: Op, size: Value) -> Vec<Value> {
        let (next, end) = (self.field(ARENA_NEXT), self.field(ARENA_END));
        let room = self.builder.ins().isub(end, next);
        let fits = self.builder.ins().icmp(IntCC::UnsignedLessThan, size, room);
        let address = self.unless(fits, &[next], |translator| translator.execute(body, op));
        let after = self.builder.ins().iadd(address[0], size);
        self.builder.ins().store(MemFlagsData::trusted(), after, self.machine, ARENA_NEXT);
        address
    }

    pub(super) fn mark(&mut self) -> Value {
        let (next, depth, shift) = (
            self.field(ARENA_NEXT),
            self.field(ARENA_DEPTH),
            self.constant(Arena::DEPTH_SHIFT.into()),
        );
        let depth = self.builder.ins().ishl(depth, shift);
        self.builder.ins().bor(depth, next)
    }

    pub(super) fn release(&mut self, mark: Value) {
        let (depth, shift, mask) = (
            self.field(ARENA_DEPTH),
            self.constant(Arena::DEPTH_SHIFT.into()),
            self.constant((1 << Arena::DEPTH_SHIFT) - 1),
        );
        let (marked, next) =
            (self.builder.ins().ushr(mark, shift), self.builder.ins().band(mark, mask));
        self.builder.ins().store(MemFlagsData::trusted(), next, self.machine, ARENA_NEXT);
        let is_same_chunk = self.builder.ins().icmp(IntCC::Equal, marked, depth);
        self.unless(is_same_chunk, &[], |translator| {
            translator.call_runtime(runtime::release as *const u8, &[mark]);
            Vec::new()
        });
    }
}
