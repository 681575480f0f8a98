//! Reads the file back as a user would, so that what could not be expressed is an error here and
//! not in another tool.

use std::path::Path;

use amsel_analysis::{
    Database, DesignError, Diagnostic, Limits, Revision, Settings, Severity, TextRange,
};
use amsel_sim::{Options, Simulation};
use amsel_syntax::SyntaxKind::{DimensionKw, UnitKw};
use amsel_syntax::{SyntaxElement, SyntaxToken};

use super::output::File;
use super::plainness::is_wire_token;
use super::{Outcome, unsupported};
use crate::simulation::transcript::Transcript;

fn is_extension(token: &SyntaxToken) -> bool {
    is_wire_token(token) || matches!(token.kind(), DimensionKw | UnitKw)
}

pub(super) fn check(file: &File, top: &str, revision: Revision, options: &Options) -> Outcome<()> {
    let Some((range, why)) = first_fault(&file.text, top, revision, options) else { return Ok(()) };
    let offset = usize::from(range.start()).min(file.text.len());
    let unit = file.origins.partition_point(|it| it.0 <= offset).saturating_sub(1);
    let start = file.text[..offset].rfind('\n').map_or(0, |it| it + 1);
    let line = file.text[start..].lines().next().unwrap_or_default().trim();
    unsupported(file.origins[unit].1, "this unit").map_err(|mut error: Box<Diagnostic>| {
        error.help = Some(format!("it would have the line\n  {line}\nwhere {why}"));
        error
    })
}

fn first_fault(
    text: &str,
    top: &str,
    revision: Revision,
    options: &Options,
) -> Option<(TextRange, String)> {
    let root = super::units::parse(text, revision);
    let mut tokens = root.descendants_with_tokens().filter_map(SyntaxElement::into_token);
    if let Some(token) = tokens.find(is_extension) {
        return Some((token.text_range(), format!("`{token}` is left over")));
    }
    let mut database = Database::new();
    database.set_settings(Settings { revision, limits: Limits::HIGHEST, ..Settings::default() });
    let file = database.set_file(Path::new("/lowered.vhd"), text.into(), &[]);
    let snapshot = database.snapshot();
    let first_error = |diagnostics: Vec<Diagnostic>| {
        let error = diagnostics.into_iter().find(|it| it.severity == Severity::Error)?;
        Some((
            if error.span.file == file { error.span.range } else { TextRange::default() },
            error.message,
        ))
    };
    if let Some(fault) = first_error(snapshot.diagnostics(file).ok()?) {
        return Some(fault);
    }
    let Some(top) = snapshot.find_top(top, None, &[file]).ok()? else {
        return Some((TextRange::default(), "the top is lost".into()));
    };
    match snapshot.design(top.unit, None, &[]) {
        Ok(design) => first_error(
            Simulation::elaborate(&design, options, &mut Transcript::default()).err()?.diagnostics,
        ),
        Err(DesignError::Diagnostics(errors)) => first_error(errors),
        Err(DesignError::Request(why)) => Some((top.name_range, why)),
        Err(DesignError::Cancelled) => None,
    }
}
