//! Checks the range of a signal whose values come from a wider subtype: through a port, a wire, a
//! parameter or an external name (IEEE 1076-2008, 14.7.3.4). The scalars of a composite have one subtype on both sides.

use amsel_analysis::hir::{Association, Call, Class, DeclId, Expr, Lookup, Mode, Process, TypeId};
use derive_visitor::{Drive, visitor_enter_fn};

use super::{Lowerer, scope::ScopeId};
use crate::ir::{Binary, ElaborationService, Op, Reg, SignalService};

/// A subtype, and the scope in which its bounds have their values.
pub(super) type Scoped = (TypeId, ScopeId);

impl Lowerer<'_> {
    /// Starts a process that checks each value of `signal`, unless its source has no others.
    pub(super) fn confine(&mut self, signal: Reg, subtype: Scoped, source: Scoped) {
        self.start_checks(signal, subtype, source, true);
    }

    /// For a source that only assigns. The first value is then the signal's own default or that of
    /// a port, which is checked where it is connected.
    fn confine_assignments(&mut self, signal: Reg, ty: TypeId) {
        self.start_checks(signal, (ty, self.scope), (self.design.base(ty), self.scope), false);
    }

    fn start_checks(
        &mut self,
        signal: Reg,
        (ty, scope): Scoped,
        (origin, outer): Scoped,
        checks_first: bool,
    ) {
        if !self.may_exceed(origin, ty) {
            return;
        }
        let range = self.within(scope, |lowerer| lowerer.subtype_interval(ty));
        let possible = self.within(outer, |lowerer| lowerer.subtype_interval(origin));
        let ((low, high), (least, most)) = (self.low_and_high(range), self.low_and_high(possible));
        let less = if self.is_real(ty) { Binary::RealLess } else { Binary::Less };
        let (below, above) =
            (self.code.binary(less, least, low), self.code.binary(less, high, most));
        let is_wider = self.code.binary(Binary::Or, below, above);
        let least_of_type = self.subtype_interval(self.design.base(ty)).left;
        let (function, frame) =
            self.nested("range", move |lowerer| lowerer.check_each_value(ty, checks_first));
        let service =
            ElaborationService::StartProcess { function, is_postponed: false, is_late: false };
        self.only_if(is_wider, |lowerer| {
            lowerer.code.perform(service, &[frame, signal, low, high, possible.left, least_of_type])
        });
    }

    /// An external name may give a signal a wider subtype. Which signal it denotes is not known
    /// yet, so this goes by the simple name.
    pub(super) fn confine_if_named_outside(&mut self, id: DeclId, ty: TypeId, signal: Reg) {
        let (design, base) = (self.design, self.design.base(ty));
        let mut given =
            self.survey.external_signals.get(&design.decl(id).name).into_iter().flatten();
        if given.any(|&other| design.base(other) == base && self.may_exceed(other, ty)) {
            self.confine_assignments(signal, ty);
        }
    }

    /// For the signals that a process has procedures drive.
    pub(super) fn confine_signal_actuals(&mut self, process: &Process) {
        let actuals = self.driven_actuals(process);
        if actuals.is_empty() {
            return;
        }
        let is_widened = |(formal, actual): &(TypeId, Expr)| self.may_exceed(*formal, actual.ty);
        let is_any_passed_on_wider =
            self.driven_actuals(&self.bodies_called(process)).iter().any(is_widened);
        let mut exposed = Vec::new();
        for pair @ (_, actual) in &actuals {
            if (is_any_passed_on_wider || is_widened(pair))
                && self.static_prefix(actual) == Some(actual)
                && !exposed.iter().any(|it: &&Expr| it.kind == actual.kind)
            {
                exposed.push(actual);
            }
        }
        for actual in exposed {
            let signal = self.memory_place(actual).0;
            self.at(actual.loc, |it| it.confine_assignments(signal, actual.ty));
        }
    }

    /// The actuals of the signal parameters that can be assigned, each after its formal's subtype.
    fn driven_actuals(&self, code: &impl Drive) -> Vec<(TypeId, Expr)> {
        let mut actuals = Vec::new();
        let note = |call: &Call| {
            for ((_, formal), association) in
                self.parameters(call.callee).iter().zip(&call.arguments)
            {
                match association {
                    _ if formal.class != Class::Signal || formal.mode() == Some(Mode::In) => {}
                    Association::Whole(actual) => actuals.push((formal.ty, actual.value.clone())),
                    Association::Parts(parts) => actuals
                        .extend(parts.iter().map(|it| (it.formal.ty, it.actual.value.clone()))),
                    Association::Open => {}
                }
            }
        };
        self.visit_in_full(code, &mut visitor_enter_fn(note));
        actuals
    }

    fn check_each_value(&mut self, ty: TypeId, checks_first: bool) {
        let [signal, low, high, defaults @ ..] = [(); 5].map(|()| self.code.register());
        let scalar = self.scalar_type(ty);
        let width = self.program.scalar_types[scalar].width();
        let size = self.constant(width.size());
        self.code.perform(SignalService::Listen, &[signal, size]);
        self.code.emit(Op::Suspend);
        let top = self.code.label();
        if checks_first {
            // A source that nothing has assigned is no fault: `out integer` may drive a `natural`.
            let first = self.code.load(signal, 0, width);
            for default in defaults {
                let is_unassigned = self.code.binary(Binary::Equal, first, default);
                self.code.jump_if(is_unassigned, top);
            }
            self.check_between(first, low, high, ty);
        }
        self.code.place(top);
        self.code.emit(Op::Suspend);
        let value = self.code.load(signal, 0, width);
        self.check_between(value, low, high, ty);
        self.code.jump(top);
    }
}
