//! The shapes of types and natures, which wires and their views must share.

use crate::{diagnostic::listing, fold::Fold, hir::*};

/// How closely the index constraints of two arrays must agree.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Indices {
    SameBounds,
    /// As in any port association, and for a slice, whose bounds are those of a larger array.
    SameLengths,
}

pub(crate) trait Shapes<'a>: Fold<'a> {
    /// Both shapes and their first difference, if they have one that analysis can see.
    fn shape_mismatch(&self, a: TypeId, b: TypeId, indices: Indices) -> Option<String> {
        let (path, difference) = self.shape_difference(a, b, indices)?;
        let [a, b] =
            [a, b].map(|ty| format!("`{}` is {}", self.type_name(ty), self.shape_image(ty)));
        let place = if path.is_empty() { String::new() } else { format!("at `{path}`, ") };
        Some(format!("{a}, but {b}: {place}{difference}"))
    }

    /// The path to the first element that differs, and how it does.
    fn shape_difference(&self, a: TypeId, b: TypeId, indices: Indices) -> Option<(String, String)> {
        let here = |difference: String| Some((String::new(), difference));
        match (self.base_kind(a), self.base_kind(b)) {
            (TypeKind::Error | TypeKind::Incomplete, _)
            | (_, TypeKind::Error | TypeKind::Incomplete) => None,
            (TypeKind::Array { indices: ours, .. }, TypeKind::Array { indices: theirs, .. }) => {
                if ours.len() != theirs.len() {
                    return here("the arrays differ in their number of dimensions".to_owned());
                }
                for dimension in 0..ours.len() as u32 {
                    match self.index_bounds(a, dimension).zip(self.index_bounds(b, dimension)) {
                        Some((x, y)) if x.length() != y.length() => {
                            return here("the lengths differ".to_owned());
                        }
                        Some((x, y)) if x != y && indices == Indices::SameBounds => {
                            return here("the bounds differ".to_owned());
                        }
                        _ => {}
                    }
                }
                let (path, difference) =
                    self.shape_difference(self.element_type(a)?, self.element_type(b)?, indices)?;
                Some((format!("(){path}"), difference))
            }
            (TypeKind::Record { fields: ours }, TypeKind::Record { fields: theirs }) => {
                let position =
                    |fields: &[Field], name| fields.iter().position(|it| it.name == name);
                let names = ours.iter().chain(theirs).map(|field| field.name);
                names.into_iter().find_map(|name| {
                    let Some((x, y)) = position(ours, name).zip(position(theirs, name)) else {
                        return here(format!("only one has the element `{name}`"));
                    };
                    let (x, y) = (self.field_type(a, x as u32)?, self.field_type(b, y as u32)?);
                    let (path, difference) = self.shape_difference(x, y, indices)?;
                    Some((format!(".{name}{path}"), difference))
                })
            }
            _ if self.is_composite(a) || self.is_composite(b) => {
                here(format!("{} is not {}", self.shape_noun(a), self.shape_noun(b)))
            }
            _ => None,
        }
    }

    fn shape_noun(&self, ty: TypeId) -> &'static str {
        match self.base_kind(ty) {
            TypeKind::Array { .. } => "an array",
            TypeKind::Record { .. } => "a record",
            _ => "a scalar",
        }
    }

    fn shape_image(&self, ty: TypeId) -> String {
        match self.base_kind(ty) {
            TypeKind::Array { indices, .. } => {
                let bounds = (0..).zip(indices).map(|(dimension, &index)| {
                    self.index_bounds(ty, dimension)
                        .map_or("<>".to_owned(), |it| self.bounds_image(index, it))
                });
                format!("an array ({})", bounds.collect::<Vec<_>>().join(", "))
            }
            TypeKind::Record { fields } => {
                format!("a record of {}", listing(fields.iter().map(|it| it.name)))
            }
            _ => "a scalar".to_owned(),
        }
    }

    /// Whether a converter's port suits one side: as a whole, or for each of its scalars.
    fn converts(&self, port: TypeId, side: TypeId) -> bool {
        self.same_type(port, side) || !self.any_leaf(side, &|leaf| !self.same_type(port, leaf))
    }

    /// The view that a port implies for a wire that is its actual.
    fn implied_view(&self, wire: Expr, port: DeclId, ty: TypeId) -> Expr {
        let Some(formal) = self.decl(port).object() else { return wire };
        let (loc, mode) = (wire.loc, formal.mode().filter(|_| formal.class != Class::Terminal));
        let view = View { wire, class: formal.class, mode, formal: Some(port) };
        Expr { kind: ExprKind::View(Box::new(view)), ty, loc, staticness: Staticness::Dynamic }
    }

    /// The view that a name is part of, past any aliases.
    fn view_of<'e>(&self, name: &'e Expr) -> Option<&'e View>
    where
        'a: 'e,
    {
        let ExprKind::View(view) = &self.aliased_root(name).kind else { return None };
        Some(view)
    }
}

impl<'a, T: Lookup<'a>> Shapes<'a> for T {}
