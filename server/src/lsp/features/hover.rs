//! A declaration with its facts and comments, and what the last previews found out about it.

use std::ops::Range;

use amsel_analysis::ide::Hover;
use amsel_analysis::{Cancelled, Span};
use tower_lsp::lsp_types::{self as lsp, HoverContents, MarkupContent};

use super::markup::Markup;
use super::{View, insights};
use crate::lsp::drift::Drift;

const MOST_VALUES: usize = 8;

pub(in crate::lsp) fn hover(
    view: &View,
    position: lsp::Position,
) -> Result<Option<lsp::Hover>, Cancelled> {
    let (offset, is_markdown) = (view.offset(position), view.abilities.markdown.in_hovers);
    let wire_view = insights::view_at(view, offset.into());
    let (range, contents) = match (view.snapshot.hover(view.file, offset)?, wire_view) {
        (Some(mut hover), wire_view) => {
            if let Some(declaration) = hover.declaration {
                hover.facts.extend(
                    insights::of_declaration(view, declaration).iter().flat_map(|it| it.lines()),
                );
                hover.facts.extend(quiescent_values(view, declaration));
            }
            hover.facts.extend(wire_view.iter().flat_map(|it| it.lines()));
            (hover.range.into(), render(&hover, is_markdown))
        }
        (None, Some(it)) => {
            let markup = Markup::new(is_markdown).vhdl(&view.source.text[it.range.clone()]);
            (it.range.clone(), markup.lines(&it.lines()).finish())
        }
        (None, None) => return Ok(None),
    };
    Ok(Some(lsp::Hover {
        contents: HoverContents::Markup(contents),
        range: Some(view.range(range)),
    }))
}

pub(super) fn render(hover: &Hover, is_markdown: bool) -> MarkupContent {
    let markup = Markup::new(is_markdown).name(&hover.container).vhdl(&hover.signature);
    markup.lines(&hover.facts).prose(&hover.documentation).finish()
}

fn quiescent_values(view: &View, declaration: Span) -> Vec<String> {
    let source = view.source(declaration.file);
    let mut drift = Drift::to(source.clone());
    let mut lines = Vec::new();
    for preview in &view.previews {
        for value in
            preview.quiescent_values.iter().filter(|it| it.declaration.file.path == source.path)
        {
            if drift
                .follow(&value.declaration)
                .is_some_and(|it| it.range == Range::from(declaration.range))
            {
                lines.push(format!(
                    "Quiescent: `{}` = {} in `{}`",
                    value.name, value.text, preview.subject.top
                ));
            }
        }
    }
    lines.truncate(MOST_VALUES);
    lines
}
