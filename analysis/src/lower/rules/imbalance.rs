//! Explains a wrong count of equations: both sides, and the usual causes.

use std::any::Any;

use derive_visitor::{Drive, Event, Visitor};

use super::equations::Tally;
use crate::lower::*;

/// The objects that statements name.
#[derive(Default)]
struct Mentions(FxHashSet<DeclId>);

impl Visitor for Mentions {
    fn visit(&mut self, item: &dyn Any, _: Event) {
        if let Some(&Expr { kind: ExprKind::Object(id), .. }) = item.downcast_ref() {
            self.0.insert(id);
        }
    }
}

impl Analyser<'_> {
    pub(super) fn report_imbalance(
        &mut self,
        id: DeclId,
        tally: &Tally,
        body: &Body,
        header: TextRange,
    ) {
        let (mut equations, mut unknowns) = tally.totals();
        // Instances may determine more than there is to determine.
        let counts_instances = unknowns < 0;
        if counts_instances {
            let supplied: i128 = tally.supplied.iter().map(|(_, count)| count).sum();
            (equations, unknowns) = (equations + supplied, unknowns + supplied);
        }
        let names = match tally.unknowns.is_empty() {
            true => String::new(),
            false if tally.supplied.is_empty() || counts_instances => {
                format!(" ({})", listing(tally.unknowns.iter().map(|it| it.0)))
            }
            false => format!(
                " ({}, less what instances determine)",
                listing(tally.unknowns.iter().map(|it| it.0))
            ),
        };
        let cause = if equations > unknowns {
            self.cause_of_excess(body)
        } else {
            self.cause_of_shortage(tally, body)
        };
        let (mut reason, help) = cause.unwrap_or_default();
        if counts_instances {
            reason.insert_str(0, ", counting the outputs of instances as equations");
        }
        let message = format!(
            "{} has {} for {}{names}{reason}",
            self.describe(id),
            counted(equations, "equation"),
            counted(unknowns, "unknown")
        );
        let finding = self.error("equation-count", header, message);
        finding.help(match help.is_empty() {
            true => "each through quantity, free quantity and `out` quantity port needs exactly one equation".to_owned(),
            false => help,
        });
        const SHOWN: usize = 12;
        for (name, loc, count) in tally.unknowns.iter().take(SHOWN) {
            finding.related(*loc, format!("`{name}` is {}", counted(count, "unknown")));
        }
        for (loc, count) in tally.equations.iter().take(SHOWN) {
            finding.related(*loc, format!("this gives {}", counted(count, "equation")));
        }
        for (loc, count) in tally.supplied.iter().take(SHOWN) {
            finding.related(
                *loc,
                format!("the instance determines {} here", counted(count, "unknown")),
            );
        }
    }

    /// An equation that sets something which is no unknown, with what to do about it.
    fn cause_of_excess(&self, body: &Body) -> Option<(String, String)> {
        let mut sides = Vec::new();
        equation_sides(&body.statements, &mut sides);
        let throughs: Vec<_> = (0..self.decls.len() as u32)
            .filter_map(|index| {
                match &self.decl(DeclId { unit: self.id, index }).object()?.detail {
                    Detail::Through(branch) => Some(&**branch),
                    _ => None,
                }
            })
            .collect();
        sides.into_iter().find_map(|(left, right)| {
            let (id, object) = self.object_of(left)?;
            let name = self.decl(id).spelling;
            match (&object.detail, object.role) {
                (Detail::Across(branch), _) if !throughs.contains(&&**branch) && !self.mentions_through(right) => Some((
                    format!(": the branch of `{name}` has no through quantity"),
                    format!("a source needs a through quantity to carry its flow: `quantity {name} across i through ...`"),
                )),
                (_, Role::Port(Mode::In)) if object.class == Class::Quantity => Some((
                    format!(": `{name}` is an `in` port, which is determined outside"),
                    format!("make `{name}` an `out` port, or remove its equation"),
                )),
                _ => None,
            }
        })
    }

    fn mentions_through(&self, expr: &Expr) -> bool {
        let mut mentions = Mentions::default();
        expr.drive(&mut mentions);
        let mut objects = mentions.0.into_iter().filter_map(|id| self.decl(id).object());
        objects.any(|object| matches!(object.detail, Detail::Through(_)))
    }

    /// The unknowns that no statement mentions.
    fn cause_of_shortage(&self, tally: &Tally, body: &Body) -> Option<(String, String)> {
        let mut mentions = Mentions::default();
        body.statements.drive(&mut mentions);
        let declared = |id| match &self.decl(id).kind {
            DeclKind::ObjectAlias { target, .. } => self.object_of(target).map_or(id, |(id, _)| id),
            _ => id,
        };
        let mentioned: FxHashSet<_> =
            mentions.0.into_iter().map(|id| self.decl(declared(id)).spelling).collect();
        let idle: Vec<_> =
            tally.unknowns.iter().map(|it| it.0).filter(|name| !mentioned.contains(name)).collect();
        (!idle.is_empty()).then(|| {
            let help = "add an equation, or remove a quantity that is not needed; an ideal probe has no through quantity";
            (format!(": no statement mentions {}", listing(idle)), help.to_owned())
        })
    }
}

/// The two sides of each simple simultaneous statement.
fn equation_sides<'s>(statements: &'s [Concurrent], sides: &mut Vec<(&'s Expr, &'s Expr)>) {
    fn within<'s>(kind: &'s SimultaneousKind, sides: &mut Vec<(&'s Expr, &'s Expr)>) {
        let branches: Vec<_> = match kind {
            SimultaneousKind::Simple { left, right, .. } => return sides.push((left, right)),
            SimultaneousKind::If(statement) => statement.bodies().collect(),
            SimultaneousKind::Case(statement) => statement.bodies().collect(),
            SimultaneousKind::Procedural { .. } => return,
        };
        branches.into_iter().flatten().for_each(|it| within(&it.kind, sides));
    }
    for statement in statements {
        if let ConcurrentKind::Simultaneous(kind) = &statement.kind {
            within(kind, sides);
        }
        statement.bodies().into_iter().for_each(|body| equation_sides(&body.statements, sides));
    }
}
