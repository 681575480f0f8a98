//! The dimensions of objects and of their parts.

use std::f64::consts::PI;

use super::*;

/// An object, or a part of one that fields and known indices select.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(super) struct Place {
    pub(super) object: DeclId,
    pub(super) path: Vec<i128>,
}

impl<'db> Checker<'db> {
    fn declared_term(&mut self, declared: Option<Declared>) -> Option<Term> {
        self.habits.note(declared?);
        Some(Term::declared(declared?.unit.dimension))
    }

    pub(super) fn declared_type(&mut self, ty: TypeId) -> Option<Term> {
        let declared = self.declared_types.entry(ty);
        let declared = *declared.or_insert_with(|| self.units.declared_for_type(ty));
        self.declared_term(declared)
    }

    pub(super) fn declared_object(&mut self, id: DeclId) -> Option<Term> {
        let declared = self.declared_objects.entry(id);
        let declared = *declared.or_insert_with(|| self.units.declared_for_object(id));
        self.declared_term(declared)
    }

    /// Whether an object is a real whose dimension is left to inference.
    pub(super) fn is_plain(&mut self, id: DeclId) -> bool {
        let object = self.decl(id).object().filter(|object| object.class != Class::Wire);
        object.is_some_and(|object| self.is_floating(object.ty))
            && self.declared_object(id).is_none()
    }

    pub(super) fn literal(&self) -> Value {
        if self.mode.is_strict { Value::Number } else { Value::Any }
    }

    pub(super) fn object(&mut self, id: DeclId) -> Value {
        let object = match &self.decl(id).kind {
            DeclKind::Object(object) => object,
            DeclKind::ObjectAlias { target, .. } => return self.value(target),
            _ => return Value::Any,
        };
        if let Some(declared) = self.declared_object(id) {
            return Value::Of(declared);
        }
        if !self.is_plain(id) {
            return Value::Any;
        }
        if object.class == Class::Variable {
            return self.read_variable(id);
        }
        if let Some(file) = bundled::file(id.unit.file).filter(|_| object.role == Role::Declared)
            && object.class == Class::Constant
            && id.unit != self.units.own.id
        {
            return if file.unit == "math_real" { Value::Number } else { self.literal() };
        }
        let is_multiple_of_pi = |value: f64| {
            [0.5, 1.0, 2.0, 4.0].iter().any(|turns| (value / (turns * PI) - 1.0).abs() < 1e-3)
        };
        match object.folded {
            Some(Scalar::Real(0.0)) => Value::Any,
            Some(Scalar::Real(value)) if is_multiple_of_pi(value) => Value::Number,
            _ => Value::Of(self.place(Place { object: id, path: Vec::new() })),
        }
    }

    fn place(&mut self, place: Place) -> Term {
        if let Some(term) = self.places.get(&place) {
            return term.clone();
        }
        let depth = self.depths.get(&place.object).copied().unwrap_or(0);
        let term = self.inferred_by_package(&place).unwrap_or_else(|| self.solver.fresh(depth));
        self.places.insert(place, term.clone());
        term
    }

    /// A package's object that the package leaves open is a new unknown in each unit that uses it.
    fn inferred_by_package(&mut self, place: &Place) -> Option<Term> {
        let decl = self.decl(place.object);
        let is_in_package = matches!(self.decl(decl.parent?).kind, DeclKind::Package(_));
        if !is_in_package || !place.path.is_empty() {
            return None;
        }
        let signature = self.imported(place.object.unit, place.object)?;
        signature.slots.first()?.clone().filter(|term| term.dimension().is_some())
    }

    /// A field, an element or a slice. The elements of a plain array need not be alike: think of
    /// the coefficients of a polynomial, or of a state vector.
    pub(super) fn part(&mut self, name: &'db Expr, prefix: &'db Expr) -> Value {
        if let ExprKind::Index { indices, .. } = &name.kind {
            self.walk(indices);
        }
        if let Value::Of(whole) = self.value(prefix) {
            return Value::Of(whole);
        }
        use Attribute::{Dot, Integ, Ltf, Ztf};
        if let ExprKind::Attribute { attribute: Dot | Integ | Ltf | Ztf, .. } = name.root().kind {
            return Value::Any;
        }
        let declared = self.declared_type(name.ty);
        let plain =
            || self.is_floating(name.ty).then(|| self.place_of(name))?.map(|it| self.place(it));
        declared.or_else(plain).into()
    }

    fn place_of(&self, name: &Expr) -> Option<Place> {
        if let ExprKind::Object(object) = name.kind {
            let is_steady =
                !matches!(self.decl(object).object()?.class, Class::Variable | Class::Wire);
            return is_steady.then_some(Place { object, path: Vec::new() });
        }
        let mut place = self.place_of(name.prefix()?)?;
        match &name.kind {
            ExprKind::Field { field, .. } => place.path.push((*field).into()),
            ExprKind::Index { indices, .. } => {
                for index in indices {
                    place.path.push(self.fold(index)?.position()?);
                }
            }
            _ => return None,
        }
        Some(place)
    }

    /// A plain constant so small or so large that it may be meant as "almost nothing" or
    /// "infinity", and so stand beside values of any dimension, unless other uses have fixed its own.
    pub(super) fn guard(&mut self, expr: &Expr) -> Option<DeclId> {
        let ExprKind::Object(id) = expr.kind else { return None };
        let object = self.decl(id).object().filter(|object| object.class == Class::Constant)?;
        let Scalar::Real(value) = self.fold(object.value.as_ref()?)? else { return None };
        if value == 0.0 || (1.000_001e-6..1e9).contains(&value.abs()) {
            return None;
        }
        let term = self.object(id).term()?;
        self.solver.dimension(&term).is_none().then_some(id)
    }
}
