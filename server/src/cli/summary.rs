//! What `amsel sim` prints after a run: plots, the noise budget and statistics.

use std::time::Duration;

use amsel_sim::Statistics;
use serde_json::{Value, json};

use super::console::Console;
use super::human::inert;
use crate::plot::{self, Figure, number};
use crate::results::{Layout, NoiseBudget};

const MOST_PROBES: usize = 32;
const MOST_SOURCES: usize = 8;

pub(super) fn figure(figure: &Figure, console: &mut Console) {
    if console.is_json() {
        for trace in &figure.traces {
            let Some(point) = trace.points.last() else { continue };
            let value = point.label.as_deref().map_or(json!(point.y), Value::from);
            console.line(
                json!({ "kind": "value", "name": trace.name, "value": value, "unit": trace.unit }),
            );
        }
    } else if figure.extent().is_some() {
        let width = console::Term::stdout().size_checked().map_or(80, |(_, columns)| columns);
        plot::text::summary(figure, width.into()).iter().for_each(|line| console.line(inert(line)));
    }
}

pub(super) fn noise(budget: &NoiseBudget, layout: &Layout, console: &mut Console) {
    if console.is_json() {
        for noise in budget.totals(layout) {
            let shares: Value = noise.shares.iter().copied().collect();
            let (name, unit) = (&noise.probe.name, &noise.probe.unit);
            console.line(json!({ "kind": "noise", "name": name, "rms": noise.rms, "unit": unit, "shares": shares }));
        }
        return;
    }
    for noise in budget.totals(layout).take(MOST_PROBES) {
        let rms = number::with_unit(noise.rms, &noise.probe.unit, 4);
        console.line(inert(&format!("{}: {rms} rms in this band", noise.probe.name)));
        for (source, share) in noise.shares.iter().take(MOST_SOURCES) {
            console.line(format!("  {:5.1} % of the power from {}", share * 100.0, inert(source)));
        }
        if let Some(rest @ [_, ..]) = noise.shares.get(MOST_SOURCES..) {
            let share: f64 = rest.iter().map(|(_, share)| share).sum();
            console.line(format!("  {:5.1} % from {} more", share * 100.0, rest.len()));
        }
    }
}

pub(super) fn statistics(statistics: &Statistics, analysis: Duration, console: &mut Console) {
    let counts = [
        ("processes", statistics.processes as u64),
        ("unknowns", statistics.unknowns as u64),
        ("steps", statistics.steps),
        ("rejected_steps", statistics.rejected_steps),
        ("newton_iterations", statistics.newton_iterations),
        ("factorisations", statistics.factorisations),
        ("restarts", statistics.restarts),
        ("cycles", statistics.cycles),
        ("events", statistics.events),
    ];
    let phases = [
        ("analysis", analysis),
        ("lowering", statistics.lowering),
        ("elaboration", statistics.elaboration),
        ("simulation", statistics.simulation),
    ]
    .map(|(phase, time)| (phase, time.as_secs_f64()));
    if console.is_json() {
        let mut record = json!({ "kind": "stats" });
        counts.iter().for_each(|(name, count)| record[name] = json!(count));
        record["seconds"] = phases.into_iter().collect();
        return console.line(record);
    }
    for (name, count) in counts {
        console
            .line(format!("{:18}{count:>12}", name.replace('_', " ").replace("newton", "Newton")));
    }
    for (phase, seconds) in phases {
        console.line(format!("{phase:18}{:>12}", number::with_unit(seconds, "s", 3)));
    }
}
