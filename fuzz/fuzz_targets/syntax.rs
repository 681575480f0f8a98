//! The parser loses no byte, and the formatter's output is its own fixed point.
#![no_main]

use amsel_syntax::{FormatError, Indentation, Revision, format, parse};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let text = &*String::from_utf8_lossy(bytes);
    for revision in [Revision::Vhdl1993, Revision::Vhdl2008] {
        let parse = parse(text, revision);
        assert!(parse.syntax().text() == text);
        for diagnostic in parse.diagnostics() {
            let _ = &text[diagnostic.range];
            let _ = diagnostic.fix.as_ref().map(|fix| &text[fix.range]);
        }
    }
    let lay_out = |text: &str| format(text, Revision::Vhdl2008, Indentation::default());
    match lay_out(text) {
        Ok(formatted) => assert_eq!(lay_out(&formatted), Ok(formatted)),
        Err(FormatError::Syntax(_) | FormatError::Unfaithful) => {}
    }
});
