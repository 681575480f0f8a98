//! Quick fixes, the assists at the cursor, and the action that writes a preview directive.

use std::ops::Range;

use amsel_analysis::ide::{Assist, TextSize};
use amsel_analysis::{Cancelled, Top};
use amsel_sim::Time;
use tower_lsp::lsp_types::{
    self as lsp, CodeAction, CodeActionContext, CodeActionKind, CodeActionResponse,
};

use super::{View, meet};
use crate::lsp::convert;
use crate::problem::{Problem, Sources};
use crate::project;
use crate::simulation::runnable_tops;

/// For a top that no preview has chosen a time for: one millisecond, to be edited.
const USUAL_STOP: Time = Time::from_femtoseconds(1_000_000_000_000);

pub(in crate::lsp) fn code_actions(
    view: &View,
    range: lsp::Range,
    context: &CodeActionContext,
) -> Result<CodeActionResponse, Cancelled> {
    if view.source.is_bundled() {
        return Ok(Vec::new());
    }
    let selection = view.offsets(range).into();
    let asked: Vec<Range<usize>> =
        context.diagnostics.iter().map(|it| view.offsets(it.range).into()).collect();
    let mut problems = project::check(&mut Sources::new(&view.snapshot), &[view.file])?.concat();
    let line = |line, character| lsp::Position { line, character };
    let lines = view
        .offsets(lsp::Range::new(line(range.start.line, 0), line(range.end.line, u32::MAX)))
        .into();
    problems.retain(|it| it.place.file.path == view.source.path);
    problems.retain(|it| meet(&it.place.range, &lines) || asked.contains(&it.place.range));
    problems.sort_by_key(|it| !meet(&it.place.range, &selection));

    let mut actions =
        Vec::from_iter(problems.iter().flat_map(|problem| quick_fixes(view, problem)));
    let mut offsets = Vec::from_iter(problems.iter().map(|it| it.place.range.start).take(8));
    offsets.insert(0, selection.start);
    for offset in offsets {
        for assist in view.snapshot.assists(view.file, TextSize::new(offset as u32))? {
            let is_relevant = offset == selection.start || assist.mends.is_some();
            let action = of_assist(view, assist, &problems);
            if is_relevant && actions.iter().all(|other| other.edit != action.edit) {
                actions.push(action);
            }
        }
    }
    actions.extend(directives(view, &selection)?);
    if let Some(only) = &context.only {
        let is_under = |kind: &str, outer: &str| {
            outer.is_empty() || format!("{kind}.").starts_with(&format!("{outer}."))
        };
        let is_wanted =
            |kind: &CodeActionKind| only.iter().any(|it| is_under(kind.as_str(), it.as_str()));
        actions.retain(|action| action.kind.as_ref().is_some_and(is_wanted));
    }
    Ok(actions.into_iter().map(Into::into).collect())
}

fn diagnostic(view: &View, problem: &Problem) -> lsp::Diagnostic {
    convert::diagnostic(problem, view.abilities.wide_encoding(), |it| view.addresses.uri(it))
}

fn quick_fixes(view: &View, problem: &Problem) -> impl Iterator<Item = CodeAction> {
    problem.fixes.iter().map(move |fix| CodeAction {
        title: fix.title.clone(),
        kind: Some(CodeActionKind::QUICKFIX),
        diagnostics: Some(vec![diagnostic(view, problem)]),
        edit: Some(view.workspace_edit(vec![view.text_edit(fix.range.clone(), &fix.replacement)])),
        is_preferred: Some(problem.fixes.len() == 1),
        ..Default::default()
    })
}

fn of_assist(
    view: &View,
    Assist { title, mends, edits }: Assist,
    problems: &[Problem],
) -> CodeAction {
    let mended = problems.iter().filter(|it| Some(it.code.as_str()) == mends);
    let edits = edits.iter().map(|(range, text)| view.text_edit(*range, text));
    CodeAction {
        title,
        kind: Some(mends.map_or(CodeActionKind::REFACTOR_REWRITE, |_| CodeActionKind::QUICKFIX)),
        diagnostics: mends.map(|_| mended.map(|it| diagnostic(view, it)).collect()),
        edit: Some(view.workspace_edit(edits.collect())),
        ..Default::default()
    }
}

fn directives(view: &View, selection: &Range<usize>) -> Result<Vec<CodeAction>, Cancelled> {
    let action = |top: Top| {
        let chosen = view.preview_of(&top).and_then(|preview| preview.chosen_stop);
        let stop = chosen.or(top.directive.is_none().then_some(USUAL_STOP));
        let stop = stop.filter(|_| meet(&top.range.into(), selection))?;
        let (at, text) = insertion(&view.source.text, &top, stop)?;
        Some(CodeAction {
            title: format!("Write the preview directive `--stop {stop}`"),
            kind: Some(CodeActionKind::REFACTOR_REWRITE),
            edit: Some(view.workspace_edit(vec![view.text_edit(at..at, &text)])),
            ..Default::default()
        })
    };
    Ok(runnable_tops(&view.snapshot, view.file)?.into_iter().filter_map(action).collect())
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
