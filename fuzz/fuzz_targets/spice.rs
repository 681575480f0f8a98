//! Any netlist is translated or refused.
#![no_main]

use std::path::Path;
use std::sync::Arc;

use amsel_spice::{Interface, Netlist};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let text: Arc<str> = String::from_utf8_lossy(bytes).into();
    // Every included file is the netlist again, so that cycles are tried too.
    let netlist = Netlist::read(Path::new("/fuzz.cir"), text.clone(), &mut |_| Ok(text.clone()));
    for subcircuit in netlist.subcircuits() {
        let interface = Interface { ports: subcircuit.pins, generics: Vec::new() };
        netlist.translate(&subcircuit.name, &interface);
    }
});
