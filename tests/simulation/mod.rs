//! Designs run to the results that a closed form, a published table or another simulator gives.

mod cases;
mod dataflow;
mod examples;
mod libraries;
mod ngspice;
mod packages;
mod runs;
mod semantics;
mod solvability;

use std::path::PathBuf;

use crate::support::repository;

/// The stem and the text of each VHDL file in a folder of the repository.
pub(crate) fn models(folder: &str) -> Vec<(String, String)> {
    let paths = std::fs::read_dir(repository(folder)).unwrap().map(|entry| entry.unwrap().path());
    let read = |path: PathBuf| {
        (
            path.file_stem().unwrap().to_str().unwrap().to_owned(),
            std::fs::read_to_string(&path).unwrap(),
        )
    };
    let mut models: Vec<_> =
        paths.filter(|path| path.extension().is_some_and(|it| it == "vhd")).map(read).collect();
    assert!(!models.is_empty(), "no models in {folder}");
    models.sort();
    models
}
