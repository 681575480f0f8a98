//! Systems of differential-algebraic equations with events.
