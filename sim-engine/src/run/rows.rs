//! Decides when a row is due, and hands it to the recorder.

use amsel_analog::ObservedId;

use super::backdating::{Backdating, HeldRow};
use crate::{
    Probe, ProbeKind, Recorder, Row, Time, Value,
    ir::{ScalarKind, Width, Word, real},
    machine::{Halt, Machine},
    time::Ticks,
};

enum Column {
    /// An index into `Rows::observed`.
    Analog(usize),
    /// A span of `Rows::signals`.
    Signal { start: usize, size: usize, is_time: bool },
}

pub(super) struct Rows<'r> {
    pub(super) probes: &'r [Probe],
    pub(super) recorder: &'r mut dyn Recorder,
    columns: Vec<Column>,
    observed: Vec<ObservedId>,
    /// The values for the next row. Signals are as the last complete instant left them.
    analog: Vec<f64>,
    signals: Vec<u8>,
    /// The step, and the time of the next row on its grid.
    grid: Option<(Time, Time)>,
    /// The time and the quantities of the last row, so that none is written twice.
    last: Option<f64>,
    last_analog: Vec<f64>,
    backdating: Backdating,
    /// No more rows are taken.
    is_closed: bool,
    /// Only its allocation is kept between rows.
    values: Vec<Value<'static>>,
}

impl<'r> Rows<'r> {
    pub(super) fn new(
        machine: &Machine,
        probes: &'r [Probe],
        recorder: &'r mut dyn Recorder,
    ) -> Self {
        let (mut observed, mut end) = (Vec::new(), 0);
        let column = |probe: &Probe| {
            if let Some(&id) = machine
                .analog
                .coupling
                .as_ref()
                .and_then(|coupling| coupling.observed.get(&probe.address))
            {
                observed.push(id);
                return Column::Analog(observed.len() - 1);
            }
            let ty = &machine.program.scalar_types[probe.ty];
            let size = if let ProbeKind::Vector { length, .. } = probe.kind {
                length
            } else {
                ty.width().size() as usize
            };
            end += size;
            Column::Signal {
                start: end - size,
                size,
                is_time: matches!(ty.kind, ScalarKind::Physical { .. }),
            }
        };
        let columns: Vec<_> = probes.iter().map(column).collect();
        let mut backdating = Backdating::default();
        for (probe, column) in probes.iter().zip(&columns).filter(|_| !machine.dataflow.is_empty())
        {
            let Column::Signal { start, size, .. } = *column else { continue };
            for offset in 0..if let ProbeKind::Vector { .. } = probe.kind { size } else { 1 } {
                let address =
                    probe.elements.get(offset).copied().unwrap_or(probe.address + offset as Word);
                backdating
                    .offsets
                    .entry(machine.dataflow.root(address))
                    .or_default()
                    .push(start + offset);
            }
        }
        Self {
            probes,
            recorder,
            columns,
            analog: vec![0.0; observed.len()],
            observed,
            signals: vec![0; end],
            grid: machine
                .options
                .step
                .filter(|&step| step > Time::ZERO)
                .map(|step| (step, Time::ZERO)),
            last: None,
            last_analog: Vec::new(),
            backdating,
            is_closed: false,
            values: Vec::new(),
        }
    }

    pub(super) fn analog_values(
        &mut self,
        machine: &mut Machine,
        time: f64,
    ) -> Result<&[f64], Halt> {
        if !self.observed.is_empty() {
            machine.with_solver(|solver, host| {
                let values = solver.values(host, time);
                self.analog
                    .iter_mut()
                    .zip(&self.observed)
                    .for_each(|(value, id)| *value = values[id.index()]);
                Ok(())
            })?;
        }
        Ok(&self.analog)
    }

    /// Tells whether any has changed.
    fn read_signals(&mut self, machine: &Machine) -> bool {
        let mut has_changed = false;
        for (probe, column) in self.probes.iter().zip(&self.columns) {
            let Column::Signal { start, size, .. } = *column else { continue };
            let (addresses, size) = if probe.elements.is_empty() {
                (std::slice::from_ref(&probe.address), size)
            } else {
                (&probe.elements[..], 1)
            };
            for (&address, known) in addresses.iter().zip(self.signals[start..].chunks_mut(size)) {
                if let Ok(present) = machine.memory.bytes(address, size as Word)
                    && known != present
                {
                    known.copy_from_slice(present);
                    has_changed = true;
                }
            }
        }
        has_changed
    }

    fn write(
        &mut self,
        machine: &mut Machine,
        x: f64,
        time: Time,
        is_new: bool,
    ) -> Result<(), Halt> {
        if self.is_closed {
            return Ok(());
        }
        // A crossing is rounded up to a tick, which may lie just past the end of its step.
        let x = self.last.map_or(x, |last| last.max(x));
        self.analog_values(machine, x)?;
        if !is_new && self.last == Some(x) && self.last_analog == self.analog {
            return Ok(());
        }
        self.last = Some(x);
        self.last_analog.clone_from(&self.analog);
        if !self.backdating.is_needed(machine) {
            return self.record(machine, x, time, None);
        }
        let (analog, signals) = (self.analog.clone(), self.signals.clone());
        self.backdating.rows.push_back(HeldRow { x, time, analog, signals });
        while let Some(row) = self.backdating.pop_complete(machine) {
            self.record(machine, row.x, row.time, Some(&row))?;
        }
        Ok(())
    }

    pub(super) fn close(&mut self) {
        self.is_closed = true;
    }

    /// Writes the rows that were held back.
    pub(super) fn flush(&mut self, machine: &mut Machine) -> Result<(), Halt> {
        self.backdating.enter_arrivals(machine);
        let rows = std::mem::take(&mut self.backdating.rows);
        rows.iter().try_for_each(|row| self.record(machine, row.x, row.time, Some(row)))
    }

    fn record(
        &mut self,
        machine: &Machine,
        x: f64,
        time: Time,
        held: Option<&HeldRow>,
    ) -> Result<(), Halt> {
        let (analog, signals) =
            held.map_or((&self.analog, &self.signals), |row| (&row.analog, &row.signals));

        let value = |(probe, column): (&Probe, &Column)| match *column {
            Column::Analog(index) => Value::Real(analog[index]),
            Column::Signal { start, size, is_time } => {
                let bytes = &signals[start..start + size];
                let word = match Width::of_size(size as Word) {
                    Width::Byte => bytes[0].into(),
                    Width::Word => bytes.first_chunk().copied().map_or(0, Word::from_le_bytes),
                };
                match probe.kind {
                    ProbeKind::Vector { .. } => Value::Vector(bytes),
                    ProbeKind::Enumeration { .. } => Value::Enumeration(word as usize),
                    ProbeKind::Integer => Value::Integer(word),
                    ProbeKind::Real => Value::Real(if is_time {
                        machine.program.tick.seconds(word)
                    } else {
                        real(word)
                    }),
                }
            }
        };
        let mut values: Vec<Value> = std::mem::take(&mut self.values);
        values.extend(self.probes.iter().zip(&self.columns).map(value));
        let goes_on = self.recorder.row(Row { x, time, values: &values });
        values.clear();
        self.values = values.into_iter().map(|_| Value::Integer(0)).collect();
        if goes_on { Ok(()) } else { Err(Halt::Cancelled) }
    }

    fn write_grid_while(
        &mut self,
        machine: &mut Machine,
        is_due: impl Fn(Time) -> bool,
    ) -> Result<(), Halt> {
        while let Some((step, time)) = self.grid.filter(|&(_, time)| is_due(time)) {
            self.grid = Some((
                step,
                Time::from_femtoseconds(time.femtoseconds().saturating_add(step.femtoseconds())),
            ));
            self.write(machine, time.seconds(), time, true)?;
            machine.burn_fuel().map_err(|trap| machine.halt_at_top(trap))?;
        }
        Ok(())
    }

    /// The row on the grid at `time` itself waits, so that it shows the values after the events.
    pub(super) fn write_grid_before(
        &mut self,
        machine: &mut Machine,
        time: Ticks,
    ) -> Result<(), Halt> {
        let end = machine.program.tick.time(time);
        self.write_grid_while(machine, |time| time < end)
    }

    pub(super) fn write_step(&mut self, machine: &mut Machine, end: f64) -> Result<(), Halt> {
        if self.grid.is_some() {
            return self.write_grid_while(machine, |time| time.seconds() < end);
        }
        let tick = machine.program.tick;
        let time = tick.time((end * tick.per_second()).round() as Ticks).max(machine.now());
        self.write(machine, end, time, false)
    }

    pub(super) fn write_before_jump(&mut self, machine: &mut Machine) -> Result<(), Halt> {
        match self.grid.is_none() && self.last.is_some() {
            true => self.write(
                machine,
                machine.program.tick.seconds(machine.kernel.now),
                machine.now(),
                false,
            ),
            false => Ok(()),
        }
    }

    pub(super) fn write_instant(
        &mut self,
        machine: &mut Machine,
        has_restarted: bool,
    ) -> Result<(), Halt> {
        self.backdating.enter_arrivals(machine);
        let is_wanted = std::mem::take(&mut machine.dataflow.late.wants_row);
        let has_changed = self.read_signals(machine) || self.last.is_none() || is_wanted;
        match self.grid.is_none() && (has_changed || has_restarted) {
            true => self.write(
                machine,
                machine.program.tick.seconds(machine.kernel.now),
                machine.now(),
                has_changed,
            ),
            false => Ok(()),
        }
    }

    pub(super) fn write_now(&mut self, machine: &mut Machine) -> Result<(), Halt> {
        self.read_signals(machine);
        self.write(machine, 0.0, Time::ZERO, true)
    }

    pub(super) fn finish(&mut self, machine: &mut Machine, end: Time) -> Result<(), Halt> {
        match self.grid {
            Some(_) => self.write_grid_while(machine, |time| time <= end),
            None => self.write(machine, end.seconds(), end, false),
        }
    }

    /// Writes the state in which a run was cut short, as far as it has one.
    pub(super) fn write_last(&mut self, machine: &mut Machine, end: Time) {
        let coupling = machine.analog.coupling.as_ref();
        if coupling.is_none_or(|coupling| {
            coupling.has_solution && !coupling.has_new_inputs && end == machine.now()
        }) {
            // The run has already failed, and a second failure has nothing to add.
            self.write_instant(machine, false).and_then(|()| self.finish(machine, end)).ok();
        }
    }
}
