//! SPICE subcircuits. Analysis has translated each to an architecture over the library `spice`;
//! here that text gets plain names, and its devices and functions move to `work`.

use std::rc::Rc;

use amsel_analysis::hir::{DeclKind, Name, Unit};
use amsel_analysis::{Binding, Diagnostic, Revision, Severity, Span, TextRange, Translation};
use amsel_syntax::SyntaxKind::*;
use amsel_syntax::{Indentation, TextSize};
use rustc_hash::FxHashMap;

use super::edits::Edits;
use super::instance::{self, Writer};
use super::layout::{Node, STEP};
use super::names::Names;
use super::plainness::bindings_in;
use super::units::{self, ARCHITECTURE, ENTITY, identifiers_in, name_of};
use super::{Facts, Outcome};

const LIBRARY: &str = "spice";
/// The one function of the library that has no body, since only the engine can answer it.
const IS_TRANSIENT: &str = "is_transient";

/// No standard model can tell at its quiescent point which kind of run follows.
pub(super) fn warning(facts: &Facts) -> Option<Diagnostic> {
    let design = facts.design;
    let translated = design.units().iter().filter(|it| design.translation(it.id).is_some());
    let switch = translated.flat_map(|it| &it.decls).find(|it| it.name == IS_TRANSIENT)?;
    let (kept, other) = match facts.is_transient {
        true => ("its waveform, as for a run over time", "the DC value"),
        false => ("its DC value, as for the run that the directive asks for", "the waveform"),
    };
    let message = format!("this source has a DC value and a waveform; the file uses {kept}");
    Some(Diagnostic {
        severity: Severity::Warning,
        help: Some(format!("for {other}, change the constant `{IS_TRANSIENT}` in the file")),
        ..Diagnostic::error("portability", design.span(switch.loc), message)
    })
}

impl Writer<'_, '_> {
    /// Turns [`IS_TRANSIENT`] into a constant, if this package declares it.
    pub(super) fn settle_kind_of_run(&mut self, package: &Unit) {
        let Facts { design, units, is_transient, .. } = self.facts;
        if package.id.is_bundled()
            && package.library == LIBRARY
            && let Some(function) = package.decls.iter().find(|it| it.name == IS_TRANSIENT)
            && let Some(node) = units.node_around(design.span(function.loc), SubprogramDeclaration)
        {
            let constant = format!("constant {IS_TRANSIENT} : boolean := {is_transient};");
            self.edits.replace(node.span(), constant);
        }
    }

    /// The text of the architecture that a subcircuit was translated to.
    pub(super) fn subcircuit(
        &mut self,
        binding: &Binding,
        translation: &Translation,
    ) -> Outcome<String> {
        let unit = self.facts.design.unit(binding.architecture.unit);
        let syntax = units::parse(&translation.text, Revision::Vhdl2008);
        let (root, mut edits) = (Node { file: unit.id.file, syntax }, Edits::default());
        let replacements = self.library_units(unit, binding)?;
        for node in root.syntax.descendants().map(|it| root.with(it)) {
            let is_from_library = || {
                node.kind() == EntityAspect
                    || node
                        .child(SimpleName)
                        .and_then(|it| name_of(&it))
                        .is_some_and(|it| it == LIBRARY)
            };
            match node.kind() {
                LibraryClause => edits.replace(node.span(), "library ieee;\n"),
                EntityAspect | SelectedName if is_from_library() => {
                    if let Some(new) = name_of(&node).and_then(|it| replacements.get(&it)) {
                        edits.replace(node.span(), new);
                    }
                }
                _ => {}
            }
        }
        self.give_plain_names(&root, translation, &mut edits);
        let text = edits.apply(&translation.text, root.span());
        let indentation = Indentation::Spaces(STEP.len() as u8);
        let text = amsel_syntax::format(&text, Revision::Vhdl2008, indentation).unwrap_or(text);
        Ok(with_stand_ins(&root, &text))
    }

    /// What is written for each package and entity of the library that a translation names.
    fn library_units(
        &mut self,
        unit: &Unit,
        binding: &Binding,
    ) -> Outcome<FxHashMap<Name, String>> {
        let Facts { design, units, .. } = self.facts;
        let mut texts = FxHashMap::default();
        for dependency in unit.dependencies.iter().map(|&it| design.unit(it)) {
            let root = design.decl(dependency.root);
            if dependency.library == LIBRARY && matches!(root.kind, DeclKind::Package(_)) {
                texts.insert(root.name, format!("work.{}", units.package_name(dependency.id)));
            }
        }
        for device in bindings_in(design, binding) {
            let copy = instance::copy(self.facts, self.output, device, None, None)?;
            texts.insert(design.decl(device.entity).name, copy.aspect());
        }
        Ok(texts)
    }

    fn give_plain_names(&self, root: &Node, translation: &Translation, edits: &mut Edits) {
        let (mut names, mut given): (Names, FxHashMap<_, _>) =
            (self.names.clone(), FxHashMap::default());
        names.avoid(Rc::new(identifiers_in(root)));
        names.claim("work");
        for token in root.tokens() {
            if let Some((identifier, name)) = translation.names.get_key_value(token.text()) {
                let new = given.entry(identifier).or_insert_with(|| names.fresh(name.as_str()));
                edits.replace(Span { file: root.file, range: token.text_range() }, &*new);
            }
        }
    }
}

/// Puts the stand-ins of an architecture and its entity in the place of their names.
fn with_stand_ins(like: &Node, text: &str) -> String {
    let root = like.with(units::parse(text, Revision::Vhdl2008));
    let mut edits = Edits::default();
    let body = root.syntax.descendants().find(|it| it.kind() == ArchitectureBody);
    for name in body.into_iter().flat_map(|it| root.with(it).children()) {
        match name.kind() {
            DeclaredName => edits.replace(name.span(), ARCHITECTURE),
            SimpleName => edits.replace(name.span(), ENTITY),
            _ => {}
        }
    }
    edits.apply(text, Span { file: root.file, range: TextRange::up_to(TextSize::of(text)) })
}
