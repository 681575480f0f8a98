//! The typed, resolved form of a design unit. It is plain owned data with no syntax and no
//! offsets, so it compares equal after an edit that changes no meaning.
//!
//! The `Error` variants stand for faults already reported. A [`crate::Design`] holds none.

mod concurrent;
mod decl;
mod expr;
mod ids;
mod lookup;
mod name;
mod sequential;
mod types;
mod wires;

pub use concurrent::*;
pub use decl::*;
pub use expr::*;
pub use ids::*;
pub use lookup::Lookup;
pub use name::Name;
pub use sequential::*;
pub use types::*;
pub use wires::*;

pub use crate::dimensions::Dimension;
use crate::region::Regions;

/// One design unit, with every declaration and type written or implied in it.
#[derive(Debug, Clone, PartialEq)]
pub struct Unit {
    pub id: UnitId,
    /// The library that the unit's file belongs to, `work` for a loose file.
    pub library: Name,
    /// The entity, architecture, package, package body, configuration or context itself.
    pub root: DeclId,
    pub decls: Vec<Decl>,
    pub types: Vec<Type>,
    /// The attribute specifications of the unit, one for each named entity.
    pub attributes: Vec<AttributeValue>,
    /// The units that this one names.
    pub dependencies: Vec<UnitId>,
    pub(crate) regions: Regions,
}
