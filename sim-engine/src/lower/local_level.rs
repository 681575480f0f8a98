//! `q'above(e)` where the solver cannot evaluate the *local parts* of `e`: those that name a loop's
//! parameter or a subprogram's objects.
//!
//! Each process that gets there has thresholds of its own, with a cell for each part, and *aims* one
//! whenever it names the attribute. If a part also reads signals, the process *follows* them: while
//! it waits on the attribute, it aims anew at each of their events.

use amsel_analysis::hir::{Call, Class, Expr, ExprKind, Loc, Lookup, Prefix, Process};
use derive_visitor::{Drive, Event, visitor_enter_fn, visitor_fn};
use rustc_hash::{FxHashMap, FxHashSet};

use super::{
    Lowerer,
    hoist::written_at,
    reach::each_expr,
    scope::Key,
    shape::{Place, Shape, Value},
    threshold::operands,
};
use crate::ir::{AnalogService, Binary, ElaborationService, Reg, Width, Word};

#[derive(Default)]
pub(super) struct LocalLevels {
    parts: FxHashSet<Loc>,
    /// The local constants and variables in each name whose parts read signals.
    followed: FxHashMap<Loc, Vec<Expr>>,
    first_names: Vec<Expr>,
}

/// What can change the value of an expression while a process waits.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Motion {
    None,
    Signals,
    Continuous,
}

pub(super) fn are_alike(a: &Expr, b: &Expr) -> bool {
    written_at(a, b.loc) == written_at(b, b.loc)
}

fn largest_parts(whole: &Expr, is_wanted: impl Fn(&Expr) -> bool) -> Vec<Expr> {
    let (mut parts, mut depth) = (Vec::new(), 0);
    whole.drive(&mut visitor_fn(|part: &Expr, event| match event {
        Event::Enter if depth > 0 => depth += 1,
        Event::Enter if is_wanted(part) => {
            parts.push(part.clone());
            depth = 1;
        }
        Event::Exit if depth > 0 => depth -= 1,
        _ => {}
    }));
    parts
}

impl<'d> Lowerer<'d> {
    /// For a name that cannot be evaluated where its statement or subprogram is elaborated.
    pub(super) fn note_local_parts(&mut self, name: &Expr) {
        let Some([_, level]) = operands(name) else { return };
        let parts_up_to = |most: Motion| {
            largest_parts(level, |part| {
                let is_scalar = self.design.element_type(part.ty).is_none()
                    && self.design.fields(part.ty).is_empty();
                is_scalar && !self.can_evaluate(part) && self.motion(part) <= most
            })
        };
        let mut parts = parts_up_to(Motion::None);
        if !self.can_evaluate_beside(name, &parts) {
            parts = parts_up_to(Motion::Signals);
            let mut locals = Vec::new();
            each_expr(level, |it| {
                let is_stored =
                    self.is_of_class(it, Class::Constant) || self.is_of_class(it, Class::Variable);
                if matches!(it.kind, ExprKind::Object(_)) && is_stored && !self.exists(it) {
                    locals.push(it.clone());
                }
            });
            self.local_levels.followed.insert(name.loc, locals);
        }
        self.local_levels.parts.extend(parts.iter().map(|part| part.loc));
    }

    fn motion(&self, part: &Expr) -> Motion {
        let mut motion = Motion::None;
        let mut note = visitor_enter_fn(|inner: &Expr| {
            let own = match (&inner.kind, self.design.class_of(inner)) {
                (_, Some(Class::Quantity)) => Motion::Continuous,
                (_, Some(Class::Signal)) => Motion::Signals,
                (ExprKind::Call(call), _) if self.is_now(call) => Motion::Continuous,
                _ => Motion::None,
            };
            if own > motion {
                motion = own;
            }
        });
        self.visit_in_full(part, &mut note);
        self.visit_in_full(&self.bodies_called(part), &mut note);
        drop(note);
        motion
    }

    fn is_now(&self, call: &Call) -> bool {
        self.bundled_name(call.callee) == Some(("standard", "now"))
    }

    /// Whether all of a name but its local parts can be evaluated.
    fn can_evaluate_beside(&self, name: &Expr, parts: &[Expr]) -> bool {
        let is_part = |inner: &Expr| parts.iter().any(|part| part.loc == inner.loc);
        largest_parts(name, |inner| is_part(inner) || !self.exists(inner)).iter().all(is_part)
    }

    /// Where a name that is spelt like this one was first met. All of them are one signal.
    fn first_place(&mut self, name: &Expr) -> Loc {
        let firsts = &mut self.local_levels.first_names;
        let is_alike = |first: &&Expr| **first == written_at(name, first.loc);
        let first = firsts.iter().find(is_alike).map(|first| first.loc);
        firsts.extend(first.is_none().then(|| written_at(name, name.loc)));
        first.unwrap_or(name.loc)
    }

    fn local_parts_of(&self, level: &Expr) -> Vec<Expr> {
        largest_parts(level, |part| self.local_levels.parts.contains(&part.loc))
    }

    /// The value that stands for a local part here, if any does.
    pub(super) fn local_part(&mut self, part: &Expr) -> Option<Value> {
        self.local_levels.parts.contains(&part.loc).then_some(())?;
        self.place_of(Key::LocalPart(part.loc)).map(|place| self.read(&place))
    }

    fn level_with(&mut self, level: &Expr, parts: &[Expr], values: &[Reg]) -> Reg {
        let scope = self.local_scope();
        self.within(scope, |lowerer| {
            for (part, &value) in parts.iter().zip(values) {
                lowerer.settle_value(Key::LocalPart(part.loc), &Value::scalar(value));
            }
            lowerer.scalar(level)
        })
    }

    /// The thresholds with local parts that a process can get to.
    pub(super) fn thresholds_to_aim(&self, process: &Process) -> Vec<Expr> {
        let mut names = Vec::new();
        let mut note = visitor_enter_fn(|name: &Expr| {
            if operands(name).is_some()
                && !self.is_hoisted(name)
                && !names.iter().any(|it| are_alike(it, name))
            {
                names.push(name.clone());
            }
        });
        self.visit_in_full(&process.statements, &mut note);
        self.visit_in_full(&self.bodies_called(&process.statements), &mut note);
        drop(note);
        names
    }

    /// Gives the running process its thresholds for a name: one, unless it must be sensitive to
    /// every level that it has named, or remember their events.
    pub(super) fn announce_aim(&mut self, process: &Process, name: &Expr) {
        let Some([_, level]) = operands(name) else { return };
        if !self.can_evaluate_beside(name, &self.local_parts_of(level)) {
            return;
        }
        let indirect = self.reads_of_calls(process).into_iter().flat_map(|(_, signals)| signals);
        let mut listed = process.sensitivity.iter().flatten().chain(indirect);
        let is_listened = listed.any(|it| are_alike(self.design.aliased_root(it), name));
        let count = match is_listened || self.asks_for_events(process, name) {
            true => self.most_namings(process, name),
            false => self.constant(1),
        };
        // A function, so that each threshold has a frame to find its cells in.
        let name = name.clone();
        let (function, frame) = self.nested("'above", move |lowerer| {
            lowerer.open_scope(true, true);
            lowerer.own_threshold(&name, is_listened);
            lowerer.code.leave(&[]);
        });
        self.repeat(count, |lowerer, _, _| _ = lowerer.code.call(function, &[frame], 0));
    }

    /// Whether a process may want more of a signal than its value.
    fn asks_for_events(&self, process: &Process, name: &Expr) -> bool {
        let is_name = |it: &Expr| are_alike(self.design.aliased_root(it), name);
        let mut asks = false;
        let mut note = visitor_enter_fn(|expr: &Expr| {
            asks |= match &expr.kind {
                ExprKind::Attribute { prefix: Prefix::Value(signal), .. } => is_name(signal),
                ExprKind::Call(call) => self.signal_actuals(call).into_iter().any(is_name),
                _ => false,
            }
        });
        self.visit_in_full(&process.statements, &mut note);
        self.visit_in_full(&self.bodies_called(&process.statements), &mut note);
        drop(note);
        asks
    }

    fn signal_actuals<'c>(&self, call: &'c Call) -> Vec<&'c Expr> {
        let pairs = self.parameters(call.callee).into_iter().zip(&call.arguments);
        let signals = pairs.filter(|((_, formal), _)| formal.class == Class::Signal);
        signals.flat_map(|(_, association)| association.actuals()).map(|it| &it.value).collect()
    }

    fn own_threshold(&mut self, name: &Expr, is_listened: bool) {
        let Some([quantity, level]) = operands(name) else { return };
        let parts = self.local_parts_of(level);
        // The first cell tells whether the others have been set.
        let size = self.constant(Width::Word.size() * (1 + parts.len() as Word));
        let cells = self.code.request(ElaborationService::ReserveVariable, &[size]);
        let signal = self.create_implicit(name, Class::Signal, &Shape::Scalar(Width::Byte));
        let kept = self.keep(cells);
        self.threshold_with(signal, [quantity, level], &[cells, size], move |lowerer, level| {
            let (cells, zero) = (lowerer.recall(kept), lowerer.constant(0));
            let load = |cell: usize| lowerer.code.load(cells, 8 * cell as u32, Width::Word);
            let values = Vec::from_iter((0..=parts.len()).map(load));
            let result = lowerer.code.variable(zero);
            lowerer.only_if(values[0], |lowerer| {
                let value = lowerer.level_with(level, &parts, &values[1..]);
                lowerer.code.assign(result, value);
            });
            result
        });
        let ([quantity, _], place) = (self.span_of(quantity), self.first_place(name));
        self.at(place, |lowerer| {
            lowerer.code.perform(AnalogService::OwnThreshold { is_listened }, &[quantity, cells])
        });
    }

    /// The place of a threshold with local parts.
    pub(super) fn aim(&mut self, name: &Expr) -> Option<Place> {
        let (signal, _) = self.aim_at(name, false)?;
        Some(Place::Memory(signal, Shape::Scalar(Width::Byte)))
    }

    fn is_followed(&self, name: &Expr) -> bool {
        self.local_levels.followed.contains_key(&self.design.aliased_root(name).loc)
    }

    /// A procedure that waits on its parameter could not follow the signals behind it.
    pub(super) fn refuse_followed_actuals(&mut self, call: &Call) {
        if self.signal_actuals(call).into_iter().any(|signal| self.is_followed(signal)) {
            self.unsupported("an `'above` with such a level as the actual of a procedure's signal");
        }
    }

    /// The span of a signal that is waited on, and those of the signals that are followed for it.
    pub(super) fn awaited(&mut self, name: &Expr) -> ([Reg; 2], Vec<[Reg; 2]>) {
        let root = self.design.aliased_root(name);
        match self.is_followed(root).then(|| self.aim_at(root, true)).flatten() {
            Some((signal, followed)) => ([signal, self.constant(1)], followed),
            None => (self.span_of(name), Vec::new()),
        }
    }

    fn aim_at(&mut self, name: &Expr, is_awaited: bool) -> Option<(Reg, Vec<[Reg; 2]>)> {
        let [quantity, level] = operands(name)?;
        let parts = self.local_parts_of(level);
        let values: Vec<_> = parts.iter().map(|part| self.scalar(part)).collect();
        let (level, value) = (self.level_with(level, &parts, &values), self.scalar(quantity));
        let is_above = Value::scalar(self.code.binary(Binary::RealLess, level, value));

        let (mut signals, mut locals) = (Vec::new(), Vec::new());
        if let Some(names) = self.local_levels.followed.get(&name.loc).cloned() {
            let direct = self.names_read(&parts, Class::Signal);
            let indirect = self.names_read(&self.bodies_called(&parts), Class::Signal);
            signals.extend(direct.iter().chain(&indirect).map(|signal| self.span_of(signal)));
            locals.extend(names.iter().map(|local| {
                let value = self.value(local, None);
                [self.spill(&value, &value.shape), self.size(&value.shape)]
            }));
        }
        let head = [
            self.spill(&is_above, &Shape::Scalar(Width::Byte)),
            self.span_of(quantity)[0],
            self.constant(values.len() as Word),
            self.constant(signals.len() as Word),
        ];
        let arguments = [&head[..], &values, &signals.concat(), &locals.concat()].concat();
        let (place, service) = (self.first_place(name), AnalogService::Aim { is_awaited });
        Some((self.at(place, |lowerer| lowerer.code.request(service, &arguments)), signals))
    }
}
