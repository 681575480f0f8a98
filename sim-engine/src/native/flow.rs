//! Which ops an entry reaches, and which registers matter where it ends.

use crate::{
    index::Id,
    ir::{Function, Op, Reg},
};

pub(super) struct Region {
    pub(super) is_reached: Vec<bool>,
    /// The ops that something jumps to.
    pub(super) is_target: Vec<bool>,
    /// By register.
    pub(super) is_written: Vec<bool>,
}

impl Region {
    /// The ops from `entry` on. It holds those for which `is_exit` is true, but nothing after them.
    pub(super) fn new(function: &Function, entry: usize, is_exit: impl Fn(Op) -> bool) -> Self {
        let mut region = Region {
            is_reached: vec![false; function.ops.len()],
            is_target: vec![false; function.ops.len()],
            is_written: vec![false; function.registers.len()],
        };
        let mut pending = vec![entry];
        region.is_target[entry] = true;
        while let Some(position) = pending.pop() {
            let op = function.ops[position];
            if std::mem::replace(&mut region.is_reached[position], true) || is_exit(op) {
                continue;
            }
            function
                .outputs(op)
                .into_iter()
                .for_each(|register| region.is_written[register.index()] = true);
            for next in function.successors(position) {
                region.is_target[next] |= matches!(
                    op,
                    Op::Jump { .. } | Op::JumpIf { .. } | Op::JumpUnless { .. } | Op::Switch { .. }
                );
                pending.push(next);
            }
        }
        region
    }
}

/// For each of `positions`, the registers among those `wanted` that may be read from there on
/// before they are written.
pub(super) fn live_registers(
    function: &Function,
    wanted: &[bool],
    positions: &[usize],
) -> Vec<Vec<Reg>> {
    let length = function.ops.len();
    let (mut predecessors, mut readers) =
        (vec![Vec::new(); length], vec![Vec::new(); wanted.len()]);
    for (position, &op) in function.ops.iter().enumerate() {
        function
            .successors(position)
            .into_iter()
            .for_each(|next| predecessors[next].push(position));
        function
            .inputs(op)
            .into_iter()
            .for_each(|register| readers[register.index()].push(position));
    }
    let outputs: Vec<_> = function.ops.iter().map(|&op| function.outputs(op)).collect();

    // Most registers live for an op or two, so walking back from each read is nearly linear.
    let (mut live, mut marks) = (vec![Vec::new(); positions.len()], vec![usize::MAX; length]);
    for (index, mut pending) in readers.into_iter().enumerate().filter(|(index, _)| wanted[*index])
    {
        let register = Reg::new(index);
        while let Some(position) = pending.pop() {
            if std::mem::replace(&mut marks[position], index) != index {
                pending.extend(
                    predecessors[position]
                        .iter()
                        .filter(|&&before| !outputs[before].contains(&register)),
                );
            }
        }
        positions
            .iter()
            .zip(&mut live)
            .filter(|(position, _)| marks[**position] == index)
            .for_each(|(_, live)| live.push(register));
    }
    live
}
