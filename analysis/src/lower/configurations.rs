//! Configuration specifications and configuration declarations.

use super::{calls::Given, *};
use crate::{items::UnitKind, library::find_primary};

/// A configuration specification whose instances are not known yet.
pub(super) struct Specification {
    list: ast::NameList,
    component: DeclId,
    binding: Option<BindingIndication>,
}

/// The declarations and statements that a block configuration is about.
#[derive(Clone, Copy)]
struct Configured<'a> {
    label: DeclId,
    items: &'a [Item],
    statements: &'a [Concurrent],
}

/// The statements of one region, while its instances are being configured.
struct Labelled<'s> {
    statements: &'s [Concurrent],
    by_name: FxHashMap<Name, &'s Concurrent>,
    /// The labels that have been configured.
    taken: FxHashSet<DeclId>,
}

/// The component that a statement instantiates, as it was declared.
fn component_of(statement: &Concurrent) -> Option<(DeclId, &[Name])> {
    let ConcurrentKind::Instantiation(instantiation) = &statement.kind else { return None };
    let Instantiated::Component { component, libraries } = &instantiation.unit else { return None };
    Some((
        instantiation.instance.as_ref().map_or(*component, |instance| instance.generic),
        libraries,
    ))
}

impl<'a> Analyser<'a> {
    pub(super) fn configuration_specification(&mut self, node: &ast::ConfigurationSpecification) {
        if let Some((component, list)) =
            self.component_named(node.component()).zip(node.instances())
        {
            let binding =
                node.binding().and_then(|it| self.binding_indication(&it, component, None));
            self.specifications.push(Specification { list, component, binding });
        }
    }

    pub(super) fn apply_specifications(
        &mut self,
        specifications: Vec<Specification>,
        statements: &[Concurrent],
    ) -> Vec<Item> {
        let mut labelled = self.labelled(if specifications.is_empty() { &[] } else { statements });
        let items =
            specifications.into_iter().filter_map(|Specification { list, component, binding }| {
                self.check_not_after_all(
                    list.is_all() || list.is_others(),
                    (component, "for"),
                    list.span(),
                );
                let instances = self.instances(&list, component, &mut labelled);
                Some(Item::Configuration { instances, binding: Box::new(binding?) })
            });
        items.collect()
    }

    fn labelled<'s>(&self, statements: &'s [Concurrent]) -> Labelled<'s> {
        let by_name = statements.iter().rev().map(|it| (self.decl(it.label).name, it)).collect();
        Labelled { statements, by_name, taken: FxHashSet::default() }
    }

    /// The labels that a list names, none of which may have been configured before.
    fn instances(
        &mut self,
        list: &ast::NameList,
        component: DeclId,
        Labelled { statements, by_name, taken }: &mut Labelled<'_>,
    ) -> Vec<DeclId> {
        let is_of_component =
            |statement: &Concurrent| component_of(statement).is_some_and(|(it, _)| it == component);
        let mut labels = Vec::new();
        if list.is_all() || list.is_others() {
            let all = statements
                .iter()
                .filter(|it| is_of_component(it))
                .map(|it| (it.label, list.span()));
            labels.extend(all.filter(|(label, _)| list.is_all() || !taken.contains(label)));
        }
        for word in list.names().filter_map(|name| Word::last(&name)) {
            let message = match by_name.get(&word.name) {
                Some(statement) if is_of_component(statement) => {
                    self.refer(word.range, statement.label);
                    labels.push((statement.label, word.range));
                    continue;
                }
                Some(_) => format!("`{word}` is not an instance of {}", self.describe(component)),
                // A label with no statement belongs to one that is in error.
                None if self
                    .scope()
                    .get(word.name)
                    .any(|it| self.decl(it).kind == DeclKind::Label) =>
                {
                    continue;
                }
                None => {
                    format!("there is no instance `{word}` among the statements of this region")
                }
            };
            self.error("binding", word.range, message);
        }
        for &(label, at) in &labels {
            if !taken.insert(label) {
                self.error(
                    "binding",
                    at,
                    format!("`{}` is configured more than once", self.decl(label).spelling),
                );
            }
        }
        labels.into_iter().map(|(label, _)| label).collect()
    }

    pub(super) fn configuration(
        &mut self,
        node: &ast::ConfigurationDeclaration,
        word: Word,
    ) -> DeclId {
        let id = self.declare(word, DeclKind::Error);
        let architecture =
            node.block().and_then(|it| Word::last(&it.block()?)).map(|word| word.name);
        let wanted = Wanted { architecture, ..Wanted::kind(UnitKind::Entity) };
        let entity = self.wanting(wanted, |this| this.configured_entity(node.entity()));
        let Some(entity) = entity else { return id };
        let kind = |block| DeclKind::Configuration { entity, block: Box::new(block) };
        self.complete(
            id,
            kind(BlockConfiguration {
                block: id,
                iterations: None,
                blocks: Vec::new(),
                components: Vec::new(),
            }),
        );
        self.open_scope(Some(id));
        self.declarations(node.declarations());
        let block =
            node.block().and_then(|block| self.architecture_configuration(&block, entity, None));
        self.close_scope();
        self.complete(id, block.map_or(DeclKind::Error, kind));
        id
    }

    /// The entity is in the configuration's own library, and needs no use clause.
    fn configured_entity(&mut self, name: Option<ast::Name>) -> Option<DeclId> {
        let ast::Name::SimpleName(simple) = name.as_ref()? else { return self.entity_named(name) };
        let (word, work) = (Word::simple(simple)?, Name::new("work"));
        let entity = self.named_unit(work, word)?;
        self.refer(word.range, entity);
        if !matches!(self.decl(entity).kind, DeclKind::Entity(_)) {
            let is_itself =
                find_primary(self.db, self.id, work, word.name, &self.wanted) == Some(self.id);
            let found =
                if is_itself { "this configuration".to_owned() } else { self.describe(entity) };
            self.error("wrong-class", word.range, format!("expected an entity, found {found}"));
            return None;
        }
        Some(entity)
    }

    /// `bound` is the architecture that the binding names, if it names one.
    fn architecture_configuration(
        &mut self,
        node: &ast::BlockConfiguration,
        entity: DeclId,
        bound: Option<Name>,
    ) -> Option<BlockConfiguration> {
        let name = node.block()?;
        let ast::Name::SimpleName(simple) = &name else {
            self.error("binding", name.span(), "expected the name of an architecture");
            return None;
        };
        let word = Word::simple(simple)?;
        if let Some(bound) = bound.filter(|&bound| bound != word.name) {
            self.error(
                "binding",
                word.range,
                format!("the binding names architecture `{bound}`, not `{word}`"),
            );
            return None;
        }
        let unit = self.architecture_unit(entity, word)?;
        let unit = self.unit(unit)?;
        let DeclKind::Architecture(architecture) = &self.decl(unit.root).kind else { return None };
        self.refer(word.range, unit.root);
        let depth = self.scopes.len();
        self.open_scope(None);
        self.merge_context(&unit.regions.context);
        self.enter(self.decl(entity).name, entity);
        self.reopen_scope(None, entity);
        let configured = Configured {
            label: unit.root,
            items: &architecture.items,
            statements: &architecture.statements,
        };
        let block = self.block_configuration(node, configured, None);
        while self.scopes.len() > depth {
            self.close_scope();
        }
        Some(block)
    }

    fn block_configuration(
        &mut self,
        node: &ast::BlockConfiguration,
        configured: Configured<'a>,
        iterations: Option<Iterations>,
    ) -> BlockConfiguration {
        self.reopen_scope(None, configured.label);
        node.use_clauses().for_each(|clause| self.use_clause(&clause));
        let mut block = BlockConfiguration {
            block: configured.label,
            iterations,
            blocks: Vec::new(),
            components: Vec::new(),
        };
        let mut labelled = self.labelled(configured.statements);
        for item in node.items() {
            match item {
                ast::ConfigurationItem::BlockConfiguration(inner) => {
                    let Some(configuration) = self.inner_configuration(&inner, configured) else {
                        continue;
                    };
                    let repeats = |earlier: &BlockConfiguration| {
                        earlier.block == configuration.block
                            && self
                                .iterations_overlap(&earlier.iterations, &configuration.iterations)
                    };
                    if block.blocks.iter().any(repeats) {
                        self.error(
                            "binding",
                            source::head(inner.syntax()),
                            "this block is configured more than once",
                        );
                    }
                    block.blocks.push(configuration);
                }
                ast::ConfigurationItem::ComponentConfiguration(component) => {
                    block.components.extend(self.component_configuration(
                        &component,
                        configured,
                        &mut labelled,
                    ));
                }
            }
        }
        self.close_scope();
        block
    }

    fn iterations_overlap(&self, a: &Option<Iterations>, b: &Option<Iterations>) -> bool {
        let (Some(a), Some(b)) = (a, b) else { return true };
        let span = |iterations: &Iterations| match iterations {
            Iterations::One(value) => self.fold(value).map(|value| (value, value)),
            Iterations::Range(range) => {
                range.folded.filter(|it| !it.is_null()).map(|it| (it.low(), it.high()))
            }
        };
        span(a).zip(span(b)).is_some_and(|(a, b)| a.0 <= b.1 && b.0 <= a.1)
    }

    /// The configuration of a block or a generate statement directly inside `outer`.
    fn inner_configuration(
        &mut self,
        node: &ast::BlockConfiguration,
        outer: Configured<'a>,
    ) -> Option<BlockConfiguration> {
        let name = node.block()?;
        let word = Word::first(&name)?;
        let statement = outer.statements.iter().find(|it| self.decl(it.label).name == word.name);
        let Some(statement) = statement.filter(|it| !it.bodies().is_empty()) else {
            let message = format!(
                "there is no block or generate statement `{word}` in {}",
                self.describe(outer.label)
            );
            self.error("binding", word.range, message);
            return None;
        };
        self.refer(word.range, statement.label);
        let index = match &name {
            ast::Name::CallName(call) => source::associations(call.arguments()).next(),
            _ => None,
        };
        let (mut body, mut iterations) = (statement.bodies()[0], None);
        match (&statement.kind, index) {
            (_, None) => {}
            (ConcurrentKind::ForGenerate { range, .. }, Some(index)) => {
                let argument = self.argument(&index);
                iterations = Some(match argument.actual {
                    Given::Value(operand) => {
                        let value = self.value(operand, self.base(range.ty));
                        self.require_static(
                            &value,
                            Staticness::Global,
                            "the index of a generate statement",
                        );
                        Iterations::One(value)
                    }
                    _ => {
                        let range = self.given_range(argument, Some(range.ty))?;
                        self.require_staticness(
                            range.staticness,
                            range.loc,
                            Staticness::Global,
                            "the iterations to configure",
                        );
                        Iterations::Range(range)
                    }
                });
            }
            (_, Some(index)) => {
                let alternative = Word::of(&index.syntax().first_token()?);
                let found = statement.bodies().into_iter().find(|it| {
                    it.label != statement.label && self.decl(it.label).name == alternative.name
                });
                let Some(found) = found else {
                    self.error(
                        "binding",
                        index.span(),
                        format!("`{word}` has no such iteration or alternative"),
                    );
                    return None;
                };
                body = found;
            }
        }
        let configured =
            Configured { label: body.label, items: &body.items, statements: &body.statements };
        Some(self.block_configuration(node, configured, iterations))
    }

    fn component_configuration(
        &mut self,
        node: &ast::ComponentConfiguration,
        outer: Configured<'a>,
        labelled: &mut Labelled<'a>,
    ) -> Option<ComponentConfiguration> {
        let component = self.component_named(node.component())?;
        let instances = self.instances(&node.instances()?, component, labelled);
        let primary = outer.items.iter().find_map(|item| match item {
            Item::Configuration { instances: bound, binding }
                if instances.iter().any(|it| bound.contains(it)) =>
            {
                Some(&**binding)
            }
            _ => None,
        });
        let binding = match node.binding() {
            Some(binding) => Some(self.binding_indication(&binding, component, primary)?),
            None => None,
        };
        let Some(inner) = node.block() else {
            return Some(ComponentConfiguration { instances, binding, block: None });
        };
        let aspect = match binding.as_ref().or(primary) {
            Some(BindingIndication {
                instance: Some(instance),
                aspect: EntityAspect::Entity { architecture, .. },
                ..
            }) => {
                Some(EntityAspect::Entity { entity: instance.generic, architecture: *architecture })
            }
            Some(binding) => Some(binding.aspect.clone()),
            None => {
                let statement = outer.statements.iter().find(|it| instances.contains(&it.label));
                let libraries =
                    statement.and_then(component_of).map_or(&[][..], |(_, libraries)| libraries);
                self.default_aspect(component, &[libraries, &self.visible_libraries()].concat())
            }
        };
        let Some(EntityAspect::Entity { entity, architecture }) = aspect else {
            let message = "a block configuration here needs instances that are bound to an entity";
            self.error("binding", source::head(inner.syntax()), message);
            return None;
        };
        let block = Some(self.architecture_configuration(&inner, entity, architecture)?);
        Some(ComponentConfiguration { instances, binding, block })
    }
}
