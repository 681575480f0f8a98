//! Compiles a plan. Each value is a pair, so that two pieces of a group are computed at once.

use cranelift_codegen::ir::condcodes::{FloatCC, IntCC};
use cranelift_codegen::ir::types::{F64, F64X2, I64};
use cranelift_codegen::ir::{AbiParam, InstBuilder, MemFlagsData, Signature, Type, Value};
use cranelift_codegen::isa::CallConv;
use cranelift_frontend::{FunctionBuilder, FunctionBuilderContext};
use cranelift_jit::{JITBuilder, JITModule};
use cranelift_module::{Module, default_libcall_names};

use super::plan::{Group, Plan, Step};
use crate::graph::{Binary, Function};
use crate::system::{FREE_RISE, Kind};

/// Takes the start of each [`Area`](super::plan::Area).
type Entry = unsafe extern "C" fn(*mut f64, *mut f64, *const f64);

const MEMORY: MemFlagsData = MemFlagsData::new().with_notrap();

pub(super) struct Code {
    /// Present until it is dropped.
    module: Option<JITModule>,
    entry: Entry,
    /// The code points into both of these.
    plan: Plan,
    _tables: Vec<Vec<u32>>,
}

impl Code {
    /// There is none where Cranelift cannot serve, or the system grants no executable memory.
    pub(super) fn new(plan: Plan) -> Option<Self> {
        // Cranelift refuses any other host with a panic.
        let is_supported = cfg!(any(target_arch = "x86_64", target_arch = "aarch64"));
        let longest = plan.slot_count.max(plan.sum_count).max(plan.coefficients.len());
        if !is_supported || i32::try_from(8 * longest).is_err() {
            return None;
        }
        // The graph has folded and shared all that an optimiser could.
        let verifies = if cfg!(debug_assertions) { "true" } else { "false" };
        let flags = [("opt_level", "none"), ("enable_verifier", verifies)];
        let mut module =
            JITModule::new(JITBuilder::with_flags(&flags, default_libcall_names()).ok()?);
        let convention = module.isa().default_call_conv();
        let mut context = module.make_context();
        context.func.signature = signature(convention, &[I64; 3], &[]);
        let id = module.declare_anonymous_function(&context.func.signature).ok()?;

        let mut builder_context = FunctionBuilderContext::new();
        let mut builder = FunctionBuilder::new(&mut context.func, &mut builder_context);
        let start = builder.create_block();
        builder.append_block_params_for_function_params(start);
        builder.switch_to_block(start);
        let areas = [0, 1, 2].map(|area| builder.block_params(start)[area]);
        let mut emitter = Emitter { builder, convention, areas, is_pair: false };
        let tables = plan.groups.iter().map(|group| emitter.group(group)).collect();
        let mut builder = emitter.builder;
        builder.ins().return_(&[]);
        builder.seal_all_blocks();
        builder.finalize(module.target_config());

        module.define_function(id, &mut context).ok()?;
        module.finalize_definitions().ok()?;
        let code = module.get_finalized_function(id);
        // SAFETY: the function was given the signature of `Entry`.
        let entry = unsafe { std::mem::transmute::<*const u8, Entry>(code) };
        Some(Self { module: Some(module), entry, plan, _tables: tables })
    }

    #[inline]
    pub(super) fn run(&self, slots: &mut [f64], sums: &mut [f64]) {
        assert!(slots.len() == self.plan.slot_count && sums.len() == self.plan.sum_count);
        // SAFETY: every place in the plan lies within areas of these lengths, and the module, the
        // steps and the tables live unchanged for as long as `self`.
        unsafe {
            (self.entry)(slots.as_mut_ptr(), sums.as_mut_ptr(), self.plan.coefficients.as_ptr());
        }
    }
}

impl Drop for Code {
    fn drop(&mut self) {
        if let Some(module) = self.module.take() {
            // SAFETY: the only pointer to the code goes with `self`.
            unsafe { module.free_memory() }
        }
    }
}

fn signature(call_conv: CallConv, arguments: &[Type], results: &[Type]) -> Signature {
    let [params, returns] =
        [arguments, results].map(|types| types.iter().copied().map(AbiParam::new).collect());
    Signature { params, returns, call_conv }
}

extern "C" fn exp(x: f64) -> f64 {
    Function::Exp.apply(x)
}

extern "C" fn apply(kind: &Kind, a: f64, b: f64, c: f64) -> f64 {
    match *kind {
        Kind::Unary(function) => function.apply(a),
        Kind::Binary(operator) => operator.apply(a, b),
        _ => crate::system::limit(c, [a, b]),
    }
}

/// Where the two lanes of a load or a store are in their area.
#[derive(Clone, Copy)]
enum Place {
    Fixed([u32; 2]),
    /// At the byte offsets that a row of the table has from this position.
    Listed(Value, usize),
}

struct Emitter<'a> {
    builder: FunctionBuilder<'a>,
    convention: CallConv,
    areas: [Value; 3],
    /// Whether the second lane matters.
    is_pair: bool,
}

impl Emitter<'_> {
    /// Returns the table that the loop reads.
    fn group(&mut self, group: &Group) -> Vec<u32> {
        let width = group.places.len() / group.pieces;
        // An odd piece out is computed in both lanes.
        let place = |piece: usize, at| group.places[piece.min(group.pieces - 1) * width + at];
        let fixed = |at| Place::Fixed([place(0, at), place(1, at)]);
        self.is_pair = group.pieces > 1;
        if group.pieces <= 2 {
            self.steps(&group.steps, (0..width).map(fixed));
            return Vec::new();
        }
        let varies = |&at: &usize| (1..group.pieces).any(|piece| place(piece, at) != place(0, at));
        let varying: Vec<_> = (0..width).filter(varies).collect();
        let mut table = Vec::new();
        for piece in (0..group.pieces).step_by(2) {
            let pairs = varying.iter().flat_map(|&at| [place(piece, at), place(piece + 1, at)]);
            table.extend(pairs.map(|index| 8 * index));
        }

        let (body, after) = (self.builder.create_block(), self.builder.create_block());
        let row = self.builder.append_block_param(body, I64);
        let rows = table.as_ptr_range();
        let first = self.builder.ins().iconst(I64, rows.start as i64);
        self.builder.ins().jump(body, &[first.into()]);
        self.builder.switch_to_block(body);
        let listed = |at| varying.binary_search(&at).ok().map(|at| Place::Listed(row, 2 * at));
        self.steps(&group.steps, (0..width).map(|at| listed(at).unwrap_or_else(|| fixed(at))));
        let stride = self.builder.ins().iconst(I64, 8 * varying.len() as i64);
        let next = self.builder.ins().iadd(row, stride);
        let end = self.builder.ins().iconst(I64, rows.end as i64);
        let has_more = self.builder.ins().icmp(IntCC::NotEqual, next, end);
        self.builder.ins().brif(has_more, body, &[next.into()], after, &[]);
        self.builder.switch_to_block(after);
        table
    }

    fn steps(&mut self, steps: &[Step], mut places: impl Iterator<Item = Place>) {
        let mut values: Vec<Value> = Vec::with_capacity(steps.len());
        let mut place = || places.next().expect("each load and store has a place");
        for step in steps {
            let value = match step {
                Step::Load(area) => self.load(self.areas[*area as usize], place()),
                Step::Store(area, from) => {
                    self.store(self.areas[*area as usize], place(), values[*from as usize]);
                    values[*from as usize]
                }
                Step::Apply(kind, operands) => {
                    self.apply(kind, operands.map(|step| values[step as usize]))
                }
                Step::Accumulate(operands) => {
                    let [total, coefficient, term] = operands.map(|step| values[step as usize]);
                    let product = self.builder.ins().fmul(coefficient, term);
                    self.builder.ins().fadd(total, product)
                }
            };
            values.push(value);
        }
    }

    fn address(&mut self, area: Value, place: Place, lane: usize) -> (Value, i32) {
        match place {
            Place::Fixed(indices) => (area, 8 * indices[lane] as i32),
            Place::Listed(row, at) => {
                let offset = self.builder.ins().uload32(MEMORY, row, 4 * (at + lane) as i32);
                (self.builder.ins().iadd(area, offset), 0)
            }
        }
    }

    fn load(&mut self, area: Value, place: Place) -> Value {
        let is_same = matches!(place, Place::Fixed([first, second]) if first == second);
        self.pair(!is_same, |emitter, lane| {
            let (address, offset) = emitter.address(area, place, lane);
            emitter.builder.ins().load(F64, MEMORY, address, offset)
        })
    }

    fn store(&mut self, area: Value, place: Place, pair: Value) {
        for lane in 0..=usize::from(self.is_pair) {
            let (address, offset) = self.address(area, place, lane);
            let value = self.builder.ins().extractlane(pair, lane as u8);
            self.builder.ins().store(MEMORY, value, address, offset);
        }
    }

    fn pair(&mut self, differ: bool, mut lane: impl FnMut(&mut Self, usize) -> Value) -> Value {
        let first = lane(self, 0);
        let pair = self.builder.ins().splat(F64X2, first);
        if !differ {
            return pair;
        }
        let second = lane(self, 1);
        self.builder.ins().insertlane(pair, second, 1)
    }

    fn constant(&mut self, value: f64) -> Value {
        let bytes = [value.to_le_bytes(); 2];
        let constant = self.builder.func.dfg.constants.insert(bytes.as_flattened().into());
        self.builder.ins().vconst(F64X2, constant)
    }

    /// All ones in each lane in which the comparison holds.
    fn mask(&mut self, comparison: FloatCC, a: Value, b: Value) -> Value {
        let mask = self.builder.ins().fcmp(comparison, a, b);
        self.builder.ins().bitcast(F64X2, MemFlagsData::new(), mask)
    }

    fn truth(&mut self, comparison: FloatCC, a: Value, b: Value) -> Value {
        let (mask, one) = (self.mask(comparison, a, b), self.constant(1.0));
        self.builder.ins().band(mask, one)
    }

    fn is_nonzero(&mut self, value: Value) -> Value {
        let zero = self.constant(0.0);
        self.mask(FloatCC::NotEqual, value, zero)
    }

    fn apply(&mut self, kind: &Kind, [a, b, c]: [Value; 3]) -> Value {
        match kind {
            Kind::Binary(Binary::Add) => self.builder.ins().fadd(a, b),
            Kind::Binary(Binary::Sub) => self.builder.ins().fsub(a, b),
            Kind::Binary(Binary::Mul) => self.builder.ins().fmul(a, b),
            Kind::Binary(Binary::Div) => self.builder.ins().fdiv(a, b),
            Kind::Binary(Binary::Less) => self.truth(FloatCC::LessThan, a, b),
            Kind::Binary(Binary::LessOrEqual) => self.truth(FloatCC::LessThanOrEqual, a, b),
            Kind::Binary(Binary::Equal) => self.truth(FloatCC::Equal, a, b),
            Kind::Binary(Binary::Chain) => {
                let (left, right) = (self.is_nonzero(a), self.is_nonzero(b));
                let both = self.builder.ins().band(left, right);
                let product = self.builder.ins().fmul(a, b);
                self.builder.ins().band(both, product)
            }
            Kind::Select => {
                let mask = self.is_nonzero(a);
                self.builder.ins().bitselect(mask, b, c)
            }
            Kind::Unary(Function::Sqrt) => self.builder.ins().sqrt(a),
            Kind::Unary(Function::Exp) => self.call(exp as *const (), None, &[a]),
            Kind::Limit => self.limit(kind, [a, b, c]),
            _ => self.call(apply as *const (), Some(kind), &[a, b, c]),
        }
    }

    /// An argument that has risen only a little is its own limit.
    fn limit(&mut self, kind: &Kind, operands @ [argument, harmless, last]: [Value; 3]) -> Value {
        let [first, second] = [harmless, last].map(|base| {
            let (rise, free) = (self.builder.ins().fsub(argument, base), self.constant(FREE_RISE));
            self.builder.ins().fcmp(FloatCC::LessThanOrEqual, rise, free)
        });
        let is_calm = self.builder.ins().bor(first, second);
        let are_calm = self.builder.ins().vall_true(is_calm);
        let (steep, after) = (self.builder.create_block(), self.builder.create_block());
        self.builder.set_cold_block(steep);
        self.builder.ins().brif(are_calm, after, &[argument.into()], steep, &[]);
        let result = self.builder.append_block_param(after, F64X2);
        self.builder.switch_to_block(steep);
        let limited = self.call(apply as *const (), Some(kind), &operands);
        self.builder.ins().jump(after, &[limited.into()]);
        self.builder.switch_to_block(after);
        result
    }

    /// Calls `function` for each lane.
    fn call(&mut self, function: *const (), kind: Option<&Kind>, operands: &[Value]) -> Value {
        let types: Vec<_> =
            kind.map(|_| I64).into_iter().chain(operands.iter().map(|_| F64)).collect();
        let signature = self.builder.import_signature(signature(self.convention, &types, &[F64]));
        self.pair(self.is_pair, |emitter, lane| {
            let builder = &mut emitter.builder;
            let kind = kind.map(|kind| builder.ins().iconst(I64, std::ptr::from_ref(kind) as i64));
            let mut arguments = Vec::from_iter(kind);
            arguments.extend(operands.iter().map(|&a| builder.ins().extractlane(a, lane as u8)));
            let callee = builder.ins().iconst(I64, function as i64);
            let call = builder.ins().call_indirect(signature, callee, &arguments);
            builder.inst_results(call)[0]
        })
    }
}
