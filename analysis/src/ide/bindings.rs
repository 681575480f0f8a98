//! What an instance stands for, as far as that shows without elaborating a design.

use amsel_syntax::{SyntaxKind, SyntaxNode, ast::AstNode};
use rustc_hash::FxHashMap;

use super::semantics::Semantics;
use crate::{
    classify::Classify,
    default_binding::find_entity,
    hir::*,
    library::{find_architecture, secondary_units},
};

#[derive(Default)]
pub(super) struct Bound<'a> {
    pub(super) component: Option<DeclId>,
    pub(super) entity: Option<DeclId>,
    pub(super) architecture: Option<DeclId>,
    pub(super) configuration: Option<&'a BlockConfiguration>,
}

/// What specifications and a configuration say of the instances in one architecture, by label.
#[derive(Default)]
pub(super) struct Configured<'a> {
    bindings: FxHashMap<DeclId, &'a BindingIndication>,
    blocks: FxHashMap<DeclId, &'a BlockConfiguration>,
}

impl<'a> Configured<'a> {
    fn add_specifications(&mut self, items: &'a [Item], statements: &'a [Concurrent]) {
        for item in items {
            if let Item::Configuration { instances, binding } = item {
                self.bindings.extend(instances.iter().map(|&label| (label, &**binding)));
            }
        }
        for body in statements.iter().flat_map(Concurrent::bodies) {
            self.add_specifications(&body.items, &body.statements);
        }
    }

    fn add_configuration(&mut self, block: &'a BlockConfiguration) {
        for component in &block.components {
            for &label in &component.instances {
                self.bindings.extend(component.binding.as_ref().map(|it| (label, it)));
                self.blocks.extend(component.block.as_ref().map(|it| (label, it)));
            }
        }
        block.blocks.iter().for_each(|inner| self.add_configuration(inner));
    }
}

impl<'a> Semantics<'a> {
    pub(super) fn configured(
        &self,
        architecture: DeclId,
        configuration: Option<&'a BlockConfiguration>,
    ) -> Configured<'a> {
        let mut configured = Configured::default();
        if let DeclKind::Architecture(it) = &self.decl(architecture).kind {
            configured.add_specifications(&it.items, &it.statements);
        }
        configuration.into_iter().for_each(|block| configured.add_configuration(block));
        configured
    }

    pub(super) fn architecture_of(&self, entity: DeclId, name: Option<Name>) -> Option<DeclId> {
        let unit = find_architecture(self.db, entity.unit, self.decl(entity).name, name)?;
        Some(self.unit(unit)?.root)
    }

    pub(super) fn architectures_of(&self, entity: DeclId) -> Vec<DeclId> {
        let units = secondary_units(self.db, entity.unit, self.decl(entity).name);
        units.into_iter().filter_map(|(_, unit)| Some(self.unit(unit)?.root)).collect()
    }

    /// The entity of a component's name, for an instance in the unit `from`.
    pub(super) fn default_entity(&self, component: DeclId, from: UnitId) -> Option<DeclId> {
        let clauses = self.unit(from)?.regions.context.decls().into_iter().map(|id| self.decl(id));
        let mut libraries = Vec::from_iter(clauses.map(|decl| decl.name));
        libraries.sort_by_key(|name| *name != "work");
        Some(self.unit(find_entity(self.db, self, from, component, &libraries)?)?.root)
    }

    /// An entity or a configuration, with the architecture that it stands for.
    pub(super) fn bound_to_unit(&self, unit: DeclId, architecture: Option<Name>) -> Bound<'a> {
        match &self.decl(unit).kind {
            DeclKind::Configuration { entity, block } => Bound {
                component: None,
                entity: Some(*entity),
                architecture: Some(block.block),
                configuration: Some(block),
            },
            DeclKind::Entity(_) => Bound {
                entity: Some(unit),
                architecture: self.architecture_of(unit, architecture),
                ..Bound::default()
            },
            _ => Bound::default(),
        }
    }

    /// Nothing if the statement is no instance. One of something that is missing is bound to nothing.
    pub(super) fn bound(
        &self,
        statement: &SyntaxNode,
        configured: &Configured<'a>,
    ) -> Option<Bound<'a>> {
        use amsel_syntax::ast;
        let (name, architecture) = match ast::Instantiation::cast(statement.clone()) {
            Some(instance) => (instance.unit()?.name()?, instance.unit()?.architecture()),
            None => (ast::ProcedureCall::cast(statement.clone())?.name()?, None),
        };
        let unit = self.resolve(&name.syntax().last_token()?).first().map(|&id| self.unalias(id));
        let component = unit.filter(|&id| matches!(self.decl(id).kind, DeclKind::Component(_)));
        let Some(component) = component else {
            let architecture = architecture.and_then(|it| crate::source::Word::simple(&it));
            let bound = unit.map(|unit| self.bound_to_unit(unit, architecture.map(|it| it.name)));
            return (statement.kind() == SyntaxKind::Instantiation)
                .then(|| bound.unwrap_or_default());
        };
        let label = self.owner(statement)?;
        let unit = match configured.bindings.get(&label) {
            Some(binding) => match binding.aspect {
                EntityAspect::Entity { entity, architecture } => {
                    Some((binding.instance.as_ref().map_or(entity, |it| it.generic), architecture))
                }
                EntityAspect::Configuration(configuration) => Some((configuration, None)),
                EntityAspect::Open => None,
            },
            None => self.default_entity(component, label.unit).map(|entity| (entity, None)),
        };
        let mut bound = unit.map(|(unit, name)| self.bound_to_unit(unit, name)).unwrap_or_default();
        if let Some(&block) = configured.blocks.get(&label) {
            (bound.architecture, bound.configuration) = (Some(block.block), Some(block));
        }
        Some(Bound { component: Some(component), ..bound })
    }

    pub(super) fn bound_by_label(&self, label: DeclId) -> Option<Bound<'a>> {
        (self.decl(label).kind == DeclKind::Label).then_some(())?;
        let statement = self.token(label)?.parent_ancestors().nth(2)?;
        self.bound(&statement, &self.configured(self.unit(label.unit)?.root, None))
    }
}
