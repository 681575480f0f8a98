//! Computes the static values that legality depends on. Whatever it cannot compute, or would be
//! an error at run time, has no value here and is left to the engine.

use std::{cell::Cell, cmp::Ordering};

use crate::{classify::Classify, hir::*};

pub(crate) trait Fold<'a>: Classify<'a> + Sized {
    fn fold(&self, expr: &Expr) -> Option<Scalar> {
        Folder::new(self).fold(expr)
    }

    /// The expression that gives a constant its value; any other expression itself.
    fn constant_value<'e>(&self, expr: &'e Expr) -> &'e Expr
    where
        'a: 'e,
    {
        Folder::new(self).constant_value(expr)
    }

    fn prefix_bounds(&self, prefix: &Prefix, dimension: u32) -> Option<Bounds> {
        Folder::new(self).prefix_bounds(prefix, dimension)
    }

    /// The bounds of an array value, which for a constant may come from its initial value.
    fn array_bounds(&self, array: &Expr, dimension: u32) -> Option<Bounds> {
        Folder::new(self).array_bounds(array, dimension)
    }

    /// The number of elements of an array value in its first dimension.
    fn length(&self, array: &Expr) -> Option<i128> {
        Folder::new(self).length(array)
    }

    /// The positions of the elements of an array of a discrete type.
    fn fold_vector(&self, array: &Expr) -> Option<Vec<i128>> {
        Folder::new(self).fold_vector(array)
    }

    fn builtin(&self, callee: DeclId) -> Option<Builtin> {
        match self.decl(callee).subprogram()?.implementation {
            Implementation::Builtin(builtin) => Some(builtin),
            _ => None,
        }
    }

    /// The value of type `ty` at a position.
    fn at_position(&self, ty: TypeId, position: i128) -> Option<Scalar> {
        match self.base_kind(ty) {
            TypeKind::Enumeration { literals } => {
                let position = u32::try_from(position).ok()?;
                ((position as usize) < literals.len()).then_some(Scalar::Enum(position))
            }
            TypeKind::Physical { .. } => Some(Scalar::Physical(position)),
            TypeKind::Integer { .. } | TypeKind::UniversalInteger => {
                i64::try_from(position).ok().map(Scalar::Integer)
            }
            _ => None,
        }
    }

    fn convert(&self, value: Scalar, ty: TypeId) -> Option<Scalar> {
        if self.is_floating(ty) {
            return Some(Scalar::Real(as_real(value))).filter(|_| as_real(value).is_finite());
        }
        match value {
            Scalar::Real(real) if real.abs() < 1e37 => self.at_position(ty, real.round() as i128),
            _ => self.at_position(ty, value.position()?),
        }
    }

    /// The range of a scalar subtype.
    fn bounds(&self, ty: TypeId) -> Option<Bounds> {
        if let Some(range) = self.range_constraint(ty) {
            return range.folded;
        }
        let (left, right) = match self.base_kind(ty) {
            TypeKind::Enumeration { literals } => {
                (Scalar::Enum(0), Scalar::Enum((literals.len() as u32).checked_sub(1)?))
            }
            TypeKind::Integer { low, high } => (Scalar::Integer(*low), Scalar::Integer(*high)),
            _ => return None,
        };
        Some(Bounds { left, direction: Direction::To, right })
    }

    fn index_bounds(&self, ty: TypeId, dimension: u32) -> Option<Bounds> {
        self.index_constraint(ty)?.get(dimension as usize)?.folded
    }
}

impl<'a, T: Lookup<'a>> Fold<'a> for T {}

/// One computation. Composite constants that each use the one before twice would take for ever,
/// so it looks into only so many.
struct Folder<'l, L> {
    lookup: &'l L,
    steps_left: Cell<u32>,
}

impl<'l, 'a, L: Fold<'a>> Folder<'l, L> {
    fn new(lookup: &'l L) -> Self {
        Folder { lookup, steps_left: Cell::new(10_000) }
    }

    fn take_step(&self) -> bool {
        self.steps_left.replace(self.steps_left.get().saturating_sub(1)) > 0
    }

    fn fold(&self, expr: &Expr) -> Option<Scalar> {
        if expr.staticness == Staticness::Dynamic {
            return None;
        }
        match &expr.kind {
            ExprKind::Literal(value) => Some(*value),
            ExprKind::Object(id) => match &self.lookup.decl(*id).kind {
                DeclKind::ObjectAlias { target, .. } => self.fold(target),
                _ => self.lookup.decl(*id).object()?.folded,
            },
            ExprKind::Qualified(operand) => self.fold(operand),
            ExprKind::Convert(operand) => self.lookup.convert(self.fold(operand)?, expr.ty),
            ExprKind::Call(call) => self.fold_call(call, expr.ty),
            ExprKind::Attribute { attribute, prefix, arguments } => {
                self.fold_attribute(*attribute, prefix, arguments)
            }
            ExprKind::Field { prefix, field } => match &self.constant_value(prefix).kind {
                ExprKind::Record(fields) => self.fold(fields.get(*field as usize)?),
                _ => None,
            },
            _ => None,
        }
    }

    fn constant_value<'e>(&self, expr: &'e Expr) -> &'e Expr
    where
        'a: 'e,
    {
        match &expr.kind {
            ExprKind::Object(id) => match self.lookup.decl(*id).object() {
                Some(Object {
                    class: Class::Constant,
                    role: Role::Declared | Role::AttributeValue,
                    value: Some(value),
                    ..
                }) if self.take_step() => self.constant_value(value),
                _ => expr,
            },
            ExprKind::Qualified(operand) => self.constant_value(operand),
            _ => expr,
        }
    }

    fn fold_call(&self, call: &Call, ty: TypeId) -> Option<Scalar> {
        let builtin = self.lookup.builtin(call.callee)?;
        let mut operands = call.arguments.iter().map(|it| self.fold(it.value()?));
        let left = operands.next()??;
        let result = match operands.next() {
            Some(right) => binary(builtin, left, right?)?,
            None => unary(builtin, left)?,
        };
        self.lookup.convert(result, ty)
    }

    fn fold_attribute(
        &self,
        attribute: Attribute,
        prefix: &Prefix,
        arguments: &[Expr],
    ) -> Option<Scalar> {
        use Attribute::*;
        let bounds = |dimension| self.prefix_bounds(prefix, dimension);
        let stepped = |step: i128| {
            let Prefix::Type(ty) = prefix else { return None };
            self.lookup
                .at_position(*ty, self.fold(arguments.first()?)?.position()?.checked_add(step)?)
        };
        let rightwards = || Some(if bounds(0)?.direction == Direction::To { 1 } else { -1 });
        match attribute {
            Left(dimension) => Some(bounds(dimension)?.left),
            Right(dimension) => Some(bounds(dimension)?.right),
            Low(dimension) => Some(bounds(dimension)?.low()),
            High(dimension) => Some(bounds(dimension)?.high()),
            Ascending(dimension) => Some(truth(bounds(dimension)?.direction == Direction::To)),
            Length(dimension) => bounds(dimension)?.length()?.try_into().ok().map(Scalar::Integer),
            Pos => self.fold(arguments.first()?)?.position()?.try_into().ok().map(Scalar::Integer),
            Val => stepped(0),
            Succ => stepped(1),
            Pred => stepped(-1),
            LeftOf => stepped(-rightwards()?),
            RightOf => stepped(rightwards()?),
            _ => None,
        }
    }

    fn prefix_bounds(&self, prefix: &Prefix, dimension: u32) -> Option<Bounds> {
        match prefix {
            Prefix::Type(ty) if self.lookup.is_array(*ty) => {
                self.lookup.index_bounds(*ty, dimension)
            }
            Prefix::Type(ty) => self.lookup.bounds(*ty),
            Prefix::Value(array) => self.array_bounds(array, dimension),
            Prefix::Named(_) => None,
        }
    }

    fn array_bounds(&self, array: &Expr, dimension: u32) -> Option<Bounds> {
        if self.lookup.index_constraint(array.ty).is_some() {
            return self.lookup.index_bounds(array.ty, dimension);
        }
        let value = self.constant_value(array);
        let is_positional = match &value.kind {
            ExprKind::String(_) => true,
            ExprKind::Array(aggregate) => aggregate.named.is_empty() && aggregate.others.is_none(),
            _ => false,
        };
        if !is_positional || dimension > 0 || self.lookup.index_constraint(value.ty).is_some() {
            return None;
        }
        let index = *self.lookup.index_types(array.ty).first()?;
        let Bounds { left, direction, .. } = self.lookup.bounds(index)?;
        let span = (self.length(value)? - 1) * if direction == Direction::To { 1 } else { -1 };
        Some(Bounds {
            left,
            direction,
            right: self.lookup.at_position(index, left.position()? + span)?,
        })
    }

    fn length(&self, array: &Expr) -> Option<i128> {
        match &array.kind {
            ExprKind::String(characters) => Some(characters.len() as i128),
            ExprKind::Array(aggregate) if aggregate.others.is_none() => {
                let positional = aggregate.positional.iter().map(|element| {
                    if element.is_slice { self.length(&element.value) } else { Some(1) }
                });
                let choices = aggregate.named.iter().flat_map(|(choices, _)| choices);
                let named = choices.map(|choice| match choice {
                    Choice::Range(range) => range.folded?.length(),
                    _ => Some(1),
                });
                positional.chain(named).sum()
            }
            ExprKind::Call(call)
                if self.lookup.builtin(call.callee) == Some(Builtin::Concatenate) =>
            {
                let operands = call.arguments.iter().map(|argument| {
                    let operand = argument.value()?;
                    if self.lookup.same_type(operand.ty, array.ty) {
                        self.length(operand)
                    } else {
                        Some(1)
                    }
                });
                operands.sum()
            }
            _ if self.lookup.index_constraint(array.ty).is_some() => {
                self.lookup.index_bounds(array.ty, 0)?.length()
            }
            ExprKind::Qualified(operand) | ExprKind::Convert(operand) => self.length(operand),
            _ => self.array_bounds(array, 0)?.length(),
        }
    }

    fn fold_vector(&self, array: &Expr) -> Option<Vec<i128>> {
        let value = self.constant_value(array);
        let element = |operand: &Expr| match self.lookup.same_type(operand.ty, array.ty) {
            true => self.fold_vector(operand),
            false => Some(vec![self.fold(operand)?.position()?]),
        };
        let parts: Option<Vec<_>> = match &value.kind {
            ExprKind::String(characters) => {
                return Some(characters.iter().map(|&position| position.into()).collect());
            }
            ExprKind::Array(aggregate)
                if aggregate.others.is_none() && aggregate.named.is_empty() =>
            {
                aggregate.positional.iter().map(|it| element(&it.value)).collect()
            }
            ExprKind::Call(call)
                if self.lookup.builtin(call.callee) == Some(Builtin::Concatenate) =>
            {
                call.arguments.iter().map(|it| element(it.value()?)).collect()
            }
            _ => None,
        };
        // Each constant may double the length of the one before.
        Some(parts?.concat()).filter(|elements| elements.len() <= usize::from(u16::MAX))
    }
}

fn truth(value: bool) -> Scalar {
    Scalar::Enum(value.into())
}

fn as_real(value: Scalar) -> f64 {
    match value {
        Scalar::Real(real) => real,
        _ => value.position().unwrap_or_default() as f64,
    }
}

/// Whole results are given as `Physical`, the widest, for the caller to convert.
fn unary(builtin: Builtin, operand: Scalar) -> Option<Scalar> {
    Some(match (builtin, operand) {
        (Builtin::Identity | Builtin::Condition, _) => operand,
        (Builtin::Not, Scalar::Enum(position)) => truth(position == 0),
        (Builtin::Negate, Scalar::Real(real)) => Scalar::Real(-real),
        (Builtin::Abs, Scalar::Real(real)) => Scalar::Real(real.abs()),
        (Builtin::Negate, _) => Scalar::Physical(operand.position()?.checked_neg()?),
        (Builtin::Abs, _) => Scalar::Physical(operand.position()?.checked_abs()?),
        _ => return None,
    })
}

fn binary(builtin: Builtin, left: Scalar, right: Scalar) -> Option<Scalar> {
    use Builtin::*;
    let order = || left.partial_cmp(&right);
    let (a, b) = (left != Scalar::Enum(0), right != Scalar::Enum(0));
    Some(match builtin {
        Equal => truth(left == right),
        NotEqual => truth(left != right),
        Less => truth(order()?.is_lt()),
        LessEqual => truth(order()?.is_le()),
        Greater => truth(order()?.is_gt()),
        GreaterEqual => truth(order()?.is_ge()),
        Minimum if order()? == Ordering::Less => left,
        Maximum if order()? == Ordering::Greater => left,
        Minimum | Maximum => right,
        And => truth(a && b),
        Or => truth(a || b),
        Nand => truth(!(a && b)),
        Nor => truth(!(a || b)),
        Xor => truth(a != b),
        Xnor => truth(a == b),
        _ => match (left.position(), right.position()) {
            (Some(left), Some(right)) => Scalar::Physical(whole(builtin, left, right)?),
            _ => Scalar::Real(floating(builtin, as_real(left), as_real(right))?),
        },
    })
}

fn whole(builtin: Builtin, left: i128, right: i128) -> Option<i128> {
    match builtin {
        Builtin::Add => left.checked_add(right),
        Builtin::Subtract => left.checked_sub(right),
        Builtin::Multiply => left.checked_mul(right),
        Builtin::Divide => left.checked_div(right),
        Builtin::Rem => left.checked_rem(right),
        Builtin::Mod => {
            let remainder = left.checked_rem(right)?;
            Some(
                remainder
                    + if remainder != 0 && (remainder < 0) != (right < 0) { right } else { 0 },
            )
        }
        Builtin::Power => left.checked_pow(right.try_into().ok()?),
        _ => None,
    }
}

fn floating(builtin: Builtin, left: f64, right: f64) -> Option<f64> {
    match builtin {
        Builtin::Add => Some(left + right),
        Builtin::Subtract => Some(left - right),
        Builtin::Multiply => Some(left * right),
        Builtin::Divide => Some(left / right),
        Builtin::Power => Some(left.powf(right)),
        _ => None,
    }
}
