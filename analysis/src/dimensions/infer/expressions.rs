//! The dimensions of expressions other than names and calls.

use super::*;

impl<'db> Checker<'db> {
    pub(super) fn value(&mut self, expr: &'db Expr) -> Value {
        let value = match &expr.kind {
            ExprKind::Literal(Scalar::Real(_)) => self.literal(),
            ExprKind::Object(id) => self.object(*id),
            ExprKind::Field { prefix, .. }
            | ExprKind::Index { prefix, .. }
            | ExprKind::Slice { prefix, .. } => self.part(expr, prefix),
            ExprKind::Call(call) => self.call(expr, call),
            ExprKind::Convert(operand) => self.conversion(expr.ty, operand),
            ExprKind::Qualified(operand) => match self.declared_type(expr.ty) {
                Some(wanted) => self.typed(operand, expr.ty, wanted),
                None => self.value(operand),
            },
            ExprKind::Record(values) => {
                for (field, value) in (0..).zip(values) {
                    self.element(value, self.field_type(expr.ty, field));
                }
                Value::Any
            }
            ExprKind::Array(aggregate) => {
                aggregate.values().for_each(|value| self.element(value, Some(expr.ty)));
                Value::Any
            }
            ExprKind::Attribute { attribute, prefix: Prefix::Value(prefix), arguments } => {
                self.attribute(expr, *attribute, prefix, arguments)
            }
            ExprKind::Attribute { arguments, .. } => {
                self.walk(arguments);
                Value::Any
            }
            ExprKind::Allocate { value, .. } => {
                self.walk(value.as_deref());
                Value::Any
            }
            ExprKind::Error | ExprKind::Literal(_) | ExprKind::String(_) | ExprKind::Null => {
                Value::Any
            }
            // What is named by its subtype alone, such as an external name.
            _ => self.declared_type(expr.ty).into(),
        };
        if let Value::Of(term) = &value {
            self.values.insert(expr.loc, term.clone());
        }
        value
    }

    /// Checks expressions whose own dimensions do not matter.
    pub(super) fn walk(&mut self, exprs: impl IntoIterator<Item = &'db Expr>) {
        for expr in exprs {
            self.value(expr);
        }
    }

    /// A `time` that meets reals is a number of seconds.
    pub(super) fn factor(&mut self, expr: &'db Expr) -> Value {
        let value = self.value(expr);
        if self.is_physical(expr.ty) { Value::Of(Term::known(Dimension::DURATION)) } else { value }
    }

    fn typed(&mut self, expr: &'db Expr, ty: TypeId, wanted: Term) -> Value {
        let place = |this: &Self| format!("a value of `{}`", this.type_name(ty));
        self.demand(expr, Value::Of(wanted.clone()), place);
        Value::Of(wanted)
    }

    fn element(&mut self, value: &'db Expr, ty: Option<TypeId>) {
        match ty.and_then(|ty| Some((ty, self.declared_type(ty)?))) {
            Some((ty, wanted)) => self.typed(value, ty, wanted),
            None => self.value(value),
        };
    }

    fn conversion(&mut self, ty: TypeId, operand: &'db Expr) -> Value {
        let value = self.value(operand);
        // An implied conversion has whatever subtype its context does.
        if operand.ty == TypeId::UNIVERSAL_REAL {
            return value;
        }
        match self.declared_type(ty) {
            Some(declared) => Value::Of(declared),
            None if self.is_integer(ty) => Value::Any,
            None if self.is_integer(operand.ty) => self.count(operand),
            None => value,
        }
    }

    /// An integer may be a number of ohms or of nanoseconds, so it is treated as a literal is,
    /// unless it is known to count.
    fn count(&self, integer: &Expr) -> Value {
        match &integer.kind {
            ExprKind::Attribute { attribute: Attribute::Length(_), .. } => Value::Number,
            ExprKind::Convert(inner) if inner.ty.is_universal() => self.count(inner),
            ExprKind::Object(_) | ExprKind::Literal(_) => self.literal(),
            _ => Value::Any,
        }
    }

    fn attribute(
        &mut self,
        expr: &'db Expr,
        attribute: Attribute,
        prefix: &'db Expr,
        arguments: &'db [Expr],
    ) -> Value {
        use Attribute::{
            Above, Contribution, Delayed, Dot, DrivingValue, Integ, LastValue, QuantityDelayed,
            Ramp, Reference, SignalSlew, Slew, Zoh, Ztf,
        };
        if attribute == Above {
            self.agree([prefix].into_iter().chain(arguments));
            return Value::Any;
        }
        let value = self.value(prefix);
        let per_second = |value: &Value| times_duration(value.clone(), Exponent::MINUS_ONE);
        match attribute {
            Dot => per_second(&value),
            Integ => times_duration(value, Exponent::ONE),
            Delayed | QuantityDelayed | Zoh | Ramp | LastValue | DrivingValue => {
                self.durations(arguments);
                value
            }
            Slew | SignalSlew => {
                for slope in arguments {
                    self.demand(slope, per_second(&value), |_| "the slope of `'slew`".to_owned());
                }
                value
            }
            Ztf => {
                self.durations(arguments.iter().skip(2));
                Value::Any
            }
            Reference | Contribution => self.declared_type(expr.ty).into(),
            _ => {
                self.walk(arguments);
                Value::Any
            }
        }
    }

    /// Each is a `time`, or a real that counts seconds.
    pub(super) fn durations(&mut self, exprs: impl IntoIterator<Item = &'db Expr>) {
        for expr in exprs {
            self.demand_known(expr, Dimension::DURATION, "a duration");
        }
    }
}

pub(super) fn times_duration(value: Value, exponent: Exponent) -> Value {
    let second = Term::known(Dimension::DURATION);
    value.term().and_then(|term| term.times_power(&second, exponent)).into()
}

/// `left * right ** exponent`
pub(super) fn product(left: Value, right: Value, exponent: Exponent) -> Value {
    match (left, right) {
        (Value::Any, _) | (_, Value::Any) => Value::Any,
        (left, Value::Number) => left,
        (Value::Number, Value::Of(right)) => right.power(exponent).into(),
        (Value::Of(left), Value::Of(right)) => left.times_power(&right, exponent).into(),
    }
}

/// An expression, its operands and theirs, from left to right. Names are not taken apart.
pub(super) fn operands_within(expr: &Expr) -> impl Iterator<Item = &Expr> {
    let mut pending = vec![expr];
    std::iter::from_fn(move || {
        let expr = pending.pop()?;
        match &expr.kind {
            ExprKind::Call(call) => {
                pending.extend(call.arguments.iter().rev().filter_map(Association::value));
            }
            ExprKind::Convert(inner)
            | ExprKind::Qualified(inner)
            | ExprKind::Attribute { prefix: Prefix::Value(inner), .. } => pending.push(inner),
            _ => {}
        }
        Some(expr)
    })
}
