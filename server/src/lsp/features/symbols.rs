//! The outline of a document, and the search for symbols in the workspace.

use amsel_analysis::Cancelled;
use amsel_analysis::ide::{Symbol, SymbolKind};
use rustc_hash::FxHashSet;
use tower_lsp::lsp_types::{
    self as lsp, DocumentSymbol, DocumentSymbolResponse, Location, SymbolInformation,
};

use super::{ProjectView, View};
use crate::lsp::abilities::Abilities;

pub(super) fn symbol_kind(kind: SymbolKind, abilities: Abilities) -> lsp::SymbolKind {
    use SymbolKind::*;
    let has_few = !abilities.knows_all_symbol_kinds;
    match kind {
        Type | Nature | Dimension if has_few => lsp::SymbolKind::CLASS,
        EnumLiteral | Unit if has_few => lsp::SymbolKind::CONSTANT,
        Signal | Terminal | Wire | Instance if has_few => lsp::SymbolKind::VARIABLE,
        Library | Context => lsp::SymbolKind::NAMESPACE,
        Package => lsp::SymbolKind::PACKAGE,
        Entity => lsp::SymbolKind::CLASS,
        Architecture | Configuration => lsp::SymbolKind::MODULE,
        Component => lsp::SymbolKind::INTERFACE,
        Type | Nature | Dimension => lsp::SymbolKind::STRUCT,
        EnumLiteral | Unit => lsp::SymbolKind::ENUM_MEMBER,
        Field => lsp::SymbolKind::FIELD,
        Function | Procedure => lsp::SymbolKind::FUNCTION,
        Attribute | Group => lsp::SymbolKind::PROPERTY,
        Constant => lsp::SymbolKind::CONSTANT,
        Variable => lsp::SymbolKind::VARIABLE,
        File => lsp::SymbolKind::FILE,
        Signal => lsp::SymbolKind::EVENT,
        Quantity => lsp::SymbolKind::NUMBER,
        Terminal | Wire => lsp::SymbolKind::KEY,
        Process => lsp::SymbolKind::METHOD,
        Instance => lsp::SymbolKind::OBJECT,
        Block | Generate | Label => lsp::SymbolKind::NAMESPACE,
    }
}

pub(in crate::lsp) fn document_symbols(view: &View) -> Result<DocumentSymbolResponse, Cancelled> {
    let outline = view.snapshot.outline(view.file)?;
    if view.abilities.nests_symbols {
        return Ok(DocumentSymbolResponse::Nested(nested(view, outline)));
    }
    let mut all = Vec::new();
    flatten(view, &outline, "", &mut all);
    Ok(DocumentSymbolResponse::Flat(all))
}

#[expect(deprecated, reason = "the field `deprecated` must be given")]
fn nested(view: &View, symbols: Vec<Symbol>) -> Vec<DocumentSymbol> {
    let convert = |symbol: Symbol| DocumentSymbol {
        name: symbol.name,
        detail: Some(symbol.detail).filter(|it| !it.is_empty()),
        kind: symbol_kind(symbol.kind, view.abilities),
        range: view.range(symbol.range),
        selection_range: view.range(symbol.name_range),
        children: Some(nested(view, symbol.children)),
        tags: None,
        deprecated: None,
    };
    symbols.into_iter().map(convert).collect()
}

fn flatten(view: &View, symbols: &[Symbol], container: &str, all: &mut Vec<SymbolInformation>) {
    for symbol in symbols {
        let location = Location::new(view.uri.clone(), view.range(symbol.range));
        all.push(information(
            &symbol.name,
            symbol_kind(symbol.kind, view.abilities),
            container,
            location,
        ));
        flatten(view, &symbol.children, &symbol.name, all);
    }
}

#[expect(deprecated, reason = "the field `deprecated` must be given")]
fn information(
    name: &str,
    kind: lsp::SymbolKind,
    container: &str,
    location: Location,
) -> SymbolInformation {
    let container_name = (!container.is_empty()).then(|| container.to_owned());
    SymbolInformation {
        name: name.into(),
        kind,
        location,
        container_name,
        tags: None,
        deprecated: None,
    }
}

pub(in crate::lsp) fn workspace_symbols(
    projects: &[ProjectView],
    query: &str,
) -> Result<Vec<SymbolInformation>, Cancelled> {
    let (mut all, mut seen) = (Vec::new(), FxHashSet::default());
    for project in projects {
        let mut found = project.snapshot.find_symbols(query)?;
        // A file may belong to several projects.
        found.retain(|it| seen.insert((project.snapshot.path(it.span.file), it.span.range)));
        all.extend(found.iter().filter_map(|it| {
            Some(information(
                &it.name,
                symbol_kind(it.kind, project.abilities),
                &it.container,
                project.location(it.span)?,
            ))
        }));
    }
    Ok(all)
}
