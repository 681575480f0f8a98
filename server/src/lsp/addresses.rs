//! The URIs by which an editor knows our files. A bundled file is on no disk, so it gets a
//! read-only copy in the user's cache, which any editor can open.

use std::collections::BTreeMap;
use std::hash::BuildHasher;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::LazyLock;
use std::{env, fs};

use rustc_hash::FxBuildHasher;
use tower_lsp::lsp_types::{
    DocumentChanges, Location, OneOf, OptionalVersionedTextDocumentIdentifier, TextDocumentEdit,
    TextEdit, Url, WorkspaceEdit,
};

use super::abilities::Abilities;
use super::convert;
use crate::problem::{Place, Source};
use crate::project::discovery;

#[derive(Clone)]
pub(super) struct Addresses {
    /// The open documents, with their versions. An editor may spell their URIs in its own way.
    pub(super) open: BTreeMap<PathBuf, (Url, i32)>,
    pub(super) abilities: Abilities,
}

impl Addresses {
    pub(super) fn uri(&self, source: &Source) -> Option<Url> {
        match self.open.get(&source.path) {
            Some((uri, _)) => Some(uri.clone()),
            None if source.is_bundled() => Url::from_file_path(write_copy(source).ok()?).ok(),
            None => Url::from_file_path(&source.path).ok(),
        }
    }

    /// With the versions that the edits are for, if the client can check those.
    pub(super) fn workspace_edit(&self, changes: Vec<(Url, Vec<TextEdit>)>) -> WorkspaceEdit {
        if !self.abilities.takes_versioned_edits {
            return WorkspaceEdit::new(changes.into_iter().collect());
        }
        let versioned = |(uri, edits): (Url, Vec<TextEdit>)| {
            let version = self.open.values().find(|it| it.0 == uri).map(|it| it.1);
            let text_document = OptionalVersionedTextDocumentIdentifier { uri, version };
            TextDocumentEdit { text_document, edits: edits.into_iter().map(OneOf::Left).collect() }
        };
        let edits = DocumentChanges::Edits(changes.into_iter().map(versioned).collect());
        WorkspaceEdit { document_changes: Some(edits), ..Default::default() }
    }

    pub(super) fn location(&self, place: &Place) -> Option<Location> {
        let range = convert::range(&place.file, &place.range, self.abilities.wide_encoding());
        Some(Location::new(self.uri(&place.file)?, range))
    }
}

static CACHE: LazyLock<Option<PathBuf>> = LazyLock::new(|| {
    let variable = |name| env::var_os(name).map(PathBuf::from).filter(|it| it.is_absolute());
    let in_home = if cfg!(target_os = "macos") { "Library/Caches" } else { ".cache" };
    let base = variable("XDG_CACHE_HOME")
        .or_else(|| variable("LOCALAPPDATA"))
        .or_else(|| Some(env::home_dir()?.join(in_home)))?;
    Some(discovery::absolute(&base.join("amsel").join("libraries")))
});

/// The folder is named after the text, so that several versions of Amsel can share the cache.
pub(super) fn path_of_copy(bundled: &Source) -> Option<PathBuf> {
    let version = format!("{:08x}", FxBuildHasher.hash_one(&*bundled.text) as u32);
    Some(CACHE.as_ref()?.join(version).join(&bundled.path))
}

/// The path of the bundled file that `path` may be a copy of.
pub(super) fn original_of(path: &Path) -> Option<PathBuf> {
    Some(path.strip_prefix(CACHE.as_ref()?).ok()?.components().skip(1).collect())
}

fn write_copy(bundled: &Source) -> io::Result<PathBuf> {
    let path = path_of_copy(bundled).ok_or(io::ErrorKind::NotFound)?;
    if fs::metadata(&path).is_ok_and(|it| it.len() == bundled.text.len() as u64) {
        return Ok(path);
    }
    let folder = path.parent().ok_or(io::ErrorKind::NotFound)?;
    fs::create_dir_all(folder)?;
    let mut copy = tempfile::NamedTempFile::new_in(folder)?;
    copy.write_all(bundled.text.as_bytes())?;
    let copy = copy.persist(&path)?;
    let mut permissions = copy.metadata()?.permissions();
    permissions.set_readonly(true);
    fs::set_permissions(&path, permissions)?;
    Ok(path)
}
