//! Lines up the colons, arrows and the like of neighbouring declarations and associations.

use super::indentation::lines_up_with_bracket;
use super::words::Words;
use crate::SyntaxKind::{self, *};
use crate::SyntaxNode;

/// A row that would need more padding than this starts a new table.
const MOST_PADDING: usize = 32;

/// Something that rows may line up.
#[derive(Clone, Copy)]
enum Column {
    Always(&'static [SyntaxKind]),
    /// Lined up only where the author has padded one.
    IfPadded(&'static [SyntaxKind]),
    /// What follows a port's mode, if the author has padded one.
    AfterMode,
}

#[derive(Clone, Copy, PartialEq)]
enum Table {
    Objects,
    Types,
    Branches,
    Associations,
    Alternatives,
    Assignments,
    Instances,
}

impl Table {
    fn of(row: &SyntaxNode) -> Option<Table> {
        Some(match row.kind() {
            ObjectDeclaration | InterfaceObject | ElementDeclaration | AliasDeclaration => {
                Table::Objects
            }
            TypeDeclaration
            | SubtypeDeclaration
            | NatureDeclaration
            | SubnatureDeclaration
            | DimensionDeclaration
            | UnitDeclaration
            | AttributeSpecification
            | PhysicalUnit => Table::Types,
            BranchQuantityDeclaration => Table::Branches,
            Association | ElementAssociation => Table::Associations,
            CaseAlternative | SimultaneousAlternative => Table::Alternatives,
            SignalAssignment | VariableAssignment | SimpleSimultaneous => Table::Assignments,
            Instantiation => Table::Instances,
            _ => return None,
        })
    }

    fn columns(self) -> &'static [Column] {
        use Column::*;
        match self {
            Table::Objects => &[Always(&[Colon]), AfterMode, IfPadded(&[ColonEq, IsKw])],
            Table::Types => &[IfPadded(&[Colon]), IfPadded(&[IsKw, Eq])],
            Table::Branches => &[IfPadded(&[AcrossKw]), IfPadded(&[ThroughKw])],
            Table::Associations => &[Always(&[Arrow])],
            Table::Alternatives => &[Always(&[Arrow])],
            Table::Assignments => &[IfPadded(&[LessEq, ColonEq, EqEq])],
            Table::Instances => {
                &[IfPadded(&[Colon]), IfPadded(&[GenericMap]), IfPadded(&[PortMap])]
            }
        }
    }
}

pub(super) fn align(words: &mut Words, root: &SyntaxNode) {
    // Inner tables first: their padding adds to the width of the outer ones' cells.
    for event in root.preorder() {
        let rowan::WalkEvent::Leave(parent) = event else { continue };
        let mut rows: Vec<SyntaxNode> = Vec::new();
        for node in parent.children() {
            let is_row = Table::of(&node).is_some() && has_own_line(words, &node);
            if !is_row || rows.last().is_some_and(|last| !continues(words, last, &node)) {
                align_table(words, &std::mem::take(&mut rows));
            }
            rows.extend(is_row.then_some(node));
        }
        align_table(words, &rows);
    }
}

fn has_own_line(words: &Words, row: &SyntaxNode) -> bool {
    let first = &words[words.first_of(row)];
    let is_first_in_list = || {
        row.prev_sibling().is_none()
            && row.parent().is_some_and(|list| lines_up_with_bracket(&list))
    };
    let shares_line = row.next_sibling().is_some_and(|next| {
        next.kind() == row.kind() && words[words.first_of(&next)].leader == first.leader
    });
    let is_one_liner = || {
        let arrow = words.child_of(row, &[Arrow]);
        !words.spans_lines(row) && arrow.is_some_and(|it| it != words.last_of(row))
    };
    !first.is_frozen
        && (first.starts_line || is_first_in_list())
        && !shares_line
        && (Table::of(row) != Some(Table::Alternatives) || is_one_liner())
}

/// Comments may stand between the rows of a table, but blank lines may not.
fn continues(words: &Words, above: &SyntaxNode, row: &SyntaxNode) -> bool {
    let between = &words[words.last_of(above) + 1..=words.first_of(row)];
    Table::of(above) == Table::of(row)
        && !words.spans_lines(above)
        && !between.iter().any(|it| it.follows_blank_line())
}

fn align_table(words: &mut Words, rows: &[SyntaxNode]) {
    let [first, _, ..] = rows else { return };
    for &column in Table::of(first).map_or(&[][..], Table::columns) {
        let cells: Vec<Cell> = rows.iter().filter_map(|row| cell(words, row, column)).collect();
        let widths: Vec<usize> = cells.iter().map(|it| it.offset).collect();
        let mut rest = &cells[..];
        while !rest.is_empty() {
            let length = similar_widths(&widths[cells.len() - rest.len()..], MOST_PADDING);
            let run;
            (run, rest) = rest.split_at(length);
            let is_padded = run.iter().any(|it| words[it.word].written_spaces > 1);
            if is_padded || matches!(column, Column::Always(_)) {
                let widest = run.iter().map(|it| it.offset).max().unwrap_or(0);
                run.iter().for_each(|it| words[it.word].spaces += widest - it.offset);
            }
        }
    }
}

/// How many of the first widths lie within `spread` of each other.
pub(super) fn similar_widths(widths: &[usize], spread: usize) -> usize {
    let (mut least, mut most) = (usize::MAX, 0);
    let fits = |width: &&usize| {
        (least, most) = (least.min(**width), most.max(**width));
        most - least <= spread
    };
    widths.iter().take_while(fits).count()
}

struct Cell {
    word: usize,
    /// From the start of the row.
    offset: usize,
}

fn cell(words: &Words, row: &SyntaxNode, column: Column) -> Option<Cell> {
    let word = match column {
        Column::Always(kinds) | Column::IfPadded(kinds) => {
            words.child_of(row, kinds).or_else(|| {
                let mut parts =
                    row.children().filter(|it| matches!(it.kind(), Label | BranchAspect));
                parts.find_map(|part| words.child_of(&part, kinds))
            })?
        }
        Column::AfterMode => words.child_of(row, &[InKw, OutKw, InoutKw, BufferKw, LinkageKw])? + 1,
    };
    let first = words.first_of(row);
    let is_on_first_line = words[word].written_line == words[first].written_line;
    if !is_on_first_line || words[first..=word].iter().any(|it| it.is_frozen || !it.is_code()) {
        return None;
    }
    let offset = (first..word).map(|it| words[it].width() + words[it + 1].spaces).sum();
    Some(Cell { word, offset })
}
