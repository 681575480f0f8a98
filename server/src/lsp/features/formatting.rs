//! Formatting, as edits of only the lines that change, so that cursors and folds stay put.

use amsel_syntax::Indentation;
use tower_lsp::lsp_types::{FormattingOptions, Range, TextEdit};

use super::View;

/// None for a text with syntax errors, and for a bundled one.
pub(in crate::lsp) fn formatting(
    view: &View,
    options: &FormattingOptions,
    within: Option<Range>,
) -> Option<Vec<TextEdit>> {
    let indentation = match options.insert_spaces {
        true => Indentation::Spaces(options.tab_size.clamp(1, 16) as u8),
        false => Indentation::Tab,
    };
    let text = Some(&*view.source.text).filter(|_| !view.source.is_bundled())?;
    let formatted =
        amsel_syntax::format_within(text, view.revision, indentation, view.nesting_limit).ok()?;
    let mut edits = changed_lines(text, &formatted)
        .into_iter()
        .map(|(range, text)| view.text_edit(range, text))
        .collect::<Vec<_>>();
    if let Some(Range { start, end }) = within {
        let last = end.line - u32::from(end.character == 0 && end.line > start.line);
        edits.retain(|edit| (start.line..=last).contains(&edit.range.start.line));
    }
    Some(edits)
}

/// The formatter keeps every line that has text, so those pair up. Each edit is of one such line
/// or of the blank lines before it.
fn changed_lines<'a>(old: &str, new: &'a str) -> Vec<(std::ops::Range<usize>, &'a str)> {
    let pieces = |text: &str| {
        let (mut pieces, mut gap, mut at) = (Vec::new(), 0, 0);
        for line in text.split_inclusive('\n') {
            if !line.trim().is_empty() {
                pieces.extend([gap..at, at..at + line.len()]);
                gap = at + line.len();
            }
            at += line.len();
        }
        pieces.push(gap..at);
        pieces
    };
    let (before, after) = (pieces(old), pieces(new));
    if before.len() != after.len() {
        return vec![(0..old.len(), new)];
    }
    let pairs =
        before.into_iter().zip(after).map(|(range, replacement)| (range, &new[replacement]));
    pairs.filter(|(range, text)| old[range.clone()] != **text).collect()
}
