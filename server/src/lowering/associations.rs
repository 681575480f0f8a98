//! Connects wire ports to their actuals, and edits maps and interface lists.

use amsel_analysis::hir::{Association, Block, DeclId, Lookup, Name};
use amsel_analysis::{Design, Span, TextRange};
use amsel_syntax::SyntaxKind::{self, *};

use super::edits::Edits;
use super::hierarchy::Hierarchy;
use super::instance::Writer;
use super::layout::{Node, STEP};
use super::nets::{ViewId, WireId, is_converted};
use super::objects::{Ends, Storage};
use super::{Facts, Outcome};

/// A formal and its actual.
pub(super) type Pair = (String, String);

/// The new associations of a formal, or of formals that are new themselves.
pub(super) type Change = (Option<DeclId>, Vec<Pair>);

fn list(pairs: &[Pair], gap: &str) -> String {
    Vec::from_iter(pairs.iter().map(|(formal, actual)| format!("{formal} => {actual}")))
        .join(&format!(",{gap}"))
}

/// Nothing, if there are no pairs.
pub(super) fn map_text(gap: &str, keyword: &str, pairs: &[Pair]) -> String {
    if pairs.is_empty() {
        String::new()
    } else {
        format!("{gap}{keyword} map ({})", list(pairs, " "))
    }
}

/// As a whole where the types agree, and else scalar by scalar.
pub(super) fn pairs(design: &Design, formal: &Ends, actual: &Ends) -> Vec<Pair> {
    match (&formal.whole, &actual.whole) {
        (Some((formal, ty)), Some((actual, same))) if design.base(*ty) == design.base(*same) => {
            vec![(formal.clone(), actual.clone())]
        }
        _ => formal.scalars.iter().cloned().zip(actual.scalars.iter().cloned()).collect(),
    }
}

/// What separates the elements of a list: a line break if its last one starts a line.
fn gap_in(list: &Node) -> String {
    let starts_line = |it: &Node| {
        it.syntax.prev_sibling_or_token().is_some_and(|it| it.to_string().contains('\n'))
    };
    list.children().last().filter(starts_line).map_or(" ".into(), |it| it.new_line())
}

/// The formal of an association that is written at `position`, and the place of its name, if any.
pub(super) fn formal_of(
    design: &Design,
    association: &Node,
    position: usize,
    formals: &[DeclId],
) -> Option<(DeclId, Option<Span>)> {
    let Some(named) = association.child(Formal) else {
        return Some((*formals.get(position)?, None));
    };
    named.tokens().find_map(|token| {
        let formal = formals.iter().find(|&&it| design.decl(it).name == Name::new(token.text()))?;
        Some((*formal, Some(Span { file: named.file, range: token.text_range() })))
    })
}

/// Adds formals to an entity or a component; each says whether it is a generic.
pub(super) fn extend_interface(edits: &mut Edits, owner: &Node, formals: &[(bool, String)]) {
    let heading = owner.token(&[IsKw]).map(|it| it.text_range().end());
    let Some(mut end) = heading.or(owner.child(DeclaredName).map(|it| it.end())) else { return };
    for (is_generic, kind, keyword) in
        [(true, GenericClause, "generic"), (false, PortClause, "port")]
    {
        let added =
            Vec::from_iter(formals.iter().filter(|it| it.0 == is_generic).map(|it| it.1.as_str()));
        if let Some(clause) = owner.child(kind) {
            if let Some(list) = clause.child(InterfaceList)
                && let Some(last) = list.children().last()
            {
                added.iter().for_each(|it| {
                    edits.insert(owner.file, last.end(), &format!(";{}{it}", gap_in(&list)))
                });
            }
            end = clause.after();
        } else if !added.is_empty() {
            edits.insert(
                owner.file,
                end,
                &format!("{}{STEP}{keyword} ({});", owner.new_line(), added.join("; ")),
            );
        }
    }
}

impl Writer<'_, '_> {
    /// Edits the generic or port map of an instantiation or a block.
    pub(super) fn edit_map(
        &mut self,
        owner: &Node,
        kind: SyntaxKind,
        formals: &[DeclId],
        mut changes: Vec<Change>,
    ) {
        let design = self.facts.design;
        let spelling = |formal: DeclId| design.decl(formal).spelling.to_string();
        let Some(written) = owner.child(kind).and_then(|it| it.child(AssociationList)) else {
            return self.add_map(
                owner,
                kind,
                &Vec::from_iter(changes.into_iter().flat_map(|it| it.1)),
            );
        };
        let is_one_for_one = |(formal, pairs): &Change| {
            formal.is_none_or(|it| matches!(&pairs[..], [(name, _)] if *name == spelling(it)))
        };
        let (keeps_positions, gap) = (changes.iter().all(is_one_for_one), gap_in(&written));
        let mut end = written.end();
        for (position, association) in written.children().enumerate() {
            let named = association.child(Formal);
            let formal = formal_of(design, &association, position, formals);
            let (Some((formal, _)), Some(actual)) = (formal, association.children().last()) else {
                continue;
            };
            let is_whole = named.as_ref().is_none_or(|it| it.child(SimpleName).is_some());
            match changes
                .iter_mut()
                .find(|it| it.0 == Some(formal))
                .map(|it| std::mem::take(&mut it.1))
            {
                Some(pairs) if pairs.is_empty() => {
                    self.edits.replace(
                        Span { file: owner.file, range: TextRange::new(end, association.end()) },
                        "",
                    );
                }
                Some(pairs) if keeps_positions && is_whole => {
                    self.edits.replace(actual.span(), pairs[0].1.clone())
                }
                Some(pairs) => self.edits.replace(association.span(), list(&pairs, &gap)),
                None if named.is_none() && !keeps_positions => {
                    let text = format!("{} => {}", spelling(formal), self.text(association.span()));
                    self.edits.replace(association.span(), text);
                }
                None => {}
            }
            end = association.end();
        }
        for (_, pairs) in changes.iter().filter(|it| !it.1.is_empty()) {
            self.edits.insert(owner.file, end, &format!(",{gap}{}", list(pairs, &gap)));
        }
    }

    fn add_map(&mut self, owner: &Node, kind: SyntaxKind, pairs: &[Pair]) {
        let keyword = if kind == GenericMap { "generic" } else { "port" };
        let before = owner.children().filter(|it| {
            matches!(it.kind(), EntityAspect | SimpleName | SelectedName | GenericMap | PortClause)
        });
        let Some(before) = before.last().filter(|_| !pairs.is_empty()) else { return };
        let text = match owner.kind() {
            BlockStatement => map_text(&before.new_line(), keyword, pairs) + ";",
            _ => map_text(" ", keyword, pairs),
        };
        self.edits.insert(owner.file, before.end(), &text);
    }

    pub(super) fn block_ports(
        &mut self,
        block: &Block,
        node: &Node,
        inside: &Hierarchy,
    ) -> Outcome<()> {
        let port_map = node.child(PortMap);
        self.replace_views(inside, |place| port_map.as_ref().is_some_and(|it| it.holds(place)))?;
        let formals = &block.interface.ports;
        self.declare_wires(formals, inside)?;
        let ports = self.storage.clone();
        self.connect_ports(
            node,
            formals,
            &block.maps.ports,
            inside,
            |wire| ports.get(&wire),
            Vec::new(),
        )
    }

    /// Rewrites the associations of those formals that are wires, and adds the `others`.
    pub(super) fn connect_ports<'s>(
        &mut self,
        node: &Node,
        formals: &[DeclId],
        actuals: &[Association],
        inside: &Hierarchy,
        storage: impl Fn(WireId) -> Option<&'s Storage>,
        others: Vec<Pair>,
    ) -> Outcome<()> {
        let design = self.facts.design;
        let mut changes = Vec::new();
        for (&formal, association) in formals.iter().zip(actuals) {
            if let Some(&wire) = inside.wires.get(&design.span(design.decl(formal).loc))
                && let Some(port) = storage(wire)
            {
                let outside = self.outside(wire, association, None, node)?;
                changes.push((Some(formal), pairs(design, &port.ends(), &outside)));
            }
        }
        changes.push((None, others));
        self.edit_map(node, PortMap, formals, changes);
        Ok(())
    }

    /// The nets of a wire port, by their names in this region. What is left open or converted
    /// gets new objects. `instead` replaces the actual, for an entity behind a component.
    pub(super) fn outside(
        &mut self,
        port: WireId,
        association: &Association,
        instead: Option<&str>,
        node: &Node,
    ) -> Outcome<Ends> {
        let Facts { design, nets, .. } = self.facts;
        let (wire, at) = (nets.wire(port), node.span());
        if let (Some((actual, scalars)), Some(value)) =
            (nets.whole_actual(port), association.value())
        {
            let depth = nets.depth(actual, scalars.start, Some(&wire.scalars[0].selector));
            return self.wire_part(actual, scalars, depth, design.span(value.loc));
        }
        let joined = |(wire, index): (usize, usize)| {
            Some(self.storage.get(&WireId(wire))?.scalars[index].clone())
        };
        let mut known = Vec::from_iter(wire.scalars.iter().map(|it| it.actual.and_then(joined)));
        let mut actuals = Vec::new();
        for (index, view) in wire.views.iter().enumerate().filter(|(_, it)| it.is_actual) {
            let name = instead.map_or_else(|| self.text(view.places[0]), str::to_owned);
            let own = Ends::of(&name, view.ty, &view.selectors);
            if view.converters.is_empty()
                && view.scalars.len() == known.len()
                && association.value().is_some()
            {
                return Ok(own);
            }
            for (scalar, name) in
                view.scalars.clone().zip(&own.scalars).filter(|it| !is_converted(view, it.0))
            {
                known[scalar] = Some(name.clone());
            }
            actuals.push((ViewId { wire: port, index }, own));
        }

        let label = node.child(Label).and_then(|it| it.syntax.first_token());
        let name = self.names.fresh(&format!(
            "{}_{}",
            label.as_ref().map_or("", |it| it.text()),
            nets.name(port)
        ));
        let mut ends = Ends::default();
        if known.iter().all(Option::is_none) {
            let storage = self.new_storage(port, &name)?;
            storage.objects.iter().for_each(|it| self.declare(it, at));
            ends = storage.ends();
        } else {
            for (index, known) in known.into_iter().enumerate() {
                ends.scalars.push(match known {
                    Some(known) => known,
                    None => {
                        let object = self.scalar_object(port, index, &name, &self.local_units())?;
                        self.declare(&object, at);
                        object.name
                    }
                });
            }
        }
        for (id, own) in actuals {
            self.convert(id, &own, &ends.part(nets.view(id).scalars.clone()), at)?;
        }
        Ok(ends)
    }
}
