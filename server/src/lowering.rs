//! Writes a design as standard IEEE 1076.1 in one file, by editing the text of the units that it
//! needs. The engine's elaboration says what each wire became; nothing is decided twice.
//!
//! Every unit lands in library `work`. Configurations are resolved into explicit bindings, and an
//! entity or architecture is copied once for each text that its instances call for. The result is
//! analysed and elaborated before anybody sees it.

mod associations;
mod bindings;
mod components;
mod contributions;
mod converters;
mod edits;
mod enclosures;
mod hierarchy;
mod instance;
mod layout;
mod names;
mod netlists;
mod nets;
mod objects;
mod output;
mod packages;
mod plainness;
mod regions;
mod top;
mod types;
mod units;
mod verify;
mod views;

use amsel_analysis::{Design, Diagnostic, Revision, Snapshot, Span, UnitId};
use amsel_sim::{Options, Simulation};

use self::contributions::Contributions;
use self::hierarchy::Hierarchy;
use self::nets::Nets;
use self::output::Output;
use self::units::Units;
use crate::plot::Sweep;
use crate::simulation::Plan;

type Outcome<T> = Result<T, Box<Diagnostic>>;

fn unsupported<T>(span: Span, what: impl std::fmt::Display) -> Outcome<T> {
    let message = format!("{what} cannot be written as standard VHDL-AMS yet");
    Err(Box::new(Diagnostic::error("unsupported", span, message)))
}

/// What is known of the design before any text is written.
struct Facts<'a> {
    design: &'a Design,
    units: Units<'a>,
    nets: Nets<'a>,
    hierarchy: Hierarchy,
    contributions: Contributions,
    /// Whether the top's directive, if any, asks for a run over time.
    is_transient: bool,
}

pub(crate) struct Lowered {
    pub(crate) text: String,
    pub(crate) warning: Option<Diagnostic>,
}

/// `simulation` must have been elaborated from the plan's design, with `options`.
pub(crate) fn lower(
    snapshot: &Snapshot,
    plan: &Plan,
    revision: Revision,
    simulation: &Simulation,
    options: &Options,
) -> Outcome<Lowered> {
    let design = &plan.design;
    let is_data_flow =
        |id: &UnitId| snapshot.is_bundled(id.file) && design.unit(*id).library == "tdf";
    let mut own = design.units().iter().filter(|it| !snapshot.is_bundled(it.id.file));
    if let Some(user) = own.find(|it| it.dependencies.iter().any(is_data_flow)) {
        let message = "timed data flow needs Amsel's scheduler, so it has no standard form";
        let span = design.span(design.decl(user.root).loc);
        return Err(Box::new(Diagnostic::error("unsupported", span, message)));
    }
    let wires = simulation.wires();
    let facts = Facts {
        design,
        units: Units::new(snapshot, design, revision, plan.top.unit),
        nets: Nets::new(design, &wires),
        hierarchy: Hierarchy::new(&simulation.blocks(), &wires),
        contributions: Contributions::new(design),
        is_transient: plan.arguments.sweep() == Sweep::Transient,
    };
    let mut output = Output::new(&facts, plan.top.unit);
    packages::write(&facts, &mut output)?;
    let top = top::write(&facts, &mut output, &plan.arguments.generics)?;
    let file = output.finish(&top);
    verify::check(&file, &plan.top.name, revision, options)?;
    Ok(Lowered { text: file.text, warning: netlists::warning(&facts) })
}
