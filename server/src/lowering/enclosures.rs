//! An instance of a component whose maps cut up, share or convert a port where there are wires.
//! It becomes what the standard defines it to be: a block with the component's generics and ports,
//! around an instance of the entity. The converters between the two stand in that block.

use amsel_analysis::hir::{Association, DeclId, Expr, ExprKind, Interface};
use amsel_analysis::{Design, Span};
use amsel_syntax::SyntaxKind::{self, *};
use derive_visitor::{Drive, visitor_enter_fn};
use rustc_hash::FxHashMap;

use super::associations::{Pair, formal_of, map_text, pairs};
use super::bindings::{Bound, is_whole, root_of};
use super::edits::Edits;
use super::instance::Writer;
use super::layout::{Node, STEP, holds, indented};
use super::nets::ViewId;
use super::objects::redeclare;
use super::regions::Frame;
use super::units::name_of;
use super::{Facts, Outcome, unsupported};

/// The names of the block's generics and ports. They are new, so that they hide no actual.
type Renamed = FxHashMap<DeclId, String>;

/// Each name of one of the component's generics and ports, with its place.
fn locals_in(design: &Design, association: &Association, of: &Interface) -> Vec<(DeclId, Span)> {
    let mut found = Vec::new();
    association.drive(&mut visitor_enter_fn(|expr: &Expr| {
        if let ExprKind::Object(id) = expr.kind
            && (of.generics.contains(&id) || of.ports.contains(&id))
        {
            found.push((id, design.span(expr.loc)));
        }
    }));
    found
}

fn block_text(label: &str, items: &[String], statements: &[String]) -> String {
    let lines =
        |texts: &[String]| indented(&String::from_iter(texts.iter().map(|it| format!("\n{it}"))));
    format!("{label} : block{}\nbegin{}\nend block;", lines(items), lines(statements))
}

impl Writer<'_, '_> {
    /// Whether a copy of the component with other ports will not do.
    pub(super) fn needs_enclosure(
        &self,
        locals: &Interface,
        actuals: &[Association],
        bound: &Bound,
    ) -> bool {
        let design = self.facts.design;
        let maps = bound.associations(design).concat();
        let named = Vec::from_iter(maps.iter().map(|it| locals_in(design, it.1, locals)));
        let is_wire = |id| bound.wire_of(design, id).is_some();
        maps.iter().zip(&named).any(|(&(formal, association), own)| {
            if !own.iter().any(|it| is_wire(formal) || is_wire(it.0)) {
                return false;
            }
            let port = association.value().filter(|it| is_whole(it)).and_then(root_of);
            let Some((&port, actual)) =
                locals.ports.iter().zip(actuals).find(|it| Some(*it.0) == port)
            else {
                return true;
            };
            let is_in_one_piece = actual.value().is_some() || *actual == Association::Open;
            named.iter().flatten().filter(|it| it.0 == port).count() > 1
                || !(is_wire(port) || is_in_one_piece || self.fits_as_it_is(port, formal, bound))
        })
    }

    /// `imports` are further associations of the entity's generics and ports.
    pub(super) fn enclose(
        &mut self,
        label: DeclId,
        component: DeclId,
        actuals: &[Association],
        bound: &Bound,
        imports: [Vec<Pair>; 2],
    ) -> Outcome<()> {
        let Facts { design, units, .. } = self.facts;
        let (decl, at) = (design.decl(component), bound.node.span());
        let has_only_objects =
            |it: &&Interface| it.generics.iter().all(|&it| design.decl(it).object().is_some());
        let (Some(locals), Some(declaration)) = (
            decl.interface().filter(has_only_objects),
            units.node_around(design.span(decl.loc), ComponentDeclaration),
        ) else {
            return unsupported(
                at,
                "a converted port in parts, on a component with generic types,",
            );
        };
        if !self.is_declared_here(&declaration) {
            self.borrow_component_context(component, &declaration, at);
        }
        let label = design.decl(label).spelling.as_str();
        let fresh =
            |&id: &DeclId| (id, self.names.fresh(&format!("{label}_{}", design.decl(id).spelling)));
        let renamed = Renamed::from_iter(locals.generics.iter().chain(&locals.ports).map(fresh));
        let mut items = self.block_header(&declaration, locals, actuals, bound, &renamed)?;

        let inner = Frame::new(self.frame.region.clone());
        let outer = std::mem::replace(&mut self.frame, inner);
        let mut instance = format!("{label} : {}", bound.copy.aspect());
        let maps = ["generic", "port"].into_iter().zip(bound.associations(design)).zip(imports);
        for ((keyword, associations), imported) in maps {
            let mut pairs = Vec::new();
            for (formal, association) in associations {
                pairs.extend(self.inner_pairs(formal, association, locals, bound, &renamed)?);
            }
            instance += &map_text(&format!("\n{STEP}"), keyword, &[pairs, imported].concat());
        }
        instance.push(';');
        let Frame { declarations, mut statements, adapter, .. } =
            std::mem::replace(&mut self.frame, outer);
        if let Some(adapter) = adapter {
            instance = block_text(&self.names.fresh("wires"), &[adapter.header()], &[instance]);
        }
        items.extend(declarations);
        statements.insert(0, instance);
        let text = block_text(label, &items, &statements).replace('\n', &bound.node.new_line());
        self.edits.replace(at, text);
        Ok(())
    }

    /// The component's generics and ports, with the instance's maps.
    fn block_header(
        &mut self,
        declaration: &Node,
        locals: &Interface,
        actuals: &[Association],
        bound: &Bound,
        renamed: &Renamed,
    ) -> Outcome<Vec<String>> {
        let Facts { design, units, .. } = self.facts;
        let (mut edits, at) = (Edits::default(), bound.node.span());
        declaration.children().for_each(|it| edits.copy(&units.edits, it.span()));
        let new_names =
            FxHashMap::from_iter(renamed.iter().map(|(&id, new)| (design.decl(id).name, new)));
        for node in declaration.syntax.descendants().map(|it| declaration.with(it)) {
            if matches!(node.kind(), DeclaredName | SimpleName)
                && let Some(&new) = name_of(&node).and_then(|it| new_names.get(&it))
            {
                edits.replace(node.span(), new);
            }
        }
        let generic_map = self.renamed_map(GenericMap, &locals.generics, bound, renamed);
        let mut port_map = self.renamed_map(PortMap, &locals.ports, bound, renamed);
        let mut wires = Vec::new();
        for (&port, association) in locals.ports.iter().zip(actuals) {
            let Some(wire) = bound.wire_of(design, port) else { continue };
            let storage = self.new_storage(wire, &renamed[&port])?;
            let outside = self.outside(wire, association, None, bound.node)?;
            let joined = pairs(design, &storage.ends(), &outside);
            port_map.extend(joined.iter().map(|(formal, actual)| format!("{formal} => {actual}")));
            let texts = storage.objects.iter().map(|it| self.declaration(it, true, at));
            wires.push((design.span(design.decl(port).loc), texts.collect()));
            self.storage.insert(wire, storage);
        }
        redeclare(units, &mut edits, &wires);

        let mut items = Vec::new();
        for (kind, keyword, map) in
            [(GenericClause, "generic", generic_map), (PortClause, "port", port_map)]
        {
            let Some(clause) = declaration.child(kind) else { continue };
            let text = edits.apply(units.source(clause.file), clause.span());
            items.push(text.replace(&clause.new_line(), "\n"));
            items.extend((!map.is_empty()).then(|| format!("{keyword} map ({});", map.join(", "))));
        }
        Ok(items)
    }

    /// The associations of one of the instance's maps, by name, but for those of wires.
    fn renamed_map(
        &mut self,
        kind: SyntaxKind,
        formals: &[DeclId],
        bound: &Bound,
        renamed: &Renamed,
    ) -> Vec<String> {
        let design = self.facts.design;
        let list = bound.node.child(kind).and_then(|it| it.child(AssociationList));
        let mut texts = Vec::new();
        for (position, association) in list.iter().flat_map(Node::children).enumerate() {
            match formal_of(design, &association, position, formals) {
                Some((formal, _)) if bound.wire_of(design, formal).is_some() => {}
                Some((formal, Some(name))) => {
                    self.edits.replace(name, &renamed[&formal]);
                    texts.push(self.text(association.span()));
                }
                Some((formal, None)) => {
                    texts.push(format!("{} => {}", renamed[&formal], self.text(association.span())))
                }
                None => {}
            }
        }
        texts
    }

    /// One association of the binding, in the block's names.
    fn inner_pairs(
        &mut self,
        formal: DeclId,
        association: &Association,
        locals: &Interface,
        bound: &Bound,
        renamed: &Renamed,
    ) -> Outcome<Vec<Pair>> {
        let Facts { design, nets, .. } = self.facts;
        // The text of a binding serves other instances too, and that of a default one is just a place.
        let places = Vec::from_iter(association.actuals().map(|it| design.span(it.value.loc)));
        let mut before = Edits::default();
        places.iter().for_each(|&place| before.copy(&self.edits, place));

        let named = locals_in(design, association, locals);
        named.iter().for_each(|(local, place)| self.edits.replace(*place, &renamed[local]));
        for &(local, name) in &named {
            let Some(wire) = bound.wire_of(design, local) else { continue };
            for (index, view) in nets.wire(wire).views.iter().enumerate() {
                let place = view.places.iter().find(|it| holds(**it, name));
                if let Some(&place) = place.filter(|_| !view.is_actual) {
                    let object =
                        self.name_of_view(ViewId { wire, index }, place, &[bound.node.span()])?;
                    self.edits.replace(place, object);
                }
            }
        }
        let mut written = Vec::new();
        for (formal, actual) in self.parts_of(formal, association) {
            let place = design.span(actual.value.loc);
            let pair = self.written_pair(&formal, place, bound.node.span());
            written.push(pair.unwrap_or_else(|| (formal, self.text(place))));
        }
        if let Some(wire) = bound.wire_of(design, formal) {
            written = self.wire_pairs(wire, association, bound)?;
        }

        for place in places {
            self.edits.clear(place);
            self.edits.copy(&before, place);
        }
        Ok(written)
    }
}
