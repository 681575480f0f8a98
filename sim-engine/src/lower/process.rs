//! Processes. The code of one first elaborates it and suspends, and then loops for ever.

use amsel_analysis::Design;
use amsel_analysis::hir::{
    Attribute, BreakElement, Call, Class, DeclId, Expr, ExprKind, Mode, Prefix, Process, Statement,
    StatementKind,
};
use derive_visitor::{Drive, Visitor, visitor_enter_fn};

use super::{Lowerer, signal_assignment::is_immediate};
use crate::ir::{AnalogService, DeclarationKind, ElaborationService, Op, SignalService};

/// What a process does that must be announced at elaboration. Each name in `driven` comes with
/// whether its driver must be timed.
#[derive(Visitor)]
#[visitor(Statement(enter), Call(enter), Expr(enter))]
struct Effects<'d> {
    design: &'d Design,
    driven: Vec<(Expr, bool)>,
}

impl<'d> Effects<'d> {
    fn new(design: &'d Design) -> Self {
        Self { design, driven: Vec::new() }
    }

    fn drive_all(&mut self, target: &Expr, is_timed: bool) {
        self.driven.extend(target.target_names().into_iter().map(|name| (name.clone(), is_timed)));
    }

    fn enter_statement(&mut self, statement: &Statement) {
        match &statement.kind {
            StatementKind::AssignSignal { target, delay, waveform } => {
                self.drive_all(target, !is_immediate(delay, waveform))
            }
            StatementKind::Disconnect { target } => self.drive_all(target, true),
            _ => {}
        }
    }

    fn enter_call(&mut self, call: &Call) {
        let parameters =
            self.design.decl(call.callee).subprogram().map_or(&[][..], |callee| &callee.parameters);
        for (&parameter, association) in parameters.iter().zip(&call.arguments) {
            let signal =
                self.design.decl(parameter).object().filter(|object| object.class == Class::Signal);
            if signal.is_some_and(|signal| signal.mode() != Some(Mode::In)) {
                association.actuals().for_each(|actual| self.drive_all(&actual.value, true));
            }
        }
    }

    /// An untimed driver is assigned in place, so it has no present value to ask for.
    fn enter_expr(&mut self, expr: &Expr) {
        if let ExprKind::Attribute {
            attribute: Attribute::DrivingValue,
            prefix: Prefix::Value(signal),
            ..
        } = &expr.kind
        {
            self.drive_all(signal, true);
        }
    }
}

impl<'d> Lowerer<'d> {
    pub(super) fn process(&mut self, label: DeclId, process: &'d Process) {
        let (has_threshold, is_late) = self.needs_of(process);
        let is_shared = has_threshold || self.nests_functions(&process.items);
        let (function, frame) =
            self.nested(self.design.decl(label).spelling.as_str(), move |lowerer| {
                lowerer.open_scope(is_shared, true);
                lowerer.mark_region(&[label]);
                lowerer.process_body(label, process);
            });
        let service = ElaborationService::StartProcess {
            function,
            is_postponed: process.is_postponed,
            is_late,
        };
        self.in_region(label, DeclarationKind::Process, None, |lowerer| {
            lowerer.code.perform(service, &[frame])
        });
    }

    fn process_body(&mut self, label: DeclId, process: &'d Process) {
        self.items(&process.items);
        self.hoist(process);
        self.temporarily(|lowerer| lowerer.announce(process));
        self.temporarily(|lowerer| lowerer.announce_module(label, process));
        self.code.emit(Op::Suspend);

        let top = self.code.here();
        self.statements(&process.statements);
        if process.sensitivity.is_some() {
            self.code.emit(Op::Suspend);
        }
        self.code.jump(top);
    }

    fn announce(&mut self, process: &Process) {
        let mut effects = Effects::new(self.design);
        self.visit_in_full(process, &mut effects);
        for (name, is_timed) in &effects.driven {
            if let Some(prefix) = self.static_prefix(name).cloned() {
                let span = self.span_of(&prefix);
                self.at(name.loc, |lowerer| {
                    lowerer.code.perform(SignalService::Drive { is_timed: *is_timed }, &span)
                });
            }
        }

        self.confine_signal_actuals(process);
        self.listen_through_calls(process);
        self.announce_breaks(&process.statements);
        for name in self.thresholds_to_aim(process) {
            self.at(name.loc, |lowerer| {
                lowerer.with_local_declarations(&name, |it| it.announce_aim(process, &name))
            });
        }
        self.observe(&process.statements);
        match self.clock_of(process) {
            Some((clock, levels)) => {
                let [signal, _] = self.span_of(clock);
                self.code.perform(SignalService::ListenFor(levels), &[signal]);
            }
            None => self.listen_to(process.sensitivity.as_deref().unwrap_or_default()),
        }
    }

    /// Has the solver and the data-flow clusters keep up to date what this code reads.
    pub(super) fn observe(&mut self, code: &impl Drive) {
        self.watch(code);
        for quantity in self.names_read(code, Class::Quantity) {
            let span = self.span_of(&quantity);
            self.code.perform(AnalogService::Observe, &span);
        }
    }

    pub(super) fn listen_to(&mut self, signals: &[Expr]) {
        for signal in signals {
            if let Some(prefix) = self.static_prefix(signal).cloned() {
                let span = self.span_of(&prefix);
                self.code.perform(SignalService::Listen, &span);
            }
        }
    }

    pub(super) fn announce_breaks(&mut self, code: &impl Drive) {
        let mut elements = Vec::new();
        self.visit_in_full(
            code,
            &mut visitor_enter_fn(|it: &BreakElement| elements.push(it.clone())),
        );
        elements.iter().for_each(|element| self.announce_break(element));
    }

    fn announce_break(&mut self, element: &BreakElement) {
        let Some(quantity) = self.static_prefix(&element.quantity).cloned() else { return };
        let [quantity, size] = self.span_of(&quantity);
        let selector =
            match element.selector.as_ref().map(|selector| self.static_prefix(selector).cloned()) {
                Some(Some(selector)) => self.span_of(&selector)[0],
                _ => quantity,
            };
        self.at(element.quantity.loc, |lowerer| {
            lowerer.code.perform(AnalogService::Breakable, &[selector, quantity, size])
        });
    }
}
