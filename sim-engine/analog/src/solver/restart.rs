//! A consistent restart at a discontinuity: the states keep their values, and the rest follows.

use amsel_numerics::newton::Setback;

use super::memories::Departure;
use super::point::{Condition, Method};
use super::timeline::{Moment, resolution};
use super::{Break, Phase, Solver};
use crate::ids::StateId;
use crate::{Failure, Host};

impl Solver {
    /// Cuts the last step back to `time`, and solves there with the new inputs. Differential
    /// quantities keep their values unless they are broken or forced. `time` may be past the
    /// step's end by a rounding error or a tick of the caller's clock.
    ///
    /// After a failure it may be tried again with other inputs; the breaks then still apply.
    pub fn restart(
        &mut self,
        host: &mut dyn Host,
        time: f64,
        breaks: &[Break],
    ) -> Result<(), Failure> {
        self.restart_with(host, time, breaks, false).map(drop)
    }

    /// As [`restart`](Self::restart), where the inputs may be `passing`: about to change again at
    /// this instant. Returns whether the solution stands. One that needs an impulse does not if they
    /// are, nor if the impulse has flipped a threshold. The next restart, or else the next step, then
    /// begins with the states from before it.
    pub fn restart_with(
        &mut self,
        host: &mut dyn Host,
        time: f64,
        breaks: &[Break],
        is_passing: bool,
    ) -> Result<bool, Failure> {
        if self.phase == Phase::Declared {
            self.solve_quiescent(host, breaks)?;
        }
        let time = self.within_step(time);
        self.note_near_thresholds(host, time);
        let is_bounce = self.thresholds.has_just_crossed();
        self.note_inputs_before();
        self.apply_inputs();
        let mut pending = std::mem::take(&mut self.pending_breaks);
        pending.extend_from_slice(breaks);
        let outcome = self.resume(host, time, &pending, true);
        if outcome.is_ok() {
            pending.clear();
        }
        self.pending_breaks = pending;
        self.has_failed_restart = outcome.is_err();
        outcome?;
        self.switching.reset();
        self.plan_first_step(is_bounce);
        let Some(crossed) = self.retract_jump(host, is_passing) else {
            self.reconcile_thresholds(host);
            return Ok(true);
        };
        self.flip_only(crossed);
        Ok(false)
    }

    /// Solves at `time` from the interpolated states. `is_new` tells a discontinuity that comes
    /// from outside from one that the system has scheduled.
    pub(super) fn resume(
        &mut self,
        host: &mut dyn Host,
        time: f64,
        breaks: &[Break],
        is_new: bool,
    ) -> Result<(), Failure> {
        self.statistics.restarts += 1;
        self.evaluator.is_frozen = false;
        self.interpolate_point(time);
        if self.phase != Phase::Running {
            self.phase = Phase::Running;
            self.timeline.begin(&self.system, &mut self.evaluator, &self.predicted);
            self.instant.matrix.forget_pivots();
        }
        let (time, is_primary) =
            self.timeline.arrive(&self.system, &mut self.evaluator, host, time);
        let steps = self.statistics.steps;
        let has_stepped = std::mem::replace(&mut self.steps_at_restart, steps) != steps;
        if has_stepped {
            self.retraction.flips = 0;
        }
        self.tolerances.prepare_restart(!has_stepped);
        self.tolerances.refresh(&self.system, &self.evaluator, 0.0);

        let solve = |solver: &mut Self, host: &mut dyn Host| {
            solver.restore_states();
            solver.hold_states(|solver, state| {
                solver.predicted[solver.system.channels.of_state[state] as usize]
            });
            solver.apply_breaks(breaks)?;
            solver.note_departure();
            solver.hold(host, Moment::Arriving, time)?;
            solver.outrun_fastest_states(host, time)
        };
        let is_held = self.switching.is_stuck() && self.solve_stuck(host, time, solve);
        let mut outcome = if is_held { Ok(()) } else { solve(self, host) };
        if outcome.is_err() {
            self.point.fill(0.0);
        } else if self.timeline.memories.is_sampling_impulse(&self.jump, &self.point) {
            // A sampler takes the value after the event, of which the impulse is no part.
            self.timeline.memories.sample_early(&self.system, &self.point);
            self.interpolate_point(time);
            outcome = solve(self, host);
        }
        // A loop through a sampler, such as an accumulator, may hold only with the value before.
        if outcome.as_ref().is_err_and(|failure| *failure != Failure::Cancelled)
            && self.timeline.memories.sample_early(&self.system, &self.predicted)
        {
            self.interpolate_point(time);
            outcome = solve(self, host);
        }
        outcome.inspect_err(|_| self.point.fill(0.0))?;
        self.adopt(host, time)?;
        let channels = [self.predicted.as_slice(), &self.next];
        let departure =
            Departure { time, channels, jump: &self.jump, is_primary: is_new || is_primary };
        self.timeline.depart(&self.system, &self.tolerances, &departure);
        Ok(())
    }

    /// Sets `self.predicted` to the channels at a time in the last step, and `self.point` likewise.
    pub(super) fn interpolate_point(&mut self, time: f64) {
        self.history.predict(time, self.degree, &mut self.predicted, &mut self.slopes);
        let (unknowns, derivatives) = self.point.split_at_mut(self.system.size());
        unknowns.copy_from_slice(&self.predicted[..self.system.size()]);
        if self.degree > 0 {
            for (derivative, &channel) in derivatives.iter_mut().zip(&self.system.channels.of_state)
            {
                *derivative = self.slopes[channel as usize];
            }
        }
    }

    /// Has each state keep the value that `value_of` gives for it.
    pub(super) fn hold_states(&mut self, value_of: impl Fn(&Self, usize) -> f64) {
        for state in 0..self.system.state_count() {
            let (id, value) = (StateId::new(state), value_of(self, state));
            self.instant.conditions[state] = match self.system.is_derivative_read[state] {
                true => Condition::Held { state: id, value, compliance: 0.0 },
                false => Condition::Still,
            };
        }
    }

    /// Has each state keep the value that it has at `self.point`.
    pub(super) fn hold_present_states(&mut self, host: &mut dyn Host) {
        self.evaluate_states(host);
        self.hold_states(|solver, state| solver.evaluator.values[solver.system.size() + state]);
    }

    pub(super) fn apply_breaks(&mut self, breaks: &[Break]) -> Result<(), Failure> {
        for &Break { element, value } in breaks {
            let target = self.system.model.breaks[element.index()];
            let target = target.ok_or(Failure::NotDifferential(element))?;
            if self.system.is_differential[target.selected.index()] {
                let value = target.scaling.invert(value);
                self.instant.conditions[target.selected.index()] =
                    Condition::Held { state: target.state, value, compliance: 0.0 };
            }
        }
        Ok(())
    }

    /// Computes the residuals and the states at `self.point`.
    pub(super) fn evaluate_states(&mut self, host: &mut dyn Host) {
        self.evaluator.evaluate(&self.system, host, &self.point);
    }

    /// Solves with the states held as the conditions say, as far as the equations allow.
    pub(super) fn hold(
        &mut self,
        host: &mut dyn Host,
        moment: Moment,
        time: f64,
    ) -> Result<(), Failure> {
        let nearest = self.timeline.next_breakpoint - time;
        let scale =
            if self.control.length > 0.0 { self.control.length } else { 1e-3 * self.span() };
        let scale = if nearest > 0.0 { scale.min(nearest) } else { scale };
        self.instant.guess.copy_from_slice(&self.point);
        if !self.has_dependent_states {
            (self.instant.may_leak, self.instant.horizon) = (false, scale);
            self.prepare_instant(host, moment, time, 0.0);
            self.evaluator.rewind();
            // Doubt is cheap here, since the general method is right in any case.
            self.instant.matrix.lu.set_cancellation(1e-11);
            let outcome = self.iterate_within_poles(host, Method::Plain(30));
            self.instant.matrix.lu.set_cancellation(1e-14);
            match outcome {
                Ok(()) => return Ok(()),
                Err(Setback::Singular(_)) => self.has_dependent_states = true,
                Err(_) => {}
            }
            self.start_from_guess(&[], 0.0);
        }
        self.instant.may_leak = true;
        let mut outcome = self.hold_dependent(host, (moment, time), 1e-6 * scale, 1e-18 * scale);
        // Around a loop of slow states, too short a step is lost in rounding.
        for probe in [1e-4 * scale, 1e-2 * scale] {
            if let Err(Setback::Singular(_)) = outcome {
                self.undo_jump();
                outcome = self.hold_dependent(host, (moment, time), probe, probe);
            }
        }
        outcome.map_err(|setback| self.blame_instant(host, setback, time))?;
        self.conclude_jump(host, time);
        Ok(())
    }

    /// Where states depend on each other or on sources, tiny implicit steps do the work of
    /// differentiating those constraints. They get shorter until no state is as fast as they are.
    fn hold_dependent(
        &mut self,
        host: &mut dyn Host,
        (moment, time): (Moment, f64),
        probe: f64,
        shortest: f64,
    ) -> Result<(), Setback> {
        let shortest = shortest.max(16.0 * resolution(time));
        let mut probe = probe.max(shortest);
        // On a shorter ramp, the states would drown in the rounding of the impulses.
        let shortest_ramp = 1e-5 * probe;
        let (mut best, mut last) = ((f64::INFINITY, probe), f64::INFINITY);
        let mut was_resolved = false;
        for round in 0.. {
            let slip = self.probe(host, (moment, time), probe, shortest_ramp)?;
            // A limit that a longer ramp had is now lost in rounding.
            if was_resolved && !self.jump.unresolved.is_empty() {
                break;
            }
            was_resolved = self.jump.unresolved.is_empty();
            if slip <= 0.1 {
                return Ok(());
            } else if slip < 0.5 * best.0 {
                best = (slip, probe);
            }
            // The slip of a fast state may grow once, as less of its move is taken for a jump.
            let has_grown = slip > 2.0 * std::mem::replace(&mut last, slip);
            if probe <= 2.0 * shortest || (has_grown && round > 1) {
                break;
            }
            probe = (1e-3 * probe).max(shortest);
            self.undo_jump();
        }
        // Shorter steps did not help, and they have more rounding error.
        if best.1 != probe {
            self.undo_jump();
            self.probe(host, (moment, time), best.1, shortest_ramp)?;
        }
        Ok(())
    }

    /// One step lets the states jump, conserving charge; one of this `length` finds their
    /// derivatives; a third brings those back to `time`. Returns by how many tolerances a state has
    /// slipped on the way.
    fn probe(
        &mut self,
        host: &mut dyn Host,
        (moment, time): (Moment, f64),
        length: f64,
        shortest_ramp: f64,
    ) -> Result<f64, Setback> {
        let (size, ramp) = (self.system.size(), (1e-2 * length).max(shortest_ramp));
        self.find_jump(host, (moment, time), 1e-4 * length, [ramp, shortest_ramp])?;

        let length = (time + length) - time;
        self.hold_states(|solver, state| solver.jump.states[state]);
        self.solve_short_step(host, moment, time + length, length)?;
        self.hold_states(|solver, state| {
            solver.jump.states[state] - length * solver.point[size + state]
        });
        self.solve_short_step(host, moment, time, length)?;

        self.evaluate_states(host);
        let states = self.jump.states.iter().zip(&self.evaluator.values[size..]).enumerate();
        let slips = states.map(|(state, (&before, after))| {
            (after - before).abs() / self.tolerance_of_state(state, before)
        });
        Ok(slips.fold(0.0, f64::max))
    }

    pub(super) fn solve_short_step(
        &mut self,
        host: &mut dyn Host,
        moment: Moment,
        time: f64,
        length: f64,
    ) -> Result<(), Setback> {
        self.instant.set_compliance(length);
        self.instant.horizon = length;
        self.prepare_instant(host, moment, time, 1.0 / length);
        if self.search(host).is_err() && !self.settle_terminals(host) && !self.fade_residuals(host)
        {
            self.start_from_guess(&[], 0.0);
            // Without the leaks, what they hid shows.
            self.instant.may_leak = false;
            return self.iterate(host, Method::Damped);
        }
        self.evaluator.settle(&self.system);
        Ok(())
    }

    pub(super) fn prepare_instant(
        &mut self,
        host: &mut dyn Host,
        moment: Moment,
        time: f64,
        leading: f64,
    ) {
        self.timeline.prepare(&self.system, &mut self.evaluator, moment, time, leading);
        self.timeline.memories.release_impulses(
            &self.system,
            &mut self.evaluator.slots,
            self.jump.pace,
        );
        self.evaluator.set_time(&self.system, host, time);
    }

    /// Makes `self.point` the only point in the history, and `self.next` its channels.
    pub(super) fn adopt(&mut self, host: &mut dyn Host, time: f64) -> Result<(), Failure> {
        let size = self.system.size();
        self.evaluator.lift_limits();
        self.evaluate_states(host);
        self.evaluator.differentiate(&self.system, host);
        for (&channel, &value) in
            self.system.channels.of_state.iter().zip(&self.evaluator.values[size..])
        {
            self.next[channel as usize] = value;
        }
        self.next[..size].copy_from_slice(&self.point[..size]);
        let is_finite = self.evaluator.watch(&self.system, host, &self.point, &mut self.next);
        let offsets = self.system.channels.outputs().map(|output| self.system.slot(output.offset));
        let are_finite = offsets.into_iter().all(|slot| self.evaluator.slots[slot].is_finite());
        if !is_finite || !are_finite {
            return Err(self.blame_not_finite(host, time));
        }
        self.evaluator.settle(&self.system);
        self.note_gaps(0.0);
        self.tolerances.record(&self.next);
        self.history.reset(time, &self.next);
        self.origin.clone_from(&self.next);
        self.interval = time - self.restarted_at;
        (self.start, self.time, self.restarted_at) = (time, time, time);
        (self.degree, self.is_restart_due) = (0, false);
        self.note_step_limit();
        Ok(())
    }
}
