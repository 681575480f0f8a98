//! Instantiations. Each names the copy that it stands for: directly, or for a component in a
//! configuration specification.

use amsel_analysis::hir::{self, Association, DeclId, Expr, ExprKind, Instantiated};
use amsel_analysis::{Binding, ConfigurationId};
use amsel_syntax::SyntaxKind::*;

use super::associations::{Change, Pair, map_text, pairs};
use super::hierarchy::Hierarchy;
use super::instance::{self, Copy, Writer};
use super::layout::{Node, STEP};
use super::{Facts, Outcome, unsupported};

/// An instantiation of a component, with what it is bound to.
pub(super) struct Bound<'s> {
    pub(super) node: &'s Node,
    pub(super) inside: &'s Hierarchy,
    pub(super) binding: Option<&'s Binding>,
    pub(super) copy: &'s Copy,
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
        self.edit_map(node, GenericMap, &[], vec![(None, generics)]);
        if let Instantiated::Component { component, .. } = instantiation.unit {
            let bound = Bound { node, inside, binding, copy: &copy };
            return self.component_instance(
                label,
                component,
                &instantiation.maps.ports,
                &bound,
                ports,
            );
        }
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
        let Some((binding, formals)) =
            bound.binding.and_then(|it| Some((it, design.decl(it.entity).interface()?)))
        else {
            return Ok("open".into());
        };
        let mut text = bound.copy.aspect();
        let lists = [
            ("generic", &formals.generics, &binding.maps.generics, &locals.generics),
            ("port", &formals.ports, &binding.maps.ports, &locals.ports),
        ];
        for (keyword, formals, associations, locals) in lists {
            let (mut pairs, mut used) = (Vec::new(), 0);
            for (&formal, association) in formals.iter().zip(associations) {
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
                pairs.extend(
                    formals
                        .first()
                        .map(|&it| (design.decl(it).spelling.to_string(), "open".into())),
                );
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
        let Facts { design, units, .. } = self.facts;
        let (name, at) = (design.decl(formal).spelling, bound.node.span());
        if let Some(&wire) = bound.inside.wires.get(&design.span(design.decl(formal).loc))
            && !association.value().and_then(root_of).is_some_and(|it| locals.contains(&it))
        {
            // No port of the component leads to this wire.
            let outside = self.outside(wire, association, None, bound.node)?;
            let port = bound.copy.ports.get(&wire).map(|it| it.ends()).unwrap_or_default();
            return Ok(pairs(design, &port, &outside));
        }
        let parts = match association {
            Association::Open => Vec::new(),
            Association::Whole(actual) => vec![(name.to_string(), actual)],
            Association::Parts(parts) => {
                parts.iter().map(|it| (self.text(design.span(it.formal.loc)), &it.actual)).collect()
            }
        };
        let mut pairs = Vec::new();
        for (formal, actual) in parts {
            let span = design.span(actual.value.loc);
            let local =
                root_of(&actual.value).filter(|it| locals.contains(it) && is_whole(&actual.value));
            let node =
                units.node_at(span).filter(|_| local.is_none() || actual.conversions.is_some());
            if let Some(node) = node.as_ref().filter(|it| {
                !self.is_own(span) && it.ancestors().any(|it| it.kind() == ConfigurationDeclaration)
            }) {
                self.borrow_context(node, at);
            }
            let written = node.and_then(|it| it.ancestors().find(|it| it.kind() == Association));
            let sides =
                written.map(|it| Vec::from_iter(it.children().map(|it| self.text(it.span()))));
            pairs.push(match (local, sides.as_deref()) {
                (_, Some([formal, actual])) => (formal.clone(), actual.clone()),
                (_, Some([actual])) => (formal, actual.clone()),
                (Some(local), _) => (formal, design.decl(local).spelling.to_string()),
                _ => return unsupported(at, format!("the binding of `{name}`")),
            });
        }
        Ok(pairs)
    }
}
