//! The elaboration of declarations (IEEE 1076-2008, 14.4).

use amsel_analysis::hir::{
    Class, DeclId, DeclKind, Detail, Expr, Item, Lookup, Object, Role, TypeId, TypeKind,
};

use super::{
    Lowerer,
    scope::{Home, Key},
    shape::{Place, Shape, Value},
};
use crate::ir::{AnalogService, ElaborationService, Reg, SignalService, Width};

impl<'d> Lowerer<'d> {
    pub(super) fn items(&mut self, items: &'d [Item]) {
        for item in items {
            if self.scopes[self.scope].is_static {
                self.temporarily(|lowerer| lowerer.item(item));
            } else {
                self.item(item);
            }
        }
    }

    fn item(&mut self, item: &'d Item) {
        match item {
            Item::Decl(id) => {
                self.at(self.design.decl(*id).loc, |lowerer| lowerer.declaration(*id))
            }
            Item::Disconnection { signals, after } => {
                let delay = self.ticks(after);
                for signal in signals {
                    let [signal, size] = self.span_of(signal);
                    self.code.perform(SignalService::Disconnection, &[signal, size, delay]);
                }
            }
            Item::StepLimit { limit, .. } => self.step_limit(limit),
            Item::WireConfiguration(configuration) => self.wire_configuration(configuration),
            Item::Configuration { .. } => {}
        }
    }

    fn declaration(&mut self, id: DeclId) {
        let design = self.design;
        let kind = &design.decl(id).kind;
        if self.scope != self.global_scope()
            && matches!(kind, DeclKind::Type(_) | DeclKind::Package(_))
        {
            self.settle(Key::Decl(id), Home::Declared);
        }
        match kind {
            DeclKind::Object(object) if object.role == Role::AttributeValue => {
                self.object(id, object);
                self.specify_dataflow(id);
            }
            DeclKind::Object(object) => self.object(id, object),
            DeclKind::ObjectAlias { ty, target } => self.alias(id, *ty, target),
            DeclKind::Type(ty) if matches!(design.ty(*ty).kind, TypeKind::Protected { .. }) => {
                self.protected_type(id, *ty)
            }
            DeclKind::Type(ty) => self.elaborate_type(*ty),
            DeclKind::Subprogram(subprogram)
                if self.scope != self.global_scope() || !self.is_bundled(id.unit) =>
            {
                self.settle(Key::Decl(subprogram.completes.unwrap_or(id)), Home::Declared);
                if self.scopes[self.scope].is_static && subprogram.generics.is_empty() {
                    self.announce_subprogram(id);
                }
            }
            DeclKind::Package(package) if package.generics.is_empty() => self.items(&package.items),
            DeclKind::PackageBody { completes, items } => {
                if matches!(&design.decl(*completes).kind, DeclKind::Package(package) if package.generics.is_empty())
                {
                    self.items(items);
                }
            }
            _ => {}
        }
    }

    fn announce_subprogram(&mut self, id: DeclId) {
        let item = Item::Decl(id);
        let awaited = self.await_external_names(&item);
        self.hoist_except(&item, &awaited);
        let scope = self.scope_under(self.scope);
        self.within(scope, |lowerer| {
            awaited.iter().for_each(|&name| lowerer.settle(Key::Name(name), Home::Awaited));
            lowerer.observe(&item);
        });
        self.announce_breaks(&item);
    }

    pub(super) fn object(&mut self, id: DeclId, object: &'d Object) {
        if object.role == Role::Deferred {
            return;
        }
        self.elaborate_subtype(object.ty);
        if let Some(value) = &object.value
            && self.scopes[self.scope].is_static
        {
            self.hoist(value);
        }
        match object.class {
            Class::Constant => self.constant_declaration(id, object),
            Class::Variable => self.variable(id, object),
            Class::File => self.file(id, object),
            Class::Quantity => self.quantity(id, object),
            Class::Signal | Class::Terminal | Class::Wire => {
                let subtype = self.object_shape(object);
                let (address, _) = self.new_object_of(id, object, &subtype);
                if id == self.standard.domain {
                    self.code.perform(SignalService::Domain, &[address]);
                }
                if object.role == Role::Reference {
                    self.code.perform(AnalogService::Reference, &[address]);
                }
            }
        }
    }

    fn constant_declaration(&mut self, id: DeclId, object: &Object) {
        let subtype = self.shape(object.ty);
        let value = match (&object.value, object.folded) {
            (Some(value), Some(scalar)) => {
                let word = self.scalar_literal(scalar, object.ty);
                self.at(value.loc, |lowerer| lowerer.check(word, None, object.ty));
                Value { word, shape: subtype }
            }
            (Some(value), None) => self.value_as(value, object.ty, &subtype),
            (None, _) => return,
        };
        self.settle_constant(id, object.ty, value);
    }

    pub(super) fn settle_constant(&mut self, id: DeclId, ty: TypeId, mut value: Value) {
        let is_visible = self.survey.has_external_names && self.scopes[self.scope].is_static;
        let is_literal = self.code.known(value.word).is_some();
        if is_visible || !value.shape.is_scalar() && !is_literal {
            let size = self.size(&value.shape);
            let address = self.storage(size);
            self.write(&Place::Memory(address, value.shape.clone()), &value);
            if is_visible {
                self.name_storage(self.subject(id, Class::Constant, ty), address, &value.shape);
            }
            if !value.shape.is_scalar() {
                value.word = address;
            }
        }
        self.settle_value(Key::Decl(id), &value);
    }

    fn variable(&mut self, id: DeclId, object: &Object) {
        let subtype = self.shape(object.ty);
        let initial = object.value.as_ref().map(|value| self.value_as(value, object.ty, &subtype));
        let shape = initial.as_ref().map_or(subtype, |value| value.shape.clone());
        let scope = &self.scopes[self.scope];
        let (is_shared, is_static) = (scope.is_shared, scope.is_static);
        let size = self.size(&shape);
        let place = if shape.is_scalar() && !is_shared {
            let register = self.code.register();
            self.code.make_variable(register);
            self.settle(Key::Decl(id), Home::Register(register));
            Place::Register(register)
        } else {
            let address = if is_static {
                self.code.request(ElaborationService::ReserveVariable, &[size])
            } else {
                self.code.allocate(size)
            };
            self.settle_in_memory(Key::Decl(id), address, &shape);
            if object.role == Role::Shared && self.survey.has_external_names {
                self.name_storage(self.subject(id, Class::Variable, object.ty), address, &shape);
            }
            Place::Memory(address, shape)
        };
        match initial {
            Some(value) => self.write(&place, &value),
            None => self.write_default(&place, object.ty),
        }
    }

    fn file(&mut self, id: DeclId, object: &Object) {
        let (size, closed) = (self.constant(Width::Word.size()), self.constant(0));
        let handle = self.storage(size);
        self.code.store(handle, 0, Width::Word, closed);
        self.settle_in_memory(Key::Decl(id), handle, &Shape::Scalar(Width::Word));
        if let Detail::Opened { kind, name } = &object.detail {
            let kind = kind.as_ref().map_or(closed, |kind| self.scalar(kind));
            let name = self.value(name, None);
            self.open_file(handle, &name, kind, false);
        }
        if !self.scopes[self.scope].is_static {
            self.current.exit.files.push(handle);
        }
    }

    /// Creates a signal, a quantity or a terminal with its initial value.
    pub(super) fn new_object_of(
        &mut self,
        id: DeclId,
        object: &Object,
        subtype: &Shape,
    ) -> (Reg, Shape) {
        let initial = object.value.as_ref().map(|value| self.value_as(value, object.ty, subtype));
        let shape = initial.as_ref().map_or(subtype, |value| &value.shape).clone();
        if shape.holes() > 0 {
            self.fail(&format!("nothing gives `{}` its bounds", self.design.decl(id).spelling));
        }
        let zero = self.constant(0);
        let shape = shape.fill_holes(&mut || zero);
        let address = self.create(self.subject(id, object.class, object.ty), &shape);
        let place = Place::Memory(address, shape.clone());
        match initial {
            Some(value) => self.write(&place, &value),
            None if object.class == Class::Signal => self.write_default(&place, object.ty),
            None => {}
        }
        self.settle_in_memory(Key::Decl(id), address, &shape);
        match object.class {
            Class::Signal => {
                self.isolate_if_needed(id, &place);
                self.confine_if_named_outside(id, object.ty, address);
            }
            Class::Wire => {}
            _ => self.tolerance_group(&place, object.ty),
        }
        (address, shape)
    }

    pub(super) fn isolate_if_needed(&mut self, id: DeclId, place: &Place) {
        // A procedure may force whatever is passed to it.
        let is_isolated = self.survey.isolated.contains(&id);
        let is_forced = self.survey.forced.contains(&id) || is_isolated && self.survey.has_forces;
        if is_isolated || is_forced {
            let span = self.span(place);
            self.code.perform(SignalService::Isolate { is_forced }, &span);
        }
    }

    /// The shape under which an alias of subtype `ty` shows its target.
    pub(super) fn aliased_shape(&mut self, ty: TypeId, target: &Expr, shape: &Shape) -> Shape {
        if ty == target.ty {
            return shape.clone();
        }
        self.elaborate_subtype(ty);
        let subtype = self.shape(ty);
        self.conform(shape, &subtype)
    }

    fn alias(&mut self, id: DeclId, ty: TypeId, target: &Expr) {
        let is_static = self.scopes[self.scope].is_static;
        if is_static {
            self.hoist(target);
        }
        let (address, shape) = match self.place(target) {
            Place::Memory(address, shape) => (address, shape),
            Place::Register(register) if self.is_of_class(target, Class::Variable) => {
                return self.settle(Key::Decl(id), Home::Register(register));
            }
            Place::Register(word) => return self.settle_value(Key::Decl(id), &Value::scalar(word)),
        };
        let shape = self.aliased_shape(ty, target, &shape);
        match self.design.class_of(target) {
            Some(class @ (Class::Signal | Class::Quantity | Class::Terminal | Class::Wire))
                if is_static =>
            {
                self.settle_in_memory(Key::Decl(id), address, &shape);
                self.name_storage(self.subject(id, class, ty), address, &shape);
                self.isolate_if_needed(id, &Place::Memory(address, shape));
            }
            // A part of a function's result does not outlive the declaration.
            None => {
                let value = self.read(&Place::Memory(address, shape));
                self.settle_constant(id, ty, value);
            }
            _ => self.settle_in_memory(Key::Decl(id), address, &shape),
        }
    }
}
