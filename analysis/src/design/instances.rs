//! Gives each instance of a generic package, subprogram or entity its own copy of the body.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::{Design, Substitutes, gather::Gatherer};
use crate::{
    classify::Classify,
    generics::{Extent, Instance, Original},
    hir::*,
    region::Region,
};

/// Generic constructs that instantiate each other with ever new types would have no end.
const MOST_COPIES: usize = 5000;
/// An entity may instantiate itself with new actuals until a generate statement ends that. Only
/// elaboration can tell where, so copies are made ahead: to this depth, and this many in all.
const DEEPEST_RECURSION: usize = 100;
const MOST_RECURSIVE_COPIES: usize = 600;

#[derive(Default)]
pub(super) struct Copies {
    count: usize,
    /// How many declarations of each unit have been searched for instances.
    searched: FxHashMap<UnitId, usize>,
    architectures: Vec<ArchitectureCopy>,
    /// The position in `architectures` of the one whose instances are being bound.
    holder: Option<usize>,
    recursive_count: usize,
}

struct ArchitectureCopy {
    original: DeclId,
    instance: Instance,
    copy: DeclId,
    /// The position of the copy that holds its first instance.
    holder: Option<usize>,
}

pub(super) enum Refusal {
    Reported,
    TooDeep,
}

impl Copies {
    /// Notes that the instances in this architecture are bound next.
    pub(super) fn enter(&mut self, architecture: DeclId) {
        self.holder = self.architectures.iter().position(|it| it.copy == architecture);
    }

    /// How many copies of an architecture enclose the instances that are being bound.
    fn depth_of(&self, original: DeclId) -> usize {
        let holders = std::iter::successors(self.holder, |&it| self.architectures[it].holder);
        holders.filter(|&it| self.architectures[it].original == original).count()
    }

    pub(super) fn is_copy(&self, architecture: DeclId) -> bool {
        self.architectures.iter().any(|it| it.copy == architecture)
    }
}

impl Substitutes {
    pub(super) fn of(instance: &Instance) -> Substitutes {
        let packages = instance.shifts.iter().rev().skip(1).map(|(_, actual)| actual.first_decl);
        Substitutes {
            types: instance.types.iter().map(|&(_, actual)| actual).collect(),
            decls: instance.subprograms.iter().map(|&(_, actual)| actual).chain(packages).collect(),
        }
    }
}

impl Original for Design {
    fn original_decl(&self, id: DeclId) -> &Decl {
        self.decl(id)
    }

    fn original_type(&self, id: TypeId) -> &Type {
        self.ty(id)
    }

    fn original_region(&self, owner: DeclId) -> Option<&Region> {
        self.unit(owner.unit).regions.owned.get(&owner.index).map(|region| &**region)
    }

    fn original_attributes(&self, unit: UnitId) -> &[AttributeValue] {
        &self.unit(unit).attributes
    }
}

impl Design {
    fn unit_mut(&mut self, id: UnitId) -> &mut Unit {
        Arc::make_mut(&mut self.units[self.positions[&id]])
    }

    fn kind_mut(&mut self, id: DeclId) -> &mut DeclKind {
        &mut self.unit_mut(id.unit).decls[id.index as usize].kind
    }

    /// Gives a generic of an entity the actual that its namesake in a component has.
    fn pass_on(&self, formal: DeclId, component: DeclId, instance: &mut Instance) -> Option<()> {
        let decl = self.decl(formal);
        if decl.object().is_some() {
            return Some(());
        }
        let local =
            self.decl(component).generics().iter().find(|&&it| self.decl(it).name == decl.name)?;
        let actual = self.unalias(*local);
        match (&decl.kind, &self.decl(actual).kind) {
            (DeclKind::Type(formal), DeclKind::Type(actual)) => {
                instance.types.push((*formal, *actual))
            }
            (DeclKind::Subprogram(wanted), DeclKind::Subprogram(given)) => {
                let profile = |it: &Subprogram| {
                    let parameters =
                        it.parameters.iter().filter_map(|&it| Some(self.decl(it).object()?.ty));
                    let types = parameters.map(Some).chain([it.result]);
                    types.map(|ty| Some(self.base(instance.map_type(ty?)))).collect::<Vec<_>>()
                };
                (profile(wanted) == profile(given)).then_some(())?;
                instance.subprograms.push((formal, actual));
            }
            (DeclKind::Package(_), DeclKind::Package(_)) => {
                instance.map_package(self, formal, actual)?
            }
            _ => return None,
        }
        Some(())
    }

    /// Whether a declaration is, or lies in, something that only serves to be copied.
    fn is_template(&self, id: DeclId) -> bool {
        let decl = self.decl(id);
        let is_template = match &decl.kind {
            DeclKind::Package(package) => !package.generics.is_empty(),
            DeclKind::Subprogram(subprogram) => !subprogram.generics.is_empty(),
            DeclKind::PackageBody { completes, .. } => self.is_template(*completes),
            DeclKind::Architecture(architecture) => self.is_template(architecture.entity),
            DeclKind::Entity(_) => {
                self.unit(id.unit).root == id && self.has_non_constant_generics(id)
            }
            DeclKind::Alias(_) => true,
            _ => false,
        };
        is_template || decl.parent.is_some_and(|parent| self.is_template(parent))
    }
}

impl Gatherer<'_> {
    /// Completes the package and subprogram instances that have come to light since the last call.
    pub(super) fn complete_instances(&mut self) {
        for position in 0..self.design.units.len() {
            let unit = self.design.units[position].id;
            let mut next = self.copies.searched.get(&unit).copied().unwrap_or(0);
            while next < self.design.units[position].decls.len() && self.errors.is_empty() {
                self.complete_instance(DeclId { unit, index: next as u32 });
                next += 1;
            }
            self.copies.searched.insert(unit, next);
        }
    }

    fn complete_instance(&mut self, id: DeclId) -> Option<()> {
        let instance = match &self.design.decl(id).kind {
            DeclKind::Package(package) => package.instance.as_deref()?,
            DeclKind::Subprogram(subprogram) => subprogram.instance.as_deref()?,
            _ => return None,
        };
        let body =
            self.design.completion(instance.generic).filter(|_| !self.design.is_template(id))?;
        let mut instance = instance.clone();
        if self.design.decl(id).subprogram().is_none() {
            // The declarations of a package body join those of the instance itself.
            instance.subprograms.push((body, id));
        }
        let copy = self.append(&mut instance, body, id)?;
        match self.design.kind_mut(copy) {
            DeclKind::Subprogram(subprogram) => subprogram.generics.clear(),
            kind => {
                let DeclKind::PackageBody { items, .. } =
                    std::mem::replace(kind, DeclKind::Alias(id))
                else {
                    return None;
                };
                self.design.completions.remove(&id);
                if let DeclKind::Package(package) = self.design.kind_mut(id) {
                    package.items.extend(items);
                }
            }
        }
        Some(())
    }

    /// Appends a copy of `body` to the unit of `user`.
    fn append(&mut self, instance: &mut Instance, body: DeclId, user: DeclId) -> Option<DeclId> {
        self.copies.count += 1;
        if self.copies.count > MOST_COPIES {
            let message = format!(
                "the design has more than {MOST_COPIES} instances with generic types or subprograms"
            );
            self.error("limit-exceeded", self.design.decl(user).loc, message);
            return None;
        }
        let (from, unit) =
            (self.design.original_region(body)?.extent?, self.design.unit(user.unit));
        let first = unit.decls.len();
        let to = from.moved_to(user.unit, first, unit.types.len());
        let copy = instance.copy(&self.design, from, to);
        let needed = self.design.unit(body.unit).dependencies.clone();
        let unit = self.design.unit_mut(user.unit);
        unit.decls.extend(copy.decls);
        unit.types.extend(copy.types);
        unit.regions.owned.extend(copy.regions);
        unit.attributes.extend(copy.attributes);
        unit.dependencies.extend(needed.into_iter().filter(|&other| other != user.unit));
        unit.dependencies.sort();
        unit.dependencies.dedup();
        self.note_completions(self.design.positions[&user.unit], first);
        Some(to.first_decl)
    }

    /// Specialises an entity with the actuals of the component that it is bound to by default.
    pub(super) fn entity_copy(
        &mut self,
        entity: DeclId,
        component: DeclId,
        loc: Loc,
    ) -> Option<Instance> {
        let mut instance = Instance::of(entity);
        for &formal in self.design.decl(entity).generics() {
            if self.design.pass_on(formal, component, &mut instance).is_none() {
                let design = &self.design;
                let message = format!(
                    "{} has no generic like `{}` of {}",
                    design.describe(component),
                    design.decl(formal).spelling,
                    design.describe(entity)
                );
                self.error("binding", loc, message);
                return None;
            }
        }
        self.append(&mut instance, entity, component)?;
        Some(instance)
    }

    /// The copy of an architecture for an instance of its entity, with the map into it. Instances
    /// with the same actuals share one, so that recursion ends; `maps` is moved to its entity.
    pub(super) fn architecture_copy(
        &mut self,
        architecture: DeclId,
        instance: &Instance,
        maps: &mut Maps,
    ) -> Result<(Instance, DeclId), Refusal> {
        let (own, packages) = instance.shifts.split_last().ok_or(Refusal::Reported)?;
        let is_alike = |other: &Instance| {
            other.types == instance.types
                && other.subprograms == instance.subprograms
                && other.shifts.starts_with(packages)
        };
        let earlier = self
            .copies
            .architectures
            .iter()
            .find(|it| it.original == architecture && is_alike(&it.instance));
        if let Some(ArchitectureCopy { instance: earlier, copy, .. }) = earlier {
            let shared: Extent = earlier.shifts[packages.len()].1;
            *maps = Instance { shifts: vec![(own.1, shared)], ..Instance::of(instance.generic) }
                .apply(maps);
            return Ok((earlier.clone(), *copy));
        }
        if let depth @ 1.. = self.copies.depth_of(architecture) {
            if depth >= DEEPEST_RECURSION || self.copies.recursive_count >= MOST_RECURSIVE_COPIES {
                return Err(Refusal::TooDeep);
            }
            self.copies.recursive_count += 1;
        }
        let mut instance = instance.clone();
        let copy =
            self.append(&mut instance, architecture, own.1.first_decl).ok_or(Refusal::Reported)?;
        self.copies.architectures.push(ArchitectureCopy {
            original: architecture,
            instance: instance.clone(),
            copy,
            holder: self.copies.holder,
        });
        Ok((instance, copy))
    }
}
