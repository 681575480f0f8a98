//! The state of the server as a request sees it, on a thread of its own.

use std::cell::RefCell;
use std::ops::{Deref, Range};
use std::sync::Arc;

use amsel_analysis::ide::TextSize;
use amsel_analysis::{FileId, Revision, Snapshot, Span, TextRange, Top};
use rustc_hash::FxHashMap;
use tower_lsp::lsp_types::{self as lsp, Url};

use crate::lsp::abilities::Abilities;
use crate::lsp::addresses::{self, Addresses};
use crate::lsp::convert;
use crate::lsp::document::{self, Document, path_of};
use crate::lsp::drift::Drift;
use crate::lsp::preferences::Preferences;
use crate::lsp::previews::Preview;
use crate::lsp::server::Server;
use crate::problem::{Place, Source};
use crate::project::Project;

/// A project as it was when a request arrived.
pub(in crate::lsp) struct ProjectView {
    pub(in crate::lsp) snapshot: Snapshot,
    pub(super) revision: Revision,
    pub(super) nesting_limit: u32,
    pub(super) abilities: Abilities,
    pub(super) addresses: Addresses,
    files: RefCell<FxHashMap<FileId, Addressed>>,
}

/// A file, with its URI once that was needed.
type Addressed = (Arc<Source>, Option<Url>);

/// One file of a project. It need not be open.
pub(in crate::lsp) struct View {
    pub(in crate::lsp) project: ProjectView,
    pub(super) file: FileId,
    pub(super) uri: Url,
    pub(in crate::lsp) source: Arc<Source>,
    line_end: &'static str,
    pub(super) preferences: Preferences,
    /// The tops of this file that are running.
    pub(super) running: Vec<String>,
    pub(super) previews: Vec<Arc<Preview>>,
    /// The previews, and the tops that were only elaborated.
    pub(super) elaborated: Vec<Arc<Preview>>,
}

impl Deref for View {
    type Target = ProjectView;

    fn deref(&self) -> &ProjectView {
        &self.project
    }
}

impl Server {
    fn project_view(&self, project: &Project) -> ProjectView {
        ProjectView {
            snapshot: project.snapshot(),
            revision: project.settings().revision,
            nesting_limit: project.survey.config.limits.nesting,
            abilities: self.abilities,
            addresses: self.addresses(),
            files: RefCell::default(),
        }
    }

    pub(in crate::lsp) fn project_views(&mut self) -> Vec<ProjectView> {
        self.catch_up_with_disk();
        self.workspace.projects.values().map(|project| self.project_view(project)).collect()
    }

    pub(in crate::lsp) fn view(&mut self, uri: &Url) -> Option<View> {
        self.catch_up_with_disk();
        let path = path_of(uri);
        let original = addresses::original_of(&path);
        let project = match original {
            Some(_) => self.workspace.latest_project(),
            None => self.workspace.visit(&path)?,
        };
        let project = self.project_view(&self.workspace.projects[&project]);
        let file = match &original {
            Some(original) => project.snapshot.bundled_file(original)?,
            None => project.snapshot.file_id(&path)?,
        };
        let document = self.workspace.documents.get(&path);
        let source = document.map_or_else(|| project.source(file), |it| it.source.clone());
        // The copy that another version of Amsel made has another text.
        if original.is_some() && addresses::path_of_copy(&source)? != path {
            return None;
        }
        project.files.borrow_mut().insert(file, (source.clone(), Some(uri.clone())));
        Some(View {
            project,
            file,
            uri: uri.clone(),
            source,
            line_end: document.map_or("\n", Document::line_end),
            preferences: self.preferences,
            running: self.previews.running(&path),
            previews: self.previews.finished().cloned().collect(),
            elaborated: self.previews.elaborated().cloned().collect(),
        })
    }
}

impl ProjectView {
    pub(super) fn source(&self, file: FileId) -> Arc<Source> {
        let read = || (Source::new(self.snapshot.path(file), self.snapshot.text(file)), None);
        self.files.borrow_mut().entry(file).or_insert_with(read).0.clone()
    }

    pub(super) fn uri_of(&self, file: FileId) -> Option<Url> {
        let source = self.source(file);
        let mut files = self.files.borrow_mut();
        let uri = &mut files.get_mut(&file)?.1;
        *uri = uri.take().or_else(|| self.addresses.uri(&source));
        uri.clone()
    }

    pub(super) fn range_of(&self, span: Span) -> lsp::Range {
        convert::range(&self.source(span.file), &span.range.into(), self.abilities.wide_encoding())
    }

    pub(super) fn location(&self, span: Span) -> Option<lsp::Location> {
        Some(lsp::Location::new(self.uri_of(span.file)?, self.range_of(span)))
    }

    /// Where a place in a text that ran is now.
    pub(super) fn location_now(&self, place: &Place) -> Option<lsp::Location> {
        match self.snapshot.file_id(&place.file.path) {
            Some(file) => self.addresses.location(&Drift::to(self.source(file)).follow(place)?),
            None => self.addresses.location(place),
        }
    }
}

impl View {
    pub(super) fn offset(&self, position: lsp::Position) -> TextSize {
        let offset = document::offset(&self.source.text, position, self.abilities.counts_bytes);
        TextSize::new(offset as u32)
    }

    pub(super) fn offsets(&self, range: lsp::Range) -> TextRange {
        let [start, end] = [range.start, range.end].map(|position| self.offset(position));
        TextRange::new(start.min(end), start.max(end))
    }

    pub(super) fn position(&self, offset: impl Into<usize>) -> lsp::Position {
        convert::position(&self.source, offset.into(), self.abilities.wide_encoding())
    }

    pub(super) fn range(&self, range: impl Into<Range<usize>>) -> lsp::Range {
        convert::range(&self.source, &range.into(), self.abilities.wide_encoding())
    }

    /// The last preview of a top of this file.
    pub(super) fn preview_of(&self, top: &Top) -> Option<&Preview> {
        self.previews.iter().map(|it| &**it).find(|Preview { subject, .. }| {
            subject.top == top.name && subject.name.file.path == self.source.path
        })
    }

    /// An edit of this document, in its own line endings.
    pub(super) fn text_edit(&self, range: impl Into<Range<usize>>, text: &str) -> lsp::TextEdit {
        lsp::TextEdit::new(self.range(range), text.replace('\n', self.line_end))
    }

    pub(super) fn workspace_edit(&self, edits: Vec<lsp::TextEdit>) -> lsp::WorkspaceEdit {
        self.addresses.workspace_edit(vec![(self.uri.clone(), edits)])
    }
}
