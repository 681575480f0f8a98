//! Drives a solver as an event kernel would.

use amsel_analog::*;

use crate::expression::build;

#[track_caller]
pub(crate) fn near(actual: f64, expected: f64, tolerance: f64) {
    assert!((actual - expected).abs() <= tolerance, "{actual} is not {expected} ± {tolerance}");
}

pub(crate) struct Bench {
    pub(crate) solver: Solver,
    pub(crate) now: f64,
    /// The end of each step so far.
    pub(crate) points: Vec<f64>,
    stop: f64,
}

impl Bench {
    pub(crate) fn unsolved(options: Options) -> Self {
        let solver = Solver::new(build().unwrap(), options, &mut NoHost);
        Self { solver, now: 0.0, points: Vec::new(), stop: options.stop.unwrap_or(1.0) }
    }

    /// At the quiescent point.
    pub(crate) fn at_rest() -> Self {
        let mut bench = Self::unsolved(Options::default());
        assert_eq!(bench.solver.solve_quiescent(&mut NoHost, &[]), Ok(Quiescence::Found));
        bench
    }

    /// In the time domain, at zero.
    pub(crate) fn new(stop: f64, reltol: f64, breaks: &[Break]) -> Self {
        Self::with(Options { stop: Some(stop), reltol, ..Options::default() }, breaks)
    }

    pub(crate) fn with(options: Options, breaks: &[Break]) -> Self {
        let mut bench = Self::unsolved(options);
        assert_eq!(bench.solver.solve_quiescent(&mut NoHost, breaks), Ok(Quiescence::Found));
        bench.restart(&[]);
        bench
    }

    /// Goes on to `until` or to the first crossing, and returns the thresholds flipped there.
    pub(crate) fn try_run(&mut self, until: f64) -> Result<Vec<ThresholdId>, Failure> {
        loop {
            if let Some(crossing) = self.solver.next_crossing().filter(|&time| time <= until) {
                self.now = (crossing * 1e15).ceil() / 1e15;
                self.solver.pass_to(&mut NoHost, self.now);
                return Ok(self.solver.flipped().to_vec());
            }
            if self.solver.time() >= until {
                self.now = until;
                return Ok(Vec::new());
            }
            self.points.push(self.solver.step(&mut NoHost, self.stop)?);
            assert!(self.points.len() < 500_000, "stalled at {}", self.solver.time());
        }
    }

    pub(crate) fn run(&mut self, until: f64) -> Vec<ThresholdId> {
        self.try_run(until).unwrap()
    }

    pub(crate) fn read(&mut self, observed: ObservedId) -> f64 {
        self.solver.value(&mut NoHost, observed, self.now)
    }

    pub(crate) fn at(&mut self, time: f64, observed: ObservedId) -> f64 {
        while !self.run(time).is_empty() {}
        self.read(observed)
    }

    pub(crate) fn restart(&mut self, breaks: &[Break]) {
        self.solver.restart(&mut NoHost, self.now, breaks).unwrap();
    }

    pub(crate) fn set(&mut self, time: f64, input: InputId, value: f64) {
        while !self.run(time).is_empty() {}
        assert!(self.solver.set_input(input, value));
        self.restart(&[]);
    }

    /// The largest error at 997 even times from now to the stop.
    pub(crate) fn error(&mut self, observed: ObservedId, exact: impl Fn(f64) -> f64) -> f64 {
        let (start, length) = (self.now, self.stop - self.now);
        let times = (1..=997).map(|k| (start + length * f64::from(k) / 997.0).min(self.stop));
        let times: Vec<_> = times.collect();
        let errors = times.into_iter().map(|time| (self.at(time, observed) - exact(time)).abs());
        errors.max_by(f64::total_cmp).unwrap()
    }

    pub(crate) fn steps(&self) -> u64 {
        self.solver.statistics().steps
    }
}

impl Drop for Bench {
    fn drop(&mut self) {
        println!("{}: {:?}", std::thread::current().name().unwrap_or(""), self.solver.statistics());
    }
}
