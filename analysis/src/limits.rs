//! Bounds on the depth of a source text, so that walking it cannot overflow the stack.

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Limits {
    /// How deep brackets, name suffixes, statements and declarations nest, counted together.
    pub nesting: u32,
    /// How many operators a chain has, with those of the chains around it.
    pub operators: u32,
}

impl Limits {
    /// What fits on the stack of [`crate::spawn_with_large_stack`]. A larger limit counts as this.
    pub const HIGHEST: Limits = Limits { nesting: 10_000, operators: 120_000 };

    pub(crate) fn clamped(self) -> Limits {
        Limits {
            nesting: self.nesting.min(Limits::HIGHEST.nesting),
            operators: self.operators.min(Limits::HIGHEST.operators),
        }
    }
}

impl Default for Limits {
    fn default() -> Limits {
        Limits { nesting: amsel_syntax::NESTING_LIMIT, operators: 60_000 }
    }
}
