//! The bundled files, which take the first file ids and are found by their names alone.

use std::sync::LazyLock;

use amsel_libraries::{BundledFile, FILES};

use crate::hir::{FileId, Name, UnitId};

/// In the order of their ids, `std.standard` first.
pub(crate) static BUNDLED: LazyLock<Vec<&'static BundledFile>> = LazyLock::new(|| {
    let mut files: Vec<_> = FILES.iter().collect();
    files.sort_by_key(|file| file.path != "std/standard.vhd");
    files
});

pub(crate) fn file(id: FileId) -> Option<&'static BundledFile> {
    BUNDLED.get(id.0 as usize).copied()
}

pub(crate) fn units() -> impl Iterator<Item = (UnitId, &'static BundledFile)> {
    (0..).zip(BUNDLED.iter()).map(|(id, &file)| (UnitId { file: FileId(id), index: 0 }, file))
}

pub(crate) fn has_library(library: Name) -> bool {
    BUNDLED.iter().any(|file| library == file.library)
}

/// A package of `ieee_proposed` that has no file of its own is the one in `ieee`.
pub(crate) fn primary(library: &str, name: Name) -> Option<UnitId> {
    units()
        .find(|(_, file)| !file.is_body && file.library == library && name == file.unit)
        .map(|(unit, _)| unit)
        .or_else(|| (library == "ieee_proposed").then(|| primary("ieee", name))?)
}

pub(crate) fn body(package: &BundledFile) -> Option<UnitId> {
    units()
        .find(|(_, file)| {
            file.is_body && file.library == package.library && file.unit == package.unit
        })
        .map(|(unit, _)| unit)
}
