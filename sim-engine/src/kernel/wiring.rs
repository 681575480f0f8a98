//! Builds the signal network once elaboration has declared all of it: cuts signals into segments,
//! links them, and computes their initial values.

use std::num::NonZeroU16;
use std::ops::Range;

use amsel_analysis::{
    Related,
    hir::{Class, Loc, Mode, SignalKind},
};

use super::{
    Driver, Kernel, ProcessId, SegmentId,
    resolution::SharedResolver,
    segment::{Follower, Outlet, Rule, Segment},
};
use crate::{
    index::Id,
    ir::{DeclarationKind, Program, Resolution, ScalarKind, Width, Word},
    layout::{Layout, LayoutKind},
    machine::{Address, Halt, Machine, Trap},
    time::Ticks,
};

#[derive(Default)]
pub(super) struct Plan {
    pub(super) drives: Vec<Drive>,
    pub(super) listens: Vec<((ProcessId, Option<NonZeroU16>), Address, Word)>,
    /// With whether the span can be forced.
    pub(super) isolated: Vec<(Address, Word, bool)>,
    pub(super) connections: Vec<Connection>,
    pub(super) disconnections: Vec<(Address, Word, Ticks)>,
}

pub(super) struct Drive {
    pub(super) process: ProcessId,
    pub(super) address: Address,
    pub(super) size: Word,
    pub(super) is_timed: bool,
    pub(super) site: Loc,
}

pub(super) struct Connection {
    pub(super) formal: Address,
    pub(super) actual: Address,
    pub(super) size: Word,
    pub(super) flows_in: bool,
    pub(super) flows_out: bool,
    pub(super) site: Loc,
}

/// Marks for each byte of memory.
struct Cuts(Vec<u8>);

const SCALAR_START: u8 = 1;
const REAL: u8 = 2;
const CUT: u8 = 4;

impl Cuts {
    fn bytes(&mut self, address: Address, size: Word) -> &mut [u8] {
        self.0.get_mut(address as usize..(address + size) as usize).unwrap_or_default()
    }

    fn around(&mut self, address: Address, size: Word) {
        for end in [address, address + size] {
            self.bytes(end, 1).iter_mut().for_each(|marks| *marks |= CUT);
        }
    }

    fn at_every_scalar(&mut self, address: Address, size: Word) {
        self.around(address, size);
        let scalars =
            self.bytes(address, size).iter_mut().filter(|marks| **marks & SCALAR_START != 0);
        scalars.for_each(|marks| *marks |= CUT);
    }

    /// Cuts both ends of a connection alike, and tells whether that changed anything.
    fn align(&mut self, connection: &Connection) -> bool {
        let mut has_changed = false;
        for offset in 1..connection.size as usize {
            let (formal, actual) =
                (connection.formal as usize + offset, connection.actual as usize + offset);
            if (self.0[formal] ^ self.0[actual]) & CUT != 0 {
                self.0[formal] |= CUT;
                self.0[actual] |= CUT;
                has_changed = true;
            }
        }
        has_changed
    }
}

/// Lists the resolved spans of a signal. The outermost resolution function wins.
fn find_resolvers(
    layout: &Layout,
    start: Address,
    is_register: bool,
    found: &mut Vec<SharedResolver>,
) {
    let LayoutKind::Resolved(resolved) = &layout.kind else {
        return layout
            .each_part(start, &mut |part, start| find_resolvers(part, start, is_register, found));
    };
    let (resolver, size) = (resolved.0, layout.size);
    let scalar = layout.scalar().map(|_| size);
    match found.last_mut() {
        Some(last)
            if scalar.is_some()
                && (last.scalar, last.start + last.size) == (scalar, start)
                && (last.resolver.resolution, last.resolver.frame)
                    == (resolver.resolution, resolver.frame)
                && last.is_register == is_register =>
        {
            last.size += size;
        }
        _ => found.push(SharedResolver { resolver, start, size, scalar, is_register }),
    }
}

fn mark_scalars(cuts: &mut Cuts, program: &Program, layout: &Layout, address: Address) {
    layout.each_scalar(address, &mut |ty, address| {
        // Reals are compared as numbers, one at a time.
        let is_real = matches!(program.scalar_types[ty].kind, ScalarKind::Real);
        cuts.0[address as usize] |= SCALAR_START | if is_real { REAL } else { 0 };
        if is_real {
            cuts.around(address, Width::Word.size());
        }
    });
}

impl Kernel {
    /// Makes `formal` a port of `actual`.
    pub(crate) fn connect(
        &mut self,
        formal: Address,
        actual: Address,
        size: Word,
        mode: Mode,
        site: Loc,
    ) {
        let (flows_in, flows_out) =
            (matches!(mode, Mode::In | Mode::Inout), !matches!(mode, Mode::In | Mode::Linkage));
        self.plan.connections.push(Connection { formal, actual, size, flows_in, flows_out, site });
    }

    /// Each formal with its actual and their size.
    pub(crate) fn port_connections(&self) -> impl Iterator<Item = (Address, (Address, Word))> {
        self.plan
            .connections
            .iter()
            .filter(|it| it.size > 0)
            .map(|it| (it.formal, (it.actual, it.size)))
    }

    pub(crate) fn planned_drivers(&self) -> impl Iterator<Item = (ProcessId, Range<Address>)> {
        self.plan.drives.iter().map(|it| (it.process, it.address..it.address + it.size))
    }

    /// The signals in sensitivity lists, and those that other signals are derived from.
    pub(crate) fn planned_readers(&self) -> impl Iterator<Item = Range<Address>> {
        let listened = self.plan.listens.iter().map(|&(_, address, size)| (address, size));
        let operands = self.derivations.iter().flat_map(|it| it.operands.iter().copied());
        listened.chain(operands).map(|(address, size)| address..address + size)
    }

    /// The signals that a process or a port drives.
    pub(crate) fn spans_with_source(&self) -> Vec<Range<Address>> {
        let ports = self
            .plan
            .connections
            .iter()
            .filter(|port| port.flows_out)
            .map(|port| (port.actual, port.size));
        let spans = self
            .plan
            .drives
            .iter()
            .map(|drive| (drive.address, drive.size))
            .chain(ports)
            .chain(self.derivations.iter().map(|it| it.target));
        spans.map(|(address, size)| address..address + size).collect()
    }
}

impl Machine<'_> {
    pub(crate) fn build_signal_network(&mut self) -> Result<(), Halt> {
        let plan = std::mem::take(&mut self.kernel.plan);
        self.cut_into_segments(&plan);
        self.link(&plan).map_err(|trap| self.halt_at_top(trap))?;
        self.initial_values(&plan).map_err(|trap| self.halt_at_top(trap))
    }

    fn cut_into_segments(&mut self, plan: &Plan) {
        let (program, kernel) = (&*self.program, &mut self.kernel);
        let mut sorted: Vec<_> = self
            .hierarchy
            .objects
            .iter()
            .filter(|object| object.class(program) == Some(Class::Signal))
            .collect();
        sorted.sort_by_key(|signal| signal.address);
        let signals = || sorted.iter();
        let extent = signals().map(|signal| signal.span().end).max().unwrap_or(0) as usize;
        let mut cuts = Cuts(vec![0; extent + 1]);
        for signal in signals() {
            cuts.around(signal.address, signal.layout.size);
            if signal.is_owner {
                mark_scalars(&mut cuts, program, &signal.layout, signal.address);
                let kind = &program.declarations[signal.declaration].kind;
                let is_register = matches!(
                    kind,
                    DeclarationKind::Object { guard: Some(SignalKind::Register), .. }
                );
                find_resolvers(&signal.layout, signal.address, is_register, &mut kernel.resolvers);
            }
        }

        let bounded = (kernel.resolvers.iter().map(|resolver| (resolver.start, resolver.size)))
            .chain(plan.drives.iter().map(|drive| (drive.address, drive.size)))
            .chain(plan.listens.iter().map(|&(_, address, size)| (address, size)))
            .chain(plan.disconnections.iter().map(|&(address, size, _)| (address, size)))
            .chain(plan.connections.iter().flat_map(|c| [(c.formal, c.size), (c.actual, c.size)]))
            .chain(
                kernel
                    .derivations
                    .iter()
                    .flat_map(|d| d.operands.iter().copied().chain([d.target])),
            );
        bounded.for_each(|(address, size)| cuts.around(address, size));
        let timed = plan
            .drives
            .iter()
            .filter(|drive| drive.is_timed)
            .map(|drive| (drive.address, drive.size));
        let isolated = plan.isolated.iter().map(|&(address, size, _)| (address, size));
        timed.chain(isolated).for_each(|(address, size)| cuts.at_every_scalar(address, size));
        let both_ways = || plan.connections.iter().rev().chain(&plan.connections);
        while both_ways()
            .fold(false, |has_changed, connection| cuts.align(connection) | has_changed)
        {}

        kernel.segment_of = vec![0; extent];
        for signal in signals().filter(|signal| signal.is_owner) {
            let kind = &program.declarations[signal.declaration].kind;
            let is_guarded = matches!(kind, DeclarationKind::Object { guard: Some(_), .. });
            let mut start = signal.address;
            for end in
                (start + 1..=signal.span().end).filter(|&end| cuts.0[end as usize] & CUT != 0)
            {
                let is_real = cuts.0[start as usize] & REAL != 0;
                kernel.segments.push(Segment {
                    start,
                    size: end - start,
                    is_real,
                    is_guarded,
                    ..Segment::default()
                });
                kernel.segment_of[start as usize..end as usize].fill(kernel.segments.len() as u32);
                start = end;
            }
        }
    }

    /// A new copy of a segment's present value.
    fn snapshot(&mut self, id: SegmentId) -> Result<Address, Trap> {
        let Segment { start, size, .. } = self.kernel.segments[id];
        let copy = self.memory.reserve(size)?;
        self.memory.copy(copy, start, size)?;
        Ok(copy)
    }

    fn create_drivers(&mut self, plan: &Plan) -> Result<(), Trap> {
        let mut wanted = Vec::new();
        for drive in &plan.drives {
            let segments = self.kernel.segments_in(drive.address, drive.size);
            wanted.extend(segments.map(|segment| (segment, drive.process, !drive.is_timed)));
        }
        wanted.sort_unstable();
        wanted.dedup_by_key(|&mut (segment, process, _)| (segment, process));
        for (segment, process, is_untimed) in wanted {
            let value = self.snapshot(segment)?;
            let waveform = (!is_untimed).then(Default::default);
            let driver = Driver {
                segment,
                process,
                value,
                assigned: Default::default(),
                waveform,
                is_connected: true,
            };
            let index = self.kernel.drivers.push(driver).index() as u32;
            let drivers = &mut self.kernel.segments[segment].drivers;
            *drivers = if drivers.start == drivers.end { index } else { drivers.start }..index + 1;
        }
        Ok(())
    }

    fn link(&mut self, plan: &Plan) -> Result<(), Trap> {
        self.create_drivers(plan)?;
        let kernel = &mut self.kernel;
        let mut each = |address, size, change: &dyn Fn(&mut Segment)| {
            kernel.segments_in(address, size).for_each(|id| change(&mut kernel.segments[id]));
        };
        for &(process, address, size) in &plan.listens {
            each(address, size, &|segment| segment.listeners.push(process));
        }
        for &(address, size, delay) in &plan.disconnections {
            each(address, size, &|segment| segment.disconnection = delay);
        }
        for &(address, size, is_forced) in &plan.isolated {
            each(address, size, &|segment| segment.is_computed |= is_forced);
        }
        for (index, resolver) in kernel.resolvers.iter().enumerate() {
            for id in kernel.segments_in(resolver.start, resolver.size) {
                kernel.segments[id].resolver = Some(index as u32);
            }
        }
        let is_native =
            |shared: &SharedResolver| shared.resolver.resolution == Resolution::StdLogic;
        kernel.skips_idle_transactions =
            !self.program.observes_activity && kernel.resolvers.iter().all(is_native);

        for connection in &plan.connections {
            let formals = kernel.segments_in(connection.formal, connection.size);
            for (formal, actual) in
                formals.zip(kernel.segments_in(connection.actual, connection.size))
            {
                if connection.flows_in {
                    kernel.segments[formal].feed = kernel.segments[actual].start;
                    kernel.segments[actual].followers.push(Follower::Port(formal));
                }
                if connection.flows_out {
                    kernel.segments[formal].outlet = Outlet::Actual(actual);
                }
            }
        }
        for id in kernel.derivations.ids() {
            let derivation = &mut kernel.derivations[id];
            let (rule, (target, size), operands) =
                (derivation.rule, derivation.target, derivation.operands.clone());
            if let Rule::Conversion { .. } = rule {
                derivation.argument = self.memory.reserve(operands[0].1)?;
                derivation.result = self.memory.reserve(size)?;
            }
            let result = derivation.result;
            for operand in operands
                .iter()
                .flat_map(|&(address, size)| kernel.segments_in(address, size))
                .collect::<Vec<_>>()
            {
                match rule {
                    Rule::Conversion { flows_out: true, .. } => {
                        kernel.segments[operand].outlet = Outlet::Conversion(id)
                    }
                    _ => kernel.segments[operand].followers.push(Follower::Derivation(id)),
                }
            }
            for segment in kernel.segments_in(target, size) {
                let segment = &mut kernel.segments[segment];
                match rule {
                    Rule::Conversion { flows_out: true, .. } => {
                        segment.ports.push(result + segment.start - target)
                    }
                    Rule::Conversion { .. } => segment.feed = result + segment.start - target,
                    _ => {}
                }
            }
        }
        Ok(())
    }

    fn initial_values(&mut self, plan: &Plan) -> Result<(), Trap> {
        for id in self.kernel.segments.ids().rev() {
            self.place_driving_value(id, plan)?;
            let segment = &self.kernel.segments[id];
            let (start, driving, outlet) = (segment.start, segment.driving, segment.outlet);
            if segment.is_computed && self.kernel.resolution_leader(id) == id {
                self.compute_driving(id, segment.whole()).map(drop)?;
            }
            match outlet {
                Outlet::Actual(actual) => self.kernel.segments[actual].ports.push(driving),
                Outlet::Conversion(conversion)
                    if self.kernel.derivations[conversion].operands[0].0 == start =>
                {
                    self.convert(conversion)?;
                }
                _ => {}
            }
        }

        let is_inward = |id: &_| {
            !matches!(self.kernel.derivations[*id].rule, Rule::Conversion { flows_out: true, .. })
        };
        let mut derivations: Vec<_> = self.kernel.derivations.ids().filter(is_inward).collect();
        derivations.sort_by_key(|&id| std::cmp::Reverse(self.kernel.derivations[id].target));
        for id in self.kernel.segments.ids() {
            let Segment { start, size, driving, feed, .. } = self.kernel.segments[id];
            while let Some(derivation) =
                derivations.pop_if(|id| self.kernel.derivations[*id].target.0 <= start)
            {
                match self.kernel.derivations[derivation].rule {
                    Rule::Guard { function, frame } => {
                        let value = self.call(function, &[frame])?;
                        self.memory.store(driving, Width::Byte, value)?;
                    }
                    _ => self.convert(derivation)?,
                }
            }
            let feed = if feed == 0 { driving } else { feed };
            self.memory.copy(start, feed, size)?;
            let last_value =
                if let 1 | 8 = size { self.memory.load(start, Width::of_size(size))? } else { 0 };
            let segment = &mut self.kernel.segments[id];
            (segment.feed, segment.last_value) = (feed, last_value);
        }
        Ok(())
    }

    /// Decides where the driving value lives, once all sources of the segment are known.
    fn place_driving_value(&mut self, id: SegmentId, plan: &Plan) -> Result<(), Trap> {
        let kernel = &self.kernel;
        let segment = &kernel.segments[id];
        let resolution =
            segment.resolver.map(|index| kernel.resolvers[index as usize].resolver.resolution);
        let sole_source = match segment.source_count() {
            2.. if resolution.is_none() => return Err(self.several_sources(id, plan).into()),
            1 => segment
                .drivers()
                .map(|driver| kernel.drivers[driver].value)
                .chain(segment.ports.iter().copied())
                .next(),
            _ => None,
        };
        // `resolved` returns a lone source as it is, unless that can be disconnected.
        let is_plain =
            resolution.is_none() || resolution == Some(Resolution::StdLogic) && !segment.is_guarded;
        let is_computed = segment.is_computed || segment.source_count() > usize::from(is_plain);
        let driving = match sole_source {
            Some(source) if !is_computed => source,
            _ => self.snapshot(id)?,
        };
        let segment = &mut self.kernel.segments[id];
        (segment.is_computed, segment.driving) = (is_computed, driving);
        Ok(())
    }

    fn several_sources(&self, id: SegmentId, plan: &Plan) -> Halt {
        let Segment { start, size, .. } = self.kernel.segments[id];
        let signal = self.describe(start, size);
        let count = self.kernel.segments[id].source_count();
        let message = format!(
            "`{}` has {count} sources, but its type has no resolution function",
            signal.name
        );
        let mut diagnostic =
            self.diagnostic("multiple-drivers", signal.site, self.hierarchy.root(), &message);
        let covers = |address: Address, size: Word| (address..address + size).contains(&start);
        let drives = plan
            .drives
            .iter()
            .filter(|drive| covers(drive.address, drive.size))
            .map(|drive| drive.site);
        let ports = plan
            .connections
            .iter()
            .filter(|c| c.flows_out && covers(c.actual, c.size))
            .map(|c| c.site);
        let related =
            |site| Related { span: self.design.span(site), message: "driven here".into() };
        diagnostic.related = drives.chain(ports).take(8).map(related).collect();
        diagnostic.into()
    }
}
