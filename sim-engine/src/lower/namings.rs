//! How often a process can name a threshold before it suspends, and so how many levels it needs.

use std::any::Any;

use amsel_analysis::hir::{
    Call, DeclId, Expr, ExprKind, Item, Iteration, Prefix, Process, Range, RangeKind,
    StatementKind, Staticness,
};
use derive_visitor::{Drive, Event, Visitor, visitor_enter_fn};

use super::{Lowerer, local_level::are_alike, scope::Key, threshold::operands};
use crate::ir::{Binary, Reg, Word};

/// What loops that have no static bounds, and recursion, are taken to multiply the count by, and
/// up to what number.
const GUESSED_ROUNDS: Word = 256;
const MOST_GUESSED: Word = 1_024;
const MOST_LEVELS: Word = 65_536;
/// Calls can branch out exponentially.
const MOST_CALLS: u32 = 1_000;

struct Namings<'l, 'd> {
    lowerer: &'l Lowerer<'d>,
    name: &'l Expr,
    /// The enclosing loops that do not wait, each with its range if that is known at elaboration.
    loops: Vec<Option<Range>>,
    callers: Vec<DeclId>,
    calls: u32,
    /// The known ranges around each place that the name is reached at.
    found: Vec<Vec<Range>>,
    is_open_ended: bool,
}

impl Visitor for Namings<'_, '_> {
    fn visit(&mut self, node: &dyn Any, event: Event) {
        let is_entered = matches!(event, Event::Enter);
        if let Some(StatementKind::Loop { scheme, body, .. }) = node.downcast_ref() {
            match scheme {
                _ if self.lowerer.may_wait(body) => {}
                _ if !is_entered => _ = self.loops.pop(),
                Iteration::For { range, .. } if self.lowerer.is_known_ahead(range) => {
                    self.loops.push(Some((**range).clone()))
                }
                _ => self.loops.push(None),
            }
        } else if let Some(call) = node.downcast_ref().filter(|_| is_entered) {
            self.enter_call(call);
        } else if let Some(name) = node.downcast_ref().filter(|_| is_entered)
            && operands(name).is_some()
            && are_alike(name, self.name)
        {
            self.is_open_ended |= self.loops.contains(&None);
            self.found.push(self.loops.iter().flatten().cloned().collect());
        }
    }
}

impl Namings<'_, '_> {
    fn enter_call(&mut self, call: &Call) {
        let Some(body) = self.lowerer.body_reaching_out(call.callee) else { return };
        self.calls += 1;
        if self.callers.contains(&body) || self.calls > MOST_CALLS {
            self.is_open_ended = true;
            return;
        }
        self.callers.push(body);
        self.lowerer.visit_in_full(&Item::Decl(body), self);
        self.callers.pop();
    }
}

impl Lowerer<'_> {
    pub(super) fn most_namings(&mut self, process: &Process, name: &Expr) -> Reg {
        let mut namings = Namings {
            lowerer: self,
            name,
            loops: Vec::new(),
            callers: Vec::new(),
            calls: 0,
            found: Vec::new(),
            is_open_ended: false,
        };
        self.visit_in_full(&process.statements, &mut namings);
        let Namings { found, is_open_ended, .. } = namings;

        let mut count = self.constant(0);
        for ranges in found {
            let mut rounds = self.constant(1);
            for range in ranges {
                let length = self.bounds(&range).length;
                let length = self.code.binary_with(Binary::Minimum, length, MOST_LEVELS);
                rounds = self.code.binary(Binary::Multiply, rounds, length);
                rounds = self.code.binary_with(Binary::Minimum, rounds, MOST_LEVELS);
            }
            count = self.code.binary(Binary::Add, count, rounds);
        }
        count = self.code.binary_with(Binary::Maximum, count, 1);
        if is_open_ended {
            let guess = self.code.binary_with(Binary::Multiply, count, GUESSED_ROUNDS);
            let guess = self.code.binary_with(Binary::Minimum, guess, MOST_GUESSED);
            count = self.code.binary(Binary::Maximum, count, guess);
        }
        self.code.binary_with(Binary::Minimum, count, MOST_LEVELS)
    }

    fn may_wait(&self, body: &impl Drive) -> bool {
        let mut may_wait = false;
        let mut note = visitor_enter_fn(|it: &StatementKind| {
            may_wait |= matches!(it, StatementKind::Wait { .. })
        });
        body.drive(&mut note);
        self.visit_in_full(&self.bodies_called(body), &mut note);
        drop(note);
        may_wait
    }

    fn is_known_ahead(&self, range: &Range) -> bool {
        let mut is_known = range.staticness > Staticness::Dynamic;
        let is_elaborated =
            |ty| self.design.ty(ty).decl.is_none() || self.home(Key::Type(ty)).is_some();
        if let RangeKind::Subtype(ty) | RangeKind::Attribute { prefix: Prefix::Type(ty), .. } =
            range.kind
        {
            is_known &= is_elaborated(ty);
        }
        let mut note = visitor_enter_fn(|part: &Expr| {
            is_known &= match part.kind {
                ExprKind::Attribute { prefix: Prefix::Type(ty), .. } => is_elaborated(ty),
                _ => self.exists(part),
            }
        });
        self.visit_in_full(range, &mut note);
        drop(note);
        is_known || range.folded.is_some()
    }
}
