//! The built-in vector operators, eight elements at a time.
//!
//! `'0'` and `'1'` are the bytes 2 and 3, so a word of them is valid if only its lowest bits vary.

use super::{Address, Memory};
use crate::ir::{DECLINED, Logic, VectorFunction, VectorOp, Word};

const LOW_BITS: u64 = 0x0101_0101_0101_0101;
const ZEROS: u64 = 2 * LOW_BITS;
/// Multiplying by it gathers the low bits of eight bytes in the top byte, the first uppermost.
const GATHER: u64 = 0x8040_2010_0804_0201;
const LONGEST: Word = 127;

/// The eight elements for each value of a byte.
static SPREAD: [[u8; 8]; 256] = {
    let mut table = [[2; 8]; 256];
    let mut cell = 0;
    while cell < 256 * 8 {
        table[cell / 8][cell % 8] += ((cell / 8) >> (7 - cell % 8) & 1) as u8;
        cell += 1;
    }
    table
};

#[inline(always)]
fn number(memory: &Memory, address: Address, length: Word, is_signed: bool) -> Option<i128> {
    let bytes = memory.bytes(address, length).ok().filter(|_| (1..=LONGEST).contains(&length))?;
    let (head, groups) = bytes.as_rchunks::<8>();
    let (mut value, mut stray) = (if is_signed { -i128::from(bytes[0] & 1) } else { 0 }, 0);
    for &element in head {
        value = value << 1 | i128::from(element & 1);
        stray |= u64::from(element & !1 ^ 2);
    }
    for &group in groups {
        let group = u64::from_le_bytes(group);
        value = value << 8 | i128::from((group & LOW_BITS).wrapping_mul(GATHER) >> 56);
        stray |= group & !LOW_BITS ^ ZEROS;
    }
    (stray == 0).then_some(value)
}

#[inline(always)]
fn write_number(
    memory: &mut Memory,
    address: Address,
    length: Word,
    mut value: i128,
) -> Option<Word> {
    let (head, groups) = memory
        .bytes_mut(address, length)
        .ok()
        .filter(|_| (1..=LONGEST + 1).contains(&length))?
        .as_rchunks_mut::<8>();
    for group in groups.iter_mut().rev() {
        *group = SPREAD[usize::from(value as u8)];
        value >>= 8;
    }
    for element in head.iter_mut().rev() {
        *element = 2 + (value & 1) as u8;
        value >>= 1;
    }
    Some(0)
}

fn fits(value: Word, length: Word, is_signed: bool) -> bool {
    length > 63
        || length > 0
            && if is_signed {
                matches!(value >> (length - 1), 0 | -1)
            } else {
                value >> length == 0
            }
}

#[inline(always)]
pub(crate) fn vector_operation(memory: &mut Memory, op: VectorOp, arguments: [Word; 6]) -> Word {
    use VectorFunction::*;
    match op.function {
        Logic(logic) => logical(memory, logic, arguments),
        Resize | ShiftLeft | ShiftRight | RotateLeft | RotateRight => {
            rearrange(memory, op, arguments)
        }
        _ => arithmetic(memory, op, arguments),
    }
    .unwrap_or(DECLINED)
}

#[inline(always)]
fn arithmetic(
    memory: &mut Memory,
    op: VectorOp,
    [to, length, a, a_length, b, b_length]: [Word; 6],
) -> Option<Word> {
    use VectorFunction::*;
    let operand = |side: usize, word: Word, own: Word, other: Word| match op.is_integer[side] {
        true => fits(word, other, op.is_signed).then_some(word.into()),
        false => number(memory, word, own, op.is_signed),
    };
    let a = operand(0, a, a_length, if op.function == FromInteger { length } else { b_length })?;
    let b = if let Negate | Abs | ToInteger | FromInteger = op.function {
        0
    } else {
        operand(1, b, b_length, a_length)?
    };
    let result = match op.function {
        Add => a.wrapping_add(b),
        Subtract => a.wrapping_sub(b),
        Multiply => a.wrapping_mul(b),
        Divide => a.checked_div(b)?,
        Remainder => a.checked_rem(b)?,
        Modulo => a
            .checked_rem(b)
            .map(|rest| if rest != 0 && (rest ^ b) < 0 { rest + b } else { rest })?,
        Negate => -a,
        Abs => a.abs(),
        Equal => return Some((a == b).into()),
        NotEqual => return Some((a != b).into()),
        Less => return Some((a < b).into()),
        LessOrEqual => return Some((a <= b).into()),
        Greater => return Some((a > b).into()),
        GreaterOrEqual => return Some((a >= b).into()),
        ToInteger => return i32::try_from(a).ok().map(Word::from),
        _ => a,
    };
    write_number(memory, to, length, result)
}

#[inline(always)]
fn logical(
    memory: &mut Memory,
    logic: Logic,
    [to, length, a, _, b, b_length]: [Word; 6],
) -> Option<Word> {
    if length != b_length || length == 0 {
        return None;
    }
    let mut done = 0;
    while done < length {
        let count = (length - done).min(8);
        let group = |address| {
            memory.bytes(address + done, count).ok()?.first_chunk().copied().map(u64::from_le_bytes)
        };
        if let Some((a, b)) =
            group(a).zip(group(b)).filter(|(a, b)| (a ^ ZEROS | b ^ ZEROS) & !LOW_BITS == 0)
        {
            let bits = match logic {
                Logic::And => a & b,
                Logic::Or => a | b,
                Logic::Xor => a ^ b,
                Logic::Nand => !(a & b),
                Logic::Nor => !(a | b),
                Logic::Xnor => !(a ^ b),
                Logic::Not => !a,
            };
            memory
                .bytes_mut(to + done, 8)
                .ok()?
                .copy_from_slice(&(bits & LOW_BITS | ZEROS).to_le_bytes());
        } else {
            for offset in done..done + count {
                let element = logic.apply(
                    memory.bytes(a + offset, 1).ok()?[0],
                    memory.bytes(b + offset, 1).ok()?[0],
                );
                memory.bytes_mut(to + offset, 1).ok()?[0] = element;
            }
        }
        done += count;
    }
    Some(0)
}

/// These move elements whatever their values.
#[inline(always)]
fn rearrange(
    memory: &mut Memory,
    op: VectorOp,
    [to, length, from, given, distance, _]: [Word; 6],
) -> Option<Word> {
    let first = *memory.bytes(from, given).ok()?.first().filter(|_| length > 0 && distance >= 0)?;
    let filler = if op.is_signed && op.function != VectorFunction::ShiftLeft { first } else { 2 };
    if op.is_signed && op.function == VectorFunction::ShiftRight && (distance == 0 || length == 1) {
        // The standard returns the operand with its own bounds.
        return None;
    }
    let (distance, turn) =
        (distance.min(length), if distance < length { distance } else { distance % length });
    // Runs of the result, each as its start, its start in the operand or none, and its length.
    let runs = match op.function {
        VectorFunction::Resize if length >= given => {
            [(0, None, length - given), (length - given, Some(0), given)]
        }
        VectorFunction::Resize => {
            [(0, Some(given - length), length), (0, None, op.is_signed.into())]
        }
        VectorFunction::ShiftLeft => {
            [(0, Some(distance), length - distance), (length - distance, None, distance)]
        }
        VectorFunction::ShiftRight => [(0, None, distance), (distance, Some(0), length - distance)],
        VectorFunction::RotateLeft => {
            [(0, Some(turn), length - turn), (length - turn, Some(0), turn)]
        }
        _ => [(0, Some(length - turn), turn), (turn, Some(0), length - turn)],
    };
    for (start, source, count) in runs {
        match source {
            Some(source) => memory.copy(to + start, from + source, count).ok()?,
            None => memory.bytes_mut(to + start, count).ok()?.fill(filler),
        }
    }
    Some(0)
}
