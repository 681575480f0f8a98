//! Unification of products of unknown dimensions, which is Gaussian elimination on their exponents.

use rustc_hash::FxHashMap;

use super::{Dimension, Exponent};

/// A product of more unknowns is given up, which keeps elimination linear in the size of a unit.
const MOST_UNKNOWNS: usize = 24;

/// The greatest unknown of an equation is the one eliminated. So what a subprogram's body finds
/// out about its surroundings never mentions the subprogram's own unknowns.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(super) struct Unknown {
    /// How many subprograms enclose it.
    pub(super) depth: u32,
    pub(super) index: u32,
}

/// Text that only some values of the generics put in force.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Alternative {
    #[default]
    Always,
    One(u32),
    Several,
}

/// A statement from which something was inferred. Later ones are greater.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct CauseId(pub(super) u32);

/// What a dimension was inferred from.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(super) struct Basis {
    /// A declared dimension had a part in it, not just the passing of time.
    pub(super) is_physical: bool,
    pub(super) alternative: Alternative,
    pub(super) last_cause: Option<CauseId>,
}

impl Basis {
    pub(super) fn and(self, other: Basis) -> Basis {
        Basis {
            is_physical: self.is_physical || other.is_physical,
            alternative: match (self.alternative, other.alternative) {
                (Alternative::Always, only) | (only, Alternative::Always) => only,
                (one, other) if one == other => one,
                _ => Alternative::Several,
            },
            last_cause: self.last_cause.max(other.last_cause),
        }
    }
}

/// A known dimension times powers of unknown ones.
#[derive(Debug, Clone, PartialEq)]
pub(super) struct Term {
    pub(super) known: Dimension,
    /// In ascending order, with no exponent zero.
    unknowns: Vec<(Unknown, Exponent)>,
    pub(super) basis: Basis,
}

impl Term {
    pub(super) fn known(known: Dimension) -> Term {
        Term { known, unknowns: Vec::new(), basis: Basis::default() }
    }

    pub(super) fn declared(known: Dimension) -> Term {
        Term { basis: Basis { is_physical: true, ..Basis::default() }, ..Term::known(known) }
    }

    pub(super) fn unknown(unknown: Unknown) -> Term {
        Term { unknowns: vec![(unknown, Exponent::ONE)], ..Term::known(Dimension::ONE) }
    }

    pub(super) fn dimension(&self) -> Option<Dimension> {
        self.unknowns.is_empty().then_some(self.known)
    }

    /// `self * other ** exponent`, unless that is too large.
    pub(super) fn times_power(mut self, other: &Term, exponent: Exponent) -> Option<Term> {
        self.known = self.known.times_power(other.known, exponent)?;
        self.basis = self.basis.and(other.basis);
        for &(unknown, power) in &other.unknowns {
            let power = power.times(exponent)?;
            match self.unknowns.binary_search_by_key(&unknown, |(unknown, _)| *unknown) {
                Ok(at) => self.unknowns[at].1 = self.unknowns[at].1.plus(power)?,
                Err(at) => self.unknowns.insert(at, (unknown, power)),
            }
        }
        self.unknowns.retain(|(_, power)| *power != Exponent::ZERO);
        (self.unknowns.len() <= MOST_UNKNOWNS).then_some(self)
    }

    pub(super) fn power(&self, exponent: Exponent) -> Option<Term> {
        Term::known(Dimension::ONE).times_power(self, exponent)
    }

    pub(super) fn substitute(
        &self,
        mut replace: impl FnMut(Unknown) -> Option<Term>,
    ) -> Option<Term> {
        let start = Term { basis: self.basis, ..Term::known(self.known) };
        self.unknowns.iter().try_fold(start, |product, &(unknown, exponent)| {
            product.times_power(&replace(unknown)?, exponent)
        })
    }
}

/// The ratio of two dimensions that should have been equal.
pub(super) struct Conflict {
    pub(super) ratio: Dimension,
    pub(super) basis: Basis,
}

#[derive(Default)]
pub(super) struct Solver {
    /// What each unknown was found to be, by its index.
    solutions: Vec<Option<Term>>,
}

impl Solver {
    pub(super) fn fresh(&mut self, depth: u32) -> Term {
        self.solutions.push(None);
        Term::unknown(Unknown { depth, index: self.solutions.len() as u32 - 1 })
    }

    /// The term with every solved unknown replaced.
    pub(super) fn resolve(&mut self, term: &Term) -> Option<Term> {
        term.substitute(|unknown| {
            let Some(solution) = self.solutions[unknown.index as usize].take() else {
                return Some(Term::unknown(unknown));
            };
            let resolved = self.resolve(&solution);
            self.solutions[unknown.index as usize] = Some(resolved.clone().unwrap_or(solution));
            resolved
        })
    }

    pub(super) fn dimension(&mut self, term: &Term) -> Option<Dimension> {
        self.resolve(term)?.dimension()
    }

    pub(super) fn ratio(&mut self, above: &Term, below: &Term) -> Option<Term> {
        self.resolve(above)?.times_power(&self.resolve(below)?, Exponent::MINUS_ONE)
    }

    pub(super) fn are_equal(&mut self, one: &Term, other: &Term) -> bool {
        self.ratio(one, other).and_then(|ratio| ratio.dimension()) == Some(Dimension::ONE)
    }

    /// Makes two terms equal. What is too large to solve is passed over.
    pub(super) fn unify(&mut self, one: &Term, other: &Term, why: Basis) -> Result<(), Conflict> {
        let Some(mut ratio) = self.ratio(one, other) else { return Ok(()) };
        let Some((unknown, exponent)) = ratio.unknowns.pop() else {
            return match ratio.known {
                Dimension::ONE => Ok(()),
                known => Err(Conflict { ratio: known, basis: ratio.basis }),
            };
        };
        ratio.basis = ratio.basis.and(why);
        self.solutions[unknown.index as usize] =
            exponent.reciprocal().and_then(|root| ratio.power(root.negated()?));
        Ok(())
    }

    /// A copy of resolved terms with new unknowns, at `depth`, for those deeper than `shared`.
    pub(super) fn instantiate(
        &mut self,
        terms: &[Option<Term>],
        shared: Option<u32>,
        depth: u32,
    ) -> Vec<Option<Term>> {
        let mut copies = FxHashMap::default();
        let mut copy = |unknown: Unknown| {
            Some(match shared {
                Some(shared) if unknown.depth <= shared => Term::unknown(unknown),
                _ => copies.entry(unknown).or_insert_with(|| self.fresh(depth)).clone(),
            })
        };
        terms.iter().map(|term| term.as_ref()?.substitute(&mut copy)).collect()
    }
}

/// Rewrites resolved terms so that each is either an unknown or a product of earlier such ones.
/// All lists that say the same thus become equal, however they were derived.
pub(super) fn canonical(terms: &[Option<Term>]) -> Vec<Option<Term>> {
    let mut solver = Solver::default();
    let slots: Vec<_> = terms.iter().map(|_| solver.fresh(0)).collect();
    for (slot, term) in slots.iter().zip(solver.instantiate(terms, None, 1)) {
        // Each equation brings a new unknown, so none can fail.
        let _ = term.map(|term| solver.unify(slot, &term, Basis::default()));
    }
    let resolve = |slot| {
        let term = solver.resolve(slot)?;
        let basis = Basis { is_physical: term.basis.is_physical, ..Basis::default() };
        Some(Term { basis, ..term })
    };
    slots.iter().map(resolve).collect()
}
