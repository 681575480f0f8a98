//! The edits that all copies of a unit share: one library, no configuration specifications, and no
//! declared dimensions.

use amsel_analysis::hir::{DeclId, DeclKind, Expr, ExprKind, Lookup, Scalar, Unit};
use amsel_syntax::SyntaxKind::{self, *};
use derive_visitor::{Drive, visitor_enter_fn};

use super::{ARCHITECTURE, ENTITY, Node, Units, has_wire_ports, name_of, real_literal};

impl<'a> Units<'a> {
    pub(super) fn rewrite(&mut self, unit: &Unit) {
        let Some(whole) = self.texts.get(&unit.id).map(|it| it.whole.clone()) else { return };
        // Inner nodes first, since the text of a clause is made of its names.
        let nodes: Vec<Node> = whole.syntax.descendants().map(|it| whole.with(it)).collect();
        for node in nodes.iter().rev() {
            match node.kind() {
                ConfigurationSpecification
                | WireConfiguration
                | DimensionDeclaration
                | UnitDeclaration
                | DimensionAnnotation => self.edits.replace(node.span_with_gap(), ""),
                SelectedName => self.move_to_work(unit, node),
                LibraryClause => self.keep_names(node, "library", |units, name| {
                    name_of(name).is_some_and(|it| units.standard_libraries.contains(&it))
                }),
                UseClause => {
                    self.keep_names(node, "use", |units, name| units.is_still_there(unit, name))
                }
                ContextReference => self.expand_context(unit, node),
                _ => {}
            }
        }
        self.rename(unit, &nodes);
        self.replace_measures(unit);
    }

    /// The unit that `library.name` denotes.
    fn selected_unit(&self, unit: &Unit, name: &Node) -> Option<&'a Unit> {
        let library =
            name_of(&name.child(SimpleName)?).filter(|it| self.library_names.contains(it))?;
        let (design, wanted) = (self.design, name_of(name)?);
        let candidates = unit.dependencies.iter().chain([&unit.id]).map(|&it| design.unit(it));
        let is_primary = |it: &Unit| {
            !matches!(
                design.decl(it.root).kind,
                DeclKind::PackageBody { .. } | DeclKind::Architecture(_)
            )
        };
        let named = candidates.filter(|it| design.decl(it.root).name == wanted && is_primary(it));
        let library = if library == "work" { unit.library } else { library };
        named.min_by_key(|it| it.library != library)
    }

    fn move_to_work(&mut self, unit: &Unit, name: &Node) {
        let Some(prefix) = name.child(SimpleName) else { return };
        if let Some(new) =
            self.selected_unit(unit, name).and_then(|it| self.package_names.get(&it.id))
        {
            self.edits.replace(name.span(), format!("work.{new}"));
        } else if name.token(&[AllKw]).is_some()
            && name.ancestors().nth(1).is_some_and(|it| it.kind() == UseClause)
            && name_of(&prefix).is_some_and(|it| {
                self.library_names.contains(&it) && !self.standard_libraries.contains(&it)
            })
        {
            self.edits.replace(prefix.span(), "work");
        }
    }

    /// Entities are named in full wherever they are bound, and what is taken out needs no `use`.
    fn is_still_there(&self, unit: &Unit, name: &Node) -> bool {
        if let Some(named) = self.selected_unit(unit, name) {
            return matches!(self.design.decl(named.root).kind, DeclKind::Package(_));
        }
        let package = name.child(SelectedName).and_then(|it| self.selected_unit(unit, &it));
        let (Some(package), Some(wanted)) = (package, name_of(name)) else { return true };
        let declared = |name: &str| {
            let index = package
                .decls
                .iter()
                .position(|it| it.name == name && it.parent == Some(package.root))?;
            Some(DeclId { unit: package.id, index: index as u32 })
        };
        match declared(wanted.as_str()) {
            Some(id) => !has_wire_ports(self.design, id),
            None => {
                ["dimension", "unit"].iter().all(|it| declared(&format!("{it} {wanted}")).is_none())
            }
        }
    }

    fn keep_names(&mut self, clause: &Node, keyword: &str, keep: impl Fn(&Self, &Node) -> bool) {
        let (kept, dropped): (Vec<Node>, Vec<Node>) =
            clause.children().partition(|it| keep(self, it));
        if kept.is_empty() {
            self.edits.replace(clause.span(), "");
            self.edits.replace(clause.span_with_gap(), "");
        } else if !dropped.is_empty() {
            let names = Vec::from_iter(kept.iter().map(|it| self.text(it.span())));
            self.edits.replace(clause.span(), format!("{keyword} {};", names.join(", ")));
        }
    }

    /// A context declaration may not name library `work`, so its clauses take its place.
    fn expand_context(&mut self, unit: &Unit, reference: &Node) {
        let clauses = reference.children().flat_map(|name| {
            match self.selected_unit(unit, &name).and_then(|it| self.texts.get(&it.id)) {
                Some(context) => self.clauses_in(&context.item),
                None => vec![format!("context {};", self.text(name.span()))],
            }
        });
        let text = Vec::from_iter(clauses).join("\n");
        self.edits.replace(reference.span(), text);
    }

    fn rename(&mut self, unit: &Unit, nodes: &[Node]) {
        let (design, item) = (self.design, self.texts[&unit.id].item.clone());
        let root = design.decl(unit.root);
        let new = match &root.kind {
            DeclKind::Entity(_) => ENTITY.to_owned(),
            DeclKind::Architecture(_) => ARCHITECTURE.to_owned(),
            DeclKind::Package(_) => self.package_name(unit.id),
            DeclKind::PackageBody { completes, .. } => self.package_name(completes.unit),
            _ => return,
        };
        for name in item.children().filter(|it| matches!(it.kind(), DeclaredName | EndName)) {
            self.edits.replace(name.span(), new.clone());
        }
        let mut renamed = vec![(root.name, new)];
        if let DeclKind::Architecture(architecture) = &root.kind {
            renamed.push((design.decl(architecture.entity).name, ENTITY.to_owned()));
            if let Some(entity) =
                item.children().find(|it| matches!(it.kind(), SimpleName | SelectedName))
            {
                self.edits.replace(entity.span(), ENTITY);
            }
        }
        let is_hidden = |name| unit.decls.iter().any(|it| it.name == name && it.parent.is_some());
        renamed.retain(|(name, _)| !is_hidden(*name) && !self.library_names.contains(name));
        const USES: [SyntaxKind; 3] = [SelectedName, AttributeName, EntityDesignator];
        for name in nodes.iter().filter(|it| it.kind() == SimpleName) {
            if name.syntax.parent().is_some_and(|it| USES.contains(&it.kind()))
                && let Some((_, new)) = renamed.iter().find(|(old, _)| name_of(name) == Some(*old))
            {
                self.edits.replace(name.span(), new.clone());
            }
        }
        let components =
            (0..).zip(&unit.decls).filter(|(_, it)| matches!(it.kind, DeclKind::Component(_)));
        for (index, component) in components {
            // Each instance gets a copy with the ports that it needs.
            if has_wire_ports(design, DeclId { unit: unit.id, index })
                && let Some(node) =
                    self.node_around(design.span(component.loc), ComponentDeclaration)
            {
                self.edits.replace(node.span_with_gap(), "");
            }
        }
    }

    /// Analysis has turned each literal with a unit into its value in SI.
    fn replace_measures(&mut self, unit: &Unit) {
        let (design, mut measures) = (self.design, Vec::new());
        unit.decls.drive(&mut visitor_enter_fn(|expr: &Expr| {
            if let ExprKind::Qualified(inner) = &expr.kind
                && let ExprKind::Literal(Scalar::Real(value)) = inner.kind
                && design.declared_dimension(expr.ty).is_some()
            {
                measures.push((design.span(expr.loc), value));
            }
        }));
        for (span, value) in measures {
            if self.node_at(span).is_some_and(|it| it.kind() != QualifiedExpr) {
                self.edits.replace(span, real_literal(value));
            }
        }
    }
}
