//! Declarations and the specifications that stand among them.

use derive_visitor::{Drive, DriveMut};

use super::{
    BindingIndication, BlockConfiguration, Concurrent, DeclId, Dimension, Expr, Loc, Name, Scalar,
    Statement, TypeId, WireConfiguration,
};
use crate::generics::{Instance, SubprogramDefault};

#[derive(Debug, Clone, PartialEq, Drive, DriveMut)]
pub struct Decl {
    pub name: Name,
    /// The name in the letter case of its declaration.
    pub spelling: Name,
    /// Where the name is written.
    pub loc: Loc,
    /// The unit, subprogram, protected type, component or statement label that encloses it.
    pub parent: Option<DeclId>,
    pub kind: DeclKind,
}

#[derive(Debug, Clone, PartialEq, Drive, DriveMut)]
pub enum DeclKind {
    Error,
    Object(Box<Object>),
    /// `target` seen with the bounds of `ty`, which is the target's subtype if none was written.
    ObjectAlias {
        ty: TypeId,
        target: Box<Expr>,
    },
    /// An alias that only renames, as all do but those of objects with a subtype or of their parts.
    /// Nothing refers to it: uses refer to what it denotes.
    Alias(DeclId),
    /// A type, subtype, nature or subnature.
    Type(TypeId),
    Field(TypeId),
    EnumLiteral {
        ty: TypeId,
        position: u32,
    },
    PhysicalUnit {
        ty: TypeId,
        /// In the base unit.
        #[drive(skip)]
        value: i128,
    },
    /// It and `MeasuringUnit` have name spaces of their own: their [`Decl::name`] is the keyword, a
    /// space and the identifier. Neither is an [`Item`].
    Dimension(Dimension),
    MeasuringUnit {
        /// In the coherent SI unit.
        size: f64,
        dimension: Dimension,
    },
    Subprogram(Box<Subprogram>),
    /// The body of the protected type that `completes` declares.
    ProtectedBody {
        completes: DeclId,
        items: Vec<Item>,
    },
    Attribute(TypeId),
    Component(Box<Interface>),
    Label,
    GroupTemplate {
        /// The entity classes, as their keywords.
        classes: Vec<Name>,
        /// The last class may repeat.
        is_open: bool,
    },
    Group,
    Library,
    Entity(Box<Entity>),
    Architecture(Box<Architecture>),
    Package(Box<Package>),
    PackageBody {
        completes: DeclId,
        items: Vec<Item>,
    },
    Configuration {
        entity: DeclId,
        block: Box<BlockConfiguration>,
    },
    Context,
}

#[derive(Debug, Clone, PartialEq, Drive, DriveMut)]
pub struct Object {
    pub class: Class,
    pub role: Role,
    /// The subtype, or the subnature of a terminal.
    pub ty: TypeId,
    /// The initial or default value; the expression of a block's `guard` signal.
    pub value: Option<Expr>,
    /// The value of a scalar constant, where analysis could compute it.
    pub folded: Option<Scalar>,
    pub detail: Detail,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Class {
    Constant,
    Signal,
    Variable,
    File,
    Quantity,
    Terminal,
    /// Its `ty` is the type or nature that gives it its shape.
    Wire,
}

/// How an object came to be declared.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Role {
    Declared,
    /// A shared variable.
    Shared,
    /// A constant whose value is in the package body; see [`crate::Design::completion`].
    Deferred,
    /// In an instance of a package or subprogram, generics are `Declared` with their actuals.
    Generic,
    /// A terminal or wire port has mode `Inout`.
    Port(Mode),
    Parameter(Mode),
    LoopParameter,
    GenerateParameter,
    /// The implicit signal of a guarded block.
    Guard,
    /// The reference terminal of a scalar nature.
    Reference,
    /// The constant that holds the value of an attribute specification.
    AttributeValue,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Mode {
    In,
    Out,
    Inout,
    Buffer,
    Linkage,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum SignalKind {
    Register,
    Bus,
}

/// What only some objects have. A free quantity has `None`.
#[derive(Debug, Clone, PartialEq, Drive, DriveMut)]
pub enum Detail {
    None,
    /// The full declaration of this deferred constant.
    Completes(DeclId),
    Guarded(SignalKind),
    /// A file that its declaration opens. The default `kind` is `read_mode`.
    Opened {
        kind: Option<Box<Expr>>,
        name: Box<Expr>,
    },
    Across(Box<Branch>),
    Through(Box<Branch>),
    Spectrum {
        magnitude: Box<Expr>,
        phase: Box<Expr>,
    },
    Noise {
        power: Box<Expr>,
    },
}

/// The terminals of a branch quantity. One may be scalar while the other is composite. The
/// quantity has the shape of the composite one; a tolerance aspect is in the quantity's subtype.
#[derive(Debug, Clone, PartialEq, Drive, DriveMut)]
pub struct Branch {
    pub plus: Expr,
    /// The nature's reference terminal if absent.
    pub minus: Option<Expr>,
}

#[derive(Debug, Clone, PartialEq, Drive, DriveMut)]
pub struct Subprogram {
    /// Not empty only in an uninstantiated subprogram, which is never called.
    pub generics: Vec<DeclId>,
    pub parameters: Vec<DeclId>,
    /// Present exactly for a function.
    pub result: Option<TypeId>,
    pub is_pure: bool,
    /// The earlier declaration that this body belongs to. Each has its own parameters.
    pub completes: Option<DeclId>,
    pub implementation: Implementation,
    /// Present exactly on a generic.
    pub(crate) default: Option<SubprogramDefault>,
    pub(crate) instance: Option<Box<Instance>>,
}

#[derive(Debug, Clone, PartialEq, Drive, DriveMut)]
pub enum Implementation {
    /// [`crate::Design::completion`] has the body. A bundled subprogram with none is native.
    Elsewhere,
    Builtin(Builtin),
    /// `object.method`, as an alias or a generic subprogram denotes it.
    Method {
        object: Box<Expr>,
        method: DeclId,
    },
    Body {
        items: Vec<Item>,
        statements: Vec<Statement>,
        /// The longest static prefixes of the outer signals that it reads itself.
        signals_read: Vec<Expr>,
    },
}

/// The operations that a type declaration implies. Their parameter types tell the variants of one
/// operation apart, such as `array & element`, `array and bit` or `time * real`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Builtin {
    Equal,
    NotEqual,
    Less,
    LessEqual,
    Greater,
    GreaterEqual,
    /// `?=` and its kin, on `bit`, `std_ulogic` and (equality only) their arrays.
    MatchEqual,
    MatchNotEqual,
    MatchLess,
    MatchLessEqual,
    MatchGreater,
    MatchGreaterEqual,
    /// `??` on `bit`.
    Condition,

    /// These six short-circuit on scalars, and with one operand reduce an array.
    And,
    Or,
    Nand,
    Nor,
    Xor,
    Xnor,
    Not,
    Sll,
    Srl,
    Sla,
    Sra,
    Rol,
    Ror,

    Add,
    Subtract,
    Multiply,
    Divide,
    Mod,
    Rem,
    Power,
    Identity,
    Negate,
    Abs,
    Concatenate,

    /// Of two values, or with one parameter of the elements of an array.
    Minimum,
    Maximum,
    /// A `real` may be followed by `digits` or a C `format`, and a `time` by its `unit`.
    ToString,
    /// Of a `bit_vector`.
    ToOctalString,
    ToHexString,
    /// Of a `bit` or `boolean` signal.
    RisingEdge,
    FallingEdge,

    Deallocate,
    /// `(f, external_name, open_kind)`
    FileOpen,
    /// `(status, f, external_name, open_kind)`
    FileOpenStatus,
    FileClose,
    /// `(f, value)`
    Read,
    /// `(f, value, length)`
    ReadLength,
    Write,
    Flush,
    Endfile,
}

/// The generics and ports of an entity, a component or a block. Generics that are not objects
/// have been substituted in a [`crate::Design`], and need no elaboration.
#[derive(Debug, Clone, Default, PartialEq, Drive, DriveMut)]
pub struct Interface {
    pub generics: Vec<DeclId>,
    pub ports: Vec<DeclId>,
}

#[derive(Debug, Clone, Default, PartialEq, Drive, DriveMut)]
pub struct Entity {
    pub interface: Interface,
    pub items: Vec<Item>,
    pub statements: Vec<Concurrent>,
}

#[derive(Debug, Clone, PartialEq, Drive, DriveMut)]
pub struct Architecture {
    pub entity: DeclId,
    pub items: Vec<Item>,
    pub statements: Vec<Concurrent>,
}

/// A package. An instance holds copies of the generic package's declarations, first its generic
/// constants, and in a [`crate::Design`] also of those of its body.
#[derive(Debug, Clone, Default, PartialEq, Drive, DriveMut)]
pub struct Package {
    /// Not empty only in an uninstantiated package, which is not elaborated; nor is its body.
    pub generics: Vec<DeclId>,
    pub items: Vec<Item>,
    pub(crate) instance: Option<Box<Instance>>,
}

/// One step in the elaboration of a declarative part. Implicit operations, enumeration literals,
/// units and fields are not listed. A reference terminal follows its nature.
#[derive(Debug, Clone, PartialEq, Drive, DriveMut)]
pub enum Item {
    Decl(DeclId),
    /// `all` and `others` are spelt out, here and below.
    Disconnection {
        signals: Vec<Expr>,
        after: Box<Expr>,
    },
    StepLimit {
        quantities: Vec<Expr>,
        limit: Box<Expr>,
    },
    /// [`crate::Design::binding`] has already applied it.
    Configuration {
        instances: Vec<DeclId>,
        binding: Box<BindingIndication>,
    },
    WireConfiguration(Box<WireConfiguration>),
}

#[derive(Debug, Clone, Copy, PartialEq, Drive, DriveMut)]
pub struct AttributeValue {
    pub target: DeclId,
    pub attribute: DeclId,
    /// A constant whose role is [`Role::AttributeValue`].
    pub value: DeclId,
}

impl Decl {
    pub fn object(&self) -> Option<&Object> {
        match &self.kind {
            DeclKind::Object(object) => Some(object),
            _ => None,
        }
    }

    pub fn subprogram(&self) -> Option<&Subprogram> {
        match &self.kind {
            DeclKind::Subprogram(subprogram) => Some(subprogram),
            _ => None,
        }
    }

    /// The generics and ports of an entity or a component.
    pub fn interface(&self) -> Option<&Interface> {
        match &self.kind {
            DeclKind::Entity(entity) => Some(&entity.interface),
            DeclKind::Component(interface) => Some(interface),
            _ => None,
        }
    }

    pub(crate) fn generics(&self) -> &[DeclId] {
        match &self.kind {
            DeclKind::Package(package) => &package.generics,
            DeclKind::Subprogram(subprogram) => &subprogram.generics,
            _ => self.interface().map_or(&[], |interface| &interface.generics),
        }
    }

    pub(crate) fn generics_mut(&mut self) -> Option<&mut Vec<DeclId>> {
        match &mut self.kind {
            DeclKind::Package(package) => Some(&mut package.generics),
            DeclKind::Subprogram(subprogram) => Some(&mut subprogram.generics),
            DeclKind::Entity(entity) => Some(&mut entity.interface.generics),
            DeclKind::Component(interface) => Some(&mut interface.generics),
            _ => None,
        }
    }

    /// The declaration that this body or full constant declaration belongs to.
    pub(crate) fn completes(&self) -> Option<DeclId> {
        match &self.kind {
            DeclKind::Subprogram(subprogram) => subprogram.completes,
            DeclKind::ProtectedBody { completes, .. } | DeclKind::PackageBody { completes, .. } => {
                Some(*completes)
            }
            DeclKind::Object(object) => match object.detail {
                Detail::Completes(deferred) => Some(deferred),
                _ => None,
            },
            _ => None,
        }
    }
}

impl From<Object> for DeclKind {
    fn from(object: Object) -> DeclKind {
        DeclKind::Object(Box::new(object))
    }
}

impl Object {
    pub(crate) fn new(class: Class, role: Role, ty: TypeId) -> Object {
        Object { class, role, ty, value: None, folded: None, detail: Detail::None }
    }

    /// The mode of a port or a parameter.
    pub fn mode(&self) -> Option<Mode> {
        match self.role {
            Role::Port(mode) | Role::Parameter(mode) => Some(mode),
            _ => None,
        }
    }
}
