//! Quick fixes, and the action that turns a chosen stop time into a directive.

use std::ops::Range;

use amsel_analysis::{Cancelled, Top};
use amsel_sim::Time;
use tower_lsp::lsp_types::{
    self as lsp, CodeAction, CodeActionContext, CodeActionKind, CodeActionResponse,
};

use super::{View, meet};
use crate::lsp::convert;
use crate::problem::Sources;
use crate::project;

pub(in crate::lsp) fn code_actions(
    view: &View,
    range: lsp::Range,
    context: &CodeActionContext,
) -> Result<CodeActionResponse, Cancelled> {
    let selection = view.offsets(range);
    let mut actions = quick_fixes(view, &selection, context)?;
    actions.extend(directives(view, &selection)?);
    if let Some(only) = &context.only {
        let is_wanted =
            |kind: &CodeActionKind| only.iter().any(|it| kind.as_str().starts_with(it.as_str()));
        actions.retain(|action| action.kind.as_ref().is_some_and(is_wanted));
    }
    Ok(actions.into_iter().map(Into::into).collect())
}

fn quick_fixes(
    view: &View,
    selection: &Range<usize>,
    context: &CodeActionContext,
) -> Result<Vec<CodeAction>, Cancelled> {
    // Neovim asks at the cursor, with the diagnostics of its whole line.
    let asked: Vec<_> = context.diagnostics.iter().map(|it| view.offsets(it.range)).collect();
    let mut actions = Vec::new();
    for problem in project::check(&mut Sources::new(&view.snapshot), &[view.file])?.concat() {
        if !meet(&problem.place.range, selection) && !asked.contains(&problem.place.range) {
            continue;
        }
        let diagnostic = convert::diagnostic(&problem, view.abilities.wide_encoding(), |_| None);
        actions.extend(problem.fixes.iter().map(|fix| CodeAction {
            title: fix.title.clone(),
            kind: Some(CodeActionKind::QUICKFIX),
            diagnostics: Some(vec![diagnostic.clone()]),
            edit: Some(view.edit(&fix.range, &fix.replacement)),
            is_preferred: Some(problem.fixes.len() == 1),
            ..Default::default()
        }));
    }
    Ok(actions)
}

fn directives(view: &View, selection: &Range<usize>) -> Result<Vec<CodeAction>, Cancelled> {
    let action = |top: Top| {
        let preview = view.preview_of(&top)?;
        let stop = preview.chosen_stop.filter(|_| meet(&top.range.into(), selection))?;
        let (at, text) = insertion(&view.source.text, &top, stop)?;
        Some(CodeAction {
            title: format!("Write the preview directive `--stop {stop}`"),
            kind: Some(CodeActionKind::REFACTOR_REWRITE),
            edit: Some(view.edit(&(at..at), &text)),
            ..Default::default()
        })
    };
    Ok(view.snapshot.tops(view.file)?.into_iter().filter_map(action).collect())
}

/// What to insert where, so that the directive of `top` holds `stop`.
fn insertion(text: &str, top: &Top, stop: Time) -> Option<(usize, String)> {
    if let Some(directive) = &top.directive {
        let lacks_stop = directive.text.starts_with("sim") && !directive.text.contains("--stop");
        return lacks_stop.then(|| {
            (usize::from(directive.range.start()) + "sim".len(), format!(" --stop {stop}"))
        });
    }
    let start = usize::from(top.range.start());
    let before = text[..start].rsplit('\n').next().unwrap_or_default();
    Some(match before.trim() {
        "" => (start, format!("-- amsel: sim --stop {stop}\n{before}")),
        _ => (start, format!("\n-- amsel: sim --stop {stop}\n")),
    })
}
