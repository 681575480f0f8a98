//! Timed data flow (IEEE 1666.1, clause 5): modules that are processes, run by static schedules.
//!
//! Every scalar of a port is a channel of its own. Besides the modules, a cluster has a *sampler*
//! for each input on an ordinary signal and a *publisher* that puts each output on its signal.

mod attributes;
mod changes;
mod clusters;
mod execution;
mod faults;
mod lines;
mod nets;
mod ports;
mod services;
mod small_signal;
mod solution;

use std::{
    cmp::Reverse,
    collections::{BTreeMap, BinaryHeap, VecDeque},
    rc::Rc,
};

use amsel_analysis::{Diagnostic, Severity, Span, hir::Loc};
use amsel_schedule::{Moment, Timing};
use rustc_hash::FxHashMap;

use crate::{
    Time,
    hierarchy::RegionId,
    index::{Table, index},
    ir::{DataflowAttribute, Width, Word},
    kernel::ProcessId,
    machine::{Address, Machine},
    time::Ticks,
};

pub(crate) use small_signal::Equations;

index!(ModuleId);
index!(PortId);

/// The phases of one time. Each later one begins when signals and equations have settled again.
const BEFORE_SAMPLING: u32 = 0;
const FIRST_CYCLE: u32 = 1;
const SETTLED: u32 = 2;

/// A port of a data-flow module, as elaboration left it.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct SampledPort {
    /// Relative to the top.
    pub name: String,
    pub declaration: Span,
    pub timestep: Time,
    pub rate: u64,
    pub delay: u64,
}

#[derive(Default)]
pub(crate) struct Dataflow {
    plan: ports::Plan,
    nets: nets::Nets,
    modules: Table<ModuleId, Module>,
    module_of: FxHashMap<ProcessId, ModuleId>,
    ports: Table<PortId, Port>,
    /// The output that alone drives each net, by the net's root.
    writers: BTreeMap<Address, PortId>,
    clusters: Vec<Cluster>,
    /// The outputs that have a line, and the signals through which equations see one.
    lined: Vec<PortId>,
    interpolated: FxHashMap<Address, PortId>,

    /// No cluster has anything to do before this time.
    next_time: Ticks,
    /// The quiescent point is past, so that signals and quantities can be sampled.
    is_sampling: bool,
    active: Option<ModuleId>,
    measurement: Option<small_signal::Measurement>,
    pub(crate) late: LateSamples,
}

/// Samples that can be computed only after their time stamps. No ordinary code reads them, but the
/// results must show them where they belong.
#[derive(Default)]
pub(crate) struct LateSamples {
    /// Those whose time has come: each with its port, its stamp, and when it will be known.
    overdue: VecDeque<(PortId, Ticks, Ticks)>,
    pub(crate) wants_row: bool,
    pub(crate) arrived: Vec<LateSample>,
}

pub(crate) struct LateSample {
    pub(crate) root: Address,
    pub(crate) width: Width,
    pub(crate) stamp: Ticks,
    pub(crate) value: Word,
}

struct Module {
    process: ProcessId,
    region: RegionId,
    site: Loc,
    /// Each in the order of addresses.
    inputs: Vec<PortId>,
    outputs: Vec<PortId>,
    /// The scalar quantities that it reads.
    quantities: Vec<Address>,
    timing: Timing,
    has_small_signal: bool,
    rejects_changes: bool,
    /// It is suspended in `await_activation`.
    is_awaiting: bool,
    cluster: usize,
    /// Its activations in one period.
    count: u64,
    /// That of its present or last activation, and the step that led to it.
    time: Option<Ticks>,
    elapsed: Ticks,
}

struct Port {
    module: ModuleId,
    address: Address,
    width: Width,
    is_real: bool,
    is_output: bool,
    /// The scalars of one declared port share these.
    name: Rc<str>,
    site: Loc,
    first_scalar: PortId,

    rate: u64,
    delay: u64,
    /// The samples that wait to be read or, for an output, published.
    queue: VecDeque<Word>,
    /// The value of a delayed sample that nothing has set.
    initial: Word,
    /// For an input, the output that feeds it; with none, it samples its signal.
    source: Option<PortId>,
    /// If it samples: in which phase, and the decoupling output that drives the signal.
    phase: u32,
    decoupled_source: Option<PortId>,

    /// The rest is for outputs.
    readers: Vec<PortId>,
    decoupled_readers: Vec<PortId>,
    cut: Cut,
    ct_delay: Ticks,
    /// The samples that have left the queue, each with its time, which is yet to come.
    announced: VecDeque<(Ticks, Word)>,
    line: Option<lines::Line>,
    written: Vec<Option<Word>>,
    /// A sample that is not written repeats the one before.
    last: Word,
    /// Ordinary code or an equation reads its signal.
    is_watched: bool,
    is_noisy: bool,
}

/// How an output parts its readers from its own cluster.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Cut {
    None,
    Continuous,
    Discrete,
}

/// What can have a timestep.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Subject {
    Module(ModuleId),
    Port(PortId),
}

#[derive(Clone, Copy)]
enum Actor {
    Module(ModuleId),
    Sampler(PortId),
    Publisher(PortId),
    /// Notes that a sample is due which its publisher will have only at this time of the period.
    Reminder(PortId, Ticks),
}

#[derive(Clone, Copy)]
struct Step {
    actor: Actor,
    stamp: Ticks,
    release: Moment,
}

#[derive(Default)]
struct Cluster {
    modules: Vec<ModuleId>,
    /// The timesteps that were assigned, and the maximum ones.
    anchors: Vec<(Subject, Ticks)>,
    limits: Vec<(Subject, Ticks)>,
    steps: Vec<Step>,
    period: Ticks,
    /// What the limits allow.
    longest_period: Option<Ticks>,
    /// The most samples that anything in it has in one period.
    finest_count: u64,

    /// Of the present period, or of the next while `next_step` is 0.
    start: Ticks,
    next_step: usize,
    /// When each sample that its outputs have announced is due.
    announced: BinaryHeap<Reverse<(Ticks, PortId)>>,
    /// The last time at which the kernel was asked to wake it.
    alarm: Ticks,
    /// What its modules have asked of the next period.
    changes: Vec<(Subject, DataflowAttribute, Word)>,
    requested_delay: Option<Ticks>,
    requested_events: Vec<(Address, Word)>,
    /// Between periods: the signals that begin the next, in any cycle after this one.
    triggers: (Vec<(Address, Word)>, u64),
}

impl Dataflow {
    pub(crate) fn is_empty(&self) -> bool {
        self.modules.len() == 0
    }

    /// The time of the activation that is running, which may lie ahead of the kernel's.
    pub(crate) fn module_time(&self) -> Option<Ticks> {
        self.modules[self.active?].time
    }

    /// A module that runs ahead cannot know what a quantity will be.
    pub(crate) fn is_running_freely(&self) -> bool {
        self.measurement.is_none()
            && self.active.is_some_and(|id| self.modules[id].timing == Timing::Free)
    }

    pub(crate) fn root(&self, address: Address) -> Address {
        self.nets.root(address)
    }

    /// Whether the signal at `address` carries the real samples of a module.
    pub(crate) fn has_phasor(&self, address: Address) -> bool {
        self.writers.get(&self.root(address)).is_some_and(|&id| self.ports[id].is_real)
    }

    fn module_of_subject(&self, subject: Subject) -> ModuleId {
        match subject {
            Subject::Module(id) => id,
            Subject::Port(id) => self.ports[id].module,
        }
    }

    fn cluster_of(&self, subject: Subject) -> usize {
        self.modules[self.module_of_subject(subject)].cluster
    }

    /// Its samples or activations in one period.
    fn count(&self, subject: Subject) -> u64 {
        let rate = if let Subject::Port(id) = subject { self.ports[id].rate } else { 1 };
        self.modules[self.module_of_subject(subject)].count * rate
    }

    fn timestep(&self, subject: Subject) -> Ticks {
        self.clusters[self.cluster_of(subject)].period / self.count(subject).max(1) as Ticks
    }

    fn max_timestep(&self, subject: Subject) -> Ticks {
        let longest = self.clusters[self.cluster_of(subject)].longest_period;
        longest.map_or(Ticks::MAX, |period| period / self.count(subject).max(1) as Ticks)
    }
}

impl LateSamples {
    /// The earliest time stamp whose sample is not known yet.
    pub(crate) fn first_unknown(&self) -> Option<Ticks> {
        self.overdue.front().map(|&(_, stamp, _)| stamp)
    }

    /// When all that are overdue now will be known.
    pub(crate) fn known_at(&self) -> Option<Ticks> {
        self.overdue.iter().map(|&(.., known)| known).max()
    }
}

impl Machine<'_> {
    pub(crate) fn sampled_ports(&self) -> Vec<SampledPort> {
        let dataflow = &self.dataflow;
        let declared = dataflow.ports.ids().filter(|&id| dataflow.ports[id].first_scalar == id);
        let describe = |id| {
            let port: &Port = &dataflow.ports[id];
            SampledPort {
                name: port.name.to_string(),
                declaration: self.design.span(port.site),
                timestep: self.program.tick.time(dataflow.timestep(Subject::Port(id))),
                rate: port.rate,
                delay: port.delay,
            }
        };
        let mut ports: Vec<_> = declared.map(describe).collect();
        ports.dedup();
        ports
    }

    fn warn_in_dataflow(
        &mut self,
        code: &'static str,
        (site, region): (Loc, RegionId),
        message: &str,
        help: &str,
    ) {
        let error = self.diagnostic(code, site, region, message);
        self.diagnostics.push(Diagnostic {
            severity: Severity::Warning,
            help: Some(help.into()),
            ..error
        });
    }

    fn subject_name(&self, subject: Subject) -> String {
        match subject {
            Subject::Port(id) => self.dataflow.ports[id].name.to_string(),
            Subject::Module(id) => {
                let path = self.hierarchy.path(&self.program, self.dataflow.modules[id].region);
                let top = || self.design.decl(self.design.top().entity).name.to_string();
                if path.is_empty() { top() } else { path }
            }
        }
    }

    /// For a module, its instance if it has one: an entity's process says little about a design.
    fn subject_site(&self, subject: Subject) -> Loc {
        let module = match subject {
            Subject::Port(id) => return self.dataflow.ports[id].site,
            Subject::Module(id) => &self.dataflow.modules[id],
        };
        let instance = self.hierarchy.enclosing_instance(&self.program, module.region);
        let declaration = self.hierarchy.regions[instance].declaration;
        declaration
            .filter(|_| !self.hierarchy.is_top(&self.program, instance))
            .map_or(module.site, |id| self.program.declarations[id].loc)
    }
}
