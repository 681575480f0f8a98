//! Puts the solver's failures into the user's words.

use amsel_analog::{BreakId, Failure, Origin, Part, UnknownId, UnresolvedJump};
use amsel_analysis::{Diagnostic, Related, Severity, hir::Loc};
use rustc_hash::{FxHashMap, FxHashSet};

use super::{coupling::Coupling, plan::Site, solvability::Ends};
use crate::{
    Time,
    hierarchy::{RegionId, list_names},
    joins::Joins,
    machine::{Address, Halt, Machine},
};

/// What the solver's indices stand for, and how the design hangs together.
#[derive(Default)]
pub(super) struct Names {
    pub(super) unknowns: FxHashMap<UnknownId, Address>,
    /// By origin.
    pub(super) sites: Vec<Site>,
    /// The terminal whose flows an equation sums.
    pub(super) balances: FxHashMap<Origin, Address>,
    pub(super) potentials: FxHashSet<Address>,
    /// By through quantity.
    pub(super) branches: FxHashMap<Address, Ends>,
    pub(super) joins: Joins,
    pub(super) equation_counts: FxHashMap<RegionId, usize>,
    pub(super) breaks: FxHashMap<BreakId, (Address, Site)>,
}

pub(super) const MOST_RELATED: usize = 6;

impl Machine<'_> {
    pub(super) fn explain(&self, names: &Names, failure: Failure) -> Halt {
        let diagnostic = match failure {
            Failure::Cancelled => return Halt::Cancelled,
            Failure::Floating { potentials } => {
                let part = Part { origins: Vec::new(), unknowns: potentials };
                let verb = if part.unknowns.len() == 1 { "has" } else { "have" };
                let message = format!(
                    "{} {verb} no path to the reference terminal",
                    self.list_unknowns(names, &part)
                );
                let help = "connect a branch with a through quantity, such as a large resistance, to the reference";
                self.at_part(names, "floating-terminal", &part, message, help)
            }
            Failure::Structural { overdetermined, underdetermined, .. } => {
                self.unsolvable(names, &overdetermined, &underdetermined)
            }
            Failure::Singular { time, part } => {
                let message = format!(
                    "the equations do not determine {} {}",
                    self.list_unknowns(names, &part),
                    when(time)
                );
                self.at_part(
                    names,
                    "singular-system",
                    &part,
                    message,
                    "look for a coefficient that is zero, or for ideal elements that conflict",
                )
            }
            Failure::NoConvergence { time, part } => {
                let message = format!(
                    "no solution was found for {} {}",
                    self.list_unknowns(names, &part),
                    when(time)
                );
                let help = "the equation may have no solution here, or a jump that needs a `break`";
                self.at_part(names, "no-convergence", &part, message, help)
            }
            Failure::NotFinite { time, part } => {
                let message = format!(
                    "the equation for {} has no finite value {}",
                    self.list_unknowns(names, &part),
                    when(time)
                );
                let help = "look for a division by zero, an overflow, or a root or logarithm of a negative number";
                self.at_part(names, "no-convergence", &part, message, help)
            }
            Failure::NotDifferential(id) => {
                let Some(&(selector, site)) = names.breaks.get(&id) else { return Halt::Failed };
                let name = self.describe(selector, 8).name;
                let message =
                    format!("a break cannot select `{name}`: no equation has its derivative");
                let help = "write `break for Q use ...`, where `Q'dot` appears in an equation";
                Diagnostic {
                    help: Some(help.into()),
                    ..self.diagnostic("run-time-error", site.loc, site.region, &message)
                }
            }
        };
        diagnostic.into()
    }

    /// A warning, if the solver has met a jump that it could not resolve.
    pub(crate) fn unresolved_jump(&self) -> Option<Diagnostic> {
        let Coupling { solver, names, .. } = self.analog.coupling.as_deref()?;
        let UnresolvedJump { time, part, is_fleeting } = solver.unresolved_jump()?;
        let (fault, help) = match is_fleeting {
            true => (
                "is left out: its cause lasts only delta cycles",
                "give the pulse a duration, as with `wait for 1 fs`",
            ),
            false => (
                "could not be found; results after that cannot be trusted",
                "give the step a rise time, as in `s'ramp(1.0e-6)`",
            ),
        };
        let message = format!("the effect of a jump {} {fault}", when(*time));
        let error = self.at_part(names, "unresolved-jump", part, message, help);
        Some(Diagnostic { severity: Severity::Warning, ..error })
    }

    pub(super) fn list_unknowns(&self, names: &Names, part: &Part) -> String {
        let addresses: Vec<_> =
            part.unknowns.iter().filter_map(|id| names.unknowns.get(id)).collect();
        if addresses.is_empty() {
            return "the model's quantities".into();
        }
        list_names(addresses.into_iter().map(|&address| self.describe(address, 8).name))
    }

    /// An error at the most suspect equation that the user wrote, with the others as related places.
    pub(super) fn at_part(
        &self,
        names: &Names,
        code: &'static str,
        part: &Part,
        message: String,
        help: &str,
    ) -> Diagnostic {
        let (balances, written): (Vec<_>, Vec<_>) =
            part.origins.iter().take(100).partition(|origin| names.balances.contains_key(origin));
        let equation = |origin: &Origin| {
            let site = names.sites[origin.0 as usize];
            let description =
                match (names.balances.get(origin), self.hierarchy.path(&self.program, site.region))
                {
                    (Some(&terminal), _) => {
                        format!("the sum of the flows at `{}`", self.describe(terminal, 8).name)
                    }
                    (None, path) if path.is_empty() => "this equation is involved".into(),
                    (None, path) => format!("this equation of `{path}` is involved"),
                };
            (self.users_site(site.loc, site.region), description)
        };
        let declaration = |&address: &Address| {
            let unknown = self.describe(address, 8);
            (unknown.site, format!("`{}` is declared here", unknown.name))
        };
        let declarations =
            part.unknowns.iter().filter_map(|id| names.unknowns.get(id)).map(declaration);
        let places: Vec<(Loc, String)> = written
            .into_iter()
            .chain(balances)
            .map(equation)
            .chain(declarations)
            .take(1 + MOST_RELATED)
            .collect();

        let site = places.first().map_or(self.top_site(), |(site, _)| *site);
        let related = places
            .into_iter()
            .skip(1)
            .map(|(site, message)| Related { span: self.design.span(site), message })
            .collect();
        Diagnostic {
            related,
            help: Some(help.into()),
            ..Diagnostic::error(code, self.design.span(site), message)
        }
    }
}

fn when(time: f64) -> String {
    if time == 0.0 {
        return "at the start".into();
    }
    let rounded = format!("{time:.8e}").parse().unwrap_or(time);
    format!("at {}", Time::from_seconds(rounded))
}
