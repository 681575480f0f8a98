//! Systems of differential-algebraic equations with events.
//!
//! A [`Builder`] collects expressions and equations and reduces them to a [`System`]. A [`Solver`]
//! finds the system's quiescent point, steps it through time, restarts it at discontinuities and
//! linearises it for small-signal analysis. `docs/numerics.md` describes the methods.

mod builder;
mod failure;
mod graph;
mod host;
mod ids;
mod native;
mod reduce;
mod solver;
mod system;

pub use builder::{Builder, Conditional, Equation, InvalidArgument, Role, Unknown};
pub use failure::{Failure, Part};
pub use graph::{Comparison, Function, Node};
pub use host::{Host, NoHost};
pub use ids::{
    BreakId, FunctionId, InputId, ObservedId, Origin, SourceId, ThresholdId, ToleranceGroup,
    UnknownId,
};
pub use native::NativeCode;
pub use num_complex::Complex64;
pub use solver::{
    Break, Gains, Options, Quiescence, SmallSignal, Solver, Statistics, UnresolvedJump,
};
pub use system::System;
