//! The ops that neither branch nor call, on symbols.

use amsel_analog::{Builder, Comparison, Function as Elementary, Node};

use super::{Change, Executor, Interruption, OPAQUE, Path, Symbol, symbol::MOST_ALTERNATIVES};
use crate::{
    index::Id,
    ir::{
        AnalogService, Binary, DECLINED, Function, Math, Op, Reg, Service, SignalService, Unary,
        Width, Word, real,
    },
};

/// Integer operations are carried out on each alternative only while that stays this small, or
/// yields an address.
const FEW_ALTERNATIVES: u32 = 32;

impl Executor<'_, '_> {
    pub(super) fn operate(
        &mut self,
        function: &Function,
        op: Op,
        path: &mut Path,
    ) -> Result<(), Interruption> {
        let at = |register: Reg| path.registers[register.index()];
        let known = |register: Reg| {
            if let Symbol::Known(word) = at(register) { Ok(word) } else { Err(OPAQUE) }
        };
        let before = path.memory;
        let (to, result) = match op {
            Op::Move { to, from } => (to, at(from)),
            Op::Unary { op, to, a } => (to, self.unary(op, at(a))?),
            Op::Binary { op, to, a, b } => (to, self.binary(op, at(a), at(b), FEW_ALTERNATIVES)?),
            Op::Position { to, value, left, step, length } => {
                (to, self.position(at(value), known(left)?, known(step)?, known(length)?)?)
            }
            Op::Element { to, base, index, stride } => {
                let offset =
                    self.binary(Binary::Multiply, at(index), at(stride), MOST_ALTERNATIVES)?;
                (to, self.binary(Binary::Add, at(base), offset, MOST_ALTERNATIVES)?)
            }
            Op::Load { to, address, offset, width } => {
                let load = &mut |executor: &mut Self, address| {
                    executor.load(before, address + Word::from(offset), width)
                };
                (to, self.distribute(at(address), load, Self::choose)?)
            }
            Op::SameBytes { to, a, b, size, width } => {
                (to, self.same_bytes(path, [at(a), at(b)], known(size)?, width)?)
            }
            // The VHDL body that follows can be run on symbols.
            Op::Vector { operands, .. } => (function.results(operands)[0], Symbol::Known(DECLINED)),
            Op::Allocate { to, size } => (to, Symbol::Known(self.allocate(known(size)?)?)),
            // An equation has no threshold of its own, and reads the plain comparison.
            Op::Service { service: Service::Analog(AnalogService::Aim { .. }), operands } => {
                (function.results(operands)[0], at(function.arguments(operands)[0]))
            }
            Op::Service { service, operands } => {
                match (self.ambient(service)?, function.results(operands)) {
                    (Some(node), &[to]) => (to, Symbol::Node(node)),
                    _ => return Ok(()),
                }
            }

            Op::Store { from, address, offset, .. } => {
                let value = at(from);
                let store = &mut |executor: &mut Self, address| {
                    executor.change(
                        address,
                        Change::Store { before, address: address + Word::from(offset), value },
                    )
                };
                path.memory = self.distribute(at(address), store, Self::merge_memory)?;
                return Ok(());
            }
            Op::Copy { to, from, size } => {
                let (from, size) = (at(from), known(size)?);
                let copy_to = &mut |executor: &mut Self, to| {
                    let copy = &mut |executor: &mut Self, from| {
                        executor.change(to, Change::Copy { before, to, from, size, total: size })
                    };
                    executor.distribute(from, copy, Self::merge_memory)
                };
                path.memory = self.distribute(at(to), copy_to, Self::merge_memory)?;
                return Ok(());
            }
            Op::Replicate { address, size, total } => {
                let (to, size, total) = (known(address)?, known(size)?, known(total)?);
                path.memory =
                    self.change(to, Change::Copy { before, to, from: to, size, total })?;
                return Ok(());
            }
            Op::CheckRange { value, low, high, .. } => {
                return self.check([value, low, high].map(at), |[value, low, high]| {
                    (low..=high).contains(&value)
                });
            }
            Op::CheckRealRange { value, low, high, .. } => {
                return self.check([value, low, high].map(at), |[value, low, high]| {
                    (real(low)..=real(high)).contains(&real(value))
                });
            }
            Op::CheckLength { expected, actual } => {
                return self.check([expected, actual].map(at), |[a, b]| a == b);
            }
            Op::Mark { .. } | Op::Release { .. } => return Ok(()),
            _ => return Err(OPAQUE),
        };
        path.registers[to.index()] = result;
        Ok(())
    }

    /// The result of a service that an equation may use.
    fn ambient(&mut self, service: Service) -> Result<Option<Node>, Interruption> {
        let builder = &mut self.formation.builder;
        Ok(Some(match service {
            Service::RealNow => builder.time(),
            Service::Now => {
                let (time, rate) =
                    (builder.time(), builder.constant(self.machine.program.tick.per_second()));
                builder.mul(time, rate)
            }
            Service::Analog(AnalogService::Frequency) => builder.frequency(),
            Service::Analog(AnalogService::Sample)
            | Service::Signal(SignalService::StandIn | SignalService::Dismiss) => return Ok(None),
            Service::Fail | Service::Unsupported => return Err(Interruption::Fails),
            _ => return Err(OPAQUE),
        }))
    }

    fn check<const N: usize>(
        &mut self,
        symbols: [Symbol; N],
        holds: fn([Word; N]) -> bool,
    ) -> Result<(), Interruption> {
        let words =
            symbols.map(|symbol| if let Symbol::Known(word) = symbol { Some(word) } else { None });
        if words.contains(&None) {
            self.emission.needs_check = true;
        } else if !holds(words.map(Option::unwrap_or_default)) {
            return Err(Interruption::Fails);
        }
        Ok(())
    }

    fn position(
        &mut self,
        value: Symbol,
        left: Word,
        step: Word,
        length: Word,
    ) -> Result<Symbol, Interruption> {
        if let Symbol::Known(value) = value {
            let position = value.wrapping_sub(left).wrapping_mul(step);
            return if (0..length).contains(&position) {
                Ok(Symbol::Known(position))
            } else {
                Err(Interruption::Fails)
            };
        }
        if !(1..=MOST_ALTERNATIVES.into()).contains(&length) {
            return Err(OPAQUE);
        }
        self.emission.needs_check = true;
        let distance = self.binary(Binary::Subtract, value, Symbol::Known(left), 0)?;
        let position = self.binary(Binary::Multiply, distance, Symbol::Known(step), 0)?;
        let position = self.node(position, false);
        Ok(self.one_of(position, 0, length))
    }

    /// The value of an integer expression from `low` up to `high`, as a choice among known words.
    fn one_of(&mut self, value: Node, low: Word, high: Word) -> Symbol {
        if high - low == 1 {
            return Symbol::Known(low);
        }
        let middle = low.midpoint(high);
        let bound = self.formation.builder.constant(middle as f64);
        let is_lower = self.formation.builder.compare(Comparison::Less, value, bound);
        let (lower, upper) = (self.one_of(value, low, middle), self.one_of(value, middle, high));
        self.choose(is_lower, lower, upper)
    }

    fn same_bytes(
        &mut self,
        path: &Path,
        addresses: [Symbol; 2],
        size: Word,
        width: Width,
    ) -> Result<Symbol, Interruption> {
        let mut is_same = Symbol::Known(1);
        for offset in (0..size).step_by(width.size() as usize) {
            let load = &mut |executor: &mut Self, address| {
                executor.load(path.memory, address + offset, width)
            };
            let (a, b) = (
                self.distribute(addresses[0], load, Self::choose)?,
                self.distribute(addresses[1], load, Self::choose)?,
            );
            let is_equal = self.binary(Binary::Equal, a, b, 1)?;
            is_same = self.binary(Binary::And, is_same, is_equal, 1)?;
        }
        Ok(is_same)
    }

    fn unary(&mut self, op: Unary, a: Symbol) -> Result<Symbol, Interruption> {
        if let Symbol::Known(a) = a {
            return op.apply(a).map(Symbol::Known).map_err(|_| Interruption::Fails);
        }
        let a = self.node(a, matches!(op, Unary::ToInteger | Unary::Math(_)));
        let builder = &mut self.formation.builder;
        Ok(Symbol::Node(match op {
            Unary::Negate => builder.neg(a),
            Unary::Abs => builder.abs(a),
            Unary::Not => builder.not(a),
            Unary::ToReal => a,
            Unary::ToInteger => builder.apply(Elementary::Round, a),
            Unary::Math(function) => math(builder, function, a),
        }))
    }

    fn binary(
        &mut self,
        op: Binary,
        a: Symbol,
        b: Symbol,
        most_alternatives: u32,
    ) -> Result<Symbol, Interruption> {
        if let (Symbol::Known(a), Symbol::Known(b)) = (a, b) {
            return op.apply(a, b).map(Symbol::Known).map_err(|_| Interruption::Fails);
        }
        // An address has too many bits for an expression, and is needed as a word to load from.
        let is_address = |symbol| matches!(symbol, Symbol::Known(word) if word >= super::memory::FIRST_TEMPORARY);
        let most = if is_address(a) { MOST_ALTERNATIVES } else { most_alternatives };
        let is_small =
            self.alternatives(a).zip(self.alternatives(b)).is_some_and(|(a, b)| a * b <= most);
        if is_small && matches!(op, Binary::Add | Binary::Subtract | Binary::Multiply) {
            let with_left = &mut |executor: &mut Self, a| {
                let apply =
                    &mut |_: &mut Self, b| op.apply(a, b).map(Symbol::Known).map_err(|_| OPAQUE);
                executor.distribute(b, apply, Self::choose)
            };
            return self.distribute(a, with_left, Self::choose);
        }
        let (a, b) = (self.node(a, op.takes_reals()), self.node(b, op.takes_reals()));
        Ok(Symbol::Node(arithmetic(&mut self.formation.builder, op, a, b)))
    }
}

fn arithmetic(builder: &mut Builder, op: Binary, a: Node, b: Node) -> Node {
    match op {
        Binary::Add | Binary::CheckedAdd | Binary::RealAdd => builder.add(a, b),
        Binary::Subtract | Binary::CheckedSubtract | Binary::RealSubtract => builder.sub(a, b),
        Binary::Multiply | Binary::CheckedMultiply | Binary::RealMultiply => builder.mul(a, b),
        Binary::RealDivide => builder.div(a, b),
        Binary::Divide => {
            // Rounding, not truncating: the solver may divide by multiplying with a reciprocal.
            let remainder = builder.remainder(a, b);
            let multiple = builder.sub(a, remainder);
            let quotient = builder.div(multiple, b);
            builder.apply(Elementary::Round, quotient)
        }
        Binary::Modulo | Binary::RealModulo => builder.modulo(a, b),
        Binary::Remainder => builder.remainder(a, b),
        Binary::Power | Binary::RealPower => builder.pow(a, b),
        Binary::Minimum | Binary::RealMinimum => builder.min(a, b),
        Binary::Maximum | Binary::RealMaximum => builder.max(a, b),
        Binary::Equal | Binary::RealEqual => builder.compare(Comparison::Equal, a, b),
        Binary::Less | Binary::RealLess => builder.compare(Comparison::Less, a, b),
        Binary::LessOrEqual | Binary::RealLessOrEqual => {
            builder.compare(Comparison::LessOrEqual, a, b)
        }
        Binary::And => builder.and(a, b),
        Binary::Or => builder.or(a, b),
        Binary::Xor => builder.xor(a, b),
        Binary::Arctan2 => builder.atan2(a, b),
    }
}

fn math(builder: &mut Builder, function: Math, x: Node) -> Node {
    let function = match function {
        Math::Negate => return builder.neg(x),
        Math::Abs => return builder.abs(x),
        Math::Sign => return builder.sign(x),
        Math::Ceil => Elementary::Ceil,
        Math::Floor => Elementary::Floor,
        Math::Round => Elementary::Round,
        Math::Trunc => Elementary::Trunc,
        Math::Sqrt => Elementary::Sqrt,
        Math::Cbrt => Elementary::Cbrt,
        Math::Exp => Elementary::Exp,
        Math::Log => Elementary::Log,
        Math::Log2 => Elementary::Log2,
        Math::Log10 => Elementary::Log10,
        Math::Sin => Elementary::Sin,
        Math::Cos => Elementary::Cos,
        Math::Tan => Elementary::Tan,
        Math::Arcsin => Elementary::Asin,
        Math::Arccos => Elementary::Acos,
        Math::Arctan => Elementary::Atan,
        Math::Sinh => Elementary::Sinh,
        Math::Cosh => Elementary::Cosh,
        Math::Tanh => Elementary::Tanh,
        Math::Arcsinh => Elementary::Asinh,
        Math::Arccosh => Elementary::Acosh,
        Math::Arctanh => Elementary::Atanh,
    };
    builder.apply(function, x)
}
