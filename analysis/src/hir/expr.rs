//! Expressions and names. Overloading is resolved, operators are calls, and brackets are gone.

use derive_visitor::{Drive, DriveMut};

use super::{Class, DeclId, Loc, Name, Range, TypeId, View};

#[derive(Debug, Clone, PartialEq, Drive, DriveMut)]
pub struct Expr {
    pub kind: ExprKind,
    /// The most exact subtype known; for a terminal, its nature. It is universal only where the
    /// context asks for no other type, as for the operands in `2 < 3` or `real(3)`.
    pub ty: TypeId,
    pub loc: Loc,
    /// Of the value. The name of a signal is `Dynamic` even where it is a static name.
    pub staticness: Staticness,
}

/// When a value is known. The order is from least to most static.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Staticness {
    Dynamic,
    /// At elaboration.
    Global,
    /// At analysis.
    Local,
}

#[derive(Debug, Clone, Copy, PartialEq, PartialOrd)]
pub enum Scalar {
    Integer(i64),
    Real(f64),
    /// In the base unit. Times may exceed 64 bits of femtoseconds.
    Physical(i128),
    /// The position of an enumeration literal.
    Enum(u32),
}

impl Scalar {
    /// The position number, which every scalar but a real has.
    pub fn position(self) -> Option<i128> {
        match self {
            Scalar::Integer(value) => Some(value.into()),
            Scalar::Physical(value) => Some(value),
            Scalar::Enum(position) => Some(position.into()),
            Scalar::Real(_) => None,
        }
    }
}

#[derive(Debug, Clone, PartialEq, Drive, DriveMut)]
pub enum ExprKind {
    Error,
    Literal(Scalar),
    /// A string or bit string literal, as positions in the element type. Its bounds follow the
    /// rules of a positional aggregate.
    String(#[drive(skip)] Vec<u32>),
    Null,
    /// A [`super::DeclKind::Object`] or [`super::DeclKind::ObjectAlias`].
    Object(DeclId),
    External(Box<ExternalName>),
    /// A wire seen as a signal, a quantity or a terminal, of the expression's subtype or nature.
    View(Box<View>),
    Field {
        prefix: Box<Expr>,
        field: u32,
    },
    /// With no indices it is any element, even of a null array, and only its bounds are asked for.
    Index {
        prefix: Box<Expr>,
        indices: Vec<Expr>,
    },
    /// Its type is an anonymous subtype whose index constraint is a copy of `range`.
    Slice {
        prefix: Box<Expr>,
        range: Box<Range>,
    },
    /// `.all`, written or implied.
    Deref(Box<Expr>),
    Call(Call),
    /// A record aggregate: one value for each field, in order.
    Record(Vec<Expr>),
    Array(Box<ArrayAggregate>),
    /// A conversion to the expression's subtype, written or (from a universal type) implied.
    Convert(Box<Expr>),
    /// The operand must belong to the expression's subtype.
    Qualified(Box<Expr>),
    /// `new subtype` or `new subtype'(value)`.
    Allocate {
        subtype: TypeId,
        value: Option<Box<Expr>>,
    },
    /// A predefined attribute. Optional arguments that were left out are absent. A user-defined
    /// attribute is instead the `Object` that holds its value, and `'simple_name` a `String`.
    Attribute {
        attribute: Attribute,
        prefix: Prefix,
        arguments: Vec<Expr>,
    },
}

/// One dimension of an array aggregate. The values of every dimension but the last are `Array`
/// or `String` expressions for the next, with the type of the whole aggregate.
///
/// The expression has the subtype that its context gives. If that leaves an `others` choice with
/// no bounds, they are those of the target or formal that receives the value.
#[derive(Debug, Clone, PartialEq, Drive, DriveMut)]
pub struct ArrayAggregate {
    /// Counts from 0.
    pub dimension: u32,
    /// Empty unless `named` is.
    pub positional: Vec<Element>,
    pub named: Vec<(Vec<Choice>, Element)>,
    pub others: Option<Expr>,
}

#[derive(Debug, Clone, PartialEq, Drive, DriveMut)]
pub struct Element {
    pub value: Expr,
    /// The value has the aggregate's own type and fills several places (VHDL-2008).
    pub is_slice: bool,
}

/// A scalar choice that analysis could compute is a `Literal`.
#[derive(Debug, Clone, PartialEq, Drive, DriveMut)]
pub enum Choice {
    Value(Expr),
    Range(Range),
    /// Only in case statements, where it is the last.
    Others,
}

#[derive(Debug, Clone, PartialEq, Drive, DriveMut)]
pub struct Call {
    /// The first declaration of the subprogram; see [`crate::Design::completion`].
    pub callee: DeclId,
    /// The protected object of a method call, unless the call is within the protected body.
    pub object: Option<Box<Expr>>,
    /// One for each parameter, in order.
    pub arguments: Vec<Association>,
}

/// What one parameter, generic or port receives.
#[derive(Debug, Clone, PartialEq, Drive, DriveMut)]
pub enum Association {
    /// Left out or `open`: the formal's default applies, if it has one. Generics that are types,
    /// subprograms or packages also have this, because they are already substituted.
    Open,
    Whole(Actual),
    /// Sub-elements associated one by one.
    Parts(Vec<Part>),
}

#[derive(Debug, Clone, PartialEq, Drive, DriveMut)]
pub struct Part {
    /// Fields, indices and slices of the formal's `Object`.
    pub formal: Expr,
    pub actual: Actual,
}

#[derive(Debug, Clone, PartialEq, Drive, DriveMut)]
pub struct Actual {
    /// For a signal port, an expression that is not the name of a signal drives the port as a
    /// concurrent assignment would. `inertial s` is `s` inside `Qualified`.
    pub value: Expr,
    pub conversions: Option<Box<Conversions>>,
}

#[derive(Debug, Clone, PartialEq, Drive, DriveMut)]
pub struct Conversions {
    /// Written around the actual, for values that flow in.
    pub to_formal: Option<Conversion>,
    /// Written around the formal, for values that flow out.
    pub to_actual: Option<Conversion>,
}

#[derive(Debug, Clone, Copy, PartialEq, Drive, DriveMut)]
pub enum Conversion {
    Function(DeclId),
    Type(TypeId),
}

/// What stands before the tick of an attribute.
#[derive(Debug, Clone, PartialEq, Drive, DriveMut)]
pub enum Prefix {
    Type(TypeId),
    Value(Box<Expr>),
    /// Only for `'path_name` and `'instance_name`.
    Named(DeclId),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Attribute {
    /// The bounds of a scalar subtype, or of the given dimension (from 0) of an array.
    Left(u32),
    Right(u32),
    Low(u32),
    High(u32),
    Ascending(u32),
    Length(u32),

    Image,
    Value,
    Pos,
    Val,
    Succ,
    Pred,
    LeftOf,
    RightOf,

    /// The implicit signals.
    Delayed,
    Stable,
    Quiet,
    Transaction,
    Above,

    Event,
    Active,
    LastEvent,
    LastActive,
    LastValue,
    Driving,
    DrivingValue,

    PathName,
    InstanceName,

    /// The implicit quantities. Their durations are of type `real` or `time`.
    Dot,
    Integ,
    QuantityDelayed,
    /// Of a quantity.
    Slew,
    /// Of a signal.
    SignalSlew,
    Ramp,
    Ltf,
    Zoh,
    Ztf,
    /// Of a terminal. That of a nature is the `Object` of its reference terminal.
    Reference,
    Contribution,

    Tolerance,
}

/// `<< signal .top.u1.s : bit >>`, which only elaboration can resolve. An object in a library's
/// package is resolved by analysis to its `Object`.
#[derive(Debug, Clone, PartialEq, Drive, DriveMut)]
pub struct ExternalName {
    pub class: Class,
    /// How many enclosing concurrent regions to leave; `None` if the path starts at the root.
    pub up: Option<u32>,
    /// Labels, each with its generate index, and last the object.
    pub path: Vec<(Name, Option<Expr>)>,
}

impl Attribute {
    /// The class of the implicit object that the attribute denotes, if it denotes one.
    pub fn class(self) -> Option<Class> {
        use Attribute::*;
        match self {
            Delayed | Stable | Quiet | Transaction | Above => Some(Class::Signal),
            Dot | Integ | QuantityDelayed | Slew | SignalSlew | Ramp | Ltf | Zoh | Ztf
            | Reference | Contribution => Some(Class::Quantity),
            _ => None,
        }
    }
}

impl Expr {
    /// Whether it is an implicit signal or quantity, or a view: an object that naming it creates.
    pub fn is_implicit_object(&self) -> bool {
        match &self.kind {
            ExprKind::Attribute { attribute, .. } => attribute.class().is_some(),
            kind => matches!(kind, ExprKind::View(_)),
        }
    }

    /// The name without its fields, indices and slices.
    pub fn root(&self) -> &Expr {
        let mut name = self;
        while let Some(prefix) = name.prefix() {
            name = prefix;
        }
        name
    }

    /// The prefix of a field, an indexed name or a slice.
    pub fn prefix(&self) -> Option<&Expr> {
        match &self.kind {
            ExprKind::Field { prefix, .. }
            | ExprKind::Index { prefix, .. }
            | ExprKind::Slice { prefix, .. } => Some(prefix),
            _ => None,
        }
    }

    /// The names in the target of an assignment, which may be an aggregate.
    pub fn target_names(&self) -> Vec<&Expr> {
        match &self.kind {
            ExprKind::Record(fields) => fields.iter().flat_map(Expr::target_names).collect(),
            ExprKind::Array(aggregate) => aggregate.values().flat_map(Expr::target_names).collect(),
            _ => vec![self],
        }
    }

    /// The longest prefix of a name whose indices and ranges are all known at elaboration.
    pub fn longest_static_prefix(&self) -> &Expr {
        let (mut longest, mut name) = (self, self);
        while let Some(prefix) = name.prefix() {
            if name.selector_staticness() == Staticness::Dynamic {
                longest = prefix;
            }
            name = prefix;
        }
        longest
    }

    /// That of the least static index or range in a name.
    pub(crate) fn staticness_as_name(&self) -> Staticness {
        let parts = std::iter::successors(Some(self), |part| part.prefix());
        parts.map(Expr::selector_staticness).fold(Staticness::Local, Ord::min)
    }

    /// That of the indices or the range of the outermost selection.
    fn selector_staticness(&self) -> Staticness {
        match &self.kind {
            ExprKind::Index { indices, .. } => {
                indices.iter().map(|index| index.staticness).min().unwrap_or(Staticness::Local)
            }
            ExprKind::Slice { range, .. } => range.staticness,
            _ => Staticness::Local,
        }
    }
}

impl ArrayAggregate {
    pub fn values(&self) -> impl Iterator<Item = &Expr> {
        let elements = self.positional.iter().chain(self.named.iter().map(|(_, element)| element));
        elements.map(|element| &element.value).chain(&self.others)
    }
}

impl Association {
    pub fn of(value: Expr) -> Association {
        Association::Whole(Actual { value, conversions: None })
    }

    /// The actual, if it is one expression with no conversion, as every operand is.
    pub fn value(&self) -> Option<&Expr> {
        match self {
            Association::Whole(Actual { value, conversions: None }) => Some(value),
            _ => None,
        }
    }

    pub fn actuals(&self) -> impl Iterator<Item = &Actual> {
        let (whole, parts) = match self {
            Association::Open => (None, &[][..]),
            Association::Whole(actual) => (Some(actual), &[][..]),
            Association::Parts(parts) => (None, &parts[..]),
        };
        whole.into_iter().chain(parts.iter().map(|part| &part.actual))
    }
}
