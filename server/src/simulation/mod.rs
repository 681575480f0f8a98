//! From a top and its options to what the engine needs. `amsel sim`, `amsel check --elaborate`
//! and previews all come this way.

pub(crate) mod arguments;
pub(crate) mod assertions;
pub(crate) mod directive;
pub(crate) mod time;

use std::sync::Arc;

use amsel_analysis::{Cancelled, Design, DesignError, FileId, Top};
use amsel_sim::{Status, UnknownProbe};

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
pub(crate) fn runnable_tops(sources: &Sources, file: FileId) -> Result<Vec<Top>, Cancelled> {
    let mut tops = sources.snapshot.tops(file)?;
    tops.retain(|top| top.is_configuration || !top.architectures.is_empty());
    Ok(tops)
}

pub(crate) fn describe_unknown_probe(unknown: &UnknownProbe, top: &Top) -> String {
    let suggestion = unknown.suggestion.as_ref().map(|name| format!("; did you mean `{name}`?"));
    let (name, pattern) = (&top.name, &unknown.pattern);
    format!("`{name}` has nothing to probe as `{pattern}`{}", suggestion.unwrap_or_default())
}

pub(crate) fn status_name(status: Status) -> &'static str {
    match status {
        Status::Done => "done",
        Status::Failed => "failed",
        Status::Cancelled => "cancelled",
    }
}
