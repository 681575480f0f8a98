//! Turns the syntax of one design unit into HIR, resolving names and checking legality on the way.
//!
//! This file holds the analyser's state; each module below adds the methods for one construct.

mod aggregates;
mod aliases;
mod assignments;
mod associations;
mod attributes;
mod bindings;
mod calls;
mod concurrent;
mod configurations;
mod context_clauses;
mod declarations;
mod expressions;
mod external_names;
mod failed_calls;
mod generic_maps;
mod implicit;
mod instances;
mod interfaces;
mod literals;
mod measures;
mod names;
mod natures;
mod netlists;
mod objects;
mod operands;
mod overrides;
mod ranges;
mod rules;
mod scopes;
mod sequential;
mod signatures;
mod simultaneous;
mod specifications;
mod subprograms;
mod subtypes;
mod suffixes;
mod twins;
mod types;
mod units;
mod visibility;
mod wire_configurations;
mod wires;

use std::{
    cell::{Cell, RefCell},
    sync::Arc,
};

use amsel_syntax::{GreenNode, SyntaxNode, TextRange, ast, ast::AstNode};
use rustc_hash::{FxHashMap, FxHashSet};
use typed_arena::Arena;

pub(crate) use self::{netlists::analyse_netlist, overrides::analyse_overrides};
use self::{
    rules::{drivers::Source, purity::Effects},
    scopes::Scope,
    signatures::Signature,
    visibility::Meaning,
};
use crate::{
    Revision, Severity, Standard,
    classify::{Classify, class_noun, mode_keyword},
    database::{self, Analysis, Db},
    diagnostic::{Finding, closest, counted, listing},
    fold::Fold,
    hir::*,
    library::Wanted,
    region::{Import, Region, Regions},
    shapes::Shapes,
    source::{self, Ranged, Word},
    standard::standard,
    unit_cache::MISSING,
};

pub(crate) fn analyse(db: &dyn Db, id: UnitId, green: &GreenNode) -> Analysis {
    let Some(node) = ast::DesignUnit::cast(SyntaxNode::new_root(green.clone())) else {
        return Analysis::default();
    };
    with_analyser(db, id, |analyser| {
        source::skipped_names(green, &mut analyser.regions.skipped);
        analyser.design_unit(&node)
    })
}

/// Runs `build`, which gives the unit's root, and moves what it made out of the arenas.
fn with_analyser(
    db: &dyn Db,
    id: UnitId,
    build: impl FnOnce(&mut Analyser<'_>) -> Option<DeclId>,
) -> Analysis {
    let arenas = Arenas::default();
    let mut analyser = Analyser::new(db, id, &arenas);
    let root = build(&mut analyser);
    let decls: Vec<_> = analyser.decls.iter().map(|slot| slot.position).collect();
    let types: Vec<_> = analyser.types.iter().map(|slot| slot.position).collect();
    let mut dependencies: Vec<_> = analyser.dependencies.borrow().keys().copied().collect();
    dependencies.sort();
    let Analyser {
        mut ranges,
        mut findings,
        first_hole,
        mut references,
        attributes,
        regions,
        library,
        ..
    } = analyser;
    findings.dedup();
    ranges.shrink_to_fit();
    references.shrink_to_fit();
    let (decls, types) = (latest(arenas.decls, &decls), latest(arenas.types, &types));
    let hir = root.map(|root| {
        Arc::new(Unit { id, library, root, decls, types, attributes, dependencies, regions })
    });
    Analysis { hir, ranges, findings, first_hole, references, is_circular: false }
}

fn latest<T>(arena: Arena<T>, positions: &[usize]) -> Vec<T> {
    let mut all: Vec<_> = arena.into_vec().into_iter().map(Some).collect();
    let mut kept = Vec::with_capacity(positions.len());
    kept.extend(positions.iter().filter_map(|&position| all[position].take()));
    kept
}

/// Declarations are borrowed from here while more are made. One that is completed later is
/// allocated again, and its slot pointed to the new version.
#[derive(Default)]
struct Arenas {
    decls: Arena<Decl>,
    types: Arena<Type>,
    signatures: Arena<Signature>,
}

struct Slot<'a, T> {
    value: &'a T,
    position: usize,
}

/// What encloses the text being analysed.
#[derive(Clone, Copy, Default)]
struct Context {
    subprogram: Option<DeclId>,
    /// The innermost pure function.
    pure_function: Option<DeclId>,
    process: Option<DeclId>,
    has_sensitivity_list: bool,
    procedural: Option<DeclId>,
    /// In the statements of an entity, which must be passive.
    is_passive: bool,
    /// Under a static condition or in a loop, where text may be meant never to run.
    may_be_dead: bool,
    /// Under any condition.
    may_be_skipped: bool,
    in_source_aspect: bool,
    in_statements: bool,
    in_generate: bool,
    /// The number of operators in the chains around the present operand.
    operator_depth: usize,
}

struct Analyser<'a> {
    db: &'a dyn Db,
    id: UnitId,
    library: Name,
    revision: Revision,
    most_operators: usize,
    std: Standard,
    arenas: &'a Arenas,

    decls: Vec<Slot<'a, Decl>>,
    types: Vec<Slot<'a, Type>>,
    versions: (usize, usize),
    attributes: Vec<AttributeValue>,
    /// The position in `attributes` of each target's attribute of each name.
    attribute_positions: FxHashMap<(DeclId, Name), usize>,
    regions: Regions,
    dependencies: RefCell<FxHashMap<UnitId, &'a Unit>>,
    /// A cache in front of `dependencies`, which nearly every step of analysis consults.
    recent: [Cell<Option<(UnitId, &'a Unit)>>; 64],

    ranges: Vec<TextRange>,
    findings: Vec<Finding>,
    first_hole: Option<TextRange>,
    references: Vec<(TextRange, DeclId)>,

    scopes: Vec<Scope>,
    meanings: FxHashMap<Name, Meaning<'a>>,
    signatures: FxHashMap<DeclId, &'a Signature>,
    /// Names that are hidden because their own declaration is being analysed.
    declaring: Vec<Word>,
    /// What the name being analysed asks of the library unit that it denotes.
    wanted: Wanted,
    /// Labels, which are declared ahead of their statements, by the range of their names.
    labels: FxHashMap<TextRange, DeclId>,
    /// The declarations that have their bodies or values.
    completed: FxHashSet<DeclId>,
    /// The incomplete types that still wait for their full declarations.
    incomplete: Vec<DeclId>,
    /// The configuration specifications that wait for the statements that they name.
    specifications: Vec<configurations::Specification>,

    context: Context,
    loops: Vec<DeclId>,
    /// The longest static prefixes of the signals read so far.
    reads: Vec<Expr>,
    /// The drivers and other sources in the innermost statement part.
    sources: Vec<Source>,
    effects: FxHashMap<DeclId, Effects>,
    lints: rules::lints::Observations,
    equations: rules::equations::Notes,
}

/// Where a finding goes.
trait Place {
    fn range(self, analyser: &Analyser<'_>) -> TextRange;
}

impl Place for TextRange {
    fn range(self, _: &Analyser<'_>) -> TextRange {
        self
    }
}

impl Place for Loc {
    /// What was copied from another unit is blamed on the first name of this one.
    fn range(self, analyser: &Analyser<'_>) -> TextRange {
        let index = if self.unit == analyser.id { self.index as usize } else { 0 };
        analyser.ranges.get(index).copied().unwrap_or_default()
    }
}

impl<'a> Lookup<'a> for Analyser<'a> {
    fn decl(&self, id: DeclId) -> &'a Decl {
        if id.unit == self.id {
            return self.decls[id.index as usize].value;
        }
        self.unit(id.unit).and_then(|unit| unit.decls.get(id.index as usize)).unwrap_or(&MISSING.0)
    }

    fn ty(&self, id: TypeId) -> &'a Type {
        if id.unit == self.id {
            return self.types[id.index as usize].value;
        }
        self.unit(id.unit).and_then(|unit| unit.types.get(id.index as usize)).unwrap_or(&MISSING.1)
    }
}

impl<'a> Analyser<'a> {
    fn new(db: &'a dyn Db, id: UnitId, arenas: &'a Arenas) -> Analyser<'a> {
        let libraries = db.source(id.file).libraries(db);
        Analyser {
            db,
            id,
            library: libraries.first().copied().unwrap_or_else(|| Name::new("work")),
            revision: database::revision(db, id.file),
            most_operators: database::limits(db, id.file).operators as usize,
            std: if id == UnitId::STANDARD { Standard::EMPTY } else { standard(db) },
            arenas,
            decls: Vec::new(),
            types: Vec::new(),
            versions: (0, 0),
            attributes: Vec::new(),
            attribute_positions: FxHashMap::default(),
            regions: Regions::default(),
            dependencies: RefCell::default(),
            recent: std::array::from_fn(|_| Cell::new(None)),
            ranges: Vec::new(),
            findings: Vec::new(),
            first_hole: None,
            references: Vec::new(),
            scopes: Vec::new(),
            meanings: FxHashMap::default(),
            signatures: FxHashMap::default(),
            declaring: Vec::new(),
            wanted: Wanted::default(),
            labels: FxHashMap::default(),
            completed: FxHashSet::default(),
            incomplete: Vec::new(),
            specifications: Vec::new(),
            context: Context::default(),
            loops: Vec::new(),
            reads: Vec::new(),
            sources: Vec::new(),
            effects: FxHashMap::default(),
            lints: Default::default(),
            equations: Default::default(),
        }
    }

    /// Another unit, on which this one then depends.
    #[inline]
    fn unit(&self, id: UnitId) -> Option<&'a Unit> {
        let slot = &self.recent[id.file.0 as usize % self.recent.len()];
        match slot.get() {
            Some((known, unit)) if known == id => Some(unit),
            _ => self.load_unit(id).inspect(|&unit| slot.set(Some((id, unit)))),
        }
    }

    #[inline(never)]
    fn load_unit(&self, id: UnitId) -> Option<&'a Unit> {
        if let Some(&unit) = self.dependencies.borrow().get(&id) {
            return Some(unit);
        }
        let unit = &**database::hir(self.db, id)?;
        self.dependencies.borrow_mut().insert(id, unit);
        Some(unit)
    }

    fn is_1993(&self) -> bool {
        self.revision == Revision::Vhdl1993
    }

    /// Runs `work` in a context that differs from the present one as `change` says.
    fn within<T>(
        &mut self,
        change: impl FnOnce(&mut Context),
        work: impl FnOnce(&mut Self) -> T,
    ) -> T {
        let outer = self.context;
        change(&mut self.context);
        let result = work(self);
        self.context = outer;
        result
    }

    fn loc(&mut self, range: TextRange) -> Loc {
        if self.ranges.last() != Some(&range) {
            self.ranges.push(range);
        }
        Loc { unit: self.id, index: self.ranges.len() as u32 - 1, instance: 0 }
    }

    fn next_decl(&self) -> DeclId {
        DeclId { unit: self.id, index: self.decls.len() as u32 }
    }

    fn next_type(&self) -> TypeId {
        TypeId { unit: self.id, index: self.types.len() as u32 }
    }

    /// Gives `id` a new version, or its first if it is the next id.
    fn put_decl(&mut self, id: DeclId, decl: Decl) {
        let slot = Slot { value: &*self.arenas.decls.alloc(decl), position: self.versions.0 };
        self.versions.0 += 1;
        put(&mut self.decls, id.index, slot);
    }

    fn put_type(&mut self, id: TypeId, ty: Type) {
        let slot = Slot { value: &*self.arenas.types.alloc(ty), position: self.versions.1 };
        self.versions.1 += 1;
        put(&mut self.types, id.index, slot);
    }

    /// Makes a declaration in the innermost region without making its name visible.
    fn new_decl(&mut self, word: Word, kind: DeclKind) -> DeclId {
        let (id, loc, parent) = (self.next_decl(), self.loc(word.range), self.owner());
        self.put_decl(id, Decl { name: word.name, spelling: word.spelling, loc, parent, kind });
        id
    }

    fn complete(&mut self, id: DeclId, kind: DeclKind) {
        let Decl { name, spelling, loc, parent, .. } = *self.decl(id);
        self.put_decl(id, Decl { name, spelling, loc, parent, kind });
    }

    fn refer(&mut self, range: TextRange, decl: DeclId) {
        self.references.push((range, decl));
    }

    fn report(
        &mut self,
        severity: Severity,
        code: &'static str,
        place: impl Place,
        message: impl Into<String>,
    ) -> &mut Finding {
        let range = place.range(self);
        self.findings.push_mut(Finding {
            code,
            severity,
            range,
            message: message.into(),
            related: Vec::new(),
            help: None,
            fixes: Vec::new(),
            undeclared: None,
        })
    }

    fn error(
        &mut self,
        code: &'static str,
        place: impl Place,
        message: impl Into<String>,
    ) -> &mut Finding {
        self.report(Severity::Error, code, place, message)
    }

    /// An error that also points to the declaration involved.
    fn error_about(
        &mut self,
        code: &'static str,
        place: impl Place,
        decl: DeclId,
        message: impl Into<String>,
    ) -> &mut Finding {
        let decl = self.decl(decl);
        let note = format!("`{}` is declared here", decl.spelling);
        self.error(code, place, message).related(decl.loc, note)
    }

    /// A breach of the standard that common tools tolerate and whose meaning is clear. It is an
    /// error only where VHDL-93 was asked for by name.
    fn pedantic(
        &mut self,
        code: &'static str,
        place: impl Place,
        message: impl Into<String>,
    ) -> &mut Finding {
        match self.revision {
            Revision::Vhdl1993 => self.error(code, place, message),
            Revision::Vhdl2008 => self.report(Severity::Warning, "portability", place, message),
        }
    }

    fn unsupported(&mut self, place: impl Place, what: &str) {
        self.error("unsupported", place, format!("{what} are not supported yet"));
    }
}

fn put<T>(slots: &mut Vec<T>, index: u32, slot: T) {
    match slots.get_mut(index as usize) {
        Some(existing) => *existing = slot,
        None => slots.push(slot),
    }
}
