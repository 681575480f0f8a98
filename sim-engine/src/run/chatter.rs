//! Notices threshold crossings that pile up, or that close in on one instant (Zeno behaviour).

use amsel_analysis::{Diagnostic, Severity};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::{
    machine::{Halt, Machine},
    time::Ticks,
};

/// This many crossings in a row, each closer to the last than `resolution`, end the run.
const MOST_PILED_UP: u32 = 1_000;
/// A run of shrinking intervals is a geometric series once it is this long ...
const FEWEST_SHRINKING: u32 = 8;
/// ... and what remains of the series is this small a part of it.
const REMAINDER: f64 = 0.01;

#[derive(Default)]
pub(super) struct Chatter {
    /// By threshold and direction, for the crossings that led to a restart.
    histories: FxHashMap<(usize, bool), History>,
    /// The thresholds that have had their warning.
    reported: FxHashSet<usize>,
}

#[derive(Default)]
struct History {
    last: Ticks,
    interval: Ticks,
    shrinking_since: Ticks,
    shrinking: u32,
    piled_up: u32,
}

impl Chatter {
    pub(super) fn has_warned(&self) -> bool {
        !self.reported.is_empty()
    }

    /// Looks at the crossings of the instant that has just been run.
    pub(super) fn inspect(
        &mut self,
        machine: &mut Machine,
        has_restarted: bool,
    ) -> Result<(), Halt> {
        let Some(coupling) = &mut machine.analog.coupling else { return Ok(()) };
        let mut flipped = std::mem::take(&mut coupling.flipped);
        let now = machine.kernel.now;
        let resolution = now / 1_000_000_000 + 16;
        for (threshold, is_above) in flipped.drain(..).filter(|_| has_restarted) {
            let history = self.histories.entry((threshold, is_above)).or_default();
            let interval = now - history.last;
            let ratio = interval as f64 / history.interval as f64;
            history.piled_up = if interval < resolution { history.piled_up + 1 } else { 0 };
            if 0.0 < ratio && ratio < 1.0 {
                history.shrinking += 1;
            } else {
                (history.shrinking, history.shrinking_since) = (0, history.last);
            }
            (history.last, history.interval) = (now, interval);

            if history.piled_up > MOST_PILED_UP
                && let Some(diagnostic) =
                    with_advice(machine, threshold, "changes so often that time no longer advances")
            {
                return Err(diagnostic.into());
            }
            let remainder = interval as f64 * ratio / (1.0 - ratio);
            if history.shrinking >= FEWEST_SHRINKING
                && remainder < REMAINDER * (now - history.shrinking_since) as f64
                && self.reported.insert(threshold)
            {
                let limit = machine.program.tick.seconds(now + remainder as Ticks);
                let fault = format!(
                    "changes at ever shorter intervals, without end before {limit:.4e} s; results after that cannot be trusted"
                );
                let error = with_advice(machine, threshold, &fault);
                machine
                    .diagnostics
                    .extend(error.map(|error| Diagnostic { severity: Severity::Warning, ..error }));
            }
        }
        machine
            .analog
            .coupling
            .iter_mut()
            .for_each(|coupling| coupling.flipped = std::mem::take(&mut flipped));
        Ok(())
    }
}

/// The error for restarts that never end at one time, if a threshold is behind them.
pub(super) fn standstill(machine: &Machine) -> Option<Diagnostic> {
    let &(threshold, _) = machine.analog.coupling.as_ref()?.flipped.last()?;
    with_advice(machine, threshold, "keeps changing while time stands still")
}

fn with_advice(machine: &Machine, threshold: usize, fault: &str) -> Option<Diagnostic> {
    let help = "give the switching some hysteresis or delay, or a state in which it comes to rest";
    Some(Diagnostic { help: Some(help.into()), ..machine.chatter(threshold, fault)? })
}
