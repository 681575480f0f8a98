//! The predefined operators on arrays and records.

use amsel_analysis::hir::{Builtin, Lookup, TypeId};

use super::{
    Lowerer,
    builtin::Operand,
    shape::{Place, Shape, Value},
};
use crate::ir::{Binary, Op, Reg, Unary, Width};

impl Lowerer<'_> {
    pub(super) fn array_operator(
        &mut self,
        builtin: Builtin,
        operands: &[Operand],
        result: TypeId,
    ) -> Value {
        use Builtin::*;
        match (builtin, operands) {
            (Not, [array]) => self.map_elements(&array.value.shape, |lowerer, position| {
                let element = lowerer.element_value(&array.value, position).word;
                Value::scalar(lowerer.code.unary(Unary::Not, element))
            }),
            (And | Or | Nand | Nor | Xor | Xnor | Minimum | Maximum, [array]) => {
                Value::scalar(self.reduce(builtin, &array.value, result))
            }
            (And | Or | Nand | Nor | Xor | Xnor, [left, right]) => {
                self.elementwise(builtin, &left.value, &right.value)
            }
            (Sll | Srl | Sla | Sra | Rol | Ror, [array, distance]) => {
                self.shift(builtin, &array.value, distance.value.word)
            }
            (Minimum | Maximum, [left, right]) => {
                let is_less = self.arrays_ordered(&left.value, &right.value, left.ty, false);
                let (a, b) = if builtin == Minimum {
                    (&left.value, &right.value)
                } else {
                    (&right.value, &left.value)
                };
                let open = a.shape.without_bounds();
                let (mut first, mut second) = (vec![a.word], vec![b.word]);
                open.list_holes(&a.shape, &mut first);
                open.list_holes(&b.shape, &mut second);
                let chosen: Vec<_> = first
                    .into_iter()
                    .zip(second)
                    .map(|(a, b)| self.code.select(is_less, a, b))
                    .collect();
                let mut bounds = chosen[1..].iter().copied();
                Value {
                    word: chosen[0],
                    shape: open.fill_holes(&mut || bounds.next().unwrap_or(chosen[0])),
                }
            }
            (Concatenate, _) => {
                let is_array =
                    |operand: &Operand| self.design.base(operand.ty) == self.design.base(result);
                let parts: Vec<_> = operands
                    .iter()
                    .map(|operand| (operand.value.clone(), is_array(operand)))
                    .collect();
                self.concatenate(&parts, result)
            }
            _ => {
                self.unsupported("this operator");
                self.absent_value(result)
            }
        }
    }

    /// One of the operands may be a scalar.
    fn elementwise(&mut self, builtin: Builtin, left: &Value, right: &Value) -> Value {
        if let (Some(a), Some(b)) = (left.shape.index(0), right.shape.index(0)) {
            self.check_length(a.length, b.length);
        }
        let shape = if left.shape.is_scalar() { &right.shape } else { &left.shape };
        self.map_elements(shape, |lowerer, position| {
            let [a, b] = [left, right].map(|operand| match operand.shape.is_scalar() {
                true => operand.word,
                false => lowerer.element_value(operand, position).word,
            });
            Value::scalar(lowerer.logical(builtin, a, b))
        })
    }

    fn reduce(&mut self, builtin: Builtin, array: &Value, element: TypeId) -> Reg {
        let (step, identity) = match builtin {
            Builtin::Minimum | Builtin::Maximum => {
                let range = self.subtype_interval(element);
                let (low, high) = self.low_and_high(range);
                (builtin, if builtin == Builtin::Minimum { high } else { low })
            }
            Builtin::And | Builtin::Nand => (Builtin::And, self.constant(1)),
            Builtin::Or | Builtin::Nor => (Builtin::Or, self.constant(0)),
            _ => (Builtin::Xor, self.constant(0)),
        };
        let (result, count) = (self.code.variable(identity), self.count(&array.shape));
        self.repeat(count, |lowerer, position, _| {
            let next = lowerer.element_value(array, position).word;
            let combined = match step {
                Builtin::Minimum | Builtin::Maximum => lowerer.extreme(step, result, next, element),
                _ => lowerer.logical(step, result, next),
            };
            lowerer.code.assign(result, combined);
        });
        if step == builtin { result } else { self.code.unary(Unary::Not, result) }
    }

    fn shift(&mut self, builtin: Builtin, array: &Value, distance: Reg) -> Value {
        let is_leftward = matches!(builtin, Builtin::Sll | Builtin::Sla | Builtin::Rol);
        let length = self.count(&array.shape);
        self.map_elements(&array.shape, |lowerer, position| {
            let code = &mut lowerer.code;
            let source = code.binary(
                if is_leftward { Binary::Add } else { Binary::Subtract },
                position,
                distance,
            );
            let last = code.binary_with(Binary::Subtract, length, 1);
            let inside = match builtin {
                Builtin::Rol | Builtin::Ror => code.binary(Binary::Modulo, source, length),
                _ => {
                    let clamped = code.binary(Binary::Minimum, source, last);
                    code.binary_with(Binary::Maximum, clamped, 0)
                }
            };
            let element = lowerer.element_value(array, inside);
            if !matches!(builtin, Builtin::Sll | Builtin::Srl) {
                return element;
            }
            let is_inside = lowerer.code.binary(Binary::Equal, inside, source);
            Value::scalar(lowerer.code.binary(Binary::And, is_inside, element.word))
        })
    }

    /// Each part comes with whether it is an array or one element.
    pub(super) fn concatenate(&mut self, parts: &[(Value, bool)], ty: TypeId) -> Value {
        let subtype = self.shape(self.design.base(ty));
        let element_of = |(part, is_array): &(Value, bool)| {
            if *is_array { part.shape.element().clone() } else { part.shape.clone() }
        };
        let element = match parts.first() {
            Some(first) if subtype.element().holes() > 0 => {
                self.conform(&element_of(first), subtype.element())
            }
            _ => subtype.element().clone(),
        };
        let mut positions = vec![self.constant(0)];
        for (part, is_array) in parts {
            let length = if *is_array { self.count(&part.shape) } else { self.constant(1) };
            positions.push(self.code.binary(Binary::Add, positions[positions.len() - 1], length));
        }
        let index = self.design.index_types(ty).first().copied().unwrap_or(self.standard.natural);
        let bounds = self.bounds_for_length(positions[parts.len()], index, None);
        let stride = self.size(&element);
        let size = self.code.binary(Binary::Multiply, bounds.length, stride);
        let address = self.code.allocate(size);
        for ((part, is_array), position) in parts.iter().zip(positions) {
            let shape = if *is_array {
                Shape::vector(self.bounds_of(&part.shape, 0), element.clone())
            } else {
                element.clone()
            };
            let place = Place::Memory(self.code.element(address, position, stride), shape);
            self.write(&place, part);
        }
        Value { word: address, shape: Shape::vector(bounds, element) }
    }

    pub(super) fn join_strings(&mut self, spans: &[[Reg; 2]]) -> [Reg; 2] {
        let parts: Vec<_> = spans.iter().map(|&span| (self.string(span), true)).collect();
        let joined = self.concatenate(&parts, self.standard.string);
        [joined.word, self.count(&joined.shape)]
    }

    pub(super) fn equal(&mut self, left: &Value, right: &Value, ty: TypeId) -> Reg {
        if left.shape.is_scalar() {
            return self.code.binary(
                if self.is_real(ty) { Binary::RealEqual } else { Binary::Equal },
                left.word,
                right.word,
            );
        }
        let no = self.constant(0);
        let (is_equal, end) = (self.code.variable(no), self.code.label());
        let design = self.design;
        if let Some(element) = design.element_type(ty) {
            let count = self.count(&left.shape);
            let dimensions = left.shape.indices().len();
            if dimensions > 1 {
                // Two null arrays are equal whatever their other lengths.
                let other = self.count(&right.shape);
                let total = self.code.binary(Binary::Or, count, other);
                let are_null = self.code.binary_with(Binary::Equal, total, 0);
                self.code.assign(is_equal, are_null);
                self.code.jump_if(are_null, end);
            }
            for dimension in 0..dimensions {
                let [a, b] =
                    [left, right].map(|array| self.bounds_of(&array.shape, dimension).length);
                let is_as_long = self.code.binary(Binary::Equal, a, b);
                self.code.jump_unless(is_as_long, end);
            }
            if let Some(width) = self.plain_width(&left.shape, element) {
                let size = self.size(&left.shape);
                self.code.emit(Op::SameBytes {
                    to: is_equal,
                    a: left.word,
                    b: right.word,
                    size,
                    width,
                });
                self.code.place(end);
                return is_equal;
            }
            self.repeat(count, |lowerer, position, _| {
                let [a, b] = [left, right].map(|array| lowerer.element_value(array, position));
                let is_same = lowerer.equal(&a, &b, element);
                lowerer.code.jump_unless(is_same, end);
            });
        }
        for (index, field) in design.fields(ty).iter().enumerate() {
            let [a, b] = [left, right].map(|record| {
                let place = self.field_place(record.word, &record.shape, index);
                self.read(&place)
            });
            let is_same = self.equal(&a, &b, field.ty);
            self.code.jump_unless(is_same, end);
        }
        let yes = self.constant(1);
        self.code.assign(is_equal, yes);
        self.code.place(end);
        is_equal
    }

    /// The width of an array's elements, if they are scalars that are equal when their bytes are.
    fn plain_width(&self, array: &Shape, element: TypeId) -> Option<Width> {
        match array.element() {
            Shape::Scalar(width) if !self.is_real(element) => Some(*width),
            _ => None,
        }
    }

    /// Compares as a dictionary does.
    pub(super) fn arrays_ordered(
        &mut self,
        left: &Value,
        right: &Value,
        ty: TypeId,
        or_equal: bool,
    ) -> Reg {
        let element = self.design.element_type(ty).unwrap_or(ty);
        let [a, b] = [left, right].map(|array| self.count(&array.shape));
        let by_length =
            self.code.binary(if or_equal { Binary::LessOrEqual } else { Binary::Less }, a, b);
        let (result, common) =
            (self.code.variable(by_length), self.code.binary(Binary::Minimum, a, b));
        self.repeat(common, |lowerer, position, end| {
            let [a, b] = [left, right].map(|array| lowerer.element_value(array, position));
            let is_same = lowerer.equal(&a, &b, element);
            let differs = lowerer.code.unary(Unary::Not, is_same);
            lowerer.only_if(differs, |lowerer| {
                let is_less = lowerer.scalars_ordered(a.word, b.word, element, false);
                lowerer.code.assign(result, is_less);
                lowerer.code.jump(end);
            });
        });
        result
    }
}
