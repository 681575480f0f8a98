//! A conflict of dimensions, and the warning that it becomes once its places have their text.

use amsel_syntax::{SyntaxKind, SyntaxNode, TextRange, TextSize};

use crate::{
    Diagnostic, Fix, Related, Severity, Span,
    allowance::is_allowed,
    database::{Db, parse, text},
    hir::Loc,
    report::span_of,
};

const CODE: &str = "dimension-mismatch";

#[derive(Debug, PartialEq)]
pub(super) struct Mismatch {
    pub(super) statement: Loc,
    pub(super) blamed: Side,
    pub(super) against: Against,
    /// The unit of the factor that `blamed` lacks.
    pub(super) lacking: String,
    pub(super) origins: Vec<Origin>,
    pub(super) repairs: Vec<Repair>,
}

#[derive(Debug, PartialEq)]
pub(super) struct Side {
    pub(super) loc: Loc,
    /// Absent if it depends on an unknown.
    pub(super) unit: Option<String>,
}

/// Where a name in the conflict got its dimension.
#[derive(Debug, PartialEq)]
pub(super) struct Origin {
    pub(super) name: Loc,
    pub(super) unit: String,
    pub(super) cause: Loc,
}

#[derive(Debug, PartialEq)]
pub(super) enum Against {
    Expression(Side),
    Place { name: String, unit: Option<String>, cause: Option<Loc> },
}

#[derive(Debug, PartialEq)]
pub(super) enum Repair {
    /// Of the `*` or `/` between two operands.
    Swap {
        left: Loc,
        right: Loc,
    },
    /// Of a `'dot` or an `'integ`.
    Remove {
        whole: Loc,
        prefix: Loc,
    },
    Add {
        quantity: Loc,
        attribute: &'static str,
    },
}

impl Mismatch {
    /// Absent if a comment allows it.
    pub(super) fn diagnostic(&self, db: &dyn Db) -> Option<Diagnostic> {
        let span = span_of(db, self.blamed.loc);
        let range = span_of(db, self.statement).range.cover(span.range);
        if is_allowed(db, Span { range, ..span }, CODE) {
            return None;
        }
        let root = parse(db, db.source(span.file)).syntax();
        let fixes: Vec<_> = self.repairs.iter().filter_map(|it| it.fix(db, &root)).collect();
        let help = fixes.is_empty().then(|| {
            let lacking = &self.lacking;
            format!("it lacks a factor in {lacking}; if that is meant, add `-- allow {CODE}`")
        });
        Some(Diagnostic {
            severity: Severity::Warning,
            related: self.related(db),
            help,
            fixes,
            ..Diagnostic::error(CODE, span, self.message(db))
        })
    }

    fn related(&self, db: &dyn Db) -> Vec<Related> {
        let of_names = self.origins.iter().map(|it| (quote(db, it.name), &it.unit, it.cause));
        let of_place = match &self.against {
            Against::Place { name, unit: Some(unit), cause: Some(cause) } => {
                Some((name.clone(), unit, *cause))
            }
            _ => None,
        };
        let mut related = Vec::new();
        for (name, unit, cause) in of_names.chain(of_place) {
            let message = format!("{name} is {} because of this", in_unit(unit));
            let origin = Related { span: span_of(db, cause), message };
            if cause != self.statement && !related.contains(&origin) {
                related.push(origin);
            }
        }
        related
    }

    fn message(&self, db: &dyn Db) -> String {
        let blamed = quote(db, self.blamed.loc);
        let (other, verb, wanted) = match &self.against {
            Against::Expression(side) => (quote(db, side.loc), "is", &side.unit),
            Against::Place { name, unit, .. } => (name.clone(), "must be", unit),
        };
        match self.blamed.unit.as_deref().zip(wanted.as_deref()) {
            Some((found, wanted)) => {
                format!("{blamed} is {}, but {other} {verb} {}", in_unit(found), in_unit(wanted))
            }
            None => format!("{blamed} lacks a factor in {} to agree with {other}", self.lacking),
        }
    }
}

impl Repair {
    fn fix(&self, db: &dyn Db, root: &SyntaxNode) -> Option<Fix> {
        match *self {
            Repair::Swap { left, right } => {
                let (left_end, right_start) =
                    (span_of(db, left).range.end(), span_of(db, right).range.start());
                let first = root.token_at_offset(left_end).right_biased();
                let operator = std::iter::successors(first, |token| token.next_token())
                    .take_while(|token| token.text_range().end() <= right_start)
                    .find(|token| matches!(token.kind(), SyntaxKind::Star | SyntaxKind::Slash))?;
                let (verb, sign) =
                    if operator.text() == "*" { ("Divide", "/") } else { ("Multiply", "*") };
                Some(Fix {
                    title: format!("{verb} by {} instead", quote(db, right)),
                    range: operator.text_range(),
                    replacement: sign.to_owned(),
                })
            }
            Repair::Remove { whole, prefix } => {
                let (start, end) = (name_range(db, prefix).end(), name_range(db, whole).end());
                Some(Fix {
                    title: format!("Write {} for {}", quote(db, prefix), quote(db, whole)),
                    range: (start < end).then(|| TextRange::new(start, end))?,
                    replacement: String::new(),
                })
            }
            Repair::Add { quantity, attribute } => {
                let range = name_range(db, quantity);
                let name = &text(db, quantity.unit.file)[range];
                Some(Fix {
                    title: format!("Write `{name}'{attribute}` for `{name}`"),
                    range: TextRange::empty(range.end()),
                    replacement: format!("'{attribute}"),
                })
            }
        }
    }
}

fn in_unit(symbol: &str) -> String {
    if symbol == "1" { "a pure number".to_owned() } else { format!("in {symbol}") }
}

/// The range of a name without the brackets around it.
fn name_range(db: &dyn Db, name: Loc) -> TextRange {
    let Span { file, range } = span_of(db, name);
    let whole = &text(db, file)[range];
    let mut inner = whole;
    while let Some(inside) = inner.strip_prefix('(').and_then(|it| it.strip_suffix(')')) {
        inner = inside.trim();
    }
    let start = TextSize::new(whole.find(inner).unwrap_or(0) as u32);
    TextRange::at(range.start() + start, TextSize::of(inner))
}

/// The text of an expression on one line, with the middle of a long one left out.
fn quote(db: &dyn Db, loc: Loc) -> String {
    const SHOWN_AT_EACH_END: usize = 24;
    let Span { file, range } = span_of(db, loc);
    let lines = text(db, file)[range].lines().filter_map(|line| line.split("--").next());
    let words: Vec<_> = lines.flat_map(str::split_whitespace).collect();
    let mut characters: Vec<_> = words.join(" ").chars().collect();
    if characters.len() > 2 * SHOWN_AT_EACH_END + 8 {
        characters.splice(SHOWN_AT_EACH_END..characters.len() - SHOWN_AT_EACH_END, " ... ".chars());
    }
    format!("`{}`", String::from_iter(characters))
}
