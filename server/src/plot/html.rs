//! A figure as one HTML page that needs no network: the data, and a viewer that zooms and pans.

use std::io::{self, Write};

use serde_json::{Value, json};

use super::{Figure, Sweep, Trace, escape_markup};

pub(crate) fn write(figure: &Figure, out: &mut dyn Write) -> io::Result<()> {
    let panels = figure.panels().into_iter().map(|panel| {
        let mut traces: Vec<Value> = panel.traces.iter().map(|trace| trace.to_json()).collect();
        for (index, trace) in traces.iter_mut().enumerate() {
            trace["twins"] = panel.twins_before(index).into();
        }
        json!({ "unit": panel.unit, "logarithmic": panel.logarithmic, "traces": traces })
    });
    let data = json!({
        "x": {
            "name": figure.sweep.x_name(),
            "unit": figure.sweep.x_unit(),
            "logarithmic": figure.sweep.is_over_frequency(),
            "extent": figure.extent().unwrap_or((0.0, 0.0)),
        },
        "decibels": figure.sweep == Sweep::Ac,
        "panels": panels.collect::<Vec<_>>(),
        "lanes": figure.lanes().map(Trace::to_json).collect::<Vec<_>>(),
        "prefixed": super::number::PREFIXED_SYMBOLS,
    });
    // Inside a script element only `<` can end the text.
    let data = data.to_string().replace('<', "\\u003c");

    let mut notes = Vec::new();
    if figure.sweep != Sweep::QuiescentPoint {
        notes.push("Drag or Ctrl+scroll to zoom, Shift+drag to pan, double-click to reset.".into());
    }
    if figure.traces.iter().any(|trace| trace.thinned) {
        notes.push("Long traces are thinned, with their extremes kept.".into());
    }
    notes.extend(figure.note_on_left_out().map(|note| note + "."));
    write!(
        out,
        r#"<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}</title>
<style>
{style}</style>
</head>
<body>
<header><h1>{title}</h1><output id="cursor"></output><p>{notes}</p></header>
<main id="plots"></main>
<script id="data" type="application/json">{data}</script>
<script>
{script}</script>
</body>
</html>
"#,
        title = escape_markup(&figure.title),
        notes = notes.join(" "),
        style = include_str!("viewer.css"),
        script = include_str!("viewer.js"),
    )
}
