//! Infers the physical dimension of every real value, and reports where they conflict.
//!
//! The pass reads only the HIR, one design unit at a time. `docs/dimensions.md` has its rules.

mod algebra;
mod declared;
mod infer;
mod mismatch;
mod notation;
mod predefined;
mod queries;
pub(crate) mod si;
mod solver;
#[cfg(test)]
mod tests;

use std::sync::Arc;

use amsel_syntax::{TextRange, TextSize};
use rustc_hash::FxHashMap;

pub use self::algebra::Dimension;
pub(crate) use self::{algebra::Exponent, notation::parse_unit, predefined::predefined_dimensions};
use self::{declared::Units, queries::inference};
use crate::{
    Diagnostic,
    database::{Db, layout},
    hir::{DeclId, DeclKind, FileId, Lookup, Unit, UnitId},
    library::secondary_units,
    report::span_of,
};

pub(crate) struct ObjectUnit {
    /// `1` for a pure number.
    pub(crate) symbol: String,
    pub(crate) is_inferred: bool,
}

pub(crate) fn diagnostics(db: &dyn Db, unit: UnitId, is_strict: bool) -> Vec<Diagnostic> {
    let mismatches = inference(db, unit, is_strict).into_iter().flat_map(|it| &it.mismatches);
    mismatches.filter_map(|mismatch| mismatch.diagnostic(db)).collect()
}

/// Absent for an object whose dimension is open, or depends on the instance or the call.
pub(crate) fn unit_of_object(db: &dyn Db, object: DeclId, is_strict: bool) -> Option<ObjectUnit> {
    let units = Units::new(db, object.unit)?;
    if let Some(declared) = units.declared_for_object(object) {
        return Some(ObjectUnit { symbol: declared.symbol(), is_inferred: false });
    }
    let root = units.decl(units.own.root);
    let mut users = vec![object.unit];
    if let DeclKind::Entity(_) = root.kind {
        users.extend(secondary_units(db, object.unit, root.name).into_iter().map(|(_, unit)| unit));
    }
    let mut opinions = users.into_iter().filter_map(|user| {
        let inference = inference(db, user, is_strict)?;
        Some((*inference.objects.get(&object)?, &inference.habits))
    });
    let (dimension, habits) = opinions.next()?;
    let unit = ObjectUnit { symbol: habits.symbol(dimension), is_inferred: true };
    opinions.all(|(other, _)| other == dimension).then_some(unit)
}

/// The innermost expression around `offset` whose dimension is known, and its unit.
pub(crate) fn unit_at(
    db: &dyn Db,
    file: FileId,
    offset: TextSize,
    is_strict: bool,
) -> Option<(TextRange, String)> {
    let index = layout(db, db.source(file)).iter().position(|(_, range)| range.contains(offset))?;
    let unit = UnitId { file, index: index as u32 };
    let inference = inference(db, unit, is_strict)?;
    let own = inference.expressions.iter().filter(|(loc, _)| loc.unit == unit);
    let (range, dimension) = own
        .map(|(&loc, &dimension)| (span_of(db, loc).range, dimension))
        .filter(|(range, _)| range.contains(offset))
        .min_by_key(|(range, _)| range.len())?;
    Some((range, inference.habits.symbol(dimension)))
}

/// The units of the objects in a design, for the axes of plots. Pure numbers have none, and nor
/// has an object whose inferred unit might be off by a scale or differ between architectures.
pub(crate) fn symbols(db: &dyn Db, design: &[Arc<Unit>]) -> FxHashMap<DeclId, String> {
    let mut symbols = FxHashMap::<_, Option<String>>::default();
    for unit in design.iter().filter(|unit| !unit.id.is_bundled()) {
        let Some((inference, units)) = inference(db, unit.id, false).zip(Units::new(db, unit.id))
        else {
            continue;
        };
        for index in 0..units.own.decls.len() as u32 {
            let object = DeclId { unit: unit.id, index };
            let declared = units.declared_for_object(object);
            symbols.extend(declared.map(|declared| (object, Some(declared.symbol()))));
        }
        let mut written = FxHashMap::default();
        for (&object, &dimension) in &inference.objects {
            let symbol =
                written.entry(dimension).or_insert_with(|| inference.habits.symbol(dimension));
            let symbol = Some(symbol.clone()).filter(|_| !inference.habits.has_scaled_units);
            let known = symbols.entry(object).or_insert_with(|| symbol.clone());
            known.take_if(|known| Some(&*known) != symbol.as_ref());
        }
    }
    let known = symbols.into_iter().filter_map(|(object, symbol)| Some((object, symbol?)));
    known.filter(|(_, symbol)| symbol != "1").collect()
}
