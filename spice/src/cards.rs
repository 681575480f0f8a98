//! Splits a file into cards: its logical lines.

use std::ops::Range;

/// A file with its letters in lower case, and with spaces for its comments and continuation marks.
/// Offsets are those of the original.
pub(crate) struct Deck {
    pub(crate) text: String,
    pub(crate) cards: Vec<Range<usize>>,
}

pub(crate) fn is_blank(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\u{feff}' | '\u{1a}' | '\0')
}

impl Deck {
    pub(crate) fn new(original: &str) -> Deck {
        let mut text = original.to_ascii_lowercase();
        let mut cards: Vec<Range<usize>> = Vec::new();
        let mut blanks = Vec::new();
        let (mut next, mut runs_on) = (0, false);
        for line in text.split_inclusive(['\n', '\r']) {
            let whole = next..next + line.len();
            next = whole.end;
            let content = line.trim_start_matches(is_blank);
            let mut start = whole.end - content.len();
            let mut content = content[..comment_start(content)].trim_end_matches(is_blank);
            let mut continues = runs_on;
            if !content.is_empty() {
                runs_on = content.ends_with("\\\\");
                content = content.strip_suffix("\\\\").unwrap_or(content);
            }
            if let Some(rest) = content.strip_prefix('+') {
                (content, start, continues) = (rest, start + 1, true);
            }
            let end = start + content.len();
            blanks.extend([whole.start..start, end..whole.end]);
            match cards.last_mut() {
                _ if content.is_empty() => {}
                Some(card) if continues => card.end = end,
                _ => cards.push(start..end),
            }
        }
        for blank in blanks {
            text.replace_range(blank.clone(), &" ".repeat(blank.len()));
        }
        Deck { text, cards }
    }
}

fn comment_start(line: &str) -> usize {
    if line.starts_with(['*', '#']) {
        return 0;
    }
    let (mut is_quoted, mut follows_space) = (false, true);
    for (offset, character) in line.char_indices() {
        let rest = &line[offset..];
        let starts_comment = match character {
            ';' => true,
            '/' => follows_space && rest.starts_with("//"),
            // PSpice's schematics name their nodes so.
            '$' => follows_space && !["$n_", "$g_", "$d_"].iter().any(|it| rest.starts_with(it)),
            _ => false,
        };
        if starts_comment && !is_quoted {
            return offset;
        }
        is_quoted ^= character == '"';
        follows_space = is_blank(character);
    }
    line.len()
}
