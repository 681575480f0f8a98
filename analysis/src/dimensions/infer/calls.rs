//! Operators, the functions of `math_real`, and the calls and bodies of other subprograms.

use super::{
    expressions::{operands_within, product},
    *,
};
use crate::library::find_body;

/// What a predefined operation on reals does with dimensions.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Operation {
    /// Addition, subtraction and the signs.
    Sum,
    /// The operands and the result are alike, as for `abs` and `realmax`.
    Alike,
    Comparison,
    /// The second operand has this exponent.
    Product(Exponent),
    Power,
    Root(Exponent),
    /// Pure numbers in and out.
    Transcendental,
    /// A sine or cosine, which by itself is a wave with an amplitude of one unit.
    Wave,
    /// The operands are alike, and the result is a pure number.
    Direction,
    Known(Dimension),
}

fn builtin_operation(builtin: Builtin) -> Option<Operation> {
    use Builtin::*;
    Some(match builtin {
        Add | Subtract | Identity | Negate => Operation::Sum,
        Abs | Minimum | Maximum => Operation::Alike,
        Equal | NotEqual | Less | LessEqual | Greater | GreaterEqual => Operation::Comparison,
        Multiply => Operation::Product(Exponent::ONE),
        Divide => Operation::Product(Exponent::MINUS_ONE),
        Power => Operation::Power,
        _ => return None,
    })
}

/// A function of `std.standard` or `ieee.math_real` that returns a real.
fn library_operation(name: &str, parameter_count: usize) -> Option<Operation> {
    Some(match (name.trim_matches('"'), parameter_count) {
        ("now", _) => Operation::Known(Dimension::DURATION),
        ("frequency", _) => Operation::Known(Dimension::FREQUENCY),
        ("+" | "-", _) => Operation::Sum,
        ("*", _) => Operation::Product(Exponent::ONE),
        ("/", _) => Operation::Product(Exponent::MINUS_ONE),
        ("**", _) => Operation::Power,
        ("sqrt", _) => Operation::Root(Exponent::new(1, 2)?),
        ("cbrt", _) => Operation::Root(Exponent::new(1, 3)?),
        ("ceil" | "floor" | "round" | "trunc" | "mod" | "realmax" | "realmin", _) => {
            Operation::Alike
        }
        ("sign", _) | ("arctan", 2) => Operation::Direction,
        ("sin" | "cos", _) => Operation::Wave,
        _ => Operation::Transcendental,
    })
}

impl<'db> Checker<'db> {
    /// The predefined operation on reals that `expr` is, with its operands.
    pub(super) fn operation_of(&self, expr: &'db Expr) -> Option<(Operation, Vec<&'db Expr>)> {
        let ExprKind::Call(Call { callee, arguments, .. }) = &expr.kind else { return None };
        let operands = || arguments.iter().filter_map(Association::value);
        let operation = match self.builtin(*callee).map(builtin_operation) {
            Some(Some(Operation::Comparison)) => {
                self.is_nature_type(operands().next()?.ty).then_some(Operation::Comparison)
            }
            _ if !self.is_floating(expr.ty) => None,
            Some(operation) => operation,
            None if matches!(bundled::file(callee.unit.file)?.unit, "standard" | "math_real") => {
                library_operation(self.decl(*callee).name.as_str(), arguments.len())
            }
            None => None,
        };
        Some((operation?, operands().collect()))
    }

    pub(super) fn call(&mut self, expr: &'db Expr, call: &'db Call) -> Value {
        let Some((operation, operands)) = self.operation_of(expr) else {
            return self.subprogram_call(call);
        };
        let pure = Value::Of(Term::known(Dimension::ONE));
        match (operation, &operands[..]) {
            (Operation::Alike, &[operand]) => self.value(operand),
            (Operation::Sum | Operation::Alike, _) => self.agree(operands),
            (Operation::Comparison, _) => {
                self.agree(operands);
                Value::Any
            }
            (Operation::Direction, _) => {
                self.agree(operands);
                pure
            }
            (Operation::Product(exponent), &[left, right]) => {
                product(self.factor(left), self.factor(right), exponent)
            }
            (Operation::Root(exponent), &[operand]) => {
                product(Value::Number, self.value(operand), exponent)
            }
            (Operation::Power, &[base, exponent]) => {
                let (base, _) = (self.value(base), self.value(exponent));
                match self.exponent(exponent) {
                    Some(exponent) => product(Value::Number, base, exponent),
                    None => Value::Any,
                }
            }
            (Operation::Transcendental | Operation::Wave, _) => {
                let name = self.decl(call.callee).name;
                let is_wave = operation == Operation::Wave || self.is_of_time_alone(expr);
                for operand in operands {
                    self.demand(operand, pure.clone(), |_| format!("the argument of `{name}`"));
                }
                if is_wave { Value::Number } else { pure }
            }
            (Operation::Known(dimension), _) => Value::Of(Term::known(dimension)),
            _ => Value::Any,
        }
    }

    /// Whether `expr` reads `now` and no quantity, as the waveform `exp(-now / tau)` does.
    fn is_of_time_alone(&self, expr: &Expr) -> bool {
        let is_now = |part: &Expr| matches!(&part.kind, ExprKind::Call(call) if self.decl(call.callee).name == "now");
        operands_within(expr).any(is_now)
            && operands_within(expr).all(|part| self.class_of(part) != Some(Class::Quantity))
    }

    pub(super) fn exponent(&self, expr: &Expr) -> Option<Exponent> {
        match self.fold(expr)? {
            Scalar::Integer(value) => Exponent::new(value, 1),
            Scalar::Real(value) => Exponent::of_real(value),
            _ => None,
        }
    }

    pub(super) fn subprogram_call(&mut self, call: &'db Call) -> Value {
        let Some(callee) = self.decl(call.callee).subprogram() else { return Value::Any };
        if let Implementation::Builtin(_) = callee.implementation {
            for (&formal, argument) in callee.parameters.iter().zip(&call.arguments) {
                let actuals = argument.actuals().map(|actual| &actual.value);
                self.walk(actuals);
                self.receive(formal, argument, None);
            }
            return Value::Any;
        }
        self.frame.is_recursive |= self.frame.subprogram == Some(call.callee);
        let slots = self.signature_of(call.callee, callee);
        let slot = |position: usize| slots.get(position).cloned().flatten();
        let count = callee.parameters.len();
        let pairs = || callee.parameters.iter().zip(&call.arguments).enumerate();
        for (position, (&formal, argument)) in pairs() {
            let is_overwritten = self.is_output(formal, &[PortMode::Out])
                && argument.value().is_some_and(|it| self.plain_variable(it).is_some());
            if !is_overwritten {
                self.associate(call.callee, formal, argument, slot(position));
            }
        }
        for (position, (&formal, argument)) in pairs() {
            self.receive(formal, argument, slot(count + position));
        }
        callee.result.and_then(|ty| self.declared_type(ty).or_else(|| slot(count))).into()
    }

    fn is_output(&self, formal: DeclId, modes: &[PortMode]) -> bool {
        self.decl(formal).object().is_some_and(|object| {
            object.class == Class::Variable && object.mode().is_some_and(|it| modes.contains(&it))
        })
    }

    /// Gives a plain variable what a procedure leaves in it.
    fn receive(&mut self, formal: DeclId, argument: &Association, inferred: Option<Term>) {
        if self.is_output(formal, &[PortMode::Out, PortMode::Inout])
            && let Some(variable) = argument.value().and_then(|it| self.plain_variable(it))
        {
            let value = self.declared_object(formal).or(inferred);
            self.assign_variable(variable, value.into());
        }
    }

    /// A new instance of what a subprogram's body says about its plain reals.
    fn signature_of(&mut self, id: DeclId, callee: &Subprogram) -> Vec<Option<Term>> {
        if let Some(local) = self.subprograms.get(&id) {
            return self.solver.instantiate(&local.slots, local.shared, self.depth);
        }
        let has_plain_real = callee.parameters.iter().any(|&formal| self.is_plain(formal))
            || callee.result.is_some_and(|ty| self.is_floating(ty));
        if !has_plain_real || id.unit == self.units.own.id || id.unit.is_bundled() {
            return Vec::new();
        }
        let imported = find_body(self.units.db, id.unit).and_then(|body| self.imported(body, id));
        imported.map(|signature| self.instantiate(signature)).unwrap_or_default()
    }

    pub(super) fn subprogram_body(&mut self, id: DeclId, subprogram: &'db Subprogram) {
        let Implementation::Body { items, statements, .. } = &subprogram.implementation else {
            return;
        };
        let declaration = subprogram.completes.unwrap_or(id);
        let conflicts_before = self.conflict_count;
        self.depth += 1;
        let result = subprogram.result.and_then(|ty| {
            self.declared_type(ty).or_else(|| self.is_floating(ty).then(|| self.fresh()))
        });
        let outer = std::mem::replace(&mut self.frame, Frame::of(declaration, result));
        let parameters = &subprogram.parameters;
        let mut slots: Vec<_> = parameters.iter().map(|&it| self.parameter(it)).collect();
        let first_assignment = self.assignments.len();
        self.items(items);
        self.statements(statements);
        if subprogram.result.is_some() {
            // The dimension of a power by recursion depends on how deep that goes.
            slots.push(self.frame.result.take().filter(|_| !self.frame.is_recursive));
        } else {
            for (position, &parameter) in parameters.iter().enumerate() {
                let is_output_only = self.is_output(parameter, &[PortMode::Out]);
                let before = slots[position].clone().filter(|_| !is_output_only);
                slots.push(self.left_in(parameter, before, first_assignment));
            }
        }
        self.frame = outer;
        self.depth -= 1;
        if self.conflict_count == conflicts_before {
            let slots = slots.iter().map(|slot| self.solver.resolve(slot.as_ref()?)).collect();
            self.subprograms.insert(declaration, Signature { slots, shared: Some(self.depth) });
        }
    }

    fn parameter(&mut self, id: DeclId) -> Option<Term> {
        self.depths.insert(id, self.depth);
        if self.decl(id).object()?.class == Class::Variable && self.is_plain(id) {
            let term = self.fresh();
            self.frame.hold(id, term);
        }
        self.object(id).term()
    }
}
