//! The classes of types that the rules of the language speak of, and how messages name things.

use crate::hir::*;

pub(crate) trait Classify<'a>: Lookup<'a> {
    fn is_error(&self, ty: TypeId) -> bool {
        self.base(ty) == TypeId::ERROR
    }

    /// Whether two subtypes have one base, or either is in error.
    fn same_type(&self, a: TypeId, b: TypeId) -> bool {
        let (a, b) = (self.base(a), self.base(b));
        a == b || a == TypeId::ERROR || b == TypeId::ERROR
    }

    fn is_integer(&self, ty: TypeId) -> bool {
        matches!(self.base_kind(ty), TypeKind::Integer { .. } | TypeKind::UniversalInteger)
    }

    fn is_floating(&self, ty: TypeId) -> bool {
        matches!(self.base_kind(ty), TypeKind::Floating | TypeKind::UniversalReal)
    }

    fn is_physical(&self, ty: TypeId) -> bool {
        matches!(self.base_kind(ty), TypeKind::Physical { .. })
    }

    fn is_discrete(&self, ty: TypeId) -> bool {
        self.is_integer(ty) || !self.literals(ty).is_empty()
    }

    fn is_scalar(&self, ty: TypeId) -> bool {
        self.is_discrete(ty) || self.is_floating(ty) || self.is_physical(ty)
    }

    fn is_array(&self, ty: TypeId) -> bool {
        matches!(self.base_kind(ty), TypeKind::Array { .. })
    }

    fn is_composite(&self, ty: TypeId) -> bool {
        matches!(self.base_kind(ty), TypeKind::Array { .. } | TypeKind::Record { .. })
    }

    fn is_nature(&self, ty: TypeId) -> bool {
        self.ty(ty).nature.is_some()
    }

    fn is_file(&self, ty: TypeId) -> bool {
        matches!(self.base_kind(ty), TypeKind::File(_))
    }

    fn is_protected(&self, ty: TypeId) -> bool {
        matches!(self.base_kind(ty), TypeKind::Protected { .. })
    }

    fn designated(&self, ty: TypeId) -> Option<TypeId> {
        let TypeKind::Access(designated) = self.base_kind(ty) else { return None };
        Some(*designated)
    }

    fn literals(&self, ty: TypeId) -> &'a [DeclId] {
        match self.base_kind(ty) {
            TypeKind::Enumeration { literals } => literals,
            _ => &[],
        }
    }

    /// The element subtype of a one-dimensional array.
    fn vector_element(&self, ty: TypeId) -> Option<TypeId> {
        self.element_type(ty).filter(|_| self.index_types(ty).len() == 1)
    }

    fn is_character_type(&self, ty: TypeId) -> bool {
        let mut literals = self.literals(ty).iter().rev();
        literals.any(|&literal| self.decl(literal).name.as_str().starts_with('\''))
    }

    fn is_string_type(&self, ty: TypeId) -> bool {
        self.vector_element(ty).is_some_and(|element| self.is_character_type(element))
    }

    /// A project may hold its own copy of `std_logic_1164`.
    fn is_std_ulogic(&self, ty: TypeId) -> bool {
        let is_named = |id| self.decl(id).name == "std_ulogic";
        self.literals(ty).len() == 9 && self.ty(self.base(ty)).decl.is_some_and(is_named)
    }

    /// Whether `test` holds for some subelement that is not composite.
    fn any_leaf(&self, ty: TypeId, test: &dyn Fn(TypeId) -> bool) -> bool {
        match self.base_kind(ty) {
            TypeKind::Array { element, .. } => self.any_leaf(*element, test),
            TypeKind::Record { fields } => fields.iter().any(|it| self.any_leaf(it.ty, test)),
            _ => test(ty),
        }
    }

    fn contains_access(&self, ty: TypeId) -> bool {
        self.any_leaf(ty, &|leaf| self.designated(leaf).is_some())
    }

    /// Whether a quantity may have the type: all its scalars are floating-point.
    fn is_nature_type(&self, ty: TypeId) -> bool {
        !self.any_leaf(ty, &|leaf| !self.is_floating(leaf) && !self.is_error(leaf))
    }

    /// The scalar nature of all the scalars of a nature.
    fn simple_nature(&self, nature: TypeId) -> TypeId {
        match self.base_kind(nature) {
            TypeKind::Array { element, .. } => self.simple_nature(*element),
            TypeKind::Record { fields } => {
                fields.first().map_or(TypeId::ERROR, |field| self.simple_nature(field.ty))
            }
            _ => self.base(nature),
        }
    }

    /// Whether every scalar of the subtype is covered by a resolution function.
    fn is_resolved(&self, ty: TypeId) -> bool {
        if self.resolution(ty).is_some() {
            return true;
        }
        match self.base_kind(ty) {
            TypeKind::Array { .. } => self.element_type(ty).is_some_and(|it| self.is_resolved(it)),
            TypeKind::Record { fields } => (0..fields.len() as u32)
                .all(|field| self.field_type(ty, field).is_some_and(|it| self.is_resolved(it))),
            TypeKind::Error | TypeKind::Incomplete => true,
            _ => false,
        }
    }

    fn type_name(&self, ty: TypeId) -> Name {
        self.ty(ty).name
    }

    /// What a declaration denotes, past any aliases.
    fn unalias(&self, id: DeclId) -> DeclId {
        match self.decl(id).kind {
            DeclKind::Alias(target) => target,
            _ => id,
        }
    }

    /// The declarations that enclose one, from the inside out.
    fn parents(&self, id: DeclId) -> impl Iterator<Item = DeclId> {
        std::iter::successors(self.decl(id).parent, |&it| self.decl(it).parent)
    }

    /// The declared object that a name is part of, past any aliases.
    fn object_of(&self, name: &Expr) -> Option<(DeclId, &'a Object)> {
        let ExprKind::Object(id) = name.root().kind else { return None };
        match &self.decl(id).kind {
            DeclKind::ObjectAlias { target, .. } => self.object_of(target),
            _ => Some((id, self.decl(id).object()?)),
        }
    }

    /// Whether a declaration is useless without a body or a full declaration.
    fn needs_completion(&self, id: DeclId) -> bool {
        match &self.decl(id).kind {
            DeclKind::Object(object) => object.role == Role::Deferred,
            DeclKind::Type(ty) => {
                self.is_protected(*ty) && self.ty(self.base(*ty)).decl == Some(id)
            }
            DeclKind::Subprogram(subprogram) => {
                subprogram.implementation == Implementation::Elsewhere
                    && subprogram.default.is_none()
                    && subprogram.instance.is_none()
            }
            DeclKind::Package(package) => {
                let needs =
                    |item: &Item| matches!(item, Item::Decl(id) if self.needs_completion(*id));
                package.instance.is_none() && package.items.iter().any(needs)
            }
            _ => false,
        }
    }

    fn entity_of(&self, aspect: &EntityAspect) -> Option<DeclId> {
        match aspect {
            EntityAspect::Entity { entity, .. } => Some(*entity),
            EntityAspect::Configuration(configuration) => match self.decl(*configuration).kind {
                DeclKind::Configuration { entity, .. } => Some(entity),
                _ => None,
            },
            EntityAspect::Open => None,
        }
    }

    /// Whether some generic is a type, a subprogram or a package, so that instances are copies.
    fn has_non_constant_generics(&self, id: DeclId) -> bool {
        let mut kinds = self.decl(id).generics().iter().map(|&generic| &self.decl(generic).kind);
        kinds.any(|kind| !matches!(kind, DeclKind::Object(_) | DeclKind::Error))
    }

    /// A noun such as "signal" or "function".
    fn noun(&self, id: DeclId) -> &'static str {
        match &self.decl(id).kind {
            DeclKind::Error => "name",
            DeclKind::Object(object) => match object.role {
                Role::Generic => "generic",
                Role::Port(_) if object.class == Class::Signal => "port",
                Role::LoopParameter => "loop parameter",
                _ => class_noun(object.class),
            },
            DeclKind::ObjectAlias { .. } | DeclKind::Alias(_) => "alias",
            DeclKind::Type(ty) if self.is_nature(*ty) => "nature",
            DeclKind::Type(_) => "type",
            DeclKind::Field(_) => "field",
            DeclKind::EnumLiteral { .. } => "literal",
            DeclKind::PhysicalUnit { .. } | DeclKind::MeasuringUnit { .. } => "unit",
            DeclKind::Dimension(_) => "dimension",
            DeclKind::Subprogram(subprogram) if subprogram.result.is_some() => "function",
            DeclKind::Subprogram(_) => "procedure",
            DeclKind::ProtectedBody { .. } => "protected body",
            DeclKind::Attribute(_) => "attribute",
            DeclKind::Component(_) => "component",
            DeclKind::Label => "label",
            DeclKind::GroupTemplate { .. } => "group template",
            DeclKind::Group => "group",
            DeclKind::Library => "library",
            DeclKind::Entity(_) => "entity",
            DeclKind::Architecture(_) => "architecture",
            DeclKind::Package(_) | DeclKind::PackageBody { .. } => "package",
            DeclKind::Configuration { .. } => "configuration",
            DeclKind::Context => "context",
        }
    }

    /// Such as "signal `clk`".
    fn describe(&self, id: DeclId) -> String {
        format!("{} `{}`", self.noun(id), self.decl(id).spelling)
    }

    /// Such as "signal `clk`" for `clk` or a part of it, and "this expression" for what is no name.
    fn describe_name(&self, name: &Expr) -> String {
        match &name.root().kind {
            ExprKind::Object(id) => self.describe(*id),
            ExprKind::View(view) => format!("this view of {}", self.describe_name(&view.wire)),
            ExprKind::Attribute { .. } => "this attribute".to_owned(),
            _ => "this expression".to_owned(),
        }
    }

    /// A value as VHDL writes it.
    fn image(&self, ty: TypeId, value: Scalar) -> String {
        match (value, self.base_kind(ty)) {
            (Scalar::Integer(value), _) => value.to_string(),
            (Scalar::Real(value), _) => format!("{value:?}"),
            (Scalar::Physical(value), TypeKind::Physical { units }) if !units.is_empty() => {
                format!("{value} {}", self.decl(units[0]).spelling)
            }
            (Scalar::Physical(value), _) => value.to_string(),
            (Scalar::Enum(position), _) => match self.literals(ty).get(position as usize) {
                Some(&literal) => self.decl(literal).spelling.to_string(),
                None => position.to_string(),
            },
        }
    }

    fn bounds_image(&self, ty: TypeId, bounds: Bounds) -> String {
        let direction = if bounds.direction == Direction::To { "to" } else { "downto" };
        format!("{} {direction} {}", self.image(ty, bounds.left), self.image(ty, bounds.right))
    }
}

impl<'a, T: Lookup<'a>> Classify<'a> for T {}

pub(crate) fn class_noun(class: Class) -> &'static str {
    match class {
        Class::Constant => "constant",
        Class::Signal => "signal",
        Class::Variable => "variable",
        Class::File => "file",
        Class::Quantity => "quantity",
        Class::Terminal => "terminal",
        Class::Wire => "wire",
    }
}

pub(crate) fn mode_keyword(mode: Mode) -> &'static str {
    match mode {
        Mode::In => "in",
        Mode::Out => "out",
        Mode::Inout => "inout",
        Mode::Buffer => "buffer",
        Mode::Linkage => "linkage",
    }
}
