//! Analysis answers for any text, points only at places that exist, and leaves nothing out of a
//! design without saying why.
#![no_main]

use amsel_analysis::{DesignError, FileId, Severity, Snapshot};
use amsel_fuzz::mutation;

fn check(snapshot: &Snapshot, file: FileId) {
    let (text, diagnostics) = (snapshot.text(file), snapshot.diagnostics(file).unwrap());
    for diagnostic in &diagnostics {
        for span in diagnostic.related.iter().map(|it| it.span).chain([diagnostic.span]) {
            let _ = &snapshot.text(span.file)[span.range];
        }
        for fix in &diagnostic.fixes {
            let _ = &text[fix.range];
        }
    }
    let is_legal = diagnostics.iter().all(|it| it.severity != Severity::Error);
    for top in snapshot.tops(file).unwrap() {
        if let Err(DesignError::Diagnostics(errors)) = snapshot.design(top.unit, None, &[]) {
            let hole = errors.iter().find(|it| it.message == "this cannot be simulated");
            assert!(!is_legal || hole.is_none(), "{hole:?}");
        }
    }
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| amsel_fuzz::with_file(bytes, check));
libfuzzer_sys::fuzz_mutator!(|data: &mut [u8], size: usize, max_size: usize, seed: u32| {
    mutation::mutate(data, size, max_size, seed)
});
libfuzzer_sys::fuzz_crossover!(|host: &[u8], donor: &[u8], out: &mut [u8], seed: u32| {
    mutation::cross(host, donor, out, seed)
});
