//! Lowers the HIR of a design to register code.
//!
//! Elaboration is code like any other: a function for each architecture creates its signals,
//! starts its processes and calls the functions of its instances. Only what is referred to is
//! lowered. Lowering cannot fail: what it cannot handle becomes code that says so when reached.

mod aggregate;
mod ahead;
mod array_operators;
mod association;
mod attribute;
mod block;
mod bodiless;
mod builtin;
mod call;
mod confinement;
mod dataflow;
mod declaration;
mod expression;
mod external;
mod file_operations;
mod form;
mod hoist;
mod intrinsic;
mod local_level;
mod matching;
mod name;
mod namings;
mod port;
mod procedural;
mod process;
mod reach;
mod scope;
mod sensitivity;
mod shape;
mod signal_assignment;
mod simultaneous;
mod statement;
mod subprogram;
mod substitutes;
mod subtype;
mod survey;
mod target;
mod threshold;
mod wire;
mod wire_sources;

use std::collections::VecDeque;

use amsel_analysis::{
    ConfigurationId, Design, Standard,
    hir::{DeclId, Loc, TypeId, UnitId},
};
use rustc_hash::FxHashMap;
use scope::{Frame, FrameId, Scope, ScopeId};
use survey::Survey;

use crate::{
    Time,
    index::Table,
    ir::{Binary, Builder, FunctionId, Label, Program, Reg, ScalarTypeId, Service, Word},
    time::Tick,
};

/// The first bytes of memory are no object's, so that `null` designates none.
const RESERVED_BYTES: usize = 64;

type Job<'d> = Box<dyn FnOnce(&mut Lowerer<'d>) + 'd>;

struct Lowerer<'d> {
    design: &'d Design,
    standard: &'d Standard,
    survey: Survey,
    uses_intrinsics: bool,
    program: Program,
    /// The initial contents of memory: literals, tables, and the slots of packages.
    image: Vec<u8>,
    literals: FxHashMap<Vec<u8>, Word>,
    scalar_types: FxHashMap<TypeId, ScalarTypeId>,
    subprograms: FxHashMap<(ScopeId, DeclId), FunctionId>,
    architectures: FxHashMap<(ScopeId, DeclId, Option<ConfigurationId>), FunctionId>,
    dataflow_uses: FxHashMap<DeclId, dataflow::Uses>,
    local_levels: local_level::LocalLevels,
    scopes: Table<ScopeId, Scope>,
    frames: Table<FrameId, Frame>,
    /// First in, first out: a function is complete before those nested in it are begun.
    jobs: VecDeque<Job<'d>>,

    /// The rest describes the function being lowered.
    code: Builder,
    scope: ScopeId,
    current: Current,
}

struct Current {
    function: FunctionId,
    /// The frame that arrives as the first argument.
    outer: (Option<FrameId>, Reg),
    own: Option<(FrameId, Reg)>,
    scope: Option<ScopeId>,
    /// For each enclosing loop, where `next` and `exit` go.
    loops: Vec<(DeclId, Label, Label)>,
    exit: subprogram::Exit,
    /// In a converter, the bounds of the view.
    open_bounds: Option<shape::Bounds>,
    /// Stores of constants go straight into the image.
    is_writing_image: bool,
}

/// The program, and the initial contents of its memory. `stop` decides the resolution of time.
pub(crate) fn lower(
    design: &Design,
    stop: Option<Time>,
    uses_intrinsics: bool,
) -> (Program, Vec<u8>) {
    let survey = Survey::of(design);
    // Twice the run leaves room for a delay that begins near its end.
    let run = Time::from_femtoseconds(stop.unwrap_or_default().femtoseconds().saturating_mul(2));
    let tick = Tick::to_hold(survey.longest_time.max(run));
    let mut functions = Table::default();
    let entry = functions.push(Default::default());
    let mut scopes = Table::default();
    let scope = scopes.push(Scope::global());
    let mut code = Builder::new(String::new(), false, design.decl(design.top().entity).loc);
    let current = Current::new(entry, None, &mut code);

    let mut lowerer = Lowerer {
        design,
        standard: design.standard(),
        survey,
        uses_intrinsics,
        program: Program {
            functions,
            scalar_types: Table::default(),
            declarations: Table::default(),
            wires: Default::default(),
            entry,
            tick,
            observes_activity: false,
        },
        image: vec![0; RESERVED_BYTES],
        literals: FxHashMap::default(),
        scalar_types: FxHashMap::default(),
        subprograms: FxHashMap::default(),
        architectures: FxHashMap::default(),
        dataflow_uses: FxHashMap::default(),
        local_levels: Default::default(),
        scopes,
        frames: Table::default(),
        jobs: VecDeque::new(),
        code,
        scope,
        current,
    };
    lowerer.design_root();
    lowerer.finish_function();
    while let Some(job) = lowerer.jobs.pop_front() {
        job(&mut lowerer);
    }
    (lowerer.program, lowerer.image)
}

impl Current {
    fn new(function: FunctionId, outer: Option<FrameId>, code: &mut Builder) -> Self {
        Self {
            function,
            outer: (outer, code.register()),
            own: None,
            scope: None,
            loops: Vec::new(),
            exit: Default::default(),
            open_bounds: None,
            is_writing_image: false,
        }
    }
}

impl<'d> Lowerer<'d> {
    /// Has `body` lower a function nested in `scope`, once the present one is complete. It must
    /// begin by taking registers for its arguments other than the frame.
    fn function_in(
        &mut self,
        scope: ScopeId,
        name: &str,
        site: Loc,
        body: impl FnOnce(&mut Self) + 'd,
    ) -> FunctionId {
        let id = self.program.functions.push(Default::default());
        let name = name.to_owned();
        self.jobs.push_back(Box::new(move |lowerer| {
            lowerer.code = Builder::new(name, lowerer.is_bundled(site.unit), site);
            lowerer.current = Current::new(id, lowerer.scopes[scope].frame, &mut lowerer.code);
            lowerer.scope = scope;
            body(lowerer);
            lowerer.finish_function();
        }));
        id
    }

    /// A function nested in the present scope, and the frame to call it with.
    fn nested(&mut self, name: &str, body: impl FnOnce(&mut Self) + 'd) -> (FunctionId, Reg) {
        let function = self.function_in(self.scope, name, self.code.site, body);
        (function, self.frame_of(self.scope))
    }

    fn finish_function(&mut self) {
        self.close_frame();
        let site = self.code.site;
        let code = std::mem::replace(&mut self.code, Builder::new(String::new(), false, site));
        self.program.functions[self.current.function] = code.finish();
    }

    fn is_bundled(&self, unit: UnitId) -> bool {
        survey::is_standard_library(self.design.unit(unit).library)
    }

    fn constant(&mut self, value: Word) -> Reg {
        self.code.constant(value)
    }

    /// The address of bytes that never change.
    fn literal(&mut self, bytes: Vec<u8>) -> Reg {
        let address = *self.literals.entry(bytes).or_insert_with_key(|bytes| {
            self.image.extend(bytes);
            (self.image.len() - bytes.len()) as Word
        });
        self.constant(address)
    }

    /// The span of a string.
    fn text(&mut self, text: &str) -> [Reg; 2] {
        let bytes: Vec<_> = text.chars().map(|c| u8::try_from(c).unwrap_or(b'?')).collect();
        let length = self.constant(bytes.len() as Word);
        [self.literal(bytes), length]
    }

    fn fail(&mut self, message: &str) {
        let message = self.text(message);
        self.code.perform(Service::Fail, &message);
    }

    fn fail_unless(&mut self, condition: Reg, message: &str) {
        if self.code.known(condition).is_none_or(|known| known == 0) {
            let fine = self.code.label();
            self.code.jump_if(condition, fine);
            self.fail(message);
            self.code.place(fine);
        }
    }

    fn unsupported(&mut self, what: &str) {
        let message = self.text(&format!("{what} cannot be simulated yet"));
        self.code.perform(Service::Unsupported, &message);
    }

    /// Lowers `body` with its ops placed at `site`.
    fn at<T>(&mut self, site: Loc, body: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.code.site, site);
        let result = body(self);
        self.code.site = outer;
        result
    }

    /// Releases the temporaries of `body`, which must not jump out, at its end.
    fn temporarily<T>(&mut self, body: impl FnOnce(&mut Self) -> T) -> T {
        let temporaries = self.code.begin_temporaries();
        let result = body(self);
        self.code.release(temporaries);
        result
    }

    fn only_if(&mut self, condition: Reg, body: impl FnOnce(&mut Self)) {
        if self.code.known(condition) != Some(0) {
            let end = self.code.label();
            self.code.jump_unless(condition, end);
            body(self);
            self.code.place(end);
        }
    }

    /// Runs `body` for each index from 0 up to `count`. It may leave by the label it is given.
    fn repeat(&mut self, count: Reg, body: impl FnOnce(&mut Self, Reg, Label)) {
        let zero = self.constant(0);
        let index = self.code.variable(zero);
        let (top, end) = (self.code.here(), self.code.label());
        let has_more = self.code.binary(Binary::Less, index, count);
        self.code.jump_unless(has_more, end);
        body(self, index, end);
        let one = self.constant(1);
        self.code.advance(index, one);
        self.code.jump(top);
        self.code.place(end);
    }
}
