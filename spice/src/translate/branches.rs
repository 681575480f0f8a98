//! The elements that are one branch with one equation.

use super::Translator;
use crate::{
    Span,
    cursor::{Cursor, Word},
    fault::Result,
};

/// The identifiers of its quantities, and its card.
pub(super) struct Branch {
    pub(super) voltage: String,
    pub(super) current: String,
    pub(super) card: Span,
}

impl Translator<'_> {
    /// Reads the two nodes.
    pub(super) fn branch(&mut self, name: &Word, cursor: &mut Cursor) -> Result<Branch> {
        let (plus, minus) = (self.pin(cursor)?, self.pin(cursor)?);
        let voltage = self.names.fresh(&format!("{name}.v"));
        let (current, card) = (self.current(name, self.level())?, cursor.card);
        let declaration = format!("quantity {voltage} across {current} through {plus} to {minus};");
        self.frame().declare(declaration, card);
        cursor.skip_separators();
        Ok(Branch { voltage, current, card })
    }

    pub(super) fn set_voltage(&mut self, branch: &Branch, value: impl std::fmt::Display) {
        self.frame().state(format!("{} == {value};", branch.voltage), branch.card);
    }

    pub(super) fn set_current(&mut self, branch: &Branch, value: impl std::fmt::Display) {
        self.frame().state(format!("{} == {value};", branch.current), branch.card);
    }

    /// Declares a quantity such as `r1.thermal`, with all that follows its colon.
    pub(super) fn quantity(&mut self, name: &str, definition: &str, card: Span) -> String {
        let identifier = self.names.fresh(name);
        self.frame().declare(format!("quantity {identifier} : {definition};"), card);
        identifier
    }
}
