//! What the editor's user has set.

use std::time::Duration;

use serde_json::Value;

use super::commands;
use crate::preview::Budget;

#[derive(Clone, Copy)]
pub(super) struct Preferences {
    pub(super) preview_on_save: bool,
    pub(super) preview_budget: Budget,
    /// Whether the client has a command of its own that shows a preview.
    pub(super) shows_previews: bool,
    pub(super) hints: Hints,
}

/// The kinds of inlay hint that the user wants.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Hints {
    pub(super) sparklines: bool,
    pub(super) associations: bool,
    pub(super) units: bool,
    pub(super) wires: bool,
    pub(super) timesteps: bool,
}

impl Default for Preferences {
    fn default() -> Preferences {
        Preferences {
            preview_on_save: true,
            preview_budget: Budget { time: Duration::from_secs(10), bytes: 2 << 30, points: 0 },
            shows_previews: false,
            hints: Hints {
                sparklines: true,
                associations: true,
                units: true,
                wires: true,
                timesteps: true,
            },
        }
    }
}

impl Preferences {
    /// Takes what makes sense from `settings`, which may be wrapped in an `amsel` section.
    pub(super) fn update(&mut self, settings: &Value) {
        let settings = settings.get("amsel").unwrap_or(settings);
        let switches = [
            ("/preview/onSave", &mut self.preview_on_save),
            ("/inlayHints/sparklines", &mut self.hints.sparklines),
            ("/inlayHints/associations", &mut self.hints.associations),
            ("/inlayHints/units", &mut self.hints.units),
            ("/inlayHints/wires", &mut self.hints.wires),
            ("/inlayHints/timesteps", &mut self.hints.timesteps),
        ];
        for (path, switch) in switches {
            *switch = settings.pointer(path).and_then(Value::as_bool).unwrap_or(*switch);
        }
        if let Some(commands) = settings["clientCommands"].as_array() {
            self.shows_previews = commands.iter().any(|it| it == commands::SHOW_PREVIEW);
        }
        let positive = |key: &str| settings["preview"][key].as_f64().filter(|it| *it > 0.0);
        if let Some(seconds) = positive("seconds") {
            self.preview_budget.time = Duration::from_secs_f64(seconds.min(1e9));
        }
        if let Some(points) = positive("points") {
            self.preview_budget.points = points.min(1e7) as usize;
        }
        if let Some(mebibytes) = positive("mebibytes") {
            self.preview_budget.bytes = (mebibytes * f64::from(1 << 20)) as usize;
        }
    }
}
