//! Instantiations. Each names the copy that it stands for: directly, or for a component in a
//! configuration specification.

use amsel_analysis::hir::{self, Actual, Association, DeclId, Expr, ExprKind, Instantiated};
use amsel_analysis::{Binding, ConfigurationId, Design, Span};
use amsel_syntax::SyntaxKind::*;

use super::associations::{Change, Pair, map_text, pairs};
use super::hierarchy::Hierarchy;
use super::instance::{self, Copy, Writer};
use super::layout::{Node, STEP};
use super::nets::WireId;
use super::{Outcome, unsupported};

/// An instantiation of a component, with what it is bound to.
pub(super) struct Bound<'s> {
    pub(super) node: &'s Node,
    pub(super) inside: &'s Hierarchy,
    pub(super) binding: Option<&'s Binding>,
    pub(super) copy: &'s Copy,
}

impl<'s> Bound<'s> {
    /// For a port of the component or of the entity.
    pub(super) fn wire_of(&self, design: &Design, port: DeclId) -> Option<WireId> {
        self.inside.wires.get(&design.span(design.decl(port).loc)).copied()
    }

    /// The entity's generics and its ports, each with what the binding gives it.
    pub(super) fn associations(&self, design: &Design) -> [Vec<(DeclId, &'s Association)>; 2] {
        let formals = self.binding.and_then(|it| design.decl(it.entity).interface());
        let Some((formals, Binding { maps, .. })) = formals.zip(self.binding) else {
            return Default::default();
        };
        [(&formals.generics, &maps.generics), (&formals.ports, &maps.ports)]
            .map(|(formals, map)| formals.iter().copied().zip(map).collect())
    }
}

/// The object that an actual names, or of which it is a part or a view.
pub(super) fn root_of(actual: &Expr) -> Option<DeclId> {
    match &actual.root().kind {
        ExprKind::Object(id) => Some(*id),
        ExprKind::View(view) => root_of(&view.wire),
        _ => None,
    }
}

pub(super) fn is_whole(actual: &Expr) -> bool {
    match &actual.kind {
        ExprKind::View(view) => view.formal.is_some() && is_whole(&view.wire),
        kind => matches!(kind, ExprKind::Object(_)),
    }
}

impl Writer<'_, '_> {
    pub(super) fn instantiation(
        &mut self,
        label: DeclId,
        instantiation: &hir::Instantiation,
        node: &Node,
        inside: Option<&Hierarchy>,
        within: Option<ConfigurationId>,
    ) -> Outcome<()> {
        let design = self.facts.design;
        let within = inside.map_or(Some(within), |it| it.bound_within);
        let binding = within.and_then(|within| design.binding(within, label));
        let copy = binding.map(|it| instance::copy(self.facts, self.output, it, inside, None));
        let (copy, nothing) = (copy.transpose()?.unwrap_or_default(), Hierarchy::default());
        let inside = inside.unwrap_or(&nothing);
        self.replace_views(inside, |_| true)?;

        let (mut generics, mut ports) = (Vec::new(), Vec::new());
        for import in &copy.imports {
            let list = if import.is_generic() { &mut generics } else { &mut ports };
            list.push((import.object.name.clone(), self.supply(import)?));
        }
        if let Instantiated::Component { component, .. } = instantiation.unit {
            let Some(locals) = design.decl(component).interface() else { return Ok(()) };
            let (bound, actuals) =
                (Bound { node, inside, binding, copy: &copy }, &instantiation.maps.ports);
            if self.needs_enclosure(locals, actuals, &bound) {
                return self.enclose(label, component, actuals, &bound, [generics, ports]);
            }
            self.edit_map(node, GenericMap, &[], vec![(None, generics)]);
            return self.component_instance(label, component, actuals, &bound, ports);
        }
        self.edit_map(node, GenericMap, &[], vec![(None, generics)]);
        if let Some(interface) = binding.and_then(|it| design.decl(it.entity).interface())
            && let Some(aspect) = node.child(EntityAspect)
        {
            self.edits.replace(aspect.span(), copy.aspect());
            self.connect_ports(
                node,
                &interface.ports,
                &instantiation.maps.ports,
                inside,
                |it| copy.ports.get(&it),
                ports,
            )?;
        }
        Ok(())
    }

    fn component_instance(
        &mut self,
        label: DeclId,
        component: DeclId,
        actuals: &[Association],
        bound: &Bound,
        imported: Vec<Pair>,
    ) -> Outcome<()> {
        let design = self.facts.design;
        let Some(interface) = design.decl(component).interface() else { return Ok(()) };
        let at = bound.node.span();
        let (mut changes, mut declarations, mut binds) =
            (Vec::<Change>::new(), Vec::new(), Vec::new());
        for (&port, association) in interface.ports.iter().zip(actuals) {
            let Some(new) = self.component_port(port, association, bound)? else { continue };
            changes.push((Some(port), new.actuals));
            let texts = Vec::from_iter(new.objects.iter().map(|it| self.declaration(it, true, at)));
            declarations.push((design.span(design.decl(port).loc), texts));
            binds.extend(new.binds);
        }
        changes.push((None, imported));
        self.edit_map(bound.node, PortMap, &interface.ports, changes);

        let unit = bound.node.child(EntityAspect).unwrap_or(bound.node.clone());
        let Some(written) =
            unit.children().find(|it| matches!(it.kind(), SimpleName | SelectedName))
        else {
            return Ok(());
        };
        let mut name = self.facts.units.text(written.span());
        if !declarations.is_empty() || !bound.copy.imports.is_empty() {
            name = self.copy_component(component, &declarations, bound)?;
            self.edits.replace(written.span(), name.clone());
        }
        // A component with generic types can only be bound by default.
        if interface.generics.iter().all(|&it| design.decl(it).object().is_some()) {
            let indication = self.binding_indication(interface, &binds, bound)?;
            let text = format!("for {} : {name} use {indication};", design.decl(label).spelling);
            self.frame.bindings.push((at.range.start(), text));
        }
        Ok(())
    }

    /// `binds` replaces the associations of the ports that changed.
    fn binding_indication(
        &mut self,
        locals: &hir::Interface,
        binds: &[(DeclId, Vec<Pair>)],
        bound: &Bound,
    ) -> Outcome<String> {
        let design = self.facts.design;
        if bound.binding.is_none() {
            return Ok("open".into());
        }
        let mut text = bound.copy.aspect();
        let lists = [("generic", &locals.generics), ("port", &locals.ports)];
        for ((keyword, locals), associations) in lists.into_iter().zip(bound.associations(design)) {
            let (mut pairs, mut used) = (Vec::new(), 0);
            for &(formal, association) in &associations {
                used += usize::from(*association != Association::Open);
                match binds.iter().find(|it| it.0 == formal) {
                    Some((_, new)) => pairs.extend(new.iter().cloned()),
                    None => pairs.extend(self.binding_pairs(formal, association, locals, bound)?),
                }
            }
            let is_default = used == locals.len()
                && pairs.iter().all(|(formal, actual)| formal.eq_ignore_ascii_case(actual));
            if is_default {
                continue;
            }
            let imports =
                bound.copy.imports.iter().filter(|it| it.is_generic() == (keyword == "generic"));
            pairs.extend(imports.map(|it| (it.object.name.clone(), it.object.name.clone())));
            if pairs.is_empty() {
                let open =
                    |it: &(DeclId, _)| (design.decl(it.0).spelling.to_string(), "open".into());
                pairs.extend(associations.first().map(open));
            }
            text += &map_text(&format!("\n{STEP}"), keyword, &pairs);
        }
        Ok(text)
    }

    fn binding_pairs(
        &mut self,
        formal: DeclId,
        association: &Association,
        locals: &[DeclId],
        bound: &Bound,
    ) -> Outcome<Vec<Pair>> {
        let (design, at) = (self.facts.design, bound.node.span());
        let local_of = |actual: &Expr| root_of(actual).filter(|it| locals.contains(it));
        if let Some(wire) = bound.wire_of(design, formal)
            && association.value().and_then(local_of).is_none()
        {
            // No port of the component leads to this wire.
            return self.wire_pairs(wire, association, bound);
        }
        let mut pairs = Vec::new();
        for (name, Actual { value, conversions }) in self.parts_of(formal, association) {
            let pair = match local_of(value).filter(|_| is_whole(value) && conversions.is_none()) {
                Some(local) => Some((name, design.decl(local).spelling.to_string())),
                None => self.written_pair(&name, design.span(value.loc), at),
            };
            let Some(pair) = pair else {
                return unsupported(
                    at,
                    format!("the binding of `{}`", design.decl(formal).spelling),
                );
            };
            pairs.push(pair);
        }
        Ok(pairs)
    }

    /// The associations of what a wire port of the entity became.
    pub(super) fn wire_pairs(
        &mut self,
        wire: WireId,
        association: &Association,
        bound: &Bound,
    ) -> Outcome<Vec<Pair>> {
        let outside = self.outside(wire, association, None, bound.node)?;
        let port = bound.copy.ports.get(&wire).map(|it| it.ends()).unwrap_or_default();
        Ok(pairs(self.facts.design, &port, &outside))
    }

    /// Each actual of a formal, with the name of its part.
    pub(super) fn parts_of<'h>(
        &self,
        formal: DeclId,
        association: &'h Association,
    ) -> Vec<(String, &'h Actual)> {
        let design = self.facts.design;
        match association {
            Association::Open => Vec::new(),
            Association::Whole(actual) => vec![(design.decl(formal).spelling.to_string(), actual)],
            Association::Parts(parts) => {
                parts.iter().map(|it| (self.text(design.span(it.formal.loc)), &it.actual)).collect()
            }
        }
    }

    /// The association of a binding that holds `actual`, to be written at `at`. A default has none.
    pub(super) fn written_pair(&mut self, formal: &str, actual: Span, at: Span) -> Option<Pair> {
        let written = self.facts.units.node_around(actual, Association)?;
        if written.ancestors().any(|it| it.kind() == ConfigurationDeclaration) {
            self.borrow_context(&written, at);
        }
        let formal = written.child(Formal).map_or(formal.to_owned(), |it| self.text(it.span()));
        Some((formal, self.text(written.children().last()?.span())))
    }
}
