//! What a caller can ask of a run.

use std::{path::PathBuf, time::Duration};

use crate::{NativeCode, Time};

#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Options {
    pub analysis: Analysis,
    pub stop: Stop,
    /// Record rows at exactly 0, `step`, 2 `step`, ... instead of at every solution point.
    pub step: Option<Time>,
    /// The solver's default applies to each of these three where it is absent.
    pub reltol: Option<f64>,
    pub abstol: Option<f64>,
    pub max_step: Option<Time>,
    /// Runs the processes of each cycle in a random order drawn from this seed.
    pub shuffle: Option<u64>,
    /// With `Never`, the operators of the `ieee` packages run from their VHDL bodies too.
    pub native: NativeCode,
    pub files: FileAccess,
    pub limits: Limits,
}

#[derive(Debug, Clone, PartialEq)]
pub enum Analysis {
    Transient,
    /// One row, at the quiescent point.
    OperatingPoint,
    /// One row for each of these frequencies in hertz, of [`crate::Value::Phasor`].
    Ac(Vec<f64>),
    /// Likewise, of [`crate::Value::Noise`].
    Noise(Vec<f64>),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Stop {
    At(Time),
    /// A digital design runs until nothing is scheduled; any other as with `Chosen`.
    WhenIdle,
    /// A time chosen from the design's delays, periods and time constants, even for a digital
    /// design whose clock never stops. [`crate::Outcome::chosen_stop`] reports it.
    Chosen,
}

/// What a design's own file operations may do.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum FileAccess {
    /// Anything, relative to the current folder.
    Unrestricted,
    /// Reads succeed only inside `roots`, relative to `current`. Writes go to memory, where the
    /// same run can read them back. Standard input is empty.
    Sandboxed { current: PathBuf, roots: Vec<PathBuf> },
}

/// Past one of these the run ends with `limit-exceeded`, or with `delta-limit`.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Limits {
    /// Wall-clock time for elaboration and run together.
    pub timeout: Option<Duration>,
    /// Bytes of the design's objects.
    pub memory: usize,
    /// Delta cycles at one time.
    pub delta_cycles: u32,
    /// Nested subprogram calls.
    pub call_depth: usize,
    /// Nested instances, blocks and generates.
    pub hierarchy_depth: usize,
    /// Instances, blocks, generate iterations and processes.
    pub regions: usize,
}

impl Analysis {
    pub(crate) fn is_small_signal(&self) -> bool {
        matches!(self, Analysis::Ac(_) | Analysis::Noise(_))
    }
}

impl Default for Options {
    fn default() -> Self {
        Self {
            analysis: Analysis::Transient,
            stop: Stop::WhenIdle,
            step: None,
            reltol: None,
            abstol: None,
            max_step: None,
            shuffle: None,
            native: NativeCode::WhenHot,
            files: FileAccess::Unrestricted,
            limits: Limits::default(),
        }
    }
}

impl Default for Limits {
    fn default() -> Self {
        Self {
            timeout: None,
            memory: 1 << 31,
            delta_cycles: 10_000,
            call_depth: 100_000,
            hierarchy_depth: 1_000,
            regions: 5_000_000,
        }
    }
}
