//! Collects the units that a top needs, and puts them in the order of their elaboration.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Binding, Design, binding::Configurations, instances::Copies};
use crate::{
    DesignError, Diagnostic, Span,
    classify::Classify,
    database::{Db, Project, analysis, unit_range},
    diagnostic::listing,
    hir::*,
    library::{find_architecture, find_body, secondary_units},
    lower::analyse_overrides,
    report::{span_of, unit_errors},
    standard::standard,
};

pub(super) struct Gatherer<'db> {
    pub(super) db: &'db dyn Db,
    pub(super) design: Design,
    pub(super) errors: Vec<Diagnostic>,
    pub(super) configurations: Configurations,
    pub(super) copies: Copies,
    visited: FxHashSet<UnitId>,
    /// From each package to its body.
    bodies: FxHashMap<UnitId, UnitId>,
}

pub(crate) fn gather(
    db: &dyn Db,
    top: UnitId,
    architecture: Option<Name>,
    overrides: &[(String, String)],
) -> Result<Design, DesignError> {
    let mut gatherer = Gatherer::new(db);
    let outcome = gatherer.top(top, architecture, overrides);
    if !gatherer.errors.is_empty() {
        let mut errors = gatherer.errors;
        errors.sort_by_key(|error| (db.source(error.span.file).path(db), error.span.range.start()));
        errors.dedup();
        return Err(DesignError::Diagnostics(errors));
    }
    outcome.map_err(DesignError::Request)?;
    Ok(gatherer.finish())
}

impl<'db> Gatherer<'db> {
    fn new(db: &'db dyn Db) -> Gatherer<'db> {
        let standard = standard(db);
        let unset = standard.domain;
        let design = Design {
            units: Vec::new(),
            positions: FxHashMap::default(),
            source_maps: FxHashMap::default(),
            origins: FxHashMap::default(),
            translations: FxHashMap::default(),
            netlists: Vec::new(),
            completions: FxHashMap::default(),
            bindings: FxHashMap::default(),
            left_open: FxHashSet::default(),
            too_deep: FxHashSet::default(),
            blocks: FxHashMap::default(),
            default_converters: FxHashMap::default(),
            symbols: FxHashMap::default(),
            standard,
            revision: Project::get(db).revision(db),
            top: Binding {
                component: None,
                entity: unset,
                architecture: unset,
                maps: Maps::default(),
                configuration: None,
                substitutes: Default::default(),
            },
        };
        Gatherer {
            db,
            design,
            errors: Vec::new(),
            configurations: Configurations::default(),
            copies: Copies::default(),
            visited: FxHashSet::default(),
            bodies: FxHashMap::default(),
        }
    }

    /// An error here is about the request, unless there are diagnostics.
    fn top(
        &mut self,
        top: UnitId,
        architecture: Option<Name>,
        overrides: &[(String, String)],
    ) -> Result<(), String> {
        let unusable = || "the top is not an entity or a configuration".to_owned();
        let root = self.need(top).ok_or_else(unusable)?;
        let (entity, architecture, configuration) = match &self.design.decl(root).kind {
            DeclKind::Entity(_) => (root, self.top_architecture(root, architecture)?, None),
            DeclKind::Configuration { .. } if architecture.is_some() => {
                return Err(format!(
                    "{} chooses its own architecture",
                    (&self.design).describe(root)
                ));
            }
            DeclKind::Configuration { entity, block } => {
                (*entity, block.block, Some(self.configuration_of(root)))
            }
            _ => return Err(unusable()),
        };
        let architecture = self.implementation(architecture).ok_or_else(String::new)?;
        let ports = &self.design.decl(entity).interface().ok_or_else(unusable)?.ports;
        let design = &self.design;
        if let Some(&port) = ports.iter().find(|&&it| {
            design.decl(it).object().is_some_and(|it| !design.is_fully_constrained(it.ty))
        }) {
            return Err(format!(
                "{} cannot be a top, because {} has no bounds",
                design.describe(entity),
                design.describe(port)
            ));
        }
        let ports = vec![Association::Open; ports.len()];
        let generics = self.overrides(entity, overrides)?;
        self.design.top = Binding {
            component: None,
            entity,
            architecture,
            maps: Maps { generics, ports },
            configuration,
            substitutes: Default::default(),
        };
        self.bind_hierarchy(architecture, configuration);
        Ok(())
    }

    fn top_architecture(&mut self, entity: DeclId, name: Option<Name>) -> Result<DeclId, String> {
        let Decl { name: entity_name, spelling, loc, .. } = *self.design.decl(entity);
        let found = find_architecture(self.db, entity.unit, entity_name, name);
        let others: Vec<_> =
            secondary_units(self.db, entity.unit, entity_name).into_iter().map(|it| it.0).collect();
        match (found, name) {
            (Some(unit), _) => self.need(unit).ok_or_else(String::new),
            (None, Some(name)) if !others.is_empty() => Err(format!(
                "entity `{spelling}` has no architecture `{name}`; it has {}",
                listing(others)
            )),
            (None, _) => {
                self.error("binding", loc, format!("entity `{spelling}` has no architecture"));
                Err(String::new())
            }
        }
    }

    fn overrides(
        &mut self,
        entity: DeclId,
        overrides: &[(String, String)],
    ) -> Result<Vec<Association>, String> {
        let id = UnitId { index: u32::MAX, ..entity.unit };
        let (map, analysis) = analyse_overrides(self.db, id, entity, overrides)?;
        if let Some(unit) = analysis.hir.filter(|_| !overrides.is_empty()) {
            unit.dependencies.iter().for_each(|&dependency| _ = self.need(dependency));
            let Span { file, range } = span_of(self.db, self.design.decl(entity).loc);
            self.design.source_maps.insert(id, (file, vec![range; analysis.ranges.len()]));
            self.add(unit);
        }
        Ok(map)
    }

    pub(super) fn error(&mut self, code: &'static str, loc: Loc, message: String) {
        self.errors.push(Diagnostic::error(code, span_of(self.db, loc), message));
    }

    /// Loads a unit with all that it needs, and gives its root if the design is still sound.
    pub(super) fn need(&mut self, unit: UnitId) -> Option<DeclId> {
        self.load(unit);
        let position = self.design.positions.get(&unit).filter(|_| self.errors.is_empty())?;
        Some(self.design.units[*position].root)
    }

    fn load(&mut self, id: UnitId) {
        if !self.visited.insert(id) {
            return;
        }
        let analysis = analysis(self.db, id);
        self.errors.extend(unit_errors(self.db, id));
        let Some(unit) = &analysis.hir else { return };
        unit.dependencies.iter().for_each(|&dependency| self.load(dependency));
        let start = unit_range(self.db, id).start();
        // No design may run with a part left out, even if its cause went unreported.
        if let Some(hole) = analysis.first_hole.filter(|_| self.errors.is_empty()) {
            let span = Span { file: id.file, range: hole + start };
            self.errors.push(Diagnostic::error("unsupported", span, "this cannot be simulated"));
        }
        self.design
            .source_maps
            .insert(id, (id.file, analysis.ranges.iter().map(|&range| range + start).collect()));
        self.add(unit.clone());

        let root = &unit.decls[unit.root.index as usize];
        if !matches!(&root.kind, DeclKind::Package(package) if package.instance.is_none()) {
            return;
        }
        if let Some(body) = find_body(self.db, id) {
            self.load(body);
            self.bodies.extend(crate::database::hir(self.db, body).map(|_| (id, body)));
        } else if self.errors.is_empty()
            && !id.is_bundled()
            && (&self.design).needs_completion(unit.root)
        {
            self.error(
                "missing-body",
                root.loc,
                format!("package `{}` has no body", root.spelling),
            );
        }
    }

    pub(super) fn add(&mut self, unit: Arc<Unit>) {
        self.design.positions.insert(unit.id, self.design.units.len());
        self.design.units.push(unit);
        self.note_completions(self.design.units.len() - 1, 0);
    }

    /// Links the declarations of a unit, from `first` on, to those that they complete.
    pub(super) fn note_completions(&mut self, position: usize, first: usize) {
        let unit = &self.design.units[position];
        for (index, decl) in (0..).zip(&unit.decls).skip(first) {
            if let Some(declaration) = decl.completes() {
                self.design.completions.insert(declaration, DeclId { unit: unit.id, index });
            }
        }
    }

    fn finish(self) -> Design {
        let mut design = self.design;
        design.demote_impure_calls();
        let mut order = Order {
            design: &design,
            bodies: &self.bodies,
            state: FxHashMap::default(),
            waiting: Vec::new(),
            units: Vec::new(),
        };
        design.units.iter().for_each(|unit| order.visit(unit.id));
        design.units = order.units;
        design.positions =
            design.units.iter().enumerate().map(|(position, unit)| (unit.id, position)).collect();
        design.symbols = crate::dimensions::symbols(self.db, &design.units);
        design
    }
}

/// A depth-first order in which each package body comes as early as it can.
struct Order<'a> {
    design: &'a Design,
    bodies: &'a FxHashMap<UnitId, UnitId>,
    /// Whether each unit that was entered has also been placed.
    state: FxHashMap<UnitId, bool>,
    waiting: Vec<UnitId>,
    units: Vec<Arc<Unit>>,
}

impl Order<'_> {
    fn visit(&mut self, id: UnitId) {
        if self.state.contains_key(&id) {
            return;
        }
        self.state.insert(id, false);
        let unit = &self.design.units[self.design.positions[&id]];
        unit.dependencies.iter().for_each(|&dependency| self.visit(dependency));
        self.state.insert(id, true);
        self.units.push(unit.clone());
        self.waiting.extend(self.bodies.get(&id));
        while let Some(ready) =
            self.waiting.iter().position(|&body| !self.is_blocked(body, &mut FxHashSet::default()))
        {
            let body = self.waiting.remove(ready);
            self.visit(body);
        }
    }

    /// Whether a unit needs one that has been entered but not placed.
    fn is_blocked(&self, id: UnitId, seen: &mut FxHashSet<UnitId>) -> bool {
        match self.state.get(&id) {
            Some(is_placed) => !is_placed,
            None => {
                seen.insert(id)
                    && self.design.unit(id).dependencies.iter().any(|&it| self.is_blocked(it, seen))
            }
        }
    }
}
