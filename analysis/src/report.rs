//! Puts a file's diagnostics together from those of its syntax and of its units.

use amsel_syntax::{
    DiagnosticKind, SyntaxKind, SyntaxNode, TextRange,
    ast::{self, AstNode},
};
use rustc_hash::FxHashSet;

use crate::{
    Diagnostic, Fix, LINTS, Related, Settings, Severity, Span, allowance,
    database::{Db, analysis, layout, parse, text, unit_range},
    diagnostic::Finding,
    dimensions,
    hir::{FileId, Loc, Name, UnitId},
    missing_use::suggest_use_clause,
    source::Word,
};

pub(crate) fn file_diagnostics(db: &dyn Db, settings: &Settings, file: FileId) -> Vec<Diagnostic> {
    let source = db.source(file);
    let mut diagnostics = syntax_diagnostics(db, file);
    let syntax_errors: Vec<_> = diagnostics
        .iter()
        .filter(|it| it.severity == Severity::Error)
        .map(|it| it.span.range.start())
        .collect();
    for index in 0..layout(db, source).len() as u32 {
        let unit = UnitId { file, index };
        let range = unit_range(db, unit);
        let is_broken = syntax_errors.iter().any(|&start| range.contains_inclusive(start));
        let own = unit_diagnostics(db, unit);
        // A wrong count of equations leaves every equation's meaning clear.
        let obscures =
            |it: &Diagnostic| it.severity == Severity::Error && it.code != "equation-count";
        if !is_broken && !own.iter().any(obscures) {
            diagnostics.extend(dimensions::diagnostics(db, unit, settings.strict_dimensions));
        }
        diagnostics.extend(own);
        diagnostics.extend(crate::foreign::diagnostics(db, unit));
    }
    let is_third_party = source
        .libraries(db)
        .iter()
        .any(|library| settings.third_party.iter().any(|name| Name::new(name) == *library));
    let may_allow = text(db, file).contains(allowance::KEYWORD);
    diagnostics.retain_mut(|diagnostic| {
        if diagnostic.severity == Severity::Error {
            return true;
        } else if may_allow && allowance::is_allowed(db, diagnostic.span, diagnostic.code) {
            return false;
        }
        let level =
            settings.lints.get(diagnostic.code).filter(|_| LINTS.contains(&diagnostic.code));
        if let Some(Some(level)) = level {
            diagnostic.severity = *level;
        }
        !is_third_party && level != Some(&None)
    });
    diagnostics.sort_by_key(|diagnostic| diagnostic.span.range.start());
    diagnostics
}

/// The errors of syntax and of analysis in one unit.
pub(crate) fn unit_errors(db: &dyn Db, unit: UnitId) -> Vec<Diagnostic> {
    let range = unit_range(db, unit);
    let mut errors = syntax_diagnostics(db, unit.file);
    errors.retain(|error| range.contains_inclusive(error.span.range.start()));
    errors.extend(unit_diagnostics(db, unit));
    errors.retain(|error| error.severity == Severity::Error);
    errors
}

fn syntax_diagnostics(db: &dyn Db, file: FileId) -> Vec<Diagnostic> {
    let convert = |diagnostic: &amsel_syntax::Diagnostic| Diagnostic {
        help: (diagnostic.kind == DiagnosticKind::LimitExceeded)
            .then(|| "raise `nesting` under `[limits]` in amsel.toml".to_owned()),
        severity: match diagnostic.kind {
            DiagnosticKind::Portability => Severity::Warning,
            DiagnosticKind::PortabilityHint => Severity::Hint,
            DiagnosticKind::Syntax | DiagnosticKind::LimitExceeded => Severity::Error,
        },
        fixes: Vec::from_iter(diagnostic.fix.clone()),
        ..Diagnostic::error(
            diagnostic.kind.code(),
            Span { file, range: diagnostic.range },
            &diagnostic.message,
        )
    };
    parse(db, db.source(file)).diagnostics().iter().map(convert).collect()
}

fn unit_diagnostics(db: &dyn Db, unit: UnitId) -> Vec<Diagnostic> {
    let analysis = analysis(db, unit);
    if analysis.findings.is_empty() && !analysis.is_circular {
        return Vec::new();
    }
    let parse = parse(db, db.source(unit.file));
    let (root, range) = (parse.syntax(), unit_range(db, unit));
    if analysis.is_circular {
        return Vec::from_iter(circular(&root, unit));
    }
    let broken: FxHashSet<_> = parse
        .diagnostics()
        .iter()
        .filter(|it| it.kind.is_error() && range.contains_inclusive(it.range.start()))
        .map(|it| construct_at(&root, it.range))
        .collect();
    let follows_from_syntax = |finding: &Finding| {
        // A lint, a count or a missing body judges the unit as a whole.
        let is_global = finding.severity != Severity::Error
            || ["missing-body", "equation-count"].contains(&finding.code);
        !broken.is_empty()
            && (is_global || broken.contains(&construct_at(&root, finding.range + range.start())))
    };
    let findings = analysis.findings.iter().filter(|finding| !follows_from_syntax(finding));
    findings.map(|finding| place(db, unit, finding)).collect()
}

fn circular(root: &SyntaxNode, unit: UnitId) -> Option<Diagnostic> {
    let node = ast::SourceFile::cast(root.clone())?.units().nth(unit.index as usize)?;
    let name = Word::declared(node.unit()?.name())?;
    let span = Span { file: unit.file, range: name.range };
    let message = format!("`{name}` depends on itself through the units that it names");
    Some(Diagnostic {
        help: Some("move what the units share into a package of its own".to_owned()),
        ..Diagnostic::error("circular-dependency", span, message)
    })
}

/// The innermost statement, declaration or clause around a range.
fn construct_at(root: &SyntaxNode, range: TextRange) -> Option<TextRange> {
    let tokens = root.token_at_offset(range.start());
    let token = if range.is_empty() { tokens.left_biased() } else { tokens.right_biased() }?;
    let is_construct = |kind| {
        ast::Declaration::can_cast(kind)
            || ast::SequentialStatement::can_cast(kind)
            || ast::ConcurrentStatement::can_cast(kind)
            || ast::ContextItem::can_cast(kind)
            || ast::InterfaceDeclaration::can_cast(kind)
            || kind == SyntaxKind::DesignUnit
    };
    token.parent_ancestors().find(|node| is_construct(node.kind())).map(|node| node.text_range())
}

pub(crate) fn span_of(db: &dyn Db, loc: Loc) -> Span {
    let range = analysis(db, loc.unit).ranges.get(loc.index as usize).copied().unwrap_or_default();
    Span { file: loc.unit.file, range: range + unit_range(db, loc.unit).start() }
}

fn place(db: &dyn Db, unit: UnitId, finding: &Finding) -> Diagnostic {
    let start = unit_range(db, unit).start();
    let related = finding.related.iter();
    let fixes = finding.fixes.iter();
    let mut diagnostic = Diagnostic {
        code: finding.code,
        severity: finding.severity,
        span: Span { file: unit.file, range: finding.range + start },
        message: finding.message.clone(),
        related: related
            .map(|(loc, message)| Related { span: span_of(db, *loc), message: message.clone() })
            .collect(),
        help: finding.help.clone(),
        fixes: fixes.map(|fix| Fix { range: fix.range + start, ..fix.clone() }).collect(),
    };
    if let Some(name) = finding.undeclared {
        suggest_use_clause(db, unit, name, &mut diagnostic);
    }
    diagnostic
}
