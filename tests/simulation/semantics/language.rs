//! The core language. Every value is a real, and each signal and quantity belongs to one process.

pub(super) struct Program {
    pub(super) quantities: Vec<Quantity>,
    /// They start at zero, as do the variables of each process.
    pub(super) signals: usize,
    pub(super) processes: Vec<Vec<Statement>>,
}

pub(super) const VARIABLES: usize = 3;

/// Processes start at this time in seconds, clear of the search for the quiescent point.
pub(super) const START: u32 = 1;

pub(super) struct Quantity {
    pub(super) initial: f64,
    pub(super) derivative: Expr,
}

#[derive(Clone)]
pub(super) enum Expr {
    Constant(f64),
    Variable(usize),
    Signal(usize),
    Quantity(usize),
    Sum(Box<Expr>, Box<Expr>),
    Product(Box<Expr>, Box<Expr>),
}

#[derive(Clone)]
pub(super) enum Condition {
    False,
    Less(Expr, Expr),
    /// Whether the quantity is above the level, or else below it.
    Side {
        quantity: usize,
        level: f64,
        is_above: bool,
    },
    And(Box<Condition>, Box<Condition>),
}

#[derive(Clone)]
pub(super) enum Statement {
    Assign(usize, Expr),
    /// The delay is in seconds.
    Send {
        signal: usize,
        value: Expr,
        delay: u32,
    },
    Break(usize, Expr),
    If(Condition, Vec<Statement>, Vec<Statement>),
    While(Condition, Vec<Statement>),
    /// Ends at the first later point where the signal has changed or the condition holds.
    Wait {
        on: usize,
        until: Condition,
    },
}

impl Condition {
    /// Each quantity in it, with the level that it is compared with.
    pub(super) fn levels(&self) -> Vec<(usize, f64)> {
        match self {
            Condition::Side { quantity, level, .. } => vec![(*quantity, *level)],
            Condition::And(a, b) => [a.levels(), b.levels()].concat(),
            _ => Vec::new(),
        }
    }
}
