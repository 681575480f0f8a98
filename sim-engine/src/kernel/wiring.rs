//! Builds the signal network once elaboration has declared all of it: links the segments, and
//! computes their initial values.

use amsel_analysis::Related;

use super::{
    Driver, SegmentId,
    plan::Plan,
    resolution::SharedResolver,
    segment::{Follower, Outlet, Rule, Segment},
};
use crate::{
    index::Id,
    ir::{Resolution, Width, Word},
    machine::{Address, Halt, Machine, Trap},
};

impl Machine<'_> {
    pub(crate) fn build_signal_network(&mut self) -> Result<(), Halt> {
        let plan = std::mem::take(&mut self.kernel.plan);
        self.cut_into_segments(&plan);
        self.link(&plan).map_err(|trap| self.halt_at_top(trap))?;
        self.initial_values(&plan).map_err(|trap| self.halt_at_top(trap))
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
