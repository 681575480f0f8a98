//! Finds the keyword that a word spells, or nearly spells.

use crate::SyntaxKind;

const SLOTS: usize = 1024;
const LONGEST: usize = "restrict_guarantee".len();

/// An open-addressed table of the keywords; `Identifier` marks a free slot.
static TABLE: [SyntaxKind; SLOTS] = {
    let mut table = [SyntaxKind::Identifier; SLOTS];
    let mut index = 0;
    while index < SyntaxKind::KEYWORDS.len() {
        let keyword = SyntaxKind::KEYWORDS[index];
        let mut slot = first_slot(keyword.text().unwrap().as_bytes());
        while !matches!(table[slot], SyntaxKind::Identifier) {
            slot = (slot + 1) % SLOTS;
        }
        table[slot] = keyword;
        index += 1;
    }
    table
};

const fn first_slot(word: &[u8]) -> usize {
    let (first, second, last) = (word[0] | 0x20, word[1] | 0x20, word[word.len() - 1] | 0x20);
    (first as usize * 131 + second as usize * 37 + last as usize * 11 + word.len() * 229) % SLOTS
}

/// The keyword that `word` spells in any letter case, or `Identifier`.
pub(crate) fn lookup(word: &[u8]) -> SyntaxKind {
    if !(2..=LONGEST).contains(&word.len()) {
        return SyntaxKind::Identifier;
    }
    let mut slot = first_slot(word);
    while TABLE[slot].text().is_some_and(|text| !text.as_bytes().eq_ignore_ascii_case(word)) {
        slot = (slot + 1) % SLOTS;
    }
    TABLE[slot]
}

/// Whether `word` is `keyword` with one letter added, dropped or changed, or with two swapped.
/// Short keywords are too close to ordinary names to tell.
pub(crate) fn is_misspelling(word: &str, keyword: SyntaxKind) -> bool {
    let keyword = keyword.text().unwrap_or("").as_bytes();
    if keyword.len() < 4 || word.len().abs_diff(keyword.len()) > 1 {
        return false;
    }
    let word = word.to_ascii_lowercase().into_bytes();
    let start = word.iter().zip(keyword).take_while(|(a, b)| a == b).count();
    let (word, keyword) = (&word[start..], &keyword[start..]);
    let end = word.iter().rev().zip(keyword.iter().rev()).take_while(|(a, b)| a == b).count();
    match (&word[..word.len() - end], &keyword[..keyword.len() - end]) {
        ([_], [] | [_]) | ([], [_]) => true,
        ([a, b], [c, d]) => a == d && b == c,
        _ => false,
    }
}
