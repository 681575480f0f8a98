//! Walks one design unit in source order and unifies the dimensions that must be equal.
//!
//! This file holds the walk's state; each module below adds the methods for one kind of construct.

mod agreement;
mod calls;
mod concurrent;
mod expressions;
mod instances;
mod names;
mod repairs;
mod sequential;

use rustc_hash::{FxHashMap, FxHashSet};

use self::{names::Place, sequential::Frame};
use super::{
    Dimension, Exponent,
    declared::{Declared, Units},
    mismatch::Mismatch,
    queries,
    solver::{Alternative, Basis, CauseId, Solver, Term, canonical},
};
use crate::{
    bundled,
    classify::Classify,
    fold::Fold,
    hir::{Mode as PortMode, *},
};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Mode {
    /// Literal factors are pure numbers.
    pub(super) is_strict: bool,
    /// False only for units that use one another in a circle.
    pub(super) uses_signatures: bool,
}

/// How the dimensions at the boundary of an entity or a subprogram depend on one another.
#[derive(Debug, Clone, PartialEq)]
pub(super) struct Signature {
    /// The generics and then the ports, or the parameters. Those of a function are followed by
    /// its result, and those of a procedure by what each holds on return.
    slots: Vec<Option<Term>>,
    /// Unknowns no deeper than this belong to the surroundings, and all uses share them.
    shared: Option<u32>,
}

#[derive(Debug, Default, PartialEq)]
pub(super) struct Inference {
    pub(super) mismatches: Vec<Mismatch>,
    /// The objects of plain `real` that turned out to have one dimension.
    pub(super) objects: FxHashMap<DeclId, Dimension>,
    pub(super) expressions: FxHashMap<Loc, Dimension>,
    pub(super) exports: FxHashMap<DeclId, Signature>,
    pub(super) habits: Habits,
}

/// What the declared units in a design unit say about how to show the inferred ones.
#[derive(Debug, Default, PartialEq)]
pub(super) struct Habits {
    /// Tell `N*m` from `J` and `rad/s` from `Hz`. None is kept where both were met.
    symbols: FxHashMap<Dimension, Option<Name>>,
    /// Some values are not in coherent SI units.
    pub(super) has_scaled_units: bool,
}

impl Habits {
    fn note(&mut self, declared: Declared) {
        const ENERGY: Dimension = Dimension::of(&[2, 1, -2]);
        let (dimension, symbol) = match declared.symbol {
            Some(angle) if angle == "rad" => (Dimension::FREQUENCY, Some(Name::verbatim("rad/s"))),
            symbol => (declared.unit.dimension, symbol),
        };
        if declared.unit.is_scaled {
            self.has_scaled_units = true;
        } else if matches!(dimension, ENERGY | Dimension::FREQUENCY) {
            let known = self.symbols.entry(dimension).or_insert(symbol);
            *known = known.filter(|&known| Some(known) == symbol);
        }
    }

    pub(super) fn symbol(&self, dimension: Dimension) -> String {
        match self.symbols.get(&dimension) {
            Some(Some(symbol)) => symbol.to_string(),
            _ => dimension.to_string(),
        }
    }
}

/// The dimension of an expression.
#[derive(Debug, Clone)]
enum Value {
    /// Whatever its place needs: that of a literal, or of what cannot be known.
    Any,
    /// A pure number as a factor, and by itself whatever its place needs.
    Number,
    Of(Term),
}

impl Value {
    fn term(self) -> Option<Term> {
        match self {
            Value::Of(term) => Some(term),
            Value::Any | Value::Number => None,
        }
    }
}

impl From<Option<Term>> for Value {
    fn from(term: Option<Term>) -> Value {
        term.map_or(Value::Any, Value::Of)
    }
}

struct Checker<'db> {
    units: Units<'db>,
    mode: Mode,
    solver: Solver,

    /// The unknowns of plain objects and of their parts.
    places: FxHashMap<Place, Term>,
    /// How many subprograms enclose each object that any does.
    depths: FxHashMap<DeclId, u32>,
    declared_objects: FxHashMap<DeclId, Option<Declared>>,
    declared_types: FxHashMap<TypeId, Option<Declared>>,
    /// Of the subprograms whose bodies have been walked, by their first declarations.
    subprograms: FxHashMap<DeclId, Signature>,
    /// The instances that a configuration specification binds.
    configured: FxHashMap<DeclId, &'db BindingIndication>,
    /// The variables that a subprogram assigns behind their owner's back.
    escaped: FxHashSet<DeclId>,
    /// All that was ever assigned to plain variables, in order.
    assignments: Vec<(DeclId, Term)>,
    /// Each use of a guard constant, with what it stood beside.
    guards: Vec<(DeclId, Term)>,
    values: FxHashMap<Loc, Term>,

    frame: Frame,
    depth: u32,
    alternative: Alternative,
    alternative_count: u32,
    /// The statements met so far, of which the last is being walked.
    causes: Vec<Loc>,

    /// Conflicts, reported or not.
    conflict_count: u32,
    /// The unit does mathematics in which time has no dimension, as in `x'dot == -x`.
    has_normalised_time: bool,
    /// Some object has different dimensions for different values of the generics.
    has_modes: bool,
    mismatches: Vec<Mismatch>,
    habits: Habits,
}

impl<'db> Lookup<'db> for Checker<'db> {
    fn decl(&self, id: DeclId) -> &'db Decl {
        self.units.decl(id)
    }

    fn ty(&self, id: TypeId) -> &'db Type {
        self.units.ty(id)
    }
}

pub(super) fn infer(units: Units<'_>, mode: Mode) -> Inference {
    let root = units.own.root;
    let mut checker = Checker {
        causes: vec![units.decl(root).loc],
        units,
        mode,
        solver: Solver::default(),
        places: FxHashMap::default(),
        depths: FxHashMap::default(),
        declared_objects: FxHashMap::default(),
        declared_types: FxHashMap::default(),
        subprograms: FxHashMap::default(),
        configured: FxHashMap::default(),
        escaped: FxHashSet::default(),
        assignments: Vec::new(),
        guards: Vec::new(),
        values: FxHashMap::default(),
        frame: Frame::default(),
        depth: 0,
        alternative: Alternative::Always,
        alternative_count: 0,
        conflict_count: 0,
        has_normalised_time: false,
        has_modes: false,
        mismatches: Vec::new(),
        habits: Habits::default(),
    };
    checker.declaration(root);
    checker.finish()
}

impl<'db> Checker<'db> {
    /// Starts on a statement or a declaration.
    fn begin(&mut self, loc: Loc) {
        self.causes.push(loc);
    }

    /// The basis of whatever is inferred from the present statement.
    fn here(&self) -> Basis {
        let last_cause = Some(CauseId(self.causes.len() as u32 - 1));
        Basis { is_physical: false, alternative: self.alternative, last_cause }
    }

    fn fresh(&mut self) -> Term {
        self.solver.fresh(self.depth)
    }

    /// Walks one branch of a statement, which is an alternative if the generics choose it.
    fn branch<T>(&mut self, is_static: bool, walk: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.alternative;
        if is_static {
            self.alternative_count += 1;
            self.alternative = Alternative::One(self.alternative_count);
        }
        let result = walk(self);
        self.alternative = outer;
        result
    }

    fn imported(&self, provider: UnitId, owner: DeclId) -> Option<&'db Signature> {
        let is_usable = self.mode.uses_signatures && provider != self.units.own.id;
        is_usable.then(|| queries::signature(self.units.db, provider, owner, self.mode))?
    }

    fn instantiate(&mut self, signature: &Signature) -> Vec<Option<Term>> {
        self.solver.instantiate(&signature.slots, signature.shared, self.depth)
    }

    /// The dimension of a term, if it is known and no tolerated conflict casts doubt on it.
    fn settled(&mut self, term: &Term) -> Option<Dimension> {
        let term = self.solver.resolve(term)?;
        let is_doubtful = (self.has_normalised_time && !term.basis.is_physical)
            || (self.has_modes && term.basis.alternative != Alternative::Always);
        term.dimension().filter(|_| !is_doubtful)
    }

    fn export(&mut self, slots: &[Option<Term>]) -> Signature {
        let resolve = |slot: &Option<Term>| {
            let term = self.solver.resolve(slot.as_ref()?);
            term.filter(|term| term.basis.alternative == Alternative::Always)
        };
        let slots: Vec<_> = slots.iter().map(resolve).collect();
        Signature { slots: canonical(&slots), shared: None }
    }

    fn exports(&mut self) -> FxHashMap<DeclId, Signature> {
        let is_sound = self.mismatches.is_empty() && !self.has_normalised_time;
        let mut slots = Vec::new();
        match &self.decl(self.units.own.root).kind {
            DeclKind::Architecture(architecture) if is_sound => {
                let formals = self.formals(architecture.entity);
                slots.push((
                    architecture.entity,
                    formals.map(|formal| self.object(formal).term()).collect(),
                ));
            }
            DeclKind::Package(_) if is_sound => {
                let whole = self.places.iter().filter(|(place, _)| place.path.is_empty());
                slots.extend(whole.map(|(place, term)| (place.object, vec![Some(term.clone())])));
            }
            DeclKind::PackageBody { completes, .. } => {
                let public = self.subprograms.iter().filter(|(id, _)| id.unit == completes.unit);
                slots.extend(public.map(|(&id, signature)| (id, signature.slots.clone())));
            }
            _ => {}
        }
        slots.into_iter().map(|(owner, slots)| (owner, self.export(&slots))).collect()
    }

    /// The dimension of each object on which all of its terms agree.
    fn unanimous(&mut self, terms: Vec<(DeclId, Term)>) -> FxHashMap<DeclId, Dimension> {
        let mut found = FxHashMap::default();
        for (object, term) in terms {
            let dimension = self.settled(&term);
            let known = found.entry(object).or_insert(dimension);
            *known = known.filter(|&known| Some(known) == dimension);
        }
        found.into_iter().filter_map(|(object, dimension)| Some((object, dimension?))).collect()
    }

    fn finish(mut self) -> Inference {
        let exports = self.exports();
        let guards = std::mem::take(&mut self.guards);
        let mut objects = self.unanimous(guards);
        let mut terms = std::mem::take(&mut self.assignments);
        let whole = self.places.drain().filter(|(place, _)| place.path.is_empty());
        terms.extend(whole.map(|(place, term)| (place.object, term)));
        objects.extend(self.unanimous(terms));
        let values = std::mem::take(&mut self.values).into_iter();
        let expressions = values.filter_map(|(at, it)| Some((at, self.settled(&it)?))).collect();
        // An entity's own faults, and a generic package's, are reported where they are written.
        self.mismatches.retain(|mismatch| mismatch.blamed.loc.unit == self.units.own.id);
        Inference {
            mismatches: self.mismatches,
            objects,
            expressions,
            exports,
            habits: self.habits,
        }
    }
}
