//! The calls from code into the run-time system. Each comment lists the arguments, and after an
//! arrow the results. A *span* is an address and a size in bytes; a string is a span too.

use amsel_analysis::hir::Mode;

use super::{
    DataflowService, DeclarationId, FunctionId, ScalarTypeId, ViewSiteId, WireConfigurationId,
};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Service {
    Elaboration(ElaborationService),
    Signal(SignalService),
    Analog(AnalogService),
    Wire(WireService),
    Dataflow(DataflowService),
    Text(TextService),
    File(FileService),
    /// → ticks
    Now,
    /// → seconds
    RealNow,
    /// size → address
    New,
    /// address
    Deallocate,
    /// message, severity
    Report,
    /// message
    Fail,
    /// message
    Unsupported,
    /// status
    Finish,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum ElaborationService {
    /// size → address, for as long as the design lasts
    Reserve,
    /// As `Reserve`, for storage that processes change.
    ReserveVariable,
    /// For an iteration, the value of its parameter.
    Enter(DeclarationId),
    Leave,
    /// → whether the run is one over time
    IsTransient,
    /// The present region is an instance of a component that no entity is bound to.
    Unbound,
    /// The arguments of its [`super::Form`] → address of a new signal, quantity or terminal
    Create(DeclarationId),
    /// address, the arguments of its form. Names storage that already exists.
    Name(DeclarationId),
    /// path, regions to leave or -1 for all, region → address, and left, step and length of each
    /// index
    FindExternal(DeclarationId),
    /// The arguments of `FindExternal` → whether there is such an object
    HasExternal,
    /// frame. Calls the function once the hierarchy is complete.
    Defer(FunctionId),
    /// message. The hierarchy is too deep, so the fault names no path.
    Exceed,
    /// Its arguments. Elaborates the process, in the region just entered, by running it up to its first
    /// suspension. A late one waits for the rest of the hierarchy, which its names may reach into.
    StartProcess {
        function: FunctionId,
        is_postponed: bool,
        is_late: bool,
    },
    /// → the current region
    Here,
    /// region → string
    Path {
        with_entities: bool,
    },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum SignalService {
    /// span. The signal `domain`.
    Domain,
    /// span. Gives the process drivers; timed ones can hold a waveform.
    Drive { is_timed: bool },
    /// span. The process resumes on every event there.
    Listen,
    /// signal. As `Listen`, but only for the `std_ulogic` values in this set, one bit for each.
    ListenFor(u16),
    /// span. Its scalars will be waited on, asked about or forced one by one.
    Isolate { is_forced: bool },
    /// formal, actual, size
    Connect { flows_in: bool, flows_out: bool },
    /// formal span, actual span, frame. The function takes frame, from and to.
    ConnectThrough { function: FunctionId, flows_out: bool },
    /// implicit signal, prefix span, delay
    Derive(ImplicitSignal),
    /// guard signal, frame, and a span for each signal in the condition
    Guard(FunctionId),
    /// span, delay
    Disconnection,

    /// span of a temporary, signal. The span acts as that signal.
    StandIn,
    /// span of the whole temporary
    Dismiss,

    /// span, address of the value, delay, rejection limit
    Schedule,
    /// span, delay, rejection limit
    ScheduleNull,
    /// span
    Disconnect,
    /// span, address of the value. With no mode, that of the signal decides.
    Force(Option<Mode>),
    /// span
    Release(Option<Mode>),
    /// span. The next suspension ends with an event there.
    Sense,
    /// delay → time
    Deadline,
    /// time. The next suspension ends then at the latest.
    WakeAt,
    /// → boolean
    TimedOut,

    /// span → boolean
    Active,
    /// span → time
    LastEvent,
    /// span → time
    LastActive,
    /// span, address for the value
    LastValue,
    /// span → boolean
    Driving,
    /// span, address for the value
    DrivingValue,
}

impl SignalService {
    /// Whether it can be served piece by piece for the span of a stand-in.
    pub(crate) fn acts_on_span(self) -> bool {
        use SignalService::*;
        matches!(self, Schedule | ScheduleNull | Disconnect | Force(_) | Release(_) | Sense)
            || matches!(self, Active | LastEvent | LastActive | Driving | DrivingValue)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum ImplicitSignal {
    Stable,
    Quiet,
    Transaction,
}

/// A function that emits values comes with its *reads*: its frame, and a span for each quantity,
/// signal and outer variable that it reaches.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum AnalogService {
    /// terminal
    Reference,
    /// span. These quantities keep their initial values, unless they are joined to others.
    Fix,
    /// formal, actual, size. They are one quantity or one terminal.
    Join,
    /// span, plus span, minus span (empty for the reference)
    Branch { is_through: bool, has_initial_value: bool },
    /// span, tolerance group
    Tolerance,
    /// tolerance group, reads. The function emits the sides of a statement, while that applies.
    Sides(FunctionId),
    /// span, reads. The function emits all magnitudes and then all phases, or all powers.
    Source { function: FunctionId, is_noise: bool },
    /// span, prefix, real parameters. Vectors of coefficients come first, as spans.
    Implicit(ImplicitQuantity),
    /// signal, reads. The function emits the quantity and then its threshold.
    Above(FunctionId),
    /// quantity, cells. The last `Above` belongs to this process, at this place in the source.
    OwnThreshold { is_listened: bool },
    /// address of the plain comparison, quantity, number of local parts, number of signals, the
    /// parts, the spans of the signals that they read, spans of the local objects in them → signal
    Aim { is_awaited: bool },
    /// reads. The function emits residuals.
    Equations { function: FunctionId, lacks_else: bool },
    /// reads. The function emits the limit.
    StepLimit(FunctionId),
    /// selector, quantity span. A break element may name these.
    Breakable,
    /// span. A process reads these quantities.
    Observe,

    /// value. The result of one of the functions above.
    Emit,
    /// span. Brings the stored value of quantities up to date.
    Sample,
    /// → hertz
    Frequency,
    /// selector, quantity span, address of the value
    BreakElement,
    /// Announces a discontinuity.
    Break,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum ImplicitQuantity {
    Dot,
    Integ,
    Delayed,
    Slew,
    Ramp,
    Ltf,
    Zoh,
    Ztf,
    Reference,
    Contribution,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum WireService {
    /// formal, actual, size
    Join,
    /// wire span, the arguments of the view's form → address of the view
    View(ViewSiteId),
    /// wire span, address, the arguments of its form. The object is the actual of a wire port.
    Actual(ViewSiteId),
    /// frame, and a span for each wire that it names
    Configure(WireConfigurationId),
    /// span. These quantities have an `out` port, or an equation with no other on its left.
    Determined { by_port: bool },
    /// spans. They are the quantities of an equation that holds while they are all zero.
    Homogeneous,
    /// two spans
    ConverterPorts,
}

/// All but `Value` give a string.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum TextService {
    /// value
    Image(ScalarTypeId),
    /// value. As `Image`, but a character has no quotes.
    ToString(ScalarTypeId),
    /// span of elements that are all characters
    Characters(ScalarTypeId),
    /// string → value
    Value(ScalarTypeId),
    /// real, digits
    Fixed,
    /// real, format
    Formatted,
    /// time, unit
    TimeIn(ScalarTypeId),
    /// span of bits
    Digits { bits: u8 },
}

/// The first argument of each is the address of the file's handle.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum FileService {
    /// name, open kind → status. With no status to report, a failure is an error.
    Open {
        has_status: bool,
    },
    Close,
    Flush,
    /// → boolean
    AtEnd,
    /// span
    Read,
    /// size
    Skip,
    /// span
    Write,
    /// → string
    ReadLine,
    /// string
    WriteLine,
}

macro_rules! groups {
    ($($variant:ident($group:ty)),*) => {$(
        impl From<$group> for Service {
            fn from(service: $group) -> Service {
                Service::$variant(service)
            }
        }
    )*};
}

groups!(
    Elaboration(ElaborationService),
    Signal(SignalService),
    Analog(AnalogService),
    Wire(WireService),
    Dataflow(DataflowService),
    Text(TextService),
    File(FileService)
);
