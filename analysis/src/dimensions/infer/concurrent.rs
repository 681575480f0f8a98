//! Declarations, and concurrent and simultaneous statements.

use derive_visitor::{Drive, DriveMut};

use super::{
    expressions::{product, times_duration},
    *,
};

impl<'db> Checker<'db> {
    pub(super) fn items(&mut self, items: &'db [Item]) {
        for item in items {
            match item {
                Item::Decl(id) => self.declaration(*id),
                Item::StepLimit { limit, .. } => {
                    self.begin(limit.loc);
                    self.durations([&**limit]);
                }
                Item::Configuration { instances, binding } => {
                    self.configured.extend(instances.iter().map(|&label| (label, &**binding)));
                }
                _ => {}
            }
        }
    }

    pub(super) fn declaration(&mut self, id: DeclId) {
        match &self.decl(id).kind {
            DeclKind::Object(object) => self.object_declaration(id, object),
            DeclKind::Subprogram(subprogram) => self.subprogram_body(id, subprogram),
            DeclKind::Entity(entity) => {
                self.formals(id).for_each(|formal| self.declaration(formal));
                self.items(&entity.items);
                self.concurrent(&entity.statements);
            }
            DeclKind::Architecture(architecture) => {
                if let DeclKind::Entity(_) = self.decl(architecture.entity).kind {
                    self.declaration(architecture.entity);
                }
                self.items(&architecture.items);
                self.concurrent(&architecture.statements);
            }
            DeclKind::Package(package) => self.sequence(&package.items, &[]),
            DeclKind::PackageBody { items, .. } | DeclKind::ProtectedBody { items, .. } => {
                self.sequence(items, &[])
            }
            _ => {}
        }
    }

    fn object_declaration(&mut self, id: DeclId, object: &'db Object) {
        if self.depth > 0 {
            self.depths.insert(id, self.depth);
        }
        let Decl { spelling, loc, parent, .. } = *self.decl(id);
        self.begin(loc);
        if object.class == Class::Variable && self.is_plain(id) {
            let is_protected = parent
                .is_some_and(|it| matches!(self.decl(it).kind, DeclKind::ProtectedBody { .. }));
            if object.role != Role::Shared && !is_protected {
                self.frame.declare(id);
            }
            return object.value.iter().for_each(|value| self.assign_expression(id, value));
        }
        let own = self.object(self.decl(id).completes().unwrap_or(id));
        if let Some(value) = &object.value {
            let wanted = if self.guard(value).is_some() { Value::Any } else { own.clone() };
            self.demand(value, wanted, |_| format!("`{spelling}`"));
        }
        match &object.detail {
            Detail::Spectrum { magnitude, phase } => {
                self.demand(magnitude, own, |_| format!("the magnitude of `{spelling}`"));
                self.demand_known(phase, Dimension::ONE, "a phase");
            }
            Detail::Noise { power } => {
                let squared = product(Value::Number, own, Exponent::whole(2));
                let density = times_duration(squared, Exponent::ONE);
                self.demand(power, density, |_| format!("the noise power density of `{spelling}`"));
            }
            _ => {}
        }
    }

    fn concurrent(&mut self, statements: &'db [Concurrent]) {
        for statement in statements {
            self.begin(statement.loc);
            let is_static = match &statement.kind {
                ConcurrentKind::Process(process) => {
                    self.sequence(&process.items, &process.statements);
                    continue;
                }
                ConcurrentKind::Instantiation(instance) => {
                    self.instantiation(statement.label, instance);
                    continue;
                }
                ConcurrentKind::Simultaneous(simultaneous) => {
                    self.simultaneous(simultaneous);
                    continue;
                }
                ConcurrentKind::Block(block) => {
                    self.block_header(statement.label, block);
                    false
                }
                ConcurrentKind::ForGenerate { .. } => false,
                ConcurrentKind::IfGenerate(generate) => self.conditions(generate),
                ConcurrentKind::CaseGenerate(generate) => self.selector(generate),
            };
            for body in statement.bodies() {
                self.branch(is_static, |this| {
                    this.items(&body.items);
                    this.concurrent(&body.statements);
                });
            }
        }
    }

    fn simultaneous(&mut self, statement: &'db SimultaneousKind) {
        let (is_static, bodies): (_, Vec<_>) = match statement {
            SimultaneousKind::Simple { left, right, .. } => return self.equate(left, right),
            SimultaneousKind::Procedural { items, statements } => {
                return self.sequence(items, statements);
            }
            SimultaneousKind::If(it) => (self.conditions(it), it.bodies().collect()),
            SimultaneousKind::Case(it) => (self.selector(it), it.bodies().collect()),
        };
        for body in bodies {
            self.branch(is_static, |this| {
                for statement in body {
                    this.begin(statement.loc);
                    this.simultaneous(&statement.kind);
                }
            });
        }
    }

    /// Checks the conditions, and tells whether the generics decide any of them.
    pub(super) fn conditions<B: Drive + DriveMut>(&mut self, statement: &'db If<B>) -> bool {
        for (condition, _) in &statement.branches {
            self.begin(condition.loc);
            self.value(condition);
        }
        statement.branches.iter().any(|(condition, _)| condition.staticness != Staticness::Dynamic)
    }

    pub(super) fn selector<B: Drive + DriveMut>(&mut self, statement: &'db Case<B>) -> bool {
        self.begin(statement.selector.loc);
        self.value(&statement.selector);
        statement.selector.staticness != Staticness::Dynamic
    }
}
