//! The files that a design opens, under the caller's access policy.

use std::{
    cell::RefCell,
    fs::{self, File},
    io::{self, BufRead, BufReader, BufWriter, Cursor, Read, Write},
    path::{Path, PathBuf},
    rc::Rc,
};

use rustc_hash::FxHashMap;

use super::{Machine, Trap, text::decode};
use crate::{
    FileAccess,
    ir::{FileService, Width, Word},
};

/// The positions of `file_open_kind` and `file_open_status`.
const READ_MODE: Word = 0;
const APPEND_MODE: Word = 2;
const OPEN_OK: Word = 0;
const STATUS_ERROR: Word = 1;
const NAME_ERROR: Word = 2;

/// The handle of a file object is its index plus one, or 0 while it is closed.
pub(super) struct Files {
    open: Vec<Option<Stream>>,
    access: FileAccess,
    /// What a sandboxed design has written, and how many more bytes it may write.
    written: FxHashMap<PathBuf, Rc<RefCell<Vec<u8>>>>,
    room: usize,
    /// The part of a line of standard output that has no end yet.
    output: Vec<u8>,
}

enum Stream {
    Reader(Box<dyn BufRead>),
    Writer(BufWriter<File>),
    Memory(Rc<RefCell<Vec<u8>>>),
    Output,
}

impl Files {
    pub(super) fn new(access: FileAccess, room: usize) -> Self {
        Self { open: Vec::new(), access, written: FxHashMap::default(), room, output: Vec::new() }
    }

    fn open(&mut self, name: &str, kind: Word) -> io::Result<Stream> {
        match (&self.access, name, kind) {
            (_, "STD_OUTPUT", 1..) => Ok(Stream::Output),
            (FileAccess::Unrestricted, "STD_INPUT", READ_MODE) => Ok(reader(io::stdin())),
            (FileAccess::Sandboxed { .. }, "STD_INPUT", READ_MODE) => Ok(reader(io::empty())),
            (FileAccess::Unrestricted, _, READ_MODE) => read(Path::new(name)),
            (FileAccess::Unrestricted, ..) => {
                let appends = kind == APPEND_MODE;
                let file = File::options()
                    .create(true)
                    .write(true)
                    .append(appends)
                    .truncate(!appends)
                    .open(name)?;
                Ok(Stream::Writer(BufWriter::new(file)))
            }
            (FileAccess::Sandboxed { current, roots }, ..) => {
                let path = current.join(name);
                let existing = self.written.get(&path).map(|bytes| bytes.borrow().clone());
                match (kind, existing) {
                    (READ_MODE, Some(bytes)) => Ok(reader(Cursor::new(bytes))),
                    (READ_MODE, None) => read(&inside(&path, roots)?),
                    (_, existing) => {
                        let on_disk = || inside(&path, roots).and_then(fs::read).ok();
                        let kept =
                            if kind == APPEND_MODE { existing.or_else(on_disk) } else { None };
                        let bytes = Rc::new(RefCell::new(kept.unwrap_or_default()));
                        self.written.insert(path, Rc::clone(&bytes));
                        Ok(Stream::Memory(bytes))
                    }
                }
            }
        }
    }

    fn stream(&mut self, handle: Word) -> Result<&mut Stream, Trap> {
        let stream = self.open.get_mut((handle as usize).wrapping_sub(1)).and_then(Option::as_mut);
        stream.ok_or_else(|| Trap::Error("the file is not open".into()))
    }

    fn reader(&mut self, handle: Word) -> Result<&mut dyn BufRead, Trap> {
        match self.stream(handle)? {
            Stream::Reader(reader) => Ok(reader),
            _ => Err(Trap::Error("the file is not open for reading".into())),
        }
    }

    fn write(&mut self, handle: Word, bytes: &[u8]) -> Result<(), Trap> {
        let room = self.room.checked_sub(bytes.len());
        match self.stream(handle)? {
            Stream::Reader(_) => {
                return Err(Trap::Error("the file is not open for writing".into()));
            }
            Stream::Writer(writer) => writer.write_all(bytes).map_err(failure)?,
            Stream::Output => self.output.extend(bytes),
            Stream::Memory(contents) => {
                contents.borrow_mut().extend(bytes);
                self.room = room.ok_or_else(|| {
                    Trap::Limit("the design has written too much to files".into())
                })?;
            }
        }
        Ok(())
    }
}

fn reader(source: impl Read + 'static) -> Stream {
    Stream::Reader(Box::new(BufReader::new(source)))
}

fn read(path: &Path) -> io::Result<Stream> {
    if path.is_dir() {
        Err(io::ErrorKind::IsADirectory.into())
    } else {
        File::open(path).map(reader)
    }
}

/// The real path of a plain file under one of `roots`.
fn inside(path: &Path, roots: &[PathBuf]) -> io::Result<PathBuf> {
    let path = path.canonicalize()?;
    let is_under = |root: &PathBuf| root.canonicalize().is_ok_and(|root| path.starts_with(root));
    if roots.iter().any(is_under) && path.is_file() {
        Ok(path)
    } else {
        Err(io::Error::other("a preview reads only files inside the workspace"))
    }
}

fn failure(error: io::Error) -> Trap {
    Trap::Error(match error.kind() {
        io::ErrorKind::UnexpectedEof => "there is nothing more to read in the file".into(),
        _ => format!("the file operation failed: {error}"),
    })
}

impl Machine<'_> {
    pub(super) fn serve_file(
        &mut self,
        service: FileService,
        arguments: &[Word],
    ) -> Result<[Word; 2], Trap> {
        let handle = self.memory.load(arguments[0], Width::Word)?;
        match service {
            FileService::Open { has_status } => {
                let (status, reason) = self.open_file(handle, arguments)?;
                return if has_status || status == OPEN_OK {
                    Ok([status, 0])
                } else {
                    Err(Trap::Error(reason))
                };
            }
            FileService::Close if handle == 0 => {}
            FileService::Close | FileService::Flush => {
                if let Stream::Writer(writer) = self.files.stream(handle)? {
                    writer.flush().map_err(failure)?;
                }
                if service == FileService::Close {
                    self.files.open[handle as usize - 1] = None;
                    self.memory.store(arguments[0], Width::Word, 0)?;
                }
            }
            FileService::AtEnd => {
                let is_at_end = match self.files.stream(handle)? {
                    Stream::Reader(reader) => reader.fill_buf().map_err(failure)?.is_empty(),
                    _ => true,
                };
                return Ok([is_at_end.into(), 0]);
            }
            FileService::Read => {
                let bytes = self.memory.bytes_mut(arguments[1], arguments[2])?;
                self.files.reader(handle)?.read_exact(bytes).map_err(failure)?;
            }
            FileService::Skip => {
                let mut excess = self.files.reader(handle)?.take(arguments[1] as u64);
                io::copy(&mut excess, &mut io::sink()).map_err(failure)?;
            }
            FileService::ReadLine => {
                let mut line = Vec::new();
                let mut reader = self.files.reader(handle)?.take(self.options.limits.memory as u64);
                if reader.read_until(b'\n', &mut line).map_err(failure)? == 0 {
                    return Err(failure(io::ErrorKind::UnexpectedEof.into()));
                }
                let line = line.strip_suffix(b"\n").unwrap_or(&line);
                return self.new_bytes(line.strip_suffix(b"\r").unwrap_or(line));
            }
            FileService::Write | FileService::WriteLine => {
                self.files.write(handle, self.memory.bytes(arguments[1], arguments[2])?)?;
                if service == FileService::WriteLine {
                    self.files.write(handle, b"\n")?;
                }
                self.pass_on_output();
            }
        }
        Ok([0, 0])
    }

    /// The status, and the reason if it is not `open_ok`.
    fn open_file(&mut self, handle: Word, arguments: &[Word]) -> Result<(Word, String), Trap> {
        let name = self.string(arguments[1], arguments[2])?;
        if handle != 0 {
            return Ok((
                STATUS_ERROR,
                format!("cannot open \"{name}\": the file object is already open"),
            ));
        }
        match self.files.open(&name, arguments[3]) {
            Ok(stream) => {
                let open = &mut self.files.open;
                let index = open.iter().position(Option::is_none).unwrap_or(open.len());
                open.resize_with(open.len().max(index + 1), || None);
                open[index] = Some(stream);
                self.memory.store(arguments[0], Width::Word, index as Word + 1)?;
                Ok((OPEN_OK, String::new()))
            }
            Err(error) => Ok((NAME_ERROR, format!("cannot open \"{name}\": {error}"))),
        }
    }

    fn pass_on_output(&mut self) {
        if let Some(end) = self.files.output.iter().rposition(|&byte| byte == b'\n') {
            for line in self.files.output[..end].split(|&byte| byte == b'\n') {
                self.monitor.output(&decode(line));
            }
            self.files.output.drain(..=end);
        }
    }

    /// Writes out what is still buffered at the end of a run.
    pub(crate) fn close_files(&mut self) -> Result<(), Trap> {
        if !self.files.output.is_empty() {
            self.files.output.push(b'\n');
            self.pass_on_output();
        }
        for stream in self.files.open.iter_mut().flatten() {
            if let Stream::Writer(writer) = stream {
                writer.flush().map_err(failure)?;
            }
        }
        Ok(())
    }
}
