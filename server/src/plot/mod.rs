//! Pictures of waveforms: SVG, an HTML page, and characters for terminals and editors. Nothing
//! here knows of VHDL or of the engine.

mod axis;
pub(crate) mod html;
pub(crate) mod number;
pub(crate) mod svg;
pub(crate) mod text;
mod trace;

use serde::{Deserialize, Serialize};

use self::axis::Axis;
use self::trace::Point;
pub(crate) use self::trace::{Style, Trace};

/// What a run computes, which settles the x axis and how the traces are scaled.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Sweep {
    #[serde(rename = "op")]
    QuiescentPoint,
    Transient,
    Ac,
    Noise,
}

impl Sweep {
    pub(crate) fn is_over_frequency(self) -> bool {
        matches!(self, Sweep::Ac | Sweep::Noise)
    }

    pub(crate) fn x_name(self) -> &'static str {
        if self.is_over_frequency() { "frequency" } else { "time" }
    }

    pub(crate) fn x_unit(self) -> &'static str {
        if self.is_over_frequency() { "Hz" } else { "s" }
    }
}

/// The unit of a phase trace.
pub(crate) const DEGREES: &str = "°";

/// The traces of one run.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Figure {
    pub(crate) title: String,
    pub(crate) sweep: Sweep,
    pub(crate) traces: Vec<Trace>,
    /// How many more traces the run had than a picture can show.
    pub(crate) left_out: usize,
}

/// Numeric traces that share a y axis.
struct Panel<'a> {
    traces: Vec<&'a Trace>,
    unit: &'a str,
    logarithmic: bool,
}

/// As many traces as have colours that people can tell apart.
const TRACES_PER_PANEL: usize = 6;

impl Figure {
    /// The first and the last x of the run.
    pub(crate) fn extent(&self) -> Option<(f64, f64)> {
        let ends = self.traces.iter().flat_map(|it| [it.points.first(), it.points.last()]);
        trace::span(ends.flatten().map(|point| point.x))
    }

    fn note_on_left_out(&self) -> Option<String> {
        (self.left_out > 0)
            .then(|| format!("{} more not shown: choose with --probe", self.left_out))
    }

    fn x_axis(&self) -> Axis {
        let (low, high) = self.extent().unwrap_or((0.0, 1.0));
        Axis::exact(low, high, self.sweep.is_over_frequency())
    }

    /// Magnitudes and noise densities are drawn on a logarithmic scale.
    fn is_logarithmic(&self, trace: &Trace) -> bool {
        self.sweep.is_over_frequency() && trace.unit != DEGREES
    }

    /// Groups the numeric traces by unit, unless one would flatten another. Phases come last.
    fn panels(&self) -> Vec<Panel<'_>> {
        let mut panels: Vec<Panel> = Vec::new();
        for trace in self.traces.iter().filter(|trace| trace.is_numeric()) {
            let fits = |panel: &&mut Panel| {
                panel.unit == trace.unit
                    && panel.traces.len() < TRACES_PER_PANEL
                    && (self.sweep.is_over_frequency()
                        || !trace.unit.is_empty() && are_comparable(panel.traces[0], trace))
            };
            match panels.iter_mut().find(fits) {
                Some(panel) => panel.traces.push(trace),
                None => panels.push(Panel {
                    traces: vec![trace],
                    unit: &trace.unit,
                    logarithmic: self.is_logarithmic(trace),
                }),
            }
        }
        panels.sort_by_key(|panel| panel.unit == DEGREES);
        panels
    }

    fn lanes(&self) -> impl Iterator<Item = &Trace> {
        self.traces.iter().filter(|trace| !trace.is_numeric())
    }
}

/// Whether each trace that moves would still be seen to move on an axis that holds both.
fn are_comparable(a: &Trace, b: &Trace) -> bool {
    let (Some(a), Some(b)) = (a.range(), b.range()) else { return true };
    let both = a.1.max(b.1) - a.0.min(b.0);
    [a, b].iter().all(|(low, high)| high - low <= both * 1e-9 || high - low > both / 20.0)
}

impl Panel<'_> {
    /// The lowest and highest value to show, and whether they suit a logarithmic axis.
    fn range(&self) -> (f64, f64, bool) {
        let values = || self.traces.iter().flat_map(|it| &it.points).map(|point| point.y);
        match trace::span(values().filter(|y| *y > 0.0)).filter(|_| self.logarithmic) {
            // A notch may reach down to rounding error.
            Some((low, high)) => (low.max(high * 1e-12), high, true),
            None => {
                let (low, high) = trace::span(values()).unwrap_or_default();
                (low, high, false)
            }
        }
    }

    /// How many earlier traces the one at `index` would hide, as a terminal does its voltage.
    fn twins_before(&self, index: usize) -> usize {
        let points = &self.traces[index].points;
        let coincide =
            |(a, b): (&Point, &Point)| a.x == b.x && (a.y - b.y).abs() <= a.y.abs() * 1e-6;
        let is_twin = |other: &&&Trace| {
            other.points.len() == points.len() && other.points.iter().zip(points).all(coincide)
        };
        self.traces[..index].iter().filter(is_twin).count()
    }

    fn y_axis(&self) -> Axis {
        let (low, high, logarithmic) = self.range();
        Axis::padded(low, high, logarithmic)
    }
}

/// `text` as the content or an attribute of an XML or HTML element.
fn escape_markup(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for character in text.chars() {
        match character {
            '&' => escaped.push_str("&amp;"),
            '<' => escaped.push_str("&lt;"),
            '>' => escaped.push_str("&gt;"),
            '"' => escaped.push_str("&quot;"),
            '\u{fffe}' | '\u{ffff}' => escaped.push(char::REPLACEMENT_CHARACTER),
            _ if character.is_control() => escaped.push(char::REPLACEMENT_CHARACTER),
            _ => escaped.push(character),
        }
    }
    escaped
}

/// A string of bits in hexadecimal, as VHDL writes it, where that is shorter.
fn as_hexadecimal(bits: &str) -> Option<String> {
    if bits.len() < 5 || !bits.bytes().all(|bit| matches!(bit, b'0' | b'1')) {
        return None;
    }
    let digit = |bits: &[u8]| bits.iter().fold(0, |sum, bit| sum * 2 + (bit - b'0'));
    let digits: String =
        bits.as_bytes().rchunks(4).rev().map(|it| format!("{:X}", digit(it))).collect();
    Some(format!("x{digits}"))
}
