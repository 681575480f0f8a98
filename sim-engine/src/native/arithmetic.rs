//! Translates the operations on scalars.

use cranelift_codegen::ir::{
    InstBuilder, MemFlagsData, Value,
    condcodes::{FloatCC, IntCC},
    types::{F64, I8, I32, I64},
};

use super::translate::{Body, Translator};
use crate::ir::{Binary, Math, Op, Unary, Word};

impl Translator<'_, '_> {
    pub(super) fn real(&mut self, word: Value) -> Value {
        self.builder.ins().bitcast(F64, MemFlagsData::new(), word)
    }

    fn word(&mut self, real: Value) -> Value {
        self.builder.ins().bitcast(I64, MemFlagsData::new(), real)
    }

    pub(super) fn truth(&mut self, condition: Value) -> Vec<Value> {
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

    pub(super) fn unary(&mut self, body: &Body, op: Op, unary: Unary, a: Value) -> Vec<Value> {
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

    pub(super) fn binary(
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
}
