//! Changes to source text, kept apart from it so that one unit can be written in several ways.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use amsel_analysis::{FileId, Span, TextRange};
use amsel_syntax::TextSize;

/// Insertions come first at each offset, then the longest replacement.
type Key = (FileId, TextSize, bool, Reverse<TextSize>);

/// A replacement hides the edits within its range.
#[derive(Clone, Default)]
pub(super) struct Edits(BTreeMap<Key, String>);

impl Edits {
    pub(super) fn replace(&mut self, Span { file, range }: Span, text: impl Into<String>) {
        self.0.insert((file, range.start(), true, Reverse(range.end())), text.into());
    }

    /// The text goes after what was inserted there before.
    pub(super) fn insert(&mut self, file: FileId, at: TextSize, text: &str) {
        self.0.entry((file, at, false, Reverse(at))).or_default().push_str(text);
    }

    fn within(&self, Span { file, range }: Span) -> impl Iterator<Item = (&Key, &String)> {
        let bound = |at| (file, at, false, Reverse(at));
        let starting_inside = self.0.range(bound(range.start())..=bound(range.end()));
        starting_inside.filter(move |((.., Reverse(end)), _)| *end <= range.end())
    }

    /// Adds those of `other` that lie in `span`.
    pub(super) fn copy(&mut self, other: &Edits, span: Span) {
        self.0.extend(other.within(span).map(|(key, text)| (*key, text.clone())));
    }

    pub(super) fn clear(&mut self, span: Span) {
        for key in Vec::from_iter(self.within(span).map(|(key, _)| *key)) {
            self.0.remove(&key);
        }
    }

    /// The edited text of `span`, given that of its whole file.
    pub(super) fn apply(&self, source: &str, span: Span) -> String {
        let (mut text, mut done) = (String::new(), span.range.start());
        for (&(_, start, _, Reverse(end)), replacement) in self.within(span) {
            if start >= done {
                text += &source[TextRange::new(done, start)];
                text += replacement;
                done = end;
            }
        }
        text + &source[TextRange::new(done, span.range.end())]
    }
}
