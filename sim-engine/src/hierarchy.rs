//! The elaborated design as the user knows it: a tree of regions, and the objects named in them.

use amsel_analysis::hir::{Class, Loc};
use rustc_hash::FxHashMap;

use crate::{
    index::{Id, Table, index},
    ir::{DeclarationId, DeclarationKind, FunctionId, Program, Word},
    layout::Layout,
    machine::{Address, Machine},
};

index!(RegionId);

/// The root holds the packages and, at depth 1 too, the top.
pub(crate) struct Hierarchy {
    pub(crate) regions: Table<RegionId, Region>,
    /// In the order of elaboration.
    pub(crate) objects: Vec<Object>,
    /// The functions, with their frames, that wait for it to be complete. Absent once it is.
    pub(crate) deferred: Option<Vec<(FunctionId, Address)>>,
    /// What `find` has found, since a subprogram asks again at each call during elaboration.
    found: FxHashMap<(RegionId, String), usize>,
}

/// An instance, a block, a generate body, a process or a package.
pub(crate) struct Region {
    pub(crate) parent: RegionId,
    pub(crate) declaration: Option<DeclarationId>,
    /// The image of a generate parameter.
    pub(crate) index: Option<Box<str>>,
    pub(crate) depth: usize,
}

pub(crate) struct Object {
    pub(crate) region: RegionId,
    pub(crate) declaration: DeclarationId,
    pub(crate) address: Address,
    pub(crate) layout: Layout,
    /// It is not an alias, nor a port that shares the storage of its actual.
    pub(crate) is_owner: bool,
}

impl Object {
    pub(crate) fn class(&self, program: &Program) -> Option<Class> {
        match program.declarations[self.declaration].kind {
            DeclarationKind::Object { class, .. } => Some(class),
            _ => None,
        }
    }

    pub(crate) fn span(&self) -> std::ops::Range<Address> {
        self.address..self.address + self.layout.size
    }
}

impl Default for Hierarchy {
    fn default() -> Self {
        let mut regions = Table::default();
        regions.push(Region { parent: RegionId::new(0), declaration: None, index: None, depth: 0 });
        Self {
            regions,
            objects: Vec::new(),
            deferred: Some(Vec::new()),
            found: FxHashMap::default(),
        }
    }
}

impl Hierarchy {
    pub(crate) fn root(&self) -> RegionId {
        RegionId::new(0)
    }

    fn kind<'p>(&self, program: &'p Program, region: RegionId) -> Option<&'p DeclarationKind> {
        Some(&program.declarations[self.regions[region].declaration?].kind)
    }

    pub(crate) fn is_top(&self, program: &Program, region: RegionId) -> bool {
        self.regions[region].depth == 1
            && matches!(self.kind(program, region), Some(DeclarationKind::Instance { .. }))
    }

    pub(crate) fn is_package(&self, program: &Program, region: RegionId) -> bool {
        matches!(self.kind(program, region), Some(DeclarationKind::Package(_)))
    }

    pub(crate) fn owner_of(&self, address: Address) -> Option<&Object> {
        self.objects.iter().find(|object| object.is_owner && object.span().contains(&address))
    }

    /// The design entity that a region is, or is in.
    pub(crate) fn enclosing_instance(&self, program: &Program, region: RegionId) -> RegionId {
        let is_instance = |region: &RegionId| {
            matches!(self.kind(program, *region), Some(DeclarationKind::Instance { .. }))
        };
        self.lineage(region).into_iter().rfind(is_instance).unwrap_or(region)
    }

    /// The region itself, unless it is a process.
    pub(crate) fn enclosing_block(&self, program: &Program, region: RegionId) -> RegionId {
        match self.kind(program, region) {
            Some(DeclarationKind::Process) => self.regions[region].parent,
            _ => region,
        }
    }

    pub(crate) fn ancestor(&self, region: RegionId, levels: Word) -> RegionId {
        (0..levels).fold(region, |region, _| self.regions[region].parent)
    }

    /// From the outermost region to `region`.
    pub(crate) fn lineage(&self, region: RegionId) -> Vec<RegionId> {
        let parents =
            std::iter::successors(Some(region), |&region| Some(self.regions[region].parent));
        let mut lineage: Vec<_> = parents.take(self.regions[region].depth).collect();
        lineage.reverse();
        lineage
    }

    fn label(&self, program: &Program, region: RegionId) -> String {
        let region = &self.regions[region];
        let name =
            region.declaration.map_or("", |declaration| &program.declarations[declaration].name);
        match &region.index {
            Some(index) => format!("{name}({index})"),
            None => name.to_owned(),
        }
    }

    /// Relative to the top, such as `divider(3).r`.
    pub(crate) fn path(&self, program: &Program, region: RegionId) -> String {
        let below_top =
            self.lineage(region).into_iter().filter(|&region| !self.is_top(program, region));
        let labels: Vec<_> = below_top
            .map(|region| self.label(program, region))
            .filter(|label| !label.is_empty())
            .collect();
        labels.join(".")
    }

    pub(crate) fn name(&self, program: &Program, object: &Object) -> String {
        let name = &*program.declarations[object.declaration].name;
        match self.path(program, object.region) {
            path if path.is_empty() => name.to_owned(),
            path => format!("{path}.{name}"),
        }
    }

    /// The prefix of `'path_name` or `'instance_name` for what a region declares.
    pub(crate) fn vhdl_path(
        &self,
        program: &Program,
        region: RegionId,
        with_entities: bool,
    ) -> String {
        let mut path = String::new();
        for region in self.lineage(region) {
            let label = self.label(program, region);
            path += &match self.kind(program, region) {
                Some(DeclarationKind::Package(library)) => format!(":{library}:{label}"),
                Some(DeclarationKind::Instance { entity, .. })
                    if with_entities && path.is_empty() =>
                {
                    format!(":{entity}")
                }
                Some(DeclarationKind::Instance { entity, .. }) if with_entities => {
                    format!(":{label}@{entity}")
                }
                _ => format!(":{label}"),
            };
        }
        path
    }

    /// The position of the object that a path of labels and a name leads to. Its first label may
    /// also be that of a region beside one that encloses `start`.
    pub(crate) fn find(&mut self, program: &Program, start: RegionId, path: &str) -> Option<usize> {
        let key = (start, path.to_owned());
        let position =
            self.found.get(&key).copied().or_else(|| self.search(program, start, path))?;
        self.found.insert(key, position);
        Some(position)
    }

    fn search(&self, program: &Program, start: RegionId, path: &str) -> Option<usize> {
        let (labels, name) = path.rsplit_once('.').unwrap_or(("", path));
        let mut origins = self.lineage(start);
        origins.insert(0, self.root());
        origins.into_iter().rev().find_map(|origin| {
            let mut region = origin;
            for label in labels.split('.').filter(|label| !label.is_empty()) {
                let mut children =
                    self.regions.ids().skip(1).filter(|&id| self.regions[id].parent == region);
                region = children.find(|&child| self.label(program, child) == label)?;
            }
            self.objects.iter().position(|object| {
                let declaration = &program.declarations[object.declaration];
                object.region == region
                    && declaration.name == name
                    && !matches!(declaration.kind, DeclarationKind::Object { is_hidden: true, .. })
            })
        })
    }
}

/// An object or a part of one, for a message.
pub(crate) struct Described {
    pub(crate) name: String,
    pub(crate) site: Loc,
}

impl Machine<'_> {
    /// The smallest part of an object that holds the `size` bytes at `address`.
    pub(crate) fn describe(&self, address: Address, size: Word) -> Described {
        let Some(object) = self.hierarchy.owner_of(address) else {
            return Described { name: "?".into(), site: self.top_site() };
        };
        let selector = self.selector(&object.layout, address - object.address, size);
        let name = self.hierarchy.name(&self.program, object) + &selector;
        let site = self.program.declarations[object.declaration].loc;
        Described { name, site: self.users_site(site, object.region) }
    }

    /// The indices and fields that lead to the smallest part that holds a span.
    pub(crate) fn selector(&self, mut layout: &Layout, mut offset: Word, size: Word) -> String {
        let mut path = String::new();
        while let Some((part, start, selector)) =
            layout.part_at(offset, &|ty, value| self.image(ty, value))
            && offset + size <= start + part.size
        {
            path += &selector;
            (layout, offset) = (part, offset - start);
        }
        path
    }
}

/// Such as "`a`, `b` and 3 more".
pub(crate) fn list_names(names: impl ExactSizeIterator<Item = String>) -> String {
    const MOST: usize = 8;
    let count = names.len();
    let mut shown: Vec<_> = names.take(MOST).map(|name| format!("`{name}`")).collect();
    if count > MOST {
        shown.push(format!("{} more", count - MOST));
    }
    match shown.split_last() {
        Some((last, rest)) if !rest.is_empty() => format!("{} and {last}", rest.join(", ")),
        _ => shown.concat(),
    }
}
