//! Instantiates converters, and brings them the actuals that a wire configuration further up gave.

use amsel_analysis::hir::{Association, Class, DeclId, Lookup, Mode, TypeId};
use amsel_analysis::{Binding, Span};
use amsel_sim::Converter;
use amsel_syntax::SyntaxKind::*;
use amsel_syntax::ast::{self, AstNode};
use amsel_syntax::fold_case;

use super::associations::{Pair, map_text};
use super::hierarchy::Hierarchy;
use super::instance::{self, Writer};
use super::layout::STEP;
use super::nets::ViewId;
use super::objects::{Ends, Object};
use super::types::{self, steps};
use super::{Facts, Outcome, unsupported};

/// A generic or port that is added to each entity between a wire configuration and a converter.
#[derive(Clone)]
pub(super) struct Import {
    /// In the wire configuration.
    pub(super) actual: Span,
    pub(super) object: Object,
}

impl Import {
    pub(super) fn is_generic(&self) -> bool {
        self.object.class == Class::Constant
    }
}

/// Names that mean the same everywhere.
const UNIVERSAL: [&str; 10] = ["true", "false", "fs", "ps", "ns", "us", "ms", "sec", "min", "hr"];

impl Writer<'_, '_> {
    /// Joins the scalars of a view that have converters to their nets.
    pub(super) fn convert(&mut self, id: ViewId, own: &Ends, net: &Ends, at: Span) -> Outcome<()> {
        let Facts { design, nets, hierarchy, .. } = self.facts;
        let view = nets.view(id);
        for converter in &view.converters {
            let scalars = converter.scalars.start - view.scalars.start
                ..converter.scalars.end - view.scalars.start;
            let view_type = types::part(design, view.ty, &steps(&view.selectors[scalars.start]))
                .unwrap_or(view.ty);
            let net_type = nets.scalars(id.wire)[converter.scalars.start].ty;
            let sides = [
                (converter.view_port, own.part(scalars.clone()), view_type),
                (converter.net_port, net.part(scalars), net_type),
            ];
            let label = self.names.fresh(&format!("{}_converter", nets.name(id.wire)));
            // The default converters have no wires.
            let path = view.path.iter().chain([&converter.instance]);
            let inside = converter.specification.and_then(|_| hierarchy.find(path));
            let statement = self.converter(converter, inside, &sides, at)?;
            self.frame.statements.push(format!("{label} : {statement};"));
        }
        Ok(())
    }

    /// Each side is a port, its actual, and the type of that actual's scalars.
    fn converter(
        &mut self,
        converter: &Converter,
        inside: Option<&Hierarchy>,
        sides: &[(DeclId, Ends, TypeId); 2],
        at: Span,
    ) -> Outcome<String> {
        let design = self.facts.design;
        let entity = design.decl(converter.entity);
        let binding: Option<&Binding> = match converter.specification {
            Some(label) => design.binding(None, label),
            None => design.default_converter(entity.name.as_str()),
        };
        let (Some(binding), Some(interface)) = (binding, entity.interface()) else {
            return unsupported(at, "the converter of this view");
        };
        let mut nature = None;
        let (mut generics, mut ports) = (Vec::new(), Vec::new());
        for (&formal, association) in interface.generics.iter().zip(&binding.maps.generics) {
            generics.extend(self.configured(formal, association, at)?);
        }
        for (&formal, association) in interface.ports.iter().zip(&binding.maps.ports) {
            let Some((_, ends, ty)) = sides.iter().find(|it| it.0 == formal) else {
                ports.extend(self.configured(formal, association, at)?);
                continue;
            };
            let (name, Some(port)) =
                (design.decl(formal).spelling.to_string(), design.decl(formal).object())
            else {
                continue;
            };
            if !types::is_scalar(design, port.ty) {
                match &ends.whole {
                    Some((whole, ty)) if design.base(*ty) == design.base(port.ty) => {
                        ports.push((name, whole.clone()))
                    }
                    _ => {
                        return unsupported(
                            at,
                            "a converter of a whole view whose wire has several classes or types",
                        );
                    }
                }
                continue;
            }
            // A default converter serves any nature, and any type of its kind.
            let actual = ends.scalars[0].clone();
            ports.push(match (port.class, port.mode()) {
                _ if design.base(*ty) == design.base(port.ty) => (name, actual),
                (Class::Terminal, _) => {
                    nature = Some(self.subtype(design.base(*ty), "", &[], at)?);
                    (name, actual)
                }
                (_, Some(Mode::In)) => (name, self.conversion(port.ty, &actual, at)?),
                _ => (self.conversion(*ty, &name, at)?, actual),
            });
        }
        let copy = instance::copy(self.facts, self.output, binding, inside, nature)?;
        for import in &copy.imports {
            let pair = (import.object.name.clone(), self.supply(import)?);
            if import.is_generic() { generics.push(pair) } else { ports.push(pair) }
        }
        let gap = if generics.is_empty() { " ".to_owned() } else { format!("\n{STEP}") };
        Ok(copy.aspect() + &map_text(&gap, "generic", &generics) + &map_text(&gap, "port", &ports))
    }

    fn conversion(&mut self, to: TypeId, name: &str, at: Span) -> Outcome<String> {
        let subtype = self.subtype(to, "", &self.local_units(), at)?;
        Ok(format!("{}({name})", self.spell(&subtype, at)))
    }

    /// What a conversion specification gives a formal.
    fn configured(
        &mut self,
        formal: DeclId,
        association: &Association,
        at: Span,
    ) -> Outcome<Option<Pair>> {
        let design = self.facts.design;
        let decl = design.decl(formal);
        let (Some(object), Some(first)) = (decl.object(), association.actuals().next()) else {
            return Ok(None);
        };
        let actual = design.span(first.value.loc);
        if association.value().is_none() {
            return unsupported(actual, "a converter's actual with a conversion or in parts");
        }
        let text = match self.visible_text(actual)? {
            Some(text) => text,
            None => {
                let is_open = design.index_constraint(object.ty).is_none();
                let nameable = types::Nameable { design, local: &[] };
                let subtype = match nameable.exact(object.ty, "") {
                    Some(subtype) if is_open || design.is_fully_constrained(subtype.mark) => {
                        subtype
                    }
                    _ => {
                        return unsupported(
                            at,
                            format!("passing `{}` down to this view's converter", decl.spelling),
                        );
                    }
                };
                let name = format!("converter_{}", decl.spelling);
                self.import(
                    actual,
                    Object { name, class: object.class, mode: object.mode(), subtype },
                )
            }
        };
        Ok(Some((decl.spelling.to_string(), text)))
    }

    /// The actual here for a generic or port that an instance imports.
    pub(super) fn supply(&mut self, import: &Import) -> Outcome<String> {
        let text = self.visible_text(import.actual)?;
        Ok(text.unwrap_or_else(|| self.import(import.actual, import.object.clone())))
    }

    fn import(&mut self, actual: Span, object: Object) -> String {
        if let Some(known) = self.imports.iter().find(|it| it.actual == actual) {
            return known.object.name.clone();
        }
        let name = self.names.fresh(&object.name);
        self.imports.push(Import { actual, object: Object { name: name.clone(), ..object } });
        name
    }

    /// The text of an actual, if it means the same in the present region.
    fn visible_text(&self, actual: Span) -> Outcome<Option<String>> {
        let tokens = self.facts.units.node_at(actual).into_iter().flat_map(|it| it.tokens());
        let names =
            tokens.filter(|it| it.kind() == Identifier).map(|it| fold_case(it.text()).into_owned());
        let names = Vec::from_iter(names.filter(|it| !UNIVERSAL.contains(&it.as_str())));
        if !names.is_empty() && !self.is_own(actual) {
            return Ok(None);
        }
        let inner = self
            .frame
            .region
            .node
            .ancestors()
            .take_while(|it| !it.holds(actual) && it.kind() != ArchitectureBody);
        let parts = inner
            .flat_map(|it| it.children())
            .filter(|it| !ast::ConcurrentStatement::can_cast(it.kind()));
        let mut declared =
            parts.flat_map(|it| it.syntax.descendants()).filter(|it| it.kind() == DeclaredName);
        if declared.any(|it| names.iter().any(|name| *name == fold_case(&it.to_string()))) {
            return unsupported(
                actual,
                "a converter's actual whose name is hidden where the converter stands",
            );
        }
        Ok(Some(self.text(actual)))
    }
}
