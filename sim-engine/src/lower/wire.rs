//! Wires, their views, and the code that elaborates converters.

use amsel_analysis::{
    Binding,
    hir::{self, Class, DeclId, Expr, Lookup, Mode, Object, TypeId, View, WireKind, Wires},
};

use super::{
    Lowerer,
    form::Subject,
    scope::{Key, ScopeId},
    shape::{Bounds, Interval, Place, Shape},
    survey::root_object,
};
use crate::ir::{
    ConverterCode, ConverterPort, Declaration, Form, Reg, Selector, SignalService, ViewChoice,
    ViewSite, Width, WireChoice, WireConfiguration, WireService,
};

fn selector(WireKind { class, mode, ty }: WireKind) -> Selector {
    Selector { class, mode, ty }
}

impl<'d> Lowerer<'d> {
    /// The fields of a record in the order of their names. Records of one shape may declare theirs
    /// in any order, so a wire's cells lie in this one.
    pub(super) fn fields_by_name(&self, ty: TypeId) -> Vec<(usize, TypeId)> {
        let fields = self.design.fields(ty);
        let mut order: Vec<_> = (0..fields.len())
            .map(|index| (index, self.design.field_type(ty, index as u32).unwrap_or(ty)))
            .collect();
        order.sort_by_key(|&(index, _)| fields[index].name);
        order
    }

    /// The shape of the cells for a shape of the given type.
    fn cells(&self, shape: &Shape, ty: TypeId) -> Shape {
        match shape {
            Shape::Scalar(_) => Shape::Scalar(Width::Word),
            Shape::Array { indices, element } => {
                let element = self.cells(element, self.design.element_type(ty).unwrap_or(ty));
                Shape::Array { indices: indices.clone(), element: Box::new(element) }
            }
            Shape::Record(fields) => Shape::Record(
                self.fields_by_name(ty)
                    .into_iter()
                    .map(|(index, ty)| self.cells(&fields[index], ty))
                    .collect(),
            ),
        }
    }

    /// The inverse of `cells`, for the bounds of a subtype that leaves them open.
    fn shape_over_cells(&mut self, cells: &Shape, subtype: &Shape, ty: TypeId) -> Shape {
        match subtype {
            Shape::Scalar(_) => subtype.clone(),
            Shape::Array { indices, element } => {
                let outer = Shape::Array {
                    indices: indices.clone(),
                    element: Box::new(Shape::Scalar(Width::Word)),
                };
                let indices = self.conform(cells, &outer).indices().to_vec();
                let element = self.shape_over_cells(
                    cells.element(),
                    element,
                    self.design.element_type(ty).unwrap_or(ty),
                );
                Shape::Array { indices, element: Box::new(element) }
            }
            Shape::Record(fields) => {
                let mut fields = fields.clone();
                for (rank, (index, ty)) in self.fields_by_name(ty).into_iter().enumerate() {
                    fields[index] = self.shape_over_cells(cells.field(rank), &fields[index], ty);
                }
                Shape::Record(fields)
            }
        }
    }

    /// The shape of an object's subtype, or for a wire that of its cells.
    pub(super) fn object_shape(&mut self, object: &Object) -> Shape {
        let shape = self.shape(object.ty);
        if object.class == Class::Wire { self.cells(&shape, object.ty) } else { shape }
    }

    /// As `object_shape`, but telling only which bounds are open.
    pub(super) fn open_object_shape(&self, object: &Object) -> Shape {
        let shape = self.open_shape(object.ty);
        if object.class == Class::Wire { self.cells(&shape, object.ty) } else { shape }
    }

    pub(super) fn cell_form(
        &mut self,
        ty: TypeId,
        cells: &Shape,
        arguments: &mut Vec<Reg>,
    ) -> Form {
        let design = self.design;
        if let Some(element) = design.element_type(ty) {
            let indices = self.index_forms(ty, cells, arguments);
            return Form::Array {
                indices,
                element: Box::new(self.cell_form(element, cells.element(), arguments)),
            };
        }
        if cells.is_scalar() {
            return Form::Scalar(self.scalar_type(self.standard.real));
        }
        let fields = self.fields_by_name(ty).into_iter().enumerate();
        let field = |(rank, (index, field)): (usize, (usize, TypeId))| {
            (
                design.fields(ty)[index].name.as_str(),
                self.cell_form(field, cells.field(rank), arguments),
            )
        };
        Form::Record(fields.map(field).collect())
    }

    pub(super) fn view(&mut self, expr: &Expr, view: &View) -> Place {
        let (wire, cells) = self.memory_place(&view.wire);
        // The subtype of a formal may depend on generics that have no value here.
        let subtype =
            self.shape(if view.formal.is_some() { self.design.base(expr.ty) } else { expr.ty });
        let shape = self.shape_over_cells(&cells, &subtype.without_bounds(), expr.ty);
        let shape = if view.formal.is_some() { shape } else { self.conform(&shape, &subtype) };

        let name = root_object(&view.wire).map(|wire| self.design.decl(wire).name);
        let subject = Subject::hidden(
            name.map(|name| name.to_string()).unwrap_or_default(),
            expr.loc,
            view.class,
            expr.ty,
        );
        let mut arguments = vec![wire, self.size(&cells)];
        let declaration = self.describe(
            Subject { is_output: view.mode == Some(Mode::Out), ..subject },
            &shape,
            &mut arguments,
        );
        let names = name
            .into_iter()
            .chain(view.formal.map(|formal| self.design.decl(formal).name))
            .collect();
        let site = ViewSite {
            declaration,
            class: view.class,
            ty: expr.ty,
            mode: view.mode,
            is_inout_actual: false,
            is_implied: view.formal.is_some(),
            names,
        };
        let site = self.program.wires.views.push(site);
        let place = Place::Memory(self.code.request(WireService::View(site), &arguments), shape);
        match view.class {
            Class::Signal => {
                self.write_default(
                    &place,
                    if view.formal.is_some() { self.design.base(expr.ty) } else { expr.ty },
                );
                if view.formal.is_none() {
                    let span = self.span(&place);
                    self.code.perform(
                        SignalService::Isolate { is_forced: self.survey.has_forces },
                        &span,
                    );
                    if matches!(view.mode, Some(Mode::In | Mode::Inout)) {
                        self.confine_to_own_subtype(span[0], expr.ty, self.scope);
                    }
                }
            }
            _ => self.tolerance_group(&place, expr.ty),
        }
        place
    }

    /// The other views of a net share only its base type.
    fn confine_to_own_subtype(&mut self, signal: Reg, ty: TypeId, scope: ScopeId) {
        self.confine(signal, (ty, scope), (self.design.base(ty), scope));
    }

    /// The shape of the cells that the actual of a wire port calls for.
    pub(super) fn cells_for(&mut self, actual: &Expr, outside: ScopeId) -> Shape {
        let shape = self.within(outside, |lowerer| lowerer.shape_of_value(actual));
        if self.is_of_class(actual, Class::Wire) { shape } else { self.cells(&shape, actual.ty) }
    }

    /// Associates a wire port, or a part of one.
    pub(super) fn connect_wire(
        &mut self,
        port: Reg,
        cells: &Shape,
        actual: &Expr,
        outside: ScopeId,
    ) {
        let given = self.cells_for(actual, outside);
        self.conform(&given, cells);
        let ((address, shape), size) =
            (self.within(outside, |lowerer| lowerer.memory_place(actual)), self.size(cells));
        let class = match self.design.class_of(actual) {
            Some(Class::Wire) => {
                return self.code.perform(WireService::Join, &[port, address, size]);
            }
            Some(class @ (Class::Signal | Class::Quantity | Class::Terminal)) => class,
            _ => return self.unsupported("an expression as the actual of a wire port"),
        };
        let own_mode = self.own_mode(actual).filter(|_| class != Class::Terminal);
        if class == Class::Signal && own_mode != Some(Mode::In) {
            self.confine_to_own_subtype(address, actual.ty, outside);
        }
        let mut arguments = vec![port, size, address];
        let subject = Subject::hidden(String::new(), actual.loc, class, actual.ty);
        let declaration =
            self.within(outside, |lowerer| lowerer.describe(subject, &shape, &mut arguments));
        let names = root_object(actual).map(|id| self.design.decl(id).name).into_iter().collect();
        let site = self.program.wires.views.push(ViewSite {
            declaration,
            class,
            ty: actual.ty,
            mode: (own_mode == Some(Mode::In)).then_some(Mode::Out),
            is_inout_actual: own_mode == Some(Mode::Inout),
            is_implied: true,
            names,
        });
        self.code.perform(WireService::Actual(site), &arguments);
    }

    pub(super) fn wire_configuration(&mut self, configuration: &hir::WireConfiguration) {
        let mut conversions = Vec::new();
        for conversion in &configuration.conversions {
            let binding = self.design.binding(None, conversion.label);
            let ports = [conversion.net_port, conversion.view_port];
            if let Some(code) =
                binding.and_then(|binding| self.converter(binding, ports, Some(conversion.label)))
            {
                conversions.push((
                    ViewChoice {
                        selector: selector(conversion.view),
                        names: conversion.names.clone(),
                    },
                    code,
                ));
            }
        }
        let mut arguments = vec![self.frame_of(self.scope)];
        let wires = match &configuration.wires {
            Wires::Named(wires) => {
                for &wire in wires {
                    arguments.extend(
                        self.place_of(Key::Decl(wire))
                            .map(|place| self.span(&place))
                            .into_iter()
                            .flatten(),
                    );
                }
                WireChoice::Named
            }
            Wires::Others => WireChoice::Others,
            Wires::All => WireChoice::All,
        };
        let id = self.program.wires.configurations.push(WireConfiguration {
            net: selector(configuration.net),
            wires,
            conversions,
        });
        self.code.perform(WireService::Configure(id), &arguments);
    }

    pub(super) fn default_converters(&mut self) {
        for unit in self.design.units().iter().filter(|unit| unit.library == "connect") {
            let name = self.design.decl(unit.root).name.as_str();
            if let Some(code) = self
                .design
                .default_converter(name)
                .and_then(|binding| self.converter(binding, [0, 1], None))
            {
                self.program.wires.defaults.insert(name, code);
            }
        }
    }

    /// `positions` are those of the two ports that the binding leaves open.
    fn converter(
        &mut self,
        binding: &'d Binding,
        positions: [u32; 2],
        specification: Option<DeclId>,
    ) -> Option<ConverterCode> {
        let entity = self.design.decl(binding.entity);
        let all = self.objects(&entity.interface()?.ports);
        let ends = [*all.get(positions[0] as usize)?, *all.get(positions[1] as usize)?];
        let (function, _) = self.nested(entity.spelling.as_str(), move |lowerer| {
            let [left, right, step, length] = [(); 4].map(|()| lowerer.code.register());
            lowerer.open_scope(true, true);
            lowerer.current.open_bounds =
                Some(Bounds { range: Interval { left, right, step }, length });
            lowerer.hoist(&binding.maps);
            let formals = lowerer.bind(binding, lowerer.scope);
            let places = lowerer
                .within(formals, |lowerer| ends.map(|(id, _)| lowerer.place_of(Key::Decl(id))));
            let spans: Vec<_> =
                places.iter().flatten().flat_map(|place| lowerer.span(place)).collect();
            lowerer.code.perform(WireService::ConverterPorts, &spans);
        });
        let port = |(decl, port): (DeclId, &Object)| ConverterPort {
            decl,
            class: port.class,
            mode: port.mode().unwrap_or(Mode::Inout),
            is_composite: !self.open_shape(port.ty).is_scalar(),
        };
        let ports = ends.map(port);
        let kind = self.instance_kind(binding, None);
        let region = self.program.declarations.push(Declaration {
            name: entity.name.as_str().into(),
            loc: entity.loc,
            kind,
        });
        Some(ConverterCode {
            function,
            region,
            entity: binding.entity,
            architecture: binding.architecture,
            specification,
            ports,
        })
    }

    /// The shape of a port that nothing is associated with. That of a converter gets the view's.
    pub(super) fn open_port_shape(&self, subtype: &Shape) -> Shape {
        match (subtype.indices(), self.current.open_bounds) {
            ([None], Some(bounds)) => Shape::vector(bounds, subtype.element().clone()),
            _ => subtype.clone(),
        }
    }
}
