//! The signals, quantities and terminals that take the place of wires.

use std::ops::Range;

use amsel_analysis::hir::{Class, DeclId, Item, Mode, TypeId};
use amsel_analysis::{Span, TextRange, UnitId};
use amsel_syntax::SyntaxKind::*;

use super::edits::Edits;
use super::hierarchy::Hierarchy;
use super::instance::Writer;
use super::nets::{Composite, WireId, drives};
use super::types::{self, Nameable, Subtype, steps};
use super::units::Units;
use super::{Facts, Outcome, unsupported};

#[derive(Clone)]
pub(super) struct Object {
    pub(super) name: String,
    pub(super) class: Class,
    /// If it is a port.
    pub(super) mode: Option<Mode>,
    pub(super) subtype: Subtype,
}

/// The names by which a row of scalars can be reached.
#[derive(Clone, Default)]
pub(super) struct Ends {
    pub(super) scalars: Vec<String>,
    /// One name for them all, and its type.
    pub(super) whole: Option<(String, TypeId)>,
}

impl Ends {
    pub(super) fn of(name: &str, ty: TypeId, selectors: &[String]) -> Ends {
        let scalars = selectors.iter().map(|it| format!("{name}{it}")).collect();
        Ends { scalars, whole: Some((name.to_owned(), ty)) }
    }

    pub(super) fn part(&self, scalars: Range<usize>) -> Ends {
        let whole = self.whole.clone().filter(|_| scalars.len() == self.scalars.len());
        Ends { scalars: self.scalars[scalars].to_vec(), whole }
    }
}

/// The objects of one wire.
#[derive(Clone, Default)]
pub(super) struct Storage {
    /// The first has the wire's name and shape, if `in_first` is ever true.
    pub(super) objects: Vec<Object>,
    pub(super) scalars: Vec<String>,
    in_first: Vec<bool>,
}

impl Storage {
    pub(super) fn ends(&self) -> Ends {
        let first = self.objects.first().filter(|_| self.in_first.iter().all(|it| *it));
        Ends {
            scalars: self.scalars.clone(),
            whole: first.map(|it| (it.name.clone(), it.subtype.mark)),
        }
    }

    /// A port that is one object can go by any name.
    pub(super) fn renamed(mut self, name: &str) -> Storage {
        if let [object] = &mut self.objects[..] {
            self.scalars.iter_mut().for_each(|it| it.replace_range(..object.name.len(), name));
            name.clone_into(&mut object.name);
        }
        self
    }
}

pub(super) fn class_keyword(class: Class) -> &'static str {
    match class {
        Class::Terminal => "terminal",
        Class::Quantity => "quantity",
        Class::Constant => "constant",
        _ => "signal",
    }
}

/// Replaces declared names by whole declarations, and splits the lists that they are in.
pub(super) fn redeclare(units: &Units, edits: &mut Edits, declarations: &[(Span, Vec<String>)]) {
    let owner = |name: Span| units.node_at(name)?.ancestors().nth(1);
    for group in declarations.chunk_by(|one, other| owner(one.0) == owner(other.0)) {
        let Some(node) = owner(group[0].0) else { continue };
        let names = Vec::from_iter(node.children().filter(|it| it.kind() == DeclaredName));
        let (Some(first), Some(last)) = (names.first(), names.last()) else { continue };
        let source = units.source(node.file);
        let text = |start, end| {
            edits.apply(source, Span { file: node.file, range: TextRange::new(start, end) })
        };
        let (head, tail) = (
            text(node.span().range.start(), first.span().range.start()),
            text(last.end(), node.end()),
        );
        let mut lines: Vec<String> = Vec::new();
        for name in &names {
            match group.iter().find(|it| it.0 == name.span()) {
                Some((_, new)) => lines.extend(new.iter().cloned()),
                None => lines.push(format!("{head}{}{tail}", name.syntax.text())),
            }
        }
        let starts_line =
            node.syntax.prev_sibling_or_token().is_some_and(|it| it.to_string().contains('\n'));
        let gap = if starts_line { node.new_line() } else { " ".into() };
        let end = if node.kind() == InterfaceObject { "" } else { ";" };
        edits.replace(node.span(), merged(lines).join(&format!(";{gap}")) + end);
    }
}

/// Joins neighbouring declarations that differ only in their names.
fn merged(declarations: Vec<String>) -> Vec<String> {
    const LONGEST: usize = 80;
    let parts = |text: &str| {
        let (class, rest) =
            text.split_once(' ').filter(|it| ["signal", "quantity", "terminal"].contains(&it.0))?;
        let (names, subtype) = rest.split_once(" : ").filter(|it| !it.0.contains('\\'))?;
        Some([class, names, subtype].map(str::to_owned))
    };
    let mut joined: Vec<String> = Vec::new();
    for next in declarations {
        match (
            joined.last_mut().filter(|it| it.len() < LONGEST).and_then(|it| Some((parts(it)?, it))),
            parts(&next),
        ) {
            (Some(([class, names, subtype], last)), Some([same_class, name, same_subtype]))
                if class == same_class && subtype == same_subtype =>
            {
                *last = format!("{class} {names}, {name} : {subtype}");
            }
            _ => joined.push(next),
        }
    }
    joined
}

impl Writer<'_, '_> {
    /// Without the closing semicolon.
    pub(super) fn declaration(&mut self, object: &Object, is_formal: bool, at: Span) -> String {
        let mode = match (object.class, object.mode) {
            (Class::Terminal | Class::Constant, _) => "",
            _ if !is_formal => "",
            (_, None | Some(Mode::In)) => "in ",
            (Class::Signal, Some(Mode::Inout | Mode::Linkage)) => "inout ",
            (Class::Signal, Some(Mode::Buffer)) => "buffer ",
            _ => "out ",
        };
        let subtype = self.spell(&object.subtype, at);
        format!("{} {} : {mode}{subtype}", class_keyword(object.class), object.name)
    }

    pub(super) fn local_units(&self) -> [UnitId; 2] {
        [self.entity.id, self.architecture.id]
    }

    /// A subtype with these bounds, spelt with the types of packages and of the `local` units.
    pub(super) fn subtype(
        &self,
        ty: TypeId,
        bounds: &str,
        local: &[UnitId],
        at: Span,
    ) -> Outcome<Subtype> {
        let design = self.facts.design;
        match (Nameable { design, local }).exact(ty, bounds) {
            Some(subtype) => Ok(subtype),
            None => unsupported(
                at,
                format!("a net of `{}`, which no package declares,", design.ty(ty).name),
            ),
        }
    }

    pub(super) fn scalar_object(
        &mut self,
        wire: WireId,
        index: usize,
        name: &str,
        local: &[UnitId],
    ) -> Outcome<Object> {
        let nets = &self.facts.nets;
        let (scalar, selector) =
            (nets.scalars(wire)[index], &nets.wire(wire).scalars[index].selector);
        let subtype = self.subtype(scalar.ty, "", local, nets.wire(wire).declaration)?;
        let name = if selector.is_empty() {
            name.to_owned()
        } else {
            self.names.fresh(&format!("{name}{selector}"))
        };
        let mode = if scalar.class == Class::Quantity {
            drives(scalar.mode).then_some(Mode::Out)
        } else {
            scalar.mode
        };
        Ok(Object { name, class: scalar.class, mode, subtype })
    }

    pub(super) fn new_storage(&mut self, id: WireId, name: &str) -> Outcome<Storage> {
        let nets = &self.facts.nets;
        let (wire, composite, local) = (nets.wire(id), nets.composite(id), nets.local_units(id));
        if wire.scalars.is_empty() {
            return unsupported(wire.declaration, "a wire with no elements");
        }
        let mut storage = Storage::default();
        if let Some(Composite { class, subtype, mode }) = composite.cloned() {
            storage.objects.push(Object { name: name.to_owned(), class, mode, subtype });
        }
        for (index, (scalar, at)) in nets.scalars(id).iter().zip(&wire.scalars).enumerate() {
            let in_composite = composite.is_some_and(|it| it.class == scalar.class);
            storage.in_first.push(in_composite || at.selector.is_empty());
            if in_composite {
                storage.scalars.push(format!("{name}{}", at.selector));
            } else {
                let object = self.scalar_object(id, index, name, &local)?;
                storage.scalars.push(object.name.clone());
                storage.objects.push(object);
            }
        }
        Ok(storage)
    }

    pub(super) fn declare_items(&mut self, items: &[Item], here: &Hierarchy) -> Outcome<()> {
        let declared =
            items.iter().filter_map(|it| if let Item::Decl(id) = it { Some(*id) } else { None });
        self.declare_wires(&Vec::from_iter(declared), here)
    }

    /// Rewrites the declarations of those that are wires.
    pub(super) fn declare_wires(&mut self, decls: &[DeclId], here: &Hierarchy) -> Outcome<()> {
        let Facts { design, units, nets, .. } = self.facts;
        let mut declarations = Vec::new();
        for decl in decls.iter().map(|&it| design.decl(it)) {
            let name = design.span(decl.loc);
            let Some(&wire) = here.wires.get(&name) else { continue };
            let storage = self.new_storage(wire, nets.name(wire))?;
            let is_port = decl.object().is_some_and(|it| it.mode().is_some());
            let texts = storage.objects.iter().map(|it| self.declaration(it, is_port, name));
            declarations.push((name, texts.collect()));
            self.storage.insert(wire, storage);
        }
        redeclare(units, &mut self.edits, &declarations);
        Ok(())
    }

    /// The part of a wire that the author's `name` denotes, `depth` steps into it.
    pub(super) fn wire_part(
        &self,
        wire: WireId,
        scalars: Range<usize>,
        depth: usize,
        name: Span,
    ) -> Outcome<Ends> {
        let Facts { design, nets, .. } = self.facts;
        let Some(storage) = self.storage.get(&wire) else {
            return unsupported(name, "this use of a wire");
        };
        let mut ends = Ends { scalars: storage.scalars[scalars.clone()].to_vec(), whole: None };
        if storage.in_first[scalars.clone()].iter().all(|it| *it)
            && let Some(first) = nets.wire(wire).scalars.get(scalars.start)
        {
            // The name as written keeps the iterations of a generate alike.
            let (text, steps) = (self.text(name), steps(&first.selector));
            if depth == steps.len() {
                ends.scalars = vec![text.clone()];
            }
            ends.whole = types::part(design, storage.objects[0].subtype.mark, &steps[..depth])
                .map(|ty| (text, ty));
        }
        Ok(ends)
    }
}
