//! Ctrl-C. Its usual effect would leave the files that are being written under their temporary names.

use std::ffi::c_int;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;
use std::{process, thread};

use signal_hook::consts::{SIGINT, SIGTERM};
use signal_hook::{flag, low_level};

use crate::staged;

/// A signal handler may not touch files, so a thread looks at its flag this often.
const GLANCE: Duration = Duration::from_millis(20);

/// From here on, Ctrl-C quits at once but leaves no unfinished file.
pub(super) fn quit_tidily() {
    [SIGINT, SIGTERM].into_iter().for_each(|signal| quit_after(1, signal));
}

/// From here on, the first Ctrl-C only sets the flag, and the second quits tidily.
pub(super) fn stop_or_quit() -> Arc<AtomicBool> {
    let interrupted = Arc::new(AtomicBool::new(false));
    for signal in [SIGINT, SIGTERM] {
        flag::register(signal, interrupted.clone()).ok();
    }
    quit_after(2, SIGINT);
    interrupted
}

/// Where a handler cannot be set, the signal keeps its usual effect.
fn quit_after(count: usize, signal: c_int) {
    let arrived = Arc::new(AtomicBool::new(false));
    let for_handler = arrived.clone();
    let watch = move || {
        for _ in 0..count {
            while !arrived.swap(false, Ordering::Relaxed) {
                thread::sleep(GLANCE);
            }
        }
        staged::abandon_all();
        // The shell should see a death by the signal, which ends a script too.
        low_level::emulate_default_handler(signal).ok();
        process::exit(1)
    };
    if thread::Builder::new().name("interrupt".into()).spawn(watch).is_ok() {
        flag::register(signal, for_handler).ok();
    }
}
