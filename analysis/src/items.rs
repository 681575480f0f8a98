//! The item tree: what a file defines, read from its syntax alone and free of offsets.

use amsel_syntax::ast::{self, AstNode};

use crate::{
    database::{Db, Source, parse},
    hir::{Name, UnitId},
    source::{Word, interface_declarations, words},
};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum UnitKind {
    Entity,
    Architecture,
    Package,
    PackageBody,
    Configuration,
    Context,
}

impl UnitKind {
    pub(crate) fn is_primary(self) -> bool {
        !matches!(self, UnitKind::Architecture | UnitKind::PackageBody)
    }
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Header {
    pub(crate) kind: UnitKind,
    pub(crate) name: Name,
    /// The name of the entity of an architecture; otherwise `name`.
    pub(crate) primary: Name,
    /// The generics and ports of an entity.
    pub(crate) formals: Vec<Name>,
    /// Those of them that are inputs with no default.
    pub(crate) required: Vec<Name>,
}

/// One entry for each design unit of the file; none where it has no name.
#[salsa::tracked]
pub(crate) fn headers(db: &dyn Db, source: Source) -> Vec<Option<Header>> {
    parse(db, source).tree().units().map(|unit| read_header(&unit.unit()?)).collect()
}

pub(crate) fn header(db: &dyn Db, unit: UnitId) -> Option<&Header> {
    headers(db, db.source(unit.file)).get(unit.index as usize)?.as_ref()
}

fn read_header(unit: &ast::LibraryUnit) -> Option<Header> {
    use ast::LibraryUnit as Unit;
    let name = Word::declared(unit.name())?.name;
    let (mut primary, mut formals, mut required) = (name, Vec::new(), Vec::new());
    let kind = match unit {
        Unit::EntityDeclaration(entity) => {
            let generics = interface_declarations(entity.generic_clause().and_then(|it| it.list()));
            let ports = interface_declarations(entity.port_clause().and_then(|it| it.list()));
            for formal in generics.chain(ports) {
                let names = formal_names(&formal);
                required.extend(names.iter().filter(|_| is_required(&formal)));
                formals.extend(names);
            }
            UnitKind::Entity
        }
        Unit::ArchitectureBody(architecture) => {
            primary = Word::last(&architecture.entity()?)?.name;
            UnitKind::Architecture
        }
        Unit::PackageDeclaration(_) | Unit::PackageInstantiation(_) => UnitKind::Package,
        Unit::PackageBody(_) => UnitKind::PackageBody,
        Unit::ConfigurationDeclaration(_) => UnitKind::Configuration,
        Unit::ContextDeclaration(_) => UnitKind::Context,
        Unit::PslUnit(_) => return None,
    };
    Some(Header { kind, name, primary, formals, required })
}

fn is_required(formal: &ast::InterfaceDeclaration) -> bool {
    use ast::ObjectClass::{Terminal, Wire};
    matches!(formal, ast::InterfaceDeclaration::InterfaceObject(it)
        if matches!(it.mode(), None | Some(ast::Mode::In))
            && !matches!(it.class(), Some(Terminal | Wire))
            && it.default().is_none())
}

fn formal_names(formal: &ast::InterfaceDeclaration) -> Vec<Name> {
    let holder = match formal {
        ast::InterfaceDeclaration::InterfaceSubprogram(subprogram) => {
            subprogram.specification().map(|it| it.syntax().clone())
        }
        _ => Some(formal.syntax().clone()),
    };
    let names = holder.into_iter().flat_map(|it| it.children()).filter_map(ast::DeclaredName::cast);
    words(names).into_iter().map(|word| word.name).collect()
}

/// Each name that a package of the file declares, with that package's name.
#[salsa::tracked]
pub(crate) fn exports(db: &dyn Db, source: Source) -> Vec<(Name, Name)> {
    use amsel_syntax::SyntaxKind::{ElementDeclaration, InterfaceObject, ProtectedDefinition};
    let mut exports = Vec::new();
    for unit in parse(db, source).tree().units() {
        let Some(ast::LibraryUnit::PackageDeclaration(package)) = unit.unit() else { continue };
        let Some(package_name) = Word::declared(package.name()) else { continue };
        if package.generic_clause().is_some() {
            continue;
        }
        let names = package
            .declarations()
            .flat_map(|declaration| declaration.syntax().descendants())
            .filter_map(ast::DeclaredName::cast)
            .filter(|name| {
                !name.syntax().ancestors().any(|it| {
                    matches!(it.kind(), ElementDeclaration | InterfaceObject | ProtectedDefinition)
                })
            });
        exports.extend(words(names).into_iter().map(|word| (word.name, package_name.name)));
    }
    exports
}
