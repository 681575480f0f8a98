//! Follows ids into the HIR of any unit, for the passes that come after analysis.

use std::{cell::RefCell, sync::LazyLock};

use rustc_hash::FxHashMap;

use crate::{
    database::{Db, hir},
    hir::*,
};

/// Stands in for whatever belongs to a unit that depends on itself.
pub(crate) static MISSING: LazyLock<(Decl, Type)> = LazyLock::new(|| {
    let (name, loc) = (Name::new(""), Loc { unit: UnitId::STANDARD, index: 0, instance: 0 });
    let decl = Decl { name, spelling: name, loc, parent: None, kind: DeclKind::Error };
    let (base, kind, staticness) = (TypeId::ERROR, TypeKind::Error, Staticness::Local);
    (decl, Type { name, decl: None, loc, base, kind, nature: None, staticness })
});

/// Asks the database for each unit only once.
pub(crate) struct UnitCache<'db> {
    pub(crate) db: &'db dyn Db,
    units: RefCell<FxHashMap<UnitId, Option<&'db Unit>>>,
}

impl<'db> UnitCache<'db> {
    pub(crate) fn new(db: &'db dyn Db) -> UnitCache<'db> {
        UnitCache { db, units: RefCell::default() }
    }

    pub(crate) fn unit(&self, id: UnitId) -> Option<&'db Unit> {
        *self.units.borrow_mut().entry(id).or_insert_with(|| hir(self.db, id).map(|unit| &**unit))
    }
}

impl<'db> Lookup<'db> for UnitCache<'db> {
    fn decl(&self, id: DeclId) -> &'db Decl {
        self.unit(id.unit).and_then(|unit| unit.decls.get(id.index as usize)).unwrap_or(&MISSING.0)
    }

    fn ty(&self, id: TypeId) -> &'db Type {
        self.unit(id.unit).and_then(|unit| unit.types.get(id.index as usize)).unwrap_or(&MISSING.1)
    }
}
