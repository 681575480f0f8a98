//! The system's own discontinuities: the corners of ramps, the flips of timed switches, and those
//! of the operators with a memory.

use amsel_numerics::roots::bisect;

use super::evaluator::Evaluator;
use super::memories::{Departure, Memories};
use super::tolerances::Tolerances;
use crate::builder::model::Pace;
use crate::{Host, System};

/// Instants closer than this are the same one, computed with different rounding.
pub(super) fn resolution(time: f64) -> f64 {
    32.0 * f64::EPSILON * time.abs() + 1e-24
}

/// What kind of instant is being solved.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Moment {
    Quiescent,
    /// The same, but each sampled filter that accumulates has the output zero.
    Start,
    /// The same, but every delay and sampler has the output zero.
    Blank,
    /// A discontinuity, at which a sampler that is due passes its operand straight through.
    Arriving,
}

#[derive(Clone, Copy, Debug)]
struct Course {
    target: f64,
    /// Infinite once the target is reached.
    arrival: f64,
}

#[derive(Debug)]
pub(super) struct Timeline {
    pub(super) memories: Memories,
    /// The earliest discontinuity that is known to be ahead.
    pub(super) next_breakpoint: f64,
    courses: Vec<Course>,
}

impl Timeline {
    pub(super) fn new(system: &System) -> Self {
        let resting = Course { target: 0.0, arrival: f64::INFINITY };
        Self {
            memories: Memories::new(system),
            next_breakpoint: f64::INFINITY,
            courses: vec![resting; system.model.ramps.len()],
        }
    }

    /// Sets the inputs and coefficients for the quiescent point.
    pub(super) fn rest(&mut self, system: &System, evaluator: &mut Evaluator, host: &mut dyn Host) {
        evaluator.refresh(system, host);
        for (ramp, course) in system.model.ramps.iter().zip(&mut self.courses) {
            course.target = evaluator.slots[system.slot(ramp.target)];
            evaluator.slots[system.program.layout.input(ramp.level)] = course.target;
        }
        evaluator.refresh(system, host);
        hold_switches(system, evaluator, host, 0.0);
        self.prepare(system, evaluator, Moment::Quiescent, 0.0, 0.0);
    }

    /// Enters the time domain from the quiescent `channels`.
    pub(super) fn begin(&mut self, system: &System, evaluator: &mut Evaluator, channels: &[f64]) {
        if let Some(input) = system.model.time_flows {
            evaluator.slots[system.program.layout.input(input)] = 1.0;
        }
        self.memories.begin(system, channels);
    }

    /// Brings the inputs to just after `time`. Returns the time at which to solve, and whether
    /// there is a discontinuity other than an echo from a delay.
    pub(super) fn arrive(
        &mut self,
        system: &System,
        evaluator: &mut Evaluator,
        host: &mut dyn Host,
        time: f64,
    ) -> (f64, bool) {
        let after = time + resolution(time);
        evaluator.refresh(system, host);
        let has_turned = self.steer_ramps(system, &mut evaluator.slots, time);
        if has_turned {
            evaluator.refresh(system, host);
        }
        let has_flipped = hold_switches(system, evaluator, host, after);
        let has_sampled = self.memories.arrive(system, time);
        self.find_next_breakpoint();
        // A branch may have no value before the instant at which it is chosen.
        (if has_flipped { after } else { time }, has_turned || has_flipped || has_sampled)
    }

    fn steer_ramps(&mut self, system: &System, slots: &mut [f64], time: f64) -> bool {
        let after = time + resolution(time);
        let mut has_turned = false;
        for (ramp, course) in system.model.ramps.iter().zip(&mut self.courses) {
            let target = slots[system.slot(ramp.target)];
            let has_arrived = course.arrival <= after;
            if target == course.target && !has_arrived {
                continue;
            }
            has_turned = true;
            let [level, slope, since] = [ramp.level, ramp.slope, ramp.since]
                .map(|input| system.program.layout.input(input));
            let on_the_way = slots[level] + slots[slope] * (time - slots[since]);
            let value = if has_arrived { course.target } else { on_the_way };
            let rise = target - value;
            let arrival = time
                + match ramp.pace {
                    _ if rise == 0.0 => 0.0,
                    Pace::Durations { rise: up, fall } => [fall, up][usize::from(rise > 0.0)],
                    Pace::Slopes { rise: up, fall } => {
                        rise.abs() / [fall, up][usize::from(rise > 0.0)]
                    }
                };
            let is_gradual = arrival > after;
            *course = Course { target, arrival: if is_gradual { arrival } else { f64::INFINITY } };
            slots[level] = if is_gradual { value } else { target };
            slots[slope] = if is_gradual { rise / (arrival - time) } else { 0.0 };
            slots[since] = time;
        }
        has_turned
    }

    pub(super) fn depart(
        &mut self,
        system: &System,
        tolerances: &Tolerances,
        departure: &Departure,
    ) {
        self.memories.depart(system, tolerances, departure);
        self.find_next_breakpoint();
    }

    fn find_next_breakpoint(&mut self) {
        let arrivals = self.courses.iter().map(|course| course.arrival);
        self.next_breakpoint = arrivals.fold(self.memories.next_breakpoint(), f64::min);
    }

    /// Sets the coefficients that vary with time, for an instant.
    pub(super) fn prepare(
        &self,
        system: &System,
        evaluator: &mut Evaluator,
        moment: Moment,
        time: f64,
        leading: f64,
    ) {
        set_leading_coefficient(system, evaluator, leading);
        self.memories.prepare_instant(system, &mut evaluator.slots, moment, time);
    }

    /// If a timed switch flips within `(start, end]`, makes the instant before it the breakpoint.
    pub(super) fn look_ahead(
        &mut self,
        system: &System,
        evaluator: &mut Evaluator,
        host: &mut dyn Host,
        start: f64,
        end: f64,
    ) {
        if system.model.timed_switches.is_empty() {
            return;
        }
        let mut has_flipped = |time: f64| {
            evaluator.set_time(system, host, time);
            timed_slots(system)
                .any(|(node, held)| differ(evaluator.slots[node], evaluator.slots[held]))
        };
        let samples = if system.has_curved_switches { 16 } else { 1 };
        let mut before = start;
        for sample in (0..samples).rev() {
            let time = end - (end - start) * f64::from(sample) / f64::from(samples);
            if has_flipped(time) {
                let flip = bisect(before, time, 1e-25, has_flipped);
                self.next_breakpoint = self.next_breakpoint.min(flip.next_down().max(start));
                return;
            }
            before = time;
        }
    }
}

pub(super) fn set_leading_coefficient(system: &System, evaluator: &mut Evaluator, leading: f64) {
    if let Some(id) = system.model.leading_coefficient {
        evaluator.slots[system.program.layout.varying(id)] = leading;
    }
}

/// The slots of each timed switch's present and held value.
fn timed_slots(system: &System) -> impl Iterator<Item = (usize, usize)> {
    let switches = system.model.timed_switches.iter();
    switches.map(|timed| (system.slot(timed.node), system.program.layout.input(timed.held)))
}

fn differ(a: f64, b: f64) -> bool {
    a != b && !(a.is_nan() && b.is_nan())
}

/// Updates the timed switches, some of which read others. Returns whether any flipped.
fn hold_switches(
    system: &System,
    evaluator: &mut Evaluator,
    host: &mut dyn Host,
    time: f64,
) -> bool {
    let mut rounds = 0;
    loop {
        evaluator.set_time(system, host, time);
        let mut has_flipped = false;
        for (node, held) in timed_slots(system) {
            has_flipped |= differ(evaluator.slots[node], evaluator.slots[held]);
            evaluator.slots[held] = evaluator.slots[node];
        }
        if !has_flipped || rounds > system.model.timed_switches.len() {
            return rounds > 0;
        }
        rounds += 1;
        evaluator.refresh(system, host);
    }
}
