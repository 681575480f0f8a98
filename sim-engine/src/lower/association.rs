//! What parameters, generics and ports have in common: conversions, and association in parts.
//!
//! A formal and its actual belong to different scopes. These run in that of the formal.

use amsel_analysis::hir::{Actual, DeclId, Expr, ExprKind, Lookup, Mode, Object, Part, TypeId};

use super::{
    Lowerer,
    scope::{Key, ScopeId},
    shape::{Interval, Place, Shape, Value},
};
use crate::ir::{Binary, Reg};

/// A part, with the selections that lead to it from the formal being considered.
#[derive(Clone, Copy)]
struct Selected<'e> {
    selections: &'e [&'e Expr],
    actual: &'e Actual,
}

impl Lowerer<'_> {
    /// The value that flows into a formal of subtype `ty`.
    pub(super) fn actual_value(
        &mut self,
        actual: &Actual,
        ty: TypeId,
        subtype: &Shape,
        outside: ScopeId,
    ) -> Value {
        let conversion = actual.conversions.as_ref().and_then(|conversions| conversions.to_formal);
        let (value, origin) = self.within(outside, |lowerer| {
            let value = lowerer.value(&actual.value, conversion.is_none().then_some(subtype));
            lowerer.apply(conversion, value, actual.value.ty)
        });
        self.at(actual.value.loc, |lowerer| lowerer.fit(value, origin, ty, subtype))
    }

    /// The complete shape of a formal that is associated whole.
    pub(super) fn shape_from_actual(
        &mut self,
        actual: &Actual,
        ty: TypeId,
        subtype: &Shape,
        outside: ScopeId,
    ) -> Shape {
        if subtype.holes() == 0 {
            return subtype.clone();
        }
        let is_object = self.design.class_of(&actual.value).is_some();
        if is_object
            && actual.conversions.as_ref().is_none_or(|conversions| conversions.to_formal.is_none())
        {
            let shape = self.within(outside, |lowerer| lowerer.shape_of_value(&actual.value));
            return self.conform(&shape, subtype);
        }
        self.actual_value(actual, ty, subtype, outside).shape
    }

    pub(super) fn shape_from_parts(
        &mut self,
        ty: TypeId,
        subtype: &Shape,
        parts: &[Part],
        outside: ScopeId,
    ) -> Shape {
        let selections = |part| {
            let mut selections: Vec<_> =
                std::iter::successors(Some(part), |name: &&Expr| name.prefix()).collect();
            selections.pop();
            selections.reverse();
            selections
        };
        let paths: Vec<_> = parts.iter().map(|part| selections(&part.formal)).collect();
        let selected: Vec<_> = paths
            .iter()
            .zip(parts)
            .map(|(selections, part)| Selected { selections, actual: &part.actual })
            .collect();
        self.complete(ty, subtype, &selected, outside)
    }

    fn complete(
        &mut self,
        ty: TypeId,
        subtype: &Shape,
        parts: &[Selected],
        outside: ScopeId,
    ) -> Shape {
        let design = self.design;
        let Some(&first) = parts.first().filter(|_| subtype.holes() > 0) else {
            return subtype.clone();
        };
        let Some(selection) = first.selections.first() else {
            return self.shape_from_actual(first.actual, ty, subtype, outside);
        };
        let Some(element_type) = design.element_type(ty) else {
            let field = |index: usize| {
                let is_field = |part: &&Selected| matches!(part.selections.first(), Some(Expr { kind: ExprKind::Field { field, .. }, .. }) if *field as usize == index);
                let inner: Vec<_> = parts
                    .iter()
                    .filter(is_field)
                    .map(|part| Selected { selections: &part.selections[1..], ..*part })
                    .collect();
                self.complete(
                    design.field_type(ty, index as u32).unwrap_or(ty),
                    subtype.field(index),
                    &inner,
                    outside,
                )
            };
            return Shape::Record((0..design.fields(ty).len()).map(field).collect());
        };

        let index = |(dimension, &index): (usize, &TypeId)| {
            subtype.index(dimension).or_else(|| {
                let (low, high) = self.selected_limits(parts, dimension, outside)?;
                let step = self.subtype_interval(index).step;
                let (left, right) = self.low_and_high(Interval { left: low, right: high, step });
                Some(self.with_length(Interval { left, right, step }))
            })
        };
        let indices = design.index_types(ty).iter().enumerate().map(index).collect();
        let element = if let ExprKind::Slice { .. } = selection.kind {
            let slice =
                Shape::Array { indices: vec![None], element: Box::new(subtype.element().clone()) };
            self.shape_from_actual(first.actual, ty, &slice, outside).element().clone()
        } else {
            let is_element = |part: &&Selected| {
                matches!(part.selections.first(), Some(Expr { kind: ExprKind::Index { .. }, .. }))
            };
            let inner: Vec<_> = parts
                .iter()
                .filter(is_element)
                .map(|part| Selected { selections: &part.selections[1..], ..*part })
                .collect();
            self.complete(element_type, subtype.element(), &inner, outside)
        };
        Shape::Array { indices, element: Box::new(element) }
    }

    /// The least and greatest index that the parts select.
    fn selected_limits(
        &mut self,
        parts: &[Selected],
        dimension: usize,
        outside: ScopeId,
    ) -> Option<(Reg, Reg)> {
        let mut limits = None;
        for selection in parts.iter().filter_map(|part| part.selections.first()) {
            let (low, high) = self.within(outside, |lowerer| match &selection.kind {
                ExprKind::Index { indices, .. } => {
                    Some(lowerer.scalar(indices.get(dimension)?)).map(|index| (index, index))
                }
                ExprKind::Slice { range, .. } => {
                    Some(lowerer.interval(range)).map(|range| lowerer.low_and_high(range))
                }
                _ => None,
            })?;
            let (least, most) = limits.unwrap_or((low, high));
            limits = Some((
                self.code.binary(Binary::Minimum, least, low),
                self.code.binary(Binary::Maximum, most, high),
            ));
        }
        limits
    }

    /// The place of a part of a formal whose whole is `whole`.
    pub(super) fn formal_part(&mut self, formal: DeclId, whole: &Value, part: &Expr) -> Place {
        let scope = self.local_scope();
        self.within(scope, |lowerer| {
            let root = match part.root().kind {
                ExprKind::Object(root) => root,
                _ => formal,
            };
            lowerer.settle_in_memory(Key::Decl(root), whole.word, &whole.shape);
            lowerer.place(part)
        })
    }

    /// A temporary that holds the values of all parts.
    pub(super) fn gather_parts(
        &mut self,
        id: DeclId,
        formal: &Object,
        subtype: &Shape,
        parts: &[Part],
        outside: ScopeId,
    ) -> Value {
        let shape = self.shape_from_parts(formal.ty, subtype, parts, outside);
        let size = self.size(&shape);
        let whole = Value { word: self.code.allocate(size), shape };
        self.write_default(&Place::Memory(whole.word, whole.shape.clone()), formal.ty);
        for part in parts.iter().filter(|_| formal.mode() != Some(Mode::Out)) {
            if let place @ Place::Memory(_, shape) = &self.formal_part(id, &whole, &part.formal) {
                let value = self.actual_value(&part.actual, part.formal.ty, shape, outside);
                self.write(place, &value);
            }
        }
        whole
    }
}
