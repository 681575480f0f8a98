//! An editor's questions are answered for any text, and edits lie in the text.
#![no_main]

use amsel_analysis::ide::{Goal, TextSize};
use amsel_analysis::{Cancelled, FileId, Snapshot, TextRange};
use amsel_fuzz::mutation;

const CURSORS: usize = 6;

fn check(snapshot: &Snapshot, file: FileId) {
    let text = snapshot.text(file);
    ask_of_file(snapshot, file, &text).unwrap();
    for cursor in 1..=CURSORS {
        let offset = text.floor_char_boundary(text.len() * cursor / CURSORS);
        ask_at(snapshot, file, &text, TextSize::new(offset as u32)).unwrap();
    }
}

fn ask_of_file(snapshot: &Snapshot, file: FileId, text: &str) -> Result<(), Cancelled> {
    let whole = TextRange::up_to(TextSize::of(text));
    snapshot.outline(file)?;
    snapshot.folds(file)?;
    snapshot.highlights(file, whole)?;
    snapshot.association_hints(file, whole)?;
    snapshot.unit_hints(file, whole)?;
    for unit in snapshot.units(file)? {
        snapshot.hierarchy(unit, None)?;
    }
    Ok(())
}

fn ask_at(
    snapshot: &Snapshot,
    file: FileId,
    text: &str,
    offset: TextSize,
) -> Result<(), Cancelled> {
    snapshot.hover(file, offset)?;
    snapshot.completions(file, offset)?;
    snapshot.signature_help(file, offset)?;
    snapshot.selections(file, offset)?;
    snapshot.references(file, offset)?;
    snapshot.incoming_calls(file, offset)?;
    snapshot.outgoing_calls(file, offset)?;
    for goal in [Goal::Definition, Goal::Declaration, Goal::Type, Goal::Implementation] {
        snapshot.go_to(file, offset, goal)?;
    }
    let renamed = snapshot.rename(file, offset, "x")?.into_iter().flatten().map(|it| it.span.range);
    let assisted = snapshot.assists(file, offset)?.into_iter().flat_map(|it| it.edits);
    for range in renamed.chain(assisted.map(|(range, _)| range)) {
        let _ = &text[range];
    }
    Ok(())
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| amsel_fuzz::with_file(bytes, check));
libfuzzer_sys::fuzz_mutator!(|data: &mut [u8], size: usize, max_size: usize, seed: u32| {
    mutation::mutate(data, size, max_size, seed)
});
libfuzzer_sys::fuzz_crossover!(|host: &[u8], donor: &[u8], out: &mut [u8], seed: u32| {
    mutation::cross(host, donor, out, seed)
});
