//! Whole instantiations, with a tab stop on each actual.

use amsel_syntax::{
    SyntaxKind::*,
    SyntaxNode, SyntaxToken,
    ast::{self, AstNode},
};

use super::{List, Rank};
use crate::{
    Span,
    hir::Name,
    ide::{
        SymbolKind,
        tokens::{self, Step},
    },
    items::UnitKind,
    source::{interface_declarations, tokens as significant},
};

/// Text that stands for itself in a snippet.
pub(super) fn escaped(text: &str) -> String {
    text.replace('\\', "\\\\").replace('$', "\\$").replace('}', "\\}")
}

impl List<'_, '_> {
    /// At the start of a concurrent statement: the visible components, and the entities of all
    /// libraries.
    pub(super) fn add_instances(&mut self, last: &SyntaxToken, is_labelled: bool) {
        let semantics = self.semantics;
        let mut names =
            Vec::from_iter(semantics.scope_after(last).into_iter().flat_map(|it| it.names()));
        names.sort_by_key(|&(name, _)| (name != "work", name));
        let label = |name| {
            if is_labelled {
                String::new()
            } else {
                format!("${{1:u_{}}} : ", escaped(Name::as_str(name)))
            }
        };
        let add_library = |list: &mut Self, library: Name| {
            for (entity, unit) in list.units(last, library, Some(UnitKind::Entity)) {
                let Some(span) = semantics.name_of_unit(unit) else { continue };
                list.add_instance(
                    SymbolKind::Entity,
                    span,
                    &label(entity),
                    format!("entity {library}."),
                );
            }
        };
        for (name, (_, id)) in names {
            match semantics.kind(id) {
                Some(SymbolKind::Component) => {
                    self.add_instance(
                        SymbolKind::Component,
                        semantics.span(id),
                        &label(name),
                        String::new(),
                    );
                }
                Some(SymbolKind::Library) => add_library(self, name),
                _ => {}
            }
        }
        for library in self.unnamed_libraries(last) {
            let first = self.items.len();
            add_library(self, library);
            self.items[first..].iter_mut().for_each(|item| item.rank = Rank::Far);
            self.require_library(first, last, library);
        }
    }

    /// After `entity library.`, where the maps come along unless they are there already.
    pub(super) fn add_entities(&mut self, dot: &SyntaxToken, keyword: &SyntaxToken, library: Name) {
        let statement = keyword.parent_ancestors().nth(1).filter(|it| it.kind() == Instantiation);
        if statement.is_none_or(|it| significant(&it).any(|it| it.kind() == MapKw)) {
            return self.add_units(dot, library, Some(UnitKind::Entity));
        }
        for (_, unit) in self.units(dot, library, Some(UnitKind::Entity)) {
            if let Some(span) = self.semantics.name_of_unit(unit) {
                self.add_instance(SymbolKind::Entity, span, "", String::new());
            }
        }
    }

    /// `span` is the name of an entity or a component.
    fn add_instance(
        &mut self,
        kind: SymbolKind,
        span: Span,
        label: &str,
        head: String,
    ) -> Option<()> {
        let name = tokens::touching(&self.semantics.root(span.file), span.range.start()).pop()?;
        let declaration = name.parent_ancestors().nth(1)?;
        let mut stops = 2..;
        let maps = [(GenericClause, "generic"), (PortClause, "port")].map(|(clause, keyword)| {
            map(keyword, &tokens::child(&declaration, clause)?, &mut stops)
        });
        let maps = String::from_iter(maps.into_iter().flatten());
        let item = self.push(name.text(), Some(kind), Rank::Near);
        item.detail = format!("instance of {head}{}", name.text());
        item.snippet = Some(format!("{label}{head}{}{maps};", escaped(name.text())));
        item.declaration = Some(span);
        Some(())
    }
}

/// An actual starts out as the formal's name; that of a generic as its default, if it has one.
fn map(keyword: &str, clause: &SyntaxNode, stops: &mut std::ops::RangeFrom<u32>) -> Option<String> {
    let mut lines = Vec::new();
    for formal in interface_declarations(clause.children().find_map(ast::InterfaceList::cast)) {
        let default =
            ast::InterfaceObject::cast(formal.syntax().clone()).and_then(|it| it.default());
        // A default that names something may mean another generic, which is not visible there.
        let is_literal = |it: &ast::Expr| {
            significant(it.syntax()).all(|it| {
                it.kind() != Identifier
                    || it.parent_ancestors().nth(1).is_some_and(|it| it.kind() == PhysicalLiteral)
                    || it.name() == "true"
                    || it.name() == "false"
            })
        };
        let actual = default.filter(|_| keyword == "generic").map(|it| match is_literal(&it) {
            true => tokens::on_one_line(tokens::all_of(it.syntax())),
            false => "open".to_owned(),
        });
        let holder = tokens::child(formal.syntax(), SubprogramSpecification)
            .unwrap_or(formal.syntax().clone());
        for name in
            holder.children().filter(|it| it.kind() == DeclaredName).map(|it| it.to_string())
        {
            let actual = escaped(actual.as_ref().unwrap_or(&name));
            lines.push(format!("    {} => ${{{}:{actual}}}", escaped(&name), stops.next()?));
        }
    }
    (!lines.is_empty()).then(|| format!("\n  {keyword} map (\n{}\n  )", lines.join(",\n")))
}
