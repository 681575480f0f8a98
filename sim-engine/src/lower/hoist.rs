//! Implicit signals and quantities, views and external names. They are written inside statements, but
//! must exist before the run, so each is elaborated ahead of the statement that names it.

use amsel_analysis::hir::{Attribute, Class, Expr, ExprKind, Loc, Lookup, Prefix, Process};
use derive_visitor::{Drive, DriveMut, Visitor, visitor_enter_fn_mut};

use super::{
    Lowerer,
    external::static_external,
    form::Subject,
    scope::{Home, Key},
    shape::{Place, Shape, Value},
    threshold::operands,
};
use crate::ir::{
    AnalogService, ElaborationService, ImplicitQuantity, ImplicitSignal, Op, Reg, SignalService,
    Width,
};

/// A copy with all its parts at one place, so that it equals any other that is spelt alike.
pub(super) fn written_at(expr: &Expr, place: Loc) -> Expr {
    let mut copy = expr.clone();
    copy.drive_mut(&mut visitor_enter_fn_mut(|part: &mut Expr| part.loc = place));
    copy
}

/// Inner names come first, since outer ones are made from them.
#[derive(Visitor, Default)]
#[visitor(Expr(exit))]
struct Hoistable(Vec<Expr>);

impl Hoistable {
    fn exit_expr(&mut self, expr: &Expr) {
        if expr.is_implicit_object() || matches!(expr.kind, ExprKind::External(_)) {
            self.0.push(expr.clone());
        }
    }
}

impl Lowerer<'_> {
    pub(super) fn hoist(&mut self, node: &impl Drive) {
        self.hoist_except(node, &[]);
    }

    pub(super) fn hoist_except(&mut self, node: &impl Drive, left: &[Loc]) {
        let mut found = Hoistable::default();
        self.visit_in_full(node, &mut found);
        for expr in found.0 {
            if !self.is_hoisted(&expr) && !left.contains(&expr.loc) {
                self.at(expr.loc, |lowerer| lowerer.temporarily(|it| it.hoist_one(&expr)));
            }
        }
    }

    pub(super) fn is_hoisted(&self, name: &Expr) -> bool {
        self.home(Key::Name(name.loc)).is_some_and(|(_, home)| !matches!(home, Home::Awaited))
    }

    fn hoist_one(&mut self, expr: &Expr) {
        let place = self.with_local_declarations(expr, |lowerer| {
            if lowerer.can_evaluate(expr) {
                return lowerer.elaborate_name(expr);
            }
            lowerer.note_local_parts(expr);
            None
        });
        if let Some(Place::Memory(address, shape)) = place {
            self.settle_in_memory(Key::Name(expr.loc), address, &shape);
        }
    }

    /// Whether a process has a threshold, whose function may read its variables, and whether its
    /// elaboration looks up an external name.
    pub(super) fn needs_of(&mut self, process: &Process) -> (bool, bool) {
        let mut found = Hoistable::default();
        self.visit_in_full(process, &mut found);
        let mut thresholds = self.thresholds_to_aim(process);
        thresholds.extend(found.0.into_iter().filter(|name| operands(name).is_some()));
        let looks_up = self.survey.has_external_names
            && (self.holds_external(process)
                || self.holds_external(&thresholds)
                || self.holds_external(&self.bodies_called(&thresholds))
                || self.calls_read_external(process)
                || self.is_module(process) && self.holds_external(&self.bodies_called(process)));
        (!thresholds.is_empty(), looks_up)
    }

    fn elaborate_name(&mut self, expr: &Expr) -> Option<Place> {
        Some(match &expr.kind {
            ExprKind::External(_) => self.prepare_external(expr, static_external(expr)?),
            ExprKind::View(view) => self.view(expr, view),
            ExprKind::Attribute { attribute, prefix: Prefix::Value(prefix), arguments } => {
                match attribute.class() {
                    Some(Class::Signal) => {
                        self.implicit_signal(expr, *attribute, prefix, arguments.first())
                    }
                    _ => self.implicit_quantity(expr, *attribute, prefix, arguments),
                }
            }
            _ => return None,
        })
    }

    /// The name of an implicit object, for messages.
    fn spelling(&self, name: &Expr) -> String {
        match &name.root().kind {
            ExprKind::Object(id) => self.design.decl(*id).name.to_string(),
            ExprKind::View(view) => self.spelling(&view.wire),
            ExprKind::Attribute { attribute, prefix: Prefix::Value(prefix), .. } => {
                let attribute = format!("{attribute:?}").to_lowercase();
                format!(
                    "{}'{}",
                    self.spelling(prefix),
                    attribute.trim_start_matches("quantity").trim_start_matches("signal")
                )
            }
            _ => String::new(),
        }
    }

    pub(super) fn create_implicit(&mut self, expr: &Expr, class: Class, shape: &Shape) -> Reg {
        let ty = if class == Class::Signal { self.design.base(expr.ty) } else { expr.ty };
        self.create(Subject::hidden(self.spelling(expr), expr.loc, class, ty), shape)
    }

    fn implicit_signal(
        &mut self,
        expr: &Expr,
        attribute: Attribute,
        prefix: &Expr,
        argument: Option<&Expr>,
    ) -> Place {
        let (source, source_shape) = self.memory_place(prefix);
        let size = self.size(&source_shape);
        let shape =
            if attribute == Attribute::Delayed { source_shape } else { Shape::Scalar(Width::Byte) };
        let signal = self.create_implicit(expr, Class::Signal, &shape);
        if let (Attribute::Above, Some(threshold)) = (attribute, argument) {
            self.threshold(signal, prefix, threshold);
            return Place::Memory(signal, shape);
        }
        let delay = argument.map(|delay| self.ticks(delay)).unwrap_or_else(|| self.constant(0));
        let kind = match attribute {
            Attribute::Stable => ImplicitSignal::Stable,
            Attribute::Quiet => ImplicitSignal::Quiet,
            Attribute::Transaction => ImplicitSignal::Transaction,
            _ => {
                self.code.copy(signal, source, size);
                self.delay_process(&[signal, source, size, delay]);
                return Place::Memory(signal, shape);
            }
        };
        self.program.observes_activity |= kind != ImplicitSignal::Stable;
        let initial = self.constant((kind != ImplicitSignal::Transaction).into());
        self.code.store(signal, 0, Width::Byte, initial);
        self.code.perform(SignalService::Derive(kind), &[signal, source, size, delay]);
        Place::Memory(signal, shape)
    }

    /// The process `signal <= transport source after delay` that defines `'delayed`.
    fn delay_process(&mut self, arguments: &[Reg; 4]) {
        let (function, frame) = self.nested("'delayed", |lowerer| {
            let [signal, source, size, delay] = [(); 4].map(|()| lowerer.code.register());
            lowerer.code.perform(SignalService::Drive { is_timed: true }, &[signal, size]);
            lowerer.code.perform(SignalService::Listen, &[source, size]);
            let (top, zero) = (lowerer.code.here(), lowerer.constant(0));
            lowerer.code.emit(Op::Suspend);
            lowerer.code.perform(SignalService::Schedule, &[signal, size, source, delay, zero]);
            lowerer.code.jump(top);
        });
        let service =
            ElaborationService::StartProcess { function, is_postponed: false, is_late: false };
        self.code.perform(service, &[&[frame][..], arguments].concat());
    }

    fn implicit_quantity(
        &mut self,
        expr: &Expr,
        attribute: Attribute,
        prefix: &Expr,
        parameters: &[Expr],
    ) -> Place {
        let kind = match attribute {
            Attribute::Dot => ImplicitQuantity::Dot,
            Attribute::Integ => ImplicitQuantity::Integ,
            Attribute::QuantityDelayed => ImplicitQuantity::Delayed,
            Attribute::Slew | Attribute::SignalSlew => ImplicitQuantity::Slew,
            Attribute::Ramp => ImplicitQuantity::Ramp,
            Attribute::Ltf => ImplicitQuantity::Ltf,
            Attribute::Zoh => ImplicitQuantity::Zoh,
            Attribute::Ztf => ImplicitQuantity::Ztf,
            Attribute::Reference => ImplicitQuantity::Reference,
            _ => ImplicitQuantity::Contribution,
        };
        let (source, shape) = self.memory_place(prefix);
        let quantity = self.create_implicit(expr, Class::Quantity, &shape);
        let mut arguments = vec![quantity, self.size(&shape), source];
        for parameter in parameters {
            match self.value(parameter, None) {
                Value { word, shape: Shape::Scalar(_) } => {
                    arguments.push(self.seconds(word, parameter.ty))
                }
                Value { word, shape } => arguments.extend([word, self.size(&shape)]),
            }
        }
        self.code.perform(AnalogService::Implicit(kind), &arguments);
        Place::Memory(quantity, shape)
    }
}
