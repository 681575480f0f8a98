//! Values during lowering: a word, and beside it the bounds of every array in it.

use super::Lowerer;
use crate::ir::{Binary, Op, Reg, Width, Word};

/// `step` is 1 for `to` and -1 for `downto`.
#[derive(Clone, Copy)]
pub(super) struct Interval<T = Reg> {
    pub(super) left: T,
    pub(super) right: T,
    pub(super) step: T,
}

#[derive(Clone, Copy)]
pub(super) struct Bounds<T = Reg> {
    pub(super) range: Interval<T>,
    pub(super) length: T,
}

/// The shape of a value is complete. That of a subtype lacks the bounds that it leaves open.
#[derive(Clone)]
pub(super) enum Shape<T = Reg> {
    Scalar(Width),
    Array { indices: Vec<Option<Bounds<T>>>, element: Box<Shape<T>> },
    Record(Vec<Shape<T>>),
}

#[derive(Clone)]
pub(super) struct Value {
    /// A scalar itself, or the address of a composite.
    pub(super) word: Reg,
    pub(super) shape: Shape,
}

#[derive(Clone)]
pub(super) enum Place {
    Register(Reg),
    Memory(Reg, Shape),
}

impl<T: Copy> Interval<T> {
    pub(super) fn map<U>(&self, f: &mut dyn FnMut(T) -> U) -> Interval<U> {
        Interval { left: f(self.left), right: f(self.right), step: f(self.step) }
    }
}

impl Bounds {
    fn words(&self) -> [Reg; 4] {
        [self.range.left, self.range.right, self.range.step, self.length]
    }
}

impl<T: Copy> Shape<T> {
    pub(super) fn vector(bounds: Bounds<T>, element: Shape<T>) -> Self {
        Shape::Array { indices: vec![Some(bounds)], element: Box::new(element) }
    }

    pub(super) fn map<U>(&self, f: &mut dyn FnMut(T) -> U) -> Shape<U> {
        match self {
            Shape::Scalar(width) => Shape::Scalar(*width),
            Shape::Array { indices, element } => {
                let mut bounds = |bounds: Bounds<T>| Bounds {
                    range: bounds.range.map(f),
                    length: f(bounds.length),
                };
                let indices = indices.iter().map(|index| index.map(&mut bounds)).collect();
                Shape::Array { indices, element: Box::new(element.map(f)) }
            }
            Shape::Record(fields) => {
                Shape::Record(fields.iter().map(|field| field.map(f)).collect())
            }
        }
    }

    pub(super) fn is_scalar(&self) -> bool {
        matches!(self, Shape::Scalar(_))
    }

    /// The shape of an array's element; for anything else, the shape itself.
    pub(super) fn element(&self) -> &Shape<T> {
        match self {
            Shape::Array { element, .. } => element,
            _ => self,
        }
    }

    pub(super) fn field(&self, field: usize) -> &Shape<T> {
        match self {
            Shape::Record(fields) => &fields[field],
            _ => self,
        }
    }

    pub(super) fn indices(&self) -> &[Option<Bounds<T>>] {
        match self {
            Shape::Array { indices, .. } => indices,
            _ => &[],
        }
    }

    pub(super) fn index(&self, dimension: usize) -> Option<Bounds<T>> {
        *self.indices().get(dimension)?
    }

    pub(super) fn without_bounds(&self) -> Shape<T> {
        match self {
            Shape::Scalar(width) => Shape::Scalar(*width),
            Shape::Array { indices, element } => Shape::Array {
                indices: vec![None; indices.len()],
                element: Box::new(element.without_bounds()),
            },
            Shape::Record(fields) => {
                Shape::Record(fields.iter().map(Shape::without_bounds).collect())
            }
        }
    }

    /// The number of indices that have no bounds.
    pub(super) fn holes(&self) -> usize {
        match self {
            Shape::Scalar(_) => 0,
            Shape::Array { indices, element } => {
                indices.iter().filter(|index| index.is_none()).count() + element.holes()
            }
            Shape::Record(fields) => fields.iter().map(Shape::holes).sum(),
        }
    }

    /// The number of words that carry the bounds of a value of this subtype.
    pub(super) fn hole_words(&self) -> usize {
        4 * self.holes()
    }
}

impl Shape {
    /// Appends the bounds that `value` has where this subtype has none.
    pub(super) fn list_holes(&self, value: &Shape, words: &mut Vec<Reg>) {
        match self {
            Shape::Scalar(_) => {}
            Shape::Array { indices, element } => {
                let open = indices.iter().zip(value.indices()).filter(|(index, _)| index.is_none());
                words
                    .extend(open.filter_map(|(_, bounds)| bounds.as_ref()).flat_map(Bounds::words));
                element.list_holes(value.element(), words);
            }
            Shape::Record(fields) => {
                fields
                    .iter()
                    .enumerate()
                    .for_each(|(index, field)| field.list_holes(value.field(index), words));
            }
        }
    }

    /// The inverse of `list_holes`.
    pub(super) fn fill_holes(&self, next: &mut dyn FnMut() -> Reg) -> Shape {
        match self {
            Shape::Scalar(width) => Shape::Scalar(*width),
            Shape::Array { indices, element } => {
                let mut bounds = || Bounds {
                    range: Interval { left: next(), right: next(), step: next() },
                    length: next(),
                };
                let indices =
                    indices.iter().map(|index| Some(index.unwrap_or_else(&mut bounds))).collect();
                Shape::Array { indices, element: Box::new(element.fill_holes(next)) }
            }
            Shape::Record(fields) => {
                Shape::Record(fields.iter().map(|field| field.fill_holes(next)).collect())
            }
        }
    }
}

impl Value {
    /// The width matters only to memory, which has its own shape.
    pub(super) fn scalar(word: Reg) -> Value {
        Value { word, shape: Shape::Scalar(Width::Word) }
    }
}

impl Lowerer<'_> {
    /// The bounds of an index of a value.
    pub(super) fn bounds_of(&mut self, shape: &Shape, dimension: usize) -> Bounds {
        shape.index(dimension).unwrap_or_else(|| {
            let (one, zero) = (self.constant(1), self.constant(0));
            Bounds { range: Interval { left: one, right: zero, step: one }, length: zero }
        })
    }

    pub(super) fn with_length(&mut self, range: Interval) -> Bounds {
        let distance = self.code.binary(Binary::CheckedSubtract, range.right, range.left);
        let distance = self.code.binary(Binary::Multiply, distance, range.step);
        let length = self.code.binary_with(Binary::CheckedAdd, distance, 1);
        Bounds { range, length: self.code.binary_with(Binary::Maximum, length, 0) }
    }

    pub(super) fn bounds_from(&mut self, left: Reg, step: Reg, length: Reg) -> Bounds {
        let last = self.code.binary_with(Binary::Subtract, length, 1);
        let right = self.code.element(left, last, step);
        Bounds { range: Interval { left, right, step }, length }
    }

    /// A value of type `string`.
    pub(super) fn string(&mut self, [address, length]: [Reg; 2]) -> Value {
        let one = self.constant(1);
        let bounds = Bounds { range: Interval { left: one, right: length, step: one }, length };
        Value { word: address, shape: Shape::vector(bounds, Shape::Scalar(Width::Byte)) }
    }

    pub(super) fn size(&mut self, shape: &Shape) -> Reg {
        match shape {
            Shape::Scalar(width) => self.constant(width.size()),
            Shape::Array { .. } => self.stride(shape, 0),
            Shape::Record(fields) => self.field_offset(shape, fields.len()),
        }
    }

    /// The size of what the indices of an array span from `dimension` on.
    pub(super) fn stride(&mut self, array: &Shape, dimension: usize) -> Reg {
        let mut size = self.size(array.element());
        for dimension in dimension..array.indices().len() {
            let length = self.bounds_of(array, dimension).length;
            size = self.code.binary(Binary::CheckedMultiply, size, length);
        }
        size
    }

    /// The number of elements of an array.
    pub(super) fn count(&mut self, array: &Shape) -> Reg {
        let lengths = array.indices().iter().flatten().map(|bounds| bounds.length);
        let one = self.constant(1);
        lengths.fold(one, |count, length| self.code.binary(Binary::Multiply, count, length))
    }

    fn field_offset(&mut self, record: &Shape, field: usize) -> Reg {
        let zero = self.constant(0);
        (0..field).fold(zero, |offset, index| {
            let size = self.size(record.field(index));
            self.code.binary(Binary::Add, offset, size)
        })
    }

    pub(super) fn field_place(&mut self, address: Reg, record: &Shape, field: usize) -> Place {
        let offset = self.field_offset(record, field);
        Place::Memory(self.code.binary(Binary::Add, address, offset), record.field(field).clone())
    }

    /// The element at a position in memory order.
    pub(super) fn element_place(&mut self, address: Reg, array: &Shape, position: Reg) -> Place {
        let size = self.size(array.element());
        Place::Memory(self.code.element(address, position, size), array.element().clone())
    }

    pub(super) fn element_value(&mut self, array: &Value, position: Reg) -> Value {
        let place = self.element_place(array.word, &array.shape, position);
        self.read(&place)
    }

    /// The distance of an index from the left bound, checked.
    pub(super) fn position(&mut self, value: Reg, bounds: Bounds) -> Reg {
        let Bounds { range: Interval { left, step, .. }, length } = bounds;
        if let [Some(value), Some(left), Some(step), Some(length)] =
            [value, left, step, length].map(|word| self.code.known(word))
            && let position = value.wrapping_sub(left).wrapping_mul(step)
            && (0..length).contains(&position)
        {
            return self.constant(position);
        }
        self.code.produce(|to| Op::Position { to, value, left, step, length })
    }

    pub(super) fn check_length(&mut self, expected: Reg, actual: Reg) {
        if expected != actual {
            self.code.emit(Op::CheckLength { expected, actual });
        }
    }

    /// The implicit subtype conversion: the lengths must agree, and `subtype` gives the bounds.
    pub(super) fn conform(&mut self, value: &Shape, subtype: &Shape) -> Shape {
        match subtype {
            Shape::Scalar(width) => Shape::Scalar(*width),
            Shape::Array { indices, element } => {
                let index = |(dimension, wanted): (usize, &Option<Bounds>)| {
                    let given = self.bounds_of(value, dimension);
                    if let Some(wanted) = wanted {
                        self.check_length(wanted.length, given.length);
                    }
                    Some(wanted.unwrap_or(given))
                };
                let indices = indices.iter().enumerate().map(index).collect();
                Shape::Array { indices, element: Box::new(self.conform(value.element(), element)) }
            }
            Shape::Record(fields) => Shape::Record(
                fields
                    .iter()
                    .enumerate()
                    .map(|(index, field)| self.conform(value.field(index), field))
                    .collect(),
            ),
        }
    }

    pub(super) fn read(&mut self, place: &Place) -> Value {
        match place {
            Place::Register(register) => Value::scalar(*register),
            Place::Memory(address, Shape::Scalar(width)) => {
                Value::scalar(self.code.load(*address, 0, *width))
            }
            Place::Memory(address, shape) => Value { word: *address, shape: shape.clone() },
        }
    }

    pub(super) fn write(&mut self, place: &Place, value: &Value) {
        match place {
            Place::Register(register) => self.code.assign(*register, value.word),
            Place::Memory(address, Shape::Scalar(width)) => {
                match self.in_image([*address, value.word]) {
                    Some([address, word]) => {
                        let size = width.size() as usize;
                        self.image[address as usize..][..size]
                            .copy_from_slice(&word.to_le_bytes()[..size]);
                    }
                    None => self.code.store(*address, 0, *width, value.word),
                }
            }
            Place::Memory(address, shape) => {
                self.conform(&value.shape, shape);
                let size = self.size(shape);
                self.copy(*address, value.word, size, &value.shape);
            }
        }
    }

    /// Copies `size` bytes of a value of the given shape.
    pub(super) fn copy(&mut self, to: Reg, from: Reg, size: Reg, shape: &Shape) {
        let available = if self.current.is_writing_image { self.size(shape) } else { size };
        match self.in_image([to, from, size]).filter(|_| available == size) {
            Some([to, from, size]) => {
                self.image.copy_within(from as usize..(from + size) as usize, to as usize)
            }
            None => self.code.copy(to, from, size),
        }
    }

    pub(super) fn replicate(&mut self, address: Reg, size: Reg, total: Reg) {
        match self.in_image([address, size, total]) {
            Some([address, size, total]) => {
                for byte in (address + size) as usize..(address + total) as usize {
                    self.image[byte] = self.image[byte - size as usize];
                }
            }
            None => self.code.emit(Op::Replicate { address, size, total }),
        }
    }

    fn in_image<const N: usize>(&self, words: [Reg; N]) -> Option<[Word; N]> {
        let known = words.map(|word| self.code.known(word));
        (self.current.is_writing_image && known.iter().all(Option::is_some))
            .then(|| known.map(Option::unwrap_or_default))
    }

    /// The address and size of an object.
    pub(super) fn span(&mut self, place: &Place) -> [Reg; 2] {
        match place {
            Place::Memory(address, shape) => [*address, self.size(shape)],
            Place::Register(_) => [self.constant(0); 2],
        }
    }

    /// A temporary in memory that holds a copy of the value. `shape` is that of its type.
    pub(super) fn spill(&mut self, value: &Value, shape: &Shape) -> Reg {
        let shape = self.conform(&value.shape, shape);
        let size = self.size(&shape);
        let address = self.code.allocate(size);
        self.write(&Place::Memory(address, shape), value);
        address
    }
}
