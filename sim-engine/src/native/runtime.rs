//! What native code calls. Each function that can fail leaves the reason in the machine and gives
//! [`FAILED`]. A `site` is a function and a position, as `call_site` makes it.

use std::{mem, rc::Rc, slice};

use super::FAILED;
use crate::{
    index::Id,
    ir::{FunctionId, Op, VectorOp, Width, Word},
    machine::{Address, Machine, Trap, index_error, length_error, vector_operation},
};

/// Native code uses up its fuel about this much sooner than the interpreter.
const NATIVE_SPEED_UP: u32 = 16;

fn locate(site: u64) -> (FunctionId, usize) {
    (FunctionId::new((site >> 32) as usize), site as u32 as usize - 1)
}

#[inline(always)]
fn finish(machine: &mut Machine, site: u64, result: Result<Word, Trap>) -> Word {
    result.unwrap_or_else(|trap| fail(machine, site, trap))
}

#[cold]
fn fail(machine: &mut Machine, site: u64, trap: Trap) -> Word {
    let (function, position) = locate(site);
    let place = machine.site(&machine.program.functions[function], position);
    machine.native.halt = Some(machine.halt(trap, place));
    FAILED
}

/// Executes the op at `site`, which native code cannot or has found at fault.
///
/// # Safety
/// `values` holds the op's `inputs`, and has room for its `outputs`, which replace them.
pub(super) unsafe extern "C" fn execute(
    machine: &mut Machine,
    site: u64,
    values: *mut Word,
    inputs: usize,
    outputs: usize,
) -> Word {
    // SAFETY: as the caller promises.
    let values = unsafe { slice::from_raw_parts_mut(values, inputs.max(outputs)) };
    let mut scratch = machine.native.spare_values.pop().unwrap_or_default();
    scratch.clear();
    scratch.extend_from_slice(&values[..inputs]);
    let result = execute_op(machine, site, &mut scratch, &mut values[..outputs]);
    machine.native.spare_values.push(scratch);
    finish(machine, site, result.map(|()| 0))
}

fn execute_op(
    machine: &mut Machine,
    site: u64,
    inputs: &mut Vec<Word>,
    outputs: &mut [Word],
) -> Result<(), Trap> {
    let ((function, position), program) = (locate(site), Rc::clone(&machine.program));
    let function = &program.functions[function];
    match function.ops[position] {
        Op::Service { service, .. } => {
            machine.serve(service, inputs, machine.site(function, position))?;
            outputs.iter_mut().zip(inputs).for_each(|(output, result)| *output = mem::take(result));
        }
        Op::Call { function, is_rare, .. } => {
            if !is_rare {
                machine.native.note_detour();
            }
            machine.call_into(function, inputs, outputs)?;
        }
        Op::Unary { op, .. } => outputs[0] = op.apply(inputs[0])?,
        Op::Binary { op, .. } => outputs[0] = op.apply(inputs[0], inputs[1])?,
        Op::Allocate { .. } => {
            outputs[0] = machine.arena.allocate(&mut machine.memory, inputs[0])?
        }
        Op::Replicate { .. } => machine.memory.replicate(inputs[0], inputs[1], inputs[2])?,
        Op::CheckDesignated { .. } => machine.memory.check_designated(inputs[0])?,
        Op::Position { .. } => return Err(index_error(inputs[0], inputs[1], inputs[2], inputs[3])),
        Op::CheckLength { .. } => return Err(length_error(inputs[0], inputs[1])),
        Op::CheckRange { ty, .. } | Op::CheckRealRange { ty, .. } => {
            return Err(machine.range_error(ty, inputs[0], inputs[1], inputs[2]));
        }
        op => return Err(Trap::Unsupported(format!("{op:?} cannot be run from native code"))),
    }
    Ok(())
}

pub(super) extern "C" fn refuel(machine: &mut Machine, site: u64) -> Word {
    let result = machine.poll(machine.kernel.now);
    machine.fuel *= NATIVE_SPEED_UP;
    finish(machine, site, result.map(|()| 0))
}

pub(super) extern "C" fn too_deep(machine: &mut Machine, site: u64, callee: usize) -> Word {
    fail(machine, site, machine.recursion_error(FunctionId::new(callee)))
}

pub(super) extern "C" fn release(machine: &mut Machine, mark: Word) -> Word {
    machine.arena.release(mark);
    0
}

pub(super) extern "C" fn copy(
    machine: &mut Machine,
    site: u64,
    to: Address,
    from: Address,
    size: Word,
) -> Word {
    let result = machine.memory.copy(to, from, size);
    finish(machine, site, result.map(|()| 0))
}

pub(super) extern "C" fn same_bytes(
    machine: &mut Machine,
    site: u64,
    a: Address,
    b: Address,
    size: Word,
) -> Word {
    let result = machine.memory.equal(a, b, size);
    finish(machine, site, result.map(Word::from))
}

pub(super) extern "C" fn assign_scalar<const SIZE: Word>(
    machine: &mut Machine,
    site: u64,
    signal: Address,
    value: Word,
) -> Word {
    let result =
        machine.kernel.assign_scalar(&mut machine.memory, signal, Width::of_size(SIZE), value);
    finish(machine, site, result.map(|()| 0))
}

pub(super) extern "C" fn schedule_scalar(
    machine: &mut Machine,
    site: u64,
    signal: Address,
    value: Word,
    delay: Word,
    rejection: Word,
) -> Word {
    let result = machine.schedule_scalar(signal, value, delay, rejection);
    finish(machine, site, result.map(|()| 0))
}

pub(super) extern "C" fn assign(
    machine: &mut Machine,
    site: u64,
    signal: Address,
    from: Address,
    size: Word,
) -> Word {
    let result = machine.kernel.assign(&mut machine.memory, signal, size, from);
    finish(machine, site, result.map(|()| 0))
}

pub(super) extern "C" fn has_event(machine: &mut Machine, signal: Address, size: Word) -> Word {
    machine.kernel.has_event(signal, size).into()
}

pub(super) extern "C" fn has_edge(machine: &mut Machine, signal: Address, is_rising: Word) -> Word {
    machine.kernel.has_edge(&machine.memory, signal, is_rising != 0).into()
}

pub(super) extern "C" fn vector(
    machine: &mut Machine,
    op: &VectorOp,
    arguments: &[Word; 6],
) -> Word {
    vector_operation(&mut machine.memory, *op, *arguments)
}
