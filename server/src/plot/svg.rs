//! A figure as an SVG picture: a panel for each group of numeric traces, then a lane for each
//! digital one, all on one x axis.

use std::io::{self, Write};

use super::axis::{Axis, Tick};
use super::{Figure, Panel, Point, Style, Sweep, Trace, as_hexadecimal, escape_markup, number};

const WIDTH: f64 = 1000.0;
const RIGHT: f64 = WIDTH - 68.0;
const TITLE_HEIGHT: f64 = 36.0;
const LEGEND_HEIGHT: f64 = 26.0;
const PANEL_HEIGHT: f64 = 150.0;
const LANE_HEIGHT: f64 = 28.0;
const X_AXIS_HEIGHT: f64 = 22.0;
const FOOT_HEIGHT: f64 = 26.0;
/// The advance of one character of the monospaced font.
const CHARACTER: f64 = 7.3;
const LONGEST_LANE_NAME: usize = 32;
/// Okabe and Ito's colours, which stay distinct with colour blindness.
const COLOURS: [&str; 6] = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9"];
const STYLE: &str = "text{font:12px 'DejaVu Sans Mono',Menlo,Consolas,monospace;fill:#222}\
    .title{font-size:15px;font-weight:bold}.end{text-anchor:end}.middle{text-anchor:middle}\
    path{fill:none;stroke-linejoin:round}.trace{stroke-width:1.5;stroke-linecap:round}.frame{fill:none;stroke:#999}\
    .grid{stroke:#ddd}.minor{stroke:#f0f0f0}.known{stroke:#00795a;fill:#e6f5f0}\
    .level{stroke:#00795a;stroke-width:1.5}.unknown{stroke:#c0392b;fill:#fbe3e0}.busy{fill:#7fbcac}";

pub(crate) fn write(figure: &Figure, out: &mut dyn Write) -> io::Result<()> {
    if figure.sweep == Sweep::QuiescentPoint {
        return write_table(figure, out);
    }
    let panels = figure.panels();
    let lanes: Vec<&Trace> = figure.lanes().collect();
    let lanes_height = match lanes.len() {
        0 => 0.0,
        count => 10.0 + count as f64 * LANE_HEIGHT + X_AXIS_HEIGHT,
    };
    let panels_height = panels.len() as f64 * (LEGEND_HEIGHT + PANEL_HEIGHT + X_AXIS_HEIGHT);
    open(figure, TITLE_HEIGHT + panels_height + lanes_height + FOOT_HEIGHT, out)?;

    let longest_name = lanes.iter().map(|lane| lane.name.chars().count()).max().unwrap_or(0);
    let ticks = panels.iter().flat_map(|panel| panel.y_axis().ticks(5, panel.unit));
    let longest_tick = ticks.map(|tick| tick.label.chars().count()).max().unwrap_or(0);
    let left =
        24.0 + longest_name.min(LONGEST_LANE_NAME).max(longest_tick).max(4) as f64 * CHARACTER;
    let x_axis = figure.x_axis();
    let x_ticks = x_axis.ticks(10, figure.sweep.x_unit());
    let mut canvas = Canvas { out, x_axis, x_ticks, left, top: TITLE_HEIGHT };
    for panel in &panels {
        canvas.panel(panel, figure.sweep == Sweep::Ac && panel.logarithmic)?;
    }
    if !lanes.is_empty() {
        canvas.lanes(&lanes)?;
    }
    let foot = canvas.top + 14.0;
    canvas.text((left + RIGHT) / 2.0, foot, "middle", figure.sweep.x_name())?;
    writeln!(canvas.out, "</svg>")
}

fn open(figure: &Figure, height: f64, out: &mut dyn Write) -> io::Result<()> {
    let title = escape_markup(&figure.title);
    writeln!(
        out,
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{height}" viewBox="0 0 {WIDTH} {height}">
<title>{title}</title>
<style>{STYLE}</style>
<rect width="100%" height="100%" fill="white"/>
<text class="title" x="16" y="26">{title}</text>"#
    )?;
    if let Some(note) = figure.note_on_left_out() {
        writeln!(out, r#"<text class="end" x="{RIGHT}" y="26">{note}</text>"#)?;
    }
    Ok(())
}

/// One point has no curve to draw.
fn write_table(figure: &Figure, out: &mut dyn Write) -> io::Result<()> {
    const ROW_HEIGHT: f64 = 20.0;
    open(figure, TITLE_HEIGHT + (figure.traces.len() + 1) as f64 * ROW_HEIGHT, out)?;
    for (row, trace) in figure.traces.iter().enumerate() {
        let Some(point) = trace.points.last() else { continue };
        let y = TITLE_HEIGHT + (row + 1) as f64 * ROW_HEIGHT;
        let value = match &point.label {
            Some(label) => label.to_string(),
            None => number::with_unit(point.y, &trace.unit, 6),
        };
        let line = escape_markup(&format!("{} = {value}", trace.name));
        writeln!(out, r#"<text x="16" y="{y}">{line}</text>"#)?;
    }
    writeln!(out, "</svg>")
}

struct Canvas<'a> {
    out: &'a mut dyn Write,
    x_axis: Axis,
    x_ticks: Vec<Tick>,
    /// Where the plots begin, after the y labels.
    left: f64,
    /// How far down the picture is drawn.
    top: f64,
}

impl Canvas<'_> {
    fn across(&self, position: f64) -> f64 {
        self.left + position * (RIGHT - self.left)
    }

    fn x_of(&self, point: &Point) -> f64 {
        self.across(self.x_axis.position(point.x))
    }

    fn text(&mut self, x: f64, y: f64, class: &str, text: &str) -> io::Result<()> {
        let text = escape_markup(text);
        writeln!(self.out, r#"<text class="{class}" x="{x:.1}" y="{y:.1}">{text}</text>"#)
    }

    fn path(&mut self, class: &str, data: &str) -> io::Result<()> {
        if data.is_empty() {
            Ok(())
        } else {
            writeln!(self.out, r#"<path class="{class}" d="{data}"/>"#)
        }
    }

    /// The frame of a plot that starts at `self.top`, with the x axis and its grid.
    fn frame(&mut self, height: f64) -> io::Result<()> {
        let (left, top) = (self.left, self.top);
        let ticks = std::mem::take(&mut self.x_ticks);
        for tick in &ticks {
            let x = self.across(tick.position);
            self.path(grid_class(tick), &format!("M{x:.1} {top}v{height}"))?;
            if !tick.label.is_empty() {
                self.text(x, top + height + 16.0, "middle", &tick.label)?;
            }
        }
        self.x_ticks = ticks;
        self.path("frame", &format!("M{left:.1} {top}H{RIGHT}v{height}H{left:.1}z"))
    }

    fn panel(&mut self, panel: &Panel, with_decibels: bool) -> io::Result<()> {
        let mut x = self.left;
        let room = ((RIGHT - self.left) / panel.traces.len() as f64 - 36.0) / CHARACTER;
        for (trace, colour) in panel.traces.iter().zip(COLOURS) {
            let (name, y) = (shortened(&trace.name, room as usize), self.top + 14.0);
            writeln!(self.out, r#"<path stroke="{colour}" stroke-width="3" d="M{x:.1} {y}h14"/>"#)?;
            self.text(x + 19.0, y + 4.0, "", &name)?;
            x += 36.0 + name.chars().count() as f64 * CHARACTER;
        }
        self.top += LEGEND_HEIGHT;

        let (axis, left, bottom) = (panel.y_axis(), self.left, self.top + PANEL_HEIGHT);
        for tick in axis.ticks(5, panel.unit) {
            let y = bottom - tick.position * PANEL_HEIGHT;
            self.path(grid_class(&tick), &format!("M{left:.1} {y:.1}H{RIGHT}"))?;
            if !tick.label.is_empty() {
                self.text(left - 8.0, y + 4.0, "end", &tick.label)?;
                let decibels = 20.0 * axis.value_at(tick.position).log10();
                if with_decibels && decibels.is_finite() {
                    let label = number::plain((decibels * 1e3).round() / 1e3, 4) + " dB";
                    self.text(RIGHT + 6.0, y + 4.0, "", &label)?;
                }
            }
        }
        self.frame(PANEL_HEIGHT)?;
        for (index, (trace, colour)) in panel.traces.iter().zip(COLOURS).enumerate() {
            let dashes = match panel.twins_before(index) {
                0 => "none".into(),
                twins => format!("6 {}", 8 * twins),
            };
            write!(
                self.out,
                r#"<path class="trace" stroke="{colour}" stroke-dasharray="{dashes}" d=""#
            )?;
            for (index, point) in trace.points.iter().enumerate() {
                let x = self.x_of(point);
                // `max` also puts a zero on a logarithmic axis at the bottom.
                let y = bottom - axis.position(point.y).max(0.0) * PANEL_HEIGHT;
                match (index, trace.style) {
                    (0, _) => write!(self.out, "M{x:.1} {y:.1}h0")?,
                    (_, Style::Step) => write!(self.out, "H{x:.1}V{y:.1}")?,
                    _ => write!(self.out, "L{x:.1} {y:.1}")?,
                }
            }
            writeln!(self.out, r#""/>"#)?;
        }
        self.top = bottom + X_AXIS_HEIGHT;
        Ok(())
    }

    fn lanes(&mut self, lanes: &[&Trace]) -> io::Result<()> {
        self.top += 10.0;
        self.frame(lanes.len() as f64 * LANE_HEIGHT)?;
        for lane in lanes {
            let name = shortened(&lane.name, LONGEST_LANE_NAME);
            self.text(self.left - 8.0, self.top + LANE_HEIGHT / 2.0 + 4.0, "end", &name)?;
            self.lane(lane)?;
            self.top += LANE_HEIGHT;
        }
        self.top += X_AXIS_HEIGHT;
        Ok(())
    }

    fn lane(&mut self, lane: &Trace) -> io::Result<()> {
        let (high, low) = (self.top + 6.0, self.top + LANE_HEIGHT - 6.0);
        let middle = (high + low) / 2.0;
        let mut changes: Vec<&Point> = lane.points.iter().collect();
        changes.dedup_by(|next, held| next.label == held.label);
        let end = lane.points.last().map_or(self.left, |point| self.x_of(point));

        let [mut level, mut known, mut unknown, mut busy] = [const { String::new() }; 4];
        let mut labels = Vec::new();
        for (index, point) in changes.iter().enumerate() {
            let from = self.x_of(point);
            let to = changes.get(index + 1).map_or(end, |next| self.x_of(next));
            let label = point.label.as_deref().unwrap_or_default();
            if lane.style == Style::Logic {
                let y = low + point.y * (high - low);
                level += &match index {
                    0 => format!("M{from:.1} {y}H{to:.1}"),
                    _ => format!("V{y}H{to:.1}"),
                };
                if point.y != 0.5 || label == "Z" {
                    continue;
                }
            }
            if to - from < 2.0 && lane.style == Style::Bus {
                // Too close together to tell apart: thinning may have taken values from between.
                busy += &format!("M{from:.1} {high}H{:.1}V{low}H{from:.1}z", to.max(from + 0.5));
                continue;
            }
            let slant = ((to - from) / 2.0).min(3.0);
            let is_unknown = lane.style == Style::Logic || has_unknown_bits(label);
            *(if is_unknown { &mut unknown } else { &mut known }) += &format!(
                "M{from:.1} {middle}L{:.1} {high}H{:.1}L{to:.1} {middle}L{:.1} {low}H{:.1}z",
                from + slant,
                to - slant,
                to - slant,
                from + slant,
            );
            let room = ((to - from - 4.0) / CHARACTER) as usize;
            let label = match as_hexadecimal(label) {
                Some(hexadecimal) if label.len() > room => hexadecimal,
                _ => label.to_owned(),
            };
            if room >= label.chars().count().min(4) {
                labels.push(((from + to) / 2.0, shortened(&label, room)));
            }
        }
        for (class, data) in
            [("level", level), ("busy", busy), ("known", known), ("unknown", unknown)]
        {
            self.path(class, &data)?;
        }
        labels.iter().try_for_each(|(x, label)| self.text(*x, middle + 4.0, "middle", label))
    }
}

fn grid_class(tick: &Tick) -> &'static str {
    if tick.label.is_empty() { "minor" } else { "grid" }
}

fn has_unknown_bits(label: &str) -> bool {
    label.contains(['U', 'X', 'W']) && label.chars().all(|bit| "UX01ZWLH-".contains(bit))
}

/// At most `room` characters of `text`, from both of its ends.
fn shortened(text: &str, room: usize) -> String {
    let count = text.chars().count();
    if count <= room {
        return text.into();
    }
    let head = room.saturating_sub(1) / 2;
    let tail = room.saturating_sub(1) - head;
    text.chars().take(head).chain(['…']).chain(text.chars().skip(count - tail)).collect()
}
