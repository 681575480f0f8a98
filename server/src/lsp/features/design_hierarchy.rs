//! The trees of `amsel/designHierarchy`.

use amsel_analysis::ide::{DesignNode, SymbolKind};
use amsel_analysis::{Cancelled, FileId, UnitId};
use serde_json::{Value, json};

use super::{ProjectView, View};
use crate::simulation::arguments::TopName;
use crate::simulation::runnable_tops;

/// Those of one file, or with none those of all the projects' tops.
pub(in crate::lsp) fn design_hierarchy(
    view: Option<&View>,
    projects: &[ProjectView],
    top: Option<&TopName>,
) -> Result<Vec<Value>, Cancelled> {
    let mut trees = Vec::new();
    if let Some(view) = view {
        trees = of_file(view, view.file, top, true)?;
    }
    for project in projects {
        for file in project.snapshot.files() {
            let mut more = of_file(project, file, top, false)?;
            more.retain(|tree| trees.iter().all(|other| other["location"] != tree["location"]));
            trees.extend(more);
        }
    }
    Ok(trees)
}

fn of_file(
    project: &ProjectView,
    file: FileId,
    named: Option<&TopName>,
    or_entities: bool,
) -> Result<Vec<Value>, Cancelled> {
    let snapshot = &project.snapshot;
    let tops = Vec::from_iter(runnable_tops(snapshot, file)?.iter().map(|top| top.unit));
    let architecture = named.and_then(|it| it.architecture.as_deref());
    let roots: Vec<UnitId> = match named {
        Some(named) => {
            Vec::from_iter(snapshot.find_top(&named.name, architecture, &[file])?.map(|it| it.unit))
        }
        None if tops.is_empty() && or_entities => snapshot.units(file)?,
        None => tops.clone(),
    };
    let mut trees = Vec::new();
    for root in roots {
        let kind = if tops.contains(&root) { "top" } else { "entity" };
        trees.extend(snapshot.hierarchy(root, architecture)?.map(|it| node(project, it, kind)));
    }
    Ok(trees)
}

fn node(project: &ProjectView, of: DesignNode, kind: &str) -> Value {
    let child = |child: DesignNode| {
        let kind = match child.kind {
            SymbolKind::Block => "block",
            SymbolKind::Generate => "generate",
            SymbolKind::Process => "process",
            _ => "instance",
        };
        node(project, child, kind)
    };
    let mut json = json!({
        "kind": kind,
        "name": of.name,
        "path": of.path,
        "detail": of.detail,
        "location": project.location(of.span),
        "target": of.target.and_then(|it| project.location(it)),
    });
    json["children"] = of.children.into_iter().map(child).collect();
    json
}
