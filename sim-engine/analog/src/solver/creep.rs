//! Holds down the error that piles up in a slow state over many restarts, as in the energy or the
//! temperature of a switched load.
//!
//! Each restart may leave an error of the same sign, and the state remembers it until it has moved
//! by about its own size. So the more restarts that takes, the smaller the size that counts.

use super::tolerances::Tolerances;

/// The restarts that share one tolerance.
const WINDOW: u32 = 16;
/// Fewer restarts leave too little error to be worth a look at every state in every step.
const GRACE: u32 = 4 * WINDOW;
/// Relative to the state, no tolerance comes closer to rounding than this.
const FINEST: f64 = 1e-10;

#[derive(Debug, Default)]
struct Track {
    channel: usize,
    last: f64,
    /// How far it has gone up and down in the present window.
    rise: f64,
    fall: f64,
    /// Its [`Track::movement`] in the window before.
    earlier: f64,
}

impl Track {
    fn movement(&self, ripple_weight: f64) -> f64 {
        (self.rise - self.fall).abs() + ripple_weight * self.rise.min(self.fall)
    }
}

#[derive(Debug)]
pub(super) struct Creep {
    tracks: Vec<Track>,
    restarts: u32,
    /// Errors on the way up and down partly cancel, so ripple counts for more than progress.
    ripple_weight: f64,
}

impl Creep {
    pub(super) fn new(states: impl Iterator<Item = usize>, reltol: f64) -> Self {
        let tracks = states.map(|channel| Track { channel, ..Track::default() }).collect();
        // A loose tolerance asks for speed.
        Self { tracks, restarts: 0, ripple_weight: 6.0 * (reltol / 1e-4).max(1.0) }
    }

    pub(super) fn note_restart(&mut self) {
        self.restarts = self.restarts.saturating_add(1);
        if self.restarts.is_multiple_of(WINDOW) {
            for track in &mut self.tracks {
                (track.earlier, track.rise, track.fall) =
                    (track.movement(self.ripple_weight), 0.0, 0.0);
            }
        }
    }

    pub(super) fn note_step(&mut self, values: &[f64], tolerances: &mut Tolerances) {
        if self.restarts < GRACE {
            return;
        }
        let share = f64::from(self.restarts / WINDOW).recip().max(FINEST / tolerances.reltol);
        for track in &mut self.tracks {
            let value = values[track.channel];
            let change = value - std::mem::replace(&mut track.last, value);
            track.rise += change.max(0.0);
            track.fall -= change.min(0.0);
            let movement = track.movement(self.ripple_weight).max(track.earlier);
            tolerances.bound_size(track.channel, movement.max(share * value.abs()));
        }
    }
}
