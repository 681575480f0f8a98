//! The noise in the swept band: its root mean square at each probe, and each source's share.

use amsel_sim::{Recorder, Row, Value};

use super::Layout;

pub(crate) struct NoiseBudget {
    /// For each probe, the power of each source in the band so far.
    powers: Vec<Vec<f64>>,
    /// The frequency of the last row, and its power densities.
    last: Option<(f64, Vec<Vec<f64>>)>,
}

/// The noise at one probe.
pub(crate) struct Noise<'a> {
    pub(crate) probe: &'a amsel_sim::Probe,
    pub(crate) rms: f64,
    /// The sources with their fractions of the power, largest first.
    pub(crate) shares: Vec<(&'a str, f64)>,
}

impl NoiseBudget {
    pub(crate) fn new(layout: &Layout) -> NoiseBudget {
        let powers = vec![vec![0.0; layout.noise_sources.len()]; layout.probes.len()];
        NoiseBudget { powers, last: None }
    }

    /// The probes that have any noise.
    pub(crate) fn totals<'a>(&'a self, layout: &'a Layout) -> impl Iterator<Item = Noise<'a>> {
        layout.probes.iter().zip(&self.powers).filter_map(|(probe, powers)| {
            let total: f64 = powers.iter().sum();
            let shares = layout.noise_sources.iter().zip(powers).filter(|(_, power)| **power > 0.0);
            let mut shares: Vec<_> = shares.map(|(name, it)| (name.as_str(), it / total)).collect();
            shares.sort_by(|a, b| b.1.total_cmp(&a.1));
            (total > 0.0).then(|| Noise { probe, rms: total.sqrt(), shares })
        })
    }
}

impl Recorder for NoiseBudget {
    fn row(&mut self, row: Row<'_>) -> bool {
        let squares = |value: &Value| match value {
            Value::Noise { shares, .. } => shares.iter().map(|share| share * share).collect(),
            _ => Vec::new(),
        };
        let densities: Vec<Vec<f64>> = row.values.iter().map(squares).collect();
        if let Some((from, before)) = self.last.as_ref().filter(|(from, _)| *from < row.x) {
            for ((powers, before), now) in self.powers.iter_mut().zip(before).zip(&densities) {
                for ((power, before), now) in powers.iter_mut().zip(before).zip(now) {
                    *power += integral((*from, *before), (row.x, *now));
                }
            }
        }
        self.last = Some((row.x, densities));
        true
    }
}

/// The area under the power law through two points, which is how spectra run between corners.
fn integral((f0, p0): (f64, f64), (f1, p1): (f64, f64)) -> f64 {
    if p0 <= 0.0 || p1 <= 0.0 {
        return (p0 + p1) / 2.0 * (f1 - f0);
    }
    let growth = (f1 * p1 / (f0 * p0)).ln();
    f0 * p0 * (f1 / f0).ln() * if growth == 0.0 { 1.0 } else { growth.exp_m1() / growth }
}

#[cfg(test)]
mod tests {
    use super::integral;

    #[test]
    fn white_flicker_and_falling_noise_integrate_exactly() {
        assert!((integral((1.0, 2.0), (10.0, 2.0)) - 18.0).abs() < 1e-12);
        assert!((integral((1.0, 1.0), (10.0, 0.1)) - 10f64.ln()).abs() < 1e-12);
        assert!((integral((1.0, 1.0), (10.0, 0.01)) - 0.9).abs() < 1e-12);
    }
}
