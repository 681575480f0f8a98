//! The services behind library `tdf`, with their arguments as in [`super::Service`].

/// A *port* is the span of a signal; an empty one stands for the module itself.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum DataflowService {
    /// timestep or 0. The process is a module.
    Module {
        has_small_signal: bool,
    },
    /// port, rate, delay, timestep or 0
    Port {
        is_output: bool,
        is_noisy: bool,
    },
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
    Get(PortAttribute),
    /// port, n → time
    Stamp,
    /// port, value
    Set(PortAttribute),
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
pub(crate) enum PortAttribute {
    Rate,
    Delay,
    Timestep,
}
