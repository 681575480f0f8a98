//! Concurrent and simultaneous statements, and configurations. Concurrent assignments,
//! assertions, calls and breaks appear as their equivalent processes.

use derive_visitor::{Drive, DriveMut};

use super::{Association, Case, DeclId, Expr, If, Interface, Item, Loc, Name, Range, Statement};
use crate::generics::Instance;

#[derive(Debug, Clone, PartialEq, Drive, DriveMut)]
pub struct Concurrent {
    /// Every statement has one, if only with an empty name.
    pub label: DeclId,
    pub kind: ConcurrentKind,
    pub loc: Loc,
}

#[derive(Debug, Clone, PartialEq, Drive, DriveMut)]
pub enum ConcurrentKind {
    Process(Process),
    Block(Box<Block>),
    Instantiation(Box<Instantiation>),
    ForGenerate { parameter: DeclId, range: Box<Range>, body: Box<Body> },
    IfGenerate(Box<If<Body>>),
    CaseGenerate(Box<Case<Body>>),
    Simultaneous(SimultaneousKind),
}

#[derive(Debug, Clone, PartialEq, Drive, DriveMut)]
pub struct Process {
    pub is_postponed: bool,
    /// If present, the statements are followed by a wait on these static signal names, which
    /// lasts for ever if there are none.
    pub sensitivity: Option<Vec<Expr>>,
    /// `process (all)`, which also waits on what the subprograms that it calls read.
    pub is_sensitive_to_all: bool,
    pub items: Vec<Item>,
    pub statements: Vec<Statement>,
}

#[derive(Debug, Clone, PartialEq, Drive, DriveMut)]
pub struct Block {
    /// The implicit signal, whose `value` is the guard condition, and the signals in that.
    pub guard: Option<(DeclId, Vec<Expr>)>,
    pub interface: Interface,
    pub maps: Maps,
    pub body: Body,
}

/// The inside of a block, or of one alternative of a generate statement.
#[derive(Debug, Clone, PartialEq, Drive, DriveMut)]
pub struct Body {
    /// That of the statement, or for an `if` or `case` generate that of the alternative, which
    /// may have an empty name.
    pub label: DeclId,
    pub items: Vec<Item>,
    pub statements: Vec<Concurrent>,
}

/// One association for each generic and for each port, in order.
#[derive(Debug, Clone, Default, PartialEq, Drive, DriveMut)]
pub struct Maps {
    pub generics: Vec<Association>,
    pub ports: Vec<Association>,
}

/// [`crate::Design::binding`] says what it stands for.
#[derive(Debug, Clone, PartialEq, Drive, DriveMut)]
pub struct Instantiation {
    pub unit: Instantiated,
    /// For the formals of the component or the entity.
    pub maps: Maps,
    pub(crate) instance: Option<Box<Instance>>,
}

#[derive(Debug, Clone, PartialEq, Drive, DriveMut)]
pub enum Instantiated {
    Component {
        component: DeclId,
        /// The libraries that are visible here, in which a default binding is sought.
        libraries: Vec<Name>,
    },
    Direct(EntityAspect),
}

#[derive(Debug, Clone, PartialEq, Drive, DriveMut)]
pub enum EntityAspect {
    Entity { entity: DeclId, architecture: Option<Name> },
    Configuration(DeclId),
    Open,
}

#[derive(Debug, Clone, PartialEq, Drive, DriveMut)]
pub struct Simultaneous {
    pub kind: SimultaneousKind,
    pub loc: Loc,
}

/// A simultaneous null statement leaves nothing.
#[derive(Debug, Clone, PartialEq, Drive, DriveMut)]
pub enum SimultaneousKind {
    /// `left == right`, both of one type whose scalars are floating-point.
    Simple {
        left: Box<Expr>,
        right: Box<Expr>,
        tolerance: Option<Box<Expr>>,
    },
    If(If<Vec<Simultaneous>>),
    Case(Box<Case<Vec<Simultaneous>>>),
    Procedural {
        items: Vec<Item>,
        statements: Vec<Statement>,
    },
}

/// `use entity ... generic map ... port map ...`, as written.
#[derive(Debug, Clone, PartialEq, Drive, DriveMut)]
pub struct BindingIndication {
    pub(crate) loc: Loc,
    /// Where none was written, that of the configuration specification or the default.
    pub(crate) aspect: EntityAspect,
    /// No entity aspect was written, so the maps add to those of a configuration specification.
    pub(crate) is_incremental: bool,
    pub(crate) generic_map: Option<Vec<Association>>,
    pub(crate) port_map: Option<Vec<Association>>,
    pub(crate) instance: Option<Box<Instance>>,
}

#[derive(Debug, Clone, PartialEq, Drive, DriveMut)]
pub struct BlockConfiguration {
    /// An architecture, or the [`Body::label`] of a block or a generate statement.
    pub(crate) block: DeclId,
    /// The iterations of a `for` generate that it applies to; all of them if absent.
    pub(crate) iterations: Option<Iterations>,
    pub(crate) blocks: Vec<BlockConfiguration>,
    pub(crate) components: Vec<ComponentConfiguration>,
}

#[derive(Debug, Clone, PartialEq, Drive, DriveMut)]
pub enum Iterations {
    One(Expr),
    Range(Range),
}

#[derive(Debug, Clone, PartialEq, Drive, DriveMut)]
pub(crate) struct ComponentConfiguration {
    pub(crate) instances: Vec<DeclId>,
    pub(crate) binding: Option<BindingIndication>,
    pub(crate) block: Option<BlockConfiguration>,
}

impl Concurrent {
    /// The bodies of a block or a generate statement.
    pub fn bodies(&self) -> Vec<&Body> {
        match &self.kind {
            ConcurrentKind::Block(block) => vec![&block.body],
            ConcurrentKind::ForGenerate { body, .. } => vec![body],
            ConcurrentKind::IfGenerate(generate) => generate.bodies().collect(),
            ConcurrentKind::CaseGenerate(generate) => generate.bodies().collect(),
            _ => Vec::new(),
        }
    }
}
