//! Sequential statements. Conditional and selected assignments appear as `If` and `Case`, and
//! every condition is a `boolean`, with `??` applied where it was implied.

use derive_visitor::{Drive, DriveMut};

use super::{Call, Choice, DeclId, Expr, Loc, Mode, Range};

#[derive(Debug, Clone, PartialEq, Drive, DriveMut)]
pub struct Statement {
    pub kind: StatementKind,
    pub loc: Loc,
}

/// A target is a name, or a `Record` or `Array` aggregate of targets. Null statements and
/// `unaffected` leave nothing.
#[derive(Debug, Clone, PartialEq, Drive, DriveMut)]
pub enum StatementKind {
    Wait {
        /// Static signal names; those of the condition if no `on` was written.
        on: Vec<Expr>,
        until: Option<Box<Expr>>,
        /// A `time`, or a `real` in seconds.
        timeout: Option<Box<Expr>>,
    },
    /// A report statement has no condition.
    Assert {
        condition: Option<Box<Expr>>,
        message: Option<Box<Expr>>,
        severity: Option<Box<Expr>>,
    },
    /// Within a simultaneous procedural statement the target may be a quantity.
    AssignVariable {
        target: Box<Expr>,
        value: Box<Expr>,
    },
    AssignSignal {
        target: Box<Expr>,
        delay: Delay,
        waveform: Vec<WaveformElement>,
    },
    /// The `else` of a guarded assignment to a guarded target: a null transaction for each
    /// signal, after the time of its disconnection specification.
    Disconnect {
        target: Box<Expr>,
    },
    /// `release` has no value. The mode is `In` or `Out`, with the default filled in, unless that
    /// depends on what an external name denotes.
    Force {
        target: Box<Expr>,
        mode: Option<Mode>,
        value: Option<Box<Expr>>,
    },
    Call(Call),
    If(If<Vec<Statement>>),
    Case(Box<Case<Vec<Statement>>>),
    Loop {
        /// Every loop has one, if only with an empty name.
        label: DeclId,
        scheme: Iteration,
        body: Vec<Statement>,
    },
    Next {
        label: DeclId,
        condition: Option<Box<Expr>>,
    },
    Exit {
        label: DeclId,
        condition: Option<Box<Expr>>,
    },
    Return(Option<Box<Expr>>),
    Break {
        elements: Vec<BreakElement>,
        condition: Option<Box<Expr>>,
    },
}

/// The shape that sequential, simultaneous and generate `if` statements share.
#[derive(Debug, Clone, PartialEq, Drive, DriveMut)]
pub struct If<Body: Drive + DriveMut> {
    pub branches: Vec<(Expr, Body)>,
    pub otherwise: Option<Body>,
}

/// The shape that sequential, simultaneous and generate `case` statements share.
#[derive(Debug, Clone, PartialEq, Drive, DriveMut)]
pub struct Case<Body: Drive + DriveMut> {
    pub selector: Expr,
    /// `case?`, which compares with `?=`.
    pub is_matching: bool,
    pub arms: Vec<(Vec<Choice>, Body)>,
}

#[derive(Debug, Clone, PartialEq, Drive, DriveMut)]
pub enum Delay {
    Transport,
    /// With no `reject`, the limit is the delay of the first element.
    Inertial {
        reject: Option<Box<Expr>>,
    },
}

#[derive(Debug, Clone, PartialEq, Drive, DriveMut)]
pub struct WaveformElement {
    /// Absent for a null transaction.
    pub value: Option<Expr>,
    pub after: Option<Expr>,
}

#[derive(Debug, Clone, PartialEq, Drive, DriveMut)]
pub enum Iteration {
    Forever,
    While(Box<Expr>),
    For { parameter: DeclId, range: Box<Range> },
}

/// `[for selector use] quantity => value`
#[derive(Debug, Clone, PartialEq, Drive, DriveMut)]
pub struct BreakElement {
    pub selector: Option<Expr>,
    pub quantity: Expr,
    pub value: Expr,
}

impl<Body: Drive + DriveMut> If<Body> {
    pub fn bodies(&self) -> impl Iterator<Item = &Body> {
        self.branches.iter().map(|(_, body)| body).chain(&self.otherwise)
    }
}

impl<Body: Drive + DriveMut> Case<Body> {
    pub fn bodies(&self) -> impl Iterator<Item = &Body> {
        self.arms.iter().map(|(_, body)| body)
    }
}
