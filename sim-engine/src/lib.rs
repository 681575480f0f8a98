//! Elaboration and mixed-signal simulation of VHDL-AMS designs.
//!
//! [`Simulation::elaborate`] takes an analysed design, [`Simulation::probes`] says what can be
//! recorded, and [`Simulation::run`] streams it to a [`Recorder`]. Call all three on a thread with
//! a large stack.

mod analog;
mod dataflow;
mod hierarchy;
mod index;
mod ir;
mod joins;
mod kernel;
mod layout;
mod lower;
mod machine;
mod monitor;
mod native;
mod options;
mod probe;
mod run;
mod simulation;
mod time;
mod wires;

pub use amsel_analog::NativeCode;
pub use dataflow::SampledPort;
pub use monitor::{Monitor, Outcome, Report, ReportSeverity, Statistics, Status};
pub use options::{Analysis, FileAccess, Limits, Options, Stop};
pub use probe::{Probe, ProbeClass, ProbeKind, Recorder, Row, UnknownProbe, Value};
pub use simulation::Simulation;
pub use time::Time;
pub use wires::{Block, Converter, PathStep, Wire, WireScalar, WireView};
