//! What is wrong with a netlist, and where.

/// A range of bytes in one of [`crate::Netlist::paths`].
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Span {
    pub file: usize,
    pub start: usize,
    pub end: usize,
}

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct Fault {
    pub kind: FaultKind,
    pub span: Span,
    pub message: String,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum FaultKind {
    Syntax,
    Unresolved,
    Duplicate,
    Circular,
    /// An element does not fit its model, its subcircuit or its function.
    Mismatch,
    Unsupported,
    Unreadable,
    LimitExceeded,
    /// The only warning: the text has no effect, or other simulators read it differently.
    Doubtful,
}

pub(crate) type Result<T, E = Fault> = std::result::Result<T, E>;

impl Span {
    pub(crate) fn fault(self, kind: FaultKind, message: impl Into<String>) -> Fault {
        Fault { kind, span: self, message: message.into() }
    }
}
