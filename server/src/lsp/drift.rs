//! Follows places from the text that a preview ran on to the text as it is now. Comparing the two
//! texts, and not replaying edits, also brings a place back after an undo.

use std::ops::Range;
use std::sync::Arc;
use std::time::{Duration, Instant};

use similar::{Algorithm, DiffOp};

use crate::problem::{Place, Source};

const PATIENCE: Duration = Duration::from_millis(50);

/// Carries places in earlier versions of a file over to one later version.
pub(super) struct Drift {
    now: Arc<Source>,
    /// For each earlier version, the stretches of it that survive, and where they now start.
    known: Vec<(Arc<str>, Vec<Stretch>)>,
}

type Stretch = (Range<usize>, usize);

impl Drift {
    pub(super) fn to(now: Arc<Source>) -> Drift {
        Drift { now, known: Vec::new() }
    }

    /// Where `place` is now, unless one of its ends was edited. Places in other files stay put.
    pub(super) fn follow(&mut self, place: &Place) -> Option<Place> {
        if place.file.path != self.now.path {
            return Some(place.clone());
        }
        let then = &place.file.text;
        let index =
            self.known.iter().position(|(text, _)| Arc::ptr_eq(text, then)).unwrap_or_else(|| {
                self.known.push((then.clone(), survivors(then, &self.now.text)));
                self.known.len() - 1
            });
        let stretches = &self.known[index].1;
        let moved = |at: usize| {
            let (old, start) =
                stretches.get(stretches.partition_point(|(old, _)| old.end <= at))?;
            Some(start + at.checked_sub(old.start)?)
        };
        let start = moved(place.range.start)?;
        let end = if place.range.is_empty() { start } else { moved(place.range.end - 1)? + 1 };
        Some(Place { file: self.now.clone(), range: start..end })
    }
}

/// Words, and single other characters.
fn pieces(text: &str) -> (Vec<&[u8]>, Vec<usize>) {
    let in_word = |byte: &u8| byte.is_ascii_alphanumeric() || *byte == b'_' || !byte.is_ascii();
    let pieces: Vec<&[u8]> =
        text.as_bytes().chunk_by(|a, b| in_word(a) && in_word(b) || a == b).collect();
    let ends = pieces.iter().scan(0, |end, piece| {
        *end += piece.len();
        Some(*end)
    });
    let starts = [0].into_iter().chain(ends).collect();
    (pieces, starts)
}

fn survivors(then: &str, now: &str) -> Vec<Stretch> {
    if then == now {
        return vec![(0..then.len(), 0)];
    }
    let ((old, old_starts), (new, new_starts)) = (pieces(then), pieces(now));
    let deadline = Some(Instant::now() + PATIENCE);
    let operations = similar::capture_diff_slices_deadline(Algorithm::Myers, &old, &new, deadline);
    let stretch = |operation| match operation {
        DiffOp::Equal { old_index, new_index, len } => {
            Some((old_starts[old_index]..old_starts[old_index + len], new_starts[new_index]))
        }
        _ => None,
    };
    operations.into_iter().filter_map(stretch).collect()
}
