//! Copies of components, with the ports that the wires at an instance call for.

use amsel_analysis::Span;
use amsel_analysis::hir::{Association, Class, DeclId, Lookup, Staticness};
use amsel_syntax::SyntaxKind::*;

use super::associations::{Pair, extend_interface, pairs};
use super::bindings::{Bound, root_of};
use super::edits::Edits;
use super::instance::Writer;
use super::layout::{Node, Region};
use super::nets::{ViewId, WireId};
use super::objects::{Ends, Object, redeclare};
use super::types::package_of;
use super::units::has_wire_ports;
use super::{Facts, Outcome, unsupported};

const COMPONENT: &str = "\0component\0";

pub(super) struct ComponentCopy {
    pub(super) original: Span,
    text: String,
    name: String,
}

/// What becomes of one port of a component.
pub(super) struct NewPort {
    pub(super) objects: Vec<Object>,
    /// In the instantiation.
    pub(super) actuals: Vec<Pair>,
    /// The entity's port that it stands for, and the associations of that in the binding.
    pub(super) binds: Option<(DeclId, Vec<Pair>)>,
}

impl Writer<'_, '_> {
    /// Where wires are involved, a component's port becomes like the entity's port behind it, so
    /// that any converter stands beside the instance.
    pub(super) fn component_port(
        &mut self,
        port: DeclId,
        association: &Association,
        bound: &Bound,
    ) -> Outcome<Option<NewPort>> {
        let Facts { design, nets, .. } = self.facts;
        let (name, at) = (design.decl(port).spelling.as_str(), bound.node.span());
        let wire_of = |port: DeclId| bound.wire_of(design, port);
        let [_, formals] = bound.associations(design);
        let is_behind = |it: &Association| it.value().and_then(root_of) == Some(port);
        let formal = formals.iter().find(|it| is_behind(it.1)).map(|it| it.0);
        let inner =
            formal.and_then(wire_of).and_then(|wire| Some((wire, bound.copy.ports.get(&wire)?)));
        let (storage, outside) = match (wire_of(port), inner, formal) {
            (Some(wire), Some((_, inner)), _) => {
                (inner.clone(), self.outside(wire, association, None, bound.node)?)
            }
            (Some(wire), None, None) => {
                (self.new_storage(wire, name)?, self.outside(wire, association, None, bound.node)?)
            }
            (Some(wire), None, Some(formal)) => {
                let outside = self.outside(wire, association, None, bound.node)?;
                let Some(index) = nets.wire(wire).views.iter().position(|it| !it.is_actual) else {
                    return Ok(None);
                };
                let (id, view) = (ViewId { wire, index }, &nets.wire(wire).views[index]);
                let actual = self.object_for(id, &outside, &[at], false)?;
                let subtype = self.subtype(view.ty, &view.bounds, &[], at)?;
                return Ok(Some(NewPort {
                    objects: vec![Object {
                        name: name.into(),
                        class: view.class,
                        mode: Some(view.mode),
                        subtype,
                    }],
                    actuals: vec![(name.into(), actual)],
                    binds: Some((
                        formal,
                        vec![(design.decl(formal).spelling.to_string(), name.into())],
                    )),
                }));
            }
            (None, Some((wire, inner)), _) => {
                if formal.is_some_and(|formal| self.fits_as_it_is(port, formal, bound)) {
                    return Ok(None);
                }
                let actual = self.name_for_actual(port, wire, association, bound.node)?;
                (inner.clone(), self.outside(wire, association, Some(&actual), bound.node)?)
            }
            (None, None, _) => return Ok(None),
        };
        let renamed = storage.clone().renamed(name);
        let names = storage
            .objects
            .iter()
            .zip(&renamed.objects)
            .map(|(formal, local)| (formal.name.clone(), local.name.clone()));
        let binds = formal.map(|it| (it, names.collect()));
        Ok(Some(NewPort {
            actuals: pairs(design, &renamed.ends(), &outside),
            objects: renamed.objects,
            binds,
        }))
    }

    /// Whether an ordinary port of the component can be given to what the entity's wire port became.
    pub(super) fn fits_as_it_is(&self, port: DeclId, formal: DeclId, bound: &Bound) -> bool {
        let Facts { design, nets, .. } = self.facts;
        let Some(wire) = bound.wire_of(design, formal) else { return true };
        let own = design.decl(port).object().map(|it| Ends::of("", it.ty, &[]));
        let ends = bound.copy.ports.get(&wire).map(|it| it.ends()).zip(own);
        nets.wire(wire).views.iter().all(|it| !it.is_actual || it.converters.is_empty())
            && ends.is_some_and(|(inner, own)| pairs(design, &inner, &own).len() == 1)
    }

    /// The actual of a component's port, or a new object for one that is open or an expression.
    /// `wire` is the entity's port behind it.
    fn name_for_actual(
        &mut self,
        port: DeclId,
        wire: WireId,
        association: &Association,
        node: &Node,
    ) -> Outcome<String> {
        let Facts { design, nets, .. } = self.facts;
        let (name, at) = (design.decl(port).spelling, node.span());
        let Some(view) = nets.wire(wire).views.iter().find(|it| it.is_actual) else {
            return unsupported(at, format!("the actual of port `{name}`"));
        };
        let default = design.decl(port).object().and_then(|it| it.value.as_ref());
        let value = association.value().or(default);
        let text = value.map(|it| self.text(design.span(it.loc)));
        if let (Some(actual), Some(text)) = (association.value(), &text)
            && design.class_of(actual).is_some_and(|it| it != Class::Constant)
        {
            return Ok(text.clone());
        }
        let mut subtype = self.subtype(view.ty, &view.bounds, &self.local_units(), at)?;
        let name = self.names.fresh(&format!("{name}_actual"));
        if let (Some(value), Some(text)) = (value, text) {
            match value.staticness {
                Staticness::Dynamic => self.frame.statements.push(format!("{name} <= {text};")),
                _ => subtype.constraint += &format!(" := {text}"),
            }
        }
        self.declare(&Object { name: name.clone(), class: view.class, mode: None, subtype }, at);
        Ok(name)
    }

    /// Declares a component like the original but for these ports, unless there is one already.
    pub(super) fn copy_component(
        &mut self,
        component: DeclId,
        ports: &[(Span, Vec<String>)],
        bound: &Bound,
    ) -> Outcome<String> {
        let Facts { design, units, .. } = self.facts;
        let (decl, at) = (design.decl(component), bound.node.span());
        let Some(node) = units.node_around(design.span(decl.loc), ComponentDeclaration) else {
            return unsupported(at, "this component");
        };
        let (original, mut edits) = (node.span(), Edits::default());
        node.children().for_each(|it| edits.copy(&units.edits, it.span()));
        redeclare(units, &mut edits, ports);
        let imports = bound
            .copy
            .imports
            .iter()
            .map(|it| (it.is_generic(), self.declaration(&it.object, true, at)));
        extend_interface(&mut edits, &node, &Vec::from_iter(imports));
        node.children()
            .filter(|it| matches!(it.kind(), DeclaredName | EndName))
            .for_each(|it| edits.replace(it.span(), COMPONENT));
        let text = edits.apply(units.source(node.file), original);
        if let Some(known) =
            self.components.iter().find(|it| it.original == original && it.text == text)
        {
            return Ok(known.name.clone());
        }

        let (mut names, spelling) = (self.names.clone(), decl.spelling.as_str());
        let is_taken =
            |name: &String| self.components.iter().any(|it| it.name.eq_ignore_ascii_case(name));
        let own = has_wire_ports(design, component).then(|| spelling.to_owned());
        let candidates = own.into_iter().chain(std::iter::repeat_with(|| names.fresh(spelling)));
        let name = candidates.into_iter().find(|it| !is_taken(it)).unwrap_or_default();
        let named = text.replace(COMPONENT, &name);
        if self.is_declared_here(&node) {
            self.edits.insert(node.file, node.after(), &(node.new_line() + &named));
        } else {
            self.borrow_component_context(component, &node, at);
            let architecture = Region::new(self.architecture.text.item.clone());
            self.edits.insert(
                at.file,
                architecture.body.range.start(),
                &(architecture.new_line() + &named),
            );
        }
        self.components.push(ComponentCopy { original, text, name: name.clone() });
        Ok(name)
    }

    /// Whether a component's declaration stands in a region around the present one.
    pub(super) fn is_declared_here(&self, declaration: &Node) -> bool {
        self.is_own(declaration.span())
            && declaration.ancestors().nth(1).is_some_and(|it| it.kind() != PackageDeclaration)
    }

    /// Makes visible what a component's declaration in a package may name.
    pub(super) fn borrow_component_context(&mut self, component: DeclId, node: &Node, at: Span) {
        let Facts { design, units, .. } = self.facts;
        self.borrow_context(node, at);
        if let Some(package) = package_of(design, component) {
            self.need_clause(format!("use work.{}.all;", units.package_name(package.unit)), at);
        }
    }

    /// Makes visible in the architecture what is visible at a node of another unit.
    pub(super) fn borrow_context(&mut self, node: &Node, at: Span) {
        for outer in Vec::from_iter(node.ancestors()).iter().rev() {
            self.facts.units.clauses_in(outer).into_iter().for_each(|it| self.need_clause(it, at));
        }
    }
}
