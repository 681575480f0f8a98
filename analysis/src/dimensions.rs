//! Infers the physical dimension of every real value, and reports where they conflict.
#![allow(dead_code, unused_imports, unreachable_pub)]

mod algebra;
mod notation;
pub(crate) mod si;

use std::sync::Arc;

use amsel_syntax::{TextRange, TextSize};
use rustc_hash::FxHashMap;

pub use self::algebra::{Dimension, Exponent};
pub(crate) use self::notation::parse_unit;
use crate::{
    Diagnostic,
    database::Db,
    hir::{DeclId, FileId, Unit, UnitId},
};

pub(crate) struct ObjectUnit {
    pub(crate) symbol: String,
    pub(crate) is_inferred: bool,
}

pub(crate) fn diagnostics(_: &dyn Db, _: UnitId, _strict: bool) -> Vec<Diagnostic> {
    Vec::new()
}

pub(crate) fn unit_of_object(_: &dyn Db, _: DeclId, _strict: bool) -> Option<ObjectUnit> {
    None
}

pub(crate) fn unit_at(
    _: &dyn Db,
    _: FileId,
    _: TextSize,
    _strict: bool,
) -> Option<(TextRange, String)> {
    None
}

pub(crate) fn symbols(_: &dyn Db, _: &[Arc<Unit>]) -> FxHashMap<DeclId, String> {
    FxHashMap::default()
}
