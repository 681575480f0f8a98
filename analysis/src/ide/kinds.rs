//! The kinds of named things that an editor tells apart.

use amsel_syntax::SyntaxKind;

use super::semantics::Semantics;
use crate::{
    classify::Classify,
    hir::{Class, DeclId, DeclKind, Lookup},
};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum SymbolKind {
    Library,
    Package,
    Context,
    Entity,
    Architecture,
    Configuration,
    Component,
    Type,
    Nature,
    EnumLiteral,
    Dimension,
    Unit,
    Field,
    Function,
    Procedure,
    Attribute,
    Group,
    Constant,
    Variable,
    File,
    Signal,
    Quantity,
    Terminal,
    Wire,
    Process,
    Instance,
    Block,
    Generate,
    /// Of any other statement.
    Label,
}

impl SymbolKind {
    pub(super) fn of_class(class: Class) -> SymbolKind {
        match class {
            Class::Constant => SymbolKind::Constant,
            Class::Signal => SymbolKind::Signal,
            Class::Variable => SymbolKind::Variable,
            Class::File => SymbolKind::File,
            Class::Quantity => SymbolKind::Quantity,
            Class::Terminal => SymbolKind::Terminal,
            Class::Wire => SymbolKind::Wire,
        }
    }

    /// The kind of a statement that shows in the structure of a design.
    pub(super) fn of_statement(kind: SyntaxKind) -> Option<SymbolKind> {
        use SyntaxKind::*;
        Some(match kind {
            ProcessStatement | SimultaneousProcedural => SymbolKind::Process,
            Instantiation => SymbolKind::Instance,
            BlockStatement => SymbolKind::Block,
            ForGenerate | IfGenerate | CaseGenerate => SymbolKind::Generate,
            _ => return None,
        })
    }
}

impl Semantics<'_> {
    /// An alias has the kind of what it denotes. A declaration in error has none.
    pub(super) fn kind(&self, id: DeclId) -> Option<SymbolKind> {
        Some(match &self.decl(self.unalias(id)).kind {
            DeclKind::Object(_) | DeclKind::ObjectAlias { .. } => {
                SymbolKind::of_class(self.class_of_decl(id).unwrap_or(Class::Constant))
            }
            DeclKind::Type(ty) if self.is_nature(*ty) => SymbolKind::Nature,
            DeclKind::Type(_) | DeclKind::ProtectedBody { .. } => SymbolKind::Type,
            DeclKind::Field(_) => SymbolKind::Field,
            DeclKind::EnumLiteral { .. } => SymbolKind::EnumLiteral,
            DeclKind::Dimension(_) => SymbolKind::Dimension,
            DeclKind::PhysicalUnit { .. } | DeclKind::MeasuringUnit { .. } => SymbolKind::Unit,
            DeclKind::Subprogram(it) if it.result.is_some() => SymbolKind::Function,
            DeclKind::Subprogram(_) => SymbolKind::Procedure,
            DeclKind::Attribute(_) => SymbolKind::Attribute,
            DeclKind::Component(_) => SymbolKind::Component,
            DeclKind::Label => SymbolKind::Label,
            DeclKind::GroupTemplate { .. } | DeclKind::Group => SymbolKind::Group,
            DeclKind::Library => SymbolKind::Library,
            DeclKind::Entity(_) => SymbolKind::Entity,
            DeclKind::Architecture(_) => SymbolKind::Architecture,
            DeclKind::Package(_) | DeclKind::PackageBody { .. } => SymbolKind::Package,
            DeclKind::Configuration { .. } => SymbolKind::Configuration,
            DeclKind::Context => SymbolKind::Context,
            _ => return None,
        })
    }
}
