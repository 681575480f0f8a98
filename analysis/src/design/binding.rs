//! Settles what each instantiation stands for, under each configuration that reaches it.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::{
    Binding, ConfigurationId, ConfiguredBlock, Substitutes, gather::Gatherer, instances::Refusal,
};
use crate::{
    classify::Classify,
    default_binding::{self, List},
    generics::Instance,
    hir::*,
    library::find_architecture,
};

#[derive(Default)]
pub(super) struct Configurations {
    blocks: Vec<Rc<BlockConfiguration>>,
    /// By configuration declaration and the architecture, perhaps a copy, that it is applied to.
    declared: FxHashMap<(DeclId, DeclId), ConfigurationId>,
}

/// An architecture whose instances are still to be bound.
pub(super) type Pending = (DeclId, Option<ConfigurationId>);

/// What is known of a binding before its architecture is found.
struct Choice<'a> {
    aspect: EntityAspect,
    instance: Option<Instance>,
    maps: Maps,
    component: Option<DeclId>,
    block: Option<&'a BlockConfiguration>,
}

impl Gatherer<'_> {
    fn intern(&mut self, block: BlockConfiguration) -> ConfigurationId {
        self.configurations.blocks.push(Rc::new(block));
        ConfigurationId(self.configurations.blocks.len() as u32 - 1)
    }

    pub(super) fn configuration_of(&mut self, declaration: DeclId) -> ConfigurationId {
        self.configuration_for(declaration, None)
    }

    fn configuration_for(
        &mut self,
        declaration: DeclId,
        copy: Option<&Instance>,
    ) -> ConfigurationId {
        let DeclKind::Configuration { block, .. } = &self.design.decl(declaration).kind else {
            unreachable!("analysis lets an aspect name only a configuration");
        };
        let key = (declaration, copy.map_or(block.block, |copy| copy.map_decl(block.block)));
        if let Some(&known) = self.configurations.declared.get(&key) {
            return known;
        }
        let id = self.intern(copy.map_or_else(|| (**block).clone(), |copy| copy.apply(block)));
        self.configurations.declared.insert(key, id);
        id
    }

    pub(super) fn bind_hierarchy(
        &mut self,
        architecture: DeclId,
        configuration: Option<ConfigurationId>,
    ) {
        let mut pending = vec![(architecture, configuration)];
        let mut done = FxHashSet::default();
        self.bind_pending(&mut pending, &mut done);
        if self.errors.is_empty() && self.has_wires() {
            self.check_listed_ports();
            let mut converters = self.default_converters();
            self.bind_pending(&mut converters, &mut done);
        }
        self.complete_instances();
    }

    fn bind_pending(&mut self, pending: &mut Vec<Pending>, done: &mut FxHashSet<Pending>) {
        while let Some(next @ (architecture, configuration)) = pending.pop() {
            // Holding on to the unit instead would have all of it cloned for each copy added to it.
            if done.insert(next)
                && let DeclKind::Architecture(body) = self.design.decl(architecture).kind.clone()
            {
                self.copies.enter(architecture);
                self.bind_region(&body.items, &body.statements, configuration, pending);
                if let DeclKind::Entity(entity) = &self.design.decl(body.entity).kind {
                    self.bind_converters(&entity.items.clone(), pending);
                }
            }
        }
    }

    fn bind_converters(&mut self, items: &[Item], pending: &mut Vec<Pending>) {
        for item in items {
            let Item::WireConfiguration(configuration) = item else { continue };
            for ConversionSpecification { label, binding, .. } in &configuration.conversions {
                let [generics, ports] = [&binding.generic_map, &binding.port_map]
                    .map(|it| it.clone().unwrap_or_default());
                let choice = Choice {
                    aspect: binding.aspect.clone(),
                    instance: binding.instance.as_deref().cloned(),
                    maps: Maps { generics, ports },
                    component: None,
                    block: None,
                };
                self.settle(choice, (None, *label), binding.loc, pending);
            }
        }
    }

    fn settle(
        &mut self,
        choice: Choice<'_>,
        key: (Option<ConfigurationId>, DeclId),
        loc: Loc,
        pending: &mut Vec<Pending>,
    ) {
        if let Some(binding) = self.bind(choice, key, loc) {
            // Copies take turns, so that all branches of a recursion are followed equally far.
            let turn = if self.copies.is_copy(binding.architecture) { 0 } else { pending.len() };
            pending.insert(turn, (binding.architecture, binding.configuration));
            self.design.bindings.insert(key, binding);
        }
    }

    fn bind_region(
        &mut self,
        items: &[Item],
        statements: &[Concurrent],
        within: Option<ConfigurationId>,
        pending: &mut Vec<Pending>,
    ) {
        let configuration = within.map(|id| self.configurations.blocks[id.0 as usize].clone());
        self.bind_converters(items, pending);
        let mut specified = FxHashMap::default();
        for item in items {
            if let Item::Configuration { instances, binding } = item {
                specified.extend(instances.iter().map(|&label| (label, &**binding)));
            }
        }
        let components = configuration.iter().flat_map(|it| &it.components);
        let configured: FxHashMap<_, _> =
            components.flat_map(|it| it.instances.iter().map(move |&label| (label, it))).collect();
        for statement in statements {
            for body in statement.bodies() {
                self.bind_body(body, within, pending);
            }
            let ConcurrentKind::Instantiation(instantiation) = &statement.kind else { continue };
            let (label, loc) = (statement.label, self.design.decl(statement.label).loc);
            let choice = match &instantiation.unit {
                Instantiated::Direct(aspect) => Some(Choice {
                    aspect: aspect.clone(),
                    instance: instantiation.instance.as_deref().cloned(),
                    maps: instantiation.maps.clone(),
                    component: None,
                    block: None,
                }),
                Instantiated::Component { component, libraries } => {
                    let indications =
                        (specified.get(&label).copied(), configured.get(&label).copied());
                    let last = indications.1.and_then(|it| it.binding.as_ref()).or(indications.0);
                    if last.is_some_and(|binding| binding.aspect == EntityAspect::Open) {
                        self.design.left_open.insert((within, label));
                    }
                    self.component_choice(
                        (*component, instantiation.instance.as_deref()),
                        libraries,
                        indications,
                        loc,
                    )
                }
            };
            if let Some(choice) = choice {
                self.settle(choice, (within, label), loc, pending);
            }
        }
    }

    fn bind_body(
        &mut self,
        body: &Body,
        within: Option<ConfigurationId>,
        pending: &mut Vec<Pending>,
    ) {
        let mut is_covered = false;
        if let Some(within) = within {
            let outer = self.configurations.blocks[within.0 as usize].clone();
            for block in outer.blocks.iter().filter(|block| block.block == body.label) {
                let configuration = self.intern(block.clone());
                let entry = ConfiguredBlock { iterations: block.iterations.clone(), configuration };
                self.design.blocks.entry((within, body.label)).or_default().push(entry);
                self.bind_region(&body.items, &body.statements, Some(configuration), pending);
                is_covered |= block.iterations.is_none();
            }
        }
        if !is_covered {
            self.bind_region(&body.items, &body.statements, None, pending);
        }
    }

    /// `copy` is how the component was specialised for this instance, if it was.
    fn component_choice<'a>(
        &mut self,
        (component, copy): (DeclId, Option<&Instance>),
        libraries: &[Name],
        (specified, configured): (
            Option<&'a BindingIndication>,
            Option<&'a ComponentConfiguration>,
        ),
        loc: Loc,
    ) -> Option<Choice<'a>> {
        let block = configured.and_then(|it| it.block.as_ref());
        let (primary, increment) = match configured.and_then(|it| it.binding.as_ref()) {
            Some(binding) if binding.is_incremental => (specified, Some(binding)),
            Some(binding) => (Some(binding), None),
            None => (specified, None),
        };
        let aspect = match (primary, block.map(|block| &self.design.decl(block.block).kind)) {
            (Some(primary), _) => primary.aspect.clone(),
            (None, Some(DeclKind::Architecture(configured))) => {
                EntityAspect::Entity { entity: configured.entity, architecture: None }
            }
            (None, _) => {
                let unit = default_binding::find_entity(
                    self.db,
                    &&self.design,
                    loc.unit,
                    component,
                    libraries,
                )?;
                EntityAspect::Entity { entity: self.need(unit)?, architecture: None }
            }
        };
        let mut instance = primary.and_then(|primary| primary.instance.as_deref()).cloned();
        let mut entity = (&self.design).entity_of(&aspect)?;
        if copy.is_some() && primary.is_some() {
            let message = "a component with generic types, subprograms or packages can only be bound by default";
            self.error("unsupported", loc, message.to_owned());
            return None;
        } else if instance.is_none() && (&self.design).has_non_constant_generics(entity) {
            instance = Some(self.entity_copy(entity, component, loc)?);
        }
        if let Some(instance) = &instance {
            entity = instance.map_decl(instance.generic);
        }
        let [generics, ports] = [List::Generics, List::Ports].map(|list| {
            let written = |binding: Option<&'a BindingIndication>| match list {
                List::Generics => binding?.generic_map.as_ref(),
                List::Ports => binding?.port_map.as_ref(),
            };
            let default = || default_binding::map(&&self.design, component, entity, list, loc);
            let mut map = written(primary).cloned().map_or_else(default, Ok)?;
            for (slot, added) in map.iter_mut().zip(written(increment).into_iter().flatten()) {
                if *added != Association::Open {
                    *slot = added.clone();
                }
            }
            default_binding::unassociated(&&self.design, entity, list, &map)
                .map_or(Ok(map), |fault| Err(vec![fault]))
        });
        let faults = [&generics, &ports].into_iter().filter_map(|map| map.as_ref().err()).flatten();
        faults.for_each(|fault| self.error("binding", loc, fault.clone()));
        let maps = Maps { generics: generics.ok()?, ports: ports.ok()? };
        Some(Choice { aspect, instance, maps, component: Some(component), block })
    }

    fn bind(
        &mut self,
        choice: Choice<'_>,
        key: (Option<ConfigurationId>, DeclId),
        loc: Loc,
    ) -> Option<Binding> {
        let Choice { aspect, instance, mut maps, component, block } = choice;
        let instance = instance.as_ref();
        let original =
            instance.map_or((&self.design).entity_of(&aspect)?, |instance| instance.generic);
        let architecture = match (&aspect, block) {
            (_, Some(block)) => block.block,
            (EntityAspect::Configuration(declaration), _) => {
                match &self.design.decl(*declaration).kind {
                    DeclKind::Configuration { block, .. } => block.block,
                    _ => return None,
                }
            }
            (EntityAspect::Entity { architecture, .. }, _) => {
                let Some(unit) = find_architecture(
                    self.db,
                    original.unit,
                    self.design.decl(original).name,
                    *architecture,
                ) else {
                    self.error(
                        "binding",
                        loc,
                        format!("{} has no architecture", (&self.design).describe(original)),
                    );
                    return None;
                };
                self.need(unit)?
            }
            (EntityAspect::Open, _) => return None,
        };
        let architecture = self.implementation(architecture)?;
        let (copy, entity, architecture) = match instance {
            Some(instance) => {
                let copied = self.architecture_copy(architecture, instance, &mut maps);
                if let Err(Refusal::TooDeep) = copied {
                    self.design.too_deep.insert(key);
                }
                let (copy, architecture) = copied.ok()?;
                let entity = copy.map_decl(original);
                (Some(copy), entity, architecture)
            }
            None => (None, original, architecture),
        };
        let configuration = match (&aspect, block) {
            (_, Some(block)) => {
                Some(self.intern(copy.map_or_else(|| block.clone(), |copy| copy.apply(block))))
            }
            (EntityAspect::Configuration(declaration), _) => {
                Some(self.configuration_for(*declaration, copy.as_ref()))
            }
            _ => None,
        };
        let substitutes = instance.map(Substitutes::of).unwrap_or_default();
        Some(Binding { component, entity, architecture, maps, configuration, substitutes })
    }
}
