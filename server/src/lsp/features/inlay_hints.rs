//! Inlay hints: what analysis infers, what elaboration settles, and the preview that every editor
//! gets: a sparkline after each simulated object's declaration, and after each top how its run went.

use std::cell::OnceCell;
use std::collections::BTreeMap;
use std::ops::Range;

use amsel_analysis::Cancelled;
use amsel_analysis::ide::Hint;
use amsel_syntax::{SyntaxKind, SyntaxNode, TextRange, TextSize};
use tower_lsp::lsp_types::{
    self as lsp, InlayHint, InlayHintKind, InlayHintLabel, InlayHintLabelPart, InlayHintTooltip,
};

use super::insights::{self, Findings};
use super::{View, meet};
use crate::lsp::drift::Drift;
use crate::preview::{Remark, Topic};
use crate::problem::Place;

pub(in crate::lsp) fn inlay_hints(
    view: &View,
    range: lsp::Range,
) -> Result<Vec<InlayHint>, Cancelled> {
    let (within, wanted) = (view.offsets(range), view.preferences.hints);
    let mut hints = Vec::new();
    if wanted.associations {
        hints.extend(
            view.snapshot
                .association_hints(view.file, within)?
                .into_iter()
                .map(|it| formal(view, it)),
        );
    }
    if wanted.units {
        let unit = |it: Hint| InlayHint {
            kind: Some(InlayHintKind::TYPE),
            ..remark(view, it.offset.into(), &it.label, Some("The inferred unit".into()))
        };
        hints.extend(view.snapshot.unit_hints(view.file, within)?.into_iter().map(unit));
    }
    let tree = OnceCell::new();
    let end_of = |name: &Range<usize>| {
        declaration_end(
            tree.get_or_init(|| {
                amsel_syntax::parse_within(&view.source.text, view.revision, view.nesting_limit)
                    .syntax()
            }),
            name,
        )
    };
    let mut found = insights::in_file(view, &view.source);
    found.retain(|it| match it.topic {
        Topic::Net => wanted.wires,
        Topic::Timestep => wanted.timesteps,
        Topic::View => false,
    });
    let mut labels = settled(view, &found, end_of);
    if wanted.sparklines {
        labels.extend(sparklines(view, end_of));
    }
    labels.retain(|(offset, ..)| meet(&within.into(), &(*offset..*offset)));
    hints.extend(
        labels.into_iter().map(|(offset, label, tooltip)| remark(view, offset, &label, tooltip)),
    );
    hints.sort_by_key(|hint| hint.position);
    Ok(hints)
}

fn remark(view: &View, offset: usize, label: &str, tooltip: Option<String>) -> InlayHint {
    InlayHint {
        position: view.position(offset),
        label: InlayHintLabel::String(label.replace(char::is_control, " ")),
        tooltip: tooltip.map(InlayHintTooltip::String),
        padding_left: Some(true),
        padding_right: None,
        kind: None,
        text_edits: None,
        data: None,
    }
}

fn formal(view: &View, Hint { offset, label, declaration }: Hint) -> InlayHint {
    let location = declaration.and_then(|it| view.location(it));
    InlayHint {
        label: vec![InlayHintLabelPart { value: label, location, ..Default::default() }].into(),
        kind: Some(InlayHintKind::PARAMETER),
        padding_left: None,
        padding_right: Some(true),
        ..remark(view, offset.into(), "", None)
    }
}

/// An offset, a text and a tooltip.
type Label = (usize, String, Option<String>);

/// One label for a declaration whose names all came out alike, and else one for each name.
fn settled(view: &View, found: &[Findings], end_of: impl Fn(&Range<usize>) -> usize) -> Vec<Label> {
    let placed = Vec::from_iter(found.iter().map(|it| (end_of(&it.range), it.label(), it)));
    let mut labels = Vec::new();
    for sharing in placed.chunk_by(|a, b| a.0 == b.0) {
        let is_uniform = sharing.iter().all(|it| it.1 == sharing[0].1);
        for (end, label, findings) in &sharing[..if is_uniform { 1 } else { sharing.len() }] {
            let name = &view.source.text[findings.range.clone()];
            let label = if is_uniform { label.clone() } else { format!("{name}: {label}") };
            labels.push((*end, label, Some(findings.lines().join("\n").replace('`', ""))));
        }
    }
    labels
}

fn sparklines(view: &View, end_of: impl Fn(&Range<usize>) -> usize) -> Vec<Label> {
    let mut drift = Drift::to(view.source.clone());
    let mut follow = |place: &Place| {
        (place.file.path == view.source.path)
            .then(|| drift.follow(place))
            .flatten()
            .map(|it| it.range)
    };
    let mut hints = Vec::new();
    // Where several tops show one object, the first has it.
    let mut objects: BTreeMap<usize, (&str, Vec<_>)> = BTreeMap::new();
    for preview in &view.previews {
        if let Some(name) = follow(&preview.subject.name) {
            hints.push((
                line_end(&view.source.text, name.end),
                preview.summary.clone(),
                preview.failure.clone(),
            ));
        }
        for remark in &preview.sparklines {
            let Some(declared) = follow(&remark.declaration) else { continue };
            let (top, lines) =
                objects.entry(declared.start).or_insert((&preview.subject.top, Vec::new()));
            if *top == preview.subject.top {
                lines.push((declared, remark));
            }
        }
    }
    let lines = objects.values().flat_map(|(top, lines)| lines.iter().map(move |line| (top, line)));
    let placed: Vec<_> = lines.map(|(top, line)| (end_of(&line.0), top, line)).collect();
    for sharing in placed.chunk_by(|a, b| a.0 == b.0) {
        for (end, top, (declared, Remark { name, text, brief, .. })) in sharing {
            let text = if sharing.len() == 1 { text } else { brief };
            let is_plain =
                sharing.len() == 1 && view.source.text[declared.clone()].eq_ignore_ascii_case(name);
            let label = if is_plain { text.clone() } else { format!("{name} {text}") };
            hints.push((*end, label, Some(format!("{name} in the preview of {top}"))));
        }
    }
    hints
}

fn line_end(text: &str, offset: usize) -> usize {
    text[offset..].find('\n').map_or(text.len(), |length| offset + length)
}

/// The end of the declaration of `name`, or of the name alone while that is half typed.
fn declaration_end(tree: &SyntaxNode, name: &Range<usize>) -> usize {
    use SyntaxKind::{BranchQuantityDeclaration, InterfaceObject, ObjectDeclaration};
    let [start, end] = [name.start, name.end].map(|at| TextSize::new(at as u32));
    let mut ancestors = tree.covering_element(TextRange::new(start, end)).ancestors();
    let declaration = ancestors.find(|it| {
        matches!(it.kind(), ObjectDeclaration | BranchQuantityDeclaration | InterfaceObject)
    });
    declaration.map_or(name.end, |declaration| declaration.text_range().end().into())
}
