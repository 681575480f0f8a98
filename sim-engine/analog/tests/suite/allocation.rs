//! Steps and restarts take nothing from the heap.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

use amsel_analog::{NativeCode, Options};

use crate::bench::Bench;
use crate::expression::*;

thread_local! {
    static ALLOCATIONS: Cell<u64> = const { Cell::new(0) };
}

struct Counting;

// SAFETY: the system's allocator does the work.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        // SAFETY: the caller's promises are passed on.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        // SAFETY: as above.
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

#[test]
fn a_switched_rectifier_allocates_only_at_first() {
    for native in [NativeCode::Never, NativeCode::Always] {
        let [supply, anode, output] = [(); 3].map(|()| terminal());
        let (control, is_loaded) = input(0.0);
        source(supply, GROUND, 10.0 * sine(50.0));
        resistor(supply, anode, 10.0);
        diode(anode, output);
        capacitor(output, GROUND, 1e-5);
        resistor(output, GROUND, is_loaded.select(500.0, 1e3));
        let mut bench = Bench::with(Options { stop: Some(1.0), native, ..Options::default() }, &[]);
        bench.points.reserve(500_000);
        let mut counts = [(0, 0); 30];
        for (event, count) in (1..).zip(&mut counts) {
            bench.set(0.033 * f64::from(event), control, f64::from(event % 2));
            *count = (bench.steps(), ALLOCATIONS.get());
        }
        assert!(counts[29].0 > counts[14].0 + 1000);
        assert_eq!(counts[29].1, counts[14].1);
    }
}
