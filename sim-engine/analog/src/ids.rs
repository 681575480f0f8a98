//! Typed indices. Those that a builder hands out count from zero in the order of creation.

macro_rules! index {
    ($($(#[$doc:meta])* $visibility:vis $name:ident;)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        $visibility struct $name(u32);

        impl $name {
            pub(crate) fn new(index: usize) -> Self {
                Self(index as u32)
            }

            /// The position in the order of creation.
            $visibility fn index(self) -> usize {
                self.0 as usize
            }
        }
    )*};
}

index! {
    /// An unknown. Operators create unknowns too, so the caller's need not be consecutive.
    pub UnknownId;
    /// A value that the caller sets and that stays constant between restarts.
    pub InputId;
    /// An expression whose value can be asked for.
    pub ObservedId;
    /// An expression whose changes of sign are located in time.
    pub ThresholdId;
    /// A pair of a selector and a quantity that a break may name.
    pub BreakId;
    /// A spectrum or noise source.
    pub SourceId;
    /// An expression whose derivative in time the equations read.
    pub(crate) StateId;
    /// A value that the solver supplies anew for each point in time.
    pub(crate) VaryingId;
}

/// The caller's name for the place where an equation comes from. It comes back in failures.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Origin(pub u32);

/// The caller's name for a function that its [`Host`](crate::Host) evaluates.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct FunctionId(pub u32);

/// The caller's name for unknowns of one physical kind, such as all voltages. The largest of them
/// sets the scale below which the others count as zero.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ToleranceGroup(pub u32);
