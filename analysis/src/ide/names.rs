//! What a name means. Where analysis gave up on the text around it, the name is read again from
//! its tokens, with no regard to types.

use amsel_syntax::{
    SyntaxKind::*,
    SyntaxNode, SyntaxToken,
    ast::{self, AstNode},
};

use super::{
    attributes, measures,
    semantics::Semantics,
    tokens::{self, Step},
};
use crate::{
    classify::Classify,
    hir::{Class, DeclId, DeclKind, Lookup, Name, TypeId, TypeKind},
    library::find_architecture,
};

/// What a whole name or a prefix denotes.
#[derive(Clone)]
pub(super) enum Denoted {
    Library(Name),
    /// A type or a nature.
    Type(TypeId),
    /// The class is that of the object which the value is, or is part of.
    Value(TypeId, Option<Class>),
    /// Overloads, or one declaration of any other kind.
    Decls(Vec<DeclId>),
}

impl Semantics<'_> {
    /// The declarations that a token makes or names; several if overloads cannot be told apart.
    pub(super) fn resolve(&self, token: &SyntaxToken) -> Vec<DeclId> {
        self.db.unwind_if_revision_cancelled();
        if let Some(id) = self.declared_by(token) {
            return vec![id];
        }
        let referred = self.referred_by(token);
        let is_namesake = |id: &DeclId| self.name(*id) == token.name();
        if referred.iter().any(is_namesake) {
            return referred.into_iter().filter(is_namesake).collect();
        }
        let mut candidates = self.candidates(token);
        // Analysis sees through the alias of a subprogram or of a literal.
        if !referred.is_empty() {
            candidates.retain(|&id| referred.contains(&self.unalias(id)));
        }
        if candidates.is_empty() { referred } else { candidates }
    }

    /// All that a name could denote where it stands.
    pub(super) fn candidates(&self, token: &SyntaxToken) -> Vec<DeclId> {
        let found = (token.kind() == Identifier).then(|| self.read_again(token)).flatten();
        found.unwrap_or_default()
    }

    fn read_again(&self, token: &SyntaxToken) -> Option<Vec<DeclId>> {
        let (name, parent, previous) = (token.name(), token.parent()?, token.previous()?);
        let named = |mut ids: Vec<DeclId>| {
            ids.retain(|&id| self.decl(id).name == name);
            Some(ids)
        };
        let visible = || {
            let found = self.scope_after(&previous)?.look_up(name);
            Some(Vec::from_iter(found.into_iter().map(|(_, id)| id)))
        };
        match (parent.kind(), previous.kind()) {
            (EndName, _) => named(vec![self.ended_by(&parent)?]),
            (PathElement, _) => Some(vec![self.path_element(&parent)?]),
            (UnitPrefix, _) => None,
            (DeclaredName, _) if !parent.ancestors().any(|it| it.kind() == GenericClause) => None,
            (_, Dot) => Some(self.member(&previous.previous()?, name)),
            (_, Tick) => visible().filter(|ids| {
                ids.iter().all(|&id| matches!(self.decl(id).kind, DeclKind::Attribute(_)))
            }),
            (_, LParen) if previous.parent_kind() == Some(EntityAspect) => {
                let entity = self.unalias(*self.resolve(&previous.previous()?).first()?);
                let name = Some(name);
                let unit = find_architecture(self.db, entity.unit, self.decl(entity).name, name)?;
                Some(vec![self.unit(unit)?.root])
            }
            _ if measures::is_among_dimensions(token) => None,
            _ => match list_of_formal(token) {
                Some(open) => {
                    named(self.formals_in(&open).into_iter().flat_map(|it| it.formals).collect())
                }
                None if is_choice(token) => {
                    let open = parent.ancestors().nth(3)?.first_token()?;
                    let fields = self.fields(self.aggregate_type(&open)?).iter();
                    if fields.len() == 0 {
                        visible()
                    } else {
                        named(fields.map(|it| it.decl).collect())
                    }
                }
                None => visible(),
            },
        }
    }

    /// The construct whose name is repeated in `end_name`.
    fn ended_by(&self, end_name: &SyntaxNode) -> Option<DeclId> {
        let construct = end_name.parent()?;
        match construct.kind() {
            RecordDefinition | PhysicalDefinition | ProtectedDefinition | ProtectedBody => {
                self.owner(&construct.parent()?)
            }
            _ => self.owner(&construct),
        }
    }

    /// One step of an external name. One that leaves the unit with `^` depends on the design.
    fn path_element(&self, element: &SyntaxNode) -> Option<DeclId> {
        let (token, path) = (element.first_token()?, ast::ExternalPath::cast(element.parent()?)?);
        let (name, unit) = (token.name(), self.unit_of(&token)?);
        let Some(before) = element.prev_sibling() else {
            return match path.is_absolute() {
                true => self.library_unit(unit, Name::new("work"), name),
                false => {
                    self.scope_after(&token)?.find(name.as_str()).filter(|_| path.levels_up() == 0)
                }
            };
        };
        let outer = *self.resolve(&before.first_token()?).first()?;
        let inner = match self.decl(outer).kind {
            DeclKind::Library => return self.library_unit(unit, self.decl(outer).name, name),
            DeclKind::Entity(_) => self.architecture_of(outer, None)?,
            _ => self.bound_by_label(outer).and_then(|it| it.architecture).unwrap_or(outer),
        };
        // The alternatives of a generate statement are no steps of a path.
        let unnamed = self
            .unit(inner.unit)?
            .decls
            .iter()
            .zip(0..)
            .filter(|(it, _)| it.parent == Some(inner) && it.name.is_empty());
        let alternatives = unnamed.map(|(_, index)| DeclId { index, ..inner });
        let mut owners = self.parts_of(inner).into_iter().chain(alternatives);
        owners.find_map(|owner| self.region(owner)?.get(name).first().copied())
    }

    /// What `name` denotes after the prefix that ends with `last`, and a dot.
    fn member(&self, last: &SyntaxToken, name: Name) -> Vec<DeclId> {
        match self.denote(last) {
            Some(Denoted::Library(library)) => Vec::from_iter(
                self.unit_of(last).and_then(|from| self.library_unit(from, library, name)),
            ),
            Some(prefix) => {
                let members = self.members(&prefix).into_iter();
                members.filter(|&(member, _)| member == name).map(|(_, id)| id).collect()
            }
            None => Vec::new(),
        }
    }

    /// The fields, methods or declarations that may follow a prefix and a dot.
    pub(super) fn members(&self, prefix: &Denoted) -> Vec<(Name, DeclId)> {
        let in_region = |owner: DeclId| {
            let regions = self.parts_of(owner).into_iter().filter_map(|it| self.region(it));
            let names = regions.flat_map(|region| region.names.clone());
            names.flat_map(|(name, ids)| ids.into_iter().map(move |id| (name, id))).collect()
        };
        if let Denoted::Decls(ids) = prefix
            && let Some(&owner) = ids.first().filter(|&&id| !self.is_overloadable(id))
        {
            return in_region(owner);
        }
        let Some(ty) = self.value_type(prefix) else { return Vec::new() };
        let ty = self.designated(ty).unwrap_or(ty);
        match self.base_kind(ty) {
            TypeKind::Protected { methods } => {
                methods.iter().map(|&id| (self.decl(id).name, id)).collect()
            }
            _ => self.fields(ty).iter().map(|field| (field.name, field.decl)).collect(),
        }
    }

    /// The type of a value, or of what a function gives.
    pub(super) fn value_type(&self, denoted: &Denoted) -> Option<TypeId> {
        match denoted {
            Denoted::Value(ty, _) => Some(*ty),
            Denoted::Decls(ids) => ids.iter().find_map(|&id| self.type_of(id)),
            _ => None,
        }
    }

    /// The type that a declaration gives its object, literal or result.
    pub(super) fn type_of(&self, id: DeclId) -> Option<TypeId> {
        match &self.decl(self.unalias(id)).kind {
            DeclKind::Object(object) => Some(object.ty),
            DeclKind::Subprogram(subprogram) => subprogram.result,
            DeclKind::ObjectAlias { ty, .. }
            | DeclKind::EnumLiteral { ty, .. }
            | DeclKind::PhysicalUnit { ty, .. }
            | DeclKind::Field(ty)
            | DeclKind::Attribute(ty) => Some(*ty),
            _ => None,
        }
    }

    pub(super) fn class_of_decl(&self, id: DeclId) -> Option<Class> {
        match &self.decl(self.unalias(id)).kind {
            DeclKind::Object(object) => Some(object.class),
            DeclKind::ObjectAlias { target, .. } => self.class_of(target),
            _ => None,
        }
    }

    /// What the name that ends with `last` denotes.
    pub(super) fn denote(&self, last: &SyntaxToken) -> Option<Denoted> {
        let prefix = || self.denote(&last.previous()?.previous()?);
        match last.kind() {
            RParen => return self.denote_brackets(last),
            AllKw if last.follows(Dot) => {
                let ty = self.designated(self.value_type(&prefix()?)?)?;
                return Some(Denoted::Value(ty, Some(Class::Variable)));
            }
            Identifier => {}
            _ => return None,
        }
        let ids = Vec::from_iter(self.resolve(last).into_iter().map(|id| self.unalias(id)));
        let Some(&first) = ids.first() else {
            return match last.follows(Tick) {
                true => attributes::result(self, &prefix()?, last.name()),
                false => is_library(last).then(|| Denoted::Library(last.name())),
            };
        };
        Some(match self.decl(first).kind {
            DeclKind::Library => Denoted::Library(self.decl(first).name),
            DeclKind::Type(ty) => Denoted::Type(ty),
            DeclKind::Field(ty) => match last.follows(Dot).then(prefix).flatten() {
                Some(Denoted::Value(record, class)) => {
                    // The across and through types of a record nature share its declarations.
                    let field = self.fields(record).iter().find(|it| it.decl == first);
                    Denoted::Value(field.map_or(ty, |it| it.ty), class)
                }
                _ => Denoted::Value(ty, None),
            },
            _ => match self.type_of(first).filter(|_| !self.is_overloadable(first)) {
                Some(ty) => Denoted::Value(ty, self.class_of_decl(first)),
                None => Denoted::Decls(ids),
            },
        })
    }

    fn denote_brackets(&self, close: &SyntaxToken) -> Option<Denoted> {
        let bracket = tokens::enclosing_bracket(&close.previous()?)?;
        let before = bracket.open.previous()?;
        let is_qualified = before.kind() == Tick;
        let prefix =
            self.denote(&if is_qualified { before.previous()? } else { before.clone() })?;
        let (ty, class) = match prefix {
            Denoted::Type(ty) => return Some(Denoted::Value(ty, None)),
            Denoted::Value(..) if before.follows(Tick) => return Some(prefix),
            Denoted::Value(ty, class) => (self.designated(ty).unwrap_or(ty), class),
            _ => return Some(Denoted::Value(self.value_type(&prefix)?, None)),
        };
        let is_slice = bracket.elements.iter().flatten().any(|it| {
            matches!(it.kind(), ToKw | DowntoKw)
                || (it.follows(Tick) && it.name().as_str().ends_with("range"))
        });
        Some(Denoted::Value(if is_slice { ty } else { self.element_type(ty)? }, class))
    }
}

/// For the name of a formal, the bracket that opens its association list.
pub(super) fn list_of_formal(token: &SyntaxToken) -> Option<SyntaxToken> {
    let mut starting =
        token.parent_ancestors().take_while(|it| it.text_range().start() == token.start());
    match starting.find(|it| it.kind() == Formal) {
        Some(formal) => formal.parent()?.parent()?.first_token(),
        None if token.parent_kind() == Some(Error) && token.precedes(Arrow) => {
            Some(tokens::enclosing_bracket(token)?.open)
        }
        None => None,
    }
}

/// Whether a name is all of a choice in an aggregate, where it may be that of a field.
pub(super) fn is_choice(token: &SyntaxToken) -> bool {
    let kinds = token.parent_ancestors().map(|it| it.kind()).take(3);
    kinds.eq([SimpleName, Choices, ElementAssociation])
}

/// A context clause whose unit is not written yet has no meaning, but it starts with a library.
fn is_library(token: &SyntaxToken) -> bool {
    let starts_name = [UseKw, ContextKw, LibraryKw, Comma].iter().any(|&it| token.follows(it));
    let is_clause = |it: SyntaxNode| ast::ContextItem::can_cast(it.kind());
    starts_name && token.parent_ancestors().any(is_clause)
}
