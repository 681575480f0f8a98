//! Translates each op that neither branches nor calls.

use cranelift_codegen::ir::{
    InstBuilder,
    condcodes::{FloatCC, IntCC},
    types::I64,
};

use super::{
    memory::MEMORY,
    runtime,
    translate::{Body, Translator},
};
use crate::{
    ir::{Op, Reg, Width, Word},
    machine::Memory,
};

/// Copies and comparisons up to this many bytes are done in line.
const SHORT: Word = 64;

impl Translator<'_, '_> {
    pub(super) fn operation(&mut self, body: &Body, op: Op) {
        let inputs = self.read_all(body, &body.function.inputs(op));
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
}
