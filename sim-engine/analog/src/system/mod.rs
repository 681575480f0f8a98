//! A reduced and compiled system.

use std::fmt;

use crate::builder::model::Model;
use crate::{Failure, InputId};

/// The equations, ready to solve. It displays as a listing of what is left after reduction.
#[derive(Debug)]
pub struct System {
    model: Model,
}

impl System {
    pub(crate) fn new(model: Model) -> Result<Self, Failure> {
        Ok(Self { model })
    }

    /// Whether a change of `input` needs a restart.
    pub fn reads(&self, input: InputId) -> bool {
        input.index() < self.model.inputs.len()
    }
}

impl fmt::Display for System {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{:?}", self.model.equations)
    }
}
