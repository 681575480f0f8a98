//! What follows `-- amsel:` is read or refused, and a refusal points into the text.
#![no_main]

libfuzzer_sys::fuzz_target!(|text: &str| {
    if let Some(range) = amsel::fault_in_directive(text) {
        let _ = &text[range];
    }
});
