//! The text of each unit that goes into the file, with the edits that all its copies share: one
//! library, no configuration specifications, and no declared dimensions.

use std::rc::Rc;
use std::sync::Arc;

use amsel_analysis::hir::{Class, DeclId, DeclKind, Expr, ExprKind, Lookup, Name, Scalar, Unit};
use amsel_analysis::{Design, FileId, Limits, Revision, Snapshot, Span, TextRange, UnitId};
use amsel_syntax::SyntaxKind::{self, *};
use amsel_syntax::{SyntaxNode, fold_case};
use derive_visitor::{Drive, visitor_enter_fn};
use rustc_hash::{FxHashMap, FxHashSet};

use super::edits::Edits;
use super::layout::Node;
use super::names::Names;

/// Stand-ins for the names of an entity and of an architecture, until a copy is known to be new.
pub(super) const ENTITY: &str = "\0entity\0";
pub(super) const ARCHITECTURE: &str = "\0architecture\0";

/// The bundled libraries that other simulators have too.
const STANDARD_LIBRARIES: [&str; 4] = ["std", "ieee", "ieee_proposed", "disciplines"];

pub(super) struct UnitText {
    /// With its context clause.
    pub(super) whole: Node,
    pub(super) item: Node,
    /// With the comments above it.
    pub(super) span: Span,
    pub(super) identifiers: Rc<FxHashSet<String>>,
}

pub(super) struct Units<'a> {
    design: &'a Design,
    files: FxHashMap<FileId, (Arc<str>, SyntaxNode)>,
    texts: FxHashMap<UnitId, UnitText>,
    pub(super) edits: Edits,
    /// The libraries that every simulator has.
    standard_libraries: FxHashSet<Name>,
    library_names: FxHashSet<Name>,
    /// Those of the packages and the top.
    pub(super) names: Names,
    package_names: FxHashMap<UnitId, String>,
}

/// The text has passed the project's limits already.
pub(super) fn parse(text: &str, revision: Revision) -> SyntaxNode {
    amsel_syntax::parse_within(text, revision, Limits::HIGHEST.nesting).syntax()
}

pub(super) fn real_literal(value: f64) -> String {
    let text = format!("{value:?}");
    if text.contains('.') { text } else { text.replacen('e', ".0e", 1) }
}

pub(super) fn has_wire_ports(design: &Design, owner: DeclId) -> bool {
    let mut ports = design.decl(owner).interface().into_iter().flat_map(|it| &it.ports);
    ports.any(|&it| design.decl(it).object().is_some_and(|it| it.class == Class::Wire))
}

pub(super) fn identifiers_in(node: &Node) -> FxHashSet<String> {
    let words = node.tokens().filter(|it| it.kind() == Identifier);
    words.map(|it| fold_case(it.text()).into_owned()).collect()
}

/// The last word of a name.
pub(super) fn name_of(node: &Node) -> Option<Name> {
    Some(Name::new(node.syntax.last_token()?.text()))
}

impl<'a> Units<'a> {
    pub(super) fn new(
        snapshot: &Snapshot,
        design: &'a Design,
        revision: Revision,
        top: UnitId,
    ) -> Units<'a> {
        let is_standard = |unit: &Unit| match snapshot.is_bundled(unit.id.file) {
            true => STANDARD_LIBRARIES.iter().any(|it| unit.library == *it),
            false => unit.library == "std" || unit.library == "ieee",
        };
        let standard = design.units().iter().filter(|it| is_standard(it)).map(|it| it.library);
        let decls = design.units().iter().flat_map(|it| &it.decls);
        let mut units = Units {
            design,
            files: FxHashMap::default(),
            texts: FxHashMap::default(),
            edits: Edits::default(),
            standard_libraries: standard.chain([Name::new("ieee")]).collect(),
            library_names: decls
                .filter(|it| it.kind == DeclKind::Library)
                .map(|it| it.name)
                .collect(),
            names: Names::default(),
            package_names: FxHashMap::default(),
        };
        for root in [design.unit(top).root, design.top().entity] {
            let name = design.decl(root).spelling;
            if units.names.is_free(name.as_str()) {
                units.names.claim(name.as_str());
            }
        }
        let own: Vec<&Unit> =
            design.units().iter().filter(|it| !is_standard(it)).map(|it| &**it).collect();
        for unit in &own {
            units.read(snapshot, unit, revision);
        }
        own.iter().for_each(|unit| units.edit(unit));
        units
    }

    fn read(&mut self, snapshot: &Snapshot, unit: &Unit, revision: Revision) -> Option<()> {
        let file = unit.id.file;
        let (text, root) = self.files.entry(file).or_insert_with(|| {
            let text = snapshot.text(file);
            let root =
                parse(&text, if snapshot.is_bundled(file) { Revision::Vhdl2008 } else { revision });
            (text, root)
        });
        // Neither the values of `-g` nor a netlist make a unit with a text in this file.
        let syntax =
            root.children().filter(|it| it.kind() == DesignUnit).nth(unit.id.index as usize)?;
        let whole = Node { file, syntax };
        let above = &text[whole.before().into()..];
        let start = text.len()
            - above.trim_start_matches(|it: char| it.is_whitespace() || it == '\u{feff}').len();
        let span = Span { file, range: TextRange::new((start as u32).into(), whole.after()) };
        let identifiers = Rc::new(identifiers_in(&whole));
        let item = whole.children().last()?;
        let root = self.design.decl(unit.root);
        if matches!(root.kind, DeclKind::Package(_)) {
            self.package_names.insert(unit.id, self.names.claim(root.spelling.as_str()));
        }
        self.texts.insert(unit.id, UnitText { whole, item, span, identifiers });
        Some(())
    }

    fn edit(&mut self, unit: &Unit) {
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

    /// The library clauses, use clauses and context references directly in a node.
    pub(super) fn clauses_in(&self, node: &Node) -> Vec<String> {
        let clauses = node
            .children()
            .filter(|it| matches!(it.kind(), LibraryClause | UseClause | ContextReference));
        let lines = clauses.flat_map(|it| {
            Vec::from_iter(self.text(it.span()).split_inclusive(';').map(|it| it.trim().to_owned()))
        });
        lines.filter(|it| !it.is_empty()).collect()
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

    pub(super) fn get(&self, unit: UnitId) -> Option<&UnitText> {
        self.texts.get(&unit)
    }

    pub(super) fn source(&self, file: FileId) -> &str {
        self.files.get(&file).map_or("", |it| &it.0)
    }

    pub(super) fn text(&self, span: Span) -> String {
        self.edits.apply(self.source(span.file), span)
    }

    pub(super) fn package_name(&self, unit: UnitId) -> String {
        let own = || self.design.decl(self.design.unit(unit).root).spelling.to_string();
        self.package_names.get(&unit).cloned().unwrap_or_else(own)
    }

    pub(super) fn library_of(&self, unit: UnitId) -> &'static str {
        if self.texts.contains_key(&unit) {
            "work"
        } else {
            self.design.unit(unit).library.as_str()
        }
    }

    /// The innermost node that covers a span.
    pub(super) fn node_at(&self, Span { file, range }: Span) -> Option<Node> {
        let element = self.files.get(&file)?.1.covering_element(range);
        Some(Node { file, syntax: element.ancestors().next()? })
    }

    pub(super) fn node_around(&self, span: Span, kind: SyntaxKind) -> Option<Node> {
        self.node_at(span)?.ancestors().find(|it| it.kind() == kind)
    }
}
