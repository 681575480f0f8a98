//! One accepted step in time.

use amsel_numerics::Estimates;
use amsel_numerics::newton::Setback;

use super::corrector::StepProblem;
use super::point::scatter;
use super::switching::Verdict;
use super::timeline::{resolution, set_leading_coefficient};
use super::{Phase, Solver};
use crate::{Failure, Host};

/// The golden section, so that no step is a multiple of a source's period.
const GOLDEN: f64 = 0.381_966_011_250_105;
/// Newton's last correction is below this fraction of the tolerance.
const ACCURACY: f64 = 0.1;
const MAX_ITERATIONS: usize = 10;

/// What the choice of steps has learnt so far.
#[derive(Debug, Default)]
pub(super) struct Pacing {
    /// The least of the model's step limits at the last solution.
    limit: f64,
    /// The length that would have suited the first step after the last restart.
    pub(super) first_length: Option<f64>,
    /// While bounces come ever sooner, the last interval between two. The next may be too small
    /// for the tolerances to resolve.
    bounce: Option<f64>,
    last_interval: f64,
    /// The leaps, and the failures of Newton's method, since a step of ordinary length.
    pub(super) leaps: u32,
    pub(super) stumbles: u32,
    /// The flips since then. Next to a fold, each can be undone within the tolerance.
    hesitations: i32,
    /// The steps since the tolerances were refreshed, and since they were relaxed.
    unrefreshed: u32,
    unrelaxed: u32,
    /// The last relaxation was for a failed attempt that ran past a switch or into a pulse, so its
    /// values may be of any size.
    is_relaxed_wildly: bool,
    /// The steps in a row that did not grow, although their worst channel was not moving.
    jittery: u32,
}

impl Solver {
    /// Takes one step from the end of the last, no further than `limit`, and returns its end.
    /// Pass every crossing of the last step first.
    ///
    /// Where the system has a discontinuity of its own, such as the corner of a ramp, one step ends
    /// with the values before it, and the next has no length and holds the values after it.
    pub fn step(&mut self, host: &mut dyn Host, limit: f64) -> Result<f64, Failure> {
        if self.phase == Phase::Declared {
            self.solve_quiescent(host, &[])?;
        }
        if self.options.stop.is_none() && limit.is_finite() && limit > self.time {
            self.longest_limit = self.longest_limit.max(limit);
        }
        if self.phase == Phase::Quiescent {
            self.apply_inputs();
        }
        if self.is_restart_due || self.phase == Phase::Quiescent {
            self.restart_within(host, self.time)?;
            self.has_failed_restart = false;
            if let Some(crossed) = self.retract_jump(host, false) {
                self.cross_only(crossed);
                return Ok(self.time);
            }
        } else {
            self.advance(host, limit)?;
        }
        self.find_crossings(host);
        Ok(self.time)
    }

    pub(super) fn restart_within(&mut self, host: &mut dyn Host, time: f64) -> Result<(), Failure> {
        self.note_near_thresholds(host, time);
        let is_new = self.switching.take_located();
        self.pacing.hesitations += i32::from(is_new);
        self.resume(host, time, &[], is_new)?;
        self.plan_first_step(false);
        self.excuse_near_thresholds(host);
        Ok(())
    }

    /// `is_bounce` says that the next event may come much sooner than the last did.
    pub(super) fn plan_first_step(&mut self, is_bounce: bool) {
        if self.interval > 0.0 {
            self.pacing.bounce = None;
            self.creep.note_restart();
        }
        let longest = 0.1 * GOLDEN * self.longest_step();
        let mut length = self.pacing.first_length.unwrap_or(1e-3 * longest).min(longest);
        if self.interval > 0.0 {
            let last = std::mem::replace(&mut self.pacing.last_interval, self.interval);
            self.pacing.bounce = (is_bounce && self.interval < last).then_some(self.interval);
            length = if is_bounce { length.min(0.05 * self.interval) } else { length };
        } else if self.control.length > 0.0 {
            length = length.min(self.control.length);
        }
        if self.switching.is_sliding() {
            length = self.shortest_sliding_step();
        }
        self.drift.forget();
        let impatience = 2f64.powi((self.pacing.hesitations - 8).clamp(0, 30));
        self.control.restart(length.max(64.0 * impatience * resolution(self.time)));
    }

    fn longest_step(&self) -> f64 {
        let bounce = self.pacing.bounce.filter(|interval| self.time < self.restarted_at + interval);
        let limit =
            bounce.map_or(self.pacing.limit, |interval| self.pacing.limit.min(0.1 * interval));
        let default = (0.05 * GOLDEN * self.span()).min(limit).min(self.longest_for_phases());
        self.options.max_step.map_or(default, |most| most.min(default))
    }

    pub(super) fn note_step_limit(&mut self) {
        let limits = self.system.program.step_limits.iter();
        let limits = limits.map(|slot| self.evaluator.slots[slot.index()]);
        self.pacing.limit = limits.filter(|&limit| limit > 0.0).fold(f64::INFINITY, f64::min);
    }

    /// The end of the next attempt, and whether that is a breakpoint.
    fn choose_end(&mut self, host: &mut dyn Host, limit: f64) -> (f64, bool) {
        let (start, longest) = (self.history.time(0), self.longest_step());
        let length = self.timeline.memories.limit_step(&self.system, start, self.control.length);
        let length = length.min(longest).max(4.0 * resolution(start));
        let reach = (start + 1.1 * length).min(limit).min(self.timeline.next_breakpoint);
        self.timeline.look_ahead(&self.system, &mut self.evaluator, host, self.time, reach);
        let breakpoint = self.timeline.next_breakpoint;
        let bound = breakpoint.min(limit);
        if bound - start <= (1.1 * length).min(longest).max(length) {
            (bound, breakpoint <= bound + resolution(bound))
        } else {
            // Two even steps are better than a long one and a sliver.
            (start + length.min(0.5 * (bound - start)), false)
        }
    }

    fn advance(&mut self, host: &mut dyn Host, limit: f64) -> Result<(), Failure> {
        let (start, is_first) = (self.history.time(0), self.history.points() == 1);
        let shortest = 4.0 * resolution(start);
        let (mut last_excess, mut divergences) = (None, 0);
        let mut aim = limit;
        loop {
            let (end, is_breakpoint) = self.choose_end(host, aim);
            if end - start < 0.9 * shortest {
                (self.start, self.time) = (self.time, end.max(self.time));
                self.is_restart_due = is_breakpoint;
                return Ok(());
            }
            self.evaluator.is_frozen = self.switching.is_frozen();
            let outcome =
                self.attempt(host, end, is_first).map(|()| self.judge(host, end, &mut last_excess));
            let estimates = match outcome {
                Err(Setback::Cancelled) => return Err(Failure::Cancelled),
                outcome => outcome.ok(),
            };
            let verdict = self.switching.review(&self.system, &self.evaluator, end, outcome);
            if let (Verdict::Accept, Some(estimates)) = (verdict, &estimates) {
                let overrun = is_first.then(|| self.find_overrun(start, end)).flatten();
                let pole =
                    (!is_minute(start, end)).then(|| self.find_pole(host, start, end)).flatten();
                let Some(sooner) = overrun.or(pole).or_else(|| self.find_hidden_pulse(start, end))
                else {
                    self.is_restart_due = is_breakpoint;
                    self.accept(host, start, end, is_first, estimates);
                    return Ok(());
                };
                aim = sooner;
            }
            self.statistics.rejected_steps += 1;
            if is_first {
                self.history.reset(start, &self.origin);
            }
            divergences += usize::from(matches!(outcome, Err(Setback::Diverged)));
            if divergences == 2 {
                self.start_leaking();
            }
            if verdict == Verdict::Shorten {
                self.control.reject(end - start, estimates.as_ref());
                // In so short a step, rounding can defeat Newton's method where a longer one would not.
                self.pacing.stumbles += u32::from(outcome.is_err() && is_minute(start, end));
                let is_hopeless = self.control.length < shortest || self.pacing.stumbles > 60;
                if !self.give_up_sticking(outcome.is_err(), is_hopeless) && is_hopeless {
                    return self.leap(host, limit, outcome);
                }
            }
        }
    }

    pub(super) fn start_leaking(&mut self) {
        self.corrector.start_leaking();
        self.instant.matrix.has_leaked = true;
    }

    /// After a restart there is no past to predict from, so two steps check each other.
    fn attempt(&mut self, host: &mut dyn Host, end: f64, is_first: bool) -> Result<(), Setback> {
        let correct = if self.switching.is_stuck() { Self::correct_stuck } else { Self::correct };
        if is_first {
            let start = self.history.time(0);
            let middle = start + GOLDEN * (end - start);
            correct(self, host, middle, 0)?;
            self.note_early_flip(middle - start);
            self.history.push(middle, 0, &self.next, &self.predicted);
        }
        correct(self, host, end, self.control.order)
    }

    /// Solves the step to `end` into `self.trial` and `self.next`, from a prediction of `degree`.
    pub(super) fn correct(
        &mut self,
        host: &mut dyn Host,
        end: f64,
        degree: usize,
    ) -> Result<(), Setback> {
        self.correct_within(host, end, degree, MAX_ITERATIONS)
    }

    pub(super) fn correct_within(
        &mut self,
        host: &mut dyn Host,
        end: f64,
        degree: usize,
        iterations: usize,
    ) -> Result<(), Setback> {
        let (system, size) = (&self.system, self.system.size());
        self.history.predict(end, degree, &mut self.predicted, &mut self.slopes);
        self.corrector.leading = self.history.leading_coefficient(end, degree.max(1));
        self.trial[..size].copy_from_slice(&self.predicted[..size]);
        let states = self.corrector.predictions.iter_mut().zip(&mut self.trial[size..]);
        let (predicted, slopes) = (self.predicted.as_slice(), &self.slopes[..self.predicted.len()]);
        for ((prediction, derivative), &channel) in states.zip(&system.channels.of_state) {
            *derivative = slopes[channel as usize];
            *prediction = [predicted[channel as usize], *derivative];
        }
        if degree == 0 {
            self.trial[size..].copy_from_slice(&self.point[size..]);
        }
        let (evaluator, memories) = (&mut self.evaluator, &self.timeline.memories);
        set_leading_coefficient(system, evaluator, self.corrector.leading);
        memories.prepare_step(system, &mut evaluator.slots, &self.history, degree, end);
        evaluator.set_time(system, host, end);
        evaluator.rewind();
        let last = self.history.differences(0);
        let mut problem = StepProblem {
            system,
            host,
            evaluator,
            tolerances: &self.tolerances,
            corrector: &mut self.corrector,
            last,
            is_first_iteration: true,
        };
        self.newton.undamped(&mut problem, &mut self.trial, ACCURACY, iterations)?;
        if self.corrector.matrix().has_burst(system, &self.tolerances, &self.trial, last) {
            return Err(Setback::Diverged);
        }

        self.fill_channels(host)
    }

    /// Sets `self.next` from `self.trial`.
    pub(super) fn fill_channels(&mut self, host: &mut dyn Host) -> Result<(), Setback> {
        let (system, size) = (&self.system, self.system.size());
        self.next[..size].copy_from_slice(&self.trial[..size]);
        for &(state, channel) in &system.channels.composites {
            self.next[channel] = self.corrector.state(state, self.trial[size + state]);
        }
        let is_finite = self.evaluator.watch(system, host, &self.trial, &mut self.next);
        if is_finite { Ok(()) } else { Err(Setback::NotFinite) }
    }

    /// Estimates the error of the step just solved. `last_excess` remembers the worst channel of
    /// the attempt before, and by how much its prediction was off.
    fn judge(
        &mut self,
        host: &mut dyn Host,
        end: f64,
        last_excess: &mut Option<(usize, f64)>,
    ) -> Estimates {
        for ((excess, value), predicted) in
            self.excess.iter_mut().zip(&self.next).zip(&self.predicted)
        {
            *excess = value - predicted;
        }
        // A restart does not solve for the blends, so only its states agree with the next step.
        if self.switching.is_sliding() || (self.switching.is_stuck() && self.history.points() == 2)
        {
            self.tolerances.weigh_coarsely();
            return Estimates::new(&self.history, end, 1, &self.excess, &self.tolerances.precision);
        }
        let pacing = &mut self.pacing;
        (pacing.unrefreshed, pacing.unrelaxed) = (pacing.unrefreshed + 1, pacing.unrelaxed + 1);
        let mut estimates = self.estimate(end, self.pacing.unrefreshed >= 8);
        if estimates.error > 1.0 && self.pacing.unrefreshed > 0 {
            estimates = self.estimate(end, true);
        }
        let is_pressing =
            estimates.error > 1.0 || (estimates.error > 0.05 && self.pacing.unrelaxed >= 8);
        if (is_pressing || self.pacing.is_relaxed_wildly) && self.system.state_count() > 0 {
            self.relax(host);
            estimates = self.estimate(end, true);
            let may_overshoot = self.evaluator.is_frozen || self.is_on_flank();
            self.pacing.is_relaxed_wildly = may_overshoot && estimates.error > 100.0;
        }

        // Rounding noise does not shrink with the step, and a prediction only magnifies it.
        let (worst, previous) = (estimates.worst, self.history.differences(0));
        let Some(excess) = self.excess.get(worst).map(|excess| excess.abs()) else {
            return estimates;
        };
        let is_jitter =
            estimates.error > 0.02 && excess >= 0.5 * (self.next[worst] - previous[worst]).abs();
        self.pacing.jittery =
            if is_jitter { self.pacing.jittery + 1 } else { self.pacing.jittery / 2 };
        let last = last_excess.replace((worst, excess));
        let is_stubborn =
            estimates.error > 1.0 && last.is_some_and(|(_, last)| excess > 0.5 * last);
        if is_stubborn || self.pacing.jittery >= 8 {
            self.pacing.jittery = 0;
            if self.tolerances.tolerate_noise(&self.excess, &self.next, previous) {
                estimates = self.estimate(end, true);
            }
        }
        estimates
    }

    fn estimate(&mut self, end: f64, is_refresh_due: bool) -> Estimates {
        if is_refresh_due {
            self.pacing.unrefreshed = 0;
            self.tolerances.refresh(&self.system, &self.evaluator, self.corrector.leading);
        }
        self.tolerances.weigh(&self.next);
        let mut estimates = Estimates::new(
            &self.history,
            end,
            self.control.order,
            &self.excess,
            &self.tolerances.precision,
        );
        estimates.error *= self.distrust_of_past(end);
        estimates
    }

    /// Finds how far every channel moves when each state is off by as much as it may well be.
    fn relax(&mut self, host: &mut dyn Host) {
        self.pacing.unrelaxed = 0;
        let (system, size) = (&self.system, self.system.size());
        let (moved, movement) = (&mut self.newton.change, &mut self.slopes);
        moved[..size].fill(0.0);
        for (state, &channel) in system.channels.of_state.iter().enumerate() {
            let (value, excess) = (self.next[channel as usize], self.excess[channel as usize]);
            let doubt = 10.0 * excess.abs() + 1e3 * f64::EPSILON * value.abs();
            let tolerance = self.tolerances.of(channel as usize, value).min(doubt);
            let sign =
                if scatter(state + self.statistics.steps as usize) > 0.75 { 1.0 } else { -1.0 };
            moved[size + state] = sign * scatter(state * 7) * tolerance;
        }
        self.corrector.solve(system, &self.evaluator, moved);
        movement.copy_from_slice(&self.next);
        moved.iter_mut().zip(&self.trial).for_each(|(moved, value)| *moved += value);
        movement[..size].copy_from_slice(&moved[..size]);
        for &(state, channel) in &system.channels.composites {
            let states = &system.jacobian.q.pattern;
            let at = |point: &[f64]| states.row_product(state, &self.evaluator.q, point);
            movement[channel] += at(moved) - at(&self.trial);
        }
        self.evaluator.watch_nearby(system, host, moved, movement);
        self.evaluator.watch_nearby(system, host, &self.trial, &mut self.next);
        movement.iter_mut().zip(&self.next).for_each(|(moved, value)| *moved -= value);
        self.tolerances.relax(self.corrector.leading, movement);
    }

    fn accept(
        &mut self,
        host: &mut dyn Host,
        start: f64,
        end: f64,
        is_first: bool,
        estimates: &Estimates,
    ) {
        let order = self.control.order;
        let taken = end - self.history.time(0);
        self.commit(
            start,
            end,
            order,
            if is_first && !self.switching.is_stuck() { 2 } else { order },
        );
        self.control.worthwhile_growth = if self.corrector.is_costly() { 1.6 } else { 1.1 };
        let state = Some(estimates.worst).filter(|&worst| self.tolerances.is_state(worst));
        self.control.strictness = self.drift.next(self.control.strictness, order, state);
        self.control.accept(taken, estimates);
        if is_first {
            self.pacing.first_length = Some(self.control.length.min(self.longest_for_phases()));
        }
        if !is_minute(start, end) {
            (self.pacing.leaps, self.pacing.stumbles, self.pacing.hesitations) = (0, 0, 0);
        }
        self.follow_switches(host, estimates);
    }

    /// Adds the point just solved to the history, and interpolates with this `degree` from now on.
    pub(super) fn commit(&mut self, start: f64, end: f64, predicted_degree: usize, degree: usize) {
        self.statistics.steps += 1;
        self.history.push(end, predicted_degree, &self.next, &self.predicted);
        std::mem::swap(&mut self.point, &mut self.trial);
        (self.start, self.time, self.degree) = (self.time, end, degree);
        self.tolerances.record(&self.next);
        self.creep.note_step(&self.next, &mut self.tolerances);
        self.evaluator.settle(&self.system);
        self.timeline.memories.record(&self.system, &self.tolerances, &self.history, degree, start);
        self.note_step_limit();
    }
}

fn is_minute(start: f64, end: f64) -> bool {
    end - start < 1e6 * resolution(end)
}
