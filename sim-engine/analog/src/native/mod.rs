//! Machine code, from Cranelift, for a tape and the sums that follow it, once they are hot.
//!
//! It does the same operations as the interpreter on the same operands, so no bit of a result
//! depends on when it takes over.

mod emit;
mod plan;

use std::fmt;

use crate::system::{Sums, Tape};
use emit::Code;
use plan::Plan;

/// When to use machine code. The results are the same, so the other two are for comparison.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NativeCode {
    Never,
    WhenHot,
    /// Everything is compiled before it first runs.
    Always,
}

/// Costs, in operations of the interpreter: of planning one operation, of compiling one step of a
/// plan, and of starting the compiler.
const PLANNING: usize = 50;
const COMPILING: usize = 2_500;
const STARTING: usize = 500_000;

/// What a routine computes.
#[derive(Clone, Copy)]
pub(crate) struct Source<'a> {
    pub(crate) tape: &'a Tape,
    pub(crate) sums: &'a Sums,
    /// By slot: whether anything reads it but the tape that writes it.
    pub(crate) is_shared: &'a [bool],
}

enum Stage {
    Cold,
    Planned(Plan),
    Compiled(Box<Code>),
    Refused,
}

/// The machine code of one source, or how far it is from deserving any.
pub(crate) struct Routine {
    stage: Stage,
    /// The runs left to the interpreter before the next stage.
    wait: usize,
    is_eager: bool,
}

impl Routine {
    pub(crate) fn new(source: Source, mode: NativeCode) -> Self {
        let is_eager = mode == NativeCode::Always;
        Self {
            stage: if mode == NativeCode::Never { Stage::Refused } else { Stage::Cold },
            wait: if is_eager { 0 } else { PLANNING + STARTING / source.cost() },
            is_eager,
        }
    }

    /// Returns whether it has run. If not, the interpreter must. `sums` is the same in each call.
    #[inline]
    pub(crate) fn run(&mut self, source: Source, slots: &mut [f64], sums: &mut [f64]) -> bool {
        match &self.stage {
            Stage::Compiled(code) => {
                code.run(slots, sums);
                return true;
            }
            Stage::Refused => {}
            _ if self.wait > 0 => self.wait -= 1,
            _ => {
                self.advance(source);
                // The code leaves alone the sums that are constant.
                sums.copy_from_slice(source.sums.constants());
                return self.run(source, slots, sums);
            }
        }
        false
    }

    pub(crate) fn is_compiled(&self) -> bool {
        matches!(self.stage, Stage::Compiled(_))
    }

    #[cold]
    fn advance(&mut self, source: Source) {
        let next = match std::mem::replace(&mut self.stage, Stage::Refused) {
            Stage::Planned(plan) => Code::new(plan).map(Box::new).map(Stage::Compiled),
            _ => Plan::new(source).map(|plan| {
                let steps: usize = plan.groups.iter().map(|group| group.steps.len()).sum();
                self.wait = if self.is_eager { 0 } else { COMPILING * steps / source.cost() };
                Stage::Planned(plan)
            }),
        };
        self.stage = next.unwrap_or(Stage::Refused);
    }
}

impl Source<'_> {
    fn cost(&self) -> usize {
        self.tape.cost() + self.sums.terms().len() + 1
    }
}

impl fmt::Debug for Routine {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Routine").field("is_compiled", &self.is_compiled()).finish()
    }
}
