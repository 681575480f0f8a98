//! Analysis answers for any text, and points only at places that exist. One database lives through
//! all inputs, as in an editor, which also spares analysing the bundled packages each time.
#![no_main]

use std::path::Path;
use std::sync::{LazyLock, Mutex};

use amsel_analysis::{Database, Revision, Settings, spawn_with_large_stack};

static DATABASES: LazyLock<Mutex<[Database; 2]>> = LazyLock::new(|| {
    Mutex::new([Revision::Vhdl2008, Revision::Vhdl1993].map(|revision| {
        let mut database = Database::new();
        let strict_dimensions = revision == Revision::Vhdl1993;
        database.set_settings(Settings { revision, strict_dimensions, ..Settings::default() });
        database
    }))
});

fn analyse(text: &str) {
    let database = &mut DATABASES.lock().unwrap()[usize::from(text.len().is_multiple_of(4))];
    let file = database.set_file(Path::new("/fuzz.vhd"), text.into(), &[]);
    let snapshot = database.snapshot();
    for diagnostic in snapshot.diagnostics(file).unwrap() {
        for span in diagnostic.related.iter().map(|it| it.span).chain([diagnostic.span]) {
            let _ = &snapshot.text(span.file)[span.range];
        }
        for fix in diagnostic.fixes {
            let _ = &text[fix.range];
        }
    }
    for top in snapshot.tops(file).unwrap() {
        let _ = snapshot.design(top.unit, None, &[]);
    }
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let text = String::from_utf8_lossy(bytes).into_owned();
    spawn_with_large_stack("fuzz", move || analyse(&text)).unwrap().join().unwrap();
});
