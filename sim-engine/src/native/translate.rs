//! Translates control flow and calls to Cranelift's IR. `operations` has the other ops.

use std::mem::offset_of;

use cranelift_codegen::{
    Context,
    ir::{
        self, AbiParam, Block, InstBuilder, MemFlagsData, Signature, StackSlot, StackSlotData,
        StackSlotKind, Value,
        condcodes::IntCC,
        types::{I32, I64},
    },
    isa::CallConv,
};
use cranelift_frontend::{FunctionBuilder, FunctionBuilderContext, Variable};
use cranelift_jit::JITModule;
use cranelift_module::{FuncId, Module, ModuleError};
use rustc_hash::FxHashMap;

use super::{
    Compiler, FAILED,
    flow::{Region, live_registers, loop_around, temporaries},
    runtime,
};
use crate::{
    index::Id,
    ir::{Function, FunctionId, Op, Operands, Program, Reg, Word},
    machine::{Machine, call_site},
};

/// Functions up to this many ops are inlined, up to this depth.
const SMALL: usize = 80;
const DEEPEST_INLINING: usize = 3;
/// Nothing more is inlined into a function that has grown to this many ops.
const LARGE: usize = 5_000;
const TRUST: usize = 1_500;
/// A call of a function with this many ops counts twice towards the depth, as it takes more stack.
const OPS_PER_LEVEL: usize = 300;

const FUEL: i32 = offset_of!(Machine, fuel) as i32;

pub(super) type Failure = Box<ModuleError>;

/// What stays the same while an entry and its callees are compiled.
pub(super) struct Job<'j> {
    pub(super) program: &'j Program,
    module: &'j mut JITModule,
    base: *mut u8,
    callees: &'j mut FxHashMap<FunctionId, FuncId>,
    suspends: &'j [bool],
    has_run: &'j dyn Fn(FunctionId) -> bool,
    deepest_call: usize,
    /// How many more ops of functions that have never run may be compiled.
    trust: usize,
    /// Callees that are declared but not yet defined, with their numbers of arguments and results.
    undefined: Vec<(FunctionId, FuncId, Operands)>,
}

pub(super) struct Translator<'t, 'j> {
    pub(super) job: &'t mut Job<'j>,
    pub(super) builder: FunctionBuilder<'t>,
    pub(super) machine: Value,
    pub(super) base: Value,
    depth: Value,
    /// The machine's fuel, which is stored back only when other code may burn some.
    fuel: Variable,
    /// For passing words to the runtime, and how many it must hold.
    pub(super) scratch: StackSlot,
    pub(super) scratch_words: usize,
    pub(super) failure: Block,
    inlined: Vec<FunctionId>,
    /// How many ops it has translated.
    size: usize,
}

/// One function, on its own or inlined.
pub(super) struct Body<'p> {
    id: FunctionId,
    pub(super) function: &'p Function,
    pub(super) position: usize,
    variables: Vec<Option<Variable>>,
    blocks: FxHashMap<usize, Block>,
    exit: Exit,
}

enum Exit {
    /// Back to the interpreter. Registers that are never written are read from its `file`; those
    /// that are, and are live at an exit, are stored there.
    Interpreter { file: Value, live: FxHashMap<usize, Vec<Reg>> },
    /// On to a block that takes the results, after releasing the arena to the mark.
    Return { continuation: Block, results: usize, mark: Option<Value> },
}

impl Body<'_> {
    pub(super) fn site(&self) -> u64 {
        call_site(self.id, self.position)
    }

    pub(super) fn known(&self, register: Reg) -> Option<Word> {
        self.function.is_constant[register.index()]
            .then(|| self.function.registers[register.index()])
    }
}

pub(super) fn signature(convention: CallConv, arguments: usize, results: usize) -> Signature {
    Signature {
        params: vec![AbiParam::new(I64); arguments],
        returns: vec![AbiParam::new(I64); results],
        call_conv: convention,
    }
}

/// A callee takes the machine and the depth before its arguments, and gives a status before its
/// results.
fn callee_signature(operands: Operands) -> Signature {
    signature(CallConv::Tail, 2 + operands.arguments as usize, 1 + operands.results as usize)
}

pub(super) fn compile(
    compiler: &mut Compiler,
    program: &Program,
    has_run: &dyn Fn(FunctionId) -> bool,
    deepest_call: usize,
    function: FunctionId,
    position: usize,
) -> Result<*const u8, Failure> {
    let Compiler { module: Some(module), base, callees, suspends } = compiler else {
        return Err(Box::new(ModuleError::Undeclared(String::new())));
    };
    let entry_signature = signature(module.isa().default_call_conv(), 2, 1);
    let entry = module.declare_anonymous_function(&entry_signature)?;
    let mut job = Job {
        program,
        module,
        base: *base,
        callees,
        suspends,
        has_run,
        deepest_call,
        trust: TRUST,
        undefined: Vec::new(),
    };
    job.define(entry, entry_signature, |translator, arguments| {
        translator.entry(function, position, arguments[1])
    })?;
    while let Some((callee, id, operands)) = job.undefined.pop() {
        job.define(id, callee_signature(operands), |translator, arguments| {
            translator.depth = arguments[1];
            let mut results = translator.inline(callee, &arguments[2..], operands.results as usize);
            results.insert(0, translator.builder.ins().iconst(I64, 0));
            translator.store_fuel();
            translator.builder.ins().return_(&results);
        })?;
    }
    job.module.finalize_definitions()?;
    Ok(job.module.get_finalized_function(entry))
}

impl<'j> Job<'j> {
    fn define(
        &mut self,
        id: FuncId,
        signature: Signature,
        body: impl FnOnce(&mut Translator<'_, 'j>, &[Value]),
    ) -> Result<(), Failure> {
        let (results, target) = (signature.returns.len(), self.module.target_config());
        let mut context =
            Context::for_function(ir::Function::with_name_signature(Default::default(), signature));
        let mut builder_context = FunctionBuilderContext::new();
        let mut builder = FunctionBuilder::new(&mut context.func, &mut builder_context);
        let (start, failure) = (builder.create_block(), builder.create_block());
        builder.append_block_params_for_function_params(start);
        builder.switch_to_block(start);
        builder.set_cold_block(failure);
        let arguments = builder.block_params(start).to_vec();
        let (base, depth) =
            (builder.ins().iconst(I64, self.base as i64), builder.ins().iconst(I64, 0));
        let scratch =
            builder.create_sized_stack_slot(StackSlotData::new(StackSlotKind::ExplicitSlot, 0, 3));
        let fuel = builder.declare_var(I32);
        let mut translator = Translator {
            fuel,
            job: self,
            builder,
            machine: arguments[0],
            base,
            depth,
            scratch,
            scratch_words: 1,
            failure,
            inlined: Vec::new(),
            size: 0,
        };

        translator.load_fuel();
        body(&mut translator, &arguments);

        let Translator { mut builder, scratch_words, .. } = translator;
        builder.func.sized_stack_slots[scratch].size = 8 * scratch_words as u32;
        builder.switch_to_block(failure);
        let failed = builder.ins().iconst(I64, FAILED);
        builder.ins().return_(&vec![failed; results]);
        builder.seal_all_blocks();
        builder.finalize(target);
        Ok(self.module.define_function(id, &mut context)?)
    }

    /// What has never run may be an error path, so only a little of that is compiled on trust.
    fn is_worth_compiling(&mut self, callee: FunctionId) -> bool {
        let function = &self.program.functions[callee];
        if (self.has_run)(callee) || self.callees.contains_key(&callee) {
            return true;
        }
        let left = self.trust.checked_sub(function.ops.len()).filter(|_| !function.is_bundled);
        self.trust = left.unwrap_or(self.trust);
        left.is_some()
    }

    pub(super) fn convention(&self) -> CallConv {
        self.module.isa().default_call_conv()
    }
}

impl<'j> Translator<'_, 'j> {
    fn body(&mut self, id: FunctionId, (region, entry): (&Region, usize), exit: Exit) -> Body<'j> {
        let function = &self.job.program.functions[id];
        let in_file = matches!(exit, Exit::Interpreter { .. });
        // Cranelift keeps a table of all blocks for each variable, so temporaries share a few.
        let mut variables = vec![None; function.registers.len()];
        let mut shared: Vec<(Variable, usize)> = Vec::new();
        for (register, run) in temporaries(function, entry) {
            if region.is_written[register.index()] {
                let free = shared.iter().position(|(_, busy_until)| busy_until < run.start());
                let variable = free
                    .map_or_else(|| self.builder.declare_var(I64), |it| shared.swap_remove(it).0);
                shared.push((variable, *run.end()));
                variables[register.index()] = Some(variable);
            }
        }
        for (index, variable) in variables.iter_mut().enumerate() {
            if region.is_written[index] || !in_file && !function.is_constant[index] {
                variable.get_or_insert_with(|| self.builder.declare_var(I64));
            }
        }
        let targets = region.is_target.iter().enumerate().filter(|(_, is_target)| **is_target);
        let blocks = targets.map(|(position, _)| (position, self.builder.create_block())).collect();
        Body { id, function, position: 0, variables, blocks, exit }
    }

    fn entry(&mut self, id: FunctionId, entry: usize, file: Value) {
        let (function, suspends) = (&self.job.program.functions[id], self.job.suspends);
        let leaves = |position: usize| match function.ops[position] {
            Op::Call { function, .. } => suspends[function.index()],
            op => matches!(op, Op::Suspend | Op::Return { .. }),
        };
        // That a loop is hot says nothing of the code after it.
        let hot_loop = loop_around(function, entry, leaves);
        let is_exit =
            |position: usize| hot_loop.as_ref().map_or(leaves(position), |it| !it[position]);
        let region = Region::new(function, entry, is_exit);
        let mut ends: Vec<_> = (0..function.ops.len())
            .filter(|&position| region.is_reached[position] && is_exit(position))
            .collect();
        ends.push(entry);
        let mut live = live_registers(function, &region.is_written, &ends);
        let on_entry = live.pop().unwrap_or_default();

        let mut body = self.body(
            id,
            (&region, entry),
            Exit::Interpreter { file, live: ends.into_iter().zip(live).collect() },
        );
        for register in on_entry {
            let value = self.builder.ins().load(
                I64,
                MemFlagsData::trusted(),
                file,
                8 * register.index() as i32,
            );
            self.write(&body, register, value);
        }
        self.inlined.push(id);
        self.ops(&mut body, &region, entry);
    }

    /// Translates a function in place, and gives its results.
    fn inline(&mut self, id: FunctionId, arguments: &[Value], results: usize) -> Vec<Value> {
        let function = &self.job.program.functions[id];
        let continuation = self.builder.create_block();
        let values =
            (0..results).map(|_| self.builder.append_block_param(continuation, I64)).collect();
        let allocates =
            |op: &Op| matches!(op, Op::Allocate { .. } | Op::Call { .. } | Op::Service { .. });
        let mark = (!function.keeps_temporaries && function.ops.iter().any(allocates))
            .then(|| self.mark());

        let region = Region::new(function, 0, |_| false);
        let mut body = self.body(id, (&region, 0), Exit::Return { continuation, results, mark });
        for (index, &argument) in arguments.iter().enumerate() {
            self.write(&body, Reg::new(index), argument);
        }
        self.inlined.push(id);
        self.ops(&mut body, &region, 0);
        self.inlined.pop();
        self.builder.switch_to_block(continuation);
        values
    }

    fn ops(&mut self, body: &mut Body, region: &Region, entry: usize) {
        self.builder.ins().jump(body.blocks[&entry], &[]);
        let mut falls_through = false;
        for position in (0..body.function.ops.len()).filter(|&position| region.is_reached[position])
        {
            if let Some(&block) = body.blocks.get(&position) {
                if falls_through {
                    self.builder.ins().jump(block, &[]);
                }
                self.builder.switch_to_block(block);
            }
            body.position = position;
            self.size += 1;
            falls_through = self.control(body, body.function.ops[position]);
        }
    }

    /// Tells whether the next op follows in the same block.
    fn control(&mut self, body: &Body, op: Op) -> bool {
        if let Exit::Interpreter { file, live } = &body.exit
            && let Some(live) = live.get(&body.position)
        {
            for &register in live {
                let value = self.read(body, register);
                self.builder.ins().store(
                    MemFlagsData::trusted(),
                    value,
                    *file,
                    8 * register.index() as i32,
                );
            }
            self.store_fuel();
            let position = self.constant(body.position as Word);
            self.builder.ins().return_(&[position]);
            return false;
        }
        let block = |target: u32| body.blocks[&(target as usize)];
        match op {
            Op::Jump { target } | Op::JumpIf { target, .. } | Op::JumpUnless { target, .. }
                if target as usize <= body.position =>
            {
                self.burn_fuel(body)
            }
            _ => {}
        }
        match op {
            Op::Jump { target } => _ = self.builder.ins().jump(block(target), &[]),
            Op::JumpIf { condition, target } | Op::JumpUnless { condition, target } => {
                let (condition, next) =
                    (self.read(body, condition), block(body.position as u32 + 1));
                let (then, otherwise) = if let Op::JumpIf { .. } = op {
                    (block(target), next)
                } else {
                    (next, block(target))
                };
                self.builder.ins().brif(condition, then, &[], otherwise, &[]);
            }
            Op::Switch { value, table } => {
                let (value, switch) =
                    (self.read(body, value), &body.function.switches[table as usize]);
                let cases: Vec<_> = switch
                    .cases
                    .iter()
                    .map(|&(low, high, target)| (low, high, block(target)))
                    .collect();
                self.switch(value, &cases, block(switch.otherwise));
            }
            Op::Return { operands }
                if let Exit::Return { continuation, results, mark } = body.exit =>
            {
                let mut values: Vec<_> = body
                    .function
                    .arguments(operands)
                    .iter()
                    .map(|&result| self.read(body, result).into())
                    .collect();
                values.resize(results, self.constant(0).into());
                mark.into_iter().for_each(|mark| self.release(mark));
                self.builder.ins().jump(continuation, &values);
            }
            Op::Call { function, operands, .. } => {
                self.call(body, op, function, operands);
                return true;
            }
            _ => {
                self.operation(body, op);
                return true;
            }
        }
        false
    }

    fn switch(&mut self, value: Value, cases: &[(Word, Word, Block)], otherwise: Block) {
        let mut switch = cranelift_frontend::Switch::new();
        for &(low, high, block) in cases {
            if high.abs_diff(low) < 16 {
                (low..=high).for_each(|case| switch.set_entry((case as u64).into(), block));
            } else {
                let (is_inside, next) =
                    (self.is_between(value, low, high), self.builder.create_block());
                self.builder.ins().brif(is_inside, block, &[], next, &[]);
                self.builder.switch_to_block(next);
            }
        }
        switch.emit(&mut self.builder, value, otherwise);
    }

    fn load_fuel(&mut self) {
        let fuel = self.builder.ins().load(I32, MemFlagsData::trusted(), self.machine, FUEL);
        self.builder.def_var(self.fuel, fuel);
    }

    fn store_fuel(&mut self) {
        let fuel = self.builder.use_var(self.fuel);
        self.builder.ins().store(MemFlagsData::trusted(), fuel, self.machine, FUEL);
    }

    fn burn_fuel(&mut self, body: &Body) {
        let (fuel, one) = (self.builder.use_var(self.fuel), self.builder.ins().iconst(I32, 1));
        let fuel = self.builder.ins().isub(fuel, one);
        self.builder.def_var(self.fuel, fuel);
        self.unless(fuel, &[], |translator| {
            translator.call_checked(body, runtime::refuel as *const u8, &[]);
            translator.load_fuel();
            Vec::new()
        });
    }

    fn call(&mut self, body: &Body, op: Op, callee: FunctionId, operands: Operands) {
        let function = &self.job.program.functions[callee];
        if function.is_bundled && !body.function.is_bundled {
            let site = self.constant(body.site() as Word);
            self.builder.ins().store(
                MemFlagsData::trusted(),
                site,
                self.machine,
                offset_of!(Machine, caller) as i32,
            );
        }
        if matches!(op, Op::Call { is_rare: true, .. }) || !self.job.is_worth_compiling(callee) {
            let results = self.execute(body, op);
            return self.write_all(body, body.function.results(operands), &results);
        }
        let arguments = self.read_all(body, body.function.arguments(operands));
        if function.ops.len() <= SMALL
            && self.size < LARGE
            && self.inlined.len() <= DEEPEST_INLINING
            && !self.inlined.contains(&callee)
        {
            let results = self.inline(callee, &arguments, operands.results as usize);
            return self.write_all(body, body.function.results(operands), &results);
        }

        let (weight, limit) = (
            self.constant(1 + (function.ops.len() / OPS_PER_LEVEL) as Word),
            self.constant(self.job.deepest_call as Word),
        );
        let depth = self.builder.ins().iadd(self.depth, weight);
        let is_allowed = self.builder.ins().icmp(IntCC::UnsignedLessThan, depth, limit);
        self.require(is_allowed, |translator| {
            let callee = translator.constant(callee.index() as Word);
            translator.call_checked(body, runtime::too_deep as *const u8, &[callee]);
        });
        self.burn_fuel(body);
        let Some(id) = self.declare(callee, operands) else { return };
        self.store_fuel();
        let reference = self.job.module.declare_func_in_func(id, self.builder.func);
        let call =
            self.builder.ins().call(reference, &[&[self.machine, depth][..], &arguments].concat());
        let (results, next) =
            (self.builder.inst_results(call).to_vec(), self.builder.create_block());
        self.builder.ins().brif(results[0], self.failure, &[], next, &[]);
        self.builder.switch_to_block(next);
        self.load_fuel();
        self.write_all(body, body.function.results(operands), &results[1..]);
    }

    fn declare(&mut self, callee: FunctionId, operands: Operands) -> Option<FuncId> {
        if !self.job.callees.contains_key(&callee) {
            let id =
                self.job.module.declare_anonymous_function(&callee_signature(operands)).ok()?;
            self.job.callees.insert(callee, id);
            self.job.undefined.push((callee, id, operands));
        }
        self.job.callees.get(&callee).copied()
    }

    pub(super) fn constant(&mut self, value: Word) -> Value {
        self.builder.ins().iconst(I64, value)
    }

    pub(super) fn read(&mut self, body: &Body, register: Reg) -> Value {
        match (body.variables[register.index()], body.known(register), &body.exit) {
            (Some(variable), ..) => self.builder.use_var(variable),
            (None, None, Exit::Interpreter { file, .. }) => self.builder.ins().load(
                I64,
                MemFlagsData::trusted(),
                *file,
                8 * register.index() as i32,
            ),
            (None, known, _) => self.constant(known.unwrap_or(0)),
        }
    }

    pub(super) fn read_all(&mut self, body: &Body, registers: &[Reg]) -> Vec<Value> {
        registers.iter().map(|&register| self.read(body, register)).collect()
    }

    pub(super) fn write(&mut self, body: &Body, register: Reg, value: Value) {
        if let Some(variable) = body.variables[register.index()] {
            self.builder.def_var(variable, value);
        }
    }

    pub(super) fn write_all(&mut self, body: &Body, registers: &[Reg], values: &[Value]) {
        registers
            .iter()
            .zip(values)
            .for_each(|(&register, &value)| self.write(body, register, value));
    }
}
