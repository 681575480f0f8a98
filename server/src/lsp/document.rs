//! A file that is open in the editor.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use tower_lsp::lsp_types::{Position, TextDocumentContentChangeEvent, Url};

use crate::problem::Source;
use crate::project::{discovery, text};

pub(super) struct Document {
    pub(super) uri: Url,
    pub(super) version: i32,
    /// As the editor has it. Edits apply to this, since one may split or join a CR and an LF.
    raw: String,
    /// As analysis has it.
    pub(super) source: Arc<Source>,
}

/// The path that stands for `uri`. A buffer that is no file gets a folder that does not exist.
pub(super) fn path_of(uri: &Url) -> PathBuf {
    match uri.to_file_path() {
        Ok(path) if uri.scheme() == "file" => discovery::absolute(&path),
        _ => {
            let name: String = uri.as_str().bytes().map(|byte| format!("{byte:02x}")).collect();
            discovery::absolute(&Path::new("/amsel-buffers").join(name).join("buffer.vhd"))
        }
    }
}

impl Document {
    pub(super) fn new(uri: Url, version: i32, raw: String) -> Document {
        let source = Source::new(path_of(&uri), text::normalize(raw.clone()));
        Document { uri, version, raw, source }
    }

    pub(super) fn edit(
        &mut self,
        version: i32,
        changes: Vec<TextDocumentContentChangeEvent>,
        counts_bytes: bool,
    ) {
        for change in changes {
            match change.range {
                Some(range) => {
                    let [start, end] =
                        [range.start, range.end].map(|at| offset(&self.raw, at, counts_bytes));
                    self.raw.replace_range(start.min(end)..start.max(end), &change.text);
                }
                None => self.raw = change.text,
            }
        }
        self.version = version;
        self.source = Source::new(&self.source.path, text::normalize(self.raw.clone()));
    }

    /// How the document's first line ends.
    pub(super) fn line_end(&self) -> &'static str {
        match self.raw.find(['\r', '\n']).map(|at| &self.raw.as_bytes()[at..]) {
            Some([b'\r', b'\n', ..]) => "\r\n",
            Some([b'\r', ..]) => "\r",
            _ => "\n",
        }
    }
}

/// The byte at `position`. One past the end of its line or of the text falls back to that end.
pub(super) fn offset(text: &str, position: Position, counts_bytes: bool) -> usize {
    let line_length =
        |from: usize| text.as_bytes()[from..].iter().position(|it| matches!(it, b'\r' | b'\n'));
    let mut start = 0;
    for _ in 0..position.line {
        let Some(length) = line_length(start) else { return text.len() };
        start += length;
        start += if text[start..].starts_with("\r\n") { 2 } else { 1 };
    }
    let line = &text[start..line_length(start).map_or(text.len(), |length| start + length)];
    let mut units = 0;
    let past = line.char_indices().find(|(_, character)| {
        units += if counts_bytes { character.len_utf8() } else { character.len_utf16() };
        units > position.character as usize
    });
    start + past.map_or(line.len(), |(at, _)| at)
}
