//! Everything that one top needs, as an owned snapshot in which no name is left to look up.

mod binding;
mod converters;
mod gather;
mod instances;
mod netlists;
mod purity;

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

pub(crate) use self::gather::gather;
use crate::{Revision, Span, Standard, TextRange, Translation, hir::*};

/// The units that a top needs, free of errors and of generic types, subprograms and packages.
/// It holds no database handle. For the helpers of [`Lookup`], call them on a `&Design`.
#[derive(Debug)]
pub struct Design {
    units: Vec<Arc<Unit>>,
    positions: FxHashMap<UnitId, usize>,
    source_maps: FxHashMap<UnitId, (FileId, Vec<TextRange>)>,
    /// The same for the units that were translated from `netlists`.
    origins: FxHashMap<UnitId, Vec<Span>>,
    translations: FxHashMap<UnitId, Arc<Translation>>,
    netlists: Vec<FileId>,
    completions: FxHashMap<DeclId, DeclId>,
    bindings: FxHashMap<(Option<ConfigurationId>, DeclId), Binding>,
    left_open: FxHashSet<(Option<ConfigurationId>, DeclId)>,
    too_deep: FxHashSet<(Option<ConfigurationId>, DeclId)>,
    blocks: FxHashMap<(ConfigurationId, DeclId), Vec<ConfiguredBlock>>,
    default_converters: FxHashMap<Name, Binding>,
    symbols: FxHashMap<DeclId, String>,
    standard: Standard,
    revision: Revision,
    top: Binding,
}

/// A block configuration that is in force for an architecture, a block or a generate body.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct ConfigurationId(u32);

/// The design entity that an instance stands for.
#[derive(Debug, Clone)]
pub struct Binding {
    /// For a component instance, the component: the statement's maps give its generics and ports
    /// their actuals, and `maps` connects the entity to those.
    pub component: Option<DeclId>,
    pub entity: DeclId,
    pub architecture: DeclId,
    /// For the formals of `entity`, with defaults and incremental bindings applied. For a direct
    /// instantiation they replace those of the statement; for the top they hold the overrides.
    pub maps: Maps,
    /// In force inside `architecture`.
    pub configuration: Option<ConfigurationId>,
    pub substitutes: Substitutes,
}

/// The actuals of the generics that are not constants. The entity and the architecture of a
/// [`Binding`] name these directly, wherever they are declared.
#[derive(Debug, Clone, Default)]
pub struct Substitutes {
    pub types: Vec<TypeId>,
    /// Subprograms and packages.
    pub decls: Vec<DeclId>,
}

#[derive(Debug, Clone)]
pub struct ConfiguredBlock {
    /// The iterations of a `for` generate that it applies to; all of them if absent.
    pub iterations: Option<Iterations>,
    pub configuration: ConfigurationId,
}

impl Design {
    /// Every unit comes after those it depends on. A package body comes as soon after its
    /// package as its own dependencies allow.
    pub fn units(&self) -> &[Arc<Unit>] {
        &self.units
    }

    pub fn unit(&self, id: UnitId) -> &Unit {
        &self.units[self.positions[&id]]
    }

    pub fn decl(&self, id: DeclId) -> &Decl {
        &self.unit(id.unit).decls[id.index as usize]
    }

    pub fn ty(&self, id: TypeId) -> &Type {
        &self.unit(id.unit).types[id.index as usize]
    }

    pub fn top(&self) -> &Binding {
        &self.top
    }

    pub fn standard(&self) -> &Standard {
        &self.standard
    }

    pub fn revision(&self) -> Revision {
        self.revision
    }

    /// The body of a subprogram, package or protected type, or the full declaration of a
    /// deferred constant, where that is a separate declaration.
    pub fn completion(&self, declaration: DeclId) -> Option<DeclId> {
        self.completions.get(&declaration).copied()
    }

    /// The separate body of an instance of a generic subprogram, which no [`Item`] lists.
    pub fn body_of_instance(&self, subprogram: DeclId) -> Option<DeclId> {
        self.decl(subprogram).subprogram()?.instance.as_ref().and(self.completion(subprogram))
    }

    /// What the instantiation with this label stands for, given the configuration in force in
    /// the architecture or body that directly holds it. An unbound component has no binding.
    pub fn binding(&self, within: Option<ConfigurationId>, label: DeclId) -> Option<&Binding> {
        self.bindings.get(&(within, label))
    }

    /// Whether an instance has no binding because `use open` says so, not for want of an entity.
    pub fn is_left_open(&self, within: Option<ConfigurationId>, label: DeclId) -> bool {
        self.left_open.contains(&(within, label))
    }

    /// Whether an instance has no binding because a recursion with ever new generic types,
    /// subprograms or packages was followed no further. Elaboration may never get there.
    pub fn is_too_deep(&self, within: Option<ConfigurationId>, label: DeclId) -> bool {
        self.too_deep.contains(&(within, label))
    }

    /// The configurations of the block or generate body with this [`Body::label`]. The first
    /// that covers an iteration is in force there; if none does, no configuration is.
    pub fn configured_blocks(
        &self,
        within: Option<ConfigurationId>,
        label: DeclId,
    ) -> &[ConfiguredBlock] {
        within.and_then(|within| self.blocks.get(&(within, label))).map_or(&[], Vec::as_slice)
    }

    /// An entity of library `connect`, with every formal open. They are gathered only for a
    /// design that has wires.
    pub fn default_converter(&self, name: &str) -> Option<&Binding> {
        self.default_converters.get(&Name::new(name))
    }

    /// The unit of an object's values, such as `V`, where it is declared or could be inferred.
    pub fn unit_symbol(&self, object: DeclId) -> Option<&str> {
        self.symbols.get(&object).map(String::as_str)
    }

    pub fn span(&self, loc: Loc) -> Span {
        if let Some(origins) = self.origins.get(&loc.unit) {
            return origins[loc.index as usize];
        }
        let (file, ranges) = &self.source_maps[&loc.unit];
        Span { file: *file, range: ranges[loc.index as usize] }
    }

    /// For a unit that was translated from a SPICE subcircuit.
    pub fn translation(&self, unit: UnitId) -> Option<&Translation> {
        self.translations.get(&unit).map(Arc::as_ref)
    }

    /// The files that the design came from, bundled ones and netlists included, each once.
    pub fn files(&self) -> Vec<FileId> {
        let mut files: Vec<_> = self.source_maps.values().map(|(file, _)| *file).collect();
        files.extend(&self.netlists);
        files.sort();
        files.dedup();
        files
    }
}

impl<'a> Lookup<'a> for &'a Design {
    fn decl(&self, id: DeclId) -> &'a Decl {
        Design::decl(self, id)
    }

    fn ty(&self, id: TypeId) -> &'a Type {
        Design::ty(self, id)
    }
}
