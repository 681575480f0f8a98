//! Advice on text that is legal but probably not what was meant.

use derive_visitor::{Drive, visitor_enter_fn};

use super::mentions::Mentions;
use crate::lower::*;

/// What the lints need to know, gathered while statements are analysed.
#[derive(Default)]
pub(in crate::lower) struct Observations {
    /// The present process tests for an edge.
    pub(in crate::lower) has_edge: bool,
    pub(in crate::lower) has_sequential_break: bool,
    /// PSL is passed over, and may use any name.
    pub(in crate::lower) has_psl: bool,
    pub(in crate::lower) read_by_equations: Vec<Expr>,
    /// The signals to which a concurrent `break` is sensitive.
    pub(in crate::lower) announced: Vec<Expr>,
    /// The declarations that instances have copied, which no text here makes.
    pub(in crate::lower) copies: Vec<crate::generics::Extent>,
}

impl Analyser<'_> {
    /// The declared signal behind a name, also one that is the prefix of an implicit signal.
    fn signal_behind(&self, name: &Expr) -> Option<DeclId> {
        match &self.aliased_root(name).kind {
            ExprKind::Object(id) => Some(*id),
            ExprKind::Attribute { prefix: Prefix::Value(prefix), attribute, .. }
                if *attribute != Attribute::Above =>
            {
                self.signal_behind(prefix)
            }
            _ => None,
        }
    }

    /// The first read of each declared signal among `reads` that `listed` does not mention.
    fn unlisted(&self, reads: &[Expr], listed: &[Expr]) -> Vec<(DeclId, Loc)> {
        let mut known: FxHashSet<_> =
            listed.iter().filter_map(|it| self.signal_behind(it)).collect();
        let signals = reads.iter().filter_map(|read| Some((self.signal_behind(read)?, read.loc)));
        signals.filter(|(id, _)| known.insert(*id)).collect()
    }

    /// A process that tests no edge should wake for every signal that it reads.
    pub(in crate::lower) fn lint_sensitivity(
        &mut self,
        list: &ast::NameList,
        listed: &[Expr],
        statements: &Vec<Statement>,
        mark: usize,
    ) {
        // A process that waits on a threshold or a transaction is clocked by it.
        let is_clocked = listed
            .iter()
            .any(|it| matches!(self.aliased_root(it).kind, ExprKind::Attribute { .. }));
        if self.lints.has_edge || is_clocked || listed.len() < list.names().count() {
            return;
        }
        let mut missing = self.unlisted(&self.reads[mark..], listed);
        if missing.is_empty() || self.is_clocked_by_level(listed, statements) {
            return;
        }
        let stateful = self.self_dependent(statements);
        missing.retain(|(id, _)| *id != self.std.domain && !stateful.contains(id));
        let names: Vec<_> =
            missing.iter().map(|(id, _)| self.decl(*id).spelling.as_str()).collect();
        if let Some((_, first)) = missing.first() {
            let message =
                format!("this process reads {}, but is not sensitive to it", listing(&names));
            self.report(Severity::Info, "sensitivity-list", list.span(), message)
                .related(*first, "it is read here")
                .fix(
                    "Complete the sensitivity list".to_owned(),
                    TextRange::empty(list.span().end()),
                    format!(", {}", names.join(", ")),
                );
        }
    }

    /// `process (clk) begin if clk = '1' then ... end if;` runs on an edge without testing for one.
    fn is_clocked_by_level(&self, listed: &[Expr], statements: &[Statement]) -> bool {
        let ([clock], [Statement { kind: StatementKind::If(only), .. }]) = (listed, statements)
        else {
            return false;
        };
        let tests =
            |clock| only.branches.iter().all(|it| Mentions::of(&[&it.0]).all.contains(&clock));
        only.otherwise.is_none() && self.signal_behind(clock).is_some_and(tests)
    }

    /// The signals assigned as in `q <= not q`. A process that woke for one would never rest.
    fn self_dependent(&self, statements: &Vec<Statement>) -> FxHashSet<DeclId> {
        let mut found = FxHashSet::default();
        statements.drive(&mut visitor_enter_fn(|statement: &Statement| {
            if let StatementKind::AssignSignal { target, waveform, .. } = &statement.kind
                && let ExprKind::Object(id) = target.kind
                && Mentions::of(&[waveform]).all.contains(&id)
            {
                found.insert(id);
            }
        }));
        found
    }

    pub(in crate::lower) fn lint_unit(&mut self, root: DeclId) {
        // Text in error may hold the missing use or `break`.
        if self.id.is_bundled()
            || self.findings.iter().any(|it| it.severity == Severity::Error)
            || self.is_missing_declarations()
        {
            return;
        }
        self.lint_breaks();
        if !self.lints.has_psl {
            self.lint_unused(root);
        }
    }

    fn lint_breaks(&mut self) {
        if self.lints.has_sequential_break {
            return;
        }
        for (signal, loc) in self.unlisted(&self.lints.read_by_equations, &self.lints.announced) {
            // Equations see the lines between its data-flow samples, which have no jumps.
            let is_interpolated = self.specified(signal, Name::new("interpolated")).is_some();
            if signal != self.std.domain && !is_interpolated {
                let name = self.decl(signal).spelling;
                let message = format!(
                    "an equation reads signal `{name}`, but no `break` announces its changes"
                );
                self.report(Severity::Info, "missing-break", loc, message)
                    .help(format!("add `break on {name};`, or smooth it with `'ramp`"));
            }
        }
    }

    fn lint_unused(&mut self, root: DeclId) {
        if !matches!(self.decl(root).kind, DeclKind::Architecture(_) | DeclKind::PackageBody { .. })
        {
            return;
        }
        // In a test bench, an across quantity may be there only to be plotted.
        let is_bench = matches!(&self.decl(root).kind, DeclKind::Architecture(it)
            if self.decl(it.entity).interface().is_some_and(|it| it.ports.is_empty()));
        let used: FxHashSet<_> = self.references.iter().map(|&(_, id)| id).collect();
        for id in (root.index..self.next_decl().index).map(|index| DeclId { index, ..root }) {
            let decl = self.decl(id);
            let is_removable = match &decl.kind {
                // A through quantity makes a branch, and a file declaration opens its file.
                DeclKind::Object(object) => {
                    matches!(object.role, Role::Declared | Role::Shared)
                        && !(is_bench && matches!(object.detail, Detail::Across(_)))
                        && !matches!(
                            object.detail,
                            Detail::Through(_) | Detail::Opened { .. } | Detail::Completes(_)
                        )
                }
                DeclKind::Subprogram(subprogram) => {
                    matches!(subprogram.implementation, Implementation::Body { .. })
                        && subprogram.completes.is_none()
                }
                DeclKind::Type(ty) => {
                    let declares_literals =
                        matches!(self.ty(*ty).kind, TypeKind::Enumeration { .. })
                            || self.is_physical(*ty);
                    !declares_literals
                        && self.ty(*ty).decl == Some(id)
                        && self.ty(*ty).kind != TypeKind::Incomplete
                        && !self.is_nature(*ty)
                }
                DeclKind::Component(_) | DeclKind::ObjectAlias { .. } => true,
                _ => false,
            };
            if is_removable && !used.contains(&id) && !self.is_copy(id) {
                self.report(
                    Severity::Hint,
                    "unused",
                    decl.loc,
                    format!("{} is never used", self.describe(id)),
                );
            }
        }
    }

    /// Whether a declaration was made by instantiating a generic construct, not by text here.
    fn is_copy(&self, id: DeclId) -> bool {
        self.lints.copies.iter().any(|extent| extent.contains(id))
    }
}
