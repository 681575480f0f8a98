//! The search for a name through the outlines of all files.

use super::{Symbol, SymbolKind, symbols};
use crate::{
    Span,
    database::{Db, Source, parse},
    hir::FileId,
    library::project_files,
};

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct FoundSymbol {
    pub name: String,
    pub kind: SymbolKind,
    /// The names of the symbols around it.
    pub container: String,
    pub span: Span,
}

#[salsa::tracked(no_eq)]
pub(super) fn outline(db: &dyn Db, source: Source) -> Vec<Symbol> {
    symbols::inside(&parse(db, source).syntax())
}

/// The symbols whose names hold the letters of `query` in order, the closest matches first.
pub(super) fn search(db: &dyn Db, query: &str) -> Vec<FoundSymbol> {
    const MOST: usize = 256;
    let query = query.trim().to_lowercase();
    let mut found = Vec::new();
    for file in project_files(db) {
        collect(outline(db, db.source(file)), file, &mut Vec::new(), &query, &mut found);
    }
    found.sort_by(|(a, first), (b, second)| (a, &first.name).cmp(&(b, &second.name)));
    found.into_iter().take(MOST).map(|(_, symbol)| symbol).collect()
}

/// How loosely a name matches, how deep it lies, and how long it is.
type Rank = (usize, usize, usize);

fn collect<'s>(
    symbols: &'s [Symbol],
    file: FileId,
    around: &mut Vec<&'s str>,
    query: &str,
    found: &mut Vec<(Rank, FoundSymbol)>,
) {
    use SymbolKind::{Function, Procedure, Process};
    for symbol in symbols {
        let name = symbol.name.to_lowercase();
        let mut letters = name.chars();
        let tests = [
            name == query,
            name.starts_with(query),
            name.contains(query),
            query.chars().all(|it| letters.any(|letter| letter == it)),
        ];
        let is_named =
            symbol.kind != Process || !matches!(&*name, "process" | "procedural" | "postponed");
        if let Some(looseness) = tests.iter().position(|&it| it).filter(|_| is_named) {
            let (span, container) = (Span { file, range: symbol.name_range }, around.join("."));
            let rank = (looseness, around.len(), name.len());
            found.push((
                rank,
                FoundSymbol { name: symbol.name.clone(), kind: symbol.kind, container, span },
            ));
        }
        if !matches!(symbol.kind, Function | Procedure | Process) {
            around.push(&symbol.name);
            collect(&symbol.children, file, around, query, found);
            around.pop();
        }
    }
}
