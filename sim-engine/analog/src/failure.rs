//! Why a system cannot be built or solved, as data for the caller to put into words.

use std::hash::Hash;

use rustc_hash::FxHashSet;

use crate::{BreakId, Origin, UnknownId};

/// Some equations and unknowns of a system. Either list may be empty.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Part {
    /// The equations, the most suspect first.
    pub origins: Vec<Origin>,
    /// The caller's own unknowns, the most suspect first.
    pub unknowns: Vec<UnknownId>,
}

/// A reason to give up. Times are in seconds, and zero at the quiescent point.
#[derive(Clone, Debug, PartialEq)]
pub enum Failure {
    /// The host asked to stop.
    Cancelled,
    /// No branch connects these potentials, which form one island, to a reference.
    Floating { potentials: Vec<UnknownId> },
    /// The equations cannot be paired with the unknowns.
    Structural {
        /// How many equations the caller gave. It need not differ from `unknowns`.
        equations: usize,
        /// How many unknowns the caller declared.
        unknowns: usize,
        /// Equations that are more than the unknowns in them.
        overdetermined: Part,
        /// Unknowns that are more than the equations that they are in.
        underdetermined: Part,
    },
    /// At these values, the equations depend on each other and leave the unknowns undetermined.
    Singular { time: f64, part: Part },
    /// No solution was found; the equations are those left furthest from holding.
    NoConvergence { time: f64, part: Part },
    /// The equations evaluate to NaN or infinity.
    NotFinite { time: f64, part: Part },
    /// A break's selector is neither differentiated anywhere nor an integral.
    NotDifferential(BreakId),
}

impl Part {
    /// Keeps the first mention of each.
    pub(crate) fn new(
        origins: impl IntoIterator<Item = Origin>,
        unknowns: impl IntoIterator<Item = UnknownId>,
    ) -> Self {
        Self { origins: distinct(origins), unknowns: distinct(unknowns) }
    }
}

fn distinct<T: Copy + Eq + Hash>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut seen = FxHashSet::default();
    items.into_iter().filter(|&item| seen.insert(item)).collect()
}
