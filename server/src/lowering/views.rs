//! Replaces each view by the net itself, or by an object of its own with converters.

use amsel_analysis::Span;
use amsel_analysis::hir::{Class, Lookup};
use amsel_sim::WireView;
use amsel_syntax::SyntaxKind::{AttributeName, CallName};
use amsel_syntax::ast::{self, AstNode};

use super::hierarchy::Hierarchy;
use super::instance::Writer;
use super::nets::{ViewId, is_converted};
use super::objects::{Ends, Object, class_keyword};
use super::regions::Adapter;
use super::types::{self, steps};
use super::{Facts, Outcome, unsupported};

impl Writer<'_, '_> {
    /// Those of this unit's wires, at the places that are `wanted`.
    pub(super) fn replace_views(
        &mut self,
        here: &Hierarchy,
        wanted: impl Fn(Span) -> bool,
    ) -> Outcome<()> {
        let nets = &self.facts.nets;
        for &id in &here.views {
            let view = nets.view(id);
            let mut places = Vec::from_iter(view.places.iter().copied().filter(|it| wanted(*it)));
            places.sort_by_key(|it| (!self.is_in_entity(*it), it.range.start()));
            if places.is_empty() || !self.storage.contains_key(&id.wire) {
                continue;
            }
            let name = self.name_of_view(id, places[0], &places)?;
            places.into_iter().for_each(|place| self.edits.replace(place, name.clone()));
        }
        Ok(())
    }

    /// What stands for the view that is written at `place`, in the `users` of the present region.
    pub(super) fn name_of_view(
        &mut self,
        id: ViewId,
        place: Span,
        users: &[Span],
    ) -> Outcome<String> {
        let nets = &self.facts.nets;
        let view = nets.view(id);
        let depth = nets.depth(id.wire, view.scalars.start, view.selectors.first());
        let net = self.wire_part(id.wire, view.scalars.clone(), depth, self.wire_name_in(place))?;
        self.object_for(id, &net, users, self.has_own_bounds(id, depth))
    }

    /// The prefix of a view that is written, or all of one that a port implies.
    fn wire_name_in(&self, place: Span) -> Span {
        let call = self.facts.units.node_at(place).filter(|it| it.kind() == CallName);
        let prefix = call.and_then(|it| it.child(AttributeName)?.children().next());
        prefix.map_or(place, |it| it.span())
    }

    /// Whether the view numbers its elements otherwise than the wire does.
    fn has_own_bounds(&self, id: ViewId, depth: usize) -> bool {
        let (wire, view) = (self.facts.nets.wire(id.wire), self.facts.nets.view(id));
        let mut pairs = wire.scalars[view.scalars.clone()].iter().zip(&view.selectors);
        pairs.any(|(scalar, own)| steps(&scalar.selector)[depth..] != steps(own))
    }

    /// The name that stands for a view at its `places`, given the names of its scalars' nets.
    pub(super) fn object_for(
        &mut self,
        id: ViewId,
        net: &Ends,
        places: &[Span],
        has_own_bounds: bool,
    ) -> Outcome<String> {
        let Facts { design, nets, .. } = self.facts;
        let (view, at) = (nets.view(id), places[0]);
        let converted: usize = view.converters.iter().map(|it| it.scalars.len()).sum();
        let direct = match (&net.whole, &net.scalars[..]) {
            _ if converted > 0 => None,
            (_, [scalar]) if types::is_scalar(design, view.ty) => Some(scalar),
            (Some((name, ty)), _)
                if design.base(*ty) == design.base(view.ty) && !has_own_bounds =>
            {
                Some(name)
            }
            _ => None,
        };
        match direct {
            Some(net) if self.needs_ammeter(id) => return self.ammeter(id, net, at),
            Some(net) => return Ok(net.clone()),
            None => {}
        }
        let subtype = self.subtype(view.ty, &view.bounds, &self.local_units(), at)?;
        let name =
            self.names.fresh(&format!("{}_{}", nets.name(id.wire), class_keyword(view.class)));
        let object =
            Object { name: name.clone(), class: view.class, mode: Some(view.mode), subtype };
        if converted == view.scalars.len() {
            self.declare(&object, at);
            self.convert(id, &Ends::of(&name, view.ty, &view.selectors), net, at)?;
        } else {
            let own = self.converted_scalars(view, &name, net, at)?;
            self.convert(id, &own, net, at)?;
            self.adapt(&object, &view.selectors, &own, places)?;
        }
        Ok(name)
    }

    /// The nets of a view's scalars, but new objects for those that have converters.
    fn converted_scalars(
        &mut self,
        view: &WireView,
        name: &str,
        net: &Ends,
        at: Span,
    ) -> Outcome<Ends> {
        let mut scalars = net.scalars.clone();
        for (index, selector) in view.selectors.iter().enumerate() {
            if is_converted(view, view.scalars.start + index) {
                let ty =
                    types::part(self.facts.design, view.ty, &steps(selector)).unwrap_or(view.ty);
                let subtype = self.subtype(ty, "", &self.local_units(), at)?;
                scalars[index] = self.names.fresh(&format!("{name}{selector}"));
                self.declare(
                    &Object {
                        name: scalars[index].clone(),
                        class: view.class,
                        mode: None,
                        subtype,
                    },
                    at,
                );
            }
        }
        Ok(Ends { scalars, whole: None })
    }

    /// Makes `object` a port of the block around the statements that use it.
    fn adapt(
        &mut self,
        object: &Object,
        selectors: &[String],
        actuals: &Ends,
        places: &[Span],
    ) -> Outcome<()> {
        let port = self.declaration(object, true, places[0]);
        for &place in places {
            let user = self.frame.region.node.children().find(|it| it.holds(place));
            let Some(statement) = user.filter(|it| ast::ConcurrentStatement::can_cast(it.kind()))
            else {
                let what = if object.class == Class::Terminal { "natures" } else { "types" };
                return unsupported(
                    place,
                    format!(
                        "in a declaration, a view whose elements have several classes or other {what}"
                    ),
                );
            };
            let statements = statement.span().range;
            let new = Adapter { statements, ports: Vec::new(), associations: Vec::new() };
            let adapter = self.frame.adapter.get_or_insert(new);
            adapter.statements = adapter.statements.cover(statements);
        }
        if let Some(adapter) = &mut self.frame.adapter {
            adapter.ports.push(port);
            let pairs = selectors.iter().zip(&actuals.scalars);
            adapter.associations.extend(
                pairs.map(|(selector, actual)| format!("{}{selector} => {actual}", object.name)),
            );
        }
        Ok(())
    }
}
