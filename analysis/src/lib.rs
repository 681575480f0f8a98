//! The meaning of VHDL-AMS source: names, types and legality, computed incrementally.
//!
//! A [`Database`] holds the files. A [`Snapshot`] of it gives their diagnostics, and for a top a
//! [`Design`]: the typed [`hir`] of every unit that the top needs.

mod allowance;
mod api;
mod bundled;
mod classify;
mod database;
mod default_binding;
mod design;
mod diagnostic;
mod dimensions;
mod fold;
mod foreign;
mod generics;
pub mod hir;
pub mod ide;
mod items;
mod library;
mod limits;
mod lower;
mod region;
mod report;
mod shapes;
mod source;
#[cfg(test)]
mod tests;
mod threads;
mod tops;

pub use api::{Cancelled, Database, DesignError, Revision, Settings, Snapshot};
pub use design::{Binding, ConfigurationId, ConfiguredBlock, Design, Standard};
pub use diagnostic::{Diagnostic, Fix, LINTS, Related, Severity, Span, TextRange};
pub use foreign::NetlistReader;
pub use hir::{FileId, UnitId};
pub use limits::Limits;
pub use threads::{STACK_SIZE, spawn_with_large_stack};
pub use tops::{Directive, Top};
