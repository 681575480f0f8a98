//! Names: the places of objects and of their parts.

use amsel_analysis::hir::{Class, DeclId, Expr, ExprKind, Lookup, Range, Role, TypeId, TypeKind};

use super::{
    Lowerer,
    scope::Key,
    shape::{Place, Shape},
};
use crate::ir::{Binary, Op, Reg, Width};

impl Lowerer<'_> {
    /// Where a name's object is; for any other expression, where its value is.
    pub(super) fn place(&mut self, name: &Expr) -> Place {
        self.at(name.loc, |lowerer| lowerer.place_here(name))
    }

    fn place_here(&mut self, name: &Expr) -> Place {
        match &name.kind {
            ExprKind::Object(id) => self.object_place(*id, name),
            ExprKind::External(external) => self
                .place_of(Key::Name(name.loc))
                .unwrap_or_else(|| self.find_external(name, external)),
            ExprKind::Attribute { attribute, .. } if attribute.class().is_some() => {
                self.place_of(Key::Name(name.loc)).or_else(|| self.aim(name)).unwrap_or_else(|| {
                    self.missing(name, "this attribute of a name that is not static")
                })
            }
            ExprKind::View(_) => self
                .place_of(Key::Name(name.loc))
                .unwrap_or_else(|| self.missing(name, "a view of a wire that is not static")),
            ExprKind::Field { prefix, field } if self.is_of_class(prefix, Class::Wire) => {
                let (address, cells) = self.memory_place(prefix);
                let rank = self
                    .fields_by_name(prefix.ty)
                    .iter()
                    .position(|(index, _)| *index == *field as usize);
                self.field_place(address, &cells, rank.unwrap_or(0))
            }
            ExprKind::Field { prefix, field } => {
                let (address, shape) = self.memory_place(prefix);
                self.field_place(address, &shape, *field as usize)
            }
            ExprKind::Index { prefix, indices } => {
                let (mut address, shape) = self.memory_place(prefix);
                for (dimension, index) in indices.iter().enumerate() {
                    let (index, bounds) = (self.scalar(index), self.bounds_of(&shape, dimension));
                    let (position, stride) =
                        (self.position(index, bounds), self.stride(&shape, dimension + 1));
                    address = self.code.element(address, position, stride);
                }
                Place::Memory(address, shape.element().clone())
            }
            ExprKind::Slice { prefix, range } => self.slice(prefix, range),
            ExprKind::Deref(access) => {
                let address = self.scalar(access);
                let address = self.code.freeze(address);
                self.code.emit(Op::CheckDesignated { address });
                let subtype = self.designated_shape(access.ty);
                self.designated(address, &subtype)
            }
            _ => {
                let value = self.value(name, None);
                if value.shape.is_scalar() {
                    Place::Register(value.word)
                } else {
                    Place::Memory(value.word, value.shape)
                }
            }
        }
    }

    /// The place of a composite, a signal, a quantity or a terminal.
    pub(super) fn memory_place(&mut self, name: &Expr) -> (Reg, Shape) {
        match self.place(name) {
            Place::Memory(address, shape) => (address, shape),
            Place::Register(word) => (word, Shape::Scalar(Width::Word)),
        }
    }

    pub(super) fn span_of(&mut self, name: &Expr) -> [Reg; 2] {
        let place = self.place(name);
        self.span(&place)
    }

    pub(super) fn shape_of_value(&mut self, value: &Expr) -> Shape {
        self.memory_place(value).1
    }

    fn object_place(&mut self, id: DeclId, name: &Expr) -> Place {
        let object = self.design.decl(id).object();
        if let Some(scalar) = object.and_then(|object| object.folded) {
            return Place::Register(self.scalar_literal(scalar, name.ty));
        }
        let full = object
            .filter(|object| object.role == Role::Deferred)
            .and_then(|_| self.design.completion(id));
        if let Some(place) = self.place_of(Key::Decl(full.unwrap_or(id))) {
            return place;
        }
        match object.and_then(|object| {
            object.value.as_ref().filter(|_| object.role == Role::AttributeValue)
        }) {
            // The attribute of something in a unit that is not elaborated here.
            Some(value) => self.place(value),
            None => {
                self.fail(&format!(
                    "`{}` is used before its declaration is elaborated",
                    self.design.decl(id).spelling
                ));
                self.absent_place(name)
            }
        }
    }

    fn missing(&mut self, name: &Expr, what: &str) -> Place {
        self.unsupported(what);
        self.absent_place(name)
    }

    fn absent_place(&mut self, name: &Expr) -> Place {
        let value = self.absent_value(name.ty);
        Place::Memory(value.word, value.shape)
    }

    fn slice(&mut self, prefix: &Expr, range: &Range) -> Place {
        let (address, shape) = self.memory_place(prefix);
        let (whole, bounds) = (self.bounds_of(&shape, 0), self.bounds(range));
        let is_parallel = self.code.binary(Binary::Equal, whole.range.step, bounds.range.step);
        self.fail_unless(is_parallel, "the slice and its array have opposite directions");
        let stride = self.size(shape.element());
        let start_of = |lowerer: &mut Self| {
            lowerer.position(bounds.range.right, whole);
            let position = lowerer.position(bounds.range.left, whole);
            lowerer.code.element(address, position, stride)
        };
        let start = match self.code.known(bounds.length) {
            Some(0) => address,
            Some(_) => start_of(self),
            None => {
                let start = self.code.variable(address);
                self.only_if(bounds.length, |lowerer| {
                    let checked = start_of(lowerer);
                    lowerer.code.assign(start, checked);
                });
                self.code.freeze(start)
            }
        };
        Place::Memory(start, Shape::vector(bounds, shape.element().clone()))
    }

    pub(super) fn designated_shape(&mut self, access: TypeId) -> Shape {
        match self.design.base_kind(access) {
            TypeKind::Access(designated) => self.shape(*designated),
            _ => Shape::Scalar(Width::Word),
        }
    }

    /// An allocated object comes after those of its bounds that the access type leaves open.
    pub(super) fn designated(&mut self, block: Reg, subtype: &Shape) -> Place {
        let mut offset = 0;
        let shape = subtype.fill_holes(&mut || {
            offset += 8;
            self.code.load(block, offset - 8, Width::Word)
        });
        Place::Memory(self.code.binary_with(Binary::Add, block, offset.into()), shape)
    }

    pub(super) fn is_of_class(&self, name: &Expr, class: Class) -> bool {
        self.design.class_of(name) == Some(class)
    }
}
