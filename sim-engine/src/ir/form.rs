//! What the run knows about types: enough to name the parts of an object and write their values.

use std::sync::Arc;

use amsel_analysis::hir::TypeId;

use super::{FunctionId, Program, ScalarTypeId, Width};

pub(crate) struct ScalarType {
    pub(crate) name: &'static str,
    pub(crate) subtype: TypeId,
    pub(crate) base: TypeId,
    pub(crate) kind: ScalarKind,
    /// The unit symbol of the subtype, or empty.
    pub(crate) symbol: String,
}

pub(crate) enum ScalarKind {
    /// Identifiers in lower case, characters in their quotes.
    Enumeration(Arc<[&'static str]>),
    Integer,
    Real,
    /// The units with their positions. A value of `time` counts ticks instead.
    Physical {
        units: Vec<(&'static str, i128)>,
        is_time: bool,
    },
}

impl ScalarType {
    pub(crate) fn width(&self) -> Width {
        match &self.kind {
            ScalarKind::Enumeration(literals) if literals.len() <= 256 => Width::Byte,
            _ => Width::Word,
        }
    }
}

/// The structure of a subtype. What is known only at elaboration comes as arguments, in the order
/// of a walk from the root.
pub(crate) enum Form {
    Scalar(ScalarTypeId),
    /// Takes left bound, step and length for each index.
    Array {
        indices: Vec<ScalarTypeId>,
        element: Box<Form>,
    },
    Record(Vec<(&'static str, Form)>),
    /// A function takes its frame, and the left bound and step of its parameter.
    Resolved(Resolution, Box<Form>),
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Resolution {
    /// `ieee.std_logic_1164.resolved`, which the kernel knows.
    StdLogic,
    Function(FunctionId),
}

impl Form {
    /// Whether two forms are those of subtypes of one type.
    pub(crate) fn has_type_of(&self, other: &Form, program: &Program) -> bool {
        match (self, other) {
            (Form::Resolved(_, a), b) | (b, Form::Resolved(_, a)) => a.has_type_of(b, program),
            (Form::Scalar(a), Form::Scalar(b)) => {
                program.scalar_types[*a].base == program.scalar_types[*b].base
            }
            (Form::Array { indices: i, element: a }, Form::Array { indices: j, element: b }) => {
                i.len() == j.len() && a.has_type_of(b, program)
            }
            (Form::Record(a), Form::Record(b)) => {
                a.len() == b.len()
                    && a.iter().zip(b).all(|(a, b)| a.0 == b.0 && a.1.has_type_of(&b.1, program))
            }
            _ => false,
        }
    }
}
