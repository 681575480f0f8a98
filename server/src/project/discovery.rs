//! Finds source files on disk: in folders, and by the patterns of a configuration file.

use std::path::{Component, Path, PathBuf};
use std::time::SystemTime;

use globset::{GlobBuilder, GlobMatcher};
use walkdir::{DirEntry, WalkDir};

use super::text::describe;

pub(crate) const EXTENSIONS: [&str; 5] = ["vhd", "vhdl", "vhms", "vhda", "ams"];

pub(crate) fn has_source_extension(path: &Path) -> bool {
    path.extension().is_some_and(|found| EXTENSIONS.iter().any(|it| found.eq_ignore_ascii_case(it)))
}

/// The absolute form of `path` with no `.` or `..` in it. Links are not followed, so that the
/// path stays the one that the user and the editor know.
pub(crate) fn absolute(path: &Path) -> PathBuf {
    let mut clean = PathBuf::new();
    for component in std::path::absolute(path).as_deref().unwrap_or(path).components() {
        if component != Component::ParentDir {
            clean.push(component);
            continue;
        }
        if clean.is_symlink()
            && let Ok(target) = clean.canonicalize()
        {
            clean = target;
        }
        clean.pop();
    }
    clean
}

/// Changes when a file's content does, and when the file comes or goes.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Stamp(Option<(SystemTime, u64)>);

impl Stamp {
    pub(super) fn of(path: &Path) -> Stamp {
        Stamp(path.metadata().ok().and_then(|it| Some((it.modified().ok()?, it.len()))))
    }
}

/// What a search of the disk met.
#[derive(Default)]
pub(crate) struct Found {
    /// In path order.
    pub(crate) files: Vec<PathBuf>,
    pub(crate) obstacles: Vec<Obstacle>,
}

/// A folder or link that a search could not enter.
#[derive(Clone, PartialEq)]
pub(crate) struct Obstacle {
    pub(crate) path: PathBuf,
    pub(crate) code: &'static str,
    pub(crate) message: String,
}

/// The source files in `folder`, down to `depth` levels.
pub(crate) fn sources_in(folder: &Path, depth: usize) -> Found {
    walk(folder, depth, &has_source_extension)
}

fn walk(folder: &Path, depth: usize, wanted: &dyn Fn(&Path) -> bool) -> Found {
    // Hidden names are version control, editors' locks and the `._` twins that macOS writes.
    let visible = |entry: &DirEntry| entry.depth() == 0 || !is_hidden(entry.path());
    let entries = WalkDir::new(folder).max_depth(depth).follow_links(true).sort_by_file_name();
    let mut found = Found::default();
    for entry in entries.into_iter().filter_entry(visible) {
        let error = match entry {
            Ok(entry) if entry.file_type().is_file() && wanted(entry.path()) => {
                found.files.push(entry.into_path());
                continue;
            }
            Ok(_) => continue,
            Err(error) => error,
        };
        let Some(path) = error.path().filter(|path| !is_hidden(path)).map(Path::to_owned) else {
            continue;
        };
        match error.io_error() {
            None => found.obstacles.push(Obstacle {
                path,
                code: "symlink-loop",
                message: "this link leads back to a folder that contains it".into(),
            }),
            Some(error) if path.is_dir() => found.obstacles.push(Obstacle {
                path,
                code: "unreadable-file",
                message: format!("cannot read this folder: {}", describe(error)),
            }),
            // A broken link. Reading it says what is wrong.
            Some(_) if wanted(&path) => found.files.push(path),
            Some(_) => {}
        }
    }
    found
}

fn is_hidden(path: &Path) -> bool {
    path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"."))
}

/// A file, a folder or a glob, from a configuration file.
#[derive(Clone, Debug)]
pub(crate) struct Pattern {
    /// The part before the first wildcard.
    base: PathBuf,
    /// The rest, and how many levels of folders it can reach.
    glob: Option<(GlobMatcher, usize)>,
}

impl Pattern {
    pub(crate) fn new(root: &Path, pattern: &str) -> Result<Pattern, globset::Error> {
        // Configuration files travel between systems, so either slash separates.
        let pattern = pattern.replace('\\', "/");
        let wildcard = pattern.find(['*', '?', '[', '{']).filter(|_| !root.join(&pattern).exists());
        let Some(wildcard) = wildcard else {
            return Ok(Pattern { base: absolute(&root.join(pattern)), glob: None });
        };
        let (base, rest) = pattern.split_at(pattern[..wildcard].rfind('/').map_or(0, |at| at + 1));
        let rest = rest.trim_end_matches('/');
        let depth = if rest.contains("**") { usize::MAX } else { rest.split('/').count() };
        let glob = GlobBuilder::new(rest).literal_separator(true).case_insensitive(true).build()?;
        let base = absolute(&root.join(base));
        Ok(Pattern { base, glob: Some((glob.compile_matcher(), depth)) })
    }

    /// Whether the pattern names `file` itself.
    fn names(&self, file: &Path) -> bool {
        match &self.glob {
            None => file == self.base,
            Some((glob, _)) => file.strip_prefix(&self.base).is_ok_and(|it| glob.is_match(it)),
        }
    }

    /// Whether the pattern names `file` or a folder above it.
    pub(crate) fn covers(&self, file: &Path) -> bool {
        file.ancestors().any(|path| self.names(path))
    }

    /// Whether `file` is a source that the pattern brings into a library. A pattern that ends in
    /// an extension of its own, such as `*.vho`, is taken at its word.
    pub(crate) fn includes(&self, file: &Path) -> bool {
        let any_extension =
            self.glob.as_ref().is_some_and(|(glob, _)| glob.glob().glob().ends_with('*'));
        match &self.glob {
            None => self.names(file) || has_source_extension(file) && self.covers(file),
            Some(_) => self.names(file) && (!any_extension || has_source_extension(file)),
        }
    }

    pub(crate) fn search(&self) -> Found {
        if !self.base.exists() {
            return Found::default();
        }
        let depth = self.glob.as_ref().map_or(usize::MAX, |(_, depth)| *depth);
        walk(&self.base, depth, &|file| self.includes(file))
    }
}
