//! How code stops short, and the diagnostics that say where and when.

use amsel_analysis::{Diagnostic, hir::Loc};

use super::Machine;
use crate::{
    hierarchy::RegionId,
    ir::{ArithmeticError, Declaration, DeclarationKind},
};

/// A fault that does not yet know its place in the source.
#[derive(Debug)]
pub(crate) enum Trap {
    Arithmetic(ArithmeticError),
    NullAccess,
    Dangling,
    OutOfMemory { limit: usize },
    Error(String),
    Limit(String),
    Unsupported(String),
    Halt(Halt),
}

/// Why a run ends before its stop time.
#[derive(Debug)]
pub(crate) enum Halt {
    Fault(Box<Diagnostic>),
    /// The design has already said why.
    Failed,
    Finished,
    Cancelled,
}

impl From<ArithmeticError> for Trap {
    fn from(error: ArithmeticError) -> Trap {
        Trap::Arithmetic(error)
    }
}

impl From<Halt> for Trap {
    fn from(halt: Halt) -> Trap {
        Trap::Halt(halt)
    }
}

impl From<Diagnostic> for Halt {
    fn from(diagnostic: Diagnostic) -> Halt {
        Halt::Fault(Box::new(diagnostic))
    }
}

impl Machine<'_> {
    /// Places a trap at `site`, in the region that is running.
    #[cold]
    pub(crate) fn halt(&self, trap: Trap, site: Loc) -> Halt {
        let (code, message) = match trap {
            Trap::Halt(halt) => return halt,
            Trap::Arithmetic(error) => ("run-time-error", error.to_string()),
            Trap::NullAccess => ("run-time-error", "the access value is null".into()),
            Trap::Dangling => ("run-time-error", "the object no longer exists".into()),
            Trap::Error(message) => ("run-time-error", message),
            Trap::OutOfMemory { limit } => (
                "limit-exceeded",
                format!(
                    "the design needs more than its {} MiB of memory; see `memory` under `[limits]` in amsel.toml",
                    limit >> 20
                ),
            ),
            Trap::Limit(message) => ("limit-exceeded", message),
            Trap::Unsupported(message) => ("unsupported", message),
        };
        self.diagnostic(code, site, self.region, &message).into()
    }

    /// Places a trap that belongs to no statement at the top entity.
    pub(crate) fn halt_at_top(&self, trap: Trap) -> Halt {
        self.halt(trap, self.top_site())
    }

    pub(crate) fn top_site(&self) -> Loc {
        self.design.decl(self.design.top().entity).loc
    }

    /// An error whose message ends with the instance and, once the run has begun, the time.
    pub(crate) fn diagnostic(
        &self,
        code: &'static str,
        site: Loc,
        region: RegionId,
        message: &str,
    ) -> Diagnostic {
        let path = self.hierarchy.path(&self.program, region);
        let place = (!path.is_empty()).then(|| format!("in `{path}`"));
        let time = self.kernel.has_started().then(|| format!("at {}", self.now()));
        let context: Vec<_> = place.into_iter().chain(time).collect();
        let message = match context.is_empty() {
            true => message.to_owned(),
            false => format!("{message} ({})", context.join(", ")),
        };
        Diagnostic::error(code, self.design.span(self.users_site(site, region)), message)
    }

    /// `site`, or if that is inside a bundled entity, the user's instance of it.
    pub(crate) fn users_site(&self, site: Loc, region: RegionId) -> Loc {
        if !site.unit.is_bundled() {
            return site;
        }
        let lineage = self.hierarchy.lineage(region).into_iter().rev();
        let declarations = lineage.filter_map(|region| self.hierarchy.regions[region].declaration);
        let mut places = declarations.map(|id| match self.program.declarations[id] {
            // A fault of a netlist's own expressions stays in the netlist.
            Declaration { kind: DeclarationKind::Instance { architecture, .. }, .. }
                if architecture.unit.is_generated() =>
            {
                architecture
            }
            Declaration { loc, .. } => loc,
        });
        places.find(|place| !place.unit.is_bundled()).unwrap_or(site)
    }
}
