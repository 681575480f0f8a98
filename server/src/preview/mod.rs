//! Previews run in a child process, so that a model that crashes, spins or eats memory costs only
//! its own preview. The server sends a [`Request`] as one line of JSON and reads back a [`Reply`].

mod insights;
mod process;
mod waves;
pub(crate) mod worker;

use std::time::Duration;

use amsel_sim::Time;
use serde::{Deserialize, Serialize};

pub(crate) use self::insights::{Insight, Topic};
pub(crate) use self::process::Process;
use crate::plot::Figure;
use crate::problem::{Place, Problem};
use crate::project::Limits;

/// The hidden subcommand that runs [`worker::main`].
pub(crate) const SUBCOMMAND: &str = "preview-worker";

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub(crate) enum FileIndex {
    /// A position in [`Request::files`].
    Sent(usize),
    /// A position in [`Reply::files`].
    Added(usize),
}

#[derive(Serialize, Deserialize)]
pub(crate) struct Request {
    /// The top's file comes first.
    pub(crate) files: Vec<File>,
    pub(crate) is_vhdl_1993: bool,
    pub(crate) top: String,
    pub(crate) architecture: Option<String>,
    /// If not, the top is only elaborated.
    pub(crate) simulates: bool,
    /// Patterns to record besides those of the directive.
    pub(crate) more_probes: Vec<String>,
    /// The project's solver defaults; the last is in femtoseconds.
    pub(crate) accuracy: (Option<f64>, Option<f64>, Option<u128>),
    pub(crate) limits: Limits,
    /// The folders in which the model may read.
    pub(crate) roots: Vec<String>,
    pub(crate) budget: Budget,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct File {
    pub(crate) path: String,
    pub(crate) text: std::sync::Arc<str>,
    pub(crate) is_netlist: bool,
    pub(crate) libraries: Vec<String>,
}

#[derive(Clone, Copy, Serialize, Deserialize)]
pub(crate) struct Budget {
    pub(crate) time: Duration,
    pub(crate) bytes: usize,
    /// For all traces together; each gets a few thousand in any case.
    pub(crate) points: usize,
}

#[derive(Default, Serialize, Deserialize)]
pub(crate) struct Reply {
    /// Why the run failed, if it did.
    pub(crate) failure: Option<String>,
    pub(crate) figure: Option<Figure>,
    /// One for each trace of the figure.
    pub(crate) origins: Vec<Origin>,
    /// Waveforms in one line.
    pub(crate) sparklines: Vec<Remark>,
    pub(crate) quiescent_values: Vec<Remark>,
    pub(crate) insights: Vec<Insight>,
    pub(crate) problems: Vec<Problem<FileIndex>>,
    /// The path and the text of each file that has a place here and was not in the request.
    pub(crate) files: Vec<(String, std::sync::Arc<str>)>,
    pub(crate) transcript: Vec<String>,
    /// How far the run came, in femtoseconds.
    pub(crate) end: u128,
    /// The stop time in femtoseconds, if the engine chose it.
    pub(crate) chosen_stop: Option<u128>,
}

impl Reply {
    pub(crate) fn end(&self) -> Time {
        Time::from_femtoseconds(self.end)
    }

    pub(crate) fn chosen_stop(&self) -> Option<Time> {
        self.chosen_stop.map(Time::from_femtoseconds)
    }
}

/// What a run says of one object, to show at its declaration.
#[derive(Serialize, Deserialize)]
pub(crate) struct Remark<F = FileIndex> {
    pub(crate) declaration: Place<F>,
    /// Relative to the top.
    pub(crate) name: String,
    pub(crate) text: String,
    /// For a line that it shares with others.
    pub(crate) brief: String,
}

/// What a trace shows, in the words of the protocol.
#[derive(Serialize, Deserialize)]
pub(crate) struct Origin {
    pub(crate) object: String,
    pub(crate) class: String,
    pub(crate) part: String,
    pub(crate) declaration: Option<Place<FileIndex>>,
}
