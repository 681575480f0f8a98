//! A project written as one text.
//!
//! `--@ file PATH [LIBRARY...]` starts another file, and `--@ std 1993` picks the revision.

use std::path::{Path, PathBuf};

use crate::*;

pub(super) struct Fixture {
    pub(super) database: Database,
}

/// Runs a test on a stack as large as analysis asks of its callers.
pub(super) fn on_large_stack(test: impl FnOnce() + Send + 'static) {
    if let Err(panic) = spawn_with_large_stack("test", test).unwrap().join() {
        std::panic::resume_unwind(panic);
    }
}

/// Each file's path, libraries and text.
pub(super) fn split(text: &str) -> Vec<(PathBuf, Vec<String>, String)> {
    let mut files = vec![(PathBuf::from("main.vhd"), Vec::new(), String::new())];
    for line in text.split_inclusive('\n') {
        match line.trim().strip_prefix("--@ file ").map(str::split_whitespace) {
            Some(mut words) => files.push((
                words.next().unwrap_or_default().into(),
                words.map(str::to_owned).collect(),
                String::new(),
            )),
            None => files.last_mut().unwrap().2.push_str(line),
        }
    }
    files
}

impl Fixture {
    pub(super) fn new(text: &str) -> Fixture {
        let mut database = Database::new();
        if text.contains("--@ std 1993") {
            database.set_settings(Settings { revision: Revision::Vhdl1993, ..Settings::default() });
        }
        for (path, libraries, text) in split(text) {
            database.set_file(&path, text.into(), &libraries);
        }
        Fixture { database }
    }

    /// Replaces the first occurrence of `old` in a loose file.
    pub(super) fn edit(&mut self, path: &str, old: &str, new: &str) {
        let snapshot = self.database.snapshot();
        let text = snapshot.text(snapshot.file_id(Path::new(path)).unwrap());
        drop(snapshot);
        assert!(text.contains(old), "`{old}` is not in {path}");
        self.database.set_file(Path::new(path), text.replacen(old, new, 1).into(), &[]);
    }

    pub(super) fn diagnostics(&self) -> Vec<Diagnostic> {
        let snapshot = self.database.snapshot();
        snapshot.diagnostics_of(&snapshot.files()).unwrap().concat()
    }

    /// Such as `main.vhd:3`.
    pub(super) fn place(&self, span: Span) -> String {
        let snapshot = self.database.snapshot();
        let line = snapshot.text(span.file)[..span.range.start().into()].matches('\n').count() + 1;
        format!("{}:{line}", snapshot.path(span.file).display())
    }

    pub(super) fn source(&self, span: Span) -> String {
        self.database.snapshot().text(span.file)[span.range].to_owned()
    }

    /// `top` may be `name(architecture)`.
    pub(super) fn design(
        &self,
        top: &str,
        generics: &[(&str, &str)],
    ) -> Result<Design, DesignError> {
        let snapshot = self.database.snapshot();
        let (name, architecture) = match top.split_once('(') {
            Some((name, rest)) => (name, rest.strip_suffix(')')),
            None => (top, None),
        };
        let top = snapshot.find_top(name, architecture, &snapshot.files()).unwrap().unwrap();
        let generics: Vec<_> =
            generics.iter().map(|&(name, value)| (name.to_owned(), value.to_owned())).collect();
        snapshot.design(top.unit, architecture, &generics)
    }
}
