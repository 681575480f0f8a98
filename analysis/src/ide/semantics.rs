//! Ties the syntax of files to the declarations that analysis made of them, for one request.

use std::{cell::RefCell, rc::Rc, sync::Arc};

use amsel_syntax::{SyntaxKind, SyntaxNode, SyntaxToken, TextSize};
use rustc_hash::FxHashMap;

use super::tokens::{self, Step};
use crate::{
    Span,
    database::{self, Db, analysis, layout, parse, unit_range},
    hir::*,
    library::find_body,
    region::{Import, Region},
    report::span_of,
    unit_cache::UnitCache,
};

pub(super) struct Semantics<'a> {
    pub(super) db: &'a dyn Db,
    units: UnitCache<'a>,
    tables: RefCell<FxHashMap<UnitId, Rc<Table>>>,
    roots: RefCell<FxHashMap<FileId, SyntaxNode>>,
    files: RefCell<FxHashMap<SyntaxNode, FileId>>,
    /// What the use clauses directly in each node import.
    pub(super) imports: RefCell<FxHashMap<SyntaxNode, Rc<[Import]>>>,
}

/// The names of one unit. Offsets count from the start of its file.
#[derive(Default)]
struct Table {
    /// By the start of the declared name, and that name. The text's own comes before any copy.
    declared: FxHashMap<(TextSize, Name), DeclId>,
    /// By the end of the name.
    referred: FxHashMap<TextSize, Vec<DeclId>>,
    /// By their owners. Analysis itself keeps only those that other units can see into.
    regions: FxHashMap<DeclId, Arc<Region>>,
}

/// What makes two declarations one to the user: a body and its declaration share it, as do the
/// copies that instances have of a generic construct.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Identity {
    name: Name,
    /// A library is the same wherever it is named.
    loc: Option<Loc>,
}

/// Dimensions and units are kept under names that no other declaration can have.
fn written_name(decl: &Decl) -> Name {
    match decl.kind {
        DeclKind::Dimension(_) | DeclKind::MeasuringUnit { .. } => {
            Name::new(decl.spelling.as_str())
        }
        _ => decl.name,
    }
}

impl<'a> Lookup<'a> for Semantics<'a> {
    fn decl(&self, id: DeclId) -> &'a Decl {
        self.units.decl(id)
    }

    fn ty(&self, id: TypeId) -> &'a Type {
        self.units.ty(id)
    }
}

impl<'a> Semantics<'a> {
    pub(super) fn new(db: &'a dyn Db) -> Semantics<'a> {
        let (tables, roots, files, imports) = Default::default();
        Semantics { db, units: UnitCache::new(db), tables, roots, files, imports }
    }

    pub(super) fn unit(&self, id: UnitId) -> Option<&'a Unit> {
        self.units.unit(id)
    }

    /// The name that tokens give a declaration.
    pub(super) fn name(&self, id: DeclId) -> Name {
        written_name(self.decl(id))
    }

    pub(super) fn text(&self, file: FileId) -> &'a str {
        database::text(self.db, file)
    }

    pub(super) fn root(&self, file: FileId) -> SyntaxNode {
        let read = || {
            let root = parse(self.db, self.db.source(file)).syntax();
            self.files.borrow_mut().insert(root.clone(), file);
            root
        };
        self.roots.borrow_mut().entry(file).or_insert_with(read).clone()
    }

    /// `node` must be from [`Self::root`].
    pub(super) fn file_of(&self, node: &SyntaxNode) -> FileId {
        self.files.borrow()[&node.ancestors().last().unwrap_or_else(|| node.clone())]
    }

    pub(super) fn span_of_token(&self, token: &SyntaxToken) -> Option<Span> {
        Some(Span { file: self.file_of(&token.parent()?), range: token.text_range() })
    }

    /// The unit that a token lies in, or the last one before it.
    pub(super) fn unit_of(&self, token: &SyntaxToken) -> Option<UnitId> {
        let file = self.file_of(&token.parent()?);
        let units = layout(self.db, self.db.source(file));
        let after = units.partition_point(|(_, range)| range.start() <= token.start());
        Some(UnitId { file, index: after.checked_sub(1)? as u32 })
    }

    /// Where a declaration's name is written.
    pub(super) fn span(&self, id: DeclId) -> Span {
        span_of(self.db, self.decl(id).loc)
    }

    /// The token at [`Self::span`], which for an implicit declaration is not its own name.
    pub(super) fn token(&self, id: DeclId) -> Option<SyntaxToken> {
        let Span { file, range } = self.span(id);
        tokens::touching(&self.root(file), range.start()).pop()
    }

    /// The token that declares `id`, unless that is implicit.
    pub(super) fn declaring_token(&self, id: DeclId) -> Option<SyntaxToken> {
        self.token(id).filter(|token| token.name() == self.name(id))
    }

    fn table(&self, unit: UnitId) -> Rc<Table> {
        let mut tables = self.tables.borrow_mut();
        tables.entry(unit).or_insert_with(|| Rc::new(self.new_table(unit))).clone()
    }

    fn new_table(&self, unit: UnitId) -> Table {
        let (analysis, start) = (analysis(self.db, unit), unit_range(self.db, unit).start());
        let mut table = Table::default();
        let Some(hir) = &analysis.hir else { return table };
        for &(range, id) in &analysis.references {
            let known = table.referred.entry(start + range.end()).or_default();
            if !known.contains(&id) {
                known.push(id);
            }
        }
        for (index, decl) in (0..).zip(&hir.decls) {
            let id = DeclId { unit, index };
            let range = analysis.ranges.get(decl.loc.index as usize);
            if let Some(range) = range.filter(|_| decl.loc.unit == unit) {
                table.declared.entry((start + range.start(), written_name(decl))).or_insert(id);
            }
            let is_visible = match &decl.kind {
                DeclKind::Field(_) | DeclKind::Entity(_) => false,
                DeclKind::Object(object) => object.role != Role::AttributeValue,
                _ => decl.completes().is_none() && !decl.name.is_empty(),
            };
            if let Some(parent) = decl.parent.filter(|_| is_visible) {
                let region = Arc::make_mut(table.regions.entry(parent).or_default());
                region.names.entry(decl.name).or_default().push(id);
            }
        }
        table
    }

    /// The declaration that this very token makes.
    pub(super) fn declared_by(&self, token: &SyntaxToken) -> Option<DeclId> {
        (token.parent_kind() == Some(SyntaxKind::DeclaredName)).then_some(())?;
        self.table(self.unit_of(token)?).declared.get(&(token.start(), token.name())).copied()
    }

    /// What analysis took a name for.
    pub(super) fn referred_by(&self, token: &SyntaxToken) -> Vec<DeclId> {
        let known = |unit| self.table(unit).referred.get(&token.text_range().end()).cloned();
        self.unit_of(token).and_then(known).unwrap_or_default()
    }

    /// The declaration or the label of a construct. A statement has one even if none is written.
    pub(super) fn owner(&self, node: &SyntaxNode) -> Option<DeclId> {
        if let Some(name) = tokens::name_of(node) {
            return self.declared_by(&name);
        }
        let head = node.first_token()?;
        self.table(self.unit_of(&head)?).declared.get(&(head.start(), Name::new(""))).copied()
    }

    pub(super) fn region(&self, owner: DeclId) -> Option<Arc<Region>> {
        let kept = self.unit(owner.unit)?.regions.owned.get(&owner.index).cloned();
        kept.or_else(|| self.table(owner.unit).regions.get(&owner).cloned())
    }

    /// What a body, a parameter of a body or a full declaration repeats; else `id` itself.
    pub(super) fn first_declaration(&self, id: DeclId) -> DeclId {
        let decl = self.decl(id);
        let repeated = || match decl.kind {
            DeclKind::Type(_) => {
                let earlier = self.unit(id.unit)?.decls.get(..id.index as usize)?;
                let index = earlier.iter().position(|it| {
                    (it.name, it.parent) == (decl.name, decl.parent)
                        && matches!(it.kind, DeclKind::Type(_))
                })?;
                Some(DeclId { index: index as u32, ..id })
            }
            _ => {
                let body = self.decl(decl.parent?).subprogram()?;
                let position = body.parameters.iter().position(|&it| it == id)?;
                let first = *self.decl(body.completes?).subprogram()?.parameters.get(position)?;
                (self.decl(first).name == decl.name).then_some(first)
            }
        };
        decl.completes().or_else(repeated).unwrap_or(id)
    }

    pub(super) fn identity(&self, id: DeclId) -> Identity {
        let decl = self.decl(self.first_declaration(id));
        Identity { name: decl.name, loc: (decl.kind != DeclKind::Library).then_some(decl.loc) }
    }

    /// The body of a subprogram, a package or a protected type, or a constant's full declaration.
    pub(super) fn completion(&self, id: DeclId) -> Option<DeclId> {
        let (decl, identity) = (self.decl(id), self.identity(id));
        let in_unit = |unit: UnitId| {
            let index = self.unit(unit)?.decls.iter().position(|it| {
                it.name == decl.name
                    && it.completes().is_some_and(|it| self.identity(it) == identity)
            })?;
            Some(DeclId { unit, index: index as u32 })
        };
        in_unit(decl.loc.unit).or_else(|| in_unit(find_body(self.db, decl.loc.unit)?))
    }

    pub(super) fn is_bundled(&self, id: DeclId) -> bool {
        self.decl(id).loc.unit.is_bundled()
    }
}
