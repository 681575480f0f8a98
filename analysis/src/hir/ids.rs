//! The indices by which the HIR refers to files, units, declarations, types and places.

use derive_visitor::{Drive, DriveMut};

/// A file of the project or a bundled one. A path keeps its id for the life of the database.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct FileId(pub(crate) u32);

/// A design unit, by its place in its file.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct UnitId {
    pub file: FileId,
    pub index: u32,
}

/// An index into [`super::Unit::decls`].
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord, Drive, DriveMut)]
pub struct DeclId {
    #[drive(skip)]
    pub unit: UnitId,
    #[drive(skip)]
    pub index: u32,
}

/// An index into [`super::Unit::types`].
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord, Drive, DriveMut)]
pub struct TypeId {
    #[drive(skip)]
    pub unit: UnitId,
    #[drive(skip)]
    pub index: u32,
}

/// A place in the source, which [`crate::Design::span`] turns into a file and a range.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Loc {
    pub unit: UnitId,
    pub(crate) index: u32,
    /// Tells apart the instances of a generic construct where the place stands for an object: an
    /// implicit signal or quantity, a view or an external name. Elsewhere it is zero.
    pub(crate) instance: u32,
}

impl UnitId {
    /// Whether the unit ships inside Amsel.
    pub fn is_bundled(self) -> bool {
        crate::bundled::file(self.file).is_some()
    }

    /// `std.standard`.
    pub(crate) const STANDARD: UnitId = UnitId { file: FileId(0), index: 0 };
}

/// The types that have no declaration are the first of `std.standard`.
impl TypeId {
    pub(crate) const ERROR: TypeId = TypeId { unit: UnitId::STANDARD, index: 0 };
    pub(crate) const UNIVERSAL_INTEGER: TypeId = TypeId { unit: UnitId::STANDARD, index: 1 };
    pub(crate) const UNIVERSAL_REAL: TypeId = TypeId { unit: UnitId::STANDARD, index: 2 };

    pub(crate) fn is_universal(self) -> bool {
        self == TypeId::UNIVERSAL_INTEGER || self == TypeId::UNIVERSAL_REAL
    }
}

/// Lets visitors pass over fields that hold no declaration or type.
macro_rules! leaves {
    ($($leaf:ty),*) => {$(
        impl Drive for $leaf {
            fn drive<V: derive_visitor::Visitor>(&self, _: &mut V) {}
        }
        impl DriveMut for $leaf {
            fn drive_mut<V: derive_visitor::VisitorMut>(&mut self, _: &mut V) {}
        }
    )*};
}

leaves!(
    Loc,
    super::Name,
    super::Attribute,
    super::Bounds,
    super::Builtin,
    super::Class,
    super::Dimension,
    super::Direction,
    super::Mode,
    super::Role,
    super::Scalar,
    super::SignalKind,
    super::Staticness
);
