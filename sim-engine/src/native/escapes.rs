//! The ways out of native code: cold paths, failures, and calls into the `runtime`.

use cranelift_codegen::ir::{
    BlockArg, InstBuilder, MemFlagsData, Value, condcodes::IntCC, types::I64,
};

use super::{
    FAILED, runtime,
    translate::{Body, Translator, signature},
};
use crate::ir::{Op, Word};

impl Translator<'_, '_> {
    /// Gives `usual` if the condition holds, and otherwise what `rare` gives.
    pub(super) fn unless(
        &mut self,
        condition: Value,
        usual: &[Value],
        rare: impl FnOnce(&mut Self) -> Vec<Value>,
    ) -> Vec<Value> {
        let (cold, done) = (self.builder.create_block(), self.builder.create_block());
        let results = usual.iter().map(|_| self.builder.append_block_param(done, I64)).collect();
        let arguments =
            |values: &[Value]| values.iter().copied().map(BlockArg::from).collect::<Vec<_>>();
        self.builder.ins().brif(condition, done, &arguments(usual), cold, &[]);
        self.builder.set_cold_block(cold);
        self.builder.switch_to_block(cold);
        let values = rare(self);
        self.builder.ins().jump(done, &arguments(&values));
        self.builder.switch_to_block(done);
        results
    }

    /// Fails, after `explain` has left the reason, unless the condition holds.
    pub(super) fn require(&mut self, condition: Value, explain: impl FnOnce(&mut Self)) {
        let (cold, next) = (self.builder.create_block(), self.builder.create_block());
        self.builder.ins().brif(condition, next, &[], cold, &[]);
        self.builder.set_cold_block(cold);
        self.builder.switch_to_block(cold);
        explain(self);
        self.builder.ins().jump(self.failure, &[]);
        self.builder.switch_to_block(next);
    }

    pub(super) fn check(&mut self, body: &Body, op: Op, condition: Value) {
        self.require(condition, |translator| _ = translator.start_execution(body, op));
    }

    /// Stores words in the scratch slot, leaving room for `results`, and gives its address.
    pub(super) fn spill(&mut self, words: &[Value], results: usize) -> Value {
        self.scratch_words = self.scratch_words.max(words.len()).max(results);
        let address = self.builder.ins().stack_addr(I64, self.scratch, 0);
        for (index, &word) in words.iter().enumerate() {
            self.builder.ins().store(MemFlagsData::trusted(), word, address, 8 * index as i32);
        }
        address
    }

    /// Gives the status, and the address of the results.
    fn start_execution(&mut self, body: &Body, op: Op) -> (Value, Value) {
        let inputs = self.read_all(body, &body.function.inputs(op));
        let outputs = body.function.outputs(op).len();
        let values = self.spill(&inputs, outputs);
        let [site, inputs, outputs] = [body.site() as Word, inputs.len() as Word, outputs as Word]
            .map(|word| self.constant(word));
        (self.call_runtime(runtime::execute as *const u8, &[site, values, inputs, outputs]), values)
    }

    /// Has the runtime execute an op.
    pub(super) fn execute(&mut self, body: &Body, op: Op) -> Vec<Value> {
        let (status, values) = self.start_execution(body, op);
        self.fail_on(status);
        (0..body.function.outputs(op).len())
            .map(|index| {
                self.builder.ins().load(I64, MemFlagsData::trusted(), values, 8 * index as i32)
            })
            .collect()
    }

    /// Calls a function of the runtime, with the machine as its first argument.
    pub(super) fn call_runtime(&mut self, function: *const u8, arguments: &[Value]) -> Value {
        let signature =
            self.builder.import_signature(signature(self.job.convention(), 1 + arguments.len(), 1));
        let function = self.constant(function as Word);
        let call = self.builder.ins().call_indirect(
            signature,
            function,
            &[&[self.machine][..], arguments].concat(),
        );
        self.builder.inst_results(call)[0]
    }

    /// The same for one that takes a site next, and can fail.
    pub(super) fn call_checked(
        &mut self,
        body: &Body,
        function: *const u8,
        arguments: &[Value],
    ) -> Value {
        let site = self.constant(body.site() as Word);
        let status = self.call_runtime(function, &[&[site][..], arguments].concat());
        self.fail_on(status);
        status
    }

    fn fail_on(&mut self, status: Value) {
        let (failed, next) = (self.constant(FAILED), self.builder.create_block());
        let has_failed = self.builder.ins().icmp(IntCC::Equal, status, failed);
        self.builder.ins().brif(has_failed, self.failure, &[], next, &[]);
        if self.builder.current_block().is_some_and(|block| self.builder.func.layout.is_cold(block))
        {
            self.builder.set_cold_block(next);
        }
        self.builder.switch_to_block(next);
    }
}
