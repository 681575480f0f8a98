//! How states jump at a restart: as they would if the discontinuity were a very short ramp.
//!
//! One implicit step of next to no length gives that limit if the impulses pass through linear
//! equations and are not differentiated. Otherwise the ramp is followed (see `ramp`).

use amsel_numerics::newton::{Setback, Terrain};

use super::Solver;
use super::point::{Condition, Demand};
use super::timeline::Moment;
use crate::{Host, Part};

/// A jump after which the results are doubtful.
#[derive(Clone, Debug, PartialEq)]
pub struct UnresolvedJump {
    pub time: f64,
    /// The equations that read the derivatives of what jumps.
    pub part: Part,
    /// Whether it was left out, since the inputs that called for it came and went at one instant.
    /// Otherwise ever shorter ramps gave no limit.
    pub is_fleeting: bool,
}

#[derive(Debug, Default)]
pub(super) struct Jump {
    /// The point and the conditions before it.
    before: Vec<f64>,
    pub(super) held: Vec<Condition>,
    pub(super) states: Vec<f64>,
    /// By memory, if any state has jumped: the integral of its operand over `duration`.
    pub(super) areas: Vec<f64>,
    pub(super) duration: f64,
    /// One over the duration of the jump while it is being made, and otherwise zero.
    pub(super) pace: f64,
    /// The states whose jump has no limit.
    pub(super) unresolved: Vec<usize>,
    first_unresolved: Option<UnresolvedJump>,
}

impl Jump {
    /// Forgets any doubt about the last jump, which was at `time`.
    pub(super) fn retract(&mut self, time: f64) {
        self.first_unresolved.take_if(|first| first.time == time && !self.unresolved.is_empty());
    }

    /// The area of the impulse in the operand of a memory, which is of this `size` otherwise.
    pub(super) fn impulse(&self, memory: usize, size: f64) -> f64 {
        let area = self.areas.get(memory).copied();
        area.filter(|area| area.abs() > 1e3 * self.duration * size).unwrap_or(0.0)
    }
}

impl Solver {
    /// The first such jump so far.
    pub fn unresolved_jump(&self) -> Option<&UnresolvedJump> {
        self.jump.first_unresolved.as_ref()
    }

    /// Finds the states after a jump from `self.point`, which it keeps. A single step takes `jolt`
    /// seconds, and `ramps` are the usual and the shortest length of a ramp.
    pub(super) fn find_jump(
        &mut self,
        host: &mut dyn Host,
        (moment, time): (Moment, f64),
        jolt: f64,
        ramps: [f64; 2],
    ) -> Result<(), Setback> {
        self.jump.before.clone_from(&self.point);
        self.jump.held.clone_from(&self.instant.conditions);
        self.jump.unresolved.clear();
        let mut outcome = self.make_jump(host, (moment, time), jolt, ramps);
        if let Err(Setback::Singular(_)) = outcome {
            // Only the leaks can hold the ends of a coil between two open switches.
            self.undo_jump();
            (self.instant.may_leak, self.instant.may_burst) = (true, true);
            outcome = self.make_jump(host, (moment, time), jolt, ramps);
            outcome = outcome.and_then(|()| self.drain_leaks(host, (moment, time), 1e4 * jolt));
            self.instant.may_burst = false;
        }
        outcome.inspect(|()| self.point.copy_from_slice(&self.jump.before))
    }

    fn make_jump(
        &mut self,
        host: &mut dyn Host,
        (moment, time): (Moment, f64),
        jolt: f64,
        ramps: [f64; 2],
    ) -> Result<(), Setback> {
        self.jolt_somehow(host, (moment, time), jolt)?;
        self.jump.states.clear();
        self.jump.states.extend(&self.evaluator.values[self.system.size()..]);
        self.jump.areas.clear();
        self.jump.duration = jolt;
        let has_echo = self.timeline.memories.has_impulse_due();
        if has_echo || self.jumped_states().next().is_some() {
            self.note_impulse(host);
            let operands = self.timeline.memories.operands();
            self.jump.areas.extend(operands.map(|column| jolt * self.point[column]));
            if moment == Moment::Arriving && (has_echo || self.needs_ramp()) {
                self.replace_by_ramp(host, time, ramps)?;
            }
        }
        Ok(())
    }

    /// The impulse across a floating coil drives a current through the leaks, which must die away.
    fn drain_leaks(
        &mut self,
        host: &mut dyn Host,
        at: (Moment, f64),
        length: f64,
    ) -> Result<(), Setback> {
        for _ in 0..6 {
            self.point.copy_from_slice(&self.jump.before);
            self.hold_states(|solver, state| solver.jump.states[state]);
            self.jolt(host, at, [length, 0.0], Demand::States)?;
            self.jump.states.copy_from_slice(&self.evaluator.values[self.system.size()..]);
        }
        Ok(())
    }

    pub(super) fn undo_jump(&mut self) {
        self.point.copy_from_slice(&self.jump.before);
        self.instant.conditions.clone_from(&self.jump.held);
    }

    /// Takes the last jump as made.
    pub(super) fn conclude_jump(&mut self, host: &mut dyn Host, time: f64) {
        if !self.jump.unresolved.is_empty() {
            self.doubt_jump(host, time, &self.jump.unresolved.clone(), false);
        }
    }

    pub(super) fn doubt_jump(
        &mut self,
        host: &mut dyn Host,
        time: f64,
        states: &[usize],
        is_fleeting: bool,
    ) {
        if self.jump.first_unresolved.is_none() {
            let part = self.blame_states(host, states);
            self.jump.first_unresolved = Some(UnresolvedJump { time, part, is_fleeting });
        }
    }

    pub(super) fn jumped_states(&self) -> impl Iterator<Item = usize> {
        self.states_moved(&self.jump.held, |state| self.jump.states[state]).map(|(state, _)| state)
    }

    /// The states that are not within the tolerance of where they were `held`, with those values.
    pub(super) fn states_moved(
        &self,
        held: &[Condition],
        value_of: impl Fn(usize) -> f64,
    ) -> impl Iterator<Item = (usize, f64)> {
        held.iter().filter_map(move |condition| {
            let Condition::Held { state, value, .. } = *condition else { return None };
            let (state, distance) = (state.index(), (value_of(state.index()) - value).abs());
            (distance > self.tolerance_of_state(state, value)).then_some((state, value))
        })
    }

    pub(super) fn tolerance_of_state(&self, state: usize, value: f64) -> f64 {
        self.tolerances.of(self.system.channels.of_state[state] as usize, value)
    }

    /// Whether the step just taken has had an impulse differentiated or in a nonlinear term.
    fn needs_ramp(&self) -> bool {
        let is_impulse = |&column: &usize| {
            let usual = self.jump.before[column].abs().max(self.tolerances.scale(column));
            self.point[column].abs() > 1e4 * usual.max(1e-3)
        };
        self.jumped_states().any(|state| {
            self.system.model.states[state].is_differentiated_twice
                || self.system.jacobian.is_curved_in[state]
        }) || self.system.program.nonlinear_columns.iter().any(is_impulse)
    }

    /// Where Newton's method needs help, it cannot get it while the other unknowns go unchecked. If
    /// they are no impulses they can be checked, and otherwise they must be left behind.
    fn jolt_somehow(
        &mut self,
        host: &mut dyn Host,
        at: (Moment, f64),
        length: f64,
    ) -> Result<(), Setback> {
        let (mut outcome, may_leak) = (Ok(()), self.instant.may_leak);
        for demand in [Demand::States, Demand::All, Demand::StatesAlone] {
            outcome = self.jolt(host, at, [length, 1.0 / length], demand);
            if !matches!(outcome, Err(Setback::Diverged | Setback::NotFinite)) {
                break;
            }
            self.point.copy_from_slice(&self.jump.before);
            self.instant.may_leak = may_leak;
        }
        outcome
    }

    /// A step of this `length` while time stands still.
    pub(super) fn jolt(
        &mut self,
        host: &mut dyn Host,
        (moment, time): (Moment, f64),
        [length, pace]: [f64; 2],
        demand: Demand,
    ) -> Result<(), Setback> {
        for _ in 0..10 {
            (self.instant.demand, self.jump.pace) = (demand, pace);
            let outcome = self.solve_short_step(host, moment, time, length);
            (self.instant.demand, self.jump.pace) = (Demand::All, 0.0);
            outcome?;
            // Another unknown may have reached a piece of the equations that moves the states.
            if self.evaluator.evaluate(&self.system, host, &self.point) == Terrain::Familiar {
                break;
            }
        }
        Ok(())
    }
}
