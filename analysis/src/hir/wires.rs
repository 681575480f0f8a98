//! Views of wires, and the specifications that choose the converters between views and nets.

use derive_visitor::{Drive, DriveMut};

use super::{BindingIndication, Class, DeclId, Expr, Loc, Mode, Name, TypeId};

/// A wire as the actual of a port that is no wire is wrapped in the view that the port implies.
/// The actual of a wire port is left as it is: a wire, a signal, a quantity or a terminal.
///
/// Arrays of one shape have one length wherever analysis knows both. Records of one shape have
/// the same field names, in any order.
#[derive(Debug, Clone, PartialEq, Drive, DriveMut)]
pub struct View {
    /// The static name of a wire or of a part of one.
    pub wire: Expr,
    pub class: Class,
    /// Absent exactly for a terminal.
    pub mode: Option<Mode>,
    /// The port that implies it, unless it was written.
    pub formal: Option<DeclId>,
}

/// `for terminal a, b : electrical ... end for;`
#[derive(Debug, Clone, PartialEq, Drive, DriveMut)]
pub struct WireConfiguration {
    pub loc: Loc,
    /// What a wire's net must have become for this to apply.
    pub net: WireKind,
    pub wires: Wires,
    pub conversions: Vec<ConversionSpecification>,
}

/// A class with its type or nature, and its mode if one is given.
#[derive(Debug, Clone, Copy, PartialEq, Drive, DriveMut)]
pub struct WireKind {
    pub class: Class,
    pub mode: Option<Mode>,
    pub ty: TypeId,
}

#[derive(Debug, Clone, PartialEq, Drive, DriveMut)]
pub enum Wires {
    Named(Vec<DeclId>),
    Others,
    All,
}

/// `for signal out bit use entity ...;` or `for d1, d2 use entity ...;`
#[derive(Debug, Clone, PartialEq, Drive, DriveMut)]
pub struct ConversionSpecification {
    /// Anonymous. [`crate::Design::binding`] gives the converter for it, within no configuration.
    pub label: DeclId,
    /// The views that it applies to. If none was written, it is that of `view_port`, with no mode.
    pub view: WireKind,
    /// If there are any, it applies only to views whose [`View::formal`] or wire has one of these
    /// names, and then goes before a specification with none.
    pub names: Vec<Name>,
    /// The positions of the converter's ports for the net and for the view. Both are `Open` in its
    /// port map. Each has the type or nature of its side, or that of its scalars.
    pub net_port: u32,
    pub view_port: u32,
    pub binding: BindingIndication,
}
