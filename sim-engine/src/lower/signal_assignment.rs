//! Signal assignments, disconnections and forces.

use amsel_analysis::hir::{Delay, Expr, ExprKind, Mode, WaveformElement};

use super::{
    Lowerer,
    shape::{Place, Shape, Value},
};
use crate::ir::{Binary, Op, Reg, SignalService};

/// Whether an assignment is one value for the next delta cycle, which needs no timed driver.
pub(super) fn is_immediate(delay: &Delay, waveform: &[WaveformElement]) -> bool {
    matches!(waveform, [WaveformElement { value: Some(_), after: None }])
        && !matches!(delay, Delay::Inertial { reject: Some(_) })
}

impl Lowerer<'_> {
    pub(super) fn assign_signal(
        &mut self,
        target: &Expr,
        delay: &Delay,
        waveform: &[WaveformElement],
    ) {
        let is_aggregate = matches!(target.kind, ExprKind::Record(_) | ExprKind::Array(_));
        let place = (!is_aggregate).then(|| self.memory_place(target));
        let zero = self.constant(0);
        let mut previous = None;
        for element in waveform {
            let value = element.value.as_ref().map(|value| match &place {
                Some((_, shape)) => self.value_as(value, target.ty, shape),
                None => self.value(value, None),
            });
            let after = element.after.as_ref().map_or(zero, |after| self.ticks(after));
            let rejection = match (previous.replace(after), delay) {
                (Some(previous), _) => {
                    let ascends = self.code.binary(Binary::Less, previous, after);
                    self.fail_unless(ascends, "the delays of a waveform must increase");
                    zero
                }
                (None, Delay::Transport) => zero,
                (None, Delay::Inertial { reject }) => {
                    reject.as_ref().map_or(after, |reject| self.ticks(reject))
                }
            };
            let timing = (!is_immediate(delay, waveform)).then_some([after, rejection]);
            match (&value, &place) {
                (Some(value), Some((signal, shape))) => {
                    self.drive(&Place::Memory(*signal, shape.clone()), value, timing)
                }
                (Some(value), None) => self.scatter(target, value, &mut |lowerer, place, part| {
                    lowerer.drive(place, part, timing)
                }),
                (None, _) => {
                    for name in target.target_names() {
                        let [signal, size] = self.span_of(name);
                        self.code.perform(
                            SignalService::ScheduleNull,
                            &[signal, size, after, rejection],
                        );
                    }
                }
            }
        }
    }

    /// `timing` is the delay and the rejection limit.
    pub(super) fn drive(&mut self, place: &Place, value: &Value, timing: Option<[Reg; 2]>) {
        let Place::Memory(_, shape) = place else { return };
        self.conform(&value.shape, shape);
        let [signal, size] = self.span(place);
        match (timing, shape) {
            (None, &Shape::Scalar(width)) => {
                self.code.emit(Op::AssignScalar { signal, value: value.word, width })
            }
            (None, _) => self.code.emit(Op::Assign { signal, from: value.word, size }),
            (Some([delay, rejection]), Shape::Scalar(_)) => {
                self.code.emit(Op::ScheduleScalar { signal, value: value.word, delay, rejection })
            }
            (Some([delay, rejection]), _) => {
                self.code.perform(
                    SignalService::Schedule,
                    &[signal, size, value.word, delay, rejection],
                );
            }
        }
    }

    pub(super) fn disconnect(&mut self, target: &Expr) {
        for name in target.target_names() {
            let span = self.span_of(name);
            self.code.perform(SignalService::Disconnect, &span);
        }
    }

    pub(super) fn force(&mut self, target: &Expr, mode: Option<Mode>, value: Option<&Expr>) {
        let (signal, shape) = self.memory_place(target);
        let size = self.size(&shape);
        match value {
            Some(value) => {
                let value = self.value_as(value, target.ty, &shape);
                let value = self.spill(&value, &shape);
                self.code.perform(SignalService::Force(mode), &[signal, size, value]);
            }
            None => self.code.perform(SignalService::Release(mode), &[signal, size]),
        }
    }
}
