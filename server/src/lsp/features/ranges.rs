//! Folding and selection ranges.

use amsel_analysis::Cancelled;
use amsel_analysis::ide::{Fold, FoldKind};
use tower_lsp::lsp_types::{FoldingRange, FoldingRangeKind, Position, Range, SelectionRange};

use super::View;

pub(in crate::lsp) fn folding_ranges(view: &View) -> Result<Vec<FoldingRange>, Cancelled> {
    let range = |Fold { range, kind }| FoldingRange {
        start_line: view.position(range.start()).line,
        end_line: view.position(range.end()).line,
        kind: match kind {
            FoldKind::Code => None,
            FoldKind::Comments => Some(FoldingRangeKind::Comment),
            FoldKind::ContextClause => Some(FoldingRangeKind::Imports),
        },
        ..Default::default()
    };
    Ok(view.snapshot.folds(view.file)?.into_iter().map(range).collect())
}

pub(in crate::lsp) fn selection_ranges(
    view: &View,
    positions: &[Position],
) -> Result<Vec<SelectionRange>, Cancelled> {
    /// Each is nested in the next, and a client's JSON reader has its limits.
    const MOST: usize = 100;
    let around = |&position: &Position| {
        let ranges = view.snapshot.selections(view.file, view.offset(position))?;
        let nested =
            ranges.into_iter().take(MOST).rfold(None, |parent: Option<SelectionRange>, range| {
                Some(SelectionRange { range: view.range(range), parent: parent.map(Box::new) })
            });
        Ok(nested.unwrap_or(SelectionRange { range: Range::new(position, position), parent: None }))
    };
    positions.iter().map(around).collect()
}
