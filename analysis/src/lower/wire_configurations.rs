//! Wire configuration specifications, which bind converters to the views of wires.

use super::{interfaces::mode_of, *};
use crate::shapes::Indices;

impl Analyser<'_> {
    pub(super) fn wire_configuration(
        &mut self,
        node: &ast::WireConfiguration,
        earlier: &[Item],
    ) -> Option<Item> {
        let specification = node.wires()?;
        let (net, list) = (self.written_kind(&specification)?, specification.names()?);
        let wires = match () {
            _ if list.is_all() => Wires::All,
            _ if list.is_others() => Wires::Others,
            _ => Wires::Named(
                list.names().filter_map(|name| self.configured_wire(&name, net)).collect(),
            ),
        };
        let mut configuration = WireConfiguration {
            loc: self.loc(specification.span()),
            net,
            wires,
            conversions: Vec::new(),
        };
        self.check_wires_configured_once(&configuration, earlier);
        for conversion in node.conversions() {
            let Some(conversion) = self.conversion_specification(&conversion, &configuration)
            else {
                continue;
            };
            self.check_converted_once(&conversion, &configuration.conversions);
            configuration.conversions.push(conversion);
        }
        Some(Item::WireConfiguration(Box::new(configuration)))
    }

    fn written_kind(&mut self, node: &ast::WireObjectSpecification) -> Option<WireKind> {
        let class = objects::class_of(node.class()?);
        self.wire_kind(class, node.mode().map(mode_of), &node.mark()?, node.span())
    }

    fn configured_wire(&mut self, node: &ast::Name, net: WireKind) -> Option<DeclId> {
        let named = self.name(node);
        let operand = self.operand_of(named, node.span());
        let wire = self.resolve_alone(operand);
        self.require_class(&wire, Class::Wire, "a wire configuration").then_some(())?;
        // A scalar mark also stands for the scalars of a composite wire.
        if let Some(mismatch) = self
            .shape_mismatch(wire.ty, net.ty, Indices::SameLengths)
            .filter(|_| self.is_composite(net.ty))
        {
            let message = format!(
                "{} cannot become {}: {mismatch}",
                self.describe_name(&wire),
                self.describe_kind(net)
            );
            self.error("shape-mismatch", node.span(), message);
        }
        Some(self.object_of(&wire)?.0)
    }

    fn overlap(&self, a: WireKind, b: WireKind) -> bool {
        a.class == b.class
            && self.same_type(a.ty, b.ty)
            && a.mode.zip(b.mode).is_none_or(|(a, b)| a == b)
    }

    fn check_wires_configured_once(&mut self, configuration: &WireConfiguration, earlier: &[Item]) {
        let repeated = earlier.iter().find_map(|item| {
            let Item::WireConfiguration(other) = item else { return None };
            let subject = match (&other.wires, &configuration.wires) {
                _ if !self.overlap(other.net, configuration.net) => return None,
                (Wires::Named(a), Wires::Named(b)) => {
                    self.describe(*a.iter().find(|it| b.contains(it))?)
                }
                (Wires::Named(_), _) | (_, Wires::Named(_)) => return None,
                _ => "every remaining wire".to_owned(),
            };
            Some((subject, other.loc))
        });
        if let Some((subject, first)) = repeated {
            let message = format!(
                "{subject} is already configured as {}",
                self.describe_kind(configuration.net)
            );
            self.error("invalid-specification", configuration.loc, message)
                .related(first, "it is configured here");
        }
    }

    fn check_converted_once(
        &mut self,
        conversion: &ConversionSpecification,
        earlier: &[ConversionSpecification],
    ) {
        let repeats = |other: &&ConversionSpecification| {
            let share_names = other.names.iter().any(|name| conversion.names.contains(name));
            self.overlap(other.view, conversion.view)
                && (share_names || (other.names.is_empty() && conversion.names.is_empty()))
        };
        if let Some(other) = earlier.iter().find(repeats) {
            let (at, first) = (self.decl(conversion.label).loc, self.decl(other.label).loc);
            self.error("invalid-specification", at, "these views already have a converter")
                .related(first, "it is given here");
        }
    }

    fn conversion_specification(
        &mut self,
        node: &ast::ConversionSpecification,
        outer: &WireConfiguration,
    ) -> Option<ConversionSpecification> {
        let views = node.views()?;
        let names = views.names().into_iter().flat_map(|list| list.names());
        let names: Vec<_> = names.filter_map(|name| Some(Word::last(&name)?.name)).collect();
        let written = match views.class() {
            Some(_) => Some(self.written_kind(&views)?),
            None => None,
        };
        if let Some(fault) = conversion_fault(outer, written, names.is_empty()) {
            self.error("invalid-specification", views.span(), fault)
                .related(outer.loc, "the wires are specified here");
            return None;
        }
        let label = self.new_decl(Word::implied("", views.span()), DeclKind::Label);
        let (entity, mut binding) = self.converter_binding(&node.binding()?)?;
        let (ports, map) = (&self.decl(entity).interface()?.ports, binding.port_map.as_mut()?);

        // A port whose actual is a configured wire is thereby chosen as one of the two.
        let mut chosen = vec![false; ports.len()];
        for (association, is_chosen) in map.iter_mut().zip(&mut chosen) {
            let wire = association
                .value()
                .and_then(|it| self.view_of(it))
                .filter(|view| view.formal.is_some());
            *is_chosen = matches!((wire.map(|it| &it.wire.kind), &outer.wires), (Some(ExprKind::Object(id)), Wires::Named(named)) if named.contains(id));
            if *is_chosen {
                *association = Association::Open;
            }
        }
        let free: Vec<_> = (0..ports.len())
            .filter(|&it| map[it] == Association::Open)
            .map(|it| (it, ports[it], chosen[it]))
            .collect();
        let at = binding.loc.range(self);
        let net_port =
            self.converter_port(entity, &free, "the net", |class| class == outer.net.class, at)?;
        let is_view_class = |class| {
            written.map_or(class != outer.net.class && class != Class::Wire, |it| it.class == class)
        };
        let view_port = self.converter_port(entity, &free, "the view", is_view_class, at)?;
        let port = self.decl(ports[view_port]).object()?;
        let view = written.unwrap_or(WireKind { class: port.class, mode: None, ty: port.ty });
        self.check_converter_port(ports[net_port], outer.net, at);
        self.check_converter_port(ports[view_port], view, at);
        self.check_converter_direction(ports[view_port], view, at);
        let rest = free.iter().filter(|(position, ..)| ![net_port, view_port].contains(position));
        let needy = rest.filter(|(_, id, _)| {
            self.decl(*id)
                .object()
                .is_some_and(|it| crate::default_binding::needs_actual(&*self, it))
        });
        let needy: Vec<_> = needy.map(|(_, id, _)| self.decl(*id).spelling).collect();
        if !needy.is_empty() {
            self.error_about(
                "association",
                at,
                entity,
                format!("{} needs an actual for {}", self.describe(entity), listing(needy)),
            );
        }
        Some(ConversionSpecification {
            label,
            view,
            names,
            net_port: net_port as u32,
            view_port: view_port as u32,
            binding,
        })
    }

    /// The position of the one port of a class among those that are `free`, each with whether the
    /// port map chose it. One that could be left open counts only if no other is there.
    fn converter_port(
        &mut self,
        entity: DeclId,
        free: &[(usize, DeclId, bool)],
        side: &str,
        accept: impl Fn(Class) -> bool,
        at: TextRange,
    ) -> Option<usize> {
        let ranked = free.iter().filter_map(|&(position, id, is_chosen)| {
            let port = self.decl(id).object().filter(|port| accept(port.class))?;
            Some(((is_chosen, port.value.is_none()), position, id))
        });
        let mut ranked: Vec<_> = ranked.collect();
        let best = ranked.iter().map(|(rank, ..)| *rank).max();
        ranked.retain(|(rank, ..)| Some(*rank) == best);
        let message = match ranked[..] {
            [(_, position, _)] => return Some(position),
            [] => format!("{} has no free port of the class of {side}", self.describe(entity)),
            _ => format!(
                "any of {} could be the port for {side}",
                listing(ranked.iter().map(|it| self.decl(it.2).spelling))
            ),
        };
        self.error_about("binding", at, entity, message).help("a converter has one port for the net and one for the view; the port map gives the others");
        None
    }

    fn check_converter_port(&mut self, id: DeclId, side: WireKind, at: TextRange) {
        if let Some(port) = self.decl(id).object().filter(|port| !self.converts(port.ty, side.ty)) {
            let code =
                if side.class == Class::Terminal { "nature-mismatch" } else { "type-mismatch" };
            let message = format!(
                "{} is of `{}`, so it cannot serve {}",
                self.describe(id),
                self.type_name(port.ty),
                self.describe_kind(side)
            );
            self.error_about(code, at, id, message);
        }
    }

    /// A converter reads what a view drives, and drives what a view reads.
    fn check_converter_direction(&mut self, id: DeclId, view: WireKind, at: TextRange) {
        let fault = match view.mode.zip(self.decl(id).object().and_then(Object::mode)) {
            Some((Mode::In | Mode::Inout, Mode::In)) => "drive",
            Some((Mode::Out | Mode::Buffer | Mode::Inout, Mode::Out | Mode::Buffer)) => "read",
            _ => return,
        };
        self.error_about(
            "wrong-mode",
            at,
            id,
            format!("{} must be able to {fault} {}", self.describe(id), self.describe_kind(view)),
        );
    }
}

/// The rule that a conversion specification breaks. `view` is absent if it is a bare name list.
fn conversion_fault(
    outer: &WireConfiguration,
    view: Option<WireKind>,
    is_unnamed: bool,
) -> Option<&'static str> {
    Some(match view {
        None if is_unnamed => "name the ports, or give the class and the type of the views",
        None if matches!(outer.wires, Wires::Named(_)) => {
            "ports cannot be listed where the wires are listed too"
        }
        None if outer.net.mode.is_some() => "ports cannot be listed where the wires have a mode",
        Some(view) if view.class == outer.net.class => {
            "a view of the same class as its net needs no converter"
        }
        Some(view) if view.mode.is_some() && outer.net.mode.is_some() => {
            "the views and the wires cannot both have a mode"
        }
        Some(view)
            if view.class != Class::Terminal && view.mode.is_none() && outer.net.mode.is_none() =>
        {
            "either the views or the wires need a mode"
        }
        _ => return None,
    })
}
