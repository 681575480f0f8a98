//! Sequential statements.

use amsel_analysis::hir::{
    BreakElement, Case, Choice, DeclId, Expr, ExprKind, If, Iteration, Range, Statement,
    StatementKind,
};
use derive_visitor::{Drive, DriveMut};

use super::{
    Lowerer,
    scope::Key,
    shape::{Interval, Place, Shape, Value},
};
use crate::ir::{AnalogService, Binary, Label, Op, Reg, Service, SignalService, Width, Word};

const NOTE: Word = 0;
pub(super) const ERROR: Word = 2;

impl Lowerer<'_> {
    pub(super) fn statements(&mut self, statements: &[Statement]) {
        for statement in statements {
            self.at(statement.loc, |lowerer| lowerer.statement(&statement.kind));
        }
    }

    fn statement(&mut self, statement: &StatementKind) {
        match statement {
            StatementKind::Wait { on, until, timeout } => {
                self.wait(on, until.as_deref(), timeout.as_deref())
            }
            StatementKind::Assert { condition, message, severity } => {
                self.assertion(condition.as_deref(), message.as_deref(), severity.as_deref())
            }
            StatementKind::AssignVariable { target, value } => {
                self.temporarily(|lowerer| lowerer.assign_variable(target, value))
            }
            StatementKind::AssignSignal { target, delay, waveform } => {
                self.temporarily(|lowerer| lowerer.assign_signal(target, delay, waveform))
            }
            StatementKind::Disconnect { target } => self.disconnect(target),
            StatementKind::Force { target, mode, value } => {
                self.temporarily(|lowerer| lowerer.force(target, *mode, value.as_deref()))
            }
            StatementKind::Call(call) => {
                self.refuse_followed_actuals(call);
                self.temporarily(|lowerer| lowerer.call(call, None));
            }
            StatementKind::If(choice) => {
                self.branch(choice, |lowerer, body| lowerer.statements(body))
            }
            StatementKind::Case(case) => self.case(case, |lowerer, body| lowerer.statements(body)),
            StatementKind::Loop { label, scheme, body } => self.iterate(*label, scheme, body),
            StatementKind::Next { label, condition } | StatementKind::Exit { label, condition } => {
                let Some(&(_, next, exit)) =
                    self.current.loops.iter().rfind(|(named, ..)| named == label)
                else {
                    return;
                };
                let condition = self.optional_condition(condition.as_deref());
                self.code.jump_if(
                    condition,
                    if let StatementKind::Next { .. } = statement { next } else { exit },
                );
            }
            StatementKind::Return(value) => self.return_statement(value.as_deref()),
            StatementKind::Break { elements, condition } => {
                let condition = self.optional_condition(condition.as_deref());
                self.only_if(condition, |lowerer| {
                    lowerer.temporarily(|lowerer| lowerer.discontinuity(elements))
                });
            }
        }
    }

    fn optional_condition(&mut self, condition: Option<&Expr>) -> Reg {
        condition.map(|condition| self.condition(condition)).unwrap_or_else(|| self.constant(1))
    }

    pub(super) fn branch<'b, Body: Drive + DriveMut>(
        &mut self,
        choice: &'b If<Body>,
        mut lower: impl FnMut(&mut Self, &'b Body),
    ) {
        let end = self.code.label();
        for (index, (condition, body)) in choice.branches.iter().enumerate() {
            let next = self.code.label();
            let condition = self.condition(condition);
            if self.code.known(condition) == Some(0) {
                continue;
            }
            self.code.jump_unless(condition, next);
            lower(self, body);
            if index + 1 < choice.branches.len() || choice.otherwise.is_some() {
                self.code.jump(end);
            }
            self.code.place(next);
        }
        if let Some(body) = &choice.otherwise {
            lower(self, body);
        }
        self.code.place(end);
    }

    pub(super) fn case<'b, Body: Drive + DriveMut>(
        &mut self,
        case: &'b Case<Body>,
        mut lower: impl FnMut(&mut Self, &'b Body),
    ) {
        let labels: Vec<_> = case.arms.iter().map(|_| self.code.label()).collect();
        let (uncovered, end) = (self.code.label(), self.code.label());
        let has_others =
            case.arms.last().is_some_and(|(choices, _)| choices.contains(&Choice::Others));
        let otherwise = labels.last().copied().filter(|_| has_others).unwrap_or(uncovered);
        let choices =
            case.arms.iter().zip(&labels).flat_map(|((choices, _), &label)| {
                choices.iter().map(move |choice| (choice, label))
            });
        let choices: Vec<_> = choices.filter(|(choice, _)| **choice != Choice::Others).collect();

        let is_literal = |choice: &Choice| match choice {
            Choice::Value(value) => matches!(value.kind, ExprKind::Literal(_)),
            Choice::Range(range) => range.folded.is_some(),
            Choice::Others => true,
        };
        let mut cases = Vec::new();
        let selector = if !case.is_matching && choices.iter().all(|(choice, _)| is_literal(choice))
        {
            for (choice, label) in choices {
                let range = self.choice_interval(choice);
                let (low, high) = self.low_and_high(range);
                cases.extend(
                    self.code
                        .known(low)
                        .zip(self.code.known(high))
                        .map(|(low, high)| (low, high, label)),
                );
            }
            self.condition(&case.selector)
        } else {
            cases.extend((0..).zip(&choices).map(|(index, (_, label))| (index, index, *label)));
            self.temporarily(|lowerer| {
                lowerer.first_choice(&case.selector, case.is_matching, &choices)
            })
        };
        self.code.switch(selector, &cases, otherwise);

        self.code.place(uncovered);
        if !has_others {
            self.fail("no choice covers the value of the case expression");
        }
        for ((_, body), label) in case.arms.iter().zip(labels) {
            self.code.place(label);
            lower(self, body);
            self.code.jump(end);
        }
        self.code.place(end);
    }

    /// The index of the first choice that the selector meets, or -1.
    fn first_choice(
        &mut self,
        selector: &Expr,
        is_matching: bool,
        choices: &[(&Choice, Label)],
    ) -> Reg {
        let (value, none) = (self.value(selector, None), self.constant(-1));
        if is_matching {
            self.refuse_dont_care(&value, selector.ty);
        }
        let (chosen, end) = (self.code.variable(none), self.code.label());
        for (index, (choice, _)) in (0..).zip(choices) {
            let is_met = match choice {
                Choice::Value(choice) => {
                    let choice = self.value(choice, Some(&value.shape));
                    if is_matching {
                        self.matches(&value, &choice, selector.ty)
                    } else {
                        // The choices all have one length.
                        if let (0, Some(a), Some(b)) =
                            (index, choice.shape.index(0), value.shape.index(0))
                        {
                            self.check_length(a.length, b.length);
                        }
                        self.equal(&value, &choice, selector.ty)
                    }
                }
                _ => {
                    let range = self.choice_interval(choice);
                    self.contains(range, value.word)
                }
            };
            self.only_if(is_met, |lowerer| {
                let index = lowerer.constant(index);
                lowerer.code.assign(chosen, index);
                lowerer.code.jump(end);
            });
        }
        self.code.place(end);
        chosen
    }

    pub(super) fn contains(&mut self, range: Interval, value: Reg) -> Reg {
        let (low, high) = self.low_and_high(range);
        let (above, below) = (
            self.code.binary(Binary::LessOrEqual, low, value),
            self.code.binary(Binary::LessOrEqual, value, high),
        );
        self.code.binary(Binary::And, above, below)
    }

    fn iterate(&mut self, label: DeclId, scheme: &Iteration, body: &[Statement]) {
        let (next, exit) = (self.code.label(), self.code.label());
        self.current.loops.push((label, next, exit));
        if let Iteration::For { parameter, range } = scheme {
            let scope = self.local_scope();
            self.for_each_value(range, |lowerer, value| {
                lowerer.within(scope, |lowerer| {
                    lowerer.settle_value(Key::Decl(*parameter), &Value::scalar(value));
                    lowerer.statements(body);
                });
                lowerer.code.place(next);
            });
        } else {
            let top = self.code.here();
            if let Iteration::While(condition) = scheme {
                let condition = self.condition(condition);
                self.code.jump_unless(condition, exit);
            }
            self.statements(body);
            self.code.place(next);
            self.code.jump(top);
        }
        self.code.place(exit);
        self.current.loops.pop();
    }

    pub(super) fn for_each_value(&mut self, range: &Range, body: impl FnOnce(&mut Self, Reg)) {
        let range = self.temporarily(|lowerer| lowerer.interval(range));
        let (low, high) = self.low_and_high(range);
        let has_values = self.code.binary(Binary::LessOrEqual, low, high);
        self.only_if(has_values, |lowerer| {
            // Not a variable: nothing in the body can change it.
            let value = lowerer.code.produce(|to| Op::Move { to, from: range.left });
            let (top, end) = (lowerer.code.here(), lowerer.code.label());
            body(lowerer, value);
            let is_last = lowerer.code.binary(Binary::Equal, value, range.right);
            lowerer.code.jump_if(is_last, end);
            lowerer.code.advance(value, range.step);
            lowerer.code.jump(top);
            lowerer.code.place(end);
        });
    }

    fn wait(&mut self, on: &[Expr], until: Option<&Expr>, timeout: Option<&Expr>) {
        let deadline = timeout.map(|timeout| {
            let delay = self.temporarily(|lowerer| lowerer.ticks(timeout));
            self.code.request(SignalService::Deadline, &[delay])
        });
        let (top, end) = (self.code.here(), self.code.label());
        let (mut awaited, mut followed) = (Vec::new(), Vec::new());
        for signal in on {
            let (span, moving) = self.temporarily(|lowerer| lowerer.awaited(signal));
            self.code.perform(SignalService::Sense, &span);
            awaited.push(span);
            followed.extend(moving);
        }
        if let Some(deadline) = deadline {
            self.code.perform(SignalService::WakeAt, &[deadline]);
        }
        self.code.emit(Op::Suspend);
        if !followed.is_empty() {
            // An event that only moves a level does not end the wait.
            let [has_moved, has_event] = [followed, awaited].map(|spans| self.any_event(&spans));
            let has_timed_out = self.code.request(SignalService::TimedOut, &[]);
            let is_due = self.code.binary(Binary::Or, has_event, has_timed_out);
            let goes_on = self.code.binary(Binary::Less, is_due, has_moved);
            self.code.jump_if(goes_on, top);
        }
        if let Some(until) = until {
            if deadline.is_some() {
                let has_timed_out = self.code.request(SignalService::TimedOut, &[]);
                self.code.jump_if(has_timed_out, end);
            }
            let condition = self.condition(until);
            self.code.jump_unless(condition, top);
        }
        self.code.place(end);
    }

    fn any_event(&mut self, spans: &[[Reg; 2]]) -> Reg {
        spans.iter().fold(self.constant(0), |any, &[signal, size]| {
            let has_event = self.code.produce(|to| Op::Event { to, signal, size });
            self.code.binary(Binary::Or, any, has_event)
        })
    }

    fn assertion(
        &mut self,
        condition: Option<&Expr>,
        message: Option<&Expr>,
        severity: Option<&Expr>,
    ) {
        let end = self.code.label();
        self.code.aside(end);
        if let Some(condition) = condition {
            let holds = self.condition(condition);
            self.code.jump_if(holds, end);
        }
        self.temporarily(|lowerer| {
            let [text, length] = match message {
                Some(message) => {
                    let message = lowerer.value(message, None);
                    [message.word, lowerer.count(&message.shape)]
                }
                None => lowerer.text("Assertion violation."),
            };
            let default = if condition.is_some() { ERROR } else { NOTE };
            let severity = severity
                .map(|severity| lowerer.scalar(severity))
                .unwrap_or_else(|| lowerer.constant(default));
            lowerer.code.perform(Service::Report, &[text, length, severity]);
        });
        self.code.place(end);
    }

    fn assign_variable(&mut self, target: &Expr, value: &Expr) {
        if let ExprKind::Record(_) | ExprKind::Array(_) = target.kind {
            // The targets may be among the values, as in a swap.
            let mut whole = self.value(value, None);
            whole.word = self.spill(&whole, &whole.shape);
            return self
                .scatter(target, &whole, &mut |lowerer, place, part| lowerer.write(place, part));
        }
        let place = self.place(target);
        let value = match &place {
            Place::Memory(_, shape) => self.value_as(value, target.ty, shape),
            Place::Register(_) => self.value_as(value, target.ty, &Shape::Scalar(Width::Word)),
        };
        self.write(&place, &value);
    }

    fn discontinuity(&mut self, elements: &[BreakElement]) {
        for element in elements {
            let (quantity, shape) = self.memory_place(&element.quantity);
            let selector = element
                .selector
                .as_ref()
                .map_or(quantity, |selector| self.memory_place(selector).0);
            let value = self.value_as(&element.value, element.quantity.ty, &shape);
            let (size, value) = (self.size(&shape), self.spill(&value, &shape));
            self.at(element.quantity.loc, |lowerer| {
                lowerer
                    .code
                    .perform(AnalogService::BreakElement, &[selector, quantity, size, value])
            });
        }
        self.code.perform(AnalogService::Break, &[]);
    }
}
