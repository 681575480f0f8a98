//! The one spelling under which a name is compared.

use std::borrow::Cow;

use crate::{SyntaxKind, SyntaxToken};

/// The text by which a token is looked up: a basic identifier in lower case; an extended
/// identifier or a character literal as written; an operator, or an operator symbol, in lower case
/// between double quotes.
pub fn designator(token: &SyntaxToken) -> Cow<'_, str> {
    match token.kind().text() {
        Some(operator) => Cow::Owned(["\"", operator, "\""].concat()),
        None if token.kind() == SyntaxKind::StringLiteral && token.text().starts_with('%') => {
            Cow::Owned(fold_case(token.text()).replace('%', "\""))
        }
        None => fold_case(token.text()),
    }
}

/// Like [`designator`], for the text of an identifier, a character literal or an operator symbol.
pub fn fold_case(text: &str) -> Cow<'_, str> {
    if text.starts_with(['\\', '\'']) {
        Cow::Borrowed(text)
    } else if !text.is_ascii() {
        Cow::Owned(text.to_lowercase())
    } else if text.bytes().any(|byte| byte.is_ascii_uppercase()) {
        Cow::Owned(text.to_ascii_lowercase())
    } else {
        Cow::Borrowed(text)
    }
}
