//! The lenses above each top: to run or stop it, and to show its last result.

use amsel_analysis::Cancelled;
use serde_json::json;
use tower_lsp::lsp_types::{CodeLens, Command};

use super::View;
use crate::lsp::commands;
use crate::simulation::runnable_tops;

pub(in crate::lsp) fn code_lenses(view: &View) -> Result<Vec<CodeLens>, Cancelled> {
    let mut lenses = Vec::new();
    for top in runnable_tops(&view.snapshot, view.file)? {
        let mut add = |title: String, command: &str| {
            let arguments = Some(vec![json!({ "uri": view.uri, "top": top.name })]);
            let command = Some(Command::new(title, command.into(), arguments));
            lenses.push(CodeLens { range: view.range(top.name_range), command, data: None });
        };
        match view.running.contains(&top.name) {
            true => add("Stop".into(), commands::STOP),
            false => add("Run".into(), commands::SIMULATE),
        }
        if let Some(preview) = view.preview_of(&top) {
            let mut title = preview.summary.clone();
            title[..1].make_ascii_uppercase();
            match view.preferences.shows_previews {
                true => add(title, commands::SHOW_PREVIEW),
                false => add(title, commands::SHOW_LAST_PREVIEW),
            }
        }
    }
    Ok(lenses)
}
