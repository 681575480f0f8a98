//! The file as it grows. Copies of a unit that have the same text are merged.

use amsel_analysis::hir::{DeclId, TypeId};
use amsel_analysis::{ConfigurationId, Span, TextRange, UnitId};
use amsel_syntax::SyntaxKind::ConfigurationDeclaration;
use rustc_hash::FxHashMap;

use super::Facts;
use super::instance::Copy;
use super::names::Names;
use super::nets::WireId;
use super::objects::Storage;
use super::units::{ARCHITECTURE, ENTITY};

const HEADING: &str = "\
-- Written by `amsel lower` as standard IEEE 1076.1. Analyse it into one library.
-- Wires were resolved for the values that the generics have here.
";

/// An architecture, the configuration in force in it, and the nature that a converter is made for.
pub(super) type PlainKey = (DeclId, Option<ConfigurationId>, Option<TypeId>);

pub(super) struct File {
    pub(super) text: String,
    /// Where each unit starts in the text, and the name in the source that it was made from.
    pub(super) origins: Vec<(usize, Span)>,
}

struct Entity {
    name: String,
    /// Until it is written, just before its first architecture.
    pending: Option<(String, Span)>,
    architecture_names: Names,
    /// By their text.
    architectures: FxHashMap<String, String>,
}

#[derive(Clone, Copy)]
pub(super) struct EntityId(usize);

pub(super) struct Output<'a> {
    facts: &'a Facts<'a>,
    top: UnitId,
    file: File,
    names: Names,
    entities: Vec<Entity>,
    entity_texts: FxHashMap<(UnitId, String), EntityId>,
    /// The copies that need no elaboration, some perhaps still being written.
    pub(super) plain_copies: FxHashMap<PlainKey, (EntityId, Copy)>,
    pub(super) plainness: FxHashMap<(DeclId, Option<ConfigurationId>), bool>,
    /// What the wires of packages became.
    pub(super) package_wires: FxHashMap<WireId, Storage>,
}

impl<'a> Output<'a> {
    pub(super) fn new(facts: &'a Facts<'a>, top: UnitId) -> Output<'a> {
        Output {
            facts,
            top,
            file: File { text: HEADING.into(), origins: Vec::new() },
            names: facts.units.names.clone(),
            entities: Vec::new(),
            entity_texts: FxHashMap::default(),
            plain_copies: FxHashMap::default(),
            plainness: FxHashMap::default(),
            package_wires: FxHashMap::default(),
        }
    }

    pub(super) fn write(&mut self, unit: &str, origin: Span) {
        self.file.origins.push((self.file.text.len(), origin));
        self.file.text.extend(["\n", unit.trim(), "\n"]);
    }

    /// The top has its own name, whatever other copies of its entity there are.
    pub(super) fn entity(&mut self, entity: DeclId, text: String, is_top: bool) -> EntityId {
        let decl = self.facts.design.decl(entity);
        let key = (decl.loc.unit, text);
        if let Some(&known) = self.entity_texts.get(&key).filter(|_| !is_top) {
            return known;
        }
        let spelling = decl.spelling.as_str();
        let name = if is_top { spelling.to_owned() } else { self.names.claim(spelling) };
        let pending = Some((key.1.replace(ENTITY, &name), self.facts.design.span(decl.loc)));
        let (architecture_names, architectures) = Default::default();
        let id = EntityId(self.entities.len());
        self.entities.push(Entity { name, pending, architecture_names, architectures });
        if !is_top {
            self.entity_texts.insert(key, id);
        }
        id
    }

    pub(super) fn entity_name(&self, id: EntityId) -> String {
        self.entities[id.0].name.clone()
    }

    pub(super) fn write_entity(&mut self, id: EntityId) {
        if let Some((text, origin)) = self.entities[id.0].pending.take() {
            self.write(&text, origin);
        }
    }

    pub(super) fn architecture_name(&mut self, id: EntityId, architecture: DeclId) -> String {
        let spelling = self.facts.design.decl(architecture).spelling;
        self.entities[id.0].architecture_names.claim(spelling.as_str())
    }

    /// Gives its name, which is `promised` if one has been.
    pub(super) fn architecture(
        &mut self,
        id: EntityId,
        architecture: DeclId,
        text: String,
        promised: Option<String>,
    ) -> String {
        if let Some(known) =
            self.entities[id.0].architectures.get(&text).filter(|_| promised.is_none())
        {
            return known.clone();
        }
        let name = promised.unwrap_or_else(|| self.architecture_name(id, architecture));
        self.write_entity(id);
        let named = text.replace(ENTITY, &self.entities[id.0].name).replace(ARCHITECTURE, &name);
        self.write(&named, self.facts.design.span(self.facts.design.decl(architecture).loc));
        self.entities[id.0].architectures.insert(text, name.clone());
        name
    }

    /// A configuration that is the top stays, with nothing left to choose.
    pub(super) fn finish(mut self, top: &Copy) -> File {
        let Facts { design, units, .. } = self.facts;
        if let Some(unit) =
            units.get(self.top).filter(|it| it.item.kind() == ConfigurationDeclaration)
        {
            let root = design.decl(design.unit(self.top).root);
            let range = TextRange::new(unit.span.range.start(), unit.item.span().range.start());
            let above = units.text(Span { range, ..unit.span });
            let text = format!(
                "{above}configuration {} of {} is\n  for {}\n  end for;\nend configuration;",
                root.spelling, top.entity, top.architecture
            );
            self.write(&text, design.span(root.loc));
        }
        self.file
    }
}
