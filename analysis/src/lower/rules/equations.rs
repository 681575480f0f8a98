//! An architecture needs one equation for each of its unknowns (IEEE 1076.1, solvability checks).
//!
//! Counts are of scalars. One that depends on generics is left to elaboration.

use super::selections::Selection;
use crate::lower::*;

/// What the count needs to know and the HIR does not show, gathered while statements are analysed.
#[derive(Default)]
pub(in crate::lower) struct Notes {
    /// The wire and the type of each view that is an output quantity, and whether it lies outside
    /// all generate statements.
    pub(in crate::lower) driving_views: Vec<(Expr, TypeId, bool)>,
    /// The first line of each simultaneous `if` and `case`, by its start.
    pub(in crate::lower) heads: FxHashMap<amsel_syntax::TextSize, TextRange>,
}

/// The two sides of the count for a statement part.
#[derive(Default)]
pub(super) struct Tally {
    /// Each unknown, with its place and its number of scalars.
    pub(super) unknowns: Vec<(DeclId, Loc, i128)>,
    pub(super) equations: Vec<(Loc, i128)>,
    /// The actuals of output quantity ports, which the inside of their instance determines.
    pub(super) supplied: Vec<(Loc, i128)>,
    /// Some part could not be counted.
    is_unknown: bool,
    /// Some `if` has no `else`, so there may be fewer equations at any one time.
    is_upper_bound: bool,
    /// How many `if` statements have no `else`.
    partial_ifs: usize,
}

impl Tally {
    pub(super) fn totals(&self) -> (i128, i128) {
        let unknowns =
            self.unknowns.iter().fold(0i128, |sum, (.., count)| sum.saturating_add(*count));
        (sum(&self.equations), unknowns - self.supplied())
    }

    pub(super) fn supplied(&self) -> i128 {
        sum(&self.supplied)
    }

    /// How many more equations there are than unknowns.
    fn excess(&self) -> Option<i128> {
        let (equations, unknowns) = self.totals();
        (!self.is_unknown).then(|| equations.saturating_sub(unknowns))
    }

    fn known(&mut self, count: Option<i128>) -> i128 {
        self.is_unknown |= count.is_none();
        count.unwrap_or(0)
    }

    fn add_times(&mut self, other: Tally, times: i128) {
        let scale = |(loc, count): (Loc, i128)| (loc, count.saturating_mul(times));
        self.unknowns.extend(
            other
                .unknowns
                .into_iter()
                .map(|(id, loc, count)| (id, loc, count.saturating_mul(times))),
        );
        self.equations.extend(other.equations.into_iter().map(scale));
        self.supplied.extend(other.supplied.into_iter().map(scale));
        self.is_unknown |= other.is_unknown;
        self.is_upper_bound |= other.is_upper_bound;
        self.partial_ifs += other.partial_ifs;
    }
}

fn sum(parts: &[(Loc, i128)]) -> i128 {
    parts.iter().fold(0, |sum, (_, count)| sum.saturating_add(*count))
}

impl Analyser<'_> {
    pub(in crate::lower) fn check_equation_count(
        &mut self,
        id: DeclId,
        entity: DeclId,
        body: &Body,
        node: &ast::ArchitectureBody,
    ) {
        let DeclKind::Entity(entity) = &self.decl(entity).kind else { return };
        let is_foreign = self.specified(id, Name::new("foreign")).is_some();
        if is_foreign
            || self.first_hole.is_some()
            || self.findings.iter().any(|it| it.severity == Severity::Error)
        {
            return;
        }
        let reported = self.findings.len();
        let mut tally = self.tally(body);
        self.count_ports(&entity.interface.ports, &mut tally);
        self.count_items(&entity.items, &mut tally);
        self.count_views(&mut tally);
        match tally.excess() {
            Some(excess)
                if self.findings.len() == reported
                    && (excess < 0 || (excess > 0 && !tally.is_upper_bound)) =>
            {
                self.report_imbalance(id, &tally, body, node);
            }
            Some(_) if self.findings.len() == reported && tally.partial_ifs == 1 => {
                self.check_lone_if(body, &tally);
            }
            _ => {}
        }
    }

    /// An `if` with one branch, where no other `if` can make up for its missing `else`.
    fn check_lone_if(&mut self, body: &Body, tally: &Tally) {
        let lone = body.statements.iter().find(|statement| {
            matches!(&statement.kind, ConcurrentKind::Simultaneous(SimultaneousKind::If(it))
                if it.otherwise.is_none()
                    && matches!(&it.branches[..], [(only, _)] if only.staticness == Staticness::Dynamic))
        });
        let given = lone.and_then(|lone| tally.equations.iter().find(|(loc, _)| *loc == lone.loc));
        if let Some(&(loc, count @ 1..)) = given {
            let message = format!(
                "this gives {} while its condition holds, and none otherwise",
                counted(count, "equation")
            );
            self.error("equation-count", self.head_of(loc), message)
                .help("add an `else` that determines the same unknowns");
        }
    }

    fn head_of(&self, statement: Loc) -> TextRange {
        let whole = statement.range(self);
        self.equations.heads.get(&whole.start()).copied().unwrap_or(whole)
    }

    fn scalars(&self, ty: TypeId) -> Option<i128> {
        match self.base_kind(ty) {
            TypeKind::Array { indices, .. } => (0..indices.len() as u32)
                .try_fold(self.scalars(self.element_type(ty)?)?, |count, dimension| {
                    count.checked_mul(self.index_bounds(ty, dimension)?.length()?)
                }),
            TypeKind::Record { fields } => (0..fields.len() as u32)
                .try_fold(0i128, |sum, field| {
                    sum.checked_add(self.scalars(self.field_type(ty, field)?)?)
                }),
            TypeKind::Error | TypeKind::Incomplete => None,
            _ => Some(1),
        }
    }

    fn scalars_of(&self, value: &Expr) -> Option<i128> {
        self.scalars(value.ty).or_else(|| {
            self.length(value)?.checked_mul(self.scalars(self.vector_element(value.ty)?)?)
        })
    }

    fn count_unknown(&self, id: DeclId, object: &Object, tally: &mut Tally) {
        let count = tally.known(self.scalars(object.ty));
        tally.unknowns.push((id, self.decl(id).loc, count));
    }

    fn count_ports(&self, ports: &[DeclId], tally: &mut Tally) {
        for &id in ports {
            match self.decl(id).object() {
                Some(port) if port.class == Class::Quantity && port.mode() == Some(Mode::Out) => {
                    self.count_unknown(id, port, tally)
                }
                Some(port) => tally.is_unknown |= self.is_error(port.ty),
                None => tally.is_unknown = true,
            }
        }
    }

    fn count_items(&self, items: &[Item], tally: &mut Tally) {
        for item in items {
            if let &Item::Decl(id) = item
                && let Some(
                    object @ Object {
                        class: Class::Quantity,
                        detail: Detail::None | Detail::Through(_),
                        ..
                    },
                ) = self.decl(id).object()
            {
                self.count_unknown(id, object, tally);
            }
        }
    }

    /// A view that is an output quantity is an unknown, as an output port is. Which views denote
    /// the same scalars is clear only for whole wires outside generate statements.
    fn count_views(&self, tally: &mut Tally) {
        let mut seen = FxHashSet::default();
        for (wire, ty, is_certain) in &self.equations.driving_views {
            match wire.kind {
                ExprKind::Object(id) if *is_certain && seen.insert(id) => {
                    let count = tally.known(self.scalars(*ty));
                    tally.unknowns.push((id, wire.loc, count));
                }
                ExprKind::Object(_) if *is_certain => {}
                _ => tally.is_unknown = true,
            }
        }
    }

    fn count_actuals(&self, ports: &[DeclId], map: &[Association], tally: &mut Tally) {
        for (port, association) in ports.iter().filter_map(|&it| self.decl(it).object()).zip(map) {
            for Actual { value, .. } in association.actuals() {
                let is_own_quantity = self.class_of(value) == Some(Class::Quantity)
                    && self.view_of(value).is_none_or(|view| view.formal.is_none());
                // What a quantity is to a wire port depends on the whole net.
                tally.is_unknown |= is_own_quantity && port.class == Class::Wire;
                if is_own_quantity
                    && port.class == Class::Quantity
                    && port.mode() == Some(Mode::Out)
                {
                    let count = tally.known(self.scalars_of(value));
                    tally.supplied.push((value.loc, count));
                }
            }
        }
    }

    fn tally(&mut self, body: &Body) -> Tally {
        let mut tally = Tally::default();
        self.count_items(&body.items, &mut tally);
        for statement in &body.statements {
            match &statement.kind {
                ConcurrentKind::Process(_) => {}
                ConcurrentKind::Simultaneous(kind) => {
                    self.count_equations(kind, statement.loc, &mut tally)
                }
                ConcurrentKind::Instantiation(instantiation) => {
                    let unit = match &instantiation.unit {
                        Instantiated::Component { component, .. } => Some(*component),
                        Instantiated::Direct(aspect) => self.entity_of(aspect),
                    };
                    let ports = unit
                        .and_then(|it| self.decl(it).interface())
                        .map_or(&[][..], |it| &it.ports);
                    self.count_actuals(ports, &instantiation.maps.ports, &mut tally);
                }
                ConcurrentKind::Block(block) => {
                    self.count_ports(&block.interface.ports, &mut tally);
                    self.count_actuals(&block.interface.ports, &block.maps.ports, &mut tally);
                    tally.add_times(self.tally(&block.body), 1);
                }
                ConcurrentKind::ForGenerate { range, body, .. } => {
                    let inner = self.tally(body);
                    match range.folded.and_then(|bounds| bounds.length()) {
                        Some(times) => tally.add_times(inner, times),
                        None => {
                            tally.is_unknown |= inner.excess() != Some(0) || inner.is_upper_bound
                        }
                    }
                }
                ConcurrentKind::IfGenerate(_) | ConcurrentKind::CaseGenerate(_) => {
                    let mut alternatives: Vec<_> =
                        statement.bodies().into_iter().map(|it| self.tally(it)).collect();
                    if matches!(&statement.kind, ConcurrentKind::IfGenerate(it) if it.otherwise.is_none())
                    {
                        alternatives.push(Tally::default());
                    }
                    let Some(last) = alternatives.pop() else { continue };
                    tally.is_unknown |= alternatives
                        .iter()
                        .any(|it| it.excess() != last.excess() || it.is_upper_bound);
                    tally.add_times(last, 1);
                }
            }
        }
        tally
    }

    fn count_equations(&mut self, kind: &SimultaneousKind, loc: Loc, tally: &mut Tally) {
        let count = match kind {
            SimultaneousKind::Simple { left, right, .. } => {
                self.scalars_of(left).or_else(|| self.scalars_of(right))
            }
            SimultaneousKind::Procedural { statements, .. } => self.assigned_scalars(statements),
            SimultaneousKind::If(statement) => {
                tally.is_upper_bound |= statement.otherwise.is_none();
                tally.partial_ifs += usize::from(statement.otherwise.is_none());
                let is_static = statement
                    .branches
                    .iter()
                    .any(|(condition, _)| condition.staticness > Staticness::Dynamic);
                self.count_branches(statement.bodies(), is_static, loc, tally)
            }
            SimultaneousKind::Case(statement) => self.count_branches(
                statement.bodies(),
                statement.selector.staticness > Staticness::Dynamic,
                loc,
                tally,
            ),
        };
        let count = tally.known(count);
        tally.equations.push((loc, count));
    }

    /// Branches that generics choose among may differ, since only one of them is ever in force.
    fn count_branches<'s>(
        &mut self,
        branches: impl Iterator<Item = &'s Vec<Simultaneous>>,
        is_static: bool,
        loc: Loc,
        outer: &mut Tally,
    ) -> Option<i128> {
        let (mut counts, mut is_exact) = (Vec::new(), true);
        for branch in branches {
            let mut tally = Tally::default();
            branch.iter().for_each(|it| self.count_equations(&it.kind, it.loc, &mut tally));
            is_exact &= !tally.is_upper_bound;
            outer.partial_ifs += tally.partial_ifs;
            counts.push((tally.excess(), branch.first().map(|it| it.loc)));
        }
        outer.is_upper_bound |= !is_exact;
        let counts: Vec<_> = counts
            .into_iter()
            .map(|(count, first)| Some((count?, first)))
            .collect::<Option<_>>()?;
        let (first, _) = *counts.first()?;
        if counts.iter().all(|(count, _)| *count == first) {
            return Some(first);
        } else if !is_static && is_exact {
            let numbers: Vec<_> = counts.iter().map(|(count, _)| count.to_string()).collect();
            let message =
                format!("the branches give different numbers of equations: {}", numbers.join(", "));
            let finding = self.error("equation-count", self.head_of(loc), message);
            finding.help("every branch must determine the same unknowns");
            for (count, first) in counts {
                first.into_iter().for_each(|first| {
                    _ = finding
                        .related(first, format!("this branch has {}", counted(count, "equation")))
                });
            }
        }
        None
    }

    /// A procedural statement gives one equation for each scalar quantity that it assigns.
    fn assigned_scalars(&self, statements: &[Statement]) -> Option<i128> {
        let mut targets = Vec::new();
        assigned_names(statements, &mut targets);
        let mut parts: Vec<(Selection, i128)> = Vec::new();
        for name in targets.into_iter().filter(|it| self.class_of(it) == Some(Class::Quantity)) {
            // An index that varies may reach any number of the elements.
            (name.staticness_as_name() > Staticness::Dynamic).then_some(())?;
            let selection = self.selection(name)?;
            match parts.iter().find(|(other, _)| other.overlaps(&selection)) {
                Some((other, _)) => (other.steps == selection.steps).then_some(())?,
                None => parts.push((selection, self.scalars(name.ty)?)),
            }
        }
        parts.iter().try_fold(0i128, |sum, (_, count)| sum.checked_add(*count))
    }
}

fn assigned_names<'s>(statements: &'s [Statement], names: &mut Vec<&'s Expr>) {
    for statement in statements {
        match &statement.kind {
            StatementKind::AssignVariable { target, .. } => names.extend(target.target_names()),
            StatementKind::If(statement) => {
                statement.bodies().for_each(|it| assigned_names(it, names))
            }
            StatementKind::Case(statement) => {
                statement.bodies().for_each(|it| assigned_names(it, names))
            }
            StatementKind::Loop { body, .. } => assigned_names(body, names),
            _ => {}
        }
    }
}
