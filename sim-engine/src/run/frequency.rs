//! Small-signal AC and noise analysis.

use super::{FREQUENCY_DOMAIN, Run};
use crate::{Row, Time, Value, hierarchy::list_names, machine::Halt};

impl Run<'_, '_> {
    pub(super) fn sweep(&mut self, frequencies: &[f64], is_noise: bool) -> Result<(), Halt> {
        if !self.machine.has_small_signal_modules()
            && !self.machine.analog.coupling.as_ref().is_some_and(|coupling| {
                if is_noise { !coupling.noise_sources.is_empty() } else { coupling.has_spectrum }
            })
        {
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
        if !self.machine.dataflow.is_empty() {
            return self.sweep_with_modules(frequencies, is_noise);
        }
        let sources = self
            .machine
            .analog
            .coupling
            .as_ref()
            .map(|coupling| coupling.noise_sources.clone())
            .unwrap_or_default();
        let (_, outputs, recorder) = self.rows.for_frequencies();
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

    fn sweep_with_modules(&mut self, frequencies: &[f64], is_noise: bool) -> Result<(), Halt> {
        let silent = self.machine.modules_without_small_signal();
        if !silent.is_empty() {
            let names = list_names(silent.into_iter());
            let help = "call `write_ac` in a branch under `if ac_is_running`";
            self.warn("tdf-small-signal", format!("no small signal passes through {names}"), help);
        }
        let (probes, _, recorder) = self.rows.for_frequencies();
        let probes: Vec<_> = probes.iter().map(|probe| probe.address).collect();
        self.machine.sweep_with_modules((frequencies, is_noise), &probes, &mut |x, responses| {
            let shares: Vec<Vec<_>> =
                responses.iter().map(|it| it.iter().map(|share| share.norm()).collect()).collect();
            let values = responses.iter().zip(&shares).map(|(response, shares)| match is_noise {
                true => {
                    Value::Noise { total: shares.iter().fold(0.0, |sum, it| it.hypot(sum)), shares }
                }
                false => Value::Phasor { re: response[0].re, im: response[0].im },
            });
            recorder.row(Row { x, time: Time::ZERO, values: &values.collect::<Vec<_>>() })
        })
    }
}
