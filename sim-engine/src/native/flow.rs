//! Which ops an entry reaches, and which registers matter where it ends.

use std::ops::RangeInclusive;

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
    pub(super) fn new(function: &Function, entry: usize, is_exit: impl Fn(usize) -> bool) -> Self {
        let mut region = Region {
            is_reached: vec![false; function.ops.len()],
            is_target: vec![false; function.ops.len()],
            is_written: vec![false; function.registers.len()],
        };
        let mut pending = vec![entry];
        region.is_target[entry] = true;
        while let Some(position) = pending.pop() {
            let op = function.ops[position];
            if std::mem::replace(&mut region.is_reached[position], true) || is_exit(position) {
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

/// The ops from which `entry` is reached again without passing an exit, if it lies in such a loop.
pub(super) fn loop_around(
    function: &Function,
    entry: usize,
    is_exit: impl Fn(usize) -> bool,
) -> Option<Vec<bool>> {
    let predecessors = predecessors(function);
    let (mut leads_back, mut pending) = (vec![false; predecessors.len()], vec![entry]);
    while let Some(position) = pending.pop() {
        for &before in predecessors[position].iter().filter(|&&before| !is_exit(before)) {
            if !std::mem::replace(&mut leads_back[before], true) {
                pending.push(before);
            }
        }
    }
    leads_back[entry].then_some(leads_back)
}

fn predecessors(function: &Function) -> Vec<Vec<usize>> {
    let mut predecessors = vec![Vec::new(); function.ops.len()];
    for position in 0..function.ops.len() {
        function
            .successors(position)
            .into_iter()
            .for_each(|next| predecessors[next].push(position));
    }
    predecessors
}

/// The temporaries: each register that lives in a short run of ops which is entered only at the op
/// that writes it, with that run. They are in the order of their first ops.
pub(super) fn temporaries(function: &Function, entry: usize) -> Vec<(Reg, RangeInclusive<usize>)> {
    const LONGEST: usize = 200;
    let (mut found, mut last) = (Vec::new(), vec![None; function.registers.len()]);
    for (position, &op) in function.ops.iter().enumerate() {
        function.inputs(op).into_iter().for_each(|it| last[it.index()] = Some(position));
        for register in function.outputs(op) {
            if last[register.index()].replace(position).is_none() {
                found.push((register, position));
            }
        }
    }
    let predecessors = predecessors(function);
    let run = |(register, first): (Reg, usize)| {
        let run = first..=last[register.index()].filter(|last| last - first <= LONGEST)?;
        let is_entered_from_inside = |position: usize| {
            position != entry && predecessors[position].iter().all(|before| run.contains(before))
        };
        run.clone().skip(1).all(is_entered_from_inside).then_some((register, run))
    };
    found.into_iter().filter_map(run).collect()
}

/// For each of `positions`, the registers among those `wanted` that may be read from there on
/// before they are written.
pub(super) fn live_registers(
    function: &Function,
    wanted: &[bool],
    positions: &[usize],
) -> Vec<Vec<Reg>> {
    let length = function.ops.len();
    let (predecessors, mut readers) = (predecessors(function), vec![Vec::new(); wanted.len()]);
    for (position, &op) in function.ops.iter().enumerate() {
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
