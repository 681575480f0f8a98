//! Contextual keywords that serve as names, and what other tools will think of that.

use super::Parser;
use crate::SyntaxKind::{self, *};
use crate::tree::Event;
use crate::{Diagnostic, DiagnosticKind};

/// Sets of contextual keywords, by how the text so far has used them. They settle the few places
/// where both readings fit the grammar.
#[derive(Clone, Copy, Default)]
pub(super) struct NamesSeen {
    declared: u64,
    used: u64,
    procedures: u64,
}

fn bit(word: SyntaxKind) -> u64 {
    if word.is_keyword() && !word.is_reserved() { 1 << (word as u16 - AssumeKw as u16) } else { 0 }
}

fn is_reserved_by_2008(word: SyntaxKind) -> bool {
    (AssumeKw..=VunitKw).contains(&word)
}

fn is_reserved_by_ams(word: SyntaxKind) -> bool {
    (AcrossKw..=ToleranceKw).contains(&word)
}

impl Parser<'_> {
    /// Whether this contextual keyword has been a name so far.
    pub(crate) fn is_name(&self, word: SyntaxKind) -> bool {
        self.state.names.used & bit(word) != 0
    }

    pub(crate) fn is_procedure(&self, word: SyntaxKind) -> bool {
        self.state.names.procedures & bit(word) != 0
    }

    /// Takes the identifier, character literal or operator symbol here as a name.
    pub(crate) fn bump_name(&mut self, is_declaration: bool) {
        if bit(self.word()) != 0 {
            self.note_keyword_as_name(is_declaration);
        }
        self.bump();
    }

    #[cold]
    fn note_keyword_as_name(&mut self, is_declaration: bool) {
        let word = self.word();
        let previous = self.token(self.position().previous()).word;
        // `force` is also a standard subtype and a dimension, which a model cannot rename.
        let is_type_mark =
            matches!(previous, Colon | InKw | OutKw | InoutKw | OfKw | ReturnKw | IsKw);
        let is_standard_force = word == ForceKw
            && match is_declaration {
                true => matches!(previous, SubtypeKw | DimensionKw),
                false => is_type_mark || self.state.names.declared & bit(word) == 0,
            };
        let names = &mut self.state.names;
        names.used |= bit(word);
        if is_standard_force {
            return;
        }
        if is_declaration {
            names.declared |= bit(word);
            names.procedures |= if previous == ProcedureKw { bit(word) } else { 0 };
        }

        let (range, text) = (self.peek(0).range, self.text(self.position()));
        let finding = |language| {
            let message =
                format!("`{text}` is a reserved word in {language}; other tools reject it");
            Diagnostic::syntax(range, message)
        };
        if is_reserved_by_2008(word) && self.is_2008() {
            let warning = finding("VHDL-2008").of_kind(DiagnosticKind::Portability);
            self.diagnostics.push(warning.with_replacement(&format!("{text}_1")));
        } else if is_reserved_by_ams(word) && is_declaration {
            self.diagnostics.push(finding("VHDL-AMS").of_kind(DiagnosticKind::PortabilityHint));
        }
    }

    /// What VHDL-AMS reserves does not matter to a file of plain VHDL.
    pub(super) fn drop_needless_hints(&mut self) {
        let is_hint = |it: &Diagnostic| it.kind == DiagnosticKind::PortabilityHint;
        let is_ams = |event: &Event| match *event {
            Event::Token(kind) => is_reserved_by_ams(kind) || kind == EqEq,
            _ => false,
        };
        if self.diagnostics.iter().any(is_hint) && !self.events.iter().any(is_ams) {
            self.diagnostics.retain(|it| !is_hint(it));
        }
    }
}
