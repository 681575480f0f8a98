//! Concurrent statements: processes and their shorthands, blocks and generates.

use super::{associations::Interfaces, names::Named, *};

impl<'a> Analyser<'a> {
    pub(super) fn declare_labels(
        &mut self,
        statements: impl Iterator<Item = ast::ConcurrentStatement>,
    ) {
        statements.for_each(|statement| self.declare_inner_labels(statement.syntax()));
    }

    /// The declarations and statements of an architecture, a block or a generate statement.
    pub(super) fn body(
        &mut self,
        label: DeclId,
        declarations: impl Iterator<Item = ast::Declaration>,
        statements: ast::AstChildren<ast::ConcurrentStatement>,
    ) -> Body {
        self.declare_labels(statements.clone());
        let mut items = self.declarations(declarations);
        self.check_completions();
        let specifications = std::mem::take(&mut self.specifications);
        let statements = self.statements(statements);
        items.extend(self.apply_specifications(specifications, &statements));
        Body { label, items, statements }
    }

    pub(super) fn statements(
        &mut self,
        nodes: impl Iterator<Item = ast::ConcurrentStatement>,
    ) -> Vec<Concurrent> {
        let statements = nodes.filter_map(|node| {
            let (label, mark) = (self.label(node.label(), node.syntax()), self.reads.len());
            let kind = self.concurrent(&node, label);
            self.reads.truncate(mark);
            Some(Concurrent { label, kind: kind?, loc: self.loc(node.span()) })
        });
        statements.collect()
    }

    fn concurrent(
        &mut self,
        node: &ast::ConcurrentStatement,
        label: DeclId,
    ) -> Option<ConcurrentKind> {
        use ast::ConcurrentStatement as Node;
        let at = node.span();
        match node {
            Node::ProcessStatement(process) => {
                Some(self.process(process, label, node.is_postponed()))
            }
            Node::SignalAssignment(it) => {
                self.shorthand(node, label, |this| (this.signal_assignment(it), None))
            }
            Node::SelectedSignalAssignment(it) => {
                self.shorthand(node, label, |this| (this.selected_signal_assignment(it), None))
            }
            Node::AssertStatement(it) if self.names_property(it) => self.pass_over_psl(node),
            Node::AssertStatement(it) => self.shorthand(node, label, |this| {
                let mark = this.reads.len();
                let condition = this.condition(it.condition(), at);
                let sensitivity = this.signals_read_since(mark);
                (
                    Some(this.report_statement(Some(condition), it.message(), it.severity())),
                    Some(sensitivity),
                )
            }),
            Node::BreakStatement(it) => {
                self.shorthand(node, label, |this| this.concurrent_break(it))
            }
            Node::ProcedureCall(call) => self.call_or_instance(node, &call.name()?, label),
            Node::Instantiation(instance) => self.instantiation(instance),
            Node::BlockStatement(block) => Some(self.block(block, label)),
            Node::ForGenerate(generate) => self.for_generate(generate, label),
            Node::IfGenerate(generate) => Some(self.alternatives_of(label, |this| {
                let branches = generate.branches().map(|it| (it.condition(), it.is_else(), it));
                let generate = this.branches(branches, at, |this, it| {
                    this.alternative(
                        label,
                        it.label(),
                        it.syntax(),
                        it.declarations(),
                        it.statements(),
                    )
                });
                for (condition, _) in &generate.branches {
                    this.require_static(
                        condition,
                        Staticness::Global,
                        "the condition of a generate statement",
                    );
                }
                ConcurrentKind::IfGenerate(Box::new(generate))
            })),
            Node::CaseGenerate(generate) => Some(self.alternatives_of(label, |this| {
                let arms = generate.alternatives().map(|it| (it.choices(), it));
                let generate = this.case(generate.selector(), false, arms, at, |this, it| {
                    this.alternative(
                        label,
                        it.label(),
                        it.syntax(),
                        it.declarations(),
                        it.statements(),
                    )
                });
                this.require_static(
                    &generate.selector,
                    Staticness::Global,
                    "the selector of a generate statement",
                );
                ConcurrentKind::CaseGenerate(generate)
            })),
            Node::SimultaneousStatement(statement) => {
                let mark = self.reads.len();
                let kind = self.simultaneous(statement, label);
                self.lints.read_by_equations.extend(self.reads.drain(mark..));
                kind.map(ConcurrentKind::Simultaneous)
            }
            Node::PslDirective(_) => self.pass_over_psl(node),
        }
    }

    fn names_property(&self, node: &ast::AssertStatement) -> bool {
        let mut names = node.condition().into_iter().flat_map(|it| source::tokens(it.syntax()));
        let dependencies = self.dependencies.borrow();
        let all = dependencies.values().map(|unit| &unit.regions).chain([&self.regions]);
        let properties: Vec<_> = all.flat_map(|regions| &regions.properties).collect();
        !properties.is_empty() && names.any(|token| properties.contains(&&Word::of(&token).name))
    }

    fn pass_over_psl(&mut self, node: &ast::ConcurrentStatement) -> Option<ConcurrentKind> {
        let message = "PSL directives are passed over: they are neither checked nor simulated";
        self.report(Severity::Hint, "unsupported", source::head(node.syntax()), message);
        self.lints.has_psl = true;
        None
    }

    /// The process that a one-line statement stands for. Unless `build` gives a sensitivity list,
    /// it is sensitive to all that it reads.
    fn shorthand(
        &mut self,
        node: &ast::ConcurrentStatement,
        label: DeclId,
        build: impl FnOnce(&mut Self) -> (Option<StatementKind>, Option<Vec<Expr>>),
    ) -> Option<ConcurrentKind> {
        let mark = self.reads.len();
        let (kind, sensitivity) = self.within(|context| context.process = Some(label), build);
        Some(ConcurrentKind::Process(Process {
            is_postponed: node.is_postponed(),
            sensitivity: Some(sensitivity.unwrap_or_else(|| self.signals_read_since(mark))),
            is_sensitive_to_all: false,
            items: Vec::new(),
            statements: vec![self.statement(kind?, node.span())],
        }))
    }

    fn concurrent_break(
        &mut self,
        node: &ast::BreakStatement,
    ) -> (Option<StatementKind>, Option<Vec<Expr>>) {
        let elements = self.break_elements(node);
        let written = node.sensitivity().map(|list| self.sensitivity_list(&list));
        let mark = self.reads.len();
        let condition = self.optional_condition(node.condition());
        let sensitivity = written.unwrap_or_else(|| self.signals_read_since(mark));
        self.lints.announced.extend(sensitivity.iter().cloned());
        (Some(StatementKind::Break { elements, condition }), Some(sensitivity))
    }

    /// `label : name;` is either.
    fn call_or_instance(
        &mut self,
        node: &ast::ConcurrentStatement,
        name: &ast::Name,
        label: DeclId,
    ) -> Option<ConcurrentKind> {
        let (callee, list) = match name {
            ast::Name::CallName(call) => (call.prefix()?, call.arguments()),
            _ => (name.clone(), None),
        };
        let named = self.name(&callee);
        if let Named::Decl(component) = named
            && matches!(self.decl(component).kind, DeclKind::Component(_))
            && list.is_none()
            && node.label().is_some()
        {
            return self.component_instance(component, (None, None), name.span());
        }
        self.shorthand(node, label, |this| {
            let mark = this.reads.len();
            let arguments = this.arguments(list);
            let call = this.call_procedure(named, arguments, name.span());
            (call.map(StatementKind::Call), Some(this.signals_read_since(mark)))
        })
    }

    fn process(
        &mut self,
        node: &ast::ProcessStatement,
        label: DeclId,
        is_postponed: bool,
    ) -> ConcurrentKind {
        let list = node.sensitivity();
        let written =
            list.as_ref().filter(|list| !list.is_all()).map(|list| self.sensitivity_list(list));
        let mark = self.reads.len();
        self.lints.has_edge = false;
        self.open_scope(Some(label));
        let enter = |context: &mut Context| {
            context.process = Some(label);
            context.has_sensitivity_list = list.is_some();
        };
        let (items, statements) =
            self.within(enter, |this| this.sequential_body(node.declarations(), node.statements()));
        self.close_scope();
        if let Some((list, written)) = list.as_ref().zip(written.as_ref()) {
            self.lint_sensitivity(list, written, &statements, mark);
        }
        let is_sensitive_to_all = list.is_some() && written.is_none();
        let sensitivity = list.map(|_| written.unwrap_or_else(|| self.signals_read_since(mark)));
        ConcurrentKind::Process(Process {
            is_postponed,
            sensitivity,
            is_sensitive_to_all,
            items,
            statements,
        })
    }

    fn block(&mut self, node: &ast::BlockStatement, label: DeclId) -> ConcurrentKind {
        let (at, mark) = (self.decl(label).loc.range(self), self.reads.len());
        let condition = self.optional_condition(node.guard());
        let read = self.signals_read_since(mark);
        self.open_scope(Some(label));
        let guard = condition.map(|condition| {
            let signal = Object {
                value: Some(*condition),
                ..Object::new(Class::Signal, Role::Guard, self.std.boolean)
            };
            (self.declare(Word::implied("guard", at), signal.into()), read)
        });
        let interface = self.interface(node.generic_clause(), node.port_clause());
        self.require_constant_generics(&interface.generics, at);
        // The actuals are names of the region around the block, even where a formal has their name.
        let own_scope = self.scopes.pop();
        self.meanings.clear();
        let generics = self.generic_map(
            Interfaces::complete(label, &interface.generics),
            node.generic_map(),
            at,
        );
        let ports =
            self.port_map(Interfaces::complete(label, &interface.ports), node.port_map(), at);
        self.scopes.extend(own_scope);
        self.meanings.clear();
        let body = self.body(label, node.declarations(), node.statements());
        self.close_and_keep_scope();
        ConcurrentKind::Block(Box::new(Block {
            guard,
            interface,
            maps: Maps { generics, ports },
            body,
        }))
    }

    fn for_generate(&mut self, node: &ast::ForGenerate, label: DeclId) -> Option<ConcurrentKind> {
        self.open_scope(Some(label));
        let parameter =
            node.parameter().and_then(|it| self.parameter(&it, Role::GenerateParameter));
        let body = Box::new(self.generate_body(label, node.declarations(), node.statements()));
        self.close_and_keep_scope();
        let (parameter, range) = parameter?;
        if range.staticness == Staticness::Dynamic {
            self.error(
                "not-static",
                range.loc,
                "the range of a generate statement must be known at elaboration",
            );
        }
        Some(ConcurrentKind::ForGenerate { parameter, range: Box::new(range), body })
    }

    fn alternatives_of(
        &mut self,
        label: DeclId,
        build: impl FnOnce(&mut Self) -> ConcurrentKind,
    ) -> ConcurrentKind {
        self.open_scope(Some(label));
        let generate = build(self);
        self.close_scope();
        generate
    }

    fn alternative(
        &mut self,
        statement: DeclId,
        label: Option<ast::Label>,
        node: &SyntaxNode,
        declarations: impl Iterator<Item = ast::Declaration>,
        statements: ast::AstChildren<ast::ConcurrentStatement>,
    ) -> Body {
        let label = self.label(label.and_then(|label| label.name()), node);
        self.open_scope(Some(label));
        self.extend_scope(statement, Arc::default());
        let body = self.generate_body(label, declarations, statements);
        self.close_and_keep_scope();
        body
    }

    /// It may never be elaborated, so its drivers are compared only with each other.
    fn generate_body(
        &mut self,
        label: DeclId,
        declarations: impl Iterator<Item = ast::Declaration>,
        statements: ast::AstChildren<ast::ConcurrentStatement>,
    ) -> Body {
        let outer = std::mem::take(&mut self.sources);
        let body = self.within(
            |context| (context.may_be_dead, context.in_generate) = (true, true),
            |this| this.body(label, declarations, statements),
        );
        self.check_sources();
        self.sources = outer;
        body
    }
}
