//! The part of an object that a static name selects, as far as analysis can tell.

use crate::lower::*;

pub(super) struct Selection {
    pub(super) object: DeclId,
    /// From the object inwards, the lowest and highest position of each field or index.
    pub(super) steps: Vec<(i128, i128)>,
    /// The last step is a slice, within which further steps select.
    ends_in_slice: bool,
}

impl Selection {
    pub(super) fn overlaps(&self, other: &Selection) -> bool {
        let is_null = |it: &Selection| it.steps.iter().any(|(low, high)| low > high);
        self.object == other.object
            && !is_null(self)
            && !is_null(other)
            && self.steps.iter().zip(&other.steps).all(|(a, b)| a.0 <= b.1 && b.0 <= a.1)
    }
}

impl Analyser<'_> {
    /// Nothing if an index is not known, or an alias renumbers the elements.
    pub(super) fn selection(&self, name: &Expr) -> Option<Selection> {
        let (prefix, steps) = match &name.kind {
            ExprKind::Object(id) => {
                return match &self.decl(*id).kind {
                    DeclKind::ObjectAlias { ty, target }
                        if *ty == target.ty || self.is_scalar(*ty) =>
                    {
                        self.selection(target)
                    }
                    DeclKind::ObjectAlias { .. } => None,
                    _ => Some(Selection { object: *id, steps: Vec::new(), ends_in_slice: false }),
                };
            }
            ExprKind::Field { prefix, field } => {
                (prefix, vec![(i128::from(*field), i128::from(*field))])
            }
            ExprKind::Index { prefix, indices } => {
                let positions =
                    indices.iter().map(|index| self.fold(index)?.position().map(|it| (it, it)));
                (prefix, positions.collect::<Option<_>>()?)
            }
            ExprKind::Slice { prefix, range } => {
                (prefix, vec![(range.folded?.low().position()?, range.folded?.high().position()?)])
            }
            _ => return None,
        };
        let mut selection = self.selection(prefix)?;
        if selection.ends_in_slice {
            selection.steps.pop();
        }
        selection.steps.extend(steps);
        selection.ends_in_slice = matches!(name.kind, ExprKind::Slice { .. });
        Some(selection)
    }
}
