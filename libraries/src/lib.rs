//! The VHDL libraries that ship inside Amsel.
//!
//! `vhdl/LIBRARY/UNIT.vhd` holds the primary unit of that name, an entity with its architecture,
//! and `UNIT-body.vhd` a package's body, so a unit is found without parsing any other.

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

#[cfg(test)]
mod tests {
    use amsel_syntax::{Revision, parse};

    use super::FILES;

    #[test]
    fn every_file_is_one_well_formed_unit() {
        for file in FILES {
            let parsed = parse(file.text, Revision::Vhdl2008);
            let errors: Vec<_> =
                parsed.diagnostics().iter().filter(|found| found.kind.is_error()).collect();
            assert!(errors.is_empty(), "{}: {errors:?}", file.path);
            let is_entity = file.text.contains(&format!("entity {} is", file.unit));
            assert_eq!(parsed.tree().units().count(), 1 + usize::from(is_entity), "{}", file.path);
        }
    }

    #[test]
    fn every_file_is_named_after_its_unit() {
        for file in FILES {
            let kinds = if file.is_body {
                &["package body"][..]
            } else {
                &["package", "context", "entity"]
            };
            let declares = |kind| file.text.contains(&format!("{kind} {} is", file.unit));
            assert!(kinds.iter().any(declares), "{}", file.path);
        }
    }
}
