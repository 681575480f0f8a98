//! The state of a design while it is elaborated and run, and the one evaluator of its code.

mod elaboration;
mod fault;
mod files;
mod interpreter;
mod memory;
mod number_format;
mod services;
mod text;
mod vector;

use std::{
    rc::Rc,
    time::{Duration, Instant},
};

use amsel_analysis::{Design, Diagnostic};
pub(crate) use fault::{Halt, Trap};
pub(crate) use interpreter::{Thread, call_site, index_error, length_error};
pub(crate) use memory::{Address, Arena, Memory};
pub(crate) use text::without_quotes;
pub(crate) use vector::vector_operation;

use crate::{
    Monitor, Options, Time,
    analog::Analog,
    dataflow::Dataflow,
    hierarchy::{Hierarchy, RegionId},
    ir::Program,
    kernel::Kernel,
    native::Native,
    time::Ticks,
    wires::Wires,
};

/// Calls, loop iterations and cycles between two looks at the clock.
const FUEL: u32 = 2_000;
const PROGRESS_INTERVAL: Duration = Duration::from_millis(10);

pub(crate) struct Machine<'a> {
    pub(crate) design: &'a Design,
    pub(crate) options: &'a Options,
    pub(crate) program: Rc<Program>,
    pub(crate) memory: Memory,
    pub(crate) arena: Arena,
    pub(crate) hierarchy: Hierarchy,
    /// The region whose code is running.
    pub(crate) region: RegionId,
    pub(crate) kernel: Kernel,
    pub(crate) analog: Analog,
    pub(crate) wires: Wires,
    pub(crate) dataflow: Dataflow,
    pub(crate) stop: Option<Ticks>,
    /// Code is being run for its value alone, so its reports are dropped.
    pub(crate) is_muted: bool,
    /// Warnings, and errors that did not end elaboration at once.
    pub(crate) diagnostics: Vec<Diagnostic>,
    files: files::Files,
    monitor: &'a mut dyn Monitor,
    /// The last call from the user's code into a bundled package, as a function and a position.
    /// A fault in the package is shown there.
    pub(crate) caller: u64,
    /// How many interpreters are running inside each other.
    nesting: usize,
    pub(crate) native: Native,
    spare_threads: Vec<Thread>,
    pub(crate) fuel: u32,
    started: Instant,
    last_progress: Instant,
}

impl<'a> Machine<'a> {
    pub(crate) fn new(
        design: &'a Design,
        options: &'a Options,
        monitor: &'a mut dyn Monitor,
        (program, image): (Program, Vec<u8>),
        started: Instant,
    ) -> Self {
        let (hierarchy, native) = (Hierarchy::default(), Native::new(&program, options.native));
        let mut memory = Memory::new(image, options.limits.memory);
        let arena = Arena::roomy(&mut memory);
        Self {
            design,
            options,
            program: Rc::new(program),
            memory,
            arena,
            region: hierarchy.root(),
            hierarchy,
            kernel: Kernel::new(options.shuffle),
            analog: Analog::default(),
            wires: Wires::default(),
            dataflow: Dataflow::default(),
            stop: None,
            is_muted: false,
            diagnostics: Vec::new(),
            files: files::Files::new(options.files.clone(), options.limits.memory),
            monitor,
            caller: 0,
            nesting: 0,
            native,
            spare_threads: Vec::new(),
            fuel: FUEL,
            started,
            last_progress: started,
        }
    }

    pub(crate) fn now(&self) -> Time {
        self.program.tick.time(self.ticks_now())
    }

    fn ticks_now(&self) -> Ticks {
        self.dataflow.module_time().unwrap_or(self.kernel.now)
    }

    /// Accounts for a little work, and now and then asks whether to go on.
    #[inline(always)]
    pub(crate) fn burn_fuel(&mut self) -> Result<(), Trap> {
        self.fuel -= 1;
        if self.fuel == 0 { self.poll(self.kernel.now) } else { Ok(()) }
    }

    /// Enforces the time limit and tells the monitor that the run has `reached` a time.
    #[cold]
    pub(crate) fn poll(&mut self, reached: Ticks) -> Result<(), Trap> {
        self.fuel = FUEL;
        let now = Instant::now();
        if let Some(timeout) = self.options.limits.timeout
            && now - self.started > timeout
        {
            return Err(Trap::Limit(format!("the run reached its time limit of {timeout:?}")));
        }
        if now - self.last_progress >= PROGRESS_INTERVAL {
            self.last_progress = now;
            let fraction = self.stop.map(|stop| (reached as f64 / stop.max(1) as f64).min(1.0));
            if !self.monitor.progress(self.program.tick.time(reached), fraction) {
                return Err(Halt::Cancelled.into());
            }
        }
        Ok(())
    }
}
