//! Diagnostics that stand on their own: each carries the text it points into, so it can be shown
//! after the database has moved on, and can be about a file that is not VHDL.

use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use amsel_analysis::{Diagnostic, FileId, Severity, Snapshot, Span};
use line_index::{LineCol, LineIndex, TextSize, WideEncoding};
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

/// One version of a file. Its lines end in line feeds.
#[derive(Debug)]
pub(crate) struct Source {
    /// Relative for a bundled file, which is not on disk.
    pub(crate) path: PathBuf,
    pub(crate) text: Arc<str>,
    lines: OnceLock<LineIndex>,
}

impl Source {
    pub(crate) fn new(path: impl Into<PathBuf>, text: impl Into<Arc<str>>) -> Arc<Source> {
        Arc::new(Source { path: path.into(), text: text.into(), lines: OnceLock::new() })
    }

    pub(crate) fn is_bundled(&self) -> bool {
        !self.path.has_root()
    }

    pub(crate) fn lines(&self) -> &LineIndex {
        self.lines.get_or_init(|| LineIndex::new(&self.text))
    }

    /// The line and column of `offset`, from 0. Columns count bytes unless they are `wide`.
    pub(crate) fn position(&self, offset: usize, wide: Option<WideEncoding>) -> (u32, u32) {
        let offset = TextSize::new(self.text.floor_char_boundary(offset) as u32);
        let at @ LineCol { line, col } = self.lines().line_col(offset);
        (line, wide.and_then(|wide| self.lines().to_wide(wide, at)).map_or(col, |it| it.col))
    }
}

/// `F` names the file: by its content here, and by a number between processes.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Place<F = Arc<Source>> {
    pub(crate) file: F,
    pub(crate) range: Range<usize>,
}

impl Place {
    /// For a fault of a file as a whole, whose text is not at hand.
    pub(crate) fn of_file(path: &Path) -> Place {
        Place { file: Source::new(path, ""), range: 0..0 }
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Problem<F = Arc<Source>> {
    pub(crate) place: Place<F>,
    #[serde(with = "SeverityName")]
    pub(crate) severity: Severity,
    pub(crate) code: String,
    pub(crate) message: String,
    pub(crate) related: Vec<(Place<F>, String)>,
    pub(crate) help: Option<String>,
    pub(crate) fixes: Vec<Fix>,
}

/// An edit of the problem's own file.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Fix {
    pub(crate) title: String,
    pub(crate) range: Range<usize>,
    pub(crate) replacement: String,
}

#[derive(Serialize, Deserialize)]
#[serde(remote = "Severity")]
enum SeverityName {
    Hint,
    Info,
    Warning,
    Error,
}

pub(crate) fn severity_name(severity: Severity) -> &'static str {
    match severity {
        Severity::Hint => "hint",
        Severity::Info => "info",
        Severity::Warning => "warning",
        Severity::Error => "error",
    }
}

impl<F> Problem<F> {
    pub(crate) fn new(
        severity: Severity,
        code: &str,
        place: Place<F>,
        message: impl Into<String>,
    ) -> Problem<F> {
        let (related, help, fixes) = Default::default();
        Problem {
            place,
            severity,
            code: code.into(),
            message: message.into(),
            related,
            help,
            fixes,
        }
    }

    pub(crate) fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }

    /// The same problem at other places, without its fixes. It is lost with its own place.
    pub(crate) fn moved<G>(
        &self,
        mut to: impl FnMut(&Place<F>) -> Option<Place<G>>,
    ) -> Option<Problem<G>> {
        let moved = Problem::new(self.severity, &self.code, to(&self.place)?, &self.message);
        let related = self.related.iter().filter_map(|(at, why)| Some((to(at)?, why.clone())));
        Some(Problem { related: related.collect(), help: self.help.clone(), ..moved })
    }
}

/// Gives the database's spans their texts, sharing one [`Source`] for each file.
pub(crate) struct Sources<'a> {
    pub(crate) snapshot: &'a Snapshot,
    known: FxHashMap<FileId, Arc<Source>>,
}

impl<'a> Sources<'a> {
    pub(crate) fn new(snapshot: &'a Snapshot) -> Sources<'a> {
        Sources { snapshot, known: FxHashMap::default() }
    }

    pub(crate) fn file(&mut self, file: FileId) -> Arc<Source> {
        let read = || Source::new(self.snapshot.path(file), self.snapshot.text(file));
        self.known.entry(file).or_insert_with(read).clone()
    }

    pub(crate) fn place(&mut self, span: Span) -> Place {
        Place { file: self.file(span.file), range: span.range.into() }
    }

    pub(crate) fn problem(&mut self, diagnostic: Diagnostic) -> Problem {
        let Diagnostic { code, severity, span, message, related, help, fixes, .. } = diagnostic;
        let fix = |it: amsel_analysis::Fix| Fix {
            title: it.title,
            range: it.range.into(),
            replacement: it.replacement,
        };
        Problem {
            related: related.into_iter().map(|it| (self.place(it.span), it.message)).collect(),
            help,
            fixes: fixes.into_iter().map(fix).collect(),
            ..Problem::new(severity, code, self.place(span), message)
        }
    }

    pub(crate) fn problems(&mut self, diagnostics: Vec<Diagnostic>) -> Vec<Problem> {
        diagnostics.into_iter().map(|it| self.problem(it)).collect()
    }
}
