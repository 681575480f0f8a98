//! What a preview records: the traces that were asked for, and a few words on each object.

use amsel_analysis::Span;
use amsel_sim::{Outcome, Probe, ProbeClass, Simulation, UnknownProbe};
use rustc_hash::FxHashMap;

use super::{Origin, Request};
use crate::plot::{self, Figure, Sweep, Trace};
use crate::results::{Column, Detail, Layout, Part, Sketch};
use crate::simulation::Plan;

const MOST_PROBES: usize = 128;
const MOST_SPARKLINES: usize = 256;
const SPARKLINES_PER_OBJECT: usize = 4;
/// In full and in brief, and of a value that never changes.
const SPARKLINE_WIDTHS: [usize; 2] = [16, 8];
const FLAT_WIDTH: usize = 4;
const DETAIL: Detail =
    Detail { traces: 2 * (MOST_PROBES + MOST_SPARKLINES), points: 4000, noise_shares: true };

pub(super) struct Waves {
    pub(super) figure: Figure,
    /// One for each trace, with its object's declaration.
    pub(super) origins: Vec<(Span, Origin)>,
    pub(super) sparklines: Vec<Note>,
    pub(super) quiescent_values: Vec<Note>,
}

pub(super) struct Note {
    pub(super) declaration: Span,
    pub(super) name: String,
    pub(super) text: String,
    pub(super) brief: String,
}

/// The probes that were asked for come first, and then the top's other objects.
struct Chosen {
    probes: Vec<Probe>,
    asked: usize,
    left_out: usize,
}

fn choose(plan: &Plan, more: &[String], simulation: &Simulation) -> Result<Chosen, UnknownProbe> {
    let mut probes = simulation.probes(&plan.arguments.probes)?;
    // What the editor asked for may have been deleted since.
    for probe in more.chunks(1).flat_map(|pattern| simulation.probes(pattern)).flatten() {
        if probes.iter().take(MOST_PROBES).all(|other| other.name != probe.name) {
            probes.push(probe);
        }
    }
    let left_out = probes.len().saturating_sub(MOST_PROBES);
    probes.truncate(MOST_PROBES);
    let asked = probes.len();
    let mut others = simulation.probes(&[])?;
    others.retain(first_few_of_each_object());
    others.retain(|other| !probes.contains(other));
    probes.extend(others.into_iter().take(MOST_SPARKLINES));
    Ok(Chosen { probes, asked, left_out })
}

pub(super) fn record(
    plan: &Plan,
    request: &Request,
    simulation: Simulation,
) -> Result<(Outcome, Waves), UnknownProbe> {
    let Chosen { probes, asked, left_out } = choose(plan, &request.more_probes, &simulation)?;
    let (title, sweep) = (plan.top.name.clone(), plan.arguments.sweep());
    let layout = Layout { title, sweep, probes, noise_sources: simulation.noise_sources() };
    let mut sketch = Sketch::new(&layout, DETAIL);
    sketch.refine(asked, request.budget.points);
    let outcome = simulation.run(&layout.probes, &mut sketch);

    let sparklines = notes(&sketch, |_, trace| {
        let is_flat = trace.range().is_some_and(|(low, high)| low == high);
        let widths = if is_flat { [FLAT_WIDTH; 2] } else { SPARKLINE_WIDTHS };
        Some(widths.map(|width| match sweep {
            Sweep::QuiescentPoint => format!("= {}", plot::text::last_value(trace, 4)),
            _ => format!(
                "{} {}",
                plot::text::sparkline(&sketch.figure, trace, width),
                plot::text::range(trace)
            ),
        }))
    });
    let quiescent_values = notes(&sketch, first_value);
    let Sketch { mut columns, mut figure, .. } = sketch;
    columns.retain(|column| column.index < asked);
    figure.traces.truncate(columns.len());
    figure.left_out = left_out;
    let origins = columns.iter().map(|column| (column.probe.declaration, origin(column))).collect();
    Ok((outcome, Waves { figure, origins, sparklines, quiescent_values }))
}

/// `simulation` must be one of the quiescent point alone.
pub(super) fn quiescent_values(
    plan: &Plan,
    more_probes: &[String],
    simulation: Simulation,
) -> Option<Vec<Note>> {
    let probes = choose(plan, more_probes, &simulation).ok()?.probes;
    let (title, noise_sources) = Default::default();
    let layout = Layout { title, sweep: Sweep::QuiescentPoint, probes, noise_sources };
    let mut sketch = Sketch::new(&layout, DETAIL);
    simulation.run(&layout.probes, &mut sketch);
    Some(notes(&sketch, first_value))
}

fn first_value(column: &Column, trace: &Trace) -> Option<[String; 2]> {
    let is_analog = column.part == Part::Whole && column.probe.class != ProbeClass::Signal;
    let first = trace.points.first().filter(|_| is_analog)?;
    Some([4, 3].map(|digits| plot::number::with_unit(first.y, &trace.unit, digits)))
}

fn notes(sketch: &Sketch, text: impl Fn(&Column, &Trace) -> Option<[String; 2]>) -> Vec<Note> {
    let mut is_among_first = first_few_of_each_object();
    let shown = sketch.columns.iter().zip(&sketch.figure.traces).filter(|(column, trace)| {
        matches!(column.part, Part::Whole | Part::Magnitude | Part::Noise)
            && !trace.points.is_empty()
            && is_among_first(column.probe)
    });
    let note = |(column, trace): (&Column, &Trace)| {
        let Probe { declaration, name, .. } = column.probe;
        let [text, brief] = text(column, trace)?;
        Some(Note { declaration: *declaration, name: name.clone(), text, brief })
    };
    shown.filter_map(note).collect()
}

fn origin(column: &Column) -> Origin {
    let class = match column.probe.class {
        ProbeClass::Signal => "signal",
        ProbeClass::Quantity => "quantity",
        ProbeClass::Terminal => "terminal",
    };
    let part = match column.part {
        Part::Whole | Part::Real | Part::Imaginary => "value",
        Part::Magnitude => "magnitude",
        Part::Phase => "phase",
        Part::Noise => "noise",
        Part::Share(_) => "share",
    };
    let object = column.probe.name.clone();
    Origin { object, class: class.into(), part: part.into(), declaration: None }
}

/// A filter that keeps a long array from crowding out the objects after it.
fn first_few_of_each_object() -> impl FnMut(&Probe) -> bool {
    let mut counts: FxHashMap<Span, usize> = FxHashMap::default();
    move |probe| {
        let count = counts.entry(probe.declaration).or_default();
        *count += 1;
        *count <= SPARKLINES_PER_OBJECT
    }
}
