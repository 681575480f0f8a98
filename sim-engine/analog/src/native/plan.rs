//! Finds what repeats in a tape, so that the code for one transistor serves them all.
//!
//! The tape is cut into pieces, each an operation with all that only it needs. Pieces that differ
//! just in the places that they read and write form a group, which becomes one loop.

use rustc_hash::FxHashMap;

use super::Source;
use crate::system::{Kind, Slot, Sums};

/// The arrays that code reads and writes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Area {
    Slots,
    Sums,
    Coefficients,
}

/// Operands are the positions of earlier steps.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Step {
    Load(Area),
    Store(Area, u32),
    /// The third operand of a limit is its own last value.
    Apply(Kind, [u32; 3]),
    /// A sum so far, a coefficient and a term.
    Accumulate([u32; 3]),
}

#[derive(Debug)]
pub(super) struct Group {
    /// It reads only what groups of lower levels write.
    level: u32,
    pub(super) steps: Vec<Step>,
    /// For each piece in turn, the index of each load and store in its area.
    pub(super) places: Vec<u32>,
    pub(super) pieces: usize,
}

#[derive(Debug)]
pub(super) struct Plan {
    pub(super) groups: Vec<Group>,
    pub(super) coefficients: Vec<f64>,
    pub(super) slot_count: usize,
    pub(super) sum_count: usize,
}

const NONE: u32 = u32::MAX;

#[derive(Clone, Copy)]
struct Cell<'a> {
    operation: Option<(Kind, &'a [Slot])>,
    /// The last slot of the piece that computes it.
    owner: u32,
    level: u32,
    /// The last piece that had its value, and the step that gave it.
    seen: (u32, u32),
}

#[derive(Default)]
struct Planner<'a> {
    cells: Vec<Cell<'a>>,
    is_shared: &'a [bool],
    groups: Vec<Group>,
    by_steps: FxHashMap<Vec<Step>, Vec<usize>>,
    /// The piece in the making.
    piece: u32,
    level: u32,
    steps: Vec<Step>,
    places: Vec<u32>,
    pending: Vec<Slot>,
}

impl Plan {
    /// There is none for a tape that calls the host, where the time goes elsewhere.
    pub(super) fn new(source: Source) -> Option<Self> {
        let Source { tape, sums, is_shared } = source;
        let blank = Cell { operation: None, owner: NONE, level: 0, seen: (NONE, 0) };
        let mut cells = vec![blank; is_shared.len()];
        for (kind, operands, result) in tape.operations()? {
            cells[result.index()].operation = Some((kind, operands));
        }
        for &(_, slot, _) in sums.terms() {
            cells[slot.index()].owner = slot.index() as u32;
        }
        // Users come after their operands.
        for slot in (0..cells.len()).rev() {
            let Some((_, operands)) = cells[slot].operation else { continue };
            if cells[slot].owner == NONE {
                cells[slot].owner = slot as u32;
            }
            let user = cells[slot].owner;
            for operand in operands {
                let owner = &mut cells[operand.index()].owner;
                *owner = if [NONE, user].contains(owner) { user } else { operand.index() as u32 };
            }
        }

        let mut planner = Planner { cells, is_shared, ..Planner::default() };
        for slot in 0..is_shared.len() {
            let cell = planner.cells[slot];
            if cell.operation.is_some() && cell.owner as usize == slot {
                planner.add_operations(Slot::new(slot));
            }
        }
        let coefficients = planner.add_sums(sums);
        let mut groups = planner.groups;
        groups.sort_by_key(|group| group.level);
        Some(Self { groups, coefficients, slot_count: is_shared.len(), sum_count: sums.len() })
    }
}

impl Planner<'_> {
    fn push(&mut self, step: Step) -> u32 {
        self.steps.push(step);
        self.steps.len() as u32 - 1
    }

    fn access(&mut self, step: Step, index: usize) -> u32 {
        self.places.push(index as u32);
        self.push(step)
    }

    /// The step that has the value of `slot`, which is loaded unless the piece has it already.
    fn value(&mut self, slot: Slot) -> u32 {
        let cell = self.cells[slot.index()];
        if cell.seen.0 != self.piece {
            self.level = self.level.max(cell.level);
            let step = self.access(Step::Load(Area::Slots), slot.index());
            self.cells[slot.index()].seen = (self.piece, step);
        }
        self.cells[slot.index()].seen.1
    }

    /// Adds the piece that ends in `root`, depth first, which keeps few values alive.
    fn add_operations(&mut self, root: Slot) {
        self.pending.push(root);
        while let Some(&slot) = self.pending.last() {
            let Some((kind, operands)) = self.cells[slot.index()].operation else { break };
            let is_due = |operand: &&Slot| {
                let cell = &self.cells[operand.index()];
                let is_own = cell.operation.is_some() && cell.owner as usize == root.index();
                is_own && cell.seen.0 != self.piece
            };
            if let Some(&operand) = operands.iter().find(is_due) {
                self.pending.push(operand);
                continue;
            }
            self.pending.pop();
            let mut values = [0; 3];
            for (value, &operand) in values.iter_mut().zip(operands) {
                *value = self.value(operand);
            }
            if kind == Kind::Limit {
                values[2] = self.access(Step::Load(Area::Slots), slot.index());
            }
            let step = self.push(Step::Apply(kind, values));
            self.cells[slot.index()].seen = (self.piece, step);
            if slot == root || self.is_shared[slot.index()] {
                self.access(Step::Store(Area::Slots, step), slot.index());
            }
        }
        self.cells[root.index()].level = self.level + 1;
        self.finish_piece();
    }

    /// Adds a piece for each sum, and returns the distinct coefficients.
    fn add_sums(&mut self, sums: &Sums) -> Vec<f64> {
        let mut terms = sums.terms().to_vec();
        terms.sort_by_key(|term| term.0);
        let (mut coefficients, mut positions) = (Vec::new(), FxHashMap::default());
        let mut position = |coefficient: f64| {
            *positions.entry(coefficient.to_bits()).or_insert_with(|| {
                coefficients.push(coefficient);
                coefficients.len() - 1
            })
        };
        for terms in terms.chunk_by(|a, b| a.0 == b.0) {
            let sum = terms[0].0 as usize;
            let mut total =
                self.access(Step::Load(Area::Coefficients), position(sums.constants()[sum]));
            for &(_, slot, coefficient) in terms {
                let coefficient =
                    self.access(Step::Load(Area::Coefficients), position(coefficient));
                let term = self.value(slot);
                total = self.push(Step::Accumulate([total, coefficient, term]));
            }
            self.access(Step::Store(Area::Sums, total), sum);
            // Nothing reads a sum, so all may wait for the end, where more of them share a loop.
            self.level = NONE;
            self.finish_piece();
        }
        coefficients
    }

    fn finish_piece(&mut self) {
        let level = std::mem::take(&mut self.level);
        let mut alike = self.by_steps.get(&self.steps).into_iter().flatten().rev();
        let group = alike.find(|&&group| self.groups[group].level == level).copied();
        let group = group.unwrap_or_else(|| {
            self.by_steps.entry(self.steps.clone()).or_default().push(self.groups.len());
            let steps = self.steps.clone();
            self.groups.push(Group { level, steps, places: Vec::new(), pieces: 0 });
            self.groups.len() - 1
        });
        self.groups[group].places.append(&mut self.places);
        self.groups[group].pieces += 1;
        self.steps.clear();
        self.piece += 1;
    }
}
