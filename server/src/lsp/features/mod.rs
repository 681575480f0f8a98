//! The answers to requests, one file each. A feature is a function of a [`View`]: it changes
//! nothing, and passes on [`amsel_analysis::Cancelled`] when an edit overtakes it.

mod code_actions;
mod code_lenses;
mod inlay_hints;

use std::ops::Range;
use std::sync::Arc;

use amsel_analysis::{FileId, Snapshot, TextRange, Top};
use tower_lsp::lsp_types::{self as lsp, Url};

pub(super) use self::code_actions::code_actions;
pub(super) use self::code_lenses::code_lenses;
pub(super) use self::inlay_hints::inlay_hints;
use super::client::{Abilities, Preferences};
use super::previews::Preview;
use super::{convert, document};
use crate::problem::Source;

/// An open document and its project, as they were when a request arrived.
pub(super) struct View {
    pub(super) snapshot: Snapshot,
    pub(super) file: FileId,
    pub(super) uri: Url,
    pub(super) source: Arc<Source>,
    pub(super) line_end: &'static str,
    pub(super) abilities: Abilities,
    pub(super) preferences: Preferences,
    /// The tops of this file that are running.
    pub(super) running: Vec<String>,
    pub(super) previews: Vec<Arc<Preview>>,
}

impl View {
    fn offsets(&self, range: lsp::Range) -> Range<usize> {
        let offset = |at| document::offset(&self.source.text, at, self.abilities.counts_bytes);
        offset(range.start)..offset(range.end)
    }

    fn position(&self, offset: usize) -> lsp::Position {
        convert::position(&self.source, offset, self.abilities.wide_encoding())
    }

    fn range(&self, range: TextRange) -> lsp::Range {
        convert::range(&self.source, &range.into(), self.abilities.wide_encoding())
    }

    /// The last preview of a top of this file.
    fn preview_of(&self, top: &Top) -> Option<&Preview> {
        self.previews.iter().map(|it| &**it).find(|Preview { subject, .. }| {
            subject.top == top.name && subject.name.file.path == self.source.path
        })
    }

    /// An edit of this document, in its own line endings.
    fn edit(&self, range: &Range<usize>, text: &str) -> lsp::WorkspaceEdit {
        let range = convert::range(&self.source, range, self.abilities.wide_encoding());
        let edit = lsp::TextEdit::new(range, text.replace('\n', self.line_end));
        lsp::WorkspaceEdit::new([(self.uri.clone(), vec![edit])].into())
    }
}

/// Whether two ranges overlap or touch.
fn meet(a: &Range<usize>, b: &Range<usize>) -> bool {
    a.start <= b.end && b.start <= a.end
}
