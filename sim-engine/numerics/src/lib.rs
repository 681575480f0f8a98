//! Sparse linear algebra, Newton's method and implicit integration.
//!
//! Rows, columns and channels are plain positions in the caller's slices.

mod bdf;
mod dependence;
mod history;
mod lu;
mod matching;
pub mod newton;
mod ordering;
mod pattern;
mod polynomial;
pub mod roots;
pub mod vector;

pub use bdf::{Estimates, StepControl};
pub use dependence::dependent_part;
pub use history::History;
pub use lu::{Lu, Scalar, Singular};
pub use matching::{Matching, Subsystem};
pub use pattern::Pattern;
pub use polynomial::Polynomial;

/// The highest order of the integration formulas.
pub const MAX_ORDER: usize = 5;
