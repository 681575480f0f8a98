//! The straight lines between an output's samples, for the equations and the decoupled readers that
//! take them as a continuous-time signal (IEEE 1666.1, 5.1.8, 6.3.2.3 and 7.3.2.3).
//!
//! A line needs its far end when it begins, so its cluster runs ahead of the kernel for that sample.

use amsel_analysis::hir::Loc;

use super::{Actor, BEFORE_SAMPLING, Cluster, PortId, Subject, attributes::Specification};
use crate::{
    hierarchy::RegionId,
    ir::{Width, Word, real, word},
    machine::{Address, Halt, Machine, Trap},
    time::{Tick, Ticks},
};

pub(super) struct Line {
    /// Three reals for the equations, which read `level + slope * (time - since)`.
    storage: Address,
    start: Point,
    /// With none, it is level.
    end: Option<Point>,
    /// When the last sample went on the signal.
    last_sample: Option<Ticks>,
    /// Where to warn that a sample came too late to draw the line to it; once is enough.
    reader: Option<(Loc, RegionId)>,
}

#[derive(Clone, Copy, PartialEq)]
struct Point {
    time: Ticks,
    value: f64,
}

impl Line {
    pub(super) fn value(&self, time: Ticks) -> f64 {
        let start = self.start;
        self.end.map_or(start.value, |end| {
            let share = (time - start.time) as f64 / (end.time - start.time) as f64;
            start.value + share * (end.value - start.value)
        })
    }

    /// A level line has no `since`, so that equal samples cost the solver no restart.
    fn coefficients(&self, tick: Tick) -> [f64; 3] {
        let start = self.start;
        match self.end.filter(|end| end.value != start.value) {
            Some(end) => {
                let slope = (end.value - start.value) / tick.seconds(end.time - start.time);
                [start.value, slope, tick.seconds(start.time)]
            }
            None => [start.value, 0.0, 0.0],
        }
    }
}

impl Cluster {
    /// Whether its next step needs nothing of the kernel or the equations.
    fn can_run_ahead(&self) -> bool {
        let step = &self.steps[self.next_step];
        step.release.phase == BEFORE_SAMPLING
            && !matches!(step.actor, Actor::Reminder(..))
            && self.start < Ticks::MAX
            && self.requested_events.is_empty()
            && self.triggers.0.is_empty()
    }
}

impl Machine<'_> {
    /// Where the level, the slope and the start of its line are, if equations see a signal as one.
    pub(crate) fn line_of(&self, signal: Address) -> Option<[Address; 3]> {
        let dataflow = &self.dataflow;
        let writer = dataflow.interpolated.get(&signal)?;
        let storage = dataflow.ports[*writer].line.as_ref()?.storage;
        Some([0, 1, 2].map(|index| storage + index * Width::Word.size()))
    }

    /// A signal that no module drives holds its values, like any other.
    pub(super) fn interpolate(&mut self, specification: &Specification) -> Result<(), Trap> {
        for signal in specification.span.clone() {
            let dataflow = &mut self.dataflow;
            if let Some(&id) = dataflow.writers.get(&dataflow.root(signal)) {
                dataflow.interpolated.insert(signal, id);
                self.add_line(id, (specification.site, specification.region))?;
            }
        }
        Ok(())
    }

    /// Only reals are interpolated.
    pub(super) fn add_line(&mut self, id: PortId, reader: (Loc, RegionId)) -> Result<(), Trap> {
        let port = &mut self.dataflow.ports[id];
        if !port.is_real || port.line.is_some() {
            return Ok(());
        }
        port.line = Some(Line {
            storage: self.memory.reserve(3 * Width::Word.size())?,
            start: Point { time: 0, value: real(port.initial) },
            end: None,
            last_sample: None,
            reader: Some(reader),
        });
        self.dataflow.lined.push(id);
        self.store_line(id)
    }

    fn store_line(&mut self, id: PortId) -> Result<(), Trap> {
        let Some(line) = &self.dataflow.ports[id].line else { return Ok(()) };
        let mut coefficients = (0..).zip(line.coefficients(self.program.tick));
        coefficients.try_for_each(|(index, value)| {
            self.memory.store(line.storage + index * Width::Word.size(), Width::Word, word(value))
        })
    }

    /// For when a sample goes on its signal.
    pub(super) fn begin_line(&mut self, id: PortId, value: Word) -> Result<(), Trap> {
        let port = &mut self.dataflow.ports[id];
        let Some(line) = &mut port.line else { return Ok(()) };
        let start = Point { time: self.kernel.now, value: real(value) };
        let is_rounding = (start.value - line.start.value).abs() <= 1e-9 * start.value.abs();
        let has_jumped = line.last_sample.is_some() && !is_rounding;
        (line.start, line.last_sample) = (start, Some(start.time));
        // The equations are there already, and keep their slope until the next is known.
        if line.end.take().is_some() {
            return Ok(());
        }
        if let Some(reader) = line.reader.take_if(|_| has_jumped) {
            let message = format!(
                "the samples of `{}` are held, not joined by lines, since each is known only at its own time",
                port.name
            );
            let help = "give that port more `delay`; to hold them on purpose, use a `de_` entity or `dt_cut`";
            self.warn_in_dataflow("tdf-held", reader, &message, help);
        }
        self.store_line(id)
    }

    /// Points each line at its next sample, as far as that is known by now.
    pub(super) fn aim_lines(&mut self) -> Result<(), Halt> {
        let now = self.kernel.now;
        // No module runs for the sake of what comes after the run.
        let is_over =
            self.stop.is_some_and(|stop| now >= stop) && self.dataflow.late.known_at().is_none();
        if is_over || !self.dataflow.is_sampling {
            return Ok(());
        }
        for index in 0..self.dataflow.lined.len() {
            let id = self.dataflow.lined[index];
            let end = self.next_point(id)?;
            if let Some(line) = self.dataflow.ports[id].line.as_mut().filter(|it| it.end != end) {
                (line.start, line.end) = (Point { time: now, value: line.value(now) }, end);
            }
            self.store_line(id).map_err(|trap| self.halt_at_top(trap))?;
        }
        Ok(())
    }

    fn next_point(&mut self, id: PortId) -> Result<Option<Point>, Halt> {
        let Some(last) = self.dataflow.ports[id].line.as_ref().and_then(|it| it.last_sample) else {
            return Ok(None);
        };
        let index = self.dataflow.cluster_of(Subject::Port(id));
        while self.dataflow.ports[id].announced.is_empty()
            && self.dataflow.clusters[index].can_run_ahead()
        {
            self.take_step(index)?;
        }
        let (port, cluster) = (&self.dataflow.ports[id], &self.dataflow.clusters[index]);
        // A sample may be computed already, and wait behind a step that cannot be taken yet.
        let waiting = || {
            let time = match cluster.next_step {
                0 if !cluster.triggers.0.is_empty() => return None,
                0 => cluster.start.saturating_add(port.ct_delay),
                _ => last.saturating_add(self.dataflow.timestep(Subject::Port(id))),
            };
            Some((time, *port.queue.front()?))
        };
        let next = port.announced.front().copied().or_else(waiting);
        let soonest = self.kernel.now.saturating_add(1);
        Ok(next.map(|(time, value)| Point { time: time.max(soonest), value: real(value) }))
    }
}
