//! Instances of generic packages, subprograms and entities.

use derive_visitor::{Drive, DriveMut};

#[derive(Debug, Clone, Copy, PartialEq, Drive, DriveMut)]
pub(crate) struct Extent;

#[derive(Debug, Clone, PartialEq, Drive, DriveMut)]
pub(crate) struct Instance;
