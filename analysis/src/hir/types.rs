//! Types, subtypes, natures and ranges.

use derive_visitor::{Drive, DriveMut};

use super::{DeclId, Dimension, Expr, Loc, Name, Prefix, Scalar, Staticness, TypeId};

/// A type, subtype, nature or subnature.
///
/// A scalar type declaration with a range, and a constrained array declaration, give an
/// anonymous base and a named [`TypeKind::Subtype`] of it. A subtype with no `decl` is elaborated
/// by the declaration, range or allocator that holds it; the objects of one declaration share it.
#[derive(Debug, Clone, PartialEq, Drive, DriveMut)]
pub struct Type {
    /// What messages call it: its own name as written, or else that of its type mark.
    pub name: Name,
    /// The type, subtype, nature or subnature declaration that names it.
    pub decl: Option<DeclId>,
    pub loc: Loc,
    /// Itself, unless `kind` is [`TypeKind::Subtype`].
    pub base: TypeId,
    pub kind: TypeKind,
    /// Present exactly on natures and subnatures, composite ones too.
    pub nature: Option<Nature>,
    /// That of its least static constraint.
    pub staticness: Staticness,
}

/// The types of a nature's branch quantities, with the constraints and tolerances of a subnature.
#[derive(Debug, Clone, Copy, PartialEq, Drive, DriveMut)]
pub struct Nature {
    pub across: TypeId,
    pub through: TypeId,
}

#[derive(Debug, Clone, PartialEq, Drive, DriveMut)]
pub enum TypeKind {
    Error,
    UniversalInteger,
    UniversalReal,
    Enumeration {
        literals: Vec<DeclId>,
    },
    /// The bounds are those of 32 bits where the declared range fits, else of 64.
    Integer {
        low: i64,
        high: i64,
    },
    Floating,
    /// The first unit is the base unit.
    Physical {
        units: Vec<DeclId>,
    },
    /// An unbounded array type or nature, with its index subtypes.
    Array {
        indices: Vec<TypeId>,
        element: TypeId,
    },
    /// A record type or nature.
    Record {
        fields: Vec<Field>,
    },
    Access(TypeId),
    File(TypeId),
    /// [`crate::Design::completion`] of the type's `decl` is its body.
    Protected {
        methods: Vec<DeclId>,
    },
    ScalarNature {
        reference: DeclId,
    },
    /// A generic type, or an incomplete type whose full declaration has not come. With its
    /// actual or its full declaration it becomes a plain subtype of that.
    Incomplete,
    Subtype(Box<Subtype>),
}

#[derive(Debug, Clone, PartialEq, Drive, DriveMut)]
pub struct Field {
    pub name: Name,
    pub decl: DeclId,
    pub ty: TypeId,
}

/// What a subtype adds to its parent; whatever is absent is inherited.
#[derive(Debug, Clone, PartialEq, Drive, DriveMut)]
pub struct Subtype {
    pub parent: TypeId,
    pub constraint: Option<Constraint>,
    pub resolution: Option<DeclId>,
    /// The tolerance group, a string.
    pub tolerance: Option<Expr>,
    /// Declared in square brackets. A literal with a unit is `Qualified` with such a subtype.
    pub dimension: Option<Dimension>,
}

impl Subtype {
    pub(crate) fn of(parent: TypeId) -> Subtype {
        Subtype { parent, constraint: None, resolution: None, tolerance: None, dimension: None }
    }
}

/// Element constraints and element resolution are both given as a subtype of the parent's element.
#[derive(Debug, Clone, PartialEq, Drive, DriveMut)]
pub enum Constraint {
    Range(Range),
    Array {
        indices: Option<Vec<Range>>,
        element: Option<TypeId>,
    },
    /// One entry for each field.
    Record(Vec<Option<TypeId>>),
}

#[derive(Debug, Clone, PartialEq, Drive, DriveMut)]
pub struct Range {
    pub kind: RangeKind,
    /// The type of the bounds.
    pub ty: TypeId,
    pub loc: Loc,
    pub staticness: Staticness,
    /// The bounds, where analysis could compute them.
    pub folded: Option<Bounds>,
}

#[derive(Debug, Clone, PartialEq, Drive, DriveMut)]
pub enum RangeKind {
    Explicit {
        left: Box<Expr>,
        direction: Direction,
        right: Box<Expr>,
    },
    /// The range of a scalar subtype, as in `for s in state` or `natural range 0 to 3`.
    Subtype(TypeId),
    /// `'range` or `'reverse_range`. Dimensions count from 0. The prefix is an array, or
    /// else a scalar subtype.
    Attribute {
        prefix: Prefix,
        dimension: u32,
        reverse: bool,
    },
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Direction {
    To,
    Downto,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Bounds {
    pub left: Scalar,
    pub direction: Direction,
    pub right: Scalar,
}

impl Bounds {
    pub fn low(&self) -> Scalar {
        if self.direction == Direction::To { self.left } else { self.right }
    }

    pub fn high(&self) -> Scalar {
        if self.direction == Direction::To { self.right } else { self.left }
    }

    pub fn is_null(&self) -> bool {
        self.low() > self.high()
    }

    pub fn contains(&self, value: Scalar) -> bool {
        self.low() <= value && value <= self.high()
    }

    /// The number of values in a discrete range.
    pub fn length(&self) -> Option<i128> {
        Some((self.high().position()?.checked_sub(self.low().position()?)? + 1).max(0))
    }
}
