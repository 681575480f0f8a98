//! Checks the range of a signal whose values come through a port or a wire from a wider subtype
//! (IEEE 1076-2008, 14.7.3.4). The scalars of a composite have one subtype on both sides.

use amsel_analysis::hir::{Lookup, TypeId};

use super::{Lowerer, scope::ScopeId};
use crate::ir::{Binary, ElaborationService, Op, Reg, SignalService};

/// A subtype, and the scope in which its bounds have their values.
pub(super) type Scoped = (TypeId, ScopeId);

impl Lowerer<'_> {
    /// Starts a process that checks each value of `signal`, unless its source has no others.
    pub(super) fn confine(&mut self, signal: Reg, (ty, scope): Scoped, (origin, outer): Scoped) {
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
        let (function, frame) = self.nested("range", move |lowerer| lowerer.check_each_value(ty));
        let service =
            ElaborationService::StartProcess { function, is_postponed: false, is_late: false };
        self.only_if(is_wider, |lowerer| {
            lowerer.code.perform(service, &[frame, signal, low, high, possible.left, least_of_type])
        });
    }

    fn check_each_value(&mut self, ty: TypeId) {
        let [signal, low, high, defaults @ ..] = [(); 5].map(|()| self.code.register());
        let scalar = self.scalar_type(ty);
        let width = self.program.scalar_types[scalar].width();
        let size = self.constant(width.size());
        self.code.perform(SignalService::Listen, &[signal, size]);
        self.code.emit(Op::Suspend);
        // A source that nothing has assigned yet is no fault: `out integer` may drive a `natural`.
        let first = self.code.load(signal, 0, width);
        let top = self.code.label();
        for default in defaults {
            let is_unassigned = self.code.binary(Binary::Equal, first, default);
            self.code.jump_if(is_unassigned, top);
        }
        self.check_between(first, low, high, ty);
        self.code.place(top);
        self.code.emit(Op::Suspend);
        let value = self.code.load(signal, 0, width);
        self.check_between(value, low, high, ty);
        self.code.jump(top);
    }
}
