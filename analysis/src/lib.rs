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
mod missing_use;
mod region;
mod report;
mod shapes;
mod source;
mod standard;
#[cfg(test)]
mod tests;
mod threads;
mod tops;
mod unit_cache;

pub use amsel_syntax::{Fix, Revision, TextRange};
pub use api::{Cancelled, Database, DesignError, Settings, Snapshot};
pub use design::{Binding, ConfigurationId, ConfiguredBlock, Design, Substitutes};
pub use diagnostic::{Diagnostic, LINTS, Related, Severity, Span};
pub use foreign::{NetlistReader, Translation};
pub use hir::{FileId, UnitId};
pub use limits::Limits;
pub use standard::Standard;
pub use threads::spawn_with_large_stack;
pub use tops::{Directive, Top};
