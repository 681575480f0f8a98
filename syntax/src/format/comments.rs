//! Places comments: those after code line up, and the others go with the code below them.

use super::alignment::similar_widths;
use super::indentation::{is_alternative, is_branch};
use super::words::{Word, Words};
use crate::SyntaxKind::*;

/// The least space between code and its comment.
const GAP: usize = 2;
/// A comment that would need more padding than this starts a new column.
const MOST_PADDING: usize = 40;

pub(super) fn place(words: &mut Words, step: usize) {
    let is_trailing = |it: &Word| it.kind() == LineComment && !it.starts_line && !it.is_frozen;
    let trailing: Vec<usize> = (0..words.len()).filter(|&it| is_trailing(&words[it])).collect();
    indent_own_lines(words, step);
    let groups = trailing.chunk_by(|&above, &below| are_neighbours(words, above, below));
    for group in groups.map(<[usize]>::to_vec).collect::<Vec<_>>() {
        line_up(words, &group);
    }
    for index in trailing {
        continue_below(words, index);
    }
}

fn indent_own_lines(words: &mut Words, step: usize) {
    let mut code = None;
    for index in (0..words.len()).rev() {
        let word = &words[index];
        if word.is_code() {
            code = Some(index);
        } else if word.starts_line
            && !word.is_frozen
            && code.is_none_or(|it| words[it].leader != index)
        {
            (words[index].column, words[index].nesting) =
                code.map_or((0, 0), |it| above(word, &words[words[it].leader], step));
        }
    }
}

/// The column and nesting of a comment above the line that `code` starts.
fn above(comment: &Word, code: &Word, step: usize) -> (usize, usize) {
    // Code that is commented out, and rules across the page.
    if comment.written_column == 0 && code.written_column > 0 {
        return (0, 0);
    }
    let divides = code.kind() == BeginKw
        || matches!(code.kind(), ElsifKw | ElseKw) && is_branch(code.parent_kind())
        || code.kind() == WhenKw && is_alternative(code.parent_kind());
    let ends_body = matches!(code.kind(), EndKw | RParen)
        || divides && comment.written_column > code.written_column;
    let extra = if ends_body { step } else { 0 };
    (code.column + extra, code.nesting + extra)
}

/// Comments share a column on neighbouring lines, and wherever the author gave them one.
fn are_neighbours(words: &Words, above: usize, below: usize) -> bool {
    words[above].written_line + 1 == words[below].written_line
        || words[above].written_column == words[below].written_column
            && !words[above + 1..below].iter().any(Word::follows_blank_line)
}

fn line_up(words: &mut Words, comments: &[usize]) {
    let ends: Vec<usize> = comments.iter().map(|&it| words[it - 1].end_column()).collect();
    let mut start = 0;
    while start < ends.len() {
        let run = start..start + similar_widths(&ends[start..], MOST_PADDING);
        let column = ends[run.clone()].iter().max().map_or(0, |it| it + GAP);
        start = run.end;
        for it in run {
            let comment = &mut words[comments[it]];
            (comment.column, comment.spaces) = (column, column - ends[it]);
        }
    }
}

/// Lines of comment directly under a trailing one move with it.
fn continue_below(words: &mut Words, trailing: usize) {
    let Word { written_column, column, leader, .. } = words[trailing];
    let nesting = words[leader].nesting;
    let goes_on = |it: &&mut Word| {
        it.kind() == LineComment && it.written_column == written_column && !it.follows_blank_line()
    };
    for word in words[trailing + 1..].iter_mut().take_while(goes_on) {
        if word.column != column {
            (word.column, word.nesting) = (column, nesting);
        }
    }
}
