//! A design from elaboration to the end of its run.

use amsel_analysis::{Design, Diagnostic};

use crate::{Monitor, Options, Outcome, Probe, Recorder, Statistics, Status, Time, UnknownProbe};

pub struct Simulation<'a> {
    design: &'a Design,
}

impl<'a> Simulation<'a> {
    /// Builds the hierarchy, the signal network and the equations, and runs nothing yet. The
    /// error is the outcome of a run that failed or was cancelled this early.
    pub fn elaborate(
        design: &'a Design,
        _options: &'a Options,
        _monitor: &'a mut dyn Monitor,
    ) -> Result<Self, Box<Outcome>> {
        Ok(Self { design })
    }

    /// The probes that the names select, in their order and each once; with no name, every object
    /// of the top. A composite object gives all its elements. `*` and `?` are wildcards, and
    /// letter case does not matter. In the frequency domain signals are left out.
    pub fn probes(&self, _patterns: &[String]) -> Result<Vec<Probe>, UnknownProbe> {
        Ok(Vec::new())
    }

    /// The names of the noise source quantities.
    pub fn noise_sources(&self) -> Vec<String> {
        Vec::new()
    }

    pub fn run(self, _probes: &[Probe], _recorder: &mut dyn Recorder) -> Outcome {
        let span = self.design.span(self.design.decl(self.design.top().entity).loc);
        Outcome {
            status: Status::Failed,
            diagnostics: vec![Diagnostic::error("unsupported", span, "designs cannot be run yet")],
            end: Time::ZERO,
            chosen_stop: None,
            statistics: Statistics::default(),
        }
    }
}
