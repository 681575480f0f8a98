//! Waveforms in characters: one-line sparklines for editors, small plots for terminals.

use super::axis::Axis;
use super::{Figure, Panel, Point, Style, Sweep, Trace, as_hexadecimal, number};

const BLOCKS: [char; 8] = ['▁', '▂', '▃', '▄', '▅', '▆', '▇', '█'];
const PLOT_ROWS: usize = 4;
/// The bits of a braille character's dots, by column and then from the top.
const DOTS: [[u32; 4]; 2] = [[0x01, 0x02, 0x04, 0x40], [0x08, 0x10, 0x20, 0x80]];

/// An axis that `trace` fills.
fn full_axis(figure: &Figure, trace: &Trace) -> Axis {
    if trace.style == Style::Logic {
        return Axis::exact(0.0, 1.0, false);
    }
    let logarithmic = figure.is_logarithmic(trace);
    let panel = Panel { traces: vec![trace], unit: &trace.unit, logarithmic };
    let (low, high, logarithmic) = panel.range();
    Axis::exact(low, high, logarithmic)
}

fn envelope(figure: &Figure, trace: &Trace, count: usize) -> Vec<Option<(f64, f64)>> {
    let (x_axis, y_axis) = (figure.x_axis(), full_axis(figure, trace));
    trace.envelope(count, |x| x_axis.position(x), |y| y_axis.position(y).max(0.0))
}

/// `trace` in `width` block characters.
pub(crate) fn sparkline(figure: &Figure, trace: &Trace, width: usize) -> String {
    let parts = envelope(figure, trace, width);
    let mut neighbour =
        parts.get(1).copied().flatten().map_or(0.0, |(low, high)| (low + high) / 2.0);
    let block = |part: Option<(f64, f64)>| {
        let Some((low, high)) = part else { return ' ' };
        // The end further from its neighbour: a spike shows, and what is too fast to draw zigzags.
        neighbour = if high - neighbour >= neighbour - low { high } else { low };
        BLOCKS[((neighbour * 8.0) as usize).min(7)]
    };
    parts.into_iter().map(block).collect()
}

/// The last value of `trace`, with its unit.
pub(crate) fn last_value(trace: &Trace, digits: usize) -> String {
    match trace.points.last() {
        None => "no value".into(),
        Some(point) => match &point.label {
            Some(label) => brief(label),
            None => {
                let size = trace.points.iter().fold(0.0, |size, it| it.y.abs().max(size));
                number::with_unit(without_rounding_error(point.y, size), &trace.unit, digits)
            }
        },
    }
}

/// The values that `trace` takes, as in `0 V … 4.91 V`.
pub(crate) fn range(trace: &Trace) -> String {
    let by_height = |a: &&Point, b: &&Point| a.y.total_cmp(&b.y);
    let points = trace.points.iter();
    let (Some(lowest), Some(highest)) =
        (points.clone().min_by(by_height), points.max_by(by_height))
    else {
        return String::new();
    };
    let (low, high) = match (&lowest.label, &highest.label) {
        (Some(low), Some(high)) => (brief(low), brief(high)),
        _ => ends(lowest.y, highest.y, &trace.unit),
    };
    if low == high { low } else { format!("{low} … {high}") }
}

/// Two ends of a range, with enough digits to tell them apart.
fn ends(low: f64, high: f64, unit: &str) -> (String, String) {
    let size = low.abs().max(high.abs());
    let digits = match size / (high - low) {
        ratio if ratio < 1e9 => (ratio.log10().ceil() as usize + 2).max(3),
        _ => 3,
    };
    let show = |value| number::with_unit(without_rounding_error(value, size), unit, digits);
    (show(low), show(high))
}

/// Zero for a value that is lost in the rounding of others of this `size`.
fn without_rounding_error(value: f64, size: f64) -> f64 {
    if value.abs() < size * 1e-13 { 0.0 } else { value }
}

fn brief(label: &str) -> String {
    const LONGEST: usize = 24;
    let label = as_hexadecimal(label).filter(|_| label.len() > 8).unwrap_or_else(|| label.into());
    let cut = (label.chars().count() > LONGEST).then_some('…');
    label.chars().take(LONGEST).chain(cut).collect()
}

/// A plot of each trace, in lines of at most about `width` characters.
pub(crate) fn summary(figure: &Figure, width: usize) -> Vec<String> {
    const MARGIN: usize = 14;
    let longest_name = figure.traces.iter().map(|it| it.name.chars().count()).max().unwrap_or(0);
    let mut lines = Vec::new();
    match figure.extent() {
        Some((start, end)) if start < end && figure.sweep != Sweep::QuiescentPoint => {
            let columns = width.clamp(40, 120) - MARGIN - 4;
            let [start, end] = [start, end].map(|x| number::with_unit(x, figure.sweep.x_unit(), 4));
            for trace in &figure.traces {
                let scale = if figure.is_logarithmic(trace) { "  (logarithmic scale)" } else { "" };
                lines.push(format!("{}  ends at {}{scale}", trace.name, last_value(trace, 4)));
                let rows = match trace.style {
                    Style::Line | Style::Step => curve(figure, trace, columns),
                    Style::Logic => vec![(String::new(), sparkline(figure, trace, columns))],
                    Style::Bus => vec![(String::new(), bus(figure, trace, columns))],
                };
                lines.extend(rows.into_iter().map(|(label, row)| {
                    let edge = if label.is_empty() { '│' } else { '┤' };
                    format!("{label:>MARGIN$} {edge}{row}")
                }));
            }
            lines.push(format!("{:MARGIN$} └{}", "", "─".repeat(columns)));
            let rest = columns.saturating_sub(start.chars().count());
            lines.push(format!("{:MARGIN$}  {start}{end:>rest$}", ""));
        }
        _ => lines.extend(
            figure
                .traces
                .iter()
                .map(|trace| format!("{:longest_name$}  {}", trace.name, last_value(trace, 6))),
        ),
    }
    lines.extend(figure.note_on_left_out());
    lines
}

/// Rows of braille dots, each with its label on the y axis.
fn curve(figure: &Figure, trace: &Trace, columns: usize) -> Vec<(String, String)> {
    let (low, high) = trace.range().unwrap_or_default();
    let (low, high) = ends(low, high, &trace.unit);
    let rows = if low == high { 1 } else { PLOT_ROWS };
    let mut cells = vec![vec![0; columns]; rows];
    let dot_row = |height: f64| (((1.0 - height) * (rows * 4) as f64) as usize).min(rows * 4 - 1);
    for (column, part) in envelope(figure, trace, columns * 2).into_iter().enumerate() {
        let Some((low, high)) = part else { continue };
        for row in dot_row(high)..=dot_row(low) {
            cells[row / 4][column / 2] |= DOTS[column % 2][row % 4];
        }
    }
    let character =
        |dots: &u32| char::from_u32(0x2800 + dots).filter(|_| *dots != 0).unwrap_or(' ');
    let label = |row| match row {
        0 => high.clone(),
        _ if row + 1 == rows => low.clone(),
        _ => String::new(),
    };
    let text = |cells: &Vec<u32>| cells.iter().map(character).collect::<String>().trim_end().into();
    cells.iter().enumerate().map(|(row, cells)| (label(row), text(cells))).collect()
}

/// A mark at each change of a bus, and the value after it where there is room.
fn bus(figure: &Figure, trace: &Trace, columns: usize) -> String {
    let axis = figure.x_axis();
    let column = |x: f64| ((axis.position(x) * columns as f64) as usize).min(columns - 1);
    let mut changes: Vec<_> = trace.points.iter().collect();
    changes.dedup_by(|next, held| next.label == held.label);
    let mut row = vec!['─'; columns];
    for (index, change) in changes.iter().enumerate() {
        let from = column(change.x);
        let to = changes.get(index + 1).map_or(columns, |next| column(next.x));
        let label = brief(change.label.as_deref().unwrap_or_default());
        let mark = (index > 0).then_some('╳');
        let fits = from + label.chars().count() + mark.iter().len() <= to;
        let text = mark.into_iter().chain(label.chars().filter(|_| fits));
        row[from..].iter_mut().zip(text).for_each(|(cell, character)| *cell = character);
    }
    row.into_iter().collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn figure(style: Style, points: &[(f64, f64)]) -> Figure {
        let points = points.iter().map(|&(x, y)| Point { x, y, label: None }).collect();
        let trace = Trace { name: "v".into(), unit: "V".into(), style, points, thinned: false };
        Figure { title: String::new(), sweep: Sweep::Transient, traces: vec![trace], left_out: 0 }
    }

    fn line_of(style: Style, points: &[(f64, f64)]) -> String {
        let figure = figure(style, points);
        format!("{} {}", sparkline(&figure, &figure.traces[0], 8), range(&figure.traces[0]))
    }

    #[test]
    fn sparklines_show_steps_and_spikes() {
        assert_eq!(
            line_of(Style::Step, &[(0.0, 0.0), (4.0, 5.0), (8.0, 5.0)]),
            "▁▁▁▁████ 0 V … 5 V"
        );
        let early = [(0.0, 0.0), (0.1, 5.0), (8.0, 5.0)];
        assert_eq!(line_of(Style::Step, &early), "▁███████ 0 V … 5 V");
        let spike = [(0.0, 0.0), (2.4, 0.0), (2.5, 2e-3), (2.6, 0.0), (8.0, 0.0)];
        assert_eq!(line_of(Style::Line, &spike), "▁▁█▁▁▁▁▁ 0 V … 2 mV");
    }

    #[test]
    fn a_small_ripple_gets_the_digits_that_show_it() {
        assert_eq!(
            range(&figure(Style::Line, &[(0.0, 4.9991), (1.0, 5.0012)]).traces[0]),
            "4.9991 V … 5.0012 V"
        );
    }
}
