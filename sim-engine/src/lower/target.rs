//! Aggregates as the targets of assignments.

use amsel_analysis::hir::{ArrayAggregate, Element, Expr, ExprKind, Lookup};

use super::{
    Lowerer,
    shape::{Place, Shape, Value},
};
use crate::ir::{Binary, Reg};

impl Lowerer<'_> {
    /// Pairs each name in a target with its part of a value.
    pub(super) fn scatter(
        &mut self,
        target: &Expr,
        value: &Value,
        assign: &mut dyn FnMut(&mut Self, &Place, &Value),
    ) {
        match &target.kind {
            ExprKind::Record(fields) => {
                for (index, field) in fields.iter().enumerate() {
                    let part = self.field_place(value.word, &value.shape, index);
                    let part = self.read(&part);
                    self.scatter(field, &part, assign);
                }
            }
            ExprKind::Array(aggregate) => {
                let (parts, length) = match aggregate.named.is_empty() {
                    true => self.positional_parts(aggregate, &value.shape),
                    false => self.named_parts(target, aggregate, &value.shape),
                };
                let (whole, stride) =
                    (self.bounds_of(&value.shape, 0), self.stride(&value.shape, 1));
                self.check_length(length, whole.length);
                for Part { target, position, shape } in parts {
                    let part =
                        Place::Memory(self.code.element(value.word, position, stride), shape);
                    let part = self.read(&part);
                    self.scatter(target, &part, assign);
                }
            }
            _ => {
                let place = self.place(target);
                if value.shape.is_scalar() {
                    self.check(value.word, None, target.ty);
                }
                assign(self, &place, value);
            }
        }
    }

    /// The parts, and the length of the whole.
    fn positional_parts<'e>(
        &mut self,
        aggregate: &'e ArrayAggregate,
        array: &Shape,
    ) -> (Vec<Part<'e>>, Reg) {
        let (mut parts, mut position) = (Vec::new(), self.constant(0));
        for element in &aggregate.positional {
            let (shape, length) = self.part_shape(element, array);
            parts.push(Part { target: &element.value, position, shape });
            position = self.code.binary(Binary::Add, position, length);
        }
        (parts, position)
    }

    /// The choices give the target its bounds and direction, as they would a value.
    fn named_parts<'e>(
        &mut self,
        target: &Expr,
        aggregate: &'e ArrayAggregate,
        array: &Shape,
    ) -> (Vec<Part<'e>>, Reg) {
        let index = self.design.index_types(target.ty)[aggregate.dimension as usize];
        let bounds = self.aggregate_bounds(target, index, None);
        let mut parts = Vec::new();
        for (choices, element) in &aggregate.named {
            for choice in choices {
                let range = self.choice_interval(choice);
                let ((shape, length), chosen) =
                    (self.part_shape(element, array), self.with_length(range));
                self.check_length(chosen.length, length);
                let position = self.code.variable(length);
                self.only_if(length, |lowerer| {
                    let [a, b] = [range.left, range.right].map(|end| lowerer.position(end, bounds));
                    let first = lowerer.code.binary(Binary::Minimum, a, b);
                    lowerer.code.assign(position, first);
                });
                parts.push(Part { target: &element.value, position, shape });
            }
        }
        (parts, bounds.length)
    }

    /// The shape of what an element takes of an array, and the number of places that that fills.
    fn part_shape(&mut self, element: &Element, array: &Shape) -> (Shape, Reg) {
        match array {
            _ if element.is_slice => {
                let shape = self.shape_of_value(&element.value);
                let bounds = self.bounds_of(&shape, 0);
                (Shape::vector(bounds, array.element().clone()), bounds.length)
            }
            Shape::Array { indices, element } if indices.len() > 1 => {
                let row = Shape::Array { indices: indices[1..].to_vec(), element: element.clone() };
                (row, self.constant(1))
            }
            _ => (array.element().clone(), self.constant(1)),
        }
    }
}

/// What one element of a target takes of an array.
struct Part<'e> {
    target: &'e Expr,
    position: Reg,
    shape: Shape,
}
