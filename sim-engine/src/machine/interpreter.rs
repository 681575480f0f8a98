//! Executes register code.

use std::rc::Rc;

use amsel_analysis::hir::Loc;

use super::{FUEL, Halt, Machine, Trap, vector_operation};
use crate::{
    index::Id,
    ir::{Function, FunctionId, Op, Operands, Program, Reg, Word, real},
};

/// A call stack. A process keeps its own between suspensions.
#[derive(Default)]
pub(crate) struct Thread {
    frames: Vec<Frame>,
    registers: Vec<Word>,
    /// The arguments of a service and then its results; finally what the outermost call returned.
    values: Vec<Word>,
}

struct Frame {
    function: FunctionId,
    next_op: usize,
    first_register: usize,
    arena_mark: Word,
}

/// Why the innermost function stopped running.
enum Transfer {
    Call(FunctionId, Operands),
    Return(Operands),
    Suspend,
    /// A loop has used up the fuel, and is about to go round again.
    Loop,
}

impl Thread {
    pub(crate) fn start(
        &mut self,
        program: &Program,
        function: FunctionId,
        arguments: &[Word],
        arena_mark: Word,
    ) {
        self.frames.clear();
        self.frames.push(Frame { function, next_op: 0, first_register: 0, arena_mark });
        self.registers.clear();
        self.registers.extend_from_slice(&program.functions[function].registers);
        self.registers[..arguments.len()].copy_from_slice(arguments);
    }

    pub(crate) fn is_inside_subprogram(&self) -> bool {
        self.frames.len() > 1
    }
}

/// A value for [`Machine::caller`]. It is never zero, since a call is never the first op of all.
pub(crate) fn call_site(function: FunctionId, position: usize) -> u64 {
    (function.index() as u64) << 32 | (position as u64 + 1)
}

impl Machine<'_> {
    /// Runs a function to its end, and gives its first result. The caller releases the arena.
    pub(crate) fn call(&mut self, function: FunctionId, arguments: &[Word]) -> Result<Word, Halt> {
        let mut first = [0];
        self.caller = 0;
        self.call_into(function, arguments, &mut first).map(|()| first[0])
    }

    pub(crate) fn call_into(
        &mut self,
        function: FunctionId,
        arguments: &[Word],
        results: &mut [Word],
    ) -> Result<(), Halt> {
        let mut thread = self.spare_threads.pop().unwrap_or_default();
        thread.start(&self.program, function, arguments, self.arena.mark());
        if self.nesting >= self.options.limits.call_depth {
            return Err(self.halt(self.recursion_error(function), self.site_in(&thread)));
        }
        self.nesting += 1;
        let result = self.resume(&mut thread);
        self.nesting -= 1;
        result?;
        if !thread.frames.is_empty() {
            let trap = Trap::Error("a wait statement cannot be executed here".into());
            return Err(self.halt(trap, self.site_in(&thread)));
        }
        results.iter_mut().zip(&thread.values).for_each(|(result, value)| *result = *value);
        self.spare_threads.push(thread);
        Ok(())
    }

    /// Runs a thread until it suspends or its outermost function returns.
    #[inline(always)]
    pub(crate) fn resume(&mut self, thread: &mut Thread) -> Result<(), Halt> {
        let program = Rc::clone(&self.program);
        self.run_frames(&program, thread).map_err(|trap| self.halt(trap, self.site_in(thread)))
    }

    /// Where the user sees an op: at its own statement, or at the call into a bundled package.
    pub(crate) fn site(&self, function: &Function, position: usize) -> Loc {
        match (function.is_bundled, self.caller) {
            (true, caller @ 1..) => {
                self.program.functions[FunctionId::new((caller >> 32) as usize)].sites
                    [caller as u32 as usize - 1]
            }
            _ => function.sites[position],
        }
    }

    pub(crate) fn site_in(&self, thread: &Thread) -> Loc {
        let site = |frame: &Frame| {
            self.site(&self.program.functions[frame.function], frame.next_op.saturating_sub(1))
        };
        thread.frames.last().map_or(self.top_site(), site)
    }

    fn run_frames(&mut self, program: &Program, thread: &mut Thread) -> Result<(), Trap> {
        let mut heat = 1;
        while let Some(frame) = thread.frames.last_mut() {
            let function = &program.functions[frame.function];
            let base = frame.first_register;
            let registers = &mut thread.registers[base..];
            if let Some(stopped) = self.run_native(frame.function, frame.next_op, registers, heat) {
                frame.next_op = stopped?;
                if let Op::Suspend = function.ops[frame.next_op] {
                    frame.next_op += 1;
                    return Ok(());
                }
            }
            let mut next_op = frame.next_op;
            let transfer = self.run_ops(function, registers, &mut thread.values, &mut next_op);
            frame.next_op = next_op;
            heat = 1;
            match transfer? {
                Transfer::Suspend => return Ok(()),
                Transfer::Loop => {
                    self.poll(self.kernel.now)?;
                    heat = FUEL;
                }
                Transfer::Call(callee, operands) => {
                    if !function.is_bundled {
                        self.caller = call_site(frame.function, next_op - 1);
                    }
                    self.burn_fuel()?;
                    let first_register = thread.registers.len();
                    self.check_depth(callee, thread.frames.len(), first_register)?;
                    thread.registers.extend_from_slice(&program.functions[callee].registers);
                    let (caller, fresh) = thread.registers.split_at_mut(first_register);
                    for (to, from) in fresh.iter_mut().zip(function.arguments(operands)) {
                        *to = caller[base + from.index()];
                    }
                    let arena_mark = self.arena.mark();
                    thread.frames.push(Frame {
                        function: callee,
                        next_op: 0,
                        first_register,
                        arena_mark,
                    });
                }
                Transfer::Return(operands) => {
                    if !function.keeps_temporaries {
                        self.arena.release(frame.arena_mark);
                    }
                    thread.frames.pop();
                    let (outer, own) = thread.registers.split_at_mut(base);
                    let results = function.arguments(operands).iter().map(|from| own[from.index()]);
                    if let Some(frame) = thread.frames.last() {
                        let caller = &program.functions[frame.function];
                        if let Op::Call { operands, .. } = caller.ops[frame.next_op - 1] {
                            for (to, result) in caller.results(operands).iter().zip(results) {
                                outer[frame.first_register + to.index()] = result;
                            }
                        }
                    } else {
                        thread.values.clear();
                        thread.values.extend(results);
                    }
                    thread.registers.truncate(base);
                }
            }
        }
        Ok(())
    }

    #[inline(always)]
    fn check_depth(&self, callee: FunctionId, depth: usize, registers: usize) -> Result<(), Trap> {
        let limits = &self.options.limits;
        if depth < limits.call_depth && registers < limits.memory / size_of::<Word>() {
            return Ok(());
        }
        Err(self.recursion_error(callee))
    }

    #[cold]
    pub(crate) fn recursion_error(&self, function: FunctionId) -> Trap {
        let name = &self.program.functions[function].name;
        Trap::Limit(format!("calls of `{name}` are nested too deeply: the recursion does not end"))
    }

    #[inline(always)]
    fn run_ops(
        &mut self,
        function: &Function,
        registers: &mut [Word],
        values: &mut Vec<Word>,
        next_op: &mut usize,
    ) -> Result<Transfer, Trap> {
        macro_rules! at {
            ($register:expr) => {
                registers[Reg::index($register)]
            };
        }
        macro_rules! jump {
            ($target:expr) => {{
                let target = $target as usize;
                if target < std::mem::replace(next_op, target) {
                    self.fuel -= 1;
                    if self.fuel == 0 {
                        return Ok(Transfer::Loop);
                    }
                }
            }};
        }
        loop {
            let op = &function.ops[*next_op];
            *next_op += 1;
            match *op {
                Op::Move { to, from } => at!(to) = at!(from),
                Op::Unary { op, to, a } => at!(to) = op.apply(at!(a))?,
                Op::Binary { op, to, a, b } => at!(to) = op.apply(at!(a), at!(b))?,
                Op::Position { to, value, left, step, length } => {
                    let position = at!(value).wrapping_sub(at!(left)).wrapping_mul(at!(step));
                    if position as u64 >= at!(length) as u64 {
                        return Err(index_error(at!(value), at!(left), at!(step), at!(length)));
                    }
                    at!(to) = position;
                }
                Op::Element { to, base, index, stride } => {
                    at!(to) = at!(base).wrapping_add(at!(index).wrapping_mul(at!(stride)));
                }
                Op::Load { to, address, offset, width } => {
                    at!(to) = self.memory.load(at!(address).wrapping_add(offset.into()), width)?;
                }
                Op::Store { from, address, offset, width } => {
                    self.memory.store(
                        at!(address).wrapping_add(offset.into()),
                        width,
                        at!(from),
                    )?;
                }
                Op::Copy { to, from, size } => self.memory.copy(at!(to), at!(from), at!(size))?,
                Op::Replicate { address, size, total } => {
                    self.memory.replicate(at!(address), at!(size), at!(total))?;
                }
                Op::SameBytes { to, a, b, size, .. } => {
                    at!(to) = self.memory.equal(at!(a), at!(b), at!(size))?.into();
                }
                Op::Allocate { to, size } => {
                    at!(to) = self.arena.allocate(&mut self.memory, at!(size))?
                }
                Op::Mark { to } => at!(to) = self.arena.mark(),
                Op::Release { mark } => self.arena.release(at!(mark)),
                Op::CheckRange { value, low, high, ty } => {
                    if at!(value) < at!(low) || at!(value) > at!(high) {
                        return Err(self.range_error(ty, at!(value), at!(low), at!(high)));
                    }
                }
                Op::CheckRealRange { value, low, high, ty } => {
                    if !(real(at!(low))..=real(at!(high))).contains(&real(at!(value))) {
                        return Err(self.range_error(ty, at!(value), at!(low), at!(high)));
                    }
                }
                Op::CheckLength { expected, actual } => {
                    if at!(expected) != at!(actual) {
                        return Err(length_error(at!(expected), at!(actual)));
                    }
                }
                Op::CheckDesignated { address } => self.memory.check_designated(at!(address))?,
                Op::Jump { target } => jump!(target),
                Op::JumpIf { condition, target } => {
                    if at!(condition) != 0 {
                        jump!(target);
                    }
                }
                Op::JumpUnless { condition, target } => {
                    if at!(condition) == 0 {
                        jump!(target);
                    }
                }
                Op::Switch { value, table } => {
                    *next_op = function.switches[table as usize].target(at!(value)) as usize;
                }
                Op::Aside { .. } => {}
                Op::Call { function, operands, .. } => {
                    return Ok(Transfer::Call(function, operands));
                }
                Op::Return { operands } => return Ok(Transfer::Return(operands)),
                Op::Suspend => return Ok(Transfer::Suspend),
                Op::AssignScalar { signal, value, width } => {
                    self.kernel.assign_scalar(&mut self.memory, at!(signal), width, at!(value))?;
                }
                Op::ScheduleScalar { signal, value, delay, rejection } => {
                    self.schedule_scalar(at!(signal), at!(value), at!(delay), at!(rejection))?;
                }
                Op::Assign { signal, from, size } => {
                    self.kernel.assign(&mut self.memory, at!(signal), at!(size), at!(from))?;
                }
                Op::Event { to, signal, size } => {
                    at!(to) = self.kernel.has_event(at!(signal), at!(size)).into();
                }
                Op::Edge { to, signal, is_rising } => {
                    at!(to) = self.kernel.has_edge(&self.memory, at!(signal), is_rising).into();
                }
                Op::Vector { op, operands } => {
                    let arguments =
                        std::array::from_fn(|index| at!(function.arguments(operands)[index]));
                    at!(function.results(operands)[0]) =
                        vector_operation(&mut self.memory, op, arguments);
                }
                Op::Service { service, operands } => {
                    values.clear();
                    values.extend(function.arguments(operands).iter().map(|&from| at!(from)));
                    self.serve(service, values, self.site(function, *next_op - 1))?;
                    for (&to, &result) in function.results(operands).iter().zip(values.iter()) {
                        at!(to) = result;
                    }
                }
            }
        }
    }
}

#[cold]
pub(crate) fn index_error(index: Word, left: Word, step: Word, length: Word) -> Trap {
    let right = left.wrapping_add((length - 1).wrapping_mul(step));
    let direction = if step > 0 { "to" } else { "downto" };
    Trap::Error(format!("index {index} is outside the array's range {left} {direction} {right}"))
}

#[cold]
pub(crate) fn length_error(expected: Word, actual: Word) -> Trap {
    Trap::Error(format!("an array of length {actual} is given where the length must be {expected}"))
}
