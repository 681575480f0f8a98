//! Aggregates and string literals (IEEE 1076-2008, 9.3.3).

use amsel_analysis::hir::{
    ArrayAggregate, Choice, Element, Expr, ExprKind, Lookup, Staticness, TypeId,
};

use super::{
    Lowerer,
    shape::{Bounds, Interval, Place, Shape, Value},
};
use crate::ir::{Binary, Reg, Word};

/// Larger literal aggregates, such as the initial value of a memory, are filled in by code.
const LARGEST_LITERAL: Word = 1 << 16;

/// An array that is being filled.
struct Filling<'a> {
    shape: &'a Shape,
    element: TypeId,
}

impl Lowerer<'_> {
    pub(super) fn aggregate(&mut self, expr: &Expr, context: Option<&Shape>) -> Value {
        let subtype = context.cloned().unwrap_or_else(|| self.shape(expr.ty));
        match &expr.kind {
            ExprKind::Record(fields) => self.record_aggregate(expr, fields, &subtype),
            ExprKind::Array(aggregate)
                if aggregate.positional.iter().any(|element| element.is_slice) =>
            {
                self.spliced_aggregate(expr.ty, aggregate, &subtype)
            }
            _ => self.array_aggregate(expr, &subtype),
        }
    }

    /// Whether an expression can be built once, in the image.
    fn is_literal(&self, expr: &Expr) -> bool {
        let is_known = |choice: &Choice| match choice {
            Choice::Value(value) => self.is_literal(value),
            Choice::Range(range) => range.folded.is_some(),
            Choice::Others => true,
        };
        match &expr.kind {
            ExprKind::Literal(_) | ExprKind::String(_) => true,
            ExprKind::Object(id) => {
                self.design.decl(*id).object().is_some_and(|object| object.folded.is_some())
            }
            ExprKind::Record(fields) => fields.iter().all(|field| self.is_literal(field)),
            ExprKind::Array(array) => {
                array.values().all(|value| self.is_literal(value))
                    && array.named.iter().flat_map(|(choices, _)| choices).all(is_known)
            }
            _ => false,
        }
    }

    /// Has `fill` write a new value of the given shape.
    fn build(
        &mut self,
        expr: &Expr,
        shape: Shape,
        fill: impl FnOnce(&mut Self, Reg, &Shape),
    ) -> Value {
        let size = self.size(&shape);
        let mut is_known = true;
        shape.map(&mut |word| is_known &= self.code.known(word).is_some());
        let literal = self
            .code
            .known(size)
            .filter(|&size| is_known && size <= LARGEST_LITERAL && self.is_literal(expr));
        let address = match literal {
            Some(size) => {
                self.image.resize(self.image.len() + size as usize, 0);
                self.constant(self.image.len() as Word - size)
            }
            None => self.code.allocate(size),
        };
        let was_writing_image =
            std::mem::replace(&mut self.current.is_writing_image, literal.is_some());
        fill(self, address, &shape);
        self.current.is_writing_image = was_writing_image;
        Value { word: address, shape }
    }

    fn record_aggregate(&mut self, expr: &Expr, fields: &[Expr], subtype: &Shape) -> Value {
        let field = |(index, field): (usize, &Expr)| {
            let ty =
                self.design.field_type(self.design.base(expr.ty), index as u32).unwrap_or(field.ty);
            self.value_as(field, ty, subtype.field(index))
        };
        let values: Vec<_> = fields.iter().enumerate().map(field).collect();
        let shape = Shape::Record(values.iter().map(|value| value.shape.clone()).collect());
        self.build(expr, shape, |lowerer, address, shape| {
            for (index, value) in values.iter().enumerate() {
                let place = lowerer.field_place(address, shape, index);
                lowerer.write(&place, value);
            }
        })
    }

    fn array_aggregate(&mut self, expr: &Expr, subtype: &Shape) -> Value {
        let design = self.design;
        let element = design.element_type(design.base(expr.ty)).unwrap_or(expr.ty);
        let mut indices = Vec::new();
        let mut first = Some(expr);
        for (dimension, &index) in design.index_types(expr.ty).iter().enumerate() {
            let level = first.unwrap_or(expr);
            indices.push(Some(self.aggregate_bounds(level, index, subtype.index(dimension))));
            first = match &level.kind {
                ExprKind::Array(aggregate) => aggregate.values().next(),
                _ => None,
            };
        }
        let mut element_shape = subtype.element().clone();
        if let Some(first) = first.filter(|_| element_shape.holes() > 0) {
            let value = self.value(
                first,
                Some(if design.base(first.ty) == design.base(expr.ty) {
                    subtype
                } else {
                    &element_shape
                }),
            );
            let given = if design.base(first.ty) == design.base(expr.ty) {
                value.shape.element()
            } else {
                &value.shape
            };
            element_shape = self.conform(given, &element_shape);
        }
        let shape = Shape::Array { indices, element: Box::new(element_shape) };
        if let (ExprKind::String(positions), Shape::Scalar(width)) = (&expr.kind, shape.element()) {
            return Value { word: self.literal(string_bytes(positions, width.size())), shape };
        }
        self.build(expr, shape, |lowerer, address, shape| {
            lowerer.fill(&Filling { shape, element }, 0, address, expr)
        })
    }

    pub(super) fn aggregate_bounds(
        &mut self,
        level: &Expr,
        index: TypeId,
        context: Option<Bounds>,
    ) -> Bounds {
        let aggregate = match &level.kind {
            ExprKind::Array(aggregate) => aggregate,
            ExprKind::String(positions) => {
                return self.positional_bounds(positions.len(), index, context);
            }
            _ => return self.positional_bounds(0, index, context),
        };
        if aggregate.others.is_some() {
            if context.is_none() {
                self.fail("`others` needs bounds, and nothing here gives them");
            }
            return context.unwrap_or_else(|| self.positional_bounds(0, index, None));
        }
        let choices = aggregate
            .named
            .iter()
            .flat_map(|(choices, element)| choices.iter().map(move |choice| (choice, element)));
        let mut step = context.map(|bounds| bounds.range.step);
        let mut limits: Option<(Reg, Reg)> = None;
        for (choice, element) in choices {
            let range = self.choice_interval(choice);
            if element.is_slice {
                step.get_or_insert(range.step);
            }
            let (low, high) = self.low_and_high(range);
            limits = Some(limits.map_or((low, high), |(least, most)| {
                (
                    self.code.binary(Binary::Minimum, least, low),
                    self.code.binary(Binary::Maximum, most, high),
                )
            }));
        }
        let Some((low, high)) = limits else {
            return self.positional_bounds(aggregate.positional.len(), index, context);
        };
        let step = step.unwrap_or_else(|| self.subtype_interval(index).step);
        let (left, right) = self.low_and_high(Interval { left: low, right: high, step });
        self.check_interval(Interval { left, right, step }, index);
        self.with_length(Interval { left, right, step })
    }

    fn positional_bounds(
        &mut self,
        length: usize,
        index: TypeId,
        context: Option<Bounds>,
    ) -> Bounds {
        let length = self.constant(length as Word);
        self.bounds_for_length(length, index, context)
    }

    /// Bounds that begin as those of the context do, or else as the index subtype does.
    pub(super) fn bounds_for_length(
        &mut self,
        length: Reg,
        index: TypeId,
        context: Option<Bounds>,
    ) -> Bounds {
        let range = context.map_or_else(|| self.subtype_interval(index), |bounds| bounds.range);
        let bounds = self.bounds_from(range.left, range.step, length);
        if context.is_none() {
            self.only_if(length, |lowerer| lowerer.check(bounds.range.right, None, index));
        }
        bounds
    }

    pub(super) fn choice_interval(&mut self, choice: &Choice) -> Interval {
        let value = match choice {
            Choice::Range(range) => return self.interval(range),
            Choice::Value(value) => self.scalar(value),
            Choice::Others => self.constant(0),
        };
        let value = self.code.freeze(value);
        Interval { left: value, right: value, step: self.constant(1) }
    }

    /// Writes one dimension of an aggregate at `address`.
    fn fill(&mut self, array: &Filling, dimension: usize, address: Reg, level: &Expr) {
        let bounds = self.bounds_of(array.shape, dimension);
        let stride = self.stride(array.shape, dimension + 1);
        let aggregate = match &level.kind {
            ExprKind::Array(aggregate) => aggregate,
            ExprKind::String(positions) => {
                let size = self.code.known(stride).unwrap_or(1);
                let (text, length) = (
                    self.literal(string_bytes(positions, size)),
                    self.constant(positions.len() as Word),
                );
                let row = Shape::vector(Bounds { length, ..bounds }, array.shape.element().clone());
                let place = Place::Memory(address, Shape::vector(bounds, row.element().clone()));
                return self.write(&place, &Value { word: text, shape: row });
            }
            _ => return self.unsupported("this form of aggregate"),
        };

        match &aggregate.others {
            Some(others) => self.fill_run(array, dimension, address, bounds.length, others),
            None if aggregate.named.is_empty() => {
                let count = self.constant(aggregate.positional.len() as Word);
                self.check_length(bounds.length, count);
            }
            None => {}
        }
        for (position, element) in aggregate.positional.iter().enumerate() {
            let position = self.constant(position as Word);
            let index = self.code.element(bounds.range.left, position, bounds.range.step);
            let position = if aggregate.others.is_some() || self.current.is_writing_image {
                self.position(index, bounds)
            } else {
                position
            };
            let address = self.code.element(address, position, stride);
            self.fill_one(array, dimension, address, &element.value);
        }
        for (choices, element) in &aggregate.named {
            for choice in choices {
                let range = self.choice_interval(choice);
                let length = match choice {
                    Choice::Value(_) => self.constant(1),
                    _ => self.with_length(range).length,
                };
                self.only_if(length, |lowerer| {
                    let first = lowerer.position(range.left, bounds);
                    let last = if range.right == range.left {
                        first
                    } else {
                        lowerer.position(range.right, bounds)
                    };
                    let position = lowerer.code.binary(Binary::Minimum, first, last);
                    let address = lowerer.code.element(address, position, stride);
                    lowerer.fill_choice(
                        array,
                        dimension,
                        address,
                        Bounds { range, length },
                        element,
                    );
                });
            }
        }
    }

    fn fill_choice(
        &mut self,
        array: &Filling,
        dimension: usize,
        address: Reg,
        choice: Bounds,
        element: &Element,
    ) {
        if element.is_slice {
            let shape = Shape::vector(choice, array.shape.element().clone());
            let value = self.value(&element.value, Some(&shape));
            self.write(&Place::Memory(address, shape), &value);
        } else {
            self.fill_run(array, dimension, address, choice.length, &element.value);
        }
    }

    fn fill_run(
        &mut self,
        array: &Filling,
        dimension: usize,
        address: Reg,
        count: Reg,
        value: &Expr,
    ) {
        let stride = self.stride(array.shape, dimension + 1);
        if self.code.known(count) == Some(1) {
            self.fill_one(array, dimension, address, value);
        } else if value.staticness == Staticness::Dynamic && self.has_effects(value) {
            self.repeat(count, |lowerer, position, _| {
                let address = lowerer.code.element(address, position, stride);
                lowerer.temporarily(|lowerer| lowerer.fill_one(array, dimension, address, value));
            });
        } else {
            self.only_if(count, |lowerer| {
                lowerer.fill_one(array, dimension, address, value);
                let total = lowerer.code.binary(Binary::Multiply, count, stride);
                lowerer.replicate(address, stride, total);
            });
        }
    }

    fn fill_one(&mut self, array: &Filling, dimension: usize, address: Reg, value: &Expr) {
        if dimension + 1 < array.shape.indices().len() {
            return self.fill(array, dimension + 1, address, value);
        }
        let value = self.value_as(value, array.element, array.shape.element());
        self.write(&Place::Memory(address, array.shape.element().clone()), &value);
    }

    /// A positional aggregate some of whose elements are arrays of its own type.
    fn spliced_aggregate(
        &mut self,
        ty: TypeId,
        aggregate: &ArrayAggregate,
        subtype: &Shape,
    ) -> Value {
        let open =
            Shape::Array { indices: vec![None], element: Box::new(subtype.element().clone()) };
        let element = self.design.element_type(self.design.base(ty)).unwrap_or(ty);
        let mut part = |Element { value, is_slice }: &Element| match is_slice {
            true => (self.value(value, Some(&open)), true),
            false => (self.value_as(value, element, subtype.element()), false),
        };
        let parts: Vec<_> = aggregate.positional.iter().map(&mut part).collect();
        let head = self.concatenate(&parts, ty);
        let Some((others, bounds)) = aggregate.others.as_ref().zip(subtype.index(0)) else {
            return head;
        };

        let shape = Shape::vector(bounds, head.shape.element().clone());
        let (size, head_size) = (self.size(&shape), self.size(&head.shape));
        let fits = self.code.binary(Binary::LessOrEqual, head_size, size);
        self.fail_unless(fits, "the aggregate has more elements than its array");
        let address = self.code.allocate(size);
        self.fill_run(&Filling { shape: &shape, element }, 0, address, bounds.length, others);
        self.code.copy(address, head.word, head_size);
        Value { word: address, shape }
    }

    /// Whether evaluating an expression twice can differ from evaluating it once.
    fn has_effects(&self, expr: &Expr) -> bool {
        let mut has_effects = false;
        super::reach::each_expr(expr, |expr| {
            has_effects |= match &expr.kind {
                ExprKind::Allocate { .. } => true,
                ExprKind::Call(call) => {
                    self.design.decl(call.callee).subprogram().is_some_and(|callee| !callee.is_pure)
                }
                _ => false,
            };
        });
        has_effects
    }
}

fn string_bytes(positions: &[u32], size: Word) -> Vec<u8> {
    positions
        .iter()
        .flat_map(|&position| Word::from(position).to_le_bytes().into_iter().take(size as usize))
        .collect()
}
