//! Quantities and simultaneous statements.
//!
//! Each statement becomes a function that emits its residuals. It is ordinary code, which the
//! symbolic executor turns into equations once the hierarchy is complete.

use amsel_analysis::hir::{
    Branch, DeclId, Detail, Expr, Item, Lookup, Object, Simultaneous, SimultaneousKind, TypeId,
};
use derive_visitor::{Drive, visitor_enter_fn};

use super::{
    Lowerer,
    shape::{Place, Shape, Value},
};
use crate::ir::{AnalogService, Binary, FunctionId, Reg, Width};

impl<'d> Lowerer<'d> {
    /// A function that emits values. Appends its frame, and the spans of all that `source` reads.
    pub(super) fn analog_function(
        &mut self,
        name: &str,
        source: &impl Drive,
        arguments: &mut Vec<Reg>,
        body: impl FnOnce(&mut Self) + 'd,
    ) -> FunctionId {
        let (function, frame) = self.nested(name, body);
        arguments.push(frame);
        for name in self.names_reached(source) {
            arguments.extend(self.span_of(&name));
        }
        function
    }

    pub(super) fn quantity(&mut self, id: DeclId, object: &'d Object) {
        self.hoist(&object.detail);
        let subtype = self.shape(object.ty);
        match &object.detail {
            Detail::Across(branch) | Detail::Through(branch) => {
                self.branch_quantity(id, object, &subtype, branch)
            }
            Detail::Spectrum { magnitude, phase } => {
                self.source_quantity(id, object, &subtype, vec![magnitude, phase])
            }
            Detail::Noise { power } => self.source_quantity(id, object, &subtype, vec![power]),
            _ => {
                self.new_object_of(id, object, &subtype);
            }
        }
    }

    fn branch_quantity(&mut self, id: DeclId, object: &Object, subtype: &Shape, branch: &Branch) {
        let plus = self.memory_place(&branch.plus);
        let minus = branch.minus.as_ref().map(|minus| self.memory_place(minus));
        let composite = [&plus]
            .into_iter()
            .chain(&minus)
            .map(|(_, shape)| shape)
            .filter(|shape| !shape.is_scalar());
        let shape =
            composite.fold(subtype.clone(), |so_far, terminal| self.conform(terminal, &so_far));
        let (address, shape) = self.new_object_of(id, object, &shape);

        let mut arguments = vec![address, self.size(&shape), plus.0, self.size(&plus.1)];
        match minus {
            Some((minus, shape)) => arguments.extend([minus, self.size(&shape)]),
            None => arguments.extend([self.constant(0); 2]),
        }
        let is_through = matches!(object.detail, Detail::Through(_));
        self.code.perform(
            AnalogService::Branch { is_through, has_initial_value: object.value.is_some() },
            &arguments,
        );
    }

    fn source_quantity(
        &mut self,
        id: DeclId,
        object: &'d Object,
        subtype: &Shape,
        parts: Vec<&'d Expr>,
    ) {
        let (address, shape) = self.new_object_of(id, object, subtype);
        let mut arguments = vec![address, self.size(&shape)];
        let (is_noise, kept) = (parts.len() == 1, self.keep_shape(&shape));
        let function =
            self.analog_function("source", &object.detail, &mut arguments, move |lowerer| {
                let shape = lowerer.recall_shape(&kept);
                for part in parts {
                    let value = lowerer.value_as(part, object.ty, &shape);
                    lowerer.emit_each(&value, None);
                }
            });
        self.code.perform(AnalogService::Source { function, is_noise }, &arguments);
    }

    pub(super) fn tolerance_group(&mut self, place: &Place, ty: TypeId) {
        let design = self.design;
        let mut ty = design.ty(ty).nature.map_or(ty, |nature| nature.across);
        while let (None, Some(element)) = (design.tolerance(ty), design.element_type(ty)) {
            ty = element;
        }
        if let Some(group) = design.tolerance(ty) {
            let ([address, size], group) = (self.span(place), self.value(group, None));
            let length = self.count(&group.shape);
            self.code.perform(AnalogService::Tolerance, &[address, size, group.word, length]);
        }
    }

    pub(super) fn step_limit(&mut self, limit: &'d Expr) {
        self.hoist(limit);
        let mut arguments = Vec::new();
        let function = self.analog_function("limit", limit, &mut arguments, move |lowerer| {
            let value = lowerer.scalar(limit);
            let seconds = lowerer.seconds(value, limit.ty);
            lowerer.code.perform(AnalogService::Emit, &[seconds]);
        });
        self.at(limit.loc, |lowerer| {
            lowerer.code.perform(AnalogService::StepLimit(function), &arguments)
        });
    }

    pub(super) fn simultaneous_statement(&mut self, statement: &'d SimultaneousKind) {
        self.hoist(statement);
        self.note_sources(statement);
        let mut arguments = Vec::new();
        let function =
            self.analog_function("equation", statement, &mut arguments, move |lowerer| {
                let mut is_shared = false;
                statement.drive(&mut visitor_enter_fn(|item: &Item| {
                    is_shared |= lowerer.nests_functions(std::slice::from_ref(item))
                }));
                lowerer.open_scope(is_shared, false);
                lowerer.each_in_force(statement, &Self::residuals);
            });
        let mut lacks_else = false;
        statement.drive(&mut visitor_enter_fn(|inner: &SimultaneousKind| {
            lacks_else |= matches!(inner, SimultaneousKind::If(it) if it.otherwise.is_none())
        }));
        self.code.perform(AnalogService::Equations { function, lacks_else }, &arguments);
        self.statement_tolerances(statement, statement);
    }

    /// Hands the solver the sides of each simple statement in `part` that names a tolerance group.
    fn statement_tolerances(&mut self, whole: &'d SimultaneousKind, part: &'d SimultaneousKind) {
        let bodies: Vec<_> = match part {
            SimultaneousKind::Simple { left, right, tolerance: Some(group) } => {
                let group = self.value(group, None);
                let mut arguments = vec![group.word, self.count(&group.shape)];
                let function =
                    self.analog_function("tolerance", whole, &mut arguments, move |lowerer| {
                        lowerer.each_in_force(whole, &|lowerer, statement| {
                            if std::ptr::eq(statement, part) {
                                for side in lowerer.sides(left, right) {
                                    lowerer.emit_each(&side, None);
                                }
                            }
                        })
                    });
                return self.code.perform(AnalogService::Sides(function), &arguments);
            }
            SimultaneousKind::If(choice) => choice.bodies().collect(),
            SimultaneousKind::Case(case) => case.bodies().collect(),
            _ => return,
        };
        for inner in bodies.into_iter().flatten() {
            self.statement_tolerances(whole, &inner.kind);
        }
    }

    /// Runs `body` on each simple or procedural statement that the conditions lead to.
    fn each_in_force(
        &mut self,
        statement: &'d SimultaneousKind,
        body: &impl Fn(&mut Self, &'d SimultaneousKind),
    ) {
        let each = |lowerer: &mut Self, arm: &'d Vec<Simultaneous>| {
            for inner in arm {
                lowerer.at(inner.loc, |lowerer| lowerer.each_in_force(&inner.kind, body));
            }
        };
        match statement {
            SimultaneousKind::If(choice) => self.branch(choice, each),
            SimultaneousKind::Case(case) => self.case(case, each),
            _ => body(self, statement),
        }
    }

    fn sides(&mut self, left: &Expr, right: &Expr) -> [Value; 2] {
        let left = self.value(left, None);
        let right = self.value(right, Some(&left.shape));
        [left, right]
    }

    fn residuals(&mut self, statement: &'d SimultaneousKind) {
        if let SimultaneousKind::Simple { left, right, .. } = statement {
            let [left, right] = self.sides(left, right);
            self.conform(&right.shape, &left.shape);
            self.emit_each(&left, Some(right.word));
        } else if let SimultaneousKind::Procedural { items, statements } = statement {
            self.procedural(items, statements);
        }
    }

    /// Emits each scalar of a value of reals, less that of another of its shape.
    pub(super) fn emit_each(&mut self, value: &Value, less: Option<Reg>) {
        let emit = |lowerer: &mut Self, value, less: Option<Reg>| {
            let difference =
                less.map_or(value, |less| lowerer.code.binary(Binary::RealSubtract, value, less));
            lowerer.code.perform(AnalogService::Emit, &[difference]);
        };
        if value.shape.is_scalar() {
            return emit(self, value.word, less);
        }
        self.each_real(&value.shape, |lowerer, load| {
            let (value, less) = (load(lowerer, value.word), less.map(|less| load(lowerer, less)));
            emit(lowerer, value, less);
        });
    }

    /// Repeats `body` for each scalar of a shape, with a way to load it from a value's address.
    pub(super) fn each_real(
        &mut self,
        shape: &Shape,
        body: impl FnOnce(&mut Self, &dyn Fn(&mut Self, Reg) -> Reg),
    ) {
        let (size, stride) = (self.size(shape), self.constant(Width::Word.size()));
        let count = self.code.binary(Binary::Divide, size, stride);
        self.repeat(count, |lowerer, index, _| {
            body(lowerer, &|lowerer, address| {
                let address = lowerer.code.element(address, index, stride);
                lowerer.code.load(address, 0, Width::Word)
            });
        });
    }
}
