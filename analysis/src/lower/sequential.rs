//! Sequential statements other than assignments.

use derive_visitor::{Drive, DriveMut};

use super::*;

impl<'a> Analyser<'a> {
    /// The inside of a process, a subprogram or a procedural statement.
    pub(super) fn sequential_body(
        &mut self,
        declarations: impl Iterator<Item = ast::Declaration>,
        statements: ast::AstChildren<ast::SequentialStatement>,
    ) -> (Vec<Item>, Vec<Statement>) {
        statements.clone().for_each(|statement| self.declare_inner_labels(statement.syntax()));
        let items = self.declarations(declarations);
        self.check_completions();
        (
            items,
            self.within(|context| context.in_statements = true, |this| this.sequence(statements)),
        )
    }

    /// Declares the labels of a statement and of those in it, which open no region for them.
    pub(super) fn declare_inner_labels(&mut self, node: &SyntaxNode) {
        use amsel_syntax::SyntaxKind::*;
        let holds_statements = |kind| {
            matches!(
                kind,
                IfBranch | CaseAlternative | SimultaneousBranch | SimultaneousAlternative
            )
        };
        if let Some(word) =
            Word::declared(node.first_child().and_then(ast::Label::cast).and_then(|it| it.name()))
        {
            let label = self.declare(word, DeclKind::Label);
            self.labels.insert(word.range, label);
        }
        // VHDL-2008 tools let each loop hold the labels inside it.
        let is_transparent = node.kind() == LoopStatement && self.is_1993();
        if is_transparent
            || holds_statements(node.kind())
            || matches!(
                node.kind(),
                IfStatement | CaseStatement | SimultaneousIf | SimultaneousCase
            )
        {
            for child in node.children() {
                let kind = child.kind();
                if holds_statements(kind)
                    || ast::SequentialStatement::can_cast(kind)
                    || ast::SimultaneousStatement::can_cast(kind)
                {
                    self.declare_inner_labels(&child);
                }
            }
        }
    }

    /// The declaration of a label, or an anonymous one.
    pub(super) fn label(
        &mut self,
        name: Option<ast::DeclaredName>,
        statement: &SyntaxNode,
    ) -> DeclId {
        match Word::declared(name) {
            Some(word) => self
                .labels
                .remove(&word.range)
                .unwrap_or_else(|| self.declare(word, DeclKind::Label)),
            None => self.new_decl(Word::implied("", source::head(statement)), DeclKind::Label),
        }
    }

    fn sequence(
        &mut self,
        nodes: impl Iterator<Item = ast::SequentialStatement>,
    ) -> Vec<Statement> {
        let mut statements = Vec::new();
        for node in nodes {
            let kind = self.sequential(&node);
            statements.extend(kind.map(|kind| self.statement(kind, node.span())));
        }
        statements.shrink_to_fit();
        statements
    }

    pub(super) fn statement(&mut self, kind: StatementKind, range: TextRange) -> Statement {
        Statement { kind, loc: self.loc(range) }
    }

    fn sequential(&mut self, node: &ast::SequentialStatement) -> Option<StatementKind> {
        use ast::SequentialStatement as Node;
        let at = node.span();
        Some(match node {
            Node::SignalAssignment(node) => self.signal_assignment(node)?,
            Node::SelectedSignalAssignment(node) => self.selected_signal_assignment(node)?,
            Node::VariableAssignment(node) => self.variable_assignment(node)?,
            Node::SelectedVariableAssignment(node) => self.selected_variable_assignment(node)?,
            Node::ForceAssignment(node) => self.force(node)?,
            Node::SelectedForceAssignment(node) => self.selected_force(node)?,
            Node::ReleaseAssignment(node) => self.release(node)?,
            Node::ProcedureCall(node) => StatementKind::Call(self.procedure_call(&node.name()?)?),
            Node::IfStatement(node) => {
                let branches = node.branches().map(|it| (it.condition(), it.is_else(), it));
                StatementKind::If(
                    self.branches(branches, at, |this, it| this.sequence(it.statements())),
                )
            }
            Node::CaseStatement(node) => {
                let arms = node.alternatives().map(|it| (it.choices(), it));
                let body =
                    |this: &mut Self, it: ast::CaseAlternative| this.sequence(it.statements());
                StatementKind::Case(self.case(node.selector(), node.is_matching(), arms, at, body))
            }
            Node::LoopStatement(statement) => self.loop_statement(statement, node.label())?,
            Node::NextStatement(node) => {
                let condition = self.optional_condition(node.condition());
                StatementKind::Next {
                    label: self.enclosing_loop(node.loop_label(), "next", at)?,
                    condition,
                }
            }
            Node::ExitStatement(node) => {
                let condition = self.optional_condition(node.condition());
                StatementKind::Exit {
                    label: self.enclosing_loop(node.loop_label(), "exit", at)?,
                    condition,
                }
            }
            Node::WaitStatement(node) => self.wait(node),
            Node::AssertStatement(node) => self.assertion(node),
            Node::ReportStatement(node) => {
                self.report_statement(None, node.message(), node.severity())
            }
            Node::ReturnStatement(node) => self.return_statement(node)?,
            Node::BreakStatement(node) => {
                self.lints.has_sequential_break = true;
                self.break_statement(node)
            }
            Node::NullStatement(_) => return None,
        })
    }

    /// The branches of any kind of `if`, each as its condition, whether it is `else`, and its body.
    pub(super) fn branches<Node, Body: Drive + DriveMut>(
        &mut self,
        nodes: impl Iterator<Item = (Option<ast::Expr>, bool, Node)>,
        at: TextRange,
        mut body: impl FnMut(&mut Self, Node) -> Body,
    ) -> If<Body> {
        let outer = self.context;
        self.context.may_be_skipped = true;
        let mut statement = If { branches: Vec::new(), otherwise: None };
        for (condition, is_else, node) in nodes {
            if is_else {
                statement.otherwise = Some(body(self, node));
                continue;
            }
            let condition = self.condition(condition, at);
            self.context.may_be_dead |= self.has_static_operand(&condition);
            statement.branches.push((condition, body(self, node)));
        }
        self.context = outer;
        statement
    }

    /// Any kind of `case`.
    pub(super) fn case<Node, Body: Drive + DriveMut>(
        &mut self,
        selector: Option<ast::Expr>,
        is_matching: bool,
        nodes: impl Iterator<Item = (Option<ast::Choices>, Node)>,
        at: TextRange,
        mut body: impl FnMut(&mut Self, Node) -> Body,
    ) -> Box<Case<Body>> {
        let operand = self.operand_or_error(selector, at);
        let can_select = |this: &Self, ty| this.is_discrete(ty) || this.is_string_type(ty);
        let selector =
            self.value_where(operand, "a discrete value or an array of characters", can_select);
        let outer = self.context;
        self.context.may_be_skipped = true;
        self.context.may_be_dead |= selector.staticness > Staticness::Dynamic;
        let ty = self.base(selector.ty);
        let arms: Vec<_> =
            nodes.map(|(choices, node)| (self.choices(choices, ty), body(self, node))).collect();
        self.context = outer;
        let choices: Vec<_> = arms.iter().map(|(choices, _)| &choices[..]).collect();
        self.check_case(&selector, is_matching, &choices);
        Box::new(Case { selector, is_matching, arms })
    }

    fn loop_statement(
        &mut self,
        node: &ast::LoopStatement,
        name: Option<ast::DeclaredName>,
    ) -> Option<StatementKind> {
        let label = self.label(name, node.syntax());
        self.open_scope(Some(label));
        let scheme = match (node.parameter(), self.optional_condition(node.condition())) {
            (Some(parameter), _) => self
                .parameter(&parameter, Role::LoopParameter)
                .map(|(parameter, range)| Iteration::For { parameter, range: Box::new(range) }),
            (None, Some(condition)) => Some(Iteration::While(condition)),
            (None, None) => Some(Iteration::Forever),
        };
        if !self.is_1993() {
            node.statements().for_each(|statement| self.declare_inner_labels(statement.syntax()));
        }
        let runs = match &scheme {
            Some(Iteration::For { range, .. }) => {
                range.folded.is_some_and(|bounds| !bounds.is_null())
            }
            Some(Iteration::While(condition)) => !self.has_static_operand(condition),
            _ => true,
        };
        self.loops.push(label);
        let body = self.within(
            |context| context.may_be_dead |= !runs,
            |this| this.sequence(node.statements()),
        );
        self.loops.pop();
        self.close_scope();
        Some(StatementKind::Loop { label, scheme: scheme?, body })
    }

    fn enclosing_loop(
        &mut self,
        name: Option<ast::SimpleName>,
        keyword: &str,
        at: TextRange,
    ) -> Option<DeclId> {
        let Some(name) = name else {
            if self.loops.is_empty() {
                self.error("misplaced", at, format!("`{keyword}` must be inside a loop"));
            }
            return self.loops.last().copied();
        };
        let label =
            self.declaration_named(Some(name.clone().into()), "the label of a loop", |it| {
                *it == DeclKind::Label
            })?;
        if !self.loops.contains(&label) {
            let message =
                format!("{} is not that of a loop around this `{keyword}`", self.describe(label));
            self.error_about("misplaced", name.span(), label, message);
        }
        Some(label)
    }

    fn wait(&mut self, node: &ast::WaitStatement) -> StatementKind {
        self.check_wait(source::head(node.syntax()));
        let written = node.sensitivity().map(|list| self.sensitivity_list(&list));
        let mark = self.reads.len();
        let until = self.optional_condition(node.condition());
        let on = written.unwrap_or_else(|| self.signals_read_since(mark));
        let timeout = node.timeout().map(|timeout| {
            let operand = self.operand(&timeout);
            let timeout = self.duration(operand, self.std.time);
            self.check_not_negative(&timeout, "a timeout");
            Box::new(timeout)
        });
        StatementKind::Wait { on, until, timeout }
    }

    pub(super) fn sensitivity_list(&mut self, list: &ast::NameList) -> Vec<Expr> {
        let mut signals = Vec::new();
        for node in list.names() {
            let signal = self.object_name(&node);
            if self.require_class(&signal, Class::Signal, "a sensitivity list") {
                self.check_read(&signal);
                self.require_static_name(&signal, "a signal in a sensitivity list");
                signals.push(signal);
            }
        }
        signals
    }

    /// The signals read since `mark`, with each whole signal once and without its parts.
    pub(super) fn signals_read_since(&self, mark: usize) -> Vec<Expr> {
        let reads = &self.reads[mark..];
        let id_of =
            |name: &Expr| if let ExprKind::Object(id) = name.kind { Some(id) } else { None };
        let whole: FxHashSet<_> = reads.iter().filter_map(id_of).collect();
        let mut listed = FxHashSet::default();
        let needed = reads.iter().filter(|name| match id_of(name) {
            Some(id) => listed.insert(id),
            None => id_of(name.root()).is_none_or(|id| !whole.contains(&id)),
        });
        needed.cloned().collect()
    }

    pub(super) fn assertion(&mut self, node: &ast::AssertStatement) -> StatementKind {
        let condition = self.condition(node.condition(), node.span());
        self.report_statement(Some(condition), node.message(), node.severity())
    }

    pub(super) fn report_statement(
        &mut self,
        condition: Option<Expr>,
        message: Option<ast::Expr>,
        severity: Option<ast::Expr>,
    ) -> StatementKind {
        StatementKind::Assert {
            condition: condition.map(Box::new),
            message: self.optional(message, self.std.string),
            severity: self.optional(severity, self.std.severity_level),
        }
    }

    fn return_statement(&mut self, node: &ast::ReturnStatement) -> Option<StatementKind> {
        let Some(subprogram) = self.context.subprogram else {
            self.error("misplaced", node.span(), "`return` must be inside a subprogram");
            return None;
        };
        let fault = match (self.decl(subprogram).subprogram()?.result, node.value()) {
            (None, None) => return Some(StatementKind::Return(None)),
            (Some(ty), Some(value)) => {
                let value = self.optional(Some(value), ty)?;
                self.check_fits(&value, ty);
                return Some(StatementKind::Return(Some(value)));
            }
            (Some(_), None) => "must return a value",
            (None, Some(_)) => "cannot return a value",
        };
        self.error("type-mismatch", node.span(), format!("{} {fault}", self.describe(subprogram)));
        None
    }

    pub(super) fn break_statement(&mut self, node: &ast::BreakStatement) -> StatementKind {
        self.check_break(source::head(node.syntax()));
        let elements = self.break_elements(node);
        StatementKind::Break { elements, condition: self.optional_condition(node.condition()) }
    }

    pub(super) fn break_elements(&mut self, node: &ast::BreakStatement) -> Vec<BreakElement> {
        let mut elements = Vec::new();
        for element in node.elements() {
            let [selector, quantity] =
                [element.selector().and_then(|it| it.quantity()), element.quantity()].map(|name| {
                    let quantity = self.object_name(&name?);
                    self.require_class(&quantity, Class::Quantity, "`break`").then_some(quantity)
                });
            let Some(quantity) = quantity else { continue };
            for name in selector.iter().chain([&quantity]) {
                self.require_static_name(name, "a quantity in `break`");
            }
            if let Some(selector) =
                selector.as_ref().filter(|it| !self.same_type(it.ty, quantity.ty))
            {
                let operand = self.typed(selector.clone(), selector.loc.range(self));
                self.mismatch(&operand, quantity.ty);
            }
            let value = self.assigned_value(element.value(), &quantity, element.span());
            elements.push(BreakElement { selector, quantity, value });
        }
        elements
    }
}
