//! The services with which code declares, drives, waits on and asks about signals.

use std::num::NonZeroU16;

use amsel_analysis::hir::{Loc, Mode};

use super::{
    Event, Kernel, ProcessId,
    drivers::Transaction,
    plan::{Connection, Drive},
    segment::{Derivation, Rule, Segment},
};
use crate::{
    ir::{SignalService, Width, Word},
    machine::{Address, Machine, Trap},
    time::Ticks,
};

impl Kernel {
    pub(super) fn is_active(&self, address: Address, size: Word) -> bool {
        self.segments_in(address, size).any(|id| self.segments[id].active_cycle == self.cycle)
    }

    fn time_since(
        &self,
        address: Address,
        size: Word,
        now: Ticks,
        stamp: impl Fn(&Segment) -> (u64, Ticks),
    ) -> Ticks {
        let stamps = self.segments_in(address, size).map(|id| stamp(&self.segments[id]));
        stamps
            .filter(|&(cycle, _)| cycle > 0)
            .max()
            .map_or(Ticks::MAX, |(_, time)| (now - time).max(0))
    }

    fn running(&self) -> Result<ProcessId, Trap> {
        self.running.ok_or_else(|| Trap::Error("only a process can do this".into()))
    }

    fn plan_derivation(&mut self, rule: Rule, target: (Address, Word), operands: &[Word]) {
        let operands = operands.chunks_exact(2).map(|span| (span[0], span[1])).collect();
        self.derivations.push(Derivation {
            rule,
            target,
            operands,
            argument: 0,
            result: 0,
            is_pending: false,
            expiry: None,
        });
    }
}

impl Machine<'_> {
    pub(crate) fn serve_signal(
        &mut self,
        service: SignalService,
        arguments: &[Word],
        site: Loc,
    ) -> Result<Word, Trap> {
        if service.acts_on_span() && self.kernel.is_stand_in(arguments[0]) {
            return self.serve_stand_in(service, arguments, site);
        }
        let argument = |index: usize| arguments.get(index).copied().unwrap_or(0);
        let (address, size) = (argument(0), argument(1));
        let kernel = &mut self.kernel;
        match service {
            SignalService::Domain => kernel.domain = address,
            SignalService::Drive { is_timed } => {
                kernel.plan.drives.push(Drive {
                    process: kernel.running()?,
                    address,
                    size,
                    is_timed,
                    site,
                });
            }
            SignalService::Listen => {
                kernel.plan.listens.push(((kernel.running()?, None), address, size))
            }
            SignalService::ListenFor(values) => {
                kernel.plan.listens.push(((kernel.running()?, NonZeroU16::new(values)), address, 1))
            }
            SignalService::Isolate { is_forced } => {
                kernel.plan.isolated.push((address, size, is_forced))
            }
            SignalService::Connect { flows_in, flows_out } => {
                let (formal, actual, size) = (argument(0), argument(1), argument(2));
                kernel.plan.connections.push(Connection {
                    formal,
                    actual,
                    size,
                    flows_in,
                    flows_out,
                    site,
                });
            }
            SignalService::ConnectThrough { function, flows_out } => {
                let (from, to) = if flows_out { (0, 2) } else { (2, 0) };
                let rule = Rule::Conversion { function, frame: argument(4), flows_out };
                kernel.plan_derivation(
                    rule,
                    (argument(to), argument(to + 1)),
                    &arguments[from..from + 2],
                );
            }
            SignalService::Derive(signal) => {
                let rule = Rule::Implicit { signal, delay: non_negative(argument(3))? };
                kernel.plan_derivation(rule, (address, 1), &arguments[1..3]);
            }
            SignalService::Guard(function) => {
                kernel.plan_derivation(
                    Rule::Guard { function, frame: argument(1) },
                    (address, 1),
                    &arguments[2..],
                );
            }
            SignalService::Disconnection => {
                kernel.plan.disconnections.push((address, size, non_negative(argument(2))?))
            }

            SignalService::StandIn => kernel.stand_in(address, size, argument(2)),
            SignalService::Dismiss => kernel.dismiss_stand_in(address, size),

            SignalService::Schedule => {
                let time = self.deadline(argument(3))?;
                let rejection = rejection_limit(argument(4), argument(3))?;
                for id in self.kernel.segments_in(address, size) {
                    let segment = &self.kernel.segments[id];
                    let value = self.memory.load(
                        argument(2) + segment.start - address,
                        Width::of_size(segment.size),
                    )?;
                    self.kernel.transact(
                        self.kernel.driver_of(id)?,
                        Transaction { time, value: Some(value) },
                        rejection,
                    );
                }
            }
            SignalService::ScheduleNull | SignalService::Disconnect => {
                for id in self.kernel.segments_in(address, size) {
                    let Segment { disconnection, is_guarded, .. } = self.kernel.segments[id];
                    if !is_guarded {
                        let message = "only a `bus` or `register` signal can be assigned `null`";
                        return Err(Trap::Error(message.into()));
                    }
                    let (delay, rejection) = match service {
                        SignalService::Disconnect => (disconnection, disconnection),
                        _ => (argument(2), rejection_limit(argument(3), argument(2))?),
                    };
                    let time = self.deadline(delay)?;
                    self.kernel.transact(
                        self.kernel.driver_of(id)?,
                        Transaction { time, value: None },
                        rejection,
                    );
                }
            }
            SignalService::Force(mode) => {
                for segment in kernel.segments_in(address, size) {
                    let Segment { start, size, .. } = kernel.segments[segment];
                    let is_driving = forces_driving_value(mode, &kernel.segments[segment])?;
                    let value =
                        self.memory.load(argument(2) + start - address, Width::of_size(size))?;
                    kernel.queue.push_delta(Event::Force { segment, is_driving, value });
                }
            }
            SignalService::Release(mode) => {
                for segment in kernel.segments_in(address, size) {
                    let is_driving = forces_driving_value(mode, &kernel.segments[segment])?;
                    kernel.queue.push_delta(Event::Release { segment, is_driving });
                }
            }
            SignalService::Sense => {
                for id in kernel.segments_in(address, size) {
                    kernel.sense(id, kernel.running()?);
                }
            }
            SignalService::Deadline => return self.deadline(argument(0)),
            SignalService::WakeAt => {
                let process = kernel.running()?;
                if argument(0) < Ticks::MAX {
                    let timeout = Event::Timeout(process, kernel.processes[process].suspension);
                    kernel.queue.push(kernel.now, argument(0).max(kernel.now), timeout);
                }
            }
            SignalService::TimedOut => {
                return Ok(kernel.processes[kernel.running()?].has_timed_out.into());
            }

            SignalService::Active => {
                return Ok((kernel.has_started() && kernel.is_active(address, size)).into());
            }
            SignalService::LastEvent | SignalService::LastActive => {
                let trial = self.analog.trial_time.map(|time| self.program.tick.at_or_after(time));
                let stamp = |segment: &Segment| match service {
                    SignalService::LastEvent => (segment.event_cycle, segment.event_time),
                    _ => (segment.active_cycle, segment.active_time),
                };
                return Ok(kernel.time_since(address, size, trial.unwrap_or(kernel.now), stamp));
            }
            SignalService::LastValue => self.last_value(address, size, argument(2))?,
            SignalService::Driving => {
                let mut is_driving = true;
                for id in kernel.segments_in(address, size) {
                    is_driving &= kernel.drivers[kernel.driver_of(id)?].is_connected;
                }
                return Ok(is_driving.into());
            }
            SignalService::DrivingValue => {
                for id in kernel.segments_in(address, size) {
                    let (segment, driver) =
                        (&kernel.segments[id], &kernel.drivers[kernel.driver_of(id)?]);
                    if !driver.is_connected {
                        return Err(Trap::Error(
                            "a disconnected driver has no `'driving_value`".into(),
                        ));
                    }
                    self.memory.copy(
                        argument(2) + segment.start - address,
                        driver.value,
                        segment.size,
                    )?;
                }
            }
        }
        Ok(0)
    }

    /// Writes the value that a span had before the last event on any of it.
    fn last_value(&mut self, address: Address, size: Word, to: Address) -> Result<(), Trap> {
        let kernel = &self.kernel;
        let segments =
            || kernel.segments_behind(address, size).map(|(id, at)| (&kernel.segments[id], at));
        let last = segments().map(|(segment, _)| segment.event_cycle).max();
        self.memory.copy(to, address, size)?;
        for (segment, at) in segments().filter(|(segment, _)| Some(segment.event_cycle) == last) {
            self.memory.store(
                to + at - address,
                Width::of_size(segment.size),
                segment.last_value,
            )?;
        }
        Ok(())
    }

    #[inline(always)]
    pub(crate) fn schedule_scalar(
        &mut self,
        signal: Address,
        value: Word,
        delay: Ticks,
        rejection: Ticks,
    ) -> Result<(), Trap> {
        let transaction = Transaction { time: self.deadline(delay)?, value: Some(value) };
        let driver = self.kernel.driver_of(self.kernel.segment_behind(signal)?.0)?;
        self.kernel.transact(driver, transaction, rejection_limit(rejection, delay)?);
        Ok(())
    }

    #[inline(always)]
    fn deadline(&self, delay: Ticks) -> Result<Ticks, Trap> {
        match self.kernel.now.checked_add(non_negative(delay)?) {
            Some(time) => Ok(time),
            // Either the stop time comes first, or the delay is meant as "never".
            None if self.stop.is_some() || delay > Ticks::MAX / 2 => Ok(Ticks::MAX),
            None => Err(Trap::Limit("time has run past what 64 bits hold; give a stop time, so that a coarser resolution is chosen".into())),
        }
    }
}

/// IEEE 1076-2008, 10.5.2.1.
fn forces_driving_value(written: Option<Mode>, target: &Segment) -> Result<bool, Trap> {
    match (written, target.mode) {
        (Some(Mode::Out), Some(Mode::In)) => {
            Err(Trap::Error("a port of mode `in` has no driving value to force or release".into()))
        }
        (Some(written), _) => Ok(written == Mode::Out),
        (None, own) => Ok(matches!(own, Some(Mode::Out | Mode::Inout | Mode::Buffer))),
    }
}

#[inline(always)]
fn non_negative(delay: Ticks) -> Result<Ticks, Trap> {
    if delay < 0 { Err(Trap::Error("a delay must not be negative".into())) } else { Ok(delay) }
}

#[inline(always)]
fn rejection_limit(limit: Ticks, delay: Ticks) -> Result<Ticks, Trap> {
    if limit > delay {
        return Err(Trap::Error("the pulse rejection limit is longer than the first delay".into()));
    }
    non_negative(limit)
}
