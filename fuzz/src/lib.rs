//! What the targets that analyse VHDL share.
#![cfg(feature = "analysis")]

pub mod mutation;

use std::path::Path;
use std::sync::{LazyLock, Mutex};

use amsel_analysis::{Database, FileId, Revision, Settings, Snapshot, spawn_with_large_stack};

/// They live through all inputs, as in an editor, so the bundled packages are analysed only once.
static DATABASES: LazyLock<Mutex<[Database; 2]>> = LazyLock::new(|| {
    Mutex::new([Revision::Vhdl2008, Revision::Vhdl1993].map(|revision| {
        let mut database = Database::new();
        let strict_dimensions = revision == Revision::Vhdl1993;
        database.set_settings(Settings { revision, strict_dimensions, ..Settings::default() });
        database
    }))
});

/// Runs `check` on a project of one file. One input in four is read as VHDL-93.
pub fn with_file(bytes: &[u8], check: fn(&Snapshot, FileId)) {
    let text = String::from_utf8_lossy(bytes).into_owned();
    let work = move || {
        let database = &mut DATABASES.lock().unwrap()[usize::from(text.len().is_multiple_of(4))];
        let file = database.set_file(Path::new("/fuzz.vhd"), text.into(), &[]);
        check(&database.snapshot(), file);
    };
    spawn_with_large_stack("fuzz", work).unwrap().join().unwrap();
}
