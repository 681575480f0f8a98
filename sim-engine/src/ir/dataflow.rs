//! The services behind library `tdf`, with their arguments as in [`super::Service`].

use amsel_analysis::hir::Loc;

/// A *port* is the span of a signal; an empty one stands for the module itself.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum DataflowService {
    /// The process is a module.
    Module {
        has_small_signal: bool,
    },
    /// port
    Port {
        is_output: bool,
        is_noisy: bool,
    },
    /// the span of a signal or an empty one, value. An attribute specification.
    Specify(DataflowAttribute, Designated),
    /// span. Ordinary code names these signals or quantities.
    Watch,

    /// The suspension that follows is that of `await_activation`.
    Await,
    /// port, n, and for a composite the address for the value → a scalar value
    Read {
        is_scalar: bool,
    },
    /// port, n, the value or for a composite its address
    Write {
        is_scalar: bool,
    },
    /// As `Write`.
    Initialize {
        is_scalar: bool,
    },
    /// port → value
    Get(DataflowAttribute),
    /// port, n → time
    Stamp,
    /// port, value
    Set(DataflowAttribute),
    /// port, delay
    RequestActivation,
    RejectChanges,

    /// → 0 in the time domain, 1 in AC analysis, 2 in noise analysis
    Domain,
    /// address → real. The small-signal value, which is real while a module is being measured.
    Phasor,
    /// port, address of a complex value
    Contribute {
        is_noise: bool,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum DataflowAttribute {
    Rate,
    Delay,
    Timestep,
    MaxTimestep,
    Decoupling,
    CtDelay,
    Interpolated,
}

/// What an attribute is specified for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Designated {
    Signal,
    /// The entity or the architecture that is being elaborated.
    Unit,
    /// Anything else, by the place of its declaration. Only a label can mean a module.
    Label(Loc),
}

impl DataflowAttribute {
    pub(crate) fn named(name: &str) -> Option<Self> {
        use DataflowAttribute::*;
        let all = [Rate, Delay, Timestep, MaxTimestep, Decoupling, CtDelay, Interpolated];
        all.into_iter().find(|it| it.name() == name)
    }

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Rate => "rate",
            Self::Delay => "delay",
            Self::Timestep => "timestep",
            Self::MaxTimestep => "max_timestep",
            Self::Decoupling => "decoupling",
            Self::CtDelay => "ct_delay",
            Self::Interpolated => "interpolated",
        }
    }
}
