//! Translates the ops that compute, check, and touch memory or signals.

use std::mem::offset_of;

use cranelift_codegen::ir::{
    BlockArg, InstBuilder, MemFlagsData, Type, Value,
    condcodes::{FloatCC, IntCC},
    types::{F64, I8, I16, I32, I64, I64X2},
};

use super::{
    FAILED, runtime,
    translate::{Body, Translator, signature},
};
use crate::{
    ir::{Binary, Math, Op, Reg, Unary, Width, Word},
    machine::{Arena, Machine, Memory},
};

/// Copies and comparisons up to this many bytes are done in line.
const SHORT: Word = 64;

const ARENA_NEXT: i32 = (offset_of!(Machine, arena) + offset_of!(Arena, next)) as i32;
const ARENA_END: i32 = (offset_of!(Machine, arena) + offset_of!(Arena, end)) as i32;
const ARENA_DEPTH: i32 = (offset_of!(Machine, arena) + offset_of!(Arena, depth)) as i32;

/// For the design's memory, in which nothing is aligned.
const MEMORY: MemFlagsData = MemFlagsData::new().with_notrap();

/// Equal pieces, the last of which may overlap, that cover `size` bytes.
fn pieces(size: Word, widest: Type) -> impl Iterator<Item = (Type, i32)> {
    let ty =
        [widest, I64, I32, I16].into_iter().find(|ty| Word::from(ty.bytes()) <= size).unwrap_or(I8);
    let width = Word::from(ty.bytes());
    (0..size).step_by(width as usize).map(move |offset| (ty, offset.min(size - width) as i32))
}

impl Translator<'_, '_> {
    pub(super) fn operation(&mut self, body: &Body, op: Op) {
        let inputs: Vec<_> = body
            .function
            .inputs(op)
            .into_iter()
            .map(|register| self.read(body, register))
            .collect();
        let short = |size: Reg| body.known(size).filter(|size| (0..=SHORT).contains(size));
        let results = match (op, &inputs[..]) {
            (Op::Move { .. }, &[value]) => vec![value],
            (Op::Unary { op: unary, .. }, &[a]) => self.unary(body, op, unary, a),
            (Op::Binary { op: binary, b: divisor, .. }, &[a, b]) => {
                self.binary(body, op, binary, a, b, body.known(divisor))
            }
            (Op::Position { .. }, &[value, left, step, length]) => {
                let distance = self.builder.ins().isub(value, left);
                let position = self.builder.ins().imul(distance, step);
                let is_inside = self.builder.ins().icmp(IntCC::UnsignedLessThan, position, length);
                self.check(body, op, is_inside);
                vec![position]
            }
            (Op::Element { .. }, &[base, index, stride]) => {
                let offset = self.builder.ins().imul(index, stride);
                vec![self.builder.ins().iadd(base, offset)]
            }
            (Op::Load { offset, width, .. }, &[address]) => {
                let (address, offset) = self.host_address(address, offset);
                vec![match width {
                    Width::Byte => self.builder.ins().uload8(I64, MEMORY, address, offset),
                    Width::Word => self.builder.ins().load(I64, MEMORY, address, offset),
                }]
            }
            (Op::Store { offset, width, .. }, &[value, address]) => {
                let (address, offset) = self.host_address(address, offset);
                match width {
                    Width::Byte => self.builder.ins().istore8(MEMORY, value, address, offset),
                    Width::Word => self.builder.ins().store(MEMORY, value, address, offset),
                };
                Vec::new()
            }
            (Op::Copy { size, .. }, &[to, from, _]) if let Some(size) = short(size) => {
                self.short_copy(to, from, size)
            }
            (Op::Copy { .. }, _) => {
                vec![self.call_checked(body, runtime::copy as *const u8, &inputs)]
            }
            (Op::SameBytes { size, .. }, &[a, b, _]) if let Some(size) = short(size) => {
                vec![self.short_comparison(a, b, size)]
            }
            (Op::SameBytes { .. }, _) => {
                vec![self.call_checked(body, runtime::same_bytes as *const u8, &inputs)]
            }
            (Op::Allocate { .. }, &[size]) => self.allocate(body, op, size),
            (Op::Mark { .. }, _) => vec![self.mark()],
            (Op::Release { .. }, &[mark]) => return self.release(mark),
            (Op::CheckRange { low: least, high: most, .. }, &[value, low, high]) => {
                let is_inside = match body.known(least).zip(body.known(most)) {
                    Some((low, high)) => self.is_between(value, low, high),
                    None => {
                        let above =
                            self.builder.ins().icmp(IntCC::SignedLessThanOrEqual, low, value);
                        let below =
                            self.builder.ins().icmp(IntCC::SignedLessThanOrEqual, value, high);
                        self.builder.ins().band(above, below)
                    }
                };
                return self.check(body, op, is_inside);
            }
            (Op::CheckRealRange { .. }, &[value, low, high]) => {
                let [value, low, high] = [value, low, high].map(|word| self.real(word));
                let above = self.builder.ins().fcmp(FloatCC::LessThanOrEqual, low, value);
                let below = self.builder.ins().fcmp(FloatCC::LessThanOrEqual, value, high);
                let is_inside = self.builder.ins().band(above, below);
                return self.check(body, op, is_inside);
            }
            (Op::CheckLength { .. }, &[expected, actual]) => {
                let is_equal = self.builder.ins().icmp(IntCC::Equal, expected, actual);
                return self.check(body, op, is_equal);
            }
            (Op::CheckDesignated { .. }, &[address]) => {
                let (header, freed) = (self.constant(Memory::HEADER), self.constant(Memory::FREED));
                let header = self.builder.ins().isub(address, header);
                let (header, _) = self.host_address(header, 0);
                self.check(body, op, address);
                let class = self.builder.ins().load(I64, MEMORY, header, 0);
                let is_live = self.builder.ins().icmp(IntCC::NotEqual, class, freed);
                return self.check(body, op, is_live);
            }
            (Op::Aside { .. }, _) => return,
            (Op::ScheduleScalar { .. }, _) => {
                vec![self.call_checked(body, runtime::schedule_scalar as *const u8, &inputs)]
            }
            (Op::AssignScalar { width: Width::Byte, .. }, _) => {
                vec![self.call_checked(body, runtime::assign_scalar::<1> as *const u8, &inputs)]
            }
            (Op::AssignScalar { .. }, _) => {
                vec![self.call_checked(body, runtime::assign_scalar::<8> as *const u8, &inputs)]
            }
            (Op::Assign { .. }, _) => {
                vec![self.call_checked(body, runtime::assign as *const u8, &inputs)]
            }
            (Op::Event { .. }, _) => {
                vec![self.call_runtime(runtime::has_event as *const u8, &inputs)]
            }
            (Op::Edge { is_rising, .. }, &[signal]) => {
                let is_rising = self.constant(is_rising.into());
                vec![self.call_runtime(runtime::has_edge as *const u8, &[signal, is_rising])]
            }
            // The program outlives its native code, so the op can be passed where it lies.
            (Op::Vector { .. }, _)
                if let Op::Vector { op, .. } = &body.function.ops[body.position] =>
            {
                let (op, arguments) =
                    (self.constant(std::ptr::from_ref(op) as Word), self.spill(&inputs, 0));
                vec![self.call_runtime(runtime::vector as *const u8, &[op, arguments])]
            }
            _ => self.execute(body, op),
        };
        self.write_all(body, &body.function.outputs(op), &results);
    }

    fn real(&mut self, word: Value) -> Value {
        self.builder.ins().bitcast(F64, MemFlagsData::new(), word)
    }

    fn word(&mut self, real: Value) -> Value {
        self.builder.ins().bitcast(I64, MemFlagsData::new(), real)
    }

    fn truth(&mut self, condition: Value) -> Vec<Value> {
        vec![self.builder.ins().uextend(I64, condition)]
    }

    pub(super) fn is_between(&mut self, value: Value, low: Word, high: Word) -> Value {
        if low > high {
            return self.builder.ins().iconst(I8, 0);
        }
        if (low, high) == (i32::MIN.into(), i32::MAX.into()) {
            let narrow = self.builder.ins().ireduce(I32, value);
            let widened = self.builder.ins().sextend(I64, narrow);
            return self.builder.ins().icmp(IntCC::Equal, widened, value);
        }
        let (least, span) = (self.constant(low), self.constant(high.wrapping_sub(low)));
        let distance = self.builder.ins().isub(value, least);
        self.builder.ins().icmp(IntCC::UnsignedLessThanOrEqual, distance, span)
    }

    fn unary(&mut self, body: &Body, op: Op, unary: Unary, a: Value) -> Vec<Value> {
        vec![match unary {
            Unary::Not => {
                let one = self.constant(1);
                self.builder.ins().bxor(a, one)
            }
            Unary::Negate | Unary::Abs => {
                let least = self.constant(Word::MIN);
                let has_opposite = self.builder.ins().icmp(IntCC::NotEqual, a, least);
                self.check(body, op, has_opposite);
                if unary == Unary::Abs {
                    self.builder.ins().iabs(a)
                } else {
                    self.builder.ins().ineg(a)
                }
            }
            Unary::ToReal => {
                let real = self.builder.ins().fcvt_from_sint(F64, a);
                self.word(real)
            }
            Unary::Math(function @ (Math::Negate | Math::Abs | Math::Sqrt)) => {
                let a = self.real(a);
                let result = match function {
                    Math::Negate => self.builder.ins().fneg(a),
                    Math::Abs => self.builder.ins().fabs(a),
                    _ => self.builder.ins().sqrt(a),
                };
                self.finite(body, op, result)
            }
            _ => return self.execute(body, op),
        }]
    }

    fn finite(&mut self, body: &Body, op: Op, real: Value) -> Value {
        let (magnitude, greatest) =
            (self.builder.ins().fabs(real), self.builder.ins().f64const(f64::MAX));
        let is_finite = self.builder.ins().fcmp(FloatCC::LessThanOrEqual, magnitude, greatest);
        self.check(body, op, is_finite);
        self.word(real)
    }

    fn binary(
        &mut self,
        body: &Body,
        op: Op,
        binary: Binary,
        a: Value,
        b: Value,
        known: Option<Word>,
    ) -> Vec<Value> {
        if binary.takes_reals() {
            return self.real_binary(body, op, binary, a, b);
        }
        let ins = self.builder.ins();
        let condition = match binary {
            Binary::Add => return vec![ins.iadd(a, b)],
            Binary::Subtract => return vec![ins.isub(a, b)],
            Binary::Multiply => return vec![ins.imul(a, b)],
            Binary::Minimum => return vec![ins.smin(a, b)],
            Binary::Maximum => return vec![ins.smax(a, b)],
            Binary::And => return vec![ins.band(a, b)],
            Binary::Or => return vec![ins.bor(a, b)],
            Binary::Xor => return vec![ins.bxor(a, b)],
            Binary::CheckedAdd | Binary::CheckedSubtract | Binary::CheckedMultiply => {
                let (result, has_overflowed) = match binary {
                    Binary::CheckedAdd => ins.sadd_overflow(a, b),
                    Binary::CheckedSubtract => ins.ssub_overflow(a, b),
                    _ => ins.smul_overflow(a, b),
                };
                let no = self.builder.ins().iconst(I8, 0);
                let fits = self.builder.ins().icmp(IntCC::Equal, has_overflowed, no);
                self.check(body, op, fits);
                return vec![result];
            }
            Binary::Divide | Binary::Remainder | Binary::Modulo => {
                return self.division(body, op, binary, a, b, known);
            }
            Binary::Equal => ins.icmp(IntCC::Equal, a, b),
            Binary::Less => ins.icmp(IntCC::SignedLessThan, a, b),
            Binary::LessOrEqual => ins.icmp(IntCC::SignedLessThanOrEqual, a, b),
            _ => return self.execute(body, op),
        };
        self.truth(condition)
    }

    /// In line for a positive divisor and a dividend that is not negative, when all three agree.
    fn division(
        &mut self,
        body: &Body,
        op: Op,
        binary: Binary,
        a: Value,
        b: Value,
        known: Option<Word>,
    ) -> Vec<Value> {
        let (zero, one) = (self.constant(0), self.constant(1));
        if binary == Binary::Modulo
            && known.is_some_and(|divisor| divisor > 0 && divisor.count_ones() == 1)
        {
            let mask = self.builder.ins().isub(b, one);
            return vec![self.builder.ins().band(a, mask)];
        }
        let (next, done) = (self.builder.create_block(), self.builder.create_block());
        let (rare, result) =
            (self.builder.create_block(), self.builder.append_block_param(done, I64));
        let signs = match known {
            Some(1..) => a,
            _ => {
                let below = self.builder.ins().isub(b, one);
                let either = self.builder.ins().bor(below, b);
                self.builder.ins().bor(a, either)
            }
        };
        let is_plain = self.builder.ins().icmp(IntCC::SignedGreaterThanOrEqual, signs, zero);
        self.builder.ins().brif(is_plain, next, &[], rare, &[]);
        self.builder.switch_to_block(next);
        let plain = if binary == Binary::Divide {
            self.builder.ins().udiv(a, b)
        } else {
            self.builder.ins().urem(a, b)
        };
        self.builder.ins().jump(done, &[plain.into()]);

        self.builder.switch_to_block(rare);
        let signed = match (known, binary) {
            (Some(1..), Binary::Divide) => self.builder.ins().sdiv(a, b),
            (Some(1..), _) => {
                let rest = self.builder.ins().srem(a, b);
                let (is_negative, raised) = (
                    self.builder.ins().icmp(IntCC::SignedLessThan, rest, zero),
                    self.builder.ins().iadd(rest, b),
                );
                if binary == Binary::Modulo {
                    self.builder.ins().select(is_negative, raised, rest)
                } else {
                    rest
                }
            }
            _ => {
                self.builder.set_cold_block(rare);
                self.execute(body, op)[0]
            }
        };
        self.builder.ins().jump(done, &[signed.into()]);
        self.builder.switch_to_block(done);
        vec![result]
    }

    fn real_binary(
        &mut self,
        body: &Body,
        op: Op,
        binary: Binary,
        a: Value,
        b: Value,
    ) -> Vec<Value> {
        let [a, b] = [a, b].map(|word| self.real(word));
        let ins = self.builder.ins();
        let result = match binary {
            Binary::RealAdd => ins.fadd(a, b),
            Binary::RealSubtract => ins.fsub(a, b),
            Binary::RealMultiply => ins.fmul(a, b),
            Binary::RealDivide => ins.fdiv(a, b),
            Binary::RealEqual | Binary::RealLess | Binary::RealLessOrEqual => {
                let condition = match binary {
                    Binary::RealEqual => ins.fcmp(FloatCC::Equal, a, b),
                    Binary::RealLess => ins.fcmp(FloatCC::LessThan, a, b),
                    _ => ins.fcmp(FloatCC::LessThanOrEqual, a, b),
                };
                return self.truth(condition);
            }
            _ => return self.execute(body, op),
        };
        vec![self.finite(body, op, result)]
    }

    /// Every 32-bit address lies in the pinned memory, so cutting it down is the only check.
    fn host_address(&mut self, mut address: Value, mut offset: u32) -> (Value, i32) {
        if offset > Memory::SLACK / 2 {
            let distance = self.constant(std::mem::take(&mut offset).into());
            address = self.builder.ins().iadd(address, distance);
        }
        let narrow = self.builder.ins().ireduce(I32, address);
        let address = self.builder.ins().uextend(I64, narrow);
        (self.builder.ins().iadd(self.base, address), offset as i32)
    }

    /// Everything is loaded first, since the two may overlap.
    fn short_copy(&mut self, to: Value, from: Value, size: Word) -> Vec<Value> {
        let [to, from] = [to, from].map(|address| self.host_address(address, 0).0);
        let loaded: Vec<_> = pieces(size, I64X2)
            .map(|(ty, offset)| (self.builder.ins().load(ty, MEMORY, from, offset), offset))
            .collect();
        loaded
            .into_iter()
            .for_each(|(piece, offset)| _ = self.builder.ins().store(MEMORY, piece, to, offset));
        Vec::new()
    }

    fn short_comparison(&mut self, a: Value, b: Value, size: Word) -> Value {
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

    fn allocate(&mut self, body: &Body, op: Op, size: Value) -> Vec<Value> {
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

    /// Gives `usual` if the condition holds, and otherwise what `rare` gives.
    pub(super) fn unless(
        &mut self,
        condition: Value,
        usual: &[Value],
        rare: impl FnOnce(&mut Self) -> Vec<Value>,
    ) -> Vec<Value> {
        let (cold, done) = (self.builder.create_block(), self.builder.create_block());
        let results = usual.iter().map(|_| self.builder.append_block_param(done, I64)).collect();
        let arguments =
            |values: &[Value]| values.iter().copied().map(BlockArg::from).collect::<Vec<_>>();
        self.builder.ins().brif(condition, done, &arguments(usual), cold, &[]);
        self.builder.set_cold_block(cold);
        self.builder.switch_to_block(cold);
        let values = rare(self);
        self.builder.ins().jump(done, &arguments(&values));
        self.builder.switch_to_block(done);
        results
    }

    /// Fails, after `explain` has left the reason, unless the condition holds.
    pub(super) fn require(&mut self, condition: Value, explain: impl FnOnce(&mut Self)) {
        let (cold, next) = (self.builder.create_block(), self.builder.create_block());
        self.builder.ins().brif(condition, next, &[], cold, &[]);
        self.builder.set_cold_block(cold);
        self.builder.switch_to_block(cold);
        explain(self);
        self.builder.ins().jump(self.failure, &[]);
        self.builder.switch_to_block(next);
    }

    fn check(&mut self, body: &Body, op: Op, condition: Value) {
        self.require(condition, |translator| _ = translator.start_execution(body, op));
    }

    /// Stores words in the scratch slot, leaving room for `results`, and gives its address.
    fn spill(&mut self, words: &[Value], results: usize) -> Value {
        self.scratch_words = self.scratch_words.max(words.len()).max(results);
        let address = self.builder.ins().stack_addr(I64, self.scratch, 0);
        for (index, &word) in words.iter().enumerate() {
            self.builder.ins().store(MemFlagsData::trusted(), word, address, 8 * index as i32);
        }
        address
    }

    /// Gives the status, and the address of the results.
    fn start_execution(&mut self, body: &Body, op: Op) -> (Value, Value) {
        let inputs: Vec<_> = body
            .function
            .inputs(op)
            .into_iter()
            .map(|register| self.read(body, register))
            .collect();
        let outputs = body.function.outputs(op).len();
        let values = self.spill(&inputs, outputs);
        let [site, inputs, outputs] = [body.site() as Word, inputs.len() as Word, outputs as Word]
            .map(|word| self.constant(word));
        (self.call_runtime(runtime::execute as *const u8, &[site, values, inputs, outputs]), values)
    }

    /// Has the runtime execute an op.
    pub(super) fn execute(&mut self, body: &Body, op: Op) -> Vec<Value> {
        let (status, values) = self.start_execution(body, op);
        self.fail_on(status);
        (0..body.function.outputs(op).len())
            .map(|index| {
                self.builder.ins().load(I64, MemFlagsData::trusted(), values, 8 * index as i32)
            })
            .collect()
    }

    /// Calls a function of the runtime, with the machine as its first argument.
    fn call_runtime(&mut self, function: *const u8, arguments: &[Value]) -> Value {
        let signature =
            self.builder.import_signature(signature(self.job.convention(), 1 + arguments.len(), 1));
        let function = self.constant(function as Word);
        let call = self.builder.ins().call_indirect(
            signature,
            function,
            &[&[self.machine][..], arguments].concat(),
        );
        self.builder.inst_results(call)[0]
    }

    /// The same for one that takes a site next, and can fail.
    pub(super) fn call_checked(
        &mut self,
        body: &Body,
        function: *const u8,
        arguments: &[Value],
    ) -> Value {
        let site = self.constant(body.site() as Word);
        let status = self.call_runtime(function, &[&[site][..], arguments].concat());
        self.fail_on(status);
        status
    }

    fn fail_on(&mut self, status: Value) {
        let (failed, next) = (self.constant(FAILED), self.builder.create_block());
        let has_failed = self.builder.ins().icmp(IntCC::Equal, status, failed);
        self.builder.ins().brif(has_failed, self.failure, &[], next, &[]);
        if self.builder.current_block().is_some_and(|block| self.builder.func.layout.is_cold(block))
        {
            self.builder.set_cold_block(next);
        }
        self.builder.switch_to_block(next);
    }
}
