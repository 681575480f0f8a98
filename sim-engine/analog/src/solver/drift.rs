//! Holds down the error that piles up in a state over a long, smooth stretch.
//!
//! At a high order a much smaller error costs only a few more steps. So the longer one state has
//! been the worst channel, the further below its tolerance the steps aim.

/// The steps for which a state may be the worst before that counts, and what each then adds.
const GRACE: f64 = 20.0;
const GAIN: f64 = 0.5;
/// The most change in one step, so that the steps stay even.
const EASE: f64 = 1.05;

#[derive(Debug)]
pub(super) struct Drift {
    /// By channel, since the last restart.
    times_worst: Vec<f64>,
    most: f64,
}

impl Drift {
    pub(super) fn new(channels: usize, reltol: f64) -> Self {
        // A loose tolerance asks for speed, and a tight one leaves little room above the noise.
        let most = (3e-3 / reltol).min(reltol / 1e-6).clamp(1.0, 30.0);
        Self { times_worst: vec![0.0; channels], most }
    }

    pub(super) fn forget(&mut self) {
        self.times_worst.fill(0.0);
    }

    /// The strictness after a step of this `order`, whose worst channel was `state` if it is one.
    pub(super) fn next(&mut self, strictness: f64, order: usize, state: Option<usize>) -> f64 {
        let Some(state) = state.filter(|_| order >= 4) else { return (strictness / EASE).max(1.0) };
        self.times_worst[state] += 1.0;
        let goal = (GAIN * (self.times_worst[state] - GRACE)).clamp(1.0, self.most);
        goal.clamp(strictness / EASE, strictness * EASE)
    }
}
