//! Small-signal AC and noise analysis.

use super::{FREQUENCY_DOMAIN, Run};
use crate::{Row, Time, Value, machine::Halt};

impl Run<'_, '_> {
    pub(super) fn sweep(&mut self, frequencies: &[f64], is_noise: bool) -> Result<(), Halt> {
        if !self.machine.analog.coupling.as_ref().is_some_and(|coupling| {
            if is_noise { !coupling.noise_sources.is_empty() } else { coupling.has_spectrum }
        }) {
            let (kind, example) = if is_noise {
                ("noise", "noise 1.0e-18")
            } else {
                ("spectrum", "spectrum 1.0, 0.0")
            };
            let help =
                format!("declare `quantity source : real {example};` and add it to an equation");
            self.warn(
                "no-source",
                format!("the design has no {kind} source, so every result is zero"),
                &help,
            );
        }
        self.enter_domain(FREQUENCY_DOMAIN);
        while self.machine.kernel.has_delta() {
            self.delta_cycle()?;
        }
        let sources = self
            .machine
            .analog
            .coupling
            .as_ref()
            .map(|coupling| coupling.noise_sources.clone())
            .unwrap_or_default();
        let (outputs, recorder) = self.rows.for_frequencies();
        let is_cancelled = self.machine.with_solver(|solver, host| {
            let mut linearised = solver.small_signal(host);
            for &frequency in frequencies {
                let mut record =
                    |values: &[Value]| recorder.row(Row { x: frequency, time: Time::ZERO, values });
                let goes_on = if is_noise {
                    let noises = linearised.noise(host, frequency, &outputs)?;
                    let amplitudes = |powers: &[f64]| {
                        sources
                            .iter()
                            .map(|source| powers[source.index()].sqrt())
                            .collect::<Vec<_>>()
                    };
                    let shares: Vec<_> =
                        noises.iter().map(|noise| amplitudes(&noise.shares)).collect();
                    record(
                        &noises
                            .iter()
                            .zip(&shares)
                            .map(|(noise, shares)| Value::Noise { total: noise.density, shares })
                            .collect::<Vec<_>>(),
                    )
                } else {
                    let response = linearised.ac(host, frequency)?;
                    let phasors = outputs.iter().map(|output| response[output.index()]);
                    record(
                        &phasors
                            .map(|phasor| Value::Phasor { re: phasor.re, im: phasor.im })
                            .collect::<Vec<_>>(),
                    )
                };
                if !goes_on || host.is_cancelled() {
                    return Ok(true);
                }
            }
            Ok(false)
        })?;
        if is_cancelled { Err(Halt::Cancelled) } else { Ok(()) }
    }
}
