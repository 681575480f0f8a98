//! The netlists that analysis has asked for. Only an architecture's meaning tells which are
//! needed, so each becomes an input when it is first read.

use std::{
    path::{Path, PathBuf},
    sync::{Arc, Mutex, MutexGuard, PoisonError},
};

use salsa::Setter;

use crate::{
    Database,
    database::{Db, Source},
    hir::FileId,
};

/// Gives the text of a netlist, or says why it cannot be had. Any thread may call it.
pub type NetlistReader = Arc<dyn Fn(&Path) -> Result<Arc<str>, String> + Send + Sync>;

/// Netlists have file ids from here on.
const FIRST_ID: u32 = 1 << 31;

#[salsa::input]
struct NetlistFile {
    #[returns(copy)]
    source: Source,
    /// Why it could not be read.
    refusal: Option<String>,
}

/// Shared by a database and its snapshots.
#[derive(Clone, Default)]
pub(crate) struct Netlists {
    reader: Option<NetlistReader>,
    /// It only grows, so queries may read it untracked.
    files: Arc<Mutex<Vec<(PathBuf, NetlistFile)>>>,
}

pub(crate) fn is_netlist(file: FileId) -> bool {
    file.0 >= FIRST_ID
}

impl Netlists {
    fn files(&self) -> MutexGuard<'_, Vec<(PathBuf, NetlistFile)>> {
        self.files.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn find(&self, path: &Path) -> Option<NetlistFile> {
        self.files().iter().find(|(known, _)| known == path).map(|&(_, file)| file)
    }

    pub(crate) fn source(&self, db: &dyn Db, file: FileId) -> Source {
        let (_, file) = self.files()[(file.0 - FIRST_ID) as usize];
        file.source(db)
    }

    /// The text, which is empty if there is a reason why it cannot be had.
    fn fetch(&self, path: &Path) -> (Arc<str>, Option<String>) {
        match self.reader.as_ref().map(|reader| reader(path)) {
            Some(Ok(text)) => (text, None),
            Some(Err(why)) => ("".into(), Some(why)),
            None => ("".into(), Some("netlists cannot be read here".to_owned())),
        }
    }
}

pub(super) fn read(db: &dyn Db, path: &Path) -> Result<(FileId, Arc<str>), String> {
    let netlists = db.netlists();
    let mut files = netlists.files();
    let file = files.iter().find(|(known, _)| known == path).map(|it| it.1).unwrap_or_else(|| {
        let ((text, refusal), id) = (netlists.fetch(path), FileId(FIRST_ID + files.len() as u32));
        let file =
            NetlistFile::new(db, Source::new(db, id, path.into(), text, Vec::new()), refusal);
        files.push((path.to_owned(), file));
        file
    });
    drop(files);
    match file.refusal(db) {
        Some(why) => Err(why.clone()),
        None => Ok((file.source(db).id(db), file.source(db).text(db).clone())),
    }
}

impl Database {
    /// Set it before the first question. With none, no netlist can be read.
    pub fn set_netlist_reader(&mut self, reader: NetlistReader) {
        self.store.netlists.reader = Some(reader);
    }

    /// Reads a netlist anew, if it was ever asked for. Returns whether it has changed.
    pub fn reread_netlist(&mut self, path: &Path) -> bool {
        let Some(file) = self.store.netlists.find(path) else { return false };
        let ((text, refusal), source) = (self.store.netlists.fetch(path), file.source(&self.store));
        let has_changed =
            *source.text(&self.store) != text || *file.refusal(&self.store) != refusal;
        if has_changed {
            source.set_text(&mut self.store).to(text);
            file.set_refusal(&mut self.store).to(refusal);
        }
        has_changed
    }
}
