//! Random programs that stay bounded and always let time pass.

use super::language::{Condition, Expr, Program, Quantity, Statement};

/// Each process has a timer that only it toggles, a signal of whole numbers, and one of any value.
const SIGNALS_EACH: usize = 3;
const COUNTER: usize = 2;

struct Generator {
    state: u64,
    processes: usize,
    has_quantities: bool,
}

pub(super) fn program(seed: u64, has_quantities: bool) -> Program {
    let mut generator = Generator { state: seed, processes: 0, has_quantities };
    generator.processes = 2 + generator.below(3);
    let count = generator.processes;
    Program {
        quantities: (0..count)
            .filter(|_| has_quantities)
            .map(|index| generator.quantity(index))
            .collect(),
        signals: SIGNALS_EACH * count,
        processes: (0..count).map(|process| generator.process(process)).collect(),
    }
}

fn sum(a: Expr, b: Expr) -> Expr {
    Expr::Sum(Box::new(a), Box::new(b))
}

fn scaled(factor: f64, a: Expr) -> Expr {
    Expr::Product(Box::new(Expr::Constant(factor)), Box::new(a))
}

impl Generator {
    /// SplitMix64.
    fn below(&mut self, count: usize) -> usize {
        self.state = self.state.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.state ^ (self.state >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        ((mixed ^ (mixed >> 31)) % count as u64) as usize
    }

    fn whole(&mut self) -> f64 {
        self.below(7) as f64 - 3.0
    }

    fn anyone(&mut self) -> usize {
        self.below(self.processes)
    }

    fn quantity(&mut self, index: usize) -> Quantity {
        let decay = scaled(-0.25 * (2 + self.below(4)) as f64, Expr::Quantity(index));
        let drive = scaled(
            1.0 + self.below(2) as f64,
            Expr::Signal(SIGNALS_EACH * self.anyone() + self.below(SIGNALS_EACH)),
        );
        let coupling = scaled(self.whole() / 8.0, Expr::Quantity(self.anyone()));
        Quantity { initial: self.whole(), derivative: sum(sum(decay, drive), coupling) }
    }

    fn expr(&mut self, depth: u32) -> Expr {
        match self.below(if depth == 0 { 4 } else { 6 }) {
            0 => Expr::Constant(self.whole()),
            1 => Expr::Variable(self.below(COUNTER)),
            2 if self.has_quantities => Expr::Quantity(self.anyone()),
            2 | 3 => Expr::Signal(self.below(SIGNALS_EACH * self.processes)),
            4 => scaled(-0.5, self.expr(depth - 1)),
            _ => scaled(0.5, sum(self.expr(depth - 1), self.expr(depth - 1))),
        }
    }

    /// No sum of halves equals it.
    fn level(&mut self) -> f64 {
        self.whole() / 3.0 + 0.1
    }

    fn side(&mut self) -> Condition {
        Condition::Side {
            quantity: self.anyone(),
            level: self.level(),
            is_above: self.below(2) == 0,
        }
    }

    fn wait(&mut self, process: usize) -> Vec<Statement> {
        let timer = SIGNALS_EACH * process;
        let toggled = sum(Expr::Constant(1.0), scaled(-1.0, Expr::Signal(timer)));
        let (on, until) = match self.below(6) {
            0 => (SIGNALS_EACH * self.anyone(), Condition::False),
            1 => (
                timer,
                Condition::Less(
                    Expr::Signal(SIGNALS_EACH * self.anyone() + 1),
                    Expr::Constant(self.level()),
                ),
            ),
            2..5 if self.has_quantities => (timer, self.side()),
            5 if self.has_quantities => {
                (timer, Condition::And(Box::new(self.side()), Box::new(self.side())))
            }
            _ => (timer, Condition::False),
        };
        vec![
            Statement::Send { signal: timer, value: toggled, delay: 1 + self.below(4) as u32 },
            Statement::Wait { on, until },
        ]
    }

    fn statements(&mut self, process: usize, depth: u32) -> Vec<Statement> {
        let mut statements = Vec::new();
        for _ in 0..1 + self.below(3 + depth as usize) {
            let (own, delay) = (SIGNALS_EACH * process, self.below(3) as u32);
            match self.below(if depth == 0 { 6 } else { 8 }) {
                0 => statements.push(Statement::Assign(self.below(COUNTER), self.expr(2))),
                1 => statements.push(Statement::Send {
                    signal: own + 1,
                    value: Expr::Constant(self.whole()),
                    delay,
                }),
                3 if self.has_quantities => {
                    statements.push(Statement::Break(process, self.expr(1)))
                }
                2 | 3 => {
                    statements.push(Statement::Send { signal: own + 2, value: self.expr(2), delay })
                }
                4 | 5 => statements.extend(self.wait(process)),
                6 => {
                    let condition = Condition::Less(self.expr(1), Expr::Constant(self.level()));
                    statements.push(Statement::If(
                        condition,
                        self.statements(process, depth - 1),
                        self.statements(process, depth - 1),
                    ));
                }
                _ => {
                    let mut body = self.statements(process, 0);
                    body.push(Statement::Assign(
                        COUNTER,
                        sum(Expr::Variable(COUNTER), Expr::Constant(1.0)),
                    ));
                    statements.push(Statement::Assign(COUNTER, Expr::Constant(0.0)));
                    statements.push(Statement::While(
                        Condition::Less(Expr::Variable(COUNTER), Expr::Constant(2.5)),
                        body,
                    ));
                }
            }
        }
        statements
    }

    fn process(&mut self, process: usize) -> Vec<Statement> {
        let timer = SIGNALS_EACH * process;
        let mut body = self.statements(process, 2);
        body.push(Statement::Send {
            signal: timer,
            value: sum(Expr::Constant(1.0), scaled(-1.0, Expr::Signal(timer))),
            delay: 1,
        });
        body.push(Statement::Wait { on: timer, until: Condition::False });
        body
    }
}
