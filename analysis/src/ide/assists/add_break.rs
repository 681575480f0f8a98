//! Announces the changes of a signal that an equation reads.

use amsel_syntax::{SyntaxKind::*, SyntaxToken};

use super::{Assist, Cursor};
use crate::{
    database::{analysis, unit_range},
    hir::Class,
    ide::tokens::{self, Step},
};

const CODE: &str = "missing-break";

pub(super) fn assist(cursor: &Cursor) -> Option<Assist> {
    let semantics = cursor.semantics;
    let is_equation = |kind| {
        matches!(
            kind,
            SimpleSimultaneous | SimultaneousIf | SimultaneousCase | SimultaneousProcedural
        )
    };
    let statement = cursor.nodes.iter().rfind(|it| is_equation(it.kind()))?;
    let unit = semantics.unit_of(&statement.first_token()?)?;
    let start = unit_range(semantics.db, unit).start();
    let findings = analysis(semantics.db, unit).findings.iter().filter(|it| it.code == CODE);
    let reads =
        findings.map(|it| it.range + start).filter(|it| statement.text_range().contains_range(*it));
    let is_signal = |token: &SyntaxToken| {
        semantics
            .resolve(token)
            .iter()
            .any(|&id| semantics.class_of_decl(id) == Some(Class::Signal))
    };
    let signals = reads.filter_map(|read| {
        let written =
            Vec::from_iter(tokens::all_of(statement).filter(|it| read.contains(it.start())));
        let end = written.iter().position(is_signal)?;
        Some(tokens::on_one_line(written.into_iter().take(end + 1)))
    });
    let signals = Vec::from_iter(signals);
    let added = format!("break on {};", signals.join(", "));
    let text = format!("\n{}{added}", cursor.indentation(statement));
    (!signals.is_empty()).then(|| {
        Assist::inserting(format!("Add `{added}`"), Some(CODE), cursor.line_after(statement), text)
    })
}
