//! Reports a wrong count of equations, with both of its sides.

use super::equations::Tally;
use crate::lower::*;

impl Analyser<'_> {
    pub(super) fn report_imbalance(
        &mut self,
        id: DeclId,
        tally: &Tally,
        body: &Body,
        node: &ast::ArchitectureBody,
    ) {
        let (mut equations, mut unknowns) = tally.totals();
        // Instances may determine more than there is to determine.
        let counts_instances = unknowns < 0;
        if counts_instances {
            let supplied = tally.supplied();
            (equations, unknowns) = (equations.saturating_add(supplied), unknowns + supplied);
        }
        let names: Vec<_> = tally.unknowns.iter().map(|it| self.decl(it.0).spelling).collect();
        let listed = match names.is_empty() {
            true => String::new(),
            false if tally.supplied.is_empty() || counts_instances => {
                format!(" ({})", listing(&names))
            }
            false => format!(" ({}, less what instances determine)", listing(&names)),
        };
        let mut message = format!(
            "{} has {} for {}{listed}",
            self.describe(id),
            counted(equations, "equation"),
            counted(unknowns, "unknown")
        );
        if counts_instances {
            message += ", counting the outputs of instances as equations";
        }
        let cause = match equations > unknowns {
            true => self.cause_of_excess(tally, body, node),
            false => self.cause_of_shortage(tally, body, node),
        };
        let start = source::head(node.syntax());
        let header = node.entity().map_or(start, |entity| start.cover(entity.span()));
        let finding = self.error("equation-count", header, message);
        finding.help(
            "each through quantity, free quantity and `out` quantity port needs exactly one equation",
        );
        if let Some(cause) = cause {
            finding.message += &format!(": {}", cause.reason);
            finding.help(cause.help).fixes = cause.fixes;
        }
        const SHOWN: usize = 12;
        for (name, (_, loc, count)) in names.iter().zip(&tally.unknowns).take(SHOWN) {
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
}
