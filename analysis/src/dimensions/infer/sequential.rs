//! Sequential statements, and plain variables, which may change their dimension on each assignment.

use super::*;

/// What a plain variable holds at one point of its process, procedural or subprogram.
#[derive(Debug, Clone)]
enum Held {
    /// Nothing yet, or a literal.
    Blank,
    Of(Term),
    /// The dimension depends on the way here.
    Mixed,
}

type Variables = FxHashMap<DeclId, Held>;

/// The process, procedural or subprogram being walked.
#[derive(Default)]
pub(super) struct Frame {
    variables: Variables,
    pub(super) subprogram: Option<DeclId>,
    pub(super) result: Option<Term>,
    pub(super) is_recursive: bool,
    returns_early: bool,
}

impl Frame {
    pub(super) fn of(subprogram: DeclId, result: Option<Term>) -> Frame {
        Frame { subprogram: Some(subprogram), result, ..Frame::default() }
    }

    pub(super) fn declare(&mut self, variable: DeclId) {
        self.variables.insert(variable, Held::Blank);
    }

    pub(super) fn hold(&mut self, variable: DeclId, term: Term) {
        self.variables.insert(variable, Held::Of(term));
    }
}

impl<'db> Checker<'db> {
    /// Walks a process or a procedural.
    pub(super) fn sequence(&mut self, items: &'db [Item], statements: &'db [Statement]) {
        let outer = std::mem::take(&mut self.frame);
        self.items(items);
        self.statements(statements);
        self.frame = outer;
    }

    pub(super) fn plain_variable(&mut self, name: &Expr) -> Option<DeclId> {
        let ExprKind::Object(id) = name.kind else { return None };
        match &self.decl(id).kind {
            DeclKind::ObjectAlias { target, .. } => self.plain_variable(target),
            DeclKind::Object(object) if object.class == Class::Variable => {
                self.is_plain(id).then_some(id)
            }
            _ => None,
        }
    }

    pub(super) fn read_variable(&self, id: DeclId) -> Value {
        match self.frame.variables.get(&id) {
            Some(Held::Of(term)) if !self.escaped.contains(&id) => Value::Of(term.clone()),
            _ => Value::Any,
        }
    }

    pub(super) fn assign_variable(&mut self, id: DeclId, value: Value) {
        let mut term = value.term().unwrap_or_else(|| self.fresh());
        term.basis = term.basis.and(self.here());
        self.assignments.push((id, term.clone()));
        match self.frame.variables.get_mut(&id) {
            Some(held) => *held = Held::Of(term),
            None => _ = self.escaped.insert(id),
        }
    }

    pub(super) fn assign_expression(&mut self, id: DeclId, value: &'db Expr) {
        let found = self.agree([value]);
        let is_literal = value.staticness != Staticness::Dynamic && !matches!(found, Value::Of(_));
        match self.frame.variables.get_mut(&id) {
            Some(held) if is_literal => *held = Held::Blank,
            _ => self.assign_variable(id, found),
        }
    }

    fn join(&mut self, one: Held, other: Held) -> Held {
        match (one, other) {
            (Held::Blank, only) | (only, Held::Blank) => only,
            (Held::Of(one), Held::Of(other)) if self.solver.are_equal(&one, &other) => {
                Held::Of(one)
            }
            _ => Held::Mixed,
        }
    }

    /// What a variable may hold if any of the assignments from `first` on may have been the last.
    fn after_any(&mut self, id: DeclId, before: Held, first: usize) -> Held {
        let own = self.assignments[first..].iter().filter(|(variable, _)| *variable == id);
        let terms: Vec<_> = own.map(|(_, term)| term.clone()).collect();
        terms.into_iter().fold(before, |held, term| self.join(held, Held::Of(term)))
    }

    /// What a parameter holds when its procedure returns.
    pub(super) fn left_in(
        &mut self,
        id: DeclId,
        before: Option<Term>,
        first: usize,
    ) -> Option<Term> {
        if !self.frame.returns_early {
            return self.read_variable(id).term();
        }
        match self.after_any(id, before.map_or(Held::Blank, Held::Of), first) {
            Held::Of(term) => Some(term),
            Held::Blank | Held::Mixed => None,
        }
    }

    pub(super) fn statements(&mut self, statements: &'db [Statement]) {
        for statement in statements {
            self.begin(statement.loc);
            self.statement(&statement.kind);
        }
    }

    fn statement(&mut self, statement: &'db StatementKind) {
        use StatementKind::*;
        match statement {
            Wait { on, until, timeout } => {
                self.walk(on.iter().filter(|_| until.is_none()).chain(until.as_deref()));
                self.durations(timeout.as_deref());
            }
            Assert { condition, message, .. } => {
                self.walk(condition.as_deref().into_iter().chain(message.as_deref()));
            }
            AssignVariable { target, value } => self.assignment(target, value),
            AssignSignal { target, waveform, .. } => {
                let values = waveform.iter().filter_map(|element| element.value.as_ref());
                self.agree([&**target].into_iter().chain(values));
                self.durations(waveform.iter().filter_map(|element| element.after.as_ref()));
            }
            Force { target, value, .. } => {
                self.agree([&**target].into_iter().chain(value.as_deref()));
            }
            Call(call) => _ = self.subprogram_call(call),
            If(statement) => {
                let is_static = self.conditions(statement);
                self.paths(statement.bodies(), statement.otherwise.is_some(), is_static);
            }
            Case(statement) => {
                let is_static = self.selector(statement);
                self.paths(statement.bodies(), true, is_static);
            }
            Loop { scheme, body, .. } => self.repeated(scheme, body),
            Next { condition, .. } | Exit { condition, .. } => self.walk(condition.as_deref()),
            Return(Some(value)) => {
                let place = |this: &Self| match this.frame.subprogram {
                    Some(function) => format!("the result of `{}`", this.decl(function).spelling),
                    None => "the result".to_owned(),
                };
                let wanted = self.frame.result.clone().filter(|_| self.guard(value).is_none());
                self.demand(value, wanted.into(), place);
            }
            Break { elements, condition } => {
                elements.iter().for_each(|it| self.equate(&it.quantity, &it.value));
                self.walk(condition.as_deref());
            }
            Return(None) => self.frame.returns_early = true,
            Disconnect { .. } => {}
        }
    }

    fn assignment(&mut self, target: &'db Expr, value: &'db Expr) {
        if let Some(variable) = self.plain_variable(target) {
            self.assign_expression(variable, value);
            return self.walk([target]);
        }
        let parts: Vec<_> = match &target.kind {
            ExprKind::Record(parts) => parts.iter().collect(),
            ExprKind::Array(aggregate) => aggregate.values().collect(),
            _ => {
                self.agree([target, value]);
                return;
            }
        };
        self.walk([value]);
        for part in parts {
            if let Some(variable) = self.plain_variable(part) {
                self.assign_variable(variable, Value::Any);
            }
        }
    }

    /// Walks the branches of which one is taken, or none unless they are exhaustive.
    fn paths(
        &mut self,
        bodies: impl Iterator<Item = &'db Vec<Statement>>,
        is_exhaustive: bool,
        is_static: bool,
    ) {
        let before = std::mem::take(&mut self.frame.variables);
        let mut after = (!is_exhaustive).then(|| before.clone());
        for body in bodies {
            self.frame.variables = before.clone();
            self.branch(is_static, |this| this.statements(body));
            let mut reached = std::mem::take(&mut self.frame.variables);
            if body.last().is_some_and(|last| matches!(last.kind, StatementKind::Return(_))) {
                continue;
            }
            for (id, earlier) in after.into_iter().flatten() {
                let held = reached.remove(&id).unwrap_or(Held::Blank);
                reached.insert(id, self.join(earlier, held));
            }
            after = Some(reached);
        }
        self.frame.variables = after.unwrap_or(before);
    }

    /// A variable that the loop assigns enters each pass as a new unknown, since it may come from
    /// the pass before: a running product has another dimension each time.
    fn repeated(&mut self, scheme: &'db Iteration, body: &'db [Statement]) {
        let (mut targets, mut before) = (Vec::new(), Vec::new());
        if !self.frame.variables.is_empty() {
            collect_targets(body, &mut targets);
        }
        for target in targets {
            if let Some(id) = self.plain_variable(target)
                && before.iter().all(|(other, _)| *other != id)
                && let Some(held) = self.frame.variables.get_mut(&id)
            {
                before.push((id, std::mem::replace(held, Held::Of(self.solver.fresh(self.depth)))));
            }
        }
        let first = self.assignments.len();
        if let Iteration::While(condition) = scheme {
            self.walk([&**condition]);
        }
        self.statements(body);
        for (id, held) in before {
            let held = self.after_any(id, held, first);
            self.frame.variables.insert(id, held);
        }
    }
}

/// The names that statements assign, or pass to procedures that may.
fn collect_targets<'a>(statements: &'a [Statement], targets: &mut Vec<&'a Expr>) {
    for statement in statements {
        match &statement.kind {
            StatementKind::AssignVariable { target, .. } => targets.push(target),
            StatementKind::Call(call) => {
                targets.extend(call.arguments.iter().filter_map(Association::value));
            }
            StatementKind::If(it) => it.bodies().for_each(|body| collect_targets(body, targets)),
            StatementKind::Case(it) => it.bodies().for_each(|body| collect_targets(body, targets)),
            StatementKind::Loop { body, .. } => collect_targets(body, targets),
            _ => {}
        }
    }
}
