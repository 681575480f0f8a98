//! The names that a declarative region declares and imports.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::{
    generics::Extent,
    hir::{DeclId, Name},
};

#[derive(Debug, Clone, Default, PartialEq)]
pub(crate) struct Region {
    pub(crate) names: FxHashMap<Name, Vec<DeclId>>,
    pub(crate) imports: Vec<Import>,
    /// All that was declared from the region's owner to its end.
    pub(crate) extent: Option<Extent>,
}

/// What a use clause makes potentially visible.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Import {
    Package(DeclId),
    Library(Name),
    One(Name, DeclId),
    /// One name from a package that is missing.
    Missing(Name),
    /// Everything from a package that is missing, so any name may be meant.
    Unknown,
}

/// The regions of a unit that other units can see into or extend.
#[derive(Debug, Clone, Default, PartialEq)]
pub(crate) struct Regions {
    /// The context clause, which the unit's secondary units inherit.
    pub(crate) context: Arc<Region>,
    /// By the index of the declaration that owns each.
    pub(crate) owned: FxHashMap<u32, Arc<Region>>,
    /// Identifiers in text that could not be parsed. They are not reported as undeclared.
    pub(crate) skipped: Vec<Name>,
    /// The PSL properties and sequences, which make an assertion that names one a PSL directive.
    pub(crate) properties: Vec<Name>,
    /// The missing libraries, and units of libraries, that have been reported.
    pub(crate) missing: Vec<(Name, Option<Name>)>,
}

impl Region {
    pub(crate) fn get(&self, name: Name) -> &[DeclId] {
        self.names.get(&name).map_or(&[], Vec::as_slice)
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.names.is_empty() && self.imports.is_empty()
    }

    /// Every declaration, in the order of the text.
    pub(crate) fn decls(&self) -> Vec<DeclId> {
        let mut decls: Vec<_> = self.names.values().flatten().copied().collect();
        decls.sort();
        decls
    }
}
