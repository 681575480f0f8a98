//! Turns files as people save them into the text that analysis reads: one encoding, one line
//! ending. Lines and columns stay what an editor shows.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use amsel_analysis::Severity;
use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::limits::size_text;
use crate::problem::{Place, Problem};

/// DOS editors end a file with Ctrl-Z, and some pad it with NULs.
const END_MARK: char = '\u{1a}';

#[derive(Debug, thiserror::Error)]
pub(crate) enum ReadError {
    #[error("cannot read this file: {}", describe(.0))]
    Io(#[from] io::Error),
    #[error("this file holds binary data, not text")]
    Binary,
    #[error("this file has bytes that its encoding does not allow")]
    Malformed,
    #[error("this file is larger than {}; raise `file-size` under `[limits]` in amsel.toml", size_text(*.0))]
    TooLarge(u64),
}

impl ReadError {
    pub(crate) fn problem(&self, path: &Path) -> Problem {
        let code = match self {
            ReadError::Io(_) | ReadError::Malformed => "unreadable-file",
            ReadError::Binary => "binary-file",
            ReadError::TooLarge(_) => "limit-exceeded",
        };
        Problem::new(Severity::Error, code, Place::of_file(path), self.to_string())
    }
}

/// An I/O error in words, without the operating system's number for it.
pub(crate) fn describe(error: &io::Error) -> String {
    let text = error.to_string();
    let words = text.split(" (os error").next().unwrap_or(&text);
    let mut letters = words.chars();
    letters.next().map(|first| first.to_lowercase().chain(letters).collect()).unwrap_or_default()
}

pub(crate) fn read(path: &Path, largest_size: u64) -> Result<String, ReadError> {
    let file = File::open(path)?;
    let size = file.metadata()?.len();
    if size > largest_size {
        return Err(ReadError::TooLarge(largest_size));
    }
    // A pipe or a device has no size to go by.
    let mut bytes = Vec::with_capacity(size as usize);
    if file.take(largest_size + 1).read_to_end(&mut bytes)? as u64 > largest_size {
        return Err(ReadError::TooLarge(largest_size));
    }
    let text = normalize(decode(bytes));
    if is_binary(&text) { Err(ReadError::Binary) } else { Ok(text) }
}

/// A stray NUL in a source is left to the lexer, which can point at it.
fn is_binary(text: &str) -> bool {
    let controls = || text.bytes().filter(|it| it.is_ascii_control() && !it.is_ascii_whitespace());
    text.contains('\0') && controls().count() > 2 + text.len() / 50
}

fn decode(bytes: Vec<u8>) -> String {
    if let Some(text) = decode_utf32(&bytes) {
        return text;
    }
    let marked = Encoding::for_bom(&bytes).or_else(|| Some((unmarked_utf16(&bytes)?, 0)));
    if let Some((encoding, mark)) = marked {
        return encoding.decode_without_bom_handling(&bytes[mark..]).0.into_owned();
    }
    // Windows-1252 agrees with Latin-1, VHDL's own character set, on every printable character.
    String::from_utf8(bytes).unwrap_or_else(|error| {
        WINDOWS_1252.decode_without_bom_handling(error.as_bytes()).0.into_owned()
    })
}

fn decode_utf32(bytes: &[u8]) -> Option<String> {
    let (mark, rest) = bytes.split_first_chunk::<4>()?;
    let to_number = match mark {
        [0xff, 0xfe, 0, 0] => u32::from_le_bytes,
        [0, 0, 0xfe, 0xff] => u32::from_be_bytes,
        _ => return None,
    };
    rest.as_chunks::<4>().0.iter().map(|unit| char::from_u32(to_number(*unit))).collect()
}

/// Source text is mostly ASCII, so in UTF-16 every other byte is zero.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let units = bytes[..bytes.len().min(1024)].as_chunks::<2>().0;
    let mostly_ascii = |high: usize| {
        let ascii = units.iter().filter(|unit| unit[high] == 0 && unit[1 - high] != 0).count();
        ascii * 2 > units.len()
    };
    [(1, UTF_16LE), (0, UTF_16BE)].into_iter().find(|it| mostly_ascii(it.0)).map(|it| it.1)
}

/// The length of `text` without an end-of-file mark and padding.
pub(crate) fn content_length(text: &str) -> usize {
    let content = text.trim_end_matches([END_MARK, '\0', '\r', '\n', ' ']).len();
    text[content..].find([END_MARK, '\0']).map_or(text.len(), |mark| content + mark)
}

/// Makes every line end in a line feed, and keeps only the content.
pub(crate) fn normalize(mut text: String) -> String {
    text.truncate(content_length(&text));
    if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text }
}
