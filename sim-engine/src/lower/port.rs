//! Generic and port maps (IEEE 1076-2008, 14.3.3 and 14.3.5). These run in the formals' scope.

use amsel_analysis::hir::{
    Actual, Association, Class, Conversion, DeclId, Expr, ExprKind, Interface, Lookup, Maps, Mode,
    Object, Staticness, TypeId,
};

use super::{
    Lowerer,
    scope::{Key, ScopeId},
    shape::{Place, Shape, Value},
};
use crate::ir::{AnalogService, ElaborationService, Op, Reg, SignalService};

/// A port or a part of one.
struct Formal {
    address: Reg,
    shape: Shape,
    ty: TypeId,
    class: Class,
    mode: Mode,
}

/// Between quantities any other conversion changes no value.
fn calls_function(actual: &Actual) -> bool {
    let conversions = actual.conversions.iter().flat_map(|both| [both.to_formal, both.to_actual]);
    conversions.flatten().any(|conversion| matches!(conversion, Conversion::Function(_)))
}

/// Such a view has the subtype of its formal, but passes on whatever its net has.
fn is_implied_view(actual: &Expr) -> bool {
    matches!(&actual.kind, ExprKind::View(view) if view.formal.is_some())
}

impl<'d> Lowerer<'d> {
    pub(super) fn associate(&mut self, interface: &Interface, maps: &'d Maps, outside: ScopeId) {
        let design = self.design;
        for (formals, associations) in
            [(&interface.generics, &maps.generics), (&interface.ports, &maps.ports)]
        {
            for (index, &id) in formals.iter().enumerate() {
                let Some(formal) = design.decl(id).object() else { continue };
                let association = associations.get(index).unwrap_or(&Association::Open);
                self.elaborate_subtype(formal.ty);
                let subtype = self.object_shape(formal);
                match formal.class {
                    Class::Constant => self.generic(id, formal, &subtype, association, outside),
                    _ => self.port(id, formal, &subtype, association, outside),
                }
            }
        }
    }

    fn generic(
        &mut self,
        id: DeclId,
        generic: &Object,
        subtype: &Shape,
        association: &Association,
        outside: ScopeId,
    ) {
        let value = match (association, &generic.value) {
            (Association::Whole(actual), _) => {
                self.actual_value(actual, generic.ty, subtype, outside)
            }
            (Association::Parts(parts), _) => {
                self.gather_parts(id, generic, subtype, parts, outside)
            }
            (Association::Open, Some(default)) => self.value_as(default, generic.ty, subtype),
            (Association::Open, None) => {
                self.fail(&format!("generic `{}` has no value", self.design.decl(id).spelling));
                self.absent_value(generic.ty)
            }
        };
        self.settle_constant(id, generic.ty, value);
    }

    /// Whether a port can be its actual under another name.
    fn shares_storage(&self, id: DeclId, port: &Object, actual: &Actual) -> bool {
        let is_alike = match port.class {
            Class::Signal => {
                port.mode() == Some(Mode::In) && !self.survey.has_forces && !self.may_be_sampled(id)
            }
            Class::Terminal => !self.survey.has_contributions,
            Class::Wire => false,
            _ => true,
        };
        is_alike && actual.conversions.is_none() && self.is_of_class(&actual.value, port.class)
    }

    fn port(
        &mut self,
        id: DeclId,
        port: &Object,
        subtype: &Shape,
        association: &'d Association,
        outside: ScopeId,
    ) {
        let (class, mode) = (port.class, port.mode().unwrap_or(Mode::Inout));
        if (class, mode) == (Class::Quantity, Mode::Out) {
            self.within(outside, |lowerer| {
                association
                    .actuals()
                    .for_each(|actual| lowerer.note_determined(&actual.value, true))
            });
        }
        let shape = match association {
            Association::Whole(actual) if self.shares_storage(id, port, actual) => {
                let (address, shape) =
                    self.within(outside, |lowerer| lowerer.memory_place(&actual.value));
                let shape = self.at(actual.value.loc, |lowerer| lowerer.conform(&shape, subtype));
                self.settle_in_memory(Key::Decl(id), address, &shape);
                self.name_storage(self.subject(id, class, port.ty), address, &shape);
                if class == Class::Signal {
                    let source = (self.subtype_read(actual), outside);
                    self.at(actual.value.loc, |lowerer| {
                        lowerer.confine(address, (port.ty, lowerer.scope), source)
                    });
                }
                return self.isolate_if_needed(id, &Place::Memory(address, shape));
            }
            Association::Whole(actual) if class == Class::Wire => {
                let cells = self.cells_for(&actual.value, outside);
                self.at(actual.value.loc, |lowerer| lowerer.conform(&cells, subtype))
            }
            Association::Whole(actual) => self.shape_from_actual(actual, port.ty, subtype, outside),
            Association::Parts(parts) => self.shape_from_parts(port.ty, subtype, parts, outside),
            Association::Open => self.open_port_shape(subtype),
        };
        let (address, shape) = self.new_object_of(id, port, &shape);
        if class == Class::Quantity
            && mode == Mode::In
            && !association.actuals().any(calls_function)
        {
            let size = self.size(&shape);
            self.code.perform(AnalogService::Fix, &[address, size]);
        }
        match association {
            Association::Whole(actual) => {
                self.connect(Formal { address, shape, ty: port.ty, class, mode }, actual, outside)
            }
            Association::Parts(parts) => {
                let whole = Value { word: address, shape };
                for part in parts {
                    if let Place::Memory(address, shape) =
                        self.formal_part(id, &whole, &part.formal)
                    {
                        self.connect(
                            Formal { address, shape, ty: part.formal.ty, class, mode },
                            &part.actual,
                            outside,
                        );
                    }
                }
            }
            Association::Open => {}
        }
    }

    fn connect(&mut self, formal: Formal, actual: &'d Actual, outside: ScopeId) {
        self.at(actual.value.loc, |lowerer| match lowerer.design.class_of(&actual.value) {
            _ if formal.class == Class::Wire => {
                lowerer.connect_wire(formal.address, &formal.shape, &actual.value, outside)
            }
            Some(Class::Signal) if formal.class == Class::Signal => {
                lowerer.connect_signals(&formal, actual, outside)
            }
            Some(class) if class == formal.class => {
                if calls_function(actual) {
                    return lowerer.convert_quantity(&formal, actual, outside);
                }
                let (address, shape) =
                    lowerer.within(outside, |lowerer| lowerer.memory_place(&actual.value));
                lowerer.conform(&shape, &formal.shape);
                let size = lowerer.size(&shape);
                lowerer.code.perform(AnalogService::Join, &[formal.address, address, size]);
            }
            _ if actual.value.staticness > Staticness::Dynamic => {
                let value = lowerer.actual_value(actual, formal.ty, &formal.shape, outside);
                lowerer.write(&Place::Memory(formal.address, formal.shape), &value);
            }
            _ if formal.class == Class::Signal => lowerer.drive_port(&formal, actual, outside),
            _ => lowerer.unsupported("an expression as the actual of a quantity port"),
        });
    }

    fn connect_signals(&mut self, formal: &Formal, actual: &'d Actual, outside: ScopeId) {
        let (address, shape) = self.within(outside, |lowerer| lowerer.memory_place(&actual.value));
        let (reads, drives) = (
            matches!(formal.mode, Mode::In | Mode::Inout),
            matches!(formal.mode, Mode::Out | Mode::Inout | Mode::Buffer),
        );
        let conversions = actual.conversions.as_deref();
        let to_formal = conversions.and_then(|both| both.to_formal).filter(|_| reads);
        let to_actual = conversions.and_then(|both| both.to_actual).filter(|_| drives);
        let (formal_size, actual_size) = (self.size(&formal.shape), self.size(&shape));

        let (flows_in, flows_out) = (reads && to_formal.is_none(), drives && to_actual.is_none());
        if flows_in || flows_out {
            self.conform(&shape, &formal.shape);
            self.code.perform(
                SignalService::Connect { flows_in, flows_out },
                &[formal.address, address, formal_size],
            );
        }
        if reads {
            let source = (self.subtype_read(actual), outside);
            self.confine(formal.address, (formal.ty, self.scope), source);
        }
        if drives && !is_implied_view(&actual.value) {
            let source = to_actual.map_or((formal.ty, self.scope), |conversion| {
                (self.converted_subtype(conversion, formal.ty), outside)
            });
            self.confine(address, (actual.value.ty, outside), source);
        }
        let ends = [
            (self.keep_shape(&formal.shape), formal.ty),
            (self.keep_shape(&shape), actual.value.ty),
        ];
        for (conversion, flows_out) in [(to_formal, false), (to_actual, true)] {
            if conversion.is_none() {
                continue;
            }
            let [formal_end, actual_end] = ends.clone();
            let ((from, from_type), (to, _)) =
                if flows_out { (formal_end, actual_end) } else { (actual_end, formal_end) };
            let (function, frame) = self.within(outside, |lowerer| {
                lowerer.nested("conversion", move |lowerer| {
                    let [source, result] = [(); 2].map(|()| lowerer.code.register());
                    let (from, to) = (lowerer.recall_shape(&from), lowerer.recall_shape(&to));
                    let value = lowerer.read(&Place::Memory(source, from));
                    let (value, _) = lowerer.apply(conversion, value, from_type);
                    lowerer.write(&Place::Memory(result, to), &value);
                })
            });
            let arguments = [formal.address, formal_size, address, actual_size, frame];
            self.code.perform(SignalService::ConnectThrough { function, flows_out }, &arguments);
        }
    }

    /// The subtype of the values that a port gets from its actual.
    fn subtype_read(&self, actual: &Actual) -> TypeId {
        let ty = actual.value.ty;
        match actual.conversions.as_ref().and_then(|conversions| conversions.to_formal) {
            Some(conversion) => self.converted_subtype(conversion, ty),
            None if is_implied_view(&actual.value) => self.design.base(ty),
            None => ty,
        }
    }

    fn converted_subtype(&self, conversion: Conversion, ty: TypeId) -> TypeId {
        match conversion {
            Conversion::Type(to) => to,
            Conversion::Function(function) => self.result_type(function).unwrap_or(ty),
        }
    }

    /// The port is a quantity of its own, and an equation ties it to its actual.
    fn convert_quantity(&mut self, formal: &Formal, actual: &Actual, outside: ScopeId) {
        let Some(conversions) = actual.conversions.as_deref() else { return };
        let (address, shape) = self.within(outside, |lowerer| lowerer.memory_place(&actual.value));
        let mut ends =
            [(address, shape, actual.value.ty), (formal.address, formal.shape.clone(), formal.ty)];
        let mut conversion = conversions.to_formal;
        if formal.mode == Mode::Out {
            ends.reverse();
            conversion = conversions.to_actual;
        }
        let reads: Vec<_> =
            ends.iter().flat_map(|(address, shape, _)| [*address, self.size(shape)]).collect();
        let ends =
            ends.map(|(address, shape, ty)| (self.keep(address), self.keep_shape(&shape), ty));
        let (function, frame) = self.within(outside, |lowerer| {
            lowerer.nested("conversion", move |lowerer| {
                let [(from, ty), (to, _)] = ends.map(|(address, shape, ty)| {
                    let place =
                        Place::Memory(lowerer.recall(address), lowerer.recall_shape(&shape));
                    (lowerer.read(&place), ty)
                });
                let (converted, _) = lowerer.apply(conversion, from, ty);
                lowerer.conform(&converted.shape, &to.shape);
                lowerer.emit_each(&to, Some(converted.word));
            })
        });
        let service = AnalogService::Equations { function, lacks_else: false };
        self.code.perform(service, &[&[frame][..], &reads].concat());
    }

    /// The process that assigns an expression to the port whenever one of its signals changes.
    fn drive_port(&mut self, formal: &Formal, actual: &'d Actual, outside: ScopeId) {
        let (address, shape) = (self.keep(formal.address), self.keep_shape(&formal.shape));
        let (expr, ty): (&Expr, _) = (&actual.value, formal.ty);
        let limits = self.may_exceed(expr.ty, ty).then(|| {
            let range = self.subtype_interval(ty);
            let (low, high) = self.low_and_high(range);
            [self.keep(low), self.keep(high)]
        });
        let (function, frame) = self.within(outside, |lowerer| {
            lowerer.nested("port", move |lowerer| {
                let (address, shape) = (lowerer.recall(address), lowerer.recall_shape(&shape));
                let size = lowerer.size(&shape);
                lowerer.code.perform(SignalService::Drive { is_timed: false }, &[address, size]);
                lowerer.listen_to(&lowerer.names_read(expr, Class::Signal));
                lowerer.observe(expr);
                let top = lowerer.code.here();
                lowerer.code.emit(Op::Suspend);
                lowerer.temporarily(|lowerer| {
                    let value =
                        lowerer.actual_value(actual, lowerer.design.base(expr.ty), &shape, outside);
                    if let Some(limits) = limits {
                        let [low, high] = limits.map(|limit| lowerer.recall(limit));
                        lowerer.check_between(value.word, low, high, ty);
                    }
                    lowerer.drive(&Place::Memory(address, shape), &value, None);
                });
                lowerer.code.jump(top);
            })
        });
        self.code.perform(
            ElaborationService::StartProcess { function, is_postponed: false, is_late: false },
            &[frame],
        );
    }
}
