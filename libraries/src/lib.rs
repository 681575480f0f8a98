//! The VHDL libraries that ship inside Amsel.
//!
//! `vhdl/LIBRARY/UNIT.vhd` holds exactly the primary unit of that name and `UNIT-body.vhd` its
//! package body, so a unit is found without parsing any other.

/// One bundled source file.
#[derive(Debug)]
pub struct BundledFile {
    pub library: &'static str,
    /// The primary unit that the file declares or completes.
    pub unit: &'static str,
    pub is_body: bool,
    /// Such as `ieee/math_real.vhd`.
    pub path: &'static str,
    pub text: &'static str,
}

/// Every bundled file, in path order.
pub static FILES: &[BundledFile] = include!(concat!(env!("OUT_DIR"), "/files.rs"));
