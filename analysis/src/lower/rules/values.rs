//! Ranges and lengths that are known at analysis and do not fit.

use crate::lower::*;

impl Analyser<'_> {
    /// A fault that running this text would certainly raise. It is legal where the text never runs.
    fn certain_fault(&mut self, code: &'static str, loc: Loc, message: String) {
        let Context { may_be_dead, may_be_skipped, subprogram, .. } = self.context;
        // A value out of range is a usual way to end a branch that should never be taken.
        let may_be_meant = code == "out-of-range" && (may_be_skipped || subprogram.is_some());
        if may_be_dead || may_be_meant {
            self.report(Severity::Warning, "run-time-error", loc, message);
        } else {
            self.error(code, loc, message);
        }
    }

    /// Whether a condition may be settled by a static part of it.
    pub(in crate::lower) fn has_static_operand(&self, condition: &Expr) -> bool {
        match &condition.kind {
            _ if condition.staticness > Staticness::Dynamic => true,
            ExprKind::Call(call)
                if matches!(self.builtin(call.callee), Some(Builtin::And | Builtin::Or)) =>
            {
                call.arguments
                    .iter()
                    .filter_map(Association::value)
                    .any(|it| self.has_static_operand(it))
            }
            _ => false,
        }
    }

    /// Checks that a value belongs to the subtype that receives it.
    pub(in crate::lower) fn check_fits(&mut self, value: &Expr, ty: TypeId) {
        if self.is_array(ty) {
            self.check_length(value, self.index_bounds(ty, 0).and_then(|bounds| bounds.length()));
        } else if let Some(folded) = self.fold(value) {
            self.check_within(folded, ty, value.loc);
        }
    }

    fn check_within(&mut self, value: Scalar, ty: TypeId, loc: Loc) {
        // The engine chooses how far time reaches.
        let is_long_time = self.same_type(ty, self.std.time)
            && value.position().is_some_and(|it| i64::try_from(it).is_err());
        if let Some(bounds) =
            self.bounds(ty).filter(|bounds| !bounds.contains(value) && !is_long_time)
        {
            let message = format!(
                "{} is outside the range {}",
                self.image(ty, value),
                self.bounds_image(ty, bounds)
            );
            self.certain_fault("out-of-range", loc, message);
        }
    }

    pub(in crate::lower) fn check_length(&mut self, value: &Expr, expected: Option<i128>) {
        let Some(expected) = expected else { return };
        let found = match &value.kind {
            ExprKind::Array(aggregate) if aggregate.others.is_some() => return,
            _ => self.length(value),
        };
        if let Some(found) = found.filter(|&found| found != expected) {
            self.certain_fault(
                "length-mismatch",
                value.loc,
                format!("expected {}, found {found}", counted(expected, "element")),
            );
        }
    }

    pub(in crate::lower) fn check_conversion(&mut self, conversion: &Expr) {
        match &conversion.kind {
            ExprKind::Convert(operand) if self.is_array(conversion.ty) => {
                self.check_fits(operand, conversion.ty)
            }
            _ => self.check_fits(conversion, conversion.ty),
        }
    }

    pub(in crate::lower) fn check_index(&mut self, array: &Expr, dimension: u32, index: &Expr) {
        if let Some(value) = self.fold(index) {
            self.check_in_array(array, dimension, value, index.loc);
        }
    }

    fn check_in_array(&mut self, array: &Expr, dimension: u32, index: Scalar, loc: Loc) -> bool {
        let Some(bounds) = self.array_bounds(array, dimension).filter(|it| !it.contains(index))
        else {
            return true;
        };
        let ty = self.index_types(array.ty)[dimension as usize];
        let message = format!(
            "index {} is outside the bounds {}",
            self.image(ty, index),
            self.bounds_image(ty, bounds)
        );
        self.certain_fault("out-of-range", loc, message);
        false
    }

    pub(in crate::lower) fn check_slice(&mut self, array: &Expr, range: &Range) {
        let Some((slice, whole)) = range.folded.zip(self.array_bounds(array, 0)) else { return };
        if slice.direction != whole.direction {
            let message = format!(
                "this slice runs against the array's bounds, {}",
                self.bounds_image(range.ty, whole)
            );
            self.certain_fault("out-of-range", range.loc, message);
        } else if !slice.is_null() && self.check_in_array(array, 0, slice.left, range.loc) {
            self.check_in_array(array, 0, slice.right, range.loc);
        }
    }

    /// A constraint must lie within the subtype that it constrains, unless it is null.
    pub(in crate::lower) fn check_range_within(&mut self, range: &Range, ty: TypeId) {
        if let Some(bounds) = range.folded.filter(|bounds| !bounds.is_null()) {
            let is_left_within = self.bounds(ty).is_none_or(|outer| outer.contains(bounds.left));
            self.check_within(
                if is_left_within { bounds.right } else { bounds.left },
                ty,
                range.loc,
            );
        }
    }

    pub(in crate::lower) fn check_not_negative(&mut self, value: &Expr, what: &str) {
        let is_negative = match self.fold(value) {
            Some(Scalar::Real(real)) => real < 0.0,
            folded => folded.and_then(Scalar::position).is_some_and(|position| position < 0),
        };
        if is_negative {
            self.certain_fault("out-of-range", value.loc, format!("{what} cannot be negative"));
        }
    }

    pub(in crate::lower) fn check_waveform(&mut self, waveform: &[WaveformElement], delay: &Delay) {
        let time = |this: &Self, element: &WaveformElement| match &element.after {
            Some(after) => this.fold(after)?.position(),
            None => Some(0),
        };
        for after in waveform.iter().filter_map(|element| element.after.as_ref()) {
            self.check_not_negative(after, "a delay");
        }
        for pair in waveform.windows(2) {
            if let Some((earlier, later)) = time(self, &pair[0]).zip(time(self, &pair[1]))
                && later <= earlier
                && let Some(place) = pair[1].after.as_ref().or(pair[1].value.as_ref())
            {
                self.certain_fault(
                    "out-of-range",
                    place.loc,
                    "the delays of a waveform must increase".to_owned(),
                );
            }
        }
        if let Delay::Inertial { reject: Some(reject) } = delay {
            self.check_not_negative(reject, "a rejection limit");
            let limit = self.fold(reject).and_then(Scalar::position);
            if limit
                .zip(waveform.first().and_then(|it| time(self, it)))
                .is_some_and(|(limit, first)| limit > first)
            {
                self.certain_fault(
                    "out-of-range",
                    reject.loc,
                    "the rejection limit exceeds the first delay".to_owned(),
                );
            }
        }
    }

    pub(in crate::lower) fn check_others_has_bounds(&mut self, value: &Expr) {
        let ExprKind::Array(aggregate) = &value.kind else { return };
        if self.index_constraint(value.ty).is_some() {
            return;
        }
        if aggregate.others.is_none() {
            if (aggregate.dimension as usize) + 1 < self.index_types(value.ty).len() {
                aggregate.values().for_each(|row| self.check_others_has_bounds(row));
            }
        } else {
            let message =
                format!("`others` needs bounds, and `{}` has none here", self.type_name(value.ty));
            self.error("choices", value.loc, message)
                .help("write a range instead, or qualify it with a constrained subtype");
        }
    }

    pub(in crate::lower) fn check_alias_subtype(
        &mut self,
        written: TypeId,
        target: &Expr,
        at: TextRange,
    ) {
        if self.index_types(written).len() > 1 && self.is_1993() {
            self.error(
                "invalid-declaration",
                at,
                "in VHDL-93, the subtype of an alias cannot have several dimensions",
            );
        } else if self.is_array(written) {
            self.check_fits(target, written);
        } else if let Some((ours, theirs)) = self.bounds(written).zip(self.bounds(target.ty))
            && ours != theirs
        {
            let message = format!(
                "the alias of a scalar must have its range, {}",
                self.bounds_image(written, theirs)
            );
            self.pedantic("out-of-range", at, message);
        }
    }
}
