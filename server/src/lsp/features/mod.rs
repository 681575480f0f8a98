//! The answers to requests, one file each. A feature is a function of a [`View`] or of the
//! [`ProjectView`]s: it puts what analysis says into the protocol's terms, changes nothing, and
//! passes on [`amsel_analysis::Cancelled`] when an edit overtakes it.

mod call_hierarchy;
mod code_actions;
mod code_lenses;
mod completion;
mod design_hierarchy;
mod formatting;
mod hover;
mod inlay_hints;
mod insights;
mod markup;
mod navigation;
mod ranges;
mod rename;
mod semantic_tokens;
mod signature_help;
mod symbols;
mod view;

pub(super) use self::call_hierarchy::{incoming_calls, outgoing_calls, prepare_call_hierarchy};
pub(super) use self::code_actions::code_actions;
pub(super) use self::code_lenses::code_lenses;
pub(super) use self::completion::{Resolvable, completion, resolve_completion};
pub(super) use self::design_hierarchy::design_hierarchy;
pub(super) use self::formatting::formatting;
pub(super) use self::hover::hover;
pub(super) use self::inlay_hints::inlay_hints;
pub(super) use self::navigation::{document_highlights, go_to, references};
pub(super) use self::ranges::{folding_ranges, selection_ranges};
pub(super) use self::rename::{prepare_rename, rename};
pub(super) use self::semantic_tokens::{legend, semantic_tokens};
pub(super) use self::signature_help::signature_help;
pub(super) use self::symbols::{document_symbols, workspace_symbols};
pub(super) use self::view::{ProjectView, View};

/// Whether two ranges overlap or touch.
fn meet(a: &std::ops::Range<usize>, b: &std::ops::Range<usize>) -> bool {
    a.start <= b.end && b.start <= a.end
}
