//! The waveforms that a run can record.

mod selection;

use std::sync::Arc;

use amsel_analysis::Span;

use crate::{Time, ir::ScalarTypeId, machine::Address};

/// One column of results: a scalar, or a vector of characters such as a `std_logic_vector`.
#[derive(Debug, Clone, PartialEq)]
pub struct Probe {
    /// In lower case and relative to the top, such as `divider(3).r.i` or `y(1)`.
    pub name: String,
    /// A symbol such as `V`, or empty.
    pub unit: String,
    pub class: ProbeClass,
    pub kind: ProbeKind,
    /// The name in the declaration of the object that it is, or is part of.
    pub declaration: Span,
    pub(crate) address: Address,
    pub(crate) ty: ScalarTypeId,
    /// For a vector whose elements do not lie side by side, as those of a wire: where each is.
    pub(crate) elements: Vec<Address>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ProbeClass {
    /// It holds its value from one row to the next.
    Signal,
    /// It varies continuously, as does a terminal.
    Quantity,
    Terminal,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum ProbeKind {
    /// Also a signal of type `time`, in seconds.
    Real,
    /// Also a signal of any other physical type, in its base unit.
    Integer,
    /// The literals are bare: `1`, `X`, `true`.
    Enumeration { literals: Arc<[String]> },
    /// The literals are those of the element type.
    Vector { literals: Arc<[String]>, length: usize },
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Value<'a> {
    Real(f64),
    Integer(i64),
    /// An index into the probe's literals.
    Enumeration(usize),
    /// Indices into the probe's literals, from left to right.
    Vector(&'a [u8]),
    Phasor {
        re: f64,
        im: f64,
    },
    /// In the probe's unit per root hertz. The squares of `shares`, which follow
    /// [`crate::Simulation::noise_sources`], add up to that of `total`.
    Noise {
        total: f64,
        shares: &'a [f64],
    },
}

/// The value of every probe at one time or frequency.
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub struct Row<'a> {
    /// Seconds or hertz. It never falls. Where quantities jump, and no step was asked for, there
    /// are two rows for one time: before and after.
    pub x: f64,
    /// The same time to the femtosecond; zero in the frequency domain.
    pub time: Time,
    /// In the order of the probes.
    pub values: &'a [Value<'a>],
}

/// Receives the results as they are computed.
pub trait Recorder {
    /// Returning `false` cancels the run.
    fn row(&mut self, row: Row<'_>) -> bool;
}

/// A name or pattern that selects nothing.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct UnknownProbe {
    pub pattern: String,
    /// The nearest name that exists.
    pub suggestion: Option<String>,
}
