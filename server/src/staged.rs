//! A file that replaces its target whole or not at all.

use std::fs::{self, File, OpenOptions};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

use tempfile::TempPath;

const BUFFER_BYTES: usize = 1 << 16;

/// The temporary names that may still be on disk.
fn unfinished() -> MutexGuard<'static, Vec<PathBuf>> {
    static PATHS: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());
    PATHS.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Removes the files that are being written, and lets no other begin. The process must end next.
pub(crate) fn abandon_all() {
    let paths = unfinished();
    paths.iter().for_each(|path| _ = fs::remove_file(path));
    std::mem::forget(paths);
}

/// Dropping it without [`StagedFile::commit`] leaves the target as it was.
pub(crate) struct StagedFile {
    pub(crate) out: BufWriter<File>,
    /// The file being written and the one it will replace. A pipe or a device is written directly.
    rename: Option<(TempPath, PathBuf)>,
}

impl StagedFile {
    pub(crate) fn create(target: &Path) -> io::Result<StagedFile> {
        // Following a link replaces the file that it names and keeps the link.
        let target = target.canonicalize().unwrap_or_else(|_| target.to_owned());
        let existing = fs::metadata(&target).ok();
        if let Some(existing) = &existing {
            // This also refuses a folder and a write-protected file.
            let file = OpenOptions::new().write(true).open(&target)?;
            if !existing.is_file() {
                return Ok(StagedFile {
                    out: BufWriter::with_capacity(BUFFER_BYTES, file),
                    rename: None,
                });
            }
        }
        let folder =
            target.parent().filter(|it| !it.as_os_str().is_empty()).unwrap_or(Path::new("."));
        let mut paths = unfinished();
        paths.retain(|path| path.exists());
        // Opened here, the file gets ordinary permissions and not a temporary file's.
        let staged = tempfile::Builder::new()
            .prefix(".amsel-")
            .make_in(folder, |it| File::create_new(it))?;
        let (file, path) = staged.into_parts();
        paths.push(path.to_path_buf());
        if let Some(existing) = existing {
            // Some file systems have no permissions to keep.
            file.set_permissions(existing.permissions()).ok();
        }
        Ok(StagedFile {
            out: BufWriter::with_capacity(BUFFER_BYTES, file),
            rename: Some((path, target)),
        })
    }

    pub(crate) fn commit(mut self) -> io::Result<()> {
        self.out.flush()?;
        drop(self.out);
        match self.rename {
            Some((staged, target)) => staged.persist(target).map_err(|it| it.error),
            None => Ok(()),
        }
    }
}

/// Gives a file this content whole or not at all, even if the machine then loses power.
pub(crate) fn replace(target: &Path, content: &[u8]) -> io::Result<()> {
    let mut staged = StagedFile::create(target)?;
    staged.out.write_all(content)?;
    staged.out.flush()?;
    if staged.rename.is_some() {
        staged.out.get_ref().sync_all()?;
    }
    staged.commit()
}
