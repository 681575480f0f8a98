//! The names that a declarative region declares and imports.

#[derive(Debug, Clone, Default, PartialEq)]
pub(crate) struct Regions;
