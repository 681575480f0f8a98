//! Collects results into a [`Figure`], in memory that does not grow with the run.

use amsel_sim::{Recorder, Row};

use super::column::{Column, Layout, Part};
use crate::plot::{Figure, Sweep, Trace};

/// Small enough that an axis can span both signs with room to spare.
const LARGEST: f64 = f64::MAX / 8.0;

/// How much a picture can show.
#[derive(Clone, Copy)]
pub(crate) struct Detail {
    pub(crate) traces: usize,
    /// For each trace.
    pub(crate) points: usize,
    pub(crate) noise_shares: bool,
}

pub(crate) struct Sketch<'a> {
    /// One for each of the figure's traces.
    pub(crate) columns: Vec<Column<'a>>,
    pub(crate) figure: Figure,
    /// How many points each trace may have.
    capacities: Vec<usize>,
}

impl<'a> Sketch<'a> {
    pub(crate) fn new(layout: &'a Layout, detail: Detail) -> Sketch<'a> {
        // The share of a lone source is the total over again.
        let with_shares = detail.noise_shares && layout.noise_sources.len() > 1;
        let mut all = layout
            .columns(&[Part::Magnitude, Part::Phase])
            .take_while(|column| with_shares || !matches!(column.part, Part::Share(_)));
        let most = if layout.sweep == Sweep::QuiescentPoint {
            detail.traces.max(1000)
        } else {
            detail.traces
        };
        let mut columns: Vec<Column> = all.by_ref().take(most).collect();
        columns.sort_by_key(|column| column.index);
        let trace = |column: &Column| Trace {
            name: column.name.clone(),
            unit: column.unit(),
            style: column.style,
            points: Vec::new(),
            thinned: false,
        };
        let traces = columns.iter().map(trace).collect();
        let left_out = if columns.len() == most { all.count() } else { 0 };
        let figure = Figure { title: layout.title.clone(), sweep: layout.sweep, traces, left_out };
        Sketch { capacities: vec![detail.points; columns.len()], columns, figure }
    }

    /// Shares `points` among the traces of the first few probes, where that gives them more.
    pub(crate) fn refine(&mut self, probes: usize, points: usize) {
        let traces = self.columns.partition_point(|column| column.index < probes);
        self.capacities[..traces].iter_mut().for_each(|it| *it = (points / traces).max(*it));
    }
}

impl Recorder for Sketch<'_> {
    fn row(&mut self, row: Row<'_>) -> bool {
        let logarithmic_x = self.figure.sweep.is_over_frequency();
        let traces = self.figure.traces.iter_mut().zip(&self.capacities);
        for (column, (trace, &capacity)) in self.columns.iter().zip(traces) {
            let mut y = column.number(&row);
            if let (Part::Phase, Some(last)) = (column.part, trace.points.last()) {
                // A Bode plot's phase runs on past half a turn.
                y -= 360.0 * ((y - last.y) / 360.0).round();
            }
            // An unset `real` starts at `real'left`, which would flatten the rest of its plot.
            let is_unset = trace.points.is_empty() && y == f64::MIN;
            if !is_unset && !y.is_nan() {
                let y = y.clamp(-LARGEST, LARGEST);
                trace.push(row.x, y, column.label(&row).as_deref(), capacity, logarithmic_x);
            }
        }
        true
    }
}
