//! Expressions, conversions and allocators.

use amsel_analysis::hir::{Class, Expr, ExprKind, Lookup, TypeId, TypeKind};

use super::{
    Lowerer,
    shape::{Place, Shape, Value},
};
use crate::ir::{AnalogService, Binary, Reg, Service, Unary, Width, Word, word};

impl Lowerer<'_> {
    /// `context` is the shape of what receives the value, from which an aggregate takes its bounds.
    pub(super) fn value(&mut self, expr: &Expr, context: Option<&Shape>) -> Value {
        self.at(expr.loc, |lowerer| lowerer.value_here(expr, context))
    }

    pub(super) fn scalar(&mut self, expr: &Expr) -> Reg {
        self.value(expr, None).word
    }

    /// A scalar whose temporaries are released before anything branches on it.
    pub(super) fn condition(&mut self, expr: &Expr) -> Reg {
        self.temporarily(|lowerer| lowerer.scalar(expr))
    }

    /// The value converted to a subtype, of which `shape` is the shape.
    pub(super) fn value_as(&mut self, expr: &Expr, ty: TypeId, shape: &Shape) -> Value {
        let value = self.value(expr, Some(shape));
        self.at(expr.loc, |lowerer| lowerer.fit(value, expr.ty, ty, shape))
    }

    pub(super) fn fit(&mut self, value: Value, origin: TypeId, ty: TypeId, shape: &Shape) -> Value {
        if shape.is_scalar() {
            self.check(value.word, Some(origin), ty);
        }
        Value { word: value.word, shape: self.conform(&value.shape, shape) }
    }

    fn value_here(&mut self, expr: &Expr, context: Option<&Shape>) -> Value {
        if let Some(value) = self.local_part(expr) {
            return value;
        }
        match &expr.kind {
            ExprKind::Literal(scalar) => Value::scalar(self.scalar_literal(*scalar, expr.ty)),
            ExprKind::Null | ExprKind::Error => Value::scalar(self.constant(0)),
            ExprKind::String(_) | ExprKind::Array(_) | ExprKind::Record(_) => {
                self.aggregate(expr, context)
            }
            ExprKind::Call(call) => {
                self.call(call, Some(expr.ty)).unwrap_or_else(|| self.absent_value(expr.ty))
            }
            ExprKind::Convert(operand) => {
                let value = self.value(operand, None);
                self.convert(value, operand.ty, expr.ty)
            }
            ExprKind::Qualified(operand) => {
                let shape = self.shape(expr.ty);
                self.value_as(operand, expr.ty, &shape)
            }
            ExprKind::Allocate { subtype, value } => {
                Value::scalar(self.allocator(expr.ty, *subtype, value.as_deref()))
            }
            ExprKind::Attribute { attribute, prefix, arguments } if attribute.class().is_none() => {
                self.attribute(expr, *attribute, prefix, arguments)
            }
            _ => {
                let place = self.place(expr);
                if self.is_of_class(expr, Class::Quantity) {
                    let span = self.span(&place);
                    self.code.perform(AnalogService::Sample, &span);
                }
                self.read(&place)
            }
        }
    }

    pub(super) fn convert(&mut self, value: Value, from: TypeId, to: TypeId) -> Value {
        let design = self.design;
        let subtype = self.shape(to);
        if subtype.is_scalar() {
            let (result, origin) = match (self.is_real(from), self.is_real(to)) {
                (false, true) => (self.code.unary(Unary::ToReal, value.word), None),
                (true, false) => (self.code.unary(Unary::ToInteger, value.word), None),
                _ => (value.word, Some(from)),
            };
            self.check(result, origin, to);
            return Value::scalar(result);
        }
        let converted = Value { word: value.word, shape: self.conform(&value.shape, &subtype) };
        if subtype.index(0).is_none() && design.index_types(from) != design.index_types(to) {
            self.check_index_ranges(&converted.shape, to);
        }
        match design.element_type(from).zip(design.element_type(to)) {
            Some((from, to)) if self.elements_need_conversion(from, to) => {
                self.map_elements(&converted.shape, |lowerer, position| {
                    let element = lowerer.element_value(&value, position);
                    lowerer.convert(element, from, to)
                })
            }
            _ => converted,
        }
    }

    fn elements_need_conversion(&self, from: TypeId, to: TypeId) -> bool {
        match self.design.element_type(from).zip(self.design.element_type(to)) {
            Some((from, to)) => self.elements_need_conversion(from, to),
            None => {
                self.is_real(from) != self.is_real(to)
                    || from != to && self.design.range_constraint(to).is_some()
            }
        }
    }

    /// A new array whose element at each position is what `element` computes.
    pub(super) fn map_elements(
        &mut self,
        shape: &Shape,
        element: impl FnOnce(&mut Self, Reg) -> Value,
    ) -> Value {
        let (size, count) = (self.size(shape), self.count(shape));
        let address = self.code.allocate(size);
        self.repeat(count, |lowerer, position, _| {
            let value = element(lowerer, position);
            let place = lowerer.element_place(address, shape, position);
            lowerer.write(&place, &value);
        });
        Value { word: address, shape: shape.clone() }
    }

    fn allocator(&mut self, access: TypeId, ty: TypeId, initial: Option<&Expr>) -> Reg {
        let (designated, subtype) = (self.designated_shape(access), self.shape(ty));
        let value = initial.map(|initial| self.value_as(initial, ty, &subtype));
        let shape =
            self.conform(value.as_ref().map_or(&subtype, |value| &value.shape), &designated);
        match (&value, self.design.base_kind(access)) {
            (Some(value), TypeKind::Access(designated)) => {
                self.check(value.word, Some(ty), *designated)
            }
            _ => self.check_index_ranges(&shape, ty),
        }
        let place = self.new_object(&designated, &shape);
        match value {
            Some(value) => self.write(&place.1, &value),
            None => self.write_default(&place.1, ty),
        }
        place.0
    }

    /// The access value and the place of a new object, for an access type's `designated` shape.
    pub(super) fn new_object(&mut self, designated: &Shape, shape: &Shape) -> (Reg, Place) {
        let mut header = Vec::new();
        designated.list_holes(shape, &mut header);
        let offset = 8 * header.len() as Word;
        let size = self.size(shape);
        let size = self.code.binary_with(Binary::Add, size, offset);
        let block = self.code.request(Service::New, &[size]);
        for (index, bound) in header.into_iter().enumerate() {
            self.code.store(block, 8 * index as u32, Width::Word, bound);
        }
        (block, Place::Memory(self.code.binary_with(Binary::Add, block, offset), shape.clone()))
    }

    /// A duration, which may be a `time` or a `real`, in seconds.
    pub(super) fn seconds(&mut self, value: Reg, ty: TypeId) -> Reg {
        if self.is_real(ty) {
            return value;
        }
        let ticks = self.code.unary(Unary::ToReal, value);
        self.code.binary_with(Binary::RealDivide, ticks, word(self.program.tick.per_second()))
    }

    /// The same in ticks.
    pub(super) fn ticks(&mut self, duration: &Expr) -> Reg {
        let value = self.scalar(duration);
        if !self.is_real(duration.ty) {
            return value;
        }
        let never = word((Word::MAX as f64).next_down());
        let seconds = self.code.binary_with(Binary::RealMinimum, value, never);
        let ticks = self.code.binary_with(
            Binary::RealMultiply,
            seconds,
            word(self.program.tick.per_second()),
        );
        let ticks = self.code.binary_with(Binary::RealMinimum, ticks, never);
        self.code.unary(Unary::ToInteger, ticks)
    }
}
