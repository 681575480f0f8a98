//! What the solver asks of its caller while it runs.

use crate::FunctionId;

/// Evaluates opaque functions, and may interrupt the solver.
pub trait Host {
    /// The value of a pure function. If `gradient` is given, it is zeroed and as long as
    /// `arguments`, and receives the partial derivatives.
    ///
    /// `None` counts as NaN. It need not end the run: the solver also calls functions at trial
    /// points and in branches that are not taken.
    fn call(
        &mut self,
        function: FunctionId,
        arguments: &[f64],
        gradient: Option<&mut [f64]>,
    ) -> Option<f64>;

    /// Polled about once per Newton iteration; `true` gives [`Failure::Cancelled`](crate::Failure).
    fn is_cancelled(&mut self) -> bool {
        false
    }
}

/// The host of a system that calls no function and is never interrupted.
#[derive(Clone, Copy, Debug)]
pub struct NoHost;

impl Host for NoHost {
    fn call(&mut self, _: FunctionId, _: &[f64], _: Option<&mut [f64]>) -> Option<f64> {
        None
    }
}
