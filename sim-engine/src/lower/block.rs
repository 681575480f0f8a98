//! The hierarchy: the root of the design, instances, blocks and generate statements.

use amsel_analysis::{
    Binding, ConfigurationId,
    hir::{
        Block, Body, Class, Concurrent, ConcurrentKind, DeclId, DeclKind, Expr, Instantiated,
        Instantiation, Interface, Iterations, Object, Range,
    },
};

use super::{
    Lowerer,
    scope::{Key, ScopeId},
    shape::{Place, Shape, Value},
};
use crate::ir::{
    Binary, DeclarationKind, ElaborationService, FunctionId, Reg, SignalService, Width,
};

type Configuration = Option<ConfigurationId>;

impl<'d> Lowerer<'d> {
    pub(super) fn design_root(&mut self) {
        let design = self.design;
        for unit in design.units() {
            let (package, items) = match &design.decl(unit.root).kind {
                DeclKind::Package(package) => (unit.root, &package.items),
                DeclKind::PackageBody { completes, items } => (*completes, items),
                _ => continue,
            };
            if matches!(&design.decl(package).kind, DeclKind::Package(package) if package.generics.is_empty())
            {
                self.in_region(
                    package,
                    DeclarationKind::Package(unit.library.as_str()),
                    None,
                    |lowerer| {
                        lowerer.mark_region(&[unit.root]);
                        lowerer.items(items);
                    },
                );
            }
        }
        self.default_converters();
        self.open_scope(true, true);
        let top = design.top();
        self.in_region(top.entity, self.instance_kind(top, None), None, |lowerer| {
            lowerer.bind(top, lowerer.scope);
        });
    }

    pub(super) fn instance_kind(
        &self,
        binding: &Binding,
        within: Configuration,
    ) -> DeclarationKind {
        let [entity, architecture] =
            [binding.entity, binding.architecture].map(|unit| self.design.decl(unit).name);
        DeclarationKind::Instance {
            within,
            entity: format!("{entity}({architecture})"),
            architecture: self.design.decl(binding.architecture).loc,
        }
    }

    fn formals(&self, interface: &Interface) -> Vec<(DeclId, &'d Object)> {
        [self.objects(&interface.generics), self.objects(&interface.ports)].concat()
    }

    /// Elaborates a design entity, whose actuals are in scope `outside`. Gives that of its formals.
    pub(super) fn bind(&mut self, binding: &'d Binding, outside: ScopeId) -> ScopeId {
        let Some(interface) = self.design.decl(binding.entity).interface() else { return outside };
        let around = self.within(outside, |it| it.scope_of_substitutes(&binding.substitutes));
        let function = self.architecture(binding, around);
        // Not under the present scope, where an entity that instantiates itself has its own formals.
        let scope = self.scope_under(around);
        self.within(scope, |lowerer| {
            lowerer.mark_region(&[binding.entity]);
            lowerer.associate(interface, &binding.maps, outside);
            let mut arguments = vec![lowerer.frame_of(around)];
            for (id, formal) in lowerer.formals(interface) {
                let (word, shape) = match lowerer.place_of(Key::Decl(id)) {
                    Some(Place::Memory(address, shape)) => (address, shape),
                    Some(Place::Register(word)) => (word, Shape::Scalar(Width::Word)),
                    None => (arguments[0], lowerer.absent_value(formal.ty).shape),
                };
                arguments.push(word);
                lowerer.open_object_shape(formal).list_holes(&shape, &mut arguments);
            }
            lowerer.code.call(function, &arguments, 0);
        });
        scope
    }

    fn architecture(&mut self, binding: &'d Binding, around: ScopeId) -> FunctionId {
        let key = (around, binding.architecture, binding.configuration);
        if let Some(&function) = self.architectures.get(&key) {
            return function;
        }
        let design = self.design;
        let (entity, architecture) =
            (design.decl(binding.entity), design.decl(binding.architecture));
        let function =
            self.function_in(around, entity.spelling.as_str(), architecture.loc, move |lowerer| {
                let (DeclKind::Entity(entity), DeclKind::Architecture(architecture)) =
                    (&entity.kind, &architecture.kind)
                else {
                    return;
                };
                let formals = lowerer.formals(&entity.interface);
                let arguments = lowerer.argument_registers(&formals);
                lowerer.open_scope(true, true);
                lowerer.mark_region(&[binding.entity, binding.architecture]);
                for (&(id, formal), registers) in formals.iter().zip(&arguments) {
                    lowerer.receive(id, formal, registers);
                }
                lowerer.items(&entity.items);
                lowerer.items(&architecture.items);
                lowerer.concurrent_statements(&entity.statements, None);
                lowerer.concurrent_statements(&architecture.statements, binding.configuration);
            });
        self.architectures.insert(key, function);
        function
    }

    fn concurrent_statements(
        &mut self,
        statements: &'d [Concurrent],
        configuration: Configuration,
    ) {
        for statement in statements {
            self.at(statement.loc, |lowerer| {
                lowerer.temporarily(|lowerer| lowerer.concurrent(statement, configuration))
            });
        }
    }

    fn concurrent(&mut self, statement: &'d Concurrent, configuration: Configuration) {
        let label = statement.label;
        let alternative = |lowerer: &mut Self, body: &'d Body| {
            lowerer.in_block(label, |lowerer| {
                lowerer.body(label, body, lowerer.sole_configuration(configuration, body))
            });
        };
        match &statement.kind {
            ConcurrentKind::Process(process) => self.process(label, process),
            ConcurrentKind::Block(block) => self.block(label, block, configuration),
            ConcurrentKind::Instantiation(instantiation) => {
                self.instantiation(label, instantiation, configuration)
            }
            ConcurrentKind::ForGenerate { parameter, range, body } => {
                self.for_generate(label, *parameter, range, body, configuration)
            }
            ConcurrentKind::IfGenerate(choice) => self.branch(choice, alternative),
            ConcurrentKind::CaseGenerate(case) => self.case(case, alternative),
            ConcurrentKind::Simultaneous(statement) => self.simultaneous_statement(statement),
        }
    }

    fn sole_configuration(&self, within: Configuration, body: &Body) -> Configuration {
        self.design.configured_blocks(within, body.label).first().map(|block| block.configuration)
    }

    fn in_block(&mut self, label: DeclId, inside: impl FnOnce(&mut Self)) {
        let scope = self.scope_under(self.scope);
        self.in_region(label, DeclarationKind::Block, None, |lowerer| {
            lowerer.within(scope, |lowerer| {
                lowerer.mark_region(&[label]);
                inside(lowerer)
            })
        });
    }

    fn body(&mut self, label: DeclId, body: &'d Body, configuration: Configuration) {
        self.mark_region(&[label, body.label]);
        self.items(&body.items);
        self.concurrent_statements(&body.statements, configuration);
    }

    fn block(&mut self, label: DeclId, block: &'d Block, configuration: Configuration) {
        let outside = self.scope;
        self.hoist(&block.maps);
        self.in_block(label, |lowerer| {
            lowerer.associate(&block.interface, &block.maps, outside);
            if let Some((guard, signals)) = &block.guard {
                lowerer.guard(*guard, signals);
            }
            lowerer.body(
                label,
                &block.body,
                lowerer.sole_configuration(configuration, &block.body),
            );
        });
    }

    fn guard(&mut self, id: DeclId, signals: &[Expr]) {
        let Some(condition) = self.design.decl(id).object().and_then(|guard| guard.value.as_ref())
        else {
            return;
        };
        self.hoist(condition);
        self.observe(condition);
        let shape = Shape::Scalar(Width::Byte);
        let guard = self.create(self.subject(id, Class::Signal, self.standard.boolean), &shape);
        let (function, frame) = self.nested("guard", move |lowerer| {
            let value = lowerer.scalar(condition);
            lowerer.code.leave(&[value]);
        });
        let mut arguments = vec![guard, frame];
        arguments.extend(signals.iter().flat_map(|signal| self.span_of(signal)));
        self.code.perform(SignalService::Guard(function), &arguments);
        self.settle_in_memory(Key::Decl(id), guard, &shape);
    }

    fn instantiation(
        &mut self,
        label: DeclId,
        instantiation: &'d Instantiation,
        configuration: Configuration,
    ) {
        let design = self.design;
        let binding = design.binding(configuration, label);
        let component = match (binding, &instantiation.unit) {
            (Some(binding), _) => binding.component,
            (None, Instantiated::Component { component, .. }) => Some(*component),
            (None, Instantiated::Direct(_)) => None,
        };
        self.hoist(&instantiation.maps);
        let kind = binding
            .map_or(DeclarationKind::Block, |binding| self.instance_kind(binding, configuration));
        self.in_region(label, kind, None, |lowerer| {
            let mut outside = lowerer.scope;
            if let Some(interface) =
                component.and_then(|component| design.decl(component).interface())
            {
                let locals = lowerer.scope_under(outside);
                lowerer.within(locals, |lowerer| {
                    lowerer.associate(interface, &instantiation.maps, outside)
                });
                outside = locals;
            }
            if let Some(binding) = binding {
                lowerer.within(outside, |lowerer| lowerer.hoist(&binding.maps));
                lowerer.bind(binding, outside);
            } else if design.is_too_deep(configuration, label) {
                let message = lowerer.text(
                    "this recursion goes too deep for instances that each have new generic types, subprograms or packages",
                );
                lowerer.code.perform(ElaborationService::Exceed, &message);
            } else if !design.is_left_open(configuration, label) {
                lowerer.code.perform(ElaborationService::Unbound, &[]);
            }
        });
    }

    fn for_generate(
        &mut self,
        label: DeclId,
        parameter: DeclId,
        range: &Range,
        body: &'d Body,
        within: Configuration,
    ) {
        let configured = self.design.configured_blocks(within, body.label);
        let mut variants: Vec<_> = configured
            .iter()
            .map(|block| (block.iterations.as_ref(), Some(block.configuration)))
            .collect();
        if variants.iter().all(|(iterations, _)| iterations.is_some()) {
            variants.push((None, None));
        }
        let ty = range.ty;
        let kind = DeclarationKind::Iteration(self.scalar_type(ty));
        self.for_each_value(range, |lowerer, value| {
            lowerer.in_region(label, kind, Some(value), |lowerer| {
                let end = lowerer.code.label();
                for (iterations, configuration) in variants {
                    let applies = lowerer.covers(iterations, value);
                    lowerer.only_if(applies, |lowerer| {
                        let (function, frame) = lowerer.nested(
                            lowerer.design.decl(label).spelling.as_str(),
                            move |lowerer| {
                                let value = Value::scalar(lowerer.code.register());
                                lowerer.open_scope(true, true);
                                lowerer.settle_constant(parameter, ty, value);
                                lowerer.body(label, body, configuration);
                            },
                        );
                        lowerer.code.call(function, &[frame, value], 0);
                        lowerer.code.jump(end);
                    });
                }
                lowerer.code.place(end);
            });
        });
    }

    fn covers(&mut self, iterations: Option<&Iterations>, value: Reg) -> Reg {
        match iterations {
            None => self.constant(1),
            Some(Iterations::One(index)) => {
                let index = self.scalar(index);
                self.code.binary(Binary::Equal, index, value)
            }
            Some(Iterations::Range(range)) => {
                let range = self.interval(range);
                self.contains(range, value)
            }
        }
    }
}
