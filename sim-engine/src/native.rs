//! Machine code, from Cranelift, for the register code that turns out hot.
//!
//! The interpreter answers first, and counts how often it enters a function at each position: at
//! its start, after a wait, or in a loop. A hot entry is compiled from there up to the ops that
//! leave its loop or the function, which the interpreter then executes. Native code shares the interpreter's
//! registers and memory, and leaves every rare op and every fault to the same Rust code.

mod arithmetic;
mod escapes;
mod flow;
mod memory;
mod operations;
mod runtime;
mod translate;

use std::time::{Duration, Instant};

use cranelift_jit::{JITBuilder, JITModule};
use cranelift_module::{FuncId, default_libcall_names};
use rustc_hash::FxHashMap;

use crate::{
    NativeCode,
    index::{Id, Table},
    ir::{FunctionId, Op, Program, Word},
    machine::{Halt, Machine, Trap},
};

/// Takes the machine and the registers. Gives the position of the op that it stopped before, or
/// `FAILED`.
type Entry = unsafe extern "C" fn(*mut Machine, *mut Word) -> Word;

const FAILED: Word = -1;

/// Compiling costs about as much as interpreting each op this often, and this many ops more.
const RUNS_TO_PAY: u32 = 400;
const OPS_TO_PAY: u32 = 40_000;
/// Beyond this, compiling may take no more time than the rest of the run has.
const ALLOWANCE: Duration = Duration::from_millis(20);
const MOST_DETOURS: u64 = 1 << 16;

#[derive(Clone, Copy)]
enum Slot {
    /// How many more entries it takes.
    Cold(u32),
    Compiled(Entry),
    Refused,
}

pub(crate) struct Native {
    mode: NativeCode,
    /// By function and position. Empty for a function that has never run.
    slots: Table<FunctionId, Vec<Slot>>,
    compiler: Option<Box<Compiler>>,
    /// Why native code has just failed.
    halt: Option<Halt>,
    /// For the arguments of services.
    spare_values: Vec<Vec<Word>>,
    detours: u64,
    started: Instant,
    compile_time: Duration,
}

struct Compiler {
    /// Present until it is dropped.
    module: Option<JITModule>,
    /// The address of byte 0 of the machine's memory.
    base: *mut u8,
    /// The versions of functions that native code calls directly.
    callees: FxHashMap<FunctionId, FuncId>,
    suspends: Vec<bool>,
}

impl Native {
    pub(crate) fn new(program: &Program, mode: NativeCode) -> Self {
        let mut slots = Table::default();
        program.functions.iter().for_each(|_| _ = slots.push(Vec::new()));
        Self {
            mode,
            slots,
            compiler: None,
            halt: None,
            spare_values: Vec::new(),
            detours: 0,
            started: Instant::now(),
            compile_time: Duration::ZERO,
        }
    }

    /// Counts a call from native code to a function that was left out, because it had not yet run.
    /// After very many, everything that is entered again is compiled anew.
    fn note_detour(&mut self) {
        self.detours += 1;
        if self.detours >= MOST_DETOURS && self.detours.is_power_of_two() {
            self.compiler.iter_mut().for_each(|compiler| compiler.callees.clear());
            for id in self.slots.ids() {
                self.slots[id]
                    .iter_mut()
                    .filter(|slot| matches!(slot, Slot::Compiled(_)))
                    .for_each(|slot| *slot = Slot::Cold(RUNS_TO_PAY));
            }
        }
    }
}

impl Compiler {
    fn new(program: &Program, base: *mut u8) -> Option<Self> {
        // Cranelift refuses any other host with a panic.
        cfg!(any(target_arch = "x86_64", target_arch = "aarch64")).then_some(())?;
        let verifies = if cfg!(debug_assertions) { "true" } else { "false" };
        let flags = [
            ("opt_level", "speed"),
            ("enable_verifier", verifies),
            ("enable_multi_ret_implicit_sret", "true"),
            ("preserve_frame_pointers", "true"),
            ("enable_probestack", "true"),
            ("probestack_strategy", "inline"),
        ];
        let module = JITModule::new(JITBuilder::with_flags(&flags, default_libcall_names()).ok()?);
        Some(Self {
            module: Some(module),
            base,
            callees: FxHashMap::default(),
            suspends: suspending(program),
        })
    }
}

impl Drop for Compiler {
    fn drop(&mut self) {
        if let Some(module) = self.module.take() {
            // SAFETY: the entries are dropped with the same `Native`, so none can be called again.
            unsafe { module.free_memory() }
        }
    }
}

/// For each function, whether it or anything that it calls can wait.
fn suspending(program: &Program) -> Vec<bool> {
    let mut callers = vec![Vec::new(); program.functions.len()];
    let mut found = Vec::new();
    for (index, function) in program.functions.iter().enumerate() {
        for op in &function.ops {
            match op {
                Op::Suspend => found.push(index),
                Op::Call { function, .. } => callers[function.index()].push(index),
                _ => {}
            }
        }
    }
    let mut suspends = vec![false; callers.len()];
    while let Some(index) = found.pop() {
        if !std::mem::replace(&mut suspends[index], true) {
            found.append(&mut callers[index]);
        }
    }
    suspends
}

impl Machine<'_> {
    /// Runs a function natively from a position, if that is compiled or has now become hot enough.
    /// Gives the position at which the interpreter goes on.
    #[inline(always)]
    pub(crate) fn run_native(
        &mut self,
        function: FunctionId,
        position: usize,
        registers: &mut [Word],
        heat: u32,
    ) -> Option<Result<usize, Trap>> {
        let entry = match self.native.slots[function].get_mut(position) {
            Some(Slot::Compiled(entry)) => *entry,
            Some(Slot::Cold(left)) if *left > heat => {
                *left -= heat;
                return None;
            }
            Some(Slot::Refused) => return None,
            _ => self.warm_up(function, position)?,
        };
        // SAFETY: the entry was compiled for this function, whose registers these are, and for this
        // machine, whose memory is pinned. It reaches nothing else but through `runtime`.
        let stopped = unsafe { entry(self, registers.as_mut_ptr()) };
        Some(if stopped == FAILED {
            Err(self.native.halt.take().unwrap_or(Halt::Failed).into())
        } else {
            Ok(stopped as usize)
        })
    }

    #[cold]
    fn warm_up(&mut self, function: FunctionId, position: usize) -> Option<Entry> {
        let length = self.program.functions[function].ops.len();
        if self.native.slots[function].is_empty() {
            let slot = match self.native.mode {
                NativeCode::Never => Slot::Refused,
                NativeCode::WhenHot => Slot::Cold(RUNS_TO_PAY + OPS_TO_PAY / length as u32),
                NativeCode::Always => Slot::Cold(0),
            };
            self.native.slots[function] = vec![slot; length];
            if self.native.mode != NativeCode::Always {
                return None;
            }
        }
        let (native, began) = (&mut self.native, Instant::now());
        if native.mode == NativeCode::WhenHot
            && 2 * native.compile_time > began - native.started + ALLOWANCE
        {
            native.slots[function][position] = Slot::Cold(RUNS_TO_PAY);
            return None;
        }
        let entry = self.compile(function, position);
        self.native.compile_time += began.elapsed();
        self.native.slots[function][position] = entry.map_or(Slot::Refused, Slot::Compiled);
        entry
    }

    /// Where that cannot be done, the interpreter simply goes on.
    fn compile(&mut self, function: FunctionId, position: usize) -> Option<Entry> {
        if self.native.compiler.is_none() {
            self.native.compiler =
                Some(Box::new(Compiler::new(&self.program, self.memory.pin()?)?));
        }
        let (slots, mode) = (&self.native.slots, self.native.mode);
        let has_run = |callee| mode == NativeCode::Always || !slots[callee].is_empty();
        let compiler = self.native.compiler.as_mut()?;
        let code = translate::compile(
            compiler,
            &self.program,
            &has_run,
            self.options.limits.call_depth,
            function,
            position,
        );
        debug_assert!(code.is_ok(), "{code:?}");
        if code.is_err() {
            // A callee that was declared but not defined would spoil every later entry.
            compiler.callees.clear();
        }
        // SAFETY: `translate` gave the code the signature of `Entry`.
        code.ok().map(|code| unsafe { std::mem::transmute::<*const u8, Entry>(code) })
    }
}
