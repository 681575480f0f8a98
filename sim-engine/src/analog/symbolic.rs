//! Runs register code on symbols, which turns a simultaneous statement into expressions that the
//! solver can differentiate exactly, through function calls and procedurals.
//!
//! What is known is computed; a quantity or a signal yields an expression. At a branch on an
//! expression both ways are taken, and their states are merged where they meet again. Code is run
//! in the order of its ops, so every path into a point has arrived before any goes on from it.

mod memory;
mod operations;
mod symbol;

use std::collections::BTreeMap;

use amsel_analog::{Comparison, Conditional, Node};
use memory::{Change, Version};
use rustc_hash::FxHashMap;
use symbol::{Choice, ChoiceId, Symbol};

use super::{
    formation::Formation,
    plan::{Emitter, Site},
};
use crate::{
    index::{Id, Table},
    ir::{AnalogService, Function, FunctionId, Op, Service, Switch, Word},
    machine::{Address, Machine},
};

/// Beyond these the code is taken to loop or recurse on the value of a quantity.
const MOST_WORK: u64 = 20_000_000;
const DEEPEST_CALL: u32 = 200;

/// How to go through branches.
#[derive(Clone, Copy)]
pub(super) struct Strategy {
    /// Without merging, the indices of a search through a table stay known, so that it ends.
    merges_early: bool,
    most_forks: u32,
}

/// To be tried in turn.
pub(super) const STRATEGIES: [Strategy; 3] = [
    Strategy { merges_early: true, most_forks: 200 },
    Strategy { merges_early: false, most_forks: 5_000 },
    Strategy { merges_early: true, most_forks: 2_000 },
];

/// Where paths wait that have returned.
const RETURNED: usize = usize::MAX;

#[derive(Default)]
pub(super) struct Emission {
    /// Each is zero where its branch is not taken.
    pub(super) values: Vec<Node>,
    pub(super) equations: Vec<Conditional>,
    /// The code has assertions or checks that depend on the solution.
    pub(super) needs_check: bool,
}

/// The code cannot be unrolled.
pub(super) struct Opaque;

/// Why a path goes no further.
enum Interruption {
    Opaque,
    /// Taking this path is an error at run time.
    Fails,
}

const OPAQUE: Interruption = Interruption::Opaque;

#[derive(Clone)]
struct Path {
    registers: Vec<Symbol>,
    memory: Version,
    /// The conditions that lead here, outermost first, each with its outcome.
    guard: Vec<(Node, bool)>,
    /// Each with a serial number, which tells what two paths have in common.
    equations: Vec<(u32, Conditional)>,
}

struct Executor<'x, 'a> {
    formation: &'x mut Formation,
    machine: &'x Machine<'a>,
    emitter: &'x Emitter,
    as_equations: bool,
    strategy: Strategy,
    emission: Emission,
    choices: Table<ChoiceId, Choice>,
    choice_nodes: FxHashMap<(ChoiceId, bool), Node>,
    changes: Vec<Change>,
    merged_loads: FxHashMap<(Version, Address), Symbol>,
    next_address: Address,
    serial: u32,
    work: u64,
    forks: u32,
    depth: u32,
}

pub(super) fn execute(
    formation: &mut Formation,
    machine: &Machine,
    emitter: &Emitter,
    as_equations: bool,
    strategy: Strategy,
) -> Result<Emission, Opaque> {
    let mut executor = Executor {
        formation,
        machine,
        emitter,
        as_equations,
        strategy,
        emission: Emission::default(),
        choices: Table::default(),
        choice_nodes: FxHashMap::default(),
        changes: Vec::new(),
        merged_loads: FxHashMap::default(),
        next_address: memory::FIRST_TEMPORARY,
        serial: 0,
        work: 0,
        forks: 0,
        depth: 0,
    };
    let start = Path {
        registers: vec![Symbol::Known(emitter.frame)],
        memory: Version::default(),
        guard: Vec::new(),
        equations: Vec::new(),
    };
    // Where every path fails, the interpreter will say why.
    let end = executor.call(emitter.function, start)?.ok_or(Opaque)?;
    Ok(Emission {
        equations: end.equations.into_iter().map(|(_, equation)| equation).collect(),
        ..executor.emission
    })
}

type Waiting = BTreeMap<usize, Vec<Path>>;

impl Executor<'_, '_> {
    /// The registers of the given path are the arguments, and those of the returned one the results.
    fn call(&mut self, id: FunctionId, mut path: Path) -> Result<Option<Path>, Opaque> {
        let function = &self.machine.program.functions[id];
        let arguments = path.registers.len();
        path.registers.extend(function.registers[arguments..].iter().copied().map(Symbol::Known));
        let mut waiting = Waiting::from([(0, vec![path])]);
        while let Some((position, mut paths)) = waiting.pop_first() {
            let path = if self.strategy.merges_early || position == RETURNED {
                self.merge_all(paths)
            } else {
                let path = paths.pop();
                waiting.extend((!paths.is_empty()).then_some((position, paths)));
                path
            };
            let Some(path) = path else { continue };
            if position == RETURNED {
                return Ok(Some(path));
            }
            match self.advance(function, position, path, &mut waiting) {
                Ok(()) => {}
                Err(Interruption::Fails) => self.emission.needs_check = true,
                Err(Interruption::Opaque) => return Err(Opaque),
            }
        }
        Ok(None)
    }

    fn spend(&mut self, work: u64) -> Result<(), Interruption> {
        self.work += work;
        if self.work > MOST_WORK
            || self.forks > self.strategy.most_forks
            || self.depth > DEEPEST_CALL
        {
            Err(OPAQUE)
        } else {
            Ok(())
        }
    }

    /// Runs a path until it has caught up with another, or has returned.
    fn advance(
        &mut self,
        function: &Function,
        mut position: usize,
        mut path: Path,
        waiting: &mut Waiting,
    ) -> Result<(), Interruption> {
        while position != RETURNED
            && (!self.strategy.merges_early
                || waiting.first_key_value().is_none_or(|(&first, _)| position < first))
        {
            self.spend(1)?;
            let (op, loc) = (function.ops[position], function.sites[position]);
            position += 1;
            match op {
                Op::Jump { target } => position = target as usize,
                Op::JumpIf { condition, target } | Op::JumpUnless { condition, target } => {
                    let jumps_when = matches!(op, Op::JumpIf { .. });
                    let condition = self.node(path.registers[condition.index()], false);
                    if self.fork(&mut path, condition, jumps_when, target, waiting) {
                        position = target as usize;
                    }
                }
                Op::Switch { value, table } => {
                    let value = path.registers[value.index()];
                    position = self.switch(
                        function,
                        &function.switches[table as usize],
                        value,
                        &mut path,
                        waiting,
                    ) as usize;
                }
                Op::Aside { end } => {
                    self.emission.needs_check = true;
                    position = end as usize;
                }
                Op::Call { function: callee, operands, .. } => {
                    let arguments = function
                        .arguments(operands)
                        .iter()
                        .map(|from| path.registers[from.index()])
                        .collect();
                    let mut registers = std::mem::replace(&mut path.registers, arguments);
                    let guard = path.guard.clone();
                    self.depth += 1;
                    let returned = self.call(callee, path).map_err(|Opaque| OPAQUE)?;
                    self.depth -= 1;
                    path = returned.ok_or(Interruption::Fails)?;
                    function
                        .results(operands)
                        .iter()
                        .zip(&path.registers)
                        .for_each(|(to, result)| registers[to.index()] = *result);
                    (path.registers, path.guard) = (registers, guard);
                }
                Op::Return { operands } => {
                    path.registers = function
                        .arguments(operands)
                        .iter()
                        .map(|from| path.registers[from.index()])
                        .collect();
                    position = RETURNED;
                }
                Op::Service { service: Service::Analog(AnalogService::Emit), operands } => {
                    let value =
                        self.node(path.registers[function.arguments(operands)[0].index()], true);
                    if self.as_equations {
                        let origin = self.formation.origin(Site { loc, ..self.emitter.site });
                        self.serial += 1;
                        let equation = self.formation.builder.equation(value, origin);
                        path.equations.push((self.serial, equation.into()));
                    } else {
                        let applies = self.conjunction(&path.guard);
                        let zero = self.formation.builder.constant(0.0);
                        let value = self.formation.builder.select(applies, value, zero);
                        self.emission.values.push(value);
                    }
                }
                _ => self.operate(function, op, &mut path)?,
            }
        }
        waiting.entry(position).or_default().push(path);
        Ok(())
    }

    /// Tells whether the path must jump. If that is not known, a copy of it jumps.
    fn fork(
        &mut self,
        path: &mut Path,
        condition: Node,
        jumps_when: bool,
        target: u32,
        waiting: &mut Waiting,
    ) -> bool {
        let decided =
            path.guard.iter().find(|(known, _)| *known == condition).map(|&(_, outcome)| outcome);
        if let Some(outcome) =
            self.formation.builder.as_constant(condition).map(|value| value != 0.0).or(decided)
        {
            return outcome == jumps_when;
        }
        self.forks += 1;
        let mut jumping = path.clone();
        jumping.guard.push((condition, jumps_when));
        waiting.entry(target as usize).or_default().push(jumping);
        path.guard.push((condition, !jumps_when));
        false
    }

    /// Gives the target of the path that is left.
    fn switch(
        &mut self,
        function: &Function,
        switch: &Switch,
        value: Symbol,
        path: &mut Path,
        waiting: &mut Waiting,
    ) -> u32 {
        if let Symbol::Known(value) = value {
            return switch.target(value);
        }
        let value = self.node(value, false);
        let mut cases = switch.cases.clone();
        cases.sort_by_key(|&(_, _, target)| target);
        let is_complete = matches!(
            function.ops[switch.otherwise as usize],
            Op::Service { service: Service::Fail, .. }
        );
        let otherwise = if is_complete {
            cases.last().map_or(switch.otherwise, |case| case.2)
        } else {
            switch.otherwise
        };
        for arm in cases.chunk_by(|a, b| a.2 == b.2).filter(|arm| arm[0].2 != otherwise) {
            let mut is_chosen = self.formation.builder.constant(0.0);
            for &(low, high, _) in arm {
                let is_inside = self.is_between(value, low, high);
                is_chosen = self.formation.builder.or(is_chosen, is_inside);
            }
            if self.fork(path, is_chosen, true, arm[0].2, waiting) {
                return arm[0].2;
            }
        }
        otherwise
    }

    fn is_between(&mut self, value: Node, low: Word, high: Word) -> Node {
        let builder = &mut self.formation.builder;
        let (least, most) = (builder.constant(low as f64), builder.constant(high as f64));
        if low == high {
            return builder.compare(Comparison::Equal, value, least);
        }
        let (above, below) = (
            builder.compare(Comparison::LessOrEqual, least, value),
            builder.compare(Comparison::LessOrEqual, value, most),
        );
        builder.and(above, below)
    }

    fn conjunction(&mut self, guard: &[(Node, bool)]) -> Node {
        let builder = &mut self.formation.builder;
        let mut terms = Vec::new();
        terms.extend(
            guard.iter().map(
                |&(condition, outcome)| if outcome { condition } else { builder.not(condition) },
            ),
        );
        terms.into_iter().reduce(|a, b| builder.and(a, b)).unwrap_or_else(|| builder.constant(1.0))
    }

    /// Merges the two sides of each branch before anything else, which keeps the conditions simple.
    fn merge_all(&mut self, mut paths: Vec<Path>) -> Option<Path> {
        paths.sort_by(|a, b| a.guard.cmp(&b.guard));
        let shared =
            |a: &Path, b: &Path| a.guard.iter().zip(&b.guard).take_while(|(a, b)| a == b).count();
        let mut stack: Vec<Path> = Vec::new();
        for next in paths.into_iter().map(Some).chain([None]) {
            while let [.., a, b] = &stack[..]
                && next.as_ref().is_none_or(|next| shared(b, next) < shared(a, b))
                && let (Some(b), Some(a)) = (stack.pop(), stack.pop())
            {
                stack.push(self.merge(a, b));
            }
            stack.extend(next);
        }
        stack.pop()
    }

    fn merge(&mut self, a: Path, b: Path) -> Path {
        let shared = a.guard.iter().zip(&b.guard).take_while(|(a, b)| a == b).count();
        let mut guard = a.guard[..shared].to_vec();
        let (condition, mut a, mut b) = match (&a.guard[shared..], &b.guard[shared..]) {
            (&[(condition, true)], &[(other, false)]) if condition == other => (condition, a, b),
            (&[(condition, false)], &[(other, true)]) if condition == other => (condition, b, a),
            (first, second) => {
                let (first, second) = (self.conjunction(first), self.conjunction(second));
                guard.push((self.formation.builder.or(first, second), true));
                (first, a, b)
            }
        };
        let registers = a
            .registers
            .iter()
            .zip(&b.registers)
            .map(|(&a, &b)| self.choose(condition, a, b))
            .collect();

        let shared = a.equations.iter().zip(&b.equations).take_while(|(a, b)| a.0 == b.0).count();
        let [then, otherwise] = [&mut a, &mut b]
            .map(|path| path.equations.drain(shared..).map(|(_, equation)| equation).collect());
        let chosen = self.formation.builder.choose(condition, then, otherwise);
        let mut equations = a.equations;
        for equation in chosen {
            self.serial += 1;
            equations.push((self.serial, equation));
        }
        Path {
            registers,
            memory: self.merge_memory(condition, a.memory, b.memory),
            guard,
            equations,
        }
    }
}
