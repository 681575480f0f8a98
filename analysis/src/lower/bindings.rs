//! Instantiations, entity aspects and binding indications.

use super::{associations::Interfaces, *};
use crate::{
    default_binding::{self, List},
    generics::Instance,
    items::UnitKind,
    library::secondary_units,
};

type MapNodes = (Option<ast::GenericMap>, Option<ast::PortMap>);

impl<'a> Analyser<'a> {
    pub(super) fn instantiation(&mut self, node: &ast::Instantiation) -> Option<ConcurrentKind> {
        let (aspect, nodes) = (node.unit()?, (node.generic_map(), node.port_map()));
        let at = aspect.name().map_or(aspect.span(), |name| name.span());
        if aspect.kind() == ast::EntityAspectKind::Component {
            let component = self.component_named(aspect.name());
            let component = component.or_else(|| self.skip_maps(&nodes))?;
            return self.component_instance(component, nodes, at);
        }
        let mut aspect = self.entity_aspect(&aspect, &nodes).or_else(|| self.skip_maps(&nodes))?;
        let (entity, instance) = self.specialise_aspect(&mut aspect, &nodes, at)?;
        let maps = self.maps(entity, nodes, at)?;
        Some(ConcurrentKind::Instantiation(Box::new(Instantiation {
            unit: Instantiated::Direct(aspect),
            maps,
            instance,
        })))
    }

    pub(super) fn component_named(&mut self, name: Option<ast::Name>) -> Option<DeclId> {
        self.declaration_named(name, "a component", |kind| matches!(kind, DeclKind::Component(_)))
    }

    /// The unit is missing, but the names in the actuals can still be checked.
    fn skip_maps<T>(&mut self, (generics, ports): &MapNodes) -> Option<T> {
        self.arguments(generics.as_ref().and_then(|map| map.list()));
        self.port_arguments(ports.clone());
        None
    }

    pub(super) fn component_instance(
        &mut self,
        component: DeclId,
        nodes: MapNodes,
        at: TextRange,
    ) -> Option<ConcurrentKind> {
        let (component, instance) = self.specialise(component, nodes.0.as_ref(), at)?;
        let unit = Instantiated::Component { component, libraries: self.visible_libraries() };
        let maps = self.maps(component, nodes, at)?;
        Some(ConcurrentKind::Instantiation(Box::new(Instantiation { unit, maps, instance })))
    }

    fn maps(&mut self, unit: DeclId, (generics, ports): MapNodes, at: TextRange) -> Option<Maps> {
        let interface = self.decl(unit).interface()?;
        Some(Maps {
            generics: self.generic_map(
                Interfaces::complete(unit, &interface.generics),
                generics,
                at,
            ),
            ports: self.port_map(Interfaces::complete(unit, &interface.ports), ports, at),
        })
    }

    pub(super) fn port_map(
        &mut self,
        formals: Interfaces<'_>,
        map: Option<ast::PortMap>,
        at: TextRange,
    ) -> Vec<Association> {
        let at = map.as_ref().map_or(at, |map| source::head(map.syntax()));
        let arguments = self.port_arguments(map);
        let associations = self.associate(formals, arguments, at);
        self.note_port_sources(formals.formals, &associations);
        associations
    }

    fn entity_aspect(
        &mut self,
        node: &ast::EntityAspect,
        (generics, ports): &MapNodes,
    ) -> Option<EntityAspect> {
        let architecture = node.architecture().and_then(|name| Word::simple(&name));
        match node.kind() {
            ast::EntityAspectKind::Open => Some(EntityAspect::Open),
            ast::EntityAspectKind::Configuration => {
                let is_configuration =
                    |kind: &DeclKind| matches!(kind, DeclKind::Configuration { .. });
                let configuration = self.wanting(Wanted::kind(UnitKind::Configuration), |this| {
                    this.declaration_named(node.name(), "a configuration", is_configuration)
                });
                configuration.map(EntityAspect::Configuration)
            }
            _ => {
                let lists = [
                    generics.as_ref().and_then(|it| it.list()),
                    ports.as_ref().and_then(|it| it.list()),
                ];
                let formals = lists.into_iter().flat_map(source::associations).map(|it| {
                    match it.formal()?.name()? {
                        ast::Name::SimpleName(name) => Some(Word::simple(&name)?.name),
                        _ => None,
                    }
                });
                let formals: Vec<_> = formals.collect();
                let name = architecture.map(|word| word.name);
                let wanted = Wanted {
                    kind: Some(UnitKind::Entity),
                    architecture: name,
                    is_complete: ports.is_some() && formals.iter().all(Option::is_some),
                    formals: formals.into_iter().flatten().collect(),
                };
                let entity = self.wanting(wanted, |this| this.entity_named(node.name()));
                if let Some((entity, word)) = entity.zip(architecture) {
                    self.architecture_unit(entity, word);
                }
                entity.map(|entity| EntityAspect::Entity { entity, architecture: name })
            }
        }
    }

    pub(super) fn entity_named(&mut self, name: Option<ast::Name>) -> Option<DeclId> {
        let is_entity = |kind: &DeclKind| matches!(kind, DeclKind::Entity(_));
        self.declaration_named(name, "an entity", is_entity)
    }

    pub(super) fn architecture_unit(&mut self, entity: DeclId, word: Word) -> Option<UnitId> {
        let all = secondary_units(self.db, entity.unit, self.decl(entity).name);
        let found = all.iter().rfind(|(name, _)| *name == word.name).map(|(_, unit)| *unit);
        if found.is_none() {
            let message = format!("{} has no architecture `{word}`", self.describe(entity));
            let loc = self.decl(entity).loc;
            self.unresolved(word, message, all.into_iter().map(|(name, _)| name))
                .related(loc, "the entity is declared here");
        }
        found
    }

    fn specialise_aspect(
        &mut self,
        aspect: &mut EntityAspect,
        nodes: &MapNodes,
        at: TextRange,
    ) -> Option<(DeclId, Option<Box<Instance>>)> {
        let (copy, instance) = self.specialise(self.entity_of(aspect)?, nodes.0.as_ref(), at)?;
        if let EntityAspect::Entity { entity, .. } = aspect {
            *entity = copy;
        }
        Some((copy, instance))
    }

    pub(super) fn default_aspect(
        &mut self,
        component: DeclId,
        libraries: &[Name],
    ) -> Option<EntityAspect> {
        let unit = default_binding::find_entity(self.db, &*self, self.id, component, libraries)?;
        let entity = self.unit(unit)?.root;
        Some(EntityAspect::Entity { entity, architecture: None })
    }

    /// The binding of a converter, with both maps, and the entity that they are for. Any of its
    /// ports may be left open here.
    pub(super) fn converter_binding(
        &mut self,
        node: &ast::BindingIndication,
    ) -> Option<(DeclId, BindingIndication)> {
        let (at, nodes) = (node.span(), (node.generic_map(), node.port_map()));
        let written = node.entity_aspect().filter(|it| it.kind() != ast::EntityAspectKind::Open);
        let Some(written) = written else {
            self.error(
                "binding",
                at,
                "a converter must be named with `use entity` or `use configuration`",
            );
            return None;
        };
        let mut aspect = self.entity_aspect(&written, &nodes)?;
        let (entity, instance) = self.specialise_aspect(&mut aspect, &nodes, at)?;
        let Interface { generics, ports } = self.decl(entity).interface()?;
        let generic_map =
            Some(self.generic_map(Interfaces::complete(entity, generics), nodes.0, at));
        let arguments = self.port_arguments(nodes.1);
        let port_map = Some(self.associate(
            Interfaces::complete(entity, ports).incremental(true),
            arguments,
            at,
        ));
        let loc = self.loc(written.span());
        Some((
            entity,
            BindingIndication {
                loc,
                aspect,
                is_incremental: false,
                generic_map,
                port_map,
                instance,
            },
        ))
    }

    /// `primary` is the binding that a configuration specification gave the same instances.
    pub(super) fn binding_indication(
        &mut self,
        node: &ast::BindingIndication,
        component: DeclId,
        primary: Option<&BindingIndication>,
    ) -> Option<BindingIndication> {
        let (at, nodes) = (node.span(), (node.generic_map(), node.port_map()));
        let written = node.entity_aspect();
        let mut aspect = match (&written, primary) {
            (Some(written), _) => self.entity_aspect(written, &nodes)?,
            (None, Some(primary)) => primary.aspect.clone(),
            (None, None) => {
                self.default_aspect(component, &self.visible_libraries()).or_else(|| {
                    let message = format!(
                        "there is no entity `{}` to bind by default",
                        self.decl(component).spelling
                    );
                    self.error("binding", at, message).help("name one with `use entity`");
                    None
                })?
            }
        };
        if let Some(primary) = primary
            && written.is_some()
            && primary.aspect != EntityAspect::Open
            && (self.is_1993() || self.entity_of(&primary.aspect) != self.entity_of(&aspect))
        {
            self.error(
                "binding",
                at,
                "these instances are bound already, so this can only add to their maps",
            )
            .related(primary.loc, "they are bound here");
        }
        let is_incremental = primary.is_some_and(|primary| primary.aspect != EntityAspect::Open);
        let is_specification =
            node.syntax().parent().and_then(ast::ConfigurationSpecification::cast).is_some();
        let loc = self.loc(at);
        if aspect == EntityAspect::Open {
            if nodes.0.is_some() || nodes.1.is_some() {
                self.error("binding", at, "`open` takes no generic map and no port map");
            }
            return Some(BindingIndication {
                loc,
                aspect,
                is_incremental,
                generic_map: None,
                port_map: None,
                instance: None,
            });
        }
        // The actuals may be the component's own generics and ports.
        self.reopen_scope(None, component);
        let bound =
            match primary.filter(|_| is_incremental).and_then(|primary| primary.instance.clone()) {
                Some(instance) => Some((instance.map_decl(instance.generic), Some(instance))),
                None => self.specialise_aspect(&mut aspect, &nodes, at),
            };
        let binding = bound.and_then(|(entity, instance)| {
            let interface = self.decl(entity).interface()?;
            // A configuration declaration may yet add to the generic map of a specification.
            let is_open_ended =
                |list| is_incremental || (list == List::Generics && is_specification);
            let formals = |list, formals| {
                Interfaces::complete(entity, formals).incremental(is_open_ended(list))
            };
            let generic_map = nodes.0.map(|map| {
                self.generic_map(formals(List::Generics, &interface.generics), Some(map), at)
            });
            let port_map = nodes.1.map(|map| {
                let arguments = self.port_arguments(Some(map.clone()));
                self.associate(
                    formals(List::Ports, &interface.ports),
                    arguments,
                    source::head(map.syntax()),
                )
            });
            for (list, map) in [(List::Generics, &generic_map), (List::Ports, &port_map)] {
                if map.is_none() && !is_incremental {
                    let faults = match default_binding::map(&*self, component, entity, list, loc) {
                        Ok(_) if is_open_ended(list) => Vec::new(),
                        Ok(map) => Vec::from_iter(default_binding::unassociated(
                            &*self, entity, list, &map,
                        )),
                        Err(faults) => faults,
                    };
                    faults
                        .into_iter()
                        .for_each(|fault| _ = self.error_about("binding", at, entity, fault));
                }
            }
            Some(BindingIndication { loc, aspect, is_incremental, generic_map, port_map, instance })
        });
        self.close_scope();
        binding
    }
}
