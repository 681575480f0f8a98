//! The text of each unit that goes into the file.

mod rewrite;

use std::rc::Rc;
use std::sync::Arc;

use amsel_analysis::hir::{Class, DeclId, DeclKind, Name, Unit};
use amsel_analysis::{Design, FileId, Limits, Revision, Snapshot, Span, TextRange, UnitId};
use amsel_syntax::SyntaxKind::{self, *};
use amsel_syntax::{SyntaxNode, fold_case};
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
    /// Those that all copies share.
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
        own.iter().for_each(|unit| units.rewrite(unit));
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
