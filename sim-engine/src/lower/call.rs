//! Calls.
//!
//! A scalar is passed by value and comes back as a result if it is a variable of mode `out` or
//! `inout`. Anything else is passed by address, followed by the bounds that its formal leaves open.

use amsel_analysis::hir::{
    Actual, Association, Call, Class, Conversion, DeclId, Implementation, Mode, Object, Part,
    TypeId,
};

use super::{
    Lowerer,
    builtin::Operand,
    shape::{Place, Shape, Value},
};
use crate::ir::{Reg, SignalService};

/// An actual that receives the final value of its formal, or of a part of it.
struct CopyBack<'e> {
    /// Absent for a scalar formal, whose value is the next result.
    from: Option<Place>,
    from_type: TypeId,
    to: Place,
    actual: &'e Actual,
}

pub(super) fn is_written(parameter: &Object) -> bool {
    parameter.class == Class::Variable && matches!(parameter.mode(), Some(Mode::Out | Mode::Inout))
}

impl<'d> Lowerer<'d> {
    pub(super) fn parameters(&self, subprogram: DeclId) -> Vec<(DeclId, &'d Object)> {
        let parameters = self
            .design
            .decl(subprogram)
            .subprogram()
            .map_or(&[][..], |subprogram| &subprogram.parameters);
        self.objects(parameters)
    }

    pub(super) fn objects(&self, decls: &[DeclId]) -> Vec<(DeclId, &'d Object)> {
        decls.iter().filter_map(|&id| Some((id, self.design.decl(id).object()?))).collect()
    }

    /// The result of a function; none for a procedure.
    pub(super) fn call(&mut self, call: &Call, result: Option<TypeId>) -> Option<Value> {
        if let Some((builtin, result)) = self.builtin_of(call).zip(result)
            && let Some(value) = self.lazy_builtin(builtin, call, result)
        {
            return Some(value);
        }
        if let Some(value) = result.and_then(|result| self.phasor(call, result)) {
            return Some(value);
        }
        let object = call.object.as_ref().map(|object| (self.scalar(object), object.ty));
        let (parameters, mut copies) = (self.parameters(call.callee), Vec::new());
        let operand = |((id, parameter), association): ((DeclId, &Object), _)| Operand {
            value: self.argument(id, parameter, association, &mut copies),
            ty: parameter.ty,
        };
        let operands: Vec<_> =
            parameters.iter().copied().zip(&call.arguments).map(operand).collect();
        let mut results = self.invoke(call.callee, object, &operands).into_iter();
        for ((_, parameter), (association, operand)) in
            parameters.iter().zip(call.arguments.iter().zip(&operands)).rev()
        {
            if parameter.class == Class::Signal && matches!(association, Association::Parts(_)) {
                let size = self.size(&operand.value.shape);
                self.code.perform(SignalService::Dismiss, &[operand.value.word, size]);
            }
        }
        if result.is_some() {
            return results.next();
        }
        for copy in copies {
            let value = match &copy {
                Some(CopyBack { from: Some(part), .. }) => Some(self.read(part)),
                _ => results.next(),
            };
            if let Some((copy, value)) = copy.zip(value) {
                self.copy_back(&copy, value);
            }
        }
        None
    }

    fn copy_back(&mut self, copy: &CopyBack, value: Value) {
        let conversion =
            copy.actual.conversions.as_ref().and_then(|conversions| conversions.to_actual);
        let (value, ty) = self.apply(conversion, value, copy.from_type);
        if value.shape.is_scalar() {
            self.at(copy.actual.value.loc, |lowerer| {
                lowerer.check(value.word, Some(ty), copy.actual.value.ty)
            });
        }
        self.write(&copy.to, &value);
    }

    /// The value after a conversion in an association, with its type.
    pub(super) fn apply(
        &mut self,
        conversion: Option<Conversion>,
        value: Value,
        ty: TypeId,
    ) -> (Value, TypeId) {
        match conversion {
            None => (value, ty),
            Some(Conversion::Type(to)) => (self.convert(value, ty, to), to),
            Some(Conversion::Function(function)) => {
                let result = self.result_type(function).unwrap_or(ty);
                let parameter =
                    self.parameters(function).first().map_or(ty, |(_, parameter)| parameter.ty);
                let shape = self.shape(parameter);
                let operand =
                    Operand { value: self.fit(value, ty, parameter, &shape), ty: parameter };
                (
                    self.invoke(function, None, &[operand])
                        .pop()
                        .unwrap_or_else(|| self.absent_value(result)),
                    result,
                )
            }
        }
    }

    pub(super) fn result_type(&self, subprogram: DeclId) -> Option<TypeId> {
        self.design.decl(subprogram).subprogram()?.result
    }

    /// What is passed for a parameter. `copies` has an entry for each result of the call.
    fn argument<'e>(
        &mut self,
        id: DeclId,
        parameter: &Object,
        association: &'e Association,
        copies: &mut Vec<Option<CopyBack<'e>>>,
    ) -> Value {
        let subtype = self.shape(parameter.ty);
        let actual = match association {
            Association::Whole(actual) => actual,
            Association::Parts(parts) if parameter.class == Class::Signal => {
                return self.stand_in(id, parameter, &subtype, parts);
            }
            Association::Parts(parts) => {
                let value = self.gather_parts(id, parameter, &subtype, parts, self.scope);
                for part in parts.iter().filter(|_| is_written(parameter)) {
                    let from = Some(self.formal_part(id, &value, &part.formal));
                    copies.push(Some(CopyBack {
                        from,
                        from_type: part.formal.ty,
                        to: self.place(&part.actual.value),
                        actual: &part.actual,
                    }));
                }
                return value;
            }
            Association::Open => {
                if is_written(parameter) && subtype.is_scalar() {
                    copies.push(None);
                }
                return match &parameter.value {
                    Some(default) => self.value_as(default, parameter.ty, &subtype),
                    None => self.absent_value(parameter.ty),
                };
            }
        };
        match parameter.class {
            Class::Signal | Class::File => {
                let (address, shape) = self.memory_place(&actual.value);
                Value { word: address, shape: self.conform(&shape, &subtype) }
            }
            _ if is_written(parameter) => {
                self.variable_argument(parameter, &subtype, actual, copies)
            }
            _ => self.actual_value(actual, parameter.ty, &subtype, self.scope),
        }
    }

    /// A temporary that acts as the signals in `parts` until it is dismissed.
    fn stand_in(&mut self, id: DeclId, formal: &Object, subtype: &Shape, parts: &[Part]) -> Value {
        let shape = self.shape_from_parts(formal.ty, subtype, parts, self.scope);
        let size = self.size(&shape);
        let whole = Value { word: self.code.allocate(size), shape };
        for part in parts {
            if let Place::Memory(address, shape) = self.formal_part(id, &whole, &part.formal) {
                let (signal, actual) = self.memory_place(&part.actual.value);
                self.at(part.actual.value.loc, |lowerer| lowerer.conform(&actual, &shape));
                let size = self.size(&shape);
                self.code.copy(address, signal, size);
                self.code.perform(SignalService::StandIn, &[address, size, signal]);
            }
        }
        whole
    }

    fn variable_argument<'e>(
        &mut self,
        parameter: &Object,
        subtype: &Shape,
        actual: &'e Actual,
        copies: &mut Vec<Option<CopyBack<'e>>>,
    ) -> Value {
        let to = self.place(&actual.value);
        let to_formal = actual.conversions.as_ref().and_then(|conversions| conversions.to_formal);
        let is_read = parameter.mode() == Some(Mode::Inout);
        let present = self.read(&to);
        let mut copy = CopyBack { from: None, from_type: parameter.ty, to, actual };

        let value = if is_read || actual.conversions.is_none() && !subtype.is_scalar() {
            let (value, ty) = self.apply(to_formal, present, actual.value.ty);
            self.fit(value, ty, parameter.ty, subtype)
        } else {
            let shape = if subtype.holes() == 0 {
                subtype.clone()
            } else {
                self.conform(&present.shape, subtype)
            };
            let size = self.size(&shape);
            let place = match shape.is_scalar() {
                true => Place::Register(self.code.variable(size)),
                false => Place::Memory(self.code.allocate(size), shape),
            };
            self.write_default(&place, parameter.ty);
            self.read(&place)
        };
        if subtype.is_scalar() {
            copies.push(Some(copy));
            return value;
        }
        if actual.conversions.is_none() {
            return value;
        }
        let address = self.spill(&value, subtype);
        copy.from = Some(Place::Memory(address, value.shape.clone()));
        copies.push(Some(copy));
        Value { word: address, shape: value.shape }
    }

    /// The result of a function, or the final values of a procedure's scalar variables.
    fn invoke(
        &mut self,
        callee: DeclId,
        object: Option<(Reg, TypeId)>,
        operands: &[Operand],
    ) -> Vec<Value> {
        let design = self.design;
        let result = self.result_type(callee);
        match design.decl(callee).subprogram().map(|subprogram| &subprogram.implementation) {
            Some(Implementation::Builtin(builtin)) => {
                return self.file_operation(*builtin, operands).unwrap_or_else(|| {
                    result
                        .map(|result| self.builtin(*builtin, operands, result))
                        .into_iter()
                        .collect()
                });
            }
            Some(Implementation::Method { object, method }) => {
                let object = (self.scalar(object), object.ty);
                return self.invoke(*method, Some(object), operands);
            }
            Some(Implementation::Elsewhere) if design.completion(callee).is_none() => {
                return self.call_bodiless(callee, operands, result).unwrap_or_else(|| {
                    self.fail(&format!("`{}` has no body", design.decl(callee).spelling));
                    Vec::new()
                });
            }
            _ => {}
        }

        match self.intrinsic(callee, operands) {
            Some(result) => vec![result],
            None => self.call_body(callee, object, operands),
        }
    }

    pub(super) fn call_body(
        &mut self,
        callee: DeclId,
        object: Option<(Reg, TypeId)>,
        operands: &[Operand],
    ) -> Vec<Value> {
        let (function, frame) = self.subprogram(callee, object);
        let mut arguments = vec![frame];
        let mut written = 0;
        for ((_, parameter), operand) in self.parameters(callee).into_iter().zip(operands) {
            let subtype = self.open_shape(parameter.ty);
            arguments.push(operand.value.word);
            subtype.list_holes(&operand.value.shape, &mut arguments);
            written += usize::from(is_written(parameter) && subtype.is_scalar());
        }
        let Some(result) = self.result_type(callee) else {
            return self
                .code
                .call(function, &arguments, written)
                .into_iter()
                .map(Value::scalar)
                .collect();
        };
        let subtype = self.shape(result);
        let results = self.code.call(function, &arguments, 1 + subtype.hole_words());
        if !subtype.is_scalar() {
            self.code.note_allocation();
        }
        let mut bounds = results[1..].iter().copied();
        vec![Value {
            word: results[0],
            shape: subtype.fill_holes(&mut || bounds.next().unwrap_or(results[0])),
        }]
    }
}
