//! Where the ways of "go to" lead from a name.

use amsel_syntax::{SyntaxKind, SyntaxToken, TextSize};

use super::{
    semantics::Semantics,
    tokens::{self, Step},
};
use crate::{Span, classify::Classify, hir::*};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Goal {
    /// The body or the full declaration where the project has one. From there it leads back.
    Definition,
    Declaration,
    /// The type or nature of an object, or the unit of an instance.
    Type,
    /// From an entity to its architectures, a component and its formals to those of the entity, an
    /// instance to its architecture, and a declaration to its body.
    Implementation,
}

pub(super) fn go_to(
    semantics: &Semantics,
    file: FileId,
    offset: TextSize,
    goal: Goal,
) -> Vec<Span> {
    if let Some(subcircuit) = crate::foreign::definition_at(semantics.db, file, offset) {
        return vec![subcircuit];
    }
    let Some(token) = tokens::name_at(&semantics.root(file), offset) else { return Vec::new() };
    let mut spans = Vec::new();
    for id in semantics.resolve(&token) {
        let targets = match goal {
            Goal::Definition => vec![definition(semantics, id, &token)],
            Goal::Declaration => vec![semantics.first_declaration(id)],
            Goal::Type => Vec::from_iter(type_declaration(semantics, semantics.unalias(id))),
            Goal::Implementation => implementations(semantics, semantics.unalias(id)),
        };
        let written =
            targets.into_iter().filter(|&it| semantics.decl(it).kind != DeclKind::Library);
        for span in written.map(|it| semantics.span(it)) {
            if !spans.contains(&span) {
                spans.push(span);
            }
        }
    }
    spans
}

fn definition(semantics: &Semantics, id: DeclId, from: &SyntaxToken) -> DeclId {
    let is_declaring = from.parent_kind() == Some(SyntaxKind::DeclaredName);
    let first = semantics.first_declaration(id);
    if is_declaring && first != id {
        return first;
    }
    // A package or a type is known by its declaration, and so is a bundled subprogram.
    let decl = semantics.decl(id);
    let prefers_body =
        (decl.subprogram().is_some() || decl.object().is_some()) && !semantics.is_bundled(id);
    (is_declaring || prefers_body).then(|| semantics.completion(id)).flatten().unwrap_or(id)
}

fn type_declaration(semantics: &Semantics, id: DeclId) -> Option<DeclId> {
    let mut ty = match (&semantics.decl(id).kind, semantics.bound_by_label(id)) {
        (_, Some(bound)) => return bound.component.or(bound.entity),
        (DeclKind::Architecture(architecture), _) => return Some(architecture.entity),
        _ => semantics.declared_type(id)?,
    };
    loop {
        match semantics.ty(ty) {
            Type { decl: Some(decl), .. } if *decl != id => return Some(*decl),
            Type { kind: TypeKind::Subtype(subtype), .. } => ty = subtype.parent,
            Type { decl, .. } => return *decl,
        }
    }
}

fn implementations(semantics: &Semantics, id: DeclId) -> Vec<DeclId> {
    let decl = semantics.decl(id);
    let component =
        decl.parent.filter(|&it| matches!(semantics.decl(it).kind, DeclKind::Component(_)));
    match (&decl.kind, component) {
        (DeclKind::Entity(_), _) => semantics.architectures_of(id),
        (DeclKind::Component(_), _) => semantics.entities_of(id),
        (DeclKind::Configuration { block, .. }, _) => vec![block.block],
        (DeclKind::Label, _) => Vec::from_iter(
            semantics.bound_by_label(id).and_then(|it| it.architecture.or(it.entity)),
        ),
        (_, Some(component)) => semantics.formals_bound_to(component, decl.name),
        _ => Vec::from_iter(semantics.completion(id)),
    }
}

impl Semantics<'_> {
    /// The entity that a component is bound to by default, and those that binding indications name.
    pub(super) fn entities_of(&self, component: DeclId) -> Vec<DeclId> {
        let mut entities = Vec::from_iter(self.default_entity(component, component.unit));
        for token in self.occurrences(&[component], None) {
            let named_in = token.parent_ancestors().nth(1);
            let binding =
                named_in.as_ref().and_then(|it| tokens::child(it, SyntaxKind::BindingIndication));
            let entity = match binding {
                Some(binding) => self.mapped_unit(&binding),
                None => self.unit_of(&token).and_then(|from| self.default_entity(component, from)),
            };
            entities.extend(entity.filter(|it| !entities.contains(it)));
        }
        entities
    }

    /// The generics and ports named `name` of the entities that a component is bound to.
    pub(super) fn formals_bound_to(&self, component: DeclId, name: Name) -> Vec<DeclId> {
        let interfaces =
            self.entities_of(component).into_iter().filter_map(|it| self.decl(it).interface());
        let formals = interfaces.flat_map(|it| it.generics.iter().chain(&it.ports));
        formals.copied().filter(|&it| self.decl(it).name == name).collect()
    }
}
