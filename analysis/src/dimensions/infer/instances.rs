//! Generic and port maps. Each instance is checked afresh against its entity's signature.

use super::*;
use crate::{
    default_binding::find_entity,
    library::{find_architecture, secondary_units},
};

impl<'db> Checker<'db> {
    /// The generics and then the ports of an entity or a component.
    pub(super) fn formals(&self, owner: DeclId) -> impl Iterator<Item = DeclId> + use<'db> {
        let interface = self.decl(owner).interface().into_iter();
        interface.flat_map(|it| it.generics.iter().chain(&it.ports)).copied()
    }

    pub(super) fn instantiation(&mut self, label: DeclId, instance: &'db Instantiation) {
        let (owner, slots) = match &instance.unit {
            Instantiated::Component { component, libraries } => {
                (*component, self.component_slots(label, *component, libraries))
            }
            Instantiated::Direct(EntityAspect::Entity { entity, architecture }) => {
                let name = self.decl(*entity).name;
                let find = |db| find_architecture(db, entity.unit, name, *architecture);
                let provider = self.is_polymorphic(*entity).then(|| find(self.units.db)).flatten();
                (*entity, provider.and_then(|provider| self.entity_slots(*entity, provider)))
            }
            Instantiated::Direct(EntityAspect::Configuration(configuration)) => {
                let DeclKind::Configuration { entity, block } = &self.decl(*configuration).kind
                else {
                    return;
                };
                (*entity, self.entity_slots(*entity, block.block.unit))
            }
            Instantiated::Direct(EntityAspect::Open) => return,
        };
        let mut slots = slots.into_iter().flatten();
        let actuals = instance.maps.generics.iter().chain(&instance.maps.ports);
        for (formal, actual) in self.formals(owner).zip(actuals) {
            self.associate_alone(owner, formal, actual, slots.next().flatten());
        }
    }

    fn is_polymorphic(&mut self, owner: DeclId) -> bool {
        self.formals(owner).any(|formal| self.is_plain(formal))
    }

    fn entity_slots(&mut self, entity: DeclId, architecture: UnitId) -> Option<Vec<Option<Term>>> {
        let signature = self.imported(architecture, entity)?;
        Some(self.instantiate(signature))
    }

    /// A component has the signature of the entity that it is bound to by name. Where no
    /// architecture is named, a configuration may choose any, so they must all agree.
    fn component_slots(
        &mut self,
        label: DeclId,
        id: DeclId,
        libraries: &[Name],
    ) -> Option<Vec<Option<Term>>> {
        self.is_polymorphic(id).then_some(())?;
        let db = self.units.db;
        let (entity, named) = match self.configured.get(&label) {
            None => {
                let unit = find_entity(db, self, self.units.own.id, id, libraries)?;
                (crate::database::hir(db, unit)?.root, None)
            }
            Some(BindingIndication {
                aspect: EntityAspect::Entity { entity, architecture },
                generic_map: None,
                port_map: None,
                ..
            }) => (*entity, *architecture),
            Some(_) => return None,
        };
        let mut architectures = secondary_units(db, entity.unit, self.decl(entity).name);
        architectures.retain(|(name, _)| named.is_none_or(|named| named == *name));
        let mut signatures = architectures.iter().map(|(_, unit)| self.imported(*unit, entity));
        let signature = signatures.next()??;
        signatures.all(|other| other == Some(signature)).then_some(())?;
        let slots = self.instantiate(signature);
        let names = self.formals(entity).map(|formal| self.decl(formal).name);
        let mut named: FxHashMap<_, _> = names.zip(slots).collect();
        Some(self.formals(id).map(|local| named.remove(&self.decl(local).name)?).collect())
    }

    pub(super) fn block_header(&mut self, label: DeclId, block: &'db Block) {
        if let Some((guard, _)) = block.guard {
            self.declaration(guard);
        }
        let formals = block.interface.generics.iter().chain(&block.interface.ports);
        for (&formal, actual) in formals.zip(block.maps.generics.iter().chain(&block.maps.ports)) {
            let own = self.object(formal).term();
            self.associate_alone(label, formal, actual, own);
        }
    }

    /// Each association of a map is a statement of its own.
    fn associate_alone(
        &mut self,
        owner: DeclId,
        formal: DeclId,
        association: &'db Association,
        inferred: Option<Term>,
    ) {
        if let Some(actual) = association.actuals().next() {
            self.begin(actual.value.loc);
            self.associate(owner, formal, association, inferred);
        }
    }

    /// `inferred` is the dimension of a plain formal in this instance or call.
    pub(super) fn associate(
        &mut self,
        owner: DeclId,
        formal: DeclId,
        association: &'db Association,
        inferred: Option<Term>,
    ) {
        let declared = self.declared_object(formal);
        let wanted = declared.or(inferred);
        for actual in association.actuals() {
            let is_free = actual.conversions.is_some() || self.guard(&actual.value).is_some();
            self.demand_for(
                &actual.value,
                wanted.clone().filter(|_| !is_free).into(),
                Some(formal),
                |this| {
                    let [formal, owner] = [formal, owner].map(|id| this.decl(id).spelling);
                    format!("`{formal}` of `{owner}`")
                },
            );
        }
    }
}
