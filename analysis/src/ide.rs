//! What an editor asks of a file. Each feature is a function of a place that gives plain data, and
//! works in half-typed code. An offset beyond the text finds nothing.

mod assists;
mod attributes;
mod bindings;
mod calls;
mod completion;
mod describe;
mod evaluate;
mod folding;
mod formals;
mod hierarchy;
mod highlighting;
mod hover;
mod inlay_hints;
mod kinds;
mod measures;
mod names;
mod navigation;
mod references;
mod rename;
mod scope;
mod selection;
mod semantics;
mod signature_help;
mod symbol_search;
mod symbols;
mod tokens;

use std::path::Path;

pub use amsel_syntax::TextSize;

use self::semantics::Semantics;
pub use self::{
    assists::Assist,
    calls::{Callable, Calls},
    completion::{Completion, Completions},
    folding::{Fold, FoldKind},
    hierarchy::DesignNode,
    highlighting::{Highlight, Part},
    hover::Hover,
    inlay_hints::Hint,
    kinds::SymbolKind,
    navigation::Goal,
    references::{Reference, Usage},
    signature_help::{Parameter, Signature, SignatureHelp},
    symbol_search::FoundSymbol,
    symbols::Symbol,
};
use crate::{Cancelled, FileId, Snapshot, Span, TextRange, UnitId, bundled, database::layout};

/// Text to put in place of a span.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Edit {
    pub span: Span,
    pub text: String,
}

/// Makes the work of one [`Snapshot`] end in [`Cancelled`], from another thread.
pub struct Interrupter(salsa::CancellationToken);

impl Interrupter {
    pub fn interrupt(&self) {
        self.0.cancel();
    }
}

type Answer<T> = Result<T, Cancelled>;

impl Snapshot {
    fn with_semantics<T>(&self, feature: impl FnOnce(&Semantics) -> T) -> Answer<T> {
        // salsa forgets an interruption when its outermost query ends, so this is made one.
        self.ask(|db| {
            salsa::attach(db, || {
                db.unwind_if_revision_cancelled();
                feature(&Semantics::new(db))
            })
        })
    }

    /// A clone of this snapshot is not interrupted with it.
    pub fn interrupter(&self) -> Answer<Interrupter> {
        self.ask(|db| Interrupter(db.cancellation_token()))
    }

    /// The bundled file with a path such as `ieee/math_real.vhd`.
    pub fn bundled_file(&self, path: &Path) -> Option<FileId> {
        bundled::units().find(|(_, file)| Path::new(file.path) == path).map(|(unit, _)| unit.file)
    }

    pub fn hover(&self, file: FileId, offset: TextSize) -> Answer<Option<Hover>> {
        self.with_semantics(|it| hover::hover(it, file, offset, self.settings.strict_dimensions))
    }

    pub fn go_to(&self, file: FileId, offset: TextSize, goal: Goal) -> Answer<Vec<Span>> {
        self.with_semantics(|it| navigation::go_to(it, file, offset, goal))
    }

    /// Those in the whole project, with the declaration.
    pub fn references(&self, file: FileId, offset: TextSize) -> Answer<Vec<Reference>> {
        self.with_semantics(|it| references::references(it, file, offset, None))
    }

    pub fn references_in_file(&self, file: FileId, offset: TextSize) -> Answer<Vec<Reference>> {
        self.with_semantics(|it| references::references(it, file, offset, Some(file)))
    }

    /// The name at `offset`, or why it cannot be renamed.
    pub fn prepare_rename(
        &self,
        file: FileId,
        offset: TextSize,
    ) -> Answer<Result<TextRange, String>> {
        self.with_semantics(|it| rename::prepare(it, file, offset))
    }

    pub fn rename(
        &self,
        file: FileId,
        offset: TextSize,
        name: &str,
    ) -> Answer<Result<Vec<Edit>, String>> {
        self.with_semantics(|it| rename::rename(it, file, offset, name))
    }

    pub fn outline(&self, file: FileId) -> Answer<Vec<Symbol>> {
        self.ask(|db| symbol_search::outline(db, db.source(file)).clone())
    }

    pub fn find_symbols(&self, query: &str) -> Answer<Vec<FoundSymbol>> {
        self.with_semantics(|it| symbol_search::search(it.db, query))
    }

    pub fn callable(&self, file: FileId, offset: TextSize) -> Answer<Option<Callable>> {
        self.with_semantics(|it| calls::callable(it, file, offset))
    }

    pub fn incoming_calls(&self, file: FileId, offset: TextSize) -> Answer<Vec<Calls>> {
        self.with_semantics(|it| calls::incoming(it, file, offset))
    }

    pub fn outgoing_calls(&self, file: FileId, offset: TextSize) -> Answer<Vec<Calls>> {
        self.with_semantics(|it| calls::outgoing(it, file, offset))
    }

    pub fn folds(&self, file: FileId) -> Answer<Vec<Fold>> {
        self.with_semantics(|it| folding::folds(&it.root(file), it.text(file)))
    }

    /// From the inside out.
    pub fn selections(&self, file: FileId, offset: TextSize) -> Answer<Vec<TextRange>> {
        self.with_semantics(|it| selection::selections(&it.root(file), offset))
    }

    pub fn highlights(&self, file: FileId, within: TextRange) -> Answer<Vec<Highlight>> {
        self.with_semantics(|it| highlighting::highlights(it, file, within))
    }

    pub fn completions(&self, file: FileId, offset: TextSize) -> Answer<Option<Completions>> {
        self.with_semantics(|it| completion::complete(it, file, offset))
    }

    pub fn signature_help(&self, file: FileId, offset: TextSize) -> Answer<Option<SignatureHelp>> {
        self.with_semantics(|it| signature_help::signature_help(it, file, offset))
    }

    /// The formal before each positional actual.
    pub fn association_hints(&self, file: FileId, within: TextRange) -> Answer<Vec<Hint>> {
        self.with_semantics(|it| inlay_hints::associations(it, file, within))
    }

    /// The inferred unit after each declared name whose type does not give one.
    pub fn unit_hints(&self, file: FileId, within: TextRange) -> Answer<Vec<Hint>> {
        let is_strict = self.settings.strict_dimensions;
        self.with_semantics(|it| inlay_hints::units(it, file, within, is_strict))
    }

    pub fn assists(&self, file: FileId, offset: TextSize) -> Answer<Vec<Assist>> {
        self.with_semantics(|it| assists::assists(it, file, offset))
    }

    /// None unless `root` is an entity or a configuration.
    pub fn hierarchy(
        &self,
        root: UnitId,
        architecture: Option<&str>,
    ) -> Answer<Option<DesignNode>> {
        self.with_semantics(|it| hierarchy::hierarchy(it, root, architecture))
    }

    pub fn units(&self, file: FileId) -> Answer<Vec<UnitId>> {
        let count = self.ask(|db| layout(db, db.source(file)).len() as u32)?;
        Ok((0..count).map(|index| UnitId { file, index }).collect())
    }
}
