//! A source file as it is on disk, so that another text can be saved in just the same way.

use std::path::Path;
use std::{fs, io};

use encoding_rs::WINDOWS_1252;

use crate::project::text::{self, ReadError};

const BYTE_ORDER_MARK: char = '\u{feff}';

pub(super) struct SavedFile {
    /// With its own line ends.
    pub(super) text: String,
    encoding: Encoding,
    has_mark: bool,
    /// An end-of-file mark and what pads it.
    ending: String,
}

#[derive(Clone, Copy)]
enum Encoding {
    Utf8,
    Utf16 {
        is_big_endian: bool,
    },
    Utf32 {
        is_big_endian: bool,
    },
    /// It gives every byte a character, so it also carries other one-byte codes unchanged.
    Windows1252,
}

impl SavedFile {
    pub(super) fn read(path: &Path, largest_size: u64) -> Result<SavedFile, ReadError> {
        if fs::metadata(path).is_ok_and(|it| !it.is_file()) {
            return Err(io::Error::other("it is not a regular file").into());
        }
        let analysed = text::read(path, largest_size)?;
        let bytes = fs::read(path)?;
        // The file's encoding is the one that gives the text that analysis reads.
        let wide = [false, true].map(|it| {
            [Encoding::Utf16 { is_big_endian: it }, Encoding::Utf32 { is_big_endian: it }]
        });
        let encodings = [Encoding::Utf8, Encoding::Windows1252].into_iter().chain(wide.concat());
        let mut readings = encodings.filter_map(|it| Some(SavedFile::new(&it.decode(&bytes)?, it)));
        readings
            .find(|it| text::normalize(it.text.clone()) == analysed && it.encode(&it.text) == bytes)
            .ok_or(ReadError::Malformed)
    }

    fn new(whole: &str, encoding: Encoding) -> SavedFile {
        let text = whole.strip_prefix(BYTE_ORDER_MARK);
        let (has_mark, text) = (text.is_some(), text.unwrap_or(whole));
        let end = text::content_length(text);
        SavedFile { text: text[..end].into(), encoding, has_mark, ending: text[end..].into() }
    }

    /// The bytes of this file if it held `text`, which may use only ASCII and its own characters.
    pub(super) fn encode(&self, text: &str) -> Vec<u8> {
        let mark = String::from_iter(self.has_mark.then_some(BYTE_ORDER_MARK));
        self.encoding.encode(&[&mark, text, &self.ending].concat())
    }
}

impl Encoding {
    fn decode(self, bytes: &[u8]) -> Option<String> {
        match self {
            Encoding::Utf8 => String::from_utf8(bytes.to_vec()).ok(),
            Encoding::Windows1252 => Some(WINDOWS_1252.decode_without_bom_handling(bytes).0.into()),
            Encoding::Utf16 { is_big_endian } => {
                let number = if is_big_endian { u16::from_be_bytes } else { u16::from_le_bytes };
                char::decode_utf16(bytes.as_chunks().0.iter().map(|it| number(*it)))
                    .map(Result::ok)
                    .collect()
            }
            Encoding::Utf32 { is_big_endian } => {
                let number = if is_big_endian { u32::from_be_bytes } else { u32::from_le_bytes };
                bytes.as_chunks().0.iter().map(|it| char::from_u32(number(*it))).collect()
            }
        }
    }

    fn encode(self, text: &str) -> Vec<u8> {
        match self {
            Encoding::Utf8 => text.into(),
            Encoding::Windows1252 => WINDOWS_1252.encode(text).0.into(),
            Encoding::Utf16 { is_big_endian } => {
                let bytes = if is_big_endian { u16::to_be_bytes } else { u16::to_le_bytes };
                text.encode_utf16().flat_map(bytes).collect()
            }
            Encoding::Utf32 { is_big_endian } => {
                let bytes = if is_big_endian { u32::to_be_bytes } else { u32::to_le_bytes };
                text.chars().map(u32::from).flat_map(bytes).collect()
            }
        }
    }
}
