//! Which types and natures can be named where a wire was, and the types of their parts.

use amsel_analysis::hir::{DeclId, DeclKind, Lookup, Name, TypeId, TypeKind};
use amsel_analysis::{Design, UnitId};

/// A subtype indication that is still to be spelt.
#[derive(Clone, PartialEq)]
pub(super) struct Subtype {
    /// It has a declaration.
    pub(super) mark: TypeId,
    /// Such as `(3 downto 0)`, or empty.
    pub(super) constraint: String,
}

/// The indices and fields of a selector such as `(3).re`.
pub(super) fn steps(selector: &str) -> Vec<&str> {
    let (mut starts, mut quote, mut skipped) = (Vec::new(), false, 0);
    for (at, character) in selector.char_indices() {
        match character {
            _ if skipped > 0 => skipped -= 1,
            '\\' => quote = !quote,
            '\'' if !quote => skipped = 2,
            '(' | '.' if !quote => starts.push(at),
            _ => {}
        }
    }
    let ends = starts.iter().skip(1).copied().chain([selector.len()]);
    starts.iter().zip(ends).map(|(&start, end)| &selector[start..end]).collect()
}

/// The subtype that some steps lead to, if the type has such a part.
pub(super) fn part(design: &Design, ty: TypeId, steps: &[&str]) -> Option<TypeId> {
    steps.iter().try_fold(ty, |ty, step| match step.strip_prefix('.') {
        Some(name) => {
            let field = design.fields(ty).iter().position(|it| it.name == name)?;
            design.field_type(ty, field as u32)
        }
        None => design.element_type(ty),
    })
}

pub(super) fn is_scalar(design: &Design, ty: TypeId) -> bool {
    design.element_type(ty).is_none() && design.fields(ty).is_empty()
}

/// The package that directly declares something, if it is a library unit.
pub(super) fn package_of(design: &Design, id: DeclId) -> Option<DeclId> {
    let root = design.unit(id.unit).root;
    let is_package = matches!(design.decl(root).kind, DeclKind::Package(_));
    (is_package && design.decl(id).parent == Some(root)).then_some(root)
}

/// The types that can be named: those of packages, and those of the `local` units.
#[derive(Clone, Copy)]
pub(super) struct Nameable<'a> {
    pub(super) design: &'a Design,
    pub(super) local: &'a [UnitId],
}

impl Nameable<'_> {
    fn has_name(self, ty: TypeId) -> bool {
        let is_visible =
            |id: DeclId| package_of(self.design, id).is_some() || self.local.contains(&id.unit);
        self.design.ty(ty).decl.is_some_and(is_visible)
    }

    /// From the subtype towards its base.
    fn marks(self, ty: TypeId) -> impl Iterator<Item = TypeId> {
        let parent = move |ty: &TypeId| match &self.design.ty(*ty).kind {
            TypeKind::Subtype(subtype) => Some(subtype.parent),
            _ => None,
        };
        std::iter::successors(Some(ty), parent).filter(move |&it| self.has_name(it))
    }

    fn declared_in_packages(self) -> impl Iterator<Item = TypeId> {
        let decls = self.design.units().iter().flat_map(|unit| &unit.decls);
        let types =
            decls.filter_map(|it| if let DeclKind::Type(ty) = it.kind { Some(ty) } else { None });
        types.filter(move |&it| self.has_name(it))
    }

    /// The nearest named subtype with the same resolution.
    pub(super) fn scalar(self, ty: TypeId) -> Option<Subtype> {
        let design = self.design;
        let others = self.declared_in_packages().filter(|&it| {
            design.base(it) == design.base(ty) && design.range_constraint(it).is_none()
        });
        let mut marks = self.marks(ty).chain(others);
        let mark = marks.find(|&it| design.resolution(it) == design.resolution(ty))?;
        Some(Subtype { mark, constraint: String::new() })
    }

    /// A composite subtype like `ty` with these bounds. A mark with bounds of its own will do only
    /// if `ty` is known to have the right ones.
    pub(super) fn composite(self, ty: TypeId, bounds: &str, has_bounds: bool) -> Option<Subtype> {
        let design = self.design;
        let takes_bounds = |&it: &TypeId| {
            // The base of a constrained array definition goes by the name of its subtype.
            let is_named = |id| design.decl(id).kind == DeclKind::Type(it);
            design.ty(it).decl.is_some_and(is_named)
                && design.index_constraint(it).is_none()
                && design.element_type(it).is_some_and(|it| design.is_fully_constrained(it))
        };
        if let Some(mark) = self.marks(ty).find(takes_bounds) {
            return Some(Subtype { mark, constraint: bounds.to_owned() });
        }
        let is_right = has_bounds || design.element_type(ty).is_none();
        let mark = self.marks(ty).find(|&it| is_right && design.is_fully_constrained(it))?;
        Some(Subtype { mark, constraint: String::new() })
    }

    /// Any subtype that is known to have these bounds.
    pub(super) fn exact(self, ty: TypeId, bounds: &str) -> Option<Subtype> {
        if is_scalar(self.design, ty) { self.scalar(ty) } else { self.composite(ty, bounds, true) }
    }

    /// The arrays such as `bit_vector`, which have one natural index and these elements.
    pub(super) fn vectors_of(self, element: TypeId) -> impl Iterator<Item = TypeId> {
        let design = self.design;
        self.declared_in_packages().filter(move |&it| {
            design.index_types(it) == [design.standard().natural]
                && design.element_type(it).is_some_and(|it| design.base(it) == design.base(element))
                && design.ty(it).name != Name::new("string")
        })
    }
}
