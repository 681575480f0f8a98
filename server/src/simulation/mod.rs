//! From a top and its options to what the engine needs. Every command that elaborates, and every
//! preview, comes this way.

pub(crate) mod arguments;
pub(crate) mod directive;
pub(crate) mod time;
pub(crate) mod transcript;

use std::sync::Arc;

use amsel_analysis::{Cancelled, Design, DesignError, FileId, Snapshot, Top};
use amsel_sim::UnknownProbe;

pub(crate) use self::arguments::{Accuracy, RunArguments};
use crate::problem::{Place, Problem, Source, Sources};

/// A top that is ready to be elaborated.
pub(crate) struct Plan {
    pub(crate) top: Top,
    /// The top's file.
    pub(crate) source: Arc<Source>,
    pub(crate) arguments: RunArguments,
    pub(crate) design: Design,
}

/// Why a run cannot start.
pub(crate) enum Refusal {
    Cancelled,
    /// The design or its directive is at fault.
    Problems(Vec<Problem>),
    /// The caller's own arguments are.
    Usage(String),
}

impl From<Cancelled> for Refusal {
    fn from(_: Cancelled) -> Refusal {
        Refusal::Cancelled
    }
}

impl Plan {
    pub(crate) fn describe_unknown_probe(&self, unknown: &UnknownProbe) -> String {
        let advice = match &unknown.suggestion {
            Some(name) => format!("; did you mean `{name}`?"),
            None if self.arguments.sweep().is_over_frequency() => {
                "; a sweep has only quantities and terminals".into()
            }
            None => String::new(),
        };
        format!("`{}` has nothing to probe as `{}`{advice}", self.top.name, unknown.pattern)
    }

    /// For a probe that the directive names.
    pub(crate) fn unknown_probe_problem(&self, unknown: &UnknownProbe) -> Problem {
        directive::refusal(&self.source, &self.top, self.describe_unknown_probe(unknown))
    }

    /// Where a fault of the design as a whole is shown.
    pub(crate) fn name_place(&self) -> Place {
        Place { file: self.source.clone(), range: self.top.name_range.into() }
    }

    /// `overrides` take precedence over the top's directive.
    pub(crate) fn new(
        sources: &mut Sources,
        file: FileId,
        top: Top,
        overrides: RunArguments,
    ) -> Result<Plan, Refusal> {
        let source = sources.file(file);
        let defaults =
            directive::arguments(&source, &top).map_err(|it| Refusal::Problems(vec![*it]))?;
        let caller_shapes_design =
            overrides.architecture().is_some() || !overrides.generics.is_empty();
        let arguments = overrides.or(defaults);
        match sources.snapshot.design(top.unit, arguments.architecture(), &arguments.generics) {
            Ok(design) => Ok(Plan { top, source, arguments, design }),
            Err(DesignError::Cancelled) => Err(Refusal::Cancelled),
            Err(DesignError::Diagnostics(errors)) => {
                Err(Refusal::Problems(sources.problems(errors)))
            }
            Err(DesignError::Request(why)) if caller_shapes_design || top.directive.is_none() => {
                Err(Refusal::Usage(why))
            }
            Err(DesignError::Request(why)) => {
                Err(Refusal::Problems(vec![directive::refusal(&source, &top, why)]))
            }
        }
    }
}

/// The tops of `file` that have something to run.
pub(crate) fn runnable_tops(snapshot: &Snapshot, file: FileId) -> Result<Vec<Top>, Cancelled> {
    let mut tops = snapshot.tops(file)?;
    tops.retain(|top| top.is_configuration || !top.architectures.is_empty());
    Ok(tops)
}
