//! Copies the declarations of a generic package, subprogram or entity for one instance of it.
//!
//! What a construct declares is contiguous in its unit's arenas, so a copy shifts ids by a constant.

use std::{any::Any, hash::BuildHasher, sync::Arc};

use derive_visitor::{Drive, DriveMut, Event, VisitorMut};
use rustc_hash::FxBuildHasher;

use crate::{
    hir::*,
    region::{Import, Region},
};

/// A run of declarations, the first of which owns the rest, and the types made with them.
#[derive(Debug, Clone, Copy, PartialEq, Drive, DriveMut)]
pub(crate) struct Extent {
    #[drive(skip)]
    pub(crate) first_decl: DeclId,
    pub(crate) decl_count: u32,
    #[drive(skip)]
    pub(crate) first_type: TypeId,
    pub(crate) type_count: u32,
}

impl Extent {
    pub(crate) fn decls(self) -> impl Iterator<Item = DeclId> {
        let first = self.first_decl;
        (0..self.decl_count).map(move |offset| DeclId { index: first.index + offset, ..first })
    }

    fn types(self) -> impl Iterator<Item = TypeId> {
        let first = self.first_type;
        (0..self.type_count).map(move |offset| TypeId { index: first.index + offset, ..first })
    }

    pub(crate) fn contains(&self, id: DeclId) -> bool {
        self.decl_offset(id).is_some()
    }

    fn decl_offset(&self, id: DeclId) -> Option<u32> {
        let offset = id.index.checked_sub(self.first_decl.index)?;
        (id.unit == self.first_decl.unit && offset < self.decl_count).then_some(offset)
    }

    fn type_offset(&self, id: TypeId) -> Option<u32> {
        let offset = id.index.checked_sub(self.first_type.index)?;
        (id.unit == self.first_type.unit && offset < self.type_count).then_some(offset)
    }

    /// An extent of the same size elsewhere.
    pub(crate) fn moved_to(self, unit: UnitId, decls: usize, types: usize) -> Extent {
        Extent {
            first_decl: DeclId { unit, index: decls as u32 },
            first_type: TypeId { unit, index: types as u32 },
            ..self
        }
    }
}

/// What a generic subprogram stands for if it has no actual.
#[derive(Debug, Clone, Copy, PartialEq, Drive, DriveMut)]
pub(crate) enum SubprogramDefault {
    None,
    /// `is <>`: whatever has its name where the instance is made.
    SameName,
    Named(DeclId),
}

/// How ids in a generic construct map to those of one instance.
#[derive(Debug, Clone, PartialEq, Drive, DriveMut)]
pub(crate) struct Instance {
    pub(crate) generic: DeclId,
    pub(crate) types: Vec<(TypeId, TypeId)>,
    pub(crate) subprograms: Vec<(DeclId, DeclId)>,
    /// From formal packages to their actuals, then from originals to copies. The first match wins.
    pub(crate) shifts: Vec<(Extent, Extent)>,
}

impl Instance {
    pub(crate) fn of(generic: DeclId) -> Instance {
        Instance { generic, types: Vec::new(), subprograms: Vec::new(), shifts: Vec::new() }
    }

    pub(crate) fn map_decl(&self, id: DeclId) -> DeclId {
        let actual = self.subprograms.iter().find(|(formal, _)| *formal == id);
        actual.map_or_else(|| self.shift_decl(id), |(_, actual)| *actual)
    }

    pub(crate) fn map_type(&self, id: TypeId) -> TypeId {
        let actual = self.types.iter().find(|(formal, _)| *formal == id);
        actual.map_or_else(|| self.shift_type(id), |(_, actual)| *actual)
    }

    fn shift_decl(&self, id: DeclId) -> DeclId {
        let shifted = self.shifts.iter().find_map(|(from, to)| {
            Some(DeclId { index: to.first_decl.index + from.decl_offset(id)?, ..to.first_decl })
        });
        shifted.unwrap_or(id)
    }

    fn shift_type(&self, id: TypeId) -> TypeId {
        let shifted = self.shifts.iter().find_map(|(from, to)| {
            Some(TypeId { index: to.first_type.index + from.type_offset(id)?, ..to.first_type })
        });
        shifted.unwrap_or(id)
    }

    /// Makes a formal package stand for `actual`, if both are instances of one package.
    pub(crate) fn map_package(
        &mut self,
        source: &impl Original,
        formal: DeclId,
        actual: DeclId,
    ) -> Option<()> {
        let instance_of = |id| match &source.original_decl(id).kind {
            DeclKind::Package(package) => package.instance.as_deref(),
            _ => None,
        };
        let (wanted, given) = (instance_of(formal)?, instance_of(actual)?);
        (self.map_decl(wanted.generic) == given.generic).then_some(())?;
        // The formal's copies of its own generic subprograms stand for what the actual was given.
        let is_unbound = |id: &DeclId| wanted.subprograms.iter().all(|(bound, _)| bound != id);
        let unbound = given.subprograms.iter().filter(|(generic, _)| is_unbound(generic));
        self.subprograms
            .extend(unbound.map(|&(generic, actual)| (wanted.map_decl(generic), actual)));
        let [from, to] = [formal, actual].map(|id| source.original_region(id)?.extent);
        self.shifts.push((from?, to?));
        Some(())
    }

    pub(crate) fn apply<T: DriveMut + Clone>(&self, original: &T) -> T {
        self.remap(original, None)
    }

    fn remap<T: DriveMut + Clone>(&self, original: &T, owner: Option<DeclId>) -> T {
        let mut copy = original.clone();
        copy.drive_mut(&mut Remap { instance: self, owner, recursive: Vec::new() });
        copy
    }

    /// Copies `from`, to be appended where `to` lies, and records the shift.
    pub(crate) fn copy(&mut self, source: &impl Original, from: Extent, to: Extent) -> Copied {
        self.shifts.push((from, to));
        let owner = Some(to.first_decl);
        let mut types: Vec<Type> =
            from.types().map(|id| self.remap(source.original_type(id), owner)).collect();
        for (id, ty) in from.types().zip(&mut types) {
            if let Some(&(_, parent)) = self.types.iter().find(|(formal, _)| *formal == id) {
                ty.kind = TypeKind::Subtype(Box::new(Subtype::of(parent)));
            }
            // An actual may be a subtype, whereas a base must not be one.
            if to.type_offset(ty.base).is_none() {
                ty.base = source.original_type(ty.base).base;
            }
        }
        let regions = from.decls().zip(to.decls()).filter_map(|(owner, copy)| {
            Some((copy.index, Arc::new(self.copy_region(source.original_region(owner)?))))
        });
        let attributes = source.original_attributes(from.first_decl.unit).iter();
        let mut decls: Vec<_> =
            from.decls().map(|id| self.remap(source.original_decl(id), owner)).collect();
        // Uses of a generic now refer to its actual, for which its own copy is just another name.
        for (id, decl) in from.decls().zip(&mut decls).skip(1) {
            if !to.contains(self.map_decl(id)) {
                decl.kind = DeclKind::Alias(self.map_decl(id));
            }
        }
        if let Some(generics) = decls.first_mut().and_then(Decl::generics_mut) {
            let renumber = Instance { shifts: vec![(from, to)], ..Instance::of(self.generic) };
            *generics = renumber.apply(&source.original_decl(from.first_decl).generics().to_vec());
        }
        Copied {
            decls,
            types,
            regions: regions.collect(),
            attributes: attributes
                .filter(|it| from.contains(it.value))
                .map(|it| self.apply(it))
                .collect(),
        }
    }

    fn copy_region(&self, region: &Region) -> Region {
        let mut copy = region.clone();
        copy.names.values_mut().flatten().for_each(|id| *id = self.map_decl(*id));
        for import in &mut copy.imports {
            if let Import::Package(id) | Import::One(_, id) = import {
                *id = self.map_decl(*id);
            }
        }
        copy.extent = region.extent.map(|extent| self.apply(&extent));
        copy
    }
}

/// Where the originals are read from.
pub(crate) trait Original {
    fn original_decl(&self, id: DeclId) -> &Decl;
    fn original_type(&self, id: TypeId) -> &Type;
    fn original_region(&self, owner: DeclId) -> Option<&Region>;
    fn original_attributes(&self, unit: UnitId) -> &[AttributeValue];
}

pub(crate) struct Copied {
    pub(crate) decls: Vec<Decl>,
    pub(crate) types: Vec<Type>,
    pub(crate) regions: Vec<(u32, Arc<Region>)>,
    pub(crate) attributes: Vec<AttributeValue>,
}

struct Remap<'a> {
    instance: &'a Instance,
    /// The copy that is being made, which gets implicit objects of its own.
    owner: Option<DeclId>,
    /// Open instances of the very construct being copied, as they were before.
    recursive: Vec<Option<Instance>>,
}

impl VisitorMut for Remap<'_> {
    fn visit(&mut self, item: &mut dyn Any, event: Event) {
        let is_entering = matches!(event, Event::Enter);
        if let Some(id) = item.downcast_mut::<DeclId>().filter(|_| is_entering) {
            *id = self.instance.map_decl(*id);
        } else if let Some(id) = item.downcast_mut::<TypeId>().filter(|_| is_entering) {
            *id = self.instance.map_type(*id);
        } else if let Some(extent) = item.downcast_mut::<Extent>().filter(|_| is_entering) {
            // It names places in the arenas, which no actual stands in for.
            extent.first_decl = self.instance.shift_decl(extent.first_decl);
            extent.first_type = self.instance.shift_type(extent.first_type);
        } else if let Some(name) = item.downcast_mut::<Expr>().filter(|_| is_entering) {
            if let Some(owner) = self.owner
                && (name.is_implicit_object() || matches!(name.kind, ExprKind::External(_)))
            {
                name.loc.instance = FxBuildHasher.hash_one((name.loc.instance, owner)) as u32;
            }
        } else if let Some(inner) = item.downcast_mut::<Instance>() {
            if is_entering {
                self.recursive
                    .push((inner.generic == self.instance.generic).then(|| inner.clone()));
            } else if let Some(before) = self.recursive.pop().flatten() {
                // It must go on mapping from the original, not from this copy.
                inner.generic = before.generic;
                restore_keys(&mut inner.types, &before.types);
                restore_keys(&mut inner.subprograms, &before.subprograms);
                restore_keys(&mut inner.shifts, &before.shifts);
            }
        }
    }
}

fn restore_keys<T: Clone>(pairs: &mut [(T, T)], before: &[(T, T)]) {
    pairs.iter_mut().zip(before).for_each(|(pair, before)| pair.0 = before.0.clone());
}
