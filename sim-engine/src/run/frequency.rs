//! Small-signal AC and noise analysis.

use amsel_analog::Complex64;

use super::{FREQUENCY_DOMAIN, Run};
use crate::{
    Recorder, Row, Time, Value, dataflow::Equations, hierarchy::list_names, machine::Halt,
};

/// Why a sweep ends before its last frequency.
enum Interruption {
    Cancelled,
    Singular(f64),
}

impl Run<'_, '_> {
    pub(super) fn sweep(&mut self, frequencies: &[f64], is_noise: bool) -> Result<(), Halt> {
        self.enter_domain(FREQUENCY_DOMAIN);
        while self.machine.kernel.has_delta() {
            self.delta_cycle()?;
        }
        self.machine.check_all_turns()?;
        let probes: Vec<_> = self.rows.probes.iter().map(|probe| probe.address).collect();
        let system = self.machine.linearise_modules(frequencies, is_noise, &probes)?;
        self.warn_of_silence(system.has_source(), is_noise);

        let recorder = &mut *self.rows.recorder;
        let mut finish = |index: usize, equations: &Equations| {
            let frequency = frequencies[index];
            match system.solve(index, equations) {
                Some(responses) if record(recorder, frequency, &responses, is_noise) => None,
                Some(_) => Some(Interruption::Cancelled),
                None => Some(Interruption::Singular(frequency)),
            }
        };
        let interruption = match self.machine.analog.coupling {
            None => (0..frequencies.len()).find_map(|index| finish(index, &Equations::default())),
            Some(_) => self.machine.with_solver(|solver, host| {
                let mut linearised = solver.small_signal(host);
                let mut outcomes = frequencies.iter().enumerate().map(|(index, &frequency)| {
                    Ok(finish(index, &system.equations(&mut linearised, host, frequency)?))
                });
                outcomes.find_map(Result::transpose).transpose()
            })?,
        };
        match interruption {
            None => Ok(()),
            Some(Interruption::Cancelled) => Err(Halt::Cancelled),
            Some(Interruption::Singular(frequency)) => {
                let message =
                    format!("a loop of data-flow modules has a gain of one at {frequency} Hz");
                let (site, root) = (self.machine.top_site(), self.machine.hierarchy.root());
                Err(self.machine.diagnostic("singular-system", site, root, &message).into())
            }
        }
    }

    fn warn_of_silence(&mut self, modules_have_source: bool, is_noise: bool) {
        let equations_have_source = self.machine.analog.coupling.as_ref().is_some_and(|coupling| {
            if is_noise { !coupling.noise_sources.is_empty() } else { coupling.has_spectrum }
        });
        if !modules_have_source && !equations_have_source {
            let (kind, example) = if is_noise {
                ("noise", "noise 1.0e-18")
            } else {
                ("spectrum", "spectrum 1.0, 0.0")
            };
            let message = format!("the design has no {kind} source, so every result is zero");
            let help =
                format!("declare `quantity source : real {example};` and add it to an equation");
            self.warn("no-source", message, &help);
        }
        let silent = self.machine.modules_without_small_signal();
        if !silent.is_empty() {
            let names = list_names(silent.into_iter());
            let help = "call `write_ac` in a branch under `if ac_is_running`";
            self.warn("tdf-small-signal", format!("no small signal passes through {names}"), help);
        }
    }
}

/// Writes the row of one frequency, from each probe's response to each source.
fn record(
    recorder: &mut dyn Recorder,
    x: f64,
    responses: &[Vec<Complex64>],
    is_noise: bool,
) -> bool {
    let sizes = |response: &Vec<Complex64>| response.iter().map(|it| it.norm()).collect();
    let shares: Vec<Vec<f64>> = responses.iter().map(sizes).collect();
    let values = responses.iter().zip(&shares).map(|(response, shares)| match is_noise {
        true => Value::Noise { total: shares.iter().fold(0.0, |sum, it| it.hypot(sum)), shares },
        false => Value::Phasor { re: response[0].re, im: response[0].im },
    });
    recorder.row(Row { x, time: Time::ZERO, values: &values.collect::<Vec<_>>() })
}
