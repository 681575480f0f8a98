//! Newton's method: plain for a good first guess, and damped for a poor one.

use crate::Singular;
use crate::roots::bisect;
use crate::vector::{all_finite, widely};

/// So many iterations of slow but steady progress do not count against a limit.
const MOST_HALVINGS: usize = 24;

/// How the last residual relates to the last linearisation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Terrain {
    /// The linearisation should still serve.
    Familiar,
    /// The slopes have changed, but smoothly.
    Curved,
    /// They have changed so much that even a small step may be far from the last.
    Steep,
    /// The point lies in another piece of a piecewise function.
    Switched,
    /// The residual is that of a tamer function, so the point cannot be the solution.
    Limited,
}

/// Why no solution was found.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Setback {
    Cancelled,
    NotFinite,
    Singular(Singular),
    Diverged,
}

/// A square system of equations.
pub trait Problem {
    /// Whether one step with a fresh linearisation solves it, within the tolerance.
    fn is_linear(&self) -> bool {
        false
    }

    /// Evaluates the residuals at `point`.
    fn residual(&mut self, point: &[f64], residual: &mut [f64]) -> Result<Terrain, Setback>;

    /// Factors the Jacobian at the point of the last residual.
    fn linearise(&mut self) -> Result<(), Setback>;

    /// Multiplies `vector` by the inverse of the Jacobian.
    fn solve(&mut self, vector: &mut [f64]);

    /// The size of a change to `point`, in units of the tolerance.
    fn norm(&self, point: &[f64], change: &[f64]) -> f64;

    /// Whether the residual at `point` is no more than rounding error.
    fn is_rounding(&mut self, point: &[f64], residual: &[f64]) -> bool;

    /// Shortens the components of a step that would leave the plausible range. Returns whether it did.
    fn restrain(&self, _point: &[f64], _change: &mut [f64]) -> bool {
        false
    }
}

/// The solver's working space.
#[derive(Debug, Default)]
pub struct Newton {
    residual: Vec<f64>,
    /// The last correction, which is subtracted from the point.
    pub change: Vec<f64>,
    pub iterations: u64,
    /// Whether the last plain iteration ended by going to and fro between two pieces of a function,
    /// in steps that are too small to matter.
    pub has_dithered: bool,
    trial: Vec<f64>,
    trial_change: Vec<f64>,
}

impl Newton {
    pub fn new(size: usize) -> Self {
        let [residual, change, trial, trial_change] = [(); 4].map(|()| vec![0.0; size]);
        Self { residual, change, iterations: 0, has_dithered: false, trial, trial_change }
    }

    fn find_change(&mut self, problem: &mut impl Problem) {
        self.iterations += 1;
        self.change.copy_from_slice(&self.residual);
        problem.solve(&mut self.change);
    }

    /// Takes full steps from `point` until the error left is below `accuracy`, and keeps a
    /// linearisation for as long as it converges fast.
    pub fn undamped(
        &mut self,
        problem: &mut impl Problem,
        point: &mut [f64],
        accuracy: f64,
        max_iterations: usize,
    ) -> Result<(), Setback> {
        let mut last = f64::INFINITY;
        let (mut is_slow, mut idle) = (true, 0);
        let (mut spent, mut spared) = (0, 0);
        self.has_dithered = false;
        while spent < max_iterations + spared {
            spent += 1;
            let terrain = problem.residual(point, &mut self.residual)?;
            // On the border of two pieces, rounding alone may put each solution into the other.
            if terrain == Terrain::Switched
                && spent > 3
                && problem.is_rounding(point, &self.residual)
            {
                return Ok(());
            }
            let is_fresh = is_slow || terrain != Terrain::Familiar;
            if is_fresh {
                problem.linearise()?;
            }
            if problem.is_linear() {
                self.iterations += 1;
                std::mem::swap(&mut self.change, &mut self.residual);
                problem.solve(&mut self.change);
                subtract(point, &self.change);
                return if all_finite(point) { Ok(()) } else { Err(Setback::Diverged) };
            }
            self.find_change(problem);
            let is_clipped = problem.restrain(point, &mut self.change);
            if !all_finite(&self.change) {
                return Err(Setback::Diverged);
            }
            let size = problem.norm(point, &self.change);
            let rate = if last.is_finite() { size / last } else { 0.0 };
            let has_converged = match terrain {
                Terrain::Limited => false,
                _ if is_clipped => false,
                _ if size <= 1e-4 * accuracy && is_fresh => true,
                // A small step proves little if it may lead into yet another piece.
                Terrain::Switched => size.max(last) <= accuracy,
                Terrain::Steep => size.max(last) <= 1e-2 * accuracy,
                _ if last.is_infinite() => false,
                _ => size <= accuracy && (rate <= 0.5 || size <= 1e-4 * accuracy),
            };
            self.has_dithered =
                terrain == Terrain::Switched && rate > 0.5 && size > 1e-4 * accuracy;
            idle =
                if size <= 0.5 && terrain != Terrain::Steep && !is_clipped { idle + 1 } else { 0 };
            if !has_converged && rate > 0.5 && terrain != Terrain::Limited {
                // The correction is noise, which is better left out.
                if idle >= 6 || problem.is_rounding(point, &self.residual) {
                    return Ok(());
                }
            }
            subtract(point, &self.change);
            if has_converged {
                return Ok(());
            }
            // Towards a double root, as at the edge of a square law, each step only halves the error.
            spared += usize::from((0.4..0.55).contains(&rate) && spared < MOST_HALVINGS);
            is_slow = rate > 0.1 || (!is_fresh && size * rate > accuracy);
            last = size;
        }
        Err(Setback::Diverged)
    }

    /// As [`undamped`](Self::undamped), but shortens each step until it brings the solution
    /// nearer, as measured by the next correction (Deuflhard). A step that fails by overshooting a
    /// piece of a piecewise function stops just inside that piece (Katzenelson).
    pub fn damped(
        &mut self,
        problem: &mut impl Problem,
        point: &mut [f64],
        accuracy: f64,
        max_iterations: usize,
    ) -> Result<(), Setback> {
        let mut terrain = problem.residual(point, &mut self.residual)?;
        let mut last = f64::INFINITY;
        for _ in 0..max_iterations {
            problem.linearise()?;
            self.find_change(problem);
            if !all_finite(&self.change) {
                return Err(Setback::Diverged);
            }
            let size = problem.norm(point, &self.change);
            let is_exact = terrain != Terrain::Limited;
            if is_exact && size > 0.5 * last && problem.is_rounding(point, &self.residual) {
                return Ok(());
            }
            let full = self.try_fraction(problem, point, 1.0)?;
            let is_small = size <= accuracy;
            let has_converged = is_exact
                && is_small
                && full.is_some_and(|(terrain, left)| match terrain {
                    Terrain::Familiar => left <= 0.3 * size || size <= 1e-4 * accuracy,
                    Terrain::Curved | Terrain::Switched => last <= accuracy,
                    Terrain::Steep => last <= 1e-2 * accuracy,
                    Terrain::Limited => false,
                });
            terrain = match full {
                Some((terrain, left))
                    if has_converged || !is_exact || improves(terrain, left, size) =>
                {
                    terrain
                }
                // However small, a step across a cusp overshoots. One that is noise must be taken.
                Some((terrain, _)) if is_small => match self.shorten(problem, point, size, full) {
                    Err(Setback::Diverged) => {
                        self.try_fraction(problem, point, 1.0).map(|_| terrain)?
                    }
                    outcome => outcome?,
                },
                _ => self.shorten(problem, point, size, full)?,
            };
            point.copy_from_slice(&self.trial);
            if has_converged {
                return Ok(());
            }
            last = size;
        }
        Err(Setback::Diverged)
    }

    /// Leaves in `trial` a point part of the way along the step, with its residual.
    fn shorten(
        &mut self,
        problem: &mut impl Problem,
        point: &[f64],
        size: f64,
        full: Option<(Terrain, f64)>,
    ) -> Result<Terrain, Setback> {
        if let Some((Terrain::Switched, _)) = full {
            let boundary = bisect(0.0, 1.0, 1e-14, |fraction| {
                self.move_trial(point, fraction);
                let terrain = problem.residual(&self.trial, &mut self.residual);
                !matches!(terrain, Ok(Terrain::Familiar | Terrain::Curved | Terrain::Steep))
            });
            if let Some((terrain, _)) = self.try_fraction(problem, point, boundary)? {
                return Ok(terrain);
            }
        }
        let mut fraction = 1.0;
        for halvings in 0..48 {
            fraction *= if halvings < 8 { 0.5 } else { 0.25 };
            match self.try_fraction(problem, point, fraction)? {
                Some((terrain, left)) if improves(terrain, left, size) => return Ok(terrain),
                _ if self.trial == point => break,
                _ => {}
            }
        }
        problem.residual(point, &mut self.residual)?;
        Err(Setback::Diverged)
    }

    fn move_trial(&mut self, point: &[f64], fraction: f64) {
        for ((trial, value), change) in self.trial.iter_mut().zip(point).zip(&self.change) {
            *trial = value - fraction * change;
        }
    }

    /// The terrain and the size of the next correction after part of the step, if they are finite.
    fn try_fraction(
        &mut self,
        problem: &mut impl Problem,
        point: &[f64],
        fraction: f64,
    ) -> Result<Option<(Terrain, f64)>, Setback> {
        self.move_trial(point, fraction);
        let terrain = match problem.residual(&self.trial, &mut self.residual) {
            Err(Setback::NotFinite) => return Ok(None),
            outcome => outcome?,
        };
        self.trial_change.copy_from_slice(&self.residual);
        problem.solve(&mut self.trial_change);
        let is_finite = all_finite(&self.trial_change);
        Ok(is_finite.then(|| (terrain, problem.norm(point, &self.trial_change))))
    }
}

/// A limited residual has tamed the step already, and cannot be compared with the last.
fn improves(terrain: Terrain, left: f64, size: f64) -> bool {
    terrain == Terrain::Limited || left < size
}

fn subtract(point: &mut [f64], change: &[f64]) {
    widely(
        #[inline(always)]
        || point.iter_mut().zip(change).for_each(|(value, change)| *value -= change),
    );
}

#[cfg(test)]
mod tests {
    use super::*;

    /// One equation, whose function gives the value, the slope and the piece.
    struct Scalar {
        function: fn(f64) -> (f64, f64, i8),
        last: (f64, f64, i8),
        linearised: (f64, f64, i8),
    }

    impl Problem for Scalar {
        fn residual(&mut self, point: &[f64], residual: &mut [f64]) -> Result<Terrain, Setback> {
            self.last = (self.function)(point[0]);
            residual[0] = self.last.0;
            if !all_finite(residual) {
                return Err(Setback::NotFinite);
            }
            Ok(if self.last.2 == self.linearised.2 { Terrain::Familiar } else { Terrain::Switched })
        }

        fn linearise(&mut self) -> Result<(), Setback> {
            self.linearised = self.last;
            Ok(())
        }

        fn solve(&mut self, vector: &mut [f64]) {
            vector[0] /= self.linearised.1;
        }

        fn norm(&self, _: &[f64], change: &[f64]) -> f64 {
            change[0].abs() / 1e-10
        }

        fn is_rounding(&mut self, _: &[f64], _: &[f64]) -> bool {
            false
        }
    }

    fn needs_damping(function: fn(f64) -> (f64, f64, i8), start: f64, root: f64) {
        let mut problem = Scalar { function, last: (0.0, 0.0, 0), linearised: (0.0, 0.0, 0) };
        let (mut newton, mut point) = (Newton::new(1), [start]);
        assert!(newton.undamped(&mut problem, &mut [start], 1.0, 30).is_err());
        newton.damped(&mut problem, &mut point, 1.0, 30).unwrap();
        assert!((point[0] - root).abs() < 1e-10, "{point:?}");
    }

    #[test]
    fn damps_an_overshoot() {
        needs_damping(|x| (x.atan(), 1.0 / (1.0 + x * x), 0), 10.0, 0.0);
    }

    #[test]
    fn keeps_on_towards_a_double_root() {
        let function = |x: f64| (x * x - 1e-12, 2.0 * x, 0);
        let mut problem = Scalar { function, last: (0.0, 0.0, 0), linearised: (0.0, 0.0, 0) };
        let mut point = [1.0];
        Newton::new(1).undamped(&mut problem, &mut point, 1.0, 10).unwrap();
        assert!((point[0] - 1e-6).abs() < 1e-10, "{point:?}");
    }

    #[test]
    fn stays_inside_the_domain() {
        needs_damping(|x| (x.ln(), 1.0 / x, 0), 10.0, 1.0);
    }

    #[test]
    fn finds_the_narrow_piece_of_a_limiter() {
        let follower = |x: f64| match 1e9 * (1.0 - x) {
            drive if drive.abs() > 15.0 => (x - 15f64.copysign(drive), 1.0, drive.signum() as i8),
            drive => (x - drive, 1.0 + 1e9, 0),
        };
        needs_damping(follower, 0.0, 1e9 / (1.0 + 1e9));
    }
}
