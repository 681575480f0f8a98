//! A matrix and its factors, which are kept for as long as the entries stay the same.

use amsel_numerics::newton::Setback;
use amsel_numerics::vector::differ;
use amsel_numerics::{Lu, Pattern};

use super::tolerances::Tolerances;
use crate::System;

/// The conductance from a terminal to its last potential, in systems that have had trouble without
/// it. It holds a terminal that nothing else does, as between open switches or blocking diodes,
/// and is just large enough to outweigh the rounding of the terminal's `own` conductance.
pub(super) fn leak(own: f64) -> f64 {
    1e-15 + 1e-13 * own.abs()
}

#[derive(Debug)]
pub(super) struct Matrix {
    pub(super) lu: Lu<f64>,
    /// To be filled before each call of [`factor`](Self::factor).
    pub(super) entries: Vec<f64>,
    pub(super) factorisations: u64,
    /// The entries of the last call, if it succeeded.
    factored: Vec<f64>,
    is_factored: bool,
    pub(super) has_leaked: bool,
}

impl Matrix {
    pub(super) fn new(pattern: Pattern) -> Self {
        Self {
            entries: vec![0.0; pattern.entry_count()],
            factored: vec![0.0; pattern.entry_count()],
            lu: Lu::new(pattern),
            factorisations: 0,
            is_factored: false,
            has_leaked: false,
        }
    }

    /// For when the matrices to come have other entries that are zero.
    pub(super) fn forget_pivots(&mut self) {
        *self =
            Self { factorisations: self.factorisations, ..Self::new(self.lu.pattern().clone()) };
    }

    /// Adds the flows through the leaks, which lead to the potentials in `last`.
    pub(super) fn add_leaks(
        &self,
        system: &System,
        g: &[f64],
        point: &[f64],
        last: &[f64],
        residual: &mut [f64],
    ) {
        if !self.has_leaked {
            return;
        }
        for shunt in &system.jacobian.shunts {
            residual[shunt.row] +=
                leak(g[shunt.entry]) * (point[shunt.column] - last[shunt.column]);
        }
    }

    /// Whether a flow has had no way but through a leak, so that `point` is no true solution.
    pub(super) fn has_burst(
        &self,
        system: &System,
        tolerances: &Tolerances,
        point: &[f64],
        last: &[f64],
    ) -> bool {
        let has_leapt = |column: usize| {
            let size = last[column].abs().max(tolerances.scale(column)).max(1.0);
            (point[column] - last[column]).abs() > 1e3 * size
        };
        self.has_leaked && system.jacobian.shunts.iter().any(|shunt| has_leapt(shunt.column))
    }

    /// `leaks` are the entries that get a [`leak`] if need be, with its conductance.
    pub(super) fn factor(
        &mut self,
        leaks: impl Iterator<Item = (usize, f64)> + Clone,
    ) -> Result<(), Setback> {
        if self.has_leaked {
            leaks.clone().for_each(|(entry, conductance)| self.entries[entry] += conductance);
        }
        if self.is_factored && !differ(&self.entries, &self.factored) {
            return Ok(());
        }
        self.factorisations += 1;
        let outcome = self.lu.factor(&self.entries);
        self.is_factored = outcome.is_ok();
        if self.is_factored {
            std::mem::swap(&mut self.entries, &mut self.factored);
        } else if !self.has_leaked && leaks.clone().next().is_some() {
            self.has_leaked = true;
            return self.factor(leaks);
        }
        outcome.map_err(Setback::Singular)
    }
}
