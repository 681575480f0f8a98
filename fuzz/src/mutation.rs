//! Changes whole words and lines. A changed byte mostly gives a syntax error or an undeclared
//! name, and analysis passes over the text around those.

use std::hash::{DefaultHasher, Hash, Hasher};

/// A number below `count` for each `draw`, which depends only on libFuzzer's seed.
fn pick(seed: u32, draw: u8, count: usize) -> usize {
    let mut hasher = DefaultHasher::new();
    (seed, draw).hash(&mut hasher);
    hasher.finish() as usize % count
}

fn is_in_word(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_'
}

fn lines(text: &[u8]) -> Vec<&[u8]> {
    text.split_inclusive(|&byte| byte == b'\n').collect()
}

/// Writes as much of `text` as fits, and gives its length.
fn write(text: &[u8], into: &mut [u8]) -> usize {
    let length = text.len().min(into.len());
    into[..length].copy_from_slice(&text[..length]);
    length
}

/// For `fuzz_mutator!`.
pub fn mutate(data: &mut [u8], size: usize, max_size: usize, seed: u32) -> usize {
    let way = pick(seed, 0, 8);
    if way < 2 || size == 0 {
        return libfuzzer_sys::fuzzer_mutate(data, size, max_size);
    }
    let mut pieces = match way {
        2..6 => data[..size].chunk_by(|&a, &b| is_in_word(a) == is_in_word(b)).collect(),
        _ => lines(&data[..size]),
    };
    let [from, to] = [1, 2].map(|draw| pick(seed, draw, pieces.len()));
    match way {
        // Words and the gaps between them alternate, so this keeps a word in place of a word.
        2..6 => {
            pieces[to] = pieces[from - from % 2 + to % 2..].first().copied().unwrap_or_default()
        }
        6 => pieces.insert(to, pieces[from]),
        _ => _ = pieces.remove(to),
    }
    write(&pieces.concat(), &mut data[..max_size])
}

/// For `fuzz_crossover!`: puts a few lines of `donor` among those of `host`.
pub fn cross(host: &[u8], donor: &[u8], out: &mut [u8], seed: u32) -> usize {
    let (mut host, donor) = (lines(host), lines(donor));
    let (at, first) = (pick(seed, 0, host.len() + 1), pick(seed, 1, donor.len() + 1));
    host.splice(at..at, donor.into_iter().skip(first).take(1 + pick(seed, 2, 6)));
    write(&host.concat(), out)
}
