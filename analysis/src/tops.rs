//! The entities and configurations that can be elaborated on their own.

use amsel_syntax::{
    TextRange, TextSize,
    ast::{self, AstNode},
    comment_text, comments_above,
};

use crate::{
    database::{Db, parse},
    hir::{FileId, Name, UnitId},
    items::{UnitKind, headers},
    library::{Wanted, find_primary, secondary_units},
    source::{Ranged, Word, interface_declarations},
};

/// An entity or a configuration to elaborate.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Top {
    pub unit: UnitId,
    /// In lower case.
    pub name: String,
    pub name_range: TextRange,
    /// From the keyword `entity` or `configuration` to the end of the unit.
    pub range: TextRange,
    pub is_configuration: bool,
    /// In lower case; the default is the last. An entity may have none.
    pub architectures: Vec<String>,
    pub directive: Option<Directive>,
}

/// The `-- amsel:` comment directly above a top.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Directive {
    /// What follows `amsel:`, trimmed.
    pub text: String,
    /// The range of `text`.
    pub range: TextRange,
}

pub(crate) fn tops(db: &dyn Db, file: FileId) -> Vec<Top> {
    let closed = units(db, file).filter(|(unit, node)| match node.unit() {
        Some(ast::LibraryUnit::EntityDeclaration(entity)) => needs_nothing(&entity),
        Some(ast::LibraryUnit::ConfigurationDeclaration(configuration)) => {
            configured_entity(db, *unit, &configuration).is_none_or(|entity| needs_nothing(&entity))
        }
        _ => false,
    });
    closed.filter_map(|(unit, node)| describe(db, unit, &node)).collect()
}

pub(crate) fn find_top(
    db: &dyn Db,
    name: Name,
    architecture: Option<Name>,
    files: &[FileId],
) -> Option<Top> {
    let mut found = Vec::new();
    for &file in files {
        let headers = headers(db, db.source(file));
        let is_named =
            |unit: UnitId| headers[unit.index as usize].as_ref().is_some_and(|it| it.name == name);
        let named: Vec<_> = units(db, file).filter(|(unit, _)| is_named(*unit)).collect();
        // Within a file, a later definition replaces an earlier one.
        found.extend(named.iter().rev().filter_map(|(unit, node)| describe(db, *unit, node)));
    }
    found.into_iter().min_by_key(|top| {
        architecture.is_some_and(|name| !top.architectures.iter().any(|it| name == it.as_str()))
    })
}

fn units(db: &dyn Db, file: FileId) -> impl Iterator<Item = (UnitId, ast::DesignUnit)> {
    (0..).map(move |index| UnitId { file, index }).zip(parse(db, db.source(file)).tree().units())
}

fn configured_entity(
    db: &dyn Db,
    unit: UnitId,
    node: &ast::ConfigurationDeclaration,
) -> Option<ast::EntityDeclaration> {
    let architecture =
        node.block().and_then(|block| Word::last(&block.block()?)).map(|word| word.name);
    let wanted = Wanted { architecture, ..Wanted::kind(UnitKind::Entity) };
    let entity =
        find_primary(db, unit, Name::new("work"), Word::last(&node.entity()?)?.name, &wanted)?;
    let (_, node) = units(db, entity.file).nth(entity.index as usize)?;
    ast::EntityDeclaration::cast(node.unit()?.syntax().clone())
}

fn needs_nothing(entity: &ast::EntityDeclaration) -> bool {
    let mut generics = interface_declarations(entity.generic_clause().and_then(|it| it.list()));
    entity.port_clause().is_none()
        && generics.all(|generic| {
            matches!(generic, ast::InterfaceDeclaration::InterfaceObject(object)
                if object.default().is_some())
        })
}

fn describe(db: &dyn Db, unit: UnitId, node: &ast::DesignUnit) -> Option<Top> {
    let library_unit = node.unit()?;
    let is_configuration = match library_unit {
        ast::LibraryUnit::EntityDeclaration(_) => false,
        ast::LibraryUnit::ConfigurationDeclaration(_) => true,
        _ => return None,
    };
    let word = Word::declared(library_unit.name())?;
    let mut architectures = Vec::<String>::new();
    for (name, _) in secondary_units(db, unit, word.name) {
        architectures.retain(|earlier| name != earlier.as_str());
        architectures.push(name.to_string());
    }
    Some(Top {
        unit,
        name: word.name.to_string(),
        name_range: word.range,
        range: library_unit.span(),
        is_configuration,
        architectures,
        directive: directive(library_unit.syntax()).or_else(|| directive(node.syntax())),
    })
}

fn directive(node: &amsel_syntax::SyntaxNode) -> Option<Directive> {
    comments_above(node).iter().rev().find_map(|comment| {
        let inside = comment_text(comment);
        let rest = inside.trim_start().strip_prefix("amsel:")?.trim_start();
        let offset = "--".len() + inside.len() - rest.len();
        let start = comment.text_range().start() + TextSize::new(offset as u32);
        let text = rest.trim_end();
        Some(Directive { text: text.to_owned(), range: TextRange::at(start, TextSize::of(text)) })
    })
}
