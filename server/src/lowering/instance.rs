//! Writes the entity and the architecture of one instance.

use amsel_analysis::hir::{DeclId, DeclKind, TypeId};
use amsel_analysis::{Binding, Span, UnitId};
use amsel_syntax::SyntaxKind::SimpleName;
use rustc_hash::FxHashMap;

use super::associations::extend_interface;
use super::components::ComponentCopy;
use super::converters::Import;
use super::edits::Edits;
use super::hierarchy::Hierarchy;
use super::layout::{Region, holds};
use super::names::Names;
use super::nets::WireId;
use super::objects::Storage;
use super::output::Output;
use super::plainness::is_plain;
use super::regions::Frame;
use super::types::{self, Subtype};
use super::units::UnitText;
use super::{Facts, Outcome, unsupported};

/// A design entity as it was written out.
#[derive(Clone, Default)]
pub(super) struct Copy {
    pub(super) entity: String,
    pub(super) architecture: String,
    /// What its wire ports became.
    pub(super) ports: FxHashMap<WireId, Storage>,
    pub(super) imports: Vec<Import>,
}

impl Copy {
    pub(super) fn aspect(&self) -> String {
        format!("entity work.{}({})", self.entity, self.architecture)
    }
}

/// The entity or the architecture.
pub(super) struct Side<'a> {
    pub(super) id: UnitId,
    pub(super) text: &'a UnitText,
    /// The context clause, of which the first few are the author's.
    clauses: Vec<String>,
    written_clauses: usize,
}

pub(super) struct Writer<'a, 'o> {
    pub(super) facts: &'a Facts<'a>,
    pub(super) output: &'o mut Output<'a>,
    pub(super) entity: Side<'a>,
    pub(super) architecture: Side<'a>,
    pub(super) edits: Edits,
    pub(super) names: Names,
    pub(super) storage: FxHashMap<WireId, Storage>,
    pub(super) imports: Vec<Import>,
    pub(super) components: Vec<ComponentCopy>,
    /// The region that is being written.
    pub(super) frame: Frame,
}

impl<'a> Side<'a> {
    fn new(facts: &'a Facts<'a>, root: DeclId) -> Outcome<Side<'a>> {
        let loc = facts.design.decl(root).loc;
        let Some(text) = facts.units.get(loc.unit) else {
            return unsupported(facts.design.span(loc), "an entity of a standard library");
        };
        let clauses = facts.units.clauses_in(&text.whole);
        Ok(Side { id: loc.unit, text, written_clauses: clauses.len(), clauses })
    }

    fn has_clause(&self, clause: &str) -> bool {
        self.clauses.iter().any(|it| it.eq_ignore_ascii_case(clause))
    }
}

/// `here` is the instance, if it was elaborated. `nature` replaces `electrical` in a converter.
pub(super) fn copy<'a>(
    facts: &'a Facts<'a>,
    output: &mut Output<'a>,
    binding: &Binding,
    here: Option<&Hierarchy>,
    nature: Option<Subtype>,
) -> Outcome<Copy> {
    let key = (binding.architecture, binding.configuration, nature.as_ref().map(|it| it.mark));
    if let Some((entity, known)) = output.plain_copies.get(&key).cloned() {
        output.write_entity(entity);
        return Ok(known);
    }
    if !is_plain(facts, output, binding) {
        let Some(here) = here else {
            let name = facts.design.decl(binding.entity).loc;
            return unsupported(
                facts.design.span(name),
                "this entity, whose wires were not elaborated,",
            );
        };
        return Writer::new(facts, output, binding)?.write(binding, here, false);
    }
    let mut writer = Writer::new(facts, output, binding)?;
    if let Some(nature) = nature {
        writer.replace_nature(&nature);
    }
    let text = writer.unit_text(&writer.entity);
    let entity = writer.output.entity(binding.entity, text, false);
    let mut copy = Copy { entity: writer.output.entity_name(entity), ..Copy::default() };
    // An architecture that instantiates itself needs its name before it has a text.
    let promised = binding
        .configuration
        .is_none()
        .then(|| writer.output.architecture_name(entity, binding.architecture));
    if let Some(name) = &promised {
        copy.architecture.clone_from(name);
        writer.output.plain_copies.insert(key, (entity, copy.clone()));
    }
    let text = writer.architecture_text(binding, None)?;
    copy.architecture = output.architecture(entity, binding.architecture, text, promised);
    output.plain_copies.insert(key, (entity, copy.clone()));
    Ok(copy)
}

impl<'a, 'o> Writer<'a, 'o> {
    pub(super) fn new(
        facts: &'a Facts<'a>,
        output: &'o mut Output<'a>,
        binding: &Binding,
    ) -> Outcome<Self> {
        let is_subcircuit = facts.design.translation(binding.architecture.unit).is_some();
        let architecture = if is_subcircuit { binding.entity } else { binding.architecture };
        Writer::of_units(facts, output, [binding.entity, architecture])
    }

    /// A package, or the entity of a subcircuit, is both the `entity` and the `architecture`.
    pub(super) fn of_units(
        facts: &'a Facts<'a>,
        output: &'o mut Output<'a>,
        roots: [DeclId; 2],
    ) -> Outcome<Self> {
        let (entity, architecture) = (Side::new(facts, roots[0])?, Side::new(facts, roots[1])?);
        let (mut edits, mut names) = (Edits::default(), Names::default());
        for side in [&entity, &architecture] {
            edits.copy(&facts.units.edits, side.text.span);
            names.avoid(side.text.identifiers.clone());
        }
        let frame = Frame::new(Region::new(architecture.text.item.clone()));
        let (imports, components) = Default::default();
        let storage = output.package_wires.clone();
        Ok(Writer {
            facts,
            output,
            entity,
            architecture,
            edits,
            names,
            storage,
            imports,
            components,
            frame,
        })
    }

    pub(super) fn write(
        mut self,
        binding: &Binding,
        here: &Hierarchy,
        is_top: bool,
    ) -> Outcome<Copy> {
        let design = self.facts.design;
        let mut ports = FxHashMap::default();
        if let DeclKind::Entity(entity) = &design.decl(binding.entity).kind {
            self.declare_wires(&entity.interface.ports, here)?;
            ports.clone_from(&self.storage);
            self.declare_items(&entity.items, here)?;
        }
        let architecture_text = self.architecture_text(binding, Some(here))?;
        if let Some(import) = self.imports.first().filter(|_| is_top) {
            return unsupported(
                import.actual,
                "an actual of a converter that stands outside this block",
            );
        }
        let (entity, imports) = (self.entity.text.item.clone(), self.imports.clone());
        let formals = Vec::from_iter(
            imports
                .iter()
                .map(|it| (it.is_generic(), self.declaration(&it.object, true, entity.span()))),
        );
        extend_interface(&mut self.edits, &entity, &formals);

        let entity_text = self.unit_text(&self.entity);
        let entity = self.output.entity(binding.entity, entity_text, is_top);
        let architecture =
            self.output.architecture(entity, binding.architecture, architecture_text, None);
        Ok(Copy { entity: self.output.entity_name(entity), architecture, ports, imports })
    }

    fn architecture_text(
        &mut self,
        binding: &Binding,
        here: Option<&Hierarchy>,
    ) -> Outcome<String> {
        let design = self.facts.design;
        if let Some(translation) = design.translation(binding.architecture.unit) {
            return self.subcircuit(binding, translation);
        }
        if let DeclKind::Architecture(body) = &design.decl(binding.architecture).kind {
            let region = self.frame.region.clone();
            self.region(region, &body.items, &body.statements, here, binding.configuration)?;
        }
        Ok(self.unit_text(&self.architecture))
    }

    fn replace_nature(&mut self, nature: &Subtype) {
        let entity = self.entity.text.item.clone();
        let name = self.spell(nature, entity.span());
        for node in entity
            .syntax
            .descendants()
            .filter(|it| it.kind() == SimpleName && it.text() == "electrical")
        {
            self.edits.replace(entity.with(node).span(), name.clone());
        }
    }

    pub(super) fn unit_text(&self, side: &Side) -> String {
        let mut edits = Edits::default();
        edits.copy(&self.edits, side.text.span);
        let added = &side.clauses[side.written_clauses..];
        match side.text.item.syntax.prev_sibling() {
            Some(_) => added.iter().for_each(|it| {
                edits.insert(side.id.file, side.text.item.before(), &format!("\n{it}"))
            }),
            None => added.iter().for_each(|it| {
                edits.insert(side.id.file, side.text.span.range.start(), &format!("{it}\n"))
            }),
        }
        edits.apply(self.facts.units.source(side.id.file), side.text.span)
    }

    pub(super) fn is_in_entity(&self, span: Span) -> bool {
        holds(self.entity.text.span, span)
    }

    pub(super) fn is_own(&self, span: Span) -> bool {
        self.is_in_entity(span) || holds(self.architecture.text.span, span)
    }

    /// The text of a span, as edited so far.
    pub(super) fn text(&self, span: Span) -> String {
        let units = &self.facts.units;
        let mut edits = Edits::default();
        if !self.is_own(span) {
            edits.copy(&units.edits, span);
        }
        edits.copy(&self.edits, span);
        edits.apply(units.source(span.file), span)
    }

    fn has_clause(&self, clause: &str, at: Span) -> bool {
        self.entity.has_clause(clause)
            || !self.is_in_entity(at) && self.architecture.has_clause(clause)
    }

    /// Adds a library or use clause to the unit that holds `at`.
    pub(super) fn need_clause(&mut self, clause: String, at: Span) {
        if !self.has_clause(&clause, at) {
            let side =
                if self.is_in_entity(at) { &mut self.entity } else { &mut self.architecture };
            side.clauses.push(clause);
        }
    }

    /// A subtype indication that means the same in the unit that holds `at`.
    pub(super) fn spell(&mut self, subtype: &Subtype, at: Span) -> String {
        self.type_name(subtype.mark, at) + &subtype.constraint
    }

    fn type_name(&mut self, ty: TypeId, at: Span) -> String {
        let Facts { design, units, .. } = self.facts;
        let Some(id) = design.ty(ty).decl else { return design.ty(ty).name.to_string() };
        let decl = design.decl(id);
        if types::package_of(design, id).is_none() {
            return decl.spelling.to_string();
        }
        let library = units.library_of(id.unit);
        let package = format!("{library}.{}", units.package_name(id.unit));
        let sides = [&self.entity, &self.architecture];
        let sides = &sides[..if self.is_in_entity(at) { 1 } else { 2 }];
        let is_hidden =
            sides.iter().flat_map(|it| &design.unit(it.id).decls).any(|it| it.name == decl.name);
        if !is_hidden
            && (package == "std.standard" || self.has_clause(&format!("use {package}.all;"), at))
        {
            return decl.spelling.to_string();
        }
        if library != "work" && library != "std" {
            self.need_clause(format!("library {library};"), at);
        }
        format!("{package}.{}", decl.spelling)
    }
}
