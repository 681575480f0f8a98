//! The legality rules and the lints, which the lowering of each construct calls on.

mod access;
mod actuals;
mod causes;
mod choices;
mod completion;
mod declarations;
pub(super) mod drivers;
pub(super) mod equations;
mod imbalance;
pub(super) mod lints;
mod mentions;
mod patterns;
pub(super) mod purity;
mod selections;
mod values;
pub(super) mod views;
