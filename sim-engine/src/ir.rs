//! The register code that a design is lowered to, for elaboration and for the run alike.
//!
//! Scalars live in untyped 64-bit registers; composites live in one linear memory, and their
//! bounds travel beside them in registers. A signal, a quantity or a terminal is known by the
//! address of its value, so indexing one is the same code as indexing a variable. Nothing here
//! depends on a generic, so an architecture is lowered once for all its instances.

mod arithmetic;
mod builder;
mod dataflow;
mod form;
mod op;
mod service;
mod vector;
mod wires;

use std::borrow::Cow;

use amsel_analysis::hir::{Class, Loc, Mode, SignalKind};
pub(crate) use arithmetic::{ArithmeticError, Binary, Math, Unary, Word, real, word};
pub(crate) use builder::{Builder, Label};
pub(crate) use dataflow::{DataflowAttribute, DataflowService, Designated};
pub(crate) use form::{Form, Resolution, ScalarKind, ScalarType};
pub(crate) use op::{Op, Operands, Reg, Switch, Width};
pub(crate) use service::{
    AnalogService, ElaborationService, FileService, ImplicitQuantity, ImplicitSignal, Service,
    SignalService, TextService, WireService,
};
pub(crate) use vector::{DECLINED, Logic, VectorFunction, VectorOp};
pub(crate) use wires::{
    ConverterCode, ConverterPort, Selector, ViewChoice, ViewSite, ViewSiteId, WireChoice,
    WireConfiguration, WireConfigurationId, WireTables,
};

use crate::{
    index::{Table, index},
    time::Tick,
};

index!(FunctionId);
index!(ScalarTypeId);
index!(DeclarationId);

pub(crate) struct Program {
    pub(crate) functions: Table<FunctionId, Function>,
    pub(crate) scalar_types: Table<ScalarTypeId, ScalarType>,
    pub(crate) declarations: Table<DeclarationId, Declaration>,
    pub(crate) wires: WireTables,
    /// Elaborates the packages and then the top.
    pub(crate) entry: FunctionId,
    pub(crate) tick: Tick,
    /// Some code can tell a transaction that changes nothing from none at all.
    pub(crate) observes_activity: bool,
}

/// A subprogram, a process, a simultaneous statement, or the elaboration of a region.
#[derive(Default)]
pub(crate) struct Function {
    pub(crate) name: String,
    /// Its faults are shown at the user's call.
    pub(crate) is_bundled: bool,
    pub(crate) ops: Vec<Op>,
    /// The source of each op.
    pub(crate) sites: Vec<Loc>,
    /// The registers on entry: constants in place, the rest zero. Arguments fill the first ones,
    /// starting with the frame of the enclosing region.
    pub(crate) registers: Vec<Word>,
    pub(crate) is_constant: Vec<bool>,
    /// What [`Operands`] index.
    pub(crate) operands: Vec<Reg>,
    pub(crate) switches: Vec<Switch>,
    /// It returns a composite, which its caller releases.
    pub(crate) keeps_temporaries: bool,
}

/// What the run must know of a named object or region.
pub(crate) struct Declaration {
    /// In lower case; empty for a statement with no label.
    pub(crate) name: Cow<'static, str>,
    pub(crate) loc: Loc,
    pub(crate) kind: DeclarationKind,
}

pub(crate) enum DeclarationKind {
    /// A hidden object is implicit, or a port of a component, which its entity's port stands for.
    Object {
        class: Class,
        form: Form,
        guard: Option<SignalKind>,
        is_hidden: bool,
        /// It is an `out` port or view.
        is_output: bool,
        /// That of a port.
        mode: Option<Mode>,
        /// Its unit, where that is declared or was inferred.
        symbol: Option<String>,
    },
    /// `entity` is `entity(architecture)`.
    Instance {
        entity: String,
        architecture: Loc,
        /// The configuration in force around the instantiation.
        within: Option<amsel_analysis::ConfigurationId>,
    },
    /// An iteration of a generate statement over this type.
    Iteration(ScalarTypeId),
    Block,
    Process,
    /// With its library.
    Package(&'static str),
}

impl Function {
    pub(crate) fn arguments(&self, operands: Operands) -> &[Reg] {
        &self.operands[operands.start as usize..][..operands.arguments as usize]
    }

    pub(crate) fn results(&self, operands: Operands) -> &[Reg] {
        &self.operands[(operands.start + operands.arguments) as usize..]
            [..operands.results as usize]
    }
}
