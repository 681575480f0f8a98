//! Questions about types and names that follow ids from one unit into another.

use super::*;

/// Access to declarations and types by id. `&Design` implements it.
pub trait Lookup<'a> {
    fn decl(&self, id: DeclId) -> &'a Decl;

    fn ty(&self, id: TypeId) -> &'a Type;

    fn base(&self, ty: TypeId) -> TypeId {
        self.ty(ty).base
    }

    /// The kind of the base type, so never [`TypeKind::Subtype`].
    fn base_kind(&self, ty: TypeId) -> &'a TypeKind {
        &self.ty(self.base(ty)).kind
    }

    /// The first answer that `pick` gives on the way from a subtype to its base.
    fn inherited<T>(&self, mut ty: TypeId, pick: impl Fn(&'a Subtype) -> Option<T>) -> Option<T> {
        while let TypeKind::Subtype(subtype) = &self.ty(ty).kind {
            if let Some(found) = pick(subtype) {
                return Some(found);
            }
            ty = subtype.parent;
        }
        None
    }

    /// The range constraint of a scalar subtype; a base type has none.
    fn range_constraint(&self, ty: TypeId) -> Option<&'a Range> {
        self.inherited(ty, |subtype| match &subtype.constraint {
            Some(Constraint::Range(range)) => Some(range),
            _ => None,
        })
    }

    fn index_constraint(&self, ty: TypeId) -> Option<&'a [Range]> {
        self.inherited(ty, |subtype| match &subtype.constraint {
            Some(Constraint::Array { indices, .. }) => indices.as_deref(),
            _ => None,
        })
    }

    /// The index subtypes of an array; none for any other type.
    fn index_types(&self, ty: TypeId) -> &'a [TypeId] {
        match self.base_kind(ty) {
            TypeKind::Array { indices, .. } => indices,
            _ => &[],
        }
    }

    /// The element subtype of an array, with any element constraint and resolution.
    fn element_type(&self, ty: TypeId) -> Option<TypeId> {
        let TypeKind::Array { element, .. } = self.base_kind(ty) else { return None };
        let constrained = self.inherited(ty, |subtype| match subtype.constraint {
            Some(Constraint::Array { element, .. }) => element,
            _ => None,
        });
        Some(constrained.unwrap_or(*element))
    }

    /// The fields of a record; none for any other type.
    fn fields(&self, ty: TypeId) -> &'a [Field] {
        match self.base_kind(ty) {
            TypeKind::Record { fields } => fields,
            _ => &[],
        }
    }

    /// The subtype of a field, with any record constraint and resolution.
    fn field_type(&self, ty: TypeId, field: u32) -> Option<TypeId> {
        let constrained = self.inherited(ty, |subtype| match &subtype.constraint {
            Some(Constraint::Record(fields)) => *fields.get(field as usize)?,
            _ => None,
        });
        constrained.or_else(|| Some(self.fields(ty).get(field as usize)?.ty))
    }

    fn resolution(&self, ty: TypeId) -> Option<DeclId> {
        self.inherited(ty, |subtype| subtype.resolution)
    }

    fn tolerance(&self, ty: TypeId) -> Option<&'a Expr> {
        self.inherited(ty, |subtype| subtype.tolerance.as_ref())
    }

    /// The dimension that the subtype declares in square brackets.
    fn declared_dimension(&self, ty: TypeId) -> Option<Dimension> {
        self.inherited(ty, |subtype| subtype.dimension)
    }

    /// Whether every array in the subtype has its bounds.
    fn is_fully_constrained(&self, ty: TypeId) -> bool {
        match self.element_type(ty) {
            Some(element) => {
                self.index_constraint(ty).is_some() && self.is_fully_constrained(element)
            }
            None => (0..self.fields(ty).len() as u32)
                .filter_map(|field| self.field_type(ty, field))
                .all(|field| self.is_fully_constrained(field)),
        }
    }

    /// The root of a name, looking through aliases.
    fn aliased_root<'e>(&self, name: &'e Expr) -> &'e Expr
    where
        'a: 'e,
    {
        let root = name.root();
        match root.kind {
            ExprKind::Object(id) => match &self.decl(id).kind {
                DeclKind::ObjectAlias { target, .. } => self.aliased_root(target),
                _ => root,
            },
            _ => root,
        }
    }

    /// The class of the object that a name denotes in whole or in part, if it denotes one.
    fn class_of(&self, name: &Expr) -> Option<Class> {
        match &name.root().kind {
            ExprKind::Object(id) => match &self.decl(*id).kind {
                DeclKind::ObjectAlias { target, .. } => self.class_of(target),
                _ => Some(self.decl(*id).object()?.class),
            },
            ExprKind::External(external) => Some(external.class),
            ExprKind::View(view) => Some(view.class),
            ExprKind::Deref(_) => Some(Class::Variable),
            ExprKind::Attribute { attribute, .. } => attribute.class(),
            _ => None,
        }
    }
}
