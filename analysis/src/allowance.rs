//! The comment `-- allow CODE`, which silences a lint on its line.

use amsel_syntax::TextSize;

use crate::{
    LINTS, Span,
    database::{Db, parse, text},
};

pub(crate) const KEYWORD: &str = "allow ";

/// Whether a comment on one of the lines that `span` lies on allows `code`.
pub(crate) fn is_allowed(db: &dyn Db, span: Span, code: &str) -> bool {
    let text = text(db, span.file);
    let start = text[..span.range.start().into()].rfind('\n').map_or(0, |at| at + 1);
    let end = usize::from(span.range.end());
    let end = text[end..].find('\n').map_or(text.len(), |length| end + length);
    text[start..end].match_indices(KEYWORD).any(|(offset, _)| {
        let at = start + offset;
        let is_comment = || {
            let root = parse(db, db.source(span.file)).syntax();
            let token = root.token_at_offset(TextSize::new(at as u32)).right_biased();
            token.is_some_and(|token| token.kind().is_comment())
        };
        codes(&text[at + KEYWORD.len()..end]).any(|it| it == code) && is_comment()
    })
}

/// The lints that `list` starts with.
fn codes(list: &str) -> impl Iterator<Item = &str> {
    let words = list.split(|it: char| !it.is_alphanumeric() && it != '-');
    words.filter(|word| !word.is_empty()).take_while(|word| LINTS.contains(word))
}
