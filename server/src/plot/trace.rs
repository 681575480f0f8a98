//! A waveform held in bounded memory. However long the run, it keeps the first, lowest, highest
//! and last point of each slice of the x axis, which draws the same picture as all the points.

use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

/// How a trace is drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Style {
    /// Straight lines between points.
    Line,
    /// A number that holds until the next point.
    Step,
    /// One digital level, from 0 to 1, with 0.5 for anything that is neither.
    Logic,
    /// A labelled value that holds until the next point.
    Bus,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Point {
    pub(crate) x: f64,
    /// Always finite.
    pub(crate) y: f64,
    /// The value as VHDL writes it, on logic and bus traces.
    pub(crate) label: Option<Box<str>>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Trace {
    pub(crate) name: String,
    pub(crate) unit: String,
    pub(crate) style: Style,
    pub(crate) points: Vec<Point>,
    /// Whether points were left out.
    pub(crate) thinned: bool,
}

impl Trace {
    pub(crate) fn is_numeric(&self) -> bool {
        matches!(self.style, Style::Line | Style::Step)
    }

    /// Adds a point, and thins the trace to at most half of `capacity` when it outgrows that.
    pub(crate) fn push(
        &mut self,
        x: f64,
        y: f64,
        label: Option<&str>,
        capacity: usize,
        logarithmic_x: bool,
    ) {
        // The end of a flat stretch moves along with it.
        if let [.., before, last] = &mut self.points[..]
            && [&*before, &*last].iter().all(|it| it.y == y && it.label.as_deref() == label)
        {
            last.x = x;
            return;
        }
        self.points.push(Point { x, y, label: label.map(Box::from) });
        if self.points.len() > capacity {
            self.thin(capacity / 8, logarithmic_x);
        }
    }

    /// Keeps four points in each of at most `slices` slices.
    fn thin(&mut self, slices: usize, logarithmic_x: bool) {
        let along = |point: &Point| if logarithmic_x { point.x.ln() } else { point.x };
        let [first, .., last] = &self.points[..] else { return };
        let start = along(first);
        // With widths that are powers of two, later slices are unions of earlier ones, so thinning
        // again loses no extreme.
        let width = ((along(last) - start) / (slices.max(2) - 1) as f64).log2().ceil().exp2();
        let slice = |point: &Point| ((along(point) - start) / width) as u64;
        let mut kept = Vec::with_capacity(self.points.len());
        for points in self.points.chunk_by(|a, b| slice(a) == slice(b)) {
            let by_height = |a: &usize, b: &usize| points[*a].y.total_cmp(&points[*b].y);
            let lowest = (0..points.len()).min_by(by_height);
            let highest = (0..points.len()).max_by(by_height);
            let is_kept =
                |at| at == 0 || at + 1 == points.len() || [lowest, highest].contains(&Some(at));
            kept.extend((0..points.len()).filter(|at| is_kept(*at)).map(|at| points[at].clone()));
        }
        self.thinned |= kept.len() < self.points.len();
        self.points = kept;
    }

    /// The form that the HTML viewer and editors read.
    pub(crate) fn to_json(&self) -> Value {
        let points = self.points.iter();
        let mut trace = json!({
            "name": self.name,
            "unit": self.unit,
            "style": self.style,
            "x": points.clone().map(|point| point.x).collect::<Value>(),
            "y": points.clone().map(|point| point.y).collect::<Value>(),
        });
        if !self.is_numeric() {
            trace["labels"] = points.map(|point| point.label.as_deref()).collect();
        }
        trace
    }

    /// The lowest and the highest value.
    pub(crate) fn range(&self) -> Option<(f64, f64)> {
        span(self.points.iter().map(|point| point.y))
    }

    /// The lowest and highest value in each of `count` equal parts of an axis, on which `position`
    /// places each x between 0 and 1. Parts that the trace does not reach have none.
    pub(crate) fn envelope(
        &self,
        count: usize,
        position: impl Fn(f64) -> f64,
        height: impl Fn(f64) -> f64,
    ) -> Vec<Option<(f64, f64)>> {
        let mut parts = vec![None; count];
        let part_of = |at: f64| (at as usize).min(count - 1);
        let mut reach = |part: usize, y: f64| {
            let (low, high) = parts[part].unwrap_or((y, y));
            parts[part] = Some((low.min(y), high.max(y)));
        };
        let mut previous: Option<(f64, f64)> = None;
        for point in &self.points {
            let (at, y) = (position(point.x) * count as f64, height(point.y));
            if let Some((from, held)) = previous {
                for part in part_of(from)..part_of(at) {
                    let share = ((part + 1) as f64 - from) / (at - from);
                    let sloped = self.style == Style::Line;
                    let border = if sloped { held + (y - held) * share } else { held };
                    reach(part, border);
                    if sloped || share < 1.0 - 1e-9 {
                        reach(part + 1, border);
                    }
                }
            }
            reach(part_of(at), y);
            previous = Some((at, y));
        }
        parts
    }
}

/// The least and the greatest of `values`.
pub(crate) fn span(values: impl Iterator<Item = f64>) -> Option<(f64, f64)> {
    values.fold(None, |span, value| {
        let (low, high) = span.unwrap_or((value, value));
        Some((low.min(value), high.max(value)))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn thinned(count: u32, y: impl Fn(u32) -> f64) -> Trace {
        let (name, unit, points) = Default::default();
        let mut trace = Trace { name, unit, style: Style::Line, points, thinned: false };
        for at in 0..count {
            trace.push(at.into(), y(at), None, 4000, false);
            assert!(trace.points.len() <= 4000);
        }
        trace
    }

    #[test]
    fn every_spike_of_a_long_run_survives() {
        let is_spike = |at| at % 10_007 == 5;
        let trace = thinned(1_000_000, |at| if is_spike(at) { 9.0 } else { f64::from(at).sin() });
        let spikes: Vec<f64> =
            trace.points.iter().filter(|it| it.y == 9.0).map(|it| it.x).collect();
        let expected: Vec<f64> = (0..1_000_000).filter(|at| is_spike(*at)).map(f64::from).collect();
        assert_eq!(spikes, expected);
        assert!(trace.points.is_sorted_by(|a, b| a.x < b.x));
        assert_eq!((trace.points[0].x, trace.points.last().unwrap().x), (0.0, 999_999.0));
    }

    #[test]
    fn a_flat_stretch_keeps_only_its_ends() {
        let trace = thinned(100, |at| f64::from(at / 50));
        assert_eq!(trace.points.iter().map(|it| it.x).collect::<Vec<_>>(), [0.0, 49.0, 50.0, 99.0]);
        assert!(!trace.thinned);
    }

    #[test]
    fn the_envelope_follows_a_line_between_its_points() {
        let envelope = thinned(2, |at| f64::from(at) * 8.0).envelope(4, |x| x, |y| y);
        assert_eq!(envelope, [(0.0, 2.0), (2.0, 4.0), (4.0, 6.0), (6.0, 8.0)].map(Some));
    }
}
