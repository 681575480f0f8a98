//! The preview that every editor gets: a sparkline after each simulated object's declaration, and
//! after each top's name how its run went.

use std::collections::BTreeMap;
use std::ops::Range;

use amsel_analysis::Cancelled;
use amsel_syntax::{Standard, SyntaxKind, SyntaxNode, TextSize};
use tower_lsp::lsp_types::{self as lsp, InlayHint, InlayHintLabel, InlayHintTooltip};

use super::{View, meet};
use crate::lsp::drift::Drift;
use crate::preview::Remark;
use crate::problem::Place;

pub(in crate::lsp) fn inlay_hints(
    view: &View,
    range: lsp::Range,
) -> Result<Vec<InlayHint>, Cancelled> {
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
    for preview in view.previews.iter().filter(|_| view.preferences.hints.sparklines) {
        if let Some(name) = follow(&preview.subject.name) {
            hints.push((
                line_end(&view.source.text, name.end),
                preview.summary.clone(),
                preview.failure.clone(),
            ));
        }
        for Remark { declaration, name, text } in &preview.sparklines {
            let Some(declared) = follow(declaration) else { continue };
            let (top, lines) =
                objects.entry(declared.start).or_insert((&preview.subject.top, Vec::new()));
            if *top == preview.subject.top {
                lines.push((declared, name, text));
            }
        }
    }
    if !objects.is_empty() {
        let tree = amsel_syntax::parse(&view.source.text, Standard::default()).syntax();
        let lines =
            objects.values().flat_map(|(top, lines)| lines.iter().map(move |line| (top, line)));
        let placed: Vec<_> =
            lines.map(|(top, line)| (declaration_end(&tree, &line.0), top, line)).collect();
        for sharing in placed.chunk_by(|a, b| a.0 == b.0) {
            for (end, top, (declared, name, text)) in sharing {
                let is_plain = sharing.len() == 1
                    && view.source.text[declared.clone()].eq_ignore_ascii_case(name);
                let label = if is_plain { (*text).clone() } else { format!("{name} {text}") };
                hints.push((*end, label, Some(format!("{name} in the preview of {top}"))));
            }
        }
    }
    let wanted = view.offsets(range);
    hints.retain(|(offset, ..)| meet(&wanted, &(*offset..*offset)));
    hints.sort_by_key(|(offset, ..)| *offset);
    let hint = |(offset, label, tooltip): (usize, String, Option<String>)| InlayHint {
        position: view.position(offset),
        label: InlayHintLabel::String(label.replace(char::is_control, " ")),
        tooltip: tooltip.map(InlayHintTooltip::String),
        padding_left: Some(true),
        padding_right: None,
        kind: None,
        text_edits: None,
        data: None,
    };
    Ok(hints.into_iter().map(hint).collect())
}

fn line_end(text: &str, offset: usize) -> usize {
    text[offset..].find('\n').map_or(text.len(), |length| offset + length)
}

/// The end of the declaration of `name`, or of the name alone while that is half typed.
fn declaration_end(tree: &SyntaxNode, name: &Range<usize>) -> usize {
    use SyntaxKind::{BranchQuantityDeclaration, InterfaceObject, ObjectDeclaration};
    let token = tree.token_at_offset(TextSize::new(name.start as u32)).right_biased();
    let mut ancestors = token.into_iter().flat_map(|token| token.parent_ancestors());
    let declaration = ancestors.find(|it| {
        matches!(it.kind(), ObjectDeclaration | BranchQuantityDeclaration | InterfaceObject)
    });
    declaration.map_or(name.end, |declaration| declaration.text_range().end().into())
}
