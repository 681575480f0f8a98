//! Signal and variable assignments, `force` and `release`, in all their forms.

use super::{
    aggregates::Purpose,
    interfaces::mode_of,
    operands::{Form, Operand},
    *,
};

impl<'a> Analyser<'a> {
    /// `sample` is a value that is assigned, from which an aggregate takes its type.
    fn assignment_target(
        &mut self,
        node: Option<ast::Target>,
        class: Class,
        sample: Option<ast::Expr>,
    ) -> Option<Expr> {
        let target = match node? {
            ast::Target::Name(name) => self.object_name(&name),
            ast::Target::Aggregate(aggregate) => {
                let ty = self.type_of_sample(&sample?);
                self.aggregate_for(Purpose::Target, &aggregate, self.base(ty))
            }
        };
        Some(if self.check_target(&target, class) {
            target
        } else {
            self.error_expr(target.loc.range(self))
        })
    }

    /// The sample is analysed again as a value, so this pass must leave no trace if it succeeds.
    fn type_of_sample(&mut self, sample: &ast::Expr) -> TypeId {
        let (findings, references) = (self.findings.len(), self.references.len());
        let operand = self.operand(sample);
        if operand.is_error() {
            self.findings.truncate(findings);
            return TypeId::ERROR;
        }
        let ty = self.value_where(operand, "a composite value", Self::is_composite).ty;
        if !self.is_error(ty) {
            self.findings.truncate(findings);
            self.references.truncate(references);
        }
        ty
    }

    pub(super) fn assigned_value(
        &mut self,
        node: Option<ast::Expr>,
        target: &Expr,
        around: TextRange,
    ) -> Expr {
        let operand = self.operand_or_error(node, around);
        self.value_for_target(operand, target)
    }

    fn value_for_target(&mut self, operand: Operand<'a>, target: &Expr) -> Expr {
        let value = self.value_for_object(operand, target.ty);
        match target.kind {
            ExprKind::Array(_) => self.check_length(&value, self.length(target)),
            _ => self.check_fits(&value, target.ty),
        }
        value
    }

    /// `a when c else b` as an `if`, and a plain assignment as itself.
    fn conditional<Node: Ranged>(
        &mut self,
        alternatives: impl Iterator<Item = (Option<ast::Expr>, Node)>,
        at: TextRange,
        mut assign: impl FnMut(&mut Self, &Node) -> Option<StatementKind>,
    ) -> Option<StatementKind> {
        let mut alternatives = alternatives.peekable();
        if let (None, only) = alternatives.peek()? {
            return assign(self, only);
        }
        let branches =
            alternatives.map(|(condition, node)| (condition.clone(), condition.is_none(), node));
        Some(StatementKind::If(self.branches(branches, at, |this, node| {
            let kind = assign(this, &node);
            Vec::from_iter(kind.map(|kind| this.statement(kind, at)))
        })))
    }

    fn selected<Node>(
        &mut self,
        (selector, is_matching): (Option<ast::Expr>, bool),
        alternatives: impl Iterator<Item = (Option<ast::Choices>, Node)>,
        at: TextRange,
        mut assign: impl FnMut(&mut Self, &Node) -> Option<StatementKind>,
    ) -> Option<StatementKind> {
        Some(StatementKind::Case(self.case(
            selector,
            is_matching,
            alternatives,
            at,
            |this, node| {
                let kind = assign(this, &node);
                Vec::from_iter(kind.map(|kind| this.statement(kind, at)))
            },
        )))
    }

    pub(super) fn variable_assignment(
        &mut self,
        node: &ast::VariableAssignment,
    ) -> Option<StatementKind> {
        let sample = node.alternatives().next().and_then(|it| it.value());
        let (target, at) =
            (self.assignment_target(node.target(), Class::Variable, sample)?, node.span());
        let alternatives = node.alternatives().map(|it| (it.condition(), it));
        self.conditional(alternatives, at, |this, it| {
            Some(this.assign_variable(&target, it.value(), at))
        })
    }

    pub(super) fn selected_variable_assignment(
        &mut self,
        node: &ast::SelectedVariableAssignment,
    ) -> Option<StatementKind> {
        let sample = node.alternatives().next().and_then(|it| it.value());
        let (target, at) =
            (self.assignment_target(node.target(), Class::Variable, sample)?, node.span());
        let (selector, alternatives) = (
            (node.selector(), node.is_matching()),
            node.alternatives().map(|it| (it.choices(), it)),
        );
        self.selected(selector, alternatives, at, |this, it| {
            Some(this.assign_variable(&target, it.value(), at))
        })
    }

    fn assign_variable(
        &mut self,
        target: &Expr,
        value: Option<ast::Expr>,
        at: TextRange,
    ) -> StatementKind {
        let value = Box::new(self.assigned_value(value, target, at));
        StatementKind::AssignVariable { target: Box::new(target.clone()), value }
    }

    pub(super) fn signal_assignment(
        &mut self,
        node: &ast::SignalAssignment,
    ) -> Option<StatementKind> {
        let sample = first_value(node.alternatives().filter_map(|it| it.waveform()));
        let target = self.driven_target(node.target(), sample)?;
        let (delay, at) = (self.delay(node.delay()), node.span());
        let alternatives = node.alternatives().map(|it| (it.condition(), it));
        let assignment = self.conditional(alternatives, at, |this, it| {
            this.assign_signal(&target, &delay, it.waveform()?)
        });
        self.guarded(assignment, node.is_guarded(), target, at)
    }

    pub(super) fn selected_signal_assignment(
        &mut self,
        node: &ast::SelectedSignalAssignment,
    ) -> Option<StatementKind> {
        let sample = first_value(node.alternatives().filter_map(|it| it.waveform()));
        let target = self.driven_target(node.target(), sample)?;
        let (delay, at) = (self.delay(node.delay()), node.span());
        let (selector, alternatives) = (
            (node.selector(), node.is_matching()),
            node.alternatives().map(|it| (it.choices(), it)),
        );
        let assignment = self.selected(selector, alternatives, at, |this, it| {
            this.assign_signal(&target, &delay, it.waveform()?)
        });
        self.guarded(assignment, node.is_guarded(), target, at)
    }

    fn driven_target(
        &mut self,
        node: Option<ast::Target>,
        sample: Option<ast::Expr>,
    ) -> Option<Expr> {
        let target = self.assignment_target(node, Class::Signal, sample)?;
        target.target_names().into_iter().for_each(|name| self.drive(name));
        Some(target)
    }

    fn delay(&mut self, node: Option<ast::DelayMechanism>) -> Delay {
        match node {
            Some(node) if node.is_transport() => Delay::Transport,
            _ => Delay::Inertial { reject: self.time(node.and_then(|it| it.reject())) },
        }
    }

    /// A concurrent assignment is not sensitive to the signals in its time expressions.
    fn time(&mut self, node: Option<ast::Expr>) -> Option<Box<Expr>> {
        let mark = self.reads.len();
        let time = self.optional(node, self.std.time);
        if !self.context.in_statements {
            self.reads.truncate(mark);
        }
        time
    }

    fn assign_signal(
        &mut self,
        target: &Expr,
        delay: &Delay,
        node: ast::Waveform,
    ) -> Option<StatementKind> {
        let is_access = self.designated(target.ty).is_some();
        let elements = node.elements().map(|element| {
            let operand = self.operand_or_error(element.value(), element.span());
            let value = match operand.form {
                Form::Null if !is_access => {
                    self.check_null_transaction(target, operand.range);
                    None
                }
                _ => Some(self.value_for_target(operand, target)),
            };
            WaveformElement { value, after: self.time(element.delay()).map(|after| *after) }
        });
        let waveform: Vec<_> = elements.collect();
        self.check_waveform(&waveform, delay);
        let (target, delay) = (Box::new(target.clone()), delay.clone());
        (!waveform.is_empty()).then_some(StatementKind::AssignSignal { target, delay, waveform })
    }

    /// Puts a concurrent assignment under the `guard` signal, if it is `guarded`.
    fn guarded(
        &mut self,
        assignment: Option<StatementKind>,
        is_guarded: bool,
        target: Expr,
        at: TextRange,
    ) -> Option<StatementKind> {
        if self.context.in_statements {
            return assignment;
        }
        let has_guarded_target = self.check_guarded_target(&target, is_guarded);
        if !is_guarded {
            return assignment;
        }
        let word = Word::implied("guard", at);
        if let Meaning::Nothing = self.look_up(word.name) {
            self.error("misplaced", at, "a guarded assignment needs a signal `guard`")
                .help("put it in a block with a guard condition");
            return None;
        }
        let named = self.simple_name(word);
        let operand = self.operand_of(named, at);
        let guard = self.value(operand, self.std.boolean);
        self.require_class(&guard, Class::Signal, "a guarded assignment");
        let body = Vec::from_iter(assignment.map(|kind| self.statement(kind, at)));
        let otherwise = has_guarded_target.then(|| {
            vec![self.statement(StatementKind::Disconnect { target: Box::new(target) }, at)]
        });
        Some(StatementKind::If(If { branches: vec![(guard, body)], otherwise }))
    }

    /// The target of `force` or `release`, and its mode.
    fn forced(
        &mut self,
        node: Option<ast::Target>,
        mode: Option<ast::Mode>,
    ) -> Option<(Box<Expr>, Option<Mode>)> {
        let ast::Target::Name(name) = node.clone()? else {
            self.error("wrong-class", node?.span(), "an aggregate cannot be forced or released");
            return None;
        };
        let target = self.object_name(&name);
        self.require_class(&target, Class::Signal, "`force` or `release`").then_some(())?;
        let own = self.object_of(&target).and_then(|(_, object)| object.mode()).unwrap_or(Mode::In);
        let default = match self.aliased_root(&target).kind {
            ExprKind::External(_) => None,
            _ => Some(if own == Mode::In { Mode::In } else { Mode::Out }),
        };
        let mode = mode.map(mode_of).or(default);
        if mode == Some(Mode::Out) {
            self.check_written(&target);
        }
        Some((Box::new(target), mode))
    }

    fn force_to(
        &mut self,
        (target, mode): &(Box<Expr>, Option<Mode>),
        value: Option<ast::Expr>,
        at: TextRange,
    ) -> Option<StatementKind> {
        let value = Some(Box::new(self.assigned_value(value, target, at)));
        Some(StatementKind::Force { target: target.clone(), mode: *mode, value })
    }

    pub(super) fn force(&mut self, node: &ast::ForceAssignment) -> Option<StatementKind> {
        let (forced, at) = (self.forced(node.target(), node.mode())?, node.span());
        let alternatives = node.alternatives().map(|it| (it.condition(), it));
        self.conditional(alternatives, at, |this, it| this.force_to(&forced, it.value(), at))
    }

    pub(super) fn selected_force(
        &mut self,
        node: &ast::SelectedForceAssignment,
    ) -> Option<StatementKind> {
        let (forced, at) = (self.forced(node.target(), node.mode())?, node.span());
        let (selector, alternatives) = (
            (node.selector(), node.is_matching()),
            node.alternatives().map(|it| (it.choices(), it)),
        );
        self.selected(selector, alternatives, at, |this, it| this.force_to(&forced, it.value(), at))
    }

    pub(super) fn release(&mut self, node: &ast::ReleaseAssignment) -> Option<StatementKind> {
        let (target, mode) = self.forced(node.target(), node.mode())?;
        Some(StatementKind::Force { target, mode, value: None })
    }
}

/// The first that is not `null`, if there is such a one.
fn first_value(waveforms: impl Iterator<Item = ast::Waveform>) -> Option<ast::Expr> {
    let values = waveforms.flat_map(|waveform| waveform.elements()).filter_map(|it| it.value());
    values.min_by_key(|value| {
        value.syntax().first_token().is_some_and(|it| it.kind() == amsel_syntax::SyntaxKind::NullKw)
    })
}
