//! Ranges and subtypes: their elaboration, their checks and their default values.

use amsel_analysis::hir::{
    self, Constraint, Direction, Lookup, Prefix, Range, RangeKind, Scalar, TypeId, TypeKind,
};

use super::{
    Lowerer,
    scope::{Home, Key},
    shape::{Bounds, Interval, Place, Shape, Value},
    survey::is_end_of_time,
};
use crate::ir::{Binary, Op, Reg, Unary, Width, Word, real, word};

impl Lowerer<'_> {
    pub(super) fn is_real(&self, ty: TypeId) -> bool {
        matches!(
            self.design.base_kind(ty),
            TypeKind::Floating | TypeKind::UniversalReal | TypeKind::ScalarNature { .. }
        )
    }

    pub(super) fn has_32_bits(&self, ty: TypeId) -> bool {
        matches!(self.design.base_kind(ty), TypeKind::Integer { high, .. } if *high == i32::MAX.into())
    }

    pub(super) fn is_time(&self, ty: TypeId) -> bool {
        self.design.base(ty) == self.design.base(self.standard.time)
    }

    /// None for a time that the resolution cannot hold.
    fn scalar_word(&self, scalar: Scalar, ty: TypeId) -> Option<Word> {
        match scalar {
            Scalar::Integer(value) => Some(value),
            Scalar::Real(value) => Some(word(value)),
            Scalar::Enum(position) => Some(position.into()),
            Scalar::Physical(value) if self.is_time(ty) && !is_end_of_time(value) => {
                let tick = self.program.tick.femtoseconds();
                (value / tick).try_into().ok().filter(|_| value % tick == 0)
            }
            Scalar::Physical(value) => value.try_into().ok(),
        }
    }

    pub(super) fn scalar_literal(&mut self, scalar: Scalar, ty: TypeId) -> Reg {
        let value = self.scalar_word(scalar, ty);
        // A bundled package names every unit, whether or not the design comes to use it.
        if value.is_none() && !self.is_bundled(self.code.site.unit) {
            let tick = self.program.tick.time(1);
            self.fail(&format!("this value cannot be represented: to last so long, the run counts time in steps of {tick}"));
        }
        self.constant(value.unwrap_or(0))
    }

    fn folded_interval(&mut self, bounds: hir::Bounds, ty: TypeId) -> Interval {
        Interval {
            left: self.scalar_literal(bounds.left, ty),
            right: self.scalar_literal(bounds.right, ty),
            step: self.step(bounds.direction),
        }
    }

    fn step(&mut self, direction: Direction) -> Reg {
        self.constant(if direction == Direction::To { 1 } else { -1 })
    }

    pub(super) fn interval(&mut self, range: &Range) -> Interval {
        if let Some(bounds) = range.folded {
            return self.folded_interval(bounds, range.ty);
        }
        match &range.kind {
            RangeKind::Explicit { left, direction, right } => {
                let [left, right] = [left, right].map(|bound| {
                    let value = self.scalar(bound);
                    self.code.freeze(value)
                });
                Interval { left, right, step: self.step(*direction) }
            }
            RangeKind::Subtype(ty) => {
                self.check_constraint(*ty);
                self.subtype_interval(*ty)
            }
            RangeKind::Attribute { prefix, dimension, reverse } => {
                let Interval { left, right, step } = self.prefix_interval(prefix, *dimension).0;
                match reverse {
                    true => Interval {
                        left: right,
                        right: left,
                        step: self.code.unary(Unary::Negate, step),
                    },
                    false => Interval { left, right, step },
                }
            }
        }
    }

    pub(super) fn bounds(&mut self, range: &Range) -> Bounds {
        if let RangeKind::Attribute { prefix, dimension, reverse: false } = &range.kind
            && range.folded.is_none()
        {
            return self.prefix_bounds(prefix, *dimension);
        }
        let interval = self.interval(range);
        self.with_length(interval)
    }

    pub(super) fn prefix_bounds(&mut self, prefix: &Prefix, dimension: u32) -> Bounds {
        match self.prefix_interval(prefix, dimension) {
            (range, Some(length)) => Bounds { range, length },
            (range, None) => self.with_length(range),
        }
    }

    /// The range of a scalar subtype, or that of an index with its length.
    pub(super) fn prefix_interval(
        &mut self,
        prefix: &Prefix,
        dimension: u32,
    ) -> (Interval, Option<Reg>) {
        let ty = match prefix {
            Prefix::Type(ty) => *ty,
            Prefix::Value(value) => value.ty,
            Prefix::Named(_) => self.standard.integer,
        };
        let shape = match prefix {
            _ if self.design.element_type(ty).is_none() => {
                return (self.subtype_interval(ty), None);
            }
            Prefix::Value(value) => self.shape_of_value(value),
            _ => self.shape(ty),
        };
        let bounds = self.bounds_of(&shape, dimension as usize);
        (bounds.range, Some(bounds.length))
    }

    /// The nearest subtype on the way to the base that has a range of its own.
    fn constrained(&self, mut ty: TypeId) -> Option<(TypeId, &'_ hir::Subtype)> {
        while let TypeKind::Subtype(subtype) = &self.design.ty(ty).kind {
            if subtype.constraint.is_some() {
                return Some((ty, subtype));
            }
            ty = subtype.parent;
        }
        None
    }

    fn base_limits(&self, ty: TypeId) -> (Word, Word) {
        match self.design.base_kind(ty) {
            TypeKind::Enumeration { literals } => (0, literals.len() as Word - 1),
            TypeKind::Integer { low, high } => (*low, *high),
            _ if self.is_real(ty) => (word(f64::MIN), word(f64::MAX)),
            _ => (Word::MIN, Word::MAX),
        }
    }

    pub(super) fn subtype_interval(&mut self, ty: TypeId) -> Interval {
        if let Some((owner, _)) = self.constrained(ty)
            && let Some((_, &Home::Interval(kept))) = self.home(Key::Type(owner))
        {
            return kept.map(&mut |kept| self.recall(kept));
        }
        match self.design.range_constraint(ty) {
            Some(range) => self.interval(range),
            None => {
                let (low, high) = self.base_limits(ty);
                Interval {
                    left: self.constant(low),
                    right: self.constant(high),
                    step: self.constant(1),
                }
            }
        }
    }

    /// The low and high bounds of a scalar subtype, where analysis knows them.
    fn static_limits(&self, ty: TypeId) -> Option<(Word, Word)> {
        let Some(range) = self.design.range_constraint(ty) else {
            return Some(self.base_limits(ty));
        };
        let bounds = range.folded?;
        self.scalar_word(bounds.low(), ty).zip(self.scalar_word(bounds.high(), ty))
    }

    pub(super) fn low_and_high(&mut self, range: Interval) -> (Reg, Reg) {
        let ascends = self.code.binary_with(Binary::Equal, range.step, 1);
        (
            self.code.select(ascends, range.left, range.right),
            self.code.select(ascends, range.right, range.left),
        )
    }

    fn encloses(&self, ty: TypeId, outer: (Word, Word), inner: (Word, Word)) -> bool {
        match self.is_real(ty) {
            true => real(outer.0) <= real(inner.0) && real(inner.1) <= real(outer.1),
            false => outer.0 <= inner.0 && inner.1 <= outer.1,
        }
    }

    fn has_range(&self, ty: TypeId) -> bool {
        use TypeKind::*;
        matches!(
            self.design.base_kind(ty),
            Enumeration { .. } | Integer { .. } | Floating | Physical { .. }
        )
    }

    fn widest_limits(&self, ty: TypeId) -> (Word, Word) {
        self.static_limits(ty).unwrap_or(self.base_limits(ty))
    }

    /// Whether a scalar of subtype `origin` can lie outside `ty`, for all that analysis knows.
    pub(super) fn may_exceed(&self, origin: TypeId, ty: TypeId) -> bool {
        let encloses = |limits| self.encloses(ty, limits, self.widest_limits(origin));
        self.has_range(ty) && origin != ty && !self.static_limits(ty).is_some_and(encloses)
    }

    /// Checks that a scalar belongs to a subtype. It is known to belong to `origin`, if given.
    pub(super) fn check(&mut self, value: Reg, origin: Option<TypeId>, ty: TypeId) {
        if !self.has_range(ty) {
            return;
        }
        let widest = if self.is_real(ty) { self.base_limits(ty) } else { (Word::MIN, Word::MAX) };
        let possible = match self.code.known(value) {
            Some(known) => (known, known),
            None => self
                .code
                .limits(value)
                .or_else(|| origin.map(|origin| self.widest_limits(origin)))
                .unwrap_or(widest),
        };
        if self.static_limits(ty).is_some_and(|limits| self.encloses(ty, limits, possible)) {
            return;
        }
        let range = self.subtype_interval(ty);
        let (low, high) = self.low_and_high(range);
        self.check_between(value, low, high, ty);
    }

    pub(super) fn check_between(&mut self, value: Reg, low: Reg, high: Reg, ty: TypeId) {
        let (is_real, ty) = (self.is_real(ty), self.scalar_type(ty));
        match is_real {
            true => self.code.emit(Op::CheckRealRange { value, low, high, ty }),
            false => self.code.check_range(value, low, high, ty),
        }
    }

    /// Checks that a range is null or lies within a subtype.
    pub(super) fn check_interval(&mut self, range: Interval, ty: TypeId) {
        if self.design.range_constraint(ty).is_none() && self.is_real(ty) {
            return;
        }
        let (low, high) = self.low_and_high(range);
        let is_ordered =
            if self.is_real(ty) { Binary::RealLessOrEqual } else { Binary::LessOrEqual };
        let has_values = self.code.binary(is_ordered, low, high);
        self.only_if(has_values, |lowerer| {
            [low, high].into_iter().for_each(|bound| lowerer.check(bound, None, ty))
        });
    }

    /// Checks that the range of an anonymous subtype, such as `natural range 0 to n`, is allowed.
    fn check_constraint(&mut self, ty: TypeId) {
        let definition = self.design.ty(ty);
        if let TypeKind::Subtype(subtype) = &definition.kind
            && let (None, Some(Constraint::Range(range))) = (definition.decl, &subtype.constraint)
            && range.staticness > hir::Staticness::Dynamic
        {
            let interval = self.interval(range);
            self.check_interval(interval, subtype.parent);
        }
    }

    pub(super) fn shape(&mut self, ty: TypeId) -> Shape {
        let design = self.design;
        match &design.ty(ty).kind {
            TypeKind::Enumeration { literals } if literals.len() <= 256 => {
                Shape::Scalar(Width::Byte)
            }
            TypeKind::Array { indices, element } => Shape::Array {
                indices: vec![None; indices.len()],
                element: Box::new(self.shape(*element)),
            },
            TypeKind::Record { fields } => {
                Shape::Record(fields.iter().map(|field| self.shape(field.ty)).collect())
            }
            TypeKind::Subtype(subtype) => {
                if subtype.constraint.is_some()
                    && let Some((_, Home::Shape(kept))) = self.home(Key::Type(ty))
                {
                    return self.recall_shape(&kept.clone());
                }
                let parent = self.shape(subtype.parent);
                self.constrain(parent, subtype.constraint.as_ref())
            }
            _ => Shape::Scalar(Width::Word),
        }
    }

    /// A shape that tells only which bounds a subtype leaves open, and needs no code.
    pub(super) fn open_shape(&self, ty: TypeId) -> Shape {
        let design = self.design;
        if let Some(element) = design.element_type(ty) {
            let any = self.current.outer.1;
            let bounds = design.index_constraint(ty).map(|_| Bounds {
                range: Interval { left: any, right: any, step: any },
                length: any,
            });
            return Shape::Array {
                indices: vec![bounds; design.index_types(ty).len()],
                element: Box::new(self.open_shape(element)),
            };
        }
        match design.fields(ty).len() as u32 {
            0 => Shape::Scalar(Width::Word),
            count => Shape::Record(
                (0..count)
                    .filter_map(|field| design.field_type(ty, field))
                    .map(|ty| self.open_shape(ty))
                    .collect(),
            ),
        }
    }

    fn constrain(&mut self, mut shape: Shape, constraint: Option<&Constraint>) -> Shape {
        match (&mut shape, constraint) {
            (
                Shape::Array { indices, element },
                Some(Constraint::Array { indices: ranges, element: element_type }),
            ) => {
                if let Some(ranges) = ranges {
                    *indices = ranges.iter().map(|range| Some(self.bounds(range))).collect();
                }
                if let Some(element_type) = element_type {
                    **element = self.shape(*element_type);
                }
            }
            (Shape::Record(fields), Some(Constraint::Record(types))) => {
                for (field, ty) in fields.iter_mut().zip(types) {
                    if let Some(ty) = ty {
                        *field = self.shape(*ty);
                    }
                }
            }
            _ => {}
        }
        shape
    }

    /// Elaborates a subtype indication. A subtype with a name was elaborated where it is declared.
    pub(super) fn elaborate_subtype(&mut self, ty: TypeId) {
        if self.design.ty(ty).decl.is_none() {
            self.elaborate_type(ty);
        }
    }

    /// Evaluates the constraints once, checks them, and keeps the bounds.
    pub(super) fn elaborate_type(&mut self, ty: TypeId) {
        let design = self.design;
        match &design.ty(ty).kind {
            _ if self.home(Key::Type(ty)).is_some() => {}
            TypeKind::Array { indices, element } => {
                indices.iter().chain([element]).for_each(|&part| self.elaborate_subtype(part))
            }
            TypeKind::Record { fields } => {
                fields.iter().for_each(|field| self.elaborate_subtype(field.ty))
            }
            TypeKind::Access(designated) if design.base(*designated) != ty => {
                self.elaborate_subtype(*designated)
            }
            TypeKind::Subtype(subtype) => {
                self.elaborate_subtype(subtype.parent);
                if let Some(constraint) = &subtype.constraint {
                    self.at(design.ty(ty).loc, |lowerer| {
                        lowerer.elaborate_constraint(ty, subtype.parent, constraint)
                    });
                }
            }
            _ => {}
        }
    }

    fn elaborate_constraint(&mut self, ty: TypeId, parent: TypeId, constraint: &Constraint) {
        let parts: Vec<_> = match constraint {
            Constraint::Range(range) => {
                let interval = self.interval(range);
                self.check_interval(interval, parent);
                let home = Home::Interval(interval.map(&mut |word| self.keep(word)));
                return self.settle(Key::Type(ty), home);
            }
            Constraint::Array { element, .. } => element.iter().copied().collect(),
            Constraint::Record(fields) => fields.iter().flatten().copied().collect(),
        };
        parts.into_iter().for_each(|part| self.elaborate_subtype(part));
        let shape = self.shape(ty);
        if let Constraint::Array { indices: Some(_), .. } = constraint {
            self.check_index_ranges(&shape, ty);
        }
        let home = Home::Shape(self.keep_shape(&shape));
        self.settle(Key::Type(ty), home);
    }

    pub(super) fn check_index_ranges(&mut self, array: &Shape, ty: TypeId) {
        for (bounds, &index) in array.indices().iter().flatten().zip(self.design.index_types(ty)) {
            self.check_interval(bounds.range, index);
        }
    }

    /// Gives an object the value that it has when its declaration gives none.
    pub(super) fn write_default(&mut self, place: &Place, ty: TypeId) {
        let design = self.design;
        match (place, design.element_type(ty)) {
            (Place::Memory(address, shape), Some(element)) => {
                let (size, total) = (self.size(shape.element()), self.size(shape));
                self.only_if(total, |lowerer| {
                    lowerer
                        .write_default(&Place::Memory(*address, shape.element().clone()), element);
                    lowerer.replicate(*address, size, total);
                });
            }
            (Place::Memory(address, shape @ Shape::Record(fields)), _) => {
                for field in 0..fields.len() {
                    let place = self.field_place(*address, shape, field);
                    self.write_default(&place, design.field_type(ty, field as u32).unwrap_or(ty));
                }
            }
            _ => {
                let value = match design.base_kind(ty) {
                    TypeKind::Access(_) | TypeKind::File(_) => self.constant(0),
                    TypeKind::Protected { .. } => self.new_protected_object(ty),
                    _ => self.subtype_interval(ty).left,
                };
                self.write(place, &Value::scalar(value));
            }
        }
    }

    /// Stands for a value that is never computed, since the code before it fails.
    pub(super) fn absent_value(&mut self, ty: TypeId) -> Value {
        let zero = self.constant(0);
        Value { word: zero, shape: self.shape(self.design.base(ty)).fill_holes(&mut || zero) }
    }
}
