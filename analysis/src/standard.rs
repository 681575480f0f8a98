//! The declarations of `std.standard` that the language itself refers to.

use crate::{
    database::{Db, hir},
    hir::{Decl, DeclId, DeclKind, TypeId, UnitId},
};

/// Types and objects of `std.standard`.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Standard {
    pub boolean: TypeId,
    pub bit: TypeId,
    pub character: TypeId,
    pub(crate) severity_level: TypeId,
    pub integer: TypeId,
    pub natural: TypeId,
    pub real: TypeId,
    pub time: TypeId,
    pub string: TypeId,
    pub(crate) real_vector: TypeId,
    pub(crate) file_open_kind: TypeId,
    pub(crate) file_open_status: TypeId,
    /// The signal `domain`.
    pub domain: DeclId,
}

#[salsa::tracked(returns(copy))]
pub(crate) fn standard(db: &dyn Db) -> Standard {
    let mut standard = Standard::EMPTY;
    let decls = hir(db, UnitId::STANDARD).into_iter().flat_map(|unit| &unit.decls);
    for (index, decl) in (0..).zip(decls) {
        standard.note(DeclId { unit: UnitId::STANDARD, index }, decl);
    }
    standard
}

impl Standard {
    /// Where the analysis of the package itself starts from.
    pub(crate) const EMPTY: Standard = Standard {
        boolean: TypeId::ERROR,
        bit: TypeId::ERROR,
        character: TypeId::ERROR,
        severity_level: TypeId::ERROR,
        integer: TypeId::ERROR,
        natural: TypeId::ERROR,
        real: TypeId::ERROR,
        time: TypeId::ERROR,
        string: TypeId::ERROR,
        real_vector: TypeId::ERROR,
        file_open_kind: TypeId::ERROR,
        file_open_status: TypeId::ERROR,
        domain: DeclId { unit: UnitId::STANDARD, index: 0 },
    };

    pub(crate) fn note(&mut self, id: DeclId, decl: &Decl) {
        if decl.name == "domain" {
            self.domain = id;
        }
        let DeclKind::Type(ty) = decl.kind else { return };
        *match decl.name.as_str() {
            "boolean" => &mut self.boolean,
            "bit" => &mut self.bit,
            "character" => &mut self.character,
            "severity_level" => &mut self.severity_level,
            "integer" => &mut self.integer,
            "natural" => &mut self.natural,
            "real" => &mut self.real,
            "time" => &mut self.time,
            "string" => &mut self.string,
            "real_vector" => &mut self.real_vector,
            "file_open_kind" => &mut self.file_open_kind,
            "file_open_status" => &mut self.file_open_status,
            _ => return,
        } = ty;
    }
}
