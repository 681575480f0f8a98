//! Holds rows back until the data-flow samples that belong in them have been computed.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;

use crate::{
    Time,
    machine::{Address, Machine},
};

pub(super) struct HeldRow {
    pub(super) x: f64,
    pub(super) time: Time,
    pub(super) analog: Vec<f64>,
    pub(super) signals: Vec<u8>,
}

#[derive(Default)]
pub(super) struct Backdating {
    /// Where each net's value stands in the signals of a row.
    pub(super) offsets: FxHashMap<Address, Vec<usize>>,
    pub(super) rows: VecDeque<HeldRow>,
}

impl Backdating {
    pub(super) fn is_needed(&self, machine: &Machine) -> bool {
        !self.rows.is_empty() || machine.dataflow.late.first_unknown().is_some()
    }

    /// Enters the samples that have arrived in the rows from their time stamps on.
    pub(super) fn enter_arrivals(&mut self, machine: &mut Machine) {
        for sample in machine.dataflow.late.arrived.drain(..) {
            let stamp = machine.program.tick.time(sample.stamp);
            let bytes = &sample.value.to_le_bytes()[..sample.width.size() as usize];
            for &offset in self.offsets.get(&sample.root).into_iter().flatten() {
                for row in self.rows.iter_mut().rev().take_while(|row| row.time >= stamp) {
                    row.signals[offset..][..bytes.len()].copy_from_slice(bytes);
                }
            }
        }
    }

    /// The first row, if it lacks nothing.
    pub(super) fn pop_complete(&mut self, machine: &Machine) -> Option<HeldRow> {
        let unknown = machine.dataflow.late.first_unknown().map(|it| machine.program.tick.time(it));
        self.rows.pop_front_if(|row| unknown.is_none_or(|unknown| row.time < unknown))
    }
}
