//! Assembles one function, folding what is constant as it goes.

use amsel_analysis::hir::Loc;
use rustc_hash::FxHashMap;

use super::{
    Binary, Function, FunctionId, Op, Operands, Reg, ScalarTypeId, Service, Switch, Unary,
    VectorOp, Width, Word,
};
use crate::index::{Id, Table, index};

index!(Label);

#[derive(Clone, Copy, PartialEq)]
enum Content {
    Constant(Word),
    /// Whoever holds the register can rely on its value.
    Value,
    Variable,
}

/// A stretch of code whose temporaries can be released together.
pub(crate) struct Temporaries {
    start: usize,
    allocations: u32,
}

pub(crate) struct Builder {
    function: Function,
    /// Runs once on entry, before `body`.
    prologue: Vec<(Op, Loc)>,
    /// An empty place is kept for a `Mark` that may turn out to be needed.
    body: Vec<Option<(Op, Loc)>>,
    contents: Table<Reg, Content>,
    constants: FxHashMap<Word, Reg>,
    hoisted: FxHashMap<(Reg, u32), Reg>,
    labels: Table<Label, usize>,
    /// Where in `body` a label was last placed.
    last_label: usize,
    allocations: u32,
    /// The source of the ops that follow.
    pub(crate) site: Loc,
    pub(crate) is_on_rare_path: bool,
}

impl Builder {
    pub(crate) fn new(name: String, is_bundled: bool, site: Loc) -> Self {
        Self {
            function: Function { name, is_bundled, ..Function::default() },
            prologue: Vec::new(),
            body: Vec::new(),
            contents: Table::default(),
            constants: FxHashMap::default(),
            hoisted: FxHashMap::default(),
            labels: Table::default(),
            last_label: 0,
            allocations: 0,
            site,
            is_on_rare_path: false,
        }
    }

    /// The first registers of a function receive its arguments.
    pub(crate) fn register(&mut self) -> Reg {
        self.contents.push(Content::Value)
    }

    /// Lets assignments change a register that holds an argument.
    pub(crate) fn make_variable(&mut self, register: Reg) {
        self.contents[register] = Content::Variable;
    }

    pub(crate) fn variable(&mut self, initial: Reg) -> Reg {
        let to = self.contents.push(Content::Variable);
        self.assign(to, initial);
        to
    }

    /// The present value of a register, safe from later assignments.
    pub(crate) fn freeze(&mut self, from: Reg) -> Reg {
        if self.contents[from] != Content::Variable {
            return from;
        }
        self.produce(|to| Op::Move { to, from })
    }

    pub(crate) fn constant(&mut self, value: Word) -> Reg {
        *self.constants.entry(value).or_insert_with(|| self.contents.push(Content::Constant(value)))
    }

    /// Gives a register that no op writes its value, once that is known.
    pub(crate) fn define(&mut self, register: Reg, value: Word) {
        self.contents[register] = Content::Constant(value);
    }

    pub(crate) fn known(&self, register: Reg) -> Option<Word> {
        match self.contents[register] {
            Content::Constant(value) => Some(value),
            _ => None,
        }
    }

    pub(crate) fn emit(&mut self, op: Op) {
        self.body.push(Some((op, self.site)));
    }

    pub(crate) fn produce(&mut self, op: impl FnOnce(Reg) -> Op) -> Reg {
        let to = self.register();
        self.emit(op(to));
        to
    }

    pub(crate) fn assign(&mut self, to: Reg, from: Reg) {
        self.emit(Op::Move { to, from });
    }

    pub(crate) fn advance(&mut self, variable: Reg, step: Reg) {
        self.emit(Op::Binary { op: Binary::Add, to: variable, a: variable, b: step });
    }

    pub(crate) fn unary(&mut self, op: Unary, a: Reg) -> Reg {
        match self.known(a).map(|a| op.apply(a)) {
            Some(Ok(value)) => self.constant(value),
            _ => self.produce(|to| Op::Unary { op, to, a }),
        }
    }

    pub(crate) fn binary(&mut self, op: Binary, a: Reg, b: Reg) -> Reg {
        match (op, self.known(a), self.known(b)) {
            (_, Some(a), Some(b)) if let Ok(value) = op.apply(a, b) => self.constant(value),
            (Binary::Add | Binary::Subtract | Binary::Or, _, Some(0))
            | (Binary::Multiply | Binary::CheckedMultiply, _, Some(1)) => self.freeze(a),
            (Binary::Add | Binary::Or, Some(0), _)
            | (Binary::Multiply | Binary::CheckedMultiply, Some(1), _) => self.freeze(b),
            _ => self.produce(|to| Op::Binary { op, to, a, b }),
        }
    }

    pub(crate) fn binary_with(&mut self, op: Binary, a: Reg, b: Word) -> Reg {
        let b = self.constant(b);
        self.binary(op, a, b)
    }

    /// `a` if `condition` is not zero, else `b`.
    pub(crate) fn select(&mut self, condition: Reg, a: Reg, b: Reg) -> Reg {
        if let Some(known) = self.known(condition) {
            return if known != 0 { a } else { b };
        }
        let to = self.produce(|to| Op::Move { to, from: a });
        let done = self.label();
        self.jump_if(condition, done);
        self.assign(to, b);
        self.place(done);
        to
    }

    pub(crate) fn element(&mut self, base: Reg, index: Reg, stride: Reg) -> Reg {
        if self.known(index).is_some() && self.known(stride).is_some() {
            let offset = self.binary(Binary::Multiply, index, stride);
            return self.binary(Binary::Add, base, offset);
        }
        self.produce(|to| Op::Element { to, base, index, stride })
    }

    /// The least and greatest value that a register can have, where the last op shows that.
    pub(crate) fn limits(&self, register: Reg) -> Option<(Word, Word)> {
        match self.last_op()? {
            Op::Binary { op: Binary::Modulo, to, b, .. } if to == register => {
                Some((0, self.known(b).filter(|&b| b > 0)? - 1))
            }
            _ => None,
        }
    }

    /// The op that is certain to run just before the next.
    fn last_op(&self) -> Option<Op> {
        let is_target = self.last_label == self.body.len();
        self.body.last()?.map(|(op, _)| op).filter(|_| !is_target)
    }

    /// Takes the place of a wider check on the same value that comes just before it.
    pub(crate) fn check_range(&mut self, value: Reg, low: Reg, high: Reg, ty: ScalarTypeId) {
        if let Some(Op::CheckRange { value: same, low: least, high: most, .. }) = self.last_op()
            && let [Some(low), Some(high), Some(least), Some(most)] =
                [low, high, least, most].map(|bound| self.known(bound))
            && same == value
            && least <= low
            && high <= most
        {
            self.body.pop();
        }
        self.emit(Op::CheckRange { value, low, high, ty });
    }

    pub(crate) fn load(&mut self, address: Reg, offset: u32, width: Width) -> Reg {
        self.produce(|to| Op::Load { to, address, offset, width })
    }

    /// Loads, once on entry, a word that does not change while the function runs.
    pub(crate) fn load_on_entry(&mut self, address: Reg, offset: u32) -> Reg {
        *self.hoisted.entry((address, offset)).or_insert_with(|| {
            let to = self.contents.push(Content::Value);
            self.prologue.push((Op::Load { to, address, offset, width: Width::Word }, self.site));
            to
        })
    }

    pub(crate) fn store(&mut self, address: Reg, offset: u32, width: Width, from: Reg) {
        self.emit(Op::Store { from, address, offset, width });
    }

    pub(crate) fn copy(&mut self, to: Reg, from: Reg, size: Reg) {
        self.emit(Op::Copy { to, from, size });
    }

    pub(crate) fn allocate(&mut self, size: Reg) -> Reg {
        self.note_allocation();
        self.produce(|to| Op::Allocate { to, size })
    }

    /// Records that the last call or service left something to release.
    pub(crate) fn note_allocation(&mut self) {
        self.allocations += 1;
    }

    pub(crate) fn begin_temporaries(&mut self) -> Temporaries {
        self.body.push(None);
        Temporaries { start: self.body.len() - 1, allocations: self.allocations }
    }

    pub(crate) fn release(&mut self, temporaries: Temporaries) {
        if self.allocations != temporaries.allocations {
            let mark = self.register();
            self.body[temporaries.start] = Some((Op::Mark { to: mark }, self.site));
            self.emit(Op::Release { mark });
            self.allocations = temporaries.allocations;
        }
    }

    pub(crate) fn label(&mut self) -> Label {
        self.labels.push(0)
    }

    pub(crate) fn place(&mut self, label: Label) {
        (self.labels[label], self.last_label) = (self.body.len(), self.body.len());
    }

    pub(crate) fn here(&mut self) -> Label {
        let label = self.label();
        self.place(label);
        label
    }

    pub(crate) fn jump(&mut self, label: Label) {
        self.emit(Op::Jump { target: label.0 });
    }

    pub(crate) fn jump_if(&mut self, condition: Reg, label: Label) {
        match self.known(condition) {
            Some(0) => {}
            Some(_) => self.jump(label),
            None => self.emit(Op::JumpIf { condition, target: label.0 }),
        }
    }

    pub(crate) fn jump_unless(&mut self, condition: Reg, label: Label) {
        match self.known(condition) {
            Some(0) => self.jump(label),
            Some(_) => {}
            None => self.emit(Op::JumpUnless { condition, target: label.0 }),
        }
    }

    pub(crate) fn switch(&mut self, value: Reg, cases: &[(Word, Word, Label)], otherwise: Label) {
        let mut cases: Vec<_> = cases.iter().map(|&(low, high, to)| (low, high, to.0)).collect();
        cases.retain(|(low, high, _)| low <= high);
        cases.sort_unstable();
        self.emit(Op::Switch { value, table: self.function.switches.len() as u32 });
        self.function.switches.push(Switch { cases, otherwise: otherwise.0 });
    }

    pub(crate) fn aside(&mut self, end: Label) {
        self.emit(Op::Aside { end: end.0 });
    }

    fn operands(&mut self, arguments: &[Reg], results: usize) -> (Operands, Vec<Reg>) {
        let results: Vec<_> = (0..results).map(|_| self.register()).collect();
        let operands = Operands {
            start: self.function.operands.len() as u32,
            arguments: arguments.len() as u32,
            results: results.len() as u32,
        };
        self.function.operands.extend(arguments.iter().chain(&results));
        (operands, results)
    }

    pub(crate) fn call(
        &mut self,
        function: FunctionId,
        arguments: &[Reg],
        results: usize,
    ) -> Vec<Reg> {
        let (operands, results) = self.operands(arguments, results);
        self.emit(Op::Call { function, operands, is_rare: self.is_on_rare_path });
        results
    }

    pub(crate) fn request_many(
        &mut self,
        service: impl Into<Service>,
        arguments: &[Reg],
        results: usize,
    ) -> Vec<Reg> {
        let (operands, results) = self.operands(arguments, results);
        self.emit(Op::Service { service: service.into(), operands });
        results
    }

    /// A service with no result.
    pub(crate) fn perform(&mut self, service: impl Into<Service>, arguments: &[Reg]) {
        self.request_many(service, arguments, 0);
    }

    /// A service with one result.
    pub(crate) fn request(&mut self, service: impl Into<Service>, arguments: &[Reg]) -> Reg {
        self.request_many(service, arguments, 1)[0]
    }

    pub(crate) fn vector(&mut self, op: VectorOp, arguments: [Reg; 6]) -> Reg {
        let (operands, results) = self.operands(&arguments, 1);
        self.emit(Op::Vector { op, operands });
        results[0]
    }

    pub(crate) fn leave(&mut self, results: &[Reg]) {
        let (operands, _) = self.operands(results, 0);
        self.emit(Op::Return { operands });
    }

    pub(crate) fn keep_temporaries(&mut self) {
        self.function.keeps_temporaries = true;
    }

    pub(crate) fn finish(mut self) -> Function {
        self.leave(&[]);
        let mut next = self.prologue.len() as u32;
        let mut positions = Vec::with_capacity(self.body.len());
        for place in &self.body {
            positions.push(next);
            next += u32::from(place.is_some());
        }
        let resolve =
            |label: &mut u32| *label = positions[self.labels[Label::new(*label as usize)]];

        let mut function = self.function;
        (function.ops, function.sites) =
            self.prologue.into_iter().chain(self.body.into_iter().flatten()).unzip();
        for op in &mut function.ops {
            if let Op::Jump { target }
            | Op::JumpIf { target, .. }
            | Op::JumpUnless { target, .. }
            | Op::Aside { end: target } = op
            {
                resolve(target);
            }
        }
        for switch in &mut function.switches {
            switch.cases.iter_mut().for_each(|case| resolve(&mut case.2));
            resolve(&mut switch.otherwise);
        }
        let initial = |content: &Content| match content {
            Content::Constant(value) => *value,
            _ => 0,
        };
        function.registers = self.contents.iter().map(initial).collect();
        function.is_constant =
            self.contents.iter().map(|content| matches!(content, Content::Constant(_))).collect();
        function
    }
}
