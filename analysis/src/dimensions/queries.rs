//! The salsa queries. A unit sees another's inference only through a [`Signature`], so an edit that
//! leaves the signatures as they are has no other unit checked again.

use rustc_hash::FxHashMap;

use super::{
    declared::{Declared, Units},
    infer::{Inference, Mode, Signature, infer},
};
use crate::{
    classify::Classify,
    database::{Db, hir},
    hir::{DeclId, DeclKind, UnitId},
};

#[salsa::interned(revisions = usize::MAX)]
struct MeasuredUnit<'db> {
    #[returns(copy)]
    id: UnitId,
}

#[salsa::interned(revisions = usize::MAX)]
struct InferenceKey<'db> {
    #[returns(copy)]
    unit: UnitId,
    #[returns(copy)]
    mode: Mode,
}

#[salsa::interned(revisions = usize::MAX)]
struct SignatureKey<'db> {
    #[returns(copy)]
    provider: UnitId,
    #[returns(copy)]
    owner: DeclId,
    #[returns(copy)]
    mode: Mode,
}

#[salsa::tracked]
fn unit_annotations<'db>(
    db: &'db dyn Db,
    key: MeasuredUnit<'db>,
) -> FxHashMap<DeclId, Option<Declared>> {
    Units::new(db, key.id(db)).map(|units| units.annotations()).unwrap_or_default()
}

pub(super) fn annotations(db: &dyn Db, unit: UnitId) -> &FxHashMap<DeclId, Option<Declared>> {
    unit_annotations(db, MeasuredUnit::new(db, unit))
}

/// Whether a unit declares an object or a function with a real in it.
#[salsa::tracked]
fn declares_reals<'db>(db: &'db dyn Db, key: MeasuredUnit<'db>) -> bool {
    let Some(units) = Units::new(db, key.id(db)) else { return false };
    let types = units.own.decls.iter().filter_map(|decl| match &decl.kind {
        DeclKind::Object(object) => Some(object.ty),
        DeclKind::Subprogram(subprogram) => subprogram.result,
        _ => None,
    });
    let mut seen = rustc_hash::FxHashSet::default();
    let is_real = |leaf| units.is_floating(leaf) || units.is_nature(leaf);
    types.filter(|&ty| seen.insert(ty)).any(|ty| units.any_leaf(ty, &is_real))
}

fn has_reals(db: &dyn Db, unit: UnitId) -> bool {
    let Some(own) = hir(db, unit) else { return false };
    let used = own.dependencies.iter().filter(|used| !used.is_bundled());
    [&unit].into_iter().chain(used).any(|&unit| *declares_reals(db, MeasuredUnit::new(db, unit)))
}

/// Absent for a unit whose inference needs its own signature.
#[salsa::tracked(cycle_result = circular_inference)]
fn unit_inference<'db>(db: &'db dyn Db, key: InferenceKey<'db>) -> Option<Box<Inference>> {
    #[cfg(test)]
    super::tests::record_inference(key.unit(db));
    let units = Units::new(db, key.unit(db));
    Some(Box::new(units.map(|units| infer(units, key.mode(db))).unwrap_or_default()))
}

fn circular_inference<'db>(
    _: &'db dyn Db,
    _: salsa::Id,
    _: InferenceKey<'db>,
) -> Option<Box<Inference>> {
    None
}

/// Absent for a unit with no reals.
pub(super) fn inference(db: &dyn Db, unit: UnitId, is_strict: bool) -> Option<&Inference> {
    let attempt = |uses_signatures| {
        unit_inference(db, InferenceKey::new(db, unit, Mode { is_strict, uses_signatures }))
            .as_deref()
    };
    has_reals(db, unit).then(|| attempt(true).or_else(|| attempt(false)))?
}

#[salsa::tracked(cycle_result = circular_signature)]
fn exported<'db>(db: &'db dyn Db, key: SignatureKey<'db>) -> Option<Signature> {
    let inference = unit_inference(db, InferenceKey::new(db, key.provider(db), key.mode(db)));
    inference.as_ref()?.exports.get(&key.owner(db)).cloned()
}

fn circular_signature<'db>(
    _: &'db dyn Db,
    _: salsa::Id,
    _: SignatureKey<'db>,
) -> Option<Signature> {
    None
}

/// What an architecture infers for its entity, a package body for a subprogram of its package, or
/// a package for one of its constants.
pub(super) fn signature(
    db: &dyn Db,
    provider: UnitId,
    owner: DeclId,
    mode: Mode,
) -> Option<&Signature> {
    exported(db, SignatureKey::new(db, provider, owner, mode)).as_ref()
}
